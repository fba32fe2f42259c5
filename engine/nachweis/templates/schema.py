"""The JSON Schema of a case file, for editors. `nachweis check` has the last word."""

import re
from collections.abc import Iterable
from typing import Any

from nachweis.case.model import FORMAT, FROM_TABLE, row_limit
from nachweis.case.report_settings import LAST_FIRST_PAGE, REPORT_FIELDS
from nachweis.knowledge.chapters import CHAPTERS
from nachweis.knowledge.editions import Library
from nachweis.knowledge.model import Rule
from nachweis.templates.form import PROJECT, choices_of

Schema = dict[str, Any]
_NUMBER = r"^\s*[-+−]?[.,]?[0-9][0-9.,'’\s]*([eE][-+]?[0-9]+)?\s*"
_WORD = ["string", "number"]
_SCALAR = [*_WORD, "boolean"]
_UMLAUTS = {"ä": "([äÄ]|[aA][eE])", "ö": "([öÖ]|[oO][eE])", "ü": "([üÜ]|[uU][eE])"}


def case_schema(library: Library, standards: Iterable[str], lang: str) -> Schema:
    """The fields of `standards`. Those of the other standards are let through, as `check` does."""
    variants: dict[str, dict[str, list[Schema]]] = {}
    owners: dict[str, Rule] = {}
    for edition in map(library.edition, standards):
        for owner, fields in edition.fields.items():
            owners.setdefault(owner, edition.rules[owner])
            for field, rule in fields.items():
                known = variants.setdefault(owner, {}).setdefault(field, [])
                if (schema := _field(rule, lang)) not in known:
                    known.append(schema)
    properties: Schema = {
        "format": {"enum": [FORMAT, str(FORMAT)]},
        "standard": {"enum": library.standards()},
        "project": _closed(
            {key: {"title": title(lang)} for key, title in PROJECT.items()}, "string", "null"
        ),
        "report": _report(lang),
    }
    foreign = [name.partition(".") for name in sorted(library.names()) if "." in name]
    for owner, rule in owners.items():
        schemas = {field: _either(found) for field, found in variants.get(owner, {}).items()}
        schemas |= {f: {} for of, _, f in foreign if of == owner and f not in schemas}
        properties[owner] = _about(rule, lang) | _owner(rule, schemas)
    properties |= {owner: {} for owner, _, _ in foreign if owner not in properties}
    given = _closed({"value": {"type": _SCALAR}, "reason": {"type": _WORD}})
    given["properties"]["standard"] = properties["standard"]
    given["required"] = ["value", "reason"]
    properties["given"] = {
        "type": ["object", "null"],
        "additionalProperties": {"anyOf": [given, {"type": "array", "items": given}]},
    }
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": "Nachweis"}
    return head | _closed({"$schema": {"type": "string"}, **properties})


def _closed(properties: Schema, *others: str) -> Schema:
    return {"type": ["object", *others], "properties": properties, "additionalProperties": False}


def _report(lang: str) -> Schema:
    words = {"type": [*_WORD, "null"]}
    lines = {"type": [*_WORD, "array", "null"], "items": {"type": _WORD}}
    page = {"minimum": 1, "maximum": LAST_FIRST_PAGE, "pattern": "^[0-9]*$"}
    fields: Schema = {
        "first_page": {"type": ["integer", "string", "null"], **page},
        "letterhead": lines,
        "without": {"type": ["array", "string", "null"], "items": {"enum": list(CHAPTERS)}},
        "remarks": _closed(dict.fromkeys(CHAPTERS, lines), "null"),
    }
    titled = {f: {"title": t(lang)} | fields.get(f, words) for f, t in REPORT_FIELDS.items()}
    return _closed(titled, "null")


def _about(rule: Rule, lang: str) -> Schema:
    title = rule.title(lang) + (f" [{rule.unit.label}]" if rule.unit.powers else "")
    return {"title": title} | ({"description": rule.help(lang)} if rule.help else {})


def _either(schemas: list[Schema]) -> Schema:
    return schemas[0] if len(schemas) == 1 else {"title": schemas[0]["title"], "anyOf": schemas}


def _owner(rule: Rule, fields: Schema) -> Schema:
    if not rule.members:
        part = _closed(fields, "null")
        return {"anyOf": [part, fields[rule.word]]} if rule.word else part
    row = _closed(fields | {FROM_TABLE: {"type": "string"}})
    row |= {"type": ["object", "string"], "pattern": r"\."}
    row |= {"required": [key for key in rule.members.key if key in fields]}
    return {"type": ["array", "string", "null"], "items": row, "maxItems": row_limit(rule.members)}


def _field(rule: Rule, lang: str) -> Schema:
    assert rule.accepts is not None
    accepts = rule.accepts
    schema: Schema
    if rule.is_acceptance:
        reason = {"type": "string", "minLength": 1}
        schema = {"anyOf": [_closed({"reason": reason}, "null") | {"required": ["reason"]}, reason]}
    elif accepts.form == "yes-no":
        words = ("yes", "no", "ja", "nein", "true", "false", "wahr", "falsch", "y", "j", "n")
        schema = {"anyOf": [{"enum": [True, False, None]}, _spellings(words)]}
        if rule.is_attestation:
            noted = _closed({"holds": schema, "note": {"type": [*_WORD, "null"]}})
            schema = {"anyOf": [*schema["anyOf"], noted | {"required": ["holds"]}]}
    elif choices := choices_of(rule):
        spelt = [w for name, c in choices.items() for w in (name, *c.title, *c.aliases)]
        # YAML editors take 2 for a number, and may take "no" for false.
        bare = [*dict.fromkeys(int(word) for word in spelt if word.isdecimal())]
        bare += [word == "yes" for word in ("yes", "no") if word in spelt]
        schema = {"anyOf": [{"enum": [*choices, *bare, None]}, _spellings(spelt)]}
    elif accepts.form not in ("number", "integer"):
        schema = {"type": [*_SCALAR, "null", *(["array"] if accepts.form == "links" else [])]}
    elif rule.unit.powers:
        schema = {"type": ["string", "null"], "pattern": _NUMBER + r"([A-Za-z%‰°]|1/)"}
    else:
        schema = {"type": [accepts.form, "string", "null"], "pattern": _NUMBER + "[%‰]?$"}
        bounds = {"minimum": accepts.least, "maximum": accepts.most}
        if accepts.sign != "any":
            bounds["exclusiveMinimum" if accepts.sign == "positive" else "minimum"] = 0
        schema |= {key: bound for key, bound in bounds.items() if bound is not None}
    return _about(rule, lang) | schema


def _spellings(words: Iterable[str]) -> Schema:
    """Any case, with or without spaces and hyphens; a schema's patterns have no flags."""

    def letter(c: str) -> str:
        if c.isascii() and c.isalpha():
            return f"[{c}{c.upper()}]"
        return _UMLAUTS.get(c) or ("[-–_ ]*" if c in "-–_ " else re.sub(r"[^\w%,]", r"[\g<0>]", c))

    patterns = dict.fromkeys("".join(map(letter, word.lower())) for word in words)
    return {"type": "string", "pattern": f"^({'|'.join(patterns)})$"}
