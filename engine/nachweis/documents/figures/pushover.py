"""For each direction, the governing capacity curve and the order in which its walls give way."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from nachweis.audit.load_path import declared
from nachweis.documents.blocks import Cell, Column, Figure, Row, Table
from nachweis.documents.figures import Scene, kit
from nachweis.documents.figures.kit import Box, Canvas, Chart, Point
from nachweis.documents.markup import prose, symbol, text
from nachweis.documents.selection import Selection
from nachweis.language.numbers import format_fixed

_MM = 1000.0
_FRAME = Box(16, 7, 166, 62)
Event = dict[str, Any]


def draw(scene: Scene) -> Iterator[Figure]:
    return (_figure(scene, direction, push) for direction, push in _drawn(scene))


def _drawn(scene: Scene) -> Iterator[tuple[str, str]]:
    for direction in scene.members("axis"):
        pushes = [p for p in scene.members("push") if scene.is_used("curve", direction, p)]
        if pushes:
            yield direction, _governing(scene, direction, pushes)


def courses(scene: Scene) -> Iterator[dict[str, Any]]:
    """For each figure of `draw`, the events of its push, each with its place in the drawing."""
    for key in _drawn(scene):
        chart = Chart(Canvas(0), _FRAME, _reach(scene, *key), ("", ""), scene.lang)
        required = scene.value("required", *key) if scene.is_used("required", *key) else None
        events = [
            {
                "storey": event["storey"],
                "pier": scene.name_in(event["storey"], event["wall"]),
                "fails": event["fails"],
                "isEarly": None if required is None else event["d"] < required,
                "d": format_fixed(event["d"] * _MM, scene.lang, 2),
                "F": format_fixed(event["F"], scene.lang, 1),
                "at": chart.at((event["d"] * _MM, event["F"])),
            }
            for event in scene.value("curve", *key)["events"]
        ]
        yield {"direction": key[0], "events": events, "origin": chart.at((0, 0)), "top": _FRAME.top}


def failing_early(scene: Scene, direction: str) -> list[tuple[str, str]]:
    """The storeys and walls that fail before the demand is met, in the governing push."""
    push = _governing(scene, direction, list(scene.members("push")))
    curve, required = (scene.value(slot, direction, push) for slot in ("curve", "required"))
    events = curve["events"] if curve and required is not None else ()
    return [(e["storey"], e["wall"]) for e in events if e["fails"] and e["d"] < required]


class Failure(NamedTuple):
    """A wall's turn among those that fail in one direction; `is_early` before the demand is met."""

    direction: str
    turn: int
    is_early: bool


def failures(selection: Selection) -> dict[tuple[str, str], list[Failure]] | None:
    """By storey and wall, in each direction's governing push. None unless that is the proof."""
    figure = declared(selection.outcome, "pushover")
    scene = Scene(selection, figure) if figure else None
    if scene is None or not scene.value("is_proof"):
        return None
    found: dict[tuple[str, str], list[Failure]] = {}
    pushed = False
    for direction in scene.members("axis"):
        if pushes := [p for p in scene.members("push") if scene.is_used("curve", direction, p)]:
            pushed, push = True, _governing(scene, direction, pushes)
            required = scene.value("required", direction, push) or 0.0
            events = (e for e in scene.value("curve", direction, push)["events"] if e["fails"])
            for turn, event in enumerate(events, 1):
                failure = Failure(direction, turn, event["d"] < required)
                found.setdefault((event["storey"], event["wall"]), []).append(failure)
    return found if pushed else None


def _governing(scene: Scene, direction: str, pushes: list[str]) -> str:
    """That of the proof; without one, the push of the highest rank."""
    if scene.value("is_proof") and (proof := scene.key("proof", direction, "")):
        governing = scene.selection.governing(proof)
        for push in pushes:
            if scene.key("proof", direction, push) == governing:
                return push
    return max(pushes, key=lambda push: scene.value("rank", direction, push) or 0.0)


def _points(curve: dict[str, Any] | None) -> list[Point]:
    return [(point["d"] * _MM, point["F"]) for point in curve["points"]] if curve else []


def _reach(scene: Scene, direction: str, push: str) -> list[Point]:
    curves = (scene.value("curve", direction, p) for p in scene.members("push"))
    reach = [point for curve in curves for point in _points(curve)]
    if scene.is_used("required", direction, push):
        reach.append((scene.value("required", direction, push) * _MM, 0.0))
    return reach


