"""All that the page shows of a case after an edit, from one evaluation."""

from dataclasses import asdict
from typing import Any, Literal

from pydantic import BaseModel

from nachweis.audit.checklist import lacking
from nachweis.audit.compare.comparison import compare
from nachweis.audit.objections import other_warnings
from nachweis.basics.problems import Problem
from nachweis.basics.progress import listening
from nachweis.basics.text import Text
from nachweis.case.entries import path_of, read_entries
from nachweis.formulas.names import heading
from nachweis.knowledge.editions import Library
from nachweis.mechanics.procedure import NoResult
from nachweis.web import questions as asking
from nachweis.web import results
from nachweis.web.attestations import attestations_of
from nachweis.web.claims import evidence_of, objections_of
from nachweis.web.derivation import derivation_of
from nachweis.web.licensed import lacking_tables
from nachweis.web.live_selection import LiveSelection
from nachweis.web.member_colours import MemberResults
from nachweis.web.plan import plan_of, storey_on_show
from nachweis.web.plan_facades import bare_drawing, facade_plan, has_facades

_MOST_PROBLEMS = 200
_WITHOUT_RESULTS = ["standard", "problems", "warnings", "needed", "asked"]
_WITHOUT_RESULTS += ["lacking", "method", "spellings"]


class ViewOptions(BaseModel):
    """What the user has chosen to see. `link` is a derivation, under `link_standard` if given."""

    lang: Literal["de", "en"] = "de"
    route: str = ""
    storey: str = ""
    attestations: bool = False
    only_pending: bool = False
    expanded: list[str] = []
    link: str = ""
    link_standard: str = ""
    compare: bool = False
    solid: bool = False


def view_of(
    data: dict[str, Any], mark: str, library: Library, showing: ViewOptions
) -> dict[str, Any]:
    """A case with a bad entry gets its forms and its plan, and no result of any kind."""
    lang = showing.lang
    selection = LiveSelection(read_entries(data, mark, library), lang, showing.route)
    needs, storey = asking.needs_by_route(selection), storey_on_show(selection, showing.storey)
    method = selection.run.get(("method",))
    members = MemberResults(selection)
    view = {
        "standard": selection.edition.id,
        "problems": _placed(selection.reading.problems, lang),
        "warnings": _placed(selection.outcome.case.warnings, lang),
        "needed": asking.needed_fields(selection, needs),
        "asked": asking.asked_cells(selection, needs),
        "questions": asking.next_questions(selection, {r: lacking(n) for r, n in needs.items()}),
        "objections": objections_of(selection),
        "evidence": evidence_of(selection),
        "lacking": lacking_tables(selection, needs),
        "method": method if isinstance(method, str) else "",
        "spellings": asking.spellings(selection),
        "plan": plan_of(members, storey, showing.solid, not selection.reading.problems),
    }
    if has_facades(selection, data):
        drawing = bare_drawing(data, mark, library) if selection.reading.problems else selection
        view["plan"] = facade_plan(members, drawing, showing.storey)
    if selection.reading.problems:
        return view
    if showing.attestations:
        view["attestations"] = attestations_of(selection, needs, data, mark, library)
    scopes = {selection.edition.id: selection}
    if showing.compare and (partner := selection.edition.compare_with):
        other = LiveSelection(read_entries(data, mark, library, partner), lang)
        view["comparison"] = _comparison(selection, other)
        scopes |= {} if other.reading.problems else {partner: other}
    derived = scopes.get(showing.link_standard or selection.edition.id)
    return view | {
        "summary": results.summary_of(selection),
        "checklist": results.checklist_of(selection, showing.only_pending, showing.expanded),
        "rows": results.row_results(members, storey),
        "implausible": _implausible(selection),
        "derivation": derivation_of(derived, showing.link) if derived and showing.link else None,
        "unusedGiven": [g.address for g in selection.outcome.unused_given]
        if "given" in data
        else [],
    }


def quick_view_of(
    data: dict[str, Any], mark: str, library: Library, showing: ViewOptions
) -> dict[str, Any]:
    """What announces its progress is a long run. Its case `isWaiting`, with the bare plan."""
    skipped: list[Text] = []

    def skip(step: Text) -> None:
        skipped.append(step)
        raise NoResult(step.de, step.en)

    with listening(skip):
        view = view_of(data, mark, library, showing)
        if not skipped:
            return view
        selection = LiveSelection(read_entries(data, mark, library), showing.lang)
        storey = storey_on_show(selection, showing.storey)
        plan = plan_of(MemberResults(selection), storey, showing.solid, is_sound=False)
    kept = {name: view[name] for name in _WITHOUT_RESULTS}
    return kept | {
        "isWaiting": True,
        "plan": plan,
        "questions": [],
        "objections": [],
        "evidence": {},
    }


def _placed(problems: list[Problem], lang: str) -> list[dict[str, Any]]:
    return [{"path": path_of(p), "message": p.message(lang)} for p in problems[:_MOST_PROBLEMS]]


def _implausible(selection: LiveSelection) -> list[dict[str, str]]:
    outcome, lang = selection.outcome, selection.lang
    found = []
    for key in other_warnings(outcome)[1]:
        about = selection.rule(key).help
        words = heading(outcome, key, lang) + (f": {about(lang)}" if about else "")
        found.append({"link": selection.link(key), "message": words})
    return found


def _comparison(selection: LiveSelection, other: LiveSelection) -> dict[str, Any]:
    """With the other edition's questions, for it often lacks an input of its own."""
    own = {"title": other.edition.title(other.lang)}
    if other.reading.problems:
        return own | {"problems": _placed(other.reading.problems, other.lang)}
    groups = asking.next_questions(other, asking.needs_by_route(other))
    asked = [q for group in groups for q in group["questions"] if "path" in q]
    foreign = [q for q in asked if q["field"]["rule"] not in selection.edition.rules]
    compared = asdict(compare(selection.outcome, other.outcome, selection.lang, brief=True))
    return {**compared, **own, "problems": [], "questions": foreign}
