"""Facades from the drawing, against hand calculations."""

import math

import pytest

import nachweis
from nachweis.audit.rerun import varied
from nachweis.basics.problems import InputError
from nachweis.knowledge.editions import Library
from nachweis.templates.form import form_of
from support import case_file, outcome

BOX = {"S": (0, 0, 10, 0), "N": (0, 6, 10, 6), "W": (0, 0, 0, 6), "E": (10, 0, 10, 6)}
ROOF = {"pitch": "45 deg", "knee_wall": "0.5 m", "g_k": "1 kN/m^2"}


def wall(name, ends, **fields):
    placed = {end: f"{at} m" for end, at in zip(("x_1", "y_1", "x_2", "y_2"), ends, strict=True)}
    return {"name": name, "thickness": "0.4 m", "material": "M"} | placed | fields


def house(plan=BOX, span="y", storeys=("EG",), more=(), **parts):
    floor = {
        "height": "3 m",
        "g_k": "4 kN/m^2",
        "q_k": "0 kN/m^2",
        "psi_2": 0.3,
        "bearing": "0.2 m",
    }
    masonry = {"density": "20 kN/m^3", "f_xd": "4 N/mm^2", "bond": "D", "leaves": "single"}
    return {
        "standard": "sia-269-8",
        "site": {"zone": "Z2", "ground_class": "C"},
        "building": {"importance": "I"},
        "storeys": [{"name": name, "slab_span": span} | floor for name in storeys],
        "roof": "none",
        "materials": [{"name": "M"} | masonry, {"name": "R"} | masonry | {"bond": "B"}],
        "walls": [*(wall(*item) for item in plan.items()), *more],
    } | parts


def entries(case, field):
    values = outcome(case).case.values
    return {key[1]: value for key, value in values.items() if key[0] == field}


def test_a_two_way_slab_is_shared_at_45_degrees():
    depths = entries(house(span="two-way"), "floor_loads.depth")
    assert [depths["S/EG"], depths["W/EG"]] == pytest.approx([3 * 0.7, 3 / 2], rel=1e-3)


def test_the_walls_of_an_l_shaped_plan_carry_its_area_and_not_the_yard():
    corners = [(0, 0), (10, 0), (10, 4), (5, 4), (5, 8), (0, 8), (0, 0)]
    plan = {f"w{n}": (*corners[n], *corners[n + 1]) for n in range(6)}
    depths = entries(house(plan), "floor_loads.depth")
    carried = sum(depths[f"{name}/EG"] * math.dist(e[:2], e[2:]) for name, e in plan.items())
    assert carried == pytest.approx(60, rel=0.02)


@pytest.mark.parametrize(
    ("roof", "heights", "triangle", "eaves"),
    [
        ({"shape": "gable", "ridge": "x"}, [3.5, 3.5, 6.5, 6.5], 3, {"S": 3, "N": 3}),
        ({"shape": "shed", "high_side": "north"}, [3.5, 9.5, 9.5, 9.5], 6, {"S": 3, "N": 3}),
        ({"shape": "hip"}, [3.5] * 4, None, {"S": 2.1, "N": 2.1, "W": 1.5, "E": 1.5}),
        ({"shape": "flat", "parapet": "0.8 m"}, [3.8] * 4, None, {}),
        ({"shape": "gable", "ridge": "x", "light_walls": "yes"}, [3] * 4, None, {"S": 3, "N": 3}),
    ],
)
def test_the_roof_raises_and_loads_the_facades(roof, heights, triangle, eaves):
    values = outcome(house(roof=ROOF | roof)).case.values
    assert [values["out_of_plane_walls.height", name] for name in BOX] == pytest.approx(heights)
    assert values.get(("out_of_plane_walls.gable_height", "W")) == triangle
    found = {name: d for name in BOX if (d := values.get(("floor_loads.depth", f"{name}/+")))}
    assert found == pytest.approx(eaves, rel=1e-3)


def test_stacks_follow_the_geometry_and_take_their_worst_material():
    plan = {name: ends for name, ends in BOX.items() if name != "S"}
    more = [
        wall("low", BOX["S"], storeys=["EG"]),
        wall("left", (4, -0.05, 0, -0.05), storeys=["OG"], thickness="0.3 m", material="R"),
        wall("right", (4, 0, 10, 0), storeys=["OG"]),
        wall("on slab", (0, 3, 10, 3), storeys=["OG"]),
    ]
    values = outcome(house(plan, storeys=("EG", "OG"), more=more)).case.values
    assert set(values[("out_of_plane_walls",)]) == {*plan, "low+left", "low+right", "on slab"}
    assert [values["out_of_plane_walls.bond", w] for w in ("low+left", "low+right")] == ["B", "D"]
    assert values["wall_steps.offset", "low+left/OG"] == pytest.approx(0.05)
    assert values["floor_loads.side", "low+left/OG"] == -1
    assert values["out_of_plane_walls.base_level", "on slab"] == 3


