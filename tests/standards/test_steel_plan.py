"""Steel bays and frames from the plan, against a model of their bars in OpenSees."""

import math
import re

import pytest
import yaml
from pytest import approx

import nachweis
from nachweis.audit.scope.relevance import form_inputs
from nachweis.basics.problems import InputError
from nachweis.knowledge.editions import Library
from nachweis.mechanics.catalogue import section
from nachweis.templates.form import form_of
from support import outcome
from support.generators.cases import bundled, number, rows_of
from support.generators.steel import PORTAL
from support.opensees import run_opensees
from support.opensees.departures import agrees_with


def checked(tmp_path, case, **settings):
    (path := tmp_path / "case.yaml").write_text(yaml.safe_dump(case), "utf-8")
    return outcome(path, None, settings)


def building(form, storeys, bays=1):
    """The bundled hall, with this form of bracing in y."""
    case = bundled("steel-hall-from-plan")
    case["steel_types"][0]["column_load"] = "70 kN"
    if storeys > 1:
        case["attest"]["regular_in_elevation"] = "yes"
        case["storeys"] = [
            {"name": f"G{n}", "height": "3.5 m", "mass": "40 t"} for n in range(storeys)
        ]
        case["steel_types"][0]["brace"] = "Rd 36"
    own = {"pattern": "v", "brace": "HEA 100", "holes": "no"} if form == "v" else {}
    if form != "x":
        fixed = "yes" if form == "fixed" else "no"
        case["steel_types"].append(PORTAL | own | {"fixed_base": fixed})
        for row in case["bracings"][2:]:
            row |= {"kind": "braced-bay" if own else "frame", "steel_types": "Rahmen", "bays": bays}
    return case


def bars_of(case, form):
    types, found = {row["name"]: row for row in case["steel_types"]}, {}
    for row in case["bracings"]:
        own = types[row["steel_types"]]
        found[row["name"]] = {
            "ends": [number(row[end]) for end in ("x_1", "y_1", "x_2", "y_2")],
            "form": "x" if own["name"] == "Kreuz" else form,
            "bays": row.get("bays", 1),
        } | {part: section(own[part]) for part in ("column", "beam", "brace") if part in own}
    return found


def test_periods_and_member_forces_agree_with_opensees(tmp_path):
    forms = [("x", 1, 1), ("x", 3, 1), ("v", 1, 1), ("v", 3, 1), ("pinned", 1, 1), ("fixed", 3, 2)]
    runs, models = [], []
    for form, storeys, bays in forms:
        case = building(form, storeys, bays)
        # Unequal bays in x keep the periods of the two directions apart.
        case["steel_types"].append(case["steel_types"][0] | {"name": "X", "brace": "Rd 42"})
        for row in case["bracings"][:2]:
            row["steel_types"] = "X"
        unloaded = {f"steel_line_load[{s['name']},W]": "0 kN/m" for s in case["storeys"]}
        runs.append(run := checked(tmp_path, case, **unloaded).run)
        elements = bars_of(case, form)
        elements["S"]["form"] = elements["N"]["form"] = "x"
        floors = [
            {"height": number(s["height"]), "mass": (m := number(s["mass"])), "inertia": 102 * m}
            for s in case["storeys"]
        ]
        forces = [run["F", s, "y"] * run["second_order_factor", "y"] for s in run[("storeys",)]]
        models.append(
            {"floors": floors, "elements": elements, "centre": [15, 9], "direction": "y"}
            | {"forces": forces, "shift": 1.5}
        )
    for (form, *_), run, theirs in zip(
        forms, runs, run_opensees("steelwork.py", models), strict=True
    ):
        assert run["T_1", "y"] == agrees_with(theirs["T"], rel=0.02), form
        for level, storey in enumerate(run[("storeys",)], 1):
            ours = seismic_forces(run, form, storey)
            expected = {key: theirs[f"{key} W {level}"] for key in ours}
            assert ours == agrees_with(expected, rel=0.02), (form, storey)


