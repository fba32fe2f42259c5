"""A numeric cell as text that means the same in any case file."""

import re

from nachweis.basics.problems import Fault
from nachweis.basics.text import Text, quoted
from nachweis.case.tables.sheets import Cell, Number, UnreadableCell
from nachweis.language.numbers import in_doubt, plain_digits, settled, split_number
from nachweis.language.units import parse_unit, unit_or_none

DASHES = ("-", "–", "—")
_MONTH = "(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]{0,6}"
_DATE = re.compile(
    rf"[0-9]{{1,2}}[-. /]+{_MONTH}[-. /0-9]*|{_MONTH}[-. /]+[0-9]{{1,4}}"
    r"|(?:[0-9]{1,2}([./-])[0-9]{1,2}\1(?:[0-9]{2}){1,2}|[0-9]{4}-[0-9]{2}-[0-9]{2})"
    r"(?:[ T][0-9:]+)?|[0-9]{1,2}\.[0-9]{1,2}\.",
    re.IGNORECASE,
)
TOTAL = re.compile(
    r"(?:(?:zwischen|gesamt)?summen?|gesamt(?:ergebnis)?|insgesamt|(?:sub|grand )?totals?|sum|Σ|∑)"
    r"(?:[ :].*)?",
    re.IGNORECASE,
)

HIDDEN_ROW = Text(
    "Die Zeile ist ausgeblendet; gilt sie? Blenden Sie sie ein (Filter aus) oder löschen Sie sie.",
    "The row is hidden; does it count? Show it (clear the filter) or delete it.",
)


def is_switched_off(first: Cell) -> bool:
    """Whether a row with this first cell is a comment. `#1` may be a name, `#REF!` an error."""
    return isinstance(first, str) and first.startswith("#") and not first.lstrip("#")[:1].strip()


def is_date(text: str) -> bool:
    return bool(_DATE.fullmatch(text))


def date_flaw(shown: str) -> UnreadableCell:
    message = Text(
        f"{quoted(shown)} ist ein Datum; Excel macht es aus Eingaben wie 17.5. Stellen Sie das "
        "Zellformat auf Standard (bei Namen auf Text) und geben Sie den Wert neu ein.",
        f"{quoted(shown)} is a date, which Excel makes of entries such as 17.5. Set the cell's "
        "format to General (to Text for names) and type the value again.",
    )
    return UnreadableCell(message, shown)


def quantity_in(cell: str | Number, unit: str, mark: str) -> tuple[str, str]:
    """The cell's number and its unit: its own, else `unit`. `mark` is what the table shows."""
    if isinstance(cell, Number):
        if cell.unit not in ("", "%") and unit and parse_unit(cell.unit) != unit_or_none(unit):
            raise Fault(
                f"Das Zellformat zeigt {cell.unit}, verlangt ist {unit}. Gleichen Sie beide an.",
                f"The cell's format shows {cell.unit}, but {unit} is stated. Make them agree.",
            )
        return plain_digits(cell.value), cell.unit or unit
    if is_date(cell):
        raise Fault(*date_flaw(cell).message)
    parts = split_number(cell)
    if parts is None:
        raise Fault(
            f"{quoted(cell)} ist keine Zahl. Tragen Sie eine ein oder leeren Sie die Zelle.",
            f"{quoted(cell)} is not a number. Enter one, or leave the cell empty.",
        )
    digits, exponent, own = parts
    return (settled(digits, mark) if in_doubt(digits) else digits) + exponent, own or unit
