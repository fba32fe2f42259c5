"""The plan for the page: the rows that can be drawn, and what is found for the storey on show."""

from typing import Any

from nachweis.audit.load_path import Pier, is_by_clause, why_not
from nachweis.documents.figures import Scene
from nachweis.documents.figures.plan import slab_rings
from nachweis.web.declarations import rich
from nachweis.web.live_selection import LiveSelection
from nachweis.web.member_colours import MemberResults
from nachweis.web.plan_centres import centres_in
from nachweis.web.plan_marks import marks_in
from nachweis.web.plan_shapes import shapes_of


def _is_typed(selection: LiveSelection) -> bool:
    """Whether the case lists its walls in another table than the drawing's, and draws none."""
    listed, case = selection.edition.collections.get("wall"), selection.outcome.case
    return bool(listed and selection.reading.data.get(listed.name) and not case.rows("walls"))


def _scene(selection: LiveSelection) -> Scene | None:
    """The edition's first plan."""
    walls = selection.edition.rules.get("walls")
    if walls and walls.members and walls.members.optional and _is_typed(selection):
        return None
    return next((Scene(selection, f) for f in selection.edition.figures if f.kind == "plan"), None)


def storey_on_show(selection: LiveSelection, chosen: str) -> str:
    scene = _scene(selection)
    storeys = scene.members("storey") if scene else ()
    return chosen if chosen in storeys else next(iter(storeys), "")


def _why_idle(scene: Scene, selection: LiveSelection, name: str) -> dict[str, Any] | None:
    """For a pier that is no shear wall: the figures that decide it, and what was left blank."""
    if scene.value("braces", name) is not False or not (key := scene.key("braces", name)):
        return None
    outcome, pier = selection.outcome, Pier(name, [], key, [], [])
    return {
        "why": rich(why_not(outcome, pier, selection.notation)),
        "clause": selection.clause(key) if is_by_clause(outcome, pier) else "",
        "link": selection.link(key),
        "blanks": [
            {"rule": read[0], "path": path}
            for step in selection.run.behind(key)
            for read, path in selection.blanks(step).items()
        ],
    }


def _piers_by_wall(scene: Scene, members: MemberResults, storey: str) -> dict[str, list[Any]]:
    """The storey's piers from end 1, each with its worst check. A plain wall is one pier."""
    selection, worst = members.selection, members.worst(storey)
    case, found = selection.outcome.case, dict[str, list[Any]]()
    for pier in scene.members("wall"):
        if scene.value("stands", storey, pier):
            check = worst.get(("wall", pier))
            found.setdefault(case.values.get(("walls.part_of", pier), pier), []).append(
                {
                    "name": scene.name_in(storey, pier),
                    "result": members.badge(check) if check else None,
                    "idle": _why_idle(scene, selection, pier),
                }
            )
    return found


def piers_in_storeys(selection: LiveSelection) -> dict[str, dict[str, list[Any]]]:
    scene, members = _scene(selection), MemberResults(selection)
    return {s: _piers_by_wall(scene, members, s) for s in scene.members("storey")} if scene else {}


def _solid(scene: Scene, members: MemberResults, is_sound: bool) -> dict[str, Any]:
    """What the view in three dimensions needs beside the shapes."""
    values = members.outcome.case.values
    storeys = [
        {
            "name": storey,
            "height": scene.value("storey_height", storey),
            "outline": slab_rings(scene, storey),
            "piers": _piers_by_wall(scene, members, storey) if is_sound else {},
        }
        for storey in scene.members("storey")
    ]
    roof = {field: values.get((f"roof.{field}",)) for field in ("shape", "ridge", "high_side")}
    roof |= {"eaves": scene.value("roof_eaves"), "rise": scene.value("roof_rise")}
    return {"storeys": storeys, "roof": roof}


def plan_of(
    members: MemberResults, storey: str, is_solid: bool, is_sound: bool
) -> dict[str, Any] | None:
    """None for an edition that declares no plan. Only a sound case has findings."""
    selection = members.selection
    if (scene := _scene(selection)) is None:
        return None
    shapes, unplaced = shapes_of(selection)
    return {
        "storey": storey,
        "storeys": scene.members("storey"),
        "shapes": shapes,
        "unplaced": unplaced,
        "piers": _piers_by_wall(scene, members, storey) if storey and is_sound else {},
        "outline": slab_rings(scene, storey) if storey else [],
        "centres": centres_in(scene, storey, shapes) if is_sound else [],
        "marks": marks_in(scene, selection, storey) if storey and is_sound else [],
        "solid": _solid(scene, members, is_sound) if is_solid else None,
        "whyGrey": members.why_grey if is_sound else "",
        "failingStoreys": members.failing_storeys() if is_sound else [],
    }
