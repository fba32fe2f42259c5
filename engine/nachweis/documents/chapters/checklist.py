"""The checklist: clause, requirement with this building's numbers, verdict."""

from collections.abc import Iterator
from itertools import groupby

from nachweis.audit.checklist import (
    by_section,
    is_withheld,
    lacking,
    own_reasons,
    questions,
    requirement,
    titled,
)
from nachweis.documents.blocks import Band, Block, Column, Heading, Paragraph, Row, Table
from nachweis.documents.markup import aside, lines, plain, prose, reference, width
from nachweis.documents.selection import Selection
from nachweis.documents.typesetting.entries import subject_among_others
from nachweis.documents.typesetting.tables import member_cell, members_of, utilisation_cell
from nachweis.documents.typesetting.working import shorten
from nachweis.evaluation.run import FAIL, NOT_APPLICABLE_VERDICT, OPEN_VERDICT, PASS
from nachweis.formulas.derivation import Step, step_of
from nachweis.formulas.names import VERDICTS
from nachweis.knowledge.model import ATTEST
from nachweis.language.tree import Key

_ONE_LINE = 96
_MOST_NEEDS = 3
_SHORT_CLAUSE = 16


def need_title(selection: Selection, key: Key) -> str:
    """An attestation's title is a statement, which must not read as if it had been made."""
    if not selection.rule(key).is_attestation:
        return selection.title(key)
    return selection.say(
        f"Bestätigung „{selection.title(key)}“", f"Attestation “{selection.title(key)}”"
    )


def requirement_text(selection: Selection, key: Key) -> str:
    """As in the terminal, but an open check names what it needs in words."""
    outcome = selection.outcome
    if outcome.verdict_of(key) == OPEN_VERDICT and not is_withheld(outcome, key):
        needs = lacking(outcome.needs(key)) or outcome.needs(key)
        asked = (need_title(selection, q.keys[0]) for q in questions(needs))
        titles = list(dict.fromkeys(asked))
        listed = "; ".join(titles[:_MOST_NEEDS]) + ("; …" if titles[_MOST_NEEDS:] else "")
        reasons = [prose(reason(selection.lang)) for reason in own_reasons(outcome, key)]
        lead = selection.say("Es fehlt", "Missing")
        return " ".join([*reasons, *([f"{lead}: {listed}"] if listed else [])])
    return requirement(outcome, key, selection.notation, shortened_step(selection, key))


def shortened_step(selection: Selection, key: Key) -> Step:
    step = step_of(selection.outcome, selection.governing(key))
    for term in filter(None, (step.applies, step.formula, *step.conditions)):
        shorten(term)
    return step


def check_table(selection: Selection, keys: list[Key]) -> Iterator[Block]:
    """In the submission, requirements that are met by attestation alone share a line."""
    keys = [key for key in keys if not selection.is_brief or key not in selection.balances]
    attested = [key for key in keys if selection.is_brief and _is_attested(selection, key)]
    rows = list(_rows(selection, [key for key in keys if key not in attested]))
    if rows:
        yield Table(checklist_columns(selection), rows)
    if attested:
        named = (
            f"{selection.heading(key)} {aside(selection.clause(key))}".strip() for key in attested
        )
        words = f"{selection.say('Bestätigt', 'Attested')}: {'; '.join(named)}"
        flagged = max(attested, key=lambda key: len(selection.flags_of(key)))
        yield Paragraph(f"{words} → {selection.verdict(flagged)}")


def _is_attested(selection: Selection, key: Key) -> bool:
    if selection.rule(key).role != "requirement" or selection.outcome.verdict_of(key) != PASS:
        return False
    branch = selection.outcome.branch(key)
    return bool(branch and branch.then.op == "ref" and branch.then.name.startswith(ATTEST))


def other_routes(selection: Selection) -> Iterator[Block]:
    """Only the full report has them."""
    say, outcome = selection.say, selection.outcome
    for route, checks in selection.other_routes:
        applying = [key for key in checks if outcome.verdict_of(key) != NOT_APPLICABLE_VERDICT]
        yield Heading(f"{say('Anderer Weg', 'Another route')}: {selection.title((route,))}", 2)
        repeats = say(
            "Was schon oben steht, wird nicht wiederholt.", "What stands above is not repeated."
        )
        yield Paragraph(f"{say('Ergebnis', 'Result')}: {selection.verdict((route,))}. {repeats}")
        rows: list[Row | Band] = []
        for section, keys in by_section(outcome, applying):
            rows += [Band(prose(section.title(selection.lang))), *_rows(selection, keys)]
        if rows:
            yield Table(checklist_columns(selection), rows)


