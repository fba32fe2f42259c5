"""From a building as drawn to walls that are rated out of plane, each from its foot to the roof.

Only geometry and copies of entries are derived here. Weights and forces are left to the rules.
"""

import math
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from nachweis.basics.problems import Fault
from nachweis.basics.text import Text, quoted
from nachweis.case.model import Case
from nachweis.language.tree import Key
from nachweis.mechanics.drawn_walls import Axis
from nachweis.mechanics.floor_bays import Bay, Line, bays_beside, carried_depth, dot, shared_stretch

RATED = "out_of_plane_walls"
# Its presence among an edition's inputs asks for facades in place of piers.
FACADE_MARK = f"{RATED}.enclosed"
# A drawing with none of these is there for another edition, where walls are listed as well.
_OWN_FIELDS = ("materials.f_xd", "materials.bond", "materials.leaves", "storeys.bearing")
_LISTS = (RATED, "wall_steps", "floor_loads")
_MOST_FACADES = 300
_BARE_LENGTH = 1.0
_LACKING = Text(
    "Für Wände aus der Zeichnung fehlt dieser Wert.", "Walls from the drawing need this entry."
)


class _Refused(Fault):
    def __init__(self, key: Key, message: Text) -> None:
        super().__init__(*message)
        self.key = key


class _Panel(NamedTuple):
    """A drawn wall in one storey."""

    wall: str
    at: int


class _Crown(NamedTuple):
    """The masonry on the top slab, the triangle at its top, and the depth of roof on it."""

    height: float = 0.0
    triangle: float = 0.0
    depth: float = 0.0


def wants_facades(case: Case) -> bool:
    return not case.rows(RATED) or any(key[0] in _OWN_FIELDS for key in case.values)


def add_facades(case: Case, axes: dict[str, Axis]) -> list[tuple[Key, Text]]:
    """Returns the entry that is missing or at fault."""
    values = case.values
    # A case that is drawn again still lists the earlier rows, but has lost their entries.
    for collection in (name for name in _LISTS if (name,) in values):
        mark = f"{collection}.{'name' if collection == RATED else 'wall'}"
        values[(collection,)] = tuple(
            row
            for row in values[(collection,)]
            if (mark, row) in values or (collection != RATED and row.isdigit())
        )
    try:
        _Building(case, axes).run()
    except _Refused as fault:
        return [(fault.key, fault.message)]
    return []


