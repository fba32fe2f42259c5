"""Where the force of a wall goes that does not continue in the storey below."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from nachweis.mechanics import supports
from nachweis.mechanics.outline import CORNERS, Corners, slab_of
from nachweis.mechanics.procedure import By, procedure
from nachweis.mechanics.supports import TOUCHING, WALL, Support

Shares = list[tuple[str, float]]

_STEP, _MOST_STEPS = 0.1, 200


@procedure(
    takes={
        "storey": "text",
        "corners": CORNERS,
        "span": "text",
        "walls": [WALL],
        "lintel": "m",
        "above": [{**WALL, "force": "kN"}],
    },
    gives={"N_i": By(1, "kN")},
)
def forces(
    storey: str,
    corners: Corners,
    span: str,
    walls: Sequence[dict[str, Any]],
    lintel: float,
    above: Sequence[dict[str, Any]],
) -> dict[str, Any]:
    """A force is even along its wall. It goes to the wall beneath, or else through the slab."""
    whole, _ = slab_of(storey, corners)
    standing = supports.under(whole, [supports.support_of(wall) for wall in walls])
    lines = supports.with_lintels(whole, standing, lintel)
    received = {wall["name"]: 0.0 for wall in walls}
    for row in above:
        wall = supports.support_of(row)
        beneath = [line for line in lines if line.is_in_line_with(wall)]
        for start, end in _stretches(wall, beneath):
            if direct := [line for line in beneath if line.start <= (start + end) / 2 <= line.end]:
                shares = _scaled([(line.name, line.thickness) for line in direct])
            else:
                bearing = supports.bearing(storey, lines, span)
                shares = _through_slab(wall._replace(start=start, end=end), bearing)
            for name, share in shares:
                received[name] += row["force"] * share * (end - start) / (wall.end - wall.start)
    return {"N_i": received}


def _stretches(wall: Support, beneath: list[Support]) -> Iterator[tuple[float, float]]:
    cuts = {
        end for line in beneath for end in (line.start, line.end) if wall.start < end < wall.end
    }
    return zip([wall.start, *sorted(cuts)], [*sorted(cuts), wall.end], strict=True)


def _scaled(weights: Shares) -> Shares:
    total = math.fsum(weight for _, weight in weights)
    return [(name, weight / total) for name, weight in weights]


def _through_slab(load: Support, lines: list[Support]) -> Shares:
    length = load.end - load.start
    count = min(max(math.ceil(length / _STEP), 1), _MOST_STEPS)
    points = (load.point(load.start + length * (step + 0.5) / count) for step in range(count))
    return _scaled([share for point in points for share in _reactions(point, lines)])


def _reactions(point: tuple[float, float], lines: list[Support]) -> Shares:
    """A point load on a simply supported strip each way; the strips share it by stiffness."""
    weights: Shares = []
    for direction, (station, offset) in (("x", point), ("y", point[::-1])):
        met = [
            (line.offset - offset, line.name)
            for line in lines
            if line.direction == direction and line.start <= station <= line.end
        ]
        before = min(((-gap, name) for gap, name in met if gap < 0), default=None)
        after = min(((gap, name) for gap, name in met if gap >= 0), default=None)
        if before and after:
            a, b = max(before[0], TOUCHING), max(after[0], TOUCHING)
            weights += [(before[1], b / (a * b) ** 2), (after[1], a / (a * b) ** 2)]
    if weights:
        return _scaled(weights)

    def distance(line: Support) -> float:
        station = point["xy".index(line.direction)]
        return math.dist(point, line.point(min(max(station, line.start), line.end)))

    return [(min(lines, key=distance).name, 1.0)]
