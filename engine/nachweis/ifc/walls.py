"""One wall of the model: its direction, and what it is within one storey."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from nachweis.ifc.elements import Array, Element, Filling, Mesh
from nachweis.ifc.layers import THINNEST, Buildup, buildup
from nachweis.ifc.material_names import MASSIVE, UNKNOWN, kind_of
from nachweis.ifc.shapes import (
    Shape,
    Span,
    grown,
    heights_at,
    joined,
    main_normal,
    normals,
    polygons,
    rectangle,
    shadow,
    span_of,
    turned,
    width_of,
)

# These sort a model's elements; none is a limit of a standard.
SMALL_HOLE = 0.0625  # m²
WIDEST_CAVITY = 0.3
_OFF_AXIS = 0.005  # between a wall's ends, which is the rounding of an export
_SHALLOW_CUT = 0.02
_PARALLEL = 0.985  # cos 10°
# A wall may start on the screed and end under a ring beam.
FOOT_GAP, HEAD_GAP = 0.2, 0.3


@dataclass(eq=False)
class Wall:
    element: Element
    mesh: Mesh
    plan: Shape
    heights: Span
    angle: float  # of its axis against x, in degrees from -45 to 135
    length: float
    thickness: float
    inside: float = 0.0  # the building's middle, across the wall
    fillings: list[Mesh] = field(default_factory=list)  # the doors and windows in its place

    @cached_property
    def own(self) -> Mesh:
        """The mesh in the wall's own axes: along, across and upwards."""
        return turned(self.mesh, self.angle)

    @property
    def along(self) -> Span:
        return span_of(self.own[:, :, 0])

    @property
    def across(self) -> Array:
        return turned(np.array([0.0, 1.0, 0.0]), -self.angle)

    @property
    def is_light(self) -> bool:
        kinds = {kind_of(layer.material) for layer in self.element.layers}
        return bool(kinds) and not kinds & {MASSIVE, UNKNOWN}

    @property
    def could_bear(self) -> bool:
        is_there = not self.element.is_demolished
        return is_there and not self.is_light and self.thickness >= THINNEST - 1e-4


class WallFace(NamedTuple):
    """A wall within a storey. Its shapes are elevations: along the wall, and upwards."""

    whole: Span  # across the wall, with all layers
    layers: Buildup
    solid: Shape  # where the wall has its full thickness, before openings are cut
    openings: list[Shape]
    small_openings: int
    uncut_fillings: int  # doors and windows for which the model leaves the wall whole


def measure(element: Element, mesh: Mesh) -> Wall:
    normal = main_normal(mesh, upright=True)
    angle = math.degrees(math.atan2(normal[0], -normal[1]))
    own = turned(mesh, angle)
    length, thickness = float(np.ptp(own[:, :, 0])), float(np.ptp(own[:, :, 1]))
    stated = element.layers_thickness or math.inf
    if abs(length - stated) < 1e-3 < abs(thickness - stated):
        # A stub that is shorter than it is thick.
        angle, length, thickness = angle + 90, thickness, length
    heights = span_of(mesh[:, :, 2])
    return Wall(element, mesh, shadow(mesh), heights, (angle + 45) % 180 - 45, length, thickness)


def main_angle(walls: list[Wall]) -> float:
    """The turn of the axes, within ±45°, that brings the most wall onto them."""
    angles = np.array([0.0] + [(wall.angle + 45) % 90 - 45 for wall in walls])
    lengths = np.array([0.0] + [wall.length for wall in walls])

    def aligned(angle: float) -> float:
        off = np.radians((angles - angle + 45) % 90 - 45)
        return round(float(lengths[np.abs(np.sin(off)) * lengths <= _OFF_AXIS].sum()), 3)

    # The model's own axes win a tie, and then the longest wall, whose angle is the most exact.
    return float(max([0.0, *angles[np.argsort(-lengths)]], key=aligned))


def align(walls: list[Wall]) -> None:
    """Walls that are parallel but for rounding get one angle, and so the same axes."""
    angles = [0.0, 90.0]
    middle = np.mean([wall.mesh.mean(axis=(0, 1)) for wall in walls if wall.could_bear], axis=0)
    for wall in sorted(walls, key=lambda wall: -wall.length):
        off = np.abs(np.sin(np.radians(np.array(angles) - wall.angle))) * wall.length
        if (near := np.flatnonzero(off <= _OFF_AXIS)).size:
            wall.angle = angles[near[0]]
        else:
            angles.append(wall.angle)
        wall.inside = float(middle @ wall.across)


def place_fillings(walls: list[Wall], fillings: list[Filling]) -> None:
    """A door passes through every leaf at its place, whichever of them is its host."""
    tree = shapely.STRtree([wall.plan for wall in walls])
    by_element = {id(wall.element): wall for wall in walls}
    for filling in fillings:
        host = by_element.get(id(filling.host))
        if host and host.element.is_demolished:
            continue
        normal = host.across if host else main_normal(filling.mesh)
        plan = shapely.MultiPoint(filling.mesh[:, :, :2].reshape(-1, 2)).convex_hull
        for wall in (walls[at] for at in tree.query(plan, "dwithin", WIDEST_CAVITY)):
            depth = span_of((host.mesh if host else filling.mesh) @ wall.across)
            is_near = depth.shared(span_of(wall.own[:, :, 1])) >= -WIDEST_CAVITY
            if is_near and abs(normal @ wall.across) > _PARALLEL:
                wall.fillings.append(filling.mesh)


