"""Remedies, limits and the changes since the last save, for the page."""

import json
from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from nachweis.audit.limit.ranges import find_limit
from nachweis.audit.revisions.revision import revision
from nachweis.basics.problems import Place, refuse
from nachweis.basics.progress import progress
from nachweis.basics.text import Text
from nachweis.case.entries import ParsedEntries, pruned, read_entries
from nachweis.evaluation.outcome import Outcome
from nachweis.json_output.audit import audit_data
from nachweis.knowledge.editions import Library
from nachweis.remedies import describing
from nachweis.remedies.advice import Proposal
from nachweis.remedies.finder import Finder
from nachweis.remedies.options import Option
from nachweis.remedies.trials import Bench, Subject
from nachweis.terminal.limit import limit_in_words
from nachweis.web.live_selection import LiveSelection
from nachweis.web.plan_shapes import shapes_of
from nachweis.web.runs import share_interim

_BAD_SAVED = Text(
    "Der gespeicherte Stand hat fehlerhafte Eingaben und lässt sich nicht vergleichen.",
    "The saved state has bad entries and cannot be compared.",
)


class _DraftFinder(Finder):
    """A draft has no file, so a remedy is checked as the entries that the page will hold."""

    def __init__(self, subject: Subject, locks: Iterable[str]) -> None:
        self.subject, self.bench, self.designs = subject, Bench(subject), []
        self.offered: list[dict[str, Any]] = []
        self.locks = frozenset(lock for text in locks for lock in self.locked(text))

    def proposal(self, chosen: list[Option], lang: str) -> Proposal:
        design, judged = self.bench.design(chosen), self.bench.judged_design(chosen)
        return describing.proposal(self.bench, chosen, design, judged, lang)

    def offer(self, chosen: list[Option], proposal: Proposal, lang: str) -> dict[str, Any]:
        """With the `parts` of the case that it replaces, and the `shapes` of its plan."""
        subject, changed = self.subject, pruned(self.bench.design(chosen).data)
        reading = read_entries(changed, subject.mark, subject.library)
        parts = {
            part: changed.get(part)
            for part in {**subject.data, **changed}
            if changed.get(part) != subject.data.get(part)
        }
        shapes = shapes_of(LiveSelection(reading, lang))[0]
        return asdict(proposal) | {"parts": parts, "shapes": shapes}

    def announce(self, design: list[Option], lang: str) -> None:
        if design:
            self.offered.append(self.offer(design, self.proposal(design, lang), lang))
            share_interim(self.offered)
            progress("Weitere Abhilfen werden gesucht", "Looking for more remedies")


def remedies_of(
    reading: ParsedEntries, mark: str, library: Library, lang: str, locks: list[str]
) -> Any:
    data = json.loads(json.dumps(pruned(reading.data)))
    finder = _DraftFinder(Subject(data, mark, library, (reading.case.edition.id,)), locks)
    advice = finder.advice(lang)
    found = zip(finder.designs, advice.remedies, strict=True)
    return audit_data(advice) | {"remedies": [finder.offer(*one, lang) for one in found]}


def limit_of(reading: ParsedEntries, lang: str, vary: str, low: str, high: str) -> Any:
    outcome = Outcome(reading.case)
    limit = find_limit(outcome, vary, lang, None, low.strip() or None, high.strip() or None)
    return limit_in_words(limit, outcome, lang)


def revision_of(saved: ParsedEntries, reading: ParsedEntries, lang: str) -> Any:
    if saved.problems:
        raise refuse(Place(), "", _BAD_SAVED)
    return audit_data(revision(Outcome(saved.case), Outcome(reading.case), lang))