def _figure(scene: Scene, direction: str, push: str) -> Figure:
    key, say = (direction, push), scene.say
    curve = scene.value("curve", *key)
    others = [_points(scene.value("curve", direction, p)) for p in scene.members("push")]
    has_target = scene.is_used("required", *key)
    canvas = Canvas(84)
    titles = (
        say("Verschiebung der obersten Decke [mm]", "Displacement of the top slab [mm]"),
        say("Gesamtkraft [kN]", "Base shear [kN]"),
    )
    chart = Chart(canvas, _FRAME, _reach(scene, *key), titles, scene.lang)
    for points in others:
        chart.curve(points, "#aab4c2", width=0.2)
    residual = scene.value("residual_force", *key)
    chart.curve([(0, residual), (chart.xs[-1], residual)], kit.MUTED, kit.DOTTED, 0.2)
    canvas.text((105, chart.at((0, residual))[1] + 3), scene.label("residual_label"))
    chart.curve(_points(curve), width=0.6)
    for event in curve["events"]:
        _mark(canvas, chart.at((event["d"] * _MM, event["F"])), event["fails"])
    labels = list(map(scene.label_of, scene.keys("forces", *key)))
    if has_target:
        _target(scene, chart, key)
        if scene.is_used("target_period", *key):
            labels.append(scene.label("target_period", *key))
        labels += [scene.label(slot, *key) for slot in ("target", "required", "ultimate")]
        if scene.is_used("addition", *key):
            labels.insert(-2, scene.label("addition", *key))
    canvas.text((91, 75), "; ".join(labels), "middle")
    _legend(scene, canvas, has_target)
    node = scene.key("curve", *key)
    caption = scene.caption(arrangement=scene.selection.subject(node) if node else "")
    return Figure(caption, canvas.svg(), _order(scene, direction, curve["events"]))


def _mark(canvas: Canvas, at: Point, fails: bool) -> None:
    x, y = at
    if fails:
        for side in (-1.1, 1.1):
            canvas.line([(x - side, y - 1.1), (x + side, y + 1.1)], kit.INK, 0.35)
    else:
        canvas.circle(at, 0.6, "#ffffff", kit.ACCENT)


def _target(scene: Scene, chart: Chart, key: tuple[str, str]) -> None:
    for name, dash in (("target", kit.DOTTED), ("required", kit.DASHED), ("ultimate", "")):
        x, colour = chart.at((scene.value(name, *key) * _MM, 0))[0], kit.ALERT if dash else kit.INK
        chart.canvas.line([(x, _FRAME.top), (x, _FRAME.bottom)], colour, 0.25, dash)
        height = _FRAME.top - 2 if name != "required" else _FRAME.top - 5
        chart.canvas.text((x, height), scene.symbol(name), "middle", colour)
    target = scene.value("target", *key) * _MM
    points = _points(scene.value("curve", *key))
    for (d_0, f_0), (d_1, f_1) in pairwise(points):
        if d_0 < target <= d_1:
            force = f_0 + (f_1 - f_0) * (target - d_0) / (d_1 - d_0)
            chart.canvas.circle(chart.at((target, force)), 1.1, kit.ALERT, kit.ALERT)


def _legend(scene: Scene, canvas: Canvas, has_target: bool) -> None:
    _mark(canvas, (22, 81), False)
    canvas.text((25, 81), scene.say("Wand erreicht ihre Festigkeit", "wall reaches its strength"))
    _mark(canvas, (76, 81), True)
    canvas.text((79, 81), scene.say("Wand versagt", "wall fails"))
    if has_target:
        canvas.circle((112, 81), 1.1, kit.ALERT, kit.ALERT)
        canvas.text(
            (115, 81), scene.say("Zielverschiebung (Performance Point)", "performance point")
        )


def _order(scene: Scene, direction: str, events: list[Event]) -> Table:
    say = scene.say

    def number(value: float, places: int) -> Cell:
        return Cell(format_fixed(value, scene.lang, places), value, places)

    columns = [
        Column(say("Nr.", "No."), numeric=True),
        Column(say("Geschoss", "Storey")),
        Column(say("Wand", "Wall")),
        Column(say("Ereignis", "Event")),
        Column(say("Versagensform", "Mode of failure")),
        Column(symbol("d"), "mm", True),
        Column(symbol("F"), "kN", True),
    ]
    turns = iter(range(1, len(events) + 1))
    rows: list[Row] = [
        [
            str(count),
            text(event["storey"]),
            text(event["wall"]),
            f"{say('versagt', 'fails')} ({direction}{next(turns)})"
            if event["fails"]
            else say("Festigkeit erreicht", "at its strength"),
            scene.printed("failure", event["storey"], event["wall"]),
            number(event["d"] * _MM, 2),
            number(event["F"], 1),
        ]
        for count, event in enumerate(events, 1)
    ]
    caption = say(
        f"Reihenfolge des Wandversagens, {direction}-Richtung",
        f"Order in which the walls give way, {direction} direction",
    )
    return Table(columns, rows, prose(caption), abreast=2 if rows[3:] else 1)
