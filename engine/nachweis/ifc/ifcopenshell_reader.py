"""The only module that talks to IfcOpenShell. As a program it turns STEP text into a pickle."""

import os
import pickle
import re
import sys
from collections import Counter
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.element
import ifcopenshell.util.placement
import ifcopenshell.util.unit
import numpy as np

from nachweis.basics.problems import Fault
from nachweis.basics.text import Text, printable
from nachweis.ifc.elements import Array, Element, Filling, Layer, Level, Mesh, Model
from nachweis.ifc.loading import EXPORT_AGAIN, EXPORT_LESS
from nachweis.ifc.shapes import main_normal

MAX_WALLS = 5000
_LONGEST_NAME = 90
_MAX_COORDINATE = 1e8
_OTHER_CLASSES = (
    "IfcBeam", "IfcMember", "IfcPlate", "IfcStair", "IfcRamp", "IfcChimney", "IfcCurtainWall",
    "IfcBuildingElementProxy", "IfcFooting", "IfcPile",
)  # fmt: skip
_LOGGED_ERROR = re.compile(r"^\[error\](?: \[[^\]]*\])* (.*)", re.IGNORECASE | re.MULTILINE)
_STATUS = re.compile(r"(renovation|umbau|renovierungs)?.?status( ?des umbaus)?")
_GONE = re.compile(r"demoli|abbruch|abriss|abzubrechen|rückbau|temporary")
_PHASE_GONE = re.compile(r"phase.(demolished|abgebrochen)|abbruchphase")
_NO_PHASE = ("", "none", "keine", "keine auswahl")
_BEARING_LAYER = re.compile(r"load.?bearing|core|structure|kern|tragend|tragschicht", re.IGNORECASE)
# The library's entities and helpers are typed too loosely to be of use here.
_ifc: Any = ifcopenshell


def read_model(step: bytes) -> Model:
    file, faults = _parse(step)
    walls = [wall for wall in file.by_type("IfcWall") if not _is_split_into(wall, "IfcWall")]
    if len(walls) > MAX_WALLS:
        raise Fault(
            f"Das Modell hat {len(walls)} Wände, gelesen werden höchstens {MAX_WALLS}.",
            f"The model has {len(walls)} walls, and at most {MAX_WALLS} are read.",
            EXPORT_LESS,
        )
    reader = _Reader(file)
    roofs = [roof for roof in file.by_type("IfcRoof") if not _is_split_into(roof, "IfcSlab")]
    hosts = {wall.id(): reader.wall(wall) for wall in walls}
    fillings = [
        reader.filling(one, hosts)
        for one in (*file.by_type("IfcDoor"), *file.by_type("IfcWindow"))
        if one.FillsVoids or one.Representation or not _whole(one)
    ]
    shapeless = sum(
        not opening.Representation and not getattr(opening, "HasFillings", ())
        for wall in walls
        for relation in wall.HasOpenings
        if (opening := relation.RelatedOpeningElement)
    )
    project = file.by_type("IfcProject")[0]
    storeys = file.by_type("IfcBuildingStorey")
    # A template may leave an empty building behind.
    used = {_whole(storey) for storey in storeys if storey.ContainsElements}
    storeys = [storey for storey in storeys if _whole(storey) in used] or storeys
    return Model(
        project=_words(project.LongName or project.Name),
        schema=file.schema,
        buildings=len({whole.id() for whole in map(_whole, storeys) if whole}),
        levels=reader.levels(storeys),
        walls=list(hosts.values()),
        slabs=[reader.slab(x) for x in (*file.by_type("IfcSlab"), *roofs) if not _is_demolished(x)],
        columns=[reader.element(x) for x in file.by_type("IfcColumn") if not _is_demolished(x)],
        fillings=[one for one in fillings if one],
        others=Counter(
            name
            for element in file.by_type("IfcElement")
            for name in _OTHER_CLASSES
            if element.is_a(name) and not _whole(element)
        ),
        loose_fillings=sum(one is None for one in fillings) + shapeless,
        faults=faults + _logged_faults(),  # Last, for a shape may be built only in part.
    )


