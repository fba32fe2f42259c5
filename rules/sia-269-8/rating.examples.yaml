standard: sia-269-8
case:
  site: {zone: Z2, ground_class: E}
  building: {importance: I, height: 12 m, storey_count: 4}
  out_of_plane_walls:
    - {name: w, role: secondary, support: free-top, base_level: 0 m, height: 2 m, thickness: 0.2 m,
       unit_weight: 20 kN/m^3, f_xd: 4 N/mm^2, bond: D, leaves: single}
examples:
  - name: Full compliance on the limit
    working: Class I has α_min = 0.25; 1 ≥ 0.25 and 1 ≥ 1
    set: {building.use: residential, "alpha_eff[w]": 1}
    expect: {alpha_min: 0.25, "full_compliance[w]": pass, as_existing: pass, verdict: pass}
  - name: Just below it the judgement is needed
    set: {"alpha_eff[w]": 0.999}
    expect: {"full_compliance[w]": open, verdict: open}
  - name: Measures are proportionate
    set: {"alpha_eff[w]": 0.999, attest.measures_disproportionate: "no"}
    expect: {"full_compliance[w]": fail, verdict: fail}
  - name: On the least factor
    set: {building.use: residential, "alpha_eff[w]": 0.25, attest.measures_disproportionate: "yes"}
    expect: {"minimum_compliance[w]": pass, verdict: pass}
  - name: Below it no attestation helps, nor does slenderness
    set: {"alpha_eff[w]": 0.249, "out_of_plane_walls[w].thickness": 0.3 m, attest.measures_disproportionate: "yes",
      attest.braced_building: "yes"}
    expect: {"screening[w]": pass, "minimum_compliance[w]": fail, verdict: fail}
  - name: Class III
    working: Class III has α_min = 0.40; 0.399 < 0.40
    set: {building.importance: III, "alpha_eff[w]": 0.399, attest.measures_disproportionate: "yes"}
    expect: {alpha_min: 0.40, verdict: fail}
  - name: Important infrastructure
    working: Class II-i has γ_f = 1.2 like class II, and α_min = 0.40.
    set: {building.importance: II-i, building.use: office}
    expect: {gamma_f: 1.2, alpha_min: 0.40}
  - name: A school by its class
    working: Class II-s has γ_f = 1.2 like class II, and α_min = 0.40.
    set: {building.importance: II-s}
    expect: {gamma_f: 1.2, alpha_min: 0.40}
  - name: A kindergarten
    working: Schools and kindergartens, class II-s, have α_min = 0.40.
    set: {building.importance: II, building.use: kindergarten}
    expect: {alpha_min: 0.40}
  - name: An office
    working: An office is plain class II, with α_min = 0.25.
    set: {building.importance: II, building.use: office}
    expect: {alpha_min: 0.25}
  - name: Class II, where the use does not matter
    working: Class II has 0.25 or 0.40 by its use. Without one the larger stands, and 0.40 meets both.
    set: {building.importance: II, "alpha_eff[w]": 0.40, attest.measures_disproportionate: "yes"}
    expect: {alpha_min: 0.40, verdict: pass}
  - name: Class II, where it does
    set: {building.importance: II, "alpha_eff[w]": 0.39, attest.measures_disproportionate: "yes"}
    expect: {use_decides: "yes", verdict: open}
  - name: Class II, below either value
    set: {building.importance: II, "alpha_eff[w]": 0.24}
    expect: {verdict: fail}
  - name: A slender wall needs the calculation
    set: {"out_of_plane_walls[w].f_xd": "", attest.braced_building: "yes", attest.measures_disproportionate: "yes"}
    expect: {"by_slenderness[w]": fail, verdict: open}
  - name: A measure that reaches full compliance
    case: {measures: [{wall: w, kind: hold-top}]}
    set: {building.use: residential, "alpha_eff[w]": 0.2, "alpha_int[w]": 1}
    expect: {"minimum_compliance_after[w]": pass, "full_compliance_after[w]": pass,
      "measure_helps[w]": pass, as_existing: fail, with_measures: pass, verdict: pass}
  - name: A measure that does not go far enough
    case: {measures: [{wall: w, kind: hold-top}]}
    set: {"alpha_eff[w]": 0.2, "alpha_int[w]": 0.6, attest.measures_disproportionate: "no"}
    expect: {"full_compliance_after[w]": fail, verdict: fail}
  - name: A measure without effect
    case: {measures: [{wall: w, kind: tie-leaves}]}
    set: {"alpha_eff[w]": 0.2, "alpha_int[w]": 0.2}
    expect: {"minimum_compliance_after[w]": fail, "measure_helps[w]": fail, verdict: fail}
  - name: With a stated hinge, like is compared with like
    working: 1.147 against 1.147/1.5
    case: {measures: [{wall: w, kind: tie-leaves}]}
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m, "out_of_plane_walls[w].bond": A, "out_of_plane_walls[w].leaves": multiple}
    expect: {"measure_helps[w]": pass}
  - name: A measure on one wall does not mend another
    case:
      out_of_plane_walls: [{name: w}, {name: v}]
      measures: [{wall: w, kind: hold-top}]
    set: {"alpha_int[w]": 2, "alpha_eff[v]": 0.1}
    expect: {"unchanged_wall[v]": fail, with_measures: fail}
  - name: Slenderness does not mend a hinge outside the wall
    set: {"out_of_plane_walls[w].hinge_level": 3 m, "out_of_plane_walls[w].thickness": 0.3 m, attest.braced_building: "yes",
      attest.measures_disproportionate: "yes"}
    expect: {"screening[w]": pass, "by_slenderness[w]": not_applicable, verdict: fail}
  - name: Nor a load above its top
    case: {floor_loads: [{wall: w, level: 3 m, G_v: 1 kN/m, G_h: 0 kN/m}]}
    set: {"out_of_plane_walls[w].thickness": 0.3 m, attest.braced_building: "yes",
      attest.measures_disproportionate: "yes"}
    expect: {verdict: fail}
  - name: Nor masonry that falls apart
    set: {"out_of_plane_walls[w].holds_together": "no", "out_of_plane_walls[w].thickness": 0.3 m, attest.braced_building: "yes",
      attest.measures_disproportionate: "yes"}
    expect: {verdict: fail}
  - name: Nor a wall that its load crushes
    working: 12 + 1300 > 4000 · 0.3
    case: {floor_loads: [{wall: w, level: 2 m, G_v: 1300 kN/m, G_h: 0 kN/m}]}
    set: {"out_of_plane_walls[w].thickness": 0.3 m, attest.braced_building: "yes",
      attest.measures_disproportionate: "yes"}
    expect: {verdict: fail}
  - name: A stated hinge does not hide a mechanism below the least factor
    working: At S = 8.5 the hinge gives 2.288/5 = 0.458 and the search 1.147/5 = 0.229.
    set: {S: 8.5, attest.measures_disproportionate: "yes", "out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m,
      "out_of_plane_walls[w].bond": A}
    expect: {"alpha_eff[w]": 0.4576, "alpha_searched[w]": 0.2294, "hinge_justified[w]": fail, verdict: fail}
  - name: No exclusion covers another hinge on the same pivot
    working: At S = 8.5 the hinge just below the top gives 1.147/5 = 0.229, on the same pivot.
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m, S: 8.5,
      "out_of_plane_walls[w].bond": A, "out_of_plane_walls[w].holds_together": "yes", attest.measures_disproportionate: "yes",
      "out_of_plane_walls[w].worse_mechanisms_excluded": "yes", accept.stated_hinge_governs: The floor is a concrete slab.}
    expect: {"alpha_same_pivot[w]": 0.2294, "hinge_justified[w]": fail, verdict: fail}
  - name: A worse mechanism with full compliance
    case: {floor_loads: [{wall: w, level: 2 m, F_h: 1 kN/m}]}
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m,
      "alpha_searched[w]": 1}
    expect: {"hinge_justified[w]": not_applicable, verdict: pass}
  - name: Just below it the wall is open
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m,
      "alpha_searched[w]": 0.999}
    expect: {"hinge_justified[w]": open, verdict: open}
  - name: On the least factor, disproportionate measures are enough
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m,
      "alpha_searched[w]": 0.25, attest.measures_disproportionate: "yes"}
    expect: {"hinge_justified[w]": pass, verdict: pass}
  - name: Below it they are not
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m,
      "alpha_searched[w]": 0.249, "alpha_same_pivot[w]": 1, attest.measures_disproportionate: "yes"}
    expect: {"hinge_justified[w]": open, verdict: open}
  - name: An exclusion needs a reason
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m,
      "alpha_searched[w]": 0.2, "alpha_same_pivot[w]": 1,
      "out_of_plane_walls[w].worse_mechanisms_excluded": "yes"}
    expect: {"stated_hinge_governs[w]": fail, verdict: open}
  - name: With one, another pivot is ruled out
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m,
      "alpha_searched[w]": 0.2, "alpha_same_pivot[w]": 1,
      "out_of_plane_walls[w].worse_mechanisms_excluded": "yes", accept.stated_hinge_governs: The floor is a concrete slab.}
    expect: {"hinge_justified[w]": pass, verdict: pass}
  - name: The own pivot must still suffice
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m,
      "alpha_searched[w]": 0.2, "alpha_same_pivot[w]": 0.999, attest.measures_disproportionate: "no",
      "out_of_plane_walls[w].worse_mechanisms_excluded": "yes", accept.stated_hinge_governs: The floor is a concrete slab.}
    expect: {"hinge_justified[w]": fail, verdict: fail}
  - name: A worse mechanism that is admitted to be possible
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m,
      "alpha_searched[w]": 0.9, "alpha_same_pivot[w]": 1, attest.measures_disproportionate: "no",
      "out_of_plane_walls[w].worse_mechanisms_excluded": "no"}
    expect: {"hinge_justified[w]": fail, verdict: fail}
  - name: Class II is asked for its use where the worse mechanism depends on it
    set: {"out_of_plane_walls[w].support": held-top, "out_of_plane_walls[w].hinge_level": 1 m,
      "alpha_searched[w]": 0.3, attest.measures_disproportionate: "yes", building.importance: II}
    expect: {use_decides: "yes", verdict: open}
  - name: Slenderness stands in where no calculation is begun
    set: {building.use: residential, "out_of_plane_walls[w].thickness": 0.3 m, "out_of_plane_walls[w].f_xd": "", "out_of_plane_walls[w].holds_together": "yes",
      attest.braced_building: "yes", attest.measures_disproportionate: "yes", "out_of_plane_walls[w].unit_weight": ""}
    expect: {"by_slenderness[w]": pass, verdict: pass}
  - name: Leaving out one entry does not open that route
    set: {"out_of_plane_walls[w].thickness": 0.3 m, "out_of_plane_walls[w].f_xd": "", "out_of_plane_walls[w].holds_together": "yes",
      attest.braced_building: "yes", attest.measures_disproportionate: "yes"}
    expect: {"calculation_complete[w]": fail, verdict: open}
