"""Where the verdict turns as one input or value varies, as plain data."""

from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from itertools import pairwise
from math import ceil, floor
from typing import Any

from nachweis.audit.checklist import is_withheld
from nachweis.audit.findings import Finding, finding
from nachweis.audit.limit.frozen import Frozen, frozen_entries
from nachweis.audit.limit.search import GRID_DIGITS, Sample, VerdictSearch
from nachweis.audit.limit.step_detection import ComparisonRecorder, Interval, RecordedRun
from nachweis.audit.objections import objections_to
from nachweis.audit.rerun import varied
from nachweis.audit.varied_input import Variable, variable_of
from nachweis.basics.problems import Fault, Place, refuse
from nachweis.basics.progress import progress
from nachweis.evaluation.outcome import Outcome
from nachweis.evaluation.run import OPEN_VERDICT, PASS
from nachweis.formulas.names import heading, show_value
from nachweis.knowledge.addresses import join_address
from nachweis.language.numbers import DIGITS
from nachweis.language.tree import Key

_UNRESOLVED, _IMPOSSIBLE = "unresolved", "impossible"
_MOST_DIGITS = 15
_TRIALS_PER_LINE = 20


@dataclass(frozen=True, slots=True)
class Bound:
    """An end of a range, in the limit's unit. A passing range's bound is rounded inwards.

    For a passing range, `ended_by` is the check as it stands just beyond, and `step` the table or
    case that switches there, if one does. Both are absent at an end of the search.
    """

    value: float
    included: bool
    ended_by: Finding | None = None
    step: Finding | None = None


@dataclass(frozen=True, slots=True)
class Range:
    """Numbers from `low` to `high`, or one `option` with its `label`.

    `because` is the governing check at the number `because_at`, and `needs` what an open range
    lacks there. A range that the search could not settle is open and not `resolved`.
    One in which the walls cannot be drawn is open too, and `impossible` says why.
    """

    verdict: str
    low: Bound | None = None
    high: Bound | None = None
    option: str | bool | None = None
    label: str = ""
    routes: tuple[str, ...] = ()
    because: Finding | None = None
    because_at: float | None = None
    needs: tuple[str, ...] = ()
    resolved: bool = True
    impossible: str = ""


@dataclass(frozen=True, slots=True)
class Limit:
    """`check` is absent for the whole verdict. `is_read` says whether the result reads `vary`."""

    standard: str
    vary: str
    title: str
    unit: str
    unit_label: str
    check: str | None
    check_title: str | None
    present: tuple[float | str | bool, ...]
    present_verdict: str
    searched: tuple[float, float] | None
    ranges: tuple[Range, ...]
    is_read: bool
    evaluations: int
    frozen: tuple[Frozen, ...] = ()


def find_limit(
    outcome: Outcome,
    vary: str,
    lang: str,
    check: str | None = None,
    low: str | float | None = None,
    high: str | float | None = None,
) -> Limit:
    """Bad arguments raise `InputError`."""
    place = Place("--vary"), vary
    try:
        variable = variable_of(outcome, vary)
        place = Place("--check"), check or ""
        target = _target(outcome, check)
        place = Place("--from, --to"), vary
        bounds = _bounds(variable, low, high)
    except Fault as fault:
        raise refuse(*place, fault.message) from None
    trials = _Trials(outcome, variable, target, lang)
    ranges = trials.ranges(*bounds) if bounds else list(map(trials.option, variable.options))
    rule, single = variable.rule, len(variable.keys) == 1
    return Limit(
        outcome.edition.id,
        variable.address,
        heading(outcome, variable.keys[0], lang) if single else rule.title(lang),
        rule.unit.text,
        rule.unit.label,
        outcome.address(target) if target else None,
        heading(outcome, target, lang) if target else None,
        tuple(sorted(map(variable.shown, variable.present))) if bounds else variable.present,
        outcome.verdict_of(target) if target else outcome.verdict,
        bounds,
        tuple(ranges),
        trials.is_read,
        trials.count,
        frozen_entries(trials.passes, variable.keys, lang),
    )


def _target(outcome: Outcome, check: str | None) -> Key | None:
    if check is None or check == "verdict":
        return None
    key = outcome.key(check)
    if not outcome.rule(key).is_verdict:
        raise Fault(
            "Das ist kein Nachweis. 'nachweis check --format json' nennt alle unter 'checks'.",
            "This is not a check. 'nachweis check --format json' lists them under 'checks'.",
        )
    return key


