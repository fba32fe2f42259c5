standard: sia-269-8
case:
  site: {zone: Z2, ground_class: E}
  building: {importance: I, height: 12 m, storey_count: 4}
  out_of_plane_walls:
    - {name: w, role: secondary, support: free-top, base_level: 0 m, height: 2 m, thickness: 0.2 m,
       unit_weight: 20 kN/m^3, f_xd: 4 N/mm^2, bond: D, leaves: single}
examples:
  - name: Full compliance on the limit
    set: {"alpha_eff[w]": 1}
    expect: {alpha_min: 0.25, "full_compliance[w]": pass, as_existing: pass, verdict: pass}
  - name: Just below it the judgement is needed
    set: {"alpha_eff[w]": 0.999}
    expect: {"full_compliance[w]": open, verdict: open}
  - name: Measures are proportionate
    set: {"alpha_eff[w]": 0.999, attest.measures_disproportionate: "no"}
    expect: {"full_compliance[w]": fail, verdict: fail}
  - name: On the least factor
    set: {"alpha_eff[w]": 0.25, attest.measures_disproportionate: "yes"}
    expect: {"minimum_compliance[w]": pass, verdict: pass}
  - name: Below it no attestation helps, nor does slenderness
    set: {"alpha_eff[w]": 0.249, "out_of_plane_walls[w].thickness": 0.3 m, attest.measures_disproportionate: "yes",
      attest.braced_building: "yes"}
    expect: {"screening[w]": pass, "minimum_compliance[w]": fail, verdict: fail}
  - name: Class III
    set: {building.importance: III, "alpha_eff[w]": 0.399, attest.measures_disproportionate: "yes"}
    expect: {alpha_min: 0.40, verdict: fail}
  - name: A kindergarten
    set: {building.importance: II, building.use: kindergarten}
    expect: {alpha_min: 0.40}
  - name: An office
    set: {building.importance: II, building.use: office}
    expect: {alpha_min: 0.25}
  - name: Class II, where the use does not matter
    set: {building.importance: II, "alpha_eff[w]": 0.40, attest.measures_disproportionate: "yes"}
    expect: {alpha_min: 0.40, verdict: pass}
  - name: Class II, where it does
    set: {building.importance: II, "alpha_eff[w]": 0.39, attest.measures_disproportionate: "yes"}
    expect: {use_decides: "yes", verdict: open}
  - name: Class II, below either value
    set: {building.importance: II, "alpha_eff[w]": 0.24}
    expect: {verdict: fail}
  - name: Slenderness stands in for a calculation that lacks the strength
    set: {"out_of_plane_walls[w].f_xd": "", "out_of_plane_walls[w].thickness": 0.3 m, attest.braced_building: "yes", attest.measures_disproportionate: "yes"}
    expect: {"by_slenderness[w]": pass, verdict: pass}
  - name: A slender wall needs the calculation
    set: {"out_of_plane_walls[w].f_xd": "", attest.braced_building: "yes", attest.measures_disproportionate: "yes"}
    expect: {"by_slenderness[w]": fail, verdict: open}
  - name: A measure that reaches full compliance
    case: {measures: [{wall: w, kind: hold-top}]}
    set: {"alpha_eff[w]": 0.2, "alpha_int[w]": 1}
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
