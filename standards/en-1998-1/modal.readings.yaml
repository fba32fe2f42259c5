M1:
  place: Butenweg/Kubalski, 6.4.3, 7.3.4
  doubtful: no
  text:
    de: Die Decken sind in ihrer Ebene starr und spannen keine Wand ein; ihre Drehmasse ist die des
      Umrisses, sonst des Rechtecks der Außenmaße.
      Jede Schubwand ist ein ungerissener Stab mit Biegung und Schub in ihrer
      Ebene, mit dem ganzen Querschnitt als Schubfläche. Sie setzt die Wand fort, auf der sie steht.
      Steht sie auf der Decke, geht ihr Fußmoment nach Steifigkeit an die gleichgerichteten Wände darunter.
    en: Floors are rigid in their plane and restrain no wall; their rotary inertia is that of the
      outline, or else of the rectangle of the overall lengths.
      Each shear wall is an uncracked beam that bends and shears in
      its plane, with its whole section as the shear area. It continues the wall on which it stands.
      If it stands on the slab, its foot moment goes by stiffness to the parallel walls below.
M2:
  place: Butenweg/Kubalski, 6.1.2.2
  text:
    de: Der Leitfaden nennt SRSS ohne Bedingung an den Abstand der Schwingzeiten. Bei nahen Schwingzeiten
      kann das die Kräfte unterschätzen. Es gilt deshalb CQC, das bei getrennten in SRSS übergeht.
    en: The guide names SRSS with no condition on the spacing of the periods. Where they are close, that
      can underrate the forces. So CQC is used, which becomes SRSS where they are well apart.
M3:
  place: Butenweg/Kubalski, 6.4.4
  text:
    de: Wie die zufällige Torsion am räumlichen Modell anzusetzen ist, gibt keine Quelle wieder. Sie wirkt
      wie in DIN 4149, 6.2.3.3 als statisches Moment beider Vorzeichen. Die Kräfte folgen aus dem
      vereinfachten Verfahren, mindestens aber aus der modalen Gesamterdbebenkraft.
    en: No source reports how accidental torsion acts on a spatial model. As in DIN 4149, 6.2.3.3, it is
      a static moment of either sign. The forces follow from the lateral force method, but at least
      from the modal base shear.
M4:
  place: Butenweg/Kubalski, 6.1.2.1, 6.4.4
  text:
    de: An ebenen Modellen gelten die Torsionsansätze und der Zuschlag von 25 % wie im vereinfachten
      Verfahren. Eine Wand erhält den größten Faktor ihres Geschosses und der darüber, und über die
      Torsion einen Anteil des Bebens quer zu ihr.
    en: In planar models the treatments of torsion and the increase of 25 % hold as in the lateral
      force method. A wall takes the largest factor of its storey and those above, and through
      torsion a share of the earthquake across it.
