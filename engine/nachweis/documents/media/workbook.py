"""An Excel workbook: numbers as numbers, and text that is never taken for a formula."""

import datetime
import io
import re
import zipfile
from collections.abc import Collection
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from nachweis.basics.text import Text
from nachweis.documents import markup
from nachweis.documents.blocks import Band, Cell, Column, Report, Table, cell_text
from nachweis.documents.markup import Mark
from nachweis.documents.media.archive import without_times
from nachweis.documents.media.workbook_style import (
    PALE,
    VERDICT_FONTS,
    WRAPPED,
    font,
    row_height,
    set_up_printing,
)
from nachweis.documents.typesetting.tables import NOTHING

_LONGEST_NAME, _LONGEST_TEXT = 31, 32_767
# In characters.
_NARROWEST, _WIDEST, _PROSE, _PROSE_ALONE, _PAGE, _UPRIGHT_PAGE = 9, 30, 52, 100, 250, 150
_HEAD_LINES = 3
_ON_TOP = Alignment(vertical="top")


def render(report: Report) -> bytes:
    stamp, book = report.stamp, Workbook(write_only=True)
    for table in report.sheets():
        _Sheet(book.create_sheet(_sheet_name(table.caption, book.sheetnames)), report).fill(table)
    moment = datetime.datetime(stamp.day.year, stamp.day.month, stamp.day.day)
    about = book.properties
    about.created = about.modified = moment
    about.creator, about.title = stamp.program, f"{report.title} {stamp.project}"[:250].strip()
    about.description = stamp.fingerprints
    draft = io.BytesIO()
    # `Workbook.save` would put the clock's time into the properties.
    ExcelWriter(book, zipfile.ZipFile(draft, "w")).save()
    return without_times(draft)


def _sheet_name(caption: str, taken: Collection[str]) -> str:
    name = re.sub(r"[\[\]:*?/\\']", " ", markup.plain(caption))[:_LONGEST_NAME].strip()
    used = {other.lower() for other in taken}
    numbered = (f"{name[: _LONGEST_NAME - 4]} {n}" for n in range(2, len(used) + 3))
    return next(one for one in (name, *numbered) if one.lower() not in used)


def _words(rich: str, report: Report) -> str:
    """A workbook has no chapters, so a reference points to those of the PDF."""
    if rich.isprintable():
        return rich[:_LONGEST_TEXT]
    parts: list[Mark | str] = []
    for part in markup.parse(markup.unlinked(rich)):
        if isinstance(part, Mark) and part.tag == "reference":
            target = report.targets[markup.plain(part.args[0])]
            part = f"{report.numbers[id(target)]} (PDF)"
        parts.append("\n" if isinstance(part, Mark) and part.tag == "break" else part)
    return markup.plain(parts).replace("\u00a0", " ")[:_LONGEST_TEXT]


def _in_margin(words: str, most: int) -> str:
    """There an ampersand starts a code, and Excel allows a head 255 characters in all."""
    return re.sub(r"(?<!&)((?:&&)*)&$", r"\1", words.replace("&", "&&")[:most])


