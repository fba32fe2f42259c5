"""The steps of the guided start, as rules/guided-start.yaml declares them."""

from functools import cache
from typing import Any

from pydantic import TypeAdapter

from nachweis.basics.yamlfile import parse_yaml
from nachweis.knowledge.layout import shipped_root
from nachweis.knowledge.model import Edition
from nachweis.knowledge.spec import Spec, Words

_FILE = "rules/guided-start.yaml"


class Option(Spec):
    title: Words
    set: dict[str, str]


class Item(Spec):
    """Inputs to `ask`, `options` to `propose`, or the number of `storeys`."""

    ask: list[str] = []  # noqa: RUF012
    propose: Words | None = None
    options: list[Option] = []  # noqa: RUF012
    storeys: Words | None = None
    standards: list[str] = []  # noqa: RUF012
    when: dict[str, list[str]] = {}  # noqa: RUF012


class Step(Spec):
    title: Words
    items: list[Item]
    unless: dict[str, list[str]] = {}  # noqa: RUF012


@cache
def steps() -> list[Step]:
    raw = parse_yaml((shipped_root() / _FILE).read_text("utf-8"), _FILE, [])
    return TypeAdapter(list[Step]).validate_python(raw)


def guide_of(edition: Edition, lang: str) -> list[dict[str, Any]]:
    """An edition gets the inputs that it has, and the steps that are left with any."""

    def has(name: str) -> bool:
        part, _, field = name.partition(".")
        return part == "project" or field in edition.fields.get(part, ())

    def offered(option: Option) -> dict[str, Any]:
        entries = {name: value for name, value in option.set.items() if has(name)}
        return {"title": option.title.text()(lang), "set": entries}

    def described(item: Item) -> list[dict[str, Any]]:
        if item.standards and edition.id not in item.standards:
            return []
        if item.storeys:
            return [{"storeys": item.storeys.text()(lang)}] if has("storeys.name") else []
        if item.propose:
            options = list(map(offered, item.options))
            return [{"propose": item.propose.text()(lang), "options": options, "when": item.when}]
        return [{"ask": name, "when": item.when} for name in item.ask if has(name)]

    return [
        {"title": step.title.text()(lang), "unless": step.unless, "items": items}
        for step in steps()
        if (items := [one for item in step.items for one in described(item)])
    ]