def seismic_forces(run, form, storey):
    def value(name):
        return run[name, storey, "W"]

    if form == "v":
        return {"N brace": value("steel_brace_N")}
    if form == "x":
        return {"N brace": value("steel_brace_N"), "N column": value("steel_column_N_E")}
    moments = {"M column": value("steel_column_M"), "M beam": value("steel_knee_M")}
    return moments | {"N column": value("steel_column_N_E")}


def test_every_entry_of_the_type_is_needed(tmp_path):
    case = bundled("steel-hall-from-plan")
    for field in list(case["steel_types"][0])[1:]:
        found = checked(tmp_path, case, **{f"steel_types[Kreuz].{field}": ""})
        assert found.verdict_of(("calculation",)) == "open", field


def test_a_typed_row_beside_the_plan_brings_back_its_questions(tmp_path):
    case = bundled("steel-hall-from-plan")
    case["steel_connections"] = [{"name": "A", "direction": "x", "N_Ed": "9 kN", "N_Rd": "8 kN"}]
    found = checked(tmp_path, case)
    assert found.verdict_of(("steel_connection_axial", "A")) == "fail"
    assert found.verdict_of(("steel_forces_conform",)) == "open"
    assert found.case.rows("steel_connections") == ("A",)


def test_no_entry_replaces_a_force_of_the_model(tmp_path):
    case = bundled("steel-hall-from-plan")
    with pytest.raises(InputError):
        checked(tmp_path, case, **{"braces[W].N_Ed": "1 kN"})
    with pytest.raises(InputError, match="Rename the row"):
        checked(tmp_path, case | {"braces": [{"name": "W", "N_Ed": "1 kN"}]})


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("column_N_Rd", "1900 kN"),
        ("beam_M_Rd", "41 kNm"),
        ("beam_N_Rd", "600 kN"),
        ("column_load", "0 kN"),
    ],
)
def test_an_entry_that_the_sections_or_the_mass_contradict_is_no_pass(tmp_path, field, value):
    case = bundled("steel-hall-from-plan")
    found = checked(tmp_path, case, **{f"steel_types[Kreuz].{field}": value})
    assert found.verdict == "open"


def test_the_template_offers_the_plan_and_has_room_for_the_hall(cli):
    text = cli("new", "--standard", "din-4149", "--set", "building.structure=steel")[1]
    form = yaml.safe_load(re.sub(r"(?m)^( {2}| {4})# (?=\w+:)", r"\1", text))
    assert not form.keys() & {"walls", "materials", "braces", "steel_columns"}
    for part, written in bundled("steel-hall-from-plan").items():
        for row in rows_of({part: written}, part):
            assert row.keys() <= rows_of(form, part)[0].keys()


def test_a_grade_needs_no_row_only_where_its_name_tells_and_no_list_is_written(tmp_path):
    case = bundled("steel-hall-from-plan")
    found = checked(tmp_path, case, **{"steel_types[Kreuz].grade": "S355 J2"})
    assert found.run["steel_brace_N_pl", "W"] == approx(111.5, rel=1e-3)  # 314.2 mm² · 355 N/mm²
    with pytest.raises(InputError, match="St 37"):
        checked(tmp_path, case, **{"steel_types[Kreuz].grade": "St 37"})
    with pytest.raises(InputError, match="S235"):
        checked(tmp_path, case | {"steel_grades": [{"name": "S 235", "f_yk": "215 N/mm^2"}]})


