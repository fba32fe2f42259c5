"""Nodes as tables: a row for each member, a column for each rule, and no wider than the page."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from nachweis.documents import markup
from nachweis.documents.blocks import Band, Cell, Column, Row, Table, cell_text
from nachweis.documents.selection import Selection
from nachweis.evaluation.run import FAIL
from nachweis.formulas.names import in_case_order
from nachweis.knowledge.addresses import shown_members
from nachweis.knowledge.model import Rule
from nachweis.language.numbers import DIGITS, format_fixed
from nachweis.language.tree import Key

# In characters of a table's type.
_PAGE_WIDTH, _PADDING, _WIDEST_CELL, _WIDEST_HEAD = 146, 2, 26, 16
_MOST_PLACES, _FEWEST_TO_SHORTEN = 7, 4
_FEWEST_TO_FOLD, _MOST_FOLDED = 8, 45
# Digits are grouped from six on, and so are those of five in the same column.
_FIVE_DIGITS = re.compile(r"^([−-]?[0-9]{2})(?=[0-9]{3}(?![0-9]))")
NOTHING = "–"


def places_for(numbers: Sequence[float], exact: bool = False) -> int:
    """Decimal places for a column: four digits of the largest, and three of the smallest if two
    more places give them. Counts, and whatever else ends sooner, get no idle zeros."""
    sizes = [math.floor(math.log10(abs(number))) for number in numbers if abs(number) > 1e-9]
    if not sizes:
        return 0
    least = DIGITS - 1 - max(sizes)
    wanted = _MOST_PLACES if exact else min(max(least, 2 - min(sizes)), least + 2, _MOST_PLACES)
    for places in range(max(wanted, 0)):
        if all(abs(round(number, places) - number) <= 1e-10 * abs(number) for number in numbers):
            return places
    return max(wanted, 0)


def grouped(number: str) -> str:
    return _FIVE_DIGITS.sub("\\1\u00a0", number)


def value_cells(
    selection: Selection, keys: Sequence[Key | None], flagged: bool = False
) -> list[Cell]:
    """One column. Its numbers are in the rule's unit, and end in the same place."""
    numbers = {
        key: selection.rule(key).unit.from_coherent(selection.run[key])
        for key in keys
        if key and selection.run[key].__class__ is float
    }
    case = selection.outcome.case
    stated = all(key in case.values and key not in case.derived for key in numbers)
    places = places_for(list(numbers.values()), stated)
    is_grouped = any(abs(number) >= 1e5 for number in numbers.values())
    cells = []
    for key in keys:
        if key is None or not selection.has_result(key):
            cells.append(Cell(NOTHING))
        elif selection.rule(key).utilisation and selection.utilisation(key):
            cells.append(utilisation_cell(selection, key))
        elif key in numbers:
            shown = format_fixed(numbers[key], selection.lang, places).replace("-", "−")
            shown = grouped(shown) if is_grouped else shown
            flag = selection.flags(key) if flagged and key in selection.outcome.given else ""
            cells.append(Cell(selection.notation.link(key, shown) + flag, numbers[key], places))
        else:
            cells.append(Cell(selection.value(key)))
    return cells


def utilisation_cell(selection: Selection, key: Key) -> Cell:
    usage, shown = selection.outcome.utilisation(key), selection.utilisation(key)
    if usage is None or not math.isfinite(usage):
        return Cell(shown)
    failed, places = selection.outcome.verdict_of(key) == FAIL, 2
    # A workbook rounds for itself, so a failure gets the places that show it to be above 1.
    while failed and usage > 1 and round(usage, places) <= 1:
        places += 1
    return Cell(markup.strong(shown) if failed else shown, usage, places)


def column_of(selection: Selection, rule: Rule, titled: bool = False) -> Column:
    is_number = rule.type.kind == "number" and not rule.is_verdict
    head, title = selection.notation.name(rule), markup.prose(rule.title(selection.lang))
    if rule.utilisation:
        return Column(f"{title}, {selection.say('Ausnutzung', 'utilisation')}", numeric=True)
    if titled and selection.notation.has_symbol(rule):
        head = markup.lines((title, head))
    elif titled:
        head = title
    return Column(head, rule.unit.label if rule.unit.powers else "", is_number)


def stated_symbol(selection: Selection, rule: Rule) -> str:
    return selection.notation.name(rule) if selection.notation.has_symbol(rule) else ""


def members_of(selection: Selection, key: Key) -> tuple[tuple[str, str], ...]:
    """The indices that a reader sees, each with its member."""
    shown = shown_members(selection.edition, key, selection.outcome.case.values)
    pairs = []
    for index, member in zip(selection.rule(key).indices, key[1:], strict=False):
        is_plan = selection.edition.members_of(index).first_unnamed
        several = is_plan and len(selection.run[(selection.edition.collections[index].name,)]) > 1
        if index in shown or several:
            pairs.append((index, shown.get(index, member)))
    return tuple(pairs)


def index_column(selection: Selection, index: str) -> Column:
    collection = selection.edition.collections[index]
    owner = selection.edition.members_of(index).of or collection.name
    field = selection.edition.fields.get(owner, {}).get("name")
    if field is None and not collection.member_title:
        links = (rule for rule in selection.edition.rules.values() if rule.accepts)
        field = next((r for r in links if r.accepts and r.accepts.target == owner), None)
    title = (field.title if field else collection.member_title or collection.title)(selection.lang)
    return Column(markup.text(title[:1].upper() + title[1:]))


