"""Every bundled case renders, and what it prints can be redone with a calculator."""

import io
import math
import re
from functools import cache

import openpyxl
import pypdf
import pytest

from nachweis.report import markup
from nachweis.report.media import page, pdf, workbook
from nachweis.report.model import Equation, Summands, Table, Working, cell_text
from nachweis.report.render import report_of
from support import CASES, case_file, outcome

NAMES = sorted(path.parent.name for path in CASES.glob("*/case.yaml"))
VERDICTS = {
    "de": {"pass": "ist erfüllt", "fail": "ist nicht erfüllt", "open": "ist offen"},
    "en": {"pass": "proof holds", "fail": "proof fails", "open": "proof is open"},
}


@cache
def evaluated(name):
    return outcome(case_file(name))


@cache
def report(name, lang):
    model = report_of([evaluated(name)], lang, "2025-03-31")
    opened = list(model.derivations())
    model.derivations = lambda: iter(opened)
    return model


@pytest.mark.parametrize("lang", ["de", "en"])
@pytest.mark.parametrize("name", NAMES)
def test_every_format_states_the_verdict(name, lang):
    model, words = report(name, lang), VERDICTS[lang][evaluated(name).verdict]
    pages = pypdf.PdfReader(io.BytesIO(pdf.render(model))).pages
    front = " ".join(pages[0].extract_text().split())
    assert words in front
    assert {"de": f"Seite 1 von {len(pages)}", "en": f"Page 1 of {len(pages)}"}[lang] in front
    assert {"de": "Unterschrift", "en": "signature"}[lang] in front
    assert "[U+" not in front

    html = page.render(model).decode()
    assert words in html
    opened = set(re.findall(r'"(n\d+)":"', html))
    assert set(re.findall(r'href=\\?"#(n\d+)', html)) == opened

    book = openpyxl.load_workbook(io.BytesIO(workbook.render(model)), read_only=True)
    assert any(words in str(cell) for row in book.worksheets[0].values for cell in row)


# The calculator knows nothing of the engine: it reads the printed text, in newtons and metres.
SIZES = {
    "mm": 1e-3, "cm": 1e-2, "m": 1, "km": 1e3, "kg": 1, "t": 1e3, "s": 1, "Hz": 1, "N": 1,
    "kN": 1e3, "MN": 1e6, "kPa": 1e3, "MPa": 1e6, "J": 1, "%": 0.01, "‰": 0.001,
    "°": math.pi / 180, "rad": 1, "1": 1,
}  # fmt: skip
RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
QUANTITY = re.compile(r"(\d+(?:\u00a0\d{3}(?!\d))*(?:,\d+)?)(?:\u00a0([^\s;)|]+))?")
KEYS = {
    "min": min, "max": max, "abs": abs, "π": math.pi,
    **{name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "tan", "atan")},
    "ln": math.log, "floor": lambda x: math.floor(x + 1e-9), "ceil": lambda x: math.ceil(x - 1e-9),
}  # fmt: skip


def size_of(unit):
    size = 1.0
    for at, part in enumerate(unit.split("/")):
        for factor in re.sub("N(?=[cm]?m)", "N·", part).split("·"):
            name, power = re.fullmatch(r"(.+?)([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]*)", factor).groups()
            size *= SIZES[name] ** (int(power.translate(RAISED) or 1) * (-1 if at else 1))
    return size


def typed(parts):
    """The keys that one would press. Small print beside a result is no part of it."""
    keys = ""
    for part in parts:
        if isinstance(part, str):
            keys += part
        elif part.tag == "magnitude":
            keys += f"abs({typed(part.args[0])})"
        elif part.tag == "fraction":
            keys += f"(({typed(part.args[0])}) / ({typed(part.args[1])}))"
        elif part.tag == "power":
            keys += f"{typed(part.args[0])} ** ({typed(part.args[1])})"
        elif part.tag in ("root", "bracket"):
            keys += f"{'√' * (part.tag == 'root')}({typed(part.args[0])})"
        elif part.tag == "symbol":
            keys += "?"
        elif part.tag not in ("aside", "flag"):
            keys += typed(part.args[-1])
    return keys.strip("\u2003")


def calculated(rich):
    """None for a formula in symbols."""

    def number(match):
        digits = match[1].replace("\u00a0", "").replace(",", ".")
        return f"({float(digits) * size_of(match[2] or '1')!r})"

    keys = typed(markup.parse(rich))
    words = set(re.findall(r"[^\W\d]+|\?", QUANTITY.sub("", keys)))
    if words - set(KEYS):
        return None
    keys = QUANTITY.sub(number, keys).translate({ord("−"): "-", ord("·"): "*", ord(";"): ","})
    return eval(keys.replace("√", "sqrt"), {"__builtins__": {}}, KEYS)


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


@pytest.mark.parametrize("name", NAMES)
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


def test_the_listed_terms_of_a_long_sum_add_up():
    block = next(
        block
        for block in report("ks-apartment-house", "de").blocks
        if isinstance(block, Working)
        and markup.plain(block.label).startswith("Torsionssteifigkeit")
    )
    total, listed = lines_of([block])
    assert isinstance(listed, Summands)
    assert len(listed.terms) == 28
    added = sum(calculated(term) for _, term in listed.terms)
    assert added * size_of("kNm⁴") == pytest.approx(calculated(total.parts[-1]), rel=1e-6)


@pytest.mark.parametrize("name", NAMES)
def test_every_failure_of_the_main_route_is_printed(name):
    result, model = evaluated(name), report(name, "en")
    failed = result.deciding((result.route,)) if result.verdict == "fail" else []
    rows = [row for block in model.blocks if isinstance(block, Table) for row in block.rows]
    marked = [row for row in rows if markup.plain(cell_text(row[-1])).startswith("fail")]
    assert len(marked) >= len(failed)
    assert bool(marked) or result.verdict != "fail"
