"""The modal analysis agrees with the same model in OpenSees, which has its own eigensolver,
elements, diaphragms and response spectrum analysis. Only the modes are combined here."""

import numpy as np
import pytest

from support import outcome
from support.opensees import run_opensees
from support.opensees.departures import agrees_with
from support.wall_buildings import (
    ECCENTRIC,
    MODULI,
    SET_BACK,
    SYMMETRIC,
    analysed,
    case_of,
    floor,
    piers_of,
    wall,
)

# Unequal in x and y, so that each mode is unique and can be compared.
OBLONG = {
    "floors": [floor(150, 7, 5)] * 3,
    "walls": [*SYMMETRIC["walls"][:2], wall("y", 3, 0, 5), wall("y", 3, 14, 5)],
}
BUILDINGS = {"symmetric": OBLONG, "eccentric": ECCENTRIC, "set-back": SET_BACK}
# C_k = 90 000 / (0.25 · √36) = 60 000 kN/m³, times the sole's second moments.
BUILDINGS["rocking"] = ECCENTRIC | {"rocking": {"x": 60e3 * 700, "y": 60e3 * 400}}
GROUND = {"E_s_dyn": "90 N/mm^2", "area": "36 m^2", "I_x": "700 m^4", "I_y": "400 m^4"}
# DIN 4149, eq. (6) to (8), for zone 2, subsoil B-T and q = 1.5.
PERIODS = [0.0, 0.1, *np.linspace(0.3, 1.5, 601).tolist()]
SPECTRUM = [PERIODS, [0.6, 1.0, *(0.3 / period for period in PERIODS[2:])]]
TOLERANCE = 1e-4


def agrees(ours, theirs):
    """Relative to each value, down to a thousandth of the largest."""
    theirs = np.array(theirs)
    least = max(1e-3 * TOLERANCE * abs(theirs).max(), 1e-9)
    assert np.array(ours) == agrees_with(theirs, rel=TOLERANCE, abs=least)


@pytest.fixture(scope="module")
def both():
    runs = {
        name: analysed(building, settings={"ground": GROUND} if "rocking" in building else {}).run
        for name, building in BUILDINGS.items()
    }
    data = {
        name: BUILDINGS[name]
        | {"moduli": MODULI, "spectrum": SPECTRUM}
        | {"torques": {d: [run["M_1", s, d] for s in run["storeys",]] for d in "xy"}}
        for name, run in runs.items()
    }
    found = run_opensees("walls.py", data)
    return {name: (runs[name], found[name]) for name in BUILDINGS}


def combined(run, direction, periods, effects):
    """`effects` go by mode first. The correlation is in its form for unequal damping."""
    effects = np.array(effects)
    if run["mode_combination", direction] == "srss":
        return np.sqrt((effects**2).sum(axis=0))
    total, z = 0, 0.05
    for first, one in zip(periods, effects, strict=True):
        for second, other in zip(periods, effects, strict=True):
            r = first / second
            below = (1 - r * r) ** 2 + 4 * z * z * r * (1 + r * r) + 8 * z * z * r * r
            total += 8 * z * (z + r * z) * r**1.5 / below * one * other
    return np.sqrt(abs(total))


@pytest.mark.parametrize("name", BUILDINGS)
def test_periods_and_effective_masses(both, name):
    run, theirs = both[name]
    agrees([run["T_mode", mode] for mode in run["modes",]], theirs["periods"])
    for direction in "xy":
        masses = [run["m_eff", mode, direction] for mode in run["modes",]]
        agrees(masses, theirs[direction]["masses"])


def test_the_ground_matters_in_that_comparison(both):
    assert both["rocking"][1]["periods"][0] > 1.05 * both["eccentric"][1]["periods"][0]


@pytest.mark.parametrize("direction", "xy")
@pytest.mark.parametrize("name", BUILDINGS)
def test_wall_forces_at_foot_middle_and_head(both, name, direction):
    run, theirs = both[name]
    piers = [(storey, wall) for storey, wall, *_ in piers_of(BUILDINGS[name])]

    def forces(state):
        found = (state["piers"][f"{storey},{wall}"] for storey, wall in piers)
        return [[shear, foot, (foot + head) / 2, head] for shear, foot, head in found]

    modal = combined(run, direction, theirs["periods"], [*map(forces, theirs[direction]["modes"])])
    agrees([[run[f"{e}_modal", *pier, direction] for e in "VM"] for pier in piers], modal[:, :2])

    def ours(storey, wall):
        way = "along" if run["walls.direction", wall] == direction else "across"
        above = [run[f"M_{at}_from", storey, wall, direction] for at in ("mid", "head")]
        return [run[f"V_{way}", storey, wall], run[f"M_{way}", storey, wall], *above]

    twisted = abs(np.array(forces(theirs[direction]["twisted"])))
    agrees([ours(*pier) for pier in piers], modal + twisted)


