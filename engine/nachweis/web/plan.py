"""The plan for the page: the rows that can be drawn, and what is found for the storey on show."""

from typing import Any

from nachweis.documents.figures import Scene
from nachweis.documents.figures.plan import centre_label, centres_of, slab_rings
from nachweis.web.declarations import rich
from nachweis.web.live_selection import LiveSelection
from nachweis.web.plan_shapes import shapes_of
from nachweis.web.results import worst_by_member


def _scene(selection: LiveSelection) -> Scene | None:
    """The edition's first plan."""
    return next((Scene(selection, f) for f in selection.edition.figures if f.kind == "plan"), None)


def storey_on_show(selection: LiveSelection, chosen: str) -> str:
    scene = _scene(selection)
    storeys = scene.members("storey") if scene else ()
    return chosen if chosen in storeys else next(iter(storeys), "")


def _piers_by_wall(scene: Scene, selection: LiveSelection, storey: str) -> dict[str, list[Any]]:
    """The storey's piers from end 1, each with its worst check. A plain wall is one pier."""
    case, found = selection.outcome.case, dict[str, list[Any]]()
    worst = worst_by_member(selection, storey)
    for pier in scene.members("wall"):
        if scene.value("stands", storey, pier):
            check = worst.get(("wall", pier))
            found.setdefault(case.values.get(("walls.part_of", pier), pier), []).append(
                {
                    "name": scene.name_in(storey, pier),
                    "result": selection.badge(check) if check else None,
                }
            )
    return found


def plan_of(selection: LiveSelection, storey: str) -> dict[str, Any] | None:
    """None for an edition that declares no plan."""
    if (scene := _scene(selection)) is None:
        return None
    shapes, unplaced = shapes_of(selection)
    is_sound = storey and not selection.reading.problems
    centres = centres_of(scene, storey) if is_sound else {}
    return {
        "storey": storey,
        "storeys": scene.members("storey"),
        "shapes": shapes,
        "unplaced": unplaced,
        "piers": _piers_by_wall(scene, selection, storey) if is_sound else {},
        "outline": slab_rings(scene, storey) if storey else [],
        "centres": [
            {"name": name, "x": x, "y": y, "label": rich(centre_label(scene, name, storey))}
            for name, (x, y) in centres.items()
        ],
    }
