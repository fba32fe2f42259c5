"""A node as lines of a calculation: symbol = formula = numbers = result, and its clause."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from nachweis.audit.derivation import ORIGINS, Step, cell_lines, equation, step_of
from nachweis.audit.names import show_value
from nachweis.audit.notation import PRESENCE
from nachweis.audit.terms import Term
from nachweis.language.gaps import NOT_APPLICABLE, Gap
from nachweis.language.numbers import format_number
from nachweis.language.tree import Key
from nachweis.report.markup import aside, lines, plain, prose, strong, text
from nachweis.report.model import Entry, Equation, Line, Summands, Working
from nachweis.report.scope import FEW, Scope

_MOST_CELLS = 4
_SUMMAND_DIGITS = 5


def shorten(term: Term) -> list[Term]:
    """Long sums give way to their totals, and long extremes to the member that governs.

    Returns those sums as they were, so that their terms can be listed.
    """
    if term.pattern and len(term.args) > FEW and term.value.__class__ is float:
        if term.op in ("sum", "mean"):
            whole = Term(term.op, term.args, term.value, term.unit, pattern=term.pattern)
            whole.labels, whole.members = term.labels, term.members
            whole.ranges_over, term.args = term.ranges_over, ()
            return [whole]
        if term.pick is not None:
            at = slice(term.pick, term.pick + 1)
            term.args, term.labels, term.members = term.args[at], term.labels[at], term.members[at]
            term.pick = 0
    return [found for arg in term.args for found in shorten(arg)]


def working_lines(scope: Scope, step: Step, everything: bool = False) -> list[Line]:
    """`everything` adds what a page has no room for: why it applies, and what was not stated."""
    notation, formula = scope.notation, step.formula
    sums = shorten(formula) if formula else []
    found: list[Line] = []
    if step.applies and (everything or step.applies.value is False):
        leads = {True: ("gilt, weil", "applies because"), False: ("entfällt, weil", "does not apply because")}  # fmt: skip
        lead = leads.get(step.applies.value, ("gilt, falls", "applies if"))
        shorten(step.applies)
        found.append(aside(f"{scope.say(*lead)} {notation.statement(step.applies)}"))
    conditions = [term for term in step.conditions if everything or term.op not in PRESENCE]
    for term in conditions:
        shorten(term)
    facts = notation.distinct(map(notation.statement, conditions))
    result = _result(scope, step)
    if facts := [fact for fact in facts if not isinstance(result, str) or fact not in result]:
        found.append(aside(f"{scope.say('Fall', 'Case')}: {'; '.join(facts)}"))
    found.append(result)
    found += [_summands(scope, term) for term in sums]
    found += map(aside, _remarks(scope, step))
    return found


def _result(scope: Scope, step: Step) -> Line:
    notation, formula, rule = scope.notation, step.formula, step.rule
    if rule.type.kind == "number" and not rule.is_verdict:
        parts = equation(step, notation)
        if formula and formula.key and formula.op == "symbol" and _is_input(scope, formula.key):
            parts = [parts[0], parts[-1]]
        if rule.is_function:
            asked = zip(step.key[1 + len(rule.indices) :], rule.parameter_units, strict=True)
            shown = (show_value(scope.edition, x, unit, "", scope.lang) for x, unit in asked)
            parts[0] += notation.bracket(text("; ".join(shown)))
        return Equation([*parts[:-1], strong(parts[-1]) + scope.flags(step.key)])
    usage = scope.utilisation(step.key) if rule.is_verdict else ""
    value = scope.verdict(step.key) if rule.is_verdict else strong(scope.value(step.key))
    value += f" ({scope.say('Ausnutzung', 'utilisation')} {usage})" if usage else ""
    if formula and rule.type.kind == "yes-no" and formula.op not in ("literal", "gap"):
        return f"{notation.statement(formula)} → {value}"
    return value


def _is_input(scope: Scope, key: Key) -> bool:
    return key in scope.outcome.case.values


def _summands(scope: Scope, total: Term) -> Summands:
    assert total.pattern is not None
    notation, unit = scope.notation, total.unit
    collection = scope.edition.rules.get(total.ranges_over)
    noun = collection.member_title if collection else None
    caption = notation.formula(total.pattern) + (f" in {unit.label}" if unit.powers else "")
    caption += f" {scope.say('je', 'by')} {text(noun(scope.lang))}" if noun else ""
    terms = []
    for label, term in zip(total.labels, total.args, strict=True):
        shown = format_number(term.value / unit.factor, scope.lang, _SUMMAND_DIGITS)
        terms.append((text(label), notation.number(term, shown)))
    return Summands(caption, terms)


def _remarks(scope: Scope, step: Step) -> Iterator[str]:
    notation, lang, formula = scope.notation, scope.lang, step.formula
    cells = [line for key in step.lookups for line in cell_lines(scope.outcome, key, lang)]
    yield from map(
        prose, list(dict.fromkeys(cells))[: None if len(step.lookups) == 1 else _MOST_CELLS]
    )
    for term in formula.walk() if formula else ():
        tied = (
            len(term.args) > 1
            and len({arg.value for arg in term.args if term.pick is not None}) == 1
        )
        if term.pattern and term.pick is not None and not tied:
            yield (
                f"{term.op.removeprefix('arg')}: "
                + scope.say("maßgebend ist ", "governed by ")
                + text(notation.member(term, term.pick))
            )
    if step.origin == "procedure":
        used = (scope.rule(key) for key in step.parts)
        names = dict.fromkeys(notation.name(rule) for rule in used if rule.type.kind == "number")
        yield scope.say("Numerisch berechnet aus ", "Computed numerically from ") + ", ".join(names)
    elif step.origin in ORIGINS:
        yield ORIGINS[step.origin](lang) + (f": {text(step.note(lang))}" if step.note else "")
    elif formula and formula.op == "symbol" and formula.key and _is_input(scope, formula.key):
        yield ORIGINS["input"](lang)
    if step.note and step.origin not in ORIGINS:
        yield prose(step.note(lang))
    if scope.run[step.key].__class__ is Gap and not step.note and not step.lookups:
        reasons = scope.outcome.reasons(step.key)
        yield from (prose(reason(lang)) for reason in reasons if reason != NOT_APPLICABLE)


def margin(scope: Scope, step: Step) -> str:
    """The clause and equation, then the source and the readings that the step rests on."""
    if step.origin == "given":
        return scope.clause(step.key)
    branch, rule = scope.outcome.branch(step.key), step.rule
    cited = "".join(c.within(scope.edition.document) for c in step.citations[:1])
    source = scope.sources.get(branch.source if branch and branch.source else rule.source)
    readings = ", ".join(dict.fromkeys((*rule.readings, *(branch.readings if branch else ()))))
    notes = (
        f"{scope.say('Gl.', 'eq.')}\u00a0({step.eq})" if step.eq else "",
        f"[{source}]" if source else "",
    )
    reading = f"{scope.say('Lesart', 'reading')} {readings}" if readings else ""
    return lines(map(text, (" ".join(filter(None, (cited, *notes))), reading)))


def working(scope: Scope, keys: list[Key], named: bool = True) -> Iterator[Working]:
    """Instances of one rule, under one title and, where they share it, one formula.

    Calls of functions come first. Without `named`, a heading has already said whose they are.
    """
    steps = [step_of(scope.outcome, key) for key in keys]
    calls = dict.fromkeys(key for step in steps for key in step.parts if _is_call(scope, key))
    for _, alike in groupby(list(calls)[:FEW], key=lambda key: key[0]):
        yield from working(scope, list(alike), named)
    rule = steps[0].rule
    about = aside(prose(rule.help(scope.lang))) if rule.help else ""
    entries = _merged(
        [Entry(scope.subject(s.key), working_lines(scope, s), margin(scope, s)) for s in steps]
    )
    title, first = scope.title(keys[0]), entries[0]
    if len(entries) == 1:
        label = lines((title, aside(first.label) if named else ""))
        yield Working([Entry(label, [*first.lines, *filter(None, [about])], first.margin)])
        return
    shared = _shared_lines(entries)
    rest = [
        Entry(e.label, _without(e.lines, shared), e.margin if e.margin != first.margin else "")
        for e in entries
    ]
    yield Working([Entry(title, [*shared, *filter(None, [about])], first.margin), *rest])


def _is_call(scope: Scope, key: Key) -> bool:
    rule = scope.rule(key)
    return rule.is_function and rule.type.kind == "number" and scope.has_result(key)


def _reading(line: Line) -> tuple[str, ...]:
    if isinstance(line, Summands):
        return tuple(plain(part) for term in line.terms for part in term)
    return (plain(line),) if isinstance(line, str) else tuple(map(plain, line.parts))


def _merged(entries: list[Entry]) -> list[Entry]:
    """Instances that read alike are printed once."""
    alike: dict[object, list[Entry]] = {}
    for entry in entries:
        alike.setdefault((entry.margin, *map(_reading, entry.lines)), []).append(entry)
    return [
        group[0]._replace(label="; ".join(dict.fromkeys(e.label for e in group if e.label)))
        for group in alike.values()
    ]


def _shared_lines(entries: list[Entry]) -> list[Line]:
    """The remarks, and the symbol with its formula, that all instances have in common."""
    shared: list[Line] = []
    for line in entries[0].lines:
        if isinstance(line, Equation) and len(line.parts) > 2:
            line = Equation(line.parts[:2])
        elif not isinstance(line, str):
            continue
        if all(any(_starts(other, line) for other in entry.lines) for entry in entries):
            shared.append(line)
    return shared


def _starts(line: Line, start: Line) -> bool:
    if isinstance(line, Equation) and isinstance(start, Equation):
        return len(line.parts) > 2 and _reading(line)[:2] == _reading(start)
    return isinstance(line, str) and _reading(line) == _reading(start)


def _without(own: Sequence[Line], shared: list[Line]) -> list[Line]:
    kept: list[Line] = []
    for line in own:
        if not any(_starts(line, start) for start in shared):
            kept.append(line)
        elif isinstance(line, Equation):
            kept.append(Equation([line.parts[0], *line.parts[2:]]))
    return kept
