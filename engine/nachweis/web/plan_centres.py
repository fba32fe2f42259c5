"""The centres of mass and stiffness for the page, estimated until the rules have their inputs.

No check reads an estimate.
"""

import math
from typing import Any

from nachweis.documents.figures import Scene
from nachweis.documents.figures.kit import Point
from nachweis.documents.figures.plan import centre_label, centres_of
from nachweis.web.declarations import rich


def _middle(shapes: list[dict[str, Any]], storey: str) -> Point | None:
    """Of the rectangle round all that stands in the storey."""
    here = (s for s in shapes if not storey or storey in (s["storeys"] or (storey,)))
    points = [point for shape in here for point in shape["points"]]
    if not points:
        return None
    xs, ys = ([point[axis] for point in points] for axis in "xy")
    return (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2


def _centre_of_bending(scene: Scene, storey: str) -> Point | None:
    """Of springs t·l³ along the piers: the point at which a force turns nothing."""
    k_xx = k_xy = k_yy = turn_x = turn_y = 0.0
    for wall in scene.members("wall"):
        slots = ("wall_x", "wall_y", "wall_length", "wall_thickness")
        x, y, length, thickness = place = [scene.value(slot, wall) for slot in slots]
        is_absent = storey and scene.value("stands", storey, wall) is False
        if None in place or is_absent or scene.value("braces", wall) is False:
            continue
        skew = scene.value("wall_skew", wall) or 0.0
        angle = math.pi / 2 - skew if scene.value("wall_axis", wall) == "y" else skew
        cos, sin, k = math.cos(angle), math.sin(angle), thickness * length**3
        lever = x * sin - y * cos
        k_xx, k_xy, k_yy = k_xx + k * cos * cos, k_xy + k * cos * sin, k_yy + k * sin * sin
        turn_x, turn_y = turn_x + k * cos * lever, turn_y + k * sin * lever
    determinant = k_xx * k_yy - k_xy**2
    if determinant <= 1e-9 * (k_xx + k_yy) ** 2:
        return None
    x_times, y_times = k_xx * turn_y - k_xy * turn_x, k_xy * turn_y - k_yy * turn_x
    return x_times / determinant, y_times / determinant


def centres_in(scene: Scene, storey: str, shapes: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """An estimate has no `label`. Bracing elements allow none of the stiffness."""
    exact, found = centres_of(scene, storey) if storey else {}, []
    has_bracings = any(shape["part"] == "bracings" for shape in shapes)
    places = {
        "M": exact.get("M") or _middle(shapes, storey),
        "S": exact.get("S") or (None if has_bracings else _centre_of_bending(scene, storey)),
    }
    for name, place in places.items():
        if place:
            label = rich(centre_label(scene, name, storey)) if name in exact else None
            found.append({"name": name, "x": place[0], "y": place[1], "label": label})
    return found
