standard: din-4149
case_from: ../09-steel/plan/plan.examples.yaml
examples:
  - name: The feet of a braced bay
    working: A column has 73.48 kN from gravity and 40.02 kN from the earthquake.
    expect: {"foot_N_max[W]": 113.5 kN, "foot_N_min[W]": 33.46 kN, "foot_H_Ed[W]": 40.02 kN, "foot_M_Ed[W]": 0 kN*m,
      "base_N_G[W]": 146.97 kN}
  - name: Pads that just hold a bay down, and that just fail to
    working: 100 − 73.48 = 26.52 kN
    case:
      foundations: [{name: F, kind: pad, bracings: W, weight: 26.6 kN}, {name: G, kind: pad, bracings: W, weight: 26.4 kN}]
    set: {"M_Ed_bracing[EG,W]": 600 kN*m}
    expect: {"foundation_holds_down[F]": pass, "foundation_holds_down[G]": fail, "foundation_bending[F]": not_applicable}
  - name: A stated overstrength is raised to the yield of the diagonal
    working: 1.2 · 73.83 · cos 45° = 62.64 kN
    case: {foundations: [{name: F, kind: pad, bracings: W, overstrength: 1}]}
    set: {building.ductility_class: 2, "V_Ed_bracing[EG,W]": 20 kN}
    expect: {"foundation_H_Ed[F]": 62.64 kN}
  - name: The feet of a portal on pins
    working: The thrust is 52.02 / 6 = 8.67 kN, and each foot takes half of 40 kN. A column carries 33.98 + 7.02 kN.
    set: {"bracings[W].kind": frame, "bracings[W].steel_types": R, "bracings[W].y_1": 3 m, "bracings[W].y_2": 15 m,
      "V_Ed_bracing[EG,W]": 40 kN}
    expect: {"foot_H_Ed[W]": 28.67 kN, "base_N_G[W]": 82.0 kN}
  - name: The upper bound of the column load holds no pad down
    case: {foundations: [{name: F, kind: pad, bracings: W, weight: 5 kN}, {name: G, kind: other-strip, bracings: W, weight: 5 kN,
      bearing_resistance: 5000 kN}]}
    set: {"steel_load_is_bounded[EG,W]": yes, "M_Ed_bracing[EG,W]": 600 kN*m}
    expect: {"foundation_holds_down[F]": open, "foundation_bearing[G]": pass, "base_N_G[W]": not_applicable}
  - name: A strip beneath a whole bay with stated loads
    working: 146.97 + 5 kN
    case: {foundations: [{name: G, kind: other-strip, bracings: W, weight: 5 kN}]}
    expect: {"foundation_N_Ed[G]": 151.97 kN}
