"""The attestations of a case as one list, each with the evidence that a yes would meet."""

from collections.abc import Mapping
from typing import Any

from nachweis.case.entries import read_entries
from nachweis.evaluation.outcome import Need
from nachweis.knowledge.editions import Library
from nachweis.web.claims import evidence_of
from nachweis.web.live_selection import LiveSelection


def attestations_of(
    selection: LiveSelection,
    needs: Mapping[str, list[Need]],
    data: dict[str, Any],
    mark: str,
    library: Library,
) -> dict[str, Any]:
    """The evidence comes from a trial with a yes to each open one. No verdict of it is shown."""
    fields = selection.edition.fields.get("attest", {})
    asked = {need.key[0] for listed in needs.values() for need in listed}
    unanswered = [name for name, rule in fields.items() if rule.name in asked]
    stated = data.get("attest") or {}
    if not unanswered or not isinstance(stated, dict):
        return {"open": unanswered, "ifYes": {}}
    tried = data | {"attest": stated | dict.fromkeys(unanswered, "yes")}
    trial = LiveSelection(read_entries(tried, mark, library), selection.lang)
    evidence = {} if trial.reading.problems else evidence_of(trial)
    return {
        "open": unanswered,
        "ifYes": {name: evidence.get(fields[name].name, []) for name in unanswered},
    }
