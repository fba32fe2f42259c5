"""The checks that do not apply, at the end of their chapter."""

from collections.abc import Iterator

from nachweis.documents.blocks import Block, Column, Facts, Heading, Row, Table
from nachweis.documents.chapters.checklist import clause_cell, requirement_text
from nachweis.documents.markup import aside, lines, plain, prose
from nachweis.documents.selection import Selection
from nachweis.evaluation.run import NOT_APPLICABLE_VERDICT
from nachweis.formulas.derivation import step_of
from nachweis.formulas.notation import PRESENCE, deciding_terms
from nachweis.formulas.terms import Term
from nachweis.language.tree import COMPARISONS, Key

_MOST_TITLES = 3


def not_applicable_section(selection: Selection) -> Iterator[Block]:
    """What a number or a judgement waives gets its reason. What the building lacks is named."""
    keys = list(_lapsed(selection))
    if not keys:
        return
    waived, unlisted, foreign = list[Key](), dict[str, None](), dict[str, list[Key]]()
    for key in keys:
        applies = step_of(selection.outcome, selection.governing(key)).applies
        if applies is None or applies.value is not False:
            used = (k for k in selection.run.uses.get(key, ()) if selection.rule(k).members)
            if empty := [k for k in used if selection.run[k] == ()]:
                # A list without a clause, such as the open points, is no part of a building.
                unlisted |= dict.fromkeys(
                    map(selection.title, empty if selection.clause(key) else ())
                )
                continue
        cause = next((t for t in _conjuncts(applies) if t.value is False), None)
        if cause and any(_is_waiver(selection, fact) for fact in deciding_terms(cause)):
            waived.append(key)
        else:
            foreign.setdefault(selection.rule(key).section.id, []).append(key)
    named = dict.fromkeys(_named_briefly(selection, own) for own in foreign.values())
    named = {} if selection.is_brief else named
    rows = [
        (selection.say("Nicht aufgeführt", "Not listed"), "; ".join(unlisted)),
        (selection.say("Nicht einschlägig", "Not relevant"), "; ".join(named)),
    ]
    facts = [(label, aside(words)) for label, words in rows if words]
    if waived or facts:
        yield Heading(selection.say("Was hier entfällt", "What does not apply here"), 2)
    if waived:
        yield _waiver_table(selection, waived)
    if facts:
        yield Facts(facts)


def _lapsed(selection: Selection) -> Iterator[Key]:
    """The first instance of each check that applies nowhere."""
    verdict_of = selection.outcome.verdict_of
    seen = {key[0] for key in selection.checks if verdict_of(key) != NOT_APPLICABLE_VERDICT}
    for key in selection.checks:
        if key[0] not in seen:
            seen.add(key[0])
            yield key


def _conjuncts(term: Term | None) -> tuple[Term, ...]:
    return () if term is None else term.args if term.op == "and" else (term,)


def _is_waiver(selection: Selection, fact: Term) -> bool:
    if fact.op in COMPARISONS:
        return isinstance(fact.args[0].value, float) and fact.args[0].op not in (
            "count",
            "position",
        )
    if fact.op == "symbol" and fact.key:
        return selection.rule(fact.key).is_verdict or selection.rule(fact.key).is_attestation
    if fact.op in PRESENCE:
        return not selection.is_brief
    return any(_is_waiver(selection, part) for part in fact.args)


def _named_briefly(selection: Selection, keys: list[Key]) -> str:
    clauses = list(dict.fromkeys(filter(None, map(selection.clause, keys))))
    cited = f" ({clauses[0]}{' …' if clauses[1:] else ''})" if clauses else ""
    return ", ".join(dict.fromkeys(map(selection.title, keys))) + cited


def _waiver_table(selection: Selection, keys: list[Key]) -> Table:
    """Checks of one section that do not apply for one reason share a row."""
    alike: dict[tuple[str, str], list[tuple[Key, str]]] = {}
    for key in keys:
        reason = requirement_text(selection, key)
        about = (
            selection.subject(key)
            if any(character.isdigit() for character in plain(reason))
            else ""
        )
        reason = f"{about}: {reason}" if about else reason
        alike.setdefault((selection.rule(key).section.id, plain(reason)), []).append((key, reason))
    rows: list[Row] = []
    for group in alike.values():
        key, reason = group[0]
        titles = "; ".join(selection.title(key) for key, _ in group)
        if len(group) > _MOST_TITLES:
            section = prose(selection.rule(key).section.title(selection.lang))
            titles = f"{section} ({len(group)} {selection.say('Nachweise', 'checks')})"
        clauses = list(dict.fromkeys(clause_cell(selection, key) for key, _ in group))
        rows.append([lines(clauses) if len(clauses) <= 2 else f"{clauses[0]} …", titles, reason])
    say = selection.say
    columns = [
        Column(say("Abschnitt", "Clause"), share=18),
        Column(say("Anforderung", "Requirement"), share=50),
        Column(say("Grund", "Reason"), share=50),
    ]
    return Table(columns, rows)
