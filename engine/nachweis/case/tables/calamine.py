"""The values of .ods and .xls workbooks, from python-calamine.

It gives an error as an empty cell and knows no formatting, so the looks are read beside it.
"""

import io
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from nachweis.case.tables.cells import date_flaw
from nachweis.case.tables.looks import STRUCK_OUT, Looks, Style, clean
from nachweis.case.tables.sheets import Cell, UnreadableCell
from nachweis.case.tables.workbook import Grid, Workbook
from nachweis.case.tables.xlsx_archive import damaged

# The looks of each sheet in the file's order, None for a chart. It reports the cells it spans.
LooksReader = Callable[[bytes, Callable[[int], None]], list[Looks | None]]


@contextmanager
def _as_damage() -> Iterator[None]:
    try:
        yield
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException:
        # A panic in the library is no `Exception`.
        raise damaged() from None


class CalamineBook(Workbook):
    def __init__(self, data: bytes, file: str, read_looks: LooksReader) -> None:
        super().__init__(file)
        try:
            sheets = read_looks(data, self.count)
        except (LookupError, ValueError):
            raise damaged() from None
        # Before the library fills each sheet's whole rectangle.
        self.cells = 0
        for looks in filter(None, sheets):
            if looks.cells:
                lines, columns = zip(*looks.cells, strict=True)
                self.count(max(lines) * (max(columns) + 1))
        self.cells = 0
        self.looks: dict[str, tuple[int, Looks]] = {}
        with _as_damage():
            self.book = CalamineWorkbook.from_filelike(io.BytesIO(data))
            listed = list(zip(self.book.sheets_metadata, sheets, strict=True))
        for at, (sheet, found) in enumerate(listed):
            if found is not None:
                self.looks[name := clean(sheet.name)] = at, found
                if sheet.visible != SheetVisibleEnum.Visible:
                    self.hidden.add(name)
        self.names = list(self.looks)

    def read_sheet(self, name: str) -> tuple[Grid, Looks]:
        at, looks = self.looks[name]
        with _as_damage():
            values = self.book.get_sheet_by_index(at).to_python(skip_empty_area=False)
        rows: Grid = {}
        for line, row in enumerate(values, 1):
            for column, value in enumerate(row):
                if value == "":
                    continue
                look = looks.cells.get((line, column), Style())
                if isinstance(look, Style) and (cell := self.cell(value, look)) != "":
                    self.put(rows.setdefault(line, []), column, cell)
        for (line, column), look in looks.cells.items():
            if isinstance(look, UnreadableCell):
                self.put(rows.setdefault(line, []), column, look)
        return rows, looks

    def cell(self, value: object, style: Style) -> Cell:
        if style.struck_out:
            return STRUCK_OUT
        if isinstance(value, str):
            return clean(value)
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, int | float):
            return self.number(float(value), style)
        return date_flaw(f"{value:%d.%m.%Y}" if isinstance(value, date) else str(value))
