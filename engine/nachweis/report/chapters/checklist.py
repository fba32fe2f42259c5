"""The checklist: clause, requirement with this building's numbers, verdict."""

from collections.abc import Iterator
from itertools import groupby

from nachweis.audit.checklist import by_section, questions, requirement
from nachweis.audit.derivation import step_of
from nachweis.audit.names import VERDICTS
from nachweis.evaluation.run import FAIL, NOT_APPLICABLE_VERDICT, OPEN_VERDICT, PASS
from nachweis.language.tree import Key
from nachweis.report.markup import aside, lines, plain, prose, reference, width
from nachweis.report.model import Band, Block, Column, Heading, Paragraph, Row, Table
from nachweis.report.scope import Listing, Scope
from nachweis.report.tabulate import utilisation_cell
from nachweis.report.working import shorten

_ONE_LINE = 82
_MOST_NEEDS = 3
_SHORT_CLAUSE = 16


def need_title(scope: Scope, key: Key) -> str:
    """An attestation's title is a statement, which must not read as if it had been made."""
    if not scope.rule(key).is_attestation:
        return scope.title(key)
    return scope.say(f"Bestätigung „{scope.title(key)}“", f"Attestation “{scope.title(key)}”")


def requirement_text(scope: Scope, key: Key) -> str:
    """As in the terminal, but an open check names what it needs in words."""
    outcome = scope.outcome
    if outcome.verdict_of(key) == OPEN_VERDICT:
        asked = (need_title(scope, q.keys[0]) for q in questions(outcome.needs(key)))
        titles = list(dict.fromkeys(asked))
        listed = "; ".join(titles[:_MOST_NEEDS]) + ("; …" if titles[_MOST_NEEDS:] else "")
        reasons = [prose(reason(scope.lang)) for reason in outcome.reasons(key)]
        lead = scope.say("Es fehlt", "Missing")
        return " ".join([*reasons, *([f"{lead}: {listed}"] if listed else [])])
    step = step_of(outcome, scope.governing(key))
    for term in filter(None, (step.applies, step.formula, *step.conditions)):
        shorten(term)
    return requirement(outcome, key, scope.notation, step)


def checklist_chapter(scope: Scope) -> Iterator[Block]:
    say = scope.say
    yield Heading(say("Prüfliste", "Checklist"), name="checklist")
    idle: dict[Key, None] = {}
    causes: list[Row | Band] = []
    for listing in scope.listings:
        applying = [
            k for k in listing.checks if scope.outcome.verdict_of(k) != NOT_APPLICABLE_VERDICT
        ]
        names = {key[0] for key in applying}
        idle |= dict.fromkeys(key for key in listing.checks if key[0] not in names)
        if not listing.is_whole:
            causes += [Band(scope.title((listing.route,))), *_rows(scope, applying)]
        elif applying or listing.route:
            yield from _listing(scope, listing._replace(checks=applying))
    if causes:
        yield Heading(say("Woran andere Nachweiswege scheitern", "Why other routes fail"), 2)
        yield Table(checklist_columns(scope), causes)
    if idle:
        yield Heading(say("Was hier entfällt", "What does not apply here"), 2)
        yield _idle_table(scope, list(idle))


def _listing(scope: Scope, listing: Listing) -> Iterator[Block]:
    say, route = scope.say, (listing.route,)
    title = (
        scope.title(route)
        if listing.route
        else say("Weitere Prüfungen und Hinweise", "Further checks and advice")
    )
    yield Heading(title, 2)
    if listing.route and listing.route != scope.outcome.route:
        yield Paragraph(
            say(
                "Auch dieser Weg ist erfüllt. Was schon oben steht, wird nicht wiederholt.",
                "This route passes too. What stands above is not repeated.",
            )
        )
    rows: list[Row | Band] = []
    for section, keys in by_section(scope.outcome, listing.checks):
        rows += [Band(prose(section.title(scope.lang))), *_rows(scope, keys)]
    if rows:
        yield Table(checklist_columns(scope), rows)


def checklist_columns(scope: Scope) -> list[Column]:
    say = scope.say
    return [
        Column(say("Abschnitt", "Clause"), share=18),
        Column(say("Anforderung", "Requirement"), share=74),
        Column(say("Ausn.", "Util."), numeric=True, share=7),
        Column(say("Ergebnis", "Result"), share=18),
    ]


