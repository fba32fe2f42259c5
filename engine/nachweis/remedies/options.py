"""Every single change that an edition's declarations offer for one case."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from nachweis.basics.text import LANGUAGES, Text, same
from nachweis.case.facades import RATED
from nachweis.case.model import FROM_TABLE
from nachweis.case.values import reader_for
from nachweis.evaluation.run import Run
from nachweis.knowledge.addresses import join_address
from nachweis.knowledge.change_kinds import Change
from nachweis.language.numbers import format_quantity, split_number
from nachweis.language.units import Unit
from nachweis.remedies.edits import Edit, Sheet, written
from nachweis.remedies.room import Footprint

Lock = tuple[str, str]


class Option(NamedTuple):
    """One change to one member, in one size. Options that share a slot exclude each other."""

    change: str
    # The index and the name of the row as it is written; empty for the whole building.
    member: tuple[str, str]
    cost: float
    text: Text
    note: Text | None
    edits: tuple[Edit, ...]
    slots: frozenset[Any]
    builds: bool
    alone: bool
    # Settings that only the user can vouch for. They are tried and named, and never written.
    asks: tuple[tuple[str, str], ...] = ()
    footprint: Footprint | None = None
    # For the order of trial: the wall's direction, and its face.
    direction: str = ""
    area: float = 0.0

    def fits(self, other: "Option") -> bool:
        mine, theirs = self.footprint, other.footprint
        clash = mine and theirs and (mine.clashes(theirs) or theirs.clashes(mine))
        return self.slots.isdisjoint(other.slots) and not clash


def shown(value: float, unit: Unit) -> Text:
    return Text(*(format_quantity(value, unit, lang) for lang in LANGUAGES))


class Offer:
    """What the kinds of change share."""

    def __init__(self, sheet: Sheet, run: Run, locks: frozenset[Lock]) -> None:
        self.sheet, self.run, self.locks = sheet, run, locks
        self.case, self.values, self.rules = sheet.case, sheet.case.values, run.edition.rules
        self.piers: dict[str, list[str]] = {}
        for pier in self.values.get(("walls",), ()):
            self.piers.setdefault(self.values.get(("walls.part_of", pier), pier), []).append(pier)

    def collection(self, change: Change) -> str:
        return self.case.edition.collections[change.over].name if change.over else ""

    def members(self, change: Change) -> list[str]:
        if not (collection := self.collection(change)):
            return [""]
        rows = self.case.rows(collection)
        if change.kind == "row" and collection == RATED:
            # A new row only names its wall, so that may be one from the drawing.
            rows = self.values.get((RATED,), ())
        return [row for row in rows if (collection, row) not in self.locks]

    def storeys(self, wall: str) -> tuple[str, ...]:
        storeys: tuple[str, ...] = self.values.get(("storeys",), ())
        return tuple(self.values.get(("walls.storeys", wall), storeys))

    def height(self, storeys: Iterable[str]) -> float:
        return float(sum(self.values.get(("storeys.height", name), 0.0) for name in storeys))

    def face(self, wall: str) -> float:
        return sum(
            self.values.get(("walls.length", pier), 0.0) * self.height(self.storeys(pier))
            for pier in self.piers.get(wall, ())
        )

    def bound(self, change: Change, member: str) -> dict[str, Any]:
        """A divided wall is no member of the rules, so its first pier stands for it."""
        return {change.over: self.piers.get(member, [member])[0]}

    def option(
        self,
        change: Change,
        member: str,
        slots: Iterable[Any],
        edits: Iterable[Edit],
        words: dict[str, Text],
        **variables: Any,
    ) -> Iterator[Option]:
        """Nothing where the change's condition fails or is unknown."""
        variables = {"area": self.face(member), **self.bound(change, member), **variables}
        if change.when and self.run.evaluate(change.when, variables) is not True:
            return
        if not isinstance(cost := self.run.evaluate(change.cost, variables), float | int):
            return
        words = {"member": same(member)} | words
        text = Text(*(_filled(change.says(lang), words, lang) for lang in LANGUAGES))
        direction = self.values.get(("walls.direction", variables[change.over]), "")
        yield Option(
            change.name, (change.over, member), round(max(cost, 0.01), 6), text, change.note,
            tuple(edits), frozenset(slots), change.builds, change.alone,
            direction=direction, area=self.face(member),
        )  # fmt: skip

    def entry(self, name: str, text: str) -> str | None:
        """An entry of the rules, with the case's decimal mark."""
        rule = self.rules[name]
        if text and rule.type.kind == "number" and split_number(text):
            return written(reader_for(rule)(text, "."), rule.unit, self.sheet.mark)
        return text or None


