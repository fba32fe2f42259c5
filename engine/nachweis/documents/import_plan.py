"""The plan by which an import is checked: each storey to scale, with what was left out."""

from collections.abc import Iterable
from itertools import pairwise

import shapely

from nachweis.basics.text import Text
from nachweis.documents.figures import kit
from nachweis.documents.figures.kit import Box, Canvas, Point
from nachweis.documents.markup import strong, text
from nachweis.ifc.case_draft import Imported
from nachweis.ifc.layouts import Layout
from nachweis.ifc.omissions import REASONS
from nachweis.ifc.runs import Run
from nachweis.ifc.shapes import Shape, Span, polygons
from nachweis.ifc.survey import Skipped
from nachweis.ifc.walls import Wall
from nachweis.language.numbers import format_fixed, format_number

_SCALES = (100, 200, 250, 500, 1000, 2000, 5000, 10000)
_ROOM, _MARGIN, _HEAD, _LEAST_WIDTH = 260.0, 18.0, 42.0, 200.0
_LABEL_SIZE = 2.4
_TAKEN, _OPENING, _SLAB, _LEFT_OUT, _MISSING = "#33475b", "#a8d8f0", "#f3f1ea", "#e9c98f", "#f2a39c"
_LEFT_OUT_INK = "#8a5a00"
_GRAVE = ("irregular",)


def import_plan(imported: Imported) -> str:
    return _Sheet(imported).svg()


