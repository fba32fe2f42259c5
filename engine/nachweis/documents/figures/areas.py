"""Each slab to scale, divided into the areas that its walls, columns and beams carry."""

from collections.abc import Iterator
from itertools import count
from typing import Any

from nachweis.documents.blocks import Figure
from nachweis.documents.figures import Scene, kit
from nachweis.documents.figures.kit import Box, Point
from nachweis.documents.figures.sheet import ROOM, PlanSheet, bounds_of, opening_shapes, rings_of
from nachweis.documents.markup import strong, text
from nachweis.language.numbers import format_number

_FILLS = ("#dbe7f3", "#f6e7c8", "#dcebd9", "#efdde6", "#e6e2f3", "#f3f1c9", "#d6ecec", "#e8e8e8")
_LEGEND, _LABEL_SIZE = 10.0, 2.5
_SMALL_ROOM, _FEW_CARRIERS = (136.0, 70.0), 25
_NEAR = 0.02
# Fill and dash, in the order of drawing.
_CARRIERS = {"girder": ("#ffffff", kit.DASHED), "wall": ("#444444", ""), "post": (kit.ACCENT, "")}


def draw(scene: Scene) -> Iterator[Figure]:
    alike: dict[tuple[Any, ...], list[str]] = {}
    for storey in scene.members("storey"):
        if scene.is_used("division", storey):
            walls = scene.value("standing", storey)
            areas = tuple(scene.value("carried_area", storey, wall) for wall in walls)
            carriers = scene.value("division", storey)["carriers"]
            framing = tuple(tuple(_points(one)) for one in carriers if one["kind"] != "wall")
            same = (scene.value("layout", storey), scene.value("spanning", storey), areas, framing)
            if scene.selection.is_brief:
                # The lowest storey of these walls stands for the others; a table has all areas.
                alike.setdefault((same[1], walls, framing), [storey])
                continue
            alike.setdefault(same, []).append(storey)
    for storeys in alike.values():
        yield _figure(scene, storeys)


def _points(shape: dict[str, Any]) -> list[Point]:
    return list(zip(shape["x"], shape["y"], strict=True))


def _figure(scene: Scene, storeys: list[str]) -> Figure:
    storey = storeys[0]
    division = scene.value("division", storey)
    regions, carriers = division["regions"], division["carriers"]
    rings = rings_of(scene.value("slab_corners", storey))
    boxes = [*map(bounds_of, map(_points, carriers)), bounds_of(rings[0])]
    room = _SMALL_ROOM if scene.selection.is_brief and len(carriers) <= _FEW_CARRIERS else ROOM
    sheet = PlanSheet(boxes, _LEGEND, room, 2.0)
    canvas = sheet.canvas
    shapes = [_points(region) for region in regions]
    fills = _fills([region["kind"] + region["wall"] for region in regions], shapes)
    for shape, fill in zip(shapes, fills, strict=True):
        canvas.line([sheet.at(*point) for point in shape], kit.MUTED, 0.15, fill=fill)
    sheet.draw_slab(rings, "none")
    sheet.draw_openings(opening_shapes(scene, storey))
    for one in sorted(carriers, key=lambda one: list(_CARRIERS).index(one["kind"])):
        fill, dash = _CARRIERS[one["kind"]]
        canvas.line([sheet.at(*point) for point in _points(one)], kit.INK, 0.15, dash, fill)
    labelled: set[tuple[str, str]] = set()
    for region, shape in zip(regions, shapes, strict=True):
        x, y = sheet.at(region["label_x"], region["label_y"])
        kind, name, bounds = region["kind"], region["wall"], sheet.box(bounds_of(shape))
        area = _area(scene, storey, kind, name)
        words = kit.shortened(scene.name_in(storey, name) if kind == "wall" else name)
        if (kind, name) not in labelled and area is not None:
            canvas.text((x, y - 1.3), strong(words), "middle", size=_LABEL_SIZE)
            shown = format_number(round(area, 1), scene.lang)
            canvas.text((x, y + 1.4), shown, "middle", size=_LABEL_SIZE)
        elif min(bounds.right - bounds.left, bounds.bottom - bounds.top) > 2 * _LABEL_SIZE:
            canvas.text((x, y), words, "middle", size=_LABEL_SIZE)
        labelled.add((kind, name))
    for post in (one for one in carriers if one["kind"] == "post"):
        if ("post", post["wall"]) not in labelled:
            corner = sheet.box(bounds_of(_points(post)))
            area = _area(scene, storey, "post", post["wall"])
            words = strong(kit.shortened(post["wall"]))
            words += "" if area is None else f" {format_number(round(area, 1), scene.lang)}"
            canvas.text((corner.right + 0.5, corner.top - 1.6), words, size=_LABEL_SIZE)
    sheet.draw_axes_and_scale(scene.lang)
    return Figure(_caption(scene, storeys, sheet.scale), canvas.svg())


def _area(scene: Scene, storey: str, kind: str, name: str) -> Any:
    """A beam has none of its own, since its supports' areas include it."""
    if kind == "wall":
        return scene.value("carried_area", storey, name)
    scale = scene.value("area_scale", storey)
    if kind == "post" and scale is not None:
        return scale * scene.value("division", storey)["A_post"][name]
    return None


def _fills(walls: list[str], shapes: list[list[Point]]) -> list[str]:
    """One fill for each wall, unlike those of the regions beside it as far as there are enough."""
    boxes: dict[str, list[Box]] = {}
    for wall, shape in zip(walls, shapes, strict=True):
        left, top, right, bottom = bounds_of(shape)
        near = Box(left - _NEAR, top - _NEAR, right + _NEAR, bottom + _NEAR)
        boxes.setdefault(wall, []).append(near)
    chosen: dict[str, int] = {}
    for wall, own in boxes.items():
        taken = {
            fill
            for other, fill in chosen.items()
            if any(mine.overlap(box) for mine in own for box in boxes[other])
        }
        chosen[wall] = next(fill for fill in count() if fill not in taken)
    return [_FILLS[chosen[wall] % len(_FILLS)] for wall in walls]


def _caption(scene: Scene, storeys: list[str], scale: int) -> str:
    span = scene.printed("spanning", storeys[0])
    caption = scene.caption(names=text(", ".join(storeys)), span=span, scale=scale)
    if any(one["kind"] != "wall" for one in scene.value("division", storeys[0])["carriers"]):
        caption += scene.say(
            ". Stützen als Quadrate, Unterzüge gestrichelt; deren Flächen sind in den Zahlen ihrer "
            "Auflager enthalten. Beide steifen nicht aus und sind gesondert zu bemessen",
            ". Columns are squares and beams are dashed; a beam's area is included in the figures "
            "of its supports. Neither braces, and their own design is separate",
        )
    if not scene.value("is_outlined", storeys[0]):
        caption += scene.say(
            ". Ohne Umriss ist das Rechteck geteilt und auf die Geschossfläche umgerechnet",
            ". For lack of an outline, the rectangle is divided and scaled to the floor area",
        )
    return caption
