"""What every request passes first: its Host, its Origin and its size."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from nachweis.basics.problems import Place, Problem
from nachweis.basics.text import Text
from nachweis.case.model import FORMAT, MAX_BYTES
from nachweis.ifc import MAX_MODEL_BYTES
from nachweis.web.underlay.limits import MAX_UNDERLAY_BYTES

HOST = "127.0.0.1"
UPLOADS = "/page/uploads"
UNDERLAYS = "/page/underlays"
_LIMITS = {UPLOADS: MAX_MODEL_BYTES, UNDERLAYS: MAX_UNDERLAY_BYTES}
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'; require-trusted-types-for 'script'",
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_FOREIGN = Text(
    "Nachweis antwortet nur unter seiner eigenen Adresse und nur seiner eigenen Seite.",
    "Nachweis answers only at its own address, and only to its own page.",
)


def refusal(status: int, problems: list[Problem], lang: str) -> JSONResponse:
    """The errors as the command line prints them with `--format json`."""
    return JSONResponse({"format": FORMAT, "errors": [p.as_json(lang) for p in problems]}, status)


def plain_refusal(status: int, message: Text) -> JSONResponse:
    """In both languages, for the request may not have been read."""
    return refusal(status, [Problem(Place(), "", Text(" / ".join(message), ""))], "de")


class RequestGuard:
    def __init__(self, app: ASGIApp, port: int) -> None:
        self.app = app
        self.hosts = {f"{name}:{port}".removesuffix(":80") for name in (HOST, "localhost")}

    def is_own(self, scope: Scope) -> bool:
        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        # A link on another site may open the page, and do nothing else.
        is_direct = headers.get("sec-fetch-site", "none") in ("none", "same-origin")
        origin = headers.get("origin", f"http://{host}")
        return (
            host in self.hosts
            and origin == f"http://{host}"
            and (is_direct or scope["path"] == "/")
        )

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        if not self.is_own(scope):
            await plain_refusal(403, _FOREIGN)(scope, receive, send_with_headers)
            return
        limit = _LIMITS.get(scope["path"], MAX_BYTES)
        if (body := await _body(scope, receive, limit)) is None:
            message = Text(
                f"Die Anfrage ist größer als {limit >> 20} MB.",
                f"The request is larger than {limit >> 20} MB.",
            )
            await plain_refusal(413, message)(scope, receive, send_with_headers)
            return
        waiting = [{"type": "http.request", "body": body}]

        async def replay() -> Message:
            return waiting.pop() if waiting else await receive()

        await self.app(scope, replay, send_with_headers)


async def _body(scope: Scope, receive: Receive, limit: int) -> bytes | None:
    """Counted as it comes, for a request need not declare its length."""
    if int(Headers(scope=scope).get("content-length", 0)) > limit:
        return None
    body = bytearray()
    while True:
        message = await receive()
        body += message.get("body", b"")
        if len(body) > limit:
            return None
        if not message.get("more_body"):
            return bytes(body) if message["type"] == "http.request" else b""
