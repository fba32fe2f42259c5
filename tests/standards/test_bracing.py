"""Bracing elements in the building model, against closed forms and OpenSees."""

import math

import pytest
import yaml
from pytest import approx

from support import ROOT, case_file, outcome
from support.opensees import run_opensees
from support.opensees.departures import agrees_with
from support.wall_buildings import ECCENTRIC, MODULI, case_of, piers_of

HALL = ROOT / "tests" / "support" / "braced-hall.yaml"
RESISTS = {"V_Rd": "900 kN", "M_Rd": "9000 kNm"}


def hall(standard=None, **settings):
    return outcome(HALL, standard, settings)


def verdict(found, *key):
    return found.verdict_of(key)


def test_the_hall_by_hand():
    run = hall().run
    assert run["T_1", "x"] == approx(2 * math.pi * math.sqrt(80 / 40000), rel=1e-3)
    assert (run["x_S", "EG"], run["y_S", "EG"]) == approx((15, 9))
    assert run["r_T", "EG", "x"] == approx(math.hypot(9, 15))
    # 160 kN on the plateau, at 5 % of 30 m from the centre.
    assert run["V_Ed_bracing", "EG", "W"] == approx(160 * (0.5 + 1.5 * 15 / 612))
    assert run["d_e", "EG", "x"] == approx(160 / 40000, rel=1e-3)


@pytest.mark.parametrize("standard", ["din-4149", "din-en-1998-1-na", "en-1998-1"])
def test_an_element_without_a_resistance_stays_open(standard):
    found = hall(standard, **{"bracings[S].V_Rd": ""})
    assert verdict(found, "bracing_shear", "EG", "S") == "open"
    assert verdict(found, "calculation") != "pass"


@pytest.mark.parametrize("key", ["storeys[EG].diaphragm", "attest.rigid_diaphragms"])
def test_a_flexible_roof_distributes_by_mass(key):
    word = "flexible" if "storeys" in key else "no"
    found = hall(
        **{key: word, "bracings[W].stiffness": "2000 kN/m", "analysis.combination": "srss"}
    )
    # The soft bay takes half all the same, and 5 % more by the shifted mass.
    assert found.run["V_Ed_bracing", "EG", "W"] == approx(160 * 0.55, rel=1e-3)
    assert verdict(found, "method_permitted") == verdict(found, "bracing_elements") == "pass"
    assert verdict(found, "storey_in_equilibrium", "EG", "y") == "pass"


def as_bracing(number, wall):
    area, modulus = wall["length"] * wall["thickness"], MODULI[wall["material"]]
    row = {"name": f"W{number}", "kind": "braced-bay"} | RESISTS
    for axis in "xy":
        half = wall["length"] / 2 * (axis == wall["direction"])
        row |= {f"{axis}_1": f"{wall[axis] - half} m", f"{axis}_2": f"{wall[axis] + half} m"}
    bending = modulus * area * wall["length"] ** 2 / 12
    return row | {"EI": f"{bending} kN*m^2", "GA": f"{0.4 * modulus * area} kN"}


def mixed(**analysis):
    """Every other wall of the eccentric building is a bracing element."""
    case = case_of(ECCENTRIC, **analysis)
    case["bracings"] = [as_bracing(n, w) for n, w in enumerate(ECCENTRIC["walls"]) if n % 2]
    case["walls"] = case["walls"][::2]
    del case["wall_forces"]
    return outcome(case).run


def test_a_mixed_building_agrees_with_opensees():
    run = mixed(method="modal")
    torques = {d: [run["M_1", s, d] for s in run["storeys",]] for d in "xy"}
    data = ECCENTRIC | {"moduli": MODULI, "spectrum": [[0.0, 9.0], [1.0, 1.0]], "torques": torques}
    theirs = run_opensees("walls.py", {"house": data})["house"]
    assert [run["T_mode", k] for k in run["modes",]] == agrees_with(theirs["periods"], rel=1e-4)
    for storey, name, _, _ in piers_of(ECCENTRIC):
        shear = theirs["x"]["twisted"]["piers"][f"{storey},{name}"][0]
        ours = run["torsion_response", "x"]["shear"][storey, name]
        assert abs(ours) == agrees_with(abs(shear), rel=1e-3, abs=1e-4)


def test_shear_and_bending_members_share_by_their_flexibility():
    # EI = k·h³/3 makes N as stiff as S, though S is rigid in bending.
    run = hall(**{"bracings[N].stiffness": "", "bracings[N].EI": "1440000 kN*m^2"}).run
    assert run["V_Ed_bracing", "EG", "N"] == approx(run["V_Ed_bracing", "EG", "S"], rel=2e-2)
    assert run["y_S", "EG"] == approx(9, rel=1e-3)


@pytest.mark.parametrize("standard", ["din-4149", "din-en-1998-1-na"])
@pytest.mark.parametrize("method", ["lateral-force", "modal"])
def test_a_timber_storey_on_masonry(standard, method):
    folder = case_file("house-from-plan").parent
    case = yaml.safe_load((folder / "case.yaml").read_text("utf-8").split("\n---")[0])
    ends = {"S": (0, 0, 12, 0), "N": (0, 9, 12, 9), "W": (0, 0, 0, 9), "O": (12, 0, 12, 9)}
    rows = {
        n: {f"{k}": f"{v} m" for k, v in zip(("x_1", "y_1", "x_2", "y_2"), e, strict=True)}
        for n, e in ends.items()
    }
    del case["outline"]
    case["building"] |= {"length_x": "12 m", "length_y": "9 m", "floor_area": "108 m^2"}
    case["building"] |= {"mass_centre_x": "6 m", "mass_centre_y": "4.5 m"}
    case["storeys"][1] |= {"g_k": "1 kN/m^2", "slab_span": "two-way"}
    masonry = {"thickness": "240 mm", "material": "KS20", "storeys": "EG"}
    panel = {
        "kind": "timber-panel",
        "stiffness": "9000 kN/m",
        "weight": "0.6 kN/m^2",
        "storeys": "OG",
    }
    case["walls"] = [{"name": n} | row | masonry for n, row in rows.items()]
    case["bracings"] = [{"name": f"T{n}"} | row | panel | RESISTS for n, row in rows.items()]
    case["analysis"] = {"method": method}
    case["attest"]["heavy_roof_covered"] = "yes"
    if standard == "din-4149":
        case["attest"] |= {"timber_code_met": "yes", "timber_resistances": "yes"}
    found = outcome(case, standard)
    run = found.run
    assert run["m_walls", "OG"] == approx(42 * 2.8 * 0.6 / 9.81)
    assert run["F_Ed_bracing", "OG", "TS"] == approx(run["V_Ed_bracing", "OG", "TS"])
    assert run["N_above", "EG", "S"] == approx(run["N_Ed_bracing", "OG", "TS"], rel=2e-2)
    for storey in ("EG", "OG"):
        assert verdict(found, "weight_in_equilibrium", storey) == "pass"
        assert verdict(found, "storey_in_equilibrium", storey, "x") == "pass"
    assert verdict(found, "bracing_elements") == "pass"
    if (method, standard) == ("modal", "din-4149"):
        assert verdict(found, "calculation") == "pass"
