"""What commands and the workbench do with a licensed table: lay it out, store it, remove it."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from nachweis.basics.files import cannot_write, write_file
from nachweis.basics.problems import Fault, InputError, Place, Problem, refuse
from nachweis.basics.text import Text, printable
from nachweis.basics.user_folder import STORED_ENTRIES, stored_entries, stored_tables_folder
from nachweis.basics.yamlfile import decode
from nachweis.case.model import MAX_BYTES, Document
from nachweis.case.tables.collection import is_workbook, read_table
from nachweis.case.tables.heads import heads_of
from nachweis.case.tables.sheets import Sheet, bare_sheet
from nachweis.knowledge.editions import Library
from nachweis.knowledge.model import Edition
from nachweis.language.numbers import format_number
from nachweis.licensed.filled import Filled, Value, read_filled
from nachweis.licensed.grid import Point, by_node, grid_doubts, read_points
from nachweis.licensed.layouts import Grid, Layout, layout_named, layouts
from nachweis.licensed.overlay import overlay_files
from nachweis.licensed.trends import doubts, included_tables

_SHIPPED = Library(finds_stored=False)
_PREVIOUS = "previous.xlsx"
_MOST_DOUBTS = 30


class Status(NamedTuple):
    """`source` and `contents` are empty while nothing is stored."""

    name: str
    title: Text
    standard: str
    supplies: list[str]
    source: str
    contents: list[Text]


class Questioned(InputError):
    """Nothing is wrong for certain. The table is stored once a reason accepts these."""


def statuses() -> list[Status]:
    return [_status(name, layout) for name, layout in layouts().items()]


def workbook_of(name: str, lang: str) -> bytes:
    from nachweis.licensed.workbook import forms_workbook, grid_workbook

    layout, entries = layout_named(name), _entries(name)
    if not (grid := layout.grid):
        return forms_workbook(layout, _filled(entries), lang)
    heads = heads_of(_SHIPPED.edition(layout.standard), grid.collection)
    titles = [heads.written(field, lang) for field in (*grid.axes, grid.value)]
    return grid_workbook(titles, [Point(*row) for row in entries.get("points", ())])


def add(name: str, data: bytes, file: str, source: str, accept: str = "") -> Status:
    """A workbook replaces what is stored, and text adds to it. Raises `InputError`."""
    layout, source, accept = (
        layout_named(name),
        printable(source).strip(),
        printable(accept).strip(),
    )
    edition = _SHIPPED.edition(layout.standard)
    try:
        if not any(map(str.isalnum, source)):
            raise Fault(
                "Nennen Sie die Quelle der Werte; sie steht in jedem Bericht, der sie nutzt.",
                "Name the source of the values; each report that uses them prints it.",
            )
        if len(data) > MAX_BYTES:
            size = MAX_BYTES >> 20
            raise Fault(f"Die Datei ist größer als {size} MB.", f"The file exceeds {size} MB.")
        kept = {} if is_workbook(data) else _entries(name, strict=True)
        if layout.grid:
            entries, found = _read_grid(layout.grid, edition, data, file, kept)
        else:
            entries, found = _read_forms(layout, edition, data, file, kept)
    except Fault as fault:
        raise refuse(Place(file), "", fault.message) from None
    if found and not any(map(str.isalnum, accept)):
        ask = Text(
            "Nichts ist gespeichert. Berichtigen Sie die Werte, oder nehmen Sie sie mit einer "
            "Begründung hin, wenn Ihre Quelle sie so druckt.",
            "Nothing is stored. Correct the values, or accept them with a reason if your source "
            "prints them so.",
        )
        raise Questioned([*found[:_MOST_DOUBTS], Problem(Place(file), "", ask)])
    entries["sources"] = list(dict.fromkeys([*kept.get("sources", ()), source]))
    entries["accepted"] = [*kept.get("accepted", ()), *([accept] if found else [])]
    entries["cited"] = cited = _cited(layout, entries)
    files = {STORED_ENTRIES: json.dumps(entries).encode()}
    if layout.forms:
        included = included_tables(layout, edition)
        files |= overlay_files(name, layout, _filled(entries), included, cited)
    _replace(name, files)
    return _status(name, layout)


def remove(name: str) -> None:
    layout_named(name)
    _replace(name, {})


def _replace(name: str, files: dict[str, bytes]) -> None:
    folder = stored_tables_folder() / name
    if _entries(name):
        files = {_PREVIOUS: workbook_of(name, "de"), **files}
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for file, content in files.items():
            write_file(folder / file, content, overwrite=True)
        for path in (*folder.glob("*.yaml"), folder / STORED_ENTRIES):
            if path.name not in files:
                path.unlink(missing_ok=True)
    except OSError as error:
        raise cannot_write(folder, error) from None


def _entries(name: str, strict: bool = False) -> dict[str, Any]:
    """A damaged store counts as empty, so that it can be replaced or removed."""
    try:
        return stored_entries(stored_tables_folder() / name / STORED_ENTRIES)
    except InputError:
        if strict:
            raise
        return {}


def _filled(entries: dict[str, Any]) -> list[Filled]:
    return [
        Filled(form, tuple(heads), {key: [Value(*cell) for cell in row] for key, row in rows})
        for form, heads, rows in entries.get("tables", ())
    ]


def _cited(layout: Layout, entries: dict[str, Any]) -> Text:
    (de, en), named = layout.title.text(), "; ".join(entries["sources"])
    cited = Text(f"{de}, eingetragen nach: {named}", f"{en}, entered from: {named}")
    if reasons := "; ".join(dict.fromkeys(entries["accepted"])):
        return Text(
            f"{cited.de} (auffällige Werte hingenommen: {reasons})",
            f"{cited.en} (questioned values accepted: {reasons})",
        )
    return cited


def _status(name: str, layout: Layout) -> Status:
    entries, contents = _entries(name), []
    if count := len(entries.get("points", ())):
        contents.append(Text(f"{count} Punkte", f"{count} points"))
    for filled in _filled(entries):
        contents.append(Text(*(_described(layout, filled, lang) for lang in ("de", "en"))))
    source = "; ".join(entries.get("sources", ()))
    return Status(name, layout.title.text(), layout.standard, layout.supplies, source, contents)


def _described(layout: Layout, filled: Filled, lang: str) -> str:
    form = layout.forms[filled.form]
    words = [
        head.choices[x].text()(lang) if isinstance(x, str) else f"≤ {format_number(x, lang)}"
        for head, x in zip(form.heads, filled.heads, strict=True)
    ]
    return ", ".join(words) or form.title.text()(lang)


def _sheets(data: bytes, file: str) -> Iterable[Sheet]:
    if not is_workbook(data):
        return [bare_sheet(decode(data), file)]
    from nachweis.case.tables.formats import open_workbook

    book = open_workbook(data, file)
    return [book.sheet(name) for name in book.names if name not in book.hidden]


def _read_forms(
    layout: Layout, edition: Edition, data: bytes, file: str, kept: dict[str, Any]
) -> tuple[dict[str, Any], list[Problem]]:
    problems: list[Problem] = []
    new: dict[tuple[int, tuple[float | str, ...]], Filled] = {}
    for sheet in _sheets(data, file):
        for filled in read_filled(layout, sheet, problems) or ():
            if new.setdefault((filled.form, filled.heads), filled) is not filled:
                message = Text(
                    "Diese Tabelle steht schon weiter vorn. Berichtigen Sie ihren Kopf.",
                    "This table appears earlier already. Correct its head.",
                )
                problems.append(Problem(filled.place, "", message))
    if problems:
        raise InputError(problems)
    if not new:
        raise Fault(
            "Hier steht keine ausgefüllte Tabelle. Nutzen Sie die vorbereitete Mappe, und "
            "kopieren Sie ein Blatt ganz, mit seinem Kopf.",
            "There is no filled table here. Use the prepared workbook, and copy a sheet whole, "
            "with its head.",
        )
    own = list(({(one.form, one.heads): one for one in _filled(kept)} | new).values())
    # What has no place was questioned when it was stored.
    found = [p for p in doubts(layout, own, included_tables(layout, edition)) if p.place.file]
    tables = [
        [one.form, one.heads, [[key, [c[:2] for c in row]] for key, row in one.rows.items()]]
        for one in sorted(own, key=lambda one: (one.form, one.heads))
    ]
    return {"tables": tables}, sorted(found, key=lambda p: (p.place.file, p.place.line))


def _read_grid(
    grid: Grid, edition: Edition, data: bytes, file: str, kept: dict[str, Any]
) -> tuple[dict[str, Any], list[Problem]]:
    document = Document({}, file, lambda _: data)
    table = read_table(document, Path(file).name, edition, grid.collection, _SHIPPED)
    problems = list(table.problems)
    new = read_points(grid, edition, table, problems)
    if not new and not problems:
        raise Fault("Die Tabelle hat keine Zeilen.", "The table has no rows.")
    places = {(round(point.x, 6), round(point.y, 6)) for point in new}
    older = [Point(*row) for row in kept.get("points", ())]
    points = [point for point in older if (round(point.x, 6), round(point.y, 6)) not in places]
    nodes = by_node(grid, points + new, problems)
    if problems:
        raise InputError(problems)
    entries = {
        "collection": grid.collection,
        "fields": [*grid.axes, grid.value],
        "near": list(grid.axes.values()),
        "spacing": grid.spacing,
        "points": [point[:3] for point in nodes.values()],
    }
    return entries, [p for p in grid_doubts(grid, edition, nodes) if p.place.file]
