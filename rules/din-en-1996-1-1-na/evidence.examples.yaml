standard: din-en-1998-1-na
case_from: ../example-houses/clay-masonry-house.yaml
examples:
  - name: An overlap of exactly 40 %
    expect: {"overlap_sufficient[M]": pass, "bond_for_shear[M]": pass, verdict: pass}
  - name: An unknown overlap leaves the shear checks as they are, and the calculation open
    set: {"materials[M].overlap": ""}
    expect: {"wall_shear[EG,S1]": pass, "bond_for_shear[M]": open, calculation: open}
  - name: The attestation stands for the overlap
    set: {"materials[M].overlap": "", attest.bond_overlap: yes}
    expect: {verdict: pass}
  - name: A small overlap beats the attestation
    set: {"materials[M].overlap": 39 %, attest.bond_overlap: yes}
    expect:
      overlap_sufficient[M]: fail
      wall_shear[EG,S1]: open
      wall_shear_mid[EG,S1]: open
      calculation: open
  - name: The pushover asks for the overlap too
    set: {"materials[M].overlap": "", analysis.method: pushover}
    expect: {calculation: open}
  - name: f_k on the limit, 1.1 · 5.0
    set: {"materials[M].mortar": NM-IIa, "materials[M].f_k": 5.5 N/mm^2}
    expect: {"f_k_fits_table[M]": pass, verdict: pass}
  - name: f_k above the table
    set: {"materials[M].mortar": NM-IIa, "materials[M].f_k": 5.6 N/mm^2}
    expect: {"f_k_fits_table[M]": fail, calculation: open}
  - name: Solid units have their own table, 1.1 · 6.0
    set: {"materials[M].mortar": NM-IIa, "materials[M].unit_form": solid, "materials[M].f_k": 6.6 N/mm^2}
    expect: {"f_k_fits_table[M]": pass}
  - name: Buckling lengths on and below 0.65 · 2.75
    set: {"walls[S1].h_k": 1.7875 m, "walls[S2].h_k": 1.78 m}
    expect: {"buckling_length_fits[S1]": pass, "buckling_length_fits[S2]": fail, calculation: open}
  - name: Buckling lengths with a held edge, on and below 0.25 · 2.75
    set: {"walls[*].side_supports": 1, "walls[S1].h_k": 0.6875 m, "walls[S2].h_k": 0.68 m}
    expect: {"buckling_length_fits[S1]": pass, "buckling_length_fits[S2]": fail}
  - name: Restraint without concrete slabs
    set: {building.concrete_slabs: no, "walls[S1].rho_2": 0.75, "walls[S2].rho_2": 1}
    expect: {"slabs_restrain_wall[S1]": fail, "slabs_restrain_wall[S2]": pass, calculation: open}
  - name: Load of a concrete slab on and below its own weight
    working: 16 · 0.25 = 4
    set:
      {building.concrete_slabs: yes, "storeys[*].slab_thickness": 25 cm, "storeys[EG].g_k": 4 kN/m^2,
       "storeys[OG].g_k": 3.99 kN/m^2}
    expect: {"load_covers_slab[EG]": pass, "load_covers_slab[OG]": fail}
  - name: A side support at a loose junction
    set: {"walls[S1].side_supports": 1, attest.wall_junctions_bonded: no}
    expect: {side_support_bonded: fail, calculation: open}
  - name: A loose junction that nothing counts on
    set: {attest.wall_junctions_bonded: no}
    expect: {side_support_bonded: pass, verdict: pass}
  - name: A bearing of two thirds, less the millimetre for rounding
    working: The load is centred, but only 159/240 = 0.6625 bears
    set: {"walls[S1].bearing_depth": 159 mm}
    expect: {"Phi_across[S1]": 0.6625, verdict: pass}
  - name: A shorter bearing is eccentric
    working: (240 − 158)/2 + 2750/450 = 47.11; 1 − 2 · 47.11/240 = 0.6074
    set: {"walls[S1].bearing_depth": 158 mm}
    expect: {"e_m[S1]": 47.11 mm, "Phi_across[S1]": 0.6074}
  - name: Restraint with the load on and beyond the core's edge
    working: 240/6 = 40. With a held edge, 2.75/(1 + (2.75/6)²) = 2.2726.
    set:
      {"walls[*].rho_2": 0.75, "walls[S1].load_eccentricity": 40 mm, "walls[S2].load_eccentricity": 41 mm,
       "walls[S2].h_k": 2 m, "walls[N1].load_eccentricity": 41 mm, "walls[N1].h_k": 2 m, "walls[N1].side_supports": 1,
       "walls[N1].length": 2 m}
    expect: {"rho_2[S1]": 0.75, "rho_2[S2]": 1, "h_k[S2]": 2.75 m, "h_k[N1]": 2.2726 m}
  - name: Denied chases fail every route
    set: {attest.chases_covered: no}
    expect: {general_requirements: fail}
  - name: Denied load paths fail the calculation
    set: {attest.slab_spans_covered: no}
    expect: {calculation: fail}
  - name: Unsecured gables leave every route open
    set: {attest.gables_secured: no}
    expect: {general_requirements: open, verdict: open}
  - name: A bond that is given as too small
    set: {"has_full_bond[M]": no}
    expect: {"bond_for_shear[M]": fail}
  - name: A small overlap leaves the shear at the head open too
    set:
      {"materials[M].overlap": 30 %, analysis.frame_action: yes, "wall_forces[EG,S1].psi": 0.4,
       "storeys[*].slab_E": 30000 N/mm^2, "storeys[*].slab_thickness": 20 cm}
    expect: {"wall_shear_head[EG,S1]": open}
  - name: A cross wall 25 cm from the wall's end
    set: {"walls[S1].side_supports": 1, "walls[S1].x": 2.49 m}
    expect: {side_support_stands: pass}
  - name: A cross wall further off
    set: {"walls[S1].side_supports": 1, "walls[S1].x": 2.5 m}
    expect: {side_support_stands: fail, calculation: open}
  - name: f_k of perforated units in thin-layer mortar on the limit, 1.3 · 8^(2/3)
    set: {"materials[M].strength_class": 6.4, "materials[M].f_k": 5.2 N/mm^2}
    expect: {"f_k_within_reach[M]": pass, verdict: pass}
  - name: The units' strength entered as f_k
    set: {"materials[M].f_k": 12 N/mm^2}
    expect: {"f_k_within_reach[M]": fail, verdict: open}
  - name: Solid units on their limit, 1.7 · 8^(2/3)
    set: {"materials[M].unit_form": solid, "materials[M].strength_class": 6.4, "materials[M].f_k": 6.8 N/mm^2}
    expect: {"f_k_within_reach[M]": pass}
  - name: Solid units above it
    set: {"materials[M].unit_form": solid, "materials[M].strength_class": 6.4, "materials[M].f_k": 6.81 N/mm^2}
    expect: {"f_k_within_reach[M]": fail}
  - name: The least f_k of class 12, 0.12 · 15
    set: {"materials[M].f_k": 1.8 N/mm^2}
    expect: {"class_fits_f_k[M]": pass}
  - name: The f_k of a weaker unit under class 12
    set: {"materials[M].f_k": 1.7 N/mm^2, "materials[M].E": 1870 N/mm^2}
    expect: {"class_fits_f_k[M]": fail, verdict: open}
  - name: A clear height on the limit, 2.75 − 0.20 − 0.25
    set: {"storeys[*].clear_height": 2.3 m}
    expect: {"clear_height_fills_storey[EG]": pass, verdict: pass}
  - name: A clear height under a suspended ceiling
    set: {"storeys[*].clear_height": 2.29 m}
    expect: {"clear_height_fills_storey[EG]": fail, verdict: open}
  - name: Frame action with concrete slabs
    set: {analysis.frame_action: yes, attest.slabs_designed_for_frame_action: yes, "storeys[*].slab_E": 30000 N/mm^2}
    expect: {slabs_are_concrete: pass, verdict: pass}
  - name: Frame action without them
    set:
      analysis.frame_action: yes
      attest.slabs_designed_for_frame_action: yes
      "storeys[*].slab_E": 30000 N/mm^2
      building.concrete_slabs: no
    expect: {slabs_are_concrete: fail, calculation: fail}
  - name: A thick, light wall without a bearing depth
    working: 1 − 2 · 0.05 = 0.9
    set: {"materials[M].density": 0.8 t/m^3, "walls[*].thickness": 365 mm}
    expect: {"Phi_across[S1]": 0.9, "partial_bearing_suffices[EG,S1]": pass}
