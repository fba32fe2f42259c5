"""Pier forces as analysis programs export them, brought to one row for each wall and load case."""

import math
import re
from collections.abc import Container, Sequence
from typing import NamedTuple

from nachweis.basics.problems import Fault
from nachweis.basics.spelling import folded
from nachweis.basics.text import Text, quoted
from nachweis.basics.yamlfile import Entries
from nachweis.case.tables.columns import cell_at
from nachweis.case.tables.heads import HeadMatcher
from nachweis.case.tables.rows import RowReader
from nachweis.case.tables.sheets import Cell, Row, Sheet, UnreadableCell
from nachweis.knowledge.editions import Library
from nachweis.language.numbers import parse_number
from nachweis.language.units import parse_unit

_ROLES = {
    "location": "location", "stelle": "location", "steptype": "step", "stepnumber": "number",
    "stepnum": "number", "casetype": "kind",
}  # fmt: skip
# A pier's axis 2 lies in its plane, so these are the forces across it, its torque and its angle.
_ACROSS = re.compile(r"(?:V3|M2|T|Theta|Axis ?Angle)(?:\s*[\[(].*|\s.*)?", re.IGNORECASE)
_ALONG = {"V": re.compile(r"V2\b.*", re.IGNORECASE), "M": re.compile(r"M3\b.*", re.IGNORECASE)}
_IS_HEAD = dict.fromkeys(("top", "oben", "kopf"), True)
_IS_HEAD |= dict.fromkeys(("bottom", "unten", "fuss"), False)
_STEP_IN_NAME = re.compile(r"(.*\S)\s+(max|min)", re.IGNORECASE)
_OTHER_STEP = {"Max": "Min", "Min": "Max"}


class _Key(NamedTuple):
    storey: str
    wall: str
    case: str
    step: str
    is_head: bool


def _magnitude(text: str) -> float:
    try:
        number, unit = parse_number(text)
        return abs(number) * parse_unit(unit).factor
    except Fault:
        # So that it is kept, and refused with its cell.
        return math.inf


class PierForceReader(RowReader):
    def __init__(self, sheet: Sheet, head: Row, heads: HeadMatcher, library: Library) -> None:
        line, cells = head
        texts = [cell if isinstance(cell, str) else "" for cell in cells]
        self.roles: dict[str, int] = {}
        for at, text in enumerate(texts):
            if role := _ROLES.get(folded(text)):
                self.roles.setdefault(role, at)
        has_pier_axes = all(any(map(axis.fullmatch, texts)) for axis in _ALONG.values())
        across = [at for at, text in enumerate(texts) if has_pier_axes and _ACROSS.fullmatch(text)]
        unread = {*self.roles.values(), *across}
        shown = ["#" if at in unread else cell for at, cell in enumerate(cells)]
        super().__init__(sheet, (line, shown), heads, library)
        self.head = cells
        self.keys: dict[int, _Key] = {}

    def word(self, line: int, cells: Sequence[Cell], role: str) -> str:
        cell = cell_at(cells, self.roles[role]) if role in self.roles else ""
        if isinstance(cell, UnreadableCell):
            self.report(line, self.roles[role], cell.message)
            return ""
        return str(cell)

    def entry(self, line: int, cells: Sequence[Cell]) -> Entries | None:
        row = super().entry(line, cells)
        if row is None or not self.roles or not all(field in row for field in self.key):
            return row
        case, step = row["combination"], self.word(line, cells, "step").capitalize()
        if "step" not in self.roles and (named := _STEP_IN_NAME.fullmatch(case)):
            case, step = named[1], named[2].capitalize()
        if step not in _OTHER_STEP:
            # Each further step, such as an eccentricity, is a load case of its own.
            number = self.word(line, cells, "number")
            case, step = f"{case} {number or step}".strip(), ""
        if "spec" in self.word(line, cells, "kind").lower():
            row["unsigned"] = "yes"
        location = self.word(line, cells, "location")
        is_head = _IS_HEAD.get(folded(location)) if "location" in self.roles else False
        if is_head is None:
            message = Text(
                f"{quoted(location)} ist weder Kopf noch Fuß. Schreiben Sie Top oder Bottom.",
                f"{quoted(location)} is neither head nor foot. Write Top or Bottom.",
            )
            self.report(line, self.roles["location"], message)
            return None
        self.keys[line] = _Key(row["storey"], row["wall"], case, step, is_head)
        return row

    def read(self, chosen: Container[str] | None = None) -> list[Entries]:
        rows = super().read(chosen)
        if not self.roles:
            return rows
        if not self.problems:
            rows = self.joined(rows)
        if self.problems:
            # Or each end and step would be reported as a doubled row too.
            return list({tuple(map(row.get, self.key)): row for row in rows}.values())
        return rows

    def joined(self, rows: list[Entries]) -> list[Entries]:
        found: dict[_Key, Entries] = {}
        for row in rows:
            if (key := self.keys.get(row.place.line)) and found.setdefault(key, row) is not row:
                first = found[key].place.line
                self.refuse_row(
                    row,
                    f"Wand, Lastfall und Stelle stehen schon in Zeile {first}. Löschen Sie eine.",
                    f"This wall, load case and location are on line {first} too. Delete one row.",
                )
        self.join_steps(found)
        self.join_ends(found)
        heads = {row.place.line for key, row in found.items() if key.is_head}
        return [row for row in rows if row.place.line not in heads]

    def refuse_row(self, row: Entries, de: str, en: str) -> None:
        self.report(row.place.line, self.positions["combination"], Text(de, en))

    def join_steps(self, found: dict[_Key, Entries]) -> None:
        """An envelope's extremes need not act together, so either N meets the greatest V and M."""
        envelopes = {key.case for key in found if key.step == "Min"}
        for key, row in found.items():
            if key.case not in envelopes:
                row["combination"] = key.case
                row.update({"unsigned": "yes"} if key.step else {})
            elif (other := found.get(key._replace(step=_OTHER_STEP.get(key.step, "?")))) is None:
                self.refuse_row(
                    row,
                    f"Zu {quoted(key.case)} gehören je eine Zeile Max und Min. Ergänzen Sie sie.",
                    f"{quoted(key.case)} needs both a Max and a Min row. Add the other one.",
                )
            else:
                row["combination"] = f"{key.case} {key.step}"
                for field in ("V", "M"):
                    if field in row and field in other:
                        if _magnitude(other[field]) > _magnitude(row[field]):
                            self.take(row, field, other, field)
                    else:
                        row.pop(field, None)

    def join_ends(self, found: dict[_Key, Entries]) -> None:
        for key, row in found.items():
            other = found.get(key._replace(is_head=not key.is_head))
            if key.is_head and other is None:
                self.refuse_row(
                    row,
                    "Zu dieser Zeile am Kopf fehlt die am Fuß. Exportieren Sie auch 'Bottom'.",
                    "This row at the head lacks the one at the foot. Export 'Bottom' too.",
                )
            elif key.is_head and other is not None:
                for field in (field for field in ("N", "V", "M") if field in row):
                    self.take(other, f"{field}_head", row, field)

    def take(self, row: Entries, field: str, source: Entries, its_field: str) -> None:
        row[field], row.places[field] = source[its_field], source.locate(its_field)
