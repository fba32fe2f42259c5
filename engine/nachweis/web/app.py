"""The application and its server."""

import errno
import gc
import socket
from collections.abc import Iterator
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import PurePath

import uvicorn
from fastapi import FastAPI, HTTPException, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException as Refused
from starlette.types import ASGIApp

from nachweis.basics.problems import InputError, Place, problems_of, refuse
from nachweis.basics.text import Text
from nachweis.web.api_routes import api_routes
from nachweis.web.book_routes import book_routes
from nachweis.web.licensed import licensed_routes
from nachweis.web.page_routes import page_routes
from nachweis.web.request_guard import HOST, RequestGuard, plain_refusal, refusal
from nachweis.web.run_routes import run_routes
from nachweis.web.underlay.routes import underlay_routes
from nachweis.web.workbench import Workbench

USUAL_PORT = 8149
# Stated here, for the registry of some Windows machines calls JavaScript plain text.
_MEDIA = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
_UNFIT = Text("Diese Anfrage passt zu keiner Route.", "This request fits no route.")


def _assets(folder: Traversable, prefix: str = "") -> Iterator[tuple[str, Traversable]]:
    for entry in folder.iterdir():
        if entry.is_dir():
            yield from _assets(entry, f"{prefix}{entry.name}/")
        else:
            yield prefix + entry.name, entry


def application(workbench: Workbench, port: int) -> ASGIApp:
    app = FastAPI(openapi_url=None, docs_url=None, redoc_url=None, redirect_slashes=False)
    app.include_router(api_routes(workbench.library))
    app.include_router(page_routes(workbench))
    app.include_router(book_routes(workbench.library))
    app.include_router(licensed_routes())
    app.include_router(underlay_routes(workbench.drafts))
    app.include_router(run_routes(workbench))
    static = dict(_assets(files("nachweis.web").joinpath("static")))

    @app.get("/static/{name:path}")
    async def asset(name: str) -> Response:
        if name not in static or (media := _MEDIA.get(PurePath(name).suffix)) is None:
            raise HTTPException(404)
        return Response(static[name].read_bytes(), media_type=media)

    @app.get("/")
    async def page() -> Response:
        return await asset("index.html")

    @app.exception_handler(InputError)
    async def bad_input(request: Request, error: InputError) -> Response:
        return refusal(
            422, list(problems_of(error)), request.query_params.get("lang", workbench.lang)
        )

    @app.exception_handler(Refused)
    @app.exception_handler(RequestValidationError)
    @app.exception_handler(RecursionError)
    async def unfit(request: Request, error: Exception) -> Response:
        return plain_refusal(getattr(error, "status_code", 400), _UNFIT)

    return RequestGuard(app, port)


def listen(port: int | None) -> socket.socket:
    """Without a port, the usual one or else any that is free."""
    try:
        listener = socket.create_server((HOST, USUAL_PORT if port is None else port))
    except OverflowError:
        message = Text("Ein Port liegt zwischen 0 und 65535.", "A port lies between 0 and 65535.")
        raise refuse(Place(), "--port", message) from None
    except OSError as error:
        if port is None:
            return listen(0)
        state = Text("ist schon belegt", "is already in use")
        if error.errno != errno.EADDRINUSE:
            state = Text("steht nicht zur Verfügung", "is not available")
        message = Text(
            f"Port {port} {state.de}. Läuft Nachweis schon? Wählen Sie einen anderen Port, "
            "oder lassen Sie --port weg.",
            f"Port {port} {state.en}. Is Nachweis running already? Choose another port, "
            "or leave out --port.",
        )
        raise refuse(Place(), "--port", message) from None
    # Or an answer's body waits 40 ms for the acknowledgement of its head.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def server_for(workbench: Workbench, listener: socket.socket) -> uvicorn.Server:
    app = application(workbench, listener.getsockname()[1])
    # Each edit makes a trace of many small objects, which would set off full collections.
    gc.freeze()
    gc.set_threshold(50_000)
    config = uvicorn.Config(
        app, log_level="warning", lifespan="off", ws="none", proxy_headers=False,
        server_header=False, timeout_graceful_shutdown=2,
    )  # fmt: skip
    return uvicorn.Server(config)
