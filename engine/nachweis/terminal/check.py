"""The checklist for a terminal."""

import textwrap
from collections import Counter
from collections.abc import Iterator
from itertools import groupby, zip_longest

from nachweis.audit.cause import CAUSE, NO_RESISTANCE_LEGEND, cause_of, cause_text
from nachweis.audit.checklist import (
    by_section,
    checks_of,
    figures,
    is_withheld,
    lacking,
    own_reasons,
    question_address,
    questions,
    requirement,
    titled,
    verdict_word,
)
from nachweis.audit.claims import evidence_data
from nachweis.audit.findings import MOST_MEMBERS
from nachweis.audit.load_path import balances
from nachweis.audit.objections import (
    BESIDE_THE_ROUTE,
    OBJECTIONS,
    SETTLE,
    objections,
    other_warnings,
    reservations,
)
from nachweis.basics.text import Text
from nachweis.case.settings import reason_text
from nachweis.evaluation.outcome import Outcome
from nachweis.evaluation.run import FAIL, NOT_APPLICABLE_VERDICT, OPEN_VERDICT, PASS
from nachweis.formulas.names import (
    VERDICTS,
    heading,
    place_text,
    short_clause,
    subject,
    usage_text,
    value_text,
)
from nachweis.formulas.notation import Notation
from nachweis.formulas.wording import own_symbol
from nachweis.json_output.check import warning_data
from nachweis.language.gaps import Gap
from nachweis.language.tree import Key
from nachweis.terminal.claims import evidence_lines
from nachweis.terminal.layout import clean, columns, wrapped
from nachweis.terminal.load_path import BOTH_SIDES, SHEAR_WALLS, balance_text, shear_wall_items

_CLAUSE_WIDTH, _VERDICT_WIDTH, _MEASURED_WIDTH = 16, 20, 25
# Of more instances than this, only the worst are listed, unless all are asked for.
_MOST_ROWS, _WORST = 60, 20
_RESULT = Text("Ergebnis", "Result")
_ROUTE = Text("Nachweisweg", "Route")


def checklist_text(outcome: Outcome, lang: str, width: int = 100, everything: bool = False) -> str:
    return "\n".join(map(clean, _Checklist(outcome, lang, width, everything).lines()))


