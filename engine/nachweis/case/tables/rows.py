"""The rows of a sheet as a case file would list them."""

import re
from collections.abc import Container, Iterator, Sequence
from functools import cached_property
from itertools import chain, islice

from nachweis.basics.problems import Fault, Place, Problem, refuse
from nachweis.basics.text import Text, quoted
from nachweis.basics.yamlfile import Entries
from nachweis.case.model import MAX_PROBLEMS, row_limit, too_many_rows
from nachweis.case.tables.cells import (
    DASHES,
    HIDDEN_ROW,
    TOTAL,
    is_date,
    is_switched_off,
    quantity_in,
)
from nachweis.case.tables.columns import (
    Column,
    cell_at,
    holds_number,
    missing_unit,
    read_heads,
    set_unit,
    units_in,
)
from nachweis.case.tables.heads import HeadMatcher
from nachweis.case.tables.sheets import MERGED, Cell, Number, Row, Sheet, UnreadableCell
from nachweis.case.values import listed_name
from nachweis.knowledge.editions import Library
from nachweis.language.numbers import decimal_marks

_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,9}(?:[.,](?:[0-9]{1,2}|[0-9]{4,17}))?")
# Sums, titles and repeated heads take up rows too.
_SPARE_ROWS = 1000


class TableRow(Entries):
    """Works out the cell of an entry only when a message needs it."""

    __slots__ = ("columns", "sheet")
    sheet: Sheet
    columns: dict[str, int]

    def locate(self, key: str) -> Place:
        if key in self.places:
            return self.places[key]
        at = self.columns.get(key)
        return self.place if at is None else self.sheet.place(self.place.line, at)