def _filled(frame: str, words: dict[str, Text], lang: str) -> str:
    return re.sub(r"\{(\w+)\}", lambda found: words.get(found[1], same(""))(lang), frame)


def settings(offer: Offer, change: Change) -> Iterator[Option]:
    for member in offer.members(change):
        entries = {
            (name, *[member] * len(offer.rules[name].indices)): text
            for name, text in change.sets.items()
        }
        differing = {
            key: text
            for key, text in entries.items()
            if offer.values.get(key)
            != (reader_for(offer.rules[key[0]])(text, ".") if text else None)
        }
        edits = [offer.sheet.edit(k, offer.entry(k[0], text)) for k, text in differing.items()]
        asks = tuple((join_address(key[0], key[1:]), text) for key, text in differing.items())
        for option in offer.option(change, member, entries, edits, {}) if differing else ():
            yield option._replace(edits=(), asks=asks) if change.asks else option


def sizes(offer: Offer, change: Change) -> Iterator[Option]:
    unit = offer.rules[change.input].unit
    for member in offer.members(change):
        key = (change.input, *filter(None, [member]))
        if (old := offer.values.get(key)) is None:
            continue
        for new in change.sizes[:: -1 if change.smaller else 1]:
            if (old - new if change.smaller else new - old) > 1e-9:
                words = {"old": shown(old, unit), "new": shown(new, unit)}
                edits = [offer.sheet.edit(key, new)]
                yield from offer.option(change, member, [key], edits, words, old=old, new=new)


def materials(offer: Offer, change: Change) -> Iterator[Option]:
    accepts = offer.rules[change.input].accepts
    assert accepts is not None
    listed = offer.case.rows(accepts.target)
    for member in offer.members(change):
        key = (change.input, member)
        if (old := offer.values.get(key)) is None:
            continue
        rows = [_material(offer, change, accepts.target, old)] if change.sets else []
        if change.copies and any(old in one.key[1:] for one in offer.case.given if one.key):
            continue  # a copy would shed the values that are given for the original
        for new in [row["name"] for row in rows] or [name for name in listed if name != old]:
            edits = [offer.sheet.edit(key, new), *(Edit(accepts.target, None, "", r) for r in rows)]
            words = {"old": same(old), "new": same(new)}
            yield from offer.option(change, member, [key], edits, words, old=old, new=new)


def _material(offer: Offer, change: Change, collection: str, old: str) -> dict[str, Any]:
    row = dict(offer.sheet.row(collection, old)) if change.copies else {}
    row |= {f: offer.entry(f"{collection}.{f}", text) for f, text in change.sets.items()}
    row = {field: entry for field, entry in row.items() if entry and field != FROM_TABLE}
    row["name"] = row["name"].replace("{old}", old)
    rows = offer.sheet.data[collection]
    while row not in rows and any(other.get("name") == row["name"] for other in rows):
        row["name"] += "+"
    return row


def rows(offer: Offer, change: Change) -> Iterator[Option]:
    part, _, link = change.input.partition(".")
    fixed = {f: offer.entry(f"{part}.{f}", text) for f, text in change.sets.items() if text}
    for member in offer.members(change):
        bound = offer.bound(change, member)
        levels = offer.run.evaluate(change.levels, bound) if change.levels else [0.0]
        for level in sorted(set(levels), reverse=True) if isinstance(levels, list | tuple) else ():
            for new in change.sizes or [0.0]:
                row, words = {link: member, **fixed}, {}
                for word, field, value in (
                    ("place", change.level_is, level),
                    ("new", change.size_is, new),
                ):
                    if field:
                        unit = offer.rules[f"{part}.{field}"].unit
                        row[field] = written(value, unit, offer.sheet.mark)
                        words[word] = shown(value, unit)
                slots, edits = [(change.name, member, level)], [Edit(part, None, "", row)]
                if row not in (offer.sheet.data.get(part) or ()):
                    yield from offer.option(change, member, slots, edits, words, old=0.0, new=new)
