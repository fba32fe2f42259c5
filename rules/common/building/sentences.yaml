# How a report describes the building, and what it asks of the drawings and the site.
sentences:
  - name: use_and_structure
    de: "Nutzung des Bauwerks: {building.use}; Bauart: {building.structure}."
    en: "The building's use is: {building.use}. Its structure is {building.structure}."
  - name: one_storey
    when: count(storeys) == 1
    de: Es hat ein Geschoss, dessen Decke {H} über der Einspannung liegt.
    en: It has one storey, whose slab lies {H} above the fixed base.
  - name: several_storeys
    when: count(storeys) > 1
    de: Es hat {count(storeys)} Geschosse ({storeys}); die oberste Decke liegt {H} über der Einspannung.
    en: It has {count(storeys)} storeys ({storeys}), and the top slab lies {H} above the fixed base.
  - name: plan_size
    de: 'Der Grundriss misst unten {L[first(storeys), "x"]} × {L[first(storeys), "y"]}.'
    en: 'At the bottom the plan measures {L[first(storeys), "x"]} × {L[first(storeys), "y"]}.'
  - name: rigid_basement
    when: building.basement == "rigid-box"
    de: Der Keller bildet einen steifen Kasten.
    en: The basement is a rigid box.
  - name: no_basement
    when: building.basement == "none"
    de: Es ist nicht unterkellert.
    en: It has no basement.
  - name: pitched_roof
    when: roof.shape != "flat"
    de: Das {roof.shape} ist {roof.pitch} geneigt und reicht bis {H_total}.
    en: The {roof.shape} roof has a pitch of {roof.pitch} and rises to {H_total}.
  - name: flat_roof
    when: roof.shape == "flat"
    de: Das Dach ist flach.
    en: The roof is flat.
  - name: shear_walls
    when: has_wall_model and not has_bracings
    de: 'Im untersten Geschoss steifen es {count(shear_walls[first(storeys), "x"])} Schubwände in x-Richtung und
      {count(shear_walls[first(storeys), "y"])} in y-Richtung aus.'
    en: 'In the lowest storey it is braced by {count(shear_walls[first(storeys), "x"])} shear walls in x and
      {count(shear_walls[first(storeys), "y"])} in y.'
  - name: bracings
    when: has_bracings
    de: Es wird durch {count(bracings)} Aussteifungselemente gehalten, deren Lage der Grundriss zeigt.
    en: It is held by {count(bracings)} bracing elements, which the plan shows.

  - name: roof_anchors
    chapter: construction
    for: side
    de: "Wand im Dach, Seite {side}: den oberen Rand für f_A = {f_anchor} verankern, Halterungen lotrecht höchstens
      {h_span} auseinander."
    en: "Wall in the roof, {side} side: anchor the top edge for f_A = {f_anchor}, with supports at most {h_span} apart
      in height."
  - name: posts
    chapter: construction
    for: post
    de: "{post} steift nicht aus und ist gesondert zu bemessen; quasi-ständige Last am Fuß {N_post[first(post.storeys)]}."
    en: "The {post} does not brace and needs its own design; its quasi-permanent load at the foot is
      {N_post[first(post.storeys)]}."
  - name: diaphragms
    chapter: construction
    when: attest.rigid_diaphragms
    de: Die Decken als Scheiben ausbilden und an die aussteifenden Bauteile anschließen; der Nachweis setzt das voraus.
    en: Build the floors as diaphragms and tie them to the bracing members; the proof presumes this.
  - name: walls_stay
    chapter: construction
    when: is_masonry and count(walls) > 0
    de: Länge, Dicke und Baustoff der Wände einhalten. Jede weitere Öffnung in einer Schubwand verlangt einen neuen Nachweis.
    en: Keep the walls' lengths, thicknesses and materials. Any further opening in a shear wall needs a new proof.
