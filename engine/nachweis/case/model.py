"""A case as it was written, and as an edition understands it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from nachweis.knowledge.model import Edition
from nachweis.language.problems import Problem
from nachweis.language.tree import Key

FORMAT = 1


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
