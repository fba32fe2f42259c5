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
    de: Ein angegebenes ψ gilt nur mit Rahmenwirkung. Sonst ist die Wand ein Kragarm unter den Kräften des
      Pushover; nur ihre Steifigkeit setzt höhenproportionale Kräfte an. Elastische Rahmen gelten nach dem
      Fließen nicht mehr und werden im Pushover nicht angesetzt.
    en: A stated ψ counts only with frame action. Otherwise the wall is a cantilever under the forces of
      the pushover; only its stiffness assumes forces that grow with height. Elastic frames no longer hold
      after yielding, and the pushover does not use them.
U3:
  place: "Butenweg/Kubalski, 6.2.2"
  doubtful: yes
  text:
    de: Der Leitfaden nennt 0,004 H für Reibungsversagen mit σ_0 ≤ 0,15 f_k und 0,003 H für Steinzugversagen
      darüber. Die gemischten Fälle lässt er offen; sie erhalten 0,003 H. Sein Beispiel deutet darauf hin,
      dass σ_0 allein entscheidet. Wer das in der Norm findet, kann es bestätigen. H ist die lichte Höhe.
    en: The guide gives 0.004 H for sliding with σ_0 ≤ 0.15 f_k, and 0.003 H for unit tension above that. It
      leaves the mixed cases open; they get 0.003 H. Its example suggests that σ_0 alone decides. If you find
      that in the standard, you can attest it. H is the clear height.
U4:
  place: "Butenweg/Kubalski, 6.2.2; DIN 4149, 6.1 (3)"
  doubtful: yes
  text:
    de: Der Leitfaden nennt keine Steifigkeit der Wandkurven. DIN 4149 erlaubt die ungerissene und nennt für
      Verschiebungen von Stahlbetonbauten 50 %. Dieser Anteil ist für Mauerwerk eine Annahme des Programms.
      Weil keiner der beiden Werte immer sicher ist, wird mit beiden gerechnet.
    en: The guide gives no stiffness for the wall curves. DIN 4149 permits the uncracked one, and names 50 %
      for the displacements of concrete buildings. For masonry that share is the program's assumption. As
      neither value is always safe, both are analysed.
U5:
  place: "Butenweg/Kubalski, 6.2.1"
  text:
    de: Wann die Grundeigenform bestimmt, ist nicht beziffert. Es gelten die Bedingungen des vereinfachten
      Verfahrens an Aufriss und Schwingzeit, und der Torsionsradius muss den Trägheitsradius erreichen;
      sonst ist es zu bestätigen.
    en: No figure says when the fundamental mode governs. The lateral force method's conditions on
      elevation and period are used, and the torsional radius must reach the radius of gyration; otherwise
      it must be attested.
U6:
  place: "DIN EN 1998-1, 4.3.3.5.1 (6)"
  doubtful: yes
  text:
    de: Der Absatz liegt nicht vor. Das Programm wendet die 30-%-Regel auf Kräfte und Verformungen an. Quer zur
      Richtung wirken mit beiden Vorzeichen 30 % der größten Kraft, die die Wände dort aufnehmen können. Zur
      Zielverschiebung kommen 30 % dessen, was die Verdrehung beim Beben quer dazu die Wände verschiebt.
    en: The paragraph is not at hand. The program applies the 30 % rule to forces and displacements. Across
      the direction, and with either sign, acts 30 % of the greatest force that the walls can resist there.
      The target gains 30 % of the drift that the twist under the crosswise earthquake gives the walls.
U7:
  place: "Butenweg/Kubalski, 6.2.1"
  text:
    de: Eine Wand verliert an ihrer Verformungsgrenze ihre ganze Querkraft. Die Kurve endet beim ersten
      Abfall unter 80 %, auch wenn sie wieder steigen könnte, oder wenn ein Geschoss zum Mechanismus wird. Die zufällige Exzentrizität ist die des
      Anhangs NA.D.
    en: At its drift limit a wall loses all of its shear. The curve ends at its first fall below 80 %,
      even if it could rise again, or where a storey becomes a mechanism. The accidental eccentricity is that of Annex NA.D.
U8:
  place: "Butenweg/Kubalski, Tab. 6.1"
  text:
    de: Es gilt das kleinste α_u/α_1 aller Laststellungen. Nach Fußnote d setzt nur der pauschale Wert
      1,15 Rahmenwirkung voraus. Fußnote b gilt auch hier. Die Gesamterdbebenkraft mal der
      angesetzten Überfestigkeit darf den größten Widerstand nicht übersteigen.
    en: The least α_u/α_1 of all load arrangements counts. By note d, only the flat value 1.15
      needs frame action. Note b binds here too. The base shear times the overstrength used must not
      exceed the peak resistance.
U9:
  place: "Butenweg/Kubalski, 6.2.1"
  doubtful: yes
  text:
    de: Der Leitfaden nennt keinen Dämpfungsansatz und kein η; es ist Gl. (5) der DIN 4149 entlehnt. Die
      angegebene Dämpfung ist durch Rechnung oder Versuch zu belegen. Weil sie erst mit der Verformung
      wächst, mindert sie die Zielverschiebung nicht unter die Fließverschiebung.
    en: The guide gives no damping model and no η, which is borrowed from eq. (5) of DIN 4149. The stated
      damping must be backed by calculation or test. As it grows only with the displacement, it does not
      lower the target below the yield displacement.
