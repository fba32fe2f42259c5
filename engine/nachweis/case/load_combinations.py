"""Names for both senses of each stated combination, and what keeps load cases from combining."""

from collections.abc import Iterator

from nachweis.basics.text import Text, quoted, suggestion
from nachweis.case.model import Case
from nachweis.language.tree import Key

_TERMS, _FORCES = "load_combinations", "imported_forces"
_NEEDED = ("combination", "load_case", "action", "factor")


def add_senses(case: Case) -> None:
    for row in case.values.get((_TERMS,), ()):
        source = (f"{_TERMS}.combination", row)
        for field, sign in (("raising", "+"), ("lowering", "−")) if source in case.values else ():
            key = (f"{_TERMS}.{field}", row)
            case.values[key], case.derived[key] = f"{case.values[source]}{sign}", [source]


def combination_faults(case: Case) -> Iterator[tuple[Key, Text]]:
    values = case.values
    by_case: dict[str, list[tuple[str, ...]]] = {}
    for row in values.get((_FORCES,), ()):
        by_case.setdefault(row[2], []).append(row)
    unsigned = [name for name, rows in by_case.items() if _is_unsigned(case, rows)]
    terms = values.get((_TERMS,), ())
    for name in () if terms else unsigned:
        yield (f"{_FORCES}.combination", *by_case[name][0]), _needs_gravity(name)
    yield from _term_faults(case, list(by_case), unsigned)


def _term_faults(case: Case, known: list[str], unsigned: list[str]) -> Iterator[tuple[Key, Text]]:
    # For each combination, the row and the action of each of its load cases.
    combinations: dict[str, dict[str, tuple[str, str]]] = {}
    for row in case.values.get((_TERMS,), ()):
        term = {field: case.values.get((f"{_TERMS}.{field}", row), "") for field in _NEEDED}
        name, listed = term["load_case"], combinations.setdefault(term["combination"], {})
        if field := next((field for field in _NEEDED if term[field] == ""), ""):
            message = Text(f"Dem Eintrag fehlt '{field}'.", f"The entry lacks its '{field}'.")
            yield (f"{_TERMS}.{field}", row), message
        elif name in listed:
            message = Text(
                f"{quoted(name)} steht doppelt in dieser Kombination. Löschen Sie eine Zeile.",
                f"{quoted(name)} appears twice in this combination. Delete one row.",
            )
            yield (f"{_TERMS}.load_case", row), message
        elif known and name not in known:
            message = Text(
                f"Den Lastfall {quoted(name)} gibt es unter '{_FORCES}' nicht.",
                f"There is no load case {quoted(name)} under '{_FORCES}'.",
            )
            yield (f"{_TERMS}.load_case", row), message.then(suggestion(name, known))
        elif term["action"] == "gravity" and name in unsigned:
            message = Text(
                f"{quoted(name)} hat keine Vorzeichen. Wählen Sie 'earthquake'.",
                f"{quoted(name)} has no signs. Choose 'earthquake'.",
            )
            yield (f"{_TERMS}.action", row), message
        listed[name] = row, term["action"]
    for name, listed in combinations.items():
        rows, actions = zip(*listed.values(), strict=True)
        if name and all(actions) and len(set(actions)) == 1:
            message = Text(
                f"{quoted(name)} braucht Lastfälle beider Arten: 'gravity' und 'earthquake'.",
                f"{quoted(name)} needs load cases of both kinds: 'gravity' and 'earthquake'.",
            )
            yield (f"{_TERMS}.combination", rows[0]), message


def _is_unsigned(case: Case, rows: list[tuple[str, ...]]) -> bool:
    """Marked so, or a program's export that pulls on every wall and has no negative number."""
    values = case.values
    if any(values.get((f"{_FORCES}.unsigned", *row)) for row in rows):
        return True
    if values.get(("analysis.compression_sign",)) != "negative":
        return False
    fields = [f"{_FORCES}.{force}{end}" for force in "NVM" for end in ("", "_head")]
    return all(values.get((field, *row), -1) >= 0 for row in rows for field in fields)


def _needs_gravity(name: str) -> Text:
    return Text(
        f"{quoted(name)} hat keine Vorzeichen, wie ein Antwortspektrum, und ist keine Kombination. "
        f"Überlagern Sie den Lastfall unter '{_TERMS}' mit den Vertikallasten, oder exportieren "
        "Sie nur Erdbebenkombinationen, mit Max und Min.",
        f"{quoted(name)} has no signs, as from a response spectrum, and is no combination. "
        f"Combine it with gravity under '{_TERMS}', or export seismic combinations only, with "
        "Max and Min.",
    )
