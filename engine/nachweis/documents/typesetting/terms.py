"""Terms and values as rich text: subscripts, fractions, roots, and a link on every number."""

import re
from collections.abc import Callable, Iterable

from nachweis.documents import markup
from nachweis.documents.markup import mark, plain
from nachweis.evaluation.outcome import Outcome
from nachweis.formulas.names import is_word, symbol_of
from nachweis.formulas.notation import Notation
from nachweis.formulas.terms import Term
from nachweis.knowledge.model import Rule
from nachweis.language.tree import Key

# A fraction or a root cannot break across lines, so a wider one is written in line.
_WIDEST = 70
# What is left of a sum that cancels.
_ROUND_OFF = re.compile(r"^-?0[,.]0{9}[0-9]*")


class Typesetter(Notation):
    """`links` numbers the nodes that were printed; `prefix` keeps two outcomes apart.

    With `opens`, only the nodes that it accepts get a link.
    """

    def __init__(self, outcome: Outcome, lang: str, prefix: str = "n") -> None:
        super().__init__(outcome.edition, lang)
        self.outcome, self.prefix = outcome, prefix
        self.links: dict[Key, str] = {}
        self.opens: Callable[[Key], bool] | None = None
        self._in_line = False

    def link(self, key: Key | None, inner: str) -> str:
        if key is None or (self.opens and not self.opens(key)):
            return inner
        return mark("link", self.links.setdefault(key, f"{self.prefix}{len(self.links)}"), inner)

    def has_symbol(self, rule: Rule) -> bool:
        return bool(rule.symbol or (symbol_of(rule) and not is_word(symbol_of(rule))))

    def name(self, rule: Rule) -> str:
        """The rule's symbol, or else its title."""
        if self.has_symbol(rule):
            return markup.symbol(symbol_of(rule))
        return markup.prose(rule.title(self.lang))

    def text(self, words: str) -> str:
        return markup.text(words)

    def symbol(self, term: Term, symbol: str) -> str:
        rule = self.edition.rules.get(term.rule)
        if rule and not rule.table and not self.has_symbol(rule):
            return self.title(term, rule.title(self.lang))
        return self.link(term.key, markup.symbol(symbol))

    def code(self, address: str) -> str:
        return markup.code(address)

    def title(self, term: Term, words: str) -> str:
        return self.link(term.key, markup.prose(words))

    def number(self, term: Term, number: str) -> str:
        labels = self.edition.rules.get(term.labelled_by)
        if isinstance(term.value, float):
            number = _ROUND_OFF.sub("0", number)
        if isinstance(term.value, float) and number.startswith("-"):
            number = f"−{number[1:]}"
        if isinstance(term.value, str) and labels and term.value in labels.choices:
            return self.title(term, number)
        return self.link(term.key, markup.text(number))

    def distinct(self, written: Iterable[str]) -> list[str]:
        found: dict[str, str] = {}
        for rich in written:
            found.setdefault(plain(rich), rich)
        return list(found.values())

    def power(self, base: str, exponent: str) -> str:
        return mark("power", base, exponent)

    def bracket(self, inner: str) -> str:
        return mark("bracket", inner)

    def magnitude(self, inner: str) -> str:
        return mark("magnitude", inner)

    def root(self, inner: str) -> str:
        return mark("root", inner) if markup.width(inner) <= _WIDEST else super().root(inner)

    def fraction(self, term: Term, filled: bool) -> str | None:
        """One level only. In `a / b · c / d`, the second fraction is c over d."""
        if self._in_line:
            return None
        above, below = term.args
        before = None
        if above.op == "*" and _has_quotient(above.args[0]):
            before, above = above.args
        self._in_line = True
        parts = [self.operand(part, filled) for part in (above, below)]
        self._in_line = False
        if max(map(markup.width, parts)) > _WIDEST:
            return None
        lead = f"{self.operand(before, filled, factor=True)} · " if before else ""
        return lead + mark("fraction", *parts)


def _has_quotient(term: Term) -> bool:
    return term.op == "/" or (term.op == "*" and any(map(_has_quotient, term.args)))
