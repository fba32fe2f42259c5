"""A formula at one node, with the value of every part: the printable form of the checked tree."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from nachweis.evaluation.outcome import Outcome
from nachweis.formulas.names import STATED_DIGITS, is_word, symbol_of, typeset
from nachweis.knowledge.pier_names import name_in, storey_among
from nachweis.language import runtime
from nachweis.language.gaps import OPEN, UNDEFINED, Gap
from nachweis.language.numbers import DIGITS, significant
from nachweis.language.tree import ARITHMETIC, Expr, Key
from nachweis.language.units import NO_UNIT, Unit, usual_unit

_OPERATORS: dict[str, Any] = {
    "+": lambda a, b: a + b, "-": lambda a, b: a - b, "*": lambda a, b: a * b,
    "/": lambda a, b: a / b, "^": runtime.FUNCTIONS["power"], "neg": lambda a: -a,
    "min": runtime.strict(min), "max": runtime.strict(max),
    "sum": lambda *parts: runtime.AGGREGATES["sum"](parts),
    "mean": lambda *parts: runtime.AGGREGATES["mean"](parts),
    **{name: runtime.FUNCTIONS[name] for name in (
        "sqrt", "abs", "exp", "ln", "sin", "cos", "tan", "atan", "floor", "ceil", "between")},
}  # fmt: skip
_MOST_DIGITS = 12


@dataclass(slots=True)
class Term:
    """`op` is an operator, a function's or aggregate's name, or a leaf: literal, symbol or word.

    A symbol stands for the node `key`; its `args` are those of a function or a table. An aggregate
    has one argument for each member, named in `labels`, and their common form in `pattern`.
    """

    op: str
    args: tuple["Term", ...] = ()
    value: Any = None
    unit: Unit = NO_UNIT
    symbol: str = ""
    key: Key | None = None
    rule: str = ""
    pattern: "Term | None" = None
    filters: tuple["Term", ...] = ()
    labels: tuple[str, ...] = ()
    # For min and max, the argument that governs.
    pick: int | None = None
    # The collection or rule whose labels name a value that is a word.
    labelled_by: str = ""
    # For an aggregate, the collection of its innermost loop, and each argument's member of it.
    ranges_over: str = ""
    members: tuple[str, ...] = ()
    # The least number of digits to print.
    digits: int = 0

    def walk(self) -> list["Term"]:
        return [self, *(term for arg in self.args for term in arg.walk())]


def calculated(op: str, values: list[Any]) -> Any:
    try:
        if op in ("min", "max") and len(values) == 1:
            return values[0]
        return _OPERATORS[op](*values)
    except (ArithmeticError, ValueError, TypeError):
        return Gap(OPEN, reason=UNDEFINED)


def recomputed(term: Term, digits: int) -> Any:
    """What a calculator gives for the numbers as printed."""
    if term.op in _OPERATORS and term.args:
        return calculated(term.op, [recomputed(arg, digits) for arg in term.args])
    if term.op == "literal" or term.value.__class__ is not float:
        return term.value
    digits = max(digits, term.digits)
    return float(significant(term.value / term.unit.factor, digits)) * term.unit.factor


def digits_for(term: Term) -> int:
    """The fewest digits with which the printed numbers still give the printed result."""
    if term.value.__class__ is not float:
        return max(map(digits_for, term.args), default=DIGITS)
    if not significant(term.value):
        return DIGITS
    for digits in range(DIGITS, _MOST_DIGITS):
        again = recomputed(term, digits)
        if again.__class__ is float and abs(again - term.value) <= 1e-3 * abs(term.value) + 1e-11:
            return digits
    return _MOST_DIGITS


class TermBuilder:
    """Builds terms for one node. With no variables it builds the bare formula, without values."""

    def __init__(
        self,
        outcome: Outcome,
        variables: Mapping[str, Any] | None,
        arguments: Mapping[str, Term] | None = None,
    ) -> None:
        self.outcome = outcome
        self.variables = variables
        self.arguments = arguments or {}
        # The conditions of each `a if c else b`, of which only one side is printed.
        self.decisions: list[Term] = []
        # In an aggregate's pattern, the members of some references, by their `id`.
        self.fixed: dict[int, tuple[str, ...]] = {}

    def value(self, expr: Expr) -> Any:
        if expr.op in ("number", "text", "yes-no"):
            return expr.value
        if self.variables is None:
            return None
        if expr.op == "var":
            return self.variables[expr.name]
        return self.outcome.run.evaluate(expr, self.variables)

    def build(self, expr: Expr) -> Term:
        op = expr.op
        if op in ("number", "text", "yes-no"):
            return Term("literal", (), expr.value, expr.unit or NO_UNIT, expr.name)
        if op == "var" and expr.name in self.arguments:
            return self.arguments[expr.name]
        unit = usual_unit(expr.type.dimension)
        if op == "var":
            # The loop that `max(levels)` implies has no name of its own, and prints as the list.
            implied = expr.name == "item_" and self.variables is None
            numeric = expr.type.kind == "number" and not implied
            term = Term("symbol" if numeric else "word", (), self.value(expr), unit)
            term.symbol, term.labelled_by = typeset(expr.name), expr.type.domain
            return term
        if op == "ref":
            return self.reference(expr)
        if op == "output":
            return self.output(expr, unit)
        if op == "over":
            return self.aggregate(expr, unit)
        if (taken := self.taken(expr)) is not None:
            return taken
        args = self.operands(expr)
        name = expr.name if op == "fn" else op
        term = Term(name, args, None, _shared_unit(name, args, unit), expr.name)
        term.labels = expr.value if op == "row" else ()
        term.labelled_by = expr.type.domain
        if op in ("+", "-") and args[1].op == "literal" and args[1].value == 0:
            return args[0]
        return self.finish(term, expr)

    def operands(self, expr: Expr) -> tuple[Term, ...]:
        """What follows a switch that settles `and` or `or` was never read, and gets no values."""
        built, builder = [], self
        for arg in expr.args:
            built.append(term := builder.build(arg))
            if (
                expr.op in ("and", "or")
                and term.value is (expr.op == "or")
                and self.is_switch(term)
            ):
                builder = TermBuilder(self.outcome, None, self.arguments)
        return tuple(built)

    def is_switch(self, term: Term) -> bool:
        if term.op in ("and", "or"):
            return self.is_switch(term.args[0]) and term.args[0].value is term.value
        return term.op == "symbol" and bool(
            term.key and self.outcome.rule(term.key).kind == "value"
        )

    def output(self, expr: Expr, unit: Unit) -> Term:
        """An output named by a word, which has no translation, goes by its procedure's title."""
        record, symbol = self.build(expr.args[0]), _field_symbol(expr.name)
        term = Term("symbol", (), self.value(expr), unit, symbol, record.key)
        if is_word(symbol) and record.rule:
            term.symbol, term.rule = "", record.rule
        return term

    def finish(self, term: Term, expr: Expr) -> Term:
        values = [arg.value for arg in term.args]
        if self.variables is not None:
            by_arithmetic = term.op in _OPERATORS and term.pattern is None
            term.value = calculated(term.op, values) if by_arithmetic else self.value(expr)
        if term.op in ("min", "max", "argmin", "argmax") and runtime.known(term.value):
            numbers = [value for value in values if value.__class__ is float]
            if numbers and len(numbers) == len(values):
                term.pick = values.index((min if term.op.endswith("min") else max)(numbers))
        return term

    def taken(self, expr: Expr) -> Term | None:
        """Of `a if c else b` and `otherwise(a, b)`, only the part that counted is printed."""
        if expr.op == "fn" and expr.name == "holds":
            return self.build(expr.args[0])
        if self.variables is None:
            return None
        if expr.op == "if" and isinstance(condition := self.value(expr.args[0]), bool):
            self.decisions.append(self.build(expr.args[0]))
            return self.build(expr.args[1 if condition else 2])
        if expr.op == "fn" and expr.name == "otherwise":
            known = (arg for arg in expr.args if runtime.known(self.value(arg)))
            counted = next(known, expr.args[-1])
            # A bare yes or no would hide what it stands in for.
            return None if counted.op == "yes-no" else self.build(counted)
        return None

    def reference(self, expr: Expr) -> Term:
        rule = self.outcome.edition.rules[expr.name]
        passed = expr.args[len(expr.args) - len(rule.parameters) :]
        term = Term("symbol", tuple(map(self.build, passed)), None, rule.unit, symbol_of(rule))
        term.rule = rule.name
        term.labelled_by = rule.type.domain or rule.name
        if self.variables is None:
            term.labels = self.fixed.get(id(expr), ())
            return term
        parts = [self.value(arg) for arg in expr.args]
        if (gap := runtime.gap_in(parts)) is not None:
            term.value = gap
            return term
        term.key = (
            rule.name,
            *(p for part in parts for p in (part if part.__class__ is tuple else (part,))),
        )
        term.value = self.outcome.run[term.key]
        term.digits = STATED_DIGITS if term.key in self.outcome.case.values else 0
        if rule.is_verdict:
            term.value = runtime.holds(term.value)
        own = dict(zip(rule.indices, parts, strict=False))
        written = [self.named(parts[at], own) for at in expr.value]
        term.labels = tuple(str(part) for part in written if part) if rule.kind != "input" else ()
        term.labels = term.labels or self.neighbours(expr.args[: len(rule.indices)])
        return term

    def neighbours(self, indices: tuple[Expr, ...]) -> tuple[str, ...]:
        """The storey below or above is named even where it only selects a plan or an input."""
        nodes = (node for index in indices for node in index.walk())
        found = (self.value(n) for n in nodes if n.op == "fn" and n.name in ("previous", "next"))
        return tuple(dict.fromkeys(member for member in found if isinstance(member, str)))

    def fixed_members(self, expr: Expr) -> dict[int, tuple[str, ...]]:
        """In the sum of `z[s] - z`, the second is named, or the two would read alike."""
        if self.variables is None:
            return {}
        known = {*self.variables} - {c.name for c in expr.args[1:] if c.op == "for"}
        references = [node for node in expr.args[0].walk() if node.op == "ref" and node.args]
        running = {node.name for node in references if not known >= node.free_variables()}
        found = {}
        for node in references:
            if node.name in running and known >= node.free_variables():
                indices = node.args[: len(self.outcome.edition.rules[node.name].indices)]
                members = (self.named(self.value(index), {}) for index in indices)
                found[id(node)] = tuple(m for m in members if m and isinstance(m, str))
        return found

    def aggregate(self, expr: Expr, unit: Unit) -> Term:
        element, clauses = expr.args[0], expr.args[1:]
        bare = TermBuilder(self.outcome, None, {**self.arguments, **self.members_named(expr)})
        bare.fixed = self.fixed_members(expr)
        term = Term(expr.name, unit=unit, pattern=bare.build(element), labelled_by=expr.type.domain)
        term.filters = tuple(bare.build(clause.args[0]) for clause in clauses)
        if self.variables is not None:
            bindings = self.bindings(clauses, dict(self.variables))
            names = [clause.name for clause in clauses if clause.op == "for"]
            spelt = [[_label(self.named(b[name], b)) for name in names] for b in bindings]
            term.labels = tuple(map(", ".join, spelt))
            term.members = tuple(members[-1] for members in spelt)
            looped = [c.args[0].type.element for c in clauses if c.op == "for"][-1]
            term.ranges_over = looped.domain if looped else ""
            term.args = tuple(
                TermBuilder(self.outcome, b, self.arguments).build(element) for b in bindings
            )
            term.unit = _shared_unit(expr.name, term.args, unit)
        return self.finish(term, expr)

    def named(self, member: Any, indices: Mapping[str, Any]) -> Any:
        """A pier goes by its name in the storey that the indices, or else the node, are about."""
        case = self.outcome.case
        if not case.drawn_walls:
            return member
        storey = storey_among(indices) or storey_among(self.variables or {})
        return name_in(case.values, member, storey)

    def members_named(self, expr: Expr) -> dict[str, Term]:
        """The node's own members, which a filter such as `w.storey == storey` prints by name."""
        free, variables = expr.free_variables(), self.variables or {}
        return {
            node.name: self.build(node)
            for node in expr.walk()
            if node.op == "var" and node.name in free and isinstance(variables.get(node.name), str)
        }

    def bindings(
        self, clauses: tuple[Expr, ...], variables: dict[str, Any]
    ) -> list[dict[str, Any]]:
        if not clauses:
            return [variables]
        found = TermBuilder(self.outcome, variables).value(clauses[0].args[0])
        if found.__class__ is Gap or found is False:
            return []
        if clauses[0].op == "where":
            return self.bindings(clauses[1:], variables)
        each = ({**variables, clauses[0].name: member} for member in found)
        return [binding for inner in each for binding in self.bindings(clauses[1:], inner)]


def _field_symbol(name: str) -> str:
    """A field cannot declare a symbol, so `d_m_star` and `F_across` spell theirs out."""
    symbol = typeset(name.removesuffix("_star")).replace("_across", "_⊥")
    letter, glue, subscript = symbol.partition("_")
    return f"{letter}*{glue}{subscript}" if name.endswith("_star") else symbol


def _label(member: Any) -> str:
    if isinstance(member, tuple):
        return ", ".join(map(_label, member))
    if isinstance(member, dict):
        return "; ".join(f"{typeset(name)} = {_label(value)}" for name, value in member.items())
    return f"{member:.4g}" if isinstance(member, float) else str(member)


def _shared_unit(op: str, args: tuple[Term, ...], usual: Unit) -> Unit:
    """An intermediate result keeps the unit of its parts where one of them has its dimension."""
    if op in (*ARITHMETIC, *_OPERATORS) and any(usual.dimension):
        return next((a.unit for a in args if a.unit.dimension == usual.dimension), usual)
    return usual
