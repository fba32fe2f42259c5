"""The expression tree and its types. One tree gives the code and the printed formula."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from nachweis.language.units import PLAIN, Dimension, Unit, usual_unit

# A node of the trace: a rule's name, then its indices, then a function's arguments.
Key = tuple[Any, ...]


class Type(NamedTuple):
    """`kind` is number, yes-no, text, list, row, record, or any (which fits everything)."""

    kind: str
    dimension: Dimension = PLAIN
    domain: str = ""
    choices: frozenset[str] | None = None
    element: "Type | None" = None
    fields: tuple[tuple[str, "Type"], ...] = ()
    arity: int = 0

    def describe(self) -> str:
        if self.kind == "number":
            return f"[{usual_unit(self.dimension).text or '-'}]"
        if self.element:
            return f"list of {self.element.describe()}"
        if self.fields:
            return f"row({', '.join(f'{name}: {t.describe()}' for name, t in self.fields)})"
        return self.domain or self.kind


ANY = Type("any")
NUMBER = Type("number")
YES_NO = Type("yes-no")
TEXT = Type("text")


def list_of(element: Type) -> Type:
    return Type("list", element=element)


@dataclass(slots=True, eq=False)
class Expr:
    """A node. The parser makes `name`, `field`, `index` and `call`; checking resolves them.

    number, text, yes-no, gap   a literal in `value`
    var                         the loop variable or parameter `name`
    ref                         rule `name` at `args`; `value` lists the positions written out
    output                      output `name` of the procedure args[0], at args[1:]
    + - * / ^ neg, < <= > >= == != in, and or not
    if                          args: condition, then, else
    fn                          the built-in `name`
    over                        aggregate `name` of args[0], over the `for` and `where` in args[1:]
    list, row                   `value` holds a row's field names
    """

    op: str
    args: tuple["Expr", ...] = ()
    name: str = ""
    value: Any = None
    unit: Unit | None = None
    type: Type = ANY

    def walk(self) -> Iterator["Expr"]:
        yield self
        for arg in self.args:
            yield from arg.walk()

    def free_variables(self) -> set[str]:
        bound = {node.name for node in self.walk() if node.op == "for"}
        return {node.name for node in self.walk() if node.op == "var"} - bound


ARITHMETIC = ("+", "-", "*", "/", "^")
ORDERINGS = ("<", "<=", ">", ">=")
COMPARISONS = (*ORDERINGS, "==", "!=")
