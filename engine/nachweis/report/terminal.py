"""The checklist for a terminal."""

import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby, zip_longest

from nachweis.audit.checklist import (
    by_section,
    checks_of,
    question_address,
    questions,
    requirement,
    verdict_word,
)
from nachweis.audit.explain import MOST_MEMBERS
from nachweis.audit.names import VERDICTS, heading, subject, value_text
from nachweis.audit.notation import Notation
from nachweis.evaluation.outcome import Outcome
from nachweis.evaluation.run import FAIL, NOT_APPLICABLE_VERDICT, OPEN_VERDICT, PASS
from nachweis.language.gaps import Gap
from nachweis.language.numbers import format_utilisation
from nachweis.language.text import Text, printable
from nachweis.language.tree import Key
from nachweis.report.data import warning_data

_CLAUSE_WIDTH, _VERDICT_WIDTH = 16, 20
_RESULT = Text("Ergebnis", "Result")
_ROUTE = Text("Nachweisweg", "Route")


def clean(line: str) -> str:
    return printable(line.replace("\u00a0", " ")).rstrip()


def columns(cells: Sequence[str], widths: Sequence[int]) -> Iterator[str]:
    """One row of a table, each cell wrapped within its width."""
    wrapped = [
        [
            line
            for part in cell.split("\n")
            for line in textwrap.wrap(part, width, break_on_hyphens=False)
        ]
        for cell, width in zip(cells, widths, strict=True)
    ]
    for parts in zip_longest(*wrapped, fillvalue=""):
        yield "  " + "  ".join(part.ljust(width) for part, width in zip(parts, widths, strict=True))


def checklist_text(outcome: Outcome, lang: str, width: int = 100, everything: bool = False) -> str:
    return "\n".join(map(clean, _Checklist(outcome, lang, width, everything).lines()))


