"""Parse and check every rule's formulas against all the other rules."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from nachweis.basics.problems import Fault, Place, Problem
from nachweis.basics.text import Text, suggestion
from nachweis.basics.yamlfile import place_of
from nachweis.knowledge import declare
from nachweis.knowledge.composition import Composition
from nachweis.knowledge.doubt_rules import range_check_name
from nachweis.knowledge.model import Branch, Rule
from nachweis.knowledge.spec import CaseSpec, RuleSpec, listed, validate
from nachweis.language.parser import parse
from nachweis.language.tree import ANY, NUMBER, ORDERINGS, TEXT, YES_NO, Expr, Type, list_of
from nachweis.language.typecheck import Checker, Domain, Scope, Signature
from nachweis.language.types import common_type, demand, is_bare_zero
from nachweis.language.units import NO_UNIT, parse_unit
from nachweis.mechanics.procedure import find_procedure, type_of

_UNRESOLVED = Expr("gap", name="not_held")


class _AlreadyReported(Exception):
    """A formula reads a rule whose own fault is on the list."""


def _unknown(name: str, known: Iterable[str]) -> Fault:
    mend = suggestion(name, known)
    return Fault(f"'{name}' ist unbekannt.", f"'{name}' is unknown.", mend, "unknown-name")


class Resolver:
    """Types are inferred, so a rule is resolved when another first mentions it."""

    def __init__(self, composition: Composition) -> None:
        self.composition = composition
        self.problems = composition.problems
        self.rules: dict[str, Rule] = {}
        self.specs: dict[str, RuleSpec] = {}
        self.started: set[str] = set()
        self.faulty = set(composition.rules)
        self.known_domains: dict[str, Domain] = {}
        self.checker = Checker(self)

    def resolve_all(self) -> dict[str, Rule]:
        for name, raw in self.composition.rules.items():
            if spec := validate(RuleSpec, raw.entries, raw.place, name, self.problems):
                with self.reporting(name):
                    for rule in declare.declare(name, spec, raw, self.composition):
                        self.rules[rule.name], self.specs[rule.name] = rule, spec
                    self.faulty.discard(name)
        for rule in self.rules.values():
            with self.reporting(rule.name):
                self.add_domain(rule)
        for rule in self.rules.values():
            with self.reporting(rule.name):
                self.place_input(rule)
        for rule in self.rules.values():
            self.resolve(rule)
        self.resolve_sections()
        self.resolve_claims()
        return self.rules

    @contextmanager
    def reporting(self, name: str, key: str = "", place: Place | None = None) -> Iterator[None]:
        try:
            yield
        except _AlreadyReported:
            pass
        except Fault as fault:
            raw = self.composition.rules.get(name)
            if place is None and raw is not None:
                place = raw.entries.places.get(key, raw.place)
            self.problems.append(Problem(place or Place(), name, fault.message, fault.code))

    def domain(self, name: str) -> Domain | None:
        return self.known_domains.get(name)

    def domains(self) -> Iterable[Domain]:
        return self.known_domains.values()

    def known_names(self) -> Iterable[str]:
        return self.rules

    def signature(self, name: str) -> Signature | None:
        rule = self.rules.get(name)
        if {name, name.partition(".")[0]} & self.faulty:
            raise _AlreadyReported
        if rule is None or rule.kind == "part":
            return None
        if rule.kind == "value":
            self.resolve(rule)
        return Signature(
            rule.type,
            rule.indices,
            self.parameter_types(rule),
            rule.kind == "input",
            rule.is_verdict,
        )

    def add_domain(self, rule: Rule) -> None:
        if rule.members is None:
            return
        spec = self.specs[rule.name]
        fixed = frozenset(spec.members) if isinstance(spec.members, list) else None
        item = Type("text", domain=rule.name, choices=fixed)
        implied = parse(spec.implied) if spec.implied else None
        rule.type = list_of(item)
        if rule.members.index in (*self.rules, *(domain.variable for domain in self.domains())):
            raise Fault(
                "Der Index ist schon vergeben.", "The index is taken.", code="duplicate-rule"
            )
        fallback = parse(f"first({spec.of or rule.name})") if spec.first_unnamed else None
        self.known_domains[rule.name] = Domain(
            rule.name, rule.members.index, item, spec.of, implied, fallback
        )

    def item_type(self, collection: str) -> Type:
        if collection not in self.known_domains:
            raise _unknown(collection, (*self.known_domains, "number", "choice", "yes-no", "text"))
        return self.known_domains[collection].type

    def place_input(self, rule: Rule) -> None:
        """Give an input the type that it accepts and the indices of its collection."""
        if rule.accepts is None:
            return
        form, owner = rule.accepts.form, self.rules.get(rule.name.partition(".")[0])
        if owner is None or (owner.kind != "part" and not (owner.members and owner.members.key)):
            raise _unknown(rule.name.partition(".")[0], self.known_domains)
        if rule.accepts.target:
            item = self.item_type(rule.accepts.target)
            rule.type = item if form == "link" else list_of(item)
            rule.choices = self.rules[rule.accepts.target].choices
        elif form in ("number", "integer"):
            rule.type = Type("number", rule.unit.dimension)
        else:
            choices = frozenset(rule.choices) or None
            rule.type = YES_NO if form == "yes-no" else TEXT._replace(choices=choices)
        if owner.members:
            rule.indices = owner.members.key if owner.members.composite else (owner.members.index,)

    def parameter_types(self, rule: Rule) -> tuple[Type, ...]:
        if rule.table:
            axes = rule.table.axes
            return tuple(
                Type("number", axis.unit.dimension) if axis.unit else TEXT for axis in axes
            )
        return tuple(
            self.item_type(shape) if shape in self.known_domains else type_of(shape)
            for shape in self.specs[rule.name].takes.values()
        )

    def scope(self, rule: Rule) -> Scope:
        types = {domain.variable: domain.type for domain in self.domains()}
        for index in rule.indices:
            if index not in types:
                raise _unknown(index, types)
        variables = {index: types[index] for index in rule.indices}
        variables |= zip(rule.parameters, self.parameter_types(rule), strict=True)
        return {name: Expr("var", name=name, type=type) for name, type in variables.items()}

    def formula(
        self,
        name: str,
        source: str,
        scope: Scope,
        wanted: Type,
        key: str,
        place: Place | None = None,
    ) -> Expr:
        with self.reporting(name, key, place):
            expr = self.checker.check(parse(source), scope)
            if not (is_bare_zero(expr) and wanted.kind == "number"):
                demand(expr.type, wanted)
            return expr
        return _UNRESOLVED

    def resolve(self, rule: Rule) -> None:
        if rule.name in self.started or rule.kind in ("part", "table"):
            return
        self.started.add(rule.name)
        spec = self.specs[rule.name]
        if rule.is_verdict:
            rule.type = YES_NO
        with self.reporting(rule.name):
            if rule.members and rule.members.chosen_by:
                self.check_catalogue(rule.name, rule.members.chosen_by, rule.members.listed_by)
            if rule.kind == "input" and spec.default is None:
                return
            scope = self.scope(rule)
            if spec.applies is not None:
                rule.applies = self.formula(rule.name, spec.applies, scope, YES_NO, "applies")
            if (required := spec.required_when) is not None:
                rule.required_when = self.formula(
                    rule.name, required, scope, YES_NO, "required_when"
                )
            if rule.kind == "value":
                self.resolve_value(rule, spec, scope)
            elif rule.kind == "check":
                self.resolve_check(rule, spec, scope)
            elif spec.default is not None:
                rule.branches = self.branches(rule, "default", spec.default, scope, rule.type)
                if (when := spec.default_when) is not None:
                    condition = self.formula(rule.name, when, scope, YES_NO, "default_when")
                    rule.branches = (Branch(condition, rule.branches[0].then, spec.eq),)
            elif spec.members is not None:
                source = spec.members if isinstance(spec.members, str) else repr(spec.members)
                rule.branches = self.branches(rule, "members", source, scope, list_of(TEXT))

    def resolve_value(self, rule: Rule, spec: RuleSpec, scope: Scope) -> None:
        declared = Type("number", rule.unit.dimension)
        if spec.unit:
            # A recurrence reads the rule while it is still being resolved.
            rule.type = declared
        rule.parameter_units = tuple(
            parse_unit(shape) if scope[name].type.kind == "number" else NO_UNIT
            for name, shape in spec.takes.items()
        )
        if spec.procedure:
            rule.type = self.resolve_procedure(rule, spec, scope)
        else:
            key, body = ("cases", spec.cases) if spec.cases else ("value", spec.value or "")
            rule.branches = self.branches(rule, key, body, scope, declared if spec.unit else ANY)
            results = [branch.then for branch in rule.branches]
            found = declared if spec.unit else common_type(results)
            undecided = found.kind == "any" and _UNRESOLVED not in results
            rule.type = declared if undecided else found
        if rule.tries:
            rule.type = self.type_of_trials(rule)
        if rule.type.kind == "number" and rule.type != declared:
            raise Fault(
                f"Die Formel ergibt {rule.type.describe()}; passen Sie 'unit' oder die Formel an.",
                f"The formula gives {rule.type.describe()}; correct 'unit' or the formula.",
                code="dimension",
            )
        if rule.type.kind == "text" and not rule.type.domain:
            self.label_choices(rule)

    def type_of_trials(self, rule: Rule) -> Type:
        """Each range becomes a number, and each row gains the tried value, by its declared unit."""
        if rule.tries not in self.rules:
            raise _unknown(rule.tries, self.rules)
        if rule.type.kind == "any":
            return rule.type
        if not (rule.type.element and rule.type.element.fields):
            raise Fault(
                "'tries' braucht eine Liste von row(…).",
                "'tries' needs a list of row(…).",
                code="type",
            )
        fields = [(name, type.element or type) for name, type in rule.type.element.fields]
        result = (rule.tries, Type("number", self.rules[rule.tries].unit.dimension))
        return list_of(Type("row", fields=(*fields, result)))

    def label_choices(self, rule: Rule) -> None:
        """A value that is a word takes its labels from the inputs that it passes on."""
        for name in () if rule.choices else rule.references():
            rule.choices = self.rules[name].choices | rule.choices
        if missing := sorted((rule.type.choices or set()) - set(rule.choices)):
            raise Fault(
                f"'choices' braucht einen Text für '{missing[0]}'.",
                f"'choices' needs a label for '{missing[0]}'.",
                code="translation",
            )
        if self.specs[rule.name].choices:
            rule.type = rule.type._replace(choices=frozenset(rule.choices))

    def resolve_procedure(self, rule: Rule, spec: RuleSpec, scope: Scope) -> Type:
        procedure = find_procedure(rule.procedure)
        if procedure is None:
            raise _unknown(rule.procedure, ())
        takes = {
            name: shape
            for name, shape in procedure.takes.items()
            if name in spec.arguments or name not in procedure.optional
        }
        if set(spec.arguments) != set(takes):
            names = ", ".join(takes)
            raise Fault(f"'with' braucht: {names}.", f"'with' needs: {names}.", code="type")
        gives = type_of(procedure.gives)
        rule.type = gives._replace(kind="record") if gives.fields else gives
        arguments = tuple(
            self.formula(rule.name, spec.arguments[name], scope, type_of(shape), "with")
            for name, shape in takes.items()
        )
        rule.branches = (Branch(None, Expr("row", arguments, value=tuple(takes))),)
        return rule.type

    def resolve_check(self, rule: Rule, spec: RuleSpec, scope: Scope) -> None:
        rule.branches = self.branches(rule, "require", spec.require or "", scope, YES_NO)
        if spec.utilisation in ("yes", "true"):
            rule.utilisation = Expr("yes-no", value=True)
            if not any(branch.then.op in (*ORDERINGS, "gap") for branch in rule.branches):
                raise Fault(
                    "'utilisation: yes' braucht einen einzelnen Vergleich, sonst eine Formel.",
                    "'utilisation: yes' needs a single comparison; otherwise give a formula.",
                    code="form",
                )
        elif spec.utilisation is not None:
            rule.utilisation = self.formula(
                rule.name, spec.utilisation, scope, NUMBER, "utilisation"
            )

    def branches(
        self, rule: Rule, key: str, body: str | list[CaseSpec], scope: Scope, wanted: Type
    ) -> tuple[Branch, ...]:
        spec = self.specs[rule.name]
        if isinstance(body, str):
            return (Branch(None, self.formula(rule.name, body, scope, wanted, key), spec.eq),)
        found = []
        raw_cases = self.composition.rules[rule.name].entries[key]
        for case, raw in zip(body, raw_cases, strict=True):
            place = place_of(raw, "then", rule.place)
            result = case.otherwise if case.then is None else case.then
            if result is None or (case.when is None) != (case is body[-1]):
                message = Text(
                    "Jeder Fall hat 'when' und 'then'; der letzte, und nur er, hat kein 'when'.",
                    "Each case has 'when' and 'then'; the last one, and only it, has no 'when'.",
                )
                self.problems.append(Problem(place, rule.name, message, "last-branch"))
                continue
            when = case.when and self.formula(rule.name, case.when, scope, YES_NO, key, place)
            branch = Branch(
                when or None,
                self.formula(rule.name, result, scope, wanted, key, place),
                case.eq if "eq" in raw else spec.eq,
                declare.citations(case, spec.document or ""),
                declare.source(case, self.composition) if case.source else None,
                declare.readings(case, self.composition),
                case.note.text() if case.note else None,
                case.asks,
                case.steps,
            )
            if case.asks:
                self.check_asked(branch)
            found.append(branch)
        return tuple(found)

    def check_catalogue(self, name: str, chosen_by: tuple[str, ...], listed_by: str) -> None:
        inputs = [other for other, rule in self.rules.items() if rule.kind == "input"]
        for field in (*chosen_by, f"{name}.{listed_by}"):
            if field not in inputs:
                raise _unknown(field, inputs)

    def check_asked(self, branch: Branch) -> None:
        inputs = [
            name
            for name, rule in self.rules.items()
            if rule.kind in ("input", "collection") and not rule.indices
        ]
        if branch.asks not in inputs:
            raise _unknown(branch.asks, inputs)
        if (branch.then.op, branch.then.name) != ("gap", "not_held"):
            raise Fault(
                "'asks' gehört zu 'then: not_held'.",
                "'asks' goes with 'then: not_held'.",
                code="form",
            )

    def resolve_sections(self) -> None:
        """A section's condition is one more condition of each of its checks and groups."""
        for rule in self.rules.values():
            section = rule.section
            if section.applies is None and section.id in self.composition.conditions:
                source, place = self.composition.conditions[section.id]
                section.applies = self.formula("section", source, {}, YES_NO, "", place)
            if section.applies and rule.is_verdict:
                both = Expr("and", (section.applies, rule.applies or _UNRESOLVED), type=YES_NO)
                rule.applies = both if rule.applies else section.applies
            for parent in listed(self.specs[rule.name].part_of):
                with self.reporting(rule.name, "part_of"):
                    groups = {n: r for n, r in self.rules.items() if r.kind == "group"}
                    if parent not in groups:
                        raise _unknown(parent, groups)
                    groups[parent].children += (rule.name,)

    def resolve_claims(self) -> None:
        """Evidence that names its claims joins the evidence that the claims name."""
        removed = self.composition.removed.difference(self.rules)
        for rule in self.rules.values():
            rule.refuted_by = tuple(name for name in rule.refuted_by if name not in removed)
            rule.doubted_by = tuple(name for name in rule.doubted_by if name not in removed)
            if rule.kind == "input" and range_check_name(rule.name) in self.rules:
                rule.range_check = range_check_name(rule.name)
        for rule in self.rules.values():
            spec = self.specs[rule.name]
            for key, names in (("refutes", spec.refutes), ("doubts", spec.doubts)):
                for name in (name for name in listed(names) if name not in removed):
                    with self.reporting(rule.name, key):
                        claim = self.claim(name)
                        if key == "refutes":
                            claim.refuted_by += (rule.name,)
                        else:
                            claim.doubted_by += (rule.name,)

    def claim(self, name: str) -> Rule:
        if name in self.faulty:
            raise _AlreadyReported
        rule = self.rules.get(name)
        if rule is None or rule.kind not in ("input", "collection", "value") or rule.is_function:
            raise _unknown(name, (n for n, r in self.rules.items() if r.kind == "input"))
        return rule
