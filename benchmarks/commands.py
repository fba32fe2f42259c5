"""Whole processes: a warm check, a first run, and a report."""

import sys
import tempfile
from collections.abc import Iterator

from benchmarks.timing import APARTMENTS, NACHWEIS, Figure, medians, process


def measure() -> Iterator[Figure]:
    imports = "import pint, sympy, networkx; pint.UnitRegistry()"

    def check(**environment: str) -> None:
        process(*NACHWEIS, "check", APARTMENTS, codes=(1,), **environment)

    ours, theirs = medians(check, lambda: process(sys.executable, "-c", imports), rounds=9)
    measured = f"{ours / theirs:.2f} times as long ({ours:.2f} s, {theirs:.2f} s)"
    work = "`nachweis check`, warm, beside importing pint, sympy and networkx"
    yield Figure(work, measured, "no slower", ours <= theirs)
    with tempfile.TemporaryDirectory() as folder:
        first, report = medians(
            lambda: check(NACHWEIS_CACHE=tempfile.mkdtemp(dir=folder)),
            lambda: process(*NACHWEIS, "report", APARTMENTS, "-o", f"{folder}/report.pdf"),
            rounds=3,
        )
    yield Figure(
        "First run, compiling all of DIN 4149", f"{first:.1f} s", "about 5 s", first <= 5.5
    )
    yield Figure("PDF of the apartment house", f"{report:.1f} s", "about 2 s", report <= 2.2)
