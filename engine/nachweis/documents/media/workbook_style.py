"""The look that all workbooks share: reports, new cases and batches."""

import textwrap
from collections.abc import Iterable
from typing import Any

from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties

WRAPPED = Alignment(wrap_text=True, vertical="top", horizontal="left")
PALE = PatternFill("solid", fgColor="E4E9F0")
_LINE, _TALLEST = 15, 409


def font(size: int = 11, **options: Any) -> Font:
    """openpyxl's own default has neither a name nor a size, and each program then picks its own."""
    return Font(name="Calibri", size=size, **options)


VERDICT_FONTS = {
    "pass": font(color="1B6B3A"),
    "fail": font(color="B3261E", bold=True),
    "open": font(color="8A5A00", bold=True),
}


def row_height(cells: Iterable[tuple[Any, float]]) -> float | None:
    """In points, for wrapped texts with their columns' widths; none where one line holds them.

    Not every program fits a row to its text, and a head would then lose its unit.
    """
    most = 1
    for words, width in cells:
        if isinstance(words, str) and (len(words) >= width or "\n" in words):
            lines = (textwrap.wrap(part, max(int(width) - 1, 1)) for part in words.split("\n"))
            most = max(most, sum(len(wrapped) or 1 for wrapped in lines))
    return min(most * _LINE + 2, _TALLEST) if most > 1 else None


def set_up_printing(
    sheet: Any, head_row: int, pages_across: int = 1, upright: bool = False
) -> None:
    """A4, with the heads on every page."""
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    setup = sheet.page_setup
    setup.orientation, setup.paperSize = "portrait" if upright else "landscape", 9
    setup.fitToWidth, setup.fitToHeight = pages_across, 0
    sheet.page_margins = PageMargins(0.4, 0.4, 0.7, 0.6, 0.35, 0.3)
    sheet.print_title_rows = f"{head_row}:{head_row}"
