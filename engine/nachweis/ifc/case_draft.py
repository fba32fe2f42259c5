"""A survey as the entries of a case. It holds what was measured, and no load or strength."""

import math
import textwrap
from collections import Counter
from dataclasses import dataclass
from typing import Any

from nachweis.basics.text import Text, printable
from nachweis.case.model import FORMAT
from nachweis.case.writer import case_text
from nachweis.ifc.decisions import note_decisions
from nachweis.ifc.material_names import unit_of
from nachweis.ifc.omissions import describe, note_omissions
from nachweis.ifc.remarks import Remark, listed
from nachweis.ifc.shapes import filled, polygons
from nachweis.ifc.shares import HEADING, shares_of
from nachweis.ifc.stacks import Stack
from nachweis.ifc.storeys import Storey
from nachweis.ifc.survey import Survey

Row = dict[str, Any]
_COMMENT_WIDTH = 108
OPEN_POINTS = Text(
    "Der Fall besteht erst, wenn jeder dieser Punkte erledigt ist ('settled: yes').",
    "The case cannot pass until each of these points is dealt with ('settled: yes').",
)


@dataclass
class Imported:
    """`data` is the case as a mapping, in the language `lang`."""

    data: dict[str, Any]
    remarks: list[Remark]
    survey: Survey
    file: str
    lang: str

    def text(self) -> str:
        """The case file, with each remark as a comment above the part that it concerns."""
        lang, source = self.lang, f"{printable(self.file)} ({self.survey.model.schema})"
        heading = Text(
            f"Aus {source} gemessen. Standort, Lasten, Rohdichten und Festigkeiten gibt ein Modell "
            "nicht her: Füllen Sie die leeren Felder. 'nachweis check' nennt, was noch fehlt.",
            f"Measured from {source}. A model does not give the site, loads, densities and "
            "strengths: fill in the empty fields. 'nachweis check' lists what is missing.",
        )
        comments: dict[str, list[str]] = {"open_points": [OPEN_POINTS(lang)]}
        for remark in self.remarks:
            if not remark.point:
                part = remark.part if remark.part in self.data else "storeys"
                comments.setdefault(part, []).append(f"- {remark.text(lang)}")
        wrapped = {part: "\n".join(map(_wrapped, lines)) for part, lines in comments.items()}
        text = case_text(self.data, _wrapped(heading(lang)), wrapped, ("walls", "openings"))
        shares = [HEADING(lang), *(f"- {one.words(lang)}" for one in shares_of(self.survey))]
        text += "\n" + textwrap.indent("\n".join(map(_wrapped, shares)), "# ") + "\n"
        if self.survey.skipped:
            title = Text("Nicht übernommene Wände des Modells:", "Walls of the model left out:")
            lines = [title, *map(describe, self.survey.skipped)]
            text += "\n" + "".join(f"# {line(lang)}\n" for line in lines)
        return text


def _wrapped(words: str) -> str:
    indent = "  " if words.startswith("- ") else ""
    return textwrap.fill(words, _COMMENT_WIDTH, subsequent_indent=indent, break_on_hyphens=False)


def draft_of(survey: Survey, file: str, standard: str, lang: str) -> Imported:
    note_decisions(survey)
    note_omissions(survey)
    data = {
        "format": FORMAT,
        "project": {"name": survey.model.project or printable(file)},
        "standard": standard,
        "building": _building(survey),
        "storeys": [_storey(layout.storey) for layout in survey.layouts],
        "roof": _roof(survey, lang),
        "materials": _materials(survey, lang),
        "walls": [_wall(survey, stack, lang) for stack in survey.stacks],
        "openings": [row for stack in survey.stacks for row in _openings(survey, stack)],
        "posts": _posts(survey),
        "outline": _outline(survey, lang),
    }
    remarks = _with_distinct_points(survey.remarks)
    data["open_points"] = [
        {"name": remark.point(lang), "note": remark.text(lang), "settled": None}
        for remark in remarks
        if remark.point
    ]
    return Imported({key: part for key, part in data.items() if part}, remarks, survey, file, lang)


def _with_distinct_points(remarks: list[Remark]) -> list[Remark]:
    seen, distinct = Counter[str](), []
    for remark in remarks:
        seen[remark.code] += 1
        if remark.point and (count := seen[remark.code]) > 1:
            remark = remark._replace(point=Text(*(f"{name}-{count}" for name in remark.point)))
        distinct.append(remark)
    return distinct


def _rounded(value: float) -> float:
    """Twice, so that noise does not tip one end of a wall over half a millimetre."""
    return round(round(value, 5), 3) + 0.0


def _metres(value: float) -> str:
    return f"{_rounded(value):.10g} m"


def _millimetres(value: float) -> str:
    return f"{round(value * 1000)} mm"


def _building(survey: Survey) -> Row:
    """The lengths of the whole building are those of its largest outline."""
    outlines = [filled(layout.outline) for layout in survey.layouts if layout.outline]
    if not outlines:
        return {}
    left, low, right, high = max(outlines, key=lambda outline: outline.area).bounds
    return {"length_x": _metres(right - left), "length_y": _metres(high - low)}


