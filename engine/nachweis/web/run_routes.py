"""The page's routes to start, follow and cancel a long run."""

from functools import partial
from typing import Any, Literal

from fastapi import APIRouter, HTTPException, Response
from fastapi.responses import JSONResponse
from pydantic import BaseModel

from nachweis.basics.problems import Place, refuse
from nachweis.basics.text import Text
from nachweis.case.entries import read_entries
from nachweis.case.origin import CaseOrigin
from nachweis.knowledge.editions import Library
from nachweis.web.live_selection import LiveSelection
from nachweis.web.runs import Runs
from nachweis.web.saving import BAD_ENTRIES
from nachweis.web.view import ViewOptions, view_of
from nachweis.web.workbench import Workbench

_PATIENCE_SECONDS = 0.3
_CROWDED = Text(
    "Es laufen zu viele Berechnungen. Brechen Sie eine ab.",
    "Too many computations are under way. Cancel one.",
)


class RunRequest(BaseModel):
    """`lock` names the walls that remedies leave alone; `vary`, `low` and `high` are a limit's."""

    kind: Literal["view", "figures", "remedies", "limit", "revision"]
    draft: str
    data: dict[str, Any]
    showing: ViewOptions
    lock: list[str] = []
    vary: str = ""
    low: str = ""
    high: str = ""


def _work(asked: RunRequest, origin: CaseOrigin, library: Library) -> Any:
    from nachweis.web import method_figures, what_if

    lang = asked.showing.lang
    if asked.kind == "view":
        return view_of(asked.data, origin.mark, library, asked.showing)
    reading = read_entries(asked.data, origin.mark, library)
    if reading.problems:
        raise refuse(Place(), "", BAD_ENTRIES)
    if asked.kind == "remedies":
        return what_if.remedies_of(reading, origin.mark, library, lang, asked.lock)
    if asked.kind == "limit":
        return what_if.limit_of(reading, lang, asked.vary, asked.low, asked.high)
    if asked.kind == "revision":
        return what_if.revision_of(read_entries(origin.data, origin.mark, library), reading, lang)
    return method_figures.figures_for(LiveSelection(reading, lang, asked.showing.route))


def run_routes(workbench: Workbench) -> APIRouter:
    router, runs = APIRouter(), Runs()

    @router.post("/page/runs")
    def start(asked: RunRequest) -> Any:
        if (draft := workbench.drafts.get(asked.draft)) is None:
            raise HTTPException(404)
        work = partial(_work, asked, draft.origin, workbench.library)
        if (name := runs.start(work, asked.showing.lang)) is None:
            raise refuse(Place(), "", _CROWDED)
        return {"id": name}

    @router.get("/page/runs/{name}")
    def status(name: str) -> Response:
        if (found := runs.status(name, _PATIENCE_SECONDS)) is None:
            raise HTTPException(404)
        return JSONResponse(found)

    @router.delete("/page/runs/{name}")
    def cancel(name: str) -> Any:
        runs.cancel(name)
        return {}

    return router
