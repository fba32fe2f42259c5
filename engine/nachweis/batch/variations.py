"""A table whose heads are `--set` keys and whose rows are variants of a case."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from nachweis.basics.problems import COMMAND_LINE, Fault, InputError, Place, Problem, refuse
from nachweis.basics.spelling import folded
from nachweis.basics.text import quoted, suggestion
from nachweis.basics.yamlfile import decode
from nachweis.case.files import read_limited
from nachweis.case.tables.cells import (
    DASHES,
    HIDDEN_ROW,
    TOTAL,
    date_flaw,
    is_date,
    is_switched_off,
    quantity_in,
)
from nachweis.case.tables.collection import is_workbook, split_reference
from nachweis.case.tables.columns import cell_at
from nachweis.case.tables.heads import is_remark
from nachweis.case.tables.sheets import MERGED, Cell, Number, Sheet, UnreadableCell, text_sheets
from nachweis.knowledge.addresses import ADDRESS, join_address, split_address
from nachweis.knowledge.editions import Library
from nachweis.language.numbers import decimal_marks, split_number
from nachweis.language.units import parse_unit, unit_or_none

_LABELS = {"name", "variant", "variante", "bezeichnung", "id", "nr", "gebaeude", "building"}
# `T_1[x]` has an index; `T_1[x] [s]` and `site.S_apR[m/s²]` have a unit.
_WITH_UNIT = re.compile(r"(.*?)\s+[\[(](.*)[\])]|(.*\.\w+)\[(.*)\]")


class Variant(NamedTuple):
    label: str
    settings: tuple[tuple[str, str], ...] = ()
    problem: Problem | None = None
    place: Place = COMMAND_LINE


class _Column(NamedTuple):
    at: int
    key: str
    unit: str


class Variations:
    """Checks the heads when it is made; the rows are read one by one, as often as asked."""

    def __init__(self, reference: str, library: Library) -> None:
        self.names = library.names()
        # Only inputs are known in any case, for `M` and `m` are two values.
        self.inputs = {name.lower(): name for name in self.names if "." in name}
        try:
            self.sheet, self.head_line, heads = self._find_heads(reference)
        except Fault as fault:
            raise refuse(Place(reference), "", fault.message) from None
        self.label_at: int | None = None
        self.columns: list[_Column] = []
        self._read_heads(heads)
        self.heads, self.width = heads, len(heads)
        self._read_units()
        texts = (
            str(cells[c.at])
            for _, cells in self._rows()
            for c in self.columns
            if c.at < len(cells) and isinstance(cells[c.at], str)
        )
        marks = decimal_marks(text for text in texts if _is_quantity(text))
        self.mark = marks.pop() if len(marks) == 1 else ""

    def _key(self, head: Cell) -> tuple[str, str] | None:
        match = _WITH_UNIT.fullmatch(str(head))
        key, unit = (match[1] or match[3], match[2] or match[4] or "") if match else (str(head), "")
        if not ADDRESS.fullmatch(key):
            return None
        name, indices = split_address(key)
        if name not in self.names and name.lower() in self.inputs:
            name = self.inputs[name.lower()]
            key = join_address(name, indices)
        return (key, unit) if name in self.names or name.startswith("project.") else None

    def _find_heads(self, reference: str) -> tuple[Sheet, int, Sequence[Cell]]:
        file, sheet_name = split_reference(reference)
        data = read_limited(Path(file))
        if is_workbook(data):
            from nachweis.case.tables.formats import open_workbook

            book = open_workbook(data, file)
            sheets = [book.sheet(name) for name in book.names if sheet_name in ("", name)]
        else:
            sheets = list(text_sheets(decode(data), file))
        for sheet in sheets:
            for line, cells in sheet.rows():
                if any(self._key(cell) for cell in cells):
                    return sheet, line, cells
        raise Fault(
            "Keine Kopfzeile gefunden. Die Spalten heißen wie bei --set, etwa site.zone.",
            "No row of heads found. Columns are named as for --set, such as site.zone.",
        )

    def _read_heads(self, heads: Sequence[Cell]) -> None:
        problems = []
        self.headless = {at for at, head in enumerate(heads) if head == ""}
        for at, head in enumerate(heads):
            try:
                if folded(str(head)) in _LABELS and self.label_at is None:
                    self.label_at = at
                elif found := self._key(head):
                    self._add(_Column(at, *found))
                elif head != "" and not is_remark(str(head)):
                    name, remedy = quoted(head), suggestion(head, sorted(self.names))
                    raise Fault(f"Unbekannte Spalte {name}.", f"Unknown column {name}.", remedy)
            except Fault as fault:
                problems.append(Problem(self.sheet.place(self.head_line, at), "", fault.message))
        if problems:
            raise InputError(problems)

    def _add(self, column: _Column) -> None:
        parse_unit(column.unit)
        if any(other.key == column.key for other in self.columns):
            raise Fault(
                "Die Spalte steht doppelt. Löschen Sie eine.",
                "The column appears twice. Delete one.",
            )
        self.columns.append(column)

    def _read_units(self) -> None:
        """Units may stand in a row of their own below the heads."""
        line, cells = next(self._rows(), (0, ()))
        units = [str(cell_at(cells, column.at)).strip("[]()") for column in self.columns]
        parsed = [None if unit.isdigit() else unit_or_none(unit) for unit in units]
        if all(parsed) and any(unit and unit.powers for unit in parsed):
            pairs = zip(self.columns, units, strict=True)
            self.columns = [c._replace(unit=c.unit or unit.strip("-–")) for c, unit in pairs]
            self.head_line = line

    def _rows(self) -> Iterator[tuple[int, Sequence[Cell]]]:
        rows = (row for row in self.sheet.rows() if row[0] > self.head_line)
        return (row for row in rows if not self._is_no_variant(row[1]))

    def _is_no_variant(self, cells: Sequence[Cell]) -> bool:
        """The heads once more, a comment, or a row of totals."""
        filled = [cell for cell in cells if cell not in ("", MERGED)]
        first = filled[0] if filled else ""
        if cells == self.heads or is_switched_off(first) or str(first).startswith("```"):
            return True
        if len(filled) == 1 and str(first).startswith("#") and cells[0] == first:
            return self.label_at == 0
        read = [cell_at(cells, column.at) for column in self.columns]
        label = first if self.label_at is None else cell_at(cells, self.label_at) or first
        words = [c for c in read if isinstance(c, str) and c not in ("", label, *DASHES)]
        return bool(TOTAL.fullmatch(str(label))) and all(map(_is_quantity, words))

    def __iter__(self) -> Iterator[Variant]:
        for number, (line, cells) in enumerate(self._rows(), 1):
            yield self._variant(str(number), line, [*cells, *[""] * (self.width - len(cells))])

    def _variant(self, number: str, line: int, cells: list[Cell]) -> Variant:
        own = "" if self.label_at is None else cells[self.label_at]
        label = (own.date if isinstance(own, UnreadableCell) else str(own)) or number
        settings, at, key = [], 0, ""
        try:
            if line in self.sheet.hidden_rows:
                raise Fault(*HIDDEN_ROW)
            for at, cell in enumerate(cells):
                if cell != "" and (at >= self.width or at in self.headless):
                    raise Fault(
                        "Die Zelle hat keine Überschrift. Prüfen Sie Trenn- und Dezimalzeichen.",
                        "The cell has no head. Check the separators and decimal commas.",
                    )
            for column in self.columns:
                at, key = column.at, column.key
                if cells[at] != "":
                    settings.append((key, self._value(cells[at], key, column.unit)))
        except Fault as fault:
            return Variant(label, problem=Problem(self.sheet.place(line, at), key, fault.message))
        return Variant(label, tuple(settings), place=Place(self.sheet.file, line))

    def _value(self, cell: Cell, key: str, unit: str) -> str:
        if key.startswith("project."):
            return cell.date if isinstance(cell, UnreadableCell) else str(cell)
        if isinstance(cell, UnreadableCell) or (isinstance(cell, str) and is_date(cell)):
            raise Fault(*(cell if isinstance(cell, UnreadableCell) else date_flaw(cell)).message)
        if isinstance(cell, Number) or _is_quantity(cell):
            return " ".join(quantity_in(cell, unit, self.mark)).strip()
        return cell


def _is_quantity(text: str) -> bool:
    parts = split_number(text)
    return bool(parts and unit_or_none(parts[2]))
