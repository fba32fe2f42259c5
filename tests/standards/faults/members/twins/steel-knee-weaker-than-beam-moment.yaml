because: ["steel_beam_held_bending[R1]"]
set:
  "steel_connections[E1].N_Rd": 100 kN
  "steel_beams[R2].connection": A1
  "steel_connections[E1].N_Ed": 30 kN
  "steel_connections[E1].M_Ed": 180 kNm
  "steel_connections[E1].M_Rd": 200 kNm
  "steel_columns[S1].N_G": 60 kN
