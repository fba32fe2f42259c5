M1:
  place: 6.2.3.1, 6.1 (3)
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
  place: 6.2.3.1 (7)
  text:
    de: Das Wandmodell kann die Bedingungen des Absatzes (5) immer erfüllen. Die Mindestanzahl nach
      Absatz (7) ersetzt sie deshalb nicht; sie wird zusätzlich verlangt, wo 90 % nicht erreicht sind.
    en: The wall model can always meet the conditions of paragraph (5). So the least number of
      paragraph (7) does not replace them; it is demanded besides wherever 90 % is not reached.
M3:
  place: 6.2.3.3 (1)
  text:
    de: Die Kräfte F_i folgen aus Gleichung (14) bei der Schwingzeit der Form mit der größten modalen
      Masse, mindestens aber aus der modalen Gesamterdbebenkraft, und wachsen linear mit der Höhe.
    en: The forces F_i follow from eq. (14) at the period of the mode with the largest effective mass,
      but at least from the modal base shear, and grow linearly with the height.
M4:
  place: 6.2.3.3 (3)
  text:
    de: An ebenen Modellen gelten die Torsionsansätze und der Zuschlag von 25 % wie im vereinfachten
      Verfahren. Eine Wand erhält den größten Faktor ihres Geschosses und der darüber, und über die
      Torsion einen Anteil des Bebens quer zu ihr.
    en: In planar models the treatments of torsion and the increase of 25 % hold as in the lateral
      force method. A wall takes the largest factor of its storey and those above, and through
      torsion a share of the earthquake across it.
