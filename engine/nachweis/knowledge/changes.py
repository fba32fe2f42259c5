"""What an edition lets a remedy change: stacked like its figures, and checked against its rules."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Literal

from pydantic import Field

from nachweis.basics.problems import Fault, Problem
from nachweis.basics.text import suggestion
from nachweis.basics.yamlfile import Entries, place_of
from nachweis.knowledge.change_kinds import KINDS, PLACEHOLDERS, Budget, Change, Remedies, Stated
from nachweis.knowledge.declared_lists import stacked
from nachweis.knowledge.model import Rule
from nachweis.knowledge.resolve import Resolver
from nachweis.knowledge.spec import Spec, Words, validate
from nachweis.language.numbers import parse_number
from nachweis.language.parser import parse
from nachweis.language.tree import YES_NO, Expr, Type
from nachweis.language.types import demand
from nachweis.language.units import NO_UNIT, Unit, parse_unit
from nachweis.mechanics.procedure import type_of

# No overlay can open these to a remedy.
_FIXED_PARTS = {"site", "attest", "accept", "wind", "hazard_grid", "slab_layers", "wall_weights"}
_FIXED_PARTS |= {"roof", "floor_loads", "wall_forces", "imported_forces", "load_combinations"}
_FIXED_FIELDS = ("importance", "use", "storey_use", "load_category", "build_up", "adopted_level")
_PLANNED_LOADS = "attic"
_OF_DRAWN_WALLS = ("longer-wall", "further-wall", "narrower-opening", "closed-opening")


class RemedySpec(Spec):
    name: str
    kind: str
    says: Words | None = None
    note: Words | None = None
    index: str = Field("", alias="for")
    when: str | None = None
    cost: str = "0"
    input: str = ""
    sets: dict[str, str | None] = Field({})
    sizes: list[str] = Field([])
    clear: str = "0 m"
    size_is: str = ""
    levels: str | None = None
    level_is: str = ""
    smaller: bool = False
    copies: bool = False
    asks: bool = False
    alone: bool = False
    builds: bool = False
    then: Literal["shift", "scale", "drop", "bar", "keep"] = "bar"
    by: str | None = None
    carries: str | None = None
    own: bool = False
    checks: int = Field(1, ge=1)


def resolve_remedies(resolver: Resolver, overlaid: bool) -> Remedies:
    """A shipped change that an overlay breaks is left out, and a broken `stated` entry bars."""
    composition, found = resolver.composition, []
    for entries, is_own in stacked(composition, "remedies").values():
        reader = _Reader(resolver, entries)
        found.append(reader.declared())
        if is_own or not overlaid:
            composition.problems += reader.problems
    return Remedies(
        tuple(one for one in found if isinstance(one, Change)),
        tuple(one for one in found if isinstance(one, Stated)),
        tuple(one for one in found if isinstance(one, Budget)),
    )


def _unknown(word: str, known: Iterable[str], code: str = "unknown-name") -> Fault:
    mend = suggestion(word, known)
    return Fault(f"'{word}' ist unbekannt.", f"'{word}' is unknown.", mend, code)


def _amount(text: str, unit: Unit) -> float:
    number, written = parse_number(text, ".")
    found = parse_unit(written) if written else NO_UNIT
    if found.dimension != unit.dimension or number < 0:
        raise Fault(
            f"'{text}' ist keine Größe wie '1 {unit.text}'.",
            f"'{text}' is not a size such as '1 {unit.text}'.",
            code="dimension",
        )
    return number * found.factor


def _require_changeable(rule: Rule, is_new_row: bool = False) -> None:
    owner, _, field = rule.name.partition(".")
    masses = zip(rule.unit.dimension, parse_unit("t").dimension, strict=True)
    is_load = any(a and b for a, b in masses) and owner != _PLANNED_LOADS and not is_new_row
    if owner in _FIXED_PARTS or field in _FIXED_FIELDS or is_load:
        raise Fault(
            f"'{rule.name}' darf keine Abhilfe ändern: Standort, Bedeutung, Lasten und "
            "Bestätigungen bleiben.",
            f"No remedy may change '{rule.name}': the site, the importance, loads and "
            "attestations stay.",
            code="fixed-input",
        )


class _Reader:
    def __init__(self, resolver: Resolver, entries: Entries) -> None:
        self.resolver, self.entries = resolver, entries
        self.problems: list[Problem] = []
        self.types = {domain.variable: domain.type for domain in resolver.domains()}
        self.inputs = {n: r for n, r in resolver.rules.items() if r.kind == "input"}

    @contextmanager
    def reporting(self, key: str) -> Iterator[None]:
        try:
            yield
        except Fault as fault:
            place = place_of(self.entries, key, self.entries.place)
            field = f"{self.entries['name']}.{key}"
            self.problems.append(Problem(place, field, fault.message, fault.code))

    def declared(self) -> Change | Stated | Budget | None:
        entries = self.entries
        spec = validate(RemedySpec, entries, entries.place, entries["name"], self.problems)
        if spec is not None:
            self.check_keys(spec)
        if spec is None or self.problems:
            return None
        if spec.kind == "stated":
            return self.stated(spec)
        found = (
            Budget(spec.checks, self.formula("when", spec.when, {}, YES_NO))
            if spec.kind == "budget"
            else self.change(spec)
        )
        return None if self.problems else found

    def check_keys(self, spec: RemedySpec) -> None:
        with self.reporting("kind"):
            if spec.kind not in KINDS:
                raise _unknown(spec.kind, KINDS)
            needed, further = (keys.split() for keys in KINDS[spec.kind])
            needed += ["by"] if spec.then in ("shift", "scale") else []
            needed += ["sizes"] * bool(spec.size_is) + ["levels"] * bool(spec.level_is)
            for key in (key for key in needed if key not in self.entries):
                raise Fault(f"'{key}' fehlt.", f"'{key}' is missing.", code="missing-key")
            for key in self.entries:
                with self.reporting(key):
                    if key not in (known := ("name", "kind", "when", *needed, *further)):
                        raise _unknown(key, known, "unknown-key")
        with self.reporting("for"):
            known_indices = ["wall"] if spec.kind in _OF_DRAWN_WALLS else self.types
            if spec.index and not (spec.index in known_indices and spec.index in self.types):
                raise _unknown(spec.index, known_indices, "index")
        with self.reporting("input"):
            self.input("walls.x_1" if spec.kind in _OF_DRAWN_WALLS else spec.input, True)

    def input(self, name: str, may_be_empty: bool = False) -> Rule | None:
        if name not in self.inputs and (name or not may_be_empty):
            raise _unknown(name, self.inputs)
        return self.inputs.get(name)

    def formula(
        self, key: str, source: str | None, types: dict[str, Type], wanted: Type | None
    ) -> Expr | None:
        with self.reporting(key):
            if source is not None:
                scope = {name: Expr("var", name=name, type=type) for name, type in types.items()}
                expr = self.resolver.checker.check(parse(source), scope)
                if wanted is not None:
                    demand(expr.type, wanted)
                return expr
        return None

    def stated(self, spec: RemedySpec) -> Stated:
        rule = self.inputs[spec.input]
        types = {index: self.types[index] for index in rule.indices}
        when = self.formula("when", spec.when, {}, YES_NO)
        by = self.formula("by", spec.by, types, rule.type if spec.then == "shift" else None)
        carries = self.formula("carries", spec.carries, types, None)
        with self.reporting("then"):
            if spec.then == "drop" and (rule.is_attestation or rule.is_acceptance):
                _require_changeable(rule)
            if spec.then != "bar" and spec.input.startswith("site."):
                _require_changeable(rule)
        assert spec.note is not None
        then = "bar" if self.problems else spec.then
        return Stated(spec.input, then, spec.note.text(), when, by, carries, spec.own)

    def change(self, spec: RemedySpec) -> Change | None:
        rule, unit, size = self.inputs.get(spec.input), parse_unit("m"), type_of("m")
        with self.reporting("input"):
            if rule:
                _require_changeable(rule)
                self.check_input(spec, rule)
                unit, size = rule.unit, rule.type
        if self.problems:
            return None
        owner = self.owner_of_rows(spec, rule)
        with self.reporting("size_is"):
            if spec.size_is and (sized := self.input(f"{owner}.{spec.size_is}")):
                unit, size = sized.unit, sized.type
        with self.reporting("level_is"):
            self.input(spec.level_is and f"{owner}.{spec.level_is}", True)
        with self.reporting("sets"):
            self.check_entries(spec, owner)
        with self.reporting("says"):
            assert spec.says is not None
            for word in re.findall(r"\{(.*?)\}", f"{spec.says.de} {spec.says.en}"):
                if word not in PLACEHOLDERS:
                    raise _unknown(word, PLACEHOLDERS)
        with self.reporting("sizes"):
            sizes = tuple(sorted({_amount(text, unit) for text in spec.sizes}))
        with self.reporting("clear"):
            clear = _amount(spec.clear, parse_unit("m"))
        bound = {spec.index: self.types[spec.index]} if spec.index else {}
        types = bound | {"area": type_of("m^2")}
        if spec.kind != "setting" and not (spec.kind == "material" and spec.sets):
            types |= {"old": size, "new": size}
        when = self.formula("when", spec.when, types, YES_NO)
        cost = self.formula("cost", spec.cost, types, type_of(""))
        levels = self.formula("levels", spec.levels, bound, type_of(["m"]))
        if self.problems or cost is None or spec.says is None:
            return None
        note = spec.note.text() if spec.note else None
        return Change(
            spec.name, spec.kind, spec.index, spec.says.text(), note,
            when, cost, spec.input, {key: text or "" for key, text in spec.sets.items()},
            sizes, clear, spec.size_is, levels, spec.level_is, spec.smaller, spec.copies,
            spec.asks, spec.alone, spec.builds or spec.kind != "setting",
        )  # fmt: skip

    def check_input(self, spec: RemedySpec, rule: Rule) -> None:
        target = rule.accepts.target if rule.accepts else ""
        members = self.resolver.rules[target].members if target else None
        fits = {
            "size": rule.type.kind == "number" and "".join(rule.indices) == spec.index,
            "material": bool(members) and rule.indices == (spec.index,),
            "row": members is not None and members.index == spec.index,
        }
        if rule.derived or not fits[spec.kind]:
            raise Fault(
                f"'{rule.name}' passt nicht zu 'kind' und 'for'.",
                f"'{rule.name}' does not suit 'kind' and 'for'.",
                code="index",
            )

    def owner_of_rows(self, spec: RemedySpec, rule: Rule | None) -> str:
        """The collection that the change adds a row to."""
        if rule and rule.accepts and spec.kind == "material":
            return rule.accepts.target
        return spec.input.partition(".")[0] if spec.kind == "row" else ""

    def check_entries(self, spec: RemedySpec, owner: str) -> None:
        if spec.kind == "material" and spec.sets and not spec.sets.get("name"):
            raise Fault("'name' fehlt.", "'name' is missing.", code="missing-key")
        for name, text in spec.sets.items():
            rule = self.input(f"{owner}.{name}" if owner else name)
            assert rule is not None
            _require_changeable(rule, is_new_row=bool(owner))
            if not owner and rule.indices not in ((), (spec.index,)):
                raise Fault(f"'{name}' braucht 'for'.", f"'{name}' needs 'for'.", code="index")
            words = ("yes", "no") if rule.type.kind == "yes-no" else tuple(rule.choices)
            if text and words and text not in words:
                raise _unknown(text, words)
            if text and rule.type.kind == "number":
                _amount(text, rule.unit)
