"""The page's own routes. They are private, and change with the page."""

import contextlib
from dataclasses import replace
from typing import Annotated, Any, Literal

from fastapi import APIRouter, HTTPException, Query, Request, Response
from fastapi.responses import JSONResponse
from pydantic import BaseModel
from starlette.concurrency import run_in_threadpool

from nachweis import __version__
from nachweis.basics.problems import InputError, Place, problems_of, refuse
from nachweis.case.entries import read_entries
from nachweis.case.origin import whole_table
from nachweis.case.tables.collection import Table, has_heads, parse_table
from nachweis.case.tables.heads import heads_of
from nachweis.case.tables.sheets import bare_sheet
from nachweis.documents.options import ReportOptions
from nachweis.evaluation.outcome import Outcome
from nachweis.knowledge.model import Edition
from nachweis.web.api_routes import report_response
from nachweis.web.declarations import declarations_of
from nachweis.web.drafts import Draft
from nachweis.web.request_guard import UPLOADS
from nachweis.web.saving import BAD_ENTRIES, save, suggested_name
from nachweis.web.uploads import upload_origin
from nachweis.web.view import ViewOptions, quick_view_of
from nachweis.web.workbench import Workbench, title_of

Language = Literal["de", "en"]


class OpenRequest(BaseModel):
    kind: Literal["file", "example", "blank"]
    name: str


class Revision(BaseModel):
    """The revision that the window last saw, and the window's own name."""

    revision: int
    writer: str


class Edit(Revision):
    data: dict[str, Any]
    showing: ViewOptions


class SaveRequest(Revision):
    name: str = ""


class ReportRequest(Revision):
    type: Literal["pdf", "docx", "xlsx", "html"]
    compare: bool = False


class Paste(BaseModel):
    standard: str
    collection: str
    columns: list[str]
    text: str


