"""The documented routes: a case in, a result out. They keep nothing and read no file."""

import json
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool

from nachweis.audit.compare.comparison import compare
from nachweis.audit.explain.derivation_graph import graph_of
from nachweis.audit.explain.explanation import VERDICT, explanation, roots_of
from nachweis.basics.problems import Fault, InputError, Place, Problem, problems_of, refuse
from nachweis.basics.processes import usable_cores
from nachweis.basics.text import LANGUAGES, Text
from nachweis.basics.yamlfile import decode, parse_yaml
from nachweis.case.entries import no_files
from nachweis.case.files import parse_document
from nachweis.case.model import Document, mark_of
from nachweis.case.reader import read_case
from nachweis.case.settings import unknown_key
from nachweis.documents.options import SUBMISSION, ReportOptions
from nachweis.documents.render import FORMATS, report_bytes
from nachweis.evaluation.outcome import Outcome
from nachweis.json_output.audit import audit_data
from nachweis.json_output.check import dumps, outcome_data
from nachweis.knowledge.editions import Library
from nachweis.remedies.finder import Finder, Source
from nachweis.web.request_guard import refusal

_BODY = "request"
_COMMON = ("case", "tables", "standard", "set", "lang")


class _Call:
    """The body is read like a case file, so a doubled key or a doubtful number is refused too."""

    def __init__(self, library: Library) -> None:
        self.library, self.lang = library, "de"
        self.body: Mapping[str, Any] = {}

    def read(self, content: bytes, further: tuple[str, ...]) -> None:
        problems: list[Problem] = []
        body = parse_yaml(decode(content), _BODY, problems)
        if not isinstance(body, Mapping) or not isinstance(body.get("case"), Mapping | str):
            message = Text('Erwartet wird {"case": {…}}.', 'Expected {"case": {…}}.')
            raise refuse(Place(_BODY), "case", message)
        self.body = body
        self.lang = self.word("lang", LANGUAGES) or self.lang
        known = (*_COMMON, *further)
        for key in (key for key in body if key not in known):
            problems.append(Problem(Place(_BODY), key, unknown_key(key, body, known).message))
        if problems:
            raise InputError(problems)

    def word(self, key: str, choices: tuple[str, ...] = ()) -> str | None:
        word = self.body.get(key)
        if word is None or (isinstance(word, str) and (word in choices or not choices)):
            return word
        listed = ", ".join(choices)
        message = Text(f"Erwartet wird: {listed or 'Text'}.", f"Expected: {listed or 'text'}.")
        raise refuse(Place(_BODY), key, message)

    def mapping(self, key: str) -> Mapping[str, Any]:
        if isinstance(found := self.body.get(key) or {}, Mapping):
            return found
        raise refuse(Place(_BODY), key, Text("Erwartet wird {…}.", "Expected {…}."))

    def names(self, key: str) -> list[str]:
        found = self.body.get(key) or []
        if isinstance(found, list) and all(isinstance(name, str) for name in found):
            return found
        message = Text("Erwartet wird eine Liste von Namen.", "Expected a list of names.")
        raise refuse(Place(_BODY), key, message)

    def table(self, name: str) -> bytes:
        text = self.mapping("tables").get(name)
        return text.encode("utf-8", "replace") if isinstance(text, str) else no_files(name)

    def outcome(self, standard: str | None = None) -> Outcome:
        case = self.body["case"]
        if isinstance(case, str):
            document = parse_document(case.encode("utf-8", "replace"), "case", self.table)
        else:
            document = Document(case, _BODY, self.table, mark_of(case))
        standard = standard or self.word("standard")
        read = read_case(document, self.library, standard, self.mapping("set"))
        read.name = ""
        return Outcome(read)

    def pair(self) -> list[Outcome]:
        first = self.outcome()
        other = self.word("compare_with") or first.edition.compare_with
        if not other or other.strip().lower() == first.edition.id:
            message = Text("Nennen Sie eine zweite Norm.", "Name a second standard.")
            raise refuse(Place(_BODY), "compare_with", message)
        return [first, self.outcome(other)]


def _json(data: Any) -> Response:
    return Response(dumps(data), media_type="application/json")


def _check(call: _Call) -> Response:
    return _json(outcome_data(call.outcome(), call.lang))


def _explain(call: _Call) -> Response:
    outcome, address = call.outcome(), (call.word("address") or VERDICT).strip()
    try:
        key = None if address == VERDICT else outcome.key(address)
    except Fault as fault:
        raise refuse(Place(_BODY), "address", fault.message) from None
    nodes = graph_of(outcome, roots_of(outcome, key), call.lang, math.inf, False)
    return _json(audit_data(replace(explanation(outcome, key, call.lang), nodes=tuple(nodes))))


def _compare(call: _Call) -> Response:
    first, second = call.pair()
    return _json(audit_data(compare(first, second, call.lang)))


def _remedy(call: _Call) -> Response:
    case, locks = call.body["case"], call.names("lock")
    budget = call.word("budget")
    if budget is not None and not (re.fullmatch(r"[0-9]{1,4}", budget) and int(budget)):
        message = Text("Erwartet wird 1 bis 9999.", "Expected 1 to 9999.")
        raise refuse(Place(_BODY), "budget", message)
    first = call.outcome().edition.id
    text = case if isinstance(case, str) else json.dumps(case, ensure_ascii=False, indent=1)
    source = Source("case", text.encode("utf-8", "replace"), call.table)
    both = call.word("both", ("true", "false")) == "true"
    finder = Finder(source, call.library, [first], call.mapping("set"), locks, both)
    data = audit_data(finder.advice(call.lang, int(budget) if budget else None, usable_cores()))
    for number, remedy in enumerate(data["remedies"], 1):
        remedy["case"] = decode(finder.text(number))
    return _json(data)


def _report(call: _Call) -> Response:
    form = call.word("type", tuple(FORMATS)) or "pdf"
    outcomes = call.pair() if call.word("compare_with") else [call.outcome()]
    full = call.word("full", ("true", "false")) == "true"
    options = ReportOptions(call.word("route") or "", full, tuple(call.names("without")))
    return report_response(outcomes, form, call.lang, call.word("date"), options)


def report_response(
    outcomes: list[Outcome],
    form: str,
    lang: str,
    date: str | None = None,
    options: ReportOptions = SUBMISSION,
) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="nachweis.{form}"'}
    return Response(
        report_bytes(outcomes, form, lang, date, options), 200, headers, FORMATS[form][1]
    )


def api_routes(library: Library) -> APIRouter:
    router = APIRouter(prefix="/api/v1")

    def add(name: str, answer: Callable[[_Call], Response], *further: str) -> None:
        def respond(content: bytes) -> Response:
            call = _Call(library)
            try:
                call.read(content, further)
                return answer(call)
            except InputError as error:
                return refusal(422, list(problems_of(error)), call.lang)

        @router.post(f"/{name}")
        async def route(request: Request) -> Response:
            return await run_in_threadpool(respond, await request.body())

    add("check", _check)
    add("explain", _explain, "address")
    add("compare", _compare, "compare_with")
    add("remedy", _remedy, "lock", "both", "budget")
    add("report", _report, "type", "date", "compare_with", "route", "full", "without")
    return router
