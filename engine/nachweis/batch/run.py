"""A batch from its options to its result file."""

import contextlib
import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock, Timeout

from nachweis import __version__
from nachweis.basics.cache import digest
from nachweis.basics.files import cannot_write, exists_already, is_marked, replacing
from nachweis.basics.problems import COMMAND_LINE, Place, refuse
from nachweis.basics.processes import usable_cores
from nachweis.basics.text import Text, suggestion
from nachweis.batch.jobs import BatchSettings, Job, jobs_of
from nachweis.batch.journal import Journal
from nachweis.batch.local_pool import LocalPool
from nachweis.batch.result_files import MAX_SHEET_ROWS, RESULT_MARK, WRITERS
from nachweis.batch.schedule import Pool, results
from nachweis.batch.summary import Summary
from nachweis.batch.variations import Variations
from nachweis.batch.worker import Row
from nachweis.case.tables.collection import split_reference
from nachweis.knowledge.addresses import split_address
from nachweis.knowledge.editions import Library

_LARGEST_CHUNK = 25


@dataclass
class Batch:
    paths: list[Path]
    target: Path
    order: BatchSettings
    library: Library
    variations: str = ""
    scheduler: str = ""
    workers: int = 0
    overwrite: bool = False

    def run(self, progress: Callable[[int, int], None]) -> Summary:
        """`progress` hears how many of how many are done, first for what an earlier run left."""
        self._check_options()
        variants = Variations(self.variations, self.library) if self.variations else None
        own = [self.target, *self.library.overlays, Path(split_reference(self.variations)[0])]

        def jobs() -> Iterator[Job]:
            return jobs_of(self.paths, variants, [p.resolve() for p in own if p != Path()])

        total = self._count(jobs())
        with self._journal() as journal:
            remaining = journal.resume(jobs())
            progress(journal.count, total)
            with contextlib.closing(self._pool(total)) as pool:
                chunk = max(1, min(_LARGEST_CHUNK, total // (4 * pool.size)))
                for job, done in results(remaining, pool, self.order, chunk):
                    journal.add(job, done)
                    progress(journal.count, total)
            return self._write(journal)

    def _refuse(self, place: object, de: str, en: str) -> Exception:
        return refuse(Place(str(place)), "", Text(de, en))

    def _check_options(self) -> None:
        if self.target.suffix.lower() not in WRITERS:
            raise self._refuse(
                self.target,
                "Wählen Sie die Endung .csv, .xlsx oder .jsonl.",
                "Use the ending .csv, .xlsx or .jsonl.",
            )
        if self.target.exists() and not self.overwrite and not is_marked(self.target, RESULT_MARK):
            raise exists_already(self.target)
        for standard in self.order.standards:
            self.library.edition(standard)
        for key, _ in self.order.settings:
            name = split_address(key)[0]
            if name not in self.library.names() and not name.startswith("project."):
                message = Text("Unbekannter Schlüssel.", "Unknown key.")
                raise refuse(
                    COMMAND_LINE, key, message.then(suggestion(name, sorted(self.library.names())))
                )

    def _count(self, jobs: Iterator[Job]) -> int:
        total, any_exists = 0, False
        for job in jobs:
            total, any_exists = total + 1, any_exists or os.path.exists(job.path)  # noqa: PTH110
        if not any_exists:
            raise self._nothing_found()
        if (
            self.target.suffix.lower() == ".xlsx"
            and total * max(1, len(self.order.standards)) > MAX_SHEET_ROWS
        ):
            raise self._refuse(
                self.target,
                "Zu viele Zeilen für Excel. Wählen Sie .csv.",
                "Too many rows for Excel. Use .csv.",
            )
        return total

    def _nothing_found(self) -> Exception:
        return self._refuse(
            self.paths[0],
            "Kein Fall und keine Variante gefunden. Prüfen Sie die Pfade.",
            "No case and no variant found. Check the paths.",
        )

    @contextlib.contextmanager
    def _journal(self) -> Iterator[Journal]:
        """Open under a lock, so that two runs cannot mix their rows. It goes when all is done."""
        path = self.target.with_name(f"{self.target.name}.partial")
        lock = FileLock(f"{path}.lock", timeout=0)
        purpose = digest(
            [
                repr((__version__, self.order, self.library.snapshot().content)).encode(
                    errors="replace"
                )
            ]
        )
        try:
            self.target.parent.resolve(strict=True)
            with lock, contextlib.closing(Journal(path, purpose)) as journal:
                yield journal
            path.unlink()
            Path(lock.lock_file).unlink(missing_ok=True)
        except Timeout:
            raise self._refuse(
                self.target,
                "Ein anderer Lauf schreibt gerade diese Datei. Warten Sie auf ihn.",
                "Another run is writing this file. Wait for it.",
            ) from None
        except OSError as error:
            raise cannot_write(self.target, error) from None

    def _pool(self, total: int) -> Pool:
        if self.scheduler:
            from nachweis.batch.cluster_pool import ClusterPool

            return ClusterPool(self.scheduler, self.order, self.library)
        return LocalPool(min(total, self.workers or usable_cores()), self.order, self.library)

    def _write(self, journal: Journal) -> Summary:
        summary = Summary()

        def rows() -> Iterator[Row]:
            for building in journal.buildings():
                summary.add(building)
                yield from building

        with replacing(self.target) as file:
            WRITERS[self.target.suffix.lower()](rows(), file)
        return summary
