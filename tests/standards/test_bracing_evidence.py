"""Steel and timber in the plan: entries that contradict the model, each beside a sound twin."""

import math

import pytest
import yaml

import nachweis
from support import CASES
from support.generators.cases import bundled

FRAME = yaml.load(
    """{name: R, fixed_base: yes, column: IPE 300, beam: IPE 300, grade: S235, section_class: 1,
    line_load: 6 kN/m, column_load: 70 kN, column_N_Rd: 600 kN, column_M_Rd: 145 kNm,
    beam_N_Rd: 500 kN, beam_M_Rd: 125 kNm, beam_end_N_Rd: 300 kN, beam_end_V_Rd: 200 kN,
    beam_end_M_Rd: 200 kNm, base_N_Rd: 900 kN, base_V_Rd: 200 kN, base_M_Rd: 200 kNm,
    base_Z_Rd: 200 kN}""",
    yaml.BaseLoader,
)
STATED = {"stiffness": "6000 kN/m", "V_Rd": "90 kN", "M_Rd": "600 kNm"}


def element(name, *ends, **fields):
    places = zip(("x_1", "y_1", "x_2", "y_2"), ends, strict=True)
    return {"name": name} | {key: f"{at} m" for key, at in places} | fields


def doubts(case):
    result = nachweis.check(case)
    assert result.verdict != "fail"
    needs = [] if result.verdict == "pass" else result.checks["calculation"].needs
    assert (result.verdict == "pass") == (not needs)
    return {need.removeprefix("accept.") for need in needs}


def framed_hall(*ends):
    case = bundled("steel-hall-from-plan")
    case["storeys"][0]["height"] = "4 m"
    case["steel_types"] = [dict(FRAME)]
    case["bracings"] = [
        element(f"R{n}", *own, kind="frame", steel_types="R") for n, own in enumerate(ends)
    ]
    return case


APART = [(12, 0, 18, 0), (12, 18, 18, 18), (0, 6, 0, 12), (30, 6, 30, 12)]


@pytest.mark.parametrize("name", ["steel-hall-from-plan", "timber-house-from-plan"])
def test_a_copied_element_is_doubted(name):
    case = bundled(name)
    assert not doubts(case)
    case["bracings"] += [row | {"name": row["name"] + "2"} for row in case["bracings"]]
    assert doubts(case) - {"steel_types[Kreuz].column_load"} == {"bracings_listed_once"}


@pytest.mark.parametrize(("y", "verdict"), [(-0.4, "pass"), (-0.5, "pass"), (-0.51, "fail")])
def test_an_element_stands_under_its_slab(y, verdict):
    case = bundled("steel-hall-from-plan")
    case["bracings"][0] |= {"y_1": f"{y} m", "y_2": f"{y} m"}
    assert nachweis.check(case).checks["bracings_under_slab[Halle]"].verdict == verdict


def test_an_outline_that_lacks_a_corner_is_doubted():
    case = bundled("concrete-office-from-plan")
    del case["outline"][1]
    assert "bracings_under_slab" in doubts(case)


@pytest.mark.parametrize(("start", "verdict"), [(18, "pass"), (17.88, "pass"), (17.8, "fail")])
def test_elements_in_one_line_may_meet(start, verdict):
    case = bundled("steel-hall-from-plan")
    case["bracings"].append(element("S2", start, 0, 24, 0, kind="braced-bay", steel_types="Kreuz"))
    assert nachweis.check(case).checks["bracings_listed_once[Halle]"].verdict == verdict


@pytest.mark.parametrize(
    "ends",
    [
        [(0, 0, 6, 0), (24, 18, 30, 18), (0, 0, 0, 6), (30, 12, 30, 18)],
        [*APART, (18, 0, 24, 0), (6, 18, 12, 18)],
    ],
)
def test_frames_that_share_a_column_are_doubted(ends):
    assert not doubts(framed_hall(*APART))
    assert doubts(framed_hall(*ends)) == {"steel_frames_stand_apart"}


def test_a_column_from_the_plan_cannot_use_its_section_twice():
    # IPE 300 in S235 has N_pl = 1265 kN. Beside about 1100 kN, 165 kN · 0.15 m = 25 kNm remain.
    case = framed_hall(*APART)
    case["steel_types"][0] |= {"column_load": "1070 kN", "column_N_Rd": "1200 kN"}
    case["steel_types"][0] |= {"base_N_Rd": "1500 kN"}
    assert "steel_column_bends_under_N" in doubts(case)


@pytest.mark.parametrize(("moment", "verdict"), [(29, "pass"), (30, "pass"), (31, "fail")])
def test_an_unnamed_section_bends_at_most_like_a_rectangle(moment, verdict):
    # 40 kNm · (1 − 0.5²) = 30 kNm
    forces = {"N_Ed": "100 kN", "N_pl": "200 kN", "M_pl": "40 kNm", "M_Ed": f"{moment} kNm"}
    changes = {f"steel_beams[R2].{field}": value for field, value in forces.items()}
    result = nachweis.check(CASES / "steel-hall" / "case.yaml", set=changes)
    assert result.checks["steel_beam_bends_under_N[R2]"].verdict == verdict


