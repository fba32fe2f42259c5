# Readings of the chapters on steel and timber, model-labelled.
D5:
  place: Gl. (87), Tab. 13
  text:
    de: Gl. (87) teilt ein Moment durch eine Querkraft; gerechnet wird M_pl/M_sd, bei mittleren
      Verbindern der kleinere Wert aus (86) und (87). Der gedruckte Faktor für mittlere Verbinder steigt
      von 1,2 auf 1,5 und springt beim langen Verbinder auf 1,2 zurück. Er wird in beiden Richtungen
      interpoliert. Als Widerstand gilt der kleinere Wert, für die Anschlüsse der größere.
    en: Eq. (87) divides a moment by a shear force; M_pl/M_sd is used, and for medium links the lesser
      of (86) and (87). The printed factor for medium links rises from 1.2 to 1.5 and drops back to 1.2
      at the long link. It is interpolated both ways. The lesser value serves as a resistance, the
      greater for the connections.
D7s:
  place: Tab. 10, Tab. 12
  text:
    de: Die Skizzen fehlen im Abdruck. Von den Schätzwerten α_u/α_1 ist nur 1,2 für exzentrische
      Verbände erhalten; für Rahmen gilt ohne eigene Berechnung 1,0. In Tabelle 12 gelten die strengeren
      unteren Zeilen, solange der Fall nicht die oberen wählt. Für q > 6 mit einer Ausnutzung über 0,15
      gibt es keine Zeile; das ist nicht zulässig.
    en: The sketches are missing from the reprint. Of the estimates of α_u/α_1 only 1.2 for eccentric
      bracing remains; frames get 1.0 unless the ratio is computed. Table 12 is read in its stricter
      lower rows unless the case chooses the upper ones. It has no row for q > 6 with an axial load
      ratio above 0.15, which is not permitted.
S1:
  place: 9.1.3 (3), 9.2, 7.1 (4)
  text:
    de: Für Stahl nennt 9.1.3 (3) nur den Vergleich mit Wind; 7.1 (4) gilt aber für jede Bauart. Beide
      Wege erlassen nur die Rechnung, also bleiben die Stahlbaunorm und die Sicherung der Schrauben
      gefordert. Querschnitte der Klasse 4 und K-Verbände verlangen q = 1,0 und schließen deshalb den
      Weg nach 7.1 (4) aus.
    en: For steel, 9.1.3 (3) names only the comparison with wind, but 7.1 (4) holds for every material.
      Both routes waive the calculation alone, so the steel code and secured bolts are still demanded.
      Class 4 sections and K bracing need q = 1.0 and thus close the route of 7.1 (4).
S2:
  place: 9.3.4 (2)
  text:
    de: Die Abweichungen von Streckgrenze und Maßen werden multipliziert, ohne sich aufzuheben. Solange
      keine Streckgrenze gemessen ist, zählt der Höchstwert der Zeichnung. Wie im Beispiel des Absatzes
      ist erst über 1,1 zu überprüfen.
    en: The deviations of yield strength and dimensions are multiplied and do not offset each other.
      Until a yield strength is measured, the highest value on the drawings counts. As in the
      paragraph's example, a review is due only above 1.1.
S3:
  place: Tab. 10
  text:
    de: Die Zeilen 2 a) und 5 setzen Zugdiagonalen voraus. Wirkt in derselben Richtung ein V-Verband
      mit, gilt dessen q = 2. Das q eines Betonkerns aus Abschnitt 8 wird nicht ein zweites Mal für den
      Aufriss abgemindert.
    en: Rows 2 a) and 5 presume tension diagonals. Where V bracing acts in the same direction, its q = 2
      holds. A concrete core's q from chapter 8 is not reduced a second time for the elevation.
S4:
  place: Tab. 11, Tab. 12
  text:
    de: Die Anforderungen folgen der gewählten Duktilitätsklasse, auch wenn q unter deren Spanne liegt.
      Tabelle 11 gilt auch für Zugdiagonalen, die bei Lastumkehr gedrückt werden. Tabelle 12 gilt nach
      9.3.5.1 (2) b) für alle Stützen der Klasse 3, nicht nur in Rahmen.
    en: The demands follow the chosen ductility class even where q lies below its range. Table 11 also
      covers tension diagonals, which are compressed when the load reverses. Following 9.3.5.1 (2) b),
      Table 12 covers all columns of class 3, not only those of frames.
