R1:
  place: "Kalksandstein, 5.2.3.4; Butenweg/Kubalski, 6.4.2"
  text:
    de: Schubwände einer Achse bilden einen Rahmen in Achsmaßen, ohne Stürze und Querwände. Er trägt die
      Summe ihrer Kragarm-Querkräfte; Schwingzeit und Aufteilung auf die Achsen bleiben die der Kragarme.
      Keine Wand wird für weniger als ihre Kragarm-Querkraft nachgewiesen.
    en: The shear walls of an axis form a frame on its centre lines, without lintels and cross walls. It
      carries the sum of their cantilever shears; the period and the axes' shares stay those of the
      cantilevers. No wall is checked for less than its cantilever shear.
R2:
  place: "Butenweg/Kubalski, 7.2.5"
  text:
    de: Wo ψ angegeben ist, steht es für die ganze Einspannung, und die Normalkraft bleibt wie im Leitfaden
      unverändert. Eine Wand mit ψ in allen Geschossen gehört zu keinem Rahmen.
    en: Where ψ is stated it stands for the whole restraint, and the normal force stays unchanged, as in
      the guide. A wall with ψ in all of its storeys belongs to no frame.
