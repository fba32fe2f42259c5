"""Slips in the loads and forces of concrete and steel buildings, each with its sound twin."""

import pytest

import nachweis
from support.generators.cases import bundled, scale

pytestmark = pytest.mark.thorough

PAD = {
    "name": "F", "kind": "pad", "level": "-1 m", "ground": "Kies", "tied": "yes", "tie_bars": "4",
    "tie_bar_diameter": "14 mm", "bearing_resistance": "3000 kN", "sliding_resistance": "300 kN",
}  # fmt: skip


@pytest.mark.parametrize(
    ("weight", "load", "verdict"),
    [
        ("10 kN", None, "open"),
        ("10 kN", "15 kN", "fail"),
        ("10 kN", "30 kN", "pass"),
        ("40 kN", None, "pass"),
    ],
)
def test_the_upper_bound_of_a_column_load_holds_no_pad_down(weight, load, verdict):
    # The earthquake lifts 40.6 kN, and the bay's own weight gives 4.6 kN.
    case = bundled("steel-hall-from-plan") | {"foundations": [PAD | {"weight": weight}]}
    if load:
        case["steel_types"][0]["column_load"] = load
    assert nachweis.check(case).checks["foundation_holds_down[F]"].verdict == verdict


@pytest.mark.parametrize(("g_k", "verdict"), [("3.4 kN/m^2", "open"), ("3.5 kN/m^2", "pass")])
def test_the_floor_of_a_concrete_building_has_its_own_weight(g_k, verdict):
    case = bundled("concrete-core-from-plan")
    case["storeys"][0]["g_k"] = g_k
    assert nachweis.check(case).verdict == verdict


def frame_by_outline():
    case = bundled("concrete-frame")
    del case["building"]["length_x"], case["building"]["length_y"]
    corners = [(0, 0), (18.5, 0), (18.5, 18.5), (0, 18.5)]
    return case | {"outline": [{"x": f"{x} m", "y": f"{y} m"} for x, y in corners]}


@pytest.mark.parametrize(("share", "verdict"), [(1, "pass"), (0.5, "fail")])
def test_the_shear_of_a_beam_fits_its_moments(share, verdict):
    case = frame_by_outline()
    scale(case["beams"], "V_Ed", share)
    assert nachweis.check(case).checks["rc_beam_shear_fits_moments[Rx innen]"].verdict == verdict


@pytest.mark.parametrize(("share", "verdict"), [(1, "pass"), (0.7, "fail")])
def test_uncounted_columns_carry_their_bay(share, verdict):
    case = frame_by_outline()
    for row in case["columns"]:
        del row["number"], row["storeys"]
    scale(case["beams"], "V_Ed M_Ed_hogging M_Ed_sagging", share)
    scale(case["columns"], "N_Ed_max N_Ed_min M_Ed_x M_Ed_y V_Ed_x V_Ed_y", share)
    result = nachweis.check(case)
    assert result.checks["rc_columns_carry_bay"].verdict == verdict
    assert (result.verdict == "pass") == (verdict == "pass")


def test_a_gable_rests_on_the_frame_beneath_it():
    case = bundled("concrete-office-from-plan")
    case["materials"] = [{"name": "M", "unit": "calcium-silicate", "density": "20 kN/m^3"}]
    case["roof"] = {
        "shape": "gable", "pitch": "45 deg", "ridge": "x", "knee_wall": "0 m", "g_k": "1 kN/m^2",
        "snow": "0.65 kN/m^2", "thickness": "240 mm", "material": "M",
    }  # fmt: skip
    result = nachweis.check(case)
    edge, inner = (
        [result[f"{name}[OG2,{frame}]"].magnitude for name in ("P_bracing", "A_trib_bracing")]
        for frame in ("R1", "R2")
    )
    # The triangle is 12 m wide and 6 m high, at 4.8 kN/m².
    assert edge[0] - inner[0] * edge[1] / inner[1] == pytest.approx(172.8, rel=0.01)
