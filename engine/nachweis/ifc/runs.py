"""A straight wall of the case within one storey, with its openings."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from nachweis.ifc.shapes import Shape, Span, rectangle, turned, turned_plan
from nachweis.ifc.walls import Wall

_SHORTEST_PIER = 0.1 - 1e-4
_NOTHING = 0.005


class Hole(NamedTuple):
    along: Span
    heights: Span


@dataclass(eq=False)
class Run:
    """Its spans are in axes that are turned by `angle`."""

    angle: float
    along: Span
    core: Span
    whole: Span  # across, with the layers on this core
    material: str
    is_measured: bool
    walls: list[Wall]
    holes: list[Hole]  # as measured: they may overlap, and lie beyond the ends
    exterior: bool | None = None
    name: str = ""

    @property
    def direction(self) -> str:
        return "x" if self.angle <= 45 else "y"

    @property
    def plan(self) -> Shape:
        return self.placed(self.along, self.core)

    @property
    def reading_order(self) -> tuple[float, float]:
        x, y = self.point(self.along.middle)
        return (round(y, 2), x) if self.direction == "x" else (round(x, 2), y)

    @property
    def piers(self) -> list[Span]:
        cuts = [hole.along for hole in self.holes if hole.along.shared(self.along) > _NOTHING]
        return [span for span in self.along.without(cuts) if span.size >= _SHORTEST_PIER]

    @property
    def openings(self) -> list[Hole]:
        """One for each gap between the piers, as high as all the holes in it."""
        found = []
        for gap in self.along.without(self.piers):
            if own := [hole.heights for hole in self.holes if hole.along.shared(gap) > _NOTHING]:
                heights = Span(min(span.low for span in own), max(span.high for span in own))
                found.append(Hole(gap, heights))
        return found

    def placed(self, along: Span, across: Span) -> Shape:
        return turned_plan(rectangle(along, across), -self.angle)

    def point(self, along: float) -> tuple[float, float]:
        """On the axis of the core."""
        x, y, _ = turned(np.array([along, self.core.middle, 0.0]), -self.angle)
        return float(x), float(y)

    def part(self, along: Span) -> "Run":
        walls = [wall for wall in self.walls if wall.along.shared(along) > _NOTHING]
        return replace(self, along=along, walls=walls or self.walls)

    def end_at(self, end: int, at: float) -> None:
        """Moves end 0 or 1. An opening at that end grows with the wall, so no pier is made up."""
        old = self.along[end]
        self.holes = [
            Hole(Span(min(span.low, at), max(span.high, at)), heights)
            if span.holds(old, _NOTHING) and not self.along.holds(at)
            else Hole(span, heights)
            for span, heights in self.holes
        ]
        self.along = Span(self.along.low, at) if end else Span(at, self.along.high)
