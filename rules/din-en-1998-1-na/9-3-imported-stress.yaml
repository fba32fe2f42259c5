section:
  title: {de: Normalspannung aus übernommenen Schnittgrößen, en: Normal stress from imported forces}
  source: ziegel-guide

stress_ratio:
  amends: yes
  cases_first:
    - when: forces_are_imported
      then: >-
        max(N_imported[s, w, k] / (A[w] * f_k[w]) for s in storeys for w in shear_walls[s]
        if is_masonry_material[w] for k in combinations)
