"""A compiled edition: its rules, checked and ready to run."""

import datetime
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from nachweis.basics.problems import Place, Problem
from nachweis.basics.text import Text
from nachweis.knowledge.change_kinds import Remedies
from nachweis.knowledge.chapters import Outline
from nachweis.knowledge.figure_kinds import DeclaredFigure
from nachweis.language.tables import Table
from nachweis.language.tree import ANY, Expr, Type
from nachweis.language.units import NO_UNIT, Unit

ATTEST = "attest."
ACCEPT = "accept."
# The section of the rules that follow from others, and that no file holds.
GENERATED_SECTION = "doubts"
PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


class Citation(NamedTuple):
    document: str
    clause: str

    def __str__(self) -> str:
        return ", ".join(part for part in self if part)

    def within(self, document: str) -> str:
        """The short form, for a page that names `document` in its head."""
        return self.clause if self.document == document else str(self)


class Source(NamedTuple):
    """`kind` is standard, guide, second-hand, mechanics or overlay."""

    kind: str
    name: Text
    # How clauses name it, as in `via Butenweg 6.4`. A report puts its number there.
    cited_as: str = ""


class Alternative(NamedTuple):
    """The other reading: by rule, the cases that would come before its own."""

    text: Text
    cases: dict[str, tuple["Branch", ...]]


class Reading(NamedTuple):
    """An entry of the register of readings. A doubtful one could be read otherwise."""

    place: str
    text: Text
    doubtful: bool
    alternative: Alternative | None = None


class IndexEntry(NamedTuple):
    """A paragraph of the clause index. `status` is set only where no rule cites it."""

    title: Text | None
    status: str
    reason: Text | None
    place: Place


class Review(NamedTuple):
    """An office's mark on a rule, for the meaning that has this fingerprint."""

    fingerprint: str
    by: str
    date: datetime.date


class Choice(NamedTuple):
    title: Text
    aliases: tuple[str, ...]


@dataclass(slots=True)
class Section:
    """One rule file."""

    id: str
    title: Text
    applies: Expr | None = None


@dataclass(slots=True)
class Branch:
    when: Expr | None
    then: Expr
    eq: str = ""
    citations: tuple[Citation, ...] = ()
    source: Source | None = None
    readings: tuple[str, ...] = ()
    note: Text | None = None
    # The input that leads out of a case that is not held.
    asks: str = ""
    # Where the source says that the value steps at this case's border.
    steps: str = ""


@dataclass(slots=True)
class Mechanism:
    """One way in which a check fails. `placeholders` holds the formulas in its `words`."""

    when: Expr | None
    words: Text
    placeholders: dict[str, Expr]
    citations: tuple[Citation, ...]
    shortfall: Expr | None

    def references(self) -> set[str]:
        parts = filter(None, (self.when, self.shortfall, *self.placeholders.values()))
        return {node.name for expr in parts for node in expr.walk() if node.op == "ref"}


@dataclass(slots=True)
class Field:
    """What an input accepts. `form` is number, integer, yes-no, text, choice, link or links."""

    form: str
    target: str = ""
    sign: str = "positive"
    least: float | None = None
    most: float | None = None
    plausible: tuple[float, float] | None = None
    # A unit of another dimension that is accepted, and the factor between the coherent values.
    other_measure: tuple[Unit, float] | None = None


@dataclass(slots=True)
class Members:
    """A set that rules range over. With a `key`, its members are rows of the case.

    The key is ("name",), ("number",), or the fields that together name a row.
    """

    index: str
    key: tuple[str, ...] = ()
    optional: bool = False
    limit: int = 0
    of: str = ""
    first_unnamed: bool = False
    governed_by: str = ""
    # Of a catalogue: the inputs that choose from it, and the field that holds the names they use.
    chosen_by: tuple[str, ...] = ()
    listed_by: str = "name"

    @property
    def composite(self) -> bool:
        return len(self.key) > 1


