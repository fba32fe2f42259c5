"""One step of a derivation: how a node came by its value."""

from dataclasses import dataclass, field

from nachweis.audit.names import show_value, symbol_of
from nachweis.audit.notation import Notation
from nachweis.audit.terms import Term, TermBuilder
from nachweis.case.settings import COMMAND_LINE_REASON
from nachweis.evaluation.outcome import Outcome
from nachweis.knowledge.model import Citation, Rule
from nachweis.knowledge.program import gate_of
from nachweis.language.gaps import Gap
from nachweis.language.numbers import format_number
from nachweis.language.tables import NOT_HELD_CELL, NOT_PERMITTED_CELL
from nachweis.language.text import Text
from nachweis.language.tree import Key
from nachweis.language.units import NO_UNIT

ORIGINS = {
    "input": Text("Eingabe", "input"),
    "attested": Text("bestätigt", "attested"),
    "default": Text("Standardwert", "default"),
    "missing": Text("fehlt", "missing"),
    "given": Text("vorgegeben", "given"),
    "procedure": Text("Rechenverfahren", "procedure"),
    "governing": Text("maßgebende Kombination", "governing combination"),
}
_CELLS = {
    NOT_PERMITTED_CELL: Text("nicht zulässig", "not permitted"),
    NOT_HELD_CELL: Text("nicht hinterlegt", "not held"),
}


@dataclass(slots=True)
class Step:
    """`origin` is formula, table, group, or a key of `ORIGINS`."""

    key: Key
    rule: Rule
    origin: str
    result: Term
    citations: tuple[Citation, ...] = ()
    eq: str = ""
    applies: Term | None = None
    # The condition of the case taken; for the last case, those of the cases passed over.
    conditions: list[Term] = field(default_factory=list)
    formula: Term | None = None
    note: Text | None = None
    # The table lookups, and the other nodes, that this step read.
    lookups: list[Key] = field(default_factory=list)
    parts: list[Key] = field(default_factory=list)


def step_of(outcome: Outcome, key: Key) -> Step:
    rule, run = outcome.rule(key), outcome.run
    result = Term("symbol", (), run[key], rule.unit, symbol_of(rule), key, rule.name)
    result.labelled_by = rule.type.domain or rule.name
    step = Step(key, rule, _origin(outcome, key), result, outcome.citations(key))
    if key in outcome.given:
        reason = outcome.given[key].reason
        step.note = Text("Befehlszeile" if reason == COMMAND_LINE_REASON else reason, reason)
    elif key in outcome.case.notes:
        step.note = Text(outcome.case.notes[key], outcome.case.notes[key])
    used = [k for k in run.uses.get(key, ()) if k in run]
    if key in run.uses and key not in run.governed:
        _work(outcome, step, key, {})
        # A value that only calls a function shows the function's formula as its own.
        while (
            (call := step.formula) and call.key and call.args and not outcome.rule(call.key).table
        ):
            used = [k for k in used if k != call.key] + run.uses.get(call.key, [])
            _work(
                outcome,
                step,
                call.key,
                dict(zip(outcome.rule(call.key).parameters, call.args, strict=True)),
            )
    used = list(dict.fromkeys([key, *used] if rule.table else used))
    step.lookups = [k for k in used if outcome.rule(k).table]
    step.parts = [k for k in used if not outcome.rule(k).table and k in run]
    return step


def _origin(outcome: Outcome, key: Key) -> str:
    rule = outcome.rule(key)
    if key in outcome.given:
        return "given"
    if key in outcome.case.values:
        return "attested" if rule.is_attestation else "input"
    if key in outcome.run.governed:
        return "governing"
    if rule.kind == "input" or (rule.members and rule.members.key):
        return "default" if rule.branches else "missing" if outcome.run[key] != () else "input"
    if rule.kind in ("table", "group"):
        return rule.kind
    return "procedure" if rule.procedure else "formula"


def _work(outcome: Outcome, step: Step, key: Key, arguments: dict[str, Term]) -> None:
    rule = outcome.rule(key)
    names = (*rule.indices, *rule.parameters)
    step.formula = None
    if len(key) <= len(names):
        gate = gate_of(rule)
        step.applies = TermBuilder(outcome, {}).build(gate) if gate else None
        return
    builder = TermBuilder(outcome, dict(zip(names, key[1:], strict=True)), arguments)
    if rule.applies:
        step.applies = builder.build(rule.applies)
        if step.applies.value is not True:
            return
    branch = outcome.branch(key)
    passed_over = []
    for other in rule.branches:
        if other.when:
            passed_over.append(builder.build(other.when))
        if other is branch or (passed_over and passed_over[-1].value.__class__ is Gap):
            break
    step.conditions += passed_over if branch and not branch.when else passed_over[-1:]
    if branch:
        step.formula = builder.build(branch.then)
        step.eq, step.note = branch.eq or step.eq, branch.note or step.note
        step.citations = branch.citations or step.citations or rule.citations


def equation(step: Step, notation: Notation) -> list[str]:
    """Symbol, formula, numbers and result, to be joined by equals signs."""
    name = notation.formula(step.result)
    formula = step.formula
    if formula is None or step.origin == "procedure" or formula.op in ("gap", "literal"):
        return [name, notation.result(step.result)]
    if step.rule.type.kind != "number":
        return [name, notation.result(step.result)]
    formula.unit = step.rule.unit if formula.op != "symbol" else formula.unit
    worked = notation.equation(formula)[:-1]
    return list(dict.fromkeys([name, *worked, notation.result(step.result)]))


def cell_lines(outcome: Outcome, key: Key, lang: str) -> list[str]:
    """The cells that a lookup read: `Tabelle 4: Untergrund = C-S → 0,75`."""
    rule = outcome.rule(key)
    assert rule.table is not None
    reading = outcome.run.cells.get(key, ())
    lines = []
    for cell, weight in reading:
        heads = []
        for axis, head in zip(rule.table.axes, cell.heads, strict=True):
            written = head.written.replace("<=", "≤").replace(">=", "≥")
            if axis.unit is not None:
                written = written.replace(".", ",") if lang == "de" else written
                written += "" if axis.unit == NO_UNIT else f" {axis.unit.label}"
            if head.options:
                heads.append(f"{axis.title(lang)} {written}")
        shown = (
            _CELLS[cell.value](lang)
            if cell.value in _CELLS
            else show_value(outcome.edition, cell.value, rule.unit, rule.name, lang)
        )
        share = Text("Anteil", "weight")(lang)
        part = f" ({share} {format_number(weight, lang)})" if len(reading) > 1 else ""
        lines.append(f"{rule.title(lang)}: {'; '.join(heads)} → {shown}{part}")
    return lines or [
        f"{rule.title(lang)}: " + Text("keine passende Zeile", "no matching row")(lang)
    ]


def governing_arguments(step: Step) -> list[tuple[Term, Term, str]]:
    """Each min and max of the formula, the argument that governs it, and that member's name."""
    terms = step.formula.walk() if step.formula else []
    return [
        (term, term.args[term.pick], term.labels[term.pick] if term.labels else "")
        for term in terms
        if term.pick is not None and len(term.args) > 1
    ]
