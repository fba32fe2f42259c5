"""For each direction, the forces at the slabs and the storey shears that they add up to."""

from collections.abc import Iterator

from nachweis.documents.blocks import Figure
from nachweis.documents.figures import Scene, kit
from nachweis.documents.figures.kit import Box, Canvas
from nachweis.documents.markup import strong

_TOP, _ARROW, _BAR = 11.0, 22.0, 24.0
_LEAST_STOREY, _MOST_HEIGHT = 4.5, 200.0


def draw(scene: Scene) -> Iterator[Figure]:
    storeys = scene.members("storey")
    levels = [scene.value("slab_level", storey) for storey in storeys]
    directions = [
        direction
        for direction in scene.members("axis")
        if storeys and all(scene.is_used("shear", storey, direction) for storey in storeys)
    ]
    if not directions or None in levels:
        return
    height = min(max(22.0, 1.6 * _LEAST_STOREY * len(storeys)), _MOST_HEIGHT)
    canvas = Canvas(_TOP + height + 4)
    floors = [_TOP + height * (1 - level / levels[-1]) for level in (0, *levels)]
    greatest = max(abs(scene.value("shear", s, d)) for s in storeys for d in directions) or 1.0
    for at, direction in enumerate(directions):
        axis = 30 + 85 * at
        canvas.text(
            (axis, 2.5),
            strong(scene.say(f"{direction}-Richtung", f"{direction} direction")),
            "middle",
        )
        for storey, foot, head in zip(storeys, floors, floors[1:], strict=False):
            shear = scene.value("shear", storey, direction)
            reach = axis + _BAR * abs(shear) / greatest
            canvas.box(Box(axis, head, reach, foot), "#e4e9f0", kit.ACCENT)
            words = f"{kit.shortened(storey, 8)}: {scene.label('shear', storey, direction)}"
            canvas.text((reach + 1.5, (head + foot) / 2), words)
            if scene.is_used("force", storey, direction):
                length = max(2.5, _ARROW * abs(scene.value("force", storey, direction)) / greatest)
                canvas.arrow((axis - 1.2 - length, head), (axis - 1.2, head), kit.INK, 0.4)
                canvas.text((axis - 2, head - 2.6), scene.label("force", storey, direction), "end")
            canvas.circle((axis, head), 1.0)
        canvas.line([(axis, floors[0]), (axis, floors[-1])], width=0.5)
        canvas.line([(axis - 8, floors[0]), (axis + _BAR + 4, floors[0])], width=0.5)
    yield Figure(scene.caption(), canvas.svg())
