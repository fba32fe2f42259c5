"""The roof as one of the shapes that a case knows, with the walls that this shape stands for."""

import math
from dataclasses import dataclass, field

import numpy as np

from nachweis.ifc.elements import Mesh
from nachweis.ifc.layers import Leaf
from nachweis.ifc.layouts import Layout
from nachweis.ifc.shapes import (
    Shape,
    Span,
    filled,
    grown,
    heights_at,
    joined,
    normals,
    shadow,
)
from nachweis.ifc.walls import HEAD_GAP, Wall, face_of

_FALLS_TO = {"west": (-1, 0), "east": (1, 0), "south": (0, -1), "north": (0, 1)}
# By the sides to which the roof falls.
_SHAPES = {
    ("west",): ("shed", {"high_side": "east"}),
    ("east",): ("shed", {"high_side": "west"}),
    ("south",): ("shed", {"high_side": "north"}),
    ("north",): ("shed", {"high_side": "south"}),
    ("west", "east"): ("gable", {"ridge": "y"}),
    ("south", "north"): ("gable", {"ridge": "x"}),
    ("west", "east", "south", "north"): ("hip", {}),
}
_STEEPEST, _SAME_PITCH = 75.0, 2.0
_MOST = 0.85
_EDGE = 0.6


@dataclass
class Roof:
    kind: str | None = None
    shape: str | None = None
    pitch: float = 0.0
    orientation: dict[str, str] = field(default_factory=dict)
    eaves: float = 0.0  # the height of the knee wall or the parapet
    walls: list[Wall] = field(default_factory=list)  # of the model, for which the shape stands
    core: Leaf | None = None  # of those walls, unless they are light


def find_roof(top: Layout, slopes: list[Mesh], walls: list[Wall]) -> Roof:
    level = top.storey.above
    slopes = [mesh for mesh in slopes if mesh[:, :, 2].max() > level.z]
    is_flat = bool(level.slabs) and level.slabs[0].element.is_roof
    roof = Roof("built" if slopes else "none" if is_flat else None)
    if not top.outline or not roof.kind:
        return roof
    plan = filled(top.outline)
    rim = grown(plan.boundary, _EDGE)
    at_edge = [
        wall
        for wall in walls
        if wall.heights.high > level.z + (HEAD_GAP if wall in top.standing else 0.01)
        and not wall.element.is_demolished
        and (wall.plan & rim).area > _MOST * wall.plan.area
    ]
    if slopes:
        _fit_slopes(roof, np.concatenate(slopes), plan, level.z)
    elif at_edge:
        roof.shape = "flat"
        roof.eaves = max(wall.heights.high for wall in at_edge) - level.z
    if roof.shape and at_edge:
        _take_walls(roof, at_edge, top)
    return roof


def _fit_slopes(roof: Roof, mesh: Mesh, plan: Shape, floor: float) -> None:
    """Leaves the shape open unless planes of one pitch, with level eaves, cover the storey."""
    facing, areas = normals(mesh)
    facing = facing * np.sign(facing[:, 2:])
    pitches = np.degrees(np.arccos(facing[:, 2].clip(0, 1)))
    pitch = float(pitches[np.argmax(areas * facing[:, 2])])
    if not 0 < pitch <= _STEEPEST:
        return
    is_like = np.abs(pitches - pitch) <= _SAME_PITCH
    covered, eaves = {}, []
    left, low, right, high = plan.bounds
    reach = np.array([right - left, high - low]) / 2
    for side, towards in _FALLS_TO.items():
        faces = mesh[is_like & (facing[:, :2] @ towards > 0.98 * np.hypot(*facing[:, :2].T))]
        part = shadow(faces) & plan
        if part.area < 0.05 * plan.area:
            continue
        covered[side] = part
        inside = np.array(part.representative_point().coords[0])
        if not (met := heights_at(faces, inside)).size:
            return
        run = (np.array([left, low]) + reach + reach * towards - inside) @ towards
        eaves.append(float(met.min() - run * math.tan(math.radians(pitch))) - floor)
    if tuple(covered) not in _SHAPES or joined(covered.values()).area < _MOST * plan.area:
        return
    if max(eaves) - min(eaves) <= HEAD_GAP:
        roof.shape, roof.orientation = _SHAPES[tuple(covered)]
        roof.pitch, roof.eaves = pitch, max(*eaves, 0.0)


def _take_walls(roof: Roof, walls: list[Wall], top: Layout) -> None:
    """The case has one build for all walls of the roof. Walls of another stay an open point."""
    if all(wall.is_light for wall in walls):
        roof.walls = walls
        return
    floor, builds = top.storey.above.z, dict[tuple[float, str], list[Wall]]()
    faces = {w: face_of(w, Span(floor, w.heights.high)) for w in walls if w.could_bear}
    cores: dict[tuple[float, str], Leaf] = {}
    for wall, face in faces.items():
        if face and face.layers.is_measured and len(face.layers.cores) == 1:
            (core,) = face.layers.cores
            build = round(core.span.size, 3), core.material
            cores[build] = core
            builds.setdefault(build, []).append(wall)
    if builds:
        # The thinnest is the first to topple.
        roof.walls, roof.core = builds[min(builds)], cores[min(builds)]
    for face in filter(None, map(faces.get, roof.walls)):
        top.note_facings(face)
