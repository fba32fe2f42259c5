"""What a report prints: which routes, which checks, and the nodes that they rest on."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from nachweis.audit.checklist import checks_of, verdict_word
from nachweis.audit.load_path import Balance, balances
from nachweis.audit.other_readings import OtherReadings
from nachweis.basics.text import Text
from nachweis.documents import markup
from nachweis.documents.options import SUBMISSION, ReportOptions
from nachweis.documents.placement import Placement
from nachweis.documents.typesetting.terms import Typesetter
from nachweis.evaluation.outcome import Basis, Outcome
from nachweis.evaluation.run import FAIL, NOT_APPLICABLE_VERDICT, OPEN_VERDICT, PASS
from nachweis.formulas.names import (
    place_text,
    places_of,
    short_clause,
    subject,
    usage_text,
    value_text,
)
from nachweis.formulas.terms import Term
from nachweis.knowledge.addresses import shown_members
from nachweis.knowledge.model import Rule, Source
from nachweis.language.gaps import BARRED, Gap
from nachweis.language.tree import Key

# Up to this many instances of a rule are each written out; more go into a table.
FEW = 6
_MOST_RUNS = 12
FLAGS = {
    "attested": (Text("B", "A"), Text("beruht auf einer Bestätigung", "rests on an attestation")),
    "given": (Text("V", "G"), Text("beruht auf einem vorgegebenen Wert", "rests on a given value")),
    "overlay": (Text("E", "O"), Text("beruht auf eigenen Regeln", "rests on rules of your own")),
}


class RouteChecklist(NamedTuple):
    """The checks of one route, or without a `route` those outside the routes."""

    route: str
    checks: list[Key]


def _runs(places: dict[str, int]) -> str:
    ordered = sorted(places, key=places.__getitem__)
    runs = groupby(enumerate(ordered), key=lambda pair: places[pair[1]] - pair[0])
    names = [[name for _, name in run] for _, run in runs]
    written = [
        f"{run[0]} … {run[-1]}" if run[3:] and run[-1][-1].isdigit() else ", ".join(run)
        for run in names
    ]
    rest = sum(map(len, names[_MOST_RUNS:]))
    return ", ".join(written[:_MOST_RUNS]) + (f" (+{rest})" if rest else "")


class Selection:
    """Without `options`, as in a comparison: the route that carries the verdict, in detail."""

    options, is_brief, numbers_sources = SUBMISSION, False, False

    def __init__(
        self, outcome: Outcome, lang: str, prefix: str = "n", options: ReportOptions | None = None
    ) -> None:
        self.outcome, self.lang = outcome, lang
        self.edition, self.run = outcome.edition, outcome.run
        self.notation = Typesetter(outcome, lang, prefix)
        if options:
            self.options, self.is_brief, self.numbers_sources = options, not options.full, True
        self.route = self.options.route or outcome.route
        # Figures evaluate further nodes, so this is settled first.
        self.unused_given = outcome.unused_given if outcome.case.given else []
        # A call of a function is worked once, however many formulas make it.
        self.worked_calls: set[Key] = set()
        self.shown: list[Key] = []
        self._listed: set[Key] = set()
        own = self._listing(self.route, [(self.route,)] if self.route else [])
        roots = outcome.roots[len(outcome.routes) :]
        self.further = self._listing(
            "", [k for k in roots if self.rule(k).role != "warning"]
        ).checks
        others = [route for route in outcome.routes if route != self.route and self.options.full]
        self.other_routes = [self._listing(route, [(route,)]) for route in others]
        self.own_checks = [*own.checks, *self.further]
        self.checks = [*self.own_checks, *(k for one in self.other_routes for k in one.checks)]
        leading = (key for name in self.edition.headline for key in self.instances(name))
        self.headline = [k for k in leading if outcome.verdict_or_none(k) != NOT_APPLICABLE_VERDICT]
        if self.is_brief:
            used = {key[0] for key in self.behind(self.checks)}
            is_bare = not any(key[0] in used for key in self.headline)
            self.headline = [key for key in self.headline if is_bare or key[0] in used]
        self.nodes = dict.fromkeys(self.behind([*self.checks, *self.headline]))
        if options:
            self._add_cross_checks()
        applying = [k for k in self.checks if outcome.verdict_of(k) != NOT_APPLICABLE_VERDICT]
        self.bearing = set(self.behind([*applying, *self.headline]))

    def _listing(self, route: str, roots: list[Key]) -> RouteChecklist:
        found = dict.fromkeys(key for root in roots for key in checks_of(self.outcome, root))
        order = (key for key in self.outcome.checks if key in found)
        keys = [key for key in order if key not in self._listed and not self._is_idle(key)]
        self._listed.update(keys)
        return RouteChecklist(route, keys)

    def _add_cross_checks(self) -> None:
        used = {key[0] for key in self.nodes if self.has_result(key)}
        for name, partner in (pair for t in self.edition.outline.topics for pair in t.beside):
            keys = list(filter(self.has_result, self.instances(name))) if partner in used else []
            checks = [key for key in keys if self.rule(key).is_verdict]
            self.own_checks += checks
            self.checks += checks
            self.include(keys)

    @cached_property
    def route_verdict(self) -> str:
        """The case's verdict, or that of the route that was chosen in place of its own."""
        if self.route == self.outcome.route:
            return self.outcome.verdict
        found = self.outcome.routes[self.route]
        return found if found in (PASS, FAIL) else OPEN_VERDICT

    @cached_property
    def governing_check(self) -> Key | None:
        if not self.route or self.route_verdict == OPEN_VERDICT:
            return None
        return max(self.outcome.deciding((self.route,)), key=self.run.severity)

    @cached_property
    def placement(self) -> Placement:
        return Placement(self.edition)

    @cached_property
    def other_readings(self) -> dict[str, str]:
        """The route's verdict under each other reading that the rules can state."""
        trial = OtherReadings(self.outcome, self.route)
        others = {name: self.edition.readings[name].alternative for name in self.basis.readings}
        return {
            name: trial.verdict(other) for name, other in others.items() if other and self.route
        }

    @property
    def decisive_readings(self) -> list[str]:
        ours = self.outcome.routes.get(self.route)
        return [name for name, verdict in self.other_readings.items() if verdict != ours]

    def _is_idle(self, key: Key) -> bool:
        """An open criterion that nothing waits for, or advice that nobody answered. In the
        submission also evidence that found nothing."""
        if self.is_brief and self.rule(key).role == "evidence":
            return self.outcome.verdict_of(key) != FAIL
        is_open = self.outcome.verdict_of(key) == OPEN_VERDICT
        return is_open and self.outcome.rule(key).role != "requirement"

    def include(self, keys: Iterable[Key]) -> None:
        """A figure's numbers are derived like any other."""
        added = list(keys)
        self.shown += added
        self.nodes |= dict.fromkeys(self.behind(added))

    def say(self, de: str, en: str) -> str:
        return de if self.lang == "de" else en

    def rule(self, key: Key) -> Rule:
        return self.edition.rules[key[0]]

    def instances(self, name: str) -> list[Key]:
        rule = self.edition.rules.get(name)
        if rule is None or self.run.gate(rule) is False:
            return []
        keys = self.run.instances(rule)
        return [] if isinstance(keys, Gap) else keys

    def governing(self, key: Key) -> Key:
        """The node itself, or its governing combination."""
        self.run[key]
        return self.run.governed.get(key, key)

    @cached_property
    def _parts(self) -> dict[Key, list[Key]]:
        return {}

    def parts(self, key: Key) -> list[Key]:
        """The result is shared between callers, and so is never changed."""
        if (parts := self._parts.get(key)) is None:
            run, governed = self.run, self.run.governed
            used = dict.fromkeys(run.uses.get(self.governing(key), ()))
            parts = self._parts[key] = [governed.get(part, part) for part in used if part in run]
        return parts

    def behind(self, keys: list[Key], within: Callable[[Key], bool] | None = None) -> list[Key]:
        """The nodes and what they read, each after its parts, in governing combinations only."""
        found: list[Key] = []
        seen: set[Key] = set()
        stack = [(self.governing(key), False) for key in reversed(keys)]
        while stack:
            key, done = stack.pop()
            if done:
                found.append(key)
            elif key not in seen:
                seen.add(key)
                stack.append((key, True))
                for part in reversed(self.parts(key)):
                    if part not in seen and (not within or within(part)):
                        stack.append((part, False))
        return found

    def has_result(self, key: Key) -> bool:
        value = self.run[key]
        return value.__class__ is not Gap or value.kind == BARRED

    @cached_property
    def crowded(self) -> dict[str, str]:
        """The rules whose instances go into tables, each with its family."""
        rules = self.edition.rules
        counts = Counter(key[0] for key in self.nodes if not self.rule(key).is_function)
        ranges = {rules[name].indices for name, count in counts.items() if count > FEW} - {()}
        return {
            name: self.family((name,))
            for name, rule in rules.items()
            if rule.indices in ranges and rule.kind != "input"
        }

    @cached_property
    def balances(self) -> dict[Key, Balance]:
        """The checks of equilibrium, which share one table."""
        return {b.check: b for b in balances(self.outcome) if b.check in self.nodes}

    def is_many(self, key: Key) -> bool:
        return key[0] in self.crowded and len(key) > 1

    def family(self, key: Key) -> str:
        """The collection that a node is chiefly about: walls, for one of a storey and a wall."""
        indices, collections = self.rule(key).indices, self.edition.collections
        known = [index for index in indices if index in collections]
        listed = [index for index in known if self.edition.members_of(index).key]
        return collections[(listed or known)[-1]].name if known else ""

    def worst(self, keys: Iterable[Key]) -> Key:
        """The failure or pass nearest its limit; an open check only where nothing is decided."""

        def rank(key: Key) -> tuple[bool, tuple[int, float]]:
            return self.outcome.verdict_of(key) in (PASS, FAIL), self.run.severity(key)

        return max(keys, key=rank)

    @cached_property
    def basis(self) -> Basis:
        return self.outcome.basis([*self.checks, *self.headline, *self.nodes])

    @cached_property
    def sources(self) -> dict[Source, int]:
        """Sources beside the standard and plain mechanics, numbered for the margin."""
        cited = [s for s in self.basis.sources if s.kind not in ("standard", "mechanics")]
        rules = [self.edition.rules[name] for name in {key[0] for key in self.nodes}]
        places = {str(c) for rule in rules for c in rule.citations}
        places |= {str(c) for rule in rules for case in rule.branches for c in case.citations}
        places |= {self.edition.readings[name].place for name in self.basis.readings}
        named = (s for s in self.edition.sources if any(s.cited_as in place for place in places))
        cited += [source for source in named if source.cited_as and source not in cited]
        return {source: number for number, source in enumerate(cited, 1)}

    def cited(self, place: str) -> str:
        """`via Butenweg 6.4` as `[1] 6.4`, in a document that lists its sources."""
        for source, number in self.sources.items() if self.numbers_sources else ():
            if source.cited_as and source.cited_as in place:
                # The document that the source reports on is not the one that is cited.
                name = f"(^[^,;]+, )?{re.escape(source.cited_as)},?"
                place = re.sub(name, f"[{number}]", place)
        return place

    @cached_property
    def _flags(self) -> dict[Key, frozenset[str]]:
        return {}

    def flags_of(self, key: Key) -> list[str]:
        found, uses, stack = self._flags, self.run.uses, [key]
        while stack:
            node = stack[-1]
            if node in found:
                stack.pop()
            elif waiting := [part for part in uses.get(node, ()) if part not in found]:
                stack += waiting
            else:
                found[node] = self._own_flags(node).union(
                    *map(found.__getitem__, uses.get(node, ()))
                )
        return [name for name in FLAGS if name in found[key]] if found[key] else []

    def _own_flags(self, key: Key) -> frozenset[str]:
        if key in self.outcome.given:
            return frozenset(["given"])
        if key in self.run.uses:
            return frozenset(["overlay"] if self.rule(key).source.kind == "overlay" else ())
        is_attested = key in self.outcome.case.values and self.rule(key).is_attestation
        return frozenset(["attested"] if is_attested else ())

    def flags(self, key: Key) -> str:
        letters = "".join(FLAGS[name][0](self.lang) for name in self.flags_of(key))
        return markup.mark("flag", letters) if letters else ""

    def title(self, key: Key) -> str:
        return markup.prose(self.rule(key).title(self.lang))

    def subject(self, key: Key) -> str:
        if key in self.run.governed:
            return markup.text(subject(self.outcome, key, self.lang))
        members = (self.rule(key).indices, key[1:])
        if members not in self._subjects:
            self._subjects[members] = markup.text(subject(self.outcome, key, self.lang))
        return self._subjects[members]

    @cached_property
    def _subjects(self) -> dict[object, str]:
        return {}

    def subjects(self, keys: list[Key]) -> str:
        """`EG, Wand 2, 5 … 9; OG, Wand 1`. Dots stand only for members that are all meant."""
        groups: dict[str, dict[str, int]] = {}
        for key in keys:
            named = self.subject(key)
            shown = shown_members(self.edition, key, self.outcome.case.values)
            index, last = next(reversed(shown.items()), ("", ""))
            member = markup.text(last) if named.endswith(markup.text(last)) else ""
            place = self._place(key, index) if member else 0
            if named:
                groups.setdefault(named.removesuffix(member), {})[member] = place
        written = [lead + _runs(places) for lead, places in groups.items()]
        if len(written) > FEW:
            written[FEW - 1 :] = [self.say("und weitere", "and more")]
        return "; ".join(written)

    @cached_property
    def _places(self) -> dict[str, dict[str, int]]:
        return {}

    def _place(self, key: Key, index: str) -> int:
        """Where the node's member of that index stands in its collection."""
        member = key[1 + self.rule(key).indices.index(index)]
        if index not in self._places:
            self._places[index] = places_of(self.outcome, index)
        return self._places[index].get(member, 0)

    def heading(self, key: Key) -> str:
        about = self.subject(key)
        return f"{self.title(key)} ({about})" if about else self.title(key)

    def clause(self, key: Key) -> str:
        return markup.prose(
            self.cited(short_clause(self.edition, self.outcome.citations(key), self.lang))
        )

    def full_clause(self, key: Key) -> str:
        return markup.prose(self.cited(place_text(self.outcome.clause(key), self.lang)))

    def value(self, key: Key) -> str:
        rule = self.rule(key)
        if rule.is_verdict:
            return self.verdict(key)
        term = Term("symbol", value=self.run[key], key=key)
        term.labelled_by = rule.type.domain or rule.name
        return self.notation.number(term, value_text(self.outcome, key, self.lang))

    def verdict_word(self, key: Key) -> str:
        """Only a requirement is marked as failed: a criterion merely sorts buildings."""
        kind = self.outcome.verdict_of(key)
        if self.rule(key).role != "requirement" and kind != NOT_APPLICABLE_VERDICT:
            kind = "neutral"
        return markup.verdict(kind, verdict_word(self.outcome, key, self.lang))

    def verdict(self, key: Key) -> str:
        # A withheld pass prints its figures too.
        is_withheld = self.outcome.as_stated.get(key) is True
        flags = (
            self.flags(key) if is_withheld or self.outcome.verdict_of(key) in (PASS, FAIL) else ""
        )
        return self.notation.link(key, self.verdict_word(key)) + flags

    def utilisation(self, key: Key) -> str:
        shown = usage_text(self.outcome, key, self.lang)
        if self.is_brief and shown.startswith("∞"):
            shown = markup.text(">\u00a01")
        return self.notation.link(key, shown) if shown else ""
