"""What a route's verdict would be under the other reading of a doubtful passage."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

from nachweis.evaluation.outcome import Outcome
from nachweis.evaluation.run import Run, Use
from nachweis.knowledge.model import Alternative, Branch, Rule
from nachweis.language.gaps import VOID, Gap
from nachweis.language.tree import Key


class OtherReadings:
    """Each reading is tried alone. Only what it reaches is computed again."""

    def __init__(self, outcome: Outcome, route: str) -> None:
        self.outcome, self.route = outcome, route

    def verdict(self, alternative: Alternative) -> str:
        outcome, first = self.outcome, self.outcome.run
        rules = outcome.edition.rules
        changed = [
            key
            for key in list(first.uses)
            if key[0] in alternative.cases
            and _read_otherwise(first, rules[key[0]], alternative.cases[key[0]], key) != first[key]
        ]
        if not changed:
            return outcome.routes[self.route]
        run = self._run_without(changed)
        run.functions = first.functions | {
            name: _replacing(first.functions[name], rules[name], cases)
            for name, cases in alternative.cases.items()
        }
        return Outcome(outcome.case, run).routes[self.route]

    @cached_property
    def _readers(self) -> dict[Key, list[Key]]:
        readers = defaultdict(list)
        for key, used in self.outcome.run.uses.items():
            for part in used:
                readers[part].append(key)
        return readers

    def _run_without(self, changed: list[Key]) -> Run:
        first = self.outcome.run
        # The choice of a governing combination reads checks without a trace, and a contested
        # claim has opened the checks that rest on it.
        stale: set[Key] = set()
        waiting = [*changed, *first.governed, *self.outcome.as_stated]
        while waiting:
            if (key := waiting.pop()) not in stale:
                stale.add(key)
                waiting += self._readers.get(key, ())
        rules, run = first.edition.rules, Run(first.edition, first.stated)
        known = {key for key in self._readers if key in first.uses and key in first} - stale
        kept = [key for key in known if not rules[key[0]].is_verdict]
        run.update((key, first[key]) for key in kept)
        run.uses.update((key, first.uses[key]) for key in kept)
        return run


def _read_otherwise(
    run: Run, rule: Rule, cases: Sequence[Branch], key: Key, use: Use = lambda _: None
) -> Any:
    """The first case that holds. What does not apply stays so, and a combination is not chosen."""
    ours, names = run[key], (*rule.indices, *rule.parameters)
    if len(key) <= len(names) or key in run.governed or getattr(ours, "kind", None) == VOID:
        return ours
    variables = dict(zip(names, key[1:], strict=True))
    for case in cases:
        holds = run.evaluate(case.when, variables, use) if case.when else True
        if holds is not False:
            return holds if holds.__class__ is Gap else run.evaluate(case.then, variables, use)
    return ours


def _replacing(
    function: Callable[..., Any], rule: Rule, cases: Sequence[Branch]
) -> Callable[..., Any]:
    def replaced(run: Run, key: Key, use: Use) -> Any:
        # Stored first, so that a case may read our own value.
        run[key] = function(run, key, use)
        read: list[Key] = []
        value = _read_otherwise(run, rule, cases, key, read.append)
        for part in (part for part in read if part != key):
            use(part)
        return value

    return replaced
