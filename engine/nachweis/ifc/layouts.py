"""A storey's walls as the case holds them: straight, whole, and with their openings."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from nachweis.ifc.elements import Mesh
from nachweis.ifc.layers import THINNEST, Leaf
from nachweis.ifc.runs import Hole, Run
from nachweis.ifc.shapes import (
    Shape,
    Span,
    closed,
    filled,
    height_of,
    joined,
    polygons,
    rectangle,
    width_of,
)
from nachweis.ifc.storeys import LOWEST_STOREY, Storey
from nachweis.ifc.walls import (
    FOOT_GAP,
    HEAD_GAP,
    SMALL_HOLE,
    Wall,
    WallFace,
    ends_under,
    face_of,
    needed_height,
)

_TOUCHING = 0.01
_HEAVY_LEAF = 0.05
_THICKEST_FLOORING = 0.5


class Loss(NamedTuple):
    reason: str
    wall: Wall
    length: float


class _Sheet(NamedTuple):
    wall: Wall
    face: WallFace
    core: Leaf
    whole: Span


@dataclass
class Layout:
    """One storey, and what became of the walls in it."""

    storey: Storey
    runs: list[Run] = field(default_factory=list)
    standing: list[Wall] = field(default_factory=list)
    skipped: list[Loss] = field(default_factory=list)
    noted: defaultdict[str, list[Wall]] = field(default_factory=lambda: defaultdict(list))
    counts: Counter[str] = field(default_factory=Counter)
    facings: defaultdict[str, float] = field(default_factory=lambda: defaultdict(float))  # m³
    outline: Shape | None = None

    def leave_out(self, reason: str, run: Run, spans: list[Span] | None = None) -> None:
        """The whole run, or these stretches of it."""
        spans = spans or [run.along]
        self.runs.remove(run)
        kept = run.along.without(spans)
        self.runs += map(run.part, kept)
        for wall in run.walls:
            lost = sum(max(wall.along.shared(s), 0.0) for s in run.along.without(kept))
            if lost > _TOUCHING:
                self.skipped.append(Loss(reason, wall, lost))

    def note_facings(self, face: WallFace) -> None:
        for leaf in face.layers.facings:
            if leaf.span.size >= _HEAVY_LEAF:
                area = (face.solid - joined(face.openings)).area
                self.facings[leaf.material] += area * leaf.span.size


def lay_out(storey: Storey, walls: list[Wall], slopes: list[Mesh]) -> Layout:
    layout = Layout(storey)
    flat = [slab.element.mesh for slab in (*storey.above.slabs, *storey.above.annexes)]
    ceilings = [*slopes, *(mesh for mesh in flat if mesh is not None)]
    planes: dict[tuple[object, ...], list[list[_Sheet]]] = defaultdict(list)
    for wall in walls:
        if wall.heights.shared(storey.clear) <= _TOUCHING or _only_peeps_in(wall, storey.clear):
            continue
        layout.standing.append(wall)
        for sheet in _sheets(wall, layout):
            alike = planes[wall.angle, sheet.core.material, sheet.face.layers.is_measured]
            group = next((g for g in alike if _same(g[0].core.span, sheet.core.span)), None)
            if group is None:
                alike.append(group := [])
            group.append(sheet)
    for group in (group for alike in planes.values() for group in alike):
        _join(group, layout, ceilings)
    return layout


def _same(one: Span, other: Span) -> bool:
    return abs(one.low - other.low) <= 0.002 and abs(one.high - other.high) <= 0.002


def _only_peeps_in(wall: Wall, clear: Span) -> bool:
    """A wall of the storey below may end at the finished floor of this one."""
    inside = wall.heights.shared(clear)
    return inside <= HEAD_GAP and inside < wall.heights.size / 2


def _sheets(wall: Wall, layout: Layout) -> list[_Sheet]:
    """The wall's load-bearing leaves; where it has none, the reason is recorded."""
    face = face_of(wall, layout.storey.clear) if wall.could_bear else None
    cores = [c for c in face.layers.cores if c.span.size >= THINNEST - 1e-4] if face else []
    if not face or not cores:
        layout.skipped.append(Loss(_reason(wall, face), wall, wall.length))
        return []
    layout.counts["small-openings"] += face.small_openings
    layout.note_facings(face)
    notes = {
        "layered": face.layers.is_measured and cores[0].span.size < face.whole.size - 1e-3,
        "two-leaves": len(cores) > 1,
        "side-unknown": not face.layers.is_placed,
        "layer-unclear": not face.layers.is_clear,
        "uncut": face.uncut_fillings > 0,
    }
    for note in filter(notes.get, notes):
        layout.noted[note].append(wall)
    cavities = [(a.span.high + b.span.low) / 2 for a, b in pairwise(cores)]
    edges = [face.whole.low, *cavities, face.whole.high]
    return [_Sheet(wall, face, core, Span(*edges[at : at + 2])) for at, core in enumerate(cores)]


