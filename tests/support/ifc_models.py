"""Small IFC models of known geometry. All arguments are in metres, whatever the model's unit."""

import math

import numpy as np
import pytest

from nachweis.ifc.case_draft import draft_of
from nachweis.ifc.loading import step_text
from nachweis.ifc.shares import shares_of
from nachweis.ifc.survey import survey_of

api = pytest.importorskip("ifcopenshell.api")
METRES = {"m": 1.0, "mm": 0.001, "foot": 0.3048}
KS = "Kalksandstein"


class Builder:
    def __init__(self, schema="IFC4", unit="m", turn=0.0, shift=(0.0, 0.0)):
        self.file = api.run("project.create_file", version=schema)
        self.scale, self.turn, self.shift = METRES[unit], math.radians(turn), shift
        if schema == "IFC2X3":
            person, office = self.run("owner.add_person"), self.run("owner.add_organisation")
            self.run("owner.add_person_and_organisation", person=person, organisation=office)
            self.run("owner.add_application")
        self.project = self.entity("IfcProject", "Testhaus")
        if unit == "foot":
            length = self.run("unit.add_conversion_based_unit", name="foot")
        else:
            length = self.run("unit.add_si_unit", prefix="MILLI" if unit == "mm" else None)
        self.run("unit.assign_unit", units=[length])
        self.context = self.run(
            "context.add_context",
            context_type="Model",
            context_identifier="Body",
            target_view="MODEL_VIEW",
            parent=self.run("context.add_context", context_type="Model"),
        )

    def run(self, usecase, **arguments):
        return api.run(usecase, self.file, **arguments)

    def entity(self, kind, name):
        return self.run("root.create_entity", ifc_class=kind, name=name)

    def point(self, *coordinates):
        return self.file.createIfcCartesianPoint([float(c / self.scale) for c in coordinates])

    def place(self, product, x=0.0, y=0.0, z=0.0, angle=0.0):
        cos, sin = math.cos(self.turn), math.sin(self.turn)
        at = self.point(cos * x - sin * y + self.shift[0], sin * x + cos * y + self.shift[1], z)
        along = (math.cos(angle + self.turn), math.sin(angle + self.turn), 0.0)
        axes = [self.file.createIfcDirection(axis) for axis in ((0.0, 0.0, 1.0), along)]
        frame = self.file.createIfcAxis2Placement3D(at, *axes)
        product.ObjectPlacement = self.file.createIfcLocalPlacement(None, frame)
        return product

    def extrude(self, product, corners, depth, upright=False):
        """A plan extruded upwards; with `upright`, an elevation extruded towards -y."""
        file, points = self.file, [self.point(*corner) for corner in corners]
        profile = file.createIfcArbitraryClosedProfileDef(
            "AREA", None, file.createIfcPolyline([*points, points[0]])
        )
        up, along = (
            file.createIfcDirection((0.0, 0.0, 1.0)),
            file.createIfcDirection((1.0, 0.0, 0.0)),
        )
        axis = file.createIfcDirection((0.0, -1.0, 0.0)) if upright else up
        frame = file.createIfcAxis2Placement3D(self.point(0, 0, 0), axis, along)
        solid = file.createIfcExtrudedAreaSolid(profile, frame, up, depth / self.scale)
        shape = file.createIfcShapeRepresentation(self.context, "Body", "SweptSolid", [solid])
        product.Representation = file.createIfcProductDefinitionShape(None, None, [shape])
        return product

    def level(self, name, z):
        storey = self.place(self.entity("IfcBuildingStorey", name), z=z)
        storey.Elevation = z / self.scale
        return storey

    def material(self, product, material, axis="AXIS2"):
        """A name, or layers as (name, thickness) from the reference line on."""
        file = self.file
        if isinstance(material, str):
            chosen = file.createIfcMaterial(material)
        else:
            layers = [
                file.createIfcMaterialLayer(file.createIfcMaterial(name), size / self.scale)
                for name, size in material
            ]
            layer_set = file.createIfcMaterialLayerSet(layers)
            chosen = file.createIfcMaterialLayerSetUsage(layer_set, axis, "POSITIVE", 0.0)
        file.createIfcRelAssociatesMaterial(
            product.GlobalId[::-1], RelatedObjects=[product], RelatingMaterial=chosen
        )
        return product

    def wall(self, start, end, thickness=0.3, z=0.0, height=2.8, material=KS, name="Wand"):
        """Its thickness lies to the left of the line from start to end."""
        run = np.subtract(end, start)
        wall = self.place(self.entity("IfcWall", name), *start, z, math.atan2(run[1], run[0]))
        self.extrude(wall, box(0, 0, float(np.hypot(*run)), thickness), height)
        return self.material(wall, material) if material else wall

    def prism(self, kind, corners, z, height, material=KS, name="Bauteil"):
        product = self.extrude(self.place(self.entity(kind, name), z=z), corners, height)
        return self.material(product, material, "AXIS3")

    def slab(self, corners, top, thickness=0.2, material="Stahlbeton", name="Decke"):
        return self.prism("IfcSlab", corners, top - thickness, thickness, material, name)

    def cut(self, host, corners, z, height):
        """An opening, in the host's own coordinates."""
        opening = self.extrude(self.entity("IfcOpeningElement", "Loch"), corners, height)
        frame = self.file.createIfcAxis2Placement3D(self.point(0, 0, z))
        opening.ObjectPlacement = self.file.createIfcLocalPlacement(host.ObjectPlacement, frame)
        self.file.createIfcRelVoidsElement(opening.GlobalId[::-1], None, None, None, host, opening)
        return opening

    def window(self, wall, start, width, sill=0.9, height=1.2):
        return self.cut(wall, box(start, -0.1, start + width, 0.9), sill, height)

    def door(self, corners, z=0.0, height=2.1, opening=None):
        """Its leaf, in the building's coordinates."""
        door = self.extrude(self.place(self.entity("IfcDoor", "Tür"), z=z), corners, height)
        if opening:
            self.file.createIfcRelFillsElement(door.GlobalId[::-1], None, None, None, opening, door)
        return door

    def slope(self, section, y=8.0, depth=8.0):
        """A roof of 20 cm, plumb, on an underside that is given by (x, z)."""
        corners = [*section, *((x, z + 0.2) for x, z in section[::-1])]
        return self.extrude(self.place(self.entity("IfcRoof", "Dach"), 0, y), corners, depth, True)

    def flag(self, wall, **flags):
        pset = self.run("pset.add_pset", product=wall, name="Pset_WallCommon")
        self.run("pset.edit_pset", pset=pset, properties=flags)

    def ring(self, z=0.0, height=2.8, thickness=0.3, material=KS):
        """The south, east, north and west walls of 10 m × 8 m. They overlap at the corners."""
        corners = box(0, 0, 10, 8)
        sides = zip(corners, [*corners[1:], corners[0]], strict=True)
        return [self.wall(a, b, thickness, z, height, material) for a, b in sides]

    def storey(self, name, z=0.0, **walls):
        """3 m high, with its slab above."""
        self.level(name, z)
        self.slab(box(0, 0, 10, 8), z + 3)
        return self.ring(z, **walls)

    def bytes(self):
        return self.file.to_string().encode()

    def imported(self, lowest=None):
        return imported(self.bytes(), lowest)


