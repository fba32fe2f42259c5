"""For each wall loaded out of plane, a section through its mechanisms, and all that were tried."""

import textwrap
from collections.abc import Iterator

from nachweis.documents.blocks import Column, Figure, Table
from nachweis.documents.figures import Scene, kit
from nachweis.documents.figures.kit import Box, Canvas, Point
from nachweis.documents.markup import strong, text
from nachweis.language.numbers import format_number

GEOMETRY = ("pivot_level", "hinge_level", "top_level")
_TOP, _SWAY = 17.0, 7.0
_LEAST_HEIGHT, _STOREY, _MOST_HEIGHT, _LEGEND = 40.0, 11.0, 110.0, 20.0
_MOST_TRIALS = 12
_TRIED = ("pivot", "hinge", "top", "rating")


def shown_mechanisms(scene: Scene) -> Iterator[tuple[str, list[str]]]:
    """Each wall with the mechanisms that its result rests on; of two alike, the first."""
    for wall in scene.members("wall"):
        different: dict[tuple[float, ...], str] = {}
        for mechanism in scene.members("mechanism"):
            if scene.is_used("rating", wall, mechanism):
                values = tuple(scene.value(name, wall, mechanism) for name in (*GEOMETRY, "rating"))
                different.setdefault(values, mechanism)
        if different:
            yield wall, list(different.values())


def panels(scene: Scene, canvas: Canvas, mechanisms: list[str]) -> Iterator[tuple[str, Box]]:
    """The canvas divided among the mechanisms, each part under its title."""
    width = min(canvas.width / len(mechanisms), 100.0)
    for at, mechanism in enumerate(mechanisms):
        left = canvas.width / 2 + (at - len(mechanisms) / 2) * width
        for line, words in enumerate(
            textwrap.wrap(scene.member_title("mechanism", mechanism), int(width / 1.4))
        ):
            canvas.text((left + width / 2, 2 + 3.2 * line), strong(text(words)), "middle")
        yield mechanism, Box(left, 0, left + width, canvas.height)


def draw(scene: Scene) -> Iterator[Figure]:
    for wall, mechanisms in shown_mechanisms(scene):
        height = _STOREY * len(scene.value("slab_levels", wall, mechanisms[-1]) or ())
        canvas = Canvas(_TOP + min(max(height, _LEAST_HEIGHT), _MOST_HEIGHT) + _LEGEND)
        for mechanism, box in panels(scene, canvas, mechanisms):
            _Section(scene, canvas, wall, mechanism, (box.left + box.right) / 2 - 2).draw()
        caption = scene.caption(name=text(wall))
        if table := _trials(scene, wall):
            caption += scene.say(
                " Die Tabelle nennt die untersuchten Mechanismen mit dem ungünstigsten Gelenk, je "
                f"Zustand höchstens die {_MOST_TRIALS} schlechtesten.",
                " The table lists the mechanisms examined, each with its worst hinge, up to the "
                f"{_MOST_TRIALS} worst of each state.",
            )
        yield Figure(caption, canvas.svg(), table)


