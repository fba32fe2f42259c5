"""An architect's plan to lay under the editor, drawn in centimetres though it states millimetres.

The house measures 10 m by 8 m outside, with walls of 30 cm. The south wall has a door from 2 m to
3 m and a window from 6 m to 7.5 m. A wall of 17.5 cm runs north from x = 4.5 m, with a door from
3 m to 3.9 m. The drawing lies far from its origin, as surveyed ones do.
"""

import io

import ezdxf
from shapely import box, union_all

CORNER = (350_000_000, 540_000_000)


def content_of(document, fmt="asc"):
    stream = io.StringIO() if fmt == "asc" else io.BytesIO()
    document.write(stream, fmt)
    return document.encode(stream.getvalue()) if fmt == "asc" else stream.getvalue()


def house_dxf(fmt="asc"):
    document = ezdxf.new(units=4)
    plan = document.blocks.new("plan")
    walls = union_all([box(0, 0, 1000, 800) - box(30, 30, 970, 770), box(450, 30, 467.5, 770)])
    walls -= union_all([box(200, 0, 300, 30), box(600, 0, 750, 30), box(450, 300, 467.5, 390)])
    for part in getattr(walls, "geoms", [walls]):
        for ring in (part.exterior, *part.interiors):
            plan.add_lwpolyline(ring.coords[:-1], close=True, dxfattribs={"layer": "Wände"})
    door = document.blocks.new("door")
    door.add_line((0, 0), (0, 100))
    door.add_arc((0, 0), 100, 0, 90)
    plan.add_blockref("door", (200, 30), dxfattribs={"layer": "Türen"})
    for y in (13, 17):
        plan.add_line((600, y), (750, y), dxfattribs={"layer": "Fenster"})
    plan.add_text("<b>Küche</b>", height=25, dxfattribs={"layer": "Text", "insert": (600, 400)})
    document.modelspace().add_blockref("plan", CORNER)
    return content_of(document, fmt)
