"""PDF/A through Typst. All text reaches Typst as string literals, never as markup."""

import base64
import heapq
import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from nachweis.basics.text import Text
from nachweis.documents import blocks, markup
from nachweis.documents.blocks import (
    WORKING_WIDTH,
    Band,
    Column,
    Entry,
    Equation,
    Line,
    Report,
    Row,
    Summands,
    Table,
    cell_text,
)
from nachweis.documents.markup import Mark
from nachweis.documents.media.typst_compiler import pdf, string

# Typst hyphenates words, but a long name or key would run over its column.
_LONG_NAME = re.compile(r"(\S{36,}|(?=\S*[0-9_])\S{28,})")
_WIDEST_INDENT = 9
_UNBROKEN_ROWS = 10
_MEASURED = 6
_HEIGHT = re.compile(r'height="([0-9.]+)mm"')
_TALLEST_IN_PLACE = 50
_LINES_TO_FLOAT = 90


def render(report: Report) -> bytes:
    writer = _Writer(report)
    return pdf({"main.typ": writer.source(), **writer.images}, report.stamp.day)


def _as_svg(logo: blocks.Logo) -> str:
    """Typst takes files from memory only as text."""
    size = f'width="{logo.width:.3f}mm" height="{logo.height:.3f}mm"'
    image = f'<image {size} href="data:image/png;base64,{base64.b64encode(logo.png).decode()}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{image}</svg>'


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}," for item in items) + ")"


def _breakable(words: str) -> str:
    """An empty box lets a line break and, unlike a zero-width space, leaves nothing in the text."""
    if len(words) < 28 or len(parts := _LONG_NAME.split(words)) == 1:
        return string(words)
    written = [
        ";box();".join(string(part[at : at + 8]) for at in range(0, len(part), 8))
        if number % 2
        else string(part)
        for number, part in enumerate(parts)
    ]
    return "{" + ";".join(written) + "}"


