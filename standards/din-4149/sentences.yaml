sentences:
  - name: joint_widths
    chapter: construction
    for: joint
    de: "{joint}: mindestens {joint_gap_min} breit ausführen."
    en: "Make {joint} at least {joint_gap_min} wide."
  - name: hold_downs
    chapter: construction
    when: any(timber_is_built_up[b] for b in bracings)
    de: Jede Wandtafel an beiden Enden für Z_Ed verankern und an Fuß und Kopf für den Schubfluss anschließen; die Werte
      stehen bei den Nachweisen.
    en: Anchor both ends of each wall panel for Z_Ed, and connect its foot and head for the shear flow; the values stand
      with the checks.
