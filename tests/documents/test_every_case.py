"""Every bundled case renders, and what it prints can be redone with a calculator."""

import io
import operator
import re

import openpyxl
import pypdf
import pytest

from nachweis.documents import markup
from nachweis.documents.blocks import Band, Equation, Summands, Table, Working, cell_text
from support import CASES
from support.calculator import QUANTITY, calculated, comparisons, size_of
from support.rendering import evaluated, rendered, report, word_text
from support.sampling import sampled

NAMES = sorted(path.parent.name for path in CASES.glob("*/case.yaml"))
# Each standard, each method and one case from a plan. The tests share these cases' reports.
IN_GERMAN = sampled(
    NAMES,
    *("bafu-partition", "vienna-attic", "ks-row-house", "ks-apartment-house", "imported-forces"),
    *("set-back-house", "ziegel-house-pushover", "timber-house-from-plan"),
)
IN_ENGLISH = sampled(
    NAMES, "bafu-partition", "vienna-attic", "ks-apartment-house", "ziegel-row-house"
)
VERDICTS = {
    "de": {"pass": "ist erfüllt", "fail": "ist nicht erfüllt", "open": "ist offen"},
    "en": {"pass": "proof holds", "fail": "proof fails", "open": "proof is open"},
}


@pytest.mark.parametrize("lang", sampled(["de", "en"], "de"))
@pytest.mark.parametrize("name", IN_GERMAN)
def test_every_format_states_the_verdict(name, lang):
    words = VERDICTS[lang][evaluated(name).verdict]
    pages = pypdf.PdfReader(io.BytesIO(rendered(name, "pdf", lang))).pages
    front = " ".join(pages[0].extract_text().split())
    assert words in front
    assert {"de": f"Seite 1 von {len(pages)}", "en": f"Page 1 of {len(pages)}"}[lang] in front
    assert {"de": "Unterschrift", "en": "signature"}[lang] in front
    assert "[U+" not in front

    html = rendered(name, "html", lang).decode()
    assert words in html
    opened = set(re.findall(r'"(n\d+)":"', html))
    assert set(re.findall(r'href=\\?"#(n\d+)', html)) == opened

    book = openpyxl.load_workbook(io.BytesIO(rendered(name, "xlsx", lang)), read_only=True)
    assert any(words in str(cell) for row in book.worksheets[0].values for cell in row)


@pytest.mark.thorough
@pytest.mark.parametrize("name", NAMES)
def test_word_states_the_verdict(name):
    assert VERDICTS["de"][evaluated(name).verdict] in word_text(rendered(name, "docx", "de"))


def lines_of(blocks):
    workings = (block for block in blocks if isinstance(block, Working))
    return [line for block in workings for entry in block.entries for line in entry.lines]


def test_the_calculator_reads_units_fractions_and_roots():
    fraction = markup.mark("fraction", "2,81\u00a0m", "175\u00a0mm")
    assert calculated(f"2 · {fraction}") == pytest.approx(32.114, rel=1e-4)
    assert calculated(
        markup.mark("root", "1\u00a0000\u00a0000\u00a0kNm² / 10\u00a0kN")
    ) == pytest.approx(316.23, rel=1e-4)
    assert calculated(f"2 · {markup.symbol('T_C')}") is None


@pytest.mark.parametrize("name", IN_GERMAN)
def test_the_printed_numbers_give_the_printed_result(name):
    model = report(name, "de")
    opened = [block for _, blocks in model.derivations() for block in blocks]
    redone = 0
    for line in lines_of([*model.blocks, *opened]):
        if isinstance(line, Equation) and len(line.parts) > 2:
            numbers, result = map(calculated, line.parts[-2:])
            if numbers is not None and result is not None:
                # 0.1 % for the line, and half a unit in the result's fourth digit.
                # A difference that comes to nothing is as exact as its parts.
                parts = QUANTITY.finditer(markup.plain(line.parts[-2])) if not result else ()
                slack = 1e-3 * max((calculated(part[0]) for part in parts), default=0)
                assert numbers == pytest.approx(result, rel=1.5e-3, abs=slack), markup.plain(
                    " = ".join(line.parts)
                )
                redone += 1
            elif len(line.parts) > 3:
                assert result is None, markup.plain(" = ".join(line.parts))
    assert redone >= 5


SIGNS = {"≤": operator.le, "≥": operator.ge, "<": operator.lt, ">": operator.gt, "≠": operator.ne}


def redone_comparisons(rich):
    """Asserts that each side gives its result and that the sign is right. Returns their number."""
    count = 0
    for left, sign, right in comparisons(rich):
        sides = [[calculated(step) for step in side] for side in (left, right)]
        for *steps, result in sides:
            for step in (step for step in steps if step is not None and result is not None):
                assert step == pytest.approx(result, rel=1.5e-3), markup.plain(rich)
        a, b = sides[0][-1], sides[1][-1]
        if a is not None and b is not None:
            is_tie = a == pytest.approx(b, rel=1e-9)
            assert sign in "≤≥" if is_tie else SIGNS[sign](a, b), markup.plain(rich)
            count += 1
    return count


@pytest.mark.parametrize("wrong", ["V = 3\u00a0kN ≤ 2000\u00a0N", "a = 2 · 3 = 7 ≥ 1", "a = 1 < 1"])
def test_the_calculator_notices_a_wrong_comparison(wrong):
    with pytest.raises(AssertionError):
        redone_comparisons(wrong)


@pytest.mark.parametrize("name", IN_GERMAN)
def test_the_checklists_comparisons_hold_as_printed(name):
    tables = [block for block in report(name, "de").blocks if isinstance(block, Table)]
    rows = [
        row
        for table in tables
        if "Anforderung" in [column.head for column in table.columns]
        for row in table.rows
        if not isinstance(row, Band)
    ]
    texts = [cell_text(cell) for row in rows for cell in row[1:]]
    signs = sum(len(re.findall(" [≤≥<>≠] ", markup.plain(words))) for words in texts)
    assert sum(map(redone_comparisons, texts)) == signs > 0


@pytest.mark.parametrize("name", IN_ENGLISH)
def test_clauses_are_cited_in_the_reports_language(name):
    page = rendered(name, "html", "en").decode()
    assert not re.findall(r"Gl\.|Abb\.|Fußnote|Knicken|Tafel \d|Bild \d", page)


def test_the_listed_terms_of_a_long_sum_add_up():
    block = next(
        block
        for block in report("ks-apartment-house", "de", True).blocks
        if isinstance(block, Working)
        and markup.plain(block.label).startswith("Torsionssteifigkeit")
    )
    total, listed = lines_of([block])
    assert isinstance(listed, Summands)
    assert len(listed.terms) == 28
    added = sum(calculated(term) for _, term in listed.terms)
    assert added * size_of("kNm⁴") == pytest.approx(calculated(total.parts[-1]), rel=1e-6)


@pytest.mark.parametrize("name", IN_ENGLISH)
def test_every_failure_of_the_main_route_is_printed(name):
    result, model = evaluated(name), report(name, "en")
    failed = result.deciding((result.route,)) if result.verdict == "fail" else []
    rows = [row for block in model.blocks if isinstance(block, Table) for row in block.rows]
    marked = [row for row in rows if markup.plain(cell_text(row[-1])).startswith("fail")]
    # A wall has one row for all of its checks.
    walls = {key[1:3] for key in failed if key[0].startswith("wall_") and key[2:]}
    assert walls <= {tuple(markup.plain(cell_text(cell)) for cell in row[:2]) for row in marked}
    assert len(marked) >= len({key[1:3] for key in failed})
    assert bool(marked) or result.verdict != "fail"
