"""A whole case from one workbook: sheets of keys and values, and a sheet for each collection."""

from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import PurePath
from typing import Any

from nachweis.basics.problems import Fault, Place, Problem
from nachweis.basics.spelling import folded
from nachweis.basics.text import Text, quoted
from nachweis.basics.yamlfile import Entries
from nachweis.case.model import MAX_PROBLEMS, NOT_A_CASE, Document, mark_of
from nachweis.case.tables.cells import HIDDEN_ROW, is_switched_off, quantity_in
from nachweis.case.tables.collection import WORKBOOK_SUFFIXES
from nachweis.case.tables.columns import ROWS_ABOVE_HEADS, cell_at
from nachweis.case.tables.formats import open_workbook
from nachweis.case.tables.heads import is_remark
from nachweis.case.tables.sheets import MERGED, Cell, Number, Sheet, UnreadableCell
from nachweis.case.tables.vocabulary import words_for
from nachweis.case.tables.workbook import Workbook
from nachweis.case.values import is_yes_or_no, read_yes_no
from nachweis.knowledge.editions import Library
from nachweis.knowledge.model import ACCEPT, ATTEST
from nachweis.language.numbers import in_doubt, split_number

HEADS = {
    "key": Text("Schlüssel", "Key"),
    "address": Text("Adresse", "Address"),
    "value": Text("Wert", "Value"),
    "unit": Text("Einheit", "Unit"),
    "reason": Text("Begründung", "Reason"),
    "standard": Text("Norm", "Standard"),
}
_ROLES = {folded(word): role for role, words in HEADS.items() for word in words}


class _Line:
    """One row of a sheet of keys and values."""

    def __init__(self, sheet: Sheet, line: int, cells: dict[str, tuple[int, Cell]]) -> None:
        self.sheet, self.line, self.cells = sheet, line, cells

    def cell(self, role: str) -> Cell:
        return self.cells.get(role, (0, ""))[1]

    def place(self, role: str) -> Place:
        return self.sheet.place(self.line, self.cells.get(role, (0, ""))[0])

    def text(self, role: str) -> str:
        cell = self.cell(role)
        if isinstance(cell, UnreadableCell) and not cell.date:
            raise Fault(*cell.message)
        return cell.date if isinstance(cell, UnreadableCell) else str(cell)

    def value(self) -> Any:
        cell, unit = self.cell("value"), self.text("unit").strip("[]-–")
        if isinstance(cell, UnreadableCell):
            raise Fault(*cell.message)
        if isinstance(cell, Number):
            return " ".join(quantity_in(cell, unit, "")) if unit or cell.unit else cell.value
        parts = split_number(cell) if unit else None
        if parts and in_doubt(parts[0]):
            # Typed as text, so the workbook's other numbers say nothing about it.
            quantity_in(cell, unit, "")
        return f"{cell} {unit}" if parts and not parts[2] else cell


def _lines(sheet: Sheet) -> Iterator[_Line] | None:
    for head_line, heads in islice(sheet.rows(), ROWS_ABOVE_HEADS):
        roles = {_ROLES[w]: at for at, c in enumerate(heads) if (w := folded(str(c))) in _ROLES}
        if "value" in roles and ("key" in roles or "address" in roles):
            return (
                _Line(sheet, line, {role: (at, cell_at(cells, at)) for role, at in roles.items()})
                for line, cells in sheet.rows()
                if line > head_line
            )
    return None


