"""What a report says, and what it leaves out."""

import pytest

from nachweis.documents.blocks import Equation, Facts, Summands, Table, Working
from nachweis.documents.markup import plain
from nachweis.documents.render import report_of
from nachweis.documents.typesetting import linked_derivations as derivations
from nachweis.formulas.names import place_text
from nachweis.terminal import check as terminal
from nachweis.terminal.check import checklist_text
from support.rendering import evaluated, report

HOUSE = "ks-apartment-house"


def workings(name, title=""):
    """The lines of the English calculation whose label starts with the title."""
    blocks = (block for block in report(name, "en").blocks if isinstance(block, Working))
    return "\n".join(
        plain(" = ".join(line.parts) if isinstance(line, Equation) else line)
        for block in blocks
        if plain(block.label).startswith(title)
        for entry in block.entries
        for line in entry.lines
        if not isinstance(line, Summands)
    )


@pytest.mark.parametrize(
    ("place", "lang", "shown"),
    [
        ("Tab. 15, Fußnote c", "en", "Tab. 15, footnote c"),
        ("Gl. (73) bis (75)", "en", "eq. (73) to (75)"),
        ("Annex B", "de", "Anhang B"),
        ("Bildstock 3", "en", "Bildstock 3"),
    ],
)
def test_places_are_put_into_the_readers_language(place, lang, shown):
    assert place_text(place, lang) == shown


def test_what_the_building_lacks_is_named_but_not_worked():
    facts = (block for block in report(HOUSE, "en", True).blocks if isinstance(block, Facts))
    named = {label: plain(words) for block in facts for label, words in block.rows}
    assert "Foundations" in named["Not listed"]
    assert "Open points" not in named["Not listed"]
    assert "steel" in named["Not relevant"]
    assert "concrete beams" not in workings(HOUSE).lower()


def test_a_condition_that_was_never_read_is_not_printed():
    lines = workings(HOUSE, "Correction factor")
    assert "λ = 1" in lines
    assert "T_dom" not in lines


def test_a_losing_maximum_names_no_governing_member():
    title = evaluated("concrete-wall-building").edition.rules["rc_M_shifted"].title.en
    lines = workings("concrete-wall-building", title)
    assert "max(M_z; max(" in lines
    assert "governing" not in lines


def test_a_filter_names_the_lines_own_member():
    assert "Storey = Halle" in workings("steel-hall")


def test_members_without_a_decided_check_get_no_table():
    blocks = report("concrete-wall-building", "en").blocks
    captions = [plain(block.caption) for block in blocks if isinstance(block, Table)]
    assert len({words.partition(":")[0] for words in captions if "all results" in words}) == 1


def test_in_a_large_building_only_the_worst_members_numbers_open(monkeypatch):
    monkeypatch.setattr(derivations, "MOST_NODES", 100)
    monkeypatch.setattr(derivations, "_RATION", 10)
    model = report_of([evaluated(HOUSE)], "en")
    opened = {plain(blocks[0].text) for _, blocks in model.derivations()}
    assert not model.opens_all
    assert {"Shear resistance (EG, wall 2)", "Base shear (x direction)"} <= opened
    assert "Shear at the foot (EG, wall 17)" not in opened


def test_the_terminal_keeps_the_worst_of_very_many_and_counts_the_rest(monkeypatch):
    monkeypatch.setattr(terminal, "_MOST_ROWS", 10)
    monkeypatch.setattr(terminal, "_WORST", 2)
    words = " ".join(checklist_text(evaluated(HOUSE), "en").split())
    assert "1 more, see --all fail" in words
    assert "25 more, see --all pass" in words
    assert words.rindex("wall 2 (EG)") < words.index("Still needed: Calculation")
    assert "wall 3 (EG)" in checklist_text(evaluated(HOUSE), "en", everything=True)
