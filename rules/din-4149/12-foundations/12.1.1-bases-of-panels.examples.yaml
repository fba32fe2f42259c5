standard: din-4149
case_from: ../10-timber/plan/plan.examples.yaml
set: {"V_Ed_bracing[EG,S]": 10 kN, "M_Ed_bracing[EG,S]": 25 kN*m, "N_Ed_bracing[EG,S]": 30 kN}
examples:
  - name: A strip beneath a panel, with the elastic forces and with the fasteners' reserve
    working: 2.5 · 25 = 62.5 kNm. The fasteners resist 5 kN/m against 4 kN/m, so 1.25 · 25 = 31.25 kNm.
    case:
      foundations: [{name: F, kind: strip, bracings: S, weight: 20 kN}, {name: G, kind: strip, bracings: S, overstrength: 1.1}]
    expect: {"foundation_M_Ed[F]": 62.5 kN*m, "foundation_N_Ed[F]": 50 kN, "foundation_M_Ed[G]": 31.25 kN*m}
  - name: A bay with stated figures stands on its two ends
    working: Its reserve is 20 / 10 = 2, so a pad takes 30 / 2 + 2 · 25 / 2.5 + 20 = 55 kN.
    case: {foundations: [{name: F, kind: pad, bracings: S, weight: 20 kN, overstrength: 1}]}
    set: {"bracings[S].panel": "", "bracings[S].kind": braced-bay, "bracings[S].V_Rd": 20 kN, "bracings[S].M_Rd": 100 kN*m,
      "q[x]": 2.5, "q[y]": 2.5}
    expect: {"foundation_N_Ed[F]": 55 kN}
