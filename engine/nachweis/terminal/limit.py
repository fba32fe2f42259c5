"""The ranges of `nachweis limit` for a terminal."""

import sys
from collections.abc import Iterator
from dataclasses import replace

from nachweis.audit.findings import Finding
from nachweis.audit.limit.frozen import UNKNOWN, VARIES
from nachweis.audit.limit.ranges import Bound, Limit, Range
from nachweis.basics.text import Text
from nachweis.evaluation.outcome import Outcome
from nachweis.evaluation.run import OPEN_VERDICT, PASS
from nachweis.formulas.names import VERDICTS
from nachweis.language.numbers import format_number
from nachweis.terminal.layout import SCREEN, fitted, joined, listed, wrapped

# Bounds arrive rounded to the safe side, so printing must not round them again.
_ALL_DIGITS = 13
_MOST_FROZEN = 4
_BELOW, _ABOVE = Text("Darunter", "Below"), Text("Darüber", "Above")
_IMPOSSIBLE = Text("unmöglich", "impossible")
_FROZEN = {
    ("given", VARIES): Text("Vorgaben, die von {} abhängen", "Given values that depend on {}"),
    ("given", UNKNOWN): Text(
        "Vorgaben, die Nachweis nicht nachrechnen kann und die von {} abhängen können",
        "Given values that Nachweis cannot compute, and that may depend on {}",
    ),
    ("attestation", VARIES): Text(
        "Bestätigungen, deren Grundlage sich mit {} ändert",
        "Attestations whose basis varies with {}",
    ),
    ("attestation", UNKNOWN): Text("Weitere Bestätigungen", "Further attestations"),
}


def limit_text(
    limit: Limit, outcome: Outcome, lang: str, width: int = 110, everything: bool = False
) -> str:
    return joined(_Writer(limit, outcome, lang, width).lines(everything))


def limit_in_words(limit: Limit, outcome: Outcome, lang: str) -> dict[str, object]:
    """The same sentences unwrapped, with the input under its title, for a page to lay out."""
    writer = _Writer(replace(limit, vary=limit.title), outcome, lang, 0)
    writer.width = sys.maxsize
    ranges = [
        {
            "verdict": one.verdict,
            "word": (_IMPOSSIBLE if one.impossible else VERDICTS[one.verdict])(lang),
            "span": writer.span(one),
            "details": list(writer.details(one, brief=False)),
        }
        for one in limit.ranges
    ]
    return {"head": [*writer.head()][2:], "ranges": ranges, "foot": [*writer.foot(False)][1:]}


