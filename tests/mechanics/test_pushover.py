"""Capacity curves in closed form, their invariants, OpenSees, and the rules around them."""

import csv
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import nachweis
from nachweis.documents.figures import figures_of
from nachweis.documents.selection import Selection
from nachweis.mechanics import pushover, yielding
from nachweis.mechanics.procedure import NoResult
from support import case_file, outcome
from support.pushovers import assert_opensees_agrees

HOUSE = case_file("ziegel-detached-house")
PUSHED_HOUSE = case_file("ziegel-house-pushover")
# The guide places neither wall 2 nor wall 15, which carry the slab too.
PLACED = {
    "walls[2].x": "0.18 m",
    "walls[2].y": "7.15 m",
    "walls[15].x": "4.05 m",
    "walls[15].y": "0.98 m",
}
PUSHED = PLACED | {"analysis.method": "pushover", "storeys[*].slab_span": "two-way"}

ANGLE = {"x": 0.0, "y": math.pi / 2}
IN_X = ANGLE["x"], ANGLE["y"]


def floor(name="1", share=1.0, arm=0.0, across=0.0, x=5.0, y=5.0):
    return {"name": name, "x": x, "y": y, "share": share, "arm": arm} | {
        "F_across": across,
        "M_across": 0.0,
    }


def wall(name, direction, x, y, k=1e4, V_u=50.0, d_u=0.02, storey="1"):
    place = {"storey": storey, "name": name, "angle": ANGLE[direction], "x": x, "y": y}
    return place | {"k": k, "V_u": V_u, "d_u": d_u}


def cross_walls(storey="1", k=1e5):
    return [wall(f"y{x}", "y", x, 5, k, 1e4, 1, storey) for x in (0, 10)]


def corners(curve):
    return np.array([(point["d"], point["F"]) for point in curve["points"]])


def test_walls_side_by_side_add_up_and_the_curve_ends_below_the_residual():
    walls = [
        wall("a", "x", 1, 5, 2e4, 15, 0.004),
        wall("b", "x", 5, 5, 1e4, 60, 0.010),
        wall("c", "x", 9, 5, 5e3, 40, 0.030),
    ]
    curve = pushover.curve(*IN_X, [floor()], walls + cross_walls(), 0.8)
    # At 4 mm 15 of 75 kN are lost, which leaves exactly 80 %, so the curve goes on.
    by_hand = [(0, 0), (0.75, 26.25), (4, 75), (4, 60), (6, 90), (8, 100), (10, 100), (10, 40)]
    walls[0]["V_u"] = 15.01
    assert pushover.curve(*IN_X, [floor()], walls + cross_walls(), 0.8)["d_u"] == pytest.approx(
        0.004
    )
    assert corners(curve) * (1000, 1) == pytest.approx(np.array(by_hand), rel=1e-5)
    order = [(event["wall"], event["fails"]) for event in curve["events"]]
    assert order == [("a", False), ("a", True), ("b", False), ("c", False), ("b", True)]
    landmarks = [curve[name] for name in ("F_1", "F_max", "d_1", "d_m", "d_u")]
    assert landmarks == pytest.approx([26.25, 100, 0.00075, 0.008, 0.010], rel=1e-5)
    for d, F, E in ((0.005, 75, 0.241875), (0.008, 100, 0.514375)):
        assert pushover.work_until(curve["points"], d) == pytest.approx({"F": F, "E": E}, rel=1e-5)


@pytest.mark.parametrize(
    ("upper", "storey", "peak", "capacity"),
    [(50, "2", 50 / 0.6, 0.01 + 50 / 0.6e5), (70, "1", 100, 0.0106)],
)
def test_either_storey_can_fail_first_while_the_other_stays_elastic(upper, storey, peak, capacity):
    walls = [wall("a", "x", 5, 5, 1e5, 100, 0.01), wall("a", "x", 5, 5, 1e5, upper, 0.01, "2")]
    floors = [floor("1", 0.4), floor("2", 0.6)]
    curve = pushover.curve(*IN_X, floors, walls + cross_walls("1") + cross_walls("2"), 0.8)
    assert (curve["F_max"], curve["d_u"]) == pytest.approx((peak, capacity), rel=1e-5)
    assert {event["storey"] for event in curve["events"]} == {storey}


