"""How the walls of each storey stand on those below. A pier is one wall in one storey."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from nachweis.mechanics.procedure import NoResult, procedure

AXES = ("x", "y")
# In metres: axes closer than this are one line.
_ONE_LINE = 1e-3
PIERS = [
    {
        "storey": "text", "wall": "text", "direction": "text", "offset": "m", "station": "m",
        "length": "m", "thickness": "m", "EI": "kN*m^2", "GA": "kN",
    }
]  # fmt: skip


class Pier(NamedTuple):
    """Its centre is at `offset` across its direction, and at `station` along it."""

    storey: str
    wall: str
    direction: str
    offset: float
    station: float
    length: float
    thickness: float
    EI: float
    GA: float

    def stands_on(self, lower: "Pier") -> bool:
        """In one line, and the centre of the shorter lies within the longer."""
        across = max(self.thickness, lower.thickness) / 2 - abs(self.offset - lower.offset)
        along = max(self.length, lower.length) / 2 - abs(self.station - lower.station)
        return self.direction == lower.direction and min(across, along) > -_ONE_LINE / 2

    def overhangs(self, lower: "Pier") -> bool:
        beyond = abs(self.station - lower.station) + (self.length - lower.length) / 2
        return beyond > (self.thickness + _ONE_LINE) / 2


def supports(storeys: Sequence[str], piers: Sequence[Pier]) -> list[list[int]]:
    """For each pier, those that it continues: the same wall, or any that end under it."""
    walls: dict[str, dict[str, int]] = {storey: {} for storey in storeys}
    for at, pier in enumerate(piers):
        walls[pier.storey][pier.wall] = at
    found: list[list[int]] = [[] for _ in piers]
    for lower, upper in pairwise(walls.values()):
        ending = [at for wall, at in lower.items() if wall not in upper]
        for wall, at in upper.items():
            if wall in lower:
                found[at] = [lower[wall]]
            else:
                found[at] = [other for other in ending if piers[at].stands_on(piers[other])]
    return found


def refuse_mechanisms(storeys: Sequence[str], piers: Sequence[Pier], spatial: bool) -> None:
    """The model stands exactly if each storey does."""
    offsets: dict[tuple[str, str], list[float]] = {}
    for pier in piers:
        offsets.setdefault((pier.storey, pier.direction), []).append(pier.offset)
    for storey in storeys:
        for axis in AXES:
            if (storey, axis) not in offsets:
                raise NoResult(
                    f"Geschoss {storey} hat keine Schubwand in {axis}-Richtung.",
                    f"Storey {storey} has no shear wall in the {axis} direction.",
                )
        spread = max(max(offsets[storey, axis]) - min(offsets[storey, axis]) for axis in AXES)
        if spatial and spread < _ONE_LINE:
            raise NoResult(
                f"Geschoss {storey} kann sich frei drehen: Die Achsen seiner Schubwände "
                "schneiden sich in einem Punkt.",
                f"Storey {storey} is free to twist: the axes of its shear walls meet in a point.",
            )


@procedure(takes={"storeys": ["text"], "piers": PIERS}, gives=["text"])
def on_slabs(storeys: Sequence[str], piers: Sequence[dict[str, Any]]) -> list[str]:
    """The walls of upper storeys that no single wall carries over their whole length."""
    members = [Pier(**pier) for pier in piers]
    names = (
        pier.wall
        for pier, below in zip(members, supports(storeys, members), strict=True)
        if pier.storey != storeys[0] and all(pier.overhangs(members[at]) for at in below)
    )
    return list(dict.fromkeys(names))
