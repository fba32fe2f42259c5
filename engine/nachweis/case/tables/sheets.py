"""A grid of cells, whatever file it came from, and the grid of a text table."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from nachweis.basics.problems import Place, refuse
from nachweis.basics.text import Text

MAX_LINES = 1_048_576
MAX_LINE_LENGTH = 100_000
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
WORKBOOK_STARTS = (b"PK\x03\x04", b"PK\x05\x06", COMPOUND_FILE)
SEPARATORS = (",", ";", "\t", "|")
_STATED_SEPARATOR = re.compile(r'"?sep=([,;\t|])"?[,;\t ]*(?:\n|\Z)', re.IGNORECASE)
_TOO_WIDE = re.compile(rf"^[^\n]{{{MAX_LINE_LENGTH + 1}}}", re.MULTILINE)
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')


class Number(NamedTuple):
    """A workbook's numeric cell, with the unit that its format shows."""

    value: float
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.value:.15g}"


class UnreadableCell(NamedTuple):
    """A workbook's cell that cannot be taken as it is. A date keeps its text in `date`."""

    message: Text
    date: str = ""


MERGED = UnreadableCell(
    Text(
        "Die Zelle ist mit ihrer linken Nachbarin verbunden. Heben Sie den Verbund auf.",
        "The cell is merged with the one to its left. Unmerge them.",
    )
)
Cell = str | Number | UnreadableCell
Row = tuple[int, Sequence[Cell]]


@dataclass(frozen=True, slots=True)
class Sheet:
    """`rows()` gives each row that is not empty with its number. There are at most `size`."""

    file: str
    rows: Callable[[], Iterator[Row]]
    size: int
    separator: str = ""
    # Lines at the top of the file that a spreadsheet program does not show.
    unshown: int = 0
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()

    def place(self, line: int, column: int) -> Place:
        return Place(self.file, line, f"{column_letters(column)}{line - self.unshown}")


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def text_sheets(text: str, file: str) -> Iterable[Sheet]:
    """The text split by each separator that it may use. Its heads decide which one is right."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    size = text.count("\n") + 1
    if size > MAX_LINES + 2 or (len(text) > MAX_LINE_LENGTH and _TOO_WIDE.search(text)):
        message = Text(
            f"Eine Tabelle hat höchstens {MAX_LINES} Zeilen zu je {MAX_LINE_LENGTH} Zeichen.",
            f"A table has at most {MAX_LINES} lines of {MAX_LINE_LENGTH} characters each.",
        )
        remedy = Text("Entfernen Sie, was nicht gebraucht wird.", "Remove what is not needed.")
        raise refuse(Place(file), "", message.then(remedy))
    if stated := _STATED_SEPARATOR.match(text):
        return [_text_sheet("\n" + text[stated.end() :], file, size, stated[1], 1)]
    start = text[:MAX_LINE_LENGTH]
    used = sorted((s for s in SEPARATORS if s in start), key=start.count, reverse=True)
    return (_text_sheet(text, file, size, separator, 0) for separator in used or ";")


def bare_sheet(text: str, file: str) -> Sheet:
    """Text without heads to tell its separator. One comma in a line is a decimal comma."""
    sheets = {sheet.separator: sheet for sheet in text_sheets(text, file)}
    likely = "\t;|," if re.search(r",[^\r\n]*,", text) else "\t;|"
    found = next((sheets[separator] for separator in likely if separator in sheets), None)
    return found or _text_sheet(text, file, text.count("\n") + 1, "\t", 0)


def _text_sheet(text: str, file: str, size: int, separator: str, unshown: int) -> Sheet:
    wrapped = '="' in text

    def rows() -> Iterator[Row]:
        # Strict, for a quote that is left open would swallow the rows below it.
        lines = io.StringIO(text)
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
        line = 1
        try:
            for record in reader:
                cells = [cell.strip() for cell in record]
                if wrapped:
                    cells = [m[1] if (m := _KEPT_AS_TEXT.fullmatch(c)) else c for c in cells]
                if any(cells):
                    yield line, cells
                line = reader.line_num + 1
        except csv.Error:
            message = Text(
                'Ein Anführungszeichen (") schließt nicht am Ende seiner Zelle. Entfernen Sie es.',
                'A quotation mark (") is not closed at the end of its cell. Remove it.',
            )
            raise refuse(Place(file, line), "", message) from None

    return Sheet(file, rows, size, separator, unshown)
