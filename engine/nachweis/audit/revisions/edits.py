"""The differences between two cases, as edits that can be made one at a time."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from nachweis.case.concrete_walls import add_concrete_walls
from nachweis.case.drawing import divide_walls, undivided
from nachweis.case.model import Case
from nachweis.knowledge.model import Edition
from nachweis.language.runtime import equal
from nachweis.language.tree import Key

ADDED, REMOVED, CHANGED = "added", "removed", "changed"
# A field that changes in more rows than this is one edit, and so are that many new rows.
_MOST_SINGLE = 6


@dataclass(eq=False, slots=True)
class Edit:
    """`kind` is input, row, order, given, rule or standard.

    `keys` is what the edit is about; for a row, that is its collection and its name.
    """

    kind: str
    how: str
    keys: list[Key]
    # Rows of other collections that are named after these rows, and so come and go with them.
    dependents: list[Key] = field(default_factory=list)


def _differs(a: Any, b: Any) -> bool:
    return a.__class__ is not b.__class__ or not equal(a, b)


def _how(key: Any, old: Collection[Any], new: Collection[Any]) -> str:
    return ADDED if key not in old else REMOVED if key not in new else CHANGED


def _row_key(collection: str, member: Any) -> Key:
    return (collection, *member) if isinstance(member, tuple) else (collection, member)


def _row_of(key: Key) -> Key:
    return (key[0].partition(".")[0], *key[1:])


class CaseEdits:
    """Walls count as they were drawn. What only one edition reads goes with that edition."""

    def __init__(self, old: Case, new: Case) -> None:
        self.cases = (old, new)
        self.values = (undivided(old), undivided(new))
        self.given = tuple({g.key: g for g in case.given if g.key} for case in self.cases)
        self.shared = old.edition.rules.keys() & new.edition.rules.keys()
        self.collections = [
            name
            for name in new.edition.fields
            if name in self.shared and new.edition.rules[name].members
        ]
        rows = self._rows()
        self.edits = _grouped([*self._inputs(rows), *rows, *self._orders(), *self._given()])

    def _members(self, name: str) -> list[tuple[Any, ...]]:
        return [values.get((name,), ()) for values in self.values]

    def _rows(self) -> list[Edit]:
        rules, found = self.cases[1].edition.rules, {}
        for name in self.collections:
            old, new = map(dict.fromkeys, self._members(name))
            for member in (m for m in old | new if (m in old) != (m in new)):
                key = _row_key(name, member)
                found[key] = Edit("row", _how(member, old, new), [key])
        for key in [key for key in found if len(key) > 2]:
            members = rules[key[0]].members
            for part, member in zip(members.key if members else (), key[1:], strict=False):
                accepts = rules[f"{key[0]}.{part}"].accepts
                if accepts and (owner := found.get((accepts.target, member))):
                    owner.dependents += found.pop(key).keys
                    break
        return list(found.values())

    def _inputs(self, rows: list[Edit]) -> Iterable[Edit]:
        old, new = self.values
        whole = {key for edit in rows for key in (*edit.keys, *edit.dependents)}
        for key in old | new:
            is_own = key[0] in self.shared and "." in key[0] and _row_of(key) not in whole
            if is_own and _differs(old.get(key), new.get(key)):
                yield Edit("input", _how(key, old, new), [key])

    def _orders(self) -> Iterable[Edit]:
        for name in self.collections:
            old, new = self._members(name)
            both = set(old).intersection(new)
            if [m for m in old if m in both] != [m for m in new if m in both]:
                yield Edit("order", CHANGED, [(name,)])

    def _given(self) -> Iterable[Edit]:
        old, new = ({key: one.value for key, one in given.items()} for given in self.given)
        for key in old | new:
            if key[0] in self.shared and _differs(old.get(key), new.get(key)):
                yield Edit("given", _how(key, old, new), [key])

    def case_with(self, edits: Collection[Edit], edition: Edition) -> Case | None:
        """The old case with these edits, or none where that is no case that could be written."""
        taken = {key for edit in edits for key in (*edit.keys, *edit.dependents)}
        old, new = self.values

        def is_new(key: Key) -> bool:
            is_own = key[0] in self.shared or key[0] in self.cases[0].edition.rules
            return not is_own or key in taken or (bool(key[1:]) and _row_of(key) in taken)

        values = {key: value for key, value in old.items() if not is_new(key)}
        values |= {key: value for key, value in new.items() if is_new(key)}
        for name in self.collections:
            values.pop((name,), None)
            if members := self._merged(name, taken):
                values[(name,)] = members
        values = {key: value for key, value in values.items() if key[0] in edition.rules}
        given = [one for key, one in self.given[0].items() if not is_new(key)]
        given += [one for key, one in self.given[1].items() if is_new(key)]
        given = [one for one in given if one.key and one.key[0] in edition.rules]
        case = replace(
            self.cases[1], edition=edition, values=values, given=given, derived={}, drawn_walls=()
        )
        if divide_walls(case):
            return None
        add_concrete_walls(case)
        return None if _has_loose_link(case) else case

    def _merged(self, name: str, taken: set[Key]) -> tuple[Any, ...]:
        """A row that only one list has stands after the row that it follows there."""
        old, new = self._members(name)
        first, second = (new, old) if (name,) in taken else (old, new)
        merged, at, known = list(first), 0, set(first)
        for member in second if first != second else ():
            if member in known:
                at = merged.index(member) + 1
            else:
                merged.insert(at, member)
                at += 1
        before, after = set(old), set(new)
        return tuple(m for m in merged if m in (after if _row_key(name, m) in taken else before))


def _has_loose_link(case: Case) -> bool:
    for key, value in case.values.items():
        rule = case.edition.rules[key[0]]
        if rule.accepts and (target := rule.accepts.target) and not rule.type.choices:
            known = (*case.values.get((target,), ()), *case.rows(target))
            if any(name not in known for name in (value if isinstance(value, tuple) else (value,))):
                return True
    return False


def _grouped(edits: list[Edit]) -> list[Edit]:
    alike: dict[tuple[str, str, str], list[Edit]] = {}
    for edit in edits:
        alike.setdefault((edit.kind, edit.how, edit.keys[0][0]), []).append(edit)
    found = []
    for (kind, how, _), own in alike.items():
        keys = [key for edit in own for key in edit.keys]
        dependents = [key for edit in own for key in edit.dependents]
        found += own if len(own) <= _MOST_SINGLE else [Edit(kind, how, keys, dependents)]
    return found
