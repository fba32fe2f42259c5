"""Several tables about the same members as one: a row for each, and the storeys abreast."""

from collections.abc import Sequence

from nachweis.documents.blocks import Column, Row, Table
from nachweis.documents.markup import plain
from nachweis.documents.selection import Selection
from nachweis.documents.typesetting.tables import (
    column_of,
    fitted,
    index_column,
    member_cell,
    members_of,
    value_cells,
    value_tables,
)
from nachweis.formulas.names import places_of
from nachweis.language.tree import Key

_MOST_PARTS, _LONGEST_LABEL = 2, 24


def by_member(selection: Selection, keys: Sequence[Key], tables: list[Table]) -> list[Table]:
    """`tables` has the keys by their indices, and stays where one table would be too wide."""
    families: dict[str, list[Key]] = {}
    for key in keys:
        families.setdefault(_row_index(selection, key), []).append(key)
    found, rest = [], families.pop("", [])
    for index, own in families.items():
        table = _joined(selection, index, own)
        if len(list(fitted(selection, table))) <= _MOST_PARTS:
            found.append(table)
        else:
            rest += own
    return [*found, *value_tables(selection, rest)] if found else tables


def _row_index(selection: Selection, key: Key) -> str:
    if not selection.is_many(key):
        return ""
    family, collections = selection.family(key), selection.edition.collections
    return next((i for i in selection.rule(key).indices if collections[i].name == family), "")


def _joined(selection: Selection, index: str, keys: list[Key]) -> Table:
    labels: dict[str, str] = {}
    grid: dict[str, dict[str, dict[str, Key]]] = {}
    for key in sorted(keys, key=len):
        member = key[1 + selection.rule(key).indices.index(index)]
        shown = dict(members_of(selection, key))
        label = member_cell(selection, index, shown.pop(index, member))
        # A fixed member's title may explain it in brackets, which a column of them cannot hold.
        is_fixed = member in selection.edition.collections[index].choices
        is_long = is_fixed and len(label) > _LONGEST_LABEL
        labels.setdefault(member, label.partition(" (")[0] if is_long else label)
        further = ", ".join(member_cell(selection, *pair) for pair in shown.items())
        grid.setdefault(key[0], {}).setdefault(further, {})[member] = key
    places = places_of(selection.outcome, index)
    members = sorted(labels, key=lambda member: places.get(member, 0))
    heads, cells = [index_column(selection, index)], []
    for name in dict.fromkeys(key[0] for key in keys):
        head = column_of(selection, selection.edition.rules[name])
        # All columns of one rule end in the same place.
        whole = value_cells(
            selection, [own.get(m) for own in grid[name].values() for m in members], True
        )
        columns = [whole[at : at + len(members)] for at in range(0, len(whole), len(members))]
        if (
            len({tuple(plain(cell.text) for cell in column) for column in columns}) == 1
            and columns[1:]
        ):
            heads.append(head)
            cells.append(columns[0])
            continue
        for further, column in zip(grid[name], columns, strict=True):
            words = f"{head.head}[{further}]" if further else head.head
            heads.append(Column(words, head.unit, head.numeric))
            cells.append(column)
    rows: list[Row] = [
        [labels[m], *(column[at] for column in cells)] for at, m in enumerate(members)
    ]
    return Table(heads, rows)
