"""Where walls meet or overlap, the masonry is counted once."""

import math
from collections import defaultdict
from collections.abc import Iterator

import shapely

from nachweis.ifc.layouts import Layout
from nachweis.ifc.runs import Run
from nachweis.ifc.shapes import Span, height_of, turned_plan, width_of
from nachweis.ifc.walls import WIDEST_CAVITY

_NEAR = 0.012
_THICKEST_FACING, _THICKEST = 0.125, 0.8
# Sines of the angle between two walls.
_PARALLEL, _SQUARE = 0.17, 0.87


def drop_copies_and_facings(layout: Layout) -> None:
    _drop_doubles(layout)
    _drop_facings(layout)


def settle_junctions(layout: Layout) -> None:
    in_line = defaultdict[Run, list[Run]](list)
    for run, other in _neighbours(layout, _THICKEST):
        if _sine(run, other) <= _PARALLEL:
            in_line[run].append(other)
    order = {run: (run.direction, at) for at, run in enumerate(layout.runs)}
    meeting = [
        (one, other)
        for one, other in _neighbours(layout, _NEAR)
        if order[one] < order[other] and _sine(one, other) > _PARALLEL
    ]
    measured = {run: run.along for run in layout.runs}
    tees = []
    for one, other in meeting:
        ends = _end_within(one, measured[one], other), _end_within(other, measured[other], one)
        if ends[0] is None or ends[1] is None:
            tees.append((one, other))
        else:
            layout.counts["corners"] += 1
            _share_corner(one, ends[0], other, ends[1], in_line[one])
    for one, other in tees:
        if _reaches_into(one, other) and _reaches_into(other, one):
            is_tee = _stop_at(other, one) or _stop_at(one, other)
            layout.counts["tees" if is_tee else "crossings"] += 1
    for run in [run for run in layout.runs if not run.piers]:
        layout.counts["slivers"] += 1
        run.along = measured[run]
        layout.leave_out("low", run)


def _sine(one: Run, other: Run) -> float:
    return abs(math.sin(math.radians(one.angle - other.angle)))


def _neighbours(layout: Layout, distance: float) -> Iterator[tuple[Run, Run]]:
    runs = list(layout.runs)
    if runs:
        boxes = [run.placed(run.along, run.whole) for run in runs]
        pairs = shapely.STRtree(boxes).query(boxes, "dwithin", distance)
        yield from ((runs[a], runs[b]) for a, b in sorted(pairs.T.tolist()) if a != b)


def _drop_doubles(layout: Layout) -> None:
    """Of two parallel walls in one place, the thicker keeps the stretch that they share."""
    rank = {run: (round(run.core.size, 3), -at) for at, run in enumerate(layout.runs)}
    taken: dict[Run, list[Span]] = {}
    for run, other in _neighbours(layout, 0.0):
        if _sine(run, other) <= _PARALLEL and rank[other] > rank[run]:
            shared = turned_plan(run.plan & other.plan, run.angle)
            if shared.area and min(width_of(shared).size, height_of(shared).size) > _NEAR:
                taken.setdefault(run, []).append(width_of(shared))
    for run, spans in taken.items():
        layout.leave_out("double", run, spans)


def _drop_facings(layout: Layout) -> None:
    """A thin wall that runs close before a thicker one is its veneer or lining."""
    backing: dict[Run, float] = {}
    for run, other in _neighbours(layout, WIDEST_CAVITY):
        is_thinner = run.core.size <= _THICKEST_FACING < other.core.size
        if _sine(run, other) <= _PARALLEL and is_thinner:
            beside = run.along.shared(width_of(turned_plan(other.plan, run.angle)))
            backing[run] = backing.get(run, 0.0) + max(beside, 0.0)
    for run, length in backing.items():
        if length > run.along.size / 2:
            layout.leave_out("facing", run)


def _passing(run: Run, other: Run, across: Span) -> Span:
    """The stretch of the run's axis that lies in this strip of the other wall."""
    turn = math.radians(run.angle - other.angle)
    start = run.core.middle * math.cos(turn)
    return Span(*sorted((edge - start) / math.sin(turn) for edge in across))


def _end_within(run: Run, along: Span, other: Run) -> int | None:
    """Which end, 0 or 1, lies within the other wall with its layers."""
    end = 0 if along.middle > _passing(run, other, other.core).middle else 1
    sine = _sine(run, other)
    # An oblique end is measured at its longer side.
    mitre = run.whole.size / 2 * math.sqrt(1 - sine**2) / sine
    return end if _passing(run, other, other.whole).holds(along[end], _NEAR + mitre) else None


def _share_corner(owner: Run, own_end: int, other: Run, other_end: int, in_line: list[Run]) -> None:
    """The same wall gets the corner in every storey, whichever way the model joins the two."""
    gained, lost = _passing(owner, other, other.core), _passing(other, owner, owner.core)
    if _sine(owner, other) > _SQUARE:
        corner = owner.placed(gained, owner.core)
        # Where the wall runs on as another, one of the two has the corner already.
        if all((corner & run.plan).area < corner.area / 10 for run in in_line):
            owner.end_at(own_end, gained[own_end])
        other.end_at(other_end, lost[1 - other_end])
        return
    # Oblique walls end where their axes meet, unless these are offset and meet far away.
    moves = owner.along[own_end] - gained.middle, other.along[other_end] - lost.middle
    if max(map(abs, moves)) <= owner.whole.size + other.whole.size:
        owner.end_at(own_end, gained.middle)
        other.end_at(other_end, lost.middle)


def _reaches_into(run: Run, other: Run) -> bool:
    return run.along.shared(_passing(run, other, other.core)) > 1e-3


def _stop_at(run: Run, other: Run) -> bool:
    """Shortens a wall that ends within the other, to that one's near side."""
    end = _end_within(run, run.along, other)
    if end is not None:
        run.end_at(end, _passing(run, other, other.core)[1 - end])
    return end is not None
