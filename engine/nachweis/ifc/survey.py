"""The building that a model shows: storeys, walls, columns, the roof, and all that is left out."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from nachweis.basics.problems import Fault
from nachweis.basics.text import Text
from nachweis.ifc.elements import Element, Mesh, Model
from nachweis.ifc.junctions import drop_copies_and_facings, settle_junctions
from nachweis.ifc.layouts import Layout, Loss, lay_out
from nachweis.ifc.loading import EXPORT_LESS
from nachweis.ifc.outlines import mark_exterior, trace_outline
from nachweis.ifc.posts import Post, find_posts
from nachweis.ifc.remarks import Remarks
from nachweis.ifc.roofs import Roof, find_roof
from nachweis.ifc.shapes import joined, turned
from nachweis.ifc.stacks import Stack, stack_up
from nachweis.ifc.storeys import LOWEST_STOREY, find_storeys, flat_slabs, from_lowest
from nachweis.ifc.walls import HEAD_GAP, Wall, align, main_angle, measure, place_fillings

_MAX_WALLS = 5000
_MAX_EXTENT = 2000.0


class Skipped(NamedTuple):
    """A wall of the model that is not in the case, or not in all of its storeys."""

    mark: str
    reason: str
    element: Element
    wall: Wall | None
    storeys: list[str]


@dataclass
class Survey:
    """Coordinates are the model's, turned by `angle`. The case counts from `origin`."""

    model: Model
    angle: float
    origin: tuple[float, float]
    layouts: list[Layout]
    stacks: list[Stack]
    posts: list[Post]
    roof: Roof
    walls: list[Wall]
    remarks: Remarks
    skipped: list[Skipped] = field(default_factory=list)

    @property
    def origin_in_model(self) -> tuple[float, float]:
        x, y, _ = turned(np.array([*self.origin, 0.0]), -self.angle)
        return float(x), float(y)


def survey_of(model: Model, lowest_storey: str | None = None) -> Survey:
    """Turns the model's meshes in place, where the building is rotated."""
    remarks = Remarks()
    walls = _measured(model)
    angle = main_angle([wall for wall in walls if wall.could_bear])
    if angle:
        _turn(model, angle)
        walls = _measured(model)
    align(walls)
    place_fillings(walls, model.fillings)
    slabs, sloping = flat_slabs(model, remarks)
    bearing = [wall.mesh for wall in walls if wall.could_bear]
    bearing += [column.mesh for column in model.columns if column.mesh is not None]
    storeys = from_lowest(
        find_storeys(model.levels, slabs, sloping, bearing, remarks), lowest_storey, remarks
    )
    layouts = [lay_out(storey, walls, sloping) for storey in storeys]
    # A storey on columns alone must stay. Levels with neither walls nor a slab above are roof.
    while layouts and not layouts[-1].runs and not layouts[-1].storey.above.slabs:
        layouts.pop()
    for layout in layouts:
        drop_copies_and_facings(layout)
        trace_outline(layout, _roofs_over(layout, sloping, layout is layouts[-1]), remarks)
        settle_junctions(layout)
        mark_exterior(layout)
    stacks = stack_up(layouts)
    if not stacks:
        raise _no_walls()
    if len(stacks) > _MAX_WALLS:
        raise Fault(
            f"Das Modell ergibt {len(stacks)} Wände, ein Fall fasst {_MAX_WALLS}.",
            f"The model gives {len(stacks)} walls, and a case holds {_MAX_WALLS}.",
            EXPORT_LESS,
        )
    shapes = [layout.outline for layout in layouts if layout.outline]
    left, low, right, high = joined([*shapes, *(s.runs[0].plan for s in stacks)]).bounds
    if max(right - left, high - low) > _MAX_EXTENT:
        raise _no_walls()
    posts = find_posts(model.columns, layouts, remarks)
    roof = find_roof(layouts[-1], sloping, walls)
    survey = Survey(model, angle, (left, low), layouts, stacks, posts, roof, walls, remarks)
    survey.skipped = _skipped(survey, walls)
    return survey


def _roofs_over(layout: Layout, slopes: list[Mesh], is_top: bool) -> list[Mesh]:
    """Below the top storey, those of a wing whose eaves are at this storey."""
    low, high = layout.storey.floor + LOWEST_STOREY, layout.storey.above.z + 1.0
    return [m for m in slopes if m[:, :, 2].max() > low and (is_top or m[:, :, 2].min() < high)]


def _measured(model: Model) -> list[Wall]:
    walls = [measure(element, element.mesh) for element in model.walls if element.mesh is not None]
    if not any(wall.could_bear for wall in walls):
        raise _no_walls()
    return walls


def _no_walls() -> Fault:
    return Fault(
        "Das Modell zeigt kein Geschoss mit geraden, massiven Wänden von Decke zu Decke.",
        "The model shows no storey with straight, massive walls from slab to slab.",
        Text(
            "Exportieren Sie Wände als IfcWall mit 3D-Geometrie, und prüfen Sie die Längeneinheit.",
            "Export the walls as IfcWall with their 3D shape, and check the unit of length.",
        ),
    )


def _turn(model: Model, angle: float) -> None:
    for filling in model.fillings:
        filling.mesh = turned(filling.mesh, angle)
    for element in (*model.walls, *model.slabs, *model.columns):
        element.openings = [turned(opening, angle) for opening in element.openings]
        if element.mesh is not None:
            element.mesh = turned(element.mesh, angle)
        if element.layers_towards is not None:
            element.layers_towards = turned(element.layers_towards, angle)
        if element.layers_start is not None:
            element.layers_start = turned(element.layers_start, angle)


def _skipped(survey: Survey, walls: list[Wall]) -> list[Skipped]:
    """Every wall that the case lacks is here, so none is lost without a word."""
    found: dict[tuple[str, Wall], dict[str, None]] = {}
    seen = {wall for layout in survey.layouts for wall in layout.standing}
    base, top = survey.layouts[0].storey.floor, survey.layouts[-1].storey.above.z
    for wall in (wall for wall in walls if wall not in survey.roof.walls):
        is_gone = wall.element.is_demolished
        if wall.heights.high > top + (HEAD_GAP if wall in seen else 0.01):
            if not (is_gone and wall in seen):
                found["demolished" if is_gone else "roof", wall] = {}
        elif wall not in seen and wall.heights.middle < base:
            found["foundation", wall] = {}
        elif wall not in seen:
            *_, layout = (x for x in survey.layouts if x.storey.floor <= wall.heights.middle)
            reason = "demolished" if is_gone else "light" if wall.is_light else "low"
            layout.skipped.append(Loss(reason, wall, wall.length))
    for layout in survey.layouts:
        for reason, wall, _ in layout.skipped:
            found.setdefault((reason, wall), {})[layout.storey.name] = None
    entries: list[tuple[str, Element, Wall | None, list[str]]] = [
        (reason, wall.element, wall, list(storeys)) for (reason, wall), storeys in found.items()
    ]
    entries += [("unreadable", one, None, []) for one in survey.model.walls if one.mesh is None]
    entries.sort(key=lambda entry: entry[0])
    return [Skipped(f"S{number}", *entry) for number, entry in enumerate(entries, 1)]
