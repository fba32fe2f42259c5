"""How much floor lies beside a wall, found by rays through a storey's plan."""

import math
from typing import NamedTuple

Point = tuple[float, float]
_SAMPLES = 40
# Axes that miss each other by this much still meet, as when walls are drawn to a face.
_SLACK = 0.35


class Line(NamedTuple):
    start: Point
    towards: Point
    length: float

    @property
    def normal(self) -> Point:
        return self.towards[1], -self.towards[0]

    def point(self, along: float, across: float = 0.0) -> Point:
        (x, y), (cos, sin) = self.start, self.towards
        return x + along * cos + across * sin, y + along * sin - across * cos

    def place_of(self, point: Point) -> Point:
        """Along the line, and across it towards its normal."""
        dx, dy = point[0] - self.start[0], point[1] - self.start[1]
        return dot((dx, dy), self.towards), dot((dx, dy), self.normal)


class Bay(NamedTuple):
    """The floor on one side of a point of a wall: distances to other walls' axes."""

    to_next: float
    to_last: float
    to_cross_wall: float


def dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1]


def bays_beside(line: Line, side: int, walls: list[Line]) -> list[Bay | None]:
    """At equal steps along the wall. There is a floor wherever walls stand all round."""
    (nx, ny), (tx, ty) = line.normal, line.towards
    bays: list[Bay | None] = []
    for step in range(_SAMPLES):
        start = line.point(line.length * (step + 0.5) / _SAMPLES, side * _SLACK)
        ahead = _hits(start, (side * nx, side * ny), walls)
        beside = [_hits(start, (way * tx, way * ty), walls) for way in (1, -1) if ahead]
        if ahead and all(beside):
            bays.append(Bay(min(ahead) + _SLACK, max(ahead) + _SLACK, min(map(min, beside))))
        else:
            bays.append(None)
    return bays


def _hits(start: Point, towards: Point, walls: list[Line]) -> list[float]:
    found = []
    for wall in walls:
        along, across = wall.place_of(start)
        closing = dot(towards, wall.normal)
        reach = -across / closing if abs(closing) > 1e-6 else 0.0
        along += reach * dot(towards, wall.towards)
        if reach > 1e-6 and -_SLACK <= along <= wall.length + _SLACK:
            found.append(reach)
    return found


def carried_depth(bays: list[Bay | None], two_way: bool, clear_span: bool = False) -> float:
    """The mean depth that bears on the wall: half the span, and two-way at most up to 45°.

    With `clear_span` the walls in between carry nothing, as under rafters.
    """
    halves = (
        min(
            (bay.to_last if clear_span else bay.to_next) / 2,
            bay.to_cross_wall if two_way else math.inf,
        )
        for bay in bays
        if bay
    )
    return sum(halves) / len(bays)


def shared_stretch(lower: Line, upper: Line, reach: float) -> Point | None:
    """Where along the lower line the upper one runs, if it keeps within `reach` of it."""
    ends = [lower.place_of(upper.point(along)) for along in (0.0, upper.length)]
    start, end = max(min(a for a, _ in ends), 0.0), min(max(a for a, _ in ends), lower.length)
    is_in_line = all(abs(across) < reach for _, across in ends)
    return (start, end) if is_in_line and end - start > 2 * _SLACK else None
