"""The complete input, as it was stated."""

from collections.abc import Container, Iterator

from nachweis.case.drawing import DRAWN_PARTS
from nachweis.documents.blocks import Block, Column, Facts, Paragraph, Row, Table
from nachweis.documents.markup import prose, strong, text
from nachweis.documents.selection import Selection
from nachweis.documents.typesetting.results import lead_of
from nachweis.documents.typesetting.tables import (
    fitted,
    stated_symbol,
    value_cells,
    value_tables,
    without_equal_columns,
)
from nachweis.knowledge.model import ACCEPT, ATTEST, Rule
from nachweis.language.tree import Key

# A collection with more fields than this and few members is turned: a column for each member.
_MOST_FIELDS, _MOST_TURNED = 12, 5


def stated_inputs(selection: Selection, known: Container[Key] = ()) -> dict[str, list[Key]]:
    """By part or collection, in the order of the declarations, without the rows' own names."""
    stated: dict[str, list[Key]] = {}
    for key in selection.outcome.case.values:
        if key not in known and key not in selection.outcome.case.derived:
            stated.setdefault(key[0], []).append(key)
    found = {}
    for owner, fields in selection.edition.fields.items():
        members = selection.edition.rules[owner].members
        names = [
            rule.name for field, rule in fields.items() if not members or field not in members.key
        ]
        if keys := [key for name in names for key in stated.get(name, ())]:
            found[owner] = keys
    return found


def printed_inputs(selection: Selection) -> dict[str, list[Key]]:
    """The submission leaves out a list that only another route reads."""
    stated = stated_inputs(selection)
    read = {key[0].partition(".")[0] for key in selection.nodes}
    elsewhere = (
        key for route in selection.outcome.routes for key in selection.run.behind((route,))
    )
    if selection.is_brief and (unread := stated.keys() - read):
        unread &= {key[0].partition(".")[0] for key in elsewhere}
        drawn = {*DRAWN_PARTS, *(o for o in unread if not selection.edition.rules[o].members)}
        return {owner: keys for owner, keys in stated.items() if owner not in unread - drawn}
    return stated


def input_blocks(selection: Selection, known: Container[Key] = ()) -> Iterator[Block]:
    """Without what is `known` already."""
    return owner_blocks(selection, stated_inputs(selection, known))


def owner_blocks(selection: Selection, stated: dict[str, list[Key]]) -> Iterator[Block]:
    """Attestations and reasons stand in the appendix."""
    stated = {
        owner: keys for owner, keys in stated.items() if not keys[0][0].startswith((ATTEST, ACCEPT))
    }
    run_in: list[tuple[str, str]] = []
    tables: list[Table] = []
    for owner, keys in stated.items():
        rows: dict[Key, list[Key]] = {}
        for key in keys:
            rows.setdefault(key[1:], []).append(key)
        if len(rows) > 1:
            tables += _collection(selection, selection.edition.rules[owner], keys)
            continue
        name = text(", ".join(keys[0][1:]))
        entries = "; ".join(_entry(selection, key) for key in keys)
        title = _title(selection, selection.edition.rules[owner])
        run_in.append((title, f"{strong(name)}: {entries}" if name else entries))
    if run_in:
        yield Facts(run_in)
    yield from tables
    for key, note in selection.outcome.case.notes.items():
        if key[0].partition(".")[0] in stated:
            yield Paragraph(f"{selection.heading(key)}: {text(note)}")


def _entry(selection: Selection, key: Key) -> str:
    return f"{lead_of(selection, key)}{strong(selection.value(key))}"


def _title(selection: Selection, collection: Rule) -> str:
    title = prose(collection.title(selection.lang))
    is_catalogue = collection.members and collection.members.chosen_by
    if is_catalogue and (tables := selection.outcome.case.tables.get(collection.name)):
        origin = selection.say("mit Einträgen aus", "with entries from")
        title += f" ({origin} {text(', '.join(tables))})"
    return title


def _field_columns(selection: Selection) -> list[Column]:
    say = selection.say
    return [
        Column(say("Größe", "Quantity"), share=1),
        Column(say("Zeichen", "Symbol")),
        Column(say("Einheit", "Unit")),
    ]


def _field_row(selection: Selection, keys: list[Key | None]) -> Row:
    key = next(filter(None, keys))
    rule = selection.rule(key)
    unit = rule.unit.label if rule.unit.powers else ""
    return [
        selection.title(key),
        stated_symbol(selection, rule),
        unit,
        *value_cells(selection, keys),
    ]


def _collection(selection: Selection, collection: Rule, keys: list[Key]) -> Iterator[Table]:
    title = _title(selection, collection)
    fields = list(dict.fromkeys(key[0] for key in keys))
    members = list(dict.fromkeys(key[1:] for key in keys))
    if len(fields) > _MOST_FIELDS and len(members) <= _MOST_TURNED:
        stated = selection.outcome.case.values
        heads = [Column(text(", ".join(member))) for member in members]
        rows = [
            _field_row(selection, [(name, *m) if (name, *m) in stated else None for m in members])
            for name in fields
        ]
        yield Table([*_field_columns(selection), *heads], rows, title)
        return
    for table in value_tables(selection, keys, titled=True):
        table.caption = title
        yield from fitted(selection, without_equal_columns(table) if selection.is_brief else table)
