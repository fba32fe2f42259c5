"""A case evaluated: its verdict, its checks and its values, all read from the trace."""

from collections.abc import Iterable
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

from nachweis.basics.memory import collector_paused
from nachweis.basics.text import Text
from nachweis.case.model import Case, Given
from nachweis.evaluation.claims import testimonies, withhold_passes
from nachweis.evaluation.run import (
    FAIL,
    NOT_APPLICABLE_VERDICT,
    OPEN_VERDICT,
    PASS,
    Run,
    verdict_of,
)
from nachweis.knowledge.addresses import address_of, key_of, require_member, split_address
from nachweis.knowledge.claims import claims_of
from nachweis.knowledge.model import Branch, Citation, Rule, Source
from nachweis.language.gaps import Gap, causes
from nachweis.language.runtime import ratio
from nachweis.language.tree import ORDERINGS, Key

# The shortfall at which a resistance has vanished.
NO_RESISTANCE = 100.0


class Need(NamedTuple):
    """A key that `--set` takes. The reason is set where it is not simply a missing input."""

    key: Key
    rule: Rule
    reason: Text | None


class Basis(NamedTuple):
    """What a result rests on, beside the standard's text and the measured inputs."""

    attestations: tuple[Key, ...]
    given: tuple[Key, ...]
    defaults: tuple[Key, ...]
    readings: tuple[str, ...]
    sources: tuple[Source, ...]


def _can_be_set(rule: Rule) -> bool:
    is_listed = rule.kind == "collection" and not rule.branches
    return rule.can_be_given or rule.kind == "input" or is_listed


