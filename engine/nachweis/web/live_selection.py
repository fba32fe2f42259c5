"""An outcome as the page prints it: the report's notation, with addresses as links."""

import json
from functools import cached_property
from typing import Any

from nachweis.audit.checklist import checks_of, verdict_word
from nachweis.basics.problems import Fault
from nachweis.case.entries import ParsedEntries, Path, row_numbers
from nachweis.case.tables.heads import is_numeric
from nachweis.documents.figures.plan import WELL_USED
from nachweis.documents.markup import mark
from nachweis.documents.selection import Selection
from nachweis.documents.typesetting.terms import Typesetter
from nachweis.evaluation.outcome import Outcome
from nachweis.evaluation.run import NOT_APPLICABLE_VERDICT
from nachweis.formulas.names import usage_text
from nachweis.language.tree import Key

_MOST_MEMBERS = 6


def link_to(outcome: Outcome, key: Key) -> str:
    """The address. A call of a function has none, and goes by its arguments."""
    return json.dumps(key, default=str) if outcome.rule(key).is_function else outcome.address(key)


class _Linker(Typesetter):
    def link(self, key: Key | None, inner: str) -> str:
        return inner if key is None else mark("link", link_to(self.outcome, key), inner)


class LiveSelection(Selection):
    """A selection that works out nothing in advance, for it is built anew at each keystroke.

    `route` is the one on show: the user's choice, or else the one that carries the verdict.
    """

    def __init__(self, reading: ParsedEntries, lang: str, route: str = "") -> None:
        self.reading, self.lang = reading, lang
        self.outcome = outcome = Outcome(reading.case)
        self.edition, self.run = outcome.edition, outcome.run
        self.notation = _Linker(outcome, lang)
        self.notation.most_members = _MOST_MEMBERS
        self.is_chosen = route in outcome.routes
        self.route = route if self.is_chosen else outcome.route or self.edition.routes[0]
        self.checks, self.headline, self.nodes = [], [], {}
        self._rows: dict[str, dict[tuple[str, ...], int]] = {}

    def flags_of(self, key: Key) -> list[str]:
        """A derivation says in words what it rests on."""
        return []

    @cached_property
    def listed(self) -> list[Key]:
        """The checks of the route on show, and those outside the routes."""
        outcome = self.outcome
        others = [k for k in outcome.roots[len(outcome.routes) :] if self.rule(k).role != "warning"]
        found = dict.fromkeys(k for r in [(self.route,), *others] for k in checks_of(outcome, r))
        return [key for key in found if not self._is_idle(key)]

    def link(self, key: Key) -> str:
        return link_to(self.outcome, key)

    def key_at(self, link: str) -> Key | None:
        if link.startswith("["):
            self.outcome.values  # noqa: B018  (evaluates every call)
            calls = (key for key in self.run if self.rule(key).is_function)
            return next((key for key in calls if self.link(key) == link), None)
        try:
            return self.outcome.key(link)
        except Fault:
            return None

    def rows(self, collection: str) -> dict[tuple[str, ...], int]:
        if collection not in self._rows:
            self._rows[collection] = row_numbers(self.reading, collection)
        return self._rows[collection]

    def path(self, key: Key) -> Path | None:
        """Where an input stands in the page's case; nowhere if its row is missing."""
        owner, _, field = key[0].partition(".")
        if not key[1:]:
            return (owner, field)
        row = self.rows(owner).get(key[1:])
        return None if row is None else (owner, row, field)

    def blanks(self, key: Key) -> dict[Key, Path]:
        """The blank input of the same title that a value stands in for, and where to enter it."""
        case, title = self.outcome.case, self.rule(key).title(self.lang)
        return {
            read: path
            for read in self.run.uses.get(key, ())
            if self.rule(read).kind == "input"
            and is_numeric(self.rule(read))
            and read not in case.values
            and self.rule(read).title(self.lang) == title
            and (path := self.path(case.written_key(read)))
        }

    def badge(self, key: Key) -> dict[str, Any]:
        """Only a requirement is marked as failed: a criterion merely sorts buildings."""
        outcome, verdict = self.outcome, self.outcome.verdict_of(key)
        binds = self.rule(key).role == "requirement" or verdict == NOT_APPLICABLE_VERDICT
        return {
            "link": self.link(key),
            "verdict": verdict if binds else "neutral",
            "word": verdict_word(outcome, key, self.lang),
            "usage": usage_text(outcome, key, self.lang),
            "high": (outcome.utilisation(key) or 0) > WELL_USED,
        }
