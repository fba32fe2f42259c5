"""Slips in foundations and stated displacements, each with its sound twin."""

import pytest

import nachweis
from support.generators.cases import bundled

pytestmark = pytest.mark.thorough

PAD = {
    "name": "F", "kind": "pad", "level": "-1 m", "ground": "Kies", "tied": "yes", "tie_bars": "4",
    "tie_bar_diameter": "12 mm", "bearing_resistance": "2000 kN", "sliding_resistance": "400 kN",
}  # fmt: skip
STEEL = {"N_G": "180 kN", "N_E": "18.3 kN", "H_G": "0 kN", "H_E": "18.3 kN"}
FRAME = {
    "N_G": "800 kN", "N_E": "150 kN", "H_G": "0 kN", "H_E": "62 kN",
    "M_G": "0 kNm", "M_E": "125 kNm", "M_Rd": "400 kNm",
}  # fmt: skip
PANEL = {"kind": "strip", "N_G": "90 kN", "N_E": "0 kN", "H_G": "0 kN", "H_E": "10.6 kN"}


@pytest.mark.parametrize(
    ("name", "sound", "slip", "doubt"),
    [
        (
            "steel-hall",
            STEEL | {"overstrength": "3.4"},
            {"overstrength": "1.2"},
            "overstrength_fits",
        ),
        ("concrete-frame", FRAME, {"overstrength": "1.2"}, "overstrength_fits"),
        (
            "timber-house",
            PANEL | {"overstrength": "1.5"},
            {"overstrength": "1"},
            "overstrength_fits",
        ),
        ("steel-hall", STEEL, {"N_E": "0 kN"}, "load_fits_feet"),
        ("steel-hall", STEEL, {"H_E": "7 kN"}, "shear_fits_feet"),
        ("concrete-frame", FRAME, {"M_E": "12.5 kNm"}, "moment_fits_feet"),
        ("steel-hall", STEEL, {"N_G": "80 kN"}, "friction_fits"),
        ("steel-hall-from-plan", {"weight": "100 kN"}, {"weight": "40 kN"}, "friction_fits"),
    ],
)
def test_a_foundation_fits_what_stands_on_it(name, sound, slip, doubt):
    case = bundled(name)
    case["building"]["basement"] = "none"
    assert nachweis.check(case | {"foundations": [PAD | sound]}).verdict == "pass"
    result = nachweis.check(case | {"foundations": [PAD | sound | slip]})
    assert result.verdict == "open"
    assert f"accept.foundation_{doubt}" in result.to_json("en")["needs"]


@pytest.mark.parametrize(("resistance", "verdict"), [("500 kN", "pass"), ("400 kN", "open")])
def test_a_timber_house_with_stated_masses_needs_no_floor_loads(resistance, verdict):
    # Half of 86 t weighs 422 kN.
    strip = {
        "kind": "strip",
        "weight": "60 kN",
        "M_Rd": "900 kNm",
        "bearing_resistance": resistance,
    }
    case = bundled("timber-house-from-plan") | {"foundations": [PAD | strip]}
    assert nachweis.check(case).verdict == verdict


def test_stated_displacements_show_a_soft_storey():
    case = bundled("timber-house")
    for storey, d_e in zip(case["storeys"], ["1.4 mm", "1.65 mm", "1.8 mm"], strict=True):
        storey["d_e_x"] = d_e
    assert nachweis.check(case).to_json("en")["needs"] == ["accept.drifts_without_jump"]
