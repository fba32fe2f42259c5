"""The clause index with each paragraph's status."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from nachweis.knowledge.coverage import coverage
from nachweis.knowledge.model import Edition
from nachweis.language.text import Text
from nachweis.report.terminal import clean, columns

STATUSES = {
    "computed": Text("berechnet", "computed"),
    "attested": Text("bestätigt", "attested"),
    "informative": Text("informativ", "informative"),
    "not-held": Text("nicht hinterlegt", "not held"),
}


def _clauses(edition: Edition, lang: str) -> dict[str, Any]:
    return {
        citation.within(edition.document): {
            "status": entry.status,
            "title": entry.title(lang),
            "rules": list(entry.rules),
            **({"reason": entry.reason(lang)} if entry.reason else {}),
        }
        for citation, entry in coverage(edition).items()
    }


def coverage_data(editions: Sequence[Edition], lang: str) -> dict[str, Any]:
    """`clauses` is the first standard's; with several, `standards` has them all."""
    data = {"format": 1, "standard": editions[0].id, "clauses": _clauses(editions[0], lang)}
    if len(editions) > 1:
        data["standards"] = {e.id: {"clauses": _clauses(e, lang)} for e in editions}
    return data


def coverage_text(edition: Edition, lang: str) -> str:
    clauses = _clauses(edition, lang)
    lines = [edition.title(lang), ""]
    for clause, entry in clauses.items():
        words = ". ".join(filter(None, (entry["title"], entry.get("reason"))))
        lines += columns((clause, STATUSES[entry["status"]](lang), words), (24, 16, 62))
    counts = Counter(entry["status"] for entry in clauses.values())
    lines += ["", ", ".join(f"{counts[status]} {word(lang)}" for status, word in STATUSES.items())]
    return "\n".join(map(clean, lines))
