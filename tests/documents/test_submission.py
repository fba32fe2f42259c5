"""The submission: one route, in the order of a structural calculation, and the choices on it."""

import io
from functools import cache

import pypdf
import pytest
import yaml

from nachweis.basics.problems import InputError
from nachweis.documents.blocks import (
    Band,
    Banner,
    Facts,
    Figure,
    Heading,
    Paragraph,
    Table,
    Working,
    cell_text,
)
from nachweis.documents.figures import figures_of
from nachweis.documents.markup import plain
from nachweis.documents.options import ReportOptions
from nachweis.documents.render import report_of
from nachweis.documents.selection import Selection
from nachweis.knowledge.chapters import CHAPTERS
from nachweis.knowledge.editions import Library
from nachweis.knowledge.layout import OUTLINE, shipped_root, standard_folders
from support import case_file, outcome
from support.rendering import evaluated, rendered, report, set_in

HOUSE, WAIVER = "ks-apartment-house", "ks-row-house"


def words_of(block):
    match block:
        case Heading() | Paragraph():
            return [block.text]
        case Banner():
            return [block.title, block.text]
        case Facts():
            return [" ".join(row) for row in block.rows]
        case Table():
            rows = (row for row in block.rows if not isinstance(row, Band))
            return [block.caption, block.note, *(" ".join(map(cell_text, row)) for row in rows)]
        case Working():
            lines = (line for entry in block.entries for line in entry.lines)
            parts = (" = ".join(line.parts) for line in lines if hasattr(line, "parts"))
            return [block.label, *parts, *(entry.margin for entry in block.entries)]
    return []


def chapters_of(model):
    found, name = {"": ""}, ""
    for block in model.blocks:
        if isinstance(block, Heading) and block.level == 1:
            name = block.name
        words = "\n".join(map(plain, words_of(block))).replace("\u00a0", " ")
        found[name] = f"{found.get(name, '')}\n{words}"
    return found


@cache
def chapters(name, full=False):
    return chapters_of(report(name, "en", full))


def chosen(result, **options):
    return report_of([result], "en", "2025-03-31", ReportOptions(**options))


def test_a_waiver_is_short_and_has_nothing_of_the_other_routes():
    assert len(pypdf.PdfReader(io.BytesIO(rendered(WAIVER, "pdf", "de"))).pages) <= 6
    front, *rest = chapters(WAIVER).values()
    wind = evaluated(WAIVER).edition.rules["wind_governs"].title.en
    assert wind in front
    assert wind not in "".join(rest)
    assert f"Another route: {wind}" in chapters(WAIVER, full=True)["checks"]


@pytest.mark.parametrize("full", [False, True])
def test_the_chapters_follow_a_structural_calculation(full):
    found = chapters(HOUSE, full)
    assert list(found) == ["", *CHAPTERS]
    assert "Storey mass" in found["loads"]
    assert "Design spectral acceleration" in found["action"]
    assert "Fundamental period" in found["model"]
    assert "Base shear" in found["forces"]
    assert "Shear resistance" in found["checks"]


def test_the_building_is_described_and_dimensioned():
    assert "It has 2 storeys (EG, OG), and the top slab lies 5.68 m" in chapters(WAIVER)["building"]
    (section,) = (block for block in report(WAIVER, "en").blocks if isinstance(block, Figure))
    assert all(f">{figure}<" in section.svg for figure in ("5.97", "11.49", "2.84", "+5.68"))
    plan = next(b for b in report("detached-house", "en").blocks if isinstance(b, Figure))
    # The axes lie at x = 0, 5, 8 and 11 m, and the outer walls are 365 mm thick.
    assert all(f">{figure}<" in plan.svg for figure in ("5.00", "3.00", "11.365"))


def test_every_wall_has_its_row_with_its_verdict():
    result = evaluated(HOUSE)
    tables = (block for block in report(HOUSE, "en").blocks if isinstance(block, Table))
    (table,) = (table for table in tables if "all results" in table.caption)
    printed = {(row[0], row[1]): plain(row[-1]).split()[0] for row in table.rows}
    shear = [key for key in result.checks if key[0] == "wall_shear" and key[3] == ""]
    failed = {key[1:3] for key in shear if result.verdict_of(key) == "fail"}
    assert {key[1:3] for key in shear if result.verdict_of(key) == "pass"} <= set(printed)
    assert failed and {printed[place] for place in failed} == {"fail"}


