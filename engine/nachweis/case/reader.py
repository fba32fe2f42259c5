"""Validate a document against an edition's declarations. All faults are reported at once."""

from collections.abc import Mapping
from difflib import get_close_matches
from typing import Any

from nachweis.basics.problems import COMMAND_LINE, Fault, InputError, Place, Problem, problems_of
from nachweis.basics.text import Text, quoted, suggestion
from nachweis.basics.yamlfile import place_of
from nachweis.case import settings as setting
from nachweis.case.catalogues import (
    ListedRow,
    chosen_names,
    is_catalogue,
    listed_twice,
    nearly_chosen,
    shared_names,
)
from nachweis.case.concrete_walls import add_concrete_walls
from nachweis.case.drawing import DRAWN_PARTS, divide_walls
from nachweis.case.load_combinations import add_senses, combination_faults
from nachweis.case.model import (
    FORMAT,
    FROM_TABLE,
    MAX_PROBLEMS,
    MAX_WALL_STOREYS,
    Case,
    Document,
    row_limit,
    too_many_rows,
    too_many_walls,
)
from nachweis.case.report_settings import read_report
from nachweis.case.steel_members import STEEL_PARTS, add_steel_members
from nachweis.case.stored_points import add_stored_points
from nachweis.case.tables.collection import Table, read_table
from nachweis.case.values import (
    Reader,
    implausibility,
    is_yes_or_no,
    listed_name,
    read_name,
    read_text,
    reader_for,
)
from nachweis.knowledge.addresses import join_address, key_of
from nachweis.knowledge.editions import Library
from nachweis.knowledge.model import Edition, Members, Rule
from nachweis.language.tree import Key

PROJECT_FIELDS = ("name", "number", "address", "client", "engineer", "office", "date", "note")
TOP_LEVEL = ("format", "standard", "project", "report", "given", "$schema")
EVERY_ROW = "*"


def read_case(
    document: Document,
    library: Library,
    standard: str | None = None,
    settings: Mapping[str, Any] | None = None,
) -> Case:
    edition = _edition(document, library, standard)
    return _CaseReader(document, library, edition, settings or {}).read()


def _edition(document: Document, library: Library, standard: str | None) -> Edition:
    named = standard or document.data.get("standard")
    place = Place() if standard else place_of(document.data, "standard", Place(document.name))
    if not isinstance(named, str):
        listed = ", ".join(library.standards())
        message = Text(f"Nennen Sie die Norm: {listed}.", f"Name the standard: {listed}.")
        raise InputError([*document.problems, Problem(place, "standard", message)])
    try:
        return library.edition(named.strip().lower())
    except InputError as error:
        placed = (
            p if p.place.file else Problem(place, p.field, p.message) for p in problems_of(error)
        )
        raise InputError([*document.problems, *placed]) from None


def _reader(rule: Rule) -> Reader:
    read = reader_for(rule)
    return (lambda raw, mark: read(_reason(raw), mark)) if rule.is_acceptance else read


def _readers(edition: Edition, owner: str) -> dict[str, tuple[Rule, Reader]]:
    key = ("readers", owner)
    if key not in edition.derived:
        edition.derived[key] = {n: (r, _reader(r)) for n, r in edition.fields[owner].items()}
    readers: dict[str, tuple[Rule, Reader]] = edition.derived[key]
    return readers


