"""The guides' further methods on whole houses. The worked examples have their formulas."""

from functools import cache

import pytest

import nachweis
from support import case_file, guide_houses, outcome
from support.sampling import sampled

EDITIONS = sampled(["din-4149", "din-en-1998-1-na"], "din-en-1998-1-na")
HOUSE = case_file("detached-house")


def test_shear_resistances_of_wall_7_that_served_for_no_inference():
    found, printed = guide_houses.wall_7()["V_Rd"], guide_houses.TABLE_7_25["V_Rd"]
    for storey in ("G1", "G2"):
        assert found[storey] == pytest.approx(printed[storey], abs=0.01)


def test_the_inferred_length_and_moments_of_wall_7_give_back_their_sources():
    found, printed = guide_houses.wall_7(), guide_houses.TABLE_7_25
    assert found["N_Rd"] == pytest.approx(printed["N_Rd"], rel=1e-4)
    assert found["V_Rd"]["G3"] == pytest.approx(printed["V_Rd"]["G3"], abs=0.01)
    assert all(found["N_Rd_mid"][s] < resistance for s, resistance in printed["N_Rd_mid"].items())


@cache
def raft(modulus="500 N/mm^2"):
    run = outcome(HOUSE).run
    a, b = (run["L", "EG", direction] for direction in "xy")
    inertia = {"I_x": f"{b * a**3 / 12} m^4", "I_y": f"{a * b**3 / 12} m^4"}
    return {"E_s_dyn": modulus, "area": f"{a * b} m^2"} | inertia


@pytest.mark.parametrize("standard", EDITIONS)
@pytest.mark.parametrize("method", ["lateral-force", "modal"])
def test_a_sound_house_on_a_raft_passes_and_moves_further(standard, method):
    fixed, rocking = (
        nachweis.check(HOUSE, standard, {"analysis.method": method} | more)
        for more in ({}, {"ground": raft()})
    )
    assert rocking.verdict == fixed.verdict
    for address in ("d_s[OG,x]", "theta[EG,y]"):
        assert rocking[address].magnitude > fixed[address].magnitude


@pytest.mark.parametrize("standard", EDITIONS)
def test_a_static_modulus_or_a_missing_entry_leaves_the_calculation_open(standard):
    def verdict(ground):
        checks = nachweis.check(HOUSE, standard, {"ground": ground}).to_json()["checks"]
        return checks["calculation"]["verdict"]

    assert verdict(raft()) == "pass"
    assert verdict(raft("40 N/mm^2")) == "open"
    assert verdict({key: entry for key, entry in raft().items() if key != "I_y"}) == "open"


@pytest.mark.parametrize("standard", EDITIONS)
def test_no_refinement_of_a_wall_raises_a_resistance_and_the_limit_changes_no_check(standard):
    def utilisations(settings):
        checks = nachweis.check(HOUSE, standard, settings).to_json()["checks"]
        return {a: c["utilisation"] for a, c in checks.items() if c.get("utilisation")}

    plain = utilisations({})
    wall = max((a for a in plain if a.startswith("wall_shear[EG,")), key=plain.get)[14:-1]
    place = {"storey": "EG", "wall": wall.partition(",")[0]}
    chase = place | {"course": "vertical", "depth": "60 mm", "width": "300 mm"}
    worse = utilisations({"wall_forces": [place | {"e_N": "0.2 m"}], "chases": [chase]})
    assert all(worse[a] >= plain[a] for a in plain if a in worse)
    assert worse[f"wall_compression[EG,{wall}]"] > plain[f"wall_compression[EG,{wall}]"]
    assert worse[f"net_shear[EG,{wall}]"] > worse[f"wall_shear[EG,{wall}]"]
    shown = utilisations({"analysis.rigid_beam_limit": "yes"})
    assert any(address.startswith("rigid_beam_shear") for address in shown)
    assert {a: shown[a] for a in plain} == plain


def test_a_chase_finds_the_pier_that_bears_its_name_in_its_storey():
    walls = [{"name": "S", "direction": "x", "length": "10 m", "thickness": "240 mm"}]
    walls[0] |= {"x": "5 m", "y": "0.125 m", "material": "KS12"}
    openings = [
        {"wall": "S", "offset": f"{offset} m", "width": "1 m", "storeys": [storey]}
        for storey, offset in (("EG", 3), ("OG", 5))
    ]
    chase = {"storey": "OG", "wall": "S.1", "course": "horizontal", "depth": "40 mm"}
    parts = {"walls": walls, "openings": openings, "chases": [chase], "imported_forces": []}
    run = outcome(case_file("imported-forces"), settings=parts).run
    assert (run["A_net", "S.1"], run["A_net", "S.1/OG"]) == pytest.approx((3 * 0.24, 5 * 0.2))
