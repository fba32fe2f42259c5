id: vienna-ma37
title:
  de: "Wiener Dachgeschossausbau „leicht“ (MA 37, 2008)"
  en: "Viennese light attic conversion (MA 37, 2008)"
document: Krakora 2008
rules: [vienna-ma37, common/walls/drawing]
routes: [level_kept]
also: [wind_carried, level_is_reasonable, direction_keeps_level, wall_reserves]
headline: [kappa_existing, kappa_adopted, kappa_altered]

notes:
  - de: Das Vorgehen stammt aus dem Jahr 2008 (Merkblatt der MA 37 vom 31.03.2008, nach dem Beispiel
      von Krakora et al.). Klären Sie mit der Behörde, ob es heute noch anerkannt wird.
    en: This practice dates from 2008 (the MA 37 leaflet of 31 March 2008, as in the example by Krakora
      et al.). Ask the authority whether it is still accepted today.
  - de: Gezeigt wird nur, dass der Ausbau das Sicherheitsniveau des Bestands nicht senkt, nicht dass
      das Haus die Anforderungen an einen Neubau erfüllt.
    en: It shows only that the conversion does not lower the existing building's level of safety, not
      that the house meets the requirements for a new building.
  - de: Untersucht ist die Fuge am Fuß des untersten Geschosses, ohne Zeichnung nur in einer Richtung. Nicht abgebildet
      sind höhere Fugen, das Versagen quer zur Wandebene, das Knicken der Zwischenwände, die
      Deckenscheibe mit ihren Anschlüssen und die Gründung.
    en: The joint at the foot of the lowest storey is examined, without a drawing in one direction only. Not modelled are
      higher joints, failure out of plane, buckling of the partitions, the slab and its connections,
      and the foundations.
