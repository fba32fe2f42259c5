"""Resolve names and check types and dimensions, so that evaluation can run on plain floats."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple, Protocol

from nachweis.basics.problems import Fault
from nachweis.basics.text import suggestion
from nachweis.language.builtins import AGGREGATE_NAMES, FUNCTION_NAMES, aggregate_type, call_type
from nachweis.language.tree import ANY, ORDERINGS, TEXT, YES_NO, Expr, Type, list_of
from nachweis.language.types import common_type, demand, mismatch
from nachweis.language.units import NO_UNIT, PLAIN, product

Scope = Mapping[str, Expr]


class Signature(NamedTuple):
    type: Type
    indices: tuple[str, ...] = ()
    parameters: tuple[Type, ...] = ()
    is_input: bool = False
    is_check: bool = False


class Domain(NamedTuple):
    """A collection or another set that rules range over."""

    name: str
    variable: str
    type: Type
    of: str = ""
    implied: Expr | None = None
    fallback: Expr | None = None


class Names(Protocol):
    def signature(self, name: str) -> Signature | None: ...
    def domain(self, name: str) -> Domain | None: ...
    def domains(self) -> Iterable[Domain]: ...
    def known_names(self) -> Iterable[str]: ...


def _index_fault(de: str, en: str) -> Fault:
    return Fault(de, en, code="index")


class Checker:
    def __init__(self, names: Names) -> None:
        self.names = names

    def check(self, expr: Expr, scope: Scope) -> Expr:
        op = expr.op
        if op in ("name", "field", "index", "call"):
            return self.named(expr, scope)
        if op == "over" and expr.name:
            return self.aggregate(expr.name, expr, scope)
        if op in ("over", "keyword"):
            raise Fault(
                "'for' und 'name=' stehen nur in sum(…), row(…) und Ähnlichem.",
                "'for' and 'name=' belong inside sum(…), row(…) and the like.",
                code="syntax",
            )
        args = tuple(self.check(arg, scope) for arg in expr.args)
        return replace(expr, args=args, type=self.operator_type(expr, args))

    def operator_type(self, expr: Expr, args: Sequence[Expr]) -> Type:
        op = expr.op
        if op == "number":
            return Type("number", expr.unit.dimension if expr.unit else PLAIN)
        if op == "text":
            return Type("text", choices=frozenset({expr.value}))
        if op in ("yes-no", "and", "or", "not"):
            for arg in args:
                demand(arg.type, YES_NO)
            return YES_NO
        if op == "gap":
            return ANY
        if op == "list":
            return list_of(common_type(args))
        if op == "if":
            demand(args[0].type, YES_NO)
            return common_type(args[1:])
        if op in ("==", "!=", "in"):
            self.check_equality(op, args[0], args[1])
            return YES_NO
        return self.arithmetic_type(op, args)

    def check_equality(self, op: str, left: Expr, right: Expr) -> None:
        if op == "in":
            demand(right.type, list_of(ANY))
            options = right.args if right.op == "list" else ()
            for option in options or (Expr("var", type=right.type.element or ANY),):
                self.check_equality("==", left, option)
            return
        if left.type.kind == right.type.kind == "text":
            for known, other in ((left.type, right), (right.type, left)):
                if other.op == "text" and known.choices and other.value not in known.choices:
                    raise Fault(
                        f"'{other.value}' kommt hier nie vor.",
                        f"'{other.value}' can never occur here.",
                        suggestion(other.value, sorted(known.choices)),
                        "unknown-choice",
                    )
            roots = {self.root(side.type.domain) for side in (left, right)} - {""}
            if len(roots) > 1:
                raise mismatch(right.type, left.type)
        else:
            common_type((left, right))

    def root(self, name: str) -> str:
        domain = self.names.domain(name)
        return domain.of or name if domain else name

    def arithmetic_type(self, op: str, args: Sequence[Expr]) -> Type:
        for arg in args:
            if arg.type.kind not in ("number", "any"):
                raise mismatch(arg.type, Type("number"))
        if op in ("+", "-", "neg", *ORDERINGS):
            shared = common_type(args)
            return YES_NO if op in ORDERINGS else shared
        left, right = (arg.type for arg in args)
        if "any" in (left.kind, right.kind):
            return ANY
        if op != "^":
            return Type("number", product(left.dimension, right.dimension, 1 if op == "*" else -1))
        demand(right, Type("number"))
        if left.dimension == PLAIN:
            return left
        return Type("number", product(PLAIN, left.dimension, _exponent(args[1])))

    def named(self, expr: Expr, scope: Scope) -> Expr:
        arguments: tuple[Expr, ...] | None = None
        if expr.op == "call":
            expr, arguments = expr.args[0], expr.args[1:]
            if expr.op == "name" and expr.name in (*FUNCTION_NAMES, *AGGREGATE_NAMES):
                return self.builtin(expr.name, arguments, scope)
        written: tuple[Expr, ...] = ()
        if expr.op == "index":
            written = tuple(self.check(arg, scope) for arg in expr.args[1:])
            expr = expr.args[0]
        passed = tuple(self.check(arg, scope) for arg in arguments or ())
        if expr.op == "field":
            return self.field(expr, written, passed, scope)
        if expr.op != "name":
            raise _index_fault("Hier ist kein Index möglich.", "No index is possible here.")
        if expr.name in scope and not written and arguments is None:
            return scope[expr.name]
        if expr.name == "pi":
            return Expr("number", name="π", value=math.pi, unit=NO_UNIT, type=Type("number"))
        return self.reference(expr.name, written, passed, scope)

    def field(
        self, expr: Expr, written: tuple[Expr, ...], passed: tuple[Expr, ...], scope: Scope
    ) -> Expr:
        owner = expr.args[0]
        base = owner.args[0] if owner.op in ("index", "call") else owner
        if base.op == "name" and base.name not in (*scope, *FUNCTION_NAMES, *AGGREGATE_NAMES):
            dotted = f"{base.name}.{expr.name}"
            signature = self.names.signature(base.name)
            if self.names.signature(dotted) or not signature or self.names.domain(base.name):
                inner = tuple(self.check(arg, scope) for arg in owner.args[1:])
                if owner.op == "call":
                    return self.reference(dotted, written, inner, scope)
                return self.reference(dotted, inner + written, passed, scope)
        item = self.check(owner, scope)
        if item.type.kind == "any":
            return Expr("gap", name="not_held")
        if item.type.fields:
            return self.output(item, expr.name, written)
        if not item.type.domain:
            raise _index_fault(f"Kein Feld '{expr.name}'.", f"No field '{expr.name}'.")
        name = f"{self.root(item.type.domain)}.{expr.name}"
        return Expr("ref", (item,), name, (), type=self.signature(name).type)

    def output(self, record: Expr, name: str, written: tuple[Expr, ...]) -> Expr:
        fields = dict(record.type.fields)
        if name not in fields:
            mend = suggestion(name, fields)
            raise Fault(f"Kein Feld '{name}'.", f"No field '{name}'.", mend, "unknown-name")
        if len(written) != (arity := fields[name].arity):
            raise _index_fault(f"'{name}' braucht {arity} Indizes.", f"'{name}' needs {arity}.")
        return Expr("output", (record, *written), name, type=fields[name]._replace(arity=0))

    def signature(self, name: str) -> Signature:
        signature = self.names.signature(name)
        if signature is None:
            mend = suggestion(name, self.names.known_names())
            raise Fault(f"'{name}' ist unbekannt.", f"'{name}' is unknown.", mend, "unknown-name")
        return signature

    def reference(
        self, name: str, written: tuple[Expr, ...], passed: tuple[Expr, ...], scope: Scope
    ) -> Expr:
        signature = self.signature(name)
        if len(passed) != (count := len(signature.parameters)):
            raise _index_fault(
                f"'{name}' braucht {count} Argumente.", f"'{name}' takes {count} arguments."
            )
        for argument, wanted in zip(passed, signature.parameters, strict=True):
            if not (argument.op == "number" and argument.value == 0 and wanted.kind == "number"):
                demand(argument.type, wanted)
        indices = self.indices(name, signature.indices, written, scope)
        shown = tuple(at for at, index in enumerate(indices) if any(index is w for w in written))
        expr = Expr("ref", indices + passed, name, shown, type=signature.type)
        return Expr("fn", (expr,), "holds", type=YES_NO) if signature.is_check else expr

    def indices(
        self, name: str, wanted: tuple[str, ...], written: tuple[Expr, ...], scope: Scope
    ) -> tuple[Expr, ...]:
        """Written indices find their place by type; the others come from the scope."""
        by_index = {domain.variable: domain for domain in self.names.domains()}
        if len(written) == len(wanted) and all(w.type.domain == "" for w in written):
            for index, expr in zip(wanted, written, strict=True):
                demand(expr.type, by_index[index].type if index in by_index else TEXT)
            return written
        # Plain text has no type to tell its place, so it needs all indices written out.
        is_full = len(written) == len(wanted)
        bound = {
            wanted[at]
            if is_full and expr.type == TEXT
            else self.index_for(name, expr, wanted, by_index): expr
            for at, expr in enumerate(written)
        }
        if len(bound) < len(written):
            raise _index_fault(f"'{name}': Index doppelt.", f"'{name}': an index is doubled.")
        found = tuple(self.fill(name, index, by_index, bound, scope) for index in wanted)
        used = {id(node) for index in found for node in index.walk()}
        if any(id(expr) not in used for expr in written):
            raise self.wrong_indices(name, wanted)
        return found

    def index_for(
        self, name: str, expr: Expr, wanted: tuple[str, ...], by_index: dict[str, Domain]
    ) -> str:
        if domain := self.names.domain(expr.type.domain):
            parent = self.names.domain(domain.of)
            if parent and domain.variable not in wanted:
                return parent.variable
            return domain.variable
        for index in wanted:
            choices = by_index[index].type.choices if index in by_index else None
            if choices and expr.type.choices and expr.type.choices <= choices:
                return index
        if expr.type.kind == "any" and wanted:
            return wanted[0]
        raise self.wrong_indices(name, wanted)

    def fill(
        self, name: str, index: str, by_index: dict[str, Domain], bound: Scope, scope: Scope
    ) -> Expr:
        if index in bound:
            return bound[index]
        domain = by_index.get(index)
        implied = domain.implied if domain else None
        mentioned = {n.name for n in implied.walk() if n.op == "name"} if implied else set()
        if index in scope and not mentioned & set(bound):
            return scope[index]
        if implied and mentioned & set(by_index) <= {*bound, *scope}:
            return self.check(implied, {**scope, **bound})
        for other in by_index.values():
            if domain and other.of == domain.name and other.variable in scope:
                return scope[other.variable]
        if domain and domain.fallback:
            return self.check(domain.fallback, {})
        raise _index_fault(
            f"'{name}' braucht den Index '{index}': {name}[…].",
            f"'{name}' needs the index '{index}': {name}[…].",
        )

    def wrong_indices(self, name: str, wanted: tuple[str, ...]) -> Fault:
        listed = ", ".join(wanted) or "–"
        return _index_fault(f"'{name}' hat die Indizes: {listed}.", f"'{name}' is for: {listed}.")

    def builtin(self, name: str, arguments: tuple[Expr, ...], scope: Scope) -> Expr:
        if len(arguments) == 1 and arguments[0].op == "over" and not arguments[0].name:
            return self.aggregate(name, arguments[0], scope)
        if len(arguments) == 1 and name in AGGREGATE_NAMES:
            loop = Expr("for", arguments, "item_")
            return self.aggregate(name, Expr("over", (Expr("name", name="item_"), loop)), scope)
        if name == "row" and all(argument.op == "keyword" for argument in arguments):
            values = tuple(self.check(argument.args[0], scope) for argument in arguments)
            names = tuple(argument.name for argument in arguments)
            fields = tuple(zip(names, (value.type for value in values), strict=True))
            return Expr("row", values, value=names, type=Type("row", fields=fields))
        args = tuple(self.check(argument, scope) for argument in arguments)
        if name in ("next", "previous", "position") and len(args) == 1 and args[0].type.domain:
            args += (self.reference(self.root(args[0].type.domain), (), (), scope),)
        if name == "stated" and not (
            args and args[0].op == "ref" and self.signature(args[0].name).is_input
        ):
            raise Fault("stated() gilt für Eingaben.", "stated() takes an input.", code="type")
        return Expr("fn", args, name, type=call_type(name, args))

    def aggregate(self, name: str, expr: Expr, scope: Scope) -> Expr:
        inner = dict(scope)
        clauses = []
        for clause in expr.args[1:]:
            argument = self.check(clause.args[0], inner)
            clauses.append(replace(clause, args=(argument,)))
            if clause.op == "where":
                demand(argument.type, YES_NO)
                continue
            demand(argument.type, list_of(ANY))
            inner[clause.name] = self.variable(clause.name, argument.type.element or ANY, inner)
        element = self.check(expr.args[0], inner)
        item = inner[clauses[0].name].type
        return Expr("over", (element, *clauses), name, type=aggregate_type(name, element, item))

    def variable(self, name: str, type: Type, scope: Scope) -> Expr:
        if name in scope:
            raise _index_fault(
                f"'{name}' ist hier schon vergeben. Wählen Sie einen anderen Namen.",
                f"'{name}' is already in use here. Choose another name.",
            )
        for domain in self.names.domains():
            if domain.variable == name:
                demand(type, domain.type)
        return Expr("var", name=name, type=type)


def _exponent(expr: Expr) -> Fraction:
    if expr.op == "number":
        return Fraction(expr.value).limit_denominator(1000)
    if expr.op == "neg":
        return -_exponent(expr.args[0])
    if expr.op == "/" and (divisor := _exponent(expr.args[1])):
        return _exponent(expr.args[0]) / divisor
    raise Fault(
        "Eine Größe mit Einheit braucht einen festen Exponenten.",
        "A quantity with a unit needs a fixed exponent.",
        code="dimension",
    )