class _Building:
    def __init__(self, case: Case, axes: dict[str, Axis]) -> None:
        self.case, self.values = case, case.values
        self.storeys: tuple[str, ...] = self.need("storeys")
        self.levels = [0.0]
        for storey in self.storeys:
            self.levels.append(round(self.levels[-1] + self.need("storeys.height", storey), 6))
        self.heights: list[Key] = [("storeys.height", storey) for storey in self.storeys]
        self.lines = {wall: self.line(wall, axis) for wall, axis in axes.items()}
        self.standing = [
            [w for w in axes if storey in self.values.get(("walls.storeys", w), self.storeys)]
            for storey in self.storeys
        ]
        self.bays = cache(self.find_bays)

    def need(self, *key: str) -> Any:
        if key not in self.values:
            raise _Refused(key, _LACKING)
        return self.values[key]

    def line(self, wall: str, axis: Axis) -> Line:
        if (start := axis.point(0)) is None:
            raise _Refused(("walls.x_1", wall), _LACKING)
        return Line(start, axis.towards, axis.length)

    def stated(self, owner: str, *row: str) -> list[Key]:
        keys = ((rule.name, *row) for rule in self.case.edition.fields[owner].values())
        return [key for key in keys if key in self.values]

    def derive(self, key: Key, value: Any, sources: list[Key]) -> None:
        self.values[key] = round(value, 6) if isinstance(value, float) else value
        self.case.derived[key] = sources

    def add(self, collection: str, row: str, sources: list[Key], **fields: Any) -> None:
        if (collection,) not in self.values:
            self.case.derived[(collection,)] = [("walls",)]
        self.values[(collection,)] = (*self.values.get((collection,), ()), row)
        for field, value in fields.items():
            if isinstance(value, tuple):
                self.derive((f"{collection}.{field}", row), self.need(*value), [value])
            elif value is not None:
                self.derive((f"{collection}.{field}", row), value, sources)

    def run(self) -> None:
        if not self.standing[-1]:
            message = Text(
                "In diesem Geschoss steht keine Wand. Beschreiben Sie ein Dach unter 'roof'.",
                "No wall stands in this storey. Describe a roof under 'roof'.",
            )
            raise _Refused(("storeys.name", self.storeys[-1]), message)
        height = self.levels[-1] + self.roof_height()
        for field, value in (("height", height), ("storey_count", float(len(self.storeys)))):
            if (key := (f"building.{field}",)) in self.values:
                message = Text(
                    "Das folgt schon aus Geschossen und Dach. Löschen Sie den Wert.",
                    "This follows from the storeys and the roof. Remove it.",
                )
                raise _Refused(key, message)
            self.derive(key, value, self.heights + self.stated("roof"))
        stacks: list[list[_Panel]] = []
        for stack in self.stacks():
            stacks.append(stack)
            if len(stacks) > _MOST_FACADES:
                message = Text(
                    f"Mehr als {_MOST_FACADES} Wände zu beurteilen. Teilen Sie das Bauwerk auf.",
                    f"More than {_MOST_FACADES} walls are to be rated. Split the building.",
                )
                raise _Refused(("walls",), message)
        feet = [stack[0].wall for stack in stacks]
        for stack in stacks:
            name = stack[0].wall
            if feet.count(name) > 1:
                name = "+".join(dict.fromkeys(panel.wall for panel in stack))
            if (f"{RATED}.name", name) in self.case.derived:
                name += f"/{self.storeys[stack[0].at]}-{self.storeys[stack[-1].at]}"
            if name in self.values.get((RATED,), ()):
                message = Text(
                    f"So heisst schon die gezeichnete Wand {quoted(name)}. Ändern Sie den Namen.",
                    f"The drawn wall {quoted(name)} has this name. Rename the row.",
                )
                raise _Refused((f"{RATED}.name", name), message)
            self.add_facade(name, stack)

    def resting_on(self, panel: _Panel) -> dict[_Panel, float]:
        """The walls in the next storey that stand on this one, with the length that they cover."""
        found = {}
        for wall in self.standing[panel.at + 1] if panel.at + 1 < len(self.storeys) else ():
            reach = sum(self.need("walls.thickness", w) for w in (wall, panel.wall)) / 2
            if shared := shared_stretch(self.lines[panel.wall], self.lines[wall], reach):
                found[_Panel(wall, panel.at + 1)] = shared[1] - shared[0]
        return found

    def stacks(self) -> Iterator[list[_Panel]]:
        """Each way up from a foot. A stretch with no wall on it ends a stack of its own."""
        panels = [_Panel(wall, at) for at, walls in enumerate(self.standing) for wall in walls]
        above = {panel: self.resting_on(panel) for panel in panels}
        carried = {upper for uppers in above.values() for upper in uppers}

        def ways_up(stack: list[_Panel]) -> Iterator[list[_Panel]]:
            uppers = above[stack[-1]]
            for upper in uppers:
                yield from ways_up([*stack, upper])
            if (
                not uppers
                or self.lines[stack[-1].wall].length - sum(uppers.values()) > _BARE_LENGTH
            ):
                yield stack

        for foot in (panel for panel in panels if panel not in carried):
            yield from ways_up([foot])

    def find_bays(self, panel: _Panel, side: int) -> list[Bay | None]:
        others = [self.lines[wall] for wall in self.standing[panel.at] if wall != panel.wall]
        return bays_beside(self.lines[panel.wall], side, others)

    def floored(self, panel: _Panel, *sides: int) -> float:
        """The share of the wall's length with a floor on any of these sides."""
        steps = list(zip(*(self.bays(panel, side) for side in sides), strict=True))
        return sum(map(any, steps)) / len(steps)

    def add_facade(self, name: str, stack: list[_Panel]) -> None:
        foot, top = stack[0], stack[-1]
        base, line = self.levels[foot.at], self.lines[foot.wall]
        outside = min((1, -1), key=lambda side: self.floored(foot, side))
        crown = self.crown(top) if top.at == len(self.storeys) - 1 else _Crown()
        eaves = self.levels[top.at + 1] - base
        walls = list(dict.fromkeys(panel.wall for panel in stack))
        drawn = [key for wall in walls for key in self.stated("walls", wall)]
        roofed = drawn + self.heights + (self.stated("roof") if any(crown) else [])
        materials = [self.need("walls.material", wall) for wall in walls]
        if crown.height:
            materials.append(self.values.get(("roof.material",), materials[-1]))
        self.add(
            RATED,
            name,
            roofed,
            name=name,
            role="load-bearing",
            support="free-top",
            base_level=base,
            height=eaves + crown.height,
            gable_height=min(crown.triangle, crown.height) or None,
            enclosed=min(self.floored(panel, 1, -1) for panel in stack),
            thickness=("walls.thickness", foot.wall),
            unit_weight=("materials.density", materials[0]),
            pieces=self.optional("walls.pieces", foot.wall),
            **self.weakest(materials),
        )
        for panel in stack:
            own = self.lines[panel.wall]
            offset = outside * line.place_of(own.point(own.length / 2))[1]
            self.add_storey(name, panel, base, offset, outside * dot(own.normal, line.normal))
        if crown.height:
            beneath = ("walls.thickness", top.wall)
            thickness = self.optional("roof.thickness") or beneath
            self.add(
                "wall_steps",
                f"{name}/+",
                roofed,
                wall=name,
                level=eaves,
                thickness=thickness,
                offset=offset + abs(self.need(*beneath) - self.need(*thickness)) / 2,
                unit_weight=("materials.density", materials[-1]),
            )
        if crown.depth:
            level = eaves + crown.height
            self.add("floor_loads", f"{name}/+", roofed, wall=name, level=level, depth=crown.depth)

    def optional(self, *key: str) -> Key | None:
        return key if key in self.values else None

    def weakest(self, materials: list[str]) -> dict[str, Key | None]:
        """Of each property, the entry of the material that has it worst."""

        def worst(field: str) -> Key:
            keys = [(f"materials.{field}", material) for material in materials]
            return min(keys, key=lambda key: self.need(*key))

        # Bonds run from A to E, and "multiple" sorts before "single".
        found: dict[str, Key | None] = {f: worst(f) for f in ("f_xd", "bond", "leaves")}
        answers = {m: self.values.get(("materials.holds_together", m)) for m in materials}
        deciding = min(answers, key=lambda m: {False: 0, None: 1, True: 2}[answers[m]])
        return found | {"holds_together": self.optional("materials.holds_together", deciding)}

    def add_storey(self, name: str, panel: _Panel, base: float, offset: float, out: float) -> None:
        """`out` is positive where the wall's normal points outwards."""
        wall, storey, line = panel.wall, self.storeys[panel.at], self.lines[panel.wall]
        low, high = self.levels[panel.at : panel.at + 2]
        here = [o for o in self.values.get(("openings",), ()) if self.is_in(o, panel)]
        sizes = [(f"openings.{field}", o) for o in here for field in ("width", "height")]
        widths, heights = ([self.need(*key) for key in sizes[at::2]] for at in (0, 1))
        area = sum(width * height for width, height in zip(widths, heights, strict=True))
        drawn, row = self.stated("walls", wall), f"{name}/{storey}"
        self.add(
            "wall_steps",
            row,
            drawn + sizes + self.heights[: panel.at + 1],
            wall=name,
            level=low - base,
            thickness=("walls.thickness", wall),
            offset=offset,
            unit_weight=("materials.density", self.need("walls.material", wall)),
            pier_share=1 - sum(widths) / line.length,
            masonry_share=1 - area / (line.length * (high - low)),
        )
        span = self.need("storeys.slab_span", storey)
        bears = span == "two-way" or abs(line.normal["xy".index(span)]) > 0.7
        ahead, behind = (
            bears * carried_depth(self.bays(panel, side), span == "two-way") for side in (1, -1)
        )
        self.add(
            "floor_loads",
            row,
            [*drawn, ("storeys.slab_span", storey), *self.heights[: panel.at + 1]],
            wall=name,
            level=high - base,
            storey=storey,
            depth=ahead + behind,
            side=math.copysign(1, out) * (ahead - behind) / (ahead + behind or 1),
            seat=("walls.thickness", wall),
        )

    def is_in(self, opening: str, panel: _Panel) -> bool:
        storeys = self.values.get(("openings.storeys", opening), self.storeys)
        return (
            self.values["openings.wall", opening] == panel.wall
            and self.storeys[panel.at] in storeys
        )

    def slope(self) -> tuple[int, float, float, float]:
        """The axis along which a gable or shed roof rises, its two eaves, and its ridge."""
        if self.need("roof.shape") == "gable":
            axis, share = int(self.need("roof.ridge") == "x"), 0.5
        else:
            side = self.need("roof.high_side")
            axis, share = int(side in ("south", "north")), float(side in ("east", "north"))
        low, high = self.extent(axis)
        return axis, low, high, low + share * (high - low)

    def extent(self, axis: int) -> tuple[float, float]:
        lines = [self.lines[wall] for wall in self.standing[-1]]
        places = [line.point(along)[axis] for line in lines for along in (0.0, line.length)]
        return min(places), max(places)

    def roof_height(self) -> float:
        if (shape := self.need("roof.shape")) in ("none", "flat"):
            return float(shape == "flat" and self.need("roof.parapet"))
        if shape == "hip":
            run = min(high - low for low, high in map(self.extent, (0, 1))) / 2
        else:
            _, low, high, ridge = self.slope()
            run = max(ridge - low, high - ridge)
        return round(
            float(self.need("roof.knee_wall") + run * math.tan(self.need("roof.pitch"))), 3
        )

    def crown(self, panel: _Panel) -> _Crown:
        shape, line = self.need("roof.shape"), self.lines[panel.wall]
        inside = max((1, -1), key=lambda side: self.floored(panel, side))
        if shape == "none" or self.floored(panel, -inside) > 0.9:
            return _Crown()
        if shape == "flat":
            crown = _Crown(self.need("roof.parapet"))
        elif shape == "hip":
            depth = carried_depth(self.bays(panel, inside), two_way=True, clear_span=True)
            crown = _Crown(self.need("roof.knee_wall"), depth=depth)
        else:
            axis, _, _, ridge = self.slope()
            ends = [line.point(along)[axis] - ridge for along in (0.0, line.length)]
            near, far = sorted(map(abs, ends))
            # Across the ridge it is a rectangle up to its higher end, and a triangle above.
            peak, base = (0.0, near) if ends[0] * ends[1] < -1e-6 else (near, far)
            pitch = math.tan(self.need("roof.pitch"))
            bears = abs(line.normal[axis]) > 0.7
            crown = _Crown(
                max(round(self.roof_height() - round(peak * pitch, 3), 3), 0.0),
                round((base - peak) * pitch, 3),
                bears * carried_depth(self.bays(panel, inside), two_way=False, clear_span=True),
            )
        return _Crown(depth=crown.depth) if self.values.get(("roof.light_walls",)) else crown