def test_turning_the_walls_round_changes_no_factor():
    turned = {name: (*ends[2:], *ends[:2]) for name, ends in reversed(BOX.items())}
    roof = ROOF | {"shape": "gable", "ridge": "x", "thickness": "0.25 m"}
    one, other = (outcome(house(plan, roof=roof)).run for plan in (BOX, turned))
    for name in BOX:
        assert one["alpha_eff", name] == pytest.approx(other["alpha_eff", name])


def test_the_bundled_house_by_hand():
    run = outcome(case_file("swiss-house-from-plan")).run
    # The gable above the upper floor: a triangle of 4 m · tan 35° on a strip of 0.06 m · tan 35°.
    area = 0.042 + 2.801 / 2
    centre = (0.042**2 / 2 + 2.801 / 2 * (0.042 + 2.801 / 3)) / area
    alpha_0 = (0.25 - 16 * 0.25 * area / 2975) / 2 / centre
    trial = next(t for t in run["overturning_trials", "West", "worst"] if t["z_p"] == 5.8)
    assert trial["alpha"] == pytest.approx(alpha_0 * 9.81 * 1.5 / (1.45 * (1 + 1.5 * 5.8 / 8.643)))
    # The south facade: masonry less its openings, half of each span, and half of the roof.
    masonry = 16 * (0.5 * (3 - (2 * 1.68 + 2.3) / 11) + 0.38 * (2.8 - 2 * 1.68 / 11))
    loads = 2.6 * 4.5 / 2 + 1.8 * 4.56 / 2 + 8.12 / 2
    assert run["G_v_tot", "Süd"] == pytest.approx(masonry + loads, rel=1e-5)


def test_a_varied_drawing_is_stacked_again():
    tie = {"wall": "W", "level": "3 m", "F_h": "2 kN/m"}
    case = outcome(house(floor_loads=[tie])).case
    values = varied(case, {("storeys.height", "EG"): 3.5}).values
    assert values["out_of_plane_walls.height", "W"] == 3.5
    assert values[("floor_loads",)] == case.values[("floor_loads",)]
    assert case.rows("floor_loads") == ("1",)


@pytest.mark.parametrize(
    ("parts", "field"),
    [
        ({"roof": None}, "roof.shape"),
        ({"roof": {"shape": "gable", "ridge": "x", "pitch": "30 deg"}}, "roof.knee_wall"),
        ({"storeys": None}, "storeys"),
        ({"materials": [{"name": "M", "density": "2 t/m^3"}]}, r"materials\[M\].f_xd"),
        ({"building": {"importance": "I", "height": "30 m"}}, "building.height"),
        ({"out_of_plane_walls": [{"name": "S"}]}, r"out_of_plane_walls\[S\].name"),
        ({"openings": [{"wall": "W", "offset": "5 m", "width": "2 m"}]}, r"openings\[1\].offset"),
    ],
)
def test_a_drawing_that_lacks_or_repeats_something_is_refused(parts, field):
    with pytest.raises(InputError, match=field):
        outcome(house() | parts)


def test_the_form_offers_the_drawing_whole_or_not_at_all():
    library = Library()

    def offered(data):
        form = form_of(library.edition("sia-269-8"), library, data)
        return {entry.rule.name for part in form for entry in part.entries}

    drawing = {"roof.shape", "roof.pitch", "storeys.bearing", "openings.width", "walls.x_1"}
    assert drawing <= offered(house(roof={"shape": "none"}))
    assert not drawing & offered({})


@pytest.mark.thorough
def test_a_drawn_facade_can_be_given_a_measure():
    walls = [
        wall(name, ends, thickness="0.24 m" if name == "S" else "0.6 m")
        for name, ends in BOX.items()
    ]
    case = house(walls=walls, attest={"measures_disproportionate": "no"})
    case["site"] = {"zone": "Z3b", "ground_class": "D"}
    assert nachweis.check(case).verdict == "fail"
    assert "Wand S: Anker" in str(nachweis.remedy(case))


@pytest.mark.parametrize(("triangle", "verdict"), [(3, "pass"), (7, "pass"), (7.1, "open")])
def test_a_listed_gable_starts_above_the_ground_storey(triangle, verdict):
    gable = {"name": "G", "role": "secondary", "support": "free-top", "base_level": "0 m"}
    gable |= {"height": "9 m", "gable_height": f"{triangle} m", "thickness": "0.55 m"}
    gable |= {"unit_weight": "18 kN/m^3", "f_xd": "3 N/mm^2", "bond": "C", "leaves": "single"}
    case = {
        "standard": "sia-269-8",
        "site": {"zone": "Z1a", "ground_class": "A"},
        "building": {"importance": "I", "use": "office", "height": "9 m", "storey_count": 2},
        "out_of_plane_walls": [gable],
    }
    assert nachweis.check(case).verdict == verdict
