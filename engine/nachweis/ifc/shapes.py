"""Measuring meshes, and the plane geometry that the import needs."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from nachweis.ifc.elements import Array, Mesh

Shape = BaseGeometry
GRID = 1e-4
UP = np.array([0.0, 0.0, 1.0])


class Span(NamedTuple):
    low: float
    high: float

    @property
    def size(self) -> float:
        return self.high - self.low

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    def shared(self, other: "Span") -> float:
        """The length of the overlap; less than zero, it is the gap between the two."""
        return min(self.high, other.high) - max(self.low, other.low)

    def holds(self, value: float, margin: float = 0.0) -> bool:
        return self.low - margin <= value <= self.high + margin

    def without(self, gaps: Iterable["Span"]) -> list["Span"]:
        left, start = [], self.low
        for gap in sorted(gaps):
            left.append(Span(start, min(gap.low, self.high)))
            start = max(start, gap.high)
        return [span for span in (*left, Span(start, self.high)) if span.size > 10 * GRID]


def span_of(values: Array) -> Span:
    return Span(float(values.min()), float(values.max()))


def normals(mesh: Mesh) -> tuple[Array, Array]:
    """Each triangle's unit normal, and its area."""
    crossed = np.cross(mesh[:, 1] - mesh[:, 0], mesh[:, 2] - mesh[:, 0])
    doubled = np.linalg.norm(crossed, axis=1)
    return crossed / np.maximum(doubled, 1e-12)[:, None], doubled / 2


def main_normal(mesh: Mesh, upright: bool = False) -> Array:
    """The direction in which most of the surface faces; with `upright`, of the vertical faces."""
    facing, areas = normals(mesh)
    if upright:
        areas = areas * (np.abs(facing[:, 2]) < 0.05)
    largest = facing[np.argsort(-areas, kind="stable")[:64]]
    best: Array = largest[np.argmax((np.abs(largest @ facing.T) > 1 - 1e-6) @ areas)]
    return best


def turned(mesh: Mesh, degrees: float) -> Mesh:
    """In axes that are turned anticlockwise by the angle."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return np.asarray(mesh @ np.array([[cos, -sin, 0.0], [sin, cos, 0.0], [0.0, 0.0, 1.0]]))


def turned_plan(shape: Shape, degrees: float) -> Shape:
    """As `turned`, for a shape in plan."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return shapely.transform(shape, lambda points: points @ np.array([[cos, -sin], [sin, cos]]))


def heights_at(mesh: Mesh, point: Array) -> Array:
    """Where the plumb line through a point of the plan meets the surface."""
    corners = mesh[:, :, :2] - point[:2]
    one, other = np.roll(corners, -1, axis=1), np.roll(corners, -2, axis=1)
    weights = one[:, :, 0] * other[:, :, 1] - one[:, :, 1] * other[:, :, 0]
    total = weights.sum(axis=1)
    is_hit = (np.abs(total) > 1e-7) & (weights * np.sign(total)[:, None] > -1e-9).all(axis=1)
    return np.asarray((weights[is_hit] * mesh[is_hit, :, 2]).sum(axis=1) / total[is_hit])


def shadow(mesh: Mesh, axes: tuple[int, int] = (0, 1)) -> Shape:
    """The projection onto two axes, by default the plan."""
    triangles = np.asarray(shapely.polygons(mesh[:, :, axes]))
    return joined(triangles[shapely.area(triangles) > GRID**2])


def joined(shapes: Iterable[Shape]) -> Shape:
    parts = [part for shape in shapes for part in polygons(shape)]
    return shapely.MultiPolygon(polygons(shapely.union_all(parts, grid_size=GRID)))


def polygons(shape: Shape) -> list[Polygon]:
    parts = (piece for part in shapely.get_parts(shape) for piece in shapely.get_parts(part))
    return [part for part in parts if isinstance(part, Polygon) and part.area > 0]


def grown(shape: Shape, by: float) -> Shape:
    return shape.buffer(by, join_style="mitre")


def closed(shape: Shape, gap: float) -> Shape:
    """With every gap narrower than this filled."""
    return grown(grown(shape, gap / 2), -gap / 2)


def without_spurs(shape: Shape, width: float) -> Shape:
    """Without the parts that are narrower than this."""
    return grown(grown(shape, -width / 2), width / 2)


def filled(shape: Shape, up_to: float = math.inf) -> Shape:
    """Without the holes up to this area."""
    return joined(
        Polygon(part.exterior, [ring for ring in part.interiors if Polygon(ring).area > up_to])
        for part in polygons(shape)
    )


def rectangle(first: Span, second: Span) -> Polygon:
    return shapely.box(first.low, second.low, first.high, second.high)


def width_of(shape: Shape) -> Span:
    return Span(shape.bounds[0], shape.bounds[2])


def height_of(shape: Shape) -> Span:
    return Span(shape.bounds[1], shape.bounds[3])
