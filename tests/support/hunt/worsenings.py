"""Changes that make the building itself worse."""

from support.generators.cases import entry, number, rows_of
from support.hunt.changes import scaled, scaled_once, stepped


def attestation_denied(case, random):
    if names := [name for name, answer in case.get("attest", {}).items() if answer != "no"]:
        case["attest"][random.choice(names)] = "no"


def chase_cut(case, random):
    if walls := rows_of(case, "walls"):
        wall, storeys = random.choice(walls), rows_of(case, "storeys")
        storey = wall.get("storeys", [storeys[0]["name"]])[0]
        course = random.choice(["vertical", "horizontal"])
        case["chases"] = [
            {"storey": storey, "wall": wall["name"], "course": course}
            | {"depth": "50 mm", "width": "250 mm"}
        ]


def loads_off_centre(case, random):
    lengths = {row["name"]: row.get("length") for row in rows_of(case, "walls")}
    for row in rows_of(case, "wall_forces"):
        if length := lengths.get(row["wall"]):
            row["e_N"] = entry(random.uniform(-0.15, 0.15) * number(length), "m")


WORSENINGS = {
    "a chase cut": chase_cut,
    "loads off centre": loads_off_centre,
    "higher zone": stepped("site", "zone", "1 2 3"),
    "higher Swiss zone": stepped("site", "zone", "Z1a Z1b Z2 Z3a Z3b"),
    "slightly higher acceleration": scaled(1.05, site="S_apR a_gR"),
    "higher acceleration": scaled(1.5, site="S_apR a_gR"),
    "softer ground on rock": stepped("site", "subsoil", "A-R B-R C-R"),
    "higher importance": stepped("building", "importance", "I II III IV"),
    "weaker masonry": scaled(0.7, materials="f_k", masonry="f_k", out_of_plane_walls="f_xd"),
    "weaker units": stepped("materials", "strength_class", "20 12 8"),
    "unfilled head joints": stepped("materials", "head_joints", "filled unfilled"),
    "flexible basement": stepped("building", "basement", "rigid-box flexible"),
    "an attestation denied": attestation_denied,
    "a second attestation denied": attestation_denied,
    "heavier storeys": scaled(1.2, storeys="mass"),
    "larger displacements": scaled(2, storeys="d_e_x d_e_y"),
    "larger imported forces": scaled(1.2, imported_forces="V M"),
    "a weaker column": scaled_once(0.7, "columns", "V_Rd_x"),
    "a weaker concrete wall": scaled_once(0.7, "concrete_wall_forces", "V_Rd"),
    "fewer bars in the walls": scaled(0.7, wall_reinforcements="A_s web_bars"),
    "a weaker steel connection": scaled_once(0.7, "steel_connections", "N_Rd"),
    "a weaker panel": scaled_once(0.7, "panels", "V_Rd"),
    "a thinner Swiss wall": scaled(0.85, out_of_plane_walls="thickness"),
    "more mass pushing on the wall": scaled(1.5, floor_loads="G_h"),
    "top no longer held": stepped("out_of_plane_walls", "support", "held-top free-top"),
    "a heavier attic": scaled(1.2, attic="load"),
    "attic without a stiff slab": stepped("attic", "stiff_slab", "yes no"),
}