def checklist_columns(selection: Selection) -> list[Column]:
    say = selection.say
    return [
        Column(say("Abschnitt", "Clause"), share=18),
        Column(say("Anforderung", "Requirement"), share=74),
        Column(say("Ausn.", "Util."), numeric=True, share=7),
        Column(say("Ergebnis", "Result"), share=18),
    ]


def clause_cell(selection: Selection, key: Key) -> str:
    """One of another document is long, and so in small print."""
    clause = selection.clause(key)
    if len(clause) > _SHORT_CLAUSE:
        return aside(clause.replace(" (", "\u00a0("))
    return clause.replace(" ", "\u00a0") or "–"


def _rows(selection: Selection, keys: list[Key]) -> Iterator[Row]:
    for _, alike in groupby(keys, key=lambda key: key[0]):
        instances = list(alike)
        first = instances[0]
        if all(key in selection.balances for key in instances):
            # The table has the figures.
            worst = max(instances, key=selection.run.severity)
            words = f"{selection.title(first)} {aside('(' + reference('balance') + ')')}"
            yield [clause_cell(selection, first), words, "", selection.verdict(worst)]
        elif selection.is_many(first):
            yield from _summary(selection, instances)
        elif len(instances) == 1:
            yield _row(selection, first, clause_cell(selection, first), selection.heading(first))
        elif selection.is_brief and (one := _stands_for_all(selection, instances)):
            about = ", ".join(member_cell(selection, *pair) for pair in members_of(selection, one))
            others = selection.say("übrige ebenso", "the others likewise")
            lead = f"{selection.title(first)} ({about}; {others})"
            yield _row(selection, one, clause_cell(selection, one), lead)
        else:
            yield [clause_cell(selection, first), selection.title(first), "", ""]
            for key in instances:
                clause = (
                    clause_cell(selection, key)
                    if clause_cell(selection, key) != clause_cell(selection, first)
                    else ""
                )
                about = subject_among_others(selection, key)
                yield _row(selection, key, clause, about, in_line=True)


def _stands_for_all(selection: Selection, keys: list[Key]) -> Key | None:
    """Of a criterion that is met everywhere, or of equal lines, one instance is enough."""
    if any(selection.outcome.verdict_of(key) != PASS for key in keys):
        return None
    if selection.rule(keys[0]).role != "requirement":
        return selection.worst(keys)
    return keys[0] if len({plain(requirement_text(selection, key)) for key in keys}) == 1 else None


def _row(selection: Selection, key: Key, clause: str, lead: str, in_line: bool = False) -> Row:
    words = requirement_text(selection, key)
    fits = in_line or width(lead) + width(words) < _ONE_LINE
    joined = titled(lead, words) if fits else lines((lead, words))
    return [clause, joined, utilisation_cell(selection, key), selection.verdict(key)]


def _summary(selection: Selection, keys: list[Key]) -> Iterator[Row]:
    """Of many instances the count, the worst, and those that are open."""
    by_verdict = {
        v: [k for k in keys if selection.outcome.verdict_of(k) == v]
        for v in (FAIL, OPEN_VERDICT, PASS)
    }
    words = VERDICTS if selection.rule(keys[0]).role == "requirement" else {}
    counts = ", ".join(
        f"{len(k)} × {words[v](selection.lang)}" for v, k in by_verdict.items() if k and words
    )
    decided = by_verdict[FAIL] + by_verdict[PASS]
    is_tabled = decided and not selection.is_brief
    where = reference(f"table-{keys[0][0]}") if is_tabled else ""
    remark = aside("(" + "; ".join(filter(None, (counts, where))) + ")") if counts or where else ""
    yield [clause_cell(selection, keys[0]), f"{selection.title(keys[0])} {remark}", "", ""]
    if decided:
        worst = selection.worst(decided)
        lead = (
            selection.say("maßgebend", "governing")
            if selection.utilisation(worst)
            else selection.say("etwa", "for instance")
        )
        yield _row(selection, worst, "", f"{lead} {selection.subject(worst)}", in_line=True)
    if withheld := [k for k in by_verdict[OPEN_VERDICT] if is_withheld(selection.outcome, k)]:
        worst = max(withheld, key=selection.run.severity)
        lead = f"{selection.say('etwa', 'for instance')} {selection.subject(worst)}"
        yield _row(selection, worst, "", lead, in_line=True)
    if undecided := [k for k in by_verdict[OPEN_VERDICT] if not is_withheld(selection.outcome, k)]:
        yield _row(selection, undecided[0], "", selection.subjects(undecided), in_line=True)
