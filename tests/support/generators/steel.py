"""Braced steel halls. Severity lowers one kind of resistance."""

from support.generators.cases import bundled, number, put, scale
from support.generators.scaling import rescaled

# What a yielding brace of the bundled hall puts on its neighbours, in kN, whatever the action.
YIELD_FORCE = 62.6
PORTAL = {
    "name": "Rahmen", "fixed_base": "no", "column": "HEB 300", "beam": "IPE 400", "grade": "S235",
    "section_class": "1", "line_load": "5 kN/m", "column_load": "20 kN", "column_N_Rd": "1500 kN",
    "column_M_Rd": "350 kNm", "beam_N_Rd": "600 kN", "beam_M_Rd": "250 kNm",
    "beam_end_N_Rd": "150 kN", "beam_end_V_Rd": "200 kN", "beam_end_M_Rd": "250 kNm",
    "base_N_Rd": "400 kN", "base_V_Rd": "80 kN", "base_Z_Rd": "100 kN",
}  # fmt: skip


def hall(random, severity):
    case, gravity, seismic = rescaled("steel-hall", random)

    def rescale(row, field, standing):
        put(row, field, max(gravity * standing + seismic * (number(row[field]) - standing), 0))

    for row in case["steel_columns"] + case["steel_beams"]:
        rescale(row, "N_Ed", number(row["N_G"]))
        scale([row], "N_G M_Ed V_Ed", gravity)
    scale(case["braces"], "N_Ed", seismic)
    for row in case["steel_connections"]:
        standing = number(row.get("N_dy", YIELD_FORCE)) - YIELD_FORCE
        if number(row["N_Ed"]):
            rescale(row, "N_Ed", standing)
        if standing:
            put(row, "N_dy", YIELD_FORCE + gravity * standing)
        if row.get("V_Ed") == row.get("V_dy"):
            scale([row], "V_Ed V_dy", gravity)
        else:
            scale([row], "V_Ed", seismic)
    # Under a lighter roof the columns in x lift too.
    anchor = case["steel_connections"][-1]
    case["steel_connections"].append(anchor | {"name": "F1-Zug", "direction": "x"})
    if random.random() < 0.5:
        del case["wind"]
    # Weak connections would rightly contradict the attested mechanism.
    part = random.choice(["steel_columns", "steel_beams"])
    scale(case[part], "N_Rd", 1 - 0.85 * severity)
    return case


def hall_from_plan(random, severity):
    """Bays in x, and bays or portal frames in y."""
    case = bundled("steel-hall-from-plan")
    # A school's hall, since nothing in a case shows that a workshop is more than class I.
    case["building"] |= {"use": "school", "importance": "III"}
    gravity = random.uniform(0.5, 0.8)
    scale(case["storeys"], "mass", gravity)
    if stated := random.random() < 0.5:
        case["steel_types"][0] |= {"column_load": "70 kN", "column_N_Rd": "420 kN"}
    scale(case["steel_types"], "column_load", gravity)
    put(case["storeys"][0], "height", random.uniform(4.5, 6))
    if random.random() < 0.5:
        case["steel_types"].append(dict(PORTAL))
        for row in case["bracings"][2:]:
            row |= {"kind": "frame", "steel_types": "Rahmen"}
    weak = random.choice(["brace_end_N_Rd", "base_V_Rd", "base_Z_Rd"] + ["column_N_Rd"] * stated)
    scale(case["steel_types"], weak, 1 - 0.9 * severity)
    return case
