"""The looks of an .xls workbook: fonts, number formats, errors, hidden and merged cells."""

from collections.abc import Callable, Iterator
from itertools import pairwise

from nachweis.case.tables.looks import (
    UNCALCULATED,
    Area,
    Font,
    Looks,
    Style,
    flaw_of_runs,
    formula_error,
    style_of,
)
from nachweis.case.tables.sheets import UnreadableCell
from nachweis.case.tables.xls_stream import Cursor, fields, locked_or_old, records, workbook_stream

_BEGIN, _END, _PASSWORD, _SHEET = 0x809, 0x0A, 0x2F, 0x85
_FONT, _FORMAT, _STYLE, _STRINGS = 0x31, 0x41E, 0xE0, 0xFC
_ROW, _COLUMNS, _MERGED, _UNCALCULATED = 0x208, 0x7D, 0xE5, 0x5E
_FORMULA, _STRING, _NUMBERS, _TRUTH_OR_ERROR = 0x06, 0xFD, 0xBD, 0x205
_CELLS = (_FORMULA, _STRING, _TRUTH_OR_ERROR, 0x203, 0x204, 0x27E)
_EXCEL_97 = 0x600
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}


def xls_looks(data: bytes, count: Callable[[int], None]) -> list[Looks | None]:
    book = _Book(workbook_stream(data), count)
    return [book.sheet(start) if kind == 0 else None for start, kind in book.sheets]


class _Book:
    def __init__(self, stream: bytes, count: Callable[[int], None]) -> None:
        self.stream, self.count = stream, count
        self.sheets: list[tuple[int, int]] = []
        self.fonts: list[Font] = []
        self.styles: list[Style] = []
        self.flaws: list[UnreadableCell | None] = []
        codes: dict[int, str] = {}
        for kind, parts in self.section(0):
            data = parts[0]
            if kind == _PASSWORD or (kind == _BEGIN and fields("H", data)[0] != _EXCEL_97):
                raise locked_or_old()
            if kind == _SHEET:
                self.sheets.append((fields("I", data)[0], data[5]))
            elif kind == _FONT:
                font = Font(bool(data[2] & 8), {1: 1, 2: -1}.get(data[8], 0))
                # No font has the number 4.
                self.fonts += [font] * (2 if len(self.fonts) == 4 else 1)
            elif kind == _FORMAT:
                codes[fields("H", data)[0]] = Cursor(parts, 2).text()[0]
            elif kind == _STYLE:
                at, number = fields("2H", data)
                self.styles.append(
                    style_of(number, codes.get(number, ""), self.font(at).struck_out)
                )
            elif kind == _STRINGS:
                cursor = Cursor(parts, 8)
                while cursor.has_more():
                    self.flaws.append(self.flaw(*cursor.text()))

    def section(self, start: int) -> Iterator[tuple[int, list[bytes]]]:
        """The records up to the section's end, without those of the charts within it."""
        depth = 0
        for kind, parts in records(self.stream, start):
            self.count(1)
            depth += (kind == _BEGIN) - (kind == _END)
            if depth < 1:
                return
            if depth == 1:
                yield kind, parts
        raise ValueError(start)

    def font(self, at: int) -> Font:
        return self.fonts[at] if at < len(self.fonts) else Font()

    def flaw(self, text: str, changes: list[tuple[int, int]]) -> UnreadableCell | None:
        marks = pairwise([(0, 0), *changes, (len(text), 0)])
        return flaw_of_runs((text[start:end], self.font(at)) for (start, at), (end, _) in marks)

    def sheet(self, start: int) -> Looks:
        looks, is_out_of_date = Looks(), False
        for kind, (data, *_) in self.section(start):
            if kind == _UNCALCULATED:
                is_out_of_date = True
            elif kind == _ROW:
                row, _first, _last, height, _, _, flags = fields("7H", data)
                if flags & 0x20 or not height:
                    looks.hidden_rows.add(row + 1)
            elif kind == _COLUMNS:
                first, last, width, _, flags = fields("5H", data)
                if flags & 1 or not width:
                    looks.hidden_columns.update(range(first, min(last, 255) + 1))
            elif kind == _MERGED:
                for at in range(fields("H", data)[0]):
                    top, bottom, left, right = fields("4H", data, 2 + 8 * at)
                    looks.merged.append(Area(top + 1, left, bottom + 1, right))
            elif kind == _NUMBERS:
                row, first = fields("2H", data)
                self.count(len(data) // 6)
                for step, at in enumerate(range(4, len(data) - 2, 6)):
                    looks.cells[row + 1, first + step] = self.styles[fields("H", data, at)[0]]
            elif kind in _CELLS:
                row, column, style = fields("3H", data)
                flaw = self.cell_flaw(kind, data, is_out_of_date)
                looks.cells[row + 1, column] = flaw or self.styles[style]
        return looks

    def cell_flaw(self, kind: int, data: bytes, is_out_of_date: bool) -> UnreadableCell | None:
        if kind == _STRING:
            return self.flaws[fields("I", data, 6)[0]]
        if kind == _TRUTH_OR_ERROR and data[7]:
            return formula_error(_ERRORS.get(data[6], "#N/A"))
        if kind != _FORMULA:
            return None
        is_number = data[12:14] != b"\xff\xff"
        if not is_number and data[6] == 2:
            return formula_error(_ERRORS.get(data[8], "#N/A"))
        # An empty text that is to be calculated on loading stands in for the result.
        is_placeholder = not is_number and data[6] == 3 and data[14] & 2
        return UNCALCULATED if is_out_of_date or is_placeholder else None