def test_nearly_parallel_bays_fail_by_their_soft_mode():
    def hall(*ends):
        rows = [
            element(f"V{n}", *own, kind="braced-bay", steel_types="Kreuz")
            for n, own in enumerate(ends)
        ]
        return nachweis.check(bundled("steel-hall-from-plan") | {"bracings": rows})

    soft = hall((0, 6, 4, 10.5), (26, 6, 30, 10.5), (10, 0, 14.5, 4), (10, 12, 14.5, 16))
    assert soft.verdict == soft.checks["second_order[x]"].verdict == "fail"
    # One storey has θ = q · g / (ω² · h).
    omega = 2 * math.pi / soft["T_1[x]"].magnitude
    assert soft["theta_max[x]"].magnitude == pytest.approx(1.5 * 9.81 / omega**2 / 6, rel=1e-3)
    assert hall((12, 0, 18, 0.5), (12, 18, 18, 17.5), *APART[2:]).verdict == "pass"


@pytest.mark.parametrize(("force", "expected"), [(15, {"steel_braces_suit_bay"}), (60, set())])
def test_a_typed_brace_beside_the_plan_carries_its_bay(force, expected):
    case = bundled("steel-hall-from-plan")
    case["bracings"][0] = element("S", *APART[0], kind="braced-bay", **STATED)
    case["steel"] = {"q_x": "1.5"}
    case["attest"]["own_analysis_conforms"] = "yes"
    forces = {"N_Ed": f"{force} kN", "N_Rd": f"{force + 1} kN"}
    own = {"direction": "x"} | forces
    case["braces"] = [{"name": "D", "storey": "Halle", "section_class": 1, "connection": "A"} | own]
    case["steel_connections"] = [{"name": "A"} | own]
    assert doubts(case) == expected


@pytest.mark.parametrize(("shear", "verdict"), [(5, "fail"), (25, "pass")])
def test_typed_columns_carry_their_frame(shear, verdict):
    case = bundled("steel-hall-from-plan")
    case["bracings"][0] = element("S", *APART[0], kind="frame", **STATED)
    column = {"name": "C", "storey": "Halle", "direction": "x", "V_Ed": f"{shear} kN"}
    result = nachweis.check(case | {"steel_columns": [column], "steel": {"q_x": "1.5"}})
    assert result.checks["steel_columns_suit_frame[Halle,S]"].verdict == verdict


@pytest.mark.parametrize(("shear", "verdict"), [(4, "fail"), (14, "pass")])
def test_typed_panels_carry_the_shear_of_their_elements(shear, verdict):
    case, plan = bundled("timber-house"), bundled("timber-house-from-plan")
    del case["analysis"]
    case |= {part: plan[part] for part in ("storeys", "building", "outline")}
    case["bracings"] = [
        {key: value for key, value in row.items() if key != "panel"}
        | {"kind": "timber-panel"}
        | STATED
        for row in plan["bracings"]
    ]
    result = nachweis.check(case, set={"panels[W1].V_Ed": f"{shear} kN"})
    assert result.checks["timber_shear_balanced[EG,x]"].verdict == verdict


def test_steel_bays_in_a_masonry_house_leave_the_tributary_areas_known():
    twin = CASES.parent / "tests/standards/faults/load-path/light-timber-attic-as-storey-fails.yaml"
    case, hall = (
        yaml.load(twin.read_text("utf-8"), yaml.BaseLoader),
        bundled("steel-hall-from-plan"),
    )
    del case["storeys"][-1]
    case["site"]["zone"] = "1"
    case["building"] |= {"importance": "III", "ductility_class": "1"}
    case["attest"] |= hall["attest"]
    case["steel_types"] = [
        hall["steel_types"][0] | {"beam": "HEA 160", "beam_M_Rd": "45 kNm", "column_load": "0 kN"}
    ]
    case["bracings"] = [
        element(f"V{y}", 4, y, 8, y, kind="braced-bay", steel_types="Kreuz") for y in (0.12, 9.88)
    ]
    assert nachweis.check(case).checks["calculation"].verdict == "pass"


@pytest.mark.parametrize("kind", ["braced-bay", "frame"])
@pytest.mark.parametrize("name", ["house-from-plan", "steel-hall-from-plan"])
def test_a_steel_element_without_type_or_members_is_doubted(name, kind):
    case = bundled(name)
    assert not doubts(case)
    ends = (2, 3, 5, 3) if name == "house-from-plan" else APART[0]
    stated = element("S", *ends, kind=kind, weight="0.3 kN/m^2", **STATED)
    case["bracings"] = [stated, *case.get("bracings", [])[1:]]
    assert doubts(case) == {"steel_element_has_members"}
    case["accept"] = {"steel_element_has_members": "Stahlbaustatik, Pos. 12"}
    assert not doubts(case)


def test_a_column_that_lifts_needs_its_anchorage():
    # S2 lifts by 62.6 kN − 25 kN when the diagonal yields.
    case = bundled("steel-hall")
    assert not doubts(case)
    assert case["steel_connections"].pop()["name"] == "F2-Zug"
    assert doubts(case) == {"steel_uplift_anchored"}


@pytest.mark.parametrize(("resistance", "verdict"), [(29, "fail"), (30, "pass"), (31, "pass")])
def test_uplift_is_the_seismic_force_less_the_weight(resistance, verdict):
    # Class 1: (80 kN − 25 kN) − 25 kN = 30 kN
    changes = {"building.ductility_class": 1, "steel_columns[S2].N_Ed": "80 kN"}
    changes["steel_connections[F2-Zug].N_Rd"] = f"{resistance} kN"
    result = nachweis.check(CASES / "steel-hall" / "case.yaml", set=changes)
    assert result.checks["steel_uplift_anchored[S2]"].verdict == verdict