def _bounds(variable: Variable, low: Any, high: Any) -> tuple[float, float] | None:
    if variable.options:
        if low is None and high is None:
            return None
        raise Fault(
            "Grenzen gibt es nur für Zahlen. Lassen Sie sie weg.",
            "Only numbers have bounds. Leave them out.",
        )
    usual = variable.usual_range()
    start = usual[0] if low is None else variable.read(low)
    end = usual[1] if high is None else variable.read(high)
    if start is None or end is None:
        raise Fault(
            "Für diesen Wert ist kein üblicher Bereich bekannt. Nennen Sie --from und --to.",
            "No usual range is known for this value. Give --from and --to.",
        )
    if variable.field.form == "integer":
        start, end = float(ceil(start)), float(floor(end))
    if start >= end:
        unit = variable.rule.unit.label
        shown = [f"{value:g} {unit}".strip() for value in (start, end)]
        raise Fault(
            f"Der Anfang ({shown[0]}) muss kleiner sein als das Ende ({shown[1]}).",
            f"The start ({shown[0]}) must be less than the end ({shown[1]}).",
        )
    return start, end


def _rounded(value: float, digits: int, rounding: str) -> float:
    return float(Context(digits, rounding).create_decimal(Decimal(repr(value))))


@dataclass(slots=True)
class _Stretch:
    verdict: str
    samples: list[Sample]


def _stretches(samples: list[Sample]) -> list[_Stretch]:
    stretches = [_Stretch(samples[0].verdict, [samples[0]])]
    for left, right in pairwise(samples):
        if not left.joined:
            stretches.append(_Stretch(_UNRESOLVED, [left, right]))
        if stretches[-1].verdict != right.verdict:
            stretches.append(_Stretch(right.verdict, []))
        stretches[-1].samples.append(right)
    return stretches


def _border(left: _Stretch, right: _Stretch, digits: int) -> tuple[float, bool]:
    """The printed number between two stretches, and whether it belongs to the left one."""
    below, above = left.samples[-1].x, right.samples[0].x
    if _UNRESOLVED in (left.verdict, right.verdict):
        to_left = right.verdict == _UNRESOLVED
    elif PASS in (left.verdict, right.verdict):
        to_left = left.verdict == PASS
    else:
        to_left = len(repr(below)) <= len(repr(above))
    if to_left:
        return _rounded(below, digits, ROUND_FLOOR), True
    return _rounded(above, digits, ROUND_CEILING), False


def _borders(stretches: list[_Stretch]) -> list[tuple[float, bool]]:
    """Rounding must not swallow a narrow stretch, so the borders beside one keep more digits."""
    borders = []
    for left, right in pairwise(stretches):
        for digits in (*range(DIGITS, GRID_DIGITS + 1), _MOST_DIGITS):
            value, to_left = _border(left, right, digits)
            own = (left if to_left else right).samples
            edge, width = own[-1 if to_left else 0].x, own[-1].x - own[0].x
            if abs(value - edge) <= width / 4:
                break
        borders.append((value, to_left))
    return borders


