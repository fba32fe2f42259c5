"""The key `fails_because`: how a check words its failure, and how far off it is."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from nachweis.basics.problems import Fault, Place
from nachweis.basics.text import Text
from nachweis.basics.yamlfile import place_of
from nachweis.knowledge.composition import citation
from nachweis.knowledge.model import PLACEHOLDER, Mechanism, Rule
from nachweis.knowledge.spec import MechanismSpec, listed
from nachweis.language.tree import ANY, NUMBER, YES_NO, Expr, Type

if TYPE_CHECKING:
    from nachweis.knowledge.resolve import Resolver

KEY = "fails_because"


def resolve_mechanisms(resolver: "Resolver", overlaid: bool) -> None:
    """Shipped wording that an overlay has taken the ground from is dropped, so that it loads."""
    problems = resolver.problems
    for rule in resolver.rules.values():
        cases = resolver.specs[rule.name].fails_because
        if not cases:
            continue
        raw = resolver.composition.rules[rule.name]
        shipped = raw.entries.places[KEY].file.startswith(("rules/", "standards/"))
        for case, entries in zip(cases, raw.entries[KEY], strict=True):
            place, known = place_of(entries, "de", rule.place), len(problems)

            def formula(source: str, wanted: Type, rule: Rule = rule, at: Place = place) -> Expr:
                return resolver.formula(rule.name, source, resolver.scope(rule), wanted, KEY, at)

            with resolver.reporting(rule.name, KEY, place):
                if case.when is None and case is not cases[-1]:
                    raise Fault(
                        "Nur der letzte Fall darf ohne 'when' stehen.",
                        "Only the last case may have no 'when'.",
                        code="last-branch",
                    )
                found = _mechanism(case, resolver.specs[rule.name].document or "", formula)
                if len(problems) == known:
                    rule.mechanisms += (found,)
            if overlaid and shipped:
                del problems[known:]


def _mechanism(
    case: MechanismSpec, document: str, formula: Callable[[str, Type], Expr]
) -> Mechanism:
    words = case.text()
    return Mechanism(
        formula(case.when, YES_NO) if case.when else None,
        words,
        {source: formula(source, ANY) for source in placeholders_in(words)},
        tuple(citation(clause, document) for clause in listed(case.clause)),
        formula(case.shortfall, NUMBER) if case.shortfall else None,
    )


def placeholders_in(words: Text) -> list[str]:
    de, en = (set(PLACEHOLDER.findall(sentence)) for sentence in words)
    if any(brace in PLACEHOLDER.sub("", sentence) for sentence in words for brace in "{}"):
        raise Fault(
            "Eine geschweifte Klammer hat kein Gegenstück.",
            "A brace has no partner.",
            code="syntax",
        )
    if de != en:
        odd = min(de ^ en)
        raise Fault(
            f"'{{{odd}}}' steht nur in einer Sprache.",
            f"'{{{odd}}}' stands in one language only.",
            code="translation",
        )
    return sorted(de)