def _parse(step: bytes) -> tuple[Any, list[str]]:
    _ifc.get_log()  # Reading the log empties it.
    try:
        file = _ifc.file.from_string(step.decode("ascii"))
        projects = file.by_type("IfcProject")
    except (RuntimeError, _ifc.Error):
        projects = []
    faults = _logged_faults()
    if not projects or not file.good():
        detail = faults[0] if faults else "IfcProject"
        raise Fault(
            f"Die IFC-Datei ist nicht lesbar ({detail}).",
            f"The IFC file cannot be read ({detail}).",
            EXPORT_AGAIN,
        )
    units = getattr(projects[0].UnitsInContext, "Units", ())
    if not any(getattr(unit, "UnitType", "") == "LENGTHUNIT" for unit in units):
        raise Fault(
            "Das Modell nennt keine Längeneinheit.",
            "The model has no unit of length.",
            EXPORT_AGAIN,
        )
    return file, faults


def _logged_faults() -> list[str]:
    return [_words(fault) for fault in _LOGGED_ERROR.findall(_ifc.get_log())]


def _words(raw: object) -> str:
    return " ".join(printable(str(raw or "")[:_LONGEST_NAME]).split())


def _whole(entity: Any) -> Any:
    return _ifc.util.element.get_aggregate(entity)


def _parts(entity: Any) -> list[Any]:
    return [part for relation in entity.IsDecomposedBy for part in relation.RelatedObjects]


def _is_split_into(entity: Any, kind: str) -> bool:
    return not entity.Representation and any(part.is_a(kind) for part in _parts(entity))


def _body(entity: Any) -> Any:
    shapes = getattr(entity.Representation, "Representations", None) or ()
    return next((shape for shape in shapes if shape.RepresentationIdentifier == "Body"), None)


def _flag(wall: Any, name: str) -> bool | None:
    value = _ifc.util.element.get_pset(wall, "Pset_WallCommon", name)
    return value if isinstance(value, bool) else None


def _is_demolished(entity: Any) -> bool:
    """By the status of IFC itself, or by the properties that ArchiCAD and Revit write."""
    for properties in _ifc.util.element.get_psets(entity, psets_only=True).values():
        for name, value in properties.items():
            name, words = str(name).lower(), str(value or "").lower()
            if _STATUS.fullmatch(name) and _GONE.search(words):
                return True
            if _PHASE_GONE.fullmatch(name) and words not in _NO_PHASE:
                return True
    return bool(whole := _whole(entity)) and whole.is_a("IfcElement") and _is_demolished(whole)


def _layer(part: Any, share: float | None) -> Layer:
    """Of an IfcMaterialLayer or an IfcMaterialConstituent."""
    if getattr(part, "IsVentilated", None) is True:
        return Layer("cavity", share)
    labels = (getattr(part, label, None) or "" for label in ("Category", "Name"))
    return Layer(_name_of(part.Material), share, any(map(_BEARING_LAYER.fullmatch, labels)))


def _stated_widths(entity: Any) -> dict[str, list[float]]:
    """By the layer's name, from the quantities of a Reference View."""
    widths: dict[str, list[float]] = {}
    for relation in entity.IsDefinedBy:
        definition = getattr(relation, "RelatingPropertyDefinition", None)
        for layer in getattr(definition, "Quantities", None) or ():
            for quantity in getattr(layer, "HasQuantities", ()):
                if quantity.is_a("IfcQuantityLength") and quantity.Name == "Width":
                    widths.setdefault(layer.Name, []).append(quantity.LengthValue)
    return widths


def _stack(element: Element, bodies: list[tuple[Layer, Mesh]], normal: Array) -> None:
    """Layers that are exported as bodies of their own. A gap between two is a cavity."""
    depths = [(layer, (mesh @ normal).round(4)) for layer, mesh in bodies]
    spans = sorted({(float(depth.min()), float(depth.max()), layer) for layer, depth in depths})
    reached = spans[0][0]
    total = max(end for _, end, _ in spans) - reached or 1.0
    element.layers = []
    for start, end, layer in spans:
        if start > reached + 1e-3:
            element.layers.append(Layer("cavity", (start - reached) / total))
        element.layers.append(layer._replace(share=(end - start) / total))
        reached = max(reached, end)
    element.layers_thickness, element.layers_towards = total, normal


