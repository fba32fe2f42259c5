"""What the page asks of this building: the fields of its forms, and the next questions."""

from collections.abc import Mapping
from typing import Any

from nachweis.audit.checklist import Question, is_withheld, questions
from nachweis.audit.scope.relevance import form_inputs
from nachweis.basics.problems import Fault
from nachweis.case.values import reader_for
from nachweis.case.writer import scalar_text
from nachweis.evaluation.outcome import Need
from nachweis.evaluation.run import FAIL, OPEN_VERDICT, PASS
from nachweis.knowledge.model import Rule
from nachweis.language.gaps import NOT_APPLICABLE, UNDEFINED
from nachweis.templates.form import choices_of
from nachweis.web.declarations import field_of, rich
from nachweis.web.live_selection import LiveSelection

# While the type of structure is unknown, every type's parts could matter; those are too many.
_SHORT_OUTLINE = 10


def needs_by_route(selection: LiveSelection) -> dict[str, list[Need]]:
    """Simplest route first. A failed route on show is asked for what else it leaves open."""
    outcome, found = selection.outcome, {}
    # While only an objection holds a route open, the other routes' questions would distract.
    has_route = outcome.verdict == PASS or is_withheld(outcome, (selection.route,))
    for route, verdict in outcome.routes.items():
        is_wanted = route == selection.route or not (selection.is_chosen or has_route)
        if verdict == OPEN_VERDICT and is_wanted:
            needs = outcome.needs((route,))
            found[route] = _without_consequences(needs) or needs
        elif verdict == FAIL and route == selection.route:
            members = outcome.members((route,))
            required = (k for k in members if selection.rule(k).role == "requirement")
            found[route] = _without_consequences(outcome.needs(*required))
    return found


def _without_consequences(needs: list[Need]) -> list[Need]:
    """A value that is undefined or does not apply mostly follows from a failure or another gap."""
    return [need for need in needs if need.reason not in (UNDEFINED, NOT_APPLICABLE)]


def next_questions(
    selection: LiveSelection, needs: Mapping[str, list[Need]]
) -> list[dict[str, Any]]:
    """Each question once, under the simplest route that asks it."""
    asked: set[str] = set()
    groups = []
    for route, listed in needs.items():
        own = [question for question in questions(listed) if question.rule.name not in asked]
        asked.update(question.rule.name for question in own)
        if own:
            title = selection.edition.rules[route].title(selection.lang)
            described = [question_of(selection, question) for question in own]
            groups.append({"route": route, "title": title, "questions": described})
    return groups


def question_of(selection: LiveSelection, question: Question) -> dict[str, Any]:
    """It is answered in place at `path`, in the table `part`, or by giving the value at `link`."""
    rule, keys, lang = question.rule, question.keys, selection.lang
    described: dict[str, Any] = {
        "field": field_of(selection.edition, rule, lang),
        "about": rich(selection.subjects(keys)) if keys[0][1:] else [],
        "reason": question.reason(lang) if question.reason else "",
    }
    if rule.kind == "value":
        return described | {"link": selection.link(keys[0])}
    path = selection.path(keys[0]) if rule.kind == "input" else None
    if path and len(keys) == 1:
        return described | {"path": path}
    return described | {"part": rule.name.partition(".")[0], "first": path}


def asked_cells(selection: LiveSelection, needs: Mapping[str, list[Need]]) -> dict[str, Any]:
    """The paths of the entries that are lacking, and the rows that they would stand in."""
    paths: list[Any] = []
    rows: dict[str, list[dict[str, str]]] = {}
    for key in dict.fromkeys(need.key for listed in needs.values() for need in listed):
        rule, owner = selection.rule(key), key[0].partition(".")[0]
        if rule.kind == "collection":
            paths.append([owner])
        elif rule.kind == "input" and (path := selection.path(key)):
            paths.append(path)
        elif rule.kind == "input" and (members := selection.edition.rules[owner].members):
            row = dict(zip(members.key, key[1:], strict=True))
            if row not in rows.setdefault(owner, []):
                rows[owner].append(row)
    return {"paths": paths, "rows": rows}


def needed_fields(selection: LiveSelection, needs: Mapping[str, list[Need]]) -> dict[str, Any]:
    """The parts and the fields to show beside what is stated.

    The trace reads no further than the first gap. So until there is a verdict, a form also shows
    what its type of structure will need, and its fields do not come one by one.
    """
    edition, outcome = selection.edition, selection.outcome
    if outcome.routes[selection.route] == PASS or is_withheld(outcome, (selection.route,)):
        return {"parts": [], "fields": []}
    offered = form_inputs(edition, outcome.case.values)
    required = {name for name, is_optional in offered.items() if not is_optional}
    is_done = outcome.verdict == outcome.routes[selection.route] == FAIL
    read = {key[0] for key in selection.run}
    asked = {need.key[0] for listed in needs.values() for need in listed}

    def is_shown(rule: Rule) -> bool:
        if rule.name in asked or rule.is_attestation:
            return rule.name in asked or rule.name in read
        return rule.name in required and (rule.name in read or not is_done)

    shown, outline = set(), []
    for name, fields in edition.fields.items():
        members = edition.rules[name].members
        own = {
            r.name for f, r in fields.items() if is_shown(r) and not (members and f in members.key)
        }
        shown |= own
        if own and not (members and members.optional):
            outline.append(name)
    reached = {name.partition(".")[0] for name in asked | (shown & read)}
    parts = (reached & edition.fields.keys()) | set(
        outline if len(outline) <= _SHORT_OUTLINE else ()
    )
    return {"parts": sorted(parts), "fields": sorted(shown)}


def spellings(selection: LiveSelection) -> dict[str, dict[str, str]]:
    """For each choice that the case spells in a way of its own, such as `KS`, what it means."""
    found: dict[str, dict[str, str]] = {}
    for owner, fields in selection.edition.fields.items():
        raw = selection.reading.data.get(owner)
        rows = [
            row for row in (raw if isinstance(raw, list) else [raw]) if isinstance(row, Mapping)
        ]
        for field, rule in fields.items() if rows else ():
            choices = choices_of(rule)
            cells = (row.get(field) for row in rows if choices)
            words = (c.get("holds") if isinstance(c, Mapping) else c for c in cells)
            for word in {w for w in words if isinstance(w, str) and w not in choices}:
                try:
                    meant = reader_for(rule)(word, "")
                except Fault:
                    continue
                found.setdefault(rule.name, {})[word] = (
                    scalar_text(meant) if isinstance(meant, bool) else meant
                )
    return found
