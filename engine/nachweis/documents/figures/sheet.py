"""What the drawings in plan share: a scale, the walls' shapes and the slab's outline."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

from nachweis.case.drawing import drawn_axis
from nachweis.case.openings import openings_by_wall
from nachweis.documents.figures import Scene, kit
from nachweis.documents.figures.kit import Box, Canvas, Point
from nachweis.language.numbers import format_fixed, format_number

_SCALES = (20, 25, 50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 750, 1000, 2000, 5000)
ROOM, _MARGIN = (136.0, 125.0), 12.0
# In millimetres of the page: a shorter stretch has no room for its figure.
_LEAST_STRETCH = 5.0
_EDGE = "#777777"
_WALL = ("wall_x", "wall_y", "wall_length", "wall_thickness", "wall_axis")


Shape = tuple[Point, ...]


def rectangle(centre: Point, towards: Point, length: float, thickness: float) -> Shape:
    """The first two corners, and the last two, each lie along one face."""
    (x, y), (cos, sin) = centre, towards
    halves = ((a * length / 2, b * thickness / 2) for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
    return tuple((x + a * cos - b * sin, y + a * sin + b * cos) for a, b in halves)


def shape_of(scene: Scene, wall: str) -> Shape | None:
    fields = [scene.value(slot, wall) for slot in _WALL]
    if None in fields:
        return None
    x, y, length, thickness, direction = fields
    skew = scene.value("wall_skew", wall) or 0.0
    along, across = math.cos(skew), math.sin(skew)
    towards = (along, across) if direction == "x" else (across, along)
    return rectangle((x, y), towards, length, thickness)


def opening_shapes(scene: Scene, storey: str) -> list[tuple[Shape, bool]]:
    """Each opening of the storey's walls, and whether it has a sill."""
    case, found = scene.selection.outcome.case, []
    for wall, openings in openings_by_wall(case).items():
        axis, thickness = drawn_axis(case, wall), scene.value("wall_thickness", wall)
        for opening in (one for one in openings if storey in one.storeys):
            if axis and thickness and (centre := axis.point(opening.offset + opening.width / 2)):
                shape = rectangle(centre, axis.towards, opening.width, thickness)
                found.append((shape, bool(opening.sill)))
    return found


