"""Storey frames with fixed bases that share a column wherever two of them cross.

Each frame takes its storey shears in its own plane. Gravity acts on all frames together, since a
shared column shortens under the load of both.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from nachweis.mechanics import skeleton
from nachweis.mechanics.procedure import By, NoResult, procedure
from nachweis.mechanics.skeleton import Bar, Rows

Row = dict[str, Any]
Point = tuple[float, float]
_SAME_PLACE = 0.25  # m, about half a column
_MOST_JOINTS = 1500
_PLACED = {"name": "text", "x_1": "m", "y_1": "m", "x_2": "m", "y_2": "m", "bays": ""}
_SLICES = 40
# `slab` is the slab's whole load, which comes from the `regions`. `own` is the beams' weight.
_STOREY = {
    "name": "text", "height": "m", "EI_column": "kN*m^2", "EA_column": "kN", "EI_beam": "kN*m^2",
    "slab": "kN", "regions": [{"x": ["m"], "y": ["m"]}], "own": "kN/m", "column_weight": "kN",
    "V": "kN", "V_x": ["kN"], "V_y": ["kN"],
}  # fmt: skip


def _axes(frame: Row) -> list[Point]:
    n = int(frame["bays"])
    dx, dy = (frame["x_2"] - frame["x_1"]) / n, (frame["y_2"] - frame["y_1"]) / n
    return [(frame["x_1"] + at * dx, frame["y_1"] + at * dy) for at in range(n + 1)]


def _places(frames: Rows) -> list[list[int]]:
    """For each frame, the numbers that its columns have in the whole plan."""
    if sum((frame["bays"] + 1) * len(frame["storeys"]) for frame in frames) > _MOST_JOINTS:
        raise NoResult(
            f"Die Rahmen haben mehr als {_MOST_JOINTS} Knoten. Prüfen Sie die Zahl der Felder.",
            f"The frames have more than {_MOST_JOINTS} joints. Check the number of bays.",
        )
    points = sorted({point for frame in frames for point in _axes(frame)})
    return [
        [next(n for n, p in enumerate(points) if math.dist(p, own) <= _SAME_PLACE) for own in axes]
        for axes in map(_axes, frames)
    ]


def _is_along_x(frame: Row) -> bool:
    return bool(abs(frame["x_2"] - frame["x_1"]) >= abs(frame["y_2"] - frame["y_1"]))


def _touches(point: Point, frame: Row) -> bool:
    return all(
        min(ends) - _SAME_PLACE <= at <= max(ends) + _SAME_PLACE
        for at, ends in zip(point, ((frame[f"{a}_1"], frame[f"{a}_2"]) for a in "xy"), strict=True)
    )


def _check_meeting(one: Row, own: list[int], other: Row, theirs: list[int]) -> None:
    a, b = one["name"], other["name"]
    met = [at for at, point in zip(own, _axes(one), strict=True) if _touches(point, other)]
    if met and _is_along_x(one) == _is_along_x(other):
        raise NoResult(
            f"Die Rahmen {a} und {b} treffen sich in einer Flucht. Fassen Sie sie zusammen.",
            f"The frames {a} and {b} meet in one line. Make them one frame.",
        )
    if not set(met) <= set(theirs):
        raise NoResult(
            f"Eine Stütze des Rahmens {a} steht mitten in einem Feld von {b}. Prüfen Sie Enden"
            " und Felder.",
            f"A column of frame {a} stands within a bay of {b}. Check the ends and the bays.",
        )
    rows = zip(one["storeys"], other["storeys"], strict=False)
    if met and any(mine["column"] != its["column"] for mine, its in rows):
        raise NoResult(
            f"Die Rahmen {a} und {b} teilen eine Stütze, nennen für sie aber verschiedene Zeilen.",
            f"The frames {a} and {b} share a column, but have different rows for it.",
        )


@procedure(
    takes={"frames": [_PLACED | {"storeys": [{"name": "text", "column": "text"}]}]},
    gives={"count": By(2, "")},
)
def columns(frames: Rows) -> dict[str, Any]:
    """By storey and frame, the number of its columns, of which a shared one counts as half."""
    placed = list(zip(frames, _places(frames), strict=True))
    for frame, own in placed:
        if len(set(own)) < len(own):
            raise NoResult(
                f"Die Stützen des Rahmens {frame['name']} fallen zusammen. Prüfen Sie die Felder.",
                f"The columns of frame {frame['name']} coincide. Check its bays.",
            )
        for other, theirs in placed:
            if other is not frame:
                _check_meeting(frame, own, other, theirs)
    shared = _sharing(placed)
    return {
        "count": {
            (storey["name"], frame["name"]): sum(1 / shared[level, at] for at in own)
            for frame, own in placed
            for level, storey in enumerate(frame["storeys"])
        }
    }


def _sharing(placed: list[tuple[Row, list[int]]]) -> dict[tuple[int, int], int]:
    """By level and place, how many frames a column belongs to."""
    found: dict[tuple[int, int], int] = {}
    for frame, own in placed:
        for key in ((level, at) for level in range(len(frame["storeys"])) for at in own):
            found[key] = found.get(key, 0) + 1
    return found


def _plane(frame: Row) -> tuple[list[float], list[Row]]:
    bays = [math.dist(*ends) for ends in pairwise(_axes(frame))]
    return bays, [storey | {"EA_diagonal": 0.0} for storey in frame["storeys"]]


def _swayed(frame: Row, shears: list[float]) -> Row:
    floors = [own - above for own, above in pairwise([*shears, 0.0])]
    return skeleton.member_forces(*_plane(frame), True, floors, [0.0] * len(floors))


def _slab_shares(frame: Row, regions: Rows) -> Any:
    """The share of the slab on each slice of the beams. What lies beyond an end bears there."""
    import numpy as np

    along, across = "xy" if _is_along_x(frame) else "yx"
    start, run = frame[f"{along}_1"], frame[f"{along}_2"] - frame[f"{along}_1"]
    cuts = np.linspace(0, 1, int(frame["bays"]) * _SLICES + 1)
    cuts[[0, -1]] = -np.inf, np.inf
    areas = np.zeros(len(cuts) - 1)
    for region in regions:
        ring = [((s - start) / run, t) for s, t in zip(region[along], region[across], strict=True)]
        own = np.zeros_like(areas)
        for (s_1, t_1), (s_2, t_2) in pairwise(ring):
            if s_1 != s_2:
                s = cuts.clip(min(s_1, s_2), max(s_1, s_2))
                t = t_1 + (t_2 - t_1) * (s - s_1) / (s_2 - s_1)
                own += math.copysign(0.5, s_2 - s_1) * np.diff(s) * (t[1:] + t[:-1])
        areas += np.abs(own)
    return areas / areas.sum() if areas.any() else areas + 1 / len(areas)


class _Loaded(NamedTuple):
    """A bar under gravity. A beam has forces at the middles of its slices."""

    frame: int
    bar: Bar
    slices: list[float]
    freedoms: list[int]

    def loads(self) -> list[tuple[float, float]]:
        return [((n + 0.5) / _SLICES, force) for n, force in enumerate(self.slices)]

    def held(self) -> list[float]:
        n, loads = self.bar.length, self.loads()
        first = sum(force * (1 - a) ** 2 * (1 + 2 * a) for a, force in loads)
        M_1 = n * sum(force * a * (1 - a) ** 2 for a, force in loads)
        M_2 = n * sum(force * a**2 * (1 - a) for a, force in loads)
        return [0, first, M_1, 0, sum(self.slices) - first, -M_2]

    def span_moments(self) -> Iterator[tuple[float, float]]:
        """Of the beam as if simply supported, by the share of its length."""
        shear, moment = sum(force * (1 - a) for a, force in self.loads()), 0.0
        yield 0.0, 0.0
        for n, force in enumerate(self.slices, 1):
            moment += (shear - force / 2) * self.bar.length / _SLICES
            shear -= force
            yield n / _SLICES, moment


def _gravity(placed: list[tuple[Row, list[int]]]) -> Iterator[tuple[_Loaded, Any]]:
    """Each bar with its end forces. The floors do not sway, and freedom 0 stands for all held."""
    import numpy as np

    shared, bars = _sharing(placed), []
    numbers: dict[tuple[int, ...], int] = {}
    weights: dict[int, float] = {}

    def freedom(level: int, *key: int) -> int:
        return numbers.setdefault((level, *key), len(numbers) + 1) if level else 0

    for n, (frame, own) in enumerate(placed):
        slabs = [s["slab"] * _slab_shares(frame, s["regions"]) for s in frame["storeys"]]
        for bar in skeleton.bars_of(*_plane(frame)):
            storey = frame["storeys"][bar.level]
            at = [i for z, x in bar.nodes for i in (0, freedom(z, own[x]), freedom(z, own[x], n))]
            if bar.kind == "beams":
                slab = slabs[bar.level].reshape(-1, _SLICES)[bar.number - 1]
                slices = slab + storey["own"] * bar.length / _SLICES
                bars.append(_Loaded(n, bar, slices.tolist(), at))
            else:
                part = bar._replace(EA=bar.EA / shared[bar.level, own[bar.number - 1]])
                bars.append(_Loaded(n, part, [], at))
                weights[at[4]] = storey["column_weight"]
    matrix, loads = np.zeros((len(numbers) + 1,) * 2), np.zeros(len(numbers) + 1)
    loads[list(weights)] = [-weight for weight in weights.values()]
    matrices = [one.bar.matrices() for one in bars]
    for one, (stiff, turn) in zip(bars, matrices, strict=True):
        np.add.at(matrix, np.ix_(one.freedoms, one.freedoms), turn.T @ stiff @ turn)
        np.add.at(loads, one.freedoms, -turn.T @ one.held())
    motion = np.concatenate([[0.0], np.linalg.solve(matrix[1:, 1:], loads[1:])])
    for one, (stiff, turn) in zip(bars, matrices, strict=True):
        yield one, (stiff @ turn @ motion[one.freedoms] + one.held()).tolist()


def _extremes(one: _Loaded, ends: list[float], quake: Row) -> dict[str, float]:
    """Gravity with either sign of the earthquake."""
    M_1, M_2, E_1, E_2 = -ends[2], ends[5], quake["M_1_E"], quake["M_2_E"]
    shear = max(abs(ends[1]), abs(ends[4])) + abs(quake["V_1_E"])
    if one.bar.kind == "columns":
        return {"M_column": max(abs(M_1) + abs(E_1), abs(M_2) + abs(E_2)), "V_column": shear}
    sagging = max(
        M_1 + (M_2 - M_1) * at + span + abs(E_1 + (E_2 - E_1) * at)
        for at, span in one.span_moments()
    )
    return {"M_hogging": max(abs(E_1) - M_1, abs(E_2) - M_2), "M_sagging": sagging, "V_beam": shear}


_EXTREMES = dict.fromkeys(("M_column", "M_hogging", "M_sagging"), "kN*m") | dict.fromkeys(
    ("V_column", "V_beam"), "kN"
)
_FOOT = dict.fromkeys(("N_G", "N_x", "N_y", "H_G", "H_x", "H_y"), "kN") | dict.fromkeys(
    ("M_G", "M_E"), "kN*m"
)


@procedure(
    takes={"frames": [_PLACED | {"storeys": [_STOREY]}], "signed": "yes-no"},
    gives={name: By(2, unit) for name, unit in _EXTREMES.items()}
    | {"normal": By(2, [dict.fromkeys(("N_foot", "N_head", "N_x", "N_y"), "kN")])}
    | {"feet": By(1, [_FOOT])},
)
def forces(frames: Rows, signed: bool) -> dict[str, Any]:
    """By storey and frame, the greatest forces of its members under gravity and the shears `V`.

    `normal` has a row for each column: the gravity load at its foot and head, and the greatest
    change under the load cases `V_x` and `V_y` of all frames that it belongs to. Shears that are
    not `signed` along the plan's axes add up in the worst way.

    `feet` has a row for each base of a frame and each plane in which it bends. `H_x` and `H_y`
    are the seismic shears in the frames along each axis.
    """
    placed = list(zip(frames, _places(frames), strict=True))
    swayed = [_swayed(frame, [storey["V"] for storey in frame["storeys"]]) for frame in frames]
    found: dict[str, Any] = {name: {} for name in (*_EXTREMES, "normal")}
    carried: dict[tuple[int, int], float] = defaultdict(float)
    feet: dict[int, Row] = defaultdict(lambda: dict.fromkeys(_FOOT, 0.0))
    moments: dict[int, list[Row]] = defaultdict(list)
    for one, ends in _gravity(placed):
        bar, (frame, own) = one.bar, placed[one.frame]
        key = frame["storeys"][bar.level]["name"], frame["name"]
        quake = swayed[one.frame][bar.kind][key[0]][bar.number - 1]
        for name, value in _extremes(one, ends, quake).items():
            found[name][key] = max(found[name].get(key, 0.0), value)
        if bar.kind == "columns":
            carried[bar.level, own[bar.number - 1]] += ends[0]
        if bar.kind == "columns" and bar.level == 0:
            foot = feet[own[bar.number - 1]]
            foot["H_G"] = math.hypot(foot["H_G"], ends[1])
            foot["H_x" if _is_along_x(frame) else "H_y"] = abs(quake["V_1_E"])
            moments[own[bar.number - 1]].append({"M_G": abs(ends[2]), "M_E": abs(quake["M_1_E"])})
    swings = {axis: _swings(placed, f"V_{axis}", signed) for axis in "xy"}
    for at, foot in feet.items():
        foot |= {"N_G": carried[0, at], "N_x": swings["x"][0, at], "N_y": swings["y"][0, at]}
    found["feet"] = {
        frame["name"]: [feet[at] | plane for at in own for plane in moments[at]]
        for frame, own in placed
    }
    for frame, own in placed:
        for level, storey in enumerate(frame["storeys"]):
            found["normal"][storey["name"], frame["name"]] = [
                {"N_foot": carried[key], "N_head": carried[key] - storey["column_weight"]}
                | {f"N_{axis}": swings[axis][key] for axis in "xy"}
                for key in ((level, at) for at in own)
            ]
    return found


def _swings(
    placed: list[tuple[Row, list[int]]], field: str, signed: bool
) -> dict[tuple[int, int], float]:
    """By level and place, the greatest normal force of a column in these load cases."""
    sums: dict[tuple[int, int], dict[int, float]] = defaultdict(lambda: defaultdict(float))
    for frame, own in placed:
        sense = math.copysign(1, frame["x_2"] - frame["x_1"] + frame["y_2"] - frame["y_1"])
        for case, shears in enumerate(zip(*(s[field] for s in frame["storeys"]), strict=True)):
            for level, rows in enumerate(_swayed(frame, list(shears))["columns"].values()):
                for at, row in zip(own, rows, strict=True):
                    sums[level, at][case] += sense * row["N_E"] if signed else abs(row["N_E"])
    return {key: max(map(abs, cases.values())) for key, cases in sums.items()}