def _clause(scope: Scope, key: Key) -> str:
    """One of another document is long, and so in small print."""
    clause = scope.clause(key)
    if len(clause) > _SHORT_CLAUSE:
        return aside(clause.replace(" (", "\u00a0("))
    return clause.replace(" ", "\u00a0") or "–"


def _rows(scope: Scope, keys: list[Key]) -> Iterator[Row]:
    for _, alike in groupby(keys, key=lambda key: key[0]):
        instances = list(alike)
        first = instances[0]
        if scope.is_many(first):
            yield from _summary(scope, instances)
        elif len(instances) == 1:
            yield _row(scope, first, _clause(scope, first), scope.heading(first))
        else:
            yield [_clause(scope, first), scope.title(first), "", ""]
            for key in instances:
                clause = _clause(scope, key) if _clause(scope, key) != _clause(scope, first) else ""
                yield _row(scope, key, clause, scope.subject(key), in_line=True)


def _row(scope: Scope, key: Key, clause: str, lead: str, in_line: bool = False) -> Row:
    words = requirement_text(scope, key)
    fits = in_line or width(lead) + width(words) < _ONE_LINE
    joined = ": ".join(filter(None, (lead, words))) if fits else lines((lead, words))
    return [clause, joined, utilisation_cell(scope, key), scope.verdict(key)]


def _summary(scope: Scope, keys: list[Key]) -> Iterator[Row]:
    """Of many instances the count, the worst, and those that are open."""
    by_verdict = {
        v: [k for k in keys if scope.outcome.verdict_of(k) == v] for v in (FAIL, OPEN_VERDICT, PASS)
    }
    words = VERDICTS if scope.rule(keys[0]).role == "requirement" else {}
    counts = ", ".join(
        f"{len(k)} × {words[v](scope.lang)}" for v, k in by_verdict.items() if k and words
    )
    decided = by_verdict[FAIL] + by_verdict[PASS]
    where = reference(f"table-{keys[0][0]}") if decided else ""
    remark = aside("(" + "; ".join(filter(None, (counts, where))) + ")") if counts or where else ""
    yield [_clause(scope, keys[0]), f"{scope.title(keys[0])} {remark}", "", ""]
    if decided:
        worst = scope.worst(decided)
        lead = (
            scope.say("maßgebend", "governing")
            if scope.utilisation(worst)
            else scope.say("etwa", "for instance")
        )
        yield _row(scope, worst, "", f"{lead} {scope.subject(worst)}", in_line=True)
    if undecided := by_verdict[OPEN_VERDICT]:
        yield _row(scope, undecided[0], "", scope.subjects(undecided), in_line=True)


def _idle_table(scope: Scope, keys: list[Key]) -> Table:
    """Checks of one section that lapse for one reason share a row."""
    first = {key[0]: key for key in reversed(keys)}
    alike: dict[tuple[str, str], list[tuple[Key, str]]] = {}
    for key in (key for key in keys if first[key[0]] == key):
        reason = requirement_text(scope, key)
        about = (
            scope.subject(key) if any(character.isdigit() for character in plain(reason)) else ""
        )
        reason = f"{about}: {reason}" if about else reason
        alike.setdefault((scope.rule(key).section.id, plain(reason)), []).append((key, reason))
    rows: list[Row] = []
    for group in alike.values():
        key, reason = group[0]
        titles = "; ".join(scope.title(key) for key, _ in group)
        if len(group) > _MOST_NEEDS:
            section = prose(scope.rule(key).section.title(scope.lang))
            titles = f"{section} ({len(group)} {scope.say('Nachweise', 'checks')})"
        clauses = list(dict.fromkeys(_clause(scope, key) for key, _ in group))
        rows.append([lines(clauses) if len(clauses) <= 2 else f"{clauses[0]} …", titles, reason])
    say = scope.say
    columns = [
        Column(say("Abschnitt", "Clause"), share=18),
        Column(say("Anforderung", "Requirement"), share=50),
        Column(say("Grund", "Reason"), share=50),
    ]
    return Table(columns, rows)