def member_cell(selection: Selection, index: str, member: str) -> str:
    choice = selection.edition.collections[index].choices.get(member)
    if choice and len(member) > 1:
        return markup.prose(choice.title(selection.lang))
    return markup.text(member)


def value_tables(
    selection: Selection, keys: Sequence[Key], titled: bool = False
) -> Iterator[Table]:
    """A table for each set of indices among the nodes."""
    by_rule: dict[str, list[Key]] = {}
    for key in keys:
        by_rule.setdefault(key[0], []).append(key)
    grids: dict[tuple[str, ...], dict[str, dict[tuple[str, ...], Key]]] = {}
    seen: dict[object, tuple[tuple[str, str], ...]] = {}
    for name, own in by_rule.items():
        for key in in_case_order(selection.outcome, own):
            if (indexed := (selection.rule(key).indices, key[1:])) not in seen:
                seen[indexed] = members_of(selection, key)
            pairs = seen[indexed]
            column = grids.setdefault(tuple(i for i, _ in pairs), {}).setdefault(name, {})
            column[tuple(member for _, member in pairs)] = key
    for indices, grid in grids.items():
        fullest_first = sorted(grid.values(), key=len, reverse=True)
        rows = list(dict.fromkeys(row for column in fullest_first for row in column))
        columns = {name: [column.get(row) for row in rows] for name, column in grid.items()}
        yield member_table(selection, indices, rows, columns, titled)


def member_table(
    selection: Selection,
    indices: Sequence[str],
    rows: Sequence[Sequence[str]],
    columns: Mapping[str, Sequence[Key | None]],
    titled: bool = False,
) -> Table:
    heads = [index_column(selection, index) for index in indices]
    heads += [column_of(selection, selection.edition.rules[name], titled) for name in columns]
    cells = [value_cells(selection, keys, not titled) for keys in columns.values()]
    body: list[Row] = [
        [*(member_cell(selection, *pair) for pair in zip(indices, row, strict=True))]
        + [column[at] for column in cells]
        for at, row in enumerate(rows)
    ]
    return Table(heads, body, labels=len(indices))


def without_equal_columns(table: Table) -> Table:
    """A column that would repeat one entry goes into the note."""
    rows = [row for row in table.rows if not isinstance(row, Band)]
    entries = [
        {markup.plain(cell_text(cell)) for cell in cells} for cells in zip(*rows, strict=True)
    ]
    equal = [at for at, found in enumerate(entries) if at and len(found) == 1 and rows[1:]]
    if len(rows) < _FEWEST_TO_SHORTEN or len(equal) >= len(entries) - 1:
        return table
    kept = [at for at in range(len(entries)) if at not in equal]
    notes = [
        f"{table.columns[at].head.replace(markup.BREAK, ' ')}: {cell_text(rows[0][at])} "
        f"{table.columns[at].unit}".strip()
        for at in equal
        if entries[at] != {NOTHING}
    ]
    return replace(
        table,
        columns=[table.columns[at] for at in kept],
        rows=[[row[at] for at in kept] for row in rows],
        note=". ".join(filter(None, ("; ".join(notes), table.note))),
        labels=sum(at < table.labels for at in kept),
    )


def spare_width(table: Table) -> int:
    rows = [row for row in table.rows if not isinstance(row, Band)]
    widths = (_width(column, [row[at] for row in rows]) for at, column in enumerate(table.columns))
    return _PAGE_WIDTH - sum(widths)


def fitted(selection: Selection, table: Table) -> Iterator[Table]:
    """A wide table in parts that each repeat the rows' labels; a narrow one set abreast."""
    rows = [row for row in table.rows if not isinstance(row, Band)]
    widths = [_width(column, [row[at] for row in rows]) for at, column in enumerate(table.columns)]
    labels = list(range(table.labels))
    room = _PAGE_WIDTH - sum(widths[: table.labels])
    needed = sum(widths[table.labels :])
    if needed <= room:
        abreast = min(
            _PAGE_WIDTH // (sum(widths) + len(widths) // 2 + _PADDING),
            5,
            len(rows) // (_FEWEST_TO_FOLD // 2),
        )
        folds = abreast > 1 and len(rows) <= _MOST_FOLDED * abreast
        yield replace(table, abreast=abreast if folds else 1)
        return
    even = needed / math.ceil(needed / max(room, _WIDEST_CELL))
    parts: list[list[int]] = [[]]
    for at in range(table.labels, len(widths)):
        used = sum(widths[other] for other in parts[-1])
        if parts[-1] and (used + widths[at] > room or used >= even):
            # A column of words, such as the load case, stays with the numbers that follow it.
            leads = parts[-1][1:] and table.columns[at].numeric > table.columns[at - 1].numeric
            parts.append([parts[-1].pop()] if leads else [])
        parts[-1].append(at)
    for number, part in enumerate(parts, 1):
        kept = labels + part
        yield Table(
            [table.columns[at] for at in kept],
            [[row[at] for at in kept] for row in rows],
            f"{table.caption} ({selection.say('Teil', 'part')} {number}/{len(parts)})",
            table.name if number == len(parts) else "",
            table.note if number == len(parts) else "",
        )


def _width(column: Column, cells: Sequence[Cell | str]) -> int:
    words = markup.plain(column.head).split() or [""]
    head = max(*map(len, words), min(markup.width(column.head), _WIDEST_HEAD) * 2 // 3)
    widest = max(map(markup.width, map(cell_text, cells)), default=0)
    return max(head, len(column.unit) + 2, min(widest, _WIDEST_CELL)) + _PADDING