def test_each_branch_of_the_spectrum_that_is_taken_is_worked():
    # T_1 is on the plateau in x, and below T_B in y.
    action = chapters("detached-house")["action"]
    assert "eq. (7)" in action
    assert "eq. (6)" in action


def test_a_computed_period_has_its_cross_check():
    assert "Period by Rayleigh's quotient" in chapters("detached-house")["model"]


def test_the_banner_is_that_of_the_chosen_route():
    front = chapters_of(chosen(evaluated(WAIVER), route="calculation"))[""]
    assert "On the chosen route: The proof is open" in front
    assert "Verdict of all routes: pass" in front
    assert "The proof holds" not in front


@pytest.mark.parametrize("form", ["pdf", "html"])
def test_a_chapter_that_is_left_out_is_named_on_the_first_page(form):
    model = chosen(evaluated(WAIVER), without=("appendix", "materials"))
    found = chapters_of(model)
    assert {"appendix", "materials"}.isdisjoint(found)
    assert "Not printed Materials; Appendix" in found[""]
    assert set_in(model, form)


@pytest.mark.parametrize(
    ("flags", "named"),
    [
        (("--route", "wind"), "wind_governs"),
        (("--without", "Lasten"), "loads"),
        (("--full", "--compare"), "comparison"),
    ],
)
def test_a_choice_that_there_is_not_is_refused(cli, tmp_path, flags, named):
    page = tmp_path / "report.html"
    code, _, err = cli("report", case_file(WAIVER), "-o", page, "--lang", "en", *flags)
    assert (code, named in err, page.exists()) == (2, True, False)


def test_a_guide_is_cited_by_its_number():
    *body, appendix = chapters("ziegel-row-house").values()
    assert "via Butenweg" not in "".join((*body, appendix))
    assert "[1] 3.2" in "".join(body)
    assert "[1] Butenweg" in appendix


def test_given_values_stand_on_the_first_page():
    assert "0.07 N/mm² Rundung der Veröffentlichung" in chapters("vienna-attic")[""]


def test_a_reading_on_which_the_verdict_turns_is_marked():
    # By its share of the mass, W6 takes 9.6 % of a greater force, and so loses its level.
    found = chapters("vienna-attic")
    assert "Turns on reading V7" in found[""]
    assert "The verdict would be: fail" in found["appendix"]
    assert "Turns on reading" not in chapters(WAIVER)[""]
    assert "The verdict would stand" in chapters(WAIVER)["appendix"]


@pytest.mark.thorough
def test_the_other_reading_gives_the_verdict_of_rules_that_follow_it(tmp_path):
    school = {"building.use": "school"}
    selection = Selection(
        outcome(case_file(WAIVER), settings=school),
        "en",
        options=ReportOptions("constructive_rules"),
    )
    (tmp_path / "use.yaml").write_text("residential_use: {amends: yes, require: 'true'}\n")
    amended = outcome(case_file(WAIVER), settings=school, library=Library((tmp_path,)))
    assert selection.outcome.routes["constructive_rules"] == "fail"
    assert selection.other_readings["D2"] == amended.routes["constructive_rules"] != "fail"


@pytest.mark.thorough
def test_under_a_failed_pushover_the_plan_shows_the_order_of_failure():
    result = outcome(case_file("ziegel-house-pushover"), settings={"site.S_apR": "4 m/s^2"})
    plan = figures_of(Selection(result, "en", options=ReportOptions()))[0].svg
    assert result.verdict == "fail"
    assert "(x1" in plan
    # Once in the legend, and on the walls that fail.
    assert plan.count('fill="#7d1410"') > 1
    assert "#cfe3d4" not in plan


def test_under_a_pushover_the_walls_are_set_against_the_push():
    tables = (b for b in report("ziegel-house-pushover", "en").blocks if isinstance(b, Table))
    (table,) = (table for table in tables if table.name == "balance")
    swaying = [row for row in table.rows if row[1] in "xy"]
    assert len(swaying) == 4
    assert all(row[2].number == pytest.approx(row[3].number, rel=0.01) for row in swaying)


