"""An Excel workbook: numbers as numbers, and text that is never taken for a formula."""

import datetime
import io
import re
import zipfile
from collections.abc import Collection

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from nachweis.report import markup
from nachweis.report.markup import Mark
from nachweis.report.model import Band, Cell, Report, Table, cell_text

_BOLD, _HEAD = Font(bold=True), PatternFill("solid", fgColor="E4E9F0")
_WRAPPED = Alignment(wrap_text=True, vertical="top")
_LONGEST_NAME, _LONGEST_TEXT = 31, 32_767
_NARROWEST, _WIDEST, _PROSE = 12, 40, 60


def render(report: Report) -> bytes:
    stamp, book = report.stamp, Workbook()
    book.remove(book.worksheets[0])
    for table in report.sheets():
        _fill(book.create_sheet(_sheet_name(table.caption, book.sheetnames)), table, report)
    moment = datetime.datetime(stamp.day.year, stamp.day.month, stamp.day.day)
    about = book.properties
    about.created = about.modified = moment
    about.creator, about.title = stamp.program, f"{report.title} {stamp.project}"[:250].strip()
    about.description = stamp.fingerprints
    draft = io.BytesIO()
    # `Workbook.save` would put the clock's time into the properties.
    ExcelWriter(book, zipfile.ZipFile(draft, "w")).save()
    return _without_times(draft)


def _without_times(draft: io.BytesIO) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(draft) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _sheet_name(caption: str, taken: Collection[str]) -> str:
    name = re.sub(r"[\[\]:*?/\\']", " ", markup.plain(caption))[:_LONGEST_NAME].strip()
    used = {other.lower() for other in taken}
    numbered = (f"{name[: _LONGEST_NAME - 4]} {n}" for n in range(2, len(used) + 3))
    return next(one for one in (name, *numbered) if one.lower() not in used)


def _words(rich: str, report: Report) -> str:
    """A workbook has no chapters, so a reference points to those of the PDF."""
    parts: list[Mark | str] = []
    for part in markup.parse(rich):
        if isinstance(part, Mark) and part.tag == "reference":
            target = report.targets[markup.plain(part.args[0])]
            part = f"{report.numbers[id(target)]} (PDF)"
        parts.append("\n" if isinstance(part, Mark) and part.tag == "break" else part)
    return markup.plain(parts).replace("\u00a0", " ")[:_LONGEST_TEXT]


def _fill(sheet: Worksheet, table: Table, report: Report) -> None:
    heads = [column.head + (f" [{column.unit}]" if column.unit else "") for column in table.columns]
    widths = [_NARROWEST] * len(heads)
    for number, row in enumerate([heads, *table.rows], 1):
        for at, entry in enumerate([row.text] if isinstance(row, Band) else row):
            cell = sheet.cell(number, at + 1)
            if isinstance(entry, Cell) and entry.number is not None:
                cell.value = entry.number
                cell.number_format = "0." + "0" * entry.places if entry.places else "0"
                continue
            if words := _words(cell_text(entry), report):
                cell.value = words
                cell.data_type = "s"
            if words[:1] in tuple("=+-@"):
                # It stays text even after someone edits the cell.
                cell.quotePrefix = True
            if number == 1 or isinstance(row, Band):
                cell.font, cell.fill = _BOLD, _HEAD
            if number == 1 or table.columns[at].share:
                cell.alignment = _WRAPPED
            longest = max(map(len, words.split() or [""])) if number == 1 else len(words)
            widths[at] = max(widths[at], min(longest + 2, _WIDEST))
    for at, column in enumerate(table.columns):
        sheet.column_dimensions[get_column_letter(at + 1)].width = (
            _PROSE if column.share else widths[at]
        )
    sheet.freeze_panes = f"{get_column_letter(table.labels + 1)}2"
    if all(column.head for column in table.columns) and table.rows:
        sheet.auto_filter.ref = sheet.dimensions
