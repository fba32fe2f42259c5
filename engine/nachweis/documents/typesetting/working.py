"""A node as lines of a calculation: symbol = formula = numbers = result, and its clause."""

from collections.abc import Iterator
from typing import Any

from nachweis.documents.blocks import Equation, Line, Summands
from nachweis.documents.markup import aside, lines, prose, strong, text
from nachweis.documents.selection import FEW, Selection
from nachweis.documents.typesetting.tables import grouped
from nachweis.formulas.derivation import ORIGINS, Step, cell_lines, counting_terms, equation
from nachweis.formulas.names import short_clause, show_value
from nachweis.formulas.notation import PRESENCE
from nachweis.formulas.terms import Term
from nachweis.language.gaps import NOT_APPLICABLE, Gap
from nachweis.language.numbers import format_number
from nachweis.language.tree import COMPARISONS, Key

_MOST_CELLS = 4
_MARGIN_WIDTH = 21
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


def working_lines(selection: Selection, step: Step, everything: bool = False) -> list[Line]:
    """`everything` adds what a page has no room for: why it applies, and what was not stated."""
    notation, formula = selection.notation, step.formula
    sums = shorten(formula) if formula else []
    # The submission has their terms in a table.
    sums = [] if selection.is_brief and not everything else sums
    found: list[Line] = []
    if step.applies and (everything or step.applies.value is False):
        leads = {
            True: ("gilt, weil", "applies because"),
            False: ("entfällt, weil", "does not apply because"),
        }
        lead = leads.get(step.applies.value, ("gilt, falls", "applies if"))
        shorten(step.applies)
        found.append(aside(f"{selection.say(*lead)} {notation.statement(step.applies)}"))
    quiet = not everything and _repeats_input(selection, step)
    conditions = [
        t for t in step.conditions if everything or not (quiet or _is_idle(selection, step, t))
    ]
    for term in conditions:
        shorten(term)
    facts = notation.distinct(map(notation.statement, conditions))
    result = _result(selection, step)
    if facts := [fact for fact in facts if not isinstance(result, str) or fact not in result]:
        found.append(aside(f"{selection.say('Fall', 'Case')}: {'; '.join(facts)}"))
    found.append(result)
    found += [_summands(selection, term, len(sums) > 1) for term in sums]
    if step.rule.tries and isinstance(step.result.value, tuple) and step.result.value:
        found[-1] = _trials(selection, step.result.value)
    found += map(aside, _remarks(selection, step))
    return found


def _is_idle(selection: Selection, step: Step, fact: Term) -> bool:
    """That an input is missing, or that another method is switched off, explains no formula."""
    if (fact.pattern or fact).op in PRESENCE:
        return True
    if selection.is_brief and not _is_telling(selection, fact):
        return True
    if fact.value is not False or step.formula is None or step.formula.op in ("literal", "gap"):
        return False
    switch = fact.args[0] if fact.op == "otherwise" else fact
    rule = selection.edition.rules.get(switch.rule) if switch.op == "symbol" else None
    if rule is None or rule.is_verdict or rule.is_attestation:
        return False
    return (
        switch.key not in selection.outcome.case.values
        and switch.key not in selection.outcome.given
    )


def _is_telling(selection: Selection, fact: Term) -> bool:
    """A comparison of quantities, an entry of the case, or a decision by a clause."""
    if fact.op in COMPARISONS and isinstance(fact.args[0].value, float):
        return all(side.op not in ("count", "position") for side in fact.args)
    if fact.op in COMPARISONS and not any(side.op in ("literal", "list") for side in fact.args):
        return False
    if fact.op == "symbol" and fact.key:
        rule = selection.rule(fact.key)
        if rule.kind == "value" and rule.choices and not rule.indices:
            return False  # The choice of a method has its own line.
        return rule.kind == "input" or not (rule.private or rule.source.kind == "mechanics")
    return any(_is_telling(selection, part) for part in fact.args)


