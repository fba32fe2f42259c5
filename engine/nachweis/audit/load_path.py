"""Which walls brace, and both sides of each storey's equilibrium, as the edition declares them."""

from collections.abc import Iterator
from typing import NamedTuple

from nachweis.basics.text import Text
from nachweis.evaluation.outcome import Outcome
from nachweis.formulas.derivation import step_of
from nachweis.formulas.notation import Notation
from nachweis.knowledge.figure_kinds import DeclaredFigure
from nachweis.knowledge.pier_names import name_in
from nachweis.language.gaps import Gap
from nachweis.language.tree import Key


class Pier(NamedTuple):
    """`decision` is the yes or no; `heights` has a node for each storey that knows one."""

    name: str
    storeys: list[str]
    decision: Key
    dimensions: list[Key]
    heights: list[Key]


def declared(outcome: Outcome, kind: str) -> DeclaredFigure | None:
    figure = next((f for f in outcome.edition.figures if f.kind == kind), None)
    applies = figure and (not figure.applies or outcome.run.evaluate(figure.applies, {}) is True)
    return figure if applies else None


def _members(outcome: Outcome, figure: DeclaredFigure, role: str) -> tuple[str, ...]:
    members = outcome.run[(outcome.edition.collections[figure.indices[role]].name,)]
    return members if isinstance(members, tuple) else ()


def _keys(outcome: Outcome, figure: DeclaredFigure, slot: str, bound: dict[str, str]) -> list[Key]:
    return [
        (expr.name, *(outcome.run.evaluate(arg, bound) for arg in expr.args))
        for expr in figure.slots.get(slot, ())
    ]


def piers(outcome: Outcome) -> list[Pier]:
    """Nothing where no check asked which walls brace."""
    figure, run = declared(outcome, "shear-walls"), outcome.run
    if figure is None:
        return []
    by_storey, by_wall = figure.indices["storey"], figure.indices["wall"]
    walls, storeys = _members(outcome, figure, "wall"), _members(outcome, figure, "storey")
    decisions = [_keys(outcome, figure, "braces", {by_wall: wall})[0] for wall in walls]
    asked = set(run.behind(*outcome.roots))
    if not any(key in asked and isinstance(run[key], bool) for key in decisions):
        return []
    found = []
    for wall, decision in zip(walls, decisions, strict=True):
        places = [{by_storey: storey, by_wall: wall} for storey in storeys]
        places = [at for at in places if run.evaluate(figure.slots["stands"][0], at) is True]
        heights = (key for at in places for key in _keys(outcome, figure, "pier_height", at))
        own = [at[by_storey] for at in places]
        found.append(
            Pier(
                name_in(outcome.case.values, wall, next(iter(own), None)),
                own,
                decision,
                _keys(outcome, figure, "dimensions", {by_wall: wall}),
                [key for key in heights if not isinstance(run[key], Gap)],
            )
        )
    return found


def why_not(outcome: Outcome, pier: Pier, notation: Notation) -> str:
    """With its figures, what keeps a wall from counting. Empty for any other."""
    if outcome.run[pier.decision] is not False:
        return ""
    step = step_of(outcome, pier.decision)
    if step.origin == "given":
        return notation.text(Text("vorgegeben", "given")(notation.lang))
    is_bare = step.formula is None or step.formula.op == "literal"
    terms = step.conditions if is_bare else filter(None, [step.formula])
    return notation.text("; ").join(
        notation.formula(term)
        if term.op == "symbol" and term.value is True
        else notation.statement(term)
        for term in terms
    )


def is_by_clause(outcome: Outcome, pier: Pier) -> bool:
    """A wall that the case itself takes out of the bracing falls under no clause."""
    read = outcome.run.behind(pier.decision)
    return any(isinstance(outcome.run[key], float) for key in read)


class Balance(NamedTuple):
    """A check, with what the walls hold and what acts on them for each of its quantities."""

    check: Key
    storey: str
    axis: str
    sides: list[tuple[Key, Key]]


def balances(outcome: Outcome) -> Iterator[Balance]:
    """By storey: its weight, then each direction. Only those that have all their figures."""
    if (figure := declared(outcome, "balance")) is None:
        return
    made = set(outcome.checks)
    for storey in _members(outcome, figure, "storey"):
        for axis in ("", *_members(outcome, figure, "axis")):
            slot = "sway" if axis else "weight"
            bound = {figure.indices["storey"]: storey, figure.indices["axis"]: axis}
            for check in made.intersection(_keys(outcome, figure, slot, bound)):
                if not isinstance(outcome.as_stated.get(check, outcome.run[check]), bool):
                    continue
                held, acting = (
                    _keys(outcome, figure, f"{slot}_{side}", bound) for side in ("held", "acting")
                )
                # Methods differ in what acts, so the slot may list several sets in turn.
                starts = range(0, len(acting), len(held) or 1)
                start = next((at for at in starts if acting[at] in outcome.run.uses[check]), 0)
                sides = list(zip(held, acting[start:], strict=False))
                if sides and all(isinstance(outcome.run[k], float) for s in sides for k in s):
                    yield Balance(check, storey, axis, sides)
