"""Formulas as sympy expressions, built from the checked tree and never from text."""

from collections.abc import Callable
from typing import Any

import sympy

from nachweis.language.tree import Expr

_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": lambda a, b: a + b, "-": lambda a, b: a - b, "*": lambda a, b: a * b,
    "/": lambda a, b: a / b, "^": lambda a, b: a**b, "neg": lambda a: -a,
    "<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne,
    "and": sympy.And, "or": sympy.Or, "not": sympy.Not,
    "if": lambda when, then, otherwise: sympy.Piecewise((then, when), (otherwise, True)),
}  # fmt: skip
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": sympy.sqrt, "abs": sympy.Abs, "min": sympy.Min, "max": sympy.Max, "exp": sympy.exp,
    "ln": sympy.log, "sin": sympy.sin, "cos": sympy.cos, "tan": sympy.tan, "atan": sympy.atan,
    "floor": sympy.floor, "ceil": sympy.ceiling,
    "between": lambda x, x_0, y_0, x_1, y_1: (
        y_0 + (y_1 - y_0) * sympy.Min(1, sympy.Max(0, (x - x_0) / (x_1 - x_0)))
    ),
}  # fmt: skip


def to_sympy(expr: Expr, leaves: dict[Any, Expr]) -> Any:
    """The formula in coherent units.

    What is not algebra (a reference, an aggregate, a test on text) becomes a symbol, and `leaves`
    receives the part of the tree that each symbol stands for.
    """
    if expr.op == "number":
        return sympy.pi if expr.name else sympy.Float(expr.value)
    if expr.op == "yes-no":
        return sympy.true if expr.value else sympy.false
    build = _FUNCTIONS.get(expr.name) if expr.op == "fn" else _OPERATORS.get(expr.op)
    compares_words = expr.op in ("==", "!=") and expr.args[0].type.kind != "number"
    if build and not compares_words and expr.type.kind != "text":
        return build(*(to_sympy(arg, leaves) for arg in expr.args))
    shape = _shape(expr)
    for symbol, leaf in leaves.items():
        if _shape(leaf) == shape:
            return symbol
    name = expr.name or "condition"
    taken = any(symbol.name == name for symbol in leaves)
    symbol = sympy.Symbol(f"{name}_{len(leaves)}" if taken else name)
    leaves[symbol] = expr
    return symbol


def _shape(expr: Expr) -> list[tuple[Any, ...]]:
    return [(node.op, node.name, node.value, len(node.args)) for node in expr.walk()]
