"""Concrete frames in the plan, against OpenSees and with the slips that a plan invites."""

import re
from itertools import product

import pytest
import yaml
from pytest import approx

from support import outcome
from support.generators.cases import bundled, rows_of
from support.opensees import run_opensees
from support.opensees.departures import agrees_with

pytest.importorskip("structuralcodes")
STOREYS = ("EG", "OG1", "OG2")
FRAMES = (("A", "B", "C"), ("R1", "R2", "R3", "R4"))


def office(**parts):
    return bundled("concrete-office-from-plan") | parts


def ranges(theirs, kind, component):
    """By member, gravity and the most that both directions add by the 30 % rule."""
    for n, (*at, ends) in enumerate(theirs["gravity"][kind]):
        x, y = (max(abs(q[kind][n][-1][component]) for q in both) for both in theirs["quakes"])
        yield at, ends[component], max(x + 0.3 * y, 0.3 * x + y)


def test_periods_and_forces_agree_with_a_model_in_space():
    run = outcome(office()).run
    webs, columns = 3 * (3 * 18 + 4 * 12), 12 * 25 * 0.25 * 3.4
    weights = [216 * 7.63 + webs + columns] * 2 + [216 * 7.3 + webs + columns / 2]
    centre = (0.18 * 0.3 + 0.32 * 0.1) / 0.5
    inertia = 0.0054 + 0.18 * (0.3 - centre) ** 2 + 1.6 * 0.2**3 / 12 + 0.32 * (centre - 0.1) ** 2
    house = {"bay": 6, "bays": [3, 2], "height": 3.4, "column": 0.5, "beam": inertia, "web": 3}
    house |= {"E": 22e6 * 4.3**0.3, "masses": [w / 9.81 for w in weights], "slabs": [7.9, 7.9, 7.3]}
    theirs = run_opensees("frame_grid.py", house | {"forces": [run["F", s, "x"] for s in STOREYS]})
    assert [run["T_1", "y"], run["T_1", "x"]] == agrees_with(theirs["periods"], rel=0.005)

    for (level, storey), axis in product(enumerate(STOREYS, 1), (0, 1)):
        for line, frame in enumerate(FRAMES[axis]):

            def own(kind, *components, place=(level, axis, line)):
                return [
                    (G, E)
                    for component in components
                    for at, G, E in ranges(theirs, kind, component)
                    if (at[0], at[1] if kind == "beams" else place[1], at[-1 - place[1]]) == place
                ]

            moments, normal = own("beams", 1), own("columns", 0)
            expected = {
                "M_hogging": max(E - G for G, E in moments),
                "M_sagging": max(G + E for G, E in moments),
                "V_beam": max(abs(G) + E for G, E in own("beams", 0)),
                "M_column": max(abs(G) + E for G, E in own("columns", 4 + axis, 10 + axis)),
                "V_column": max(abs(G) + E for G, E in own("columns", 2 - axis)),
                "N_max": max(G + E for G, E in normal),
                "N_min": min(G - E for G, E in normal) - 21.25,
            }
            ours = {name: run[f"rc_frame_{name}", storey, frame] for name in expected}
            assert ours == agrees_with(expected, rel=0.02), (storey, frame)
            if level == 1:
                feet = max(abs(G) + E for G, E in own("columns", 4, 5))
                assert run["foot_M_Ed", frame] == agrees_with(feet, rel=0.02)
                assert run["foot_N_max", frame] == agrees_with(expected["N_max"], rel=0.02)
                assert run["foot_N_min", frame] == agrees_with(expected["N_min"] + 21.25, rel=0.02)


@pytest.mark.parametrize(
    "settings",
    [
        {"bracings[B].concrete_bays": "2"},
        {"bracings[B].concrete_bays": ""},
        {"bracings[B].storeys": "OG1, OG2"},
        {"bracings[B].y_1": "0 m", "bracings[B].y_2": "0 m"},
        {"beams[Riegel y].direction": "x"},
        {"beams[Riegel y].joint": "wall"},
        {"columns[S1].storeys": "EG"},
        {"columns[S1].primary": "no"},
        {"columns": ""},
        {"storeys[OG1].slab_span": ""},
        {"concrete_grades[C35/45 B500B].E_c": "10000 N/mm^2"},
        {"columns[S1].M_Rd_x": "9000 kNm", "attest.rc_analysis_conforms": "yes"},
    ],
    ids=str,
)
def test_a_slip_does_not_pass(settings):
    assert outcome(office(), None, settings).verdict_of(("calculation",)) in ("open", "fail")


def test_a_crushed_column_fails_in_bending():
    found = outcome(office(), None, {"concrete_grades[C35/45 B500B].f_cd": "1 N/mm^2"})
    assert found.verdict_of(("rc_column_bending", "S1", "x")) == "fail"


def test_a_frame_brings_chapter_8_into_another_structure():
    found = outcome(office(), None, {"building.structure": "steel", "beams[Riegel x].V_Rd": "9 kN"})
    assert found.verdict_of(("calculation",)) == "fail"


def test_the_modal_method_stays_near_the_lateral_forces():
    key = "beams.M_Ed_hogging", "Riegel x"
    modal = outcome(office(), None, {"analysis.method": "modal"})
    assert modal.verdict_of(("calculation",)) == "pass"
    assert modal.run[key] == approx(outcome(office()).run[key], rel=0.1)