class Outcome:
    @collector_paused()
    def __init__(self, case: Case, run: Run | None = None) -> None:
        """`run` is a fresh run of the case, for callers that need one of their own kind."""
        self.case = case
        self.edition = case.edition
        self.given = {given.key: given for given in case.given if given.key}
        self.run = run = Run(case.edition, case.values) if run is None else run
        run.update({key: given.value for key, given in self.given.items()})
        run.uses.update(case.derived)
        self.roots: list[Key] = [(name,) for name in self.edition.routes]
        for key in self.roots:
            run[key]
        for name in self.edition.also:
            self.roots += run.verdict_keys(self.edition.rules[name])
        for key in self.roots:
            run[key]
        self.testimonies = testimonies(run)
        self._demanded = len(run)
        # The requirements that are open because of a contested claim, as they were without that.
        self.as_stated: dict[Key, Any] = {}
        if any(one.objects for one in self.testimonies):
            # Values are computed from the claims as stated, and these would see an opened check.
            self._compute(claims_of(self.edition).reading_requirements)
            self.as_stated = withhold_passes(run, self.testimonies)
        self.routes = {name: verdict_of(run[(name,)]) for name in self.edition.routes}
        self.verdict, self.route = self._decide()

    def _decide(self) -> tuple[str, str]:
        """The verdict, and the route that carries it."""
        by_verdict: dict[str, list[str]] = {PASS: [], FAIL: [], OPEN_VERDICT: []}
        for name, verdict in self.routes.items():
            by_verdict.get(verdict, []).append(name)
        if by_verdict[PASS]:
            return PASS, by_verdict[PASS][0]
        if self.edition.decisive in by_verdict[FAIL]:
            return FAIL, self.edition.decisive
        if by_verdict[OPEN_VERDICT]:
            return OPEN_VERDICT, min(by_verdict[OPEN_VERDICT], key=self._distance)
        return (FAIL, by_verdict[FAIL][-1]) if by_verdict[FAIL] else (OPEN_VERDICT, "")

    def _distance(self, route: str) -> int:
        """Open routes are ranked by how much of them is already proved."""
        return -sum(self.as_stated.get(k, self.run[k]) is True for k in self.members((route,)))

    def rule(self, key: Key) -> Rule:
        return self.edition.rules[key[0]]

    def address(self, key: Key) -> str:
        return address_of(self.edition, key, self.case.values)

    def key(self, address: str) -> Key:
        """Raises `Fault` for an address that this building and edition do not have."""
        name, indices = split_address(address)
        rule = self.edition.rules.get(name)
        if rule and rule.is_verdict and not indices and self.run.verdict_keys(rule) == [(name,)]:
            return (name,)
        key = key_of(self.edition, address, self.case.values)
        for index, member in zip(self.rule(key).indices, key[1:], strict=True):
            collection = self.edition.collections[index]
            if member and self.edition.members_of(index).governed_by:
                listed = self.run[(collection.name,)]
                if not isinstance(listed, Gap):
                    require_member(collection, member, listed)
        return key

    def verdict_of(self, key: Key) -> str:
        return verdict_of(self.run[key])

    def utilisation(self, key: Key) -> float | None:
        return self.run.utilisations.get(key) if self.verdict_of(key) in (PASS, FAIL) else None

    def overshoot(self, key: Key) -> float | None:
        """Of a failure without any resistance, its rule's own measure, such as e / (l/2)."""
        return self.run.overshoot(key) if self.verdict_of(key) == FAIL else None

    def shortfall(self, key: Key) -> float | None:
        """How far a check is from passing: always finite, and 1 or more for any failure.

        It is the utilisation, up to `NO_RESISTANCE`; without any resistance it is that times the
        overshoot, so it rises without a jump as a wall begins to overturn. A failure that has no
        utilisation gets the ratio of its comparison, or 1. A failed group has that of its worst
        check. It is none where a check is open or does not apply, or passes without a utilisation.
        """
        utilisation = self.utilisation(key)
        if self.verdict_of(key) != FAIL:
            return None if utilisation is None else min(utilisation, 1.0)
        if (checks := self.deciding(key)) != [key]:
            return max((self.shortfall(check) or 1.0 for check in checks), default=1.0)
        if (overshoot := self.overshoot(key)) is not None:
            return NO_RESISTANCE * overshoot
        return min(max(utilisation or self._ratio(key) or 1.0, 1.0), NO_RESISTANCE)

    def _ratio(self, key: Key) -> float | None:
        key = self.run.governed.get(key, key)
        branch = self.branch(key)
        if branch is None or branch.then.op not in ORDERINGS:
            return None
        variables = dict(zip(self.rule(key).indices, key[1:], strict=True))
        sides = [self.run.evaluate(side, variables) for side in branch.then.args]
        return ratio(*(sides if "<" in branch.then.op else reversed(sides)))

    def branch(self, key: Key) -> Branch | None:
        """The case that the node took; none where it was stated, given, or could not choose."""
        rule = self.rule(key)
        self.run[key]
        placeholder = len(key) <= len(rule.indices)
        is_stated = key not in self.run.uses or key in self.case.derived
        if is_stated or key in self.run.governed or placeholder:
            return None
        if rule.applies and key not in self.run.conditions:
            return None
        at = self.run.branches.get(key, 0 if len(rule.branches) == 1 else None)
        return None if at is None else rule.branches[at]

    def citations(self, key: Key) -> tuple[Citation, ...]:
        branch = self.branch(self.run.governed.get(key, key))
        return branch.citations if branch and branch.citations else self.rule(key).citations

    def clause(self, key: Key) -> str:
        return str(next(iter(self.citations(key)), self.edition.document))

    def children(self, key: Key) -> list[Key]:
        """The members of a group, as far as it applies."""
        rule = self.rule(key)
        if rule.kind != "group" or (rule.applies and key not in self.run.conditions):
            return []
        used = self.run.uses[key][self.run.conditions.get(key, 0) :]
        return [k for k in used if self.rule(k).is_verdict]

    def members(self, key: Key) -> list[Key]:
        """The checks under a group at any depth, each once."""
        if not (children := self.children(key)):
            return [key]
        return list(dict.fromkeys(leaf for child in children for leaf in self.members(child)))

    def deciding(self, key: Key) -> list[Key]:
        """The checks that give a group its verdict: a failed alternative to a pass is left out."""
        verdict, role = self.verdict_of(key), self.rule(key).role
        children = [k for k in self.children(key) if self.rule(k).role == role]
        if not children:
            return [key]
        agreeing = [k for k in children if self.verdict_of(k) == verdict]
        return list(dict.fromkeys(leaf for child in agreeing for leaf in self.deciding(child)))

    @cached_property
    def governing(self) -> Key | None:
        """The worst check of the route that carries the verdict."""
        if not self.route or self.verdict == OPEN_VERDICT:
            return None
        return max(self.deciding((self.route,)), key=self.run.severity)

    @cached_property
    def checks(self) -> list[Key]:
        """Every check and group that the verdict asked for, in the order of the rules."""
        keys = [k for k in islice(self.run, self._demanded) if self.rule(k).is_verdict]
        order = {name: at for at, name in enumerate(self.edition.rules)}
        return sorted(keys, key=lambda key: order[key[0]])

    @cached_property
    def values(self) -> list[Key]:
        """Every value that can be computed, whether or not a check needed it."""
        found = self._compute(self.edition.rules.values())
        for key in self.run:
            if key[0] in found:
                found[key[0]][key] = None
        return [k for keys in found.values() for k in keys if self.run[k].__class__ is not Gap]

    def _compute(self, rules: Iterable[Rule]) -> dict[str, dict[Key, None]]:
        """Every instance of those rules that are values."""
        found: dict[str, dict[Key, None]] = {}
        for rule in rules:
            if rule.kind == "value" and not rule.is_function:
                keys = [] if self.run.gate(rule) is False else self.run.instances(rule)
                found[rule.name] = dict.fromkeys(keys if isinstance(keys, list) else ())
        for key in [key for keys in found.values() for key in keys]:
            self.run[key]
        return found

    def uses(self, key: Key) -> list[Key]:
        """What the node read, seen through tables and functions, which have no address."""
        self.run[key]
        used = self.run.uses.get(key, [])
        start = self.run.conditions.get(key, 0)
        direct = [k for k in used[start:] or used if k in self.run]
        switches = self._switches_off(key)
        direct = [k for k in direct if k not in switches] or direct
        through = (self.uses(k) if self.rule(k).is_function else [k] for k in direct)
        return list(dict.fromkeys(k for keys in through for k in keys))

    def _switches_off(self, key: Key) -> set[Key]:
        """Cases such as `when: is_modal` that were passed over gave the result nothing."""
        passed = self.rule(key).branches[: self.run.branches.get(key, 0)]
        named = (b.when for b in passed if b.when and b.when.op == "ref" and not b.when.args)
        return {(when.name,) for when in named if self.edition.rules[when.name].kind == "value"}

    def needs(self, *keys: Key) -> list[Need]:
        gaps = [self.run[key] for key in keys if self.verdict_of(key) == OPEN_VERDICT]
        needs: dict[Key, Text | None] = {}
        for path, reason in causes(Gap("open", tuple(gaps))) if gaps else ():
            settable = (k for k in path if not reason or _can_be_set(self.rule(k)))
            if key := next(settable, None):
                needs.setdefault(self.case.written_key(key), reason)
        return [Need(key, self.rule(key), reason) for key, reason in needs.items()]

    def reasons(self, key: Key) -> list[Text]:
        """Why a node has no value, where that is more than a missing input."""
        value = self.run[key]
        found = causes(value) if value.__class__ is Gap else ()
        return list(dict.fromkeys(cause.reason for cause in found if cause.reason))

    def basis(self, keys: Iterable[Key]) -> Basis:
        nodes = [key for key in self.run.behind(*keys) if key in self.run]
        known = [key for key in nodes if self.run[key].__class__ is not Gap]
        inputs = [key for key in known if self.rule(key).kind == "input"]
        readings: dict[str, None] = {}
        sources: dict[Source, None] = {}
        for key in nodes:
            rule = self.rule(key)
            if key in self.run.uses and self.verdict_or_none(key) not in (
                OPEN_VERDICT,
                NOT_APPLICABLE_VERDICT,
            ):
                branch = self.branch(key)
                readings |= dict.fromkeys((*rule.readings, *(branch.readings if branch else ())))
                sources[branch.source if branch and branch.source else rule.source] = None
        owners = {key[0].partition(".")[0] for key in inputs} if self.case.sources else ()
        sources |= {source: None for name, source in self.case.sources.items() if name in owners}
        return Basis(
            tuple(
                key for key in inputs if self.rule(key).is_attestation and key in self.case.values
            ),
            tuple(key for key in known if key in self.given),
            tuple(k for k in inputs if k not in self.case.values and self.rule(k).has_default),
            tuple(readings),
            tuple(sources),
        )

    def verdict_or_none(self, key: Key) -> str | None:
        """The verdict that a gap amounts to; none for a node that has a value."""
        return self.verdict_of(key) if self.run[key].__class__ is Gap else None

    @cached_property
    def unused_given(self) -> list[Given]:
        self.values  # noqa: B018  (a value that only other values read counts as used)
        read = {key for used in self.run.uses.values() for key in used}
        return [given for given in self.case.given if given.key not in read]

    @cached_property
    def warnings(self) -> list[Key]:
        """Failed checks whose role is to warn of an implausible case."""
        plausibility = (key for key in self.checks if self.rule(key).role == "warning")
        return [
            k for k in plausibility if self.rule(k).kind == "check" and self.verdict_of(k) == FAIL
        ]
