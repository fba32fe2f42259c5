"""The rule book, one section at a time, for the clauses that the page cites."""

from typing import Literal
from urllib.parse import urlencode

from fastapi import APIRouter, HTTPException, Response
from fastapi.responses import HTMLResponse, RedirectResponse

from nachweis.knowledge.editions import Library
from nachweis.knowledge.model import Citation

# The book's own head allows its style and script by their hashes, and nothing else.
_POLICY = {"Content-Security-Policy": "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"}


def book_routes(library: Library) -> APIRouter:
    router = APIRouter()

    @router.get("/page/clause/{standard}")
    def clause(standard: str, document: str, clause: str, lang: Literal["de", "en"]) -> Response:
        from nachweis.documents.book.arrangement import Arrangement, Clause
        from nachweis.knowledge.coverage import paragraph

        edition, cited = library.edition(standard), Citation(document, clause)
        section = Clause(cited, None, "").section
        clauses = Arrangement(edition, section).clauses
        if not (found := clauses.get(cited) or clauses.get(paragraph(cited))):
            raise HTTPException(404)
        query = urlencode({"section": section, "lang": lang})
        return RedirectResponse(f"/page/book/{edition.id}?{query}#{found.anchor}")

    @router.get("/page/book/{standard}")
    def book(standard: str, section: str, lang: Literal["de", "en"]) -> Response:
        from nachweis.documents.book.arrangement import Arrangement
        from nachweis.documents.book.rule_book import rule_book
        from nachweis.documents.media.html import render

        arrangement = Arrangement(library.edition(standard), section)
        if not arrangement.clauses:
            raise HTTPException(404)
        return HTMLResponse(render(rule_book(library, arrangement, lang, None)), headers=_POLICY)

    return router