def test_torsion_loads_the_far_wall_first():
    """k_T = 4 · 10⁴ · 25, so a wall takes 1/2 + 1 · 5 · 10⁴/10⁶ = 0.55 of the force."""
    walls = [wall("s", "x", 5, 0), wall("n", "x", 5, 10), *cross_walls(k=1e4)]
    curve = pushover.curve(*IN_X, [floor(arm=1.0)], walls, 0.8)
    assert (curve["events"][0]["wall"], curve["F_1"]) == ("s", pytest.approx(50 / 0.55))
    # At the peak the cross walls carry all 100 kNm, a twist of 2 · 10⁻⁴.
    assert (curve["F_max"], curve["d_u"]) == pytest.approx((100, 0.02 - 5 * 2e-4), rel=1e-5)


def test_a_wall_that_fails_before_it_yields_is_brittle():
    curve = pushover.curve(*IN_X, [floor()], [wall("a", "x", 5, 5, d_u=0.002), *cross_walls()], 0.8)
    assert (curve["F_1"], curve["F_max"], curve["d_u"]) == pytest.approx((20, 20, 0.002))


def test_the_curve_ends_when_the_twist_has_failed_the_cross_walls():
    """The walls along could go on to 20 mm, but nothing is left to carry the force across."""
    along = [wall("s", "x", 5, 0), wall("n", "x", 5, 10)]
    across = [wall("a", "y", 5, 5, d_u=0.002), wall("b", "y", 55, 5, k=1e3, d_u=0.002)]
    floors = [floor(arm=-1.0, across=19.5)]
    curve = pushover.curve(*IN_X, floors, along + across, 0.8)
    failed = [event for event in curve["events"] if event["fails"]]
    assert {event["wall"] for event in failed} == {"a", "b"}
    assert curve["d_u"] == pytest.approx(failed[-1]["d"])
    assert curve["d_u"] < 0.005
    assert curve["points"][-1]["F"] == 0


@pytest.mark.parametrize(("d", "expected"), [(1, 0.5), (3, 1), (5, 2), (9, 4)])
def test_the_sway_is_the_largest_so_far_without_the_final_collapse(d, expected):
    sways = [{"d": d, "sway": s} for d, s in ((0, 0), (2, 1), (4, 0), (6, 4), (6, 99))]
    assert pushover.sway_until(sways, d)["sway"] == pytest.approx(expected, rel=1e-4)


def test_two_equal_storeys_sway_in_the_golden_ratio():
    storeys = [{"name": name, "mass": 7.0, "stiffness": 3.0} for name in "ab"]
    assert pushover.first_mode(storeys)["shape"] == pytest.approx({"a": (5**0.5 - 1) / 2, "b": 1})


@pytest.mark.parametrize(
    ("walls", "across", "reason"),
    [
        ([wall("a", "x", 5, 0), wall("b", "x", 5, 9)], 0, "mechanism"),
        ([wall("a", "x", 5, 0), wall("b", "x", 8, 0), wall("c", "y", 0, 5)], 0, "mechanism"),
        ([wall("a", "x", 5, 0, V_u=0), *cross_walls()], 0, "mechanism"),
        ([wall("a", "x", 5, 0), *cross_walls()], 3e4, "across"),
    ],
)
def test_a_building_that_cannot_stand_has_no_curve(walls, across, reason):
    with pytest.raises(NoResult, match=reason):
        pushover.curve(*IN_X, [floor(across=across)], walls, 0.8)


