"""From walls as drawn to piers, which take the walls' place as members of `walls`."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Any

from nachweis.basics.problems import Fault
from nachweis.basics.text import Text, quoted
from nachweis.case.attic import fold_attic
from nachweis.case.facades import FACADE_MARK, add_facades, wants_facades
from nachweis.case.foot_walls import add_foot_walls
from nachweis.case.model import ATTIC, Case
from nachweis.knowledge.pier_names import LABEL, pier_in, variant_name
from nachweis.language.numbers import format_number
from nachweis.language.tree import Key
from nachweis.mechanics import drawn_walls
from nachweis.mechanics.drawn_walls import NOTHING, Axis, Opening, Stretch

ENDS = ("x_1", "y_1", "x_2", "y_2")
BY_CENTRE = ("direction", "length", "x", "y")
_NOT_INHERITED = (*ENDS, *BY_CENTRE, "name", "storeys")
# Whatever changes one of these must divide the walls again.
DRAWN_PARTS = ("walls", "openings", "storeys", "roof", "materials")
DrawingFault = tuple[Key, Text]


class _BadGeometry(Fault):
    def __init__(self, key: Key, de: str, en: str) -> None:
        super().__init__(de, en)
        self.key = key


def divide_walls(case: Case) -> list[DrawingFault]:
    """Returns what is impossible in the drawing, each with the entry at fault."""
    fold_attic(case)
    values = case.values
    walls = values.get(("walls",), ()) if "walls.x_1" in case.edition.rules else ()
    if walls and FACADE_MARK in case.edition.rules:
        return _stack_walls(case, walls) if wants_facades(case) else []
    has_ends = any((f"walls.{end}", wall) in values for end in ENDS for wall in walls)
    if not walls or not (has_ends or ("openings",) in values):
        return add_foot_walls(case)
    case.drawn_walls = walls
    return _Division(case).run() or add_foot_walls(case)


def _stack_walls(case: Case, walls: tuple[str, ...]) -> list[DrawingFault]:
    """Whole facades keep their walls. A copy is divided, to test the drawing."""
    case.drawn_walls = walls
    division, axes = _Division(replace(case, values=dict(case.values), derived={})), {}
    for wall in walls:
        try:
            axes[wall] = division.axis_by_ends(wall)
        except _BadGeometry as fault:
            return [(fault.key, fault.message)]
    return division.run() or add_facades(case, axes)


def undivided(case: Case) -> dict[Key, Any]:
    """The case's values with the walls as they were written."""
    values = {key: value for key, value in case.values.items() if key not in case.derived}
    if ATTIC in case.values:
        values[("storeys",)] = case.rows("storeys")
    return values | ({("walls",): case.drawn_walls} if case.drawn_walls else {})


def drawn_axis(case: Case, wall: str) -> Axis | None:
    """Of a row as it was written, unless its entries are incomplete or impossible."""
    division = _Division(case)
    is_centred = not division.stated(wall, ENDS)
    try:
        return division.axis_by_centre(wall) if is_centred else division.axis_by_ends(wall)
    except _BadGeometry:
        return None


def _metres(value: float) -> Text:
    return Text(*(f"{format_number(value, lang)} m" for lang in Text._fields))


