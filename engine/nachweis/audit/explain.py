"""A derivation as a tree of text, down to the inputs."""

from collections.abc import Iterator

from nachweis.audit.derivation import (
    ORIGINS,
    Step,
    cell_lines,
    equation,
    governing_arguments,
    step_of,
)
from nachweis.audit.names import VERDICTS, heading, show_value, symbol_of, value_text
from nachweis.audit.notation import Notation
from nachweis.evaluation.outcome import Outcome
from nachweis.language.numbers import format_utilisation
from nachweis.language.text import Text, printable
from nachweis.language.tree import Key

MOST_MEMBERS = 6
_APPLIES = Text("gilt, weil", "applies because")
_APPLIES_NOT = Text("entfällt, weil", "does not apply because")
_APPLIES_IF = Text("gilt, falls", "applies if")
_CASE = Text("Fall", "case")
_GOVERNS = Text("maßgebend", "governs")
_NEEDS = Text("benötigt", "needs")
_LIKEWISE = Text("ebenso", "likewise")
_ABOVE = Text("siehe oben", "see above")


def citation_text(outcome: Outcome, step: Step, lang: str) -> str:
    """The step's main clause; the rule may cite more."""
    clauses = "".join(map(str, step.citations[:1]))
    return f"{clauses}, {Text('Gl.', 'eq.')(lang)} ({step.eq})" if step.eq else clauses


def detail_lines(outcome: Outcome, step: Step, notation: Notation) -> list[str]:
    """What stands under a step's title: why it applies, the case, the working, the cells."""
    lang, text, lines = notation.lang, notation.text, []
    if step.applies:
        lead = {True: _APPLIES, False: _APPLIES_NOT}.get(step.applies.value, _APPLIES_IF)
        lines.append(text(f"{lead(lang)} ") + notation.statement(step.applies))
    if step.conditions:
        reasons = dict.fromkeys(notation.statement(term) for term in step.conditions)
        lines.append(text(f"{_CASE(lang)}: ") + text("; ").join(reasons))
    if (
        step.formula
        and step.rule.type.kind == "yes-no"
        and step.formula.op not in ("literal", "gap")
    ):
        lines.append(notation.statement(step.formula))
    elif step.formula and step.rule.type.kind == "number":
        lines.append(text(" = ").join(equation(step, notation)))
    elif step.rule.tries:
        lines += map(text, _trial_lines(outcome, step, lang))
    elif step.formula and step.formula.pattern and step.origin != "procedure":
        lines.append(notation.formula(step.formula))
    lines += [text(line) for key in step.lookups for line in cell_lines(outcome, key, lang)]
    for term, argument, member in governing_arguments(step):
        winner = text(member) if member else notation.formula(argument)
        lines.append(text(f"{term.op.removeprefix('arg')}: {_GOVERNS(lang)} ") + winner)
    if step.note:
        lines.append(text(step.note(lang)))
    return lines


def _trial_lines(outcome: Outcome, step: Step, lang: str) -> Iterator[str]:
    """Each trial with its result, the least first."""
    edition, rows = outcome.edition, step.result.value
    for row in rows if isinstance(rows, tuple) else ():
        *varied, result = (
            f"{symbol_of(edition.rules[name])} = "
            + show_value(edition, value, edition.rules[name].unit, name, lang)
            for name, value in row.items()
        )
        yield f"{'; '.join(varied)} → {result}"


def _title_line(outcome: Outcome, step: Step, lang: str) -> str:
    key = step.key
    name = step.result.symbol or key[0] if step.rule.is_function else outcome.address(key)
    line = f"{name} = {value_text(outcome, key, lang)}"
    if step.rule.is_verdict:
        verdict = outcome.verdict_of(key)
        usage = format_utilisation(outcome.utilisation(key), lang, verdict == "pass")
        line = f"{name}: {VERDICTS[verdict](lang)}" + (f" ({usage})" if usage else "")
    origin = ORIGINS[step.origin](lang) if step.origin in ORIGINS else ""
    cited = citation_text(outcome, step, lang)
    return " · ".join(filter(None, (line, heading(outcome, key, lang), origin, cited)))


class _Tree:
    def __init__(self, outcome: Outcome, lang: str, depth: int | None) -> None:
        self.outcome, self.lang, self.depth = outcome, lang, depth
        self.notation = Notation(outcome.edition, lang, MOST_MEMBERS)
        self.seen: set[Key] = set()

    def lines(self, key: Key, first: str, rest: str, level: int) -> Iterator[str]:
        outcome, lang = self.outcome, self.lang
        if key in self.seen and outcome.run.uses.get(key):
            name = key[0] if outcome.rule(key).is_function else outcome.address(key)
            yield f"{first}{name} = {value_text(outcome, key, lang)} ({_ABOVE(lang)})"
            return
        self.seen.add(key)
        step = step_of(outcome, key)
        yield first + _title_line(outcome, step, lang)
        parts = [] if level == self.depth else self.shortened(step.parts)
        bar = rest + ("│ " if parts else "  ")
        yield from (bar + line for line in detail_lines(outcome, step, self.notation))
        if level == 0:
            yield from (bar + line for line in self.closing(key))
        for at, part in enumerate(parts):
            last = at == len(parts) - 1
            twig, below = rest + ("└─ " if last else "├─ "), rest + ("   " if last else "│  ")
            if isinstance(part, str):
                yield twig + part
            else:
                yield from self.lines(part, twig, below, level + 1)

    def closing(self, key: Key) -> Iterator[str]:
        outcome = self.outcome
        yield from (reason(self.lang) for reason in outcome.reasons(key))
        if outcome.verdict_or_none(key) == "open" and (needs := outcome.needs(key)):
            yield f"{_NEEDS(self.lang)}: " + ", ".join(outcome.address(need.key) for need in needs)

    def shortened(self, parts: list[Key]) -> list[Key | str]:
        """Of many like parts, one is worked (of checks, the worst) and the others are listed."""
        outcome = self.outcome
        by_rule: dict[str, list[Key]] = {}
        for part in parts:
            by_rule.setdefault(part[0], []).append(part)
        shown: list[Key | str] = []
        for keys in by_rule.values():
            if len(keys) <= MOST_MEMBERS:
                shown += keys
                continue
            is_check = outcome.rule(keys[0]).is_verdict
            worked = max(keys, key=outcome.run.severity) if is_check else keys[0]
            others = [k for k in keys if k != worked]
            names = (",".join(map(str, filter(None, k[1:]))) for k in others)
            texts = (value_text(outcome, k, self.lang) for k in others)
            values = (f"{name}: {text}" for name, text in zip(names, texts, strict=True))
            listed = "; ".join(values) if len(others) <= 60 else str(len(others))
            shown += [worked, f"{keys[0][0]}, {_LIKEWISE(self.lang)}: {listed}"]
        return shown


def derivation_tree(outcome: Outcome, key: Key, lang: str, depth: int | None = None) -> str:
    lines = _Tree(outcome, lang, depth).lines(key, "", "", 0)
    return "\n".join(printable(line.replace("\u00a0", " ")).rstrip() for line in lines)
