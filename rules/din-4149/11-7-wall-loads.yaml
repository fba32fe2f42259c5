section:
  title: {de: Wandkräfte aus Grundriss oder eigener Berechnung, en: Wall forces from the plan or from your analysis}
  source: mechanics

has_other_supports:
  title: {de: Die Decken liegen nicht nur auf den aufgeführten Wänden, en: The slabs rest on more than the listed walls}
  clause: 7.2.2 (1)
  value: >-
    rc_has_columns or known(steel_columns) and count(steel_columns) > 0 or known(panels) and count(panels) > 0
    or rc_has_walls and not all(rc_wall_is_linked[w] for w in concrete_walls)

A_trib:
  amends: yes
  cases_first:
    - when: has_other_supports
      then: not_held
      note:
        de: Der Fall führt Stützen oder weitere Wände auf, deren Lage unbekannt ist. Geben Sie die
          Lasteinzugsflächen vor oder die Normalkräfte unter 'wall_forces' an.
        en: The case lists columns or further walls whose positions are unknown. Give the tributary areas,
          or state the normal forces under 'wall_forces'.

M_Ed_mid:
  amends: yes
  cases_first:
    - when: method_is_imported and known(imported_forces) and otherwise(attest.wall_moments_fall_upwards, false)
      then: max(M_Ed, V_Ed * storey.height / 2 - M_Ed)
    - when: forces_are_imported
      then: M_Ed + V_Ed * storey.height / 2
      note:
        de: Obere Schranke, solange 'attest.wall_moments_fall_upwards' fehlt.
        en: An upper bound, for lack of 'attest.wall_moments_fall_upwards'.
