"""The outline of a report as an edition declares it."""

from typing import NamedTuple

from nachweis.basics.text import Text
from nachweis.language.tree import Expr

# Users write these names, so they are fixed.
CHAPTERS = (
    "task", "building", "materials", "loads", "action", "method", "model", "forces", "checks",
    "construction", "appendix",
)  # fmt: skip


class Topic(NamedTuple):
    """A section of a chapter. Without a title, each of its rule files is a section of its own."""

    name: str
    chapter: str
    title: Text | None
    files: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()
    inputs: tuple[str, ...] = ()
    figures: tuple[str, ...] = ()
    # Values and checks that no route asks for, printed wherever the case has used a named rule.
    beside: tuple[tuple[str, str], ...] = ()
    # Rules of which the submission prints the results, and not the working.
    results: tuple[str, ...] = ()
    # Steps that it works for one member, and does not table for the others.
    steps: tuple[str, ...] = ()


class Sentence(NamedTuple):
    """`placeholders` holds the formulas in its `words`."""

    chapter: str
    indices: tuple[str, ...]
    when: Expr | None
    words: Text
    placeholders: dict[str, Expr]


class Outline(NamedTuple):
    chapters: tuple[tuple[str, Text], ...] = ()
    topics: tuple[Topic, ...] = ()
    sentences: tuple[Sentence, ...] = ()

    def references(self) -> list[str]:
        formulas = [e for one in self.sentences for e in (one.when, *one.placeholders.values())]
        read = [node.name for e in formulas if e for node in e.walk() if node.op == "ref"]
        return [*read, *(name for topic in self.topics for name, _ in topic.beside)]
