"""Plane frames in closed form, in equilibrium, against OpenSees and against the guides."""

import csv
import math
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import nachweis
from nachweis.documents.figures import figures_of
from nachweis.documents.selection import Selection
from nachweis.mechanics import frame
from nachweis.mechanics.procedure import NoResult
from support import case_file, outcome
from support.opensees import run_opensees
from support.opensees.departures import agrees_with

APARTMENTS = case_file("ks-apartment-house")
OFFSET_AXES = Path(__file__).parent / "frames-depend-on-row-order.yaml"
COUPLED = {
    "analysis.frame_action": "yes",
    "analysis.strip_width": "1 m",
    "storeys[*].slab_thickness": "18 cm",
    "storeys[*].slab_E": "30000 N/mm^2",
    "storeys[*].slab_span": "two-way",
}
ONE = [{"name": "0", "height": 3, "mass": 10}]


def wall(storey, name, at, EI=1e4, EA=1e14, V=10.0, on=None):
    on = on or [{"wall": name, "share": 1.0, "at": at}]
    sizes = {"at": at, "EI": EI, "EA": EA, "V": V, "M": 0.0}
    return {"storey": storey, "name": name, "on": on if storey != "0" else [], **sizes}


def strip(storey, start, end, hinge, stiffness, limit=1e9):
    ends = {"storey": storey, "start": start, "end": end}
    return ends | {"hinge": hinge, "stiffness": stiffness, "limit": limit}


def portal(ratio, limit=1e9):
    beam = strip("0", "a", "b", 2, 12 * (ratio * 1e4 / 3) / 4**2, limit)
    return ONE, [wall("0", "a", 0), wall("0", "b", 4)], [beam]


def model_of(run, axis):
    return run.evaluate(run.edition.rules["frame_forces"].branches[0].then, {"frame": axis})


@pytest.mark.parametrize("ratio", [0, 0.1, 1, 1e5])
def test_a_portal_frame_in_closed_form(ratio):
    """With k the beam's stiffness over a column's, the foot takes V·h·(3k + 1)/(6k + 1)."""
    found, head = frame.forces(*portal(ratio)), 30 * 3 * ratio / (6 * ratio + 1)
    expected = {"V": 10, "M_foot": 30 - head, "M_head": -head, "N": -head / 2, "V_strip": -head / 2}
    assert {name: found[name]["0", "a"] for name in expected} == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("ratio", [0, 0.1, 1])
def test_the_period_of_a_portal_frame(ratio):
    """A column's 3 EI/h³ grows to 12 EI/h³ · (6k + 1)/(6k + 4)."""
    stiffer = 4 * (6 * ratio + 1) / (6 * ratio + 4)
    assert frame.period_ratio(*portal(ratio)) == pytest.approx(1 / math.sqrt(stiffer))


@pytest.mark.parametrize(("limit", "shear"), [(2, 2), (45 / 7, 45 / 7), (7, 45 / 7)])
def test_a_strip_takes_no_more_than_its_limit(limit, shear):
    assert frame.forces(*portal(1, limit))["M_foot"]["0", "b"] == pytest.approx(30 - 2 * shear)


def test_a_wall_on_a_slab_has_no_frame():
    storeys = [{"name": name, "height": 3} for name in "01"]
    with pytest.raises(NoResult, match="Wall b stands on no wall"):
        frame.forces(storeys, [wall("0", "a", 0), wall("1", "b", 5) | {"on": []}], [])


@st.composite
def frames(draw):
    """Piers that shift from storey to storey, some of them standing on two."""
    dice = np.random.default_rng(draw(st.integers(0, 10**6)))
    between = dice.uniform
    storeys = [{"name": str(n), "height": between(2.4, 4)} for n in range(4)]
    reach = draw(st.lists(st.integers(1, 4), min_size=1, max_size=5))
    stations, walls = np.cumsum(between(2, 6, len(reach))).tolist(), []
    for n, at in ((n, at) for n in range(4) for at, top in enumerate(reach) if n < top):
        lower = [k for k in (at, at + 1)[: dice.integers(1, 3)] if [*reach, 0][k] >= n > 0]
        on = [{"wall": f"w{k}", "share": 1 / len(lower), "at": stations[k]} for k in lower]
        sizes = between(1e4, 3e6), between(1e6, 5e6), between(1, 90)
        walls.append(wall(str(n), f"w{at}", stations[at] + between(-0.5, 0.5), *sizes, on))
    strips = [
        strip(a["storey"], a["name"], b["name"], a["at"] + 0.5, between(0, 5e4), between(0, 30))
        for a, b in pairwise(walls)
        if a["storey"] == b["storey"]
    ]
    return storeys, walls, strips


@settings(max_examples=40, deadline=None)
@given(frames())
def test_each_storey_balances_shear_and_overturning(model):
    storeys, walls, strips = model
    found, overturning = frame.forces(*model), 0
    for storey in reversed(storeys):
        own = {(w["storey"], w["name"]): w for w in walls if w["storey"] == storey["name"]}
        shear = sum(w["V"] for w in own.values())
        overturning += shear * storey["height"]
        resisted = sum(found["M_foot"][key] + found["N"][key] * w["at"] for key, w in own.items())
        totals = [sum(found[name][key] for key in own) for name in ("V", "N")]
        assert [*totals, resisted] == pytest.approx([shear, 0, overturning], abs=1e-6)
    assert all(abs(found["V_strip"][s["storey"], s["start"]]) <= s["limit"] + 1e-9 for s in strips)


