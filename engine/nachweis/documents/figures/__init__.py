"""The figures of a report. The edition declares them, and the module of each kind draws them."""

import importlib
from dataclasses import replace

from nachweis.documents.blocks import Figure
from nachweis.documents.figures.scene import Scene
from nachweis.documents.selection import Selection
from nachweis.knowledge.figure_kinds import TABLES

__all__ = ["Scene", "figures_of"]


def figures_of(selection: Selection) -> list[Figure]:
    drawn = [declared for declared in selection.edition.figures if declared.kind not in TABLES]
    scenes = [Scene(selection, declared) for declared in drawn]
    figures: list[Figure] = []
    for scene in scenes:
        if scene.applies():
            module = scene.declared.kind.replace("-", "_")
            draw = importlib.import_module(f"{__name__}.{module}").draw
            figures += (replace(figure, declared=scene.declared.name) for figure in draw(scene))
    # Only now, so that one figure's labels do not count as used for the next.
    selection.include(key for scene in scenes for key in scene.shown)
    return figures
