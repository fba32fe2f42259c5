# The steps of the workbench's guided start. docs/rule-language.md has the format.
# Proposals are usual practice, not values of a standard. None counts until the user picks it.
- title: {de: Standort, en: Site}
  items:
    - ask: [project.name]
    - {ask: [site.zone], standards: [din-4149, sia-269-8]}
    - ask: [site.S_apR, site.a_gR, site.S, site.subsoil, site.ground_class, site.spectrum_type]

- title: {de: Gebäude, en: Building}
  items:
    - propose: {de: Gebäudeart, en: Type of building}
      standards: &new [din-4149, din-en-1998-1-na, en-1998-1]
      options:
        - title: {de: Wohnhaus aus Mauerwerk, en: Masonry dwelling}
          set: {building.use: residential, building.importance: II, building.structure: unreinforced-masonry}
        - title: {de: Bürohaus aus Mauerwerk, en: Masonry office building}
          set: {building.use: office, building.importance: II, building.structure: unreinforced-masonry}
    - ask: [building.use, building.importance, building.structure, building.basement, building.storey_use,
            building.attached_elements, building.floors, building.roof_load, building.mass_split]

- title: {de: Geschosse, en: Storeys}
  items:
    - storeys: {de: "Geschosse, ohne Keller und Dachraum", en: "Storeys, without basement and loft"}
    - ask: [storeys.height]
    - propose: {de: Decken, en: Slabs}
      standards: *new
      options:  # 25 kN/m³ of concrete, and 1.5 kN/m² of screed, flooring and plaster
        - title: {de: "Stahlbeton 18 cm, Ausbau 1,5 kN/m²", en: "Concrete 18 cm, finishes 1.5 kN/m²"}
          set: {storeys.slab_thickness: 18 cm, storeys.g_k: 6 kN/m^2, building.concrete_slabs: "yes"}
        - title: {de: "Stahlbeton 20 cm, Ausbau 1,5 kN/m²", en: "Concrete 20 cm, finishes 1.5 kN/m²"}
          set: {storeys.slab_thickness: 20 cm, storeys.g_k: 6.5 kN/m^2, building.concrete_slabs: "yes"}
        - title: {de: "Stahlbeton 22 cm, Ausbau 1,5 kN/m²", en: "Concrete 22 cm, finishes 1.5 kN/m²"}
          set: {storeys.slab_thickness: 22 cm, storeys.g_k: 7 kN/m^2, building.concrete_slabs: "yes"}
    - {ask: [building.concrete_slabs, storeys.slab_thickness], standards: *new}
    - ask: [storeys.g_k, storeys.slab_span]
    - propose: {de: Nutzung der Decken, en: Use of the slabs}
      standards: *new
      options:
        - title: {de: "Wohnen 1,5 + Trennwände 0,8 kN/m²", en: "Dwelling 1.5 + partitions 0.8 kN/m²"}
          set: {storeys.q_k: 2.3 kN/m^2, storeys.load_category: A}
        - title: {de: "Büro 2,0 + Trennwände 0,8 kN/m²", en: "Office 2.0 + partitions 0.8 kN/m²"}
          set: {storeys.q_k: 2.8 kN/m^2, storeys.load_category: B}
    - ask: [storeys.q_k, storeys.load_category, storeys.psi_2, storeys.bearing, storeys.friction]

- title: {de: Dach, en: Roof}
  items:
    - ask: [roof.shape]
    - {ask: [roof.ridge], when: {roof.shape: [gable]}}
    - {ask: [roof.high_side], when: {roof.shape: [shed]}}
    - {ask: [roof.pitch, roof.knee_wall], when: {roof.shape: [gable, shed, hip]}}
    - {ask: [roof.parapet], when: {roof.shape: [flat]}}
    - {ask: [roof.gables_held, roof.held_every], when: {roof.shape: [gable, shed]}}
    - {ask: [roof.g_k, roof.snow], when: {roof.shape: [gable, shed, hip, flat]}}
    - ask: [attic.load, attic.variable_share, attic.upper_share, attic.height, attic.stiff_slab, attic.slab_span]

- title: {de: Mauerwerk, en: Masonry}
  unless: {building.structure: [concrete, steel, timber]}
  items:
    - propose: {de: Mauerwerk, en: Masonry}
      standards: *new
      options:  # strengths and moduli depend on the product, so none is proposed
        - title: {de: "Kalksand-Planstein 12, Rohdichte 1,8", en: "Calcium silicate 12, density 1.8"}
          set: {materials.unit: calcium-silicate, materials.unit_form: solid, materials.strength_class: "12",
                materials.mortar: thin-layer, materials.head_joints: unfilled, materials.density: 1.8 t/m^3}
        - title: {de: "Kalksand-Planstein 20, Rohdichte 2,0", en: "Calcium silicate 20, density 2.0"}
          set: {materials.unit: calcium-silicate, materials.unit_form: solid, materials.strength_class: "20",
                materials.mortar: thin-layer, materials.head_joints: unfilled, materials.density: 2 t/m^3}
        - title: {de: "Planhochlochziegel 12, Rohdichte 1,0", en: "Perforated clay 12, density 1.0"}
          set: {materials.unit: clay, materials.unit_form: perforated, materials.strength_class: "12",
                materials.mortar: thin-layer, materials.head_joints: unfilled, materials.density: 1 t/m^3}
    - ask: [materials.unit, materials.unit_form, materials.strength_class, materials.mortar, materials.head_joints,
            materials.density, materials.f_k, materials.E, materials.overlap, materials.f_xd, materials.bond,
            materials.leaves, masonry.f_k, masonry.f_vk0, masonry.perpends_filled, masonry.unit_weight, masonry.plaster]
