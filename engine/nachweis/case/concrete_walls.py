"""The row that a concrete wall of the plan stands for once it names its reinforcement."""

from nachweis.case.model import Case
from nachweis.language.tree import Key

_ROWS = ("concrete_walls",)


def add_concrete_walls(case: Case) -> None:
    """A written row for the wall stays in place of it."""
    values = case.values
    sources: dict[str, list[Key]] = {
        wall: [key]
        for wall in values.get(("walls",), ())
        if values.get(key := ("walls.reinforcement", wall))
        and values.get(("materials.unit", values.get(("walls.material", wall)))) == "concrete"
    }
    if not sources:
        return
    written = [row for row in values.get(_ROWS, ()) if ("concrete_walls.name", row) in values]
    covered = {wall for row in written for wall in values.get(("concrete_walls.walls", row), ())}
    added = [wall for wall in sources if wall not in covered and wall not in written]
    if _ROWS not in values:
        case.derived[_ROWS] = sources[added[0]]
    values[_ROWS] = (*written, *added)
    for wall in added:
        key = ("concrete_walls.name", wall)
        values[key], case.derived[key] = wall, sources[wall]
