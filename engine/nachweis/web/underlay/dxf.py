"""The model space of a DXF file as lines, curves and texts by layer, in the file's own unit."""

import io
import logging
import math
import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from ezdxf import recover
from ezdxf.document import Drawing
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.math import Bezier3P, Bezier4P
from ezdxf.path import Command, Path, from_hatch, make_path

from nachweis.basics.problems import Fault
from nachweis.basics.text import printable
from nachweis.web.underlay.limits import MOST_LINES, MOST_TEXTS

_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
_OUTLINED = {"LWPOLYLINE", "POLYLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "SOLID", "TRACE"}
_COMPOSED = {"DIMENSION", "ARC_DIMENSION", "LEADER", "MULTILEADER", "MLINE", "ACAD_PROXY_ENTITY"}
_CHORDS = 6
_LONGEST_TEXT = 400
_DEEPEST = 24
_FARTHEST = 1e12
DAMAGED = (
    "Die DXF-Datei ist beschädigt oder unvollständig. Exportieren Sie sie noch einmal.",
    "The DXF file is damaged or incomplete. Export it again.",
)

# It would list each of its repairs in the terminal.
logging.getLogger("ezdxf").setLevel(logging.ERROR)


@dataclass
class _Layer:
    """Each line and curve is x, y, x, y and so on."""

    lines: list[list[float]] = field(default_factory=list)
    curves: list[list[float]] = field(default_factory=list)
    texts: list[dict[str, Any]] = field(default_factory=list)


class _Collector:
    def __init__(self) -> None:
        self.layers: dict[str, _Layer] = {}
        self.work = self.texts = self.skipped = 0

    def count(self, more: int) -> None:
        self.work += more
        if self.work > MOST_LINES:
            raise Fault(
                f"Die Zeichnung hat mehr als {MOST_LINES} Linien. Exportieren Sie nur den "
                "Grundriss eines Geschosses, ohne Möbel und Schraffuren.",
                f"The drawing has more than {MOST_LINES} lines. Export the plan of one storey "
                "alone, without furniture and hatching.",
            )

    def add(self, entities: Iterable[Any], owner: str = "0", depth: int = 0) -> None:
        if depth > _DEEPEST:
            raise Fault(*DAMAGED)
        for entity in entities:
            before = self.work
            try:
                self.add_one(entity, owner, depth)
            except Fault:
                raise
            except Exception:  # One unsound element should not cost the whole drawing.
                self.skipped += 1
            # Or nested blocks that hold no line could be unfolded without end.
            self.count(self.work == before)

    def add_one(self, entity: Any, owner: str, depth: int) -> None:
        kind, given = entity.dxftype(), entity.dxf
        if given.is_supported("invisible") and given.invisible:
            return
        # What a block has on layer 0 lies on the layer of its reference.
        name = owner if given.layer == "0" else given.layer
        layer = self.layers.setdefault(name, _Layer())
        if kind == "LINE":
            layer.lines.append(self.flat([given.start, given.end]))
        elif kind == "INSERT" and entity.mcount > 1:
            self.add(entity.multi_insert(), name, depth + 1)
        elif kind == "INSERT":
            self.skipped += not len(entity.block())
            self.add(entity.virtual_entities(), name, depth + 1)
            self.add((one for one in entity.attribs if not one.is_invisible), name, depth + 1)
        elif kind in _COMPOSED:
            self.add(entity.virtual_entities(), name, depth + 1)
        elif kind in ("TEXT", "MTEXT", "ATTRIB"):
            self.add_text(entity, layer)
        elif kind in _OUTLINED or kind in ("HATCH", "MPOLYGON"):
            for path in [make_path(entity)] if kind in _OUTLINED else from_hatch(entity):
                self.add_path(path, layer)
        elif kind not in ("POINT", "ATTDEF", "VIEWPORT", "WIPEOUT", "XLINE", "RAY"):
            self.skipped += 1

    def flat(self, points: list[Any]) -> list[float]:
        numbers = [float(number) for point in points for number in (point.x, point.y)]
        if not all(abs(number) < _FARTHEST for number in numbers):
            raise ValueError(numbers)
        self.count(max(1, len(points) - 1))
        return numbers

    def add_path(self, path: Path, layer: _Layer) -> None:
        start = path.start
        step: Any
        for step in path.commands():
            if step.type == Command.LINE_TO:
                layer.lines.append(self.flat([start, step.end]))
            elif step.type != Command.MOVE_TO:
                curve = (
                    Bezier3P((start, step.ctrl, step.end))
                    if step.type == Command.CURVE3_TO
                    else Bezier4P((start, step.ctrl1, step.ctrl2, step.end))
                )
                layer.curves.append(self.flat(list(curve.approximate(_CHORDS))))
            start = step.end

    def add_text(self, entity: Any, layer: _Layer) -> None:
        """Room names and the figures of dimensions help to find the scale."""
        self.texts += 1
        if self.texts > MOST_TEXTS:
            self.skipped += 1
            return
        given = entity.dxf
        if entity.dxftype() == "MTEXT":
            row, column = divmod(given.attachment_point - 1, 3)
            at, height, angle = given.insert, given.char_height, entity.get_rotation()
            drop, room = 1 - row / 2, given.get("width", 0) / height
        else:
            at, height, angle = entity.ocs().to_wcs(given.insert), given.height, given.rotation
            drop = column = room = 0
        if math.isfinite(height + angle):
            letters = max(12, int(1.3 * room)) if room else _LONGEST_TEXT
            lines = entity.plain_text()[:_LONGEST_TEXT].splitlines()
            words = [printable(part) for line in lines for part in textwrap.wrap(line, letters)]
            shape = {"height": height, "angle": angle, "column": column, "drop": drop}
            layer.texts.append({"at": self.flat([at]), "words": words, **shape})


def _document(content: bytes) -> Drawing:
    if b"EOF" not in content[-1024:]:
        raise Fault(*DAMAGED)
    try:
        if content.startswith(b"AutoCAD Binary DXF"):
            return Drawing.load(binary_tags_loader(content))
        return recover.read(io.BytesIO(content.removeprefix(b"\xef\xbb\xbf")))[0]
    except Exception:  # A damaged file fails in many ways.
        raise Fault(*DAMAGED) from None


def _strokes(layers: Iterable[_Layer]) -> Iterator[list[float]]:
    for layer in layers:
        yield from layer.lines
        yield from layer.curves


def read_dxf(content: bytes) -> dict[str, Any]:
    """Coordinates count from `origin`, for a browser draws survey coordinates too coarsely."""
    document, found = _document(content), _Collector()
    found.add(document.modelspace())
    off = {one.dxf.name.lower() for one in document.layers if one.is_off() or one.is_frozen()}
    layers = found.layers
    shown = [layer for name, layer in layers.items() if name.lower() not in off]
    strokes = list(_strokes(shown)) or list(_strokes(layers.values()))
    xs, ys = ([n for stroke in strokes for n in stroke[axis::2]] for axis in (0, 1))
    if not xs or (max(xs), max(ys)) == (min(xs), min(ys)):
        raise Fault(
            "Der Modellbereich der DXF-Datei enthält keine Linien. Exportieren Sie den Grundriss "
            "als 2D-Zeichnung, mit eingebundenen externen Referenzen.",
            "The model space of the DXF file holds no lines. Export the plan as a 2D drawing, "
            "with its external references bound.",
        )
    origin = (min(xs), min(ys))

    def moved(numbers: list[float]) -> list[float]:
        return [round(number - origin[at % 2], 5) for at, number in enumerate(numbers)]

    return {
        "kind": "dxf",
        "origin": origin,
        "width": max(xs) - origin[0],
        "height": max(ys) - origin[1],
        "unit": _UNITS.get(document.units),
        "skipped": found.skipped,
        "layers": [
            {
                "name": printable(name),
                "isOff": name.lower() in off,
                "lines": [moved(line) for line in layer.lines],
                "curves": [moved(curve) for curve in layer.curves],
                "texts": [{**text, "at": moved(text["at"])} for text in layer.texts],
            }
            for name, layer in sorted(layers.items())
            if layer.lines or layer.curves or layer.texts
        ],
    }
