"""What any standard on the library calls its collections and fields, so one table serves all."""

from collections import defaultdict
from functools import lru_cache
from typing import Any

from nachweis.basics.spelling import folded
from nachweis.knowledge.editions import Library
from nachweis.knowledge.snapshot import Snapshot


def words_for(library: Library, owner: str) -> dict[str, set[str]]:
    """Each folded title, alias or key of `owner`'s fields, with the keys that it may stand for.

    The owner "" has the collections.
    """
    return _vocabulary(library, library.snapshot()).get(owner, {})


@lru_cache(maxsize=8)
def _vocabulary(library: Library, snapshot: Snapshot) -> dict[str, dict[str, set[str]]]:
    found: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    for name, word in library.compiled("vocabulary", "", snapshot, lambda: _scan(library)):
        owner, _, key = name.rpartition(".")
        found[owner][folded(word)].add(key)
    return {owner: dict(words) for owner, words in found.items()}


def _scan(library: Library) -> set[tuple[str, str]]:
    from nachweis.knowledge.compose import compose

    def texts(raw: Any) -> list[str]:
        items = raw.values() if isinstance(raw, dict) else raw if isinstance(raw, list) else [raw]
        return [item for item in items if isinstance(item, str)]

    found: set[tuple[str, str]] = set()
    for standard in library.standards():
        for name, rule in compose(standard, library.overlays, library.root).rules.items():
            keys = rule.entries
            if "input" in keys or ("fields" in keys and ("index" in keys or "key" in keys)):
                words = [w for key in ("title", "aliases", "symbol") for w in texts(keys.get(key))]
                found |= {(name, word) for word in (name.rpartition(".")[2], *words)}
    return found
