"""Workers on a Dask cluster. They share no files with the caller, so each task carries its own."""

import atexit
import contextlib
import importlib.util
import logging
import shutil
import tempfile
import time
from collections.abc import Callable, Sequence
from concurrent.futures import CancelledError
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

from nachweis import __version__
from nachweis.basics.cache import digest
from nachweis.basics.problems import Fault, InputError, Place, refuse
from nachweis.basics.text import Text
from nachweis.batch.jobs import BatchSettings, Job
from nachweis.batch.worker import JobResult, read_local, run_jobs, table_path
from nachweis.case.files import parse_document
from nachweis.case.tables.collection import references_in, split_reference
from nachweis.knowledge import layout
from nachweis.knowledge.editions import Library

T = TypeVar("T")
_CONNECT_SECONDS = 10
# A cluster may be starting its workers, or replacing one.
_WORKER_SECONDS = 30
_LOOK_SECONDS = 1
_PLACE = Place("--scheduler")
_LOST = Text(
    "Die Verbindung zum Scheduler ist abgerissen. Starten Sie ihn; derselbe Befehl setzt fort.",
    "The connection to the scheduler is lost. Start it; the same command resumes.",
)
_NO_WORKERS = Text(
    "Der Scheduler hat keine Worker. Starten Sie welche; derselbe Befehl setzt fort.",
    "The scheduler has no workers. Start some; the same command resumes.",
)
_NO_PACKAGE = Text(
    "Dem Scheduler oder einem Worker fehlt Nachweis. Installieren Sie überall dieselbe Version.",
    "The scheduler or a worker lacks Nachweis. Install the same version everywhere.",
)
# For each overlay, its files by their path within it.
Overlays = tuple[tuple[tuple[str, bytes], ...], ...]


def _product_digest() -> str:
    files = layout.shipped_files(layout.shipped_root())
    return digest([__version__.encode(), *(f.read_bytes().replace(b"\r\n", b"\n") for f in files)])


@lru_cache(maxsize=4)
def _unpacked(overlays: Overlays, product: str) -> Library:
    if product != _product_digest():
        message = Text(
            "Ein Worker hat eine andere Version von Nachweis. Installieren Sie überall dieselbe.",
            "A worker has another version of Nachweis. Install the same one everywhere.",
        )
        raise refuse(_PLACE, "", message)
    folders = []
    for files in overlays:
        folders.append(Path(tempfile.mkdtemp(prefix="nachweis-")))
        atexit.register(shutil.rmtree, folders[-1], ignore_errors=True)
        for name, data in files:
            (folders[-1] / name).parent.mkdir(parents=True, exist_ok=True)
            (folders[-1] / name).write_bytes(data)
    return Library(tuple(folders), finds_stored=False)


class SelfContainedTask:
    """A task with all that it reads. As one object, Dask does not look into it for tasks."""

    def __init__(
        self, jobs: Sequence[Job], order: BatchSettings, overlays: Overlays, product: str
    ) -> None:
        self.jobs, self.order, self.overlays, self.product = jobs, order, overlays, product
        self.files: dict[Path, bytes | Text] = {}

    def pack(self, path: str) -> bytes:
        try:
            self.files.setdefault(Path(path), read_local(path))
        except Fault as fault:
            self.files[Path(path)] = fault.message
        return self.read(path)

    def read(self, path: str) -> bytes:
        found = self.files.get(Path(path), Text(f"{path} fehlt.", f"{path} is missing."))
        if isinstance(found, Text):
            raise Fault(*found)
        return found


def _run_parcel(parcel: SelfContainedTask) -> list[JobResult]:
    library = _unpacked(parcel.overlays, parcel.product)
    return run_jobs(parcel.jobs, parcel.order, library, parcel.read)


