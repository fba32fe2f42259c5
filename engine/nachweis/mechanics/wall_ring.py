"""The outer faces of walls that close a ring."""

from typing import Any

from nachweis.mechanics.outline import CORNERS
from nachweis.mechanics.procedure import By, procedure
from nachweis.mechanics.supports import WALL, Nearby, Rows, Support, wall_of

# In metres: a narrower joint is rounding in the drawing.
_JOINT = 0.002


def _masonry(walls: list[Support]) -> Any:
    """The walls as one shape, with their corners filled."""
    import shapely

    # The piers of one wall each bring the whole of it.
    walls = list({wall._replace(name=""): None for wall in walls})
    nearby = Nearby(walls)
    bodies: list[Any] = [wall.body() for wall in walls]
    for wall in walls:
        for other in (other for other in nearby.beside(wall) if other < wall):
            reach = max(wall.thickness, other.thickness)
            one, two = (w._replace(start=w.start - reach, end=w.end + reach) for w in (wall, other))
            if abs(wall.sine_to(other.towards)) > 0.01:
                bodies.append(one.body().intersection(two.body()))
    return shapely.union_all(shapely.buffer(bodies, _JOINT, join_style="mitre"))


def _enclosed(walls: list[Support]) -> Any:
    """All within the outer faces. None if there is no ring, or a wall stands outside it."""
    import shapely

    masonry = _masonry(walls)
    largest = max(shapely.get_parts(masonry), key=lambda p: p.envelope.area, default=None)
    if largest is None or not largest.interiors:
        return None
    rooms = shapely.MultiPolygon([shapely.Polygon(ring) for ring in largest.interiors])
    thickest = max(wall.thickness for wall in walls)
    if not rooms.buffer(2 * thickest, join_style="mitre").covers(masonry):
        return None
    return shapely.Polygon(largest.exterior).buffer(-_JOINT, join_style="mitre")


@procedure(
    takes={"walls": [WALL], "piers": [WALL], "above": [WALL]},
    gives={"corners": CORNERS, "A": "m^2", "is_outer": By(1, "yes-no")},
)
def outer_faces(walls: Rows, piers: Rows, above: Rows) -> dict[str, Any]:
    """No corners where the walls close no ring. The slab also reaches under the ring above."""
    import shapely

    own, upper = (_enclosed([wall_of(row) for row in rows]) for rows in (walls, above))
    slab = own.union(upper) if own and upper and upper.difference(own).area > _JOINT else own
    if slab is None or slab.geom_type != "Polygon":
        return {"corners": [], "A": 0.0, "is_outer": {row["name"]: False for row in piers}}
    edge: Any = shapely.Polygon(slab.exterior).normalize().simplify(_JOINT / 2).normalize()
    return {
        "corners": [
            {"x": round(x, 8), "y": round(y, 8), "opening": ""}
            for x, y in edge.exterior.coords[:-1]
        ],
        "A": edge.area,
        "is_outer": {
            pier.name: own.exterior.distance(shapely.Point(pier.centre))
            <= pier.thickness / 2 + _JOINT
            for pier in map(wall_of, piers)
        },
    }


@procedure(
    takes={"walls": [WALL]},
    gives=[{"A": "m^2", "width": "m", "thinnest": "m", "outer_share": "1"}],
)
def rooms(walls: Rows) -> list[dict[str, float]]:
    """Each enclosed area, with its clear width, its thinnest wall and its edge on outer walls."""
    import shapely

    supports = [wall_of(row) for row in walls]
    bodies = shapely.STRtree([wall.body() for wall in supports])
    found = []
    for part in shapely.get_parts(_masonry(supports)):
        for edge in part.interiors:
            room = shapely.Polygon(edge)
            around = [supports[at] for at in bodies.query(edge, "dwithin", 3 * _JOINT)]
            outer = part.exterior.buffer(max(wall.thickness for wall in around) + 4 * _JOINT)
            # The walls that lead to an outer wall lie within its reach only at their ends.
            inner = edge.difference(outer).length
            found.append(
                {
                    "A": room.area,
                    "width": 2 * shapely.maximum_inscribed_circle(room, 0.01).length,
                    "thinnest": min(wall.thickness for wall in around),
                    "outer_share": round(1 - inner / edge.length, 6),
                }
            )
    return found
