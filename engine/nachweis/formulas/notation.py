"""Terms as an engineer writes them: the formula, then the formula with its numbers.

A subclass sets the same terms in another medium by overriding the methods that make strings.
"""

import re
from collections.abc import Iterable, Sequence

from nachweis.basics.text import Text
from nachweis.formulas.names import is_word, member_name, show_value, word_label
from nachweis.formulas.terms import Term, digits_for
from nachweis.knowledge.model import Edition
from nachweis.language.gaps import Gap
from nachweis.language.numbers import DIGITS, format_quantity, significant
from nachweis.language.tree import COMPARISONS, ORDERINGS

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
    "attested": Text("bestätigt", "attested"),
    "none": Text("keine", "none"),
    "is": Text("ist", "is"),
    "all": Text("für alle", "for all"),
    "any": Text("für mindestens eines", "for at least one"),
    "first": Text("erstes", "first"),
    "last": Text("letztes", "last"),
    "next": Text("nächstes", "next"),
    "previous": Text("voriges", "previous"),
    "position": Text("Nummer", "position"),
    "otherwise": Text("ohne Angabe", "failing that"),
    "taken": Text("angenommen:", "taken as"),
    "if": Text("falls", "if"),
    "else": Text("sonst", "else"),
    "ceil": Text("aufgerundet", "ceil"),
    "floor": Text("abgerundet", "floor"),
    "list": Text("Liste", "list"),
    "distinct": Text("verschiedene", "distinct"),
    "row": Text("Zeile", "row"),
    "concat": Text("zusammen", "joined"),
    "numbers": Text("Nummern", "numbers"),
    "steps": Text("Schritte", "steps"),
    "argmin": Text("Stelle des Minimums", "where least"),
    "argmax": Text("Stelle des Maximums", "where greatest"),
}
# Fields of rows, which have no titles.
_FIELDS = {"share": Text("Anteil", "share"), "arm": Text("Hebelarm", "arm")}
_LOOSEST, _RELATION, _SUM, _PRODUCT, _QUANTITY, _POWER, _ATOM = 0, 3, 4, 5, 6, 7, 8
_BINDING = {"or": 1, "and": 2, "+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT}
_CALCULATED = ("sum", "mean", "min", "max")
PRESENCE = ("known", "stated")
_SPELT_OUT = 3
_ALL_OF = Text("bei allen {} gilt: ", "true of all {}: ")
_ALL_LIKE = Text("bei allen {} erfüllt, etwa {}: ", "true of all {}, for instance {}: ")
_NONE_OF = Text("bei keinem von {} gilt: ", "true of none of {}: ")
_NEGATION = re.compile(r"\b(nicht|kein\w*|not|no)\b", re.IGNORECASE)
UNTRUE = Text("trifft nicht zu", "denied")
_STOREY_AT_END = {
    "first": Text("das unterste Geschoss", "the lowest storey"),
    "last": Text("das oberste Geschoss", "the top storey"),
}
_MEMBER_AT_END = {
    "first": Text("der erste Eintrag", "the first entry"),
    "last": Text("der letzte Eintrag", "the last entry"),
}
# Comparisons of a count that only ask whether there is any.
_EXISTENCE = {("==", 0), ("!=", 0), (">", 0), ("<=", 0), (">=", 1), ("<", 1)}


class Notation:
    """Plain text. `most_members` shortens long sums, for a terminal."""

    # Whether an equation goes from its formula straight to the result.
    terse = False

    def __init__(self, edition: Edition, lang: str, most_members: int = 0) -> None:
        self.edition = edition
        self.lang = lang
        self.most_members = most_members
        self.digits = DIGITS
        # Within a condition that does not hold, a bare title would read as the part that fails.
        self._spells_yes = False

    def text(self, words: str) -> str:
        """Words, signs and numbers: the one place where a medium escapes them."""
        return words

    def symbol(self, term: Term, symbol: str) -> str:
        return self.text(symbol)

    def number(self, term: Term, number: str) -> str:
        return self.text(number)

    def title(self, term: Term, words: str) -> str:
        """Words of the rules, never of the user."""
        return self.number(term, words)

    def code(self, address: str) -> str:
        """A key that the user has to type."""
        return self.text(address)

    def bracket(self, inner: str) -> str:
        return self.text("(") + inner + self.text(")")

    def magnitude(self, inner: str) -> str:
        return self.text("|") + inner + self.text("|")

    def root(self, inner: str) -> str:
        return self.text("√") + self.bracket(inner)

    def fraction(self, term: Term, filled: bool) -> str | None:
        """A quotient as a built-up fraction, in a medium that has them."""
        return None

    def distinct(self, written: Iterable[str]) -> list[str]:
        """Without what reads the same as an earlier one."""
        return list(dict.fromkeys(written))

    def operand(self, term: Term, filled: bool, factor: bool = False) -> str:
        """A part of a formula. As a `factor`, a sum gets its brackets."""
        return self._set(term, filled, _PRODUCT if factor else _LOOSEST)

    def member(self, term: Term, at: int) -> str:
        """The member behind an aggregate's argument: `Wand 8`."""
        outer = term.labels[at].removesuffix(term.members[at])
        return outer + member_name(self.edition, term.ranges_over, term.members[at], self.lang)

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
        digits = max(digits, term.digits)
        shown = show_value(self.edition, term.value, term.unit, term.labelled_by, self.lang, digits)
        return self.number(term, shown)

    def equation(self, term: Term, digits: int = DIGITS) -> list[str]:
        """Formula, numbers and result, without a step that repeats the one before."""
        if term.op in ("literal", "word"):
            return [self.numbers(term)]
        steps = [self.formula(term)]
        is_evident = self.terse or (
            term.op == "abs" and term.args[0].op == "symbol" and term.value == term.args[0].value
        )
        if term.op != "symbol" and term.value.__class__ is float and not is_evident:
            steps.append(self.numbers(term))
        return self.distinct([*steps, self.result(term, digits)])

    def statement(self, term: Term) -> str:
        """A condition as it turned out: `b/l = 5,97 m / 11,49 m = 0,52 ≥ 0,25`."""
        outer = self._spells_yes
        self._spells_yes = outer or term.value is not True
        facts = self.distinct(map(self._fact, deciding_terms(term)))
        self._spells_yes = outer
        return self.text("; ").join(facts)

    def _fact(self, term: Term) -> str:
        op, args = term.op, term.args
        if isinstance(term.value, bool) and (words := self._in_words(term)):
            return words
        if op in COMPARISONS and not any(isinstance(arg.value, str | tuple) for arg in args):
            return self._comparison(term)
        if op in (*COMPARISONS, "in") and args[1].op in ("literal", "list"):
            return self.text(": ").join(self.equation(args[0]))
        if op in ("==", "!=", "in") and args[0].op == "word" and isinstance(term.value, bool):
            verb = ["is"] if term.value is (op != "!=") else ["is", "not"]
            verb += ["in"] if op == "in" else []
            name, other = self.numbers(args[0]), self.formula(args[1])
            opens, closes = Text("„", "“")(self.lang), Text("“", "”")(self.lang)
            words = " ".join(map(self._word, verb))
            return name + self.text(f" {words} {opens}") + other + self.text(closes)
        if op in ("all", "any") and term.pattern:
            return self._quantified(term)
        if op in PRESENCE:
            words = " ".join(map(self._word, [op] if term.value is True else ["not", op]))
            colon = "" if args[0].symbol and not is_word(args[0].symbol) else ":"
            return self.formula(args[0]) + self.text(f"{colon} {words}")
        if op == "otherwise":
            return self._unanswered(term)
        return self.text(" = " if term.value.__class__ is float else ": ").join(self.equation(term))

    def _in_words(self, term: Term) -> str:
        """A decided fact that nobody would write as a formula; empty for any other."""
        if term.op == "symbol":
            return self._answer(term)
        if term.op not in COMPARISONS:
            return ""
        left, right = term.args
        if left.op == "count" and left.pattern and isinstance(left.value, float):
            return self._counted(term) if right.op == "literal" else ""
        if left.op == "position" and right.op == "literal" and right.value == 1:
            return self._at_end(left.args[0], "first", left.value == 1)
        if left.op == "word" and right.op in _STOREY_AT_END and _is_whole_list(right.args[0]):
            return self._at_end(left, right.op, left.value == right.value)
        if left.op == "symbol" and isinstance(left.value, str) and right.op in ("symbol", "word"):
            sides = [left] if left.value == right.value else [left, right]
            glue = self.text(Text(", dagegen ", ", against ")(self.lang))
            return glue.join(self.text(": ").join(self.equation(side)) for side in sides)
        return ""

    def _answer(self, term: Term) -> str:
        """Yes or no after a title with a negation would make the reader solve a riddle."""
        rule = self.edition.rules.get(term.rule)
        if rule is None or term.symbol or rule.table or rule.procedure:
            return ""
        is_negated = _NEGATION.search(rule.title(self.lang))
        is_phrase = rule.kind != "input" and " " in rule.title(self.lang)
        if term.value and is_phrase and not self._spells_yes:
            return self.formula(term)
        if not is_negated:
            return ""
        answer = Text("trifft zu", "true") if term.value else Text(UNTRUE.de, "not true")
        return self.formula(term) + self.text(": ") + self.number(term, answer(self.lang))

    def _counted(self, term: Term) -> str:
        """`Schubwände: keine`, or `Lange Schubwände: 3 ≥ 2`."""
        count, limit = term.args
        things, *conditions = count.filters
        name = self.formula(things)
        if conditions:
            name += self.text(" ") + self.bracket(self._list(conditions, False))
        if (term.op, limit.value) in _EXISTENCE:
            number = self.result(count) if count.value else self.text(self._word("none"))
            return name + self.text(": ") + number
        op = term.op if term.value else _OPPOSITES[term.op]
        return name + self.text(": ") + self.result(count) + self._against(op, limit)

    def _against(self, op: str, limit: Term) -> str:
        """What follows a whole number that was compared with a fixed one."""
        if op == "==" or (op == "!=" and limit.value == 0):
            return ""
        sign = f", {self._word('not')}" if op == "!=" else f" {_SIGNS.get(op, op)}"
        return self.text(f"{sign} ") + self.numbers(limit)

    def _at_end(self, member: Term, end: str, is_there: bool) -> str:
        ends = _STOREY_AT_END if member.labelled_by == "storeys" else _MEMBER_AT_END
        verb = " ".join(map(self._word, ["is"] if is_there else ["is", "not"]))
        return self.numbers(member) + self.text(f" {verb} {ends[end](self.lang)}")

    def _unanswered(self, term: Term) -> str:
        """A condition that fell back on yes or no, with the input that it lacked."""
        leaves = (part for arg in term.args[0].walk() for part in (*arg.filters, arg))
        lacking = (part for part in leaves if part.op == "symbol" and part.rule)
        first = next((p for p in lacking if p.value is None or p.value.__class__ is Gap), None)
        rule = self.edition.rules[first.rule] if first else None
        if first and rule and rule.kind in ("input", "collection") and term.value is False:
            lack = ("not", "attested" if rule.is_attestation else "stated")
            return self.formula(first) + self.text(": " + " ".join(map(self._word, lack)))
        if first and rule and rule.kind == "input" and first is term.args[0]:
            words = " ".join(map(self._word, ("not", "stated")))
            lead = self.text(f": {words}, {self._word('taken')} ")
            return self.formula(first) + lead + self.result(term)
        fallback = self.text(f", {self._word('taken')} ") + self.result(term)
        return self.statement(term.args[0]) + fallback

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
        nothing = left.op == "count" and op == "<=" and right.value == 0
        if right.op == "literal" and term.value.__class__ is bool and (op == "==" or nothing):
            return self.text(" = ").join(self.equation(left))
        if op == "!=" and right.op == "literal" and term.value.__class__ is bool:
            return self.text(" = ").join(self.equation(left, digits)) + self._against(op, right)
        sides = (self.text(" = ").join(self.equation(side, digits)) for side in term.args)
        return self.text(f" {_SIGNS.get(op, op)} ").join(sides)

    def _quantified(self, term: Term) -> str:
        """Members that decide the matter are spelt out; if many agree, their number is enough."""
        assert term.pattern is not None
        if not term.args and term.value.__class__ is not Gap:
            return self._list(term.filters, False, ", ") + self.text(f": {self._word('none')}")
        everyone = range(len(term.args))
        deciding = [at for at in everyone if term.args[at].value is (term.op == "any")]
        if term.value.__class__ is Gap or not (deciding or len(everyone) <= _SPELT_OUT):
            if term.value.__class__ is Gap:
                lead = f"{self._word(term.op)}: "
                return (
                    self.text(lead)
                    + self.formula(term.pattern)
                    + self.text(": ")
                    + self.result(term)
                )
            pattern, holds = term.pattern, term.op == "all"
            if pattern.op == "not" and not holds:
                pattern, holds = pattern.args[0], True
            if term.op != "all" or not any(part.op in ORDERINGS for part in pattern.walk()):
                lead = (_ALL_OF if holds else _NONE_OF)(self.lang).format(len(everyone))
                return self.text(lead) + self.formula(pattern)
            # A limit is shown with numbers, so that it can be checked.
            lead = _ALL_LIKE(self.lang).format(len(everyone), self.member(term, 0))
            return self.text(lead) + self.statement(term.args[0])
        shown = (deciding or everyone)[: 1 if deciding and term.op == "any" else _SPELT_OUT]
        for at in shown:
            for part in term.args[at].walk():
                if part.op == "symbol" and set(part.labels) <= set(term.labels[at].split(", ")):
                    part.labels = ()
        lines = [
            self.text(f"{self.member(term, at)}: ") + self.statement(term.args[at]) for at in shown
        ]
        more = self.text("; …") if term.op == "all" and deciding[_SPELT_OUT:] else ""
        return self.text("; ").join(lines) + more

    def _word(self, op: str) -> str:
        return _WORDS[op](self.lang) if op in _WORDS else op

    def _list(
        self, terms: Sequence[Term], filled: bool, glue: str = "; ", floor: int = _LOOSEST
    ) -> str:
        if self.most_members and len(terms) > self.most_members:
            ends = (self._list(terms[:2], filled, glue, floor), self._set(terms[-1], filled, floor))
            return self.text(f"{glue}…{glue}").join(ends)
        return self.text(glue).join(self._set(term, filled, floor) for term in terms)

    def _set(self, term: Term, filled: bool, floor: int) -> str:
        written, binding = self._written(term, filled)
        return self.bracket(written) if binding < floor else written

    def _written(self, term: Term, filled: bool) -> tuple[str, int]:
        op, args = term.op, term.args
        if op in ("literal", "word", "symbol", "gap"):
            return self._leaf(term, filled)
        if term.pattern:
            return self._aggregate(term, term.pattern, filled)
        if op in ("and", "or"):
            return self._list(args, filled, f" {self._word(op)} ", _BINDING[op] + 1), _BINDING[op]
        if op == "/" and (built := self.fraction(term, filled)):
            return built, _PRODUCT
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
        if op in PRESENCE:
            return self._list(args, False) + self.text(f" {self._word(op)}"), _RELATION
        if op == "otherwise":
            return self._list(args, filled, f", {self._word(op)} "), _LOOSEST
        if op == "if":
            condition, then, other = (self._set(arg, filled, _LOOSEST) for arg in args)
            then += self.text(f", {self._word('if')} ") + condition
            return self.bracket(then + self.text(f", {self._word('else')} ") + other), _ATOM
        if op == "abs":
            return self.magnitude(self._list(args, filled)), _ATOM
        if op == "sqrt":
            return self.root(self._list(args, filled)), _POWER
        if op == "between":
            return self._set(_interpolation(term), filled, _SUM), _SUM
        is_neighbour = op in ("next", "previous") and isinstance(term.value, str)
        if is_neighbour or (filled and op in ("first", "last", "next", "previous", "position")):
            return self.result(term), _ATOM
        name = "" if op == "list" else self._word(op)
        shown = args[:1] if op in ("next", "previous", "position") else args
        return self.text(name) + self.bracket(self._list(shown, filled)), _ATOM

    def _aggregate(self, term: Term, pattern: Term, filled: bool) -> tuple[str, int]:
        if filled and (term.op not in _CALCULATED or not term.args or term.value.__class__ is Gap):
            return self.result(term, self.digits), _binding_of_value(term)
        if filled and len(term.args) == 1:
            return self._written(term.args[0], filled)
        if filled and term.op in ("sum", "mean"):
            total = self._list(term.args, filled, " + ", _SUM)
            if term.op == "sum":
                return total, _SUM
            return self.bracket(total) + self.text(f" / {len(term.args)}"), _PRODUCT
        if filled:
            return self.text(term.op) + self.bracket(self._list(term.args, filled)), _ATOM
        if term.op == "sum" and pattern.op == "symbol" and pattern.symbol and not pattern.args:
            return self.text("Σ") + self.formula(pattern), _POWER
        name = "Σ" if term.op == "sum" else self._word(term.op)
        inner = self._list(term.filters, False) if pattern.op == "word" else self.formula(pattern)
        return self.text(name) + self.bracket(inner), _ATOM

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
        digits = 12 if term.op == "literal" else max(self.digits, term.digits)
        number = self.number(term, format_quantity(term.value, term.unit, self.lang, digits))
        return number, _binding_of_value(term)

    def _named(self, term: Term) -> str:
        rule = self.edition.rules.get(term.rule)
        if rule and rule.kind == "table":
            name = self.title(term, rule.title(self.lang).partition(":")[0])
            if term.symbol:
                # A column that is named by a word has no translation, and goes by its table.
                column = self.symbol(term, term.symbol) + self.text(" ") + self.bracket(name)
                return name if is_word(term.symbol) else column
            name += self.text(" ")
        elif not rule and term.symbol in _FIELDS:
            name = self.title(term, _FIELDS[term.symbol](self.lang))
        elif not rule or (term.symbol and (rule.symbol or not is_word(term.symbol))):
            name = self.symbol(term, term.symbol)
        else:
            name = self.title(term, rule.title(self.lang))
        if term.labels:
            members = (self._member(term, label) for label in term.labels)
            name += self.text(f"[{', '.join(members)}]")
        return name + self.bracket(self._list(term.args, False)) if term.args else name

    def _member(self, term: Term, member: str) -> str:
        """A fixed member goes by its label, unless it is a letter such as x."""
        rule = self.edition.rules.get(term.rule)
        for index in rule.indices if rule and len(member) > 1 else ():
            collection = self.edition.collections.get(index)
            if collection and member in collection.choices:
                return collection.choices[member].title(self.lang)
        return member


def deciding_terms(term: Term) -> list[Term]:
    """The facts that gave a condition its value: all that a yes needed, or those that broke it."""
    if term.op == "not":
        return deciding_terms(term.args[0])
    if term.op not in ("and", "or"):
        return [term]
    telling = [arg for arg in term.args if arg.op != "literal"] or list(term.args)
    if isinstance(term.value, bool):
        telling = [arg for arg in telling if arg.value is term.value] or telling
    if term.op == "or" and term.value is True:
        telling = telling[:1]
    facts = [fact for arg in telling for fact in deciding_terms(arg)]
    # That an input is missing says all about the comparisons that read it.
    decided = [fact for fact in facts if fact.value.__class__ is not Gap]
    return decided if decided and isinstance(term.value, bool) else facts


def _is_whole_list(term: Term) -> bool:
    """A collection itself, and no selection from it."""
    return term.op == "symbol" and term.key is not None and term.key == (term.labelled_by,)


def _binding_of_value(term: Term) -> int:
    if term.value.__class__ is float and significant(term.value) < 0:
        return _RELATION
    return _QUANTITY if term.unit.powers else _ATOM


def _interpolation(term: Term) -> Term:
    """`between` spelt out, so that it can be redone with a calculator."""
    x, x_0, y_0, x_1, y_1 = term.args
    share = Term("/", (Term("-", (x, x_0)), Term("-", (x_1, x_0))))
    bounded = Term(
        "min", (Term("literal", value=1.0), Term("max", (Term("literal", value=0.0), share)))
    )
    return Term("+", (y_0, Term("*", (Term("-", (y_1, y_0)), bounded))))
