"""The sentences that an edition declares, with this building's words and numbers."""

from collections.abc import Iterator
from itertools import product
from typing import Any

from nachweis.documents.markup import prose, text
from nachweis.documents.selection import Selection
from nachweis.formulas.names import member_name, show_value
from nachweis.knowledge.chapters import Sentence
from nachweis.knowledge.model import PLACEHOLDER
from nachweis.language.gaps import Gap
from nachweis.language.tree import Expr
from nachweis.language.units import NO_UNIT


def sentences_of(selection: Selection, chapter: str) -> list[str]:
    """One is left out unless its condition holds and all that it names has a value."""
    declared = (one for one in selection.edition.outline.sentences if one.chapter == chapter)
    return [words for one in declared for words in _instances(selection, one)]


def _instances(selection: Selection, sentence: Sentence) -> Iterator[str]:
    run, collections = selection.run, selection.edition.collections
    ranges = [run[(collections[index].name,)] for index in sentence.indices]
    for members in product(*(() if found.__class__ is Gap else found for found in ranges)):
        bound = dict(zip(sentence.indices, members, strict=True))
        if sentence.when and run.evaluate(sentence.when, bound) is not True:
            continue
        filled = {
            source: _shown(selection, formula, bound)
            for source, formula in sentence.placeholders.items()
        }
        if all(filled.values()):
            parts = PLACEHOLDER.split(sentence.words(selection.lang))
            yield "".join(filled[part] if at % 2 else prose(part) for at, part in enumerate(parts))


def _shown(selection: Selection, formula: Expr, bound: dict[str, Any]) -> str:
    edition, run, lang = selection.edition, selection.run, selection.lang
    if formula.op == "var":
        collection = edition.collections[formula.name].name
        return text(member_name(edition, collection, bound[formula.name], lang))
    value = run.evaluate(formula, bound)
    if value.__class__ is Gap or value == ():
        return ""
    if formula.op != "ref":
        domain = (formula.type.element or formula.type).domain
        return text(show_value(edition, value, NO_UNIT, domain, lang))
    return selection.value((formula.name, *(run.evaluate(arg, bound) for arg in formula.args)))
