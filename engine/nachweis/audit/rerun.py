"""A case run again with one thing changed."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from nachweis.case.concrete_walls import add_concrete_walls
from nachweis.case.drawing import DRAWN_PARTS, divide_walls, undivided
from nachweis.case.model import Case, Given
from nachweis.case.settings import COMMAND_LINE_REASON
from nachweis.case.steel_members import add_steel_members
from nachweis.evaluation.run import Run
from nachweis.knowledge.addresses import address_of
from nachweis.language.tree import Key

# For each procedure's node, the arguments and results of its first and its latest call.
Calls = dict[Key, list[tuple[Any, Any]]]


def varied(case: Case, changes: Mapping[Key, Any]) -> Case:
    """The case with these inputs set and these values given."""
    rules = case.edition.rules
    redraws = bool(case.drawn_walls) and any(
        key[0].partition(".")[0] in DRAWN_PARTS and key not in case.derived for key in changes
    )
    values = undivided(case) if redraws else dict(case.values)
    given = [one for one in case.given if one.key not in changes]
    for key, value in changes.items():
        if rules[key[0]].kind != "input":
            address = address_of(case.edition, key, values)
            given.append(Given(address, key, value, str(value), COMMAND_LINE_REASON))
            continue
        values[key] = value
        owner = rules[key[0].partition(".")[0]]
        rows = values.get((owner.name,), ())
        if owner.members and owner.members.composite and key[1:] not in rows:
            values[(owner.name,)] = (*rows, key[1:])
            for field, name in zip(owner.members.key, key[1:], strict=True):
                values[(f"{owner.name}.{field}", *key[1:])] = name
    if not redraws:
        return replace(case, values=values, given=given)
    changed = replace(case, values=values, given=given, derived={})
    changed.impossible = tuple(divide_walls(changed))
    if changed.impossible:
        del values[("walls",)]  # an impossible drawing proves nothing
    add_steel_members(changed)
    add_concrete_walls(changed)
    return changed


class Rerun(Run):
    """A run that calls a procedure only where its arguments have changed, for they can be slow."""

    __slots__ = ("earlier_calls",)

    def __init__(self, case: Case, calls: Calls) -> None:
        super().__init__(case.edition, case.values)
        self.update({given.key: given.value for given in case.given if given.key})
        self.earlier_calls = calls

    def call(self, key: Key, arguments: Any) -> Any:
        if not isinstance(arguments, dict):
            return super().call(key, arguments)
        kept = self.earlier_calls.setdefault(key, [])
        for earlier, result in kept:
            if earlier == arguments:
                return result
        result = super().call(key, arguments)
        kept[1:] = [(arguments, result)]
        return result
