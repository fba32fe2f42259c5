"""Which values the calculation prints: numbers and decisions, but not the rules' bookkeeping."""

from functools import cached_property

from nachweis.documents.chapters.chain import Chain, is_internal
from nachweis.documents.selection import Selection
from nachweis.evaluation.run import FAIL, NOT_APPLICABLE_VERDICT
from nachweis.formulas.notation import PRESENCE
from nachweis.knowledge.model import Rule
from nachweis.language.tree import ORDERINGS, Expr, Key


def _nodes(rule: Rule) -> list[Expr]:
    return [node for expr in rule.expressions() for node in expr.walk()]


class Bookkeeping:
    def __init__(self, selection: Selection) -> None:
        self.selection = selection
        self.chain = Chain(selection, self.quoted) if selection.is_brief else None

    def printed(self) -> dict[str, list[Key]]:
        selection, by_rule = self.selection, dict[str, list[Key]]()
        chain = self.chain
        for key in selection.nodes:
            if chain and (key not in chain.nodes or self._is_hidden(chain, key)):
                continue
            rule = selection.rule(key)
            if rule.kind == "value" and not rule.is_function and selection.has_result(key):
                by_rule.setdefault(key[0], []).append(key)
        kept = {
            name: self._kept(selection.edition.rules[name], keys) for name, keys in by_rule.items()
        }
        return {name: keys for name, keys in kept.items() if keys}

    def _is_hidden(self, chain: Chain, key: Key) -> bool:
        """A switch, or a list of members that the tables show anyway."""
        rule = self.selection.rule(key)
        is_list = rule.type.element and not (rule.tries or rule.procedure) and is_internal(rule)
        return bool(is_list) or chain.is_switch(key) or self._only_restates(key)

    def _only_restates(self, key: Key) -> bool:
        """A yes or no that repeats entries or switches, weighs nothing and explains no failure."""
        selection, rule = self.selection, self.selection.rule(key)
        if rule.kind != "value" or rule.type.kind != "yes-no":
            return False
        if not is_internal(rule) and any(
            selection.rule(part).kind != "input" for part in selection.parts(key)
        ):
            return False
        if key in selection.outcome.given or key in self._causes or rule.procedure:
            return False
        return not any(self._is_weighed(key, part) for part in selection.parts(key))

    def _kept(self, rule: Rule, keys: list[Key]) -> list[Key]:
        selection = self.selection
        if rule.type.kind == "number":
            return keys
        bearing = [key for key in keys if key in selection.bearing]
        telling = set() if self._says_nothing(rule, bearing) else set(bearing)
        return [
            key
            for key in keys
            if key in selection.outcome.given or (key in telling and self._has_a_line(rule, key))
        ]

    def _says_nothing(self, rule: Rule, keys: list[Key]) -> bool:
        run, nodes = self.selection.run, _nodes(rule)
        if rule.tries or rule.procedure:
            return False
        if rule.type.kind != "yes-no" and all(_names_itself(key, run[key]) for key in keys):
            return True
        if rule.type.element:
            return False
        if rule.source.kind == "mechanics" and not any(node.op in ORDERINGS for node in nodes):
            return True
        if rule.type.kind != "yes-no" or not self.quoted.isdisjoint(keys):
            return False
        if any(self._is_weighed(key, part) for key in keys for part in self.selection.parts(key)):
            return False
        asks_presence = any(node.op == "fn" and node.name in PRESENCE for node in nodes)
        return all(run[key] is False or (asks_presence and run[key] is True) for key in keys)

    def _is_weighed(self, key: Key, part: Key) -> bool:
        """A quantity, a judgement, or a member's stated kind. A yes or no that reads none of them
        is a mere switch, such as "concrete beams are listed"."""
        value, rule = self.selection.run[part], self.selection.rule(part)
        is_own_input = len(part) > 1 and part[1] in key[1:] and rule.kind == "input"
        return (
            isinstance(value, float)
            or rule.is_attestation
            or (is_own_input and isinstance(value, str | bool))
        )

    def _has_a_line(self, rule: Rule, key: Key) -> bool:
        value = self.selection.run[key]
        if rule.tries:
            # An internal search with one trial says no more than the line of its result.
            if self.chain and rule.private and isinstance(value, tuple) and not value[1:]:
                return False
            return isinstance(value, tuple | list) and bool(value)
        if isinstance(value, tuple):
            domain = rule.type.element.domain if rule.type.element else ""
            listed = self.selection.edition.rules.get(domain)
            whole = self.selection.run[(domain,)] if listed and listed.members else None
            return bool(value) and isinstance(value[0], str) and value != whole
        return bool(rule.procedure) or not isinstance(value, dict)

    @cached_property
    def _named(self) -> dict[Key, list[Key]]:
        """Each check that applies, with every yes or no that its requirement names."""
        selection, outcome = self.selection, self.selection.outcome
        applying = [k for k in selection.checks if outcome.verdict_of(k) != NOT_APPLICABLE_VERDICT]
        return {
            key: [
                k
                for k in outcome.uses(selection.governing(key))
                if isinstance(selection.run[k], bool)
            ]
            for key in applying
        }

    @cached_property
    def _causes(self) -> set[Key]:
        """Every yes or no that leads to a failure."""
        selection, verdict_of = self.selection, self.selection.outcome.verdict_of
        causes = [k for key, own in self._named.items() if verdict_of(key) == FAIL for k in own]
        return set(selection.behind(causes, lambda key: isinstance(selection.run[key], bool)))

    @cached_property
    def quoted(self) -> set[Key]:
        return self._causes.union(*self._named.values())


def _names_itself(key: Key, value: object) -> bool:
    """Concrete wall W1 is wall W1 of the wall model."""
    return any(value in (member, (member,)) for member in key[1:])
