"""Rigid floors on walls that yield and then fail, followed exactly from one event to the next.

Each storey has three unknowns: its drift in x and y and its twist. Between two events all is
linear. This module imports NumPy, so import it late.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from nachweis.mechanics.procedure import NoResult

Vector = NDArray[np.float64]

# What a yielded or failed wall keeps of its stiffness, so that the equations stay solvable.
_REMNANT = 1e-7
_CLOSE = 1e-9
_EVENTS_PER_WALL = 20


class Event(NamedTuple):
    wall: int
    fails: bool


def no_convergence() -> NoResult:
    return NoResult(
        "Die Pushover-Berechnung konvergiert nicht.", "The pushover analysis does not converge."
    )


class Springs:
    """The state of all walls. Row i of `drifts` turns the unknowns into the drift of wall i."""

    def __init__(self, drifts: Vector, stiffness: Vector, strength: Vector, limit: Vector) -> None:
        self.drifts, self.stiffness, self.strength, self.limit = drifts, stiffness, strength, limit
        self.unknowns = np.zeros(drifts.shape[1])
        self.forces = np.zeros(len(drifts))
        self.failed = np.zeros(len(drifts), dtype=bool)
        self.yielded = np.zeros(len(drifts), dtype=bool)
        self.factor = 0.0
        self._steps_left = _EVENTS_PER_WALL * len(drifts)

    def is_mechanism(self) -> bool:
        bracing = self.drifts[(self.strength > 0) & (self.stiffness > 0) & ~self.failed]
        size = len(self.unknowns)
        return len(bracing) < size or int(np.linalg.matrix_rank(bracing, tol=1e-6)) < size

    def carry(self, load: Vector) -> Iterator[list[Event]]:
        """Put on the whole of a load that then stays."""
        left = 1.0
        while left > 0:
            rates, _, tangent = self._rates(load)
            step, events = self._advance(rates, tangent, left)
            left -= step
            yield events

    def push(self, load: Vector, control: Vector) -> Iterator[list[Event]]:
        """Raise `factor` on the load. A failed wall sheds its force while `control` stands."""
        while True:
            shed = np.where(self.failed, self.forces, 0.0)
            if shed.any():
                rates, rise, tangent = self._rates(self.drifts.T @ shed, (load, control))
                step, events = self._advance(rates, tangent, 1.0)
                self.forces -= step * shed
            else:
                (rates, _, tangent), rise = self._rates(load), 1.0
                if control @ rates <= 0:
                    raise NoResult(
                        "Das Bauwerk dreht sich, ohne der Last zu folgen (Torsionsmechanismus).",
                        "The building twists without following the load (a torsional mechanism).",
                    )
                step, events = self._advance(rates, tangent, np.inf)
            self.factor += step * rise
            yield events

    def _rates(
        self, load: Vector, held: tuple[Vector, Vector] | None = None
    ) -> tuple[Vector, float, Vector]:
        """How the unknowns and the load factor change, and the walls' tangent stiffness.

        A wall at its strength flows or unloads. Changing one wrong guess at a time ends.
        """
        at_strength = ~self.failed & (np.abs(self.forces) >= self.strength * (1 - _CLOSE))
        idle = self.failed | (self.strength <= 0)
        flows = at_strength | idle
        for _ in range(_EVENTS_PER_WALL * len(flows)):
            tangent = np.where(flows, _REMNANT, 1.0) * self.stiffness
            matrix = (self.drifts.T * tangent) @ self.drifts
            rates, rise = np.linalg.solve(matrix, load), 0.0
            if held:
                pushed = np.linalg.solve(matrix, held[0])
                rise = float(-(held[1] @ rates) / (held[1] @ pushed))
                rates = rates + rise * pushed
            outward = np.sign(self.forces) * (self.drifts @ rates)
            noise = _CLOSE * np.abs(outward).max()
            wrong = at_strength & ~idle & np.where(flows, outward < -noise, outward > noise)
            if not wrong.any():
                return rates.astype(np.float64), rise, np.where(idle, 0.0, tangent)
            flows[wrong.argmax()] ^= True
        raise no_convergence()

    def _advance(self, rates: Vector, tangent: Vector, most: float) -> tuple[float, list[Event]]:
        """Go on until a wall yields or fails, by at most `most` times the rates."""
        self._steps_left -= 1
        drift, speed = self.drifts @ self.unknowns, self.drifts @ rates
        sense, moves = np.sign(speed), ~self.failed & (speed != 0)
        reserve = self.strength - sense * self.forces
        loads = moves & (tangent == self.stiffness) & (reserve > _CLOSE * self.strength)
        with np.errstate(divide="ignore", invalid="ignore"):
            to_yield = np.where(loads, reserve / np.abs(tangent * speed), np.inf)
            to_fail = np.where(moves, (self.limit - sense * drift) / np.abs(speed), np.inf)
        step = max(float(min(to_yield.min(), to_fail.min(), most)), 0.0)
        if self._steps_left < 0 or not np.isfinite(step):
            raise no_convergence()
        self.unknowns += step * rates
        self.forces += step * tangent * speed
        yields = (
            ~self.yielded & ~self.failed & (np.abs(self.forces) >= self.strength * (1 - _CLOSE))
        )
        fails = ~self.failed & (np.abs(drift + step * speed) >= self.limit * (1 - _CLOSE))
        self.yielded |= yields
        self.failed |= fails
        events = [Event(int(at), False) for at in np.flatnonzero(yields & (self.strength > 0))]
        return step, events + [Event(int(at), True) for at in np.flatnonzero(fails)]
