"""The pushover of the Ziegel house: 32 curves, and all checks that go with them."""

import random
from collections.abc import Iterator

import nachweis
from benchmarks.timing import ROOT, Figure, medians

HOUSE = ROOT / "cases" / "ziegel-house-pushover" / "case.yaml"


def measure() -> Iterator[Figure]:
    chance = random.Random(1)

    def check() -> None:
        settings = {"roof.g_k": f"{chance.uniform(1.8, 2.2):.6f} kN/m^2"}
        assert nachweis.check(HOUSE, set=settings)["d_u[x]"].magnitude > 0

    (taken,) = medians(check, rounds=10)
    yield Figure("Pushover of the Ziegel house", f"{taken * 1e3:.0f} ms", "under 1 s", taken < 1)