class _Checklist:
    def __init__(self, outcome: Outcome, lang: str, width: int, everything: bool) -> None:
        self.outcome, self.lang, self.everything = outcome, lang, everything
        self.width = max(70, min(width, 140)) - 1
        is_measured = outcome.governing and outcome.overshoot(outcome.governing)
        last = _MEASURED_WIDTH if is_measured else _VERDICT_WIDTH
        self.widths = (_CLAUSE_WIDTH, self.width - _CLAUSE_WIDTH - last - 6, last)
        self.notation = Notation(outcome.edition, lang, MOST_MEMBERS)
        self.shown: set[Key] = set()
        self.points = objections(outcome)
        self.warned = other_warnings(outcome)[1]
        self.balances = {balance.check: balance for balance in balances(outcome)}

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
        yield from self.objections()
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
        walls = shear_wall_items(outcome, self.notation, self.everything)
        yield from self.block(SHEAR_WALLS(self.lang), walls)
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
        return line + reservations(outcome, self.lang)

    def objections(self) -> Iterator[str]:
        outcome, lang = self.outcome, self.lang
        yield from ("", OBJECTIONS(lang)) if self.points else ()
        for point in self.points:
            yield from evidence_lines([evidence_data(outcome, point, lang)], lang, self.width)
            if point.is_open and outcome.verdict == PASS:
                yield f"      {BESIDE_THE_ROUTE(lang)}"

    def summary(self) -> Iterator[str]:
        outcome = self.outcome
        for name in outcome.edition.headline:
            keys = outcome.run.instances(outcome.edition.rules[name])
            for key in [] if isinstance(keys, Gap) else keys:
                if outcome.verdict_or_none(key) == NOT_APPLICABLE_VERDICT:
                    continue
                if outcome.verdict == PASS and isinstance(outcome.run[key], Gap):
                    continue  # the route that passes does without it
                sides = (own_symbol(outcome.rule(key)), value_text(outcome, key, self.lang))
                shown = " = ".join(filter(None, sides))
                yield f"{heading(outcome, key, self.lang)}: {shown}"
        yield self.verdict_line()
        worst = outcome.governing
        if worst and (cause := cause_text(outcome, worst, self.lang)):
            yield from wrapped(f"{CAUSE(self.lang)}: {cause}", self.width, "", "  ")
        if worst and usage_text(outcome, worst, self.lang):
            lead = self.say("Maßgebend", "Governing")
            parts = (heading(outcome, worst, self.lang), self.verdict(worst), self.clause(worst))
            yield f"{lead}: {', '.join(parts)}"
        if worst and (outcome.overshoot(worst) or 0) > 1:
            yield from wrapped(NO_RESISTANCE_LEGEND(self.lang), self.width, "  ")
        for key in self.warned[:MOST_MEMBERS] if outcome.verdict == PASS else []:
            words = requirement(outcome, key, self.notation)
            yield f"{self.say('WARNUNG', 'WARNING')}: {heading(outcome, key, self.lang)}: {words}"
        yield ""
        if len(outcome.routes) > 1:
            yield self.say("Nachweiswege (einer genügt)", "Routes (one is enough)")
        for route in outcome.routes:
            yield from self.row((route,), self.title(route))

    def usage(self, key: Key) -> str:
        """A bare ∞ adds nothing to figures that show that nothing resists."""
        return usage_text(self.outcome, key, self.lang).removesuffix("∞")

    def verdict(self, key: Key) -> str:
        outcome = self.outcome
        usage = self.usage(key)
        word = verdict_word(outcome, key, self.lang)
        usage = self.say("strittig", "contested") if is_withheld(outcome, key) else usage
        return f"{word} ({usage})" if usage else word

    def clause(self, key: Key) -> str:
        return place_text(self.outcome.clause(key), self.lang)

    def row(self, key: Key, words: str) -> Iterator[str]:
        return self.beside_clause(key, [(words, self.verdict(key))])

    def beside_clause(self, key: Key, rows: list[tuple[str, str]]) -> Iterator[str]:
        """A long clause runs down beside the rows, and so leaves no gap between them."""
        cited = short_clause(self.outcome.edition, self.outcome.citations(key), self.lang)
        left = columns([cited], self.widths[:1])
        right = (line for row in rows for line in columns(row, self.widths[1:]))
        for clause, words in zip_longest(left, right, fillvalue=""):
            yield clause.ljust(_CLAUSE_WIDTH + 2) + words

    def worst_of(self, keys: list[Key], most: int) -> list[Key]:
        if self.everything or len(keys) <= most:
            return keys
        worst = set(sorted(keys, key=self.outcome.run.severity, reverse=True)[:_WORST])
        return [key for key in keys if key in worst]

    def more(self, count: int) -> str:
        return self.say(f"{count} weitere, siehe --all", f"{count} more, see --all")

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
        if not self.everything and all(key in self.balances for key in keys):
            sides = [(balance_text(outcome, self.balances[k], lang), self.verdict(k)) for k in keys]
            yield from self.beside_clause(keys[0], [(f"{title} ({BOTH_SIDES(lang)})", ""), *sides])
            return
        if len(keys) == 1:
            words = figures(outcome, keys[0], self.notation)
            named = heading(outcome, keys[0], lang)
            fits = len(words) + len(named) < self.widths[1] - 2
            yield from self.row(keys[0], titled(named, words) if fits else f"{named}\n{words}")
            return
        undecided = [key for key in keys if outcome.verdict_of(key) == OPEN_VERDICT]
        folded = set(undecided) if len(undecided) > 2 and not self.everything else set()
        # Of those that only an objection holds open, the worst keeps its figures.
        if withheld := [key for key in undecided if key in folded and is_withheld(outcome, key)]:
            worst = max(withheld, key=outcome.run.severity)
            folded.remove(worst)
            undecided.remove(worst)
        listed = [key for key in keys if key not in folded]
        shown = self.worst_of(listed, _MOST_ROWS)
        rows = [(title, "")]
        for key in shown:
            # Among several plans the lowest needs its name, which its address leaves out.
            about = subject(outcome, key, lang) or ", ".join(key[1:])
            rows.append((f"{about}: {figures(outcome, key, self.notation)}", self.verdict(key)))
        hidden = set(listed).difference(shown)
        counts = Counter(verdict_word(outcome, key, lang) for key in listed if key in hidden)
        rows += [(self.more(count), word) for word, count in counts.items()]
        if folded:
            ends = " … ".join(subject(outcome, key, lang) for key in (undecided[0], undecided[-1]))
            rows.append((f"{ends} ({len(undecided)})", VERDICTS[OPEN_VERDICT](lang)))
        yield from self.beside_clause(keys[0], rows)

    def block(self, title: str, items: list[str]) -> Iterator[str]:
        if items:
            yield from ("", title)
        for item in items:
            first, *others = item.split("\n")
            yield from self.wrapped(first, "  - ")
            for other in others:
                yield from self.wrapped(other, "      ")

    def wrapped(self, words: str, indent: str) -> list[str]:
        return textwrap.wrap(
            words,
            self.width,
            initial_indent=indent,
            subsequent_indent=" " * len(indent),
            break_long_words=False,
            break_on_hyphens=False,
        )

    def remarks(self) -> Iterator[str]:
        outcome, lang = self.outcome, self.lang
        basis = outcome.basis([(outcome.route,)] if outcome.route else [])
        items = [note(lang) for note in outcome.edition.notes_for(outcome.route)]
        for given in outcome.case.given:
            unused = given in outcome.unused_given
            lead = (
                self.say("Vorgegeben, aber nicht verwendet", "Given but not used")
                if unused
                else self.say("Vorgegeben", "Given")
            )
            reason = reason_text(given)(lang)
            items.append(clean(f"{lead}: {given.address} = {given.written} ({reason})"))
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
            names = [name for name in outcome.edition.readings if name in basis.readings]
            items.append(f"{lead}: {', '.join(names)}")
        yield from self.block(self.say("Grundlagen", "Basis"), items)
        warnings = [clean(f"{w['field']}: {w['message']}") for w in warning_data(outcome, lang)]
        yield from self.block(self.say("Warnungen", "Warnings"), warnings)

    def failures(self) -> Iterator[str]:
        outcome = self.outcome
        if outcome.verdict == PASS:
            return
        for route in sorted(outcome.routes, key=lambda route: route == outcome.route):
            if outcome.routes[route] == FAIL:
                by_rule = groupby(outcome.deciding((route,)), key=lambda key: key[0])
                items = [self.failure(list(keys)) for _, keys in by_rule]
                yield from self.block(
                    f"{self.say('Nicht erfüllt', 'Failed')}: {self.title(route)}", items
                )

    def failure(self, keys: list[Key]) -> str:
        """The check and its clause, each failing instance, and how to explain the worst."""
        outcome, shown = self.outcome, self.worst_of(keys, _WORST)
        found = [f"{self.title(keys[0][0])} [{self.clause(keys[0])}]"]
        for key in shown:
            usage = self.usage(key)
            cause = outcome.rule(key).mechanisms and cause_of(outcome, key, self.notation)
            words = cause.words if cause else requirement(outcome, key, self.notation)
            words = words if cause else titled(subject(outcome, key, self.lang), words)
            words += f" ({usage})" if usage else ""
            words += f" [{self.clause(key)}]" if self.clause(key) != self.clause(keys[0]) else ""
            found.append(words.replace("\n", " "))
        found += [self.more(len(keys) - len(shown))] if len(keys) > len(shown) else []
        worst = outcome.address(max(keys, key=outcome.run.severity))
        found.append(f'{self.say("Herleitung", "Derivation")}: nachweis explain … "{worst}"')
        return "\n".join(found)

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
            for question in questions(lacking(asked)):
                unit = f" [{question.rule.unit.label}]" if question.rule.unit.powers else ""
                count = f" ({len(question.keys)}×)" if len(question.keys) > 2 else ""
                reason = f". {question.reason(self.lang)}" if question.reason else ""
                address, title = question_address(outcome, question), question.rule.title(self.lang)
                items.append(f"{address}{count}: {title}{unit}{reason}")
            if verdict == OPEN_VERDICT and not items:
                items = [reason(self.lang) for reason in own_reasons(outcome, (route,))]
            if lacking(asked) != asked:
                items.append(SETTLE(self.lang) + self.say(" (siehe oben)", " (see above)"))
            untried = outcome.verdict == FAIL and verdict == OPEN_VERDICT
            lead = (
                self.say("Noch nicht versucht", "Not yet tried")
                if untried
                else self.say("Noch benötigt", "Still needed")
            )
            yield from self.block(f"{lead}: {self.title(route)}", items)