def _result(selection: Selection, step: Step) -> Line:
    notation, formula, rule = selection.notation, step.formula, step.rule
    if rule.type.kind == "number" and not rule.is_verdict:
        parts = equation(step, notation)
        if _repeats_input(selection, step) or _is_picked_up(selection, step) or _counts(step):
            parts = [parts[0], parts[-1]]
        elif formula and parts[3:] and _joins_lists(formula):
            del parts[1]
        if rule.parameter_units:
            asked = zip(step.key[1 + len(rule.indices) :], rule.parameter_units, strict=True)
            shown = (
                show_value(selection.edition, x, unit, "", selection.lang) for x, unit in asked
            )
            parts[0] += notation.bracket(text("; ".join(shown)))
        return Equation([*parts[:-1], strong(parts[-1]) + selection.flags(step.key)])
    usage = selection.utilisation(step.key) if rule.is_verdict else ""
    value = selection.verdict(step.key) if rule.is_verdict else strong(selection.value(step.key))
    value += f" ({selection.say('Ausnutzung', 'utilisation')} {usage})" if usage else ""
    if formula and rule.type.kind == "yes-no" and formula.op not in ("literal", "gap"):
        if not rule.is_verdict and isinstance(holds := step.result.value, bool):
            # Yes or no would be a riddle after a title with a negation.
            words = ("trifft zu", "true") if holds else ("trifft nicht zu", "not true")
            value = strong(notation.link(step.key, selection.say(*words)))
        return f"{notation.statement(formula)} → {value}"
    return value


def _is_picked_up(selection: Selection, step: Step) -> bool:
    """One of a procedure's results, as it stands."""
    formula = step.formula
    if not formula or formula.op != "symbol" or not formula.key or formula.symbol:
        return False
    return isinstance(formula.value, float) and isinstance(selection.run[formula.key], dict)


def _counts(step: Step) -> bool:
    return bool(step.formula and step.formula.op == "count" and step.formula.filters)


def _joins_lists(formula: Term) -> bool:
    """How its operands are gathered is bookkeeping; their numbers say it all."""
    lists = (term for term in formula.walk() if term.pattern and term.pattern.op == "word")
    return any(part.op == "concat" for term in lists for part in term.filters)


def _repeats_input(selection: Selection, step: Step) -> bool:
    formula = step.formula
    return bool(formula and formula.op == "symbol" and formula.key in selection.outcome.case.values)


def _summands(selection: Selection, total: Term, among_others: bool) -> Summands:
    assert total.pattern is not None
    notation, unit = selection.notation, total.unit
    collection = selection.edition.rules.get(total.ranges_over)
    noun = collection.member_title if collection else None
    caption = notation.formula(total.pattern) + (f" in {unit.label}" if unit.powers else "")
    caption += f" {selection.say('je', 'by')} {text(noun(selection.lang))}" if noun else ""
    if among_others and total.op == "sum":
        caption += f" (Σ = {format_number(total.value / unit.factor, selection.lang)})"
    terms = []
    is_grouped = any(abs(term.value / unit.factor) >= 1e5 for term in total.args)
    for label, term in zip(total.labels, total.args, strict=True):
        shown = format_number(term.value / unit.factor, selection.lang, _SUMMAND_DIGITS)
        shown = grouped(shown) if is_grouped else shown
        terms.append((text(label), notation.number(term, shown)))
    return Summands(caption, terms)


def _trials(selection: Selection, rows: tuple[dict[str, Any], ...]) -> Summands:
    rules = [selection.edition.rules[name] for name in rows[0]]
    *varied, result = map(selection.notation.name, rules)
    order = selection.say("Versuche, der ungünstigste zuerst", "Trials, the worst first")
    terms = []
    for row in rows:
        shown = [
            text(show_value(selection.edition, row[r.name], r.unit, r.name, selection.lang))
            for r in rules
        ]
        terms.append(("; ".join(shown[:-1]), shown[-1]))
    return Summands(f"{order} ({'; '.join(varied)}: {result})", terms)


def _governing_members(selection: Selection, formula: Term | None) -> Iterator[str]:
    extremes = [term for term in counting_terms(formula) if term.pattern] if formula else []
    for term in extremes:
        is_tie = len(term.args) > 1 and all(arg.value == term.args[0].value for arg in term.args)
        if term.pick is not None and term.ranges_over and not is_tie:
            name = selection.notation.member(term, term.pick)
            yield f"{name} ({term.op.removeprefix('arg')})" if extremes[1:] else name


