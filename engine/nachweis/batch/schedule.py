"""Feed jobs to a pool a few at a time, and hand back their rows in order."""

from collections import deque
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any, Protocol

from nachweis.basics.problems import Place, Problem
from nachweis.basics.text import Text
from nachweis.batch.jobs import BatchSettings, Job
from nachweis.batch.worker import JobResult, failure

_ATTEMPTS = 3
_DIED = Text(
    "Der Rechenprozess brach bei diesem Fall wiederholt ab. Prüfen Sie ihn einzeln.",
    "The worker died on this case again and again. Check it on its own.",
)


class Pool(Protocol):
    size: int
    # What a submission or its result raises when a worker died.
    lost: tuple[type[BaseException], ...]

    def submit(self, jobs: Sequence[Job]) -> Any: ...
    def result(self, future: Any) -> list[JobResult]: ...
    def recover(self) -> None: ...
    def close(self) -> None: ...


def results(
    jobs: Iterator[Job], pool: Pool, order: BatchSettings, chunk: int
) -> Iterator[tuple[Job, JobResult]]:
    """Only a few chunks are under way at once, so memory does not grow with the batch."""
    waiting: deque[list[Job]] = deque()
    futures: deque[Any] = deque()
    while True:
        while len(waiting) < 3 * pool.size and (batch := list(islice(jobs, chunk))):
            waiting.append(batch)
        if not waiting:
            return
        try:
            futures.extend(map(pool.submit, islice(waiting, len(futures), None)))
            done = pool.result(futures[0])
            futures.popleft()
        except pool.lost:
            futures.clear()
            pool.recover()
            done = [_alone(job, pool, order) for job in waiting[0]]
        yield from zip(waiting.popleft(), done, strict=True)


def _alone(job: Job, pool: Pool, order: BatchSettings) -> JobResult:
    """With nothing else running, a worker's death is this job's doing."""
    for _ in range(_ATTEMPTS):
        try:
            done = pool.result(pool.submit([job]))[0]
        except pool.lost:
            pool.recover()
        else:
            return done
    return JobResult(failure(job, order, [Problem(Place(job.path), "", _DIED)]), {})
