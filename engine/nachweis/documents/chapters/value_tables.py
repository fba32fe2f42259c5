"""Results that no check needs but another design does, such as the forces on the foundations."""

from nachweis.documents.blocks import Row, Table
from nachweis.documents.markup import prose, text
from nachweis.documents.selection import Selection
from nachweis.documents.typesetting.tables import column_of, index_column, value_cells
from nachweis.knowledge.figure_kinds import DeclaredFigure
from nachweis.language.tree import Key

# By member, its value in each column, where it has one.
Listed = tuple[DeclaredFigure, dict[str, list[Key | None]]]


def listed_values(selection: Selection) -> list[Listed]:
    """They join the selection, so that the calculation derives them."""
    run, found = selection.run, []
    for figure in (one for one in selection.edition.figures if one.kind == "values"):
        if figure.applies and run.evaluate(figure.applies, {}) is not True:
            continue
        members = run[(selection.edition.collections[figure.indices["item"]].name,)]
        rows: dict[str, list[Key | None]] = {}
        for member in members if isinstance(members, tuple) else ():
            bound = {figure.indices["item"]: member}
            keys = [
                (column.name, *(run.evaluate(index, bound) for index in column.args))
                for column in figure.slots["columns"]
            ]
            if known := [key for key in keys if isinstance(run[key], float)]:
                rows[member] = [key if key in known else None for key in keys]
                selection.include(known)
        if rows:
            found.append((figure, rows))
    return found


def value_table(
    selection: Selection, figure: DeclaredFigure, members: dict[str, list[Key | None]]
) -> Table:
    rules = (selection.edition.rules[column.name] for column in figure.slots["columns"])
    columns = [index_column(selection, figure.indices["item"])]
    columns += [column_of(selection, rule, titled=True) for rule in rules]
    cells = [value_cells(selection, list(keys)) for keys in zip(*members.values(), strict=True)]
    rows: list[Row] = [
        [text(member), *(column[at] for column in cells)] for at, member in enumerate(members)
    ]
    return Table(columns, rows, prose(figure.caption(selection.lang)))
