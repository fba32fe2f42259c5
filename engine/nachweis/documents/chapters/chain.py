"""The chain that carries the verdict: the values of a submission, without the rules' switches."""

from nachweis.documents.selection import Selection
from nachweis.evaluation.run import NOT_APPLICABLE_VERDICT, OPEN_VERDICT
from nachweis.knowledge.model import Rule
from nachweis.language.tree import Key

# Below this, in coherent units, a sum has cancelled.
_NOTHING = 1e-7


class Chain:
    """`nodes` holds what the printed checks rest on. Of `results`, only the value is printed."""

    def __init__(self, selection: Selection, quoted: set[Key]) -> None:
        self.selection, self.quoted = selection, quoted
        outcome = selection.outcome
        checks = [k for k in selection.checks if outcome.verdict_of(k) != NOT_APPLICABLE_VERDICT]
        compared = {part[0] for key in checks for part in selection.parts(key)}
        self.results = {
            name for topic in selection.edition.outline.topics for name in topic.results
        }
        self.without_effect = self._without_effect() - compared
        self.results |= self.without_effect
        is_open = any(outcome.verdict_of(key) == OPEN_VERDICT for key in checks)
        self.nodes: set[Key] = set()
        waiting = [selection.governing(k) for k in (*checks, *selection.headline, *selection.shown)]
        while waiting:
            if (key := waiting.pop()) not in self.nodes:
                self.nodes.add(key)
                # A value that lacks an input matters only where the verdict is open.
                is_idle = not (
                    is_open or selection.has_result(key) or selection.rule(key).is_verdict
                )
                if key[0] not in self.without_effect and not self.is_switch(key) and not is_idle:
                    waiting += selection.parts(key)

    def is_switch(self, key: Key) -> bool:
        """A yes or no, or a word, that only steers the program and that no check names."""
        rule = self.selection.rule(key)
        return (
            rule.kind == "value"
            and rule.type.kind in ("yes-no", "text")
            and is_internal(rule)
            and key not in self.quoted
            and key not in self.selection.outcome.given
        )

    def _without_effect(self) -> set[str]:
        """Terms of mechanics that are zero throughout, and factors that are one."""
        selection, values = self.selection, dict[str, list[object]]()
        for key in selection.nodes:
            rule = selection.rule(key)
            if rule.kind == "value" and rule.type.kind == "number" and is_internal(rule):
                values.setdefault(key[0], []).append(selection.run[key])
        return {
            name
            for name, own in values.items()
            for idle in ((0,) if selection.edition.rules[name].unit.powers else (0, 1))
            if all(isinstance(value, float) and abs(value - idle) < _NOTHING for value in own)
        }


def is_internal(rule: Rule) -> bool:
    return rule.source.kind == "mechanics" or (rule.private and rule.type.kind != "number")
