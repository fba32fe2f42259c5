"""The sheets of an xlsx workbook, with all that makes a cell show something else than it holds."""

import re
from collections.abc import Iterator
from datetime import date

from nachweis.case.tables.cells import date_flaw
from nachweis.case.tables.looks import (
    STRUCK_OUT,
    UNCALCULATED,
    Area,
    Font,
    Looks,
    Style,
    clean,
    flaw_of_runs,
    formula_error,
    style_of,
)
from nachweis.case.tables.sheets import Cell
from nachweis.case.tables.workbook import MAX_COLUMNS, Grid, Workbook
from nachweis.case.tables.xlsx_archive import Archive, Element, damaged

_REFERENCE = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_YES, _NO = ("1", "true"), ("0", "false")
_SHIFTS = {"superscript": 1, "subscript": -1}


def _position(reference: str) -> tuple[int, int]:
    match = _REFERENCE.fullmatch(reference)
    if not match:
        raise damaged()
    column = 0
    for letter in match[1]:
        column = column * 26 + ord(letter) - ord("@")
    return int(match[2]), column - 1


def _clean(text: str) -> str:
    return clean(_ESCAPE.sub(lambda m: chr(int(m[1], 16)), text))


def _area(reference: str) -> Area:
    first, _, last = reference.partition(":")
    return Area(*_position(first), *_position(last or first))


def _is_hidden(found: dict[str, str], size: str) -> bool:
    return found.get("hidden") in _YES or float(found.get(size, 1)) == 0


def _is_out_of_date(flags: dict[str, str]) -> bool:
    """Programs that cannot calculate store a 0, and ask Excel to calculate when it loads."""
    is_manual = flags.get("calcMode") == "manual" and flags.get("calcOnSave") in _NO
    return is_manual or flags.get("fullCalcOnLoad") in _YES or flags.get("calcCompleted") in _NO


class _RichText:
    """Gathers the runs of one text from the elements as they end."""

    def __init__(self) -> None:
        self.runs: list[tuple[str, Font]] = []
        self.font = Font()

    def see(self, element: Element) -> None:
        tag, parent, found, text = element
        if tag == "t" and parent in ("si", "is", "r"):
            self.runs.append((text, self.font))
            self.font = Font()
        elif tag == "strike" and parent == "rPr":
            self.font = self.font._replace(struck_out=found.get("val", "1") in _YES)
        elif tag == "vertAlign" and parent == "rPr":
            self.font = self.font._replace(shift=_SHIFTS.get(found.get("val", ""), 0))

    def take(self) -> Cell:
        runs, self.runs = self.runs, []
        return flaw_of_runs(runs) or _clean("".join(text for text, _ in runs))


