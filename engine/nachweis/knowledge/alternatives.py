"""The key `alternative` of a reading: what would stand in the rules under the other reading."""

from nachweis.basics.problems import Fault
from nachweis.basics.text import suggestion
from nachweis.knowledge.model import Alternative, Branch, Rule
from nachweis.knowledge.resolve import Resolver
from nachweis.language.tree import YES_NO

KEY = "alternative"


def resolve_alternatives(resolver: Resolver, overlaid: bool) -> None:
    """Only of readings that this edition cites. One that an overlay has broken is dropped."""
    composition, problems = resolver.composition, resolver.problems
    cited = {name for rule in resolver.rules.values() for name in _readings(rule)}
    for name, (spec, place) in composition.alternatives.items():
        if name not in cited:
            continue
        known, cases = len(problems), dict[str, tuple[Branch, ...]]()
        for target, written in spec.rules.items():
            with resolver.reporting(name, KEY, place):
                rule = _replaced(resolver, target)
                scope = resolver.scope(rule)
                pairs = (
                    [(None, written)]
                    if isinstance(written, str)
                    else [(case.when, case.then) for case in written]
                )
                cases[target] = tuple(
                    Branch(
                        resolver.formula(name, when, scope, YES_NO, KEY, place) if when else None,
                        resolver.formula(name, then, scope, rule.type, KEY, place),
                    )
                    for when, then in pairs
                )
        if len(problems) == known:
            other = Alternative(spec.text(), cases)
            composition.readings[name] = composition.readings[name]._replace(alternative=other)
        elif overlaid and place.file.startswith(("rules/", "standards/")):
            del problems[known:]


def _readings(rule: Rule) -> list[str]:
    return [*rule.readings, *(name for branch in rule.branches for name in branch.readings)]


def _replaced(resolver: Resolver, name: str) -> Rule:
    rule = resolver.rules.get(name)
    if rule is None or rule.kind not in ("value", "check"):
        raise Fault(
            f"'{name}' ist kein Wert und kein Nachweis.",
            f"'{name}' is neither a value nor a check.",
            suggestion(name, resolver.rules),
            "unknown-name",
        )
    return rule
