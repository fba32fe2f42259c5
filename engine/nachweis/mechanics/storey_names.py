"""What the names of storeys say about their order. The rules supply the vocabulary."""

import re
from collections.abc import Sequence
from typing import Any

from nachweis.mechanics.procedure import procedure

Vocabulary = Sequence[dict[str, Any]]

_WORD = re.compile(r"[^\W\d_]+")
# A hyphen that follows a letter joins (OG-1); any other is a minus (Level -1).
_NUMBER = re.compile(r"(?:(?<!\w)-)?\d{1,3}")
_RANGE = re.compile(r"(?<![\d.,])\d\.? ?(?:[-+/\u2013]|bis|und) ?\d(?![\d,]|\.\d)")


def _level(name: str, vocabulary: Vocabulary) -> float | None:
    words, number = _WORD.findall(name.lower()) or [""], _NUMBER.search(name)
    for entry in vocabulary:
        if any(word in entry["words"] for word in words):
            count = int(number[0]) if number else 1
            return float(
                entry["level"] + entry["step"] * (abs(count) if entry["step"] < 0 else count)
            )
    return None


@procedure(
    takes={"names": ["text"], "vocabulary": [{"words": ["text"], "level": "", "step": ""}]},
    gives=["text"],
)
def out_of_order(names: Sequence[str], vocabulary: Vocabulary) -> tuple[str, ...]:
    """The names that belong below one listed before them. Unknown names are passed over.

    The first entry that has a word of the name gives it `level + step * number`.
    """
    misplaced, highest = [], float("-inf")
    for name in names:
        level = _level(name, vocabulary)
        if level is not None:
            if level < highest:
                misplaced.append(name)
            highest = max(highest, level)
    return tuple(misplaced)


@procedure(
    takes={"names": ["text"], "vocabulary": [{"words": ["text"], "level": "", "step": ""}]},
    gives=["text"],
)
def after_gaps(names: Sequence[str], vocabulary: Vocabulary) -> tuple[str, ...]:
    """The names that skip a level, counted from 0, or stand for several, as "1.-3. OG" does.

    An unknown name may be any level, so the next one is not tested.
    """
    found: list[str] = []
    below: float | None = -1.0
    for name in names:
        level = _level(name, vocabulary)
        if level is not None and (_RANGE.search(name) or (below is not None and level > below + 1)):
            found.append(name)
        below = level
    return tuple(found)


@procedure(takes={"names": ["text"], "storeys": ["text"]}, gives=["text"])
def named_in(names: Sequence[str], storeys: Sequence[str]) -> tuple[str, ...]:
    """The storeys that other members are named after, as EG is in "EG-1" and "W1_EG".

    A name counts for the longest storey that it holds. Bare numbers and letters say nothing.
    """
    telling = (storey for storey in storeys if len(storey) > 1 and _WORD.search(storey))
    patterns = {storey: _whole(storey) for storey in sorted(telling, key=len, reverse=True)}
    found = {next((s for s, p in patterns.items() if p.search(name)), None) for name in names}
    return tuple(storey for storey in storeys if storey in found)


def _whole(name: str) -> re.Pattern[str]:
    """Matches the name where it is no part of a longer word or number."""
    start, end = (r"\d" if edge.isdigit() else r"[^\W\d_]" for edge in (name[0], name[-1]))
    return re.compile(f"(?<!{start}){re.escape(name)}(?!{end})", re.IGNORECASE)