def _storey(storey: Storey) -> Row:
    row = {"name": storey.name, "height": _metres(storey.above.z - storey.floor)}
    if storey.slab_thickness is not None:
        thickness = round(storey.slab_thickness, 3)
        row["clear_height"] = _metres(round(storey.above.z - storey.floor, 3) - thickness)
        row["slab_thickness"] = _millimetres(thickness)
    return row


def _roof(survey: Survey, lang: str) -> Row:
    roof = survey.roof
    row: Row = {"kind": roof.kind}
    if roof.shape:
        row["shape"] = roof.shape
        row["parapet" if roof.shape == "flat" else "knee_wall"] = _metres(roof.eaves)
    if roof.pitch:
        row["pitch"] = f"{round(roof.pitch, 1):g} deg"
    row |= roof.orientation
    if roof.core:
        row["thickness"] = _millimetres(roof.core.span.size)
        row["material"] = _material_name(roof.core.material, roof.core.span.size, lang)
    elif roof.walls:
        row["light_walls"] = True
    return row


def _material_name(material: str, thickness: float, lang: str) -> str:
    return material or f"{Text('unbenannt', 'unnamed')(lang)} {_millimetres(thickness)}"


def _materials(survey: Survey, lang: str) -> list[Row]:
    cores = [(stack.runs[0].material, stack.runs[0].core) for stack in survey.stacks]
    cores += filter(None, [survey.roof.core])
    names = {_material_name(material, span.size, lang): material for material, span in cores}
    survey.remarks.note(
        "materials",
        "materials",
        "Die Baustoffe tragen die Namen des Modells. Die Steinart steht nur, wo der Name sie "
        "eindeutig nennt; Festigkeiten und Rohdichten werden nie übernommen.",
        "Materials have the model's names. The kind of unit is stated only where the name leaves "
        "no doubt; strengths and densities are never taken over.",
    )
    if unnamed := [stack.name for stack in survey.stacks if not stack.runs[0].material]:
        survey.remarks.note(
            "no-material",
            "materials",
            "Wände ohne Baustoff sind nach ihrer Dicke gruppiert, die Putz und Dämmung enthalten "
            "kann: {names}.",
            "Walls with no material are grouped by their thickness, which may include plaster and "
            "insulation: {names}.",
            names=listed(unnamed),
        )
    return [
        {"name": name} | ({"unit": unit} if (unit := unit_of(material)) else {})
        for name, material in names.items()
    ]


def _ends(survey: Survey, stack: Stack) -> list[tuple[float, float]]:
    points = map(stack.runs[0].point, stack.along)
    return [(_rounded(x - survey.origin[0]), _rounded(y - survey.origin[1])) for x, y in points]


def _wall(survey: Survey, stack: Stack, lang: str) -> Row:
    run = stack.runs[0]
    row: Row = {"name": stack.name}
    for number, (x, y) in enumerate(_ends(survey, stack), 1):
        row |= {f"x_{number}": _metres(x), f"y_{number}": _metres(y)}
    row["thickness"] = _millimetres(run.core.size) if run.is_measured else None
    row["material"] = _material_name(run.material, run.core.size, lang)
    if run.exterior is not None:
        row["exterior"] = run.exterior
    return row | _some_storeys(stack.storeys, len(survey.layouts))


def _some_storeys(storeys: list[str], of: int) -> Row:
    return {"storeys": storeys} if len(storeys) < of else {}


def _openings(survey: Survey, stack: Stack) -> list[Row]:
    """One row serves every storey that has the same opening."""
    floors = {layout.storey.name: layout.storey.floor for layout in survey.layouts}
    length, along = math.dist(*_ends(survey, stack)), stack.along
    found: dict[tuple[float, ...], list[str]] = {}
    for run, storey in zip(stack.runs, stack.storeys, strict=True):
        for hole in run.part(along).openings:
            start, end = (_rounded((at - along.low) * length / along.size) for at in hole.along)
            sill, head = (_rounded(z - floors[storey]) for z in hole.heights)
            found.setdefault((start, end - start, max(sill, 0.0), head - sill), []).append(storey)
    return [
        {"wall": stack.name}
        | dict(zip(("offset", "width", "sill", "height"), map(_metres, sizes), strict=True))
        | _some_storeys(storeys, len(stack.storeys))
        for sizes, storeys in sorted(found.items())
    ]


def _posts(survey: Survey) -> list[Row]:
    x, y = survey.origin
    return [
        {"name": post.name, "x": _metres(post.x - x), "y": _metres(post.y - y), "weight": None}
        | _some_storeys(post.storeys, len(survey.layouts))
        for post in survey.posts
    ]


def _outline(survey: Survey, lang: str) -> list[Row]:
    by_storey: dict[str, list[Row]] = {}
    for layout in survey.layouts:
        rows = by_storey[layout.storey.name] = []
        for polygon in polygons(layout.outline) if layout.outline else ():
            for number, ring in enumerate([polygon.exterior, *polygon.interiors]):
                hole = {"opening": f"{Text('Öffnung', 'hole')(lang)} {number}"} if number else {}
                rows += [
                    {"x": _metres(x - survey.origin[0]), "y": _metres(y - survey.origin[1]), **hole}
                    for x, y in ring.coords[:-1]
                ]
    first, *others = by_storey.values()
    if all(rows == first for rows in others):
        return first
    return [{"storey": storey, **row} for storey, rows in by_storey.items() for row in rows]
