"""What a new case shows: the parts and fields that its type of structure needs."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from nachweis.audit.scope.relevance import form_inputs
from nachweis.basics.text import Text, same
from nachweis.case.drawing import BY_CENTRE, DRAWN_PARTS, ENDS
from nachweis.case.facades import FACADE_MARK
from nachweis.case.model import Document
from nachweis.case.reader import read_case
from nachweis.case.tables.heads import is_numeric
from nachweis.knowledge.editions import Library
from nachweis.knowledge.model import Choice, Edition, Rule

PROJECT = {
    "name": Text("Bauvorhaben", "Project"),
    "number": Text("Projektnummer", "Project number"),
    "address": Text("Anschrift", "Address"),
    "client": Text("Bauherrschaft", "Client"),
    "engineer": Text("Aufgestellt von", "Engineer"),
    "office": Text("Büro", "Office"),
    "date": Text("Datum", "Date"),
    "note": Text("Anmerkung", "Note"),
}


_FACADE_NEEDS = frozenset(
    f"{part}.{field}"
    for part, fields in {
        "storeys": "height g_k q_k psi_2 slab_span bearing",
        "materials": "density f_xd bond leaves",
        "walls": "x_1 y_1 x_2 y_2 thickness material",
        "openings": "wall offset width height",
        "roof": "shape",
    }.items()
    for field in fields.split()
)


class Entry(NamedTuple):
    field: str
    rule: Rule
    optional: bool


class Part(NamedTuple):
    """A part of the case or a collection. The fields that are needed come first."""

    rule: Rule
    entries: list[Entry]

    @property
    def optional(self) -> bool:
        members = self.rule.members
        return members.optional if members else all(entry.optional for entry in self.entries)

    @property
    def is_extra(self) -> bool:
        """A list that a case may leave out."""
        return _is_extra(self.rule)

    @property
    def is_attestations(self) -> bool:
        return self.entries[0].rule.is_attestation


def form_of(edition: Edition, library: Library, data: Mapping[str, Any]) -> list[Part]:
    """`data` is what the case holds already: it narrows the form, and each of its fields shows."""
    parts = {
        name: _without_links(edition, name, raw, data)
        for name, raw in data.items()
        if name in edition.fields and not edition.rules[name].members
    }
    known = read_case(Document(parts, "", lambda name: b""), library, edition.id).values
    shown = dict(form_inputs(edition, known))
    _offer_drawing(edition, shown, data.get("walls"))
    for name, raw in data.items():
        for row in raw if isinstance(raw, list) else [raw]:
            for field in row if isinstance(row, Mapping) else ():
                shown.setdefault(f"{name}.{field}", True)
    form = []
    for name, fields in edition.fields.items():
        rule = edition.rules[name]
        key = [field for field in (rule.members.key if rule.members else ()) if field in fields]
        entries = [
            Entry(field, declared, shown[declared.name])
            for field, declared in fields.items()
            if declared.name in shown and field not in key
        ]
        # Rules for every structure may ask only whether another structure's list exists.
        numbers = [declared.name for declared in fields.values() if is_numeric(declared)]
        in_passing = rule.members and numbers and shown.keys().isdisjoint(numbers)
        # A list that only bracings lead to, as frames do to their sections, comes with them.
        is_unasked = len(key) == 1 and not _is_extra(rule) and all(e.optional for e in entries)
        in_passing = in_passing or (is_unasked and "bracings" not in data)
        if entries and (name in data or not in_passing):
            entries.sort(key=lambda entry: (entry.optional, entry.field not in ENDS))
            form.append(Part(rule, [Entry(f, fields[f], False) for f in key] + entries))
    form.sort(key=lambda part: (part.is_extra, part.is_attestations))
    places = {part.rule.name: float(at) for at, part in enumerate(form)}
    if "walls" in places:
        places["openings"] = places["walls"] + 0.5
    return sorted(form, key=lambda part: places[part.rule.name])


def _without_links(edition: Edition, part: str, raw: Any, data: Mapping[str, Any]) -> Any:
    """The parts are read without the lists, so a name from one of those would be refused."""
    links = {
        field
        for field, rule in edition.fields[part].items()
        if rule.accepts and rule.accepts.target in data
    }
    return {k: v for k, v in raw.items() if k not in links} if isinstance(raw, Mapping) else raw


def _is_extra(rule: Rule) -> bool:
    return bool(rule.members and rule.members.optional)


def _offer_drawing(edition: Edition, shown: dict[str, bool], walls: Any) -> None:
    """No rule reads the ends. They come first, unless the case places its walls otherwise."""
    rows = [row for row in walls if isinstance(row, Mapping)] if isinstance(walls, list) else []
    if FACADE_MARK in edition.rules:
        # Facades read their drawing before any rule does, so it is offered whole or not at all.
        for rule in (rule for part in DRAWN_PARTS for rule in edition.fields[part].values()):
            if walls:
                shown[rule.name] = rule.name not in _FACADE_NEEDS
            else:
                shown.pop(rule.name, None)
    if "walls.x_1" not in edition.rules or "walls.length" not in shown:
        return
    if "openings.width" in shown:
        for field, rule in edition.fields["openings"].items():
            shown[rule.name] = field == "storeys"
    if not any(field in row for row in rows for field in BY_CENTRE):
        shown |= {f"walls.{end}": shown["walls.length"] for end in ENDS}
        for field in BY_CENTRE:
            shown.pop(f"walls.{field}", None)


def choices_of(rule: Rule) -> dict[str, Choice]:
    """The words that a field takes, if they are fixed."""
    if rule.accepts and rule.accepts.form == "yes-no":
        return {"yes": Choice(Text("ja", "yes"), ()), "no": Choice(Text("nein", "no"), ())}
    if rule.accepts and rule.accepts.form == "links":
        return {}
    return rule.choices or {
        name: Choice(same(name), ()) for name in sorted(rule.type.choices or ())
    }


def link_hint(rule: Rule, edition: Edition, lang: str) -> str:
    accepts = rule.accepts
    if not accepts or not accepts.target or rule.type.choices:
        return ""
    title = edition.rules[accepts.target].title(lang)
    if accepts.form == "links":
        return Text(f"Namen aus: {title}, mit Komma", f"names from: {title}, with commas")(lang)
    return Text(f"Name aus: {title}", f"a name from: {title}")(lang)
