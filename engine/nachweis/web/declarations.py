"""An edition's inputs as the page builds its forms from them."""

from collections.abc import Sequence
from typing import Any

from nachweis.basics.text import Text
from nachweis.case.tables.heads import is_numeric
from nachweis.documents import markup
from nachweis.formulas.names import is_word, symbol_of
from nachweis.knowledge.model import Citation, Edition, Rule
from nachweis.language.numbers import format_number
from nachweis.licensed.layouts import layouts
from nachweis.templates.form import PROJECT, choices_of
from nachweis.web.guide import guide_of


def rich(words: str) -> list[Any]:
    """Text and marks as lists, from which the page builds its elements."""
    return markup.parse(words)


def cited(edition: Edition, citations: Sequence[Citation]) -> dict[str, str] | None:
    """What leads to the first clause's page of the rule book."""
    first = next((citation for citation in citations if citation.clause), None)
    return {"standard": edition.id, **first._asdict()} if first else None


def field_of(edition: Edition, rule: Rule, lang: str) -> dict[str, Any]:
    """An input, or a value that can be given."""
    accepts, symbol = rule.accepts, symbol_of(rule)
    choices = {name: choice.title(lang) for name, choice in choices_of(rule).items()}
    form = accepts.form if accepts else rule.type.kind
    if is_numeric(rule):
        form = "number"
    elif choices and form != "yes-no":
        form = "choice"
    elif rule.is_acceptance:
        form = "reason"
    is_symbol = symbol and not is_word(symbol[0].lower() + symbol[1:])
    return {
        "rule": rule.name,
        "name": rule.name.rpartition(".")[2],
        "form": "attestation" if rule.is_attestation else form,
        "label": rule.title(lang),
        "title": rich(markup.prose(rule.title(lang))),
        "symbol": rich(markup.symbol(symbol)) if is_symbol else [],
        "help": rich(markup.prose(rule.help(lang))) if rule.help else [],
        "clause": "".join(c.within(edition.document) for c in rule.citations[:1]),
        "cited": cited(edition, rule.citations),
        "unit": rule.unit.text,
        "unitLabel": rule.unit.label,
        "range": _range(rule, lang),
        "choices": list(choices.items()),
        "target": accepts.target if accepts else "",
    }


def _range(rule: Rule, lang: str) -> str:
    bounds = (rule.accepts.least, rule.accepts.most) if rule.accepts else (None,)
    shown = [format_number(b / rule.unit.factor, lang) for b in bounds if b is not None]
    return " … ".join(shown) if len(shown) == 2 else ""


def declarations_of(edition: Edition, lang: str) -> dict[str, Any]:
    project = [
        {"rule": f"project.{name}", "name": name, "form": "text", "label": title(lang)}
        for name, title in PROJECT.items()
    ]
    title = Text("Projekt", "Project")(lang)
    described: list[dict[str, Any]] = [{"name": "project", "title": title, "fields": project}]
    for name, fields in edition.fields.items():
        rule = edition.rules[name]
        described.append(
            {
                "name": name,
                "title": rule.title(lang),
                "key": rule.members.key if rule.members else None,
                "help": rich(markup.prose(rule.help(lang))) if rule.help else [],
                "fields": [field_of(edition, field, lang) for field in fields.values()],
            }
        )
    return {
        "standard": edition.id,
        "lang": lang,
        "compareWith": edition.compare_with,
        "parts": described,
        "licensed": [
            {"name": name, "title": layout.title.text()(lang)}
            for name, layout in layouts().items()
            if layout.standard == edition.id
        ],
        "guide": guide_of(edition, lang),
    }
