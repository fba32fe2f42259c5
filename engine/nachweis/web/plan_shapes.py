"""The rows of a case that have a place in the plan, in metres and for all storeys."""

from typing import Any

from nachweis.case.drawing import ENDS, drawn_axis
from nachweis.case.model import Case
from nachweis.web.live_selection import LiveSelection

_PLACES = {"bracings": ENDS, "girders": ENDS, "posts": ("x", "y"), "outline": ("x", "y")}
_DETAILS = {
    "walls": ("thickness",),
    "openings": ("wall", "offset", "width", "sill", "height"),
    "bracings": ("kind",),
    "girders": (),
    "posts": (),
    "outline": ("storey", "opening"),
}


def _points(case: Case, part: str, name: str) -> list[dict[str, float]] | None:
    """A wall's ends, whichever way it is written. An opening's place follows from its wall."""
    values = case.values
    if part == "openings":
        is_placed = all((f"openings.{f}", name) in values for f in ("wall", "offset", "width"))
        return [] if is_placed else None
    if part == "walls":
        axis = drawn_axis(case, name)
        ends = [axis.point(0), axis.point(axis.length)] if axis else [None]
        numbers = [number for end in ends for number in end or (None,)]
    else:
        numbers = [values.get((f"{part}.{field}", name)) for field in _PLACES[part]]
    if None in numbers:
        return None
    rounded = [round(number or 0.0, 9) for number in numbers]
    return [{"x": x, "y": y} for x, y in zip(rounded[::2], rounded[1::2], strict=True)]


def shapes_of(selection: LiveSelection) -> tuple[list[dict[str, Any]], list[str]]:
    """With the names of those that lack their place. `storeys` is None for all storeys."""
    case, shapes, unplaced = selection.outcome.case, [], []
    for part in (part for part in _DETAILS if part in selection.edition.fields):
        for (name,), row in selection.rows(part).items():
            if (points := _points(case, part, name)) is None:
                unplaced += [] if part in ("openings", "outline") else [name]
                continue
            shape = {
                f: case.values.get((f"{part}.{f}", name)) for f in ("storeys", *_DETAILS[part])
            }
            if storey := shape.pop("storey", None):
                shape["storeys"] = [storey]
            if part == "walls":
                shape["isByCentre"] = ("walls.x_1", name) not in case.values
            shapes.append({"part": part, "row": row, "name": name, "points": points, **shape})
    return shapes, unplaced