def bounds_of(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def rings_of(corners: Sequence[dict[str, Any]]) -> list[list[Point]]:
    """The outer edge, then the openings."""
    rings: dict[str, list[Point]] = {"": []}
    for corner in corners:
        rings.setdefault(corner["opening"], []).append((corner["x"], corner["y"]))
    return [ring for ring in rings.values() if ring]


def draw_opening(canvas: Canvas, corners: Sequence[Point], has_sill: bool) -> None:
    """A window has its sill and its pane, and a door only the dotted lintel."""
    canvas.line(corners, _EDGE, 0.15, "" if has_sill else kit.DOTTED, "#ffffff")
    if has_sill:
        jambs = ((corners[0], corners[3]), (corners[1], corners[2]))
        canvas.line([((a[0] + b[0]) / 2, (a[1] + b[1]) / 2) for a, b in jambs], _EDGE, 0.15)


def usual_scale(needed: float) -> int:
    return next((scale for scale in _SCALES if scale >= needed), round(needed))


def draw_chain(
    canvas: Canvas, marks: Sequence[Point], across: float, lang: str, upright: bool = False
) -> None:
    """A chain of dimensions. Each mark is a coordinate in metres and its place along the line."""
    first, *inner, last = sorted(marks)
    kept = [first]
    for mark in inner:
        if min(abs(mark[1] - kept[-1][1]), abs(mark[1] - last[1])) >= _LEAST_STRETCH:
            kept.append(mark)
    kept.append(last)

    def at(along: float, off: float) -> Point:
        return (across + off, along) if upright else (along, across + off)

    canvas.line([at(first[1], 0), at(last[1], 0)], kit.MUTED, 0.12)
    for _, along in kept:
        canvas.line([at(along, -1.2), at(along, 1.2)], kit.MUTED, 0.12)
        canvas.line([at(along - 0.6, 0.6), at(along + 0.6, -0.6)], kit.INK, 0.25)
    for (a, start), (b, end) in pairwise(kept):
        places = 2 if abs(round(b - a, 2) - (b - a)) < 5e-4 else 3
        words = format_fixed(b - a, lang, places)
        canvas.text(at((start + end) / 2, -1.5), words, "middle", size=2.3, upright=upright)


class PlanSheet:
    """A canvas at the largest usual scale that holds the boxes, with room for a legend below."""

    def __init__(
        self, boxes: Sequence[Box], legend: float, room: Point = ROOM, above: float = _MARGIN
    ) -> None:
        self.above = above
        self.left, low = min(box.left for box in boxes), min(box.top for box in boxes)
        right, self.high = max(box.right for box in boxes), max(box.bottom for box in boxes)
        needed = 1000 * max((right - self.left) / room[0], (self.high - low) / room[1])
        self.scale = usual_scale(needed)
        self.size = 1000 / self.scale
        self.canvas = Canvas((self.high - low) * self.size + above + _MARGIN + legend)
        self.start = (self.canvas.width - (right - self.left) * self.size) / 2
        self.legend_top = self.canvas.height - legend + 3

    def at(self, x: float, y: float) -> Point:
        return self.start + (x - self.left) * self.size, self.above + (self.high - y) * self.size

    def box(self, box: Box) -> Box:
        return Box(*self.at(box.left, box.bottom), *self.at(box.right, box.top))

    def draw_shape(self, shape: Shape, fill: str, width: float = 0.2, dash: str = "") -> None:
        self.canvas.line([self.at(*point) for point in shape], kit.INK, width, dash, fill)

    def draw_openings(self, openings: Iterable[tuple[Shape, bool]]) -> None:
        for shape, has_sill in openings:
            draw_opening(self.canvas, [self.at(*point) for point in shape], has_sill)

    def draw_slab(self, rings: list[list[Point]], fill: str, dash: str = "") -> None:
        for number, ring in enumerate(rings):
            points = [self.at(*point) for point in (*ring, ring[0])]
            self.canvas.line(points, _EDGE, 0.2, dash, "#ffffff" if number else fill)
            if number and len(ring) == 4:
                self.canvas.line(points[0:3:2], _EDGE, 0.12)
                self.canvas.line(points[1:4:2], _EDGE, 0.12)

    def draw_dimensions(
        self, outer: Box, xs: Sequence[float], ys: Sequence[float], lang: str
    ) -> None:
        """Above and to the right: the axes, and beyond them the overall size."""
        edge = self.box(outer)
        for axes, ends, upright in ((xs, outer[::2], False), (ys, outer[1::2], True)):
            chains = [own for own in (sorted(set(axes)), ends) if own[1:]]
            chains = chains[-1:] if list(chains[0]) == list(ends) else chains
            for row, own in enumerate(chains):
                marks = [(value, self.at(value, value)[upright]) for value in own]
                across = edge.right + 9.5 + 5 * row if upright else edge.top - 7 - 5 * row
                draw_chain(self.canvas, marks, across, lang, upright)

    def draw_axes_and_scale(self, lang: str) -> None:
        canvas, top = self.canvas, self.legend_top
        x, y = at = self.start - 10, top - 6
        canvas.arrow(at, (x + 7, y), kit.MUTED, 0.2)
        canvas.arrow(at, (x, y - 7), kit.MUTED, 0.2)
        canvas.text((x + 8, y), "x", fill=kit.MUTED)
        canvas.text((x, y - 9), "y", "middle", kit.MUTED)
        step = kit.round_step(50 / self.size, 5)
        parts = int(50 / (step * self.size) + 1e-9)
        for count in range(parts + 1):
            x = 6 + count * step * self.size
            if count < parts:
                part = Box(x, top, x + step * self.size, top + 1.2)
                canvas.box(part, "#ffffff" if count % 2 else kit.INK)
            length = format_number(count * step, lang)
            canvas.text((x, top + 4), f"{length} m" if count == parts else length, "middle")