def test_the_shipped_outline_names_only_what_some_standard_has():
    root, library = shipped_root(), Library()
    editions = [library.edition(name) for name in standard_folders(root)]
    known = {name for e in editions for name in (*e.rules, *(f.name for f in e.figures))}
    named = set()
    for topic in yaml.safe_load((root / "rules" / OUTLINE).read_text("utf-8"))["topics"]:
        for key in ("rules", "inputs", "figures", "results", "steps", "beside"):
            named.update(topic.get(key, ()))
        named.update(topic.get("beside", {}).values())
    assert named - known == set()


OFFICE = """
section: {title: {de: Hausregeln, en: House rules}, document: Office, clause: '1'}
h_limit: {title: {de: Höhengrenze, en: Height limit}, unit: m, value: 2 * H}
low_enough: {title: {de: Niedrig, en: Low enough}, require: H <= h_limit}
"""


@pytest.mark.thorough
def test_an_overlays_rule_lands_with_the_checks_unless_a_topic_takes_it(tmp_path):
    topic = "topics: [{name: own, chapter: building, rules: [h_limit]}]\n"
    (tmp_path / "office.yaml").write_text(OFFICE + topic, "utf-8")
    found = chapters_of(chosen(outcome(case_file(WAIVER), library=Library((tmp_path,)))))
    assert "Low enough" in found["checks"]
    assert "Height limit" in found["building"]


def test_lint_refuses_a_faulty_outline_sentence_or_alternative(tmp_path):
    (tmp_path / "readings.yaml").write_text(
        "X1: {place: x, text: {de: a, en: a}, alternative: {de: b, en: b, rules: {Mm: '1'}}}"
    )
    (tmp_path / "office.yaml").write_text(
        "topics: [{name: t, chapter: chex, rules: [Hh], files: [nowhere]}]\n"
        "sentences: [{name: s, de: '{2 * attic.height}', en: '{2 * attic.height}'}]\n"
        "one: {title: {de: Eins, en: One}, readings: X1, output: yes, value: 1}\n"
    )
    with pytest.raises(InputError) as error:
        Library((tmp_path,)).edition("vienna-ma37")
    assert all(word in str(error.value) for word in ("chex", "Hh", "nowhere", "s.de", "Mm"))


def test_the_note_on_waivers_stands_only_on_a_waiver():
    assert "Without a calculation, non-structural" in chapters(WAIVER)[""]
    assert "Without a calculation, non-structural" not in chapters(HOUSE)[""]


def test_a_switch_for_advice_is_no_assumption_of_the_proof():
    assert "Show the limit of rigid beams" not in chapters(WAIVER)["appendix"]


@pytest.mark.parametrize("name", [WAIVER, "ziegel-house-pushover", "timber-house-from-plan"])
def test_no_formula_has_a_blank_or_reads_as_code(name):
    words = "".join(chapters_of(report(name, "de")).values())
    unwanted = ("( ·", "( +", "Anzahl(", "Liste(", "falls(", "ceil(", "across", ",star")
    assert [one for one in unwanted if one in words] == []


@pytest.mark.thorough
def test_a_shell_report_hands_on_the_forces_of_its_concrete_walls():
    construction = chapters("set-back-house-shell")["construction"]
    assert all(f"\nB{number} " in construction for number in range(1, 6))


def test_the_storey_below_is_named_where_it_only_selects_a_plan():
    assert "1.1 · ΣEI[EG]" in chapters("timber-house-from-plan")["method"]


@pytest.mark.thorough
def test_a_sum_names_the_term_that_does_not_run():
    assert "z − z[EG] + h" in chapters("ziegel-house-pushover")["model"]


@pytest.mark.thorough
def test_a_shell_report_names_each_column_and_each_checks_load_case():
    name = "set-back-house-shell"
    assert all(f"S{n} does not brace" in chapters(name)["construction"] for n in (1, 2, 3, 4))
    tables = [b for b in report(name, "en").blocks if isinstance(b, Table)]
    parts = [[plain(c.head) for c in t.columns] for t in tables if "results (part" in t.caption]
    assert sum(heads.count("Case") for heads in parts) == 6
    assert all(heads[2] == "Case" != heads[-1] for heads in parts)
