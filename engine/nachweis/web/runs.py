"""Long computations, each in a process of its own, so that it can be ended at any moment."""

import contextlib
import multiprocessing
import os
import secrets
import signal
import threading
import time
import traceback
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field
from multiprocessing.connection import wait
from typing import Any

from nachweis.basics.problems import InputError, problems_of
from nachweis.basics.progress import listening
from nachweis.basics.text import Text

MOST_RUNS = 6
# A browser wakes a hidden tab once a minute. A run that nobody asks for has lost its window.
_FORSAKEN_SECONDS = 150.0
_BROKEN = Text("Die Berechnung ist abgebrochen.", "The computation broke off.")
Work = Callable[[], Any]
_pipe: ContextVar[Any] = ContextVar("pipe", default=None)


def share_interim(result: Any) -> None:
    """From within a run: what the page may show and use before the end."""
    if pipe := _pipe.get():
        pipe.send(("interim", result))


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        wait([parent.sentinel])
        os._exit(0)


def _serve(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _pipe.set(pipe)
    with contextlib.suppress(EOFError), listening(lambda step: pipe.send(("running", step))):
        while True:
            work, lang = pipe.recv()
            try:
                pipe.send(("done", work()))
            except InputError as error:
                pipe.send(("failed", "\n".join(p.message(lang) for p in problems_of(error)[:5])))
            except Exception:
                traceback.print_exc()
                pipe.send(("failed", _BROKEN(lang)))


class _Worker:
    def __init__(self) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(theirs,), daemon=True)
        self.process.start()
        theirs.close()

    def end(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


@dataclass
class _Run:
    status: dict[str, Any] = field(default_factory=lambda: {"state": "running", "step": ""})
    interim: Any = None
    asked: float = field(default_factory=time.monotonic)
    cancelled: threading.Event = field(default_factory=threading.Event)
    over: threading.Event = field(default_factory=threading.Event)

    @property
    def is_wanted(self) -> bool:
        return not self.cancelled.is_set() and time.monotonic() - self.asked < _FORSAKEN_SECONDS


class Runs:
    """One finished worker is kept for the next run, for it has the rules and the last model."""

    def __init__(self) -> None:
        self._runs: dict[str, _Run] = {}
        self._idle: _Worker | None = None
        self._lock = threading.Lock()

    def start(self, work: Work, lang: str) -> str | None:
        """None while too many are under way."""
        with self._lock:
            self._runs = {name: run for name, run in self._runs.items() if run.is_wanted}
            if sum(not run.over.is_set() for run in self._runs.values()) >= MOST_RUNS:
                return None
            name, worker, self._idle = secrets.token_hex(8), self._idle, None
            run = self._runs[name] = _Run()
        threading.Thread(target=self._attend, args=(run, worker, work, lang), daemon=True).start()
        return name

    def status(self, name: str, patience: float = 0.0) -> dict[str, Any] | None:
        """Waits up to `patience` seconds for the end. A result is handed out once."""
        if (run := self._runs.get(name)) is None:
            return None
        run.asked = time.monotonic()
        if run.over.wait(patience):
            with self._lock:
                self._runs.pop(name, None)
            return run.status
        return {"state": "running", "step": run.status.get("step", ""), "interim": run.interim}

    def cancel(self, name: str) -> None:
        """Returns once the process has ended."""
        with self._lock:
            run = self._runs.pop(name, None)
        if run:
            run.cancelled.set()
            run.over.wait(5)

    def _attend(self, run: _Run, worker: _Worker | None, work: Work, lang: str) -> None:
        try:
            if worker is None or not worker.process.is_alive():
                worker = _Worker()
            if _followed(run, worker, work, lang):
                with self._lock:
                    worker, self._idle = self._idle, worker
            else:
                run.status = {"state": "cancelled"}
        except (EOFError, OSError):
            run.status = {"state": "failed", "message": _BROKEN(lang)}
        finally:
            if worker:
                worker.end()
            run.over.set()


def _followed(run: _Run, worker: _Worker, work: Work, lang: str) -> bool:
    """Whether the work came to its end."""
    worker.pipe.send((work, lang))
    while run.is_wanted:
        if worker.pipe.poll(0.05):
            state, told = worker.pipe.recv()
            if state == "interim":
                run.interim = told
            elif state == "running":
                run.status = {"state": state, "step": told(lang)}
            else:
                run.status = {"state": state, "result" if state == "done" else "message": told}
                return True
    return False
