"""The page's routes for underlays."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, HTTPException, Path, Request, Response
from pydantic import BaseModel, Field, FiniteFloat
from starlette.concurrency import run_in_threadpool

from nachweis.basics.problems import Fault, Place, refuse
from nachweis.web.drafts import Drafts
from nachweis.web.request_guard import UNDERLAYS
from nachweis.web.underlay.store import Underlays

_FILE = r"^[0-9a-f]{16}$"
_MEDIA = {"json": "application/json", "png": "image/png"}


class Placement(BaseModel):
    """A sheet is scaled to metres, turned by `angle` degrees, and its corner put at x and y.

    Without a `storey` it lies under all that have none of their own. `among` are the storeys at
    that time, by which a renamed one is known.
    """

    file: str = Field(pattern=_FILE)
    name: str
    page: int = Field(ge=1)
    storey: str
    among: list[str]
    scale: FiniteFloat = Field(gt=0)
    angle: FiniteFloat
    x: FiniteFloat
    y: FiniteFloat
    is_scaled: bool
    is_shown: bool
    hidden: list[str]


def underlay_routes(drafts: Drafts) -> APIRouter:
    router = APIRouter()

    def underlays(draft: str) -> Underlays:
        if (found := drafts.get(draft)) is None:
            raise HTTPException(404)
        return Underlays(drafts.underlay_folder(found))

    @router.post(UNDERLAYS)
    async def add(request: Request, draft: str, name: str) -> Any:
        try:
            return {
                "file": await run_in_threadpool(underlays(draft).add, await request.body(), name)
            }
        except Fault as fault:
            raise refuse(Place(name), "", fault.message) from None

    @router.get("/page/drafts/{draft}/underlays")
    def placements(draft: str) -> Any:
        return underlays(draft).placements()

    @router.put("/page/drafts/{draft}/underlays")
    def place(draft: str, placements: list[Placement]) -> Any:
        underlays(draft).place([placement.model_dump() for placement in placements])
        return {}

    @router.get("/page/drafts/{draft}/underlays/{file}/{page}/{ending}")
    def part(
        draft: str,
        file: Annotated[str, Path(pattern=_FILE)],
        page: Annotated[int, Path(ge=1, le=99_999)],
        ending: Literal["json", "png"],
    ) -> Response:
        try:
            return Response(underlays(draft).part(file, page, ending), media_type=_MEDIA[ending])
        except OSError:
            raise HTTPException(404) from None
        except Fault as fault:
            raise refuse(Place(), "", fault.message) from None

    return router