S5:
  place: 9.3.5.4 (6), (7)
  text:
    de: Absatz (6) ist als λ ≤ 1,1 gelesen. Die Stäbe eines V-Verbands sind selbst dissipativ; ihre
      Knicklast wird gegen N_Ed nachgewiesen, und die Druckdiagonalen in 9.3.2 (4) meinen die der
      exzentrischen Verbände. Der Verweis auf 9.3.3.3 (10), den es nicht gibt, meint
      9.3.5.3 (10).
    en: Paragraph (6) is read as λ ≤ 1.1. The bars of V bracing are themselves dissipative; their
      buckling resistance is checked against N_Ed, and the compression diagonals of 9.3.2 (4) are those
      of eccentric bracing. The reference to 9.3.3.3 (10), which does not exist,
      means 9.3.5.3 (10).
S6:
  place: 9.3.5.3 (4), (5), (7)
  text:
    de: Die Bedingungen mit „sollte“ sind verbindlich. V_sd des Riegels folgt aus M_pl an beiden Enden
      mit f_yk, denn eine Überfestigkeit erhöht V_pl ebenso.
    en: The conditions worded with “should” are binding. The beam's V_sd follows from M_pl at both ends
      with f_yk, since any overstrength raises V_pl alike.
S7:
  place: 9.3.5.5 (5), (6), Bild 23
  text:
    de: Tabelle 13 gilt neben E_d ≤ R_d und bis N_sd/N_pl,Rd = 0,15. Die Anschlüsse erhalten die
      verfestigte Gelenkkraft mit f_y,max,d bei gleichen Endmomenten. Zwischen 0,02 und 0,08 rad wird
      der Steifenabstand nicht interpoliert. Für mittlere Verbinder nennt Bild 23 keinen; es gilt der
      kleinere von kurzem und langem Verbinder.
    en: Table 13 holds beside E_d ≤ R_d, up to N_sd/N_pl,Rd = 0.15. The connections get the hardened
      hinge force with f_y,max,d and equal end moments. The stiffener spacing is not interpolated
      between 0.02 and 0.08 rad. Figure 23 has none for medium links; the lesser of the short and the
      long link's holds.
S8:
  place: 9.1.1 (1), 10.2 (4)
  text:
    de: Für Stahl- oder Holzbauteile in einem Bauwerk anderer Bauart nennt die Norm kein gemeinsames q.
      Es darf für keinen der Baustoffe zu groß sein. Anschlüsse und Deckentafeln allein begrenzen es
      nicht; ihre Schnittgrößen dürfen aber auf keinem größeren q beruhen.
    en: The standard has no common q for steel or timber members in a building of another material. It
      must not be too large for any of the materials. Connections and floor panels alone do not limit it,
      but their forces must not rest on a larger q.
S9:
  place: 9.3.5.4 (3), (8), 9.3.5.5 (7)
  text:
    de: Alle Verbände einer Richtung zählen als ein Verband, für die Grenze von 20 % wie für Ω. In
      exzentrischen Verbänden folgt Ω wie gedruckt aus Gl. (86), auch bei langen Verbindern.
    en: All bracings of a direction count as one, for the limit of 20 % as for Ω. In eccentric bracing Ω
      follows from eq. (86) as printed, for long links too.
H1:
  place: 10.1 (1), (2), 7.1 (3), (4)
  text:
    de: Ohne rechnerischen Nachweis wird keine Duktilität genutzt. Der Holzbau gilt dann als Klasse 1,
      die jedem Holzbau offensteht. DIN 1052 ist einzuhalten, 10.3 nicht.
    en: Without a calculation no ductility is used. The timber structure then counts as class 1, which
      is open to every timber building. DIN 1052 binds, and 10.3 does not.
H2:
  place: 10.3 (3)
  text:
    de: Die aufgezählten Regeln sind dort ein Weg unter anderen; die für geklebte Tafeln und für den
      Schubfluss gelten hier immer. Eine geklebte Wandtafel setzt ihre Richtung in Klasse 1, eine
      geklebte Decken- oder Dachtafel beide.
    en: The listed rules are one way among others there; those for glued panels and for the shear flow
      always bind here. A glued wall panel puts its direction in class 1, a glued floor or roof panel
      both.
H3:
  place: 10.3 (2)
  text:
    de: Die Grenze von 10 % gilt für jede Tafel, nicht nur im Mittel des Geschosses. Ein nicht genannter
      Plattenwerkstoff braucht wie Mehrschichtplatten einen Eignungsnachweis.
    en: The limit of 10 % holds for each panel, not just on average over the storey. A board that is not
      named needs proof of its suitability, as multilayer boards do.
