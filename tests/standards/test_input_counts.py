"""The cases from the plan state far less than their like with typed forces."""

import pytest

import nachweis
from support import CASES
from support.generators.cases import bundled
from support.input_count import count_inputs


def test_a_column_is_one_field_and_each_cell_an_entry():
    rows = [{"name": "EG", "mass": "1 t"}, {"name": "OG"}]
    case = {"format": 1, "roof": "none", "site": {"zone": 3}, "storeys": rows}
    assert count_inputs(case) == (4, 5)


@pytest.mark.parametrize(
    ("name", "most"),
    [
        ("steel-hall-from-plan", 41),
        ("timber-house-from-plan", 49),
        ("concrete-office-from-plan", 59),
    ],
)
def test_a_case_from_the_plan_passes_with_few_fields(name, most):
    assert count_inputs(bundled(name)).fields <= most
    assert nachweis.check(CASES / name / "case.yaml").checks["calculation"].verdict == "pass"


def test_the_hall_passes_in_class_2_with_its_steel_and_three_attestations():
    case = bundled("steel-hall-from-plan")
    case["building"]["ductility_class"] = "2"
    case["steel_grades"] = bundled("steel-hall")["steel_grades"]
    del case["steel_grades"][0]["f_yk"]
    further = ("steel_fabrication_controlled", "steel_mechanism", "steel_bracing_layout")
    case["attest"] |= dict.fromkeys(further, "yes")
    result = nachweis.check(case)
    assert (result.verdict, result["q[x]"]) == ("pass", 4)
    assert count_inputs(case) == (48, 72)


def test_the_timber_house_derives_what_it_does_not_state():
    case = bundled("timber-house-from-plan")
    assert count_inputs(case) == (49, 84)
    derived = nachweis.check(case)
    for row in case["panels"]:
        row |= {"glued": "no", "gypsum_share": "0 %"}
    for row in case["bracings"]:
        row["panel"] = "Wand"
    stated = nachweis.check(case)
    assert derived.verdict == stated.verdict == "pass"
    assert derived["v_Ed_panel[EG,Süd]"] == stated["v_Ed_panel[EG,Süd]"]


def test_a_second_wall_build_up_or_another_system_is_asked_about():
    case = bundled("timber-house-from-plan")
    case["panels"].append(case["panels"][0] | {"name": "Innenwand"})
    assert nachweis.check(case).verdict == "open"
    other = {"timber.system_x": "many-zones"}
    assert nachweis.check(bundled("timber-house-from-plan"), set=other).verdict == "open"
