"""A workbook's sheets as grids of cells, whichever program saved it."""

from abc import ABC, abstractmethod
from datetime import date, timedelta

from nachweis.basics.problems import Fault
from nachweis.case.tables.cells import date_flaw
from nachweis.case.tables.looks import Area, Looks, Style
from nachweis.case.tables.sheets import MERGED, Cell, Number, Row, Sheet
from nachweis.case.tables.xlsx_archive import damaged
from nachweis.language.numbers import LARGEST

MAX_CELLS = 2_000_000
MAX_COLUMNS = 16_384
Grid = dict[int, list[Cell]]


class Workbook(ABC):
    """Raises `Fault` for a file that is not a sound workbook."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.names: list[str] = []
        self.hidden: set[str] = set()
        self.first_day = date(1899, 12, 30)
        self.cells = 0
        self.read: dict[str, Sheet] = {}

    @abstractmethod
    def read_sheet(self, name: str) -> tuple[Grid, Looks]: ...

    def sheet(self, name: str) -> Sheet:
        if name not in self.read:
            try:
                rows, looks = self.read_sheet(name)
            except (LookupError, ValueError):
                raise damaged() from None
            for area in looks.merged:
                self.merge(rows, area)
            listed: list[Row] = sorted(rows.items())
            self.read[name] = Sheet(
                f"{self.file}#{name}",
                lambda: iter(listed),
                len(listed),
                hidden_rows=frozenset(looks.hidden_rows),
                hidden_columns=frozenset(looks.hidden_columns),
            )
        return self.read[name]

    def number(self, value: float, style: Style) -> Cell:
        if not abs(value) <= LARGEST:
            return str(value)
        if style.is_date:
            day = self.first_day + timedelta(min(max(value, 0), 2_000_000))
            return date_flaw(f"{day:%d.%m.%Y}")
        return Number(value * 100, "%") if style.is_percent else Number(value, style.unit)

    def merge(self, rows: Grid, area: Area) -> None:
        """Downwards a merged cell holds for every row. Sideways it is unclear where it belongs."""
        top, left, bottom, right = area
        if len(rows.get(top, ())) <= left or rows[top][left] == "":
            return
        self.count(max(bottom - top + 1, 0) * max(right - left + 1, 1))
        for line in range(top, bottom + 1):
            for column in range(left, right + 1) if line in rows else ():
                self.put(rows[line], column, rows[top][left] if column == left else MERGED)

    def put(self, row: list[Cell], column: int, cell: Cell) -> None:
        if column >= len(row):
            self.count(column + 1 - len(row))
            row += [""] * (column + 1 - len(row))
        row[column] = cell

    def count(self, cells: int) -> None:
        self.cells += cells
        if self.cells > MAX_CELLS:
            raise Fault(
                f"Die Mappe belegt mehr als {MAX_CELLS} Zellen, verbundene mitgezählt. "
                "Kopieren Sie die Tabelle in eine neue Mappe.",
                f"The workbook spans more than {MAX_CELLS} cells, merged ones included. "
                "Copy the table into a new workbook.",
            )