class RowReader:
    def __init__(self, sheet: Sheet, head: Row, heads: HeadMatcher, library: Library) -> None:
        self.sheet, self.collection = sheet, heads.collection
        self.head_line, self.head = head
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []
        self.positions: dict[str, int] = {}
        self.unit_row: Sequence[Cell] = ()
        self.named = read_heads(head, heads, library, self.report)
        self.columns = list(self.named.values())
        self.positions = {column.field: column.at for column in self.columns}
        self.headless = [at for at, cell in enumerate(self.head) if cell == ""]
        self.reported: set[int] = set()
        members = self.collection.members
        assert members is not None
        self.limit = row_limit(members)
        self.listed_by = members.listed_by
        key = (members.listed_by,) if members.chosen_by else members.key
        self.key = [field for field in key if field in heads.fields]
        if not self.problems:
            for field in (field for field in self.key if field not in self.named):
                names = [quoted(heads.written(field, lang)) for lang in ("de", "en")]
                message = Text(
                    f"Ergänzen Sie die Spalte {names[0]}.", f"Add the column {names[1]}."
                )
                self.report(self.head_line, len(self.head), message)

    def problem(self, line: int, at: int, message: Text) -> Problem:
        field = "".join(f".{field}" for field, to in self.positions.items() if to == at)
        return Problem(self.sheet.place(line, at), self.collection.name + field, message)

    def report(self, line: int, at: int, message: Text) -> None:
        self.problems.append(self.problem(line, at, message))

    def report_column(self, line: int, at: int, message: Text) -> None:
        if at not in self.reported:
            self.reported.add(at)
            self.report(line, at, message)

    @cached_property
    def mark(self) -> str:
        """The decimal mark, if the table's numbers show one and only one."""
        cells = (
            cell_at(cells, column.at)
            for line, cells in self.sheet.rows()
            for column in self.columns
            if column.numeric and line > self.head_line
        )
        marks = decimal_marks(c for c in cells if isinstance(c, str) and not is_date(c))
        return marks.pop() if len(marks) == 1 else ""

    def read(self, chosen: Container[str] | None = None) -> list[Entries]:
        """Of a row whose name is not among the `chosen`, only that name is read."""
        most = self.limit + _SPARE_ROWS
        if self.sheet.size > most and next(islice(self.sheet.rows(), most, None), None):
            raise refuse(Place(self.sheet.file), self.collection.name, too_many_rows(self.limit))
        rows = self.below_heads()
        for column in self.columns:
            if column.at in self.sheet.hidden_columns:
                message = Text(
                    "Die Spalte ist ausgeblendet und wird gelesen. Prüfen Sie, ob sie noch gilt.",
                    "The column is hidden, and is read. Check that it still holds.",
                )
                self.warnings.append(self.problem(self.head_line, column.at, message))
        found: list[Entries] = []
        for line, cells in rows if all(field in self.named for field in self.key) else ():
            if len(self.problems) > MAX_PROBLEMS:
                break
            if self.is_no_entry(cells):
                continue
            row = self.passed_over(line, cells, chosen)
            if row or (not self.is_behind_hash(line, cells) and (row := self.entry(line, cells))):
                found.append(row)
        return found

    def is_behind_hash(self, line: int, cells: Sequence[Cell]) -> bool:
        """Says so where a row of values is switched off, and refuses one that may be."""
        at = 0 if cells[0] else next(at for at, cell in enumerate(cells) if cell != "")
        if not isinstance(first := cells[at], str) or not first.startswith("#"):
            return False
        is_read = at in self.positions.values()
        if is_switched_off(first) and (is_read or at in self.headless or first == "#"):
            message = Text(
                "Die Zeile beginnt mit # und zählt nicht.",
                "The row starts with # and does not count.",
            )
            self.warnings.append(self.problem(line, at, message))
            return True
        if at in self.numbered_by_hash:
            return False
        message = Text(
            f"Die Zeile beginnt mit {quoted(first)}; gilt sie? Entfernen Sie das #, oder schalten "
            "Sie die Zeile mit # und Leerzeichen vor ihrem ersten Wert ab.",
            f"The row starts with {quoted(first)}; does it count? Remove the #, or switch the row "
            "off with # and a space before its first value.",
        )
        self.report(line, at, message)
        return True

    @cached_property
    def numbered_by_hash(self) -> set[int]:
        """The columns in which every entry starts with #, as in #1, #2, #3."""
        columns = set(range(len(self.head)))
        for line, cells in self.sheet.rows():
            has_values = sum(cell not in ("", MERGED) for cell in cells) > 1
            is_entry = has_values and line > self.head_line and not self.is_no_entry(cells)
            if is_entry:
                columns = {at for at in columns if str(cell_at(cells, at)).startswith("#")}
        return columns

    def passed_over(
        self, line: int, cells: Sequence[Cell], chosen: Container[str] | None
    ) -> Entries | None:
        name = "" if chosen is None else cell_at(cells, self.named[self.listed_by].at)
        if chosen is None or name == "" or isinstance(name, UnreadableCell):
            return None
        if listed_name(str(name)) in chosen:
            return None
        row = Entries(Place(self.sheet.file, line))
        row[self.listed_by] = str(name)
        return row

    def below_heads(self) -> Iterator[Row]:
        """Passes the titles and the heads, and takes the units from wherever they stand."""
        rows = self.sheet.rows()
        for line, cells in rows:
            if line == self.head_line:
                break
            self.check_title(line, cells)
        self.take_units(self.head_line, {c.field: c.unit for c in self.columns if c.unit})
        first = list(islice(rows, 1))
        if first and (units := units_in(first[0][1], self.columns)):
            line, self.unit_row = first.pop()
            self.take_units(line, units)
        return chain(first, rows)

    def take_units(self, line: int, units: dict[str, str]) -> None:
        for field, unit in units.items():
            try:
                set_unit(self.named[field], unit)
            except Fault as fault:
                self.report_column(line, self.named[field].at, fault.message)

    def check_title(self, line: int, cells: Sequence[Cell]) -> None:
        filled = [c for c in self.columns if cell_at(cells, c.at) != ""]
        numbers = [c for c in filled if c.numeric and _is_bare_number(cells[c.at])]
        keyed = all(column in filled for f, column in self.named.items() if f in self.key)
        if numbers and keyed and 2 * len(filled) > len(self.columns) and len(filled) > 2:
            message = Text(
                "Die Zeile sieht aus wie ein Eintrag, steht aber über der Kopfzeile. "
                "Verschieben oder löschen Sie sie.",
                "The row looks like an entry but stands above the heads. Move it or delete it.",
            )
            self.report(line, filled[0].at, message)

    def is_no_entry(self, cells: Sequence[Cell]) -> bool:
        """The heads once more, a comment, or a sum."""
        if cells in (self.head, self.unit_row):
            return True
        if self.listed_by != "name" and self.is_sum_of_its_group(cells):
            return True
        first = cells[0] or next(cell for cell in cells if cell != "")
        if not isinstance(first, str):
            return False
        if first.startswith(("#", "```")):
            return sum(cell not in ("", MERGED) for cell in cells) == 1
        if not TOTAL.fullmatch(first):
            return False
        others = (cell_at(cells, column.at) for column in self.columns if not column.numeric)
        return all(cell in ("", first, MERGED, *DASHES) for cell in others)

    def is_sum_of_its_group(self, cells: Sequence[Cell]) -> bool:
        """A sum that repeats the name of the rows that it adds up."""
        columns = (c for c in self.columns if not c.numeric and c.field != self.listed_by)
        words = [
            cell for c in columns if (cell := cell_at(cells, c.at)) not in ("", MERGED, *DASHES)
        ]
        return len(words) == 1 and bool(TOTAL.fullmatch(str(words[0])))

    def entry(self, line: int, cells: Sequence[Cell]) -> Entries | None:
        faults, width = len(self.problems), len(cells)
        if line in self.sheet.hidden_rows:
            self.report(line, 0, HIDDEN_ROW)
        if self.headless or width > len(self.head):
            self.check_headless(line, cells)
        row = TableRow(Place(self.sheet.file, line))
        row.sheet, row.columns = self.sheet, self.positions
        for column in self.columns:
            cell = cells[column.at] if column.at < width else ""
            if cell == "":
                continue
            if cell.__class__ is str and not column.numeric and cell not in DASHES:
                row[column.field] = cell
            elif (text := self.value(line, column, cell)) is not None:
                row[column.field] = text
        if len(self.problems) > faults and not all(field in row for field in self.key):
            return None
        if list(row) == ["name"] and len(self.columns) > 1 and len(self.problems) == faults:
            message = Text(
                f"{quoted(row['name'])} hat keine Werte und zählt doch als Eintrag. "
                "Eine Zwischenüberschrift oder Fußnote beginnt mit #.",
                f"{quoted(row['name'])} has no values, yet counts as an entry. "
                "A subheading or a footnote starts with #.",
            )
            if not self.reported:
                self.warnings.append(self.problem(line, self.named["name"].at, message))
        return row

    def value(self, line: int, column: Column, cell: Cell) -> str | None:
        if isinstance(cell, UnreadableCell):
            self.report(line, column.at, cell.message)
            return None
        if not column.numeric:
            is_word = column.rule.choices or column.rule.type.kind == "yes-no"
            return None if is_word and cell in DASHES else str(cell)
        if cell in DASHES or column.at in self.reported:
            return None
        if isinstance(cell, str) and _PLAIN_NUMBER.fullmatch(cell):
            number, unit = cell, column.unit
        else:
            try:
                number, unit = quantity_in(cell, column.unit, self.mark)
            except Fault as fault:
                self.report(line, column.at, fault.message)
                return None
        if not unit and column.rule.unit.powers:
            self.report_column(self.head_line, column.at, missing_unit(column))
            return None
        return f"{number} {unit}" if unit else number

    def check_headless(self, line: int, cells: Sequence[Cell]) -> None:
        beyond = range(len(self.head), len(cells))
        stray = [at for at in (*self.headless, *beyond) if cell_at(cells, at) != ""]
        if beyond and self.sheet.separator == "," and self.has_split_number(cells, bool(stray)):
            message = Text(
                "Die Zeile hat mehr Zellen als Köpfe: Das Komma trennt hier Spalten. "
                "Schreiben Sie Dezimalpunkte, oder trennen Sie mit Semikolon.",
                "The row has more cells than there are heads: here a comma separates columns. "
                "Write decimal points, or separate by semicolons.",
            )
            self.report(line, beyond[0], message)
            return
        for at in (at for at in stray if cells[at] is not MERGED):
            message = Text(
                "Die Spalte hat keinen Kopf. Ergänzen Sie ihn; für Notizen heißt er 'Bemerkung'.",
                "The column has no head. Add one; for notes it is 'Remark'.",
            )
            self.report_column(line, at, message)

    def has_split_number(self, cells: Sequence[Cell], overflows: bool) -> bool:
        """Whether a decimal comma may have pushed digits into the next column."""
        # Rows that all end in one more comma are sound, unless digits land among the remarks.
        return any(
            re.fullmatch(r"-?[0-9]+,[0-9]+", f"{cells[c.at]},{cells[c.at + 1]}")
            for c in self.columns
            if c.numeric
            and (overflows or self.is_uneven or c.at + 1 not in self.positions.values())
        )

    @cached_property
    def is_uneven(self) -> bool:
        return len({len(cells) for line, cells in self.sheet.rows() if line > self.head_line}) > 1


def _is_bare_number(cell: Cell) -> bool:
    return isinstance(cell, Number) or (holds_number(cell) and not is_date(str(cell)))