@pytest.mark.parametrize(("plateau", "expected"), [(0.5, 0.001), (2.0, 1 / (2 * math.pi) ** 2)])
def test_the_performance_point_lies_on_curve_and_spectrum(plateau, expected):
    """Past the yield at 1 m/s², the spectrum has to fall to that level, as it does at T = 1 s."""
    points = [{"d": 0, "F": 0}, {"d": 0.0024, "F": 120}, {"d": 0.01, "F": 120}, {"d": 0.01, "F": 0}]
    spectrum = [{"T": T, "S": plateau * min(1, 0.5 / T)} for T in (1e-9, 0.5, 1, 2)]
    assert pushover.performance_point(points, 1.2, 100, spectrum)["d"] == pytest.approx(expected)


@st.composite
def buildings(draw):
    """A seed gives numbers without ties, at which the order of events would be arbitrary."""
    between = np.random.default_rng(draw(st.integers(0, 10**6))).uniform
    count = draw(st.integers(1, 3))
    floors = [
        floor(
            str(n),
            2 * n / (count * (count + 1)),
            between(-0.3, 0.3),
            between(-5, 5),
            *between(4, 6, 2),
        )
        for n in range(1, count + 1)
    ]
    walls = [
        wall(
            f"{d}{at}",
            d,
            *(at + between(0, 2, 2)),
            between(5e3, 8e4),
            between(10, 90),
            between(0.005, 0.03),
            f["name"],
        )
        for f in floors
        for d in "xy"
        for at in (0, 2, 4, 6, 8)
    ]
    return floors, walls


@settings(max_examples=25)
@given(buildings())
def test_a_shifted_or_mirrored_plan_has_the_same_curve(building):
    floors, walls = building
    curve = corners(pushover.curve(*IN_X, floors, walls, 0.8))
    shifted = (
        [row | {"x": row["x"] + 731, "y": row["y"] - 55} for row in rows] for rows in building
    )
    assert corners(pushover.curve(*IN_X, *shifted, 0.8)) == pytest.approx(curve, rel=1e-4, abs=1e-5)
    # Mirrored in x, the push and its torque change their sign.
    floors = [f | {"x": -f["x"], "share": -f["share"], "arm": -f["arm"]} for f in floors]
    mirrored = pushover.curve(*IN_X, floors, [w | {"x": -w["x"]} for w in walls], 0.8)
    assert corners(mirrored) == pytest.approx(curve, rel=1e-4, abs=1e-5)


@settings(max_examples=25)
@given(buildings())
def test_each_storey_is_in_equilibrium_at_each_event(building):
    floors, walls = building
    springs = pushover._springs(floors, walls)
    load = pushover._storey_loads(floors, 0.0, [(f["share"], f["arm"]) for f in floors])
    control, peak = np.tile([1.0, 0, floors[0]["y"] - floors[-1]["y"]], len(floors)), 0
    for _ in springs.push(load, control):
        if springs.factor < 0.8 * (peak := max(peak, springs.factor)):
            break
        for at, storey in enumerate(floors):
            forces = [
                (w, V)
                for w, V in zip(walls, springs.forces, strict=True)
                if w["storey"] == storey["name"]
            ]
            inner = sum(
                V * np.array([1, 0, -w["y"]] if w["angle"] == 0 else [0, 1, w["x"]])
                for w, V in forces
            )
            outer = sum(
                np.array([f["share"], 0, f["arm"] - f["share"] * f["y"]]) for f in floors[at:]
            )
            assert inner == pytest.approx(springs.factor * outer, abs=1e-4 * peak)
        assert all(abs(springs.forces) <= springs.strength * (1 + 1e-4))
    assert peak > 0


@pytest.mark.parametrize(("direction", "push"), [("x", "P1"), ("y", "P1"), ("y", "P6")])
def test_the_curve_of_the_house_agrees_with_opensees(direction, push):
    assert_opensees_agrees(outcome(HOUSE, settings=PUSHED), direction, push)


