"""Chapter 8 of DIN 4149 on whole buildings; the single clauses have their worked examples."""

import shutil

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import nachweis
from support import CASES
from support.generators.cases import bundled, scale

FRAME = CASES / "concrete-frame" / "case.yaml"
STRONG_WIND = {
    "wind.force_x": "90000 kN",
    "wind.force_y": "90000 kN",
    "accept.wind_fits_facade": "Made up to open the wind route.",
}


def without(name, keys, folder):
    path = shutil.copytree(CASES / name, folder / name) / "case.yaml"
    case = yaml.load(path.read_text("utf-8"), yaml.BaseLoader)
    for key in keys:
        del case[key]
    path.write_text(yaml.safe_dump(case), "utf-8")
    return path


def test_the_wind_route_is_open_to_concrete():
    assert (
        nachweis.check(FRAME, set=STRONG_WIND).to_json()["checks"]["wind_governs"]["verdict"]
        == "pass"
    )


@pytest.mark.parametrize("wind", [{}, STRONG_WIND], ids=["calculation", "wind"])
@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("concrete-frame", ["beams"]),
        ("concrete-frame", ["beams", "columns"]),
        ("concrete-frame", ["concrete_grades"]),
        ("concrete-wall-building", ["concrete_walls", "concrete_wall_forces"]),
        ("concrete-wall-building", ["flat_slabs"]),
    ],
)
def test_missing_members_leave_the_case_open(name, keys, wind, tmp_path):
    assert nachweis.check(without(name, keys, tmp_path), set=wind).verdict == "open"


def test_a_masonry_house_meets_no_concrete_rule():
    checks = nachweis.check(CASES / "ks-apartment-house" / "case.yaml").to_json()["checks"]
    verdicts = {check["verdict"] for name, check in checks.items() if name.startswith("rc_")}
    assert verdicts == {"not_applicable"}


@settings(max_examples=15, deadline=None)
@given(spacing=st.integers(40, 1200), more=st.integers(1, 500))
def test_wider_hoops_never_confine_better(spacing, more):
    def confinement(value):
        result = nachweis.check(FRAME, set={"columns[Innen unten].hoop_spacing": f"{value} mm"})
        return result["rc_column_alpha[Innen unten]"] * result["rc_column_omega_wd[Innen unten]"]

    assert 0 <= confinement(spacing + more) <= confinement(spacing)


def counted(inner, edge):
    rows = {"Innen": inner, "Rand": edge}
    return {f"columns[{kind} unten].number": str(number) for kind, number in rows.items()}


def test_a_frame_with_all_its_columns_counted_passes():
    assert nachweis.check(FRAME, set=counted(4, 12)).verdict == "pass"


def test_too_few_columns_for_the_storey_shear_raise_a_doubt():
    # 2 · 50 + 2 · 62 = 224 kN against a base shear of over 500 kN.
    result = nachweis.check(FRAME, set=counted(2, 2)).to_json()
    assert result["verdict"] == "open"
    assert "accept.rc_storey_shear_carried" in result["needs"]


def frame_without(*fields):
    case = bundled("concrete-frame")
    case["columns"] = [{k: v for k, v in c.items() if k not in fields} for c in case["columns"]]
    return case


def test_uncounted_columns_pass_with_a_warning():
    result = nachweis.check(frame_without("number", "storeys"))
    assert result.verdict == "pass"
    assert result.checks["rc_column_count_stated"].verdict == "fail"


@pytest.mark.parametrize(
    ("part", "fields", "factor", "doubt"),
    [
        ("beams", "M_Ed_hogging M_Ed_sagging", 0.25, "rc_beam_moments_fit_sway"),
        ("storeys", "mass", 0.5, "rc_masses_hold_slab"),
    ],
)
def test_slips_show_without_a_count_of_the_columns(part, fields, factor, doubt):
    case = frame_without("number", "storeys")
    scale(case[part], fields, factor)
    result = nachweis.check(case).to_json()
    assert result["verdict"] == "open"
    assert f"accept.{doubt}" in result["needs"]


def test_counted_rows_of_several_storeys_are_asked_for_them():
    result = nachweis.check(frame_without("storeys")).to_json()
    assert result["verdict"] == "open"
    assert "columns[Innen unten].storeys" in result["needs"]


def test_one_row_with_storeys_asks_for_those_of_the_others():
    case = frame_without("number", "storeys")
    result = nachweis.check(case, set={"columns[Rand oben].storeys": "OG4"}).to_json()
    assert result["verdict"] == "open"
    assert "columns[Innen unten].storeys" in result["needs"]


@pytest.mark.parametrize("left_out", [(), ("number", "storeys")], ids=["counted", "uncounted"])
@pytest.mark.parametrize(
    ("part", "fields"),
    [
        ("columns", "M_Ed_x M_Ed_y V_Ed_x V_Ed_y"),
        ("columns", "V_Ed_x V_Ed_y"),
        ("columns", "N_Ed_max N_Ed_min"),
        ("beams", "M_Ed_hogging M_Ed_sagging"),
    ],
)
def test_halved_forces_do_not_pass(part, fields, left_out):
    case = frame_without(*left_out)
    scale(case[part], fields, 0.5)
    assert nachweis.check(case).verdict == "open"