def _reason(wall: Wall, face: WallFace | None) -> str:
    if wall.element.is_demolished:
        return "demolished"
    if wall.is_light:
        return "light"
    return "thin" if face or not wall.could_bear else "irregular"


def _join(sheets: list[_Sheet], layout: Layout, ceilings: list[Mesh]) -> None:
    """Walls in one plane count as one, however the model divides or repeats them."""
    first, clear = sheets[0], layout.storey.clear
    needed = needed_height(clear)
    drawn = closed(joined(sheet.face.solid for sheet in sheets), _TOUCHING / 2)
    feet = {sheet.wall: _foot(sheet.face.solid, clear) - drawn for sheet in sheets}
    heads = {sheet.wall: _head(sheet, drawn, clear, ceilings) for sheet in sheets}
    gross = closed(joined([drawn, *feet.values(), *heads.values()]), _TOUCHING / 2)
    openings = [opening for sheet in sheets for opening in sheet.face.openings]
    for body in polygons(filled(gross, SMALL_HOLE)):
        own = [sheet for sheet in sheets if sheet.face.solid.intersects(body)]
        whole = Span(min(s.whole.low for s in own), max(s.whole.high for s in own))
        walls, extent = [sheet.wall for sheet in own], width_of(body)
        gaps = [gap for gap in polygons(rectangle(extent, needed) - body) if gap.area > 1e-5]
        voids = [_in_full_height(gap, body, clear) for gap in gaps]
        voids += [hole for hole in openings if hole.intersects(body)]
        run = Run(
            first.wall.angle, extent, first.core.span, whole, first.core.material,
            first.face.layers.is_measured, walls, [Hole(width_of(v), height_of(v)) for v in voids],
        )  # fmt: skip
        if not run.piers:
            reason = "raised" if height_of(body).low > needed.low else "low"
            layout.skipped += [Loss(reason, wall, wall.length) for wall in walls]
            continue
        layout.runs.append(run)
        layout.counts["joined"] += len(walls) > 1
        layout.noted["under-roof"] += [wall for wall in walls if not heads[wall].is_empty]
        layout.noted["foot-gap"] += [
            wall for wall in walls if (feet[wall] & rectangle(extent, needed)).area > 1e-3
        ]
        tops = (height_of(body & rectangle(pier, clear)).high for pier in run.piers)
        if min(tops) < clear.high - 2 * _TOUCHING:
            layout.noted["head-gap"] += walls


def _foot(solid: Shape, clear: Span) -> Shape:
    """What a wall that is drawn from the finished floor lacks down to the slab."""
    low = height_of(solid).low
    if not FOOT_GAP < low - clear.low <= _THICKEST_FLOORING + 1e-3:
        return joined([])
    sole = polygons(solid & rectangle(width_of(solid), Span(low, low + _TOUCHING)))
    return joined(rectangle(width_of(part), Span(clear.low, low + _TOUCHING)) for part in sole)


def _head(sheet: _Sheet, drawn: Shape, clear: Span, ceilings: list[Mesh]) -> Shape:
    """What a wall that ends under a lower roof lacks of the storey, where it is a room high."""
    solid, needed = sheet.face.solid, needed_height(clear)
    room = clear.low + LOWEST_STOREY
    if needed.high <= room:
        return joined([])
    extent = width_of(solid)
    lacking = [
        part
        for part in polygons(rectangle(extent, Span(room, needed.high)) - drawn)
        if height_of(part).high > needed.high - 1e-3 and part.area > 1e-3
    ]
    if not lacking or not ends_under(sheet.wall, ceilings):
        return joined([])
    # A door that reaches the roof, or a knee wall, is open at a room's height already.
    tall = polygons(solid & rectangle(extent, Span(room - _TOUCHING, room)))
    return joined(
        rectangle(width_of(part), Span(room, clear.high)) & rectangle(width_of(gap), clear)
        for part in tall
        for gap in lacking
        if _runs_along_top(gap, solid)
    )


def _runs_along_top(gap: Shape, solid: Shape) -> bool:
    """Unlike a window, which has wall above it."""
    above = rectangle(width_of(gap), Span(height_of(gap).high, height_of(solid).high + 1))
    return (above & solid).area < 0.02 * width_of(gap).size


def _in_full_height(gap: Shape, body: Shape, clear: Span) -> Shape:
    """A gap is sought clear of the wall's foot and head, but may reach into both."""
    beside = polygons(rectangle(width_of(gap), clear) - body)
    return joined(part for part in beside if part.intersects(gap))
