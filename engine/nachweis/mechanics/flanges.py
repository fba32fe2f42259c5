"""A wall's section together with the cross walls that are bonded to it."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from nachweis.mechanics.neighbours import TOUCH, Rows, seen_from
from nachweis.mechanics.piers import PLACE, Pier
from nachweis.mechanics.procedure import By, procedure

# In metres: a narrower joint is rounding in the drawing.
_JOINT = 0.02


class _Flange(NamedTuple):
    """`overhang` is the width on both sides of the web together."""

    station: float
    thickness: float
    overhang: float


def _junction(pier: Pier, other: Pier) -> tuple[float, float] | None:
    """Where the axes of two walls that touch each other cross, from the centre of each."""
    (c, s), (p, q) = pier.towards, other.towards
    turn = q * c - p * s
    if abs(turn) < 0.5:
        return None
    on_other = -seen_from(pier, other.centre)[1] / turn
    on_pier = seen_from(other, pier.centre)[1] / turn
    touches = (
        abs(on_pier) <= (pier.length + other.thickness) / 2 + _JOINT
        and abs(on_other) <= (other.length + pier.thickness) / 2 + _JOINT
    )
    return (on_pier, on_other) if touches else None


def _flanges(pier: Pier, piers: Sequence[Pier], reach: dict[str, float]) -> Iterator[_Flange]:
    for cross in piers:
        if not (met := _junction(pier, cross)):
            continue
        station, at = met
        # Only webs on the same side of the cross wall compete for it.
        side_of_pier = seen_from(cross, pier.centre)[1]
        rivals = [
            (other, junction[1])
            for other in piers
            if other != pier
            and seen_from(cross, other.centre)[1] * side_of_pier >= 0
            and (junction := _junction(other, cross))
        ]
        overhang = 0.0
        for side in (-1, 1):
            room = [cross.length / 2 - side * at - pier.thickness / 2, reach[cross.wall]]
            room += [
                (side * (place - at) - (pier.thickness + other.thickness) / 2) / 2
                for other, place in rivals
                if side * (place - at) > TOUCH
            ]
            overhang += max(min(room), 0.0)
        yield _Flange(station, cross.thickness, overhang)


def _second_moment(pier: Pier, flanges: Sequence[_Flange]) -> float:
    """The web runs through its flanges, wherever its drawn end lies."""
    start = min([-pier.length / 2, *(one.station - one.thickness / 2 for one in flanges)])
    end = max([pier.length / 2, *(one.station + one.thickness / 2 for one in flanges)])
    parts = [_Flange((start + end) / 2, end - start, pier.thickness), *flanges]
    area = math.fsum(depth * width for _, depth, width in parts)
    centroid = math.fsum(at * depth * width for at, depth, width in parts) / area
    return math.fsum(
        depth * width * (depth**2 / 12 + (at - centroid) ** 2) for at, depth, width in parts
    )


@procedure(
    takes={"piers": [PLACE | {"reach": "m"}]},
    gives={"I": By(1, "m^4"), "A_f": By(1, "m^2")},
)
def sections(piers: Rows) -> dict[str, Any]:
    """Of the piers of one storey. On each side of a web, a flange ends with its pier, midway to
    the next web, or at that pier's `reach`."""
    reach = {row["wall"]: row["reach"] for row in piers}
    members = [Pier(**{key: row[key] for key in PLACE}) for row in piers]
    found = {pier: list(_flanges(pier, members, reach)) for pier in members}
    return {
        "I": {pier.wall: _second_moment(pier, own) for pier, own in found.items()},
        "A_f": {
            pier.wall: math.fsum(one.thickness * one.overhang for one in own)
            for pier, own in found.items()
        },
    }
