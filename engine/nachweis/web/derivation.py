"""One step of a derivation for the page: its working, its clause, and what it read."""

from typing import Any

from nachweis.audit.checklist import questions
from nachweis.documents.blocks import Equation, Line, Summands
from nachweis.documents.markup import prose
from nachweis.documents.typesetting.working import working_lines
from nachweis.evaluation.run import OPEN_VERDICT
from nachweis.formulas.derivation import step_of
from nachweis.knowledge.model import Citation
from nachweis.language.tree import Key
from nachweis.web.declarations import cited, field_of, rich
from nachweis.web.live_selection import LiveSelection
from nachweis.web.questions import question_of

_MOST_PARTS = 200
_MOST_QUESTIONS = 6


def derivation_of(selection: LiveSelection, link: str) -> dict[str, Any] | None:
    if (asked := selection.key_at(link)) is None:
        return None
    outcome, lang = selection.outcome, selection.lang
    key = selection.governing(asked)
    step, rule = step_of(outcome, key), selection.rule(key)
    branch, basis = outcome.branch(key), outcome.basis([key])
    source = branch.source if branch and branch.source else rule.source
    readings = dict.fromkeys((*rule.readings, *(branch.readings if branch else ())))
    parts = [part for part in step.parts if selection.rule(part).kind != "collection"]
    # What the formula read comes before what only decided that it applies.
    worked = set(outcome.uses(key))
    parts.sort(key=lambda part: part not in worked and not selection.rule(part).is_function)
    if rule.kind == "group":
        parts.sort(
            key=lambda k: selection.run.severity(k) if selection.rule(k).is_verdict else (0, 0.0)
        )
        parts.reverse()
    is_open = rule.kind != "input" and outcome.verdict_or_none(key) == OPEN_VERDICT
    needs = questions(outcome.needs(key)) if is_open else []
    return {
        "title": rich(selection.heading(key)),
        "address": "" if rule.is_function else outcome.address(key),
        "clauses": _clauses(step.citations),
        "cited": [cited(selection.edition, [one]) for one in step.citations if one.clause],
        "equation": step.eq,
        "lines": [_line(line) for line in working_lines(selection, step, everything=True)],
        "help": rich(prose(rule.help(lang))) if rule.help and rule.kind != "input" else [],
        "source": "" if source.kind in ("standard", "mechanics") else source.name(lang),
        "readings": [[name, selection.edition.readings[name].text(lang)] for name in readings],
        "parts": [_part(selection, part) for part in parts[:_MOST_PARTS]],
        "restsOn": [
            _part(selection, k)
            for k in (*basis.given, *basis.attestations)
            if k not in (key, *parts)
        ],
        "questions": [
            question_of(selection, q) for q in needs[:_MOST_QUESTIONS] if q.keys != [key]
        ],
        "entries": _entries(selection, key, parts),
        "isLacking": any(question.keys == [key] for question in needs),
        "giving": _giving(selection, asked) if rule.can_be_given else None,
    }


def _clauses(citations: tuple[Citation, ...]) -> list[str]:
    """A document is named once for the clauses that follow each other."""
    named = [citation for citation in citations if citation.clause]
    before = ["", *(citation.document for citation in named)]
    return [citation.within(document) for citation, document in zip(named, before, strict=False)]


def _line(line: Line) -> dict[str, Any]:
    if isinstance(line, Summands):
        terms = [[rich(name), rich(term)] for name, term in line.terms]
        return {"caption": rich(line.caption), "terms": terms}
    return {"sides": list(map(rich, line.parts if isinstance(line, Equation) else [line]))}


def _part(selection: LiveSelection, key: Key) -> dict[str, Any]:
    rule = selection.rule(key)
    has_symbol = not rule.is_verdict and selection.notation.has_symbol(rule)
    return {
        "link": selection.link(key),
        "title": rich(selection.heading(key)),
        "symbol": rich(selection.notation.name(rule)) if has_symbol else [],
        "value": rich(selection.value(key)),
    }


def _is_entered_here(selection: LiveSelection, part: Key, key: Key) -> bool:
    rule = selection.rule(part)
    return (
        rule.kind == "input" and (part == key or rule.is_attestation) and bool(selection.path(part))
    )


def _entries(selection: LiveSelection, key: Key, parts: list[Key]) -> list[dict[str, Any]]:
    paths = {k: selection.path(k) for k in (key, *parts) if _is_entered_here(selection, k, key)}
    return [
        {"field": field_of(selection.edition, selection.rule(k), selection.lang), "path": path}
        for k, path in (paths | selection.blanks(key)).items()
    ]


def _giving(selection: LiveSelection, key: Key) -> dict[str, Any]:
    given = selection.outcome.given.get(key)
    return {
        "field": field_of(selection.edition, selection.rule(key), selection.lang),
        "address": given.address if given else selection.outcome.address(key),
        "standard": selection.edition.id,
    }
