"""Where only the lowest joint is examined, the drawing's lowest piers are the bracing walls."""

from nachweis.basics.text import Text, quoted, suggestion
from nachweis.case.model import Case
from nachweis.language.tree import Key

_ROWS, _NAME, _PIER = ("bracing_walls",), "bracing_walls.name", "bracing_walls.pier"


def add_foot_walls(case: Case) -> list[tuple[Key, Text]]:
    """A row that is written joins the pier of its name. Returns the rows that name none."""
    values = case.values
    walls, storeys = values.get(("walls",), ()), values.get(("storeys",), ())
    if _PIER not in case.edition.rules or not walls or not storeys:
        return []
    case.drawn_walls = case.drawn_walls or walls
    piers = [w for w in walls if storeys[0] in values.get(("walls.storeys", w), storeys)]
    written = [row for row in values.get(_ROWS, ()) if (_NAME, row) in values]
    for pier in piers:
        for field in (_PIER,) if pier in written else (_NAME, _PIER):
            values[field, pier], case.derived[field, pier] = pier, [("walls.name", pier)]
    if not written:
        case.derived[_ROWS] = [("walls",)]
    values[_ROWS] = (*written, *(pier for pier in piers if pier not in written))
    return [
        (
            (_NAME, row),
            Text(
                f"Im untersten Geschoss ist keine Wand und kein Pfeiler {quoted(row)} gezeichnet.",
                f"No wall or pier {quoted(row)} is drawn in the lowest storey.",
            ).then(suggestion(row, piers)),
        )
        for row in written
        if row not in piers
    ]
