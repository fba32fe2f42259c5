"""The German annex judges the building, not the way its walls are written down."""

from pathlib import Path

import pytest
import yaml

import nachweis

ROOT = Path(__file__).parents[3]
FRAMES = {
    "analysis.frame_action": "yes",
    "attest.slabs_designed_for_frame_action": "yes",
    "storeys[*].slab_E": "30000 N/mm^2",
}
SIMPLE = {
    "site.S_apR": "0.8 m/s^2",
    "building.slab_restraint": "large",
    "attest.walls_tied_to_slabs": "yes",
    "attest.cross_walls_connected": "yes",
    "attest.restraint_moments_carried": "yes",
    "attest.two_party_walls": "no",
}


def house():
    text = (ROOT / "rules/example-houses/clay-masonry-house.yaml").read_text(encoding="utf-8")
    return yaml.load(text, yaml.BaseLoader)["case"] | {
        "format": "1",
        "standard": "din-en-1998-1-na",
    }


def by_storey(case):
    rows = [
        w | {"name": w["name"] + s, "storeys": [s]} for s in ("OG", "EG") for w in case["walls"]
    ]
    return case | {"walls": rows}


@pytest.mark.parametrize("listed", [dict, by_storey])
def test_simple_masonry_holds(listed):
    result = nachweis.check(listed(house()), set=SIMPLE)
    assert result.checks["constructive_rules"].verdict == "pass"
    assert result["A_S_through[x]"].m_as("m^2") == pytest.approx(4 * 4 * 0.24)


@pytest.mark.parametrize("listed", [dict, by_storey])
def test_six_walls_raise_q(listed):
    case = house()
    inner = case["walls"][0] | {"length": "2.5 m", "y": "5 m"}
    case["walls"] += [inner | {"name": f"I{x}", "x": f"{x} m"} for x in (2, 8)]
    assert float(nachweis.check(listed(case), set=FRAMES)["q[x]"]) == pytest.approx(1.7 * 1.15)


def with_roof_and_psi():
    case = house()
    case["roof"] = {"shape": "gable", "pitch": "45 deg", "ridge": "x", "knee_wall": "0 m"}
    case["roof"] |= {"g_k": "1 kN/m^2", "snow": "0 kN/m^2", "light_walls": "yes"}
    case["wall_forces"] = [{"storey": "OG", "wall": w["name"], "psi": "1"} for w in case["walls"]]
    return case


def test_a_stated_psi_of_one_is_the_cantilever_under_a_roof():
    case = with_roof_and_psi()
    free, stated = nachweis.check(case), nachweis.check(case, set=FRAMES)
    arms = [(r["M_Ed[OG,S1]"] / r["V_Ed[OG,S1]"]).m_as("m") for r in (free, stated)]
    assert arms[0] > 2.75 + 0.3
    assert arms[1] == pytest.approx(arms[0])
    assert stated["Delta_M[OG,S1]"].m_as("kN*m") == pytest.approx(0, abs=1e-6)


def test_the_pushover_adds_the_roof_to_a_stated_psi():
    pushed = {"analysis.method": "pushover"}
    free, stated = (nachweis.check(with_roof_and_psi(), set=s) for s in (pushed, pushed | FRAMES))
    assert float(stated["psi_push[OG,S1]"]) == pytest.approx(float(free["psi_push[OG,S1]"]))


def test_stated_gaps_do_not_widen_a_strip():
    gaps = {"walls[*].gap_start": "9 m", "walls[*].gap_end": "9 m"}
    width = nachweis.check(house(), set=FRAMES | gaps)["b_strip[EG,S1]"]
    assert width.m_as("m") == pytest.approx(0.24 + (4 + 1.4 / 2) / 6)


def test_a_stated_opening_height_does_not_undercut_the_drawn_one():
    case = house() | {"openings": [{"wall": "S1", "offset": "0.5 m", "width": "1 m"}]}
    case["openings"][0] |= {"sill": "0 m", "height": "2 m"}
    result = nachweis.check(case, set={"walls[*].opening_height": "1 m"})
    assert float(result["length_ratio[S1.1]"]) == pytest.approx(0.5 / 2)


def test_stated_gaps_do_not_widen_the_printed_slab_width():
    gaps = {"walls[*].gap_start": "9 m", "walls[*].gap_end": "9 m"}
    width = nachweis.check(house(), set=FRAMES | gaps)["b_m[S1]"]
    assert width.m_as("m") == pytest.approx(0.24 + (4 + 1.4 / 2) / 6)


def test_given_values_go_stale_when_a_storey_is_added():
    case = yaml.safe_load((ROOT / "cases/ziegel-row-house/case.yaml").read_text("utf-8"))
    assert nachweis.check(case).verdict == "pass"
    case["storeys"].append(case["storeys"][1] | {"name": "OG2"})
    result = nachweis.check(case)
    assert result.verdict == "open"
    assert result.checks["total_mass_covers_storeys"].verdict == "fail"
    assert result.checks["mean_length_fits_table[x]"].verdict == "fail"