class ClusterPool:
    def __init__(self, address: str, order: BatchSettings, library: Library) -> None:
        try:
            distributed: Any = importlib.import_module("distributed")
        except ImportError:
            command = 'pip install "dask[distributed]"'
            message = Text(f"Dask fehlt: {command}", f"Dask is not installed: {command}")
            raise refuse(_PLACE, "", message) from None
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        try:
            self.client = distributed.Client(
                address, timeout=_CONNECT_SECONDS, set_as_default=False, direct_to_workers=False
            )
        except (OSError, ValueError) as error:
            message = Text(
                f"Keine Verbindung ({error}). Prüfen Sie die Adresse und ob der Scheduler läuft.",
                f"No connection ({error}). Check the address, and that the scheduler is running.",
            )
            raise refuse(_PLACE, address, message) from None
        self.lost: tuple[type[BaseException], ...] = (distributed.KilledWorker,)
        self.order, self.product = order, _product_digest()
        self.collections = {name.partition(".")[0] for name in library.names() if "." in name}
        self.overlays = tuple(
            tuple(
                (f.relative_to(folder).as_posix(), f.read_bytes())
                for f in layout.yaml_files(folder)
            )
            for folder in library.layers
        )
        self.address = address
        try:
            self._require_package()
            self.size = max(2, self._threads())
        except InputError:
            self.close()
            raise

    def _asking(self, ask: Callable[[], T]) -> T:
        try:
            return ask()
        except ImportError:
            raise refuse(_PLACE, self.address, _NO_PACKAGE) from None
        except Exception as error:
            if isinstance(error, (*self.lost, InputError, TimeoutError)):
                raise
            if self.client.status == "running" and not isinstance(error, OSError | CancelledError):
                raise
            raise refuse(_PLACE, self.address, _LOST) from None

    def _require_package(self) -> None:
        """Asked in terms that any Python can unpack, unlike a task."""
        find = importlib.util.find_spec
        found = [self._asking(lambda: self.client.run_on_scheduler(find, "nachweis"))]
        found += self._asking(lambda: self.client.run(find, "nachweis")).values()
        if not all(found):
            raise refuse(_PLACE, self.address, _NO_PACKAGE)

    def _threads(self) -> int:
        give_up = time.monotonic() + _WORKER_SECONDS
        while not (threads := sum(self._asking(lambda: self.client.nthreads()).values())):
            if time.monotonic() >= give_up:
                raise refuse(_PLACE, self.address, _NO_WORKERS)
            time.sleep(_LOOK_SECONDS)
        return int(threads)

    def result(self, future: Any) -> list[JobResult]:
        while True:
            try:
                return list(self._asking(lambda: future.result(timeout=_LOOK_SECONDS)))
            except TimeoutError:
                if self.client.status != "running":
                    raise refuse(_PLACE, self.address, _LOST) from None
                self._threads()

    def submit(self, jobs: Sequence[Job]) -> Any:
        parcel = SelfContainedTask(jobs, self.order, self.overlays, self.product)
        for path in dict.fromkeys(job.path for job in jobs):
            varied = [s for job in jobs if job.path == path for s in job.variant.settings]
            self._pack_case(parcel, path, [*self.order.settings, *varied])
        return self._asking(lambda: self.client.submit(_run_parcel, parcel, pure=False))

    def _pack_case(
        self, parcel: SelfContainedTask, path: str, settings: list[tuple[str, str]]
    ) -> None:
        """The case and the tables that it names. The worker reports whatever is wrong with them."""
        entries: list[tuple[str, Any]] = list(settings)
        with contextlib.suppress(Fault, InputError):
            document = parse_document(
                parcel.pack(path), path, lambda n: parcel.pack(table_path(path, n))
            )
            entries += document.data.items()
        for name, raw in entries:
            for reference in references_in(raw) if name in self.collections else ():
                with contextlib.suppress(Fault):
                    parcel.pack(table_path(path, split_reference(reference)[0]))

    def recover(self) -> None:
        """The cluster replaces its own workers."""

    def close(self) -> None:
        with contextlib.suppress(Exception):
            self.client.close(timeout=_LOOK_SECONDS)
