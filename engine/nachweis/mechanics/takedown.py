"""Weights followed through all storeys at once, where only the lowest joint is of interest."""

from typing import Any

from nachweis.mechanics import transfer, tributary
from nachweis.mechanics.neighbours import Rows, by_storey
from nachweis.mechanics.outline import CORNERS
from nachweis.mechanics.piers import PLACE, Pier
from nachweis.mechanics.procedure import By, procedure
from nachweis.mechanics.supports import WALL

_LEVEL = {"name": "text", "corners": CORNERS, "span": "text", "load": "kN"}


@procedure(
    takes={"storeys": [_LEVEL], "walls": [WALL | {"storey": "text", "force": "kN"}], "lintel": "m"},
    gives={"N": By(1, "kN")},
)
def foot_forces(storeys: Rows, walls: Rows, lintel: float) -> dict[str, Any]:
    """Each floor's `load` goes to its walls by tributary area, and each wall adds its `force`."""
    above: list[dict[str, Any]] = []
    for level in reversed(storeys):
        own = [wall for wall in walls if wall["storey"] == level["name"]]
        plan = (level["name"], level["corners"], level["span"], own, lintel)
        forces = {wall["name"]: wall["force"] for wall in own}
        if level["load"]:
            areas = tributary.areas(*plan)
            for name, area in areas["A_i"].items():
                forces[name] += level["load"] * area / areas["A_sum"]
        if ending := [wall for wall in above if wall["name"] not in forces and wall["force"]]:
            for name, force in transfer.forces(*plan, ending)["N_i"].items():
                forces[name] += force
        for wall in (wall for wall in above if wall["name"] in forces):
            forces[wall["name"]] += wall["force"]
        above = [wall | {"force": forces[wall["name"]]} for wall in own]
    return {"N": {wall["name"]: wall["force"] for wall in above}}


@procedure(
    takes={"storeys": ["text"], "piers": [PLACE]},
    gives={"share": By(1, ""), "section": By(2, "")},
)
def continued(storeys: list[str], piers: Rows) -> dict[str, Any]:
    """For each pier of the lowest storey, the least share of its length that any storey has,
    and for each storey the section that stands over it, as a multiple of its own."""
    standing = by_storey([Pier(**row) for row in piers])
    share: dict[str, float] = {}
    section: dict[tuple[str, str], float] = {}
    for foot in standing[storeys[0]]:
        share[foot.wall] = 1.0
        for storey in storeys:
            over = [(foot.contact(pier) / foot.length, pier) for pier in standing[storey]]
            share[foot.wall] = min(share[foot.wall], sum(part for part, _ in over))
            section[storey, foot.wall] = (
                sum(part * pier.thickness for part, pier in over) / foot.thickness
            )
    return {"share": share, "section": section}