class _Division:
    def __init__(self, case: Case) -> None:
        self.case, self.values = case, case.values
        self.storeys: tuple[str, ...] = self.values.get(("storeys",), ())
        self.members: list[str] = []

    @cached_property
    def written(self) -> frozenset[str]:
        return frozenset(self.case.drawn_walls)

    def run(self) -> list[DrawingFault]:
        faults: list[DrawingFault] = []
        openings: dict[str, list[str]] = {}
        for name in self.values.get(("openings",), ()):
            lacking = [f for f in ("wall", "offset", "width") if self.opening(name, f) is None]
            if lacking:
                message = Text("Der Öffnung fehlt dieser Wert.", "The opening lacks this entry.")
                faults.append(((f"openings.{lacking[0]}", name), message))
            else:
                openings.setdefault(self.opening(name, "wall"), []).append(name)
        for wall in self.case.drawn_walls:
            try:
                self.divide(wall, openings.get(wall, []))
            except _BadGeometry as fault:
                faults.append((fault.key, fault.message))
                self.members.append(wall)
        self.values[("walls",)] = tuple(self.members)
        self.point_rows_at_piers()
        return faults

    def opening(self, name: str, field: str) -> Any:
        return self.values.get((f"openings.{field}", name))

    def derive(self, key: Key, value: Any, sources: list[Key]) -> None:
        self.values[key], self.case.derived[key] = value, sources

    def stated(self, wall: str, fields: tuple[str, ...]) -> list[Key]:
        return [key for field in fields if (key := (f"walls.{field}", wall)) in self.values]

    def divide(self, wall: str, openings: list[str]) -> None:
        ends = self.stated(wall, ENDS)
        if not ends and not openings:
            self.members.append(wall)
            return
        axis = self.axis_by_ends(wall) if ends else self.axis_by_centre(wall)
        sources = ends or self.stated(wall, BY_CENTRE)
        if not openings or not self.storeys:
            self.members.append(wall)
            if ends:
                self.place(wall, axis, Stretch(0, axis.length, (), ()), sources)
            return
        for name, (label, stretch, storeys, beside) in self.piers(wall, axis, openings).items():
            if name in self.written:
                raise _BadGeometry(
                    ("walls.name", name),
                    f"So heißt schon ein Pfeiler der Wand {quoted(wall)}. Ändern Sie den Namen.",
                    f"A pier of wall {quoted(wall)} has this name. Rename the wall.",
                )
            self.add_pier(wall, name, label, storeys, beside)
            edges = [(f"openings.{field}", o) for o in beside for field in ("offset", "width")]
            self.place(name, axis, stretch, sources + edges)
            self.derive(("walls.free_ends", name), _free_ends(stretch), edges)

    def axis_by_ends(self, wall: str) -> Axis:
        for end in (end for end in ENDS if (f"walls.{end}", wall) not in self.values):
            raise _BadGeometry(
                (f"walls.{end}", wall),
                "Eine Wand mit Endpunkten braucht x_1, y_1, x_2 und y_2.",
                "A wall with ends needs x_1, y_1, x_2 and y_2.",
            )
        for key in (k for k in self.stated(wall, BY_CENTRE) if k not in self.case.derived):
            raise _BadGeometry(
                key,
                "Das folgt schon aus den Endpunkten. Löschen Sie den Wert oder die Endpunkte.",
                "This follows from the ends. Remove it, or remove the ends.",
            )
        x_1, y_1, x_2, y_2 = (self.values[f"walls.{end}", wall] for end in ENDS)
        if axis := drawn_walls.axis_between((x_1, y_1), (x_2, y_2)):
            return axis
        raise _BadGeometry(
            ("walls.x_2", wall),
            "Die Wand hat keine Länge: Beide Enden liegen im selben Punkt. Berichtigen Sie eines.",
            "The wall has no length: both ends are the same point. Correct one of them.",
        )

    def axis_by_centre(self, wall: str) -> Axis:
        direction, length, x, y = (self.values.get((f"walls.{f}", wall)) for f in BY_CENTRE)
        if direction is None or length is None:
            raise _BadGeometry(
                ("walls.length" if length is None else "walls.direction", wall),
                "Eine Wand mit Öffnungen braucht ihre Endpunkte, oder Richtung und Länge.",
                "A wall with openings needs its ends, or its direction and length.",
            )
        centre = None if x is None or y is None else (x, y)
        return drawn_walls.axis_through(centre, direction, length)

    def piers(
        self, wall: str, axis: Axis, openings: list[str]
    ) -> dict[str, tuple[str, Stretch, list[str], list[str]]]:
        """By member: its label, its stretch, its storeys and the openings beside it."""
        standing = self.values.get(("walls.storeys", wall), self.storeys)
        for name in openings:
            self.check_fit(name, wall, axis, standing)
        found: dict[str, tuple[str, Stretch, list[str], list[str]]] = {}
        known: dict[tuple[str, float, float], str] = {}
        for storey in (storey for storey in self.storeys if storey in standing):
            here = list(self.openings_in(storey, openings))
            stretches = drawn_walls.piers_between(axis.length, here)
            if not stretches:
                raise _BadGeometry(
                    ("openings.width", here[0].name),
                    f"Von Wand {quoted(wall)} bleibt in {quoted(storey)} nichts übrig. Nehmen Sie "
                    "das Geschoss aus ihren Geschossen und tragen Sie einen Unterzug ein.",
                    f"Nothing is left of wall {quoted(wall)} in {quoted(storey)}. Take the storey "
                    "out of its storeys, and list a beam.",
                )
            for number, stretch in enumerate(stretches, 1):
                label = f"{wall}.{number}" if here else wall
                is_taken = label in found or label == wall
                name = variant_name(label, storey) if is_taken else label
                name = known.setdefault((label, stretch.start, stretch.end), name)
                _, _, storeys, beside = found.setdefault(name, (label, stretch, [], []))
                storeys.append(storey)
                beside += [o for o in (*stretch.before, *stretch.after) if o not in beside]
        # By number, so that each storey lists its piers from end 1.
        return dict(sorted(found.items(), key=lambda pier: (len(pier[1][0]), pier[1][0])))

    def openings_in(self, storey: str, names: list[str]) -> Iterator[Opening]:
        here = sorted(
            Opening(
                offset := self.opening(name, "offset"), offset + self.opening(name, "width"), name
            )
            for name in names
            if storey in (self.opening(name, "storeys") or (storey,))
        )
        for left, right in pairwise(here):
            if left.end - right.start > NOTHING:
                raise _BadGeometry(
                    ("openings.offset", right.name),
                    f"Die Öffnung überschneidet in {quoted(storey)} Öffnung {left.name}. "
                    "Prüfen Sie Lage und Geschosse, oder fassen Sie beide zusammen.",
                    f"In {quoted(storey)} the opening overlaps opening {left.name}. Check their "
                    "places and storeys, or merge the two.",
                )
        yield from here

    def check_fit(self, name: str, wall: str, axis: Axis, standing: tuple[str, ...]) -> None:
        reach = self.opening(name, "offset") + self.opening(name, "width")
        if reach > axis.length + NOTHING:
            end, length = _metres(reach), _metres(axis.length)
            raise _BadGeometry(
                ("openings.offset", name),
                f"Die Öffnung endet bei {end.de}, aber Wand {quoted(wall)} ist nur {length.de} "
                "lang. Der Abstand zählt von Ende 1 bis zum näheren Rand der Öffnung.",
                f"The opening ends at {end.en}, but wall {quoted(wall)} is only {length.en} long. "
                "The offset runs from end 1 to the opening's near edge.",
            )
        top = (self.opening(name, "sill") or 0.0) + (self.opening(name, "height") or 0.0)
        for storey in self.opening(name, "storeys") or standing:
            if storey not in standing and storey in self.storeys:
                raise _BadGeometry(
                    ("openings.storeys", name),
                    f"Wand {quoted(wall)} steht nicht in {quoted(storey)}. Berichtigen Sie eines.",
                    f"Wall {quoted(wall)} does not stand in {quoted(storey)}. Correct either.",
                )
            if top > self.values.get(("storeys.height", storey), top) + NOTHING:
                raise _BadGeometry(
                    ("openings.height", name),
                    f"Mit der Brüstung reicht die Öffnung bis {_metres(top).de} und damit über das "
                    f"Geschoss {quoted(storey)} hinaus. Prüfen Sie Brüstung und Höhe.",
                    f"With its sill the opening reaches {_metres(top).en}, which is beyond storey "
                    f"{quoted(storey)}. Check the sill and the height.",
                )

    def add_pier(
        self, wall: str, name: str, label: str, storeys: list[str], beside: list[str]
    ) -> None:
        self.members.append(name)
        own = [("walls.name", wall)]
        self.derive(("walls.name", name), name, own)
        self.derive(("walls.part_of", name), wall, own)
        if label != name:
            self.derive((LABEL, name), label, own)
        if label != name or len(storeys) < len(self.storeys):
            listed = [("openings.storeys", o) for o in beside if self.opening(o, "storeys")]
            sources = self.stated(wall, ("storeys",)) + listed
            self.derive(("walls.storeys", name), tuple(storeys), sources or own)
        if beside:
            self.derive(("walls.openings", name), tuple(beside), own)
        for opening in beside:
            key = ("openings.piers", opening)
            self.derive(key, (*self.values.get(key, ()), name), [("openings.wall", opening)])
        fields = tuple(f for f in self.case.edition.fields["walls"] if f not in _NOT_INHERITED)
        for key in self.stated(wall, fields):
            self.derive((key[0], name), self.values[key], [key])

    def place(self, name: str, axis: Axis, stretch: Stretch, sources: list[Key]) -> None:
        self.derive(("walls.direction", name), axis.direction, sources)
        if middle := axis.point(axis.length / 2):
            for field, value in zip(("x", "y", "length"), (*middle, axis.length), strict=True):
                self.derive((f"walls.whole_{field}", name), round(value, 9), sources)
        self.derive(("walls.length", name), round(stretch.end - stretch.start, 9), sources)
        if axis.skew:
            self.derive(("walls.skew", name), axis.skew, sources)
        if centre := axis.point((stretch.start + stretch.end) / 2):
            for field, value in zip(("walls.x", "walls.y"), centre, strict=True):
                self.derive((field, name), round(value, 9), sources)

    def point_rows_at_piers(self) -> None:
        """A row of forces for S.1 in the upper storey means the pier that has that name there."""
        for collection in self.case.edition.collections.values():
            rows = self.values.get((collection.name,), ())
            if collection.members and collection.members.key == ("number",):
                self.point_links_at_piers(collection.name, rows)
            if not collection.members or collection.members.key[:2] != ("storey", "wall"):
                continue
            moved = {row: (row[0], pier_in(self.values, row[1], row[0]), *row[2:]) for row in rows}
            for old, new in ((old, new) for old, new in moved.items() if old != new):
                for rule in self.case.edition.fields[collection.name].values():
                    if (rule.name, *old) in self.values:
                        self.values[rule.name, *new] = self.values.pop((rule.name, *old))
                self.values[f"{collection.name}.wall", *new] = new[1]
            if rows:
                self.values[(collection.name,)] = tuple(moved.values())

    def point_links_at_piers(self, collection: str, rows: tuple[str, ...]) -> None:
        for row in rows:
            storey, wall = ((f"{collection}.{field}", row) for field in ("storey", "wall"))
            if storey in self.values and wall in self.values:
                self.values[wall] = pier_in(self.values, self.values[wall], self.values[storey])


def _free_ends(stretch: Stretch) -> float:
    return float(bool(stretch.before) + bool(stretch.after))
