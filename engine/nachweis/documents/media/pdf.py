"""PDF/A through Typst. All text reaches Typst as string literals, never as markup."""

import datetime
import heapq
import re
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.resources import files

import typst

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

# Typst hyphenates words, but a long name or key would run over its column.
_LONG_NAME = re.compile(r"(\S{36,}|(?=\S*[0-9_])\S{28,})")
# Latin letters and the commonest signs are in the embedded fonts for certain.
_DOUBTFUL = re.compile("[^\n\x20-\x7e\xa0-\xac\xae-\u017fα-ω–−·≤≥→…„“”⁴]")
_WIDEST_INDENT = 9
_UNBROKEN_ROWS = 10
_MEASURED = 6


def render(report: Report) -> bytes:
    writer = _Writer(report)
    sources = {"main.typ": writer.source(), **writer.images}
    compiler = _Compiler(report.stamp.day)
    unprintable = compiler.unprintable(sorted(set(_DOUBTFUL.findall("".join(sources.values())))))
    spelt = {ord(character): f"[U+{ord(character):04X}]" for character in unprintable}
    return compiler.pdf({name: source.translate(spelt) for name, source in sources.items()})


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


class _Compiler:
    """With Typst's embedded fonts alone, so that every machine gives the same bytes."""

    def __init__(self, day: datetime.date) -> None:
        self.fonts = _fonts()
        self.moment = datetime.datetime(day.year, day.month, day.day, tzinfo=datetime.UTC)
        self.layout = files(__package__).joinpath("layout.typ").read_text(encoding="utf-8")

    def pdf(self, sources: dict[str, str]) -> bytes:
        project = {
            name: text.encode() for name, text in {**sources, "layout.typ": self.layout}.items()
        }
        written: bytes = typst.compile(  # type: ignore[call-overload]
            project,
            font_paths=self.fonts,
            ignore_system_fonts=True,
            pdf_standards=["a-2b"],
            timestamp=self.moment,
            pdf_tags=False,
        )
        return written

    def unprintable(self, characters: list[str]) -> list[str]:
        """PDF/A refuses a character that no font has, so those are found first, by halving."""
        try:
            self.pdf({"main.typ": f"#{_string(' '.join(characters))}"})
        except typst.TypstError:
            half = len(characters) // 2
            if not half:
                return characters
            return self.unprintable(characters[:half]) + self.unprintable(characters[half:])
        return []


def _string(words: str) -> str:
    return '"' + words.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}," for item in items) + ")"


def _breakable(words: str) -> str:
    """An empty box lets a line break and, unlike a zero-width space, leaves nothing in the text."""
    if len(words) < 28 or len(parts := _LONG_NAME.split(words)) == 1:
        return _string(words)
    written = [
        ";box();".join(_string(part[at : at + 8]) for at in range(0, len(part), 8))
        if number % 2
        else _string(part)
        for number, part in enumerate(parts)
    ]
    return "{" + ";".join(written) + "}"


class _Writer:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.images: dict[str, str] = {}

    def source(self) -> str:
        report, stamp = self.report, self.report.stamp
        page, of = Text("Seite", "Page")(report.lang), Text("von", "of")(report.lang)
        facts = {
            "title": report.title, "lang": report.lang, "project": stamp.project,
            "standard": stamp.standard, "date": stamp.date, "author": stamp.author,
            "origin": f"{stamp.program} · {stamp.fingerprints}", "page-word": page, "of-word": of,
        }  # fmt: skip
        arguments = ", ".join(f"{name}: {_string(value)}" for name, value in facts.items())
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
            return f"link(label({_string(target.name)}),{_string(self.report.numbers[id(target)])})"
        if tag == "break":
            return "linebreak()"
        tall = ",tall:true" if tag in ("bracket", "magnitude") and markup.is_tall(args[0]) else ""
        return f"m-{tag}({','.join(map(self.rich, args))}{tall})"

    def block(self, block: blocks.Block) -> str:
        rich, number = self.rich, _string(self.report.numbers.get(id(block), ""))
        match block:
            case blocks.Heading(words, level, name):
                return f"chapter({level},{number},{rich(words)},{_string(name)})"
            case blocks.Paragraph(words):
                return f"paragraph({rich(words)})"
            case blocks.Facts(rows):
                return f"facts{_array(rich(part) for row in rows for part in row)}"
            case blocks.Banner(verdict, title, words):
                return f"banner({_string(verdict)},{rich(title)},{rich(words)})"
            case blocks.Signatures(signers, prompt):
                return f"signatures({_array(_array(map(rich, s)) for s in signers)},{rich(prompt)})"
            case blocks.Contents(title, depth):
                return f"contents({rich(title)},{depth})"
            case blocks.Figure(caption, svg, table):
                name = f"figure-{len(self.images)}.svg"
                self.images[name] = svg
                below = self.table(table) if table else "none"
                return f"drawing({number},{rich(caption)},image({_string(name)}),{below})"
            case blocks.Working(label, entries):
                return f"working({rich(label)},{_array(map(self.entry, entries))})"
        return self.table(block)

    def table(self, table: Table) -> str:
        columns, rows = blocks.laid_out(table)
        heads = _array(
            f"({self.rich(c.head)},{_string(c.unit)},{str(c.numeric).lower()},{c.share})"
            for c in columns
        )
        body = _array(
            f"(band:{self.rich(row.text)})"
            if isinstance(row, Band)
            else _array(self.rich(cell_text(cell)) for cell in row)
            for row in rows
        )
        options = {
            "number": _string(self.report.numbers.get(id(table), "")),
            "caption": self.rich(table.caption),
            "name": _string(table.name),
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
