"""Frames follow from the plan, and from no name, order or angle."""

import csv
import math
from pathlib import Path

import pytest
import yaml

import nachweis
from support import case_file, drawn_houses, guide_houses

FACADE = Path(__file__).parents[1] / "mechanics" / "frames-depend-on-row-order.yaml"
FORCES = ("M_Ed", "V_Ed", "N_Ed", "Delta_M", "psi_frame")


def house(**parts):
    return yaml.load(FACADE.read_text("utf-8"), yaml.BaseLoader) | parts


def values(case, *addresses, **options):
    result = nachweis.check(case, **options)
    return [result[address].magnitude for address in addresses]


def forces(case, place, **options):
    return values(case, *(f"{name}[{place}]" for name in FORCES), **options)


def ring(x, y, u, v, **more):
    return [{"x": f"{a} m", "y": f"{b} m", **more} for a, b in ((x, y), (u, y), (u, v), (x, v))]


@pytest.mark.parametrize("order", [(1, 0, 2), (2, 1, 0), (2, 0, 1)])
def test_the_order_of_rows_changes_nothing(order):
    walls = house()["walls"]
    shuffled = house(walls=walls[:2:-1] + [walls[at] for at in order])
    assert forces(shuffled, "EG,Sc") == pytest.approx(forces(house(), "EG,Sc"))
    assert nachweis.check(shuffled)["frame_of[Sc]"] == "Sa"


@pytest.mark.parametrize("standard", ["din-4149", "din-en-1998-1-na"])
def test_a_row_for_each_storey_changes_nothing(standard):
    rows = [
        wall | {"name": wall["name"] + end, "storeys": [storey]}
        for wall in house()["walls"]
        for storey, end in (("OG1", "u"), ("EG", ""))
    ]
    options = {"standard": standard, "set": {"site.zone": "2", "building.storey_use": "related"}}
    options["set"]["materials[M].E"] = "5000 N/mm^2"
    split = forces(house(walls=rows), "EG,Sa", **options)
    assert split == pytest.approx(forces(house(), "EG,Sa", **options))


@pytest.mark.parametrize("angle", [20, 45, 135, 250])
def test_a_turned_house_has_the_same_frames(angle):
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))

    def turned(wall):
        x, y, length = (float(wall[key].removesuffix(" m")) for key in ("x", "y", "length"))
        row = {key: wall[key] for key in ("name", "thickness", "material")}
        for end, half in ((1, -length / 2), (2, length / 2)):
            u, v = (x + half, y) if wall["direction"] == "x" else (x, y + half)
            row[f"x_{end}"], row[f"y_{end}"] = (
                f"{u * cos - v * sin:.9f} m",
                f"{u * sin + v * cos:.9f} m",
            )
        return row

    given = {f"V_free[{s},S{w}]": "10 kN" for s in ("EG", "OG1") for w in "abc"}
    for storey, load in (("EG", "150 kN"), ("OG1", "70 kN")):
        given |= {f"N_static[{storey},{wall['name']}]": load for wall in house()["walls"]}
    addresses = ("M_foot[EG,Sa]", "M_top[OG1,Sc]")
    found = values(house(walls=list(map(turned, house()["walls"]))), *addresses, set=given)
    assert found == pytest.approx(values(house(), *addresses, set=given), rel=1e-6)


@pytest.mark.parametrize(
    ("outline", "width"),
    [
        (ring(0, 0, 10, 8), 0.24 + (2.2 + 0.75) / 6),
        (ring(0, 0, 10, 8) + ring(3, 0.5, 3.2, 2, opening="shaft"), 0.24 + 0.5 - 0.3625),
        (ring(0, 0, 10, 8) + ring(3, 0.01, 3.2, 2, opening="shaft"), None),
        (ring(0, 0, 10, 8) + ring(1, 1, 2, 2, opening="shaft"), 0.24 + (2.2 + 0.75) / 6),
        ([*ring(0, 0, 2.5, 1)[:3], *ring(3.8, 1, 10, 0)[::3], *ring(0, 0, 10, 8)[1:]], None),
    ],
    ids=["whole", "beside a hole", "across a hole", "hole elsewhere", "across a recess"],
)
def test_a_strip_stays_on_the_slab(outline, width):
    result = nachweis.check(house(outline=outline))
    assert result["has_strip[EG,Sa]"] == (width is not None)
    assert width is None or result["b_strip[EG,Sa]"].magnitude == pytest.approx(width)


def test_a_pier_inherits_no_more_than_it_deserves():
    drawn = {"name": "S", "x_1": "0 m", "y_1": "0.4 m", "x_2": "10 m", "y_2": "0.4 m"}
    drawn |= {"thickness": "240 mm", "material": "M", "side_supports": 2, "h_k": "1 m"}
    drawn |= {"gap_start": "4 m", "gap_end": "4 m"}
    openings = [{"wall": "S", "offset": f"{at} m", "width": "1 m"} for at in (2, 4)]
    case = house(walls=[drawn, *house()["walls"][3:]], openings=openings)
    found = values(case, "h_k[S.1]", "h_k[S.2]", "h_k[S.3]", "l_0[S.1]", "l_0[S.2]")
    # Only S.1 has both a whole end and a cross wall. Wall I stands 0.88 m beyond S.2.
    free = 0.75 * 2.75
    assert found == pytest.approx([free / (1 + (free / 6) ** 2), free, free, 2.5, 1.94])
    old = {"standard": "din-4149", "set": {"site.zone": "2"}}
    assert values(case, "h_k[S.2]", **old) == pytest.approx([0.75 * 2.55])


def test_the_plan_gives_the_widths_and_free_lengths_of_table_7_16():
    found, printed = guide_houses.slab_widths(), guide_houses.TABLE_7_16

    def beyond_a_centimetre(column):
        return [
            wall for wall in printed if abs(found[wall][column] - printed[wall][column]) > 0.011
        ]

    # docs/frame-action.md has these departures.
    assert beyond_a_centimetre(0) == ["18", "19", "21"]
    assert beyond_a_centimetre(1) == ["9", "12", "13", "18", "19", "21"]


def test_psi_of_the_long_walls_lies_near_table_7_16():
    case = Path(case_file("ziegel-house-pushover"))
    with (case.parent / "wall-forces.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["wall"] in ("1", "8", "9", "12", "18")]
    printed = {f"psi[EG,{row['wall']}]": float(row["psi"]) for row in rows if row["storey"] == "EG"}
    entries = {"analysis.method": "lateral-force", "wall_forces[*].psi": ""}
    entries |= {"storeys[*].slab_E": "30000 N/mm^2"}
    assert values(case, *printed, set=entries) == pytest.approx(list(printed.values()), rel=0.15)


@pytest.mark.parametrize("seed", [1, 2])
def test_piers_that_differ_between_storeys_give_the_same_frames_however_written(seed):
    plan, found = drawn_houses.house(seed, alike=False), []
    entries = {"analysis.frame_action": "yes", "storeys[*].slab_E": "30000 N/mm^2"}
    for written in (drawn_houses.as_drawn, drawn_houses.by_storey):
        result = nachweis.check(written(plan, "lateral-force"), set=entries).to_json()["values"]
        found.append(sorted(v["value"] for a, v in result.items() if a.startswith("M_foot[")))
    assert len(found[0]) > 10
    assert found[1] == pytest.approx(found[0], rel=1e-5)
