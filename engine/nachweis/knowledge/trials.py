"""Rules with `tries`: which other rules a trial changes, and what can be wrong with one."""

from nachweis.basics.text import Text
from nachweis.knowledge.model import Edition, Rule
from nachweis.language.tree import Type


def varied_names(rule: Rule) -> tuple[str, ...]:
    """The values that each row puts in place."""
    fields = rule.type.element.fields if rule.type.element else ()
    return tuple(name for name, _ in fields if name != rule.tries)


def _read_by(rule: Rule) -> list[str]:
    """A search changes with whatever changes the value that it tries."""
    return [*rule.references(), *filter(None, [rule.tries])]


def changed_rules(edition: Edition, rule: Rule) -> frozenset[str]:
    """The rules between the tried value and the varied ones, which a trial works out afresh."""
    slot = ("changed by", rule.name)
    if slot not in edition.derived:
        readers: dict[str, list[str]] = {}
        stack, seen = [rule.tries], {rule.tries, *varied_names(rule)}
        while stack:
            name = stack.pop()
            for other in _read_by(edition.rules[name]) if name in edition.rules else []:
                readers.setdefault(other, []).append(name)
                if other not in seen:
                    seen.add(other)
                    stack.append(other)
        # Followed from the varied values up, since a trial within this one reads in a circle.
        afresh = list(varied_names(rule))
        for name in afresh:
            afresh += [r for r in dict.fromkeys(readers.get(name, ())) if r not in afresh]
        # So are the functions that they call, or each trial's calls would stay in the trace.
        for name in afresh:
            read = edition.rules[name].references() if name not in varied_names(rule) else []
            called = (edition.rules[other] for other in read if other in edition.rules)
            afresh += [
                r.name for r in called if r.is_function and not r.table and r.name not in afresh
            ]
        edition.derived[slot] = frozenset(afresh)
    changed: frozenset[str] = edition.derived[slot]
    return changed


def trial_fault(edition: Edition, rule: Rule) -> Text | None:
    fields: dict[str, Type] = dict(rule.type.element.fields if rule.type.element else ())
    for name, type in fields.items():
        other = edition.rules.get(name)
        if not (other and other.can_be_given and other.indices == rule.indices):
            return Text(
                f"'{name}' muss ein Wert mit demselben 'for' sein.",
                f"'{name}' must be a value with the same 'for'.",
            )
        if other.type != type:
            return Text(f"'{name}' hat eine andere Dimension.", f"'{name}' has another dimension.")
    read, stack = set(varied_names(rule)), [rule.tries]
    while stack:
        if (name := stack.pop()) not in read and name in edition.rules:
            read.add(name)
            stack += edition.rules[name].references()
    if rule.name in read or rule.tries not in changed_rules(edition, rule):
        return Text(
            f"'{rule.tries}' muss von den Feldern der Zeilen abhängen, und nur über sie von "
            "dieser Regel.",
            f"'{rule.tries}' must depend on the rows' fields, and on this rule only through them.",
        )
    return None