class _CaseBook:
    def __init__(self, book: Workbook) -> None:
        self.book = book
        self.data = Entries(Place(book.file))
        self.problems: list[Problem] = []
        # How the case refers to its own sheets.
        name = PurePath(book.file).name
        self.own = name if name.lower().endswith(WORKBOOK_SUFFIXES) else f"{name}.xlsx"

    def read(self) -> None:
        tables = []
        for name in self.book.names:
            if is_remark(name) or not (sheet := self.book.sheet(name)).size:
                continue
            if (lines := _lines(sheet)) is None:
                tables.append(name)
            elif name in self.book.hidden:
                self.problems.append(Problem(Place(sheet.file), "", _HIDDEN_SHEET))
            else:
                self.read_lines(lines)
        if not self.data and not self.problems:
            raise Fault(
                "Die Mappe ist kein Fall: Kein Blatt hat die Spalten 'Schlüssel' und 'Wert'. "
                "Eine Vorlage schreibt 'nachweis new fall.xlsx'.",
                "The workbook is not a case: no sheet has the columns 'Key' and 'Value'. "
                "'nachweis new case.xlsx' writes a template.",
                code=NOT_A_CASE,
            )
        listed = {raw for key, raw in self.data.items() if isinstance(raw, str)}
        for key, raw in self.data.items():
            if isinstance(raw, str) and raw in self.book.names and key != "project":
                self.data[key] = f"{self.own}#{raw}" if self.book.sheet(raw).size else None
        for name in tables:
            if name not in listed and f"{self.own}#{name}" not in listed:
                self.adopt(name)

    def read_lines(self, lines: Iterator[_Line]) -> None:
        for line in lines:
            accepts = str(line.cell("key")).startswith(ACCEPT) and line.cell("reason") != ""
            is_blank = line.cell("value") in ("", MERGED) and not accepts
            first = line.cell("key" if "key" in line.cells else "address")
            if is_blank or is_switched_off(first) or len(self.problems) > MAX_PROBLEMS:
                continue
            role, key = "key" if "key" in line.cells else "address", ""
            try:
                if line.line in line.sheet.hidden_rows:
                    raise Fault(*HIDDEN_ROW)
                if not (key := line.text(role)):
                    raise Fault(
                        f"Zu diesem Wert fehlt der Eintrag unter '{HEADS[role].de}'.",
                        f"This value lacks its entry under '{HEADS[role].en}'.",
                    )
                (self.read_entry if role == "key" else self.read_given)(key, line)
            except Fault as fault:
                self.problems.append(Problem(line.place("value"), key, fault.message))

    def read_entry(self, key: str, line: _Line) -> None:
        value = line.text("value") if key.startswith(("project", "report.")) else line.value()
        if key.startswith(ATTEST) and (note := line.text("reason")):
            value = {"holds": value, "note": note}
        if key.startswith(ACCEPT):
            value = _acceptance(line.text("value"), line.text("reason"))
        if key == "format" and isinstance(value, float):
            value = line.text("value")
        part, _, field = key.partition(".")
        owner = self.part(part, line) if field else self.data
        if key.startswith("report.remarks."):
            owner, field = self.part("remarks", line, owner), key.removeprefix("report.remarks.")
        if (field or key) in owner:
            raise _twice(key)
        owner[field or key] = value
        owner.places[field or key] = line.place("value")

    def read_given(self, address: str, line: _Line) -> None:
        given = self.part("given", line)
        entry = {"value": line.value(), "reason": line.text("reason")}
        entry |= {"standard": line.text("standard")} if line.text("standard") else {}
        if any(other.get("standard") == entry.get("standard") for other in given.get(address, ())):
            raise _twice(address)
        given.setdefault(address, []).append(entry)
        given.places[address] = line.place("value")

    def part(self, name: str, line: _Line, within: Entries | None = None) -> Entries:
        owner = self.data if within is None else within
        owner.places.setdefault(name, line.place("value"))
        part = owner.setdefault(name, Entries(line.place("value")))
        if not isinstance(part, Entries):
            raise _twice(name)
        return part

    def adopt(self, name: str) -> None:
        """A sheet that no row names stands for the collection whose title it bears."""
        place = Place(self.book.sheet(name).file)
        keys = words_for(Library(), "").get(folded(name), set())
        key = name if name in keys else next(iter(keys)) if len(keys) == 1 else ""
        if name in self.book.hidden:
            self.problems += [Problem(place, "", _HIDDEN_SHEET)] if keys else []
        elif not key or key in self.data:
            message = Text(
                f"Unklar, wofür das Blatt {quoted(name)} steht. Nennen Sie es als Wert zu einem "
                "Schlüssel wie 'walls', oder beginnen Sie seinen Namen mit #, um es zu übergehen.",
                f"It is unclear what the sheet {quoted(name)} is for. Name it as the value of a "
                "key such as 'walls', or start its name with # to have it passed over.",
            )
            self.problems.append(Problem(place, "", message))
        else:
            self.data[key], self.data.places[key] = f"{self.own}#{name}", place


_HIDDEN_SHEET = Text(
    "Das Blatt ist ausgeblendet; gilt es? Blenden Sie es ein oder löschen Sie es.",
    "The sheet is hidden; does it count? Show it or delete it.",
)


def _acceptance(value: str, reason: str) -> dict[str, str]:
    """The reason stands in either column. A yes beside it adds nothing, and a no takes it back."""
    if is_yes_or_no(value):
        return {"reason": reason if read_yes_no(value) else ""}
    return {"reason": "; ".join(filter(None, (value, reason)))}


def _twice(key: str) -> Fault:
    return Fault(
        f"{quoted(key)} steht doppelt. Löschen Sie eine Zeile.",
        f"{quoted(key)} appears twice. Delete one row.",
    )


def workbook_document(data: bytes, name: str, read_file: Callable[[str], bytes]) -> Document:
    """Raises `Fault`. Each collection is the name of its sheet, as a case file would give it."""
    case = _CaseBook(open_workbook(data, name))
    case.read()
    own = case.own

    def read(file: str) -> bytes:
        return data if file == own else read_file(file)

    return Document(case.data, name, read, mark_of(case.data), tuple(case.problems))