def _remarks(selection: Selection, step: Step) -> Iterator[str]:
    notation, lang, formula = selection.notation, selection.lang, step.formula
    cells = [line for key in step.lookups for line in cell_lines(selection.outcome, key, lang)]
    rows: dict[str, list[str]] = {}
    for row, arrow, result in (line.partition(" → ") for line in dict.fromkeys(cells)):
        rows.setdefault(row + arrow, []).append(result)
    cells = [row + "; ".join(results) for row, results in rows.items()]
    yield from map(prose, cells if len(step.lookups) == 1 else cells[:_MOST_CELLS])
    if len(step.lookups) > 1 and cells[_MOST_CELLS:]:
        yield selection.say("und weitere Zellen", "and further cells")
    if governing := [text(words) for words in _governing_members(selection, formula)]:
        yield f"{selection.say('maßgebend', 'governing')}: {'; '.join(dict.fromkeys(governing))}"
    if formula and _counts(step):
        counted = ", ".join(map(notation.formula, formula.filters))
        yield f"{selection.say('gezählt', 'counted')}: {counted}"
    is_field = formula and formula.symbol and not formula.rule
    if formula and formula.key and (is_field or _is_picked_up(selection, step)):
        origin = notation.link(formula.key, selection.title(formula.key))
        yield f"{selection.say('aus', 'from')}: {origin}"
    if step.origin == "procedure":
        yield computed_from(selection, step)
    elif step.origin in ORIGINS:
        yield ORIGINS[step.origin](lang) + (f": {text(step.note(lang))}" if step.note else "")
    elif _repeats_input(selection, step):
        yield ORIGINS["input"](lang)
    if step.note and step.origin not in ORIGINS:
        yield prose(step.note(lang))
    if selection.run[step.key].__class__ is Gap and not step.note and not step.lookups:
        reasons = selection.outcome.reasons(step.key)
        yield from (prose(reason(lang)) for reason in reasons if reason != NOT_APPLICABLE)


def computed_from(selection: Selection, step: Step) -> str:
    """A procedure's inputs. A list that only gathers them is seen through."""
    lists = [key for key in step.parts if _gathers_rows(selection, key)]
    used = map(selection.rule, [*step.parts, *(k for key in lists for k in selection.parts(key))])
    names = dict.fromkeys(selection.notation.name(r) for r in used if r.type.kind == "number")
    sources = selection.say(" aus ", " from ") + ", ".join(names) if names else ""
    return selection.say("Numerisch berechnet", "Computed numerically") + sources


def margin(selection: Selection, step: Step) -> str:
    """The clause and equation, then the source and the readings that the step rests on."""
    if step.origin == "given":
        return selection.clause(step.key)
    branch, rule = selection.outcome.branch(step.key), step.rule
    cited = selection.cited(short_clause(selection.edition, step.citations, selection.lang))
    source = selection.sources.get(branch.source if branch and branch.source else rule.source)
    names = dict.fromkeys((*rule.readings, *(branch.readings if branch else ())))
    register = selection.edition.readings
    readings = ", ".join(n for n in names if not selection.is_brief or register[n].doubtful)
    notes = (
        f"{selection.say('Gl.', 'eq.')}\u00a0({step.eq})" if step.eq else "",
        f"[{source}]" if source and f"[{source}]" not in cited else "",
    )
    reading = f"{selection.say('Lesart', 'reading')} {readings}" if readings else ""
    cited = cited.replace(" (", "\u00a0(").replace("Tab. ", "Tab.\u00a0")
    parts = [" ".join(filter(None, (cited, *notes))), reading]
    fits = all(parts) and len("".join(parts)) < _MARGIN_WIDTH
    return lines(map(prose, [", ".join(parts)] if fits else parts))


def _gathers_rows(selection: Selection, key: Key) -> bool:
    element = selection.rule(key).type.element
    return element is not None and element.kind == "row"
