"""How the benchmarks take their figures."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
APARTMENTS = ROOT / "cases" / "ks-apartment-house" / "case.yaml"
NACHWEIS = [sys.executable, "-m", "nachweis"]


class Figure(NamedTuple):
    work: str
    measured: str
    target: str
    met: bool


def medians(*works: Callable[[], object], rounds: int) -> list[float]:
    """Seconds for each work. They take turns, so that a busy moment hits all alike."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(rounds + 1):
        for work, taken in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            taken.append(time.perf_counter() - start)
    # The first round only warms caches up.
    return [statistics.median(taken[1:]) for taken in times]


def process(*command: object, codes: tuple[int, ...] = (0,), **environment: str) -> None:
    done = subprocess.run(
        list(map(str, command)), capture_output=True, env=os.environ | environment
    )
    if done.returncode not in codes:
        raise RuntimeError(done.stderr.decode())
