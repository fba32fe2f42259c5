"""One case under two editions, as plain data. Every pair holds the first edition's entry first."""

from dataclasses import dataclass
from itertools import groupby

from nachweis.audit.claims import Evidence, evidence_data
from nachweis.audit.compare.divergences import Fork, Trace, alike, forks
from nachweis.audit.findings import Finding, finding
from nachweis.audit.objections import objections
from nachweis.basics.problems import Fault
from nachweis.evaluation.outcome import Outcome
from nachweis.evaluation.run import FAIL, NOT_APPLICABLE_VERDICT, OPEN_VERDICT, PASS
from nachweis.language.tree import Key

_WEIGHT = {PASS: 0, NOT_APPLICABLE_VERDICT: 1, OPEN_VERDICT: 2, FAIL: 3}
_Keys = tuple[Key | None, Key | None]


@dataclass(frozen=True, slots=True)
class Side:
    """One edition's result. `route` is the address of a row of `Comparison.routes`."""

    standard: str
    title: str
    document: str
    verdict: str
    route: str | None
    governing: Finding | None
    needs: tuple[str, ...]
    notes: tuple[str, ...]
    doubts: tuple[Evidence, ...]


@dataclass(frozen=True, slots=True)
class Row:
    """One address in both editions; a side is `None` where its edition does not have it.

    `changed` says that the verdicts differ, or for a value the values.
    """

    address: str
    title: str
    sides: tuple[Finding | None, Finding | None]
    changed: bool


@dataclass(frozen=True, slots=True)
class Divergence:
    """A place at which the derivations part: the difference arises here and is not inherited.

    The row's findings carry their working. `rests_on` holds what only that side reads here.
    """

    row: Row
    rests_on: tuple[tuple[Finding, ...], tuple[Finding, ...]] = ((), ())


@dataclass(frozen=True, slots=True)
class Change:
    """A changed verdict with its partings, from the inputs onwards.

    For a route, `through` names the checks that changed it, and the partings are those of the
    worst one, with every deciding check that only one edition has.
    """

    row: Row
    partings: tuple[Divergence, ...]
    through: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Comparison:
    """`values` are the manifests' `compare_values`, and `partings` say why they differ.

    `checks` are those of both editions, and `only` those that apply in one and that the other
    does not ask for. `changes` holds the routes, then the checks.
    """

    name: str
    sides: tuple[Side, Side]
    routes: tuple[Row, ...]
    values: tuple[Row, ...]
    partings: tuple[Divergence, ...]
    checks: tuple[Row, ...]
    only: tuple[tuple[Finding, ...], tuple[Finding, ...]]
    changes: tuple[Change, ...]


def compare(first: Outcome, second: Outcome, lang: str, brief: bool = False) -> Comparison:
    """With `brief`, `changes` holds only the first changed instance of each check."""
    return _Comparer((first, second), lang).comparison(brief)


def _merged(first: list[str], second: list[str]) -> list[str]:
    """Both orders in one: a name of the second alone goes before the next one that both have."""
    merged, at = list(first), len(first)
    for name in reversed(second):
        if name in merged:
            at = merged.index(name)
        else:
            merged.insert(at, name)
    return merged


def _side(outcome: Outcome, lang: str) -> Side:
    edition, worst = outcome.edition, outcome.governing
    needs = outcome.needs((outcome.route,)) if outcome.route else []
    return Side(
        edition.id,
        edition.title(lang),
        edition.document,
        outcome.verdict,
        outcome.route or None,
        finding(outcome, worst, lang, worked=True) if worst else None,
        tuple(outcome.address(need.key) for need in needs),
        tuple(note(lang) for note in edition.notes),
        tuple(evidence_data(outcome, point, lang) for point in objections(outcome)),
    )


def _single_checks(outcome: Outcome) -> dict[str, Key]:
    """By address, without groups, warnings, evidence, and combinations behind a governing one."""
    run = outcome.run
    combinations = {used for key in run.governed for used in run.uses[key]}
    return {
        outcome.address(key): key
        for key in outcome.checks
        if outcome.rule(key).kind == "check"
        and outcome.rule(key).role not in ("warning", "evidence")
        and key not in combinations
    }