def test_class_2_takes_forces_and_joints_from_the_plan():
    case, typed = office(), bundled("concrete-frame")
    case["building"]["ductility_class"] = "2"
    case["concrete"] |= {"hook_angle": "135 deg", "hook_length_ratio": "10", "spliced": "no"}
    case["concrete_grades"][0] |= {"f_ywd": "435 N/mm^2", "ribbed": "yes"}
    case["attest"]["rc_detailing"] = "yes"
    follows = ("M_", "N_", "V_Ed", "joint", "column", "number", "storeys")
    for part in ("columns", "beams"):
        details = {k: v for k, v in typed[part][0].items() if not k.startswith(follows)}
        case[part] = [details | row for row in case[part]]
    for beam in case["beams"]:
        beam["A_s_top"] = "12.6 cm^2"
    found = outcome(case)
    assert found.verdict_of(("calculation",)) == "pass"
    assert found.run["beams.joint", "Riegel x"] == "interior"
    assert found.run["rc_b_eff", "Riegel x"] == approx(0.5 + 4 * 0.2)


def test_walls_and_frames_share_the_load():
    ends = {"y_1": "1 m", "y_2": "5 m", "thickness": "250 mm", "material": "B"}
    resists = {"M_Rd": "6000 kNm", "V_Rd": "1200 kN"}
    case = office(
        materials=[{"name": "B", "unit": "concrete", "E": "34000 N/mm^2", "density": "2.5 t/m^3"}],
        walls=[{"name": f"W{x}", "x_1": f"{x} m", "x_2": f"{x} m"} | ends for x in (3, 15)],
        concrete_walls=[{"name": "W3"}, {"name": "W15"}],
        concrete_wall_forces=[
            {"storey": s, "concrete_wall": w} | resists for s in STOREYS for w in ("W3", "W15")
        ],
    )
    case["attest"]["rc_analysis_conforms"] = "yes"
    found, alone = outcome(case), outcome(office()).run
    assert found.verdict_of(("calculation",)) == "pass"
    assert found.run["concrete.system_y",] == "dual"
    assert found.run["columns.V_Ed_y", "S1"] < 0.6 * alone["columns.V_Ed_y", "S1"]


def test_the_ends_of_a_frame_may_be_swapped():
    ends = {"bracings[A].x_1": "18 m", "bracings[A].x_2": "0 m"}
    swapped, plain = outcome(office(), None, ends).run, outcome(office()).run
    for key in product(("rc_frame_N_min", "rc_frame_M_hogging"), STOREYS, ("A", "R1")):
        assert swapped[key] == approx(plain[key], rel=1e-3)


def test_the_template_offers_the_plan_and_has_room_for_the_office(cli):
    text = cli("new", "--standard", "din-4149", "--set", "building.structure=concrete")[1]
    form = yaml.safe_load(re.sub(r"(?m)^( {2}| {4}|)# (?=\w+:|  - |    \w+:)", r"\1", text))
    assert not form.keys() & {"concrete_walls", "concrete_wall_forces"}
    assert "f_k" not in form["materials"][0]
    core = bundled("concrete-core-from-plan")
    del core["foundations"]
    for part, written in (*office().items(), *core.items()):
        for row in rows_of({part: written}, part):
            assert row.keys() <= rows_of(form, part)[0].keys()


def typed_twin(width, depth, storeys):
    """The office without its plan, and with the forces that the plan gave."""
    case = office()
    case["storeys"] = [case["storeys"][0] | {"name": f"G{n}"} for n in range(storeys)]
    case["columns"][0] |= {"width_x": f"{width} mm", "width_y": f"{width} mm"}
    for beam in case["beams"]:
        beam |= {"height": f"{depth} mm", "effective_depth": f"{depth - 50} mm"}
    run = outcome(case).run
    del case["bracings"]
    case["building"] |= {"length_x": "18 m", "length_y": "12 m"}

    def typed(part, name, fields):
        return {
            field: f"{run[f'{part}.{field}', name]:.1f} {'kNm' if field[0] == 'M' else 'kN'}"
            for field in fields.split()
        }

    case["columns"][0] |= typed("columns", "S1", "N_Ed_max N_Ed_min M_Ed_x M_Ed_y V_Ed_x V_Ed_y")
    case["columns"][0] |= {"number": "12", "clear_length": f"{3400 - depth} mm"}
    case["columns"][0]["storeys"] = [storey["name"] for storey in case["storeys"]]
    case["beams"] = [
        beam | typed("beams", beam["name"], "M_Ed_hogging M_Ed_sagging V_Ed")
        | {"name": beam["name"] + joint, "joint": joint}
        for beam, joint in product(case["beams"], ("interior", "exterior"))
    ]  # fmt: skip
    for storey in case["storeys"]:
        storey["mass"] = f"{run['m', storey['name']]:.1f} t"
    case["analysis"] = {f"T_1_{axis}": f"{run['T_1', axis]:.4f} s" for axis in "xy"}
    return case


@pytest.mark.parametrize("sizes", [(500, 600, 3), (400, 700, 2), (600, 500, 5)])
@pytest.mark.thorough
def test_the_true_forces_of_a_frame_meet_the_bounds_on_typed_ones(sizes):
    found = outcome(typed_twin(*sizes), None, {"method": "lateral-force"})
    for key in [
        ("rc_storey_shear_carried", "G0", "x"),
        ("rc_beam_moments_fit_sway", "y"),
        ("rc_column_shears_fit_moments", "x"),
        ("rc_columns_balance_beam", "Riegel xexterior"),
        ("rc_columns_carry_beams",),
    ]:
        assert found.run[key] is True, key
