"""What any standard on the shelf calls its collections and fields, so one table serves all."""

from collections import defaultdict
from functools import lru_cache
from typing import Any

from nachweis.case.values import folded
from nachweis.knowledge.editions import Shelf
from nachweis.language.cache import cached


def words_for(shelf: Shelf, owner: str) -> dict[str, set[str]]:
    """Each folded title, alias or key of `owner`'s fields, with the keys that it may stand for.

    The owner "" has the collections.
    """
    return _vocabulary(shelf, shelf.content()).get(owner, {})


@lru_cache(maxsize=8)
def _vocabulary(shelf: Shelf, content: str) -> dict[str, dict[str, set[str]]]:
    found: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    for name, word in cached("vocabulary", content, lambda: _scan(shelf)):
        owner, _, key = name.rpartition(".")
        found[owner][folded(word)].add(key)
    return {owner: dict(words) for owner, words in found.items()}


def _scan(shelf: Shelf) -> set[tuple[str, str]]:
    from nachweis.knowledge.compose import compose

    def texts(raw: Any) -> list[str]:
        items = raw.values() if isinstance(raw, dict) else raw if isinstance(raw, list) else [raw]
        return [item for item in items if isinstance(item, str)]

    found: set[tuple[str, str]] = set()
    for standard in shelf.standards():
        for name, rule in compose(standard, shelf.overlays, shelf.root).rules.items():
            keys = rule.entries
            if "input" in keys or ("fields" in keys and ("index" in keys or "key" in keys)):
                words = [w for key in ("title", "aliases", "symbol") for w in texts(keys.get(key))]
                found |= {(name, word) for word in (name.rpartition(".")[2], *words)}
    return found