@settings(max_examples=40, deadline=None)
@given(frames())
def test_a_mirrored_frame_differs_only_in_the_sign_of_its_normal_forces(model):
    storeys, walls, strips = model
    found = frame.forces(*model)
    walls = [
        w | {"at": -w["at"], "on": [one | {"at": -one["at"]} for one in w["on"]]} for w in walls
    ]
    strips = [s | {"start": s["end"], "end": s["start"], "hinge": -s["hinge"]} for s in strips]
    mirrored = frame.forces(storeys, walls[::-1], strips[::-1])
    for name, sign in (("V", 1), ("M_foot", 1), ("M_head", 1), ("N", -1)):
        assert {k: sign * v for k, v in mirrored[name].items()} == pytest.approx(
            found[name], abs=1e-5
        )


@pytest.mark.parametrize(
    ("case", "entries", "member"),
    [(APARTMENTS, COUPLED, "1"), (APARTMENTS, COUPLED, "22"), (OFFSET_AXES, {}, "Sc")],
)
def test_a_frame_agrees_with_opensees(case, entries, member):
    """There the strips are beams on rigid arms, and the load grows in steps."""
    run = outcome(case, settings=entries).run
    axis = run["frame_of", member]
    model, ours = model_of(run, axis), run["frame_forces", axis]
    walls = [w | {"length": run["walls.length", w["name"]]} for w in model["walls"]]
    face = {w["name"]: (w["at"], w["length"] / 2) for w in walls}

    def bending(s):
        if s["end"]:
            return run["EI_strip", s["storey"], s["start"]]
        at, half = face[s["start"]]
        return s["stiffness"] * (abs(s["hinge"] - at) - half) ** 3 / 3

    strips = [s | {"EI": bending(s)} for s in model["strips"]]
    theirs = run_opensees("frames.py", model | {"walls": walls, "strips": strips})
    assert len(walls) >= 6
    for w, (shear, normal, foot, _, _, head) in zip(walls, theirs["walls"], strict=True):
        found = [ours[name][w["storey"], w["name"]] for name in ("V", "N", "M_foot", "M_head")]
        assert found == agrees_with([-shear, normal, foot, -head], rel=2e-3, abs=0.02)
    shears = [forces[4] for forces in theirs["strips"]]
    assert [s["V"] for s in ours["strips"]] == agrees_with(shears, rel=2e-3, abs=0.02)


def test_on_centre_lines_the_frame_gives_tafel_16():
    """The guide's strips are uncracked, 1 m wide and without a limit, and span between centres."""
    run = outcome(APARTMENTS, settings=COUPLED).run
    model = model_of(run, "1")
    at, bending = {w["name"]: w["at"] for w in model["walls"]}, 3e7 * 0.18**3 / 12
    strips = [
        strip(storey, a, b, (at[a] + at[b]) / 2, 12 * bending / (at[b] - at[a]) ** 3)
        for storey in ("EG", "OG")
        for a, b in pairwise("12345")
    ]
    found = frame.forces(model["storeys"], model["walls"], strips)
    ours = {}
    for name in at:
        place = "EG", name
        ours[f"M_Ed[EG,{name}]"] = found["M_foot"][place]
        ours[f"N_Ed[EG,{name}]"] = run["N_static", *place] - abs(found["N"][place])
        ours[f"V_Ed[EG,{name}]"] = max(found["V"][place], run["V_free", *place])
    with (Path(APARTMENTS).parent / "printed-frame.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            tolerance = float(row["tolerance_percent"]) / 100
            assert ours[row["address"]] == pytest.approx(float(row["printed"]), rel=tolerance)


def test_without_strips_the_frames_are_the_cantilevers():
    free = nachweis.check(APARTMENTS, set={"storeys[*].slab_span": "two-way"})
    loose = nachweis.check(APARTMENTS, set=COUPLED | {"analysis.strip_width": "0.000001 m"})
    for address in ("V_Ed[EG,1]", "M_Ed[EG,1]", "M_Ed[EG,3]", "N_Ed[EG,2]", "M_Ed[OG,5]"):
        assert loose[address].magnitude == pytest.approx(free[address].magnitude, rel=1e-4)


def test_a_wall_in_tension_fails_for_that_sense_alone():
    light = COUPLED | {"Delta_N[EG,1]": "-40 kN"}
    checks = nachweis.check(APARTMENTS, set=light).to_json()["checks"]
    result = nachweis.check(APARTMENTS, set=light)
    assert result["N_Ed[EG,1,E+]"].magnitude < 0 < result["N_Ed[EG,1,E-]"].magnitude
    assert checks["wall_compression[EG,1]"]["verdict"] == "fail"
    assert checks["wall_shear[EG,1]"]["verdict"] == "fail"


def test_no_strip_lifts_a_wall_that_carries_little():
    result = nachweis.check(APARTMENTS, set=COUPLED | {"wall_forces[EG,1].N_Ed": "12 kN"})
    assert result["V_strip[EG,1]"].magnitude == 0
    assert min(result[f"N_Ed[EG,1,{sense}]"].magnitude for sense in ("E+", "E-")) > 0


def test_a_value_given_without_a_combination_holds_in_all():
    result = nachweis.check(APARTMENTS, set=COUPLED | {"V_Ed[EG,3]": "500 kN"})
    assert [result[f"V_Ed[EG,3,{sense}]"].magnitude for sense in ("E+", "E-")] == [500, 500]
    assert result.to_json()["checks"]["wall_shear[EG,3]"]["verdict"] == "fail"


def test_the_report_draws_each_coupled_axis_with_the_slab_forces():
    figures = figures_of(Selection(outcome(APARTMENTS, settings=COUPLED), "en"))
    (front,) = [f for f in figures if f.caption.startswith("Frame of walls 1, 2, 3, 4, 5:")]
    assert [row[:2] for row in front.table.rows] == [[s, w] for s in ("EG", "OG") for w in "12345"]
