"""The outline, tributary areas and normal forces."""

import math
import os
import statistics
import subprocess
import sys

import numpy
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import nachweis
from nachweis.mechanics import outline, transfer, tributary
from nachweis.mechanics.procedure import NoResult
from support import ROOT, case_file, guide_houses, outcome

TWO_WAY = {"storeys[*].slab_span": "two-way"}
EDITIONS = ["din-4149", "din-en-1998-1-na"]


def ring(*points, opening=""):
    return [{"x": x, "y": y, "opening": opening} for x, y in points]


def box(left, low, right, high, opening=""):
    return ring((left, low), (right, low), (right, high), (left, high), opening=opening)


def wall(name, direction, offset, start, end, thickness=0.24):
    centre = (start + end) / 2
    x, y = (centre, offset) if direction == "x" else (offset, centre)
    sizes = {"x": x, "y": y, "length": end - start, "thickness": thickness}
    return {"name": name, "direction": direction, **sizes}


def in_metres(rows):
    return [
        {k: f"{v:.6f} m" if isinstance(v, int | float) else v for k, v in row.items() if v != ""}
        for row in rows
    ]


ROOM = [
    wall("S", "x", 0, 0, 8),
    wall("N", "x", 4, 0, 8),
    wall("W", "y", 0, 0, 4),
    wall("E", "y", 8, 0, 4),
]


def areas(corners, span, walls):
    return tributary.areas("EG", corners, span, walls, 4.0)["A_i"]


def test_a_room_is_divided_into_triangles_and_trapezoids():
    expected = {"S": 12, "N": 12, "W": 4, "E": 4}
    assert areas(box(0, 0, 8, 4), "two-way", ROOM) == pytest.approx(expected, rel=2e-3)


def test_nearest_walls_agree_with_counting_a_grid():
    walls = [wall("a", "x", 0.1, 1, 3), wall("b", "y", 5, 1, 4), wall("c", "x", 3, 2, 7)]
    x, y = numpy.meshgrid(numpy.arange(0.005, 8, 0.01), numpy.arange(0.0025, 4, 0.005))
    distances = [
        numpy.hypot(x - x.clip(1, 3), y - 0.1),
        numpy.hypot(x - 5, y - y.clip(1, 4)),
        numpy.hypot(x - x.clip(2, 7), y - 3),
    ]
    counted = numpy.bincount(numpy.argmin(distances, axis=0).ravel()) * 0.01 * 0.005
    found = areas(box(0, 0, 8, 4), "two-way", walls)
    assert list(found.values()) == pytest.approx(counted, rel=5e-3)


@pytest.mark.parametrize(("gap", "far_wall"), [(4.0, 20.0), (4.1, 20 + 4.1 * 2)])
def test_a_lintel_hands_its_strip_to_the_piers(gap, far_wall):
    walls = [wall("a", "x", 0, 0, 2), wall("b", "x", 0, 2 + gap, 10), wall("far", "x", 4, 0, 10)]
    found = areas(box(0, 0, 10, 4), "y", walls)
    assert found["far"] == pytest.approx(far_wall)
    assert found["a"] == pytest.approx(2 * (4 if gap == 4 else 2))


def test_a_one_way_slab_does_not_span_a_courtyard():
    corners = ring((0, 0), (12, 0), (12, 8), (7, 8), (7, 2), (6, 2), (6, 8), (0, 8))
    walls = [wall("W", "y", 0, 0, 8), wall("yard", "y", 7, 0, 8), wall("E", "y", 12, 0, 8)]
    assert areas(corners, "x", walls)["W"] == pytest.approx(6 * 6 + 3.5 * 2)


def test_a_wall_beside_the_slab_carries_none_of_it():
    assert areas(box(0, 0, 8, 4), "y", [*ROOM, wall("garden", "x", 2, 9, 12)])["garden"] == 0


def test_a_slab_without_a_wall_across_its_span_says_so():
    with pytest.raises(NoResult, match="no wall stands under the slab across its span"):
        areas(box(0, 0, 8, 4), "x", ROOM[:2])


def test_a_wall_on_two_piers_loads_them_and_not_the_slab():
    below = [*ROOM, wall("a", "x", 2, 1, 2), wall("b", "x", 2, 3, 6)]
    above = [wall("long", "x", 2, 1, 6) | {"force": 100}]
    found = transfer.forces("EG", box(0, 0, 8, 4), "x", below, 4.0, above)["N_i"]
    assert found == pytest.approx(dict.fromkeys("SNWE", 0) | {"a": 30, "b": 70})


