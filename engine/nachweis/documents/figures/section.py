"""A schematic section along each axis, with the levels of the slabs and the roof."""

from collections.abc import Iterator
from itertools import accumulate

from nachweis.documents.blocks import Figure
from nachweis.documents.figures import Scene, kit
from nachweis.documents.figures.kit import Box, Canvas, Point
from nachweis.documents.figures.sheet import draw_chain, usual_scale
from nachweis.language.numbers import format_fixed

_ROOM, _TOP, _BOTTOM = (52.0, 46.0), 5.0, 11.0
_LEAST_STOREY = 5.0
_CUT = "#8a8a8a"


def draw(scene: Scene) -> Iterator[Figure]:
    storeys = scene.members("storey")
    heights = [scene.value("height", storey) for storey in storeys]
    if not storeys or None in heights:
        return
    levels = [0.0, *accumulate(heights)]
    axes = scene.members("axis")
    spans = {axis: [_span(scene, storey, axis) for storey in storeys] for axis in axes}
    measured = {axis: list(filter(None, own)) for axis, own in spans.items() if all(own)}
    # Without a width, one section shows the heights alone.
    drawn = measured or {"": [(0.0, 0.8 * levels[-1])] * len(storeys)}
    top = levels[-1] + (scene.value("eaves") or 0.0) + (scene.value("rise") or 0.0)
    width = max(max(b for _, b in own) - min(a for a, _ in own) for own in drawn.values())
    room = min(max(_ROOM[1], _LEAST_STOREY * len(storeys)), 200.0)
    scale = usual_scale(1000 * max(width / _ROOM[0], top / room))
    canvas = Canvas(_TOP + top * 1000 / scale + _BOTTOM)
    for at, (axis, own) in enumerate(drawn.items()):
        left = kit.PAGE_WIDTH * (at + 0.5) / len(drawn) - 500 * width / scale
        _Section(scene, canvas, axis, own, levels, (left, _TOP + top * 1000 / scale), scale).draw()
    yield Figure(scene.caption(scale=scale), canvas.svg())


def _span(scene: Scene, storey: str, axis: str) -> Point | None:
    start, size = scene.value("start", storey, axis) or 0.0, scene.value("size", storey, axis)
    return (start, start + size) if size else None


class _Section:
    def __init__(
        self,
        scene: Scene,
        canvas: Canvas,
        axis: str,
        spans: list[Point],
        levels: list[float],
        foot: Point,
        scale: int,
    ) -> None:
        self.scene, self.canvas, self.axis = scene, canvas, axis
        self.spans, self.levels, self.foot, self.size = spans, levels, foot, 1000 / scale
        self.start, self.end = min(a for a, _ in spans), max(b for _, b in spans)

    def at(self, along: float, level: float) -> Point:
        return self.foot[0] + (along - self.start) * self.size, self.foot[1] - level * self.size

    def draw(self) -> None:
        scene, canvas = self.scene, self.canvas
        (left, ground), (right, _) = self.at(self.start, 0), self.at(self.end, 0)
        for at, storey in enumerate(scene.members("storey")):
            self._storey(storey, self.spans[at], *self.levels[at : at + 2])
        levels = [*self.levels, *self._roof()]
        canvas.line([(left - 3, ground), (right + 3, ground)], width=0.5)
        marks = [(level, self.at(self.start, level)[1]) for level in levels]
        draw_chain(canvas, marks, left - 5, scene.lang, upright=True)
        below = ground + 4
        for level, y in marks:
            if below - y >= 2.6:
                sign = "+" if level else "±"
                canvas.line([(right + 2, y), (right + 4, y)], kit.MUTED, 0.15)
                canvas.text((right + 4.5, y), sign + format_fixed(level, scene.lang, 2), size=2.4)
                below = y
        if self.axis:
            draw_chain(canvas, [(self.start, left), (self.end, right)], ground + 5.5, scene.lang)
            words = scene.member_title("axis", self.axis)
            canvas.text(((left + right) / 2, ground + 8.8), words, "middle", kit.MUTED, 2.5)

    def _storey(self, storey: str, span: Point, low: float, high: float) -> None:
        scene, canvas = self.scene, self.canvas
        (left, top), (right, bottom) = self.at(span[0], high), self.at(span[1], low)
        canvas.box(Box(left, top, right, bottom), "#f4f4f4", kit.MUTED, 0.15)
        for wall in (scene.value("cut_walls", storey, self.axis) if self.axis else None) or ():
            if isinstance(wall["at"], float) and isinstance(wall["thickness"], float):
                x, half = self.at(wall["at"], 0)[0], wall["thickness"] * self.size / 2
                canvas.box(Box(x - half, top, x + half, bottom), _CUT, _CUT, 0.05)
        depth = max((scene.value("slab_thickness", storey) or 0.0) * self.size, 0.3)
        canvas.box(Box(left, top, right, top + depth), kit.INK, kit.INK, 0.05)
        middle = (left + 0.25 * (right - left), (top + depth + bottom) / 2)
        canvas.text(middle, kit.shortened(storey), "middle", size=2.5)

    def _roof(self) -> list[float]:
        """Returns the levels of its edge and its ridge."""
        scene, (start, end), slab = self.scene, self.spans[-1], self.levels[-1]
        eaves = slab + (scene.value("eaves") or 0.0)
        ridge = eaves + (scene.value("rise") or 0.0)
        if ridge == slab:
            return []
        ends = [scene.value(slot, self.axis) if self.axis else None for slot in _RIDGE]
        shares = [end for end in ends if end is not None] or [0.0, 1.0]
        crest = [(start + share * (end - start), ridge) for share in shares]
        corners = [(start, slab), (start, eaves), *crest, (end, eaves), (end, slab)]
        self.canvas.line([self.at(*corner) for corner in corners], kit.INK, 0.3, fill=kit.TINT)
        return sorted({eaves, ridge} - {slab})


_RIDGE = ("ridge_from", "ridge_to")
