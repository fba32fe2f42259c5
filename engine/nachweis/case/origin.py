"""A case opened for editing: its text, and its content with the rows of its tables."""

import base64
import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from nachweis.basics.problems import Fault, InputError, Place, problems_of, refuse
from nachweis.basics.text import Text
from nachweis.basics.yamlfile import place_of
from nachweis.case.catalogues import is_catalogue
from nachweis.case.files import parse_document
from nachweis.case.model import FROM_TABLE, Document
from nachweis.case.reader import TOP_LEVEL
from nachweis.case.tables.collection import Table, read_table, references_in
from nachweis.case.tables.rows import TableRow
from nachweis.case.tables.sheets import WORKBOOK_STARTS
from nachweis.case.values import listed_name
from nachweis.knowledge.editions import Library
from nachweis.knowledge.model import Edition
from nachweis.language.numbers import plain_digits

_ONLY_CHOSEN = Text(
    "Aus dem Katalog sind nur die benutzten Einträge geladen, denn ein anderer ist fehlerhaft: ",
    "Only the entries in use are loaded from the catalogue, because another one is faulty: ",
)


def digest_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


@dataclass
class CaseOrigin:
    """A case as it was opened. `kind` is file, example, upload, model or blank.

    `data` has the rows of its `tables` in place of their names. `digests` are those of every file
    that was read, and `content` is the case file in Base64.
    """

    kind: str
    name: str
    content: str
    data: dict[str, Any]
    mark: str
    tables: dict[str, str]
    digests: dict[str, str]
    notes: list[list[str]]

    @property
    def raw(self) -> bytes:
        return base64.b64decode(self.content)

    @property
    def is_workbook(self) -> bool:
        return self.raw.startswith(WORKBOOK_STARTS)

    def changed_files(self, holds: Callable[[str, str], bool]) -> list[str]:
        listed = self.digests.items() if self.kind == "file" else ()
        return [name for name, digest in listed if not holds(name, digest)]


def origin_of(
    kind: str, name: str, content: bytes, read_file: Callable[[str], bytes], library: Library
) -> CaseOrigin:
    """Refuses what could not be written back without loss, such as a doubled key."""
    digests = {name: digest_of(content)}

    def read(file: str) -> bytes:
        digests[file] = digest_of(table := read_file(file))
        return table

    document = parse_document(content, name, read)
    if document.problems:
        raise InputError(document.problems)
    data, tables = _plain(document.data), {}
    notes: list[list[str]] = []
    own = str(data.get("standard")).strip().lower()
    catalogues = {}
    for key, raw in list(data.items()):
        if key == "project" and isinstance(raw, str):
            data[key] = {"name": raw}
        elif references_in(raw) and key not in TOP_LEVEL:
            edition = _declaring(key, own, library)
            if edition and is_catalogue(edition, key):
                catalogues[key] = edition
            elif edition and edition.rules[key].members:
                data[key] = _rows(document, key, edition, library, notes)
            elif edition and edition.rules[key].word and isinstance(raw, str):
                data[key] = {edition.rules[key].word: raw}
            if edition and edition.rules[key].members:
                tables[key] = ", ".join(references_in(raw))
    for key, edition in catalogues.items():
        try:
            data[key] = _rows(document, key, edition, library, notes)
        except InputError as error:
            # A bad row that the case does not name must not keep it from opening.
            data[key] = _rows(document, key, edition, library, notes, _names_in(data))
            notes += [
                [_ONLY_CHOSEN(lang) + p.describe(lang) for lang in ("de", "en")]
                for p in problems_of(error)[:1]
            ]
    encoded = base64.b64encode(content).decode()
    return CaseOrigin(kind, name, encoded, data, document.mark, tables, digests, notes)


def _plain(raw: Any) -> Any:
    """Every entry as text, and no part shared between two places."""
    if isinstance(raw, Mapping):
        return {key: _plain(item) for key, item in raw.items()}
    if isinstance(raw, list | tuple):
        return [_plain(item) for item in raw]
    return plain_digits(raw) if isinstance(raw, float) else None if raw is None else str(raw)


def _declaring(part: str, own: str, library: Library) -> Edition | None:
    editions = map(library.edition, sorted(library.standards(), key=lambda name: name != own))
    return next((edition for edition in editions if part in edition.fields), None)


def _names_in(data: Mapping[str, Any]) -> set[str]:
    rows = (row for raw in data.values() for row in (raw if isinstance(raw, list) else [raw]))
    return {listed_name(cell) for row in rows if isinstance(row, Mapping) for cell in row.values()}


def _rows(
    document: Document,
    collection: str,
    edition: Edition,
    library: Library,
    notes: list[list[str]],
    chosen: set[str] | None = None,
) -> list[Any]:
    """Each table's rows in place of its name. Those of a catalogue or a list say where from."""
    raw, rows = document.data[collection], []
    members = edition.rules[collection].members
    assert members is not None
    for item in [raw] if isinstance(raw, str) else raw:
        if not isinstance(item, str):
            rows.append(_plain(item))
            continue
        read = partial(
            read_table, document, item, collection=collection, library=library, chosen=chosen
        )
        try:
            table = whole_table(read, edition, collection, library)
        except Fault as fault:
            place = place_of(document.data, collection, Place(document.name))
            raise refuse(place, collection, fault.message) from None
        origin = {FROM_TABLE: item} if members.chosen_by or item is not raw else {}
        rows += [_plain(row) | origin for row in table.rows if isinstance(row, TableRow)]
        notes += [[w.describe("de"), w.describe("en")] for w in table.warnings]
    return rows


def whole_table(
    read: Callable[[Edition], Table], edition: Edition, collection: str, library: Library
) -> Table:
    """The table with the columns that only other editions read. Raises for a bad cell."""
    table = read(edition)
    if table.problems:
        raise InputError(table.problems)
    first = next((row for row in table.rows if isinstance(row, TableRow)), None)
    if first is None:
        return table
    if all(len(cells) <= len(first.columns) for _, cells in first.sheet.rows()):
        return table
    by_line = {row.place.line: row for row in table.rows}
    for other in map(library.edition, library.standards()):
        if other is edition or collection not in other.fields:
            continue
        foreign = other.fields[collection].keys() - edition.fields[collection].keys()
        try:
            seen = read(other)
        except (InputError, Fault):
            continue
        if lost := [p for p in seen.problems if p.field.partition(".")[2] in foreign]:
            raise InputError(lost)
        for row in (row for row in seen.rows if row.place.line in by_line):
            by_line[row.place.line].update({f: cell for f, cell in row.items() if f in foreign})
    return table
