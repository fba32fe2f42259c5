"""Rich text for every medium: a string in which control characters mark what is not plain.

Users' text enters through `text`, which removes control characters. Each medium escapes the plain
parts for itself, so no text can become markup or code.
"""

import re
from collections.abc import Container, Iterable
from functools import lru_cache
from typing import NamedTuple

_OPEN, _CLOSE, _NEXT = "\x02", "\x03", "\x1f"
_TOKENS = re.compile(f"({_OPEN}[a-z]+:|{_CLOSE}|{_NEXT})")
_SYMBOL_IN_PROSE = re.compile(r"(?<![\w.])([A-Za-zΑ-Ωα-ω]{1,2})_(\w+(?:,\w+)*)")
_KEY_IN_PROSE = re.compile(r"(?<!\w)'([a-z][\w.\[\]]*(?:: [\w-]+)?)'(?!\w)")
_SYMBOL = re.compile(r"([^\W\d_]+[*′']?|(?<=\))(?=_))(?:_([^/ ()]+))?")
_PLAIN_LINK = re.compile(f"{_OPEN}link:[a-z0-9]+{_NEXT}([^{_OPEN}{_CLOSE}]*){_CLOSE}")
_REFERENCE = re.compile(f"{_OPEN}reference:([^{_CLOSE}]*){_CLOSE}")
_FENCED = ("root", "bracket", "magnitude", "flag")


class Mark(NamedTuple):
    tag: str
    args: tuple[list["Mark | str"], ...]


def text(words: object) -> str:
    words = str(words)
    if words.isprintable():
        return words
    return "".join(c if c.isprintable() or c == "\u00a0" else " " for c in words)


def mark(tag: str, *args: str) -> str:
    return f"{_OPEN}{tag}:{_NEXT.join(args)}{_CLOSE}"


BREAK = mark("break")


@lru_cache(maxsize=2048)
def symbol(written: str) -> str:
    """`γ_I`, with a real subscript."""
    return _SYMBOL.sub(lambda match: mark("symbol", match[1], match[2] or ""), text(written))


@lru_cache(maxsize=2048)
def prose(words: str) -> str:
    """A sentence of the rules: symbols get subscripts, quoted keys are code. Not for user text."""
    return "".join(
        code(part) if at % 2 else _SYMBOL_IN_PROSE.sub(lambda match: symbol(match[0]), part)
        for at, part in enumerate(_KEY_IN_PROSE.split(text(words)))
    )


def strong(inner: str) -> str:
    return mark("strong", inner)


def aside(inner: str) -> str:
    """Small print."""
    return mark("aside", inner) if inner else ""


def code(words: str) -> str:
    return mark("code", text(words))


def verdict(kind: str, words: str) -> str:
    return mark("verdict", kind, words)


def verdict_in(rich: str) -> str:
    """The kind of the first verdict that it marks, if any."""
    return rich.partition(f"{_OPEN}verdict:")[2].partition(_NEXT)[0]


def reference(name: str) -> str:
    """The number of the heading, table or figure of that name."""
    return mark("reference", name)


def replace_references(rich: str, known: Container[str], instead: str) -> str:
    return _REFERENCE.sub(lambda found: found[0] if found[1] in known else instead, rich)


def lines(parts: Iterable[str]) -> str:
    return BREAK.join(filter(None, parts))


@lru_cache(maxsize=8192)
def parse(rich: str) -> list[Mark | str]:
    """The result is shared between callers, and so is never changed."""
    stack: list[tuple[str, list[list[Mark | str]]]] = [("", [[]])]
    for token in _TOKENS.split(rich):
        if token[:1] == _OPEN:
            stack.append((token[1:-1], [[]]))
        elif token == _NEXT:
            stack[-1][1].append([])
        elif token == _CLOSE:
            tag, args = stack.pop()
            stack[-1][1][-1].append(Mark(tag, tuple(args)))
        elif token:
            stack[-1][1][-1].append(token)
    return stack[0][1][0]


_RAISED = {"2": "²", "3": "³", "4": "⁴"}
_PLAIN = {
    "power": "{}^({})", "fraction": "(({}) / ({}))", "root": "√({})", "bracket": "({})",
    "magnitude": "|{}|", "link": "{1}", "verdict": "{1}", "break": "; ", "flag": " [{}]",
}  # fmt: skip


def plain(rich: str | list[Mark | str]) -> str:
    """One line of text that means the same."""
    if isinstance(rich, str):
        rich = unlinked(rich)
        return _plain_string(rich) if _OPEN in rich else rich
    return "".join([part if isinstance(part, str) else _plain_mark(part) for part in rich])


@lru_cache(maxsize=8192)
def _plain_string(rich: str) -> str:
    return plain(parse(rich))


def _plain_mark(part: Mark) -> str:
    args = [plain(arg) for arg in part.args]
    if part.tag == "symbol":
        return "_".join(args).removesuffix("_")
    if part.tag == "power" and args[1] in _RAISED:
        return args[0] + _RAISED[args[1]]
    return _PLAIN.get(part.tag, "{}").format(*args)


def unlinked(rich: str) -> str:
    """Without the links around plain words, which are most of a table's cells."""
    return _PLAIN_LINK.sub(lambda link: link[1], rich) if _OPEN in rich else rich


def width(rich: str | list[Mark | str]) -> int:
    """About how many characters wide it is set."""
    if isinstance(rich, str) and _OPEN not in (rich := unlinked(rich)):
        return len(rich)
    total = 0
    for part in parse(rich) if isinstance(rich, str) else rich:
        if isinstance(part, str):
            total += len(part)
        elif part.tag in ("fraction", "link", "verdict"):
            total += max(map(width, part.args if part.tag == "fraction" else part.args[1:]))
        elif part.tag == "aside":
            total += width(part.args[0]) * 5 // 6
        else:
            total += sum(map(width, part.args)) + 2 * (part.tag in _FENCED)
    return total


def is_tall(rich: str | list[Mark | str]) -> bool:
    """Whether it holds a built-up fraction."""
    if isinstance(rich, str):
        return f"{_OPEN}fraction:" in rich
    marks = (part for part in rich if isinstance(part, Mark))
    return any(part.tag == "fraction" or any(map(is_tall, part.args)) for part in marks)