@pytest.mark.parametrize("height", [2, 3, 4.5, 6, 9, 14])
def test_the_bound_lies_below_the_usual_buckling_curves(tmp_path, height):
    case = bundled("steel-hall-from-plan")
    run = checked(tmp_path, case, **{"storeys[Halle].height": f"{height} m"}).run
    # HEA 240 in S235, by the usual form of the curves with α from 0.13 to 0.76 and γ_M = 1.1.
    squash, ratio = 1805.7, 1805.7 / (math.pi**2 * 210e6 * 2769e-8 / height**2)
    for alpha in (0.13, 0.34, 0.76):
        phi = (1 + alpha * (math.sqrt(ratio) - 0.2) + ratio) / 2
        curve = squash / (phi + math.sqrt(phi**2 - ratio)) / 1.1
        assert 0.5 * curve < run["steel_column_N_least", "Halle", "W"] < curve


def diamond(brace, run):
    case = bundled("steel-hall-from-plan")
    case["steel_types"][0] |= {"brace": brace, "column_load": "70 kN", "base_V_Rd": "110 kN"}
    case["steel_types"][0] |= {"base_Z_Rd": "110 kN"}
    case["outline"] = [{"x": f"{x} m", "y": f"{y} m"} for x in (0, 18) for y in (x, 18 - x)]
    ends = [(0, 14, run, 18), (18 - run, 0, 18, 4), (0, 4, run, 0), (18 - run, 18, 18, 14)]
    for row, own in zip(case["bracings"], ends, strict=True):
        row |= {key: f"{at} m" for key, at in zip(("x_1", "y_1", "x_2", "y_2"), own, strict=True)}
    return nachweis.check(case)


def test_bays_all_nearer_to_one_axis_are_open_and_not_failed():
    assert diamond("Rd 24", 4.5).verdict == "open"


@pytest.mark.parametrize(("brace", "verdict"), [("Rd 24", "pass"), ("Rd 12", "fail")])
def test_bays_at_45_degrees_are_verified_alike(brace, verdict):
    result = diamond(brace, 4)
    assert result.verdict == verdict
    shears = [result[f"V_Ed_bracing[Halle,{name}]"].magnitude for name in "SNWO"]
    assert shears == approx([shears[0]] * 4)


def gabled_hall(line_load, held):
    case = bundled("steel-hall-from-plan")
    case["storeys"][0]["mass"] = "90 t"
    case["materials"] = [bundled("house-from-plan")["materials"][0] | {"name": "KS"}]
    case["roof"] = {"shape": "gable", "pitch": "10 deg", "ridge": "x", "knee_wall": "0 m"}
    case["roof"] |= {"g_k": "0.2 kN/m^2", "snow": "0 kN/m^2", "gables_held": held}
    case["roof"] |= {"material": "KS", "thickness": "300 mm"}
    case["steel_types"][0] |= {"beam": "HEA 240", "line_load": line_load, "column_load": "70 kN"}
    case["attest"]["regular_in_elevation"] = "yes"
    return nachweis.check(case)


def test_a_gable_over_bays_needs_its_hold_and_its_weight_on_the_beam():
    sound = gabled_hall("11 kN/m", "yes")
    assert sound.verdict == "pass"
    # The roof's mass acts above the beams.
    assert sound["M_Ed_bracing[Halle,W]"].magnitude > 6 * sound["V_Ed_bracing[Halle,W]"].magnitude
    assert gabled_hall("11 kN/m", "no").checks["roof_wall_unsecured[west]"].verdict == "fail"
    unloaded = gabled_hall("0 kN/m", "yes")
    assert unloaded.verdict == "open"
    assert unloaded.checks["steel_beam_carries_roof_wall[W,west]"].verdict == "fail"


def test_a_masonry_form_demands_no_steel_and_offers_panels_only_beside_bracings():
    library = Library()
    edition, structure = library.edition("din-4149"), "unreinforced-masonry"
    offered = form_inputs(edition, {("building.structure",): structure})
    assert not [
        name for name, is_optional in offered.items() if "steel" in name and not is_optional
    ]

    def parts(extra):
        data = {"building": {"structure": structure}, extra: [{}]}
        return {part.rule.name for part in form_of(edition, library, data)}

    assert "panels" in parts("bracings") - parts("outline")
