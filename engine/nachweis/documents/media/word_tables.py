"""Word's tables: schedules, and the grids that hold facts and calculations."""

from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from nachweis.documents import markup
from nachweis.documents.blocks import Band, Column, Row, Table, cell_text, laid_out
from nachweis.documents.media.word_styles import TEXT_WIDTH, border, twips
from nachweis.documents.media.word_text import Runs, paragraph

# In millimetres: a cell's padding, and the widest column without a share.
_PADDING, _WIDEST = 2.2, 46
# A digit in the usual and the small type, of the wide font that stands in where Times is missing.
_CHARACTER, _SMALL_CHARACTER = 1.8, 1.35
_UNBROKEN_ROWS = 6
_KEEP = "<w:keepNext/>"


def shade(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


class GridCell(NamedTuple):
    content: str
    extra: str
    span: int


class GridRow(NamedTuple):
    cells: list[GridCell]
    kind: str


def cell(content: str, extra: str = "", span: int = 1) -> GridCell:
    return GridCell(content, extra, span)


def row(cells: Iterable[GridCell], is_head: bool = False, may_break: bool = False) -> GridRow:
    kind = ("" if may_break else "<w:cantSplit/>") + ("<w:tblHeader/>" if is_head else "")
    return GridRow(list(cells), kind)


def grid(style: str, widths: Sequence[float], rows: Iterable[GridRow]) -> str:
    """Word joins two tables that touch, so a paragraph has to follow."""
    sizes = [twips(width) for width in widths]
    columns = "".join(f'<w:gridCol w:w="{size}"/>' for size in sizes)
    whole = f'<w:tblW w:w="{sum(sizes)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
    written = [f'<w:tblPr><w:tblStyle w:val="{style}"/>{whole}</w:tblPr>']
    written.append(f"<w:tblGrid>{columns}</w:tblGrid>")
    for cells, kind in rows:
        written.append(f"<w:tr><w:trPr>{kind}</w:trPr>")
        left = iter(sizes)
        for content, extra, span in cells:
            size = f'<w:tcW w:w="{sum(islice(left, span))}" w:type="dxa"/>'
            size += f'<w:gridSpan w:val="{span}"/>' if span > 1 else ""
            written.append(f"<w:tc><w:tcPr>{size}{extra}</w:tcPr>{content}</w:tc>")
        written.append("</w:tr>")
    return f"<w:tbl>{''.join(written)}</w:tbl>"


def schedule(table: Table, runs: Runs) -> str:
    columns, rows = laid_out(table)
    tight, natural = _needs(columns, rows, _CHARACTER)
    small = "Small" if sum(tight) > TEXT_WIDTH and not any(c.share for c in columns) else ""
    if small:
        tight, natural = _needs(columns, rows, _SMALL_CHARACTER)

    def edges(at: int, bottom: str = "") -> str:
        left = border("left", 4) if at and not at % len(table.columns) else ""
        return f"<w:tcBorders>{left}{bottom}</w:tcBorders>" if left or bottom else ""

    def indent(at: int) -> str:
        return '<w:ind w:left="85"/>' if _follows_number(columns, at) else ""

    def head(at: int, column: Column) -> GridCell:
        words = markup.strong(column.head) if any(c.share for c in columns) else column.head
        unit = column.unit and f"[{column.unit}]"
        words = markup.lines((words, unit if small else unit and markup.aside(unit)))
        side = '<w:jc w:val="right"/>' if column.numeric else indent(at)
        content = paragraph(f"TableHead{small}", runs.rich(words), side)
        return cell(content, edges(at, border("bottom", 4)) + '<w:vAlign w:val="bottom"/>')

    written = [row((head(*numbered) for numbered in enumerate(columns)), is_head=True)]
    for number, own in enumerate(rows, 1):
        if isinstance(own, Band):
            band = paragraph("TableBand", runs.rich(own.text))
            written.append(row([cell(band, shade("F0F0F0"), len(columns))]))
            continue
        keep = _KEEP if number < len(rows) and (number == 1 or len(rows) <= _UNBROKEN_ROWS) else ""
        cells = []
        for at, (column, entry) in enumerate(zip(columns, own, strict=True)):
            style = "TableNumber" if column.numeric else "TableText"
            content = paragraph(style + small, runs.rich(cell_text(entry)), keep + indent(at))
            cells.append(cell(content, edges(at)))
        written.append(row(cells))
    return grid("Schedule", _widths(columns, tight, natural), written)


def _follows_number(columns: Sequence[Column], at: int) -> bool:
    return at > 0 and columns[at - 1].numeric and not columns[at].numeric


def _needs(
    columns: Sequence[Column], rows: Sequence[Row | Band], character: float
) -> tuple[list[float], list[float]]:
    """Each column's least width, at which no number breaks, and the width of its content."""
    tight, natural = [], []
    for at, column in enumerate(columns):
        texts = {cell_text(own[at]) for own in rows if not isinstance(own, Band)}
        lines = [line for words in texts for line in words.split(markup.BREAK)]
        unit = len(column.unit) + 1.3 + column.unit.count("m") / 2
        content = max([unit, *(markup.width(line) - line.count(",") / 2 for line in lines)])
        head = markup.width(column.head)
        word = min(head, max(map(len, markup.plain(column.head).split()), default=0))
        padding = _PADDING + 1.5 * _follows_number(columns, at)
        least = content if column.numeric else 0 if column.share else min(content, 16)
        tight.append(
            max(least, min(word, 6) if column.numeric else min(word, 8) + 1) * character + padding
        )
        natural.append(min(max(content, word + 1) * character, _WIDEST) + padding)
    return tight, natural


def _widths(columns: Sequence[Column], tight: list[float], natural: list[float]) -> list[float]:
    """Each column gets the room of its content. Where room is short, heads and words break."""
    if shares := sum(column.share for column in columns):
        fixed = sum(size for size, c in zip(natural, columns, strict=True) if not c.share)
        each = max(TEXT_WIDTH - fixed, TEXT_WIDTH / 3) / shares
        natural = [
            max(c.share * each, least) if c.share else size
            for least, size, c in zip(tight, natural, columns, strict=True)
        ]
    elif sum(natural) <= TEXT_WIDTH:
        natural = [size + (TEXT_WIDTH - sum(natural)) / len(columns) for size in natural]
    elif sum(tight) < TEXT_WIDTH:
        part = (TEXT_WIDTH - sum(tight)) / (sum(natural) - sum(tight))
        natural = [a + (b - a) * part for a, b in zip(tight, natural, strict=True)]
    else:
        natural = tight
    return [size * TEXT_WIDTH / sum(natural) for size in natural]