class _Writer:
    def __init__(self, limit: Limit, outcome: Outcome, lang: str, width: int) -> None:
        self.limit, self.outcome, self.lang = limit, outcome, lang
        self.width = max(70, min(width, 140)) - 1

    def say(self, de: str, en: str) -> str:
        return Text(de, en)(self.lang)

    def number(self, value: float, digits: int = _ALL_DIGITS) -> str:
        return f"{format_number(value, self.lang, digits)} {self.limit.unit_label}".strip()

    def lines(self, everything: bool) -> list[str]:
        head, foot = list(self.head()), list(self.foot(everything))
        ranges = [self.told(one) for one in self.limit.ranges]
        room = SCREEN - len(head) - len(foot)
        if not everything and sum(map(len, ranges)) > room:
            # Every span matters more than any one's reasons, so those are cut first.
            most = max(1, (room - 2) // len(ranges))
            cut = [_cut(self.told(one, brief=True)[1:], most) for one in self.limit.ranges]
            hint = self.say("Gekürzt; alles zeigt --all.", "Shortened; --all shows everything.")
            return [*head, "", *fitted(cut, room - 2, self.lang), hint, *foot]
        return [*head, *(line for lines in ranges for line in lines), *foot]

    def head(self) -> Iterator[str]:
        limit, outcome = self.limit, self.outcome
        name = outcome.case.project.get("name") or outcome.case.name
        yield " · ".join(filter(None, (name, outcome.edition.title(self.lang))))
        yield f"{self.say('Verändert', 'Varied')}: {limit.title} · {limit.vary}"
        if limit.check:
            yield f"{self.say('Nachweis', 'Check')}: {limit.check_title} · {limit.check}"
        if limit.searched:
            start, end = map(self.number, limit.searched)
            yield self.say(f"Untersucht: {start} bis {end}", f"Searched: {start} to {end}")
        verdict = VERDICTS[limit.present_verdict](self.lang)
        yield f"{self.say('Im Fall', 'In the case')}: {self.present()} → {verdict}"

    def told(self, one: Range, brief: bool = False) -> list[str]:
        word = _IMPOSSIBLE if one.impossible else VERDICTS[one.verdict]
        details = (wrapped(line, self.width, "  ", "    ") for line in self.details(one, brief))
        title = f"{self.span(one)}: {word(self.lang).upper()}"
        return ["", title, *(line for lines in details for line in lines)]

    def frozen(self, everything: bool) -> Iterator[str]:
        for (kind, basis), lead in _FROZEN.items():
            own = [f.address for f in self.limit.frozen if (f.kind, f.basis) == (kind, basis)]
            if not everything:
                own = list(dict.fromkeys(address.partition("[")[0] for address in own))
                own = (
                    [*own[:_MOST_FROZEN], f"… (+{len(own) - _MOST_FROZEN})"]
                    if own[_MOST_FROZEN:]
                    else own
                )
            if own:
                words = f"{lead(self.lang).format(self.limit.vary)}: {'; '.join(own)}"
                yield from wrapped(words, self.width, "  - ")

    def foot(self, everything: bool) -> Iterator[str]:
        limit = self.limit
        yield ""
        if limit.frozen:
            yield self.say(
                "Festgehalten, obwohl nur für den unveränderten Fall angegeben:",
                "Kept frozen, although stated for the case as it is:",
            )
            yield from self.frozen(everything)
        if not limit.is_read:
            yield self.say(
                f"Das Ergebnis hängt hier nicht von {limit.vary} ab.",
                f"The result does not depend on {limit.vary} here.",
            )
        passing = [self.span(one) for one in limit.ranges if one.verdict == PASS]
        nothing = self.say("keinen der untersuchten Werte", "none of the values searched")
        lead = self.say("Erfüllt für", "Passes for")
        words = f"{lead}: {'; '.join(passing) or nothing}"
        if any(one.kind == "given" or one.basis == VARIES for one in limit.frozen):
            words += self.say(
                ", aber nur, soweit das Festgehaltene dort noch gilt",
                ", but only as far as the frozen entries still hold there",
            )
        yield from wrapped(words, self.width, "", "  ")

    def present(self) -> str:
        values = self.limit.present
        if not values:
            return self.say("kein Wert", "no value")
        if not self.limit.searched:
            return listed([one.label for one in self.limit.ranges if one.option in values])
        ends = dict.fromkeys(self.number(float(value), 6) for value in (values[0], values[-1]))
        return " … ".join(ends)

    def span(self, one: Range) -> str:
        low, high, vary = one.low, one.high, self.limit.vary
        if low is None or high is None:
            return f"{vary} = {one.label}"
        if low.value == high.value:
            return f"{vary} = {self.number(low.value)}"
        signs = ["≤" if bound.included else "<" for bound in (low, high)]
        return f"{self.number(low.value)} {signs[0]} {vary} {signs[1]} {self.number(high.value)}"

    def details(self, one: Range, brief: bool) -> Iterator[str]:
        if not one.resolved:
            yield self.say(
                "Zu viele Stufen für eine Suche. Grenzen Sie sie mit --from und --to ein.",
                "Too many steps for one search. Narrow it with --from and --to.",
            )
        if one.impossible:
            at = "" if one.because_at is None else f" ({self.number(one.because_at)})"
            lead = self.say(
                "So lässt sich der Grundriss nicht zeichnen", "The plan cannot be drawn"
            )
            yield f"{lead}{at}. {one.impossible}"
        if one.routes:
            titles = (self.outcome.edition.rules[name].title(self.lang) for name in one.routes)
            yield f"{self.say('Nachweisweg', 'Route')}: {'; '.join(titles)}"
        if one.verdict == PASS and one.low and one.high:
            for side, bound in ((_BELOW, one.low), (_ABOVE, one.high)):
                if bound.ended_by or not brief:
                    yield from self.ending(side(self.lang), bound)
        elif one.verdict == OPEN_VERDICT and one.needs:
            yield f"{self.say('Benötigt', 'Needs')}: {listed(one.needs)}"
        elif one.because and (one.verdict != PASS or one.because.utilisation is not None):
            lead = self.say("Maßgebend", "Governing")
            if one.because_at is not None:
                lead += f" {self.say('bei', 'at')} {self.number(one.because_at)}"
            yield f"{lead}: {_told(one.because)}"

    def ending(self, lead: str, bound: Bound) -> Iterator[str]:
        if bound.ended_by is None:
            if bound.value in (self.limit.searched or ()):
                yield f"{lead}: {self.say('nicht untersucht', 'not searched')}"
            return
        yield f"{lead}: {_told(bound.ended_by)}"
        if bound.step:
            yield f"{self.say('Dort wechselt', 'What switches there')}: {_told(bound.step)}"


def _cut(lines: list[str], most: int) -> list[str]:
    return lines if len(lines) <= most else [*lines[: most - 1], f"{lines[most - 1]} …"]


def _told(found: Finding) -> str:
    words = "; ".join(filter(None, (f"{found.title}: {found.text}", found.working)))
    return f"{words} [{found.clause}]" if found.clause else words