@dataclass(slots=True)
class Rule:
    """`kind` is input, part (of the case file), collection, value, table, check or group.

    An input's default and a computed collection's members are its `branches`.
    """

    name: str
    kind: str
    title: Text
    place: Place
    section: Section
    source: Source
    help: Text | None = None
    symbol: str = ""
    citations: tuple[Citation, ...] = ()
    readings: tuple[str, ...] = ()
    indices: tuple[str, ...] = ()
    parameters: tuple[str, ...] = ()
    parameter_units: tuple[Unit, ...] = ()
    type: Type = ANY
    unit: Unit = NO_UNIT
    choices: dict[str, Choice] = field(default_factory=dict)
    aliases: tuple[str, ...] = ()
    applies: Expr | None = None
    branches: tuple[Branch, ...] = ()
    utilisation: Expr | None = None
    mechanisms: tuple[Mechanism, ...] = ()
    role: str = "requirement"
    quantifier: str = ""
    children: tuple[str, ...] = ()
    procedure: str = ""
    tries: str = ""
    table: Table | None = None
    column_title: Text | None = None
    accepts: Field | None = None
    members: Members | None = None
    governed_by: str = ""
    restricts: bool = False
    word: str = ""
    member_title: Text | None = None
    output: bool = False
    private: bool = False
    # An input that follows from the walls as drawn, and that no file states.
    derived: bool = False
    # Of a claim: the checks whose failure refutes it or casts doubt on it, or why there are none.
    refuted_by: tuple[str, ...] = ()
    doubted_by: tuple[str, ...] = ()
    untestable: Text | None = None
    # The doubt that a number outside its usual range raises.
    range_check: str = ""
    # Of evidence: the attestation that accepts its doubt, and where it must be decided.
    answered_by: str = ""
    required_when: Expr | None = None
    # Why what this rule does without an input cannot lead to a wrong pass.
    safe_side: str = ""

    @property
    def is_verdict(self) -> bool:
        return self.kind in ("check", "group")

    @property
    def is_generated(self) -> bool:
        return self.section.id == GENERATED_SECTION

    @property
    def is_function(self) -> bool:
        return bool(self.parameters)

    @property
    def has_default(self) -> bool:
        """Whether an input has a value whatever else the case states."""
        return bool(self.branches) and self.branches[-1].when is None

    @property
    def is_attestation(self) -> bool:
        return self.name.startswith(ATTEST)

    @property
    def is_acceptance(self) -> bool:
        return self.name.startswith(ACCEPT)

    @property
    def evidence(self) -> tuple[str, ...]:
        return (*self.refuted_by, *self.doubted_by)

    @property
    def can_be_given(self) -> bool:
        scalar = self.type.kind in ("number", "yes-no", "text")
        return self.kind == "value" and scalar and not self.parameters

    def expressions(self) -> list[Expr]:
        branches = [expr for branch in self.branches for expr in (branch.when, branch.then)]
        last = (self.utilisation, self.required_when)
        return [expr for expr in (self.applies, *branches, *last) if expr]

    def references(self) -> list[str]:
        named = [
            node.name for expr in self.expressions() for node in expr.walk() if node.op == "ref"
        ]
        return list(dict.fromkeys((*named, *self.children)))


@dataclass(eq=False)
class Edition:
    id: str
    title: Text
    document: str
    rules: dict[str, Rule]
    routes: tuple[str, ...]
    decisive: str = ""
    also: tuple[str, ...] = ()
    headline: tuple[str, ...] = ()
    compare_with: str = ""
    notes: tuple[Text, ...] = ()
    readings: dict[str, Reading] = field(default_factory=dict)
    index: dict[Citation, IndexEntry] = field(default_factory=dict)
    # Each index (`wall`) with its collection (`walls`); each part or collection with its inputs.
    collections: dict[str, Rule] = field(default_factory=dict)
    fields: dict[str, dict[str, Rule]] = field(default_factory=dict)
    compare_values: tuple[str, ...] = ()
    figures: tuple[DeclaredFigure, ...] = ()
    outline: Outline = field(default_factory=Outline)
    remedies: Remedies = field(default_factory=Remedies)
    own_rules: frozenset[str] = frozenset()
    # Those of the notes that do not concern the decisive route.
    waiver_notes: tuple[Text, ...] = ()
    overlaid: bool = False
    reviews: dict[str, tuple[Review, ...]] = field(default_factory=dict)
    files: tuple[Path, ...] = ()
    fingerprint: str = ""
    code: bytes = b""
    sources: tuple[Source, ...] = ()
    # What lint objects to without refusing the rules, since overlays of format 1 must load.
    remarks: tuple[Problem, ...] = ()
    # Filled in each process: compiled functions, and whatever else derives from the rules alone.
    functions: dict[str, Any] = field(default_factory=dict)
    gates: dict[str, Any] = field(default_factory=dict)
    derived: dict[Any, Any] = field(default_factory=dict)

    def notes_for(self, route: str) -> list[Text]:
        return [n for n in self.notes if route != self.decisive or n not in self.waiver_notes]

    def members_of(self, index: str) -> Members:
        members = self.collections[index].members
        assert members is not None
        return members
