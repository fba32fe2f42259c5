"""A case as it was written, and as an edition understands it."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from nachweis.basics.problems import Problem
from nachweis.basics.text import Text
from nachweis.knowledge.model import Edition, Members, Source
from nachweis.language.numbers import decimal_marks, split_number
from nachweis.language.tree import Key
from nachweis.language.units import unit_or_none

if TYPE_CHECKING:
    from nachweis.case.report_settings import ReportSettings

FORMAT = 1
# The code of the fault for a sound file that is plainly something else, such as a table.
NOT_A_CASE = "not-a-case"
# In a row, the table that it was copied from. It then counts as a row of that table.
FROM_TABLE = "from_table"
# Names the listed storey that counts with the roof.
ATTIC = ("roof.attic",)
MAX_BYTES = 20 * 1024 * 1024
MAX_ROWS = 500_000
# Time and memory grow with walls times storeys. A tower block has a tenth of this.
MAX_WALL_STOREYS = 50_000
# Reading stops here, for nobody fixes more at once.
MAX_PROBLEMS = 1000


def row_limit(members: Members) -> int:
    return members.limit or MAX_ROWS


def too_many_rows(limit: int) -> Text:
    return Text(
        f"Zu viele Einträge; möglich sind höchstens {limit}. Teilen Sie das Bauwerk auf.",
        f"Too many entries; at most {limit} are possible. Split the building.",
    )


def too_many_walls(walls: int, storeys: int) -> Text:
    return Text(
        f"{walls} Wände oder Pfeiler mal {storeys} Geschosse sind zu viel; möglich sind zusammen "
        f"{MAX_WALL_STOREYS}. Teilen Sie das Bauwerk an seinen Fugen auf.",
        f"{walls} walls or piers times {storeys} storeys are too many; the product may be "
        f"{MAX_WALL_STOREYS}. Split the building at its joints.",
    )


def mark_of(data: Any) -> str:
    """The decimal mark, if the case's quantities show one and only one."""
    texts = (text for text in _scalars(data) if "." in text or "," in text)
    marks = decimal_marks(text for text in set(texts) if _is_quantity(text))
    return marks.pop() if len(marks) == 1 else ""


def _is_quantity(text: str) -> bool:
    """Names, dates and notes may start with digits too."""
    parts = split_number(text)
    return bool(parts and parts[2] and unit_or_none(parts[2]))


def _scalars(raw: Any) -> Iterator[str]:
    for item in raw.values() if isinstance(raw, Mapping) else raw:
        if isinstance(item, str):
            yield item
        elif isinstance(item, Mapping | list | tuple):
            yield from _scalars(item)


@dataclass(frozen=True, slots=True)
class Document:
    """The raw content of a case. `read_file` fetches a table that it names, or raises `Fault`."""

    data: Mapping[str, Any]
    name: str
    read_file: Callable[[str], bytes]
    # What decides digits such as 1.500: "." or ",", or "" where the file leaves it in doubt.
    mark: str = "."
    problems: tuple[Problem, ...] = ()


@dataclass(slots=True)
class Given:
    """A value that the engineer puts in place of a rule's. Another edition's has no key."""

    address: str
    key: Key | None
    value: Any
    written: str
    reason: str


@dataclass(slots=True)
class Case:
    """`values` holds the inputs in coherent units, and each collection's members."""

    edition: Edition
    name: str = ""
    project: dict[str, str] = field(default_factory=dict)
    values: dict[Key, Any] = field(default_factory=dict)
    notes: dict[Key, str] = field(default_factory=dict)
    given: list[Given] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    # Where walls are drawn, `values` lists piers. These are the rows as they were written, and each
    # value that follows from them, with the entries that it follows from.
    drawn_walls: tuple[str, ...] = ()
    derived: dict[Key, list[Key]] = field(default_factory=dict)
    # What makes the drawing of a varied case impossible, by the entry at fault.
    impossible: tuple[tuple[Key, Text], ...] = ()
    # For each collection, the tables that its rows come from, as the case names them.
    tables: dict[str, list[str]] = field(default_factory=dict)
    # For each catalogue, where the rows that count stand among all that it lists.
    chosen_rows: dict[str, list[int]] = field(default_factory=dict)
    # Collections whose rows come from the user's stored tables.
    sources: dict[str, Source] = field(default_factory=dict)
    report: "ReportSettings" = field(default_factory=dict)

    def rows(self, collection: str) -> tuple[Any, ...]:
        """A collection's rows as they were written."""
        rows: tuple[Any, ...] = self.values.get((collection,), ())
        if collection == "storeys" and ATTIC in self.values:
            return (*rows, self.values[ATTIC])
        if collection == "walls" and self.drawn_walls:
            return self.drawn_walls
        marks = (f"{collection}.name", f"{collection}.wall")
        return tuple(row for row in rows if all((mark, row) not in self.derived for mark in marks))

    def written_key(self, key: Key) -> Key:
        """Where a pier's entry is made: in the row of its wall."""
        wall = self.values.get(("walls.part_of", *key[1:])) if key[0].startswith("walls.") else None
        return key if wall is None else (key[0], wall)
