"""The checklist: clause, requirement with this building's numbers, verdict."""

from typing import NamedTuple

from nachweis.basics.text import Text
from nachweis.evaluation.claims import Objection
from nachweis.evaluation.outcome import Need, Outcome
from nachweis.evaluation.run import NOT_APPLICABLE_VERDICT, OPEN_VERDICT, PASS
from nachweis.formulas.derivation import Step, step_of
from nachweis.formulas.names import NO, VERDICTS, YES, heading, in_case_order
from nachweis.formulas.notation import UNTRUE, Notation
from nachweis.knowledge.addresses import join_address, shown_indices
from nachweis.knowledge.model import Rule, Section
from nachweis.language.gaps import NOT_APPLICABLE
from nachweis.language.tree import Key

_ADVICE = {"pass": Text("beachtet", "followed"), "fail": Text("nicht beachtet", "not followed")}
_EVIDENCE = {"pass": Text("stimmig", "consistent"), "fail": Text("Einwand", "objection")}
_CONTESTED = Text("beruht auf strittiger Angabe", "rests on a contested entry")


class Question(NamedTuple):
    """The needs that ask for the same field or value."""

    rule: Rule
    keys: list[Key]
    reason: Text | None


def checks_of(outcome: Outcome, root: Key) -> list[Key]:
    """A route's checks, with the criteria that they rest on, in the order of the standard."""
    behind = set(outcome.run.behind(root))
    covered = {used for key in outcome.run.governed for used in outcome.run.uses[key]}
    return [
        key
        for key in outcome.checks
        if key in behind and key not in covered and not outcome.children(key)
    ]


def by_section(outcome: Outcome, keys: list[Key]) -> list[tuple[Section, list[Key]]]:
    """Sections of one title are one. Each stands where most of its checks do, since a rule that
    replaces one of the base edition keeps that one's place."""
    sections: dict[str, list[tuple[int, Key]]] = {}
    for at, key in enumerate(keys):
        sections.setdefault(outcome.rule(key).section.title.de, []).append((at, key))
    ordered = sorted(sections.values(), key=lambda own: own[len(own) // 2][0])
    return [(outcome.rule(own[0][1]).section, [key for _, key in own]) for own in ordered]


def titled(title: str, words: str) -> str:
    """A title and its requirement in one line, without two colons in a row."""
    return (" – " if ": " in words else ": ").join(filter(None, (title, words)))


def verdict_word(outcome: Outcome, key: Key, lang: str) -> str:
    """A criterion sorts buildings and advice binds nobody, so neither is said to fail."""
    verdict, role = outcome.verdict_of(key), outcome.rule(key).role
    if role == "criterion" and verdict in _ADVICE:
        return (YES if verdict == PASS else NO)(lang)
    own = {"advice": _ADVICE, "evidence": _EVIDENCE}.get(role, {})
    return own.get(verdict, VERDICTS[verdict])(lang)


def is_withheld(outcome: Outcome, key: Key) -> bool:
    """Whether a check would pass, but for an objection to what it rests on."""
    return outcome.as_stated.get(key) is True


def lacking(needs: list[Need]) -> list[Need]:
    """Without what only an objection asks for."""
    return [need for need in needs if not isinstance(need.reason, Objection)]


def own_reasons(outcome: Outcome, key: Key) -> list[Text]:
    return [reason for reason in outcome.reasons(key) if not isinstance(reason, Objection)]


def refutation(outcome: Outcome, key: Key, lang: str) -> str:
    """Why an attestation counts as no although nobody denied it; empty for any other node."""
    rule = outcome.rule(key)
    if not rule.is_attestation or outcome.run[key] is not False:
        return ""
    against = {k[0]: k for k in reversed(outcome.run.uses.get(key, ())) if k[0] in rule.refuted_by}
    lead = (
        Text("bestätigt, aber widerlegt durch", "attested, but refuted by")
        if outcome.case.values.get(key)
        else Text("ausgeschlossen durch", "ruled out by")
    )
    titles = "; ".join(heading(outcome, check, lang) for check in reversed(against.values()))
    return f"{lead(lang)}: {titles}" if against else ""


def requirement(outcome: Outcome, key: Key, notation: Notation, step: Step | None = None) -> str:
    """The requirement with its numbers, or why it does not apply or cannot be decided."""
    words = figures(outcome, key, notation, step)
    if not is_withheld(outcome, key):
        return words
    return words + notation.text(f"{' – ' if words else ''}{_CONTESTED(notation.lang)}")


def figures(outcome: Outcome, key: Key, notation: Notation, step: Step | None = None) -> str:
    """The same for the case as it was stated, without a word of objections."""
    lang, text = notation.lang, notation.text
    step = step or step_of(outcome, outcome.run.governed.get(key, key))
    verdict = PASS if is_withheld(outcome, key) else outcome.verdict_of(key)
    own = [] if verdict == PASS else own_reasons(outcome, key)
    reasons = [text(r(lang)) for r in own if r != NOT_APPLICABLE]
    if verdict == NOT_APPLICABLE_VERDICT:
        if step.applies and step.applies.value is False:
            terms = step.applies.args if step.applies.op == "and" else (step.applies,)
            return notation.statement(next(term for term in terms if term.value is False))
        return text(" ").join(reasons)
    if verdict == OPEN_VERDICT:
        asked = questions(lacking(outcome.needs(key)) or outcome.needs(key))
        needs = [question_address(outcome, question) for question in asked]
        listed = text(", ").join(map(notation.code, needs[:4])) + text(", …" if needs[4:] else "")
        lead = [text(f"{Text('benötigt', 'needs')(lang)}: ") + listed] if needs else []
        return text(" ").join(reasons + lead)
    formula = step.formula
    if formula is None or formula.op in ("gap", "literal"):
        reasons = [notation.statement(term) for term in step.conditions] + reasons
        return text(". ").join(reasons or ([text(step.note(lang))] if step.note else []))
    if formula.key and outcome.rule(formula.key).is_attestation:
        if refuted := refutation(outcome, formula.key, lang):
            return notation.number(formula, refuted)
        note = outcome.case.notes.get(formula.key)
        answer = Text("bestätigt", "attested") if formula.value else UNTRUE
        return notation.number(formula, answer(lang) + (f": {note}" if note else ""))
    return text(". ").join([notation.statement(formula), *reasons])


def questions(needs: list[Need]) -> list[Question]:
    grouped: dict[str, list[Need]] = {}
    for need in needs:
        grouped.setdefault(need.key[0], []).append(need)
    return [
        Question(group[0].rule, [need.key for need in group], group[0].reason)
        for group in grouped.values()
    ]


def question_address(outcome: Outcome, question: Question) -> str:
    """One address, or the first and the last of many."""
    if len(question.keys) <= 2:
        return ", ".join(map(outcome.address, question.keys))
    first, *_, last = in_case_order(outcome, question.keys)
    start, end = (shown_indices(outcome.edition, key, outcome.case.values) for key in (first, last))
    return f"{join_address(first[0], start)} … {join_address(last[0], end)}"
