"""A batch of 10,000 different apartment houses, each a file of its own, on two cores and on one."""

import json
import random
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import psutil
import yaml

from benchmarks.house import house
from benchmarks.timing import NACHWEIS, Figure

HOUSES = 10_000


def write_houses(folder: Path) -> None:
    case, chance = json.loads(json.dumps(house())), random.Random(1)
    for name in ("walls", "wall_forces"):
        rows = [list(case[name][0]), *(row.values() for row in case[name])]
        (folder / f"{name}.csv").write_text("\n".join(map(",".join, rows)), encoding="utf-8")
        case[name] = f"{name}.csv"
    case["roof"]["g_k"] = "ROOF"
    text = yaml.safe_dump(case)
    for number in range(HOUSES):
        varied = text.replace("ROOF", f"{chance.uniform(0.8, 1.6):.6f} kN/m^2")
        (folder / f"{number}.yaml").write_text(varied, encoding="utf-8")


def batch(folder: Path, workers: int) -> tuple[float, float]:
    """Seconds, and the peak of all processes' resident memory together in MB."""
    target = folder / "result.csv"
    command = [*NACHWEIS, "batch", str(folder), "-o", str(target), "--workers", str(workers)]
    start, peak = time.perf_counter(), 0
    parent = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while parent.is_running() and parent.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(p.memory_info().rss for p in (parent, *parent.children(True))))
        with suppress(psutil.TimeoutExpired):
            parent.wait(1)
    seconds = time.perf_counter() - start
    assert target.read_text("utf-8").count('"fail"') == HOUSES
    return seconds, peak / 1e6


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as name:
        write_houses(Path(name))
        (two, memory), (one, _) = batch(Path(name), 2), batch(Path(name), 1)
    yield Figure(
        f"Batch of {HOUSES:,} houses on two cores",
        f"{two:.0f} s, {memory:.0f} MB, {one / two:.2f} times one core",
        "about 2 minutes, under 500 MB, 1.7 times",
        two <= 132 and memory < 500 and one / two >= 1.7,
    )