def test_a_load_on_a_two_way_slab_takes_the_stiffer_span():
    above = [wall("post", "x", 2, 3.99, 4.01) | {"force": 90}]
    found = transfer.forces("EG", box(0, 0, 8, 4), "two-way", ROOM, 4.0, above)["N_i"]
    assert found == pytest.approx({"S": 40, "N": 40, "W": 5, "E": 5})


@pytest.mark.parametrize(
    ("corners", "words"),
    [
        (ring((0, 0), (8, 4), (8, 0), (0, 4)), "crosses or touches itself at (4; 2) m"),
        (ring((0, 0), (8, 0), (0, 0)), "fewer than three different corners"),
        (ring((0, 0), (4, 0), (8, 0)), "encloses no area"),
        (box(1, 1, 2, 2, "T"), "outline of storey 'EG' has fewer than three"),
        (box(0, 0, 8, 4) + ring((1, 1), opening="T"), "opening 'T' of storey 'EG' has fewer"),
        (box(0, 0, 8, 4) + box(7, 1, 9, 2, "T"), "reaches beyond the outline"),
        (box(0, 0, 8, 4) + box(3, 0, 4, 4, "T"), "no slab in one piece"),
    ],
)
def test_a_bad_outline_is_open_with_its_reason(corners, words):
    found = outcome(case_file("house-from-plan"), settings={"outline": in_metres(corners)})
    assert found.verdict == "open"
    assert any(words in need.reason.en for need in found.needs(("calculation",)) if need.reason)


def test_order_and_a_repeated_corner_change_nothing():
    corners = ring((0, 0), (9, 0), (9, 3), (4, 5), (0, 5))
    closed = [*corners, corners[0]][::-1]
    assert outline.measures("EG", closed) == pytest.approx(outline.measures("EG", corners))


STOREYS = ["EG", "OG", "DG"]


@st.composite
def houses(draw):
    """Walls on a coarse grid, so that they cross, touch and coincide."""
    walls = []
    for number in range(draw(st.integers(2, 9))):
        offset, start, length = (draw(st.integers(a, b)) / 2 for a, b in ((0, 14), (0, 12), (1, 8)))
        direction = "xy"[number] if number < 2 else draw(st.sampled_from("xy"))
        some = st.lists(st.sampled_from(STOREYS), min_size=1, unique=True)
        row = wall(str(number), direction, offset, start, start + length)
        walls.append(row | {"material": "KS20", "storeys": STOREYS if number < 2 else draw(some)})
    spans = [draw(st.sampled_from(["two-way", "x", "y"])) for _ in STOREYS]
    return walls, spans, draw(st.integers(0, 4)) / 2


@settings(max_examples=25, deadline=None)
@given(houses(), st.sampled_from(EDITIONS))
def test_the_normal_forces_add_up_to_the_weight(house, standard):
    walls, spans, slope = house
    loads = {"height": "3 m", "g_k": "5 kN/m^2", "q_k": "2 kN/m^2", "load_category": "A"}
    corners = ring((0, 0), (10, 0), (10, 8), (7, 8 + slope), (0, 8)) + box(2, 2, 4, 3, "T")
    parts = {
        "walls": in_metres(walls),
        "outline": in_metres(corners),
        "storeys": [
            {"name": n, "slab_span": s, **loads} for n, s in zip(STOREYS, spans, strict=True)
        ],
    }
    run = outcome(case_file("house-from-plan"), standard, parts).run
    weight = (80 + 5 * slope) * (1 + 0.5 * 0.8)
    for storey in reversed(STOREYS):
        standing = [row for row in walls if storey in row["storeys"]]
        own = [2 * 9.81 * 3 * row["length"] * row["thickness"] for row in standing]
        weight += (80 + 5 * slope - 2) * (5 + 0.3 * 2) + sum(own)
        forces = [run["N_static", storey, row["name"]] for row in standing]
        assert math.fsum(forces) == pytest.approx(weight, rel=1e-9)
        assert all(force >= least - 1e-9 for force, least in zip(forces, own, strict=True))


