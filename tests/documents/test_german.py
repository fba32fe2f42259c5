"""German text names no key or rule, except as code, and words its conditions."""

import re

import pytest

from nachweis.documents import markup
from nachweis.documents.blocks import Equation, Figure, Heading, Table
from nachweis.formulas.derivation import step_of
from nachweis.formulas.notation import Notation
from nachweis.formulas.terms import Term
from nachweis.knowledge.editions import Library
from nachweis.terminal.check import checklist_text
from support import CASES
from support.rendering import evaluated, report
from support.sampling import sampled

NAMES = sorted(path.parent.name for path in CASES.glob("*/case.yaml"))
# `slab_span` or `analysis.method`, but no symbol such as `f_vk0`, and no file or web address.
IDENTIFIER = re.compile(
    r"(?<![\w./-])(?!(?:min|max)_)[a-z]{3,}(?:_\w+|\.(?!(?:de|at|ch|csv|yaml|xella)\b)[a-z]\w+)"
)
LOGIC = re.compile(r"nicht verneint|: verneint|Nummer\(|Anzahl\([^()]*\) = \d+ [≥>≠<≤]|ersatzweise")


def without_code(rich):
    return markup.plain([p for p in markup.parse(rich) if getattr(p, "tag", "") != "code"])


def identifiers(words):
    return IDENTIFIER.findall(re.sub(r"\{[^{}]*\}", "", without_code(markup.prose(words))))


def texts_of(edition):
    yield from (("notes", note) for note in edition.notes)
    yield from ((name, reading.text) for name, reading in edition.readings.items())
    for name, rule in edition.rules.items():
        own = [rule.title, rule.help, rule.untestable, rule.section.title]
        own += [case.note for case in rule.branches] + [one.words for one in rule.mechanisms]
        own += [choice.title for choice in rule.choices.values()]
        yield from ((name, text) for text in own if text)


def strings(part):
    if isinstance(part, str):
        yield re.sub("\x02code:[^\x03]*\x03", "", part)
    elif isinstance(part, Figure):
        yield part.caption
    elif isinstance(part, Heading):
        yield part.text
    elif isinstance(part, Table):
        yield from strings([part.caption, part.note, part.columns, part.rows])
    elif isinstance(part, list | tuple | Equation):
        for item in part:
            yield from strings(item)
    elif hasattr(part, "__dataclass_fields__"):
        yield from strings(list(vars(part).values()))


def test_the_search_tells_keys_from_symbols_and_code():
    assert identifiers("Entfernen Sie analysis.method, slab_span.") == [
        "analysis.method",
        "slab_span",
    ]
    assert identifiers("Mit f_vk0 und 'analysis.method: imported' nach die.de.") == []


@pytest.mark.parametrize("standard", Library().standards())
def test_the_rules_name_keys_only_as_code(standard):
    texts = texts_of(Library().edition(standard))
    assert {name: found for name, text in texts if (found := identifiers(text.de))} == {}


@pytest.mark.parametrize("standard", Library().standards())
def test_a_warning_is_titled_by_its_subject_and_claims_nothing(standard):
    rules = Library().edition(standard).rules.values()
    titles = [r.title.de for r in rules if r.role in ("warning", "evidence") and not r.is_generated]
    claim = re.compile(r"^Kein|\b(ist|sind|liegt|liegen|steht|stehen|wird|werden|passt|passen)\b")
    assert titles
    assert [title for title in titles if claim.search(title)] == []


@pytest.mark.parametrize("name", sampled(NAMES, "ks-row-house", "vienna-attic"))
def test_a_report_has_no_identifiers_and_no_logic(name):
    words = "\n".join(map(markup.plain, strings(report(name, "de").blocks)))
    assert IDENTIFIER.findall(words) + LOGIC.findall(words) == []


def test_the_checklist_of_a_passing_house_has_no_identifiers():
    assert IDENTIFIER.findall(checklist_text(evaluated("ks-row-house"), "de")) == []


def test_conditions_are_worded():
    outcome = evaluated("ks-row-house")
    words = " ".join(checklist_text(outcome, "de", 140, everything=True).split())
    assert LOGIC.findall(words) == []
    assert "EG ist das unterste Geschoss" in words
    assert "Schubwände, die nicht in jedem Geschoss stehen: keine" in words
    long_walls = step_of(outcome, next(key for key in outcome.checks if key[0] == "long_walls"))
    assert Notation(outcome.edition, "de").statement(long_walls.formula).endswith("Länge: 2 ≥ 2")


def test_a_true_fact_says_so_where_it_makes_a_condition_fail():
    notation = Notation(evaluated("ks-row-house").edition, "de")
    fact = Term("symbol", value=True, rule="has_skew_walls")
    assert notation.statement(fact) == "Schubwände stehen schräg"
    assert notation.statement(Term("not", (fact,), False)) == "Schubwände stehen schräg: ja"
