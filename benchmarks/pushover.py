"""The pushover of the Ziegel house: sixteen curves, and all checks that go with them."""

import random
from collections.abc import Iterator

import nachweis
from benchmarks.timing import ROOT, Figure, medians

HOUSE = ROOT / "cases" / "ziegel-detached-house" / "case.yaml"


def measure() -> Iterator[Figure]:
    chance = random.Random(1)

    def check() -> None:
        settings = {
            "analysis.method": "pushover",
            "storeys[*].slab_span": "two-way",
            "walls[2].x": "0.18 m",
            "walls[2].y": "7.15 m",
            "walls[15].x": "4.05 m",
            "walls[15].y": "0.98 m",
            "roof.g_k": f"{chance.uniform(1.8, 2.2):.6f} kN/m^2",
        }
        assert nachweis.check(HOUSE, set=settings)["d_u[x]"].magnitude > 0

    (taken,) = medians(check, rounds=10)
    yield Figure("Pushover of the Ziegel house", f"{taken * 1e3:.0f} ms", "under 1 s", taken < 1)
