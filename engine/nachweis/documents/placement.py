"""Where in the outline each rule, list of inputs and figure stands."""

from functools import cached_property
from typing import NamedTuple

from nachweis.basics.text import Text
from nachweis.knowledge.chapters import Topic
from nachweis.knowledge.model import Edition, Rule

_CHECKS, _BUILDING = "checks", "building"


class Spot(NamedTuple):
    """A section of a report. `rank` orders those of one chapter."""

    chapter: str
    rank: tuple[int, int]
    title: Text


class Placement:
    def __init__(self, edition: Edition) -> None:
        self.edition, self.topics = edition, edition.outline.topics
        self._spots: dict[str, Spot] = {}
        # A later topic, such as an overlay's, takes a name from an earlier one.
        self._by_rule = {name: topic for topic in self.topics for name in topic.rules}
        self._by_file = {name: topic for topic in self.topics for name in topic.files}
        self._by_input = {name: topic for topic in self.topics for name in topic.inputs}
        self._by_figure = {name: topic for topic in self.topics for name in topic.figures}

    def of_rule(self, name: str) -> Spot:
        if name not in self._spots:
            rule = self.edition.rules[name]
            topic = self._topic(rule) or self._topic_of_reader(rule)
            self._spots[name] = self._spot(topic, rule, _CHECKS)
        return self._spots[name]

    def of_inputs(self, owner: str) -> Spot:
        rule = self.edition.rules[owner]
        if topic := self._by_input.get(owner):
            return self._spot(topic, rule, _BUILDING)
        topic = self._topic(rule)
        is_overlay = topic is None
        return self._spot(topic, rule, _CHECKS if is_overlay else _BUILDING)

    def of_figure(self, name: str, reads: list[str]) -> Spot:
        """One that no titled topic names stands with the last of the rules that it shows."""
        topic = self._by_figure.get(name)
        if topic and topic.title:
            return Spot(topic.chapter, (self.topics.index(topic), 0), topic.title)
        spots = [self.of_rule(read) for read in reads if self.edition.rules[read].kind != "input"]
        spots = [spot for spot in spots if not topic or spot.chapter == topic.chapter]
        further = Spot(topic.chapter if topic else _CHECKS, (len(self.topics), -1), _FIGURES)
        return max(spots, key=self.order, default=further)

    def order(self, spot: Spot) -> tuple[int, tuple[int, int]]:
        return self._chapters[spot.chapter], spot.rank

    def _topic(self, rule: Rule) -> Topic | None:
        if rule.name in self._by_rule:
            return self._by_rule[rule.name]
        path = rule.section.id
        while path and path not in self._by_file:
            path = path.rpartition("/")[0]
        return self._by_file.get(path)

    def _topic_of_reader(self, rule: Rule) -> Topic | None:
        """A value that the outline does not know stands where it is first needed."""
        readers = self._readers.get(rule.name, ()) if not rule.is_verdict else ()
        topics = filter(None, map(self._topic, readers))
        return min(
            topics, key=lambda t: (self._chapters[t.chapter], self.topics.index(t)), default=None
        )

    def _spot(self, topic: Topic | None, rule: Rule, otherwise: str) -> Spot:
        rank = self.topics.index(topic) if topic else len(self.topics)
        chapter = topic.chapter if topic else otherwise
        if topic and topic.title:
            return Spot(chapter, (rank, 0), topic.title)
        return Spot(chapter, (rank, self._sections[rule.section.title]), rule.section.title)

    @cached_property
    def _chapters(self) -> dict[str, int]:
        return {name: at for at, (name, _) in enumerate(self.edition.outline.chapters)}

    @cached_property
    def _sections(self) -> dict[Text, int]:
        """Files of one title are one section. It stands where the last of its rules does, since
        a rule that replaces one of the base edition keeps that one's place."""
        return {rule.section.title: at for at, rule in enumerate(self.edition.rules.values())}

    @cached_property
    def _readers(self) -> dict[str, list[Rule]]:
        found: dict[str, list[Rule]] = {}
        for rule in self.edition.rules.values():
            for name in rule.references():
                found.setdefault(name, []).append(rule)
        return found


_FIGURES = Text("Bilder", "Figures")
