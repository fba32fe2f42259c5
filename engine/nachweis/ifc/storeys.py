"""Storeys from the slabs and levels of a model. A storey runs from one slab's top to the next."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
import shapely

from nachweis.basics.problems import Fault
from nachweis.basics.text import Text, quoted, suggestion
from nachweis.ifc.elements import Array, Element, Level, Mesh, Model
from nachweis.ifc.layers import buildup
from nachweis.ifc.material_names import FRAMED, MASSIVE, UNKNOWN, kind_of
from nachweis.ifc.remarks import Remarks, listed
from nachweis.ifc.shapes import UP, Shape, Span, filled, joined, normals, shadow, span_of

MAX_STOREYS = 100
LOWEST_STOREY = 1.8
_THINNEST_SLAB = 0.08
_SAME_FLOOR = 0.5
# A slab without a level of its own is a floor from this share of the plan; a landing is less.
_FLOOR_SHARE = 0.2
_FLAT = 0.996  # cos 5°
_BELOW_GROUND = re.compile(r"keller|unterg|basement|cellar|souterrain|(\b|\d)[uk]g(\b|\d)", re.I)


@dataclass
class Slab:
    element: Element
    plan: Shape
    heights: Span  # of the load-bearing layer, where that is known
    underside: float
    is_measured: bool
    is_framed: bool


@dataclass
class Floor:
    """A height at which a storey can start or end. The largest slab comes first."""

    z: float
    name: str = ""
    slabs: list[Slab] = field(default_factory=list)
    annexes: list[Slab] = field(default_factory=list)  # flat roofs beside a pitched one

    @property
    def area(self) -> float:
        return sum(slab.plan.area for slab in self.slabs)


@dataclass
class Storey:
    name: str
    floor: float
    above: Floor

    @property
    def clear(self) -> Span:
        """The heights between which a wall must stand."""
        return Span(self.floor, self.above.slabs[0].underside if self.above.slabs else self.above.z)

    @property
    def slab_thickness(self) -> float | None:
        """Known where nine tenths of the slab above have one structural thickness."""
        slabs = self.above.slabs
        if not slabs or not slabs[0].is_measured:
            return None
        main = slabs[0]
        alike = [one for one in slabs if abs(one.heights.size - main.heights.size) < 0.002]
        whole = joined(slab.plan for slab in slabs).area
        return main.heights.size if joined(one.plan for one in alike).area >= 0.9 * whole else None


def flat_slabs(model: Model, remarks: Remarks) -> tuple[list[Slab], list[Mesh]]:
    """The slabs that can carry load, and apart from them the sloping ones."""
    slabs, sloping, finishes = [], [], 0
    for element in model.slabs:
        if element.mesh is None:
            continue
        facing, areas = normals(element.mesh)
        upward = np.abs(facing[:, 2])
        if areas[upward > _FLAT].sum() < 0.4 * (areas * upward).sum() + 1e-9:
            sloping.append(element.mesh)
            continue
        whole = _main_faces(element.mesh[upward > _FLAT], areas[upward > _FLAT])
        layers = buildup(element, whole, UP, (MASSIVE, FRAMED, UNKNOWN))
        if not layers.cores or whole.size < _THINNEST_SLAB:
            finishes += 1
            continue
        core = max(layers.cores, key=lambda leaf: leaf.span.size)
        is_measured = layers.is_measured and layers.is_placed
        heights = core.span if is_measured else whole
        is_framed = kind_of(core.material) == FRAMED
        slabs.append(
            Slab(element, shadow(element.mesh), heights, whole.low, is_measured, is_framed)
        )
    if finishes:
        remarks.note(
            "floor-finishes",
            "storeys",
            "Beläge und dünne Platten gelten nicht als Decke ({n}). Ihr Gewicht gehört in g_k.",
            "Finishes and thin plates do not count as slabs ({n}). Their weight belongs in g_k.",
            n=finishes,
        )
    if broken := [slab.name or slab.guid for slab in model.slabs if slab.mesh is None]:
        remarks.demand(
            "unreadable-slabs",
            "Decken-unlesbar",
            "Decken oder Dächer ohne lesbare Geometrie fehlen: {names}. Prüfen Sie Höhen und "
            "Umriss.",
            "Slabs or roofs with no readable shape are missing: {names}. Check heights and "
            "outline.",
            names=listed(broken),
        )
    return slabs, sloping


def _main_faces(faces: Mesh, areas: Array) -> Span:
    """The underside and the top, without ribs and upstands."""
    heights = faces[:, :, 2].mean(axis=1)
    order = np.argsort(heights)
    below = np.cumsum(areas[order]) / areas.sum()
    return span_of(heights[order][np.searchsorted(below, [0.25, 0.75])])


def find_storeys(
    levels: list[Level], slabs: list[Slab], slopes: list[Mesh], walls: list[Mesh], remarks: Remarks
) -> list[Storey]:
    """`walls` are the walls and columns that could carry load."""
    extent = shapely.MultiPoint(np.concatenate(walls)[:, :, :2].reshape(-1, 2)).convex_hull.area
    heights = [(span_of(mesh[:, :, 2]), _length(mesh)) for mesh in walls]
    floors = _slab_floors(levels, slabs, extent, remarks)
    tall = [(span, length) for span, length in heights if span.size >= LOWEST_STOREY]
    for level in sorted(levels, key=lambda level: (-_meeting(level.z, tall), -level.z)):
        if _is_clear_of(level.z, floors) and (not slabs or _meeting(level.z, heights)):
            floors.append(Floor(level.z, level.name))
    foot = min((span.low for span, _ in tall), default=None)
    if foot is not None and _is_clear_of(foot, floors):
        floors.append(Floor(foot))
    floors.sort(key=lambda floor: floor.z)
    if floors and (eaves := _eaves(floors[-1].z, heights)) >= floors[-1].z + LOWEST_STOREY:
        floors.append(Floor(eaves))
    if len(floors) > 1:
        _yield_to_roof(floors[-1], levels, slopes)
    if len(floors) > MAX_STOREYS + 1:
        raise Fault(
            f"Das Modell hat mehr als {MAX_STOREYS} Geschosse. Prüfen Sie seine Längeneinheit.",
            f"The model has more than {MAX_STOREYS} storeys. Check its unit of length.",
        )
    storeys: list[Storey] = []
    for floor, above in pairwise(floors):
        name = floor.name or f"{floor.z:+.2f}"
        while name.lower() in (storey.name.lower() for storey in storeys):
            name += "+"
        storeys.append(Storey(name, floor.z, above))
    return storeys


def _yield_to_roof(top: Floor, levels: list[Level], slopes: list[Mesh]) -> None:
    """The flat roof of an annex is not the ceiling of a house that is open to its rafters."""
    roofs = [mesh for mesh in slopes if mesh[:, :, 2].max() > top.z]
    flat = filled(joined(slab.plan for slab in top.slabs))
    if top.slabs and (joined(map(shadow, roofs)) - flat).area > flat.area:
        eaves = float(max(roofs, key=lambda mesh: shadow(mesh).area)[:, :, 2].min())
        near = [level.z for level in levels if abs(level.z - eaves) <= _SAME_FLOOR]
        top.z, top.slabs, top.annexes = max(top.z, min(near, default=eaves)), [], top.slabs


def _length(wall: Mesh) -> float:
    return float(np.hypot(np.ptp(wall[:, :, 0]), np.ptp(wall[:, :, 1])))


def _is_clear_of(z: float, floors: list[Floor]) -> bool:
    return all(abs(z - floor.z) >= LOWEST_STOREY for floor in floors)


def _meeting(z: float, walls: list[tuple[Span, float]]) -> float:
    """The length of the walls that start at this height."""
    return sum(length for span, length in walls if abs(span.low - z) <= _SAME_FLOOR)


def _eaves(floor: float, walls: list[tuple[Span, float]]) -> float:
    """The height that three quarters of the walls above the last floor reach."""
    tops = sorted((span.high, length) for span, length in walls if span.high > floor + 0.3)
    lower = np.cumsum([length for _, length in tops])
    return tops[int(np.searchsorted(lower, lower[-1] / 4))][0] if tops else floor


def _slab_floors(
    levels: list[Level], slabs: list[Slab], extent: float, remarks: Remarks
) -> list[Floor]:
    found: list[Floor] = []
    for slab in sorted(slabs, key=lambda slab: -slab.plan.area):
        floor = next((f for f in found if abs(f.z - slab.heights.high) <= _SAME_FLOOR), None)
        if floor is None:
            found.append(floor := Floor(slab.heights.high))
        floor.slabs.append(slab)
    floors: list[Floor] = []
    apart: list[str] = []
    for floor in sorted(found, key=lambda floor: -floor.area):
        _put_bearing_slab_first(floor)
        near = [level for level in levels if abs(level.z - floor.z) <= _SAME_FLOOR]
        floor.name = min(near, key=lambda level: abs(level.z - floor.z)).name if near else ""
        is_large = joined(slab.plan for slab in floor.slabs).area >= _FLOOR_SHARE * extent
        if (near or is_large) and _is_clear_of(floor.z, floors):
            floors.append(floor)
        else:
            apart += [slab.element.name or slab.element.guid for slab in floor.slabs]
    if apart:
        remarks.demand(
            "slabs-between-storeys",
            "Zwischendecken",
            "Platten zwischen den Geschossen fehlen (Podest, Vordach, versetzte Ebene): {names}. "
            "Erfassen Sie ihre Masse und, bei versetzten Ebenen, ihre Wirkung.",
            "Slabs between the storeys are missing (a landing, a canopy, a split level): {names}. "
            "Account for their mass and, with split levels, for their effect.",
            names=listed(apart),
        )
    return floors


def _put_bearing_slab_first(floor: Floor) -> None:
    """Of two slabs that lie on each other, the lower one carries."""
    first = floor.slabs[0]
    beneath = [slab for slab in floor.slabs if (slab.plan & first.plan).area > first.plan.area / 2]
    main = min(beneath, key=lambda slab: slab.underside, default=first)
    floor.slabs.sort(key=lambda slab: slab is not main)
    floor.z = main.heights.high


def from_lowest(storeys: list[Storey], lowest: str | None, remarks: Remarks) -> list[Storey]:
    names = [storey.name for storey in storeys]
    if lowest is None:
        buried = [s.name for s in storeys[:-1] if _BELOW_GROUND.search(s.name) or s.floor < -1.5]
        if buried:
            remarks.note(
                "basement-listed",
                "storeys",
                "Wohl ein Keller, aber als Geschoss aufgeführt: {names}. Ist er ein steifer "
                "Kasten, "
                'so importieren Sie mit --lowest-storey "{next}".',
                "Probably a basement, but listed as a storey: {names}. If it is a rigid box, "
                "import "
                'with --lowest-storey "{next}".',
                names=listed(buried),
                next=names[names.index(buried[-1]) + 1],
            )
        return storeys
    start = next((at for at, name in enumerate(names) if name.lower() == lowest.lower()), None)
    if start is None:
        name = quoted(lowest)
        unknown = Text(f"Das Modell hat kein Geschoss {name}.", f"The model has no storey {name}.")
        raise Fault(*unknown, suggestion(lowest, names))
    if start:
        remarks.note(
            "basement-left-out",
            "storeys",
            "Auf Wunsch nicht aufgeführt: {names}. Geben Sie building.basement an.",
            "Not listed, as asked: {names}. State building.basement.",
            names=listed(names[:start]),
        )
    return storeys[start:]
