"""Addresses such as `V_Ed[EG,8]` and `walls[3].length`, and the keys that they stand for."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from nachweis.basics.problems import Fault
from nachweis.basics.text import quoted, suggestion
from nachweis.knowledge.model import Edition, Rule
from nachweis.knowledge.pier_names import with_labels, with_members
from nachweis.language.parser import NAME
from nachweis.language.tree import Key

_INDEX = r'\s*(?:"(?:[^"]|"")*"\s*|[^,\[\]"]+)'
ADDRESS = re.compile(rf"\s*({NAME})(?:\[({_INDEX}(?:,{_INDEX})*)\])?(?:\.({NAME}))?\s*")
_SPECIAL = re.compile(r'[,\[\]"]')


def split_address(address: str) -> tuple[str, tuple[str, ...]]:
    match = ADDRESS.fullmatch(address) if len(address) < 500 else None
    if not match:
        raise Fault(
            f"{quoted(address)} ist keine Adresse. Beispiele: S, F_b[x], V_Ed[EG,8], site.zone.",
            f"{quoted(address)} is not an address. Examples: S, F_b[x], V_Ed[EG,8], site.zone.",
        )
    words = [word.strip() for word in re.findall(_INDEX, match[2] or "")]
    indices = tuple(w[1:-1].replace('""', '"') if w.startswith('"') else w for w in words)
    return f"{match[1]}.{match[3]}" if match[3] else match[1], indices


def join_address(name: str, indices: tuple[str, ...]) -> str:
    if not indices:
        return name
    words = ['"' + w.replace('"', '""') + '"' if _SPECIAL.search(w) else w for w in indices]
    owner, dot, field = name.partition(".")
    return f"{owner}[{','.join(words)}]{dot}{field}"


def _unnamed(edition: Edition, index: str, values: Mapping[Key, Any]) -> str | None:
    """The member that an address leaves out: the lowest plan, or the governing combination."""
    if index not in edition.collections:
        return None
    members = edition.members_of(index)
    if members.first_unnamed and not members.of:
        fixed = edition.collections[index].branches[0].then
        return str(fixed.args[0].value) if fixed.op == "list" else None
    if members.first_unnamed:
        listed = values.get((members.of,))
        return listed[0] if isinstance(listed, tuple) and listed else ""
    return "" if members.governed_by else None


def shown_members(edition: Edition, key: Key, values: Mapping[Key, Any]) -> dict[str, str]:
    """The indices that an address names, each with its member as the address spells it."""
    indices = edition.rules[key[0]].indices
    pairs = zip(indices, with_labels(indices, key, values)[1:], strict=False)
    return {index: name for index, name in pairs if name != _unnamed(edition, index, values)}


def shown_indices(edition: Edition, key: Key, values: Mapping[Key, Any]) -> tuple[str, ...]:
    return tuple(shown_members(edition, key, values).values())


def address_of(edition: Edition, key: Key, values: Mapping[Key, Any]) -> str:
    return join_address(key[0], shown_indices(edition, key, values))


def key_of(edition: Edition, address: str, values: Mapping[Key, Any]) -> Key:
    """The key for an address, whose indices must exist wherever the case fixes them."""
    name, written = split_address(address)
    rule = edition.rules.get(name)
    if rule is None or rule.is_function or rule.kind == "part":
        known = [n for n, r in edition.rules.items() if not r.is_function and r.kind != "part"]
        raise Fault(
            f"{quoted(name)} gibt es in {edition.id} nicht.",
            f"There is no {quoted(name)} in {edition.id}.",
            suggestion(name, known),
            "unknown-name",
        )
    indices = list(written)
    for at, index in enumerate(rule.indices):
        unnamed = _unnamed(edition, index, values)
        if unnamed is None or len(indices) >= len(rule.indices):
            continue
        # Of two indices that may be left out, the one that is written keeps its place.
        if not (
            unnamed and at < len(indices) and indices[at] in edition.collections[index].choices
        ):
            indices.insert(at, unnamed)
    if len(indices) != len(rule.indices):
        form = pattern_of(edition, rule)
        raise Fault(f"Die Adresse hat die Form {form}.", f"The address has the form {form}.")
    if rule.kind == "input" and (f"{name.partition('.')[0]}.name", *indices) in values:
        return (name, *indices)  # a row as it was written, even if it is divided into piers
    indices = with_members(rule.indices, indices, values)
    for index, member in zip(rule.indices, indices, strict=True):
        _check_member(edition, index, member, values)
    return (name, *indices)


def pattern_of(edition: Edition, rule: Rule) -> str:
    return join_address(
        rule.name, tuple(i for i in rule.indices if _unnamed(edition, i, {}) is None)
    )


def _check_member(edition: Edition, index: str, member: str, values: Mapping[Key, Any]) -> None:
    collection = edition.collections.get(index)
    if collection is None or collection.members is None or not member:
        return
    fixed = (collection.type.element and collection.type.element.choices) or collection.choices
    if fixed or collection.members.key or collection.members.of:
        listed = values.get((collection.members.of or collection.name,))
        known = sorted(fixed) if fixed else listed if isinstance(listed, tuple) else ()
        require_member(collection, member, known)


def require_member(collection: Rule, member: str, known: Sequence[str]) -> None:
    if member not in known:
        raise Fault(
            f"{quoted(member)} steht nicht unter '{collection.title.de}'.",
            f"{quoted(member)} is not among '{collection.title.en}'.",
            suggestion(member, known),
        )
