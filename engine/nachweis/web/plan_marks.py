"""Overlaps, contradictions and doubts, each with the rows of the plan that it concerns."""

from collections.abc import Iterable, Iterator
from typing import Any

from nachweis.audit.objections import STATE_WORDS, objections
from nachweis.documents.figures import Scene
from nachweis.documents.markup import text
from nachweis.evaluation.claims import DOUBTED, REFUTED
from nachweis.language.tree import Key
from nachweis.web.declarations import rich
from nachweis.web.live_selection import LiveSelection

_PARTS = ("walls", "openings", "bracings", "girders", "posts")
_Member = tuple[str, str]


def _ids(selection: LiveSelection, members: Iterable[_Member]) -> list[str]:
    """As the page names a row. A pier stands for its wall."""
    case, found = selection.outcome.case, []
    for part, name in members:
        written = case.values.get((f"{part}.part_of", name), name)
        if (row := selection.rows(part).get((written,))) is not None:
            found.append(f"{part}/{row}")
    return list(dict.fromkeys(found))


def _members(scene: Scene, key: Key, storey: str) -> Iterator[_Member]:
    """Those that a check is for, unless it is for another storey."""
    selection = scene.selection
    at = dict(zip(selection.rule(key).indices, key[1:], strict=False))
    layout = scene.value("layout", storey)
    if at.get("storey", storey) == storey and at.get("plan", layout) == layout:
        for index, member in at.items():
            collection = selection.edition.collections.get(index)
            if collection and collection.name in _PARTS:
                yield collection.name, member


def marks_in(scene: Scene, selection: LiveSelection, storey: str) -> list[dict[str, Any]]:
    marks = []
    for part, state in (("walls", REFUTED), ("bracings", DOUBTED)):
        if names := scene.value(f"{part}_overlap", storey):
            words = selection.say("Liegen ineinander", "Lie inside one another")
            listed = ", ".join(scene.name_in(storey, name) for name in names)
            ids = _ids(selection, ((part, name) for name in names))
            marks.append({"state": state, "words": rich(text(f"{words}: {listed}")), "ids": ids})
    for point in objections(selection.outcome):
        if point.state not in (REFUTED, DOUBTED):
            continue
        placed = {key: list(_members(scene, key, storey)) for key in point.keys}
        if ids := _ids(selection, (member for own in placed.values() for member in own)):
            key = next(key for key, own in placed.items() if own)
            words = f"{STATE_WORDS[point.state](selection.lang)}: {selection.title(key)}"
            link = selection.link(key)
            marks.append({"state": point.state, "words": rich(words), "ids": ids, "link": link})
    return marks
