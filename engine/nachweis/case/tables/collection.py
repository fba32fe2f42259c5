"""A collection from a table: a text file, a sheet of a workbook, or pasted text."""

from collections.abc import Container, Iterable, Sequence
from dataclasses import replace
from itertools import chain
from pathlib import PurePath
from typing import TYPE_CHECKING, Any, NamedTuple

from nachweis.basics.problems import Fault, InputError, Place, Problem, refuse
from nachweis.basics.spelling import folded
from nachweis.basics.text import Text, quoted, suggestion
from nachweis.basics.yamlfile import Entries, decode
from nachweis.case.model import MAX_BYTES, Document
from nachweis.case.tables.columns import find_heads
from nachweis.case.tables.heads import HeadMatcher, heads_of
from nachweis.case.tables.pier_forces import PierForceReader
from nachweis.case.tables.rows import RowReader
from nachweis.case.tables.sheets import WORKBOOK_STARTS, Sheet, bare_sheet, text_sheets
from nachweis.knowledge.editions import Library
from nachweis.knowledge.model import Edition

if TYPE_CHECKING:
    from nachweis.case.tables.workbook import Workbook

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")


class Table(NamedTuple):
    """Rows as a case file would list them: every entry is text, and every number has its unit."""

    rows: list[Entries]
    problems: list[Problem]
    warnings: list[Problem]


def is_workbook(data: bytes) -> bool:
    """By content, whatever the file is called. Raises `Fault` for what is not text either."""
    if data.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b", b"<?xml", b"<html")):
        raise Fault(
            "Dieses Dateiformat wird nicht gelesen. Möglich sind YAML, JSON, CSV und Mappen.",
            "This kind of file is not read. Use YAML, JSON, CSV or a workbook.",
        )
    return data.startswith(WORKBOOK_STARTS)


def split_reference(reference: str) -> tuple[str, str]:
    """The file and the sheet in `book.xlsx#Wände`. Any other # is part of the file's name."""
    for suffix in WORKBOOK_SUFFIXES:
        if (at := reference.lower().find(f"{suffix}#")) >= 0:
            return reference[: at + len(suffix)], reference[at + len(suffix) + 1 :].strip()
    return reference, ""


def references_in(raw: Any) -> list[str]:
    """The tables that an entry of a case may name: alone, or in a list beside rows."""
    items = raw if isinstance(raw, list | tuple) else [raw]
    return [item for item in items if isinstance(item, str)]


def read_table(
    document: Document,
    reference: str,
    edition: Edition,
    collection: str,
    library: Library,
    chosen: Container[str] | None = None,
) -> Table:
    """The table that a case names. Raises `Fault` or `InputError` where nothing can be read."""
    name, sheet_name = split_reference(reference)
    file = str(PurePath(document.name).parent / name)
    heads = heads_of(edition, collection)
    data = document.read_file(name)
    try:
        if not is_workbook(data):
            return _read(text_sheets(decode(data), file), heads, file, library, chosen)
        from nachweis.case.tables.formats import open_workbook

        sheet = _choose_sheet(open_workbook(data, file), sheet_name, heads)
    except Fault as fault:
        raise refuse(Place(file), collection, fault.message) from None
    return _read([sheet], heads, sheet.file, library, chosen)


def parse_table(
    text: str,
    edition: Edition,
    collection: str,
    library: Library,
    name: str = "",
    columns: Sequence[str] = (),
) -> Table:
    """Pasted text. Without a row of heads it holds the fields in `columns`, each in its own unit.

    Raises `InputError` where nothing can be read.
    """
    if len(text) > MAX_BYTES:
        message = Text(
            f"Der Text ist größer als {MAX_BYTES >> 20} MB. Fügen Sie nur die Tabelle ein.",
            f"The text is larger than {MAX_BYTES >> 20} MB. Paste the table alone.",
        )
        raise refuse(Place(name), collection, message)
    text, heads = decode(text.encode("utf-8", "replace")), heads_of(edition, collection)
    if not columns or has_heads(text, heads):
        return _read(text_sheets(text, name), heads, name, library)
    heads = HeadMatcher(heads.collection, {field: heads.fields[field] for field in columns})
    head = (0, [heads.written(field, "de") for field in columns])
    sheet = bare_sheet(text, name)
    headed = replace(sheet, rows=lambda: chain([head], sheet.rows()))
    reader = RowReader(headed, head, heads, library)
    return Table(reader.read(), reader.problems, reader.warnings)


def has_heads(text: str, heads: HeadMatcher) -> bool:
    """One head is too few to tell: `x` is a direction as well."""
    try:
        _, (_, cells) = find_heads(text_sheets(text, ""), heads, "")
    except InputError:
        return False
    return len({head.field for cell in cells if (head := heads.find(str(cell)))}) > 1


def with_tables_inline(document: Document, edition: Edition, library: Library) -> dict[str, Any]:
    """The case's content with the rows of each table that `edition` reads in place of its name."""
    data = dict(document.data)
    for name, raw in data.items():
        if not (references_in(raw) and name in edition.fields and edition.rules[name].members):
            continue
        data[name] = []
        for item in [raw] if isinstance(raw, str) else raw:
            if not isinstance(item, str):
                data[name].append(item)
                continue
            try:
                table = read_table(document, item, edition, name, library)
            except Fault as fault:
                raise refuse(Place(document.name), name, fault.message) from None
            if table.problems:
                raise InputError(table.problems)
            data[name] += [dict(row) for row in table.rows]
    return data


def _read(
    sheets: Iterable[Sheet],
    heads: HeadMatcher,
    file: str,
    library: Library,
    chosen: Container[str] | None = None,
) -> Table:
    kind = PierForceReader if heads.collection.name == "imported_forces" else RowReader
    reader = kind(*find_heads(sheets, heads, file), heads, library)
    return Table(reader.read(chosen), reader.problems, reader.warnings)


def _choose_sheet(book: "Workbook", wanted: str, heads: HeadMatcher) -> Sheet:
    if wanted:
        names = [name for name in book.names if folded(name) == folded(wanted)]
        if wanted not in names and len(names) != 1:
            raise Fault(
                f"Das Blatt {quoted(wanted)} gibt es nicht.",
                f"There is no sheet {quoted(wanted)}.",
                suggestion(wanted, book.names),
            )
        return book.sheet(wanted if wanted in names else names[0])
    collection = heads.collection
    titles = {folded(word) for word in (collection.name, *collection.title, *collection.aliases)}
    shown = [name for name in book.names if name not in book.hidden]
    names = [name for name in shown if folded(name) in titles]
    names = names or [name for name in shown if book.sheet(name).size] or shown[:1]
    if len(names) > 1:
        names = [name for name in names if _has_heads(book.sheet(name), heads)] or names
    if len(names) != 1:
        listed = ", ".join(map(quoted, names[:20] or book.names))
        example = quoted(f"{PurePath(book.file).name}#{next(iter(names), '…')}", 200)
        raise Fault(
            f"Welches Blatt gilt: {listed}? Nennen Sie es in der Falldatei, etwa {example}.",
            f"Which sheet is meant: {listed}? Name it in the case file, such as {example}.",
        )
    return book.sheet(names[0])


def _has_heads(sheet: Sheet, heads: HeadMatcher) -> bool:
    try:
        return bool(find_heads([sheet], heads, sheet.file))
    except InputError:
        return False
