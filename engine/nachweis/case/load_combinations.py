"""Names for both senses of each stated combination, and what keeps load cases from combining."""

from collections.abc import Iterator

from nachweis.basics.text import Text, quoted, suggestion
from nachweis.case.model import Case
from nachweis.language.tree import Key

_TERMS, _FORCES = "load_combinations", "imported_forces"


def add_senses(case: Case) -> None:
    for row in case.values.get((_TERMS,), ()):
        for field, sign in (("raising", "+"), ("lowering", "−")):
            key = (f"{_TERMS}.{field}", *row)
            case.values[key] = f"{row[0]}{sign}"
            case.derived[key] = [(f"{_TERMS}.combination", *row)]


def combination_faults(case: Case) -> Iterator[tuple[Key, Text]]:
    values = case.values
    by_case: dict[str, list[tuple[str, ...]]] = {}
    for row in values.get((_FORCES,), ()):
        by_case.setdefault(row[2], []).append(row)
    unsigned = [name for name, rows in by_case.items() if _is_unsigned(case, rows)]
    terms = values.get((_TERMS,), ())
    for name in () if terms else unsigned:
        yield (f"{_FORCES}.combination", *by_case[name][0]), _needs_gravity(name)
    actions: dict[str, set[str | None]] = {}
    for row in terms:
        action = values.get((f"{_TERMS}.action", *row))
        actions.setdefault(row[0], set()).add(action)
        if by_case and row[1] not in by_case:
            message = Text(
                f"Den Lastfall {quoted(row[1])} gibt es unter '{_FORCES}' nicht.",
                f"There is no load case {quoted(row[1])} under '{_FORCES}'.",
            )
            yield (f"{_TERMS}.load_case", *row), message.then(suggestion(row[1], list(by_case)))
        elif action == "gravity" and row[1] in unsigned:
            message = Text(
                f"{quoted(row[1])} hat keine Vorzeichen. Wählen Sie 'earthquake'.",
                f"{quoted(row[1])} has no signs. Choose 'earthquake'.",
            )
            yield (f"{_TERMS}.action", *row), message
    for name, first in {row[0]: row for row in reversed(terms)}.items():
        if len(actions[name]) == 1 and None not in actions[name]:
            message = Text(
                f"{quoted(name)} braucht Lastfälle beider Arten: 'gravity' und 'earthquake'.",
                f"{quoted(name)} needs load cases of both kinds: 'gravity' and 'earthquake'.",
            )
            yield (f"{_TERMS}.combination", *first), message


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