def _triangles(geometry: Any) -> Mesh | None:
    corners = np.array(geometry.verts, float).reshape(-1, 3)
    mesh: Mesh = corners[np.array(geometry.faces, int).reshape(-1, 3)]
    return mesh if len(mesh) and np.abs(mesh).max() < _MAX_COORDINATE else None


def _name_of(material: Any) -> str:
    return _words(getattr(material, "Name", ""))


class _Reader:
    def __init__(self, file: Any) -> None:
        self.metres = float(_ifc.util.unit.calculate_unit_scale(file))
        self.settings = {cut: _ifc.geom.settings() for cut in (True, False)}
        for cut, settings in self.settings.items():
            settings.set("use-world-coords", True)
            settings.set("disable-opening-subtractions", not cut)
            settings.set("mesher-linear-deflection", 0.005)

    def levels(self, storeys: list[Any]) -> list[Level]:
        heights = [self.placement(storey)[2, 3] for storey in storeys]
        if len(set(heights)) == 1:
            # Some programs place every storey at one height, and state only its elevation.
            stated = [storey.Elevation or 0.0 for storey in storeys]
            heights = [heights[0] + z for z in stated] if len(set(stated)) > 1 else heights
        return [
            Level(_words(storey.Name or storey.LongName), float(z) * self.metres)
            for storey, z in zip(storeys, heights, strict=True)
        ]

    def placement(self, entity: Any) -> Array:
        if not (entity.ObjectPlacement and entity.ObjectPlacement.is_a("IfcLocalPlacement")):
            return np.eye(4)
        return np.array(_ifc.util.placement.get_local_placement(entity.ObjectPlacement), float)

    def mesh(self, entity: Any, cut: bool = True) -> Mesh | None:
        if not entity.Representation:
            meshes = [self.mesh(part) for part in _parts(entity)]
            built = [mesh for mesh in meshes if mesh is not None]
            return np.concatenate(built) if built and len(built) == len(meshes) else None
        try:
            shape = _ifc.geom.create_shape(self.settings[cut], entity, _body(entity))
        except RuntimeError:
            return None
        return _triangles(shape.geometry)

    def in_world(self, entity: Any, mesh: Mesh) -> Mesh:
        placement = self.placement(entity)
        return np.asarray(mesh @ placement[:3, :3].T + placement[:3, 3] * self.metres)

    def filling(self, entity: Any, hosts: dict[int, Element]) -> Filling | None:
        opening = next((one.RelatingOpeningElement for one in entity.FillsVoids), None)
        voided = [one.RelatingBuildingElement for one in getattr(opening, "VoidsElements", ())]
        host = next((hosts.get(one.id()) for one in voided if one), None)
        mesh = self.mesh(opening) if opening else None
        if mesh is None:
            mesh = self.mesh(entity)
        if mesh is None and entity.ObjectPlacement and entity.OverallWidth and entity.OverallHeight:
            pane = np.array([[[0, 0, 0], [1, 0, 0], [1, 0, 1]], [[0, 0, 0], [1, 0, 1], [0, 0, 1]]])
            size = np.array([entity.OverallWidth, 0.0, entity.OverallHeight]) * self.metres
            mesh = self.in_world(entity, pane * size)
        return None if mesh is None else Filling(mesh, host)

    def element(self, entity: Any, cut: bool = True) -> Element:
        return Element(_words(entity.Name), _words(entity.GlobalId), self.mesh(entity, cut))

    def wall(self, entity: Any) -> Element:
        # Openings are cut later, in the wall's plane: a failed cut in space would go unnoticed.
        wall = self.element(entity, cut=False)
        wall.flagged_bearing = _flag(entity, "LoadBearing")
        wall.flagged_external = _flag(entity, "IsExternal")
        wall.is_demolished = _is_demolished(entity)
        self.read_layers(entity, wall)
        for relation in entity.HasOpenings:
            opening = relation.RelatedOpeningElement
            if opening and (mesh := self.mesh(opening)) is not None:
                wall.openings.append(mesh)
            elif not opening or _body(opening):
                wall.mesh = None
        return wall

    def slab(self, entity: Any) -> Element:
        slab, whole = self.element(entity), _whole(entity)
        roofs = [one for one in (entity, whole) if one and one.is_a("IfcRoof")]
        slab.is_roof = bool(roofs) or entity.PredefinedType == "ROOF"
        self.read_layers(entity, slab)
        if roofs and not slab.layers:
            self.read_layers(roofs[0], slab)
        return slab

    def read_layers(self, entity: Any, element: Element) -> None:
        if element.mesh is not None and not entity.Representation and _parts(entity):
            self.read_parts(entity, element, main_normal(element.mesh))
            if any(layer.material for layer in element.layers):
                return
        element.layers, element.layers_thickness, element.layers_towards = [], None, None
        material = _ifc.util.element.get_material(entity)
        if material and material.is_a("IfcMaterialLayerSetUsage"):
            axis = ("AXIS1", "AXIS2", "AXIS3").index(material.LayerSetDirection)
            sense = -1 if material.DirectionSense == "NEGATIVE" else 1
            placement = self.placement(entity)
            element.layers_towards = sense * placement[:3, axis]
            offset = (material.OffsetFromReferenceLine or 0.0) * placement[:3, axis]
            element.layers_start = (placement[:3, 3] + offset) * self.metres
            material = material.ForLayerSet
        if not material:
            return
        if material.is_a("IfcMaterialLayerSet"):
            layers = [one for one in material.MaterialLayers or () if one.LayerThickness]
            total = sum(one.LayerThickness for one in layers)
            element.layers_thickness = total * self.metres or None
            element.layers = [_layer(one, one.LayerThickness / total) for one in layers]
        elif material.is_a("IfcMaterialConstituentSet"):
            self.read_constituents(entity, element, material.MaterialConstituents or ())
        else:
            listed = material.Materials if material.is_a("IfcMaterialList") else [material]
            element.layers = [Layer(_name_of(one), None) for one in listed]

    def read_constituents(self, entity: Any, element: Element, parts: Any) -> None:
        """Their widths are in the shape's aspects, in the quantities, or given as fractions."""
        element.layers = [_layer(one, one.Fraction) for one in parts]
        if len(parts) < 2 or element.mesh is None:
            return
        names = [one.Name or getattr(one.Material, "Name", "") for one in parts]
        layers = {name: _layer(one, None) for name, one in zip(names, parts, strict=True)}
        bodies = self.aspects(entity, layers)
        if {layer for layer, _ in bodies} == set(layers.values()):
            _stack(element, bodies, main_normal(element.mesh))
            return
        stated = _stated_widths(entity)
        widths = [stated[name].pop(0) if stated.get(name) else None for name in names]
        if None not in widths and (total := sum(filter(None, widths))):
            element.layers_thickness = total * self.metres
            element.layers = [_layer(x, w / total) for x, w in zip(parts, widths, strict=True) if w]

    def aspects(self, entity: Any, layers: dict[str, Layer]) -> list[tuple[Layer, Mesh]]:
        bodies = []
        for aspect in getattr(entity.Representation, "HasShapeAspects", ()):
            for shape in aspect.ShapeRepresentations if aspect.Name in layers else ():
                try:
                    mesh = _triangles(_ifc.geom.create_shape(_ifc.geom.settings(), shape))
                except RuntimeError:
                    return []
                if mesh is not None:
                    bodies.append((layers[aspect.Name], self.in_world(entity, mesh)))
        return bodies

    def read_parts(self, entity: Any, element: Element, normal: Array) -> None:
        bodies = []
        for part in _parts(entity):
            materials = _ifc.util.element.get_materials(part)
            if (mesh := self.mesh(part)) is not None:
                bodies.append((Layer(_name_of(materials[0]) if materials else "", None), mesh))
        _stack(element, bodies, normal)


def main() -> None:
    # Whatever the native library prints must stay out of the answer.
    with os.fdopen(os.dup(1), "wb") as channel:
        os.dup2(2, 1)
        answer: Model | Text
        try:
            answer = read_model(sys.stdin.buffer.read())
        except Fault as fault:
            answer = fault.message
        pickle.dump(answer, channel)


if __name__ == "__main__":
    main()