def test_a_hundred_storeys_pass_their_forces_down():
    loads = {"height": "3 m", "g_k": "5 kN/m^2", "q_k": "0 kN/m^2", "load_category": "A"}
    storeys = [{"name": f"S{n}", "slab_span": "y", **loads} for n in range(100)]
    extra = [wall(f"w{n}", "x", 2, 1, 3) | {"storeys": f"S{n}"} for n in range(100)]
    walls = [row | {"material": "KS20"} for row in (*ROOM, *extra)]
    parts = {"storeys": storeys, "walls": in_metres(walls), "outline": in_metres(box(0, 0, 8, 4))}
    run = outcome(case_file("house-from-plan"), settings=parts | {"roof": "none"}).run
    assert run["N_sum", "S0"] == pytest.approx(100 * (32 * 5 + 2 * 9.81 * 3 * 26 * 0.24))


def departures(name, changes):
    """Of the computed normal forces from those printed for the ground floor, and of their sum."""
    forces = guide_houses.normal_forces(name, changes)
    each = {wall: ours / printed - 1 for wall, (ours, printed) in forces.items()}
    ours, printed = map(sum, zip(*forces.values(), strict=True))
    return each, ours / printed - 1


def test_against_tafel_14_of_the_calcium_silicate_guide():
    each, total = departures("ks-apartment-house", {})
    assert abs(total) < 0.001
    assert each.pop("20") == pytest.approx(0.30, abs=0.01)
    assert max(map(abs, each.values())) < 0.06


def test_against_tafel_14_with_an_assumed_stairwell():
    assert round(guide_houses.MISSING_AREA, 1) == 5.7
    each, total = departures("ks-apartment-house", guide_houses.apartment_house_with())
    assert len(each) == 28
    assert abs(total) < 0.001
    assert max(map(abs, each.values())) < 0.04


def test_against_table_7_12_of_the_clay_guide():
    axes = [(0.18, 0.98), (4.32, 0.98), (4.32, 0.18), (9.52, 0.18)]
    axes += [(9.52, 10.72), (4.32, 10.72), (4.32, 11.72), (0.18, 11.72)]
    assumed = {"walls[2].x": "0.18 m", "walls[2].y": "7.15 m", "outline": in_metres(ring(*axes))}
    assumed |= {"walls[15].x": "4.05 m", "walls[15].y": "0.98 m"}
    each, total = departures("ziegel-detached-house", assumed)
    assert abs(total) < 0.001
    assert statistics.median(map(abs, each.values())) < 0.085
    assert each.pop("20") == pytest.approx(0.49, abs=0.01)
    assert max(map(abs, each.values())) < 0.15


@pytest.mark.parametrize("standard", EDITIONS)
def test_a_span_computes_every_wall_check_of_the_apartment_house(standard):
    site = {"site.S_apR": "1.5 m/s^2", "materials[*].E": "6000 N/mm^2"}
    without, spanned = (
        nachweis.check(case_file("ks-apartment-house"), standard, site | more).to_json()
        for more in ({}, TWO_WAY)
    )
    assert without["checks"]["wall_shear[OG,2]"]["needs"] == ["wall_forces[OG,2].N_Ed"]
    checks = [c for a, c in spanned["checks"].items() if a.startswith(("wall_shear[", "wall_comp"))]
    assert len(checks) >= 112
    assert all(check["verdict"] != "open" for check in checks)
    assert spanned["values"]["N_static[EG,2]"]["value"] == 108.87
    assert spanned["values"]["A_trib[OG,2]"]["unit"] == "m^2"


def test_a_wall_without_a_position_leaves_its_storey_open():
    found = outcome(case_file("ziegel-detached-house"), settings=TWO_WAY)
    needs = {found.address(need.key) for need in found.needs(("N_static", "OG", "1"))}
    assert needs == {"walls[2].x", "walls[2].y", "walls[15].x", "walls[15].y"}


def test_a_case_without_a_span_or_an_outline_does_not_import_shapely():
    code = (
        f"import sys, nachweis; nachweis.check({str(case_file('ks-apartment-house'))!r}).to_json();"
        "print('shapely' in sys.modules)"
    )
    env = os.environ | {"PYTHONPATH": str(ROOT / "engine")}
    done = subprocess.run([sys.executable, "-c", code], env=env, capture_output=True, text=True)
    assert done.stdout.strip() == "False", done.stderr


def test_the_report_draws_the_areas_and_the_outline():
    from nachweis.documents.figures import figures_of
    from nachweis.documents.selection import Selection

    figures = figures_of(Selection(outcome(case_file("house-from-plan")), "en"))
    drawn = [figure for figure in figures if figure.caption.startswith("Tributary areas")]
    assert len(drawn) == 2
    assert ">25.7<" in drawn[1].svg
    slab = next(line for line in figures[0].svg.split("<") if "#f4f4f4" in line)
    assert slab.count(",") == 6 + 1
