"""The workbook to fill in, with what is stored already."""

import io
from string import ascii_lowercase

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.worksheet import Worksheet

from nachweis.language.numbers import format_number
from nachweis.language.tables import NOT_HELD_CELL, NOT_PERMITTED_CELL
from nachweis.licensed.filled import NOTE, Filled, Value
from nachweis.licensed.grid import Point
from nachweis.licensed.layouts import Form, Layout

_FREE_ROWS, _NOTE_ROWS = 12, 4
_BOLD, _TO_FILL = Font(bold=True), PatternFill("solid", start_color="FFF9DB")
_LINE = Side(style="thin", color="BBBBBB")


def forms_workbook(layout: Layout, stored: list[Filled], lang: str) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    for at, form in enumerate(layout.forms):
        own = [one for one in stored if one.form == at]
        for number in range(max(form.count, len(own))):
            title = form.title.text()(lang) + (f" {number + 1}" if form.count > 1 else "")
            filled = own[number] if number < len(own) else Filled(at, ())
            _lay_out(book.create_sheet(title), form, filled, lang)
    return _bytes(book)


def grid_workbook(heads: list[str], points: list[Point]) -> bytes:
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.append(heads)
    for point in points:
        sheet.append(point[:3])
    for cell in sheet[1]:
        cell.font = _BOLD
        sheet.column_dimensions[cell.coordinate[0]].width = len(str(cell.value)) + 4
    sheet.freeze_panes = "A2"
    return _bytes(book)


def _bytes(book: Workbook) -> bytes:
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def _field(sheet: Worksheet, line: int, column: int, value: float | str | None) -> None:
    cell = sheet.cell(line, column, value)
    # As text, or a German Excel makes a date of 2.5.
    cell.number_format, cell.fill = "@", _TO_FILL
    cell.border = Border(_LINE, _LINE, _LINE, _LINE)


def _shown(cell: Value, form: Form, letters: dict[float, str], lang: str) -> float | str:
    if isinstance(cell.value, str):
        return {NOT_PERMITTED_CELL: form.barred, NOT_HELD_CELL: "–"}[cell.value]
    return (
        f"{format_number(cell.value, lang, 12)} {letters[cell.note]}" if cell.note else cell.value
    )


def _lay_out(sheet: Worksheet, form: Form, filled: Filled, lang: str) -> None:
    width = len(form.columns) + 1
    sheet.column_dimensions["A"].width = 36
    sheet.cell(1, 1, form.help.text()(lang)).alignment = Alignment(wrap_text=True, vertical="top")
    sheet.merge_cells(start_row=1, end_row=1, start_column=1, end_column=max(width, 8))
    sheet.row_dimensions[1].height = 36
    for line, head in enumerate(form.heads, 3):
        sheet.cell(line, 1, head.title.text()(lang)).font = _BOLD
        value = filled.heads[line - 3] if filled.heads else None
        _field(
            sheet, line, 2, head.choices[value].text()(lang) if isinstance(value, str) else value
        )
    top = 3 + len(form.heads) + bool(form.heads)
    for at, title in enumerate([form.row.title.text()(lang), *(c.title for _, c in form.columns)]):
        sheet.cell(top, at + 1, title).font = _BOLD
    thresholds = sorted({cell.note for row in filled.rows.values() for cell in row} - {0})
    letters = dict(zip(thresholds, ascii_lowercase, strict=False))
    keys: list[float | None] = [*(form.row.values or sorted(filled.rows))]
    keys += [] if form.row.values else [None] * _FREE_ROWS
    for line, key in enumerate(keys, top + 1):
        if form.row.values:
            sheet.cell(line, 1, key).alignment = Alignment(horizontal="left")
        else:
            _field(sheet, line, 1, key)
        row = [] if key is None else filled.rows.get(key, [])
        for at in range(width - 1):
            _field(sheet, line, at + 2, _shown(row[at], form, letters, lang) if row else None)
    for notes in (block.notes for block in form.blocks if block.notes):
        for at, letter in enumerate(ascii_lowercase[: max(_NOTE_ROWS, len(thresholds))]):
            line = top + len(keys) + 2 + at
            sheet.cell(line, 1, f"{NOTE(lang)} {letter}")
            _field(sheet, line, 2, thresholds[at] if at < len(thresholds) else None)
            sheet.cell(line, 3, notes.title.text()(lang))
