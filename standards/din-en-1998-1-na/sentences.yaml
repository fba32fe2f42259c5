sentences:
  - name: ring_beams
    chapter: construction
    when: is_masonry
    de: Wände und Decken in allen drei Richtungen durch Stahlanker oder Ringbalken verbinden.
    en: Tie walls and floors in all three directions with steel ties or ring beams.
