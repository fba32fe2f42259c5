"""The elastic and the design spectrum, with the building's periods marked."""

from collections.abc import Iterator

from nachweis.documents.blocks import Figure
from nachweis.documents.figures import Scene, kit
from nachweis.documents.figures.kit import Box, Canvas, Chart, Point
from nachweis.documents.markup import symbol
from nachweis.language.numbers import format_number

_POINTS = 120


def draw(scene: Scene) -> Iterator[Figure]:
    selection = scene.selection
    periods = scene.instances("marks")[:6]
    is_read = any(key in selection.bearing for key in scene.keys("corner_periods"))
    if selection.is_brief and not periods and not (is_read and scene.instances("factors")):
        return
    corners = {
        key: value for key in scene.keys("corner_periods") if key and (value := scene.at(key))
    }
    reach = scene.value("reach") or [2.0]
    end = kit.ticks(0, max([*reach, *(1.3 * scene.at(key) for key in periods)]))[-1]
    times = sorted({*(end * at / _POINTS for at in range(_POINTS + 1)), *corners.values()})
    factors = {key[1:]: scene.at(key) for key in scene.instances("factors")}
    curves = {}
    for q in sorted(set(factors.values())) if scene.has("reduced") else ():
        factor = f"{scene.symbol('factors')} = {format_number(q, scene.lang)}"
        curves[f"{scene.symbol('reduced')}, {factor}"] = _curve(scene, times, "reduced", q)
    elastic = f"{scene.symbol('elastic')}, {scene.say('elastisch', 'elastic')}"
    curves[elastic] = _curve(scene, times, "elastic")
    if not (curves := {name: points for name, points in curves.items() if points}):
        return
    # The legend must stay above the curves' tails.
    bottom = max(46.0, 26 + 4.4 * (len(curves) + len(periods)))
    canvas = Canvas(bottom + 10)
    frame = Box(16, 6, 166, bottom)
    titles = (
        f"{scene.say('Schwingzeit', 'Period')} {symbol('T')} [s]",
        scene.say("Beschleunigung [m/s²]", "Acceleration [m/s²]"),
    )
    chart = Chart(
        canvas, frame, [p for points in curves.values() for p in points], titles, scene.lang
    )
    for key, value in corners.items():
        x = chart.at((value, 0))[0]
        canvas.line([(x, frame.top), (x, frame.bottom)], kit.MUTED, 0.15, kit.DOTTED)
        canvas.text(
            (x, frame.top - 2.5), selection.notation.name(selection.rule(key)), "middle", kit.MUTED
        )
    canvas.box(Box(104, 7, 165.5, 9 + 4.4 * (len(curves) + len(periods))), "#ffffff", kit.GRID)
    rows = (10.2 + 4.4 * at for at in range(len(curves) + len(periods)))
    styles = [(kit.ACCENT, ""), (kit.ACCENT, "3 0.8 0.5 0.8")][: len(curves) - 1] + [
        (kit.MUTED, kit.DASHED)
    ] * 2
    for (name, points), (colour, dash) in zip(curves.items(), styles, strict=False):
        y = next(rows)
        chart.curve(points, colour, dash)
        canvas.line([(106, y), (114, y)], colour, 0.45, dash)
        canvas.text((116, y), name)
    for number, key in enumerate(periods, 1):
        period = scene.at(key)
        q = factors.get(key[1:], min(factors.values(), default=None))
        ordinate = scene.value("reduced", period, q) if q else None
        x, top = chart.at((period, ordinate or scene.value("elastic", period) or 0))
        canvas.line([(x, frame.bottom), (x, top)], kit.ALERT, 0.25)
        canvas.circle((x, top), 0.7, kit.ALERT, kit.ALERT)
        y = next(rows)
        for spot in ((x, frame.bottom - 4.2 * number), (110.0, y)):
            canvas.circle(spot, 1.7, "#ffffff", kit.ALERT)
            canvas.text(spot, str(number), "middle", kit.ALERT, 2.5)
        about = kit.shortened(selection.subject(key), 20)
        canvas.text((116, y), scene.label_of(key) + (f", {about}" if about else ""))
    caption = scene.caption()
    caption += (
        scene.say(" mit den Schwingzeiten des Bauwerks", " with the building's periods")
        if periods
        else ""
    )
    if corners:
        caption += ": " + "; ".join(map(scene.label_of, corners))
    yield Figure(caption, canvas.svg())


def _curve(scene: Scene, times: list[float], name: str, *further: float) -> list[Point]:
    points = ((time, scene.value(name, time, *further)) for time in times)
    return [(time, ordinate) for time, ordinate in points if ordinate is not None]
