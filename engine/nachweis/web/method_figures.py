"""The report's figures of the route on show, as trees from which the page builds its elements."""

from typing import Any
from xml.etree import ElementTree

from nachweis.basics.text import Text
from nachweis.documents.blocks import Band, Cell, Table
from nachweis.documents.figures import Scene, figures_of, pushover
from nachweis.documents.options import ReportOptions
from nachweis.documents.selection import Selection
from nachweis.web.declarations import rich
from nachweis.web.live_selection import LiveSelection
from nachweis.web.plan import piers_in_storeys

# In the order of the page: what only one method yields comes first.
_GROUPS = {
    "pushover": Text("Kapazitätskurve", "Capacity curve"),
    "capacity-curve": Text("Kapazitätskurve", "Capacity curve"),
    "mechanism": Text("Mechanismen", "Mechanisms"),
    "shell-motion": Text("Verformung", "Deformation"),
    "slab-map": Text("Decken", "Slabs"),
    "shell-model": Text("Netz", "Mesh"),
    "mode-shapes": Text("Eigenformen", "Mode shapes"),
    "storey-forces": Text("Geschosskräfte", "Storey forces"),
    "spectrum": Text("Spektrum", "Spectrum"),
    "frame": Text("Rahmen", "Frame"),
    "plan": Text("Grundrisse", "Plans"),
}
_OTHERS = Text("Weitere", "Others")


def _tree(element: ElementTree.Element) -> list[Any]:
    children: list[Any] = [element.text]
    for child in element:
        children += [_tree(child), child.tail]
    return [element.tag.rpartition("}")[2], element.attrib, list(filter(None, children))]


def _table(table: Table) -> dict[str, Any]:
    return {
        "caption": rich(table.caption),
        "note": rich(table.note),
        "columns": [
            {"head": rich(c.head), "unit": rich(c.unit), "numeric": c.numeric}
            for c in table.columns
        ],
        "rows": [
            [rich(cell.text if isinstance(cell, Cell) else cell) for cell in row]
            for row in table.rows
            if not isinstance(row, Band)
        ],
    }


def figures_for(live: LiveSelection) -> dict[str, Any]:
    """A pushover's figure has the `course` of its push, for the slider."""
    options = ReportOptions(live.route)
    selection = Selection(live.outcome, live.lang, options=options)
    declared = {one.name: one for one in live.edition.figures}
    drawn, groups = figures_of(selection), dict[str, list[Any]]()
    kinds = [*_GROUPS, *(one.kind for one in declared.values())]
    courses = {
        name: pushover.courses(Scene(selection, one))
        for name, one in declared.items()
        if one.kind == "pushover"
    }
    for figure in sorted(drawn, key=lambda one: kinds.index(declared[one.declared].kind)):
        title = _GROUPS.get(declared[figure.declared].kind, _OTHERS)(live.lang)
        groups.setdefault(title, []).append(
            {
                "caption": rich(figure.caption),
                "svg": _tree(ElementTree.fromstring(figure.svg)),
                "table": figure.table and _table(figure.table),
                "course": next(courses[figure.declared]) if figure.declared in courses else None,
            }
        )
    return {
        "groups": [{"title": title, "figures": figures} for title, figures in groups.items()],
        "piers": piers_in_storeys(live) if courses else {},
    }
