"""Values of a filled table that are unusual, or that fall where they should rise."""

import math
from collections.abc import Iterator
from itertools import groupby, pairwise

from nachweis.basics.problems import Problem
from nachweis.basics.text import Text
from nachweis.knowledge.model import Edition
from nachweis.language.numbers import format_number
from nachweis.language.tables import NOT_HELD_CELL, NOT_PERMITTED_CELL, Cell, Table
from nachweis.language.units import Unit
from nachweis.licensed.filled import Filled, Value
from nachweis.licensed.layouts import Form, Layout


def included_tables(layout: Layout, edition: Edition) -> list[Filled]:
    """What the edition ships of these forms, with the columns that rise from table to table."""
    found = []
    for at, form in enumerate(layout.forms):
        for block in form.blocks:
            if block.included and (table := (rule := edition.rules[block.included]).table):
                starts = {_bounds(cell, len(form.heads)) for cell in table.cells}
                for heads in sorted(starts):
                    rows = {
                        key: [_cell(table, (*heads, key, c.at), rule.unit) for _, c in form.columns]
                        for key in form.row.values
                    }
                    found.append(Filled(at, heads, rows))
    return found


def _bounds(cell: Cell, count: int) -> tuple[float | str, ...]:
    options = [head.options[0] for head in cell.heads[:count]]
    return tuple(option if isinstance(option, str) else option.high for option in options)


def _cell(table: Table, keys: tuple[float | str | None, ...], unit: Unit) -> Value:
    cells = () if None in keys else table.look_up(keys)[1]
    value = cells[0][0].value if cells else NOT_HELD_CELL
    return Value(value if isinstance(value, str) else round(value / unit.factor, 9))


def in_series(tables: list[Filled]) -> Iterator[list[Filled]]:
    """Tables that differ only in their last head, by rising bound."""
    ordered = sorted(tables, key=lambda one: (one.form, one.heads))
    for _, series in groupby(ordered, key=lambda one: (one.form, one.heads[:-1])):
        yield list(series)


def doubts(layout: Layout, own: list[Filled], included: list[Filled]) -> Iterator[Problem]:
    for filled in own:
        yield from _within(layout.forms[filled.form], filled)
    for series in in_series([*included, *own]):
        form = layout.forms[series[0].form]
        for lower, higher in pairwise(series):
            for key in lower.rows.keys() & higher.rows.keys():
                for at, (block, _) in enumerate(form.columns):
                    if block.rises_with_head:
                        de, en = (format_number(float(lower.heads[-1]), s) for s in ("de", "en"))
                        where = Text(f"in der Tabelle bis {de}", f"in the table up to {en}")
                        yield from _falls(lower.rows[key][at], higher.rows[key][at], where)


def _within(form: Form, filled: Filled) -> Iterator[Problem]:
    for head, value in zip(form.heads, filled.heads, strict=True):
        yield from _unusual(Value(value, place=filled.place), head.usual)
    rows = [filled.rows[key] for key in sorted(filled.rows)]
    for at, (block, column) in enumerate(form.columns):
        for row in rows:
            yield from _unusual(row[at], column.usual)
            if block.falls_across and at and form.columns[at - 1][0] is block:
                yield from _falls(row[at], row[at - 1], Text("rechts daneben", "to its right"))
        for above, below in pairwise(rows[column.rises_from_row - 1 :]):
            if column.rises_from_row:
                yield from _falls(above[at], below[at], Text("eine Zeile höher", "one row above"))


def _unusual(cell: Value, usual: list[float]) -> Iterator[Problem]:
    if usual and not isinstance(cell.value, str) and not usual[0] <= cell.value <= usual[1]:
        de, en = ([format_number(x, lang) for x in (cell.value, *usual)] for lang in ("de", "en"))
        message = Text(
            f"{de[0]} ist ungewöhnlich (üblich: {de[1]} bis {de[2]}).",
            f"{en[0]} is unusual (usual: {en[1]} to {en[2]}).",
        )
        yield Problem(cell.place, "", message)


def _falls(less: Value, more: Value, where: Text) -> Iterator[Problem]:
    """A barred cell asks for more than any number."""
    if NOT_HELD_CELL in (less.value, more.value) or isinstance(more.value, str):
        return
    bound = math.inf if less.value == NOT_PERMITTED_CELL else float(less.value)
    if more.value < bound:
        de, en = (
            [format_number(x, s) for x in (more.value, min(bound, 1e9))] for s in ("de", "en")
        )
        if bound == math.inf:
            de[1], en[1] = "„nicht zulässig“", "“not permitted”"
        message = Text(
            f"{de[0]} fordert weniger als {de[1]} {where.de}; der Wert sollte steigen.",
            f"{en[0]} asks for less than {en[1]} {where.en}; the value should rise.",
        )
        yield Problem(more.place if more.place.file else less.place, "", message)
