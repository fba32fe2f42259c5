"""Tables that are not included: which route lacks them, and the routes that store them."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, Literal

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool

from nachweis.audit.scope.facts import Facts
from nachweis.audit.scope.omissions import Omission, omissions
from nachweis.audit.scope.relevance import Relevance
from nachweis.basics.problems import problems_of
from nachweis.evaluation.outcome import Need
from nachweis.evaluation.run import OPEN_VERDICT
from nachweis.knowledge.model import Edition
from nachweis.licensed import store
from nachweis.licensed.layouts import layout_named, layouts
from nachweis.web.live_selection import LiveSelection
from nachweis.web.request_guard import refusal

_FORESEEN_FROM = ("site", "building", "analysis")


def _foreseen(selection: LiveSelection, route: str) -> list[Omission]:
    """From the site and the building alone, and kept while they stay, so drawing does not wait."""
    edition, outcome = selection.edition, selection.outcome
    stated = outcome.case.values.items()
    known = {key: value for key, value in stated if key[0].partition(".")[0] in _FORESEEN_FROM}
    known |= {key: one.value for key, one in outcome.given.items()}
    slot = ("omissions", route, selection.lang)
    kept: tuple[object, list[Omission]] | None = edition.derived.get(slot)
    if kept is None or kept[0] != known:
        found = omissions(Relevance(Facts(edition, known), route), selection.lang)
        edition.derived[slot] = kept = known, [one for one in found if one.certain]
    return kept[1]


@lru_cache(maxsize=16)
def _supplied(edition: Edition, route: str) -> dict[str, str]:
    """For each value or included table on the route, the licensed table that would serve it."""
    reads: dict[str, set[str]] = {}
    waiting = [route]
    while waiting:
        if (name := waiting.pop()) not in reads:
            reads[name] = set(edition.rules[name].references())
            waiting += reads[name]
    found: dict[str, str] = {}
    for name, layout in layouts().items():
        if layout.forms and layout.standard == edition.id:
            for value in reads.keys() & layout.supplies:
                tables = (one.partition(".")[0] for one in reads[value] if edition.rules[one].table)
                found |= dict.fromkeys((value, *tables), name)
    return found


def lacking_tables(
    selection: LiveSelection, needs: Mapping[str, list[Need]]
) -> dict[str, list[dict[str, str]]]:
    """By open route, the licensed tables that it asks for, or is sure to."""
    found = {}
    for route, verdict in selection.outcome.routes.items():
        if verdict != OPEN_VERDICT or not (supplied := _supplied(selection.edition, route)):
            continue
        reasons = {need.rule.name: "" for need in needs.get(route, ())}
        reasons |= {one.address: one.reason for one in _foreseen(selection, route)}
        lacking = {supplied[one]: reason for one, reason in reasons.items() if one in supplied}
        found[route] = [
            {"name": name, "title": layouts()[name].title.text()(selection.lang), "reason": reason}
            for name, reason in lacking.items()
        ]
    return found


def licensed_routes() -> APIRouter:
    router = APIRouter()

    @router.get("/page/licensed/{name}/status")
    def status(name: str, lang: Literal["de", "en"]) -> Any:
        title = layout_named(name).title.text()(lang)
        stored = [p(lang) for one in store.statuses() if one.name == name for p in one.contents]
        return {"name": name, "title": title, "stored": stored}

    @router.get("/page/licensed/{name}")
    def workbook(name: str, lang: Literal["de", "en"]) -> Response:
        media = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
        return Response(store.workbook_of(name, lang), media_type=media)

    @router.post("/page/licensed/{name}")
    async def add(
        request: Request, name: str, file: str, source: str, lang: str, accept: str = ""
    ) -> Any:
        """409 where a reason would accept the values."""
        try:
            await run_in_threadpool(store.add, name, await request.body(), file, source, accept)
        except store.Questioned as error:
            return refusal(409, list(problems_of(error)), lang)
        return {}

    return router