def box(left, low, right, high):
    return [(left, low), (right, low), (right, high), (left, high)]


def imported(data, lowest=None):
    """As `import_model` does it, but in this process, which is faster."""
    from nachweis.ifc.ifcopenshell_reader import read_model

    return draft_of(survey_of(read_model(step_text(data)), lowest), "haus.ifc", "din-4149", "en")


def number(text):
    return text and float(text.split()[0])


def ends(wall):
    return [number(wall[key]) for key in ("x_1", "y_1", "x_2", "y_2")]


def openings(result, wall):
    """Each as (offset, width, sill, height)."""
    rows = [row for row in result.data.get("openings", ()) if row["wall"] == wall]
    return [tuple(number(row[k]) for k in ("offset", "width", "sill", "height")) for row in rows]


def piers(result, direction=None):
    """What the openings leave of the walls, as (direction, length in m, thickness in mm, x, y)."""
    found = []
    for wall in result.data["walls"]:
        start, end = np.reshape(ends(wall), (2, 2))
        length, name = math.dist(start, end), wall["name"]
        cuts = [edge for at, width, *_ in openings(result, name) for edge in (at, at + width)]
        edges = [0, *cuts, length]
        for low, high in zip(edges[::2], edges[1::2], strict=True):
            centre = (start + (end - start) * (low + high) / 2 / length).round(4).tolist()
            if high - low > 0.002 and direction in (None, name[0].lower()):
                size = round(high - low, 3), number(wall["thickness"])
                found.append((name[0].lower(), *size, *centre))
    return found


def shares(result):
    return [share.words.en for share in shares_of(result.survey)]


def remarks(result):
    return {remark.code: remark.text.en for remark in result.remarks}


def points(result):
    return [point["name"] for point in result.data["open_points"]]


def skipped(result):
    return [one.reason for one in result.survey.skipped]
