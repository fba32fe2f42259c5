standard: din-4149
case_from: ../08-concrete/frames/frames.examples.yaml
set: {"V_Ed_bracing[EG,S]": 40 kN, "V_Ed_bracing[EG,W]": 40 kN, "V_Ed_bracing[EG,O]": 40 kN, "M_Ed_bracing[EG,S]": 160 kN*m}
examples:
  - name: The feet of a portal
    working: >-
      40 kN give 80 − 36.36 = 43.64 kNm at the foot, and gravity 25.63 / 2. Its thrust is 1.5 · 25.63 / 4 = 9.611 kN each way,
      so H = 9.611 · √2 + 20 · √1.09 = 34.47 kN. Each column carries 388 / 4.
    expect: {"foot_M_Ed[S]": 56.45 kN*m, "foot_H_Ed[S]": 34.47 kN, "base_N_G[S]": 194 kN, "base_H_Ed[S]": 40 kN,
      "base_M_Ed[S]": 160 kN*m}
  - name: Pads beneath it, with the columns' reserve
    working: 124 / 61.98 = 2.0007, and 12.81 + 2.0007 · 43.64 = 100.1 kNm
    case: {foundations: [{name: F, kind: pad, bracings: S, overstrength: 1}]}
    set: {"q[x]": 3, "columns[C].M_Rd_x": 124 kN*m}
    expect: {"foundation_M_Ed[F]": 100.1 kN*m, foundations_carry_bases: open}