class _Trials:
    def __init__(self, base: Outcome, variable: Variable, target: Key | None, lang: str) -> None:
        self.case, self.variable, self.target, self.lang = base.case, variable, target, lang
        self.roots = [target] if target else [(name,) for name in base.routes]
        self.recorder = ComparisonRecorder(base.edition)
        self.is_read, self.count = False, 0
        # For each route of each passing range, an outcome that passes by it.
        self.passes: list[tuple[Outcome, Key]] = []

    def evaluate(self, value: Any, x: float = 0.0) -> Sample:
        """Even one check needs the whole case, which may object to what it rests on."""
        case = varied(self.case, dict.fromkeys(self.variable.keys, value))
        run = RecordedRun(case, self.recorder)
        if self.target and len(self.target) <= len(case.edition.rules[self.target[0]].indices):
            run.verdict_keys(case.edition.rules[self.target[0]])
        if self.target:
            run[self.target]
        outcome = Outcome(case, run)
        verdict = outcome.verdict_of(self.target) if self.target else outcome.verdict
        self.count += 1
        if self.count % _TRIALS_PER_LINE == 0:
            progress(f"{self.count} Werte geprüft", f"{self.count} values checked")
        objecting = (one.evidence for one in outcome.testimonies if one.objects)
        self.is_read = self.is_read or not set(self.variable.keys).isdisjoint(
            run.behind(*self.roots, *(objecting if outcome.as_stated else ()))
        )
        return Sample(x, outcome, run, _IMPOSSIBLE if case.impossible else verdict)

    def at(self, x: float) -> Sample:
        return self.evaluate(float(f"{x * self.variable.rule.unit.factor:.15g}"), x)

    def option(self, value: Any) -> Range:
        rule = self.variable.rule
        domain = rule.type.domain or rule.name
        label = show_value(self.case.edition, value, rule.unit, domain, self.lang)
        sample = self.evaluate(value)
        return Range(_verdict(sample), option=value, label=label, **self.grounds([sample]))

    def ranges(self, low: float, high: float) -> list[Range]:
        variable = self.variable
        whole = variable.field.form == "integer"
        present = [variable.shown(value) for value in variable.present[:1]]
        stretches = _stretches(VerdictSearch(self.at, self.roots, whole).scan(low, high, present))
        borders = [(low, False), *_borders(stretches), (high, True)]
        ranges = []
        for at, stretch in enumerate(stretches):
            first, last = stretch.samples[0], stretch.samples[-1]
            (start, start_is_left), (end, end_is_left) = borders[at : at + 2]
            if stretch.verdict == _UNRESOLVED:
                bounds = Bound(start, False), Bound(end, False)
                ranges.append(Range(OPEN_VERDICT, *bounds, resolved=False))
                continue
            if whole:
                start, start_is_left, end, end_is_left = first.x, False, last.x, True
            before = stretches[at - 1].samples[-1] if at else first
            after = stretches[at + 1].samples[0] if stretches[at + 1 :] else last
            bounds = (
                Bound(start, not start_is_left, *self.ending(first, before)),
                Bound(end, end_is_left, *self.ending(last, after)),
            )
            ranges.append(Range(_verdict(first), *bounds, **self.grounds(stretch.samples)))
        return ranges

    def grounds(self, samples: list[Sample]) -> dict[str, Any]:
        """The routes of a stretch, and what governs it at the case's value or in its middle."""
        numbers = () if self.variable.options else map(self.variable.shown, self.variable.present)
        inside = (x for x in numbers if samples[0].x <= x <= samples[-1].x)
        middle = next(inside, (samples[0].x + samples[-1].x) / 2)
        example = min(samples, key=lambda sample: abs(sample.x - middle))
        outcome = example.outcome
        verdict, root = samples[0].verdict, self.target or (outcome.route,)
        if verdict == _IMPOSSIBLE:
            key, message = outcome.case.impossible[0]
            why = f"{join_address(key[0], key[1:])}: {message(self.lang)}"
            return {"impossible": why, "because_at": None if self.variable.options else example.x}
        if verdict == PASS:
            by_root = {self.target or (s.outcome.route,): s.outcome for s in samples}
            self.passes += [(passing, key) for key, passing in by_root.items()]
        if not root[0]:
            return {}
        grounds: dict[str, Any] = {} if self.variable.options else {"because_at": example.x}
        if verdict == OPEN_VERDICT:
            grounds["needs"] = tuple(outcome.address(need.key) for need in outcome.needs(root))
        if verdict == PASS and not self.target:
            grounds["routes"] = tuple(dict.fromkeys(sample.outcome.route for sample in samples))
        worst = _cause(outcome, root)
        return {**grounds, "because": finding(outcome, worst, self.lang, worked=True)}

    def ending(self, inner: Sample, outer: Sample) -> tuple[Finding | None, Finding | None]:
        """The check that stops the last passing route, and the step that trips it."""
        if inner.verdict != PASS or outer is inner or outer.verdict == _IMPOSSIBLE:
            return None, None
        beyond = outer.outcome
        root = self.target or [key for key in self.roots if inner.run[key] is True][-1]
        worst = _cause(beyond, root)
        step = Interval(inner.run, outer.run).step(worst, worst) if worst in inner.run else None
        switches = step and self.variable.field.form != "integer" and step.keys[1][0] != worst[0]
        return (
            finding(beyond, worst, self.lang, worked=True),
            finding(beyond, step.keys[1], self.lang, worked=True) if step and switches else None,
        )


def _verdict(sample: Sample) -> str:
    return OPEN_VERDICT if sample.verdict == _IMPOSSIBLE else sample.verdict


def _cause(outcome: Outcome, root: Key) -> Key:
    """The worst check, or the objection that alone keeps it from passing."""
    worst = max(outcome.deciding(root), key=outcome.run.severity)
    against = objections_to(outcome, root) if is_withheld(outcome, root) else []
    return next((point.keys[0] for point in against if point.is_open), worst)
