"""A report before it has a medium. Every string in it is rich text (see `markup`)."""

import datetime
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from nachweis.basics.text import Text

# In characters: the room of a calculation between its label and its margin.
WORKING_WIDTH = 80


class Cell(NamedTuple):
    """A workbook takes the unrounded `number`, and shows it to `places`."""

    text: str
    number: float | None = None
    places: int = 0


class Column(NamedTuple):
    """Columns with a `share` divide the room that the others leave."""

    head: str
    unit: str = ""
    numeric: bool = False
    share: int = 0


class Band(NamedTuple):
    """A subheading across a table."""

    text: str


Row = Sequence[Cell | str]


@dataclass
class Table:
    """With `abreast`, the columns repeat that often, and the rows run down each set in turn."""

    columns: Sequence[Column]
    rows: Sequence[Row | Band]
    caption: str = ""
    name: str = ""
    note: str = ""
    abreast: int = 1
    # How many columns name a row.
    labels: int = 1
    # A workbook prints only that many rows, and `note` says why.
    printed: int | None = None


@dataclass
class Figure:
    caption: str
    svg: str
    table: Table | None = None
    # The name under which the edition declares it.
    declared: str = ""


@dataclass
class Heading:
    """Levels 1 and 2 are numbered and listed in the contents. A clause brings its own `number`."""

    text: str
    level: int = 1
    name: str = ""
    number: str = ""


@dataclass
class Paragraph:
    text: str


@dataclass
class Facts:
    """Labels, each with its content."""

    rows: Sequence[tuple[str, str]]


@dataclass
class Banner:
    verdict: str
    title: str
    text: str


@dataclass
class Signatures:
    """For each signer a role and, if known, a name."""

    signers: Sequence[tuple[str, str]]
    prompt: str


@dataclass
class Contents:
    """It follows the front page, and lists the headings down to that level."""

    title: str
    depth: int = 2


class Equation(NamedTuple):
    """Its parts are equal: symbol, formula, numbers, result."""

    parts: Sequence[str]


class Summands(NamedTuple):
    """The terms of a long sum, by member."""

    caption: str
    terms: Sequence[tuple[str, str]]


Line = str | Equation | Summands


class Entry(NamedTuple):
    """Lines of a calculation, and their clause for the margin."""

    lines: Sequence[Line]
    margin: str = ""


@dataclass
class Working:
    """One quantity of a calculation, with an entry for each of its instances."""

    label: str
    entries: Sequence[Entry]


Block = Heading | Paragraph | Facts | Banner | Signatures | Contents | Table | Figure | Working


class Logo(NamedTuple):
    """Its size is in millimetres."""

    png: bytes
    width: float
    height: float


class Office(NamedTuple):
    """What the office adds to a report. Each remark follows the name of its chapter."""

    position: str = ""
    revision: str = ""
    first_page: int = 1
    letterhead: tuple[str, ...] = ()
    logo: Logo | None = None
    remarks: tuple[tuple[str, str], ...] = ()
    without: tuple[str, ...] = ()


class Stamp(NamedTuple):
    """What identifies a report on every page."""

    project: str
    standard: str
    date: str
    day: datetime.date
    program: str
    fingerprints: str
    author: str
    office: Office
    # The position and the revision, in words.
    filing: str


@dataclass
class Report:
    title: str
    lang: str
    stamp: Stamp
    # Each is built only for the medium that needs it: the pages, a workbook's sheets, and what
    # each link opens.
    chapters: Callable[[], list[Block]] = field(repr=False)
    sheets: Callable[[], list[Table]] = field(repr=False)
    derivations: Callable[[], Iterator[tuple[str, list[Block]]]] = field(repr=False)
    opens_all: bool = True
    searchable: bool = False

    @property
    def running_title(self) -> str:
        return " · ".join(filter(None, (self.title, self.stamp.standard, self.stamp.filing)))

    @cached_property
    def blocks(self) -> list[Block]:
        return self.chapters()

    @cached_property
    def numbers(self) -> dict[int, str]:
        """The number of each heading, captioned table and figure, by the block's `id`."""
        found: dict[int, str] = {}
        chapter = section = tables = figures = 0
        for block in self.blocks:
            if isinstance(block, Heading) and block.number:
                found[id(block)] = block.number
            elif isinstance(block, Heading) and block.level in (1, 2):
                chapter, section = (chapter + 1, 0) if block.level == 1 else (chapter, section + 1)
                found[id(block)] = f"{chapter}.{section}" if section else str(chapter)
            elif isinstance(block, Table) and block.caption:
                tables += 1
                # Not "Tabelle", which is how the standards' own tables are cited.
                found[id(block)] = f"{Text('Übersicht', 'Schedule')(self.lang)}\u00a0{tables}"
            elif isinstance(block, Figure):
                figures += 1
                found[id(block)] = f"{Text('Bild', 'Figure')(self.lang)}\u00a0{figures}"
        return found

    @cached_property
    def targets(self) -> dict[str, Heading | Table]:
        return {b.name: b for b in self.blocks if isinstance(b, Heading | Table) and b.name}


def cell_text(cell: Cell | str) -> str:
    return cell if isinstance(cell, str) else cell.text


def laid_out(table: Table) -> tuple[list[Column], list[Row | Band]]:
    """The columns and rows as they stand on a page."""
    if table.abreast == 1:
        return list(table.columns), list(table.rows)
    height = -(-len(table.rows) // table.abreast)
    blank = [[""] * len(table.columns)] * table.abreast
    rows = [*(row for row in table.rows if not isinstance(row, Band)), *blank]
    joined: list[Row | Band] = [
        [cell for turn in range(table.abreast) for cell in rows[turn * height + at]]
        for at in range(height)
    ]
    return list(table.columns) * table.abreast, joined