class _Comparer:
    def __init__(self, outcomes: tuple[Outcome, Outcome], lang: str) -> None:
        self.outcomes, self.lang = outcomes, lang
        self.checks = [_single_checks(outcome) for outcome in outcomes]
        self.traces = (Trace(outcomes[0]), Trace(outcomes[1]))
        self.worded: dict[Fork, Divergence] = {}
        self.found: dict[tuple[Key, Key], tuple[Divergence, ...]] = {}

    def comparison(self, brief: bool) -> Comparison:
        first, second = self.outcomes
        routes = [self.keys_at(name) for name in _merged(list(first.routes), list(second.routes))]
        values = self.value_keys()
        checks = [
            (key, self.checks[1][a]) for a, key in self.checks[0].items() if a in self.checks[1]
        ]
        rows = [self.row(keys) for keys in checks]
        changes = [
            self.route_change(a, b) for a, b in routes if a and b and self.row((a, b)).changed
        ]
        changed = [keys for keys, row in zip(checks, rows, strict=True) if row.changed]
        if brief:
            changed = [next(like) for _, like in groupby(changed, key=lambda keys: keys[0][0])]
        changes += [Change(self.row(keys, True), self.check_divergences(keys)) for keys in changed]
        return Comparison(
            first.case.project.get("name") or first.case.name,
            (_side(first, self.lang), _side(second, self.lang)),
            tuple(map(self.row, routes)),
            tuple(map(self.row, values)),
            self.partings([(a, b) for a, b in values if a and b]),
            tuple(rows),
            (self.only(0), self.only(1)),
            tuple(changes),
        )

    def keys_at(self, address: str) -> _Keys:
        def key_in(outcome: Outcome) -> Key | None:
            try:
                return outcome.key(address)
            except Fault:
                return None

        return key_in(self.outcomes[0]), key_in(self.outcomes[1])

    def value_keys(self) -> list[_Keys]:
        """A listed input counts only for an edition that reads it, other than as evidence."""
        listed = []
        for outcome in self.outcomes:
            edition, addresses = outcome.edition, []
            for name in edition.compare_values or edition.headline:
                keys = outcome.run.instances(edition.rules[name])
                addresses += [outcome.address(k) for k in (keys if isinstance(keys, list) else ())]
            listed.append(addresses)

        def counted(at: int, key: Key | None) -> Key | None:
            outcome = self.outcomes[at]
            if key is None or outcome.rule(key).kind != "input":
                return key
            readers = (reader for reader, used in outcome.run.uses.items() if key in used)
            is_read = any(outcome.rule(reader).role != "evidence" for reader in readers)
            return key if is_read or outcome.address(key) in listed[at] else None

        pairs = map(self.keys_at, _merged(listed[0], listed[1]))
        return [(counted(0, a), counted(1, b)) for a, b in pairs if a or b]

    def row(self, keys: _Keys, worked: bool = False) -> Row:
        a, b = (
            finding(outcome, key, self.lang, worked) if key else None
            for outcome, key in zip(self.outcomes, keys, strict=True)
        )
        named = a or b
        assert named is not None
        values = [o.run[key] for o, key in zip(self.outcomes, keys, strict=True) if key]
        changed = not a or not b or a.verdict != b.verdict or not (a.verdict or alike(*values))
        return Row(named.address, named.title, (a, b), changed)

    def only(self, at: int) -> tuple[Finding, ...]:
        outcome = self.outcomes[at]
        return tuple(
            finding(outcome, key, self.lang)
            for address, key in self.checks[at].items()
            if address not in self.checks[1 - at]
            and outcome.verdict_of(key) != NOT_APPLICABLE_VERDICT
        )

    def partings(self, roots: list[tuple[Key, Key]]) -> tuple[Divergence, ...]:
        return tuple(map(self.divergence, forks(self.traces, roots)))

    def divergence(self, fork: Fork) -> Divergence:
        """Many checks part at the same place, which is worded once."""
        if fork not in self.worded:
            ours, theirs = (
                tuple(finding(outcome, key, self.lang) for key in keys)
                for outcome, keys in zip(self.outcomes, fork.own, strict=True)
            )
            self.worded[fork] = Divergence(self.row(fork.keys, worked=True), (ours, theirs))
        return self.worded[fork]

    def check_divergences(self, keys: tuple[Key, Key]) -> tuple[Divergence, ...]:
        if keys not in self.found:
            self.found[keys] = self.partings([keys]) or (Divergence(self.row(keys, worked=True)),)
        return self.found[keys]

    def route_change(self, *keys: Key) -> Change:
        """A route changes through the checks that decide it in the edition where it is worse."""
        pair = (keys[0], keys[1])
        at = max((0, 1), key=lambda at: _WEIGHT[self.outcomes[at].verdict_of(keys[at])])
        worse, other = self.outcomes[at], self.outcomes[1 - at]
        deciding = sorted(worse.deciding(keys[at]), key=worse.run.severity, reverse=True)
        on_route = set(other.members(keys[1 - at]))
        through: list[str] = []
        shared: tuple[Divergence, ...] = ()
        alone: dict[str, Divergence] = {}
        for key in deciding if deciding != [keys[at]] else ():
            twin = self.checks[1 - at].get(address := worse.address(key))
            if twin is None or twin not in on_route:
                if key[0] not in alone:
                    alone[key[0]] = Divergence(self.row((None, key) if at else (key, None), True))
            elif other.verdict_of(twin) == worse.verdict_of(key):
                continue
            elif not shared:
                shared = self.check_divergences((twin, key) if at else (key, twin))
            through.append(address)
        partings = (*shared, *alone.values()) or self.check_divergences(pair)
        return Change(self.row(pair, worked=True), partings, tuple(through))
