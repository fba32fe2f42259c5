"""The looks of an .ods workbook: fonts, number formats, errors, hidden and merged cells."""

import re
from collections.abc import Callable

from nachweis.basics.problems import Fault
from nachweis.case.tables.looks import (
    UNCALCULATED,
    Area,
    Font,
    Looks,
    Style,
    flaw_of_runs,
    formula_error,
    style_of,
)
from nachweis.case.tables.sheets import UnreadableCell
from nachweis.case.tables.workbook import MAX_COLUMNS
from nachweis.case.tables.xlsx_archive import Archive, Element

_ERROR = re.compile(r"#[A-Z/0]+[!?]?|(?:Err|Fehler):\s?[0-9]+")
_HIDDEN = ("collapse", "filter")
_CELLS = ("table-cell", "covered-table-cell")


def ods_looks(data: bytes, count: Callable[[int], None]) -> list[Looks | None]:
    archive, reader = Archive(data), _Reader(count)
    if any(e.tag == "encryption-data" for e in archive.elements("META-INF/manifest.xml")):
        raise Fault(
            "Die Mappe hat ein Kennwort. Speichern Sie sie ohne.",
            "The workbook has a password. Save it without one.",
        )
    for part in ("styles.xml", "content.xml"):
        for element in archive.elements(part, marks_children=True) if part in archive.parts else ():
            reader.see(element)
    return list(reader.sheets)


def _shift(position: str) -> int:
    first = position.split()[0]
    height = {"super": 1, "sub": -1}.get(first) or float(first.rstrip("%"))
    return (height > 0) - (height < 0)


class _Styles:
    def __init__(self) -> None:
        self.named: dict[str, dict[str, str]] = {}
        self.formats: dict[str, str] = {}
        self.properties: dict[str, str] = {}
        self.code = ""

    def see(self, tag: str, parent: str, found: dict[str, str], text: str) -> None:
        if tag == "text-properties" and parent == "style":
            self.properties = found
        elif tag == "style":
            inherited = self.named.get(found.get("parent-style-name", ""), {})
            self.named[found.get("name", "")] = inherited | found | self.properties
            self.properties = {}
        elif parent == "number-style":
            # As Excel would write the format.
            if tag == "text":
                self.code += f'"{text}"'
            elif tag == "number":
                self.code += "0," if float(found.get("display-factor", 1)) != 1 else "0"
        elif tag == "number-style":
            self.formats[found.get("name", "")], self.code = self.code, ""

    def font(self, name: str) -> Font:
        found = self.named.get(name, {})
        is_struck = any(
            found.get(f"text-line-through-{n}", "none") != "none" for n in ("style", "type")
        )
        return Font(is_struck, _shift(found.get("text-position", "0")))

    def style(self, name: str, kind: str) -> Style:
        code = self.formats.get(self.named.get(name, {}).get("data-style-name", ""), "")
        return style_of(0, "0%" if kind == "percentage" else code, self.font(name).struck_out)


class _Reader:
    def __init__(self, count: Callable[[int], None]) -> None:
        self.count, self.styles = count, _Styles()
        self.sheets: list[Looks] = []
        self.looks, self.line, self.column = Looks(), 1, 0
        self.column_styles: list[str] = []
        self.row: list[tuple[int, dict[str, str], UnreadableCell | None]] = []
        self.runs: list[tuple[str, Font]] = []
        # What the ended children of the open paragraph and spans hold.
        self.children: list[list[tuple[str, Font]]] = []

    def see(self, element: Element) -> None:
        tag, parent, attributes, text = element
        found = {name.rpartition(":")[2]: value for name, value in attributes.items()}
        if tag == "p" or parent in ("p", "span", "a"):
            runs = self.text_runs(text, self.styles.font(found.get("style-name", "")))
            if tag != "p":
                self.children.append(runs)
            elif parent in _CELLS:
                self.runs += runs
        elif tag in _CELLS:
            self.end_cell(found)
        elif tag == "table-row":
            self.end_row(found)
        elif tag == "table-column":
            first = len(self.column_styles)
            repeats = min(int(found.get("number-columns-repeated", 1)), MAX_COLUMNS - first)
            self.column_styles += [found.get("default-cell-style-name", "")] * repeats
            if found.get("visibility") in _HIDDEN:
                self.count(repeats)
                self.looks.hidden_columns.update(range(first, first + repeats))
        elif tag == "table":
            self.sheets.append(self.looks)
            self.looks, self.line, self.column_styles = Looks(), 1, []
        else:
            self.styles.see(tag, parent, found, text.replace("\0", ""))

    def text_runs(self, text: str, font: Font) -> list[tuple[str, Font]]:
        """The element's own text, with its children's in their places."""
        *before, last = text.split("\0")
        first = max(len(self.children) - len(before), 0)
        runs = []
        for own, child in zip(before, self.children[first:], strict=False):
            runs.append((own, font))
            runs += [
                (words, Font(font.struck_out or inner.struck_out, inner.shift or font.shift))
                for words, inner in child
            ]
        del self.children[first:]
        return [*runs, (last, font)]

    def end_cell(self, found: dict[str, str]) -> None:
        repeats = int(found.get("number-columns-repeated", 1))
        shown, flaw = "".join(text for text, _ in self.runs), flaw_of_runs(self.runs)
        if found.get("value-type") == "error" or ("formula" in found and _ERROR.fullmatch(shown)):
            flaw = formula_error(shown)
        elif "formula" in found and not self.runs and "value-type" not in found:
            flaw = UNCALCULATED
        if flaw or shown or "value-type" in found:
            self.count(repeats)
            self.row += [(self.column + step, found, flaw) for step in range(repeats)]
        self.column, self.runs = self.column + repeats, []

    def end_row(self, row: dict[str, str]) -> None:
        repeats = int(row.get("number-rows-repeated", 1))
        lines = range(self.line, self.line + repeats)
        self.count(max(repeats - 1, 0) * len(self.row))
        if self.row and row.get("visibility") in _HIDDEN:
            self.looks.hidden_rows.update(lines)
        for column, found, flaw in self.row:
            name = (
                found.get("style-name")
                or row.get("default-cell-style-name")
                or "".join(self.column_styles[column : column + 1])
            )
            look = flaw or self.styles.style(name, found.get("value-type", ""))
            down, across = (int(found.get(f"number-{n}-spanned", 1)) for n in ("rows", "columns"))
            for line in lines:
                self.looks.cells[line, column] = look
                if down * across > 1:
                    area = Area(line, column, line + down - 1, column + across - 1)
                    self.looks.merged.append(area)
        self.line, self.column, self.row = self.line + repeats, 0, []
