"""The case held against itself: which claims the evidence contests, and what rests on them."""

from collections.abc import Iterable, Iterator
from itertools import islice
from operator import itemgetter
from typing import Any, NamedTuple

from nachweis.basics.text import Text
from nachweis.evaluation.run import OPEN_VERDICT, Run, verdict_of
from nachweis.knowledge.claims import claims_of
from nachweis.knowledge.model import ACCEPT, Rule
from nachweis.language.gaps import OPEN, Gap
from nachweis.language.tree import Key

REFUTED, DOUBTED, UNDECIDED, ACCEPTED = "refuted", "doubted", "undecided", "accepted"
CONSISTENT, UNTESTED = "consistent", "untested"
# From the worst to the best.
STATES = (REFUTED, DOUBTED, UNDECIDED, ACCEPTED, CONSISTENT, UNTESTED)
_MOST_NAMED = 100
_CONTRADICTED = Text(
    "Die Angabe widerspricht dem übrigen Fall (geprüft: {}).",
    "The entry contradicts the rest of the case (tested: {}).",
)
_IN_DOUBT = Text(
    "Der Fall weckt Zweifel (geprüft: {}). Berichtigen Sie ihn, oder begründen Sie die Angabe.",
    "The case raises a doubt (tested: {}). Correct it, or give a reason to accept it.",
)


class Objection(Text):
    """Why a pass is withheld. A page that shows the objection itself need not repeat this."""

    __slots__ = ()


class Testimony(NamedTuple):
    """What one instance of a check says of the claims that share its indices."""

    evidence: Key
    claims: tuple[Key, ...]
    state: str
    # For an accepted doubt, the input that answers it: `accept.NAME` or an attestation.
    answer: Key | None = None

    @property
    def objects(self) -> bool:
        return self.state in (REFUTED, DOUBTED, UNDECIDED)


def testimonies(run: Run) -> list[Testimony]:
    """The evidence on every claim that the case makes, whether stated, computed or given."""
    rules = run.edition.rules
    found: list[Testimony] = []
    instances: dict[str, list[Key]] = {}
    for claim, own in _claims_made(run):
        for name in claim.evidence:
            check = rules[name]
            if name not in instances:
                instances[name] = run.verdict_keys(check)
            refutes = name in claim.refuted_by
            for evidence, concerned in _paired(claim, own, check, instances[name]):
                found.append(_testimony(run, evidence, concerned, refutes))
        if claim.range_check:
            found += _out_of_range(run, claim, own)
    return found


def _claims_made(run: Run) -> Iterator[tuple[Rule, tuple[Key, ...]]]:
    """Each claim with its keys. Hearing one may add values to the run that are claims too."""
    claims, stated = claims_of(run.edition).by_name, run.stated
    keys, scanned = [key for key in stated if key[0] in claims], 0
    while keys or scanned < len(run):
        keys += [k for k in islice(run, scanned, None) if k[0] in claims and k not in stated]
        scanned = len(run)
        made: dict[str, list[Key]] = {}
        for key in keys:
            if _is_made(run, claims[key[0]], key):
                made.setdefault(key[0], []).append(key)
        for name, own in made.items():
            yield claims[name], tuple(own)
        keys = []


def _is_made(run: Run, claim: Rule, key: Key) -> bool:
    """A no needs no guard, and neither does what is absent."""
    if claim.is_attestation:
        return run.stated.get(key) is True
    value = run[key]
    return value.__class__ is not Gap and value != ()


def _paired(
    claim: Rule, keys: tuple[Key, ...], check: Rule, instances: list[Key]
) -> list[tuple[Key, tuple[Key, ...]]]:
    """Each instance of the check, with the claim's keys that share its members."""
    shared = [index for index in check.indices if index in claim.indices]
    if not shared or len(instances[0]) == 1:
        return [(evidence, keys) for evidence in instances]
    theirs, ours = (
        itemgetter(*[rule.indices.index(index) + 1 for index in shared]) for rule in (claim, check)
    )
    by_members: dict[Any, list[Key]] = {}
    for key in keys:
        by_members.setdefault(theirs(key), []).append(key)
    pairs = []
    for evidence in instances:
        members = ours(evidence)
        # An empty member stands for all of them, as the governing combination does.
        if "" in members if len(shared) > 1 else members == "":
            pairs.append((evidence, keys))
        elif members in by_members:
            pairs.append((evidence, tuple(by_members[members])))
    return pairs