class XlsxWorkbook(Workbook):
    def __init__(self, archive: Archive, main: str, file: str) -> None:
        super().__init__(file)
        self.archive = archive
        self.parts: dict[str, str] = {}
        self.is_out_of_date = False
        links = self.archive.links(main)
        by_kind = dict(links.values())
        try:
            self.read_contents(main, links)
            self.strings = list(self.read_strings(by_kind.get("sharedStrings")))
            self.styles = list(self.read_styles(by_kind.get("styles"))) or [Style()]
        except (LookupError, ValueError):
            raise damaged() from None
        self.names = list(self.parts)

    def read_contents(self, main: str, links: dict[str, tuple[str, str]]) -> None:
        for tag, _, found, _ in self.archive.elements(main):
            if tag == "workbookPr" and found.get("date1904") in _YES:
                self.first_day = date(1904, 1, 1)
            elif tag == "calcPr":
                self.is_out_of_date = _is_out_of_date(found)
            elif tag == "sheet":
                kind, part = links[next((v for k, v in found.items() if k.endswith(":id")), "")]
                if kind == "worksheet":
                    self.parts[name := _clean(found["name"])] = part
                    if found.get("state", "visible") != "visible":
                        self.hidden.add(name)

    def read_strings(self, part: str | None) -> Iterator[Cell]:
        text = _RichText()
        for element in self.archive.elements(part) if part else ():
            if element.tag == "si":
                yield text.take()
            else:
                text.see(element)

    def read_styles(self, part: str | None) -> Iterator[Style]:
        codes: dict[int, str] = {}
        fonts: list[bool] = []
        struck_out = False
        for tag, parent, found, _ in self.archive.elements(part) if part else ():
            if tag == "numFmt" and parent == "numFmts":
                codes[int(found["numFmtId"])] = found["formatCode"]
            elif tag == "strike":
                struck_out = found.get("val", "1") in _YES
            elif tag == "font":
                fonts.append(struck_out)
                struck_out = False
            elif tag == "xf" and parent == "cellXfs":
                number, font = int(found.get("numFmtId", 0)), int(found.get("fontId", 0))
                yield style_of(number, codes.get(number, ""), any(fonts[font : font + 1]))

    def read_sheet(self, name: str) -> tuple[Grid, Looks]:
        rows: Grid = {}
        looks, inline, is_out_of_date = Looks(), _RichText(), self.is_out_of_date
        formulas: list[Area] = []
        # A row ends after its cells, so only then is its number known.
        cells: list[Cell] = []
        calculated: list[int] = []
        line, named_line, column, has_formula = 0, 0, -1, False
        stored: str | None = None
        for element in self.archive.elements(self.parts[name]):
            tag, parent, found, text = element
            if tag == "v" and parent == "c":
                stored = text
            elif tag == "f" and parent == "c":
                has_formula = True
                if found.get("t") in ("array", "dataTable") and "ref" in found:
                    formulas.append(_area(found["ref"]))
            elif tag == "c":
                column += 1
                if "r" in found:
                    named_line, column = _position(found["r"])
                if (cell := self.cell(stored, inline, has_formula, found)) != "":
                    self.put(cells, column, cell)
                if has_formula:
                    calculated.append(column)
                stored, has_formula = None, False
            elif tag == "row" and parent == "sheetData":
                line = named_line or int(found.get("r", line + 1))
                if cells and rows.setdefault(line, cells) is not cells:
                    raise damaged()
                if _is_hidden(found, "ht"):
                    looks.hidden_rows.add(line)
                formulas += [Area(line, at, line, at) for at in calculated]
                cells, calculated, named_line, column = [], [], 0, -1
            elif tag == "col" and _is_hidden(found, "width"):
                columns = range(max(int(found["min"]) - 1, 0), min(int(found["max"]), MAX_COLUMNS))
                self.count(len(columns))
                looks.hidden_columns.update(columns)
            elif tag == "mergeCell":
                looks.merged.append(_area(found["ref"]))
            elif tag == "sheetCalcPr":
                is_out_of_date |= _is_out_of_date(found)
            else:
                inline.see(element)
        for top, left, bottom, right in formulas if is_out_of_date else ():
            self.count(max(bottom - top + 1, 0) * max(right - left + 1, 1))
            for line in range(top, bottom + 1):
                for column in range(left, right + 1):
                    self.put(rows.setdefault(line, []), column, UNCALCULATED)
        return rows, looks

    def cell(
        self, stored: str | None, inline: _RichText, has_formula: bool, found: dict[str, str]
    ) -> Cell:
        kind, text = found.get("t", "n"), inline.take() if inline.runs else ""
        if not (stored or text):
            return UNCALCULATED if has_formula and (stored is None or kind != "str") else ""
        style = self.styles[int(found.get("s", 0))]
        if style.struck_out:
            return STRUCK_OUT
        if text or not stored:
            return text
        if kind == "n":
            return self.number(float(stored), style)
        if kind == "s":
            return self.strings[int(stored)]
        if kind == "b":
            return "yes" if stored in _YES else "no"
        if kind == "e":
            return formula_error(stored)
        return date_flaw(stored[:10]) if kind == "d" else _clean(stored)