@pytest.mark.parametrize("name", BUILDINGS)
def test_drifts_and_the_displacements_of_the_edges(both, name):
    run, theirs = both[name]
    floors = BUILDINGS[name]["floors"]

    def moved(state, level, x, y):
        if level < 0:
            return np.zeros(2)
        u, v, twist = state["floors"][level]
        return np.array(
            [u - twist * (y - floors[level]["y"]), v + twist * (x - floors[level]["x"])]
        )

    def peak(quake, effect):
        modal = combined(run, quake, theirs["periods"], [*map(effect, theirs[quake]["modes"])])
        return 1.5 * (modal + abs(effect(theirs[quake]["twisted"])))

    for level, own in enumerate(floors):
        centre, corners = (own["x"], own["y"]), [own["origin"], np.add(own["origin"], own["size"])]

        def drift(state, level=level, centre=centre):
            return moved(state, level, *centre) - moved(state, level - 1, *centre)

        def edges(state, level=level, corners=corners):
            return np.array([moved(state, level, *corner) for corner in corners])

        agrees([run["d_r", f"G{level}", d] for d in "xy"], np.diag([peak(d, drift) for d in "xy"]))
        largest = np.max([peak(quake, edges) for quake in "xy"], axis=(0, 1))
        agrees([run["d_s_max", f"G{level}", d] for d in "xy"], largest)


# A house as drawn: each wall's ends, and its openings as offset, width and storeys.
DRAWN = {
    "S": ((0, 0), (10, 0), [(4, 2, [1, 2])]),
    "bay": ((10, 0), (14, 3), []),
    "E": ((14, 3), (14, 10), [(3, 1, [0])]),
    "N": ((14, 10), (0, 10), [(4, 2, [0, 1, 2])]),
    "W": ((0, 10), (0, 0), []),
    "skew": ((3, 2), (6, 8), [(2.5, 1, [2])]),
}


def pier(towards, length, x, y, storeys):
    return wall("", length, x, y, storeys) | {"towards": towards}


# Its piers, cut by hand. S and the skew wall split upwards, and E bridges a door.
STEEP, DIAGONAL = (1 / 5**0.5, 2 / 5**0.5), 45**0.5
PIERS = [
    ("S", pier((1, 0), 10, 5, 0, [0])),
    ("S.1", pier((1, 0), 4, 2, 0, [1, 2])),
    ("S.2", pier((1, 0), 4, 8, 0, [1, 2])),
    ("E.1", pier((0, 1), 3, 14, 4.5, [0])),
    ("E.2", pier((0, 1), 3, 14, 8.5, [0])),
    ("E", pier((0, 1), 7, 14, 6.5, [1, 2])),
    ("skew", pier(STEEP, DIAGONAL, 4.5, 5, [0, 1])),
    ("skew.1", pier(STEEP, 2.5, 3 + 1.25 * STEEP[0], 2 + 1.25 * STEEP[1], [2])),
    ("skew.2", pier(STEEP, DIAGONAL - 3.5, 4.5 + 1.75 * STEEP[0], 5 + 1.75 * STEEP[1], [2])),
    ("bay", pier((0.8, 0.6), 5, 12, 1.5, [0, 1, 2])),
    ("N.1", pier((1, 0), 4, 12, 10, [0, 1, 2])),
    ("N.2", pier((1, 0), 8, 4, 10, [0, 1, 2])),
    ("W", pier((0, 1), 10, 0, 5, [0, 1, 2])),
]
STACKED = [(1, 0), (2, 0), (5, 3), (5, 4), (7, 6), (8, 6)]


@pytest.fixture(scope="module")
def drawn():
    case = case_of({"floors": ECCENTRIC["floors"], "walls": []})
    del case["wall_forces"]
    case["walls"] = [
        {"name": name, "thickness": "240 mm", "material": "masonry"}
        | {
            f"{axis}_{n}": f"{end[at]} m"
            for n, end in enumerate(ends, 1)
            for at, axis in enumerate("xy")
        }
        for name, (*ends, _) in DRAWN.items()
    ]
    case["openings"] = [
        {"wall": name, "offset": f"{offset} m", "width": f"{width} m", "sill": "0 m"}
        | {"height": "2.1 m", "storeys": [f"G{at}" for at in storeys]}
        for name, (*_, openings) in DRAWN.items()
        for offset, width, storeys in openings
    ]
    result = outcome(case)
    run = result.run
    building = {
        "floors": ECCENTRIC["floors"],
        "walls": [own for _, own in PIERS],
        "stacked": STACKED,
    }
    building |= {"moduli": MODULI, "spectrum": SPECTRUM}
    building["torques"] = {d: [run["M_1", s, d] for s in run["storeys",]] for d in "xy"}
    return result, run_opensees("walls.py", {"drawn": building})["drawn"]


def test_periods_of_a_house_with_skew_and_split_walls(drawn):
    run, theirs = drawn[0].run, drawn[1]
    agrees([run["T_mode", mode] for mode in run["modes",]], theirs["periods"])


@pytest.mark.parametrize("direction", "xy")
def test_pier_forces_of_a_house_with_skew_and_split_walls(drawn, direction):
    result, theirs = drawn
    piers = [(f"G{at}", n, name) for n, (name, own) in enumerate(PIERS) for at in own["storeys"]]

    def forces(state):
        return [state["piers"][f"{storey},W{number}"][:2] for storey, number, _ in piers]

    def ours(cause):
        return [
            [result.run[result.key(f"{e}_{cause}[{storey},{name},{direction}]")] for e in "VM"]
            for storey, _, name in piers
        ]

    modes = [*map(forces, theirs[direction]["modes"])]
    agrees(ours("modal"), combined(result.run, direction, theirs["periods"], modes))
    agrees(ours("accidental"), abs(np.array(forces(theirs[direction]["twisted"]))))
