"""Reports of existing masonry draw what their results rest on, and work each mechanism apart."""

from xml.etree import ElementTree

import pytest
import yaml

from nachweis.documents.blocks import Figure, Heading, Paragraph
from nachweis.documents.markup import plain
from nachweis.documents.permit_report import permit_report
from support import case_file, outcome


def blocks(source, kind, settings=None):
    report = permit_report(outcome(source, settings=settings), "en")
    return [block for block in report.blocks if isinstance(block, kind)]


def words(figure):
    return "".join(ElementTree.fromstring(figure.svg).itertext()).replace("\u00a0", " ")


def test_the_first_example_shows_both_mechanisms_and_their_curves():
    _, section, curves = blocks(case_file("bafu-facade-free-top"), Figure)
    assert "α = 3.36" in words(section)
    assert "α = 0.57, force-based" in words(section)
    assert "Ts = 2.18" in words(curves)
    assert [tuple(row[1:3]) for row in section.table.rows[:2]] == [
        ("overturning", "3"),
        ("overturning", "0"),
    ]


def test_each_mechanism_has_its_own_section_and_a_repeated_one_is_not_worked_again():
    case = case_file("schoolhouse-anchors")
    headings = [plain(heading.text) for heading in blocks(case, Heading)]
    assert sum(heading.startswith(("Wall Fassade", "Wall Trennwand")) for heading in headings) == 6
    assert headings.index("Wall Fassade, after the measure") < headings.index("Compliance factor")
    repeated = [p for p in blocks(case, Paragraph) if "The same values as" in plain(p.text)]
    assert len(repeated) == 1


@pytest.mark.parametrize("change", [{"f_xd": ""}, {"holds_together": "no"}])
def test_no_mechanism_is_drawn_for_a_wall_without_a_factor(change):
    settings = {f"out_of_plane_walls[partition].{name}": value for name, value in change.items()}
    figures = blocks(case_file("bafu-partition"), Figure, settings)
    assert [figure for figure in figures if "wall partition" in plain(figure.caption)] == []


def test_a_walls_name_stays_text():
    case = yaml.safe_load(case_file("vienna-attic").read_text("utf-8"))
    case["bracing_walls"][0]["name"] = "<b>&W_1"
    *_, stresses, factors = blocks(case, Figure)
    assert "<b>&W_1" in words(factors)
    assert "<b>&W_1" in words(stresses)


def test_the_viennese_figures_hold_the_printed_factors_and_stresses():
    figures = [words(figure) for figure in blocks(case_file("vienna-attic"), Figure)]
    assert any("0.2106" in figure for figure in figures)
    assert any("σmin = −0.85" in figure for figure in figures)


def test_the_page_opens_the_derivation_of_a_search(cli, tmp_path):
    page = tmp_path / "report.html"
    cli("report", case_file("bafu-facade-held-top"), "-o", page, "--lang", "en")
    assert "Bulging below each restraint" in page.read_text("utf-8")