class _Section:
    def __init__(
        self, scene: Scene, canvas: Canvas, wall: str, mechanism: str, axis: float
    ) -> None:
        self.scene, self.canvas, self.key, self.axis = scene, canvas, (wall, mechanism), axis
        self.pivot, self.hinge, self.top = (scene.value(name, *self.key) for name in GEOMETRY)
        self.height: float = scene.value("wall_height", wall)
        thickness = scene.value("wall_thickness", wall)
        self.scale: float = (canvas.height - _TOP - _LEGEND) / self.height
        self.half = min(max(self.scale * thickness / 2, 1.8), 4.0)
        # Each stretch of one thickness, with its faces as sides.
        self.parts = [
            (
                part["low"],
                part["high"],
                2 * part["inner"] / thickness,
                2 * part["outer"] / thickness,
            )
            for part in scene.value("profile", wall) or ()
        ] or [(0.0, self.height, -1.0, 1.0)]

    def outline(self, low: float, high: float) -> list[tuple[float, float]]:
        """The levels and sides round the wall between two levels."""
        cut = sorted(
            (max(a, low), min(b, high), inner, outer)
            for a, b, inner, outer in self.parts
            if a < high and b > low
        )
        up = [(level, outer) for a, b, _, outer in cut for level in (a, b)]
        return up + [(level, inner) for a, b, inner, _ in cut for level in (a, b)][::-1]

    def faces(self, level: float) -> tuple[float, float]:
        """The sides between which the joint at a level bears."""
        touching = [part for part in self.parts if part[0] <= level <= part[1]] or self.parts
        return max(part[2] for part in touching), min(part[3] for part in touching)

    def at(self, level: float, side: float = 0) -> Point:
        """A point of the displaced wall; side 1 is the face that moves ahead."""
        sway = self.scene.value("shift", *self.key, level)
        return self.axis + side * self.half + _SWAY * sway, self.y(level)

    def y(self, level: float) -> float:
        return _TOP + self.scale * (self.height - level)

    def number(self, value: float) -> str:
        return format_number(value, self.scene.lang)

    def draw(self) -> None:
        scene, canvas, foot = self.scene, self.canvas, self.y(0)
        upright = [(self.axis + s * self.half, self.y(z)) for z, s in self.outline(0, self.height)]
        canvas.line([*upright, upright[0]], kit.MUTED, dash=kit.DOTTED)
        self.bodies()
        canvas.line([(self.axis - 9, foot), (self.axis + 9, foot)], width=0.5)
        if scene.value("is_held", *self.key):
            for side in (-1, 1):
                x = self.axis + side * self.half
                canvas.line(
                    [(x, _TOP), (x + 2.4 * side, _TOP - 1.3), (x + 2.4 * side, _TOP + 1.3)],
                    fill=kit.INK,
                )
        self.forces()
        method = scene.printed("rated_by", *self.key)
        rows = (
            "; ".join(
                scene.label(name, *self.key)
                for name in GEOMETRY[: 3 if self.hinge < self.top else 1]
            ),
            scene.label("multiplier", *self.key),
            f"{strong(scene.label('rating', *self.key))}, {method}",
        )
        for at, row in enumerate(rows):
            canvas.text((self.axis + 2, foot + 7 + 4.2 * at), row, "middle")

    def bodies(self) -> None:
        levels = (0.0, self.pivot, self.hinge, self.top, self.height)
        for low, high, fill in zip(
            levels, levels[1:], ("#ffffff", kit.TINT, kit.TINT, "#ffffff"), strict=False
        ):
            if low < high:
                corners = [self.at(*corner) for corner in self.outline(low, high)]
                self.canvas.line(corners, kit.ACCENT, 0.35, fill=fill)
        joints = [self.at(self.pivot, self.faces(self.pivot)[1])]
        if self.hinge < self.top:
            joints += [self.at(self.hinge, self.faces(self.hinge)[0]), self.at(self.top)]
        for joint in joints:
            self.canvas.circle(joint, 0.9, "#ffffff", kit.ALERT)

    def forces(self) -> None:
        """What acts at one level is added up, and labelled where the level above leaves room."""
        scene, canvas = self.scene, self.canvas
        acting: dict[float, dict[str, float]] = {}

        def add(level: float, name: str, force: float | None) -> None:
            forces = acting.setdefault(level, {})
            if force:
                forces[name] = forces.get(name, 0.0) + force

        for load in scene.value("acting", self.key[0]) or ():
            for name in ("load_down", "load_out", "load_back"):
                add(scene.value("load_level", load), name, scene.value(name, load))
        for anchor in scene.value("holding", *self.key) or ():
            level = scene.value("anchor_level", anchor)
            add(level, "anchor_back", scene.value("anchor_back", anchor))
        free = 0.0
        for level in sorted({0.0, self.height, *acting}, reverse=True):
            (x, y), forces = self.at(level), acting.get(level, {})
            left, right = self.axis - self.half - 3, x + self.half + 3
            if "load_down" in forces:
                canvas.arrow((x, y - 4.5), (x, y))
            if "load_out" in forces:
                canvas.arrow((right, y), (right + 6, y))
            if "load_back" in forces or "anchor_back" in forces:
                canvas.arrow((left, y), (left - 6, y), kit.ALERT)
            if y < free:
                continue
            free = y + 7
            canvas.text((self.axis - 19, y), self.number(level), "end", kit.MUTED)
            canvas.line([(self.axis - 18, y), (self.axis - 15.5, y)], kit.MUTED)
            spots = {
                "load_down": (right - 1.5, y - 3.2),
                "load_out": (right, y + 2.6),
                "load_back": (left + 1.5, y + 2.6),
                "anchor_back": (left + 1.5, y - 2.8),
            }
            for name, force in forces.items():
                anchor, colour = ("end", kit.ALERT) if name.endswith("back") else ("start", kit.INK)
                canvas.text(
                    spots[name], f"{scene.symbol(name)} = {self.number(force)}", anchor, colour, 2.5
                )


def _trials(scene: Scene, wall: str) -> Table | None:
    """The worst hinge for each pivot and upper end."""
    say, rows = scene.say, []
    for mechanism in scene.members("mechanism"):
        if not scene.is_used("search", wall, mechanism):
            continue
        found = scene.value("tried", wall, mechanism) or ()
        worst: dict[tuple[float, float, bool], dict[str, float]] = {}
        for trial in sorted(found, key=lambda t: t["rating"]):
            worst.setdefault((trial["pivot"], trial["top"], trial["hinge"] < trial["top"]), trial)
        after = scene.value("is_altered", wall, mechanism)
        state = (
            scene.member_title("mechanism", mechanism)
            if after
            else say("Ist-Zustand", "as it stands")
        )
        for (_, _, bulges), trial in list(worst.items())[:_MOST_TRIALS]:
            kind = say("Ausbrechen", "bulging") if bulges else say("Kippen", "overturning")
            numbers = (format_number(trial[name], scene.lang) for name in _TRIED)
            rows.append([state, kind, *numbers])
    if not rows:
        return None
    columns = [Column(say("Zustand", "State")), Column(say("Mechanismus", "Mechanism"))]
    columns += [Column(scene.symbol(name), "m", numeric=True) for name in GEOMETRY]
    columns.append(Column(scene.symbol("rating"), numeric=True))
    return Table(columns, rows)
