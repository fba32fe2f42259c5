"""Concrete frames and wall buildings. Severity lowers one kind of resistance."""

from support.generators.cases import bundled, scale
from support.generators.scaling import rescaled, scale_extremes

COLUMN_FORCES = "M_Ed_x M_Ed_y V_Ed_x V_Ed_y"


def frame(random, severity):
    case, gravity, seismic = rescaled("concrete-frame", random)
    scale(case["columns"], COLUMN_FORCES, seismic)
    scale_extremes(case["columns"], "N_Ed_max", "N_Ed_min", gravity, seismic)
    # A beam's entries mix both actions, and the larger factor covers either.
    scale(case["beams"], "N_Ed M_Ed_hogging M_Ed_sagging V_Ed", max(gravity, seismic))
    part, fields = random.choice(
        [("columns", "V_Rd_x V_Rd_y"), ("columns", "M_Rd_x M_Rd_y"), ("beams", "V_Rd")]
    )
    scale(case[part], fields, 1 - 0.9 * severity)
    return case


def wall_building(random, severity):
    case, gravity, seismic = rescaled("concrete-wall-building", random)
    scale(case["concrete_wall_forces"], "N_Ed", gravity)
    scale(case["columns"], COLUMN_FORCES, seismic)
    scale_extremes(case["columns"], "N_Ed_max", "N_Ed_min", gravity, seismic)
    scale(case["flat_slabs"], "V_Ed", gravity)
    scale(case["concrete_wall_forces"], random.choice(["M_Rd", "V_Rd"]), 1 - 0.8 * severity)
    return case


def frames_in_plan(random, severity):
    case = bundled("concrete-office-from-plan")
    case["site"]["zone"] = random.choice([1, 2, 3])
    for axis in "xy":
        stretch = random.choice([0.85, 0.9, 0.95, 1.0])
        scale(case["outline"], axis, stretch)
        scale(case["bracings"], f"{axis}_1 {axis}_2", stretch)
    scale(case["storeys"], "height", random.uniform(0.9, 1.1))
    scale(case["storeys"], "g_k", random.uniform(0.9, 1.05))
    part, fields = random.choice(
        [("columns", "V_Rd_x V_Rd_y"), ("beams", "A_s_top A_s_bottom"), ("beams", "V_Rd")]
    )
    scale(case[part], fields, 1 - 0.85 * severity)
    return case


def walls_in_plan(random, severity):
    case = bundled("concrete-core-from-plan")
    case["site"]["zone"] = random.choice([1, 2, 3])
    for axis in "xy":
        stretch = random.choice([0.85, 0.9, 0.95, 1.0])
        scale(case["outline"], axis, stretch)
        scale(case["walls"], f"{axis}_1 {axis}_2", stretch)
    scale(case["walls"], "thickness", random.choice([1.0, 1.2, 1.5]))
    scale(case["storeys"], "height", random.uniform(0.9, 1.2))
    scale(case["storeys"], "g_k", random.uniform(0.9, 1.2))
    part, fields = random.choice(
        [
            ("wall_reinforcements", "A_s web_bars v_Rd"),
            ("wall_reinforcements", "v_Rd"),
            ("foundations", "sliding_resistance M_Rd"),
        ]
    )
    # Fewer bars than that are no wall that anyone builds.
    scale(case[part], fields, 1 - (0.6 if "A_s" in fields else 0.9) * severity)
    return case