def _width(column: Column, head: str, longest: int, prose: int) -> int:
    """The head may take a few lines, but no word of it is cut, nor hidden by the filter's arrow."""
    word = max(map(len, head.split() or [""]))
    needed = max(_NARROWEST, word + 3, min(len(head) // _HEAD_LINES + 3, _WIDEST))
    return max(needed, min(longest + 2, prose if column.share else _WIDEST))


class _Sheet:
    """Written row by row, since a large building has millions of cells."""

    def __init__(self, sheet: Any, report: Report) -> None:
        self.sheet, self.report = sheet, report
        self.styles: dict[tuple[str, bool, bool], Any] = {}

    def content(self, entry: Cell | str) -> tuple[float | str, str]:
        """The value, and its look: a number's format, or a verdict."""
        if isinstance(entry, Cell) and entry.number is not None:
            return entry.number, "0." + "0" * entry.places if entry.places else "0"
        if entry == Cell(NOTHING):
            return "", ""  # A dash would break the user's own formulas.
        rich = cell_text(entry)
        verdict = markup.verdict_in(rich)
        return _words(rich, self.report), verdict if verdict in VERDICT_FONTS else ""

    def fill(self, table: Table) -> None:
        sheet, columns = self.sheet, table.columns
        heads = [_words(c.head + (f" [{c.unit}]" if c.unit else ""), self.report) for c in columns]
        rows = [
            [(_words(row.text, self.report), "head"), *[("", "head")] * len(columns[1:])]
            if isinstance(row, Band)
            else [self.content(entry) for entry in row]
            for row in table.rows
        ]
        prose = _PROSE if columns[2:] else _PROSE_ALONE
        widths = []
        for at, column in enumerate(columns):
            own = (row[at][0] for row in rows if row[at:])
            longest = max((len(v if isinstance(v, str) else f"{v:.2f}") for v in own), default=0)
            widths.append(_width(column, heads[at], longest, prose))
            sheet.column_dimensions[get_column_letter(at + 1)].width = widths[at]
        sheet.freeze_panes = f"{get_column_letter(table.labels + 1)}2"
        if all(heads) and rows:
            sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{len(rows) + 1}"
        self.lay_out_pages(table, widths)
        for number, row in enumerate([[(head, "head") for head in heads], *rows], 1):
            height = row_height(zip((value for value, _ in row), widths, strict=False))
            if height:
                sheet.row_dimensions[number].height = height
            sheet.append([self.cell(value, look, bool(height)) for value, look in row])

    def lay_out_pages(self, table: Table, widths: list[int]) -> None:
        sheet, stamp = self.sheet, self.report.stamp
        # The columns that name a row stand on every page.
        names = sum(widths[: table.labels])
        across = max(1, -(-(sum(widths) - names) // max(_PAGE - names, _UPRIGHT_PAGE)))
        set_up_printing(sheet, 1, across, upright=sum(widths) <= _UPRIGHT_PAGE)
        if across > 1:
            sheet.print_title_cols = f"A:{get_column_letter(table.labels)}"
        note = ""
        if table.printed is not None and table.printed < len(table.rows):
            sheet.print_area = f"A1:{get_column_letter(len(widths))}{table.printed + 1}"
            note = table.note
        head, foot = sheet.oddHeader, sheet.oddFooter
        head.left.text = _in_margin(
            " · ".join(filter(None, (*stamp.office.letterhead[:1], stamp.project))), 90
        )
        head.right.text = _in_margin(stamp.filing, 70) + " · " * bool(stamp.filing) + "&A"
        foot.left.text = _in_margin(note or f"{stamp.program} · {stamp.fingerprints}", 160)
        foot.right.text = Text("Seite &P", "Page &P")(self.report.lang)
        for part in (head.left, head.right, foot.left, foot.right):
            # The font's code ends that of the size, which a leading digit would prolong.
            part.text = f'&9&"Calibri,Regular"{part.text}'
        sheet.HeaderFooter.scaleWithDoc = False
        if stamp.office.first_page > 1 and sheet is sheet.parent.worksheets[0]:
            sheet.page_setup.firstPageNumber = stamp.office.first_page
            sheet.page_setup.useFirstPageNumber = True

    def cell(self, value: float | str, look: str, is_tall: bool) -> Any:
        is_text = isinstance(value, str)
        is_risky = isinstance(value, str) and value.startswith(tuple("=+-@#"))
        if not (look or is_tall or is_risky):
            return value or None
        cell = WriteOnlyCell(self.sheet, None if value == "" else value)
        if is_text and value:
            cell.data_type = "s"
        # Setting a style takes longer than writing the cell, so each is made once.
        if (style := self.styles.get((look, is_tall, is_risky))) is not None:
            cell._style = style  # type: ignore[attr-defined]
            return cell
        if not is_text:
            cell.number_format = look
        elif look == "head":
            cell.font, cell.fill = font(bold=True), PALE
        elif look in VERDICT_FONTS:
            cell.font = VERDICT_FONTS[look]
        if is_tall:
            cell.alignment = WRAPPED if is_text else _ON_TOP
        if is_risky:
            # It stays text even after someone edits the cell.
            cell.quotePrefix = True
        self.styles[look, is_tall, is_risky] = cell._style  # type: ignore[attr-defined]
        return cell
