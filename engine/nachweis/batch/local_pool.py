"""Workers on this machine's cores."""

from collections.abc import Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool

from nachweis.basics.processes import MOST_WORKERS, process_pool
from nachweis.batch.jobs import BatchSettings, Job
from nachweis.batch.worker import JobResult, run_jobs
from nachweis.knowledge.editions import Library


class LocalPool:
    lost: tuple[type[BaseException], ...] = (BrokenProcessPool,)

    def __init__(self, workers: int, order: BatchSettings, library: Library) -> None:
        self.size, self.order, self.library = min(workers, MOST_WORKERS), order, library
        self.executor: ProcessPoolExecutor | None = None

    def submit(self, jobs: Sequence[Job]) -> "Future[list[JobResult]]":
        if self.executor is None:
            self.executor = process_pool(self.size)
        return self.executor.submit(run_jobs, jobs, self.order, self.library)

    def result(self, future: "Future[list[JobResult]]") -> list[JobResult]:
        return future.result()

    def recover(self) -> None:
        self.close()

    def close(self) -> None:
        if self.executor:
            self.executor.shutdown(cancel_futures=True)
            self.executor = None
