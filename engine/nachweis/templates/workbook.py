"""A new case as a workbook with drop-downs, empty or filled."""

import io
import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Border, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation

from nachweis.basics.problems import Fault
from nachweis.basics.text import Text, printable
from nachweis.case.model import FORMAT, row_limit
from nachweis.case.report_settings import REPORT_FIELDS
from nachweis.case.tables.heads import heads_of, is_numeric, is_remark
from nachweis.case.tables.sheets import column_letters
from nachweis.case.tables.workbook_case import HEADS
from nachweis.case.values import read_text, reader_for
from nachweis.documents.media.workbook_style import PALE, WRAPPED, font, row_height, set_up_printing
from nachweis.knowledge.model import Edition, Rule
from nachweis.templates.form import PROJECT, Entry, Part, choices_of, link_hint

_HEAD_ROW = 4
_TEXT = "@"
_DARK, _GREY, _INPUT = (PatternFill("solid", fgColor=c) for c in ("1F3A5F", "6B7785", "FFFBE6"))
_RULED = Border(bottom=Side("thin", color="D0D5DC"))
# In characters: what a laptop shows of a sheet.
_SCREEN = 150
_OPTIONAL = Text("Wahlfrei.", "Optional.")
_CASE, _GIVEN = Text("Fall", "Case"), Text("Vorgaben", "Given values")
_ITEM, _HINT = Text("Angabe", "Item"), Text("Hinweis", "Hint")


def template_workbook(
    edition: Edition, form: list[Part], data: Mapping[str, Any], lang: str
) -> bytes:
    """`data` is a valid case with its tables inline."""
    book = _Book(edition, form, data, lang)
    file = io.BytesIO()
    book.build().save(file)
    return file.getvalue()


def _lines(words: str) -> str:
    return "\n".join(map(printable, words.split("\n")))


def _put(sheet: Any, line: int, values: Iterable[Any], **style: Any) -> None:
    values = list(values)
    if "alignment" in style:
        widths = (sheet.column_dimensions[column_letters(at)].width for at in range(len(values)))
        sheet.row_dimensions[line].height = row_height(zip(values, widths, strict=True))
    for column, value in enumerate(values, 1):
        cell = sheet.cell(line, column, _lines(value) if isinstance(value, str) else value)
        if isinstance(value, str):
            # Or openpyxl would store "=…" as a formula.
            cell.data_type = "s"
        for name, setting in style.items():
            setattr(cell, name, setting)