class _Checklist:
    def __init__(self, outcome: Outcome, lang: str, width: int, everything: bool) -> None:
        self.outcome, self.lang, self.everything = outcome, lang, everything
        self.width = max(70, min(width, 140)) - 1
        self.widths = (
            _CLAUSE_WIDTH,
            self.width - _CLAUSE_WIDTH - _VERDICT_WIDTH - 6,
            _VERDICT_WIDTH,
        )
        self.notation = Notation(outcome.edition, lang, MOST_MEMBERS)
        self.shown: set[Key] = set()

    def say(self, de: str, en: str) -> str:
        return Text(de, en)(self.lang)

    def title(self, name: str) -> str:
        return self.outcome.edition.rules[name].title(self.lang)

    def lines(self) -> Iterator[str]:
        outcome = self.outcome
        name = outcome.case.project.get("name") or outcome.case.name
        yield " · ".join(filter(None, (name, outcome.edition.title(self.lang))))
        yield ""
        yield from self.summary()
        others = [route for route in outcome.routes if route != outcome.route and self.everything]
        for route in filter(None, (outcome.route, *others)):
            yield from self.table(f"{_ROUTE(self.lang)}: {self.title(route)}", [(route,)])
        further = [
            key
            for key in outcome.roots[len(outcome.routes) :]
            if outcome.rule(key).role != "warning"
        ]
        yield from self.table(
            self.say("Weitere Prüfungen und Hinweise", "Further checks and advice"), further
        )
        yield from self.remarks()
        yield from self.failures()
        yield from self.needs()
        yield ""
        yield self.verdict_line()

    def verdict_line(self) -> str:
        outcome = self.outcome
        line = f"{_RESULT(self.lang)}: {VERDICTS[outcome.verdict](self.lang).upper()}"
        if outcome.route and outcome.verdict != OPEN_VERDICT:
            line += f" ({self.title(outcome.route)})"
        if outcome.verdict == PASS and outcome.warnings:
            line += self.say(", MIT WARNUNG", ", WITH A WARNING")
        return line

    def summary(self) -> Iterator[str]:
        outcome = self.outcome
        for name in outcome.edition.headline:
            keys = outcome.run.instances(outcome.edition.rules[name])
            for key in [] if isinstance(keys, Gap) else keys:
                if outcome.verdict_or_none(key) == NOT_APPLICABLE_VERDICT:
                    continue
                if outcome.verdict == PASS and isinstance(outcome.run[key], Gap):
                    continue  # the route that passes does without it
                shown = f"{outcome.address(key)} = {value_text(outcome, key, self.lang)}"
                yield f"{heading(outcome, key, self.lang)}: {shown}"
        yield self.verdict_line()
        if (worst := outcome.governing) and outcome.utilisation(worst) is not None:
            lead = self.say("Maßgebend", "Governing")
            parts = (heading(outcome, worst, self.lang), self.verdict(worst), outcome.clause(worst))
            yield f"{lead}: {', '.join(parts)}"
        for key in outcome.warnings[:MOST_MEMBERS] if outcome.verdict == PASS else []:
            figures = requirement(outcome, key, self.notation)
            yield f"{self.say('WARNUNG', 'WARNING')}: {heading(outcome, key, self.lang)}: {figures}"
        yield ""
        for route in outcome.routes:
            yield from self.row((route,), self.title(route))

    def verdict(self, key: Key) -> str:
        outcome = self.outcome
        usage = format_utilisation(
            outcome.utilisation(key), self.lang, outcome.verdict_of(key) == PASS
        )
        word = verdict_word(outcome, key, self.lang)
        return f"{word} ({usage})" if usage else word

    def row(self, key: Key, words: str, verdict: bool = True, clause: bool = True) -> Iterator[str]:
        citations = self.outcome.citations(key)[: 1 if clause else 0]
        cited = "".join(citation.within(self.outcome.edition.document) for citation in citations)
        return columns((cited, words, self.verdict(key) if verdict else ""), self.widths)

    def table(self, title: str, roots: list[Key]) -> Iterator[str]:
        outcome = self.outcome
        found = dict.fromkeys(key for root in roots for key in checks_of(outcome, root))
        keys = [key for key in found if self.is_shown(key)]
        self.shown.update(keys)
        if keys:
            yield from ("", title, "=" * self.width)
            heads = (
                self.say("Abschnitt", "Clause"),
                self.say("Anforderung", "Requirement"),
                _RESULT(self.lang),
            )
            yield from columns(heads, self.widths)
        for section, members in by_section(outcome, keys):
            yield from ("", section.title(self.lang))
            for _, instances in groupby(members, key=lambda key: key[0]):
                yield from self.rows(list(instances))

    def is_shown(self, key: Key) -> bool:
        verdict, role = self.outcome.verdict_of(key), self.outcome.rule(key).role
        idle = verdict == NOT_APPLICABLE_VERDICT or (
            verdict == OPEN_VERDICT and role != "requirement"
        )
        return key not in self.shown and (self.everything or not idle)

    def rows(self, keys: list[Key]) -> Iterator[str]:
        outcome, lang = self.outcome, self.lang
        title = outcome.rule(keys[0]).title(lang)
        if len(keys) == 1:
            words = requirement(outcome, keys[0], self.notation)
            glue = ": " if len(words) + len(title) < self.widths[1] - 2 else "\n"
            yield from self.row(
                keys[0], heading(outcome, keys[0], lang) + (glue + words if words else "")
            )
            return
        yield from self.row(keys[0], title, verdict=False)
        undecided = [key for key in keys if outcome.verdict_of(key) == OPEN_VERDICT]
        folded = set(undecided) if len(undecided) > 2 and not self.everything else set()
        for key in keys:
            if key not in folded:
                # Among several plans the lowest needs its name, which its address leaves out.
                about = subject(outcome, key, lang) or ", ".join(key[1:])
                words = f"{about}: {requirement(outcome, key, self.notation)}"
                yield from self.row(key, words, clause=False)
        if folded:
            ends = " … ".join(subject(outcome, key, lang) for key in (undecided[0], undecided[-1]))
            yield from self.row(undecided[0], f"{ends} ({len(undecided)})", clause=False)

    def block(self, title: str, items: list[str]) -> Iterator[str]:
        if items:
            yield from ("", title)
        for item in items:
            yield from textwrap.wrap(
                item,
                self.width,
                initial_indent="  - ",
                subsequent_indent="    ",
                break_long_words=False,
                break_on_hyphens=False,
            )

    def remarks(self) -> Iterator[str]:
        outcome, lang = self.outcome, self.lang
        basis = outcome.basis([(outcome.route,)] if outcome.route else [])
        items = [note(lang) for note in outcome.edition.notes]
        for given in outcome.case.given:
            unused = given in outcome.unused_given
            lead = (
                self.say("Vorgegeben, aber nicht verwendet", "Given but not used")
                if unused
                else self.say("Vorgegeben", "Given")
            )
            items.append(f"{lead}: {given.address} = {given.written} ({given.reason})")
        second_hand = [
            source.name(lang)
            for source in basis.sources
            if source.kind in ("second-hand", "overlay")
        ]
        if second_hand:
            items.append(
                self.say("Nicht aus dem Normtext: ", "Not from the standard's text: ")
                + "; ".join(second_hand)
            )
        if basis.readings:
            lead = self.say(
                "Lesarten (siehe 'nachweis rules show')", "Readings (see 'nachweis rules show')"
            )
            items.append(f"{lead}: {', '.join(basis.readings)}")
        yield from self.block(self.say("Grundlagen", "Basis"), items)
        warnings = [f"{w['field']}: {w['message']}" for w in warning_data(outcome, lang)]
        yield from self.block(self.say("Warnungen", "Warnings"), warnings)

    def failures(self) -> Iterator[str]:
        outcome = self.outcome
        if outcome.verdict == PASS:
            return
        for route in sorted(outcome.routes, key=lambda route: route == outcome.route):
            if outcome.routes[route] == FAIL:
                items = [
                    f"{outcome.address(key)} · {heading(outcome, key, self.lang)}: "
                    f"{requirement(outcome, key, self.notation)} [{outcome.clause(key)}]"
                    for key in outcome.deciding((route,))
                ]
                yield from self.block(
                    f"{self.say('Nicht erfüllt', 'Failed')}: {self.title(route)}", items
                )

    def needs(self) -> Iterator[str]:
        outcome = self.outcome
        for route, verdict in outcome.routes.items() if outcome.verdict != PASS else ():
            if verdict != OPEN_VERDICT and route != outcome.route:
                continue
            undecided = [
                k for k in outcome.members((route,)) if outcome.rule(k).role == "requirement"
            ]
            asked = (
                outcome.needs((route,)) if verdict == OPEN_VERDICT else outcome.needs(*undecided)
            )
            items = []
            for question in questions(asked):
                unit = f" [{question.rule.unit.label}]" if question.rule.unit.powers else ""
                count = f" ({len(question.keys)}×)" if len(question.keys) > 2 else ""
                reason = f". {question.reason(self.lang)}" if question.reason else ""
                address, title = question_address(outcome, question), question.rule.title(self.lang)
                items.append(f"{address}{count}: {title}{unit}{reason}")
            if verdict == OPEN_VERDICT and not items:
                items = [reason(self.lang) for reason in outcome.reasons((route,))]
            untried = outcome.verdict == FAIL and verdict == OPEN_VERDICT
            lead = (
                self.say("Noch nicht versucht", "Not yet tried")
                if untried
                else self.say("Noch benötigt", "Still needed")
            )
            yield from self.block(f"{lead}: {self.title(route)}", items)