class _Sheet:
    def __init__(self, imported: Imported) -> None:
        self.imported, self.survey, self.lang = imported, imported.survey, imported.lang
        survey = self.survey
        shapes = [one.wall.plan for one in survey.skipped if one.wall]
        shapes += [layout.outline for layout in survey.layouts if layout.outline]
        shapes += [stack.runs[0].plan for stack in survey.stacks]
        self.left, self.low, self.right, self.high = map(float, shapely.total_bounds(shapes))
        needed = 1000 * max(self.right - self.left, self.high - self.low) / _ROOM
        self.scale = next((s for s in _SCALES if s >= needed), round(needed))
        self.size = 1000 / self.scale
        self.cell = (
            (self.right - self.left) * self.size + 2 * _MARGIN,
            (self.high - self.low) * self.size + 2 * _MARGIN + 4,
        )
        self.corner: Point = (0.0, 0.0)
        self.taken: list[Box] = []
        self.panels = self._panels()
        self.columns = min(len(self.panels), max(1, int(420 / self.cell[0])), 2)
        rows = -(-len(self.panels) // self.columns)
        width = round(max(self.columns * self.cell[0], _LEAST_WIDTH))
        self.canvas = Canvas(_HEAD + rows * self.cell[1], width)

    def say(self, de: str, en: str) -> str:
        return Text(de, en)(self.lang)

    def _panels(self) -> list[tuple[str, Layout | None, list[Skipped], list[Wall]]]:
        survey = self.survey
        panels: list[tuple[str, Layout | None, list[Skipped], list[Wall]]] = []
        for layout in survey.layouts:
            storey = layout.storey
            height = format_fixed(storey.above.z - storey.floor, self.lang, 2)
            own = [one for one in survey.skipped if storey.name in one.storeys]
            panels.append(
                (f"{strong(kit.shortened(storey.name, 30))}, h = {height} m", layout, own, [])
            )
        for reason in ("roof", "foundation"):
            taken = survey.roof.walls if reason == "roof" else []
            if (own := [one for one in survey.skipped if one.reason == reason]) or taken:
                title = f"{self.say('Wände', 'Walls')} {REASONS[reason](self.lang)}"
                panels.append((title, None, own, taken))
        return panels

    def svg(self) -> str:
        canvas = self.canvas
        canvas.box(Box(0, 0, canvas.width, canvas.height), "#ffffff", "none")
        self._head()
        for at, (title, layout, skipped, in_roof) in enumerate(self.panels):
            row, column = divmod(at, self.columns)
            self.corner = (column * self.cell[0] + _MARGIN, _HEAD + row * self.cell[1] + _MARGIN)
            canvas.text((self.corner[0] - 8, self.corner[1] - 12), title, size=3.6)
            self._panel(layout, skipped)
            for wall in in_roof:
                self.fill(wall.plan, _TAKEN, "#ffffff")
        return canvas.svg()

    def at(self, x: float, y: float) -> Point:
        left, top = self.corner
        return left + (x - self.left) * self.size, top + (self.high - y) * self.size

    def frame(self, shape: Shape) -> Box:
        left, low, right, high = shape.bounds
        return Box(*self.at(left, high), *self.at(right, low))

    def fill(self, shape: Shape, colour: str, stroke: str, dash: str = "") -> None:
        for polygon in polygons(shape):
            for ring in (polygon.exterior, *polygon.interiors):
                points = [self.at(x, y) for x, y in ring.coords]
                inside = colour if ring == polygon.exterior else "#ffffff"
                self.canvas.line(points, stroke, 0.15, dash, inside)

    def _panel(self, layout: Layout | None, skipped: list[Skipped]) -> None:
        if layout and layout.outline:
            self.fill(layout.outline, _SLAB, kit.MUTED, kit.DASHED)
        self._axes()
        walls = [(one, one.wall.plan) for one in skipped if one.wall]
        for one, plan in walls:
            is_grave = one.reason in _GRAVE
            self.fill(plan, *((_MISSING, kit.ALERT) if is_grave else (_LEFT_OUT, _LEFT_OUT_INK)))
        runs = layout.runs if layout else []
        for run in runs:
            self.fill(run.plan, _TAKEN, "#ffffff")
            for hole in run.openings:
                self.fill(run.placed(hole.along, run.core), _OPENING, "none")
        posts = [one for one in self.survey.posts if layout and layout.storey.name in one.storeys]
        for post in posts:
            self.fill(post.plan, _TAKEN, kit.INK)
        self.taken = [self.frame(self._seat(run)) for run in runs]
        self.taken += [self.frame(post.plan) for post in posts]
        self.taken += [self.frame(plan) for one, plan in walls if one.reason not in _GRAVE]
        if layout and layout.outline:
            self.taken += self._edges(layout.outline)
        for post in posts:
            self._label(self.frame(post.plan), False, strong(post.name), kit.INK)
        for run in runs:
            length = format_fixed(run.along.size, self.lang, 2)
            thickness = format_number(round(run.core.size * 100, 1), self.lang)
            size = f" {length}/{thickness if run.is_measured else '?'}"
            words = strong(run.name)
            if kit.text_width(words + size, _LABEL_SIZE) < run.along.size * self.size + 3:
                words += size
            self._label(self.frame(self._seat(run)), run.direction == "y", words, kit.INK)
        for one, plan in walls:
            if one.reason in _GRAVE:
                spot = plan.representative_point()
                x, y = self.at(spot.x, spot.y)
                self._label(Box(x - 2, y - 2, x + 2, y + 2), False, strong(one.mark), kit.ALERT)
            elif not plan.is_empty:
                box = self.frame(plan)
                is_upright = box.bottom - box.top > box.right - box.left
                self._label(box, is_upright, one.mark, _LEFT_OUT_INK)

    def _edges(self, outline: Shape) -> Iterable[Box]:
        for ring in shapely.get_rings(outline):
            for edge in map(shapely.LineString, pairwise(ring.coords)):
                if edge.envelope.area < 0.01:
                    yield self.frame(edge.buffer(0.1 / self.size))

    def _seat(self, run: Run) -> Shape:
        """What a label keeps clear of. The box around a skew wall would push it far away."""
        if run.plan.envelope.area < 3 * run.plan.area:
            return run.plan
        return run.placed(Span(run.along.middle - 0.5, run.along.middle + 0.5), run.core)

    def _label(self, box: Box, upright: bool, words: str, colour: str) -> None:
        spot = kit.free_spot(box, not upright, words, _LABEL_SIZE, self.taken)
        self.canvas.text(spot, words, "middle", colour, _LABEL_SIZE, upright)

    def _axes(self) -> None:
        """Rulers in the case's coordinates, below and to the left."""
        canvas, (x_0, y_0) = self.canvas, self.survey.origin
        left, foot = self.at(self.left, self.low)
        left, foot = left - 8, foot + 8
        step = kit.round_step(100 / self.size, 10)
        right, top = self.at(self.right, self.high)
        canvas.arrow((left, foot), (right + 6, foot), kit.MUTED, 0.15)
        canvas.arrow((left, foot), (left, top - 6), kit.MUTED, 0.15)
        canvas.text((right + 7, foot), "x [m]", fill=kit.MUTED, size=_LABEL_SIZE)
        canvas.text((left + 1.5, top - 6), "y [m]", fill=kit.MUTED, size=_LABEL_SIZE)
        for count in range(int((self.right - x_0) / step + 1e-6) + 1):
            x, number = self.at(x_0 + count * step, 0)[0], format_number(count * step, self.lang)
            canvas.line([(x, foot - 1), (x, foot)], kit.MUTED, 0.15)
            canvas.text((x, foot + 2.2), number, "middle", kit.MUTED, _LABEL_SIZE)
        for count in range(int((self.high - y_0) / step + 1e-6) + 1):
            y, number = self.at(0, y_0 + count * step)[1], format_number(count * step, self.lang)
            canvas.line([(left, y), (left + 1, y)], kit.MUTED, 0.15)
            canvas.text((left - 1, y), number, "end", kit.MUTED, _LABEL_SIZE)

    def _head(self) -> None:
        canvas, say = self.canvas, self.say
        name = kit.shortened(self.imported.file, 60)
        canvas.text((10, 10), strong(f"{say('Import aus', 'Import of')} {name}"), size=4.5)
        about = say(
            "An der Wand: Name und, wo Platz ist, Länge [m]/Dicke [cm]. Die S-Nummern erklärt der "
            "Fall.",
            "At a wall: its name and, given room, length [m]/thickness [cm]. The case lists the S "
            "marks.",
        )
        canvas.text((10, 17), text(f"1:{self.scale}. {about}"))
        if self.survey.angle:
            angle = format_fixed(self.survey.angle, self.lang, 2)
            turn = say(f"Achsen um {angle}° gedreht", f"Axes turned by {angle}°")
            canvas.text((140, 33), strong(turn))
        kinds = {
            _TAKEN: say("Wand oder Stütze des Falls", "wall or column of the case"),
            _OPENING: say("Öffnung", "opening"),
            _SLAB: say("Umriss der Decke darüber", "outline of the slab above"),
            _LEFT_OUT: say("nicht übernommen", "left out"),
            _MISSING: say("gekrümmt oder unregelmäßig: fehlt", "curved or irregular: missing"),
        }
        for at, (colour, words) in enumerate(kinds.items()):
            x, y = 10 + 65 * (at % 3), 27 + 6 * (at // 3)
            canvas.box(Box(x, y - 1.2, x + 8, y + 1.2), colour, kit.MUTED, 0.15)
            canvas.text((x + 10, y), words)
