"""The columns that stand free under a storey's slab."""

import math
from collections import Counter
from dataclasses import dataclass

from nachweis.basics.text import Text
from nachweis.ifc.elements import Element
from nachweis.ifc.layouts import Layout
from nachweis.ifc.remarks import Remarks, said
from nachweis.ifc.shapes import Shape, filled, grown, joined, shadow, span_of
from nachweis.ifc.stacks import SAME_PLACE

# A column may stand on a plinth, and end under a beam.
_PLINTH, _BEAM = 0.5, 0.8
_WHY = {
    "wall": Text("{n} in Wänden", "{n} within walls"),
    "outside": Text("{n} außerhalb der Decke", "{n} outside the slab"),
    "short": Text("{n} in keinem Geschoss von Decke zu Decke", "{n} not from slab to slab"),
    "unreadable": Text("{n} ohne lesbare Geometrie", "{n} with no readable shape"),
}


@dataclass
class Post:
    name: str
    x: float
    y: float
    plan: Shape
    storeys: list[str]


def find_posts(columns: list[Element], layouts: list[Layout], remarks: Remarks) -> list[Post]:
    shaped = [(shadow(x.mesh), span_of(x.mesh[:, :, 2])) for x in columns if x.mesh is not None]
    shaped = [(plan.convex_hull, heights) for plan, heights in shaped if plan.area]
    shaped.sort(key=lambda one: (round(one[0].centroid.y, 2), one[0].centroid.x))
    left_out, reached = Counter(unreadable=len(columns) - len(shaped)), set()
    posts: list[Post] = []
    for layout in layouts if shaped else ():
        name, clear = layout.storey.name, layout.storey.clear
        masonry = joined(run.placed(pier, run.core) for run in layout.runs for pier in run.piers)
        cover = grown(filled(layout.outline), SAME_PLACE) if layout.outline else None
        for at, (plan, heights) in enumerate(shaped):
            if heights.low > clear.low + _PLINTH or heights.high < clear.high - _BEAM:
                continue
            reached.add(at)
            centre = plan.centroid
            if masonry.intersects(centre):
                left_out["wall"] += 1
            elif cover and not cover.intersects(centre):
                left_out["outside"] += 1
            else:
                _add(posts, Post(f"P{len(posts) + 1}", centre.x, centre.y, plan, [name]))
    left_out["short"] = len(shaped) - len(reached)
    _remark(posts, left_out, remarks)
    return posts


def _add(posts: list[Post], new: Post) -> None:
    same = next((p for p in posts if math.dist((p.x, p.y), (new.x, new.y)) <= SAME_PLACE), None)
    if same is None:
        posts.append(new)
    elif same.storeys[-1:] != new.storeys:
        same.storeys += new.storeys


def _remark(posts: list[Post], left_out: Counter[str], remarks: Remarks) -> None:
    if posts:
        remarks.demand(
            "columns",
            "Stützen",
            "Stützen gelten als Pendelstützen und steifen nicht aus ({n}). Tragen Sie ihr Gewicht "
            "ein (posts[].weight), und streichen Sie solche, die nichts tragen.",
            "Columns count as pinned and do not brace ({n}). Enter their weight (posts[].weight), "
            "and delete those that carry nothing.",
            n=len(posts),
        )
    if lines := [said(*words, n=left_out[why]) for why, words in _WHY.items() if left_out[why]]:
        remarks.demand(
            "other-columns",
            "weitere-Stützen",
            "Nicht übernommene Stützen: {counts}. Erfassen Sie ihr Gewicht und die Last, die sie "
            "den Wänden abnehmen.",
            "Columns left out: {counts}. Account for their weight, and for the load that they take "
            "off the walls.",
            counts=Text(*map(", ".join, zip(*lines, strict=True))),
        )
