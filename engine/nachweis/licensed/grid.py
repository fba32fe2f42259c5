"""A grid of points: read like the case's collection, and checked for holes and dips."""

from collections.abc import Iterator
from typing import NamedTuple

from nachweis.basics.problems import Fault, Place, Problem
from nachweis.basics.text import Text
from nachweis.case.tables.collection import Table
from nachweis.case.values import implausibility, reader_for
from nachweis.knowledge.model import Edition
from nachweis.language.numbers import format_number
from nachweis.licensed.layouts import Grid

_NEIGHBOURS = ((-1, 0), (1, 0), (0, -1), (0, 1))
# Of the spacing: coordinates are typed or stored with a few digits.
_OFF_GRID = 1e-6


class Point(NamedTuple):
    x: float
    y: float
    value: float
    place: Place = Place()


def read_points(grid: Grid, edition: Edition, table: Table, problems: list[Problem]) -> list[Point]:
    fields = edition.fields[grid.collection]
    readers = {name: reader_for(fields[name]) for name in (*grid.axes, grid.value)}
    points = []
    for row in table.rows:
        numbers = []
        for name, read in readers.items():
            try:
                if row.get(name) is None:
                    raise Fault("Hier fehlt ein Wert.", "A value is missing here.")
                numbers.append(read(row[name], "."))
            except Fault as fault:
                problems.append(Problem(row.locate(name), name, fault.message))
        if len(numbers) == len(readers):
            points.append(Point(numbers[0], numbers[1], numbers[2], row.locate(grid.value)))
    return points


def by_node(
    grid: Grid, points: list[Point], problems: list[Problem]
) -> dict[tuple[int, int], Point]:
    nodes: dict[tuple[int, int], Point] = {}
    for point in points:
        steps = (point.x - points[0].x) / grid.spacing, (point.y - points[0].y) / grid.spacing
        node = round(steps[0]), round(steps[1])
        if max(abs(step - round(step)) for step in steps) > _OFF_GRID:
            de, en = (format_number(grid.spacing, lang) for lang in ("de", "en"))
            message = Text(
                f"Der Punkt liegt nicht im Raster von {de}. Prüfen Sie seine Koordinaten.",
                f"The point is not on the grid of {en}. Check its coordinates.",
            )
            problems.append(Problem(point.place, "", message))
        elif nodes.setdefault(node, point) is not point:
            message = Text(
                "Der Punkt steht doppelt. Löschen Sie einen.",
                "The point appears twice. Delete one.",
            )
            problems.append(Problem(point.place, "", message))
    return nodes


def grid_doubts(
    grid: Grid, edition: Edition, nodes: dict[tuple[int, int], Point]
) -> Iterator[Problem]:
    axes = [edition.rules[name] for name in grid.axes.values()]
    rules = [*axes, edition.fields[grid.collection][grid.value]]
    for (i, j), point in nodes.items():
        for rule, number in zip(rules, point[:3], strict=True):
            if message := implausibility(rule, number):
                yield Problem(point.place, "", message)
        around = [nodes[at].value for a, b in _NEIGHBOURS if (at := (i + a, j + b)) in nodes]
        if around[1:] and point.value < grid.dip * min(around):
            message = Text(
                "Der Wert liegt weit unter allen Nachbarpunkten.",
                "The value is far below that of every neighbouring point.",
            )
            yield Problem(point.place, "", message)
        # The outline may be ragged, so only an enclosed point counts as missing.
        if (i + 1, j) not in nodes and all((i + 1 + a, j + b) in nodes for a, b in _NEIGHBOURS):
            x, y = point.x + grid.spacing, point.y
            de, en = (f"{format_number(x, s)} / {format_number(y, s)}" for s in ("de", "en"))
            message = Text(
                f"Daneben fehlt der Punkt {de}.", f"The point {en} is missing beside it."
            )
            yield Problem(point.place, "", message)
