"""The verdict, the routes and the checklist for the page."""

from collections.abc import Collection
from itertools import groupby
from typing import Any

from nachweis.audit.cause import cause_of
from nachweis.audit.checklist import by_section, is_withheld, lacking, requirement
from nachweis.documents.markup import text
from nachweis.documents.selection import FEW
from nachweis.evaluation.run import FAIL, NOT_APPLICABLE_VERDICT, OPEN_VERDICT
from nachweis.formulas.names import VERDICTS
from nachweis.language.tree import Key
from nachweis.web.declarations import cited, rich
from nachweis.web.live_selection import LiveSelection
from nachweis.web.member_colours import MemberResults

_MOST_HEADLINES = 12
_MOST_ROWS = 500


def summary_of(selection: LiveSelection) -> dict[str, Any]:
    outcome, lang = selection.outcome, selection.lang
    worst = outcome.governing
    if worst and outcome.verdict != FAIL and outcome.utilisation(worst) is None:
        worst = None
    cause = cause_of(outcome, worst, selection.notation) if worst else None
    leading = [key for name in selection.edition.headline for key in selection.instances(name)]
    headline = [
        {
            "title": rich(selection.heading(key)),
            "value": rich(selection.value(key)),
        }
        for key in leading
        if selection.has_result(key)
    ]
    return {
        "verdict": outcome.verdict,
        "word": VERDICTS[outcome.verdict](lang),
        "route": outcome.route,
        "shown": selection.route,
        "routes": [
            {"title": selection.rule((name,)).title(lang), **selection.badge((name,))}
            for name in outcome.routes
        ],
        "governing": worst and {"title": rich(selection.heading(worst)), **selection.badge(worst)},
        "cause": cause and rich(f"{cause.words} [{text(cause.clause)}]"),
        "headline": headline[:_MOST_HEADLINES],
        "notes": [note(lang) for note in selection.edition.notes_for(selection.route)],
    }


def _is_pending(selection: LiveSelection, key: Key) -> bool:
    binds = selection.rule(key).role == "requirement"
    return binds and selection.outcome.verdict_of(key) in (FAIL, OPEN_VERDICT)


def checklist_of(
    selection: LiveSelection, only_pending: bool, expanded: Collection[str]
) -> dict[str, Any]:
    outcome = selection.outcome
    applying = [k for k in selection.listed if outcome.verdict_of(k) != NOT_APPLICABLE_VERDICT]
    pending = [key for key in applying if _is_pending(selection, key)]
    sections = [
        {
            "title": section.title(selection.lang),
            "checks": [
                _check(selection, list(keys), name in expanded)
                for name, keys in groupby(members, key=lambda key: key[0])
            ],
        }
        for section, members in by_section(outcome, pending if only_pending else applying)
    ]
    return {"sections": sections, "count": len(applying), "pending": len(pending)}


def _check(selection: LiveSelection, keys: list[Key], is_expanded: bool) -> dict[str, Any]:
    """Of many instances the failures show, or else the worst, until the user asks for all."""
    outcome, shown = selection.outcome, keys[:_MOST_ROWS]
    if len(keys) > FEW and not is_expanded:
        failed = [key for key in keys if outcome.verdict_of(key) == FAIL]
        worst = {*sorted(failed, key=selection.run.severity)[-FEW:], selection.worst(keys)}
        worst.update([key for key in keys if outcome.verdict_of(key) == OPEN_VERDICT][:1])
        shown = [key for key in keys if key in worst]
    return {
        "rule": keys[0][0],
        "title": rich(selection.title(keys[0])),
        "clause": selection.clause(keys[0]),
        "cited": cited(selection.edition, outcome.citations(keys[0])),
        "count": len(keys),
        "rows": [
            {
                "about": rich(selection.subject(key)),
                "text": _words(selection, key),
                **selection.badge(key),
            }
            for key in shown
        ],
    }


def _words(selection: LiveSelection, key: Key) -> list[Any]:
    """An open check names what it lacks by title, for the page's user knows no addresses."""
    outcome = selection.outcome
    if is_withheld(outcome, key) or not (needs := lacking(outcome.needs(key))):
        return rich(requirement(outcome, key, selection.notation))
    titles = list(dict.fromkeys(selection.title(need.key) for need in needs))
    listed = "; ".join(titles[:3]) + ("; …" if titles[3:] else "")
    is_judgement = all(need.rule.is_attestation for need in needs)
    lead = ("Zu bestätigen", "To attest") if is_judgement else ("Es fehlt", "Needs")
    return rich(f"{selection.say(*lead)}: {listed}")


def row_results(members: MemberResults, storey: str) -> dict[str, dict[int, Any]]:
    """A badge for each row of a table that is checked. Walls are as in the plan beside them."""
    selection, found = members.selection, dict[str, dict[int, Any]]()
    worst = {m: key for m, key in members.worst().items() if m[0] != "wall"}
    worst |= {m: key for m, key in members.worst(storey).items() if m[0] == "wall"}
    by_row: dict[tuple[str, int], Key] = {}
    for (index, member), key in worst.items():
        name = selection.edition.collections[index].name
        # A wall has the result of its worst pier.
        written = selection.outcome.case.written_key((f"{name}.name", member))[1:]
        if (row := selection.rows(name).get(written)) is not None:
            by_row[name, row] = max(by_row.get((name, row), key), key, key=selection.run.severity)
    for (name, row), key in by_row.items():
        found.setdefault(name, {})[row] = members.badge(key)
    return found
