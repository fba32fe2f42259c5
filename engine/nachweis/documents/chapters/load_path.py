"""Two declared tables: the shear walls, and each storey's equilibrium."""

from collections.abc import Iterator

from nachweis.audit.load_path import Balance, Pier, declared, is_by_clause, piers, why_not
from nachweis.documents.blocks import Block, Cell, Column, Paragraph, Row, Table
from nachweis.documents.chapters.checklist import clause_cell
from nachweis.documents.markup import lines, prose, text
from nachweis.documents.selection import Selection
from nachweis.documents.typesetting.tables import (
    NOTHING,
    column_of,
    fitted,
    index_column,
    value_cells,
    without_equal_columns,
)


def shear_wall_table(selection: Selection) -> Iterator[Block]:
    outcome, say = selection.outcome, selection.say
    figure, listed = declared(outcome, "shear-walls"), piers(outcome)
    if not figure or not any(pier.decision in selection.nodes for pier in listed):
        return
    is_stated = all(key not in outcome.case.derived for pier in listed for key in pier.dimensions)
    if selection.is_brief and is_stated and all(outcome.run[p.decision] is True for p in listed):
        yield Paragraph(
            say("Alle Wände zählen als Schubwand.", "Every wall counts as a shear wall.")
        )
        return
    sizes = list(zip(*(pier.dimensions for pier in listed), strict=True))
    columns = [index_column(selection, figure.indices[role]) for role in ("wall", "storey")]
    columns += [
        column_of(selection, selection.rule(keys[0]), not selection.is_brief) for keys in sizes
    ]
    cells = [value_cells(selection, keys) for keys in sizes]
    note = ""
    if heights := [key for pier in listed for key in pier.heights]:
        rule = selection.rule(heights[0])
        columns.append(column_of(selection, rule, not selection.is_brief))
        shown = dict(zip(heights, value_cells(selection, heights), strict=True))
        cells.append([_heights([shown[key] for key in pier.heights]) for pier in listed])
        note = (
            f"{selection.notation.name(rule)}: {prose(rule.help(selection.lang))}"
            if rule.help
            else ""
        )
    columns += [
        Column(say("Schubwand", "Shear wall")),
        Column(say("Abschnitt", "Clause")),
    ]
    every_storey = {storey for pier in listed for storey in pier.storeys}
    rows: list[Row] = [
        [
            text(pier.name),
            say("alle", "all")
            if set(pier.storeys) == every_storey
            else text(", ".join(pier.storeys)),
            *(column[at] for column in cells),
            *_decision(selection, pier),
        ]
        for at, pier in enumerate(listed)
    ]
    table = Table(columns, rows, prose(figure.caption(selection.lang)), note=note, labels=2)
    yield from fitted(selection, without_equal_columns(table) if selection.is_brief else table)


def _heights(cells: list[Cell]) -> Cell:
    """One number, unless the storeys differ."""
    if len({cell.number for cell in cells}) > 1:
        return Cell("; ".join(cell.text for cell in cells))
    return cells[0] if cells else Cell(NOTHING)


def _decision(selection: Selection, pier: Pier) -> tuple[str, str]:
    outcome = selection.outcome
    words = [selection.value(pier.decision), why_not(outcome, pier, selection.notation)]
    clause = clause_cell(selection, pier.decision) if is_by_clause(outcome, pier) else NOTHING
    return ": ".join(filter(None, words)), clause


def balance_table(selection: Selection) -> Iterator[Block]:
    figure, say = declared(selection.outcome, "balance"), selection.say
    listed = list(selection.balances.values())
    if not figure or not listed:
        return
    columns = [index_column(selection, figure.indices[role]) for role in ("storey", "axis")]
    cells = []
    sides = (say("Wände", "Walls"), say("von oben", "From above"))
    for at in range(max(len(balance.sides) for balance in listed)):
        pairs = [balance.sides[at] if balance.sides[at:] else None for balance in listed]
        both = value_cells(selection, [pair and pair[side] for side in (0, 1) for pair in pairs])
        cells += [both[: len(pairs)], both[len(pairs) :]]
        for side, words in enumerate(sides):
            rules = {pair[side][0]: selection.rule(pair[side]) for pair in pairs if pair}
            symbols = ", ".join(map(selection.notation.name, rules.values()))
            unit = next(iter(rules.values())).unit.label
            columns.append(Column(lines((words, symbols)), unit, numeric=True))
    rows: list[Row] = [
        [*_place(selection, b), *(column[at] for column in cells), selection.verdict(b.check)]
        for at, b in enumerate(listed)
    ]
    columns.append(Column(say("Ergebnis", "Result")))
    note = say(
        "Die Wände müssen mindestens halten, was von oben kommt.",
        "The walls must hold at least what comes from above.",
    )
    branches = filter(None, (selection.outcome.branch(b.check) for b in listed if b.axis))
    if readings := text(", ".join(dict.fromkeys(n for one in branches for n in one.readings))):
        note += say(
            f" Warum ihre Summe größer sein kann, sagt Lesart {readings}.",
            f" Reading {readings} says why their sum can be greater.",
        )
    caption = prose(figure.caption(selection.lang))
    yield Table(columns, rows, caption, "balance", note, labels=2)


def _place(selection: Selection, balance: Balance) -> tuple[str, str]:
    return text(balance.storey), balance.axis or selection.say("lotrecht", "vertical")
