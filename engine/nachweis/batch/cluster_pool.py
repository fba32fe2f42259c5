"""Workers on a Dask cluster. They share no files with the caller, so each task carries its own."""

import atexit
import contextlib
import importlib
import logging
import shutil
import tempfile
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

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

_CONNECT_SECONDS = 10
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
        raise refuse(Place("--scheduler"), "", message)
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
        place = Place("--scheduler")
        try:
            distributed: Any = importlib.import_module("distributed")
        except ImportError:
            command = 'pip install "dask[distributed]"'
            message = Text(f"Dask fehlt: {command}", f"Dask is not installed: {command}")
            raise refuse(place, "", message) from None
        logging.getLogger("distributed").setLevel(logging.ERROR)
        try:
            self.client = distributed.Client(
                address, timeout=_CONNECT_SECONDS, set_as_default=False, direct_to_workers=False
            )
        except (OSError, ValueError) as error:
            message = Text(
                f"Keine Verbindung ({error}). Prüfen Sie die Adresse und ob der Scheduler läuft.",
                f"No connection ({error}). Check the address, and that the scheduler is running.",
            )
            raise refuse(place, address, message) from None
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
        self.size = max(2, sum(self.client.nthreads().values()))

    def submit(self, jobs: Sequence[Job]) -> Any:
        parcel = SelfContainedTask(jobs, self.order, self.overlays, self.product)
        for path in dict.fromkeys(job.path for job in jobs):
            varied = [s for job in jobs if job.path == path for s in job.variant.settings]
            self._pack_case(parcel, path, [*self.order.settings, *varied])
        return self.client.submit(_run_parcel, parcel, pure=False)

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
        self.client.close()
