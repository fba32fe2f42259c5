"""The plan of an edition that rates whole facades, and knows neither piers nor centres."""

from typing import Any

from nachweis.case.entries import read_entries
from nachweis.case.facades import FACADE_MARK, RATED
from nachweis.knowledge.editions import Library
from nachweis.language.tree import Key
from nachweis.web.live_selection import LiveSelection
from nachweis.web.member_colours import MemberResults
from nachweis.web.plan_shapes import shapes_of


def has_facades(selection: LiveSelection, data: dict[str, Any]) -> bool:
    """Unless the case only lists its walls."""
    is_listed = data.get(RATED) and not data.get("walls")
    return FACADE_MARK in selection.edition.rules and not is_listed


def _walls(members: MemberResults) -> dict[str, list[dict[str, Any]]]:
    """Each drawn wall has the worst check of the facades that it is part of."""
    selection = members.selection
    derived, worst = selection.outcome.case.derived, dict[str, Key]()
    for (index, facade), check in members.worst().items():
        sources = derived.get((f"{RATED}.name", facade), ()) if index == "wall" else ()
        for wall in {key[1] for key in sources if key[0].startswith("walls.")}:
            worst[wall] = max(worst.get(wall, check), check, key=selection.run.severity)
    return {
        wall: [{"name": wall, "result": members.badge(check), "idle": None, "isWhole": True}]
        for wall, check in worst.items()
    }


def bare_drawing(data: dict[str, Any], mark: str, library: Library) -> LiveSelection:
    """The geometry alone. Facades refuse a drawing that lacks a load, and it would vanish."""

    def names(part: str) -> list[dict[str, Any]]:
        rows = data[part] if isinstance(data.get(part), list) else ()
        return [{"name": row.get("name")} for row in rows if isinstance(row, dict)]

    bare: dict[str, Any] = {
        part: data[part] for part in ("format", "standard", "walls", "openings") if part in data
    }
    bare |= {part: rows for part in ("storeys", "materials") if (rows := names(part))}
    # Beside a listed wall, no facade is derived from such a drawing.
    bare[RATED] = [{"name": "listed"}]
    return LiveSelection(read_entries(bare, mark, library), "en")


def facade_plan(members: MemberResults, drawing: LiveSelection, storey: str) -> dict[str, Any]:
    shapes, unplaced = shapes_of(drawing)
    storeys = drawing.outcome.case.rows("storeys")
    return {
        "storey": storey if storey in storeys else next(iter(storeys), ""),
        "storeys": storeys,
        "shapes": shapes,
        "unplaced": unplaced,
        "piers": {} if members.selection.reading.problems else _walls(members),
        "outline": [],
        "centres": [],
        "marks": [],
        "solid": None,
        "whyGrey": "" if members.selection.reading.problems else members.why_grey,
        "failingStoreys": [],
        "isFlat": True,
    }
