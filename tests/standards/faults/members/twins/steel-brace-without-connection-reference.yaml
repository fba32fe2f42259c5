because: ["braces[D1].connection"]
set:
  "steel_connections[E1].N_Rd": 100 kN
  "steel_beams[R2].connection": A1
  "steel_connections[E1].N_Ed": 30 kN
  "braces[D1].connection": A1
  "steel_connections[A1].N_Ed": 89 kN
  "steel_connections[A1].N_Rd": 110 kN
  "steel_columns[S1].N_G": 60 kN
