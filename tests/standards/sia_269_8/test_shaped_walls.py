"""Steps, gables and eccentric floors against thin slices that are turned both ways."""

import cmath
import random
from itertools import product

import pytest

from support import outcome

WEIGHT, STRENGTH, SLICE = 18.0, 6000.0, 0.005


def random_wall(seed):
    """In kN and m. Sections are (level, thickness, offset) and floors (level, G_v, G_h, μ, e)."""
    draw = random.Random(seed)
    sections = [
        (0, 0.5, 0),
        (3, 0.4, draw.choice([0.05, 0, -0.05])),
        (6, 0.25, draw.choice([0.1, 0])),
    ]
    floors = [
        (
            z,
            draw.randint(0, 25),
            draw.randint(0, 30),
            draw.choice([0, 0.1]),
            draw.uniform(-0.1, 0.1),
        )
        for z in (3, 6)
    ]
    return {"sections": sections, "floors": floors, "gable": draw.choice([0, 2, 3]), "height": 9}


def case_of(wall, **fields):
    row = {
        "name": "w",
        "role": "load-bearing",
        "support": "free-top",
        "base_level": "0 m",
        "height": f"{wall['height']} m",
        "gable_height": f"{wall['gable']} m" if wall["gable"] else None,
        "thickness": f"{wall['sections'][0][1]} m",
        "unit_weight": f"{wall.get('weight', WEIGHT)} kN/m^3",
        "f_xd": f"{STRENGTH} kPa",
        "bond": "D",
        "leaves": "single",
    }
    return {
        "standard": "sia-269-8",
        "site": {"zone": "Z2", "ground_class": "C"},
        "building": {"importance": "I", "height": "9 m", "storey_count": 3},
        "out_of_plane_walls": [row | fields],
        "wall_steps": [
            {"wall": "w", "level": f"{z} m", "thickness": f"{t} m", "offset": f"{x} m"}
            for z, t, x in wall["sections"][1:]
        ],
        "floor_loads": [
            {"wall": "w", "level": f"{z} m", "G_v": f"{v} kN/m", "G_h": f"{h} kN/m"}
            | {"friction": mu, "eccentricity": f"{e:.9f} m"}
            for z, v, h, mu, e in wall["floors"]
        ],
    }


def section_at(wall, z):
    return max(section for section in wall["sections"] if section[0] <= max(z, 0))


def width_at(wall, z):
    return min((wall["height"] - z) / wall["gable"], 1) if wall["gable"] else 1


def uplift_factor(wall, pivot, hinge, way):
    """Points are x + iz. The lower body turns a little, and the upper one keeps its top still."""
    top, points = wall["height"], []
    for n in range(round(top / SLICE)):
        _, t, x = section_at(wall, z := (n + 0.5) * SLICE)
        weight = WEIGHT * t * width_at(wall, z) * SLICE
        points.append((complex(way * x, z), weight, weight, 0))
    for z, G_v, G_h, mu, e in wall["floors"]:
        points.append((complex(way * (section_at(wall, z - 1e-6)[2] + e), z), G_v, G_h, mu * G_v))

    def joint(z, side):
        near = [section_at(wall, z + step) for step in (-1e-6, 1e-6)]
        force = sum(G_v for at, G_v, _, _ in points if at.imag > z)
        zone = force / (0.85 * STRENGTH * max(width_at(wall, z), 0.1))
        return complex(side * (min(side * way * x + t / 2 for _, t, x in near) - zone / 2), z)

    angle, foot = 1e-7, joint(pivot, 1)

    def moved(at):
        if at.imag <= hinge:
            return foot + (at - foot) * cmath.exp(-1j * angle)
        knee = joint_above
        return moved(knee) + (at - knee) * cmath.exp(1j * angle * (hinge - pivot) / (top - hinge))

    joint_above = joint(hinge, -1)
    shifts = [(moved(at) - at, *forces) for at, *forces in points if at.imag > pivot]
    resisting = sum(G_v * d.imag + F_h * d.real for d, G_v, _, F_h in shifts)
    return resisting / sum(G_h * d.real for d, _, G_h, _ in shifts)


@pytest.mark.parametrize(("seed", "level"), list(enumerate([0, 3, 6, 7, 1.5, 3, 4.5, 6, 7.5])))
def test_the_uplift_factor_is_that_of_the_worse_direction(seed, level):
    wall, is_held = random_wall(seed), seed > 3
    support = "held-top" if is_held else "free-top"
    run = outcome(case_of(wall, support=support, hinge_level=f"{level} m")).run
    mechanism = (0, level) if is_held else (level, wall["height"])
    expected = min(uplift_factor(wall, *mechanism, way) for way in (1, -1))
    assert run["alpha_0", "w", "base"] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(("support", "pieces"), [("free-top", 1), ("held-top", 3)])
def test_a_step_that_changes_nothing_gives_the_guide_s_formulas(support, pieces):
    wall = {"sections": [(0, 0.4, 0)], "floors": [(3, 9, 12, 0.1, 0), (6, 5, 8, 0.1, 0)]}
    wall |= {"gable": 0, "height": 7}
    stepped = wall | {"sections": [(0, 0.4, 0), (3, 0.4, 0)]}
    plain, shaped = (
        outcome(case_of(w, support=support, pieces=pieces)).run for w in (wall, stepped)
    )
    assert (plain["is_plain", "w"], shaped["is_plain", "w"]) == (True, False)
    for name, mechanism in product(("alpha", "d_k0", "Gamma", "e_star"), ("base", "worst")):
        assert shaped[name, "w", mechanism] == pytest.approx(plain[name, "w", mechanism], rel=1e-4)


def test_a_range_equals_separate_cases_at_its_ends():
    """The governing mechanism differs between the ends, so each needs a search of its own."""

    def wall(weight=1, G_v=1, G_h=1):
        floors = [(3, 6 * G_v, 40 * G_h, 0.1, 0), (6, 4 * G_v, 5 * G_h, 0.1, 0)]
        shape = {"sections": [(0, 0.6, 0), (3, 0.4, 0)], "gable": 0, "height": 7}
        return shape | {"floors": floors, "weight": WEIGHT * weight}

    ends = {"unit_weight": (0.9, 1.1), "G_v": (0.5, 1.5), "G_h": (0.2, 3)}
    ranges = [
        {"wall": "w", "quantity": name, "low": f"{100 * low} %", "high": f"{100 * high} %"}
        for name, (low, high) in ends.items()
    ]
    runs = [outcome(case_of(wall(*shares), bond="A")).run for shares in product(*ends.values())]
    ranged = outcome(case_of(wall(), bond="A") | {"ranges": ranges}).run
    factors = [run["alpha_eff", "w"] for run in runs]
    assert len({run["z_p", "w", "worst"] for run in runs}) > 1
    assert ranged["alpha_eff", "w"] == pytest.approx(min(factors))
    assert ranged["alpha_eff_high", "w"] == pytest.approx(max(factors))
