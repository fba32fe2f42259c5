"""How much of the model's wall length is in the case, storey by storey."""

from collections import defaultdict
from typing import NamedTuple

from nachweis.basics.text import Text
from nachweis.ifc.layouts import Layout
from nachweis.ifc.omissions import REASONS
from nachweis.ifc.remarks import said
from nachweis.ifc.survey import Survey

HEADING = Text("Übernommene Wandlänge, samt Öffnungen", "Wall length taken, with its openings")
_PLACES = {
    "foundation": Text("Darunter", "Below these"),
    "roof": Text("Dachraum", "In the roof"),
}


class Share(NamedTuple):
    storey: str | None  # none in the roof, and below the lowest storey
    title: Text
    length: float
    lost: dict[str, float]  # by reason

    @property
    def taken(self) -> float:
        return max(self.length - sum(self.lost.values()), 0.0)

    @property
    def words(self) -> Text:
        share = round(100 * self.taken / self.length) if self.length else 0
        whole = said(
            "{title}: {share} % von {length} m",
            "{title}: {share} % of {length} m",
            title=self.title,
            share=min(share, 99) if self.lost else share,
            length=self.length,
        )
        rest = [said("{m} m {x}", "{m} m {x}", m=m, x=REASONS[x]) for x, m in self.lost.items()]
        return Text(*map("; ".join, zip(whole, *rest, strict=True)))


def shares_of(survey: Survey) -> list[Share]:
    shares = [_share(layout) for layout in survey.layouts]
    for reason in ("roof", "foundation"):
        lost = sum(one.wall.length for one in survey.skipped if one.wall and one.reason == reason)
        taken = sum(wall.length for wall in survey.roof.walls) if reason == "roof" else 0.0
        if lost or taken:
            shares.append(
                Share(None, _PLACES[reason], lost + taken, {reason: lost} if lost else {})
            )
    return shares


def _share(layout: Layout) -> Share:
    walls = (*layout.standing, *(loss.wall for loss in layout.skipped))
    left = {wall: wall.length for wall in walls}
    length, lost = sum(left.values(), 0.0), defaultdict[str, float](float)
    for reason, wall, stretch in layout.skipped:
        # Both leaves of one wall may be lost, but its length only once.
        lost[reason] += min(stretch, left[wall])
        left[wall] -= min(stretch, left[wall])
    name = layout.storey.name
    return Share(name, Text(name, name), length, {why: m for why, m in lost.items() if m})
