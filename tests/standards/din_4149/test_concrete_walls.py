"""Concrete walls that the plan describes once, and the foundations beneath them."""

import pytest
from pytest import approx

from nachweis.audit.rerun import varied
from nachweis.documents.chapters.value_tables import listed_values
from nachweis.documents.selection import Selection
from nachweis.evaluation.outcome import Outcome
from support import outcome
from support.generators.cases import bundled


def core(**parts):
    return bundled("concrete-core-from-plan") | parts


def test_the_raft_takes_the_weight_and_at_least_the_base_shear():
    run = outcome(core()).run
    walls = 28 * 0.2 * 3.2 * 2.5 * 9.81
    assert run["foundation_N_Ed", "Sohlplatte"] == approx(140 * 23.1 + 3 * walls + 1750, rel=1e-3)
    base_shear = 0.6 * 1.25 * 2.5 / 1.5 * 0.85 * (140 * (2 * 7.63 + 7.3) + 2.5 * walls) / 9.81
    assert base_shear <= run["foundation_H_Ed", "Sohlplatte"] <= 2 * base_shear


@pytest.mark.parametrize(
    "settings",
    [
        {"walls[K2].reinforcement": ""},
        {"wall_reinforcements[Kern].storeys": "EG"},
        {"wall_reinforcements[Kern].A_s": "450 cm^2"},
        {"wall_reinforcements[Wand].v_Rd": "1250 kN/m"},
        {"wall_reinforcements[Wand].v_Rd": "70 kN/m"},
        {"materials[Beton].E": "3000 N/mm^2"},
        {"foundations[Sohlplatte].walls": "S, N, W, O"},
        {"foundations[Sohlplatte].sliding_resistance": ""},
        {"foundations[Sohlplatte].M_Rd": "3000 kNm"},
        {"concrete.partial_factors": "accidental", "attest.rc_degradation_covered": "yes"},
    ],
    ids=str,
)
@pytest.mark.thorough
def test_a_slip_does_not_pass(settings):
    assert outcome(core(), None, settings).verdict_of(("calculation",)) in ("open", "fail")


@pytest.mark.parametrize("method", ["lateral-force", "modal"])
def test_a_door_and_lighter_bars_above_need_no_further_row(method):
    door = {"offset": "2 m", "width": "1 m", "sill": "0 m", "height": "2.2 m"}
    case = core(openings=[door | {"wall": wall} for wall in "SN"])
    lower, legs = case["wall_reinforcements"]
    legs["A_s"] = "20 cm^2"
    case["wall_reinforcements"].append(
        lower | {"name": "Oben", "storeys": "OG2", "A_s": "4.5 cm^2"}
    )
    lower["storeys"] = "EG, OG1"
    for wall in case["walls"][:4]:
        wall["reinforcement"] = "Wand, Oben"
    found = outcome(case, None, {"analysis.method": method})
    assert found.verdict_of(("rc_calculation",)) == "pass"
    assert found.run["rc_wall_V_Rd", "EG", "S.2"] == approx(250 * 2)
    assert found.run["rc_wall_bars", "OG2", "S.1"] == "Oben"


def test_class_2_takes_the_boundary_elements_from_the_reinforcement():
    typed, case = bundled("concrete-wall-building"), bundled("concrete-wall-building")
    bars = case.pop("concrete_walls")[0] | {"web_bars": "10 cm^2/m", "v_Rd": "360 kN/m"}
    forces = case.pop("concrete_wall_forces")
    case["wall_forces"] = [
        {"storey": row["storey"], "wall": row["concrete_wall"], "N_Ed": row["N_Ed"]}
        for row in forces
    ]
    case["wall_reinforcements"] = [bars]
    for wall in case["walls"]:
        wall["reinforcement"] = bars["name"]
    found, key = outcome(case), ("rc_boundary_omega_wd", "W3")
    assert found.verdict_of(("rc_calculation",)) == "pass"
    assert found.run[key] == approx(outcome(typed).run[key])


def test_a_varied_wall_keeps_its_row():
    changed = Outcome(varied(outcome(core()).case, {("walls.x_2", "S"): 8.5}))
    assert changed.run["rc_wall_V_Rd", "EG", "S"] == approx(250 * 4)


def test_the_report_gives_the_base_forces_where_no_foundation_is_listed():
    found = outcome(core(), None, {"foundations": ""})
    assert found.verdict == "pass"
    [(figure, rows)] = listed_values(Selection(found, "de"))
    assert (figure.name, list(rows)) == ("wall_bases", ["S", "N", "W", "O", "K1", "K2", "K3"])