class _Routes:
    def __init__(self, workbench: Workbench) -> None:
        self.workbench, self.library = workbench, workbench.library

    def draft(self, name: str, seen: Revision | None = None) -> Draft:
        if (draft := self.workbench.drafts.get(name)) is None:
            raise HTTPException(404)
        if seen and seen.revision != draft.revision and seen.writer != draft.writer:
            raise HTTPException(409)
        return draft

    def status(self, draft: Draft) -> dict[str, Any]:
        origin = draft.origin
        return {
            "id": draft.id,
            "revision": draft.revision,
            "writer": draft.writer,
            "name": suggested_name(draft) if origin.kind == "blank" else origin.name,
            "isFile": origin.kind == "file",
            "isModel": origin.kind == "model",
            "isWorkbook": origin.is_workbook,
            "suggested": suggested_name(draft),
            "tables": origin.tables if origin.kind == "file" and not origin.is_workbook else {},
            "notes": origin.notes,
            "edited": draft.is_edited,
            "kept": draft.id not in self.workbench.drafts.unwritten,
        }

    def whole(self, draft: Draft) -> dict[str, Any]:
        changed = draft.origin.changed_files(self.workbench.folder.holds)
        return {**self.status(draft), "data": draft.data, "changed": changed}

    def start(self, lang: Language | None = None) -> Any:
        workbench = self.workbench
        drafts = [
            {"id": d.id, "name": d.origin.name, "title": title_of(d.data), "time": d.time}
            for d in workbench.drafts.latest_first()
            if d.is_edited
        ]
        return {
            "version": __version__,
            "lang": lang or workbench.lang,
            "folder": str(workbench.folder.root),
            "opening": workbench.opening,
            "standards": workbench.standards(lang or workbench.lang),
            "examples": workbench.examples(),
            "files": workbench.folder.cases(),
            "drafts": drafts,
        }

    def declarations(self, standard: str, lang: Language) -> Response:
        return JSONResponse(declarations_of(self.library.edition(standard), lang))

    def open(self, opening: OpenRequest) -> Any:
        return self.whole(self.workbench.open(opening.kind, opening.name))

    async def upload(
        self,
        request: Request,
        name: Annotated[list[str], Query()],
        size: Annotated[list[int], Query()],
        lang: Language = "de",
        lowest: str | None = None,
    ) -> Any:
        """The body is the files, one after the other."""
        body, files, start = await request.body(), {}, 0
        if len(name) != len(size) or min(size) < 0 or sum(size) != len(body):
            raise HTTPException(400)
        for file, length in zip(name, size, strict=True):
            files[file], start = body[start : start + length], start + length
        origin = await run_in_threadpool(upload_origin, files, self.library, lang, lowest)
        return self.whole(self.workbench.begin(origin))

    def get(self, name: str) -> Any:
        with self.workbench.lock:
            draft = self.draft(name)
            # A file that can no longer be read shows as changed.
            with contextlib.suppress(InputError):
                self.workbench.refreshed(draft)
            return self.whole(draft)

    def edit(self, name: str, edit: Edit) -> Response:
        with self.workbench.lock:
            draft = self.draft(name, edit)
            if draft.data != edit.data:
                draft.data, draft.writer = edit.data, edit.writer
                draft.revision += 1
                self.workbench.drafts.put(draft)
        view = quick_view_of(edit.data, draft.origin.mark, self.library, edit.showing)
        return JSONResponse({"draft": self.status(draft), "view": view})

    def revert(self, name: str) -> Any:
        with self.workbench.lock:
            return self.whole(self.workbench.refreshed(self.draft(name), discard=True))

    def remove(self, name: str) -> Any:
        with self.workbench.lock:
            draft = self.draft(name)
            self.workbench.drafts.remove(draft)
            if self.workbench.opening == draft.id:
                self.workbench.opening = ""
        return {}

    def save(self, name: str, saving: SaveRequest) -> Any:
        with self.workbench.lock:
            draft = self.draft(name, saving)
            draft.origin = save(draft, saving.name, self.workbench.folder, self.library)
            draft.data, draft.writer = draft.origin.data, saving.writer
            draft.revision += 1
            self.workbench.drafts.put(draft)
            return self.whole(draft)

    def report(self, name: str, printing: ReportRequest, lang: Language) -> Response:
        draft = self.draft(name, printing)
        readings = [read_entries(draft.data, draft.origin.mark, self.library)]
        if printing.compare and (other := readings[0].case.edition.compare_with):
            readings.append(read_entries(draft.data, draft.origin.mark, self.library, other))
        if any(reading.problems for reading in readings):
            raise refuse(Place(), "", BAD_ENTRIES)
        outcomes = [Outcome(reading.case) for reading in readings]
        options = ReportOptions(read_file=self.workbench.folder.read)
        try:
            return report_response(outcomes, printing.type, lang, options=options)
        except InputError as error:
            # A draft's entry has no file and line; its field says enough.
            problems = problems_of(error)
            raise InputError(
                p if p.place.file else replace(p, place=Place()) for p in problems
            ) from None

    def paste(self, paste: Paste) -> Any:
        """Without heads, `lines` and `columns` say which cells the block covers."""
        own, name = self.library.edition(paste.standard), paste.collection
        if name not in own.fields or not own.rules[name].members:
            raise HTTPException(400)
        headed = has_heads(paste.text, heads_of(own, name))
        columns = [] if headed else [field for field in paste.columns if field in own.fields[name]]

        def read(edition: Edition) -> Table:
            listed = columns if edition is own else []
            return parse_table(paste.text, edition, name, self.library, columns=listed)

        table = whole_table(read, own, name, self.library)
        lines = [row.place.line - 1 for row in table.rows]
        width = (
            max((len(cells) for _, cells in bare_sheet(paste.text, "").rows()), default=0)
            if columns
            else 0
        )
        rows = list(map(dict, table.rows))
        return {"rows": rows, "lines": lines, "columns": columns[:width], "headed": headed}


def page_routes(workbench: Workbench) -> APIRouter:
    router, routes = APIRouter(), _Routes(workbench)
    router.get("/page/start")(routes.start)
    router.get("/page/standards/{standard}")(routes.declarations)
    router.post("/page/paste")(routes.paste)
    router.post(UPLOADS)(routes.upload)
    router.post("/page/drafts")(routes.open)
    router.get("/page/drafts/{name}")(routes.get)
    router.put("/page/drafts/{name}")(routes.edit)
    router.delete("/page/drafts/{name}")(routes.remove)
    router.post("/page/drafts/{name}/revert")(routes.revert)
    router.post("/page/drafts/{name}/save")(routes.save)
    router.post("/page/drafts/{name}/report")(routes.report)
    return router
