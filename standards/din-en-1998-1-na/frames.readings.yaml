R3:
  place: "Butenweg/Kubalski, Tab. 6.2"
  text:
    de: Fehlen die Abstände zu den Nachbarwänden, zählt für l_0 nur die Öffnung, die der Streifen
      überspannt. Ohne Angabe zur Lage gilt l_0/6. Von zwei Wänden gilt die kleinere Breite.
    en: Without the distances to the neighbouring walls, l_0 counts only the opening that the strip spans.
      Unless the wall's situation is stated, l_0/6 is taken. Of two walls, the smaller width counts.
