"""The chapters, topics and sentences of a report: stacked like rules, and checked against them."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from pydantic import Field

from nachweis.basics.problems import Fault, Problem
from nachweis.basics.text import Text, same, suggestion
from nachweis.basics.yamlfile import Entries, place_of
from nachweis.knowledge.causes import placeholders_in
from nachweis.knowledge.chapters import CHAPTERS, Outline, Sentence, Topic
from nachweis.knowledge.declared_lists import stacked
from nachweis.knowledge.resolve import Resolver
from nachweis.knowledge.spec import Names, Spec, Words, listed, validate
from nachweis.language.parser import parse
from nachweis.language.tree import NUMBER, YES_NO, Expr
from nachweis.language.types import demand


class ChapterSpec(Spec):
    name: str
    title: Words


class TopicSpec(Spec):
    name: str
    chapter: str
    title: Words | None = None
    files: list[str] = Field([])
    rules: list[str] = Field([])
    inputs: list[str] = Field([])
    figures: list[str] = Field([])
    beside: dict[str, str] = Field({})
    results: list[str] = Field([])
    steps: list[str] = Field([])


class SentenceSpec(Words):
    name: str
    chapter: str = "building"
    over: Names = Field([], alias="for")
    when: str | None = None


Declared = TypeVar("Declared", bound=Spec)


def resolve_outline(resolver: Resolver, root: Path, overlaid: bool) -> Outline:
    reader = _Reader(resolver, root, overlaid)
    titles = dict(reader.chapters())
    chapters = (*titles.items(), *((name, same(name)) for name in CHAPTERS if name not in titles))
    return Outline(chapters, tuple(reader.topics()), tuple(reader.sentences()))


def _demand_known(word: str, known: Collection[str]) -> None:
    if word not in known:
        mend = suggestion(word, known)
        raise Fault(f"'{word}' ist unbekannt.", f"'{word}' is unknown.", mend, "unknown-name")


class _Reader:
    def __init__(self, resolver: Resolver, root: Path, overlaid: bool) -> None:
        self.resolver, self.root, self.overlaid = resolver, root, overlaid
        self.composition = resolver.composition

    def specs(self, kind: str, spec: type[Declared]) -> Iterator[tuple[Declared, Entries, bool]]:
        for name, (entries, is_own) in stacked(self.composition, kind).items():
            if valid := validate(spec, entries, entries.place, name, self.composition.problems):
                yield valid, entries, is_own

    @contextmanager
    def reporting(self, entries: Entries, key: str, is_own: bool) -> Iterator[None]:
        """What an overlay has taken the ground from is left out, so that the overlay loads."""
        try:
            yield
        except Fault as fault:
            if is_own or not self.overlaid:
                place = place_of(entries, key, entries.place)
                field = f"{entries['name']}.{key}"
                self.composition.problems.append(Problem(place, field, fault.message, fault.code))

    def chapters(self) -> Iterator[tuple[str, Text]]:
        for spec, entries, is_own in self.specs("chapters", ChapterSpec):
            with self.reporting(entries, "name", is_own):
                _demand_known(spec.name, CHAPTERS)
                yield spec.name, spec.title.text()

    def topics(self) -> Iterator[Topic]:
        rules = self.resolver.rules
        sections = {rule.section.id for rule in rules.values()}
        figures = {entries["name"] for entries, _ in self.composition.lists["figures"]}
        for spec, entries, is_own in self.specs("topics", TopicSpec):
            with self.reporting(entries, "files", is_own):
                for file in spec.files:
                    path = self.root / "rules" / file
                    if not path.is_dir() and not Path(f"{path}.yaml").is_file():
                        _demand_known(file, sections)
            # The shipped outline serves all standards, so one edition lacks some of its names.
            for key in (
                ("rules", "inputs", "results", "steps", "beside", "figures") if is_own else ()
            ):
                with self.reporting(entries, key, is_own):
                    is_written_here = key in entries and not _is_shipped(entries, key)
                    for name in getattr(spec, key) if is_written_here else ():
                        _demand_known(name, figures if key == "figures" else rules)
            with self.reporting(entries, "chapter", is_own):
                _demand_known(spec.chapter, CHAPTERS)
                yield Topic(
                    spec.name,
                    spec.chapter,
                    spec.title.text() if spec.title else None,
                    tuple(spec.files),
                    tuple(spec.rules),
                    tuple(spec.inputs),
                    tuple(spec.figures),
                    beside=tuple(pair for pair in spec.beside.items() if pair[0] in rules),
                    results=tuple(spec.results),
                    steps=tuple(spec.steps),
                )

    def sentences(self) -> Iterator[Sentence]:
        types = {domain.variable: domain.type for domain in self.resolver.domains()}
        check = self.resolver.checker.check
        for spec, entries, is_own in self.specs("sentences", SentenceSpec):
            with self.reporting(entries, "de", is_own):
                _demand_known(spec.chapter, CHAPTERS)
                over = tuple(i.strip() for part in listed(spec.over) for i in part.split(","))
                for index in over:
                    _demand_known(index, types)
                scope = {name: Expr("var", name=name, type=types[name]) for name in over}
                when = check(parse(spec.when), scope) if spec.when else None
                if when:
                    demand(when.type, YES_NO)
                formulas = {s: check(parse(s), scope) for s in placeholders_in(spec.text())}
                for formula in formulas.values():
                    # Only a rule has a unit to print a number in.
                    if formula.op != "ref" and formula.type.kind == "number":
                        demand(formula.type, NUMBER)
                yield Sentence(spec.chapter, over, when, spec.text(), formulas)


def _is_shipped(entries: Entries, key: str) -> bool:
    return entries.places[key].file.startswith(("rules/", "standards/"))