class _CaseReader:
    def __init__(
        self, document: Document, library: Library, edition: Edition, settings: Mapping[str, Any]
    ) -> None:
        self.document, self.library, self.edition = document, library, edition
        self.case = Case(edition, document.name)
        self.problems = list(document.problems)
        self.settings = setting.parse_settings(settings, self.problems)
        self.overridden = {(s.name, *s.indices) for s in self.settings}
        self.links: list[tuple[Key, Mapping[str, Any] | None]] = []
        self.unread: set[str] = set()
        self.rows: dict[Key, Mapping[str, Any]] = {}
        self.file = Place(document.name)
        # Every name in a catalogue, chosen or not.
        self.offered: dict[str, list[str]] = {}
        self.shared_names = shared_names(edition)

    def report(self, place: Place, field: str, fault: Fault) -> None:
        self.add(Problem(place, field, fault.message))

    def add(self, problem: Problem) -> None:
        self.problems.append(problem)
        if len(self.problems) > MAX_PROBLEMS:
            raise self.refusal()

    def refusal(self) -> InputError:
        return InputError(sorted(self.problems, key=lambda p: (p.place.file, p.place.line)))

    def read(self) -> Case:
        data = dict(self.document.data)
        whole = [s for s in self.settings if s.name in self.edition.fields and not s.indices]
        data.update({s.name: None if s.raw == "" else s.raw for s in whole})
        # Catalogues come last, when it is known what the case takes from them.
        for name, raw in sorted(data.items(), key=lambda item: is_catalogue(self.edition, item[0])):
            set_here = any(s.name == name for s in whole)
            place = COMMAND_LINE if set_here else place_of(self.document.data, name, self.file)
            try:
                self.read_top_level(name, raw, place)
            except Fault as fault:
                self.unread.add(name)
                self.report(place, str(name), fault)
        single = [one for one in self.settings if one not in whole]
        drawn = [
            one for one in single if one.name.partition(".")[0] in (*DRAWN_PARTS, *STEEL_PARTS)
        ]
        self.apply_all(drawn)
        self.refuse_too_large()
        self.divide_walls()
        self.refuse_too_large()
        add_concrete_walls(self.case)
        if (given := data.get("given")) is not None:
            place = place_of(self.document.data, "given", self.file)
            setting.read_given(
                self.case, self.library, given, place, self.document.mark, self.problems
            )
        self.apply_all([one for one in single if one not in drawn])
        if self.library.finds_stored:
            add_stored_points(self.case)
        self.combine_load_cases()
        self.check_links()
        self.check_choices()
        if self.problems:
            raise self.refusal()
        return self.case

    def apply_all(self, settings: list[setting.Setting]) -> None:
        for one in settings:
            try:
                self.apply(one)
            except Fault as fault:
                self.report(COMMAND_LINE, one.address, fault)

    def refuse_too_large(self) -> None:
        values = self.case.values
        walls = sum(len(values.get((name,), ())) for name in ("walls", "bracings"))
        if walls * (storeys := len(values.get(("storeys",), ()))) > MAX_WALL_STOREYS:
            place = place_of(self.document.data, "walls", self.file)
            self.add(Problem(place, "walls", too_many_walls(walls, storeys)))
            raise self.refusal()

    def combine_load_cases(self) -> None:
        add_senses(self.case)
        for key, message in () if self.problems else combination_faults(self.case):
            row = self.rows.get((key[0].partition(".")[0], *key[1:]))
            self.add(self.problem_at(key, row, message))

    def divide_walls(self) -> None:
        refused = {problem.field for problem in self.problems}
        for key, message in divide_walls(self.case) + add_steel_members(self.case):
            row = (
                None if key in self.overridden else self.rows.get((key[0].split(".")[0], *key[1:]))
            )
            if (problem := self.problem_at(key, row, message)).field not in refused:
                self.add(problem)
        if self.case.drawn_walls and len(self.problems) > len(refused):
            self.unread.add("walls")

    def read_top_level(self, name: str, raw: Any, place: Place) -> None:
        if name == "format" and str(raw).removesuffix(".0") != str(FORMAT):
            raise Fault(
                f"Format {quoted(raw)} ist unbekannt; diese Version liest Format {FORMAT}. "
                "Aktualisieren Sie Nachweis oder berichtigen Sie die Zeile.",
                f"Format {quoted(raw)} is unknown; this version reads format {FORMAT}. "
                "Update Nachweis or correct the line.",
            )
        if name not in self.edition.fields:
            if name == "project" and raw is not None:
                self.read_project(raw if isinstance(raw, Mapping) else {"name": raw}, place)
            elif name == "report" and raw is not None:
                self.case.report = read_report(raw, place, self.problems)
            elif name not in TOP_LEVEL and not self.is_foreign_part(name):
                # Links into a misspelt collection are not faults of their own.
                self.unread.update(get_close_matches(str(name)[:100], self.edition.fields, n=1))
                raise setting.unknown_key(
                    name, self.document.data, (*TOP_LEVEL, *self.edition.fields)
                )
            return
        rule = self.edition.rules[name]
        if raw is None:
            return
        if rule.members:
            self.read_collection(rule, rule.members, raw, place)
        elif isinstance(raw, Mapping):
            self.read_fields(name, raw, (), place)
        elif rule.word:
            self.read_fields(name, {rule.word: raw}, (), place)
        else:
            example = next(iter(self.edition.fields[name]), "name")
            raise Fault(
                f"Hier stehen Felder, etwa '{example}: …', eingerückt darunter.",
                f"Fields belong here, such as '{example}: …', indented below.",
            )

    def is_foreign_part(self, name: str) -> bool:
        return any(other.startswith(f"{name}.") for other in self.library.names())

    def read_project(self, raw: Mapping[str, Any], place: Place) -> None:
        for key, entry in raw.items():
            try:
                if key not in PROJECT_FIELDS:
                    raise setting.unknown_key(key, raw, PROJECT_FIELDS)
                if entry is not None:
                    self.case.project[key] = read_text(entry)
            except Fault as fault:
                self.report(place_of(raw, key, place), f"project.{key}", fault)

    def read_collection(self, rule: Rule, members: Members, raw: Any, place: Place) -> None:
        chosen = None
        if members.chosen_by:
            given = self.document.data.get("given")
            chosen = chosen_names(self.edition, rule.name, self.case.values, self.settings, given)
        listed = self.listed_rows(rule.name, members, raw, chosen or None)
        if chosen is not None:
            listed = self.chosen_rows(rule.name, members.listed_by, listed, chosen, place)
        if tables := list(dict.fromkeys(one.table for one in listed if one.table)):
            self.case.tables[rule.name] = tables
        raw = [one.row for one in listed]
        named: dict[tuple[str, ...], None] = {}
        for number, row in enumerate(raw, 1):
            try:
                indices = self.row_key(members, row, number)
                if indices in named:
                    raise Fault(
                        f"{quoted(', '.join(indices))} steht doppelt. Benennen Sie einen um.",
                        f"{quoted(', '.join(indices))} appears twice. Rename one entry.",
                    )
                named[indices] = None
            except Fault as fault:
                self.report(place_of(row, members.key[0], place), rule.name, fault)
                indices = (f"#{number}",) * len(members.key)
            self.rows[rule.name, *indices] = row
            self.read_fields(rule.name, row, indices, place)
        if named:
            self.case.values[(rule.name,)] = tuple(k if members.composite else k[0] for k in named)

    def is_blank(self, owner: str, row: Mapping[str, Any]) -> bool:
        fields = self.edition.fields[owner]
        for field, raw in row.items():
            if raw is not None or not (
                field in fields or f"{owner}.{field}" in self.library.names()
            ):
                return False
        return True

    def listed_rows(
        self, collection: str, members: Members, raw: Any, chosen: set[str] | None
    ) -> list[ListedRow]:
        """The case's own rows and those of its tables, in the order in which it names them."""
        items = [raw] if isinstance(raw, str) else raw
        if not isinstance(items, list | tuple) or not all(
            isinstance(item, Mapping) or (isinstance(item, str) and (item is raw or "." in item))
            for item in items
        ):
            raise Fault(
                "Hier steht eine Liste (je Eintrag '- {name: …}') oder der Name einer Tabelle.",
                "A list belongs here (each entry '- {name: …}'), or the name of a table file.",
            )
        listed: list[ListedRow] = []
        for at, item in enumerate(items):
            if isinstance(item, str) and item in items[:at]:
                raise Fault(
                    f"{quoted(item)} steht doppelt. Löschen Sie eines.",
                    f"{quoted(item)} appears twice. Delete one.",
                )
            if isinstance(item, str):
                listed += [
                    ListedRow(row, item) for row in self.table_rows(collection, item, chosen)
                ]
            else:
                listed.append(ListedRow(item, read_text(item.get(FROM_TABLE) or "")))
            if len(listed) > row_limit(members):
                raise Fault(*too_many_rows(row_limit(members)))
        # An entry with nothing filled in is what a template leaves behind.
        return [one for one in listed if not self.is_blank(collection, one.row)]

    def chosen_rows(
        self, collection: str, field: str, listed: list[ListedRow], chosen: set[str], place: Place
    ) -> list[ListedRow]:
        names = [listed_name(one.row.get(field)) for one in listed]
        self.offered[collection] = list(dict.fromkeys(filter(None, names)))
        # Where there is nothing to choose between, the one entry counts.
        chosen = chosen or (set(names) if len(set(names)) == 1 else chosen)
        kept = self.case.chosen_rows[collection] = [
            at for at, name in enumerate(names) if name in chosen or not (name and listed[at].table)
        ]
        faults = [] if field == "name" else list(nearly_chosen(listed, field, chosen))
        listed = [listed[at] for at in kept]
        for one, message in (*faults, *listed_twice(listed, field)):
            self.add(Problem(place_of(one.row, field, place), collection, message))
        return listed

    def table_rows(self, collection: str, reference: str, chosen: set[str] | None) -> list[Any]:
        try:
            table = read_table(
                self.document, reference, self.edition, collection, self.library, chosen
            )
        except InputError as error:
            table = Table([], list(problems_of(error)), [])
        if table.problems:
            self.unread.add(collection)
        self.problems += table.problems
        self.case.warnings += table.warnings
        return table.rows

    def row_key(self, members: Members, row: Mapping[str, Any], number: int) -> tuple[str, ...]:
        is_numbered = members.key == ("number",)
        for field in (
            (members.listed_by,) if members.chosen_by else () if is_numbered else members.key
        ):
            if row.get(field) is None:
                raise Fault(f"Dem Eintrag fehlt '{field}'.", f"The entry lacks its '{field}'.")
        if is_numbered:
            return (str(number),)
        return tuple([read_name(row[field]) for field in members.key])

    def read_fields(
        self, owner: str, row: Mapping[str, Any], indices: tuple[str, ...], place: Place
    ) -> None:
        readers = _readers(self.edition, owner)
        previous = ""
        for field, raw in row.items():
            try:
                if reader := readers.get(field):
                    key = (reader[0].name, *indices)
                    if raw is not None and key not in self.overridden:
                        self.store(key, reader, raw, self.document.mark, row)
                elif f"{owner}.{field}" not in self.library.names() and not (
                    indices and field == FROM_TABLE
                ):
                    if setting.split_by_comma(field, row):
                        cut = join_address(f"{owner}.{previous}", indices)
                        self.problems[:] = [p for p in self.problems if p.field != cut]
                    raise setting.unknown_key(field, row, readers)
            except Fault as fault:
                address = join_address(f"{owner}.{field}", indices)
                self.report(place_of(row, field, place), address, fault)
            previous = field

    def store(
        self,
        key: Key,
        field: tuple[Rule, Reader],
        raw: Any,
        mark: str,
        row: Mapping[str, Any] | None,
    ) -> None:
        rule, read = field
        if isinstance(raw, dict) and rule.is_attestation:
            raw = self.attested(key, raw)
        value = self.case.values[key] = read(raw, mark)
        if key[0] in self.shared_names:
            self.case.values[key] = listed_name(value)
        if rule.accepts and rule.accepts.target and not rule.type.choices:
            self.links.append((key, row))
        elif rule.accepts and rule.accepts.plausible and (warning := implausibility(rule, value)):
            self.case.warnings.append(self.problem_at(key, row, warning))

    def problem_at(self, key: Key, row: Mapping[str, Any] | None, message: Text) -> Problem:
        field = key[0].partition(".")[2]
        place = COMMAND_LINE if row is None else place_of(row, field, self.file)
        return Problem(place, join_address(key[0], key[1:]), message)

    def attested(self, key: Key, entry: Mapping[str, Any]) -> Any:
        for name in entry:
            if name not in ("holds", "note"):
                raise setting.unknown_key(name, entry, ("holds", "note"))
        if entry.get("holds") is None:
            raise Fault(
                "Es fehlt 'holds: ja' oder 'holds: nein'.", "Add 'holds: yes' or 'holds: no'."
            )
        if entry.get("note"):
            self.case.notes[key] = read_text(entry["note"])
        return entry["holds"]

    def apply(self, one: setting.Setting) -> None:
        rule = self.edition.rules.get(one.name)
        owner, dot, field = one.name.partition(".")
        if owner == "project" and dot:
            self.read_project({field: one.raw}, COMMAND_LINE)
        elif owner == "report" and dot:
            self.case.report |= read_report({field: one.raw}, COMMAND_LINE, self.problems)
        elif dot and rule is None and one.name in self.library.names():
            return
        elif rule is None or rule.kind != "input" or rule.derived:
            mark = _mark_of_setting(one.raw)
            setting.give(
                self.case, self.library, one.address, one.raw, setting.COMMAND_LINE_REASON, mark
            )
        else:
            for key in self.keys_of_setting(one, owner, field):
                if one.raw is None or one.raw == "":
                    self.case.values.pop(key, None)
                else:
                    reader = _readers(self.edition, owner)[field]
                    self.store(key, reader, one.raw, _mark_of_setting(one.raw), None)

    def keys_of_setting(self, one: setting.Setting, owner: str, field: str) -> list[Key]:
        members, values = self.edition.rules[owner].members, self.case.values
        rows = values.get((owner,), ())
        if members and field in members.key:
            raise Fault(
                "Der Name eines Eintrags lässt sich nur in der Datei ändern.",
                "The name of an entry can be changed only in the file.",
            )
        if members and one.indices == (EVERY_ROW,) and EVERY_ROW not in rows:
            return [(one.name, *(row if members.composite else (row,))) for row in rows]
        key = key_of(self.edition, one.address, values)
        if members and members.composite and key[1:] not in rows:
            values[(owner,)] = (*rows, key[1:])
            for part, name in zip(members.key, key[1:], strict=True):
                values[(f"{owner}.{part}", *key[1:])] = name
        return [key]

    def check_links(self) -> None:
        values = self.case.values
        members: dict[tuple[str, bool], frozenset[str]] = {}
        for key, row in self.links:
            accepts = self.edition.rules[key[0]].accepts
            if accepts is None or accepts.target in self.unread or key not in values:
                continue
            # An opening names a wall as it is drawn; everything else names piers.
            is_drawn = key[0] == "openings.wall"
            known = self.case.rows("walls") if is_drawn else values.get((accepts.target,), ())
            if (slot := (accepts.target, is_drawn)) not in members:
                members[slot] = frozenset(known)
            for name in values[key] if accepts.form == "links" else (values[key],):
                if name in members[slot]:
                    continue
                if accepts.target == "walls" and name in self.case.drawn_walls:
                    self.add(self.problem_at(key, row, _names_a_divided_wall(name)))
                else:
                    message = Text(
                        f"{quoted(name)} steht nicht unter '{accepts.target}'.",
                        f"{quoted(name)} is not listed under '{accepts.target}'.",
                    )
                    remedy = suggestion(name, self.offered.get(accepts.target) or known[:200])
                    self.add(self.problem_at(key, row, message.then(remedy)))

    def check_choices(self) -> None:
        """Inputs that choose several rows of a catalogue by a name that these share."""
        values = self.case.values
        for collection in self.edition.fields.keys() - self.unread:
            members = self.edition.rules[collection].members
            if not members or members.listed_by == "name":
                continue
            field = f"{collection}.{members.listed_by}"
            names = {values.get((field, row)) for row in values.get((collection,), ())}
            for chooser in members.chosen_by:
                owner = chooser.partition(".")[0]
                is_listed = self.edition.rules[owner].members is not None
                for index in [(row,) for row in values.get((owner,), ())] if is_listed else [()]:
                    key = (chooser, *index)
                    if key in values and (name := values[key]) not in names:
                        message = Text(
                            f"{quoted(name)} steht nicht unter '{collection}'.",
                            f"{quoted(name)} is not listed under '{collection}'.",
                        ).then(suggestion(name, self.offered.get(collection, ())))
                        row = None if key in self.overridden else self.rows.get((owner, *index))
                        self.add(self.problem_at(key, row, message))


def _names_a_divided_wall(wall: str) -> Text:
    return Text(
        f"Öffnungen teilen die Wand {quoted(wall)}. Nennen Sie einen Pfeiler, etwa {wall}.1.",
        f"Openings divide wall {quoted(wall)}. Name one of its piers, such as {wall}.1.",
    )


def _reason(raw: Any) -> str:
    """Why a doubt is accepted. A bare yes says nothing to whoever checks the report."""
    for name in raw if isinstance(raw, Mapping) else ():
        if name != "reason":
            raise setting.unknown_key(name, raw, ("reason",))
    reason = read_text((raw.get("reason") if isinstance(raw, Mapping) else raw) or "")
    if not any(map(str.isalnum, reason)) or is_yes_or_no(reason):
        raise Fault(
            "Ein Zweifel lässt sich nur mit Begründung hinnehmen: {reason: …}.",
            "A doubt can be accepted only with a reason: {reason: …}.",
        )
    return reason


def _mark_of_setting(raw: Any) -> str:
    """On the command line a point is decimal, and 1,500 stays in doubt."""
    return "" if isinstance(raw, str) and "," in raw else "."
