"""Each storey's plan to scale: its walls by utilisation, and the centres of mass and stiffness."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from nachweis.documents.blocks import Figure
from nachweis.documents.figures import Scene, kit
from nachweis.documents.figures.kit import Box, Canvas, Point
from nachweis.documents.figures.pushover import Failure, failures
from nachweis.documents.figures.sheet import (
    ROOM,
    PlanSheet,
    Shape,
    bounds_of,
    draw_opening,
    opening_shapes,
    rectangle,
    rings_of,
    shape_of,
)
from nachweis.documents.markup import strong, text
from nachweis.evaluation.run import FAIL, OPEN_VERDICT, PASS
from nachweis.language.numbers import format_number
from nachweis.language.tree import Key

_LEGEND, _ABOVE = 22.0, 16.0
_SMALL_ROOM, _FEW_WALLS = (136.0, 84.0), 25
_LABEL_SIZE = 2.6
# The letter that marks each centre, and the slots of its place.
CENTRES = {"M": ("mass_x", "mass_y"), "S": ("stiffness_x", "stiffness_y")}
# The fills darken in greyscale too, and a failure is the only one that is nearly black.
_LOW, _HIGH, _FAILED, _UNDECIDED = "#cfe3d4", "#d9a441", "#7d1410", "#ffffff"
_UNRATED = "#b5b5b5"
WELL_USED = 0.7
# With more walls than these, labels would cover each other.
_MOST_RATED, _MOST_NAMED, _RATED_OF_MANY = 80, 300, 20


class _Wall(NamedTuple):
    name: str
    shape: Shape
    is_along_x: bool
    only_bears: bool
    check: Key | None
    # Only under a pushover proof.
    failures: tuple[Failure, ...] | None = None


class Framing(NamedTuple):
    """A column is one point, and a beam or a bracing element the two ends of its axis."""

    name: str
    points: Shape
    braces: bool = False


def framing_of(scene: Scene, storey: str) -> tuple[Framing, ...]:
    found = [
        Framing(row["name"], ((row["x_1"], row["y_1"]), (row["x_2"], row["y_2"])), braces)
        for slot, braces in (("girder_axes", False), ("bracing_axes", True))
        for row in scene.value(slot, storey) or ()
    ]
    places = scene.value("post_places", storey) or ()
    found += [Framing(row["name"], ((row["x"], row["y"]),)) for row in places]
    return tuple(one for one in found if all(isinstance(v, float) for p in one.points for v in p))


def draw(scene: Scene) -> Iterator[Figure]:
    alike: dict[tuple[object, tuple[_Wall, ...]], list[str]] = {}
    worst, failing = _worst_checks(scene), failures(scene.selection)
    for storey in scene.members("storey"):
        standing = [w for w in scene.members("wall") if scene.value("stands", storey, w)]
        walls = [_wall(scene, name, worst.get((storey, name))) for name in standing]
        placed = tuple(filter(None, walls))
        if placed or any(one.braces for one in framing_of(scene, storey)):
            if not any(_is_decided(scene, wall) for wall in placed):
                placed = tuple(wall._replace(check=None) for wall in placed)
            if failing is not None:
                placed = tuple(_pushed(scene, w, failing.get((storey, w.name), [])) for w in placed)
            layout = (scene.value("layout", storey) or storey, framing_of(scene, storey))
            alike.setdefault((layout, placed), []).append(storey)
    if scene.selection.is_brief:
        yield from _once_for_equal_walls(scene, alike)
        return
    for (plan, placed), storeys in alike.items():
        checked = any(wall.check or wall.failures for wall in placed)
        # A plan without results adds nothing to the same plan with them.
        if checked or not any(
            other == plan and any(w.check or w.failures for w in walls) for other, walls in alike
        ):
            yield _figure(scene, list(placed), storeys)


def _pushed(scene: Scene, wall: _Wall, failed: list[Failure]) -> _Wall:
    """The proof is the building's, so a wall's own check shows only where it fails."""
    fails = wall.check and scene.selection.outcome.verdict_of(wall.check) == FAIL
    return wall._replace(check=wall.check if fails else None, failures=tuple(failed))


def _once_for_equal_walls(
    scene: Scene, alike: dict[tuple[object, tuple[_Wall, ...]], list[str]]
) -> Iterator[Figure]:
    """The lowest storey is drawn, and each wall has its worst result of all these storeys."""
    groups: dict[object, tuple[list[_Wall], list[str]]] = {}
    rated = {placed for _, placed in alike if any(w.check or w.failures for w in placed)}
    for (_, placed), storeys in alike.items():
        shapes = [wall.shape for wall in placed]
        # A storey without results must not seem to share those of another.
        if placed not in rated and any(shapes == [w.shape for w in other] for other in rated):
            continue
        edge = tuple(point for ring in slab_rings(scene, storeys[0])[:1] for point in ring)
        same = (tuple((w.shape, w.only_bears) for w in placed), framing_of(scene, storeys[0]), edge)
        walls, names = groups.setdefault(same, (list(placed), []))
        for at, other in enumerate(placed) if names else ():
            checks = filter(None, (walls[at].check, other.check))
            check = max(checks, key=scene.selection.run.severity, default=None)
            storey = kit.shortened(storeys[0])
            later = [
                one._replace(direction=f"{storey} {one.direction}") for one in other.failures or ()
            ]
            failed = other.failures and (*(walls[at].failures or ()), *later)
            walls[at] = walls[at]._replace(check=check, failures=failed or walls[at].failures)
        names += storeys
    for walls, names in groups.values():
        yield _figure(scene, walls, names)


def _worst_checks(scene: Scene) -> dict[tuple[str, str], Key]:
    selection, worst = scene.selection, dict[tuple[str, str], Key]()
    by_storey, by_wall = (scene.declared.indices[role] for role in ("storey", "wall"))
    for key in selection.own_checks:
        rule = selection.rule(key)
        members = dict(zip(rule.indices, key[1:], strict=False))
        applies = selection.outcome.verdict_of(key) in (PASS, FAIL, OPEN_VERDICT)
        if rule.role == "requirement" and by_wall in members and applies:
            storeys = [members[by_storey]] if by_storey in members else scene.members("storey")
            for storey in storeys:
                place = (storey, members[by_wall])
                worst[place] = max(worst.get(place, key), key, key=selection.run.severity)
    return worst


def _is_decided(scene: Scene, wall: _Wall) -> bool:
    return bool(wall.check and scene.selection.outcome.verdict_of(wall.check) != OPEN_VERDICT)


def _wall(scene: Scene, name: str, check: Key | None) -> _Wall | None:
    if (shape := shape_of(scene, name)) is None:
        return None
    is_along_x, braces = scene.value("wall_axis", name) == "x", scene.value("braces", name)
    return _Wall(name, shape, is_along_x, braces is False, check)


def centres_of(scene: Scene, storey: str) -> dict[str, Point]:
    places = {name: [scene.value(s, storey) for s in slots] for name, slots in CENTRES.items()}
    return {name: (x, y) for name, (x, y) in places.items() if None not in (x, y)}


def centre_label(scene: Scene, name: str, storey: str) -> str:
    return "; ".join(scene.label(slot, storey) for slot in CENTRES[name])


def _figure(scene: Scene, walls: list[_Wall], storeys: list[str]) -> Figure:
    storey = storeys[0]
    centres = centres_of(scene, storey)
    corners, rings = scene.value("slab_corners", storey), slab_rings(scene, storey)
    framing = framing_of(scene, storey)
    boxes = [
        *(bounds_of(one.points) for one in framing),
        *(bounds_of(w.shape) for w in walls),
        *map(bounds_of, rings),
        *(Box(*c, *c) for c in centres.values()),
    ]
    openings, any_bears = opening_shapes(scene, storey), any(wall.only_bears for wall in walls)
    is_pushed = any(wall.failures is not None for wall in walls)
    room = _SMALL_ROOM if scene.selection.is_brief and len(walls) <= _FEW_WALLS else ROOM
    sheet = PlanSheet(boxes, _LEGEND + (3 if openings or any_bears else -3), room, _ABOVE)
    _dimension(scene, sheet, walls, framing, boxes[: len(boxes) - len(centres)])
    canvas = sheet.canvas
    sheet.draw_slab(rings, "#f4f4f4" if corners else "#fafafa", "" if corners else kit.DASHED)
    sheet.draw_openings(openings)
    walls = [wall._replace(shape=tuple(sheet.at(*p) for p in wall.shape)) for wall in walls]
    taken = [bounds_of(wall.shape) for wall in walls]
    for wall in walls:
        _draw_wall(canvas, wall.shape, _fill(scene, wall), wall.only_bears)
    for one in framing:
        _draw_framing(canvas, one, [sheet.at(*point) for point in one.points], taken)
    for name, centre in centres.items():
        x, y = sheet.at(*centre)
        _centre(canvas, name, (x, y))
        side = -1 if name == "M" else 1
        canvas.text((x + 2.2 * side, y + 2.2 * side), strong(name), "middle", kit.ACCENT, 3.2)
        taken.append(Box(x - 3.5, y - 3.5, x + 3.5, y + 3.5))
    rated = _worst(scene, walls) if len(walls) > _MOST_RATED else walls
    for wall in rated:
        _label(scene, canvas, wall, storey, taken)
    for wall in walls if _MOST_RATED < len(walls) <= _MOST_NAMED else ():
        if wall not in rated:
            _label(scene, canvas, wall._replace(check=None), storey, taken)
    sheet.draw_axes_and_scale(scene.lang)
    _legend(scene, sheet, storey, list(centres), _fills(scene, walls, is_pushed))
    _symbols(scene, sheet, any_bears, {has_sill for _, has_sill in openings})
    return Figure(_caption(scene, walls, storeys, sheet.scale), canvas.svg())


def _dimension(
    scene: Scene,
    sheet: PlanSheet,
    walls: list[_Wall],
    framing: tuple[Framing, ...],
    boxes: list[Box],
) -> None:
    """The axes of the walls and bracing elements that run along x or y, and of the columns."""
    lines = [
        (_between(w.shape[0], w.shape[3], 0.5), _between(w.shape[1], w.shape[2], 0.5))
        for w in walls
    ]
    lines += [(one.points[0], one.points[-1]) for one in framing]
    xs, ys = ([round(a[at], 3) for a, b in lines if abs(a[at] - b[at]) < 1e-3] for at in (0, 1))
    outer = bounds_of(corner for box in boxes for corner in (box[:2], box[2:]))
    sheet.draw_dimensions(outer, xs, ys, scene.lang)


def _draw_wall(canvas: Canvas, shape: Shape, fill: str, only_bears: bool) -> None:
    canvas.line(shape, fill=fill)
    if only_bears:
        steps = max(2, round(math.dist(*shape[:2]) / 1.2))
        ink = "#ffffff" if fill == _FAILED else kit.INK
        for step in range(steps):
            near = _between(shape[0], shape[1], step / steps)
            canvas.line([near, _between(shape[3], shape[2], (step + 1) / steps)], ink, 0.15)


def _draw_framing(canvas: Canvas, one: Framing, points: list[Point], taken: list[Box]) -> None:
    x, y = _between(points[0], points[-1], 0.3)
    mark = Box(x - 1, y - 1, x + 1, y + 1)
    if one.braces:
        canvas.line(points, kit.ACCENT, 1.2)
    elif points[1:]:
        canvas.line(points, kit.ACCENT, 0.5, kit.DASHED)
    else:
        canvas.box(mark, kit.ACCENT)
    words = kit.shortened(one.name)
    taken.append(mark)
    is_level = abs(points[-1][0] - points[0][0]) >= abs(points[-1][1] - points[0][1])
    spot = kit.free_spot(mark, is_level, words, _LABEL_SIZE, taken)
    canvas.text(spot, words, "middle", kit.ACCENT, _LABEL_SIZE, upright=not is_level)


def _between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def _symbols(scene: Scene, sheet: PlanSheet, any_bears: bool, sills: set[bool]) -> None:
    """A further line of the legend, for what this plan has."""
    say, canvas, y = scene.say, sheet.canvas, sheet.legend_top + 17
    kinds: list[bool | None] = [*([None] if any_bears else []), *sorted(sills, reverse=True)]
    words = {
        None: say("keine Schubwand", "no shear wall"),
        True: say("Fenster", "window"),
        False: say("Tür, Öffnung", "door, opening"),
    }
    for at, kind in enumerate(kinds):
        shape = rectangle((9.5 + 36 * at, y), (1, 0), 7, 2)
        if kind is None:
            _draw_wall(canvas, shape, "#ffffff", True)
        else:
            draw_opening(canvas, shape, kind)
        canvas.text((15 + 36 * at, y), words[kind])


def _worst(scene: Scene, walls: list[_Wall]) -> list[_Wall]:
    severity = scene.selection.run.severity
    ranked = sorted(walls, key=lambda w: severity(w.check) if w.check else (0, 0.0), reverse=True)
    return ranked[:_RATED_OF_MANY]


def slab_rings(scene: Scene, storey: str) -> list[list[Point]]:
    """The stated outline with its openings, or else the rectangle of the outer dimensions."""
    if corners := scene.value("slab_corners", storey):
        return rings_of(corners)
    numbers = [scene.value(slot, storey) for slot in ("corner_x", "corner_y", "size_x", "size_y")]
    if None in numbers:
        return []
    x, y, across, up = numbers
    return [[(x, y), (x + across, y), (x + across, y + up), (x, y + up)]]


def _fill(scene: Scene, wall: _Wall) -> str:
    outcome = scene.selection.outcome
    if wall.check is None and wall.failures:
        return _FAILED if any(one.is_early for one in wall.failures) else _HIGH
    if wall.check is None:
        return _UNRATED
    if outcome.verdict_of(wall.check) != PASS:
        return _FAILED if outcome.verdict_of(wall.check) == FAIL else _UNDECIDED
    return _HIGH if (outcome.utilisation(wall.check) or 0) > WELL_USED else _LOW


def _label(scene: Scene, canvas: Canvas, wall: _Wall, storey: str, taken: list[Box]) -> None:
    words, colour = strong(kit.shortened(scene.name_in(storey, wall.name))), kit.INK
    if wall.check:
        verdict = scene.selection.outcome.verdict_of(wall.check)
        usage = scene.selection.utilisation(wall.check)
        usage = scene.say("offen", "open") if verdict == OPEN_VERDICT else usage
        usage = f"{usage} !".strip() if verdict == FAIL else usage
        words += f" ({strong(usage) if verdict == FAIL else usage})" if usage else ""
        colour = kit.ALERT if verdict == FAIL else colour
    if wall.failures:
        words += f" ({', '.join(f'{one.direction}{one.turn}' for one in wall.failures)})"
        colour = kit.ALERT if any(one.is_early for one in wall.failures) else colour
    (x_0, y_0), (x_1, y_1) = wall.shape[:2]
    if min(abs(x_1 - x_0), abs(y_1 - y_0)) < _LABEL_SIZE:
        spot = kit.free_spot(bounds_of(wall.shape), wall.is_along_x, words, _LABEL_SIZE, taken)
        canvas.text(spot, words, "middle", colour, _LABEL_SIZE, upright=not wall.is_along_x)
        return
    # Along a skew wall, on the side that faces away from the middle of the sheet.
    middle = _between(wall.shape[0], wall.shape[2], 0.5)
    faces = (_between(wall.shape[at], wall.shape[at + 1], 0.5) for at in (0, 2))
    face = max(faces, key=lambda at: math.dist(at, (canvas.width / 2, canvas.height / 2)))
    spot = _between(middle, face, 1 + (_LABEL_SIZE / 2 + 1.1) / math.dist(middle, face))
    slope = math.degrees(math.atan((y_1 - y_0) / (x_1 - x_0)))
    canvas.text(spot, words, "middle", colour, _LABEL_SIZE, slope=slope)


def _centre(canvas: Canvas, name: str, at: Point) -> None:
    x, y = at
    canvas.circle(at, 1.0, kit.ACCENT if name == "M" else "#ffffff", kit.ACCENT)
    if name == "S":
        canvas.line([(x - 1.7, y), (x + 1.7, y)], kit.ACCENT, 0.25)
        canvas.line([(x, y - 1.7), (x, y + 1.7)], kit.ACCENT, 0.25)


def _legend(
    scene: Scene, sheet: PlanSheet, storey: str, centres: list[str], fills: dict[str, str]
) -> None:
    say, canvas, top = scene.say, sheet.canvas, sheet.legend_top
    names = {
        "M": say("Massenschwerpunkt", "Centre of mass"),
        "S": say("Steifigkeitsmittelpunkt", "Centre of stiffness"),
    }
    for row, name in enumerate(centres):
        place = centre_label(scene, name, storey)
        _centre(canvas, name, (72, top + 5 * row))
        canvas.text((76, top + 5 * row), f"{strong(name)} {names[name]}: {place}")
    x = 6.0
    for fill, words in fills.items():
        canvas.box(Box(x, top + 11, x + 7, top + 13), fill)
        canvas.text((x + 9, top + 12), words)
        x += max(36.0, 13 + kit.text_width(words))


def _fills(scene: Scene, walls: list[_Wall], is_pushed: bool) -> dict[str, str]:
    say, limit = scene.say, format_number(WELL_USED, scene.lang)
    if is_pushed:
        return {
            _FAILED: say(
                "versagt vor der geforderten Verschiebung", "fails before the demand is met"
            ),
            _HIGH: say("versagt erst danach", "fails only beyond it"),
            _UNRATED: say("hält bis zum Kurvenende", "holds to the curve's end"),
        }
    if not any(wall.check for wall in walls):
        return {}
    return {
        _LOW: say(f"erfüllt, bis {limit}", f"passes, up to {limit}"),
        _HIGH: say(f"erfüllt, über {limit}", f"passes, above {limit}"),
        _FAILED: say("nicht erfüllt (!)", "fails (!)"),
        _UNDECIDED: say("offen", "open"),
    }


def _caption(scene: Scene, walls: list[_Wall], storeys: list[str], scale: int) -> str:
    say, drawn = scene.say, {wall.name for wall in walls}
    caption = scene.caption(names=text(", ".join(storeys)), scale=scale)
    caption += say(", Maße in m", ", dimensions in m")
    if storeys[1:] and scene.selection.is_brief:
        lowest = text(storeys[0])
        caption += say(
            f". Öffnungen und Mittelpunkte: {lowest}", f". Openings and centres: {lowest}"
        )
    if any(wall.failures is not None for wall in walls):
        caption += say(
            ". In Klammern die Richtung des Stoßes und als wievielte die Wand dabei versagt",
            ". In brackets, the direction of the push and the wall's turn to fail in it",
        )
    elif len(walls) > _MOST_RATED and any(wall.check for wall in walls):
        caption += say(
            f". Die {_RATED_OF_MANY} ungünstigsten Wände mit ihrer größten Ausnutzung",
            f". The {_RATED_OF_MANY} worst walls have their greatest utilisation",
        )
    elif any(wall.check for wall in walls):
        caption += say(
            ". An jeder Wand ihr Name und ihre größte Ausnutzung",
            ". Each wall has its name and its greatest utilisation",
        )
    if any(wall.check for wall in walls) and any(
        wall.failures is None and not wall.check for wall in walls
    ):
        caption += say(
            ". Graue Wände werden hier nicht bemessen", ". Grey walls are not checked here"
        )
    braces = {one.braces for one in framing_of(scene, storeys[0])}
    if True in braces:
        caption += say(
            ". Aussteifungselemente als breite Linien", ". Bracing elements are bold lines"
        )
    if False in braces:
        caption += say(
            ". Stützen als Quadrate, Unterzüge gestrichelt",
            ". Columns are squares, and beams are dashed",
        )
    standing = [w for w in scene.members("wall") if scene.value("stands", storeys[0], w)]
    if missing := [wall for wall in standing if wall not in drawn]:
        caption += say(
            ". Ohne Lage, daher nicht gezeichnet: ", ". Not drawn, for lack of a position: "
        )
        caption += text(", ".join(scene.name_in(storeys[0], wall) for wall in missing))
    return caption
