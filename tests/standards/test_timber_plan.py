"""Timber panels in the plan: against OpenSees, on a masonry house, and with entries missing."""

import re

import pytest
import yaml
from pytest import approx

from support import outcome
from support.generators.cases import bundled, rows_of
from support.opensees import run_opensees
from support.opensees.departures import agrees_with

STOREYS = ("EG", "1.OG", "2.OG")


def house():
    return bundled("timber-house-from-plan")


def calculation(case, **settings):
    return outcome(case, None, settings).verdict_of(("calculation",))


def test_the_house_agrees_with_its_members_in_opensees():
    run = outcome(house()).run
    built = {"board_width": 1.25, "G": 1080e3, "t": 0.015, "K": 800, "spacing": 0.075}
    built |= {"EA": 210e3, "hold_down": 15e3}
    places = {"Süd": ("x", 5, 4.5), "Nord": ("x", 5, -4.5)}
    places |= {"West": ("y", 6.25, -5), "Ost": ("y", 6.25, 5)}
    data = {
        "walls": {
            name: built | {"axis": axis, "length": length, "lever": lever}
            for name, (axis, length, lever) in places.items()
        },
        "heights": [2.8] * 3,
        "masses": [32, 32, 22],
        "forces": {d: [run["F", s, d] for s in STOREYS] for d in "xy"},
        "eccentricities": {"x": [0.45, -0.45], "y": [0.5, -0.5]},
    }
    theirs = run_opensees("timber_panels.py", data)
    for d in "xy":
        assert run["T_1", d] == agrees_with(theirs["period"][d], rel=0.02)
        assert [run["d_e", s, d] for s in STOREYS] == agrees_with(theirs["sway"][d], rel=0.02)
    for name, (d, _, _) in places.items():
        # OpenSees runs to first order. 7.2.2 (3) raises the forces where θ exceeds 0.1.
        theta = 86 * 9.81 * 4 * theirs["sway"][d][0] / (sum(data["forces"][d]) * 2.8)
        factor = 1 / (1 - theta) if theta > 0.1 else 1
        for ours, key in (("V_Ed_bracing", "shear"), ("Z_Ed_panel", "lift")):
            expected = [factor * force for force in theirs[key][name]]
            assert [run[ours, s, name] for s in STOREYS] == agrees_with(expected, rel=0.02)


@pytest.mark.parametrize("row", [0, 1])
def test_no_entry_of_a_build_up_can_be_left_out(row):
    for field in set(house()["panels"][row]) - {"name"}:
        case = house()
        del case["panels"][row][field]
        assert calculation(case) == "open", field


def test_the_floors_cannot_be_left_out():
    case = house()
    del case["panels"][1]
    assert calculation(case) == "open"


def test_the_slip_of_hold_downs_does_not_lower_the_modal_forces():
    def shear(stiffness):
        settings = {"analysis.method": "modal", "panels[Wand].hold_down_K": stiffness}
        return outcome(house(), None, settings).run["V_Ed_bracing", "EG", "Süd"]

    assert shear("5 kN/mm") >= shear("500 kN/mm")


def on_masonry(diaphragm, method):
    case, timber = bundled("house-from-plan"), house()
    ends = {"S": (0, 0, 12, 0), "N": (0, 9, 12, 9), "W": (0, 0, 0, 9), "O": (12, 0, 12, 9)}
    rows = {
        name: {key: f"{at} m" for key, at in zip(("x_1", "y_1", "x_2", "y_2"), end, strict=True)}
        for name, end in ends.items()
    }
    del case["outline"]
    case["building"] |= {"length_x": "12 m", "length_y": "9 m", "floor_area": "108 m^2"}
    case["building"] |= {"mass_centre_x": "6 m", "mass_centre_y": "4.5 m", "ductility_class": 1}
    case["storeys"][1] |= {"g_k": "1 kN/m^2", "q_k": "0 kN/m^2", "slab_span": "two-way"}
    case["storeys"][1]["diaphragm"] = diaphragm
    case["roof"] = "none"
    masonry = {"thickness": "240 mm", "material": "KS20", "storeys": "EG"}
    case["walls"] = [{"name": name} | row | masonry for name, row in rows.items()]
    case["bracings"] = [
        {"name": f"T{name}", "panel": "Wand", "storeys": "OG"} | row for name, row in rows.items()
    ]
    case["panels"] = timber["panels"]
    case["panels"][0]["weight"] = "0.6 kN/m^2"
    case["attest"] |= {"timber_code_met": "yes", "timber_resistances": "yes"}
    return case | ({"analysis": {"method": method}} if method else {})


@pytest.mark.parametrize(
    ("diaphragm", "method"), [("rigid", None), ("rigid", "modal"), ("flexible", None)]
)
def test_a_timber_storey_on_a_masonry_house_passes(diaphragm, method):
    case = on_masonry(diaphragm, method)
    found = outcome(case)
    assert found.verdict_of(("calculation",)) == "pass"
    assert found.verdict_of(("timber_hold_downs", "OG", "TS")) == "pass"
    assert found.run["m_walls", "OG"] == approx(42 * 2.8 * 0.6 / 9.81)
    assert calculation(case, **{"panels[Wand].anchorage_R": "0.1 kN/m"}) == "fail"


def test_a_flexible_roof_loads_a_short_panel_by_its_tributary_mass():
    case = on_masonry("flexible", None)
    case["bracings"][0]["x_2"] = "2.5 m"
    run = outcome(case).run
    low, top = run["m", "EG"], run["m", "OG"]
    plateau = 0.4 * 1.0 * 2.5 / 1.5
    force = plateau * (low + top) * 2 * top / (low + 2 * top)
    assert run["method",] == "modal"
    assert run["V_Ed_bracing", "OG", "TS"] >= 0.549 * force


def test_the_plateau_stands_in_for_a_missing_period():
    case = bundled("timber-house")
    del case["analysis"]
    found = outcome(case)
    assert found.run["F_b", "x"] == approx(0.8 * 1.25 * 2.5 / 4 * 86)
    # The typed forces belong to a longer period, until they are raised.
    assert found.verdict_of(("calculation",)) == "open"
    for row in case["panels"][:6]:
        row["number"] = 5
    assert calculation(case) == "pass"


def test_the_template_offers_the_plan_and_has_room_for_the_house(cli):
    text = cli("new", "--standard", "din-4149", "--set", "building.structure=timber")[1]
    form = yaml.safe_load(re.sub(r"(?m)^( {2}| {4})# (?=\w+:)", r"\1", text))
    assert not form.keys() & {"walls", "materials", "timber_members"}
    for part, written in house().items():
        for row in rows_of({part: written}, part):
            assert row.keys() <= rows_of(form, part)[0].keys()
