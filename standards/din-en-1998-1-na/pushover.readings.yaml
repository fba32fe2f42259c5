U1:
  place: "Butenweg/Kubalski, 6.2.2, 7.2.6"
  text:
    de: Die Festigkeiten nach 4.3.3.4.1 liegen nicht vor. Die Wandkurven enden bei den Bemessungswerten
      mit γ_M, im ungünstigsten der Schnitte Fuß, Mitte und Kopf. Die Normalkraft bleibt konstant.
    en: The strengths of 4.3.3.4.1 are not at hand. The wall curves level off at the design values with
      γ_M, in the worst of the sections at foot, middle and head. The normal force stays constant.
U2:
  place: "Butenweg/Kubalski, 6.2.2"
  text:
    de: Ein angegebenes ψ gilt nur mit Rahmenwirkung. Sonst ist die Wand ein Kragarm unter
      höhenproportionalen Kräften. Elastische Rahmen gelten nach dem Fließen nicht mehr und werden im
      Pushover nicht angesetzt.
    en: A stated ψ counts only with frame action. Otherwise the wall is a cantilever under forces that
      grow with height. Elastic frames no longer hold after yielding, and the pushover does not use them.
U3:
  place: "Butenweg/Kubalski, 6.2.2"
  doubtful: yes
  text:
    de: Der Leitfaden nennt 0,004 H für σ_0 ≤ 0,15 f_k neben dem Reibungsversagen und 0,003 H darüber neben
      dem Steinzugversagen. Bei Schubversagen entscheidet hier die gedruckte Bedingung an σ_0, gleich welche
      Schubfestigkeit maßgebend ist. Dazu passt sein Beispiel, dessen Wände bei geringer Spannung
      überwiegend auf Steinzug versagen, die erste bei 1,06 cm. H ist die lichte Höhe.
    en: The guide gives 0.004 H for σ_0 ≤ 0.15 f_k beside sliding, and 0.003 H above that beside unit
      tension. For a failure in shear, the printed condition on σ_0 decides here, whichever shear strength
      governs. That fits its example, whose walls mostly fail by unit tension at low stress, the first at
      1.06 cm. H is the clear height.
U4:
  place: "Butenweg/Kubalski, 6.2.2"
  doubtful: yes
  text:
    de: Keine Quelle nennt die Steifigkeit der Wandkurven. Ohne Angabe gilt die Hälfte der ungerissenen.
      Das ist eine Annahme dieses Programms; sie vergrößert die Zielverschiebung.
    en: No source gives the stiffness of the wall curves. Unless stated, half the uncracked one is taken.
      This is the program's own assumption; it raises the target displacement.
U5:
  place: "Butenweg/Kubalski, 6.2.1"
  text:
    de: Wann die Grundeigenform bestimmt, ist nicht beziffert. Es gelten die Bedingungen des
      vereinfachten Verfahrens an Aufriss und Schwingzeit; sonst ist es zu bestätigen.
    en: No figure says when the fundamental mode governs. The lateral force method's conditions on
      elevation and period are used; otherwise it must be attested.
U6:
  place: "DIN EN 1998-1, 4.3.3.5.1 (6)"
  doubtful: yes
  text:
    de: Der Absatz liegt nicht vor. Quer zur Richtung wirken mit beiden Vorzeichen 30 % der größten
      Kraft, die die Wände dort aufnehmen können. Eine größere Kraft kann das Beben nicht eintragen.
    en: The paragraph is not at hand. Across the direction, and with either sign, acts 30 % of the
      greatest force that the walls can resist there. The earthquake can put in no greater force.
U7:
  place: "Butenweg/Kubalski, 6.2.1"
  text:
    de: Eine Wand verliert an ihrer Verformungsgrenze ihre ganze Querkraft. Die Kurve endet beim ersten
      Abfall unter 80 %, auch wenn sie wieder steigen könnte. Die zufällige Exzentrizität ist die des
      Anhangs NA.D.
    en: At its drift limit a wall loses all of its shear. The curve ends at its first fall below 80 %,
      even if it could rise again. The accidental eccentricity is that of Annex NA.D.
U8:
  place: "Butenweg/Kubalski, Tab. 6.1"
  text:
    de: Es gilt das kleinste α_u/α_1 der acht Laststellungen. Nach Fußnote d setzt nur der pauschale Wert
      1,15 Rahmenwirkung voraus. Fußnote b gilt auch hier.
    en: The least α_u/α_1 of the eight load arrangements counts. By note d, only the flat value 1.15
      needs frame action. Note b binds here too.
U9:
  place: "Butenweg/Kubalski, 6.2.1"
  doubtful: yes
  text:
    de: Der Leitfaden nennt keinen Dämpfungsansatz. Die angegebene Dämpfung gilt bei jeder Verschiebung und
      ist durch Rechnung oder Versuch zu belegen. η ist Gl. (5) der DIN 4149 entlehnt.
    en: The guide gives no damping model. The stated damping holds at every displacement, and must be
      backed by calculation or test. η is borrowed from eq. (5) of DIN 4149.