class _Book:
    def __init__(
        self, edition: Edition, form: list[Part], data: Mapping[str, Any], lang: str
    ) -> None:
        self.edition, self.form, self.data, self.lang = edition, form, data, lang
        self.book: Any = Workbook()
        self.book.remove(self.book.worksheets[0])
        self.lists: Any = self.book.create_sheet(Text("#Listen", "#Lists")(lang))
        self.ranges: dict[tuple[str, ...], str] = {}
        self.names: dict[str, str] = {}
        taken = {_CASE(lang).lower(), _GIVEN(lang).lower()}
        for number, part in enumerate(form):
            title = part.rule.title(lang)
            member = part.rule.member_title(lang).capitalize() if part.rule.member_title else ""
            spellings = (title, member, part.rule.name, f"{part.rule.name[:26]} {number}")
            self.names[part.rule.name] = name = next(
                name
                for name in spellings
                if re.fullmatch(r"[^\[\]:*?/\\']{1,31}", name)
                and not (name.lower() in taken or is_remark(name))
            )
            taken.add(name.lower())

    def build(self) -> Any:
        self.case_sheet([p for p in self.form if not (p.rule.members or p.is_attestations)])
        for part in self.form:
            if part.rule.members:
                self.table_sheet(part, row_limit(part.rule.members))
            elif part.is_attestations:
                self.attestation_sheet(part)
        self.given_sheet()
        self.book.move_sheet(self.lists, len(self.book.sheetnames) - 1)
        self.lists.sheet_state = "hidden"
        self.book.active = 0
        return self.book

    def sheet(self, name: str, title: str, about: str, heads: Sequence[tuple[str, int]]) -> Any:
        sheet = self.book.create_sheet(name)
        for at, (_, width) in enumerate(heads):
            sheet.column_dimensions[column_letters(at)].width = width
        _put(sheet, 1, [title], font=font(14, bold=True))
        sheet.row_dimensions[1].height = 21
        # Each line runs on to the right, so no cell has to be merged.
        first, *rest = textwrap.wrap(about, max(_SCREEN, len(about) // 2 + 20)) or [""]
        for line, words in enumerate((first, " ".join(rest)), 2):
            _put(sheet, line, [words or None], font=font(color="555555"))
        white = font(bold=True, color="FFFFFF")
        _put(sheet, _HEAD_ROW, [h for h, _ in heads], font=white, fill=_DARK, alignment=WRAPPED)
        set_up_printing(sheet, _HEAD_ROW, -(-sum(width for _, width in heads) // 220))
        sheet.freeze_panes = f"A{_HEAD_ROW + 1}"
        return sheet

    def words(self, *texts: Text | None) -> str:
        return " ".join(text(self.lang) for text in texts if text)

    def case_sheet(self, parts: list[Part]) -> None:
        lang = self.lang
        about = Text(
            "Füllen Sie die gelben Zellen und die weiteren Blätter aus. Was leer bleibt, nennt "
            "'nachweis check' als offen, soweit es gebraucht wird.",
            "Fill in the yellow cells and the other sheets. 'nachweis check' lists what stays "
            "empty as open, as far as it is needed.",
        )
        heads = (_ITEM, HEADS["value"], HEADS["unit"], _HINT, HEADS["key"])
        widths = zip((head(lang) for head in heads), (46, 34, 9, 70, 34), strict=True)
        sheet = self.sheet(_CASE(lang), self.edition.title(lang), about(lang), list(widths))
        self.entry(sheet, "format", Text("Dateiformat", "File format"), FORMAT)
        self.entry(sheet, "standard", HEADS["standard"], self.edition.id)
        self.heading(sheet, Text("Projekt", "Project")(lang), "")
        project = self.data.get("project") or {}
        project = project if isinstance(project, Mapping) else {"name": project}
        for field, title in PROJECT.items():
            self.entry(sheet, f"project.{field}", title, project.get(field)).number_format = _TEXT
        for part in parts:
            rule = part.rule
            self.heading(sheet, rule.title(lang), "" if rule.word else self.words(rule.help))
            filled = self.data.get(rule.name) or {}
            filled = filled if isinstance(filled, Mapping) else {rule.word: filled}
            for entry in part.entries:
                self.field(sheet, entry, filled.get(entry.field), entry.rule.unit.label)
        about = Text("Name eines Blatts oder einer Datei.", "The name of a sheet or of a file.")
        self.heading(sheet, Text("Tabellen", "Tables")(lang), about(lang))
        for rule in (part.rule for part in self.form if part.rule.members):
            self.entry(sheet, rule.name, rule.title, self.names[rule.name])
        self.report_entries(sheet)

    def report_entries(self, sheet: Any) -> None:
        self.heading(sheet, Text("Bericht", "Report")(self.lang), _OPTIONAL(self.lang))
        stated = self.data.get("report") or {}
        rows = [(f, title, stated.get(f)) for f, title in REPORT_FIELDS.items() if f != "remarks"]
        lead, remarks = REPORT_FIELDS["remarks"], stated.get("remarks") or {}
        for name, title in self.edition.outline.chapters:
            about = Text(f"{lead.de}: {title.de}", f"{lead.en}: {title.en}")
            rows.append((f"remarks.{name}", about, remarks.get(name)))
        for field, title, value in rows:
            if isinstance(value, list):
                value = (", " if field == "without" else "\n").join(value)
            self.entry(sheet, f"report.{field}", title, value).number_format = _TEXT

    def attestation_sheet(self, part: Part) -> None:
        lang, rule = self.lang, part.rule
        heads = (_ITEM, HEADS["value"], HEADS["reason"], _HINT, HEADS["key"])
        widths = zip((head(lang) for head in heads), (64, 10, 40, 56, 40), strict=True)
        name = self.names[rule.name]
        sheet = self.sheet(name, rule.title(lang), self.words(rule.help), list(widths))
        for entry in part.entries:
            raw = (self.data.get(rule.name) or {}).get(entry.field)
            raw = raw if isinstance(raw, Mapping) else {"holds": raw}
            self.field(sheet, entry, raw["holds"], raw.get("note"))
            sheet.cell(sheet.max_row, 3).fill = _INPUT

    def heading(self, sheet: Any, title: str, about: str) -> None:
        line = sheet.max_row + 1
        _put(sheet, line, [title, None, None, about or None, None], fill=PALE, alignment=WRAPPED)
        sheet.cell(line, 1).font = font(bold=True)

    def entry(
        self, sheet: Any, key: str, title: Text, value: Any, beside: Any = "", hint: str = ""
    ) -> Any:
        line = sheet.max_row + 1
        values = [title(self.lang), value, beside or None, hint or None, key]
        _put(sheet, line, values, alignment=WRAPPED, border=_RULED)
        sheet.cell(line, 5).font = font(color="808080")
        cell = sheet.cell(line, 2)
        cell.fill = _INPUT
        return cell

    def field(self, sheet: Any, entry: Entry, raw: Any, beside: Any) -> None:
        rule = entry.rule
        hint = self.words(_OPTIONAL if entry.optional else None, rule.help)
        cell = self.entry(sheet, rule.name, rule.title, self.shown(rule, raw), beside, hint)
        if not is_numeric(rule):
            cell.number_format = _TEXT
        self.validate(sheet, rule, cell.coordinate, "")

    def table_sheet(self, part: Part, limit: int) -> None:
        lang, rule = self.lang, part.rule
        written = [heads_of(self.edition, rule.name).written(e.field, lang) for e in part.entries]
        heads = [
            (
                head,
                max(
                    12,
                    len(head) // 3,
                    *(len(w) + 3 for w in (*head.split(), *self.options(entry.rule))),
                ),
            )
            for head, entry in zip(written, part.entries, strict=True)
        ]
        grey = Text("Graue Spalten sind wahlfrei.", "Grey columns are optional.")
        about = self.words(
            _OPTIONAL if part.optional else None,
            rule.help,
            grey if any(entry.optional for entry in part.entries) else None,
        )
        remarks = (Text("Bemerkung", "Remark")(lang), 30)
        sheet = self.sheet(self.names[rule.name], rule.title(lang), about, [*heads, remarks])
        sheet.cell(_HEAD_ROW, len(heads) + 1).fill = _GREY
        sheet.sheet_properties.tabColor = (_GREY if part.optional else _DARK).fgColor
        sheet.freeze_panes = f"B{_HEAD_ROW + 1}"
        for line, row in enumerate(self.data.get(rule.name) or (), _HEAD_ROW + 1):
            _put(sheet, line, [self.shown(e.rule, row.get(e.field)) for e in part.entries])
        for at, entry in enumerate(part.entries):
            letters = column_letters(at)
            if entry.optional:
                sheet.cell(_HEAD_ROW, at + 1).fill = _GREY
            if not is_numeric(entry.rule):
                # Or Excel turns a name such as 1.2 into a date.
                sheet.column_dimensions[letters].number_format = _TEXT
            hint = f"{self.words(entry.rule.help)} {link_hint(entry.rule, self.edition, lang)}"
            cells = f"{letters}{_HEAD_ROW + 1}:{letters}{_HEAD_ROW + limit}"
            self.validate(sheet, entry.rule, cells, hint.strip())

    def given_sheet(self) -> None:
        lang = self.lang
        about = Text(
            "Wahlfrei. Ein Wert, der hier steht, ersetzt den berechneten. Adressen zeigt "
            "'nachweis explain'.",
            "Optional. A value here replaces the computed one. 'nachweis explain' shows addresses.",
        )
        widths = {"address": 24, "value": 16, "unit": 10, "reason": 60, "standard": 20}
        heads = [(HEADS[role](lang), width) for role, width in widths.items()]
        sheet = self.sheet(_GIVEN(lang), _GIVEN(lang), about(lang), heads)
        for address, listed in (self.data.get("given") or {}).items():
            for entry in listed if isinstance(listed, list) else [listed]:
                values = [address, entry["value"], None, entry["reason"], entry.get("standard")]
                _put(sheet, sheet.max_row + 1, values)

    def labels(self, rule: Rule) -> dict[str, str]:
        """Each choice by its title, where the title reads back as that choice."""
        read = reader_for(rule)
        return {
            name: title if read(title := choice.title(self.lang), ".") == read(name, ".") else name
            for name, choice in choices_of(rule).items()
        }

    def options(self, rule: Rule) -> tuple[str, ...]:
        accepts = rule.accepts
        if accepts and accepts.form == "integer" and accepts.least is not None and accepts.most:
            numbers = range(int(accepts.least), int(accepts.most) + 1)
            return tuple(map(str, numbers)) if len(numbers) <= 12 else ()
        return tuple(self.labels(rule).values())

    def shown(self, rule: Rule, raw: Any) -> Any:
        if raw is None:
            return None
        try:
            value = reader_for(rule)(raw, ".")
        except Fault:
            return read_text(raw)
        if isinstance(value, float):
            return rule.unit.from_coherent(value)
        if isinstance(value, bool):
            value = "yes" if value else "no"
        return ", ".join(value) if isinstance(value, tuple) else self.labels(rule).get(value, value)

    def validate(self, sheet: Any, rule: Rule, cells: str, hint: str) -> None:
        source = None
        if options := self.options(rule):
            if options not in self.ranges:
                line = len(self.ranges) + 1
                _put(self.lists, line, map(int, options) if is_numeric(rule) else options)
                last = column_letters(len(options) - 1)
                self.ranges[options] = f"'{self.lists.title}'!$A${line}:${last}${line}"
            source = self.ranges[options]
        elif rule.accepts and rule.accepts.form == "link" and rule.accepts.target in self.names:
            names = f"'{self.names[rule.accepts.target]}'!$A${_HEAD_ROW + 1}"
            source = f"OFFSET({names},0,0,MAX(1,COUNTA({names}:$A$10000)),1)"
        if source or hint:
            validation = DataValidation(
                type="list" if source else None,
                formula1=source,
                allow_blank=True,
                showErrorMessage=bool(options),
                errorStyle="warning",
                showInputMessage=bool(hint),
                prompt=hint[:250] or None,
            )
            validation.add(cells)
            sheet.add_data_validation(validation)
