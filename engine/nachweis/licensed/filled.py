"""A table as the user has filled it in, read from a sheet or from pasted text."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from nachweis.basics.problems import Fault, Place, Problem
from nachweis.basics.spelling import folded
from nachweis.basics.text import Text, quoted
from nachweis.case.tables.cells import DASHES
from nachweis.case.tables.sheets import MERGED, Cell, Number, Row, Sheet, UnreadableCell
from nachweis.knowledge.spec import Words
from nachweis.language.numbers import parse_number
from nachweis.language.tables import NOT_HELD_CELL, NOT_PERMITTED_CELL
from nachweis.licensed.layouts import Block, Column, Form, Head, Layout

NOTE = Text("Fußnote", "Note")
_NOTE_ROW = re.compile(rf"(?:{NOTE.de}|{NOTE.en})\s+([a-z])", re.IGNORECASE)
_LETTERS = re.compile(r"[\s^)(,;{}]*(?:[a-z](?![a-z])[\s^)(,;{}]*)*")
_GAP = Text(
    "Hier fehlt ein Wert. Füllen Sie jede Zelle, auch wo die Norm Zellen zusammenfasst; "
    "ein Strich lässt einen Wert bewusst aus.",
    "A value is missing here. Fill in each cell, also where the standard joins cells; "
    "a dash leaves a value out on purpose.",
)


class Value(NamedTuple):
    """A number or a barred cell, with the threshold of its notes."""

    value: float | str
    note: float = 0
    place: Place = Place()


@dataclass
class Filled:
    """`form` counts among the layout's forms."""

    form: int
    heads: tuple[float | str, ...]
    rows: dict[float, list[Value]] = field(default_factory=dict)
    place: Place = Place()  # noqa: RUF009


def read_filled(layout: Layout, sheet: Sheet, problems: list[Problem]) -> list[Filled] | None:
    """Each table of the sheet that is not blank. None where it holds no form at all."""
    parts: list[tuple[int, list[Row]]] = []
    for row in sheet.rows():
        if (form := _form_starting(layout, row)) is not None:
            parts.append((form, []))
        if parts:
            parts[-1][1].append(row)
    found = [_FormReader(layout, at, sheet, problems).read(rows) for at, rows in parts]
    return [one for one in found if one] if parts else None


def _is(words: Words, cell: Cell) -> bool:
    return folded(str(cell)) in map(folded, words.text())


def _form_starting(layout: Layout, row: Row) -> int | None:
    firsts = (form.heads[0].title if form.heads else form.row.title for form in layout.forms)
    return next((at for at, title in enumerate(firsts) if _is(title, row[1][0])), None)


def _number(cell: Cell, suffix: str = "") -> tuple[float, str]:
    """No value of these tables reaches a thousand, so either mark is decimal."""
    if isinstance(cell, UnreadableCell):
        raise Fault(*cell.message)
    if isinstance(cell, Number):
        number, rest = cell.value, cell.unit
    else:
        text = unicodedata.normalize("NFKC", re.sub("[⁰¹²³⁴-⁹]", "?", cell)).lstrip("≤<= ")
        number, rest = parse_number(text.replace(",", ".", 1) if "." not in text else text, ".")
    if number < 0:
        raise Fault("Die Zahl darf nicht negativ sein.", "The number must not be negative.")
    return number, rest.strip().removeprefix(suffix).strip()


def _bare_number(cell: Cell) -> float:
    number, rest = _number(cell)
    if rest:
        raise Fault(
            f"{quoted(cell)}: Tragen Sie nur die Zahl ein.",
            f"{quoted(cell)}: enter the number alone.",
        )
    return number


