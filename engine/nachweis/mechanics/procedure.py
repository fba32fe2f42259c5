"""How a numerical procedure declares its inputs, outputs and units to the rules.

A procedure works in kN, m, t and s, holds no normative number, and imports NumPy late.
"""

import importlib
import re
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

from nachweis.basics.text import Text
from nachweis.language.tree import TEXT, YES_NO, Type, list_of
from nachweis.language.units import parse_unit

F = TypeVar("F", bound=Callable[..., Any])

# A unit, "text", "yes-no", "member of walls", [shape] for a list, or {field: shape} for a row.
Shape = str | list[Any] | dict[str, Any]


_MEMBER = "member of "


class By(NamedTuple):
    """An output that is a dict: keyed by one name, or by a tuple of `indices` names."""

    indices: int
    shape: Shape


class NoResult(Exception):
    """The procedure has no answer for these inputs; whatever needs it is open, with the reason."""

    def __init__(self, de: str, en: str) -> None:
        super().__init__(en)
        self.reason = Text(de, en)


class Procedure(NamedTuple):
    function: Callable[..., Any]
    takes: dict[str, Shape]
    gives: Shape
    optional: tuple[str, ...] = ()


_REGISTERED: dict[str, Procedure] = {}


def procedure(
    takes: dict[str, Shape], gives: Shape, optional: tuple[str, ...] = ()
) -> Callable[[F], F]:
    """Rules call the function as `module.function`. A dict in `gives` names several outputs.

    A rule may leave out the `optional` arguments, which then have the function's defaults.
    """

    def register(function: F) -> F:
        module = function.__module__.rpartition(".")[2]
        _REGISTERED[f"{module}.{function.__name__}"] = Procedure(function, takes, gives, optional)
        return function

    return register


def find_procedure(name: str) -> Procedure | None:
    if name not in _REGISTERED and re.fullmatch(r"[a-z][a-z_0-9]*\.[a-z][a-z_0-9]*", name):
        module = f"{__package__}.{name.partition('.')[0]}"
        try:
            importlib.import_module(module)
        except ModuleNotFoundError as error:
            if error.name != module:
                raise
    return _REGISTERED.get(name)


def type_of(shape: Shape | By) -> Type:
    if isinstance(shape, By):
        return type_of(shape.shape)._replace(arity=shape.indices)
    if isinstance(shape, list):
        return list_of(type_of(shape[0]))
    if isinstance(shape, dict):
        return Type("row", fields=tuple((name, type_of(part)) for name, part in shape.items()))
    if shape.startswith(_MEMBER):
        return TEXT._replace(domain=shape.removeprefix(_MEMBER))
    words = {"text": TEXT, "yes-no": YES_NO}
    return words.get(shape) or Type("number", parse_unit(shape).dimension)
