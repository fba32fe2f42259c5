"""What makes a workbook's cell show something else than it holds, in any file format."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from nachweis.basics.text import Text, quoted
from nachweis.case.tables.sheets import UnreadableCell
from nachweis.language.units import unit_or_none

_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_BUILT_IN_DATES = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_POWER_OF_UNIT = re.compile(r"[ms]-?[1-4]")

UNCALCULATED = UnreadableCell(
    Text(
        "Die Formel hat kein gespeichertes Ergebnis, oder die Mappe nennt es veraltet. "
        "Öffnen Sie die Mappe in Excel, berechnen Sie sie neu (F9) und speichern Sie sie.",
        "The formula has no stored result, or the workbook marks it as out of date. "
        "Open the workbook in Excel, recalculate it (F9) and save it.",
    )
)
STRUCK_OUT = UnreadableCell(
    Text(
        "Die Zelle ist ganz oder teilweise durchgestrichen. "
        "Löschen Sie den Eintrag oder die Durchstreichung.",
        "The cell is struck out, wholly or in part. "
        "Delete the entry, or remove the line through it.",
    )
)
_SHIFTED_DIGIT = UnreadableCell(
    Text(
        "Die Zelle enthält eine hoch- oder tiefgestellte Ziffer: Nachkommastelle, Potenz oder "
        "Fußnote? Schreiben Sie den Wert aus, etwa 11,5 statt 11⁵.",
        "The cell holds a raised or lowered digit: a decimal, a power or a footnote? "
        "Write the value out, such as 11.5 for 11⁵.",
    )
)


def formula_error(shown: str) -> UnreadableCell:
    return UnreadableCell(
        Text(
            f"Die Formel ergibt den Fehler {quoted(shown)}. Berichtigen Sie die Formel.",
            f"The formula gives the error {quoted(shown)}. Correct the formula.",
        )
    )


def clean(text: str) -> str:
    return unicodedata.normalize("NFC", text).strip()


class Font(NamedTuple):
    struck_out: bool = False
    # Above the line if positive, below it if negative.
    shift: int = 0


def flaw_of_runs(runs: Iterable[tuple[str, Font]]) -> UnreadableCell | None:
    """Why a text in several fonts does not mean what its bare letters say."""
    last, last_shift = "", 0
    for text, font in runs:
        if not (text := text.strip()):
            continue
        if font.struck_out:
            return STRUCK_OUT
        if last and font.shift != last_shift:
            joins_digits = last in "0123456789.," and text[0].isdigit()
            is_raised = font.shift > 0 and any(map(str.isdigit, text))
            if joins_digits or (is_raised and not _POWER_OF_UNIT.fullmatch(last + text)):
                return _SHIFTED_DIGIT
        last, last_shift = text[-1], font.shift
    return None


class Style(NamedTuple):
    is_date: bool = False
    is_percent: bool = False
    unit: str = ""
    struck_out: bool = False


def style_of(number: int, code: str, struck_out: bool) -> Style:
    code = code[:255].partition(";")[0]
    literal = "".join(text or letter for text, letter in _LITERAL.findall(code)).strip()
    bare = re.sub(r"\[[^\]]*\]|[_*].|general", "", _LITERAL.sub("", code), flags=re.I).strip()
    # A closing comma shows thousands, so the unit is not that of the stored number.
    shows_unit = literal.strip("-–1") and unit_or_none(literal) and not bare.endswith(",")
    return Style(
        number in _BUILT_IN_DATES or bool(re.search("[dmyhs]", bare, re.I)),
        number in (9, 10) or "%" in bare,
        literal if shows_unit else "",
        struck_out,
    )


class Area(NamedTuple):
    """Lines count from 1 and columns from 0. Both ends belong to it."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(slots=True)
class Looks:
    """All of a sheet but its values."""

    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[Area] = field(default_factory=list)
    # Each filled cell by line and column, where the values are read apart from their looks.
    cells: dict[tuple[int, int], Style | UnreadableCell] = field(default_factory=dict)