def ends_under(wall: Wall, ceilings: list[Mesh]) -> bool:
    """Whether the wall's top follows one of these roofs or slabs."""
    middle, reached = span_of(wall.own[:, :, 1]).middle, 0
    for along in np.linspace(*wall.along, 11)[1::2]:
        point = turned(np.array([along, middle, 0.0]), -wall.angle)
        top = heights_at(wall.mesh, point).max(initial=-math.inf)
        above = [span_of(z) for mesh in ceilings if (z := heights_at(mesh, point)).size]
        reached += any(span.holds(top, HEAD_GAP) for span in above)
    return reached >= 3


def needed_height(clear: Span) -> Span:
    return Span(clear.low + FOOT_GAP + 1e-3, clear.high - HEAD_GAP - 1e-3)


def face_of(wall: Wall, clear: Span) -> WallFace | None:
    """None unless the wall has two plane parallel sides."""
    mesh, band = wall.own, rectangle(wall.along, clear)
    sides = _sides(mesh, band)
    if len(sides) < 2:
        return None
    (low, back), (high, front) = sides[0], sides[-1]
    whole, outline, plan = Span(low, high), shadow(mesh, (0, 2)) & band, shadow(mesh)
    if whole.size > 2 * wall.length or _juts_out(plan, rectangle(wall.along, whole), whole.size):
        return None
    strips = [Span(*pair) for pair in pairwise(offset for offset, _ in sides)]
    cavities = [strip for strip in strips[1:-1] if _is_empty(plan, wall.along, strip)]
    layers = buildup(wall.element, whole, wall.across, (MASSIVE, UNKNOWN), cavities, wall.inside)
    thinner = (outline - joined([back & front])) & rectangle(wall.along, needed_height(clear))
    parts = polygons(grown(grown(thinner, -0.002), 0.002))
    recesses = joined(part for part in parts if not _is_joint(part, outline, whole.size))
    cuts = [
        shadow(opening, (0, 2)) & band
        for opening in (turned(one, wall.angle) for one in wall.element.openings)
        if any(span_of(opening[:, :, 1]).shared(c.span) > _SHALLOW_CUT for c in layers.cores)
    ]
    cuts.append(recesses & _sunk_faces(mesh, layers))
    masonry = joined([outline]) - joined(cuts)
    places = [shadow(turned(one, wall.angle), (0, 2)).envelope for one in wall.fillings]
    # A frame laps over the edge of its opening, which is no reason to widen that.
    uncut = [
        place & band
        for place in places
        if (place & masonry).area > max(SMALL_HOLE, 0.4 * (place & band).area)
    ]
    holes = [part for part in polygons(joined([*cuts, *uncut])) if _is_deep(part)]
    openings: list[Shape] = [hole for hole in holes if hole.area > SMALL_HOLE + 1e-6]
    small = len(holes) - len(openings)
    return WallFace(whole, layers, joined([outline]), openings, small, len(uncut))


def _sides(mesh: Mesh, band: Shape) -> list[tuple[float, Shape]]:
    """The large faces that look across the wall, in their order."""
    faces = mesh[np.abs(normals(mesh)[0][:, 1]) > 0.9999]
    faces = faces[np.argsort(faces[:, :, 1].mean(axis=1))]
    offsets = faces[:, :, 1].mean(axis=1)
    steps = np.flatnonzero(np.diff(offsets) > _OFF_AXIS) + 1
    planes = [
        (span_of(group[:, :, 1]).middle, joined([shadow(group, (0, 2)) & band]))
        for group in np.split(faces, steps)
        if len(group)
    ]
    largest = sorted((shape.area for _, shape in planes), reverse=True)[:2]
    return [plane for plane in planes if plane[1].area > max(0.6 * largest[-1], 1e-6)]


def _is_empty(plan: Shape, along: Span, across: Span) -> bool:
    """A cavity may be closed at the wall's ends and around its openings."""
    return (plan & rectangle(along, across)).area < along.size * across.size / 2


def _sunk_faces(mesh: Mesh, layers: Buildup) -> Shape:
    """Where the wall's surface lies within its load-bearing layer, and not just in the plaster."""
    faces = mesh[np.abs(normals(mesh)[0][:, 1]) > 0.1]
    depth = faces[:, :, 1].mean(axis=1)
    sunk = np.zeros(len(faces), bool)
    for core in layers.cores:
        sunk |= np.abs(depth - core.span.middle) < core.span.size / 2 - _SHALLOW_CUT
    return shadow(faces[sunk], (0, 2))


def _juts_out(plan: Shape, body: Shape, thickness: float) -> bool:
    """Whether the element is more than one straight wall, such as an L or a ring."""
    beyond = plan - grown(body, thickness)
    return beyond.area > 1e-3 or thickness > 2.0


def _is_joint(part: Shape, outline: Shape, thickness: float) -> bool:
    """A mitre or a notch at the wall's end, where another wall meets it."""
    span, ends = width_of(part), width_of(outline)
    at_end = span.holds(ends.low, 0.01) or span.holds(ends.high, 0.01)
    return at_end and span.size <= max(2 * thickness, 0.5)


def _is_deep(hole: Shape) -> bool:
    """A sliver along the top or the foot is the bearing of a slab."""
    return hole.bounds[3] - hole.bounds[1] > 0.02
