"""The submission's table of members: a row for each, with all checks of one section abreast."""

from collections import Counter
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from typing import NamedTuple

from nachweis.documents.blocks import Cell, Column, Row, Table
from nachweis.documents.markup import plain
from nachweis.documents.selection import Selection
from nachweis.documents.typesetting.tables import (
    NOTHING,
    column_of,
    fitted,
    index_column,
    member_cell,
    members_of,
    spare_width,
    utilisation_cell,
    value_cells,
)
from nachweis.evaluation.run import FAIL, NOT_APPLICABLE_VERDICT, OPEN_VERDICT, PASS
from nachweis.formulas.names import in_case_order
from nachweis.language.tree import Key


class _Column(NamedTuple):
    """A `spare` one is a step towards a resistance, and is printed where the page has room."""

    head: Column
    cells: Sequence[Cell | str]
    spare: bool = False
    is_case: bool = False


def compared_by(selection: Selection, check: Key) -> list[Key]:
    read = map(selection.governing, selection.outcome.uses(selection.governing(check)))
    numbers = [key for key in read if selection.rule(key).type.kind == "number"]
    return single([key for key in numbers if not selection.rule(key).is_verdict])


def single(keys: list[Key]) -> list[Key]:
    """Those whose rule occurs once, and so can fill a cell."""
    counts = Counter(key[0] for key in dict.fromkeys(keys))
    return [key for key in keys if counts[key[0]] == 1]


def result_tables(
    selection: Selection,
    checks: list[list[Key]],
    own_rules: Container[str],
    left_out: Callable[[list[Key]], Iterable[str]],
) -> Iterator[Table]:
    alike: dict[tuple[str, ...], list[list[Key]]] = {}
    for keys in checks:
        verdicts = set(map(selection.outcome.verdict_of, keys))
        # The checklist says all there is to say of one that has no numbers and is always met.
        if verdicts - {PASS, NOT_APPLICABLE_VERDICT} or compared_by(
            selection, selection.worst(keys)
        ):
            indices = tuple(index for index, _ in members_of(selection, keys[0]))
            alike.setdefault(indices, []).append(keys)
    for indices, group in alike.items():
        yield from fitted(selection, _table(selection, indices, group, own_rules, left_out))


def _table(
    selection: Selection,
    indices: tuple[str, ...],
    group: list[list[Key]],
    own_rules: Container[str],
    left_out: Callable[[list[Key]], Iterable[str]],
) -> Table:
    say, outcome = selection.say, selection.outcome
    by_row = [
        {members_of(selection, key): key for key in in_case_order(outcome, keys)} for keys in group
    ]
    rows = list(dict.fromkeys(row for own in sorted(by_row, key=len, reverse=True) for row in own))
    rows = [
        row
        for row in rows
        if any(
            outcome.verdict_of(own[row]) != NOT_APPLICABLE_VERDICT for own in by_row if row in own
        )
    ]
    columns = [
        _Column(
            index_column(selection, index),
            [member_cell(selection, index, dict(row).get(index, "")) for row in rows],
        )
        for index in indices
    ]
    notes = []
    # A column is shared only under one load case, or it would be read with the wrong one.
    case_at = 0
    for number, (keys, own) in enumerate(zip(group, by_row, strict=True), 1):
        mark = f" ({number})" if group[1:] else ""
        for column in _columns(selection, [own.get(row) for row in rows], own_rules, mark):
            if not any(column[:2] == other[:2] for other in columns[case_at:]):
                case_at = len(columns) if column.is_case else case_at
                columns.append(column)
        worst = selection.worst(keys)
        named = f"{mark} {selection.title(worst)}, {selection.clause(worst)}".strip(" ,")
        notes.append(" ".join([f"{named}.", *left_out(keys)]))
    applying = [[own[row] for own in by_row if row in own] for row in rows]
    verdicts = [
        selection.verdict(max(keys, key=lambda k: _rank(selection, k))) for keys in applying
    ]
    columns.append(_Column(Column(say("Ergebnis", "Result")), verdicts))
    family = selection.title((selection.family(group[0][0]),))
    caption = f"{family}: {say('alle Ergebnisse', 'all results')}"

    def table(kept: list[_Column]) -> Table:
        cells: list[Row] = [list(row) for row in zip(*(c.cells for c in kept), strict=True)]
        return Table(
            [c.head for c in kept], cells, caption, note=" ".join(notes), labels=len(indices)
        )

    while spare_width(table(columns)) < 0 and (spare := [c for c in columns if c.spare]):
        columns.remove(spare[0])
    return table(columns)


def _rank(selection: Selection, key: Key) -> int:
    order = (NOT_APPLICABLE_VERDICT, PASS, OPEN_VERDICT, FAIL)
    return order.index(selection.outcome.verdict_of(key))


def _columns(
    selection: Selection, checks: list[Key | None], own_rules: Container[str], mark: str
) -> Iterator[_Column]:
    """The steps, the compared values and the utilisation of one check."""
    outcome = selection.outcome
    found: dict[tuple[bool, str], list[Key | None]] = {}
    combinations = [NOTHING] * len(checks)
    for at, check in enumerate(checks):
        if check is None or outcome.verdict_of(check) not in (PASS, FAIL):
            continue
        compared = compared_by(selection, check)
        parts = [part for key in compared for part in selection.parts(key) if part[0] in own_rules]
        steps = [
            k for k in single(parts) if k not in compared and isinstance(selection.run[k], float)
        ]
        for key in (*steps, *compared):
            found.setdefault((key in compared, key[0]), [None] * len(checks))[at] = key
        chosen = set(members_of(selection, selection.governing(check)))
        for pair in chosen.difference(members_of(selection, check)):
            combinations[at] = member_cell(selection, *pair)
    if set(combinations) != {NOTHING}:
        yield _Column(Column(selection.say("Lastfall", "Case")), combinations, is_case=True)
    for (is_compared, name), keys in sorted(found.items(), key=lambda item: item[0][0]):
        cells = value_cells(selection, keys, flagged=True)
        if is_compared or len({plain(cell.text) for cell in cells} - {NOTHING}) > 1:
            yield _Column(
                column_of(selection, selection.edition.rules[name]), cells, not is_compared
            )
    rule = selection.rule(next(filter(None, checks)))
    if rule.utilisation or mark:
        title = selection.say("Ausn.", "Util.") if rule.utilisation else ""
        results = [_result(selection, check) for check in checks]
        yield _Column(Column(f"{title}{mark}".strip(), numeric=bool(rule.utilisation)), results)


def _result(selection: Selection, check: Key | None) -> Cell | str:
    if check is None or selection.outcome.verdict_of(check) == NOT_APPLICABLE_VERDICT:
        return NOTHING
    if selection.utilisation(check):
        return utilisation_cell(selection, check)
    return selection.verdict_word(check)
