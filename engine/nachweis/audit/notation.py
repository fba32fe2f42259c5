"""Terms as an engineer writes them: the formula, then the formula with its numbers.

A subclass sets the same terms in another medium by overriding the methods that make strings.
"""

from collections.abc import Sequence

from nachweis.audit.names import show_value, word_label
from nachweis.audit.terms import Term, digits_for
from nachweis.knowledge.model import Edition
from nachweis.language.gaps import Gap
from nachweis.language.numbers import DIGITS, format_quantity, significant
from nachweis.language.text import Text
from nachweis.language.tree import COMPARISONS

_SIGNS = {"+": "+", "-": "−", "*": "·", "/": "/", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_OPPOSITES = {"<=": ">", ">=": "<", "<": ">=", ">": "<=", "==": "!=", "!=": "=="}
_WORDS = {
    "and": Text("und", "and"),
    "or": Text("oder", "or"),
    "not": Text("nicht", "not"),
    "in": Text("in", "in"),
    "known": Text("bekannt", "known"),
    "stated": Text("angegeben", "stated"),
    "count": Text("Anzahl", "count"),
    "mean": Text("Mittel", "mean"),
    "all": Text("für alle", "for all"),
    "any": Text("für mindestens eines", "for at least one"),
    "first": Text("erstes", "first"),
    "last": Text("letztes", "last"),
    "next": Text("nächstes", "next"),
    "previous": Text("voriges", "previous"),
    "position": Text("Nummer", "position"),
    "otherwise": Text("ersatzweise", "otherwise"),
    "if": Text("falls", "if"),
    "list": Text("Liste", "list"),
    "distinct": Text("verschiedene", "distinct"),
    "row": Text("Zeile", "row"),
    "concat": Text("zusammen", "joined"),
    "numbers": Text("Nummern", "numbers"),
    "steps": Text("Schritte", "steps"),
    "argmin": Text("Stelle des Minimums", "where least"),
    "argmax": Text("Stelle des Maximums", "where greatest"),
}
_LOOSEST, _RELATION, _SUM, _PRODUCT, _QUANTITY, _POWER, _ATOM = 0, 3, 4, 5, 6, 7, 8
_BINDING = {"or": 1, "and": 2, "+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT}
_CALCULATED = ("sum", "mean", "min", "max")


class Notation:
    """Plain text. `most_members` shortens long sums, for a terminal."""

    def __init__(self, edition: Edition, lang: str, most_members: int = 0) -> None:
        self.edition = edition
        self.lang = lang
        self.most_members = most_members
        self.digits = DIGITS

    def text(self, words: str) -> str:
        """Words, signs and numbers: the one place where a medium escapes them."""
        return words

    def symbol(self, term: Term, symbol: str) -> str:
        return self.text(symbol)

    def number(self, term: Term, number: str) -> str:
        return self.text(number)

    def power(self, base: str, exponent: str) -> str:
        raised = {"2": "²", "3": "³", "4": "⁴"}
        return base + raised.get(
            exponent, f"^{exponent}" if exponent.isdigit() else f"^({exponent})"
        )

    def formula(self, term: Term) -> str:
        return self._set(term, False, _LOOSEST)

    def numbers(self, term: Term) -> str:
        self.digits = digits_for(term)
        return self._set(term, True, _LOOSEST)

    def result(self, term: Term, digits: int = DIGITS) -> str:
        shown = show_value(self.edition, term.value, term.unit, term.labelled_by, self.lang, digits)
        return self.number(term, shown)

    def equation(self, term: Term, digits: int = DIGITS) -> list[str]:
        """Formula, numbers and result, without a step that repeats the one before."""
        if term.op in ("literal", "word"):
            return [self.numbers(term)]
        steps = [self.formula(term)]
        if term.op != "symbol" and term.value.__class__ is float:
            steps.append(self.numbers(term))
        return list(dict.fromkeys([*steps, self.result(term, digits)]))

    def statement(self, term: Term, joined: bool = False) -> str:
        """A condition as it turned out: `b/l = 5,97 m / 11,49 m = 0,52 ≥ 0,25`."""
        if term.op in COMPARISONS and term.args[0].value.__class__ is not str:
            return self._comparison(term)
        if (
            term.op in (*COMPARISONS, "in")
            and term.args[0].op == "symbol"
            and term.args[1].op in ("literal", "list")
        ):
            return self.text(": ").join(self.equation(term.args[0]))
        if term.op in ("and", "or"):
            telling = [arg for arg in term.args if arg.op != "literal"] or term.args
            if term.op == "or" and term.value is True:
                telling = [arg for arg in telling if arg.value is True][:1]
            glue = "; " if term.op == "and" else f" {self._word('or')} "
            line = self.text(glue).join(dict.fromkeys(self.statement(arg, True) for arg in telling))
            return self._bracket(line) if joined and term.op == "or" and telling[1:] else line
        if term.op in ("all", "any") and term.pattern:
            return self._quantified(term)
        if term.op == "not" or (term.op in ("known", "stated") and term.value is True):
            return self.statement(term.args[0], joined)
        if term.op in ("known", "stated"):
            return self.formula(term.args[0]) + self.text(
                f": {self._word('not')} {self._word(term.op)}"
            )
        return self.text(" = " if term.value.__class__ is float else ": ").join(self.equation(term))

    def _comparison(self, term: Term) -> str:
        left, right = term.args
        digits = DIGITS
        if left.value.__class__ is right.value.__class__ is float and abs(
            left.value - right.value
        ) > 1e-9 * abs(left.value):
            factor = left.unit.factor
            while digits < 12 and significant(left.value / factor, digits) == significant(
                right.value / factor, digits
            ):
                digits += 1
        op = _OPPOSITES[term.op] if term.value is False else term.op
        sides = (self.text(" = ").join(self.equation(side, digits)) for side in term.args)
        return self.text(f" {_SIGNS.get(op, op)} ").join(sides)

    def _quantified(self, term: Term) -> str:
        """Members that decide the matter are spelt out; if all agree, their number is enough."""
        assert term.pattern is not None
        pairs = zip(term.labels, term.args, strict=True)
        deciding = [(label, arg) for label, arg in pairs if arg.value is (term.op == "any")]
        if term.value.__class__ is Gap or not deciding:
            count = "" if term.value.__class__ is Gap else f" ({len(term.args)})"
            ending = self.text(": ") + self.result(term)
            return (
                self.text(f"{self._word(term.op)}{count}: ") + self.formula(term.pattern) + ending
            )
        shown = deciding[: 1 if term.op == "any" else 3]
        lines = [self.text(f"{label}: ") + self.statement(arg) for label, arg in shown]
        more = self.text("; …") if term.op == "all" and deciding[3:] else ""
        return self.text("; ").join(lines) + more

    def _word(self, op: str) -> str:
        return _WORDS[op](self.lang) if op in _WORDS else op

    def _bracket(self, inner: str) -> str:
        return self.text("(") + inner + self.text(")")

    def _list(
        self, terms: Sequence[Term], filled: bool, glue: str = "; ", floor: int = _LOOSEST
    ) -> str:
        if self.most_members and len(terms) > self.most_members:
            ends = (self._list(terms[:2], filled, glue, floor), self._set(terms[-1], filled, floor))
            return self.text(f"{glue}…{glue}").join(ends)
        return self.text(glue).join(self._set(term, filled, floor) for term in terms)

    def _set(self, term: Term, filled: bool, floor: int) -> str:
        written, binding = self._written(term, filled)
        return self._bracket(written) if binding < floor else written

    def _written(self, term: Term, filled: bool) -> tuple[str, int]:
        op, args = term.op, term.args
        if op in ("literal", "word", "symbol", "gap"):
            return self._leaf(term, filled)
        if term.pattern:
            return self._aggregate(term, term.pattern, filled)
        if op in ("and", "or"):
            return self._list(args, filled, f" {self._word(op)} ", _BINDING[op] + 1), _BINDING[op]
        if op in _BINDING:
            binding = _BINDING[op]
            right_floor = binding + (op in "-/" or args[1].op == "neg")
            if filled and op == "/" and "/" in args[1].unit.label:
                right_floor = _POWER
            left, right = (
                self._set(args[0], filled, binding),
                self._set(args[1], filled, right_floor),
            )
            return left + self.text(f" {_SIGNS[op]} ") + right, binding
        if op in (*COMPARISONS, "in"):
            sign = _SIGNS.get(op) or self._word(op)
            for arg in args[1].walk():
                arg.labelled_by = arg.labelled_by or args[0].labelled_by
            return self._list(args, filled, f" {sign} ", _SUM), _RELATION
        return self._function(term, filled)

    def _function(self, term: Term, filled: bool) -> tuple[str, int]:
        op, args = term.op, term.args
        if op == "^":
            return self.power(
                self._set(args[0], filled, _ATOM), self._set(args[1], filled, 0)
            ), _POWER
        if op in ("neg", "not"):
            sign = "−" if op == "neg" else f"{self._word(op)} "
            return self.text(sign) + self._set(
                args[0], filled, _PRODUCT
            ), _SUM if op == "neg" else _RELATION
        if op == "abs":
            return self.text("|") + self._list(args, filled) + self.text("|"), _ATOM
        if op == "between":
            return self._set(_interpolation(term), filled, _SUM), _SUM
        if filled and op in ("first", "last", "next", "previous", "position"):
            return self.result(term), _ATOM
        name = {"sqrt": "√", "list": ""}.get(op, self._word(op))
        shown = args[:1] if op in ("next", "previous", "position") else args
        return self.text(name) + self._bracket(self._list(shown, filled)), _ATOM

    def _aggregate(self, term: Term, pattern: Term, filled: bool) -> tuple[str, int]:
        if filled and (term.op not in _CALCULATED or not term.args or term.value.__class__ is Gap):
            return self.result(term, self.digits), _QUANTITY if term.unit.powers else _ATOM
        if filled and len(term.args) == 1:
            return self._written(term.args[0], filled)
        if filled and term.op in ("sum", "mean"):
            total = self._list(term.args, filled, " + ", _SUM)
            if term.op == "sum":
                return total, _SUM
            return self._bracket(total) + self.text(f" / {len(term.args)}"), _PRODUCT
        if filled:
            return self.text(term.op) + self._bracket(self._list(term.args, filled)), _ATOM
        name = "Σ" if term.op == "sum" else self._word(term.op)
        inner = self._list(term.filters, False) if pattern.op == "word" else self.formula(pattern)
        return self.text(name) + self._bracket(inner), _ATOM

    def _leaf(self, term: Term, filled: bool) -> tuple[str, int]:
        if term.op == "literal" and isinstance(term.value, str):
            return self.text(
                word_label(self.edition, term.labelled_by, term.value, self.lang)
            ), _ATOM
        if term.op == "literal" and term.symbol:
            return self.text(term.symbol), _ATOM
        if term.op == "word" and term.value is None:
            collection = self.edition.rules.get(term.labelled_by)
            title = collection and (collection.member_title or collection.title)
            return self.text(title(self.lang) if title else term.symbol), _ATOM
        if term.op == "symbol" and not filled:
            return self._named(term), _ATOM
        if term.value.__class__ is not float:
            return (self.text("–") if term.value is None else self.result(term)), _ATOM
        digits = 12 if term.op == "literal" else self.digits
        number = self.number(term, format_quantity(term.value, term.unit, self.lang, digits))
        if significant(term.value) < 0:
            return self._bracket(number), _ATOM
        return number, _QUANTITY if term.unit.powers else _ATOM

    def _named(self, term: Term) -> str:
        rule = self.edition.rules.get(term.rule)
        if rule and rule.kind == "table":
            title = rule.title(self.lang).partition(":")[0]
            name = (
                self.symbol(term, term.symbol) + self.text(f" [{title}]")
                if term.symbol
                else self.text(title)
            )
        elif term.symbol or not rule:
            name = self.symbol(term, term.symbol)
        else:
            name = self.number(term, rule.title(self.lang))
        if term.labels:
            name += self.text(f"[{', '.join(term.labels)}]")
        return name + self._bracket(self._list(term.args, False)) if term.args else name


def _interpolation(term: Term) -> Term:
    """`between` spelt out, so that it can be redone with a calculator."""
    x, x_0, y_0, x_1, y_1 = term.args
    share = Term("/", (Term("-", (x, x_0)), Term("-", (x_1, x_0))))
    bounded = Term(
        "min", (Term("literal", value=1.0), Term("max", (Term("literal", value=0.0), share)))
    )
    return Term("+", (y_0, Term("*", (Term("-", (y_1, y_0)), bounded))))