@pytest.mark.parametrize("scale", [0.2, 1, 4])
def test_a_wall_at_its_strength_just_meets_its_linear_checks(scale):
    """The closed forms of the pushover against the checks that they were solved from."""
    doubts = ["normal_forces_reach_weight", "normal_forces_within_weight"]
    doubts += ["wall_force_within_reach", "psi_within_restraint", "psi_grows_downwards"]
    doubts += ["partial_bearing_suffices"]
    stated = {"analysis.frame_action": "yes"} | {f"accept.{name}": "made up" for name in doubts}
    with HOUSE.with_name("wall-forces.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["psi"]]
    for at, row in enumerate(rows):
        stated[f"wall_forces[EG,{row['wall']}].N_Ed"] = (
            f"{float(row['N_Ed [kN]']) * scale + 20:.2f} kN"
        )
        stated[f"wall_forces[EG,{row['wall']}].psi"] = 0.3 + 0.11 * (at * 7 % 19)
    pushed = outcome(HOUSE, settings=stated | {"analysis.method": "pushover"}).run
    strengths = {f"V_Ed[EG,{r['wall']}]": f"{pushed['V_u', 'EG', r['wall']]:.9f} kN" for r in rows}
    checks = nachweis.check(HOUSE, set=stated | strengths).to_json()["checks"]
    for row in rows:
        own = (c for a, c in checks.items() if a.endswith(f"[EG,{row['wall']}]"))
        assert max(c.get("utilisation") or 0 for c in own) == pytest.approx(1, rel=1e-6), row


def test_a_storey_without_normal_forces_is_never_taken_as_safe():
    checks = nachweis.check(HOUSE, set={"analysis.method": "pushover"}).to_json()["checks"]
    assert checks["pushover_displacement[x]"]["verdict"] == "open"
    assert "wall_forces[OG,8].N_Ed" in checks["pushover_displacement[x]"]["needs"]


def test_the_house_passes_until_the_action_is_too_strong():
    verdicts = [
        nachweis.check(PUSHED_HOUSE, set={"site.S_apR": f"{S} m/s^2"}).verdict
        for S in (1.15, 1.5, 3, 9)
    ]
    assert verdicts[:3] == ["pass", "pass", "fail"]
    assert verdicts[3] != "pass"


def test_stated_forces_need_no_place_for_the_walls_that_do_not_brace():
    stated = {f"wall_forces[OG,{n}].N_Ed": "30 kN" for n in range(1, 22) if n not in (2, 15)}
    stated["accept.force_grows_downwards"] = "made up"
    checks = nachweis.check(HOUSE, set=stated | {"analysis.method": "pushover"}).to_json()["checks"]
    assert all(checks[f"pushover_displacement[{d}]"]["utilisation"] > 0 for d in "xy")


def test_a_run_that_does_not_converge_is_open_with_the_reason(monkeypatch):
    monkeypatch.setattr(yielding, "_EVENTS_PER_WALL", 0)
    result = outcome(HOUSE, settings=PUSHED | {"accept.rectangle_fits_floor": "no outline printed"})
    key = result.key("pushover_displacement[x]")
    assert (result.verdict, result.verdict_of(key)) == ("open", "open")
    assert ["converge" in reason.en for reason in result.reasons(key)] == [True]


@pytest.mark.parametrize(
    "change",
    [{}, {"analysis.method": "lateral-force", "analysis.overstrength_from_pushover": "yes"}],
)
def test_the_report_draws_both_curves_with_the_order_of_failure(change):
    figures = figures_of(Selection(outcome(HOUSE, settings=PUSHED | change), "en"))
    curves = [figure for figure in figures if figure.caption.startswith("Capacity curve")]
    assert len(curves) == 2
    for figure in curves:
        assert ("performance point" in figure.svg) == (not change)
        assert any(row[3].startswith("fails") for row in figure.table.rows)


@pytest.mark.parametrize("method", ["pushover", "lateral-force"])
def test_the_report_holds_the_slab_forces_of_walls_with_a_stated_psi(method):
    selection = Selection(outcome(PUSHED_HOUSE, settings={"analysis.method": method}), "en")
    figures_of(selection)
    assert all((name, "EG", "8") in selection.nodes for name in ("Delta_M", "V_punch"))