class _Writer:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.images: dict[str, str] = {}
        self.floating = set(_floating(report.blocks))

    def source(self) -> str:
        report, stamp = self.report, self.report.stamp
        page, of = Text("Seite", "Page")(report.lang), Text("von", "of")(report.lang)
        facts = {
            "title": report.title, "lang": report.lang, "project": stamp.project,
            "running": report.running_title, "date": stamp.date, "author": stamp.author,
            "origin": f"{stamp.program} · {stamp.fingerprints}", "page-word": page, "of-word": of,
        }  # fmt: skip
        arguments = ", ".join(f"{name}: {string(value)}" for name, value in facts.items())
        office = stamp.office
        arguments += f", first-page: {office.first_page}"
        arguments += f", letterhead: {_array(map(string, office.letterhead))}"
        if office.logo:
            self.images["logo.svg"] = _as_svg(office.logo)
            arguments += ', logo: image("logo.svg")'
        head = f'#import "layout.typ": *\n#show: report.with({arguments})\n'
        return head + "".join(f"#{self.block(block)}\n" for block in report.blocks)

    def rich(self, rich: str | list[Mark | str]) -> str:
        parts = markup.parse(markup.unlinked(rich)) if isinstance(rich, str) else rich
        written = [_breakable(part) if isinstance(part, str) else self.mark(part) for part in parts]
        return written[0] if len(written) == 1 else "{" + ";".join(written or ['""']) + "}"

    def mark(self, part: Mark) -> str:
        tag, args = part
        if tag == "link":
            return self.rich(args[1])
        if tag == "reference":
            target = self.report.targets[markup.plain(args[0])]
            return f"link(label({string(target.name)}),{string(self.report.numbers[id(target)])})"
        if tag == "break":
            return "linebreak()"
        tall = ",tall:true" if tag in ("bracket", "magnitude") and markup.is_tall(args[0]) else ""
        return f"m-{tag}({','.join(map(self.rich, args))}{tall})"

    def block(self, block: blocks.Block) -> str:
        rich, number = self.rich, string(self.report.numbers.get(id(block), ""))
        match block:
            case blocks.Heading(words, level, name):
                return f"chapter({level},{number},{rich(words)},{string(name)})"
            case blocks.Paragraph(words):
                return f"paragraph({rich(words)})"
            case blocks.Facts(rows):
                return f"facts{_array(rich(part) for row in rows for part in row)}"
            case blocks.Banner(verdict, title, words):
                return f"banner({string(verdict)},{rich(title)},{rich(words)})"
            case blocks.Signatures(signers, prompt):
                return f"signatures({_array(_array(map(rich, s)) for s in signers)},{rich(prompt)})"
            case blocks.Contents(title, depth):
                return f"contents({rich(title)},{depth})"
            case blocks.Figure(caption, svg, table):
                name = f"figure-{len(self.images)}.svg"
                self.images[name] = svg
                below = self.table(table) if table else "none"
                floats = str(id(block) in self.floating).lower()
                return f"drawing({number},{rich(caption)},image({string(name)}),{below},{floats})"
            case blocks.Working(label, entries):
                return f"working({rich(label)},{_array(map(self.entry, entries))})"
        return self.table(block)

    def table(self, table: Table) -> str:
        columns, rows = blocks.laid_out(table)
        heads = _array(
            f"({self.rich(c.head)},{string(c.unit)},{str(c.numeric).lower()},{c.share})"
            for c in columns
        )
        body = _array(
            f"(band:{self.rich(row.text)})"
            if isinstance(row, Band)
            else _array(self.rich(cell_text(cell)) for cell in row)
            for row in rows
        )
        options = {
            "number": string(self.report.numbers.get(id(table), "")),
            "caption": self.rich(table.caption),
            "name": string(table.name),
            "note": self.rich(table.note),
            "abreast": str(table.abreast),
            "widest": _array(_array(map(self.rich, cells)) for cells in _widest(columns, rows)),
            "whole": str(
                table.abreast > 1
                or (len(rows) <= _UNBROKEN_ROWS and bool(table.caption or table.note))
            ).lower(),
        }
        return f"schedule({heads},{body},{','.join(f'{k}:{v}' for k, v in options.items())})"

    def entry(self, entry: Entry) -> str:
        return _array((_array(map(self.line, entry.lines)), self.rich(entry.margin)))

    def line(self, line: Line) -> str:
        if isinstance(line, Summands):
            terms = _array(_array(map(self.rich, term)) for term in line.terms)
            widest = max(markup.width(label) + markup.width(value) for label, value in line.terms)
            across = max(1, min(7, (WORKING_WIDTH + 14) // (widest + 5)))
            return f"summands({self.rich(line.caption)},{terms},{across})"
        if isinstance(line, Equation):
            aligned = str(markup.width(line.parts[0]) <= _WIDEST_INDENT).lower()
            parts = _array(map(self.rich, _broken(line)))
            return f"equation({self.rich(line.parts[0])},{parts},{aligned})"
        return self.rich(line)


def _floating(parts: list[blocks.Block]) -> Iterator[int]:
    """The `id` of each large figure, and of those after it in its chapter, which keep their order.

    One near its chapter's end would land in the next, and a heading with nothing but figures
    would be left empty, so these stay.
    """
    starts = [at for at, part in enumerate(parts) if isinstance(part, blocks.Heading)]
    left, lines_after = 0.0, {}
    for part in reversed(parts):
        lines_after[id(part)] = left
        opens_chapter = isinstance(part, blocks.Heading) and part.level == 1
        left = 0 if opens_chapter else left + _lines_of(part)
    follows = False
    for start, end in pairwise([*starts, len(parts)]):
        heading, *section = parts[start:end]
        follows &= isinstance(heading, blocks.Heading) and heading.level > 1
        figures = [part for part in section if isinstance(part, blocks.Figure)]
        for figure in figures if len(figures) < len(section) else ():
            height = _HEIGHT.search(figure.svg)
            follows |= bool(figure.table or (height and float(height[1]) > _TALLEST_IN_PLACE))
            if follows and lines_after[id(figure)] >= _LINES_TO_FLOAT:
                yield id(figure)


def _lines_of(block: blocks.Block) -> float:
    """Roughly, and without figures."""
    if isinstance(block, blocks.Working):
        return 2 * sum(len(entry.lines) for entry in block.entries)
    if isinstance(block, Table):
        return 4 + len(block.rows) / block.abreast
    return 0 if isinstance(block, blocks.Figure) else 2


def _widest(columns: list[Column], rows: list[Row | Band]) -> Iterator[list[str]]:
    """For each column the cells that Typst measures; measuring all would set the table twice."""
    cells = [row for row in rows if not isinstance(row, Band)]
    for at in range(len(columns)) if not any(column.share for column in columns) else ():
        texts = dict.fromkeys(markup.unlinked(cell_text(row[at])) for row in cells)
        yield heapq.nlargest(_MEASURED, texts, key=markup.width)


def _broken(equation: Equation) -> list[str]:
    """The parts after the symbol, in lines that each start with an equals sign."""
    room = WORKING_WIDTH - markup.width(equation.parts[0])
    broken: list[str] = []
    for part in equation.parts[1:]:
        if broken and markup.width(broken[-1]) + markup.width(part) + 3 <= room:
            broken[-1] += f" =\u00a0{part}"
        else:
            broken.append(part)
    return broken
