"""The building as one cantilever in bending, with a mass at each floor.

`rocking` is the rotation of a spring at its foot under a unit moment.
"""

import math
from collections.abc import Sequence
from itertools import accumulate
from typing import Any

from nachweis.mechanics.procedure import By, NoResult, procedure

Storeys = Sequence[dict[str, Any]]
_ITERATIONS = 500


def _deflections(storeys: Storeys, forces: Sequence[float], rocking: float) -> list[float]:
    if any(storey["EI"] <= 0 for storey in storeys):
        raise NoResult(
            "Ein Geschoss hat in dieser Richtung keine aussteifende Wand.",
            "A storey has no bracing wall in this direction.",
        )
    shears = list(accumulate(reversed(forces)))[::-1]
    moment = math.fsum(v * storey["height"] for v, storey in zip(shears, storeys, strict=True))
    slope, deflection = rocking * moment, 0.0
    deflections = []
    for storey, shear in zip(storeys, shears, strict=True):
        h, stiffness = storey["height"], storey["EI"]
        deflection += slope * h + (moment * h**2 / 2 - shear * h**3 / 6) / stiffness
        slope += (moment * h - shear * h**2 / 2) / stiffness
        moment -= shear * h
        deflections.append(deflection)
    return deflections


def _fundamental(storeys: Storeys, rocking: float) -> tuple[float, list[float]]:
    """Period and shape by inverse iteration, which is quick as the second mode is far stiffer."""
    masses = [storey["mass"] for storey in storeys]
    shape = list(accumulate(storey["height"] for storey in storeys))
    previous = 0.0
    for _ in range(_ITERATIONS):
        inertia = [m * s for m, s in zip(masses, shape, strict=True)]
        bent = _deflections(storeys, inertia, rocking)
        work = math.fsum(f * d for f, d in zip(inertia, bent, strict=True))
        flexibility = work / math.fsum(f * s for f, s in zip(inertia, shape, strict=True))
        if abs(flexibility - previous) <= 1e-14 * flexibility:
            return 2 * math.pi * math.sqrt(flexibility), [d / bent[-1] for d in bent]
        previous, shape = flexibility, [d / bent[-1] for d in bent]
    raise NoResult("Die Eigenwertsuche konvergiert nicht.", "The eigenvalue search did not end.")


@procedure(
    takes={"storeys": [{"height": "m", "mass": "t", "EI": "kN*m^2"}], "rocking": "1/kNm"},
    gives="s",
    optional=("rocking",),
)
def first_period(storeys: Storeys, rocking: float = 0.0) -> float:
    return _fundamental(storeys, rocking)[0]


@procedure(
    takes={
        "storeys": [{"name": "text", "height": "m", "mass": "t", "EI": "kN*m^2"}],
        "rocking": "1/kNm",
    },
    gives={"shape": By(1, "")},
    optional=("rocking",),
)
def first_mode(storeys: Storeys, rocking: float = 0.0) -> dict[str, Any]:
    """The top moves by 1."""
    shape = _fundamental(storeys, rocking)[1]
    return {"shape": {storey["name"]: s for storey, s in zip(storeys, shape, strict=True)}}


@procedure(
    takes={
        "storeys": [{"name": "text", "height": "m", "force": "kN", "EI": "kN*m^2"}],
        "rocking": "1/kNm",
    },
    gives={"deflection": By(1, "m")},
    optional=("rocking",),
)
def deflections(storeys: Storeys, rocking: float = 0.0) -> dict[str, Any]:
    bent = _deflections(storeys, [storey["force"] for storey in storeys], rocking)
    return {"deflection": {storey["name"]: d for storey, d in zip(storeys, bent, strict=True)}}
