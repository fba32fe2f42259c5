"""The guides' houses with assumptions that their texts do not hold, and what the guides print."""

import csv
from pathlib import Path

from support import CASES, case_file, outcome


def _rectangle(left, low, right, high, opening=""):
    corners = ((left, low), (right, low), (right, high), (left, high))
    return [{"x": f"{x} m", "y": f"{y} m", "opening": opening} for x, y in corners]


# The apartment house's floor area falls short of its rectangle by this much, in m².
MISSING_AREA = 15.74 * 11.24 - 171.25
# ASSUMED, since the guide's drawing is not at hand: that area is a stairwell along the face of
# wall 20 that looks towards wall 21, from the wall's end to the inner face of the facade.
ASSUMED_STAIRWELL = (6.62, 7.19, 6.62 + MISSING_AREA / (11.0625 - 7.19), 11.0625)


def apartment_house_with(stairwell=ASSUMED_STAIRWELL):
    """Settings for `ks-apartment-house`."""
    return {"outline": _rectangle(0, 0, 15.74, 11.24) + _rectangle(*stairwell, "Treppe")}


def normal_forces(name, settings):
    """By wall of the ground floor: the force from the plan and the printed one, in kN."""
    with (CASES / name / "wall-forces.csv").open(encoding="utf-8") as file:
        printed = {row["wall"]: float(row["N_Ed [kN]"]) for row in csv.DictReader(file)}
    from_plan = {"storeys[*].slab_span": "two-way", "wall_forces": []}
    run = outcome(case_file(name), settings=from_plan | settings).run
    return {wall: (run["N_static", "EG", wall], force) for wall, force in printed.items()}


# b_m and l_FL of the Ziegel guide's Table 7.16, in m.
TABLE_7_16 = {
    "1": (1.14, 0.45), "3": (0.87, 0.45), "4": (0.58, 0.90), "5": (0.60, 0.90), "6": (0.41, 0.01),
    "7": (0.61, 0.63), "8": (0.74, 0.63), "9": (0.82, 1.00), "10": (0.99, 1.55), "11": (0.67, 1.55),
    "12": (0.73, 0.60), "13": (0.61, 0.60), "14": (0.38, 0.01), "16": (0.53, 0.55),
    "17": (0.47, 0.35), "18": (2.20, 0.92), "19": (1.26, 0.92), "20": (0.71, 0.68),
    "21": (1.61, 0.72),
}  # fmt: skip


def slab_widths():
    """b_m and l_FL from the plan. ASSUMED: wall 20 borders the stairwell, and the places of the
    piers 2 and 15. The outer walls bear two thirds of their thickness, as the guide says."""
    settings = {f"walls[{wall}].bearing_depth": "243.3 mm" for wall in range(1, 18)}
    for wall in range(18, 22):
        settings[f"walls[{wall}].exterior"] = "no"
        settings[f"walls[{wall}].beside_slab_opening"] = "yes" if wall == 20 else "no"
    run = outcome(case_file("ziegel-house-pushover"), settings=settings).run
    return {wall: (run["b_m", wall], run["l_FL", wall]) for wall in TABLE_7_16}


# Wall 7 in the Ziegel guide's Table 7.25, by storey, in kN. Its length is INFERRED from V_Rd in G3
# and its moments from N_Rd, so only V_Rd in G1 and G2 tests the rules.
WALL_7 = Path(__file__).with_name("ziegel-wall-7.yaml")
TABLE_7_25 = {
    "N_Rd": {"G1": 760.09, "G2": 972.25, "G3": 1230.38},
    "V_Rd": {"G1": 82.55, "G2": 97.44, "G3": 102.66},
    "N_Ed_mid": {"G1": 81.38, "G2": 55.75, "G3": 43.15},
    "N_Rd_mid": {"G1": 1048.14, "G2": 1002.39, "G3": 1063.66},
}


def wall_7():
    """The computed counterpart of `TABLE_7_25`."""
    run = outcome(WALL_7).run
    return {
        name: {storey: run[name, storey, "7", "Ex"] for storey in row}
        for name, row in TABLE_7_25.items()
    }