class _FormReader:
    def __init__(self, layout: Layout, at: int, sheet: Sheet, problems: list[Problem]) -> None:
        self.at, self.sheet, self.problems = at, sheet, problems
        self.form: Form = layout.forms[at]
        self.thresholds: dict[str, float] = {}

    def report(self, line: int, column: int, message: Text) -> None:
        self.problems.append(Problem(self.sheet.place(line, column), "", message))

    def read(self, rows: list[Row]) -> Filled | None:
        form, known = self.form, len(self.problems)
        titles = next((row for row in rows if _is(form.row.title, row[1][0])), None)
        wanted = [column.title for _, column in form.columns]
        if not titles or [folded(str(c)) for c in titles[1][1:] if c] != list(map(folded, wanted)):
            listed = " | ".join(wanted)
            message = Text(
                f"Die Zeile der Spaltenköpfe fehlt oder ist geändert. Erwartet: {listed}.",
                f"The row of column heads is missing or changed. Expected: {listed}.",
            )
            self.report((titles or rows[0])[0], 0, message)
            return None
        below = [row for row in rows if row[0] > titles[0]]
        notes = {row[0]: m[1] for row in below if (m := _NOTE_ROW.fullmatch(str(row[1][0])))}
        body = [row for row in below if row[0] not in notes and any(row[1][1:])]
        if not body:
            return None
        for line, cells in below:
            if line in notes and cells[1:] and cells[1]:
                try:
                    self.thresholds[notes[line].lower()] = _bare_number(cells[1])
                except Fault as fault:
                    self.report(line, 1, fault.message)
        heads = tuple(self.head(head, rows) for head in form.heads)
        filled = Filled(self.at, heads, place=self.sheet.place(rows[0][0], 1))
        for line, cells in body:
            self.add_row(filled, line, cells)
        for key in form.row.values:
            if key not in filled.rows and len(self.problems) == known:
                de, en = form.row.title.text()
                lacks = Text(f"Die Zeile {de} {key:g} ist leer.", f"The row {en} {key:g} is empty.")
                self.report(titles[0], 0, lacks.then(_GAP))
        return filled if len(self.problems) == known else None

    def head(self, head: Head, rows: list[Row]) -> float | str:
        line, cells = next((row for row in rows if _is(head.title, row[1][0])), (rows[0][0], ()))
        cell = cells[1] if cells[1:] else ""
        chosen = [name for name, words in head.choices.items() if _is(words, cell)]
        try:
            if chosen or (cell and not head.choices):
                return chosen[0] if chosen else _bare_number(cell)
            de, en = head.title.text()
            raise Fault(f"Tragen Sie ein: {de}.", f"Fill in: {en}.")
        except Fault as fault:
            self.report(line, 1, fault.message)
            return ""

    def add_row(self, filled: Filled, line: int, cells: Sequence[Cell]) -> None:
        values: list[Value] = []
        columns, allowed = self.form.columns, self.form.row.values
        try:
            if line in self.sheet.hidden_rows:
                raise Fault("Blenden Sie die Zeile ein.", "Show the row, which is hidden.")
            if (key := _bare_number(cells[0])) in filled.rows:
                raise Fault("Die Zeile steht doppelt.", "The row appears twice.")
            if key not in allowed if allowed else key <= self.form.row.above:
                raise Fault(
                    f"Eine Zeile {key:g} hat diese Tabelle nicht. Löschen Sie sie.",
                    f"This table has no row {key:g}. Delete it.",
                )
            if any(cells[len(columns) + 1 :]):
                raise Fault(
                    "Die Zeile hat mehr Werte als Spalten. Ist sie verrutscht?",
                    "The row has more values than columns. Has it slipped?",
                )
        except Fault as fault:
            self.report(line, 0, fault.message)
            return
        for at, (block, column) in enumerate(columns, 1):
            cell, place = cells[at] if at < len(cells) else "", self.sheet.place(line, at)
            try:
                joined = cell is MERGED and values and block is columns[at - 2][0]
                value = values[-1] if joined else self.value(cell, block, column)
                values.append(value._replace(place=place))
            except Fault as fault:
                self.report(line, at, fault.message)
        filled.rows[key] = values

    def value(self, cell: Cell, block: Block, column: Column) -> Value:
        if cell == "":
            raise Fault(*_GAP)
        if cell in DASHES:
            return Value(NOT_HELD_CELL)
        if self.form.barred and folded(str(cell)) == folded(self.form.barred):
            return Value(NOT_PERMITTED_CELL)
        if not block.notes and not column.suffix:
            return Value(_bare_number(cell))
        number, rest = _number(cell, column.suffix)
        if rest and not (block.notes and _LETTERS.fullmatch(rest)):
            raise Fault(
                f"{quoted(rest)} hinter der Zahl ist nicht lesbar. Entfernen Sie es.",
                f"{quoted(rest)} after the number cannot be read. Remove it.",
            )
        letters = re.findall("[a-z]", rest)
        for letter in letters:
            if letter not in self.thresholds:
                raise Fault(
                    f"Tragen Sie unten die Schwelle der Fußnote {letter} ein, oder 0.",
                    f"Enter the threshold of note {letter} below, or 0.",
                )
        return Value(number, max((self.thresholds[letter] for letter in letters), default=0))