def _out_of_range(run: Run, claim: Rule, keys: tuple[Key, ...]) -> Iterator[Testimony]:
    assert claim.accepts and claim.accepts.plausible
    low, high = claim.accepts.plausible
    for key in keys:
        if not low <= run[key] <= high and run[check := (claim.range_check, *key[1:])] is False:
            yield _testimony(run, check, (key,), refutes=False)


def _testimony(run: Run, evidence: Key, claims: tuple[Key, ...], refutes: bool) -> Testimony:
    value = run[evidence]
    if value is True:
        return Testimony(evidence, claims, CONSISTENT)
    check = run.edition.rules[evidence[0]]
    if value is False:
        state = REFUTED if refutes else DOUBTED
    elif verdict_of(value) == OPEN_VERDICT and _is_required(run, check, evidence):
        state = UNDECIDED
    else:
        return Testimony(evidence, claims, UNTESTED)
    for answer in () if refutes else ((ACCEPT + check.name,), (check.answered_by,)):
        if run.stated.get(answer) and run[answer]:
            return Testimony(evidence, claims, ACCEPTED, answer)
    return Testimony(evidence, claims, state)


def _is_required(run: Run, check: Rule, evidence: Key) -> bool:
    variables = dict(zip(check.indices, evidence[1:], strict=False))
    required = check.required_when
    if required is None or not required.free_variables() <= set(variables):
        return False
    return run.evaluate(required, variables) is True


def withhold_passes(run: Run, heard: list[Testimony]) -> dict[Key, Any]:
    """Open each requirement that rests on a contested claim. Returns what each was as stated."""
    rules = run.edition.rules
    by_check: dict[tuple[str, str], list[Testimony]] = {}
    for one in heard:
        # A refuted attestation already counts as no.
        if one.objects and not (one.state == REFUTED and rules[one.claims[0][0]].is_attestation):
            by_check.setdefault((one.evidence[0], one.state), []).append(one)
    readers = _readers(run, heard) if by_check else {}
    objections: dict[Key, list[Gap]] = {}
    for own in by_check.values():
        gap = _objection(run, own)
        for key in _resting_on((claim for one in own for claim in one.claims), readers):
            if rules[key[0]].is_verdict and rules[key[0]].role == "requirement":
                objections.setdefault(key, []).append(gap)
    as_stated = {}
    for key, gaps in objections.items():
        value = run.get(key)
        if value is True or (value is not None and verdict_of(value) == OPEN_VERDICT):
            as_stated[key] = value
            run[key] = Gap(OPEN, tuple(gaps) if value is True else (value, *gaps), key)
    return as_stated


def _readers(run: Run, heard: list[Testimony]) -> dict[Key, list[Key]]:
    """A claim reads its evidence too: a false number must not make another claim look sound."""
    rules = run.edition.rules
    readers: dict[Key, list[Key]] = {}
    for key, used in run.uses.items():
        # A group that fails by one member would fail whatever the others say.
        if run.get(key) is False and rules[key[0]].quantifier == "all" and rules[key[0]].children:
            used = [k for k in used if run.get(k) is False or not rules[k[0]].is_verdict] or used
        for other in used:
            readers.setdefault(other, []).append(key)
    for one in heard:
        if one.state == CONSISTENT and rules[one.claims[0][0]].is_attestation:
            readers.setdefault(one.evidence, []).extend(one.claims)
    return readers


def _resting_on(claims: Iterable[Key], readers: dict[Key, list[Key]]) -> set[Key]:
    reached = set(claims)
    stack = list(reached)
    while stack:
        for reader in readers.get(stack.pop(), ()):
            if reader not in reached:
                reached.add(reader)
                stack.append(reader)
    return reached


def _objection(run: Run, own: list[Testimony]) -> Gap:
    """The gap whose causes say what leads on: missing data, a corrected claim, or a reason."""
    check, state = run.edition.rules[own[0].evidence[0]], own[0].state
    if state == UNDECIDED:
        return Gap(OPEN, tuple(run[one.evidence] for one in own))
    frame = _CONTRADICTED if state == REFUTED else _IN_DOUBT
    reason = Objection(frame.de.format(check.title.de), frame.en.format(check.title.en))
    if state == DOUBTED:
        return Gap(OPEN, key=(ACCEPT + check.name,), reason=reason)
    claims = list(dict.fromkeys(claim for one in own for claim in one.claims))[:_MOST_NAMED]
    return Gap(OPEN, tuple(Gap(OPEN, key=claim, reason=reason) for claim in claims))
