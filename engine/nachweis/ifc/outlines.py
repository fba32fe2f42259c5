"""The outline of the slab above a storey, and which walls stand outside it or at its edge."""

from collections.abc import Iterator

import shapely
from shapely import Polygon

from nachweis.ifc.elements import Mesh
from nachweis.ifc.layouts import Layout
from nachweis.ifc.remarks import Remarks
from nachweis.ifc.shapes import (
    Shape,
    Span,
    closed,
    filled,
    grown,
    joined,
    polygons,
    shadow,
    turned_plan,
    width_of,
    without_spurs,
)
from nachweis.ifc.storeys import LOWEST_STOREY
from nachweis.ifc.walls import WIDEST_CAVITY

_JOINT = 0.04
_SMALL_HOLE = 0.25  # m²
_THICKEST_WALL = 0.8
_CHORD_ERROR = 0.005
_SMALLEST_ROOM = 2.0  # m²


def trace_outline(layout: Layout, slopes: list[Mesh], remarks: Remarks) -> None:
    """`slopes` are the pitched roofs that may be this storey's ceiling."""
    storey, rooms = layout.storey, _enclosed(layout)
    roofs = joined([*map(shadow, slopes), *(slab.plan for slab in storey.above.annexes)])
    slabs = joined(slab.plan for slab in storey.above.slabs)
    if slabs.is_empty and roofs.is_empty:
        surface = rooms
    else:
        # A slab is often drawn between the walls, or only as far as it bears on them.
        surface = _with_walls(slabs, layout)
        open_to_roof = without_spurs(joined([rooms & roofs]) - filled(surface), _THICKEST_WALL)
        if open_to_roof.area >= _SMALLEST_ROOM:
            surface = _with_walls(joined([surface, open_to_roof]), layout)
            layout.noted["under-roof"] += [
                wall for wall in layout.standing if (wall.plan & filled(surface)).area > 0
                and not wall.plan.dwithin(slabs, _JOINT) and not slabs.is_empty
            ]  # fmt: skip
    parts = polygons(filled(closed(surface, _JOINT), _SMALL_HOLE))
    parts.sort(key=lambda part: -part.area)
    if parts:
        layout.outline = _plain(parts[0])
        _cut_to(filled(joined(parts)), layout)
    if len(parts) > 1:
        remarks.demand(
            "slab-in-parts",
            "Decke-geteilt",
            "Die Decke über {storey} zerfällt in {n} Teile. Der Umriss ist der des größten; "
            "{area} m² fehlen. Erfassen Sie Balkone als Masse, und weisen Sie Gebäudeteile mit "
            "eigener Decke getrennt nach.",
            "The slab above {storey} falls into {n} parts. The outline is the largest one's, and "
            "{area} m² are missing. Add balconies as mass, and prove wings with a slab of their "
            "own separately.",
            storey=storey.name,
            n=len(parts),
            area=sum(part.area for part in parts[1:]),
        )


def _enclosed(layout: Layout) -> Shape:
    """What the walls of a room's height enclose, with those walls."""
    tall = layout.storey.floor + LOWEST_STOREY
    staying = (w for w in layout.standing if w.heights.high >= tall and not w.element.is_demolished)
    walls = closed(joined(wall.plan for wall in staying), _JOINT)
    enclosed = filled(walls)
    return without_spurs(enclosed, _THICKEST_WALL) if enclosed.area > 2 * walls.area else Polygon()


def _with_walls(slabs: Shape, layout: Layout) -> Shape:
    walls = joined(_walls_under(slabs, layout))
    body = without_spurs(filled(closed(joined([slabs, walls]), _JOINT)), _THICKEST_WALL)
    return joined([slabs, walls & body])


def _cut_to(cover: Shape, layout: Layout) -> None:
    """A wall braces only as far as the slab holds it, even where it runs on into the garden."""
    for run in list(layout.runs):
        held = turned_plan(run.placed(run.along, run.whole) & cover, run.angle)
        spans = [width_of(part) for part in polygons(held) if part.area > 1e-3]
        outside = run.along.without(spans)
        if beyond := [span for span in outside if span.size > 0.1 or not spans]:
            layout.leave_out("outside", run, beyond)


def _walls_under(slabs: Shape, layout: Layout) -> Iterator[Shape]:
    """An outer wall counts in full where it passes a stairwell; a garden wall does not count."""
    reach = grown(slabs, _THICKEST_WALL)
    for wall in layout.standing:
        is_near = wall.could_bear and wall.plan.dwithin(slabs, _JOINT)
        if is_near and (wall.plan & reach).area >= wall.plan.area / 2:
            yield wall.plan


def _plain(polygon: Polygon) -> Shape:
    """To the millimetre, without corners in a straight edge, and in one order for every storey."""
    simple = polygon.normalize().simplify(_CHORD_ERROR)
    rounded = max(polygons(shapely.set_precision(simple, 0.001)), key=lambda part: part.area)
    return shapely.orient_polygons(rounded.normalize())


def mark_exterior(layout: Layout) -> None:
    enclosed = _enclosed(layout)
    if enclosed.is_empty:
        return
    if layout.outline:
        # A walled yard does not make the façade an inner wall.
        enclosed = joined([enclosed & grown(filled(layout.outline), _JOINT / 2)])
    # The edge is taken a facing leaf's depth inwards as well, for that may be a wall of its own.
    facings = joined(loss.wall.plan for loss in layout.skipped if loss.reason == "facing")
    edge = joined([grown(enclosed.boundary, 1e-3), grown(facings, WIDEST_CAVITY)])
    for run in layout.runs:
        middle = Span(run.along.middle - _JOINT, run.along.middle + _JOINT)
        if run.placed(middle, run.whole).dwithin(edge, _JOINT):
            run.exterior = True
        elif not any(wall.element.flagged_external for wall in run.walls):
            # A wall to a courtyard is enclosed too, so a flag that disagrees leaves the question.
            run.exterior = False
