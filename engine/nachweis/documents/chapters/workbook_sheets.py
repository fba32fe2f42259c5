"""The tables of a workbook: the result, every check, the members, every value, the input."""

from collections.abc import Iterator
from copy import copy
from functools import partial

from nachweis.case.report_settings import REPORT_FIELDS
from nachweis.documents.blocks import Band, Column, Row, Stamp, Table
from nachweis.documents.chapters.basis import basis_tables
from nachweis.documents.chapters.checklist import requirement_text
from nachweis.documents.chapters.front import banner, findings, project_facts
from nachweis.documents.chapters.inputs import stated_inputs
from nachweis.documents.markup import lines, prose, text, verdict
from nachweis.documents.office import REMARK
from nachweis.documents.selection import FLAGS, Selection
from nachweis.documents.typesetting.tables import utilisation_cell, value_cells, value_tables
from nachweis.evaluation.run import NOT_APPLICABLE_VERDICT
from nachweis.formulas.names import stated_text, symbol_of
from nachweis.language.tree import Key


def sheets_of(selection: Selection, stamp: Stamp) -> list[Table]:
    # A sheet has room for what the submission shortens.
    selection = copy(selection)
    selection.is_brief = False
    say, outcome = selection.say, selection.outcome
    # Before all values are evaluated, which would add their defaults to the basis.
    summary = _summary(selection, stamp)
    inputs = [key for keys in stated_inputs(selection).values() for key in keys]
    values = [key for key in outcome.values if selection.rule(key).can_be_given]
    return [
        summary,
        _checks(selection),
        *_members(
            selection, [*inputs, *outcome.checks, *filter(partial(_is_telling, selection), values)]
        ),
        _values(selection, values, say("Werte", "Values")),
        _values(selection, inputs, say("Eingaben", "Input")),
        _basis(selection),
    ]


def _summary(selection: Selection, stamp: Stamp) -> Table:
    say, result = selection.say, banner(selection)
    standard = prose(selection.edition.title(selection.lang))
    facts = [
        (REPORT_FIELDS["letterhead"](selection.lang), lines(stamp.office.letterhead)),
        *project_facts(selection.outcome.case.project, standard, stamp, selection.lang).rows,
        (say("Ergebnis", "Result"), verdict(result.verdict, result.title)),
        ("", result.text),
        *findings(selection, sheet=say("Grundlagen", "Basis")),
        *((REMARK(selection.lang), words) for _, words in stamp.office.remarks),
    ]
    routes: list[Key] = [(route,) for route in selection.outcome.routes]
    marks = [
        f"[{letter(selection.lang)}] {words(selection.lang)}" for letter, words in FLAGS.values()
    ]
    rows: list[Row | Band] = [
        *(list(fact) for fact in facts if fact[1]),
        Band(say("Nachweiswege", "Routes")),
        *([selection.title(route), selection.verdict(route)] for route in routes),
        [say("Kennzeichen", "Marks"), lines(marks)],
    ]
    columns = [Column(say("Erdbebennachweis", "Seismic proof")), Column("", share=1)]
    return Table(columns, rows, say("Ergebnis", "Result"))


def _checks(selection: Selection) -> Table:
    say, outcome = selection.say, selection.outcome
    columns = [
        Column(say("Adresse", "Address")),
        Column(say("Abschnitt", "Clause")),
        Column(say("Nachweis", "Check"), share=1),
        Column(say("Wofür", "For")),
        Column(say("Anforderung", "Requirement"), share=1),
        Column(say("Ausnutzung", "Utilisation"), numeric=True),
        Column(say("Ergebnis", "Result")),
        Column(say("Grundlage", "Basis")),
    ]
    combinations = {key for chosen in selection.run.governed for key in selection.run.uses[chosen]}
    # What does not apply comes last.
    keys = sorted(outcome.checks, key=lambda k: outcome.verdict_of(k) == NOT_APPLICABLE_VERDICT)
    rows: list[Row] = [
        [
            text(outcome.address(key)),
            selection.clause(key),
            selection.title(key),
            selection.subject(selection.governing(key)),
            "" if outcome.children(key) else requirement_text(selection, key),
            utilisation_cell(selection, key),
            selection.verdict_word(key),
            "; ".join(FLAGS[name][1](selection.lang) for name in selection.flags_of(key)),
        ]
        for key in keys
        if key not in combinations
    ]
    applying = sum(
        outcome.verdict_of(key) != NOT_APPLICABLE_VERDICT for key in keys if key not in combinations
    )
    note = say(
        "Gedruckt ohne die Nachweise, die entfallen.",
        "Printed without the checks that do not apply.",
    )
    return Table(columns, rows, say("Nachweise", "Checks"), note=note, printed=applying)


def _is_telling(selection: Selection, key: Key) -> bool:
    """The sheet of all values has the rules' bookkeeping; a sheet of members does without."""
    return (
        selection.rule(key).type.kind == "number" or selection.rule(key).source.kind != "mechanics"
    )


def _of_members(selection: Selection) -> set[str]:
    """The rules that have a value for each row of a collection."""
    edition = selection.edition
    return {
        name
        for name, rule in edition.rules.items()
        if rule.kind != "group"
        and any(edition.members_of(i).key for i in rule.indices if i in edition.collections)
    }


def _members(selection: Selection, keys: list[Key]) -> Iterator[Table]:
    """A sheet for the walls, one for the walls by storey, and so on for every collection."""
    families = dict[str, list[Key]]()
    listed = {name: selection.family((name,)) for name in _of_members(selection)}
    for key in keys:
        if key[0] in listed and len(key) > 1 and selection.has_result(key):
            families.setdefault(listed[key[0]], []).append(key)
    for family, own in families.items():
        for table in value_tables(selection, own, titled=True):
            heads = [column.head for column in table.columns[: table.labels]]
            by = f" ({', '.join(heads)})" if len(heads) > 1 else ""
            table.caption = selection.title((family,)) + by
            yield table


def _values(selection: Selection, keys: list[Key], caption: str) -> Table:
    say, of_members = selection.say, _of_members(selection)
    keys = sorted(keys, key=lambda key: key[0] in of_members)
    columns = [
        Column(say("Adresse", "Address")),
        Column(say("Größe", "Quantity"), share=1),
        Column(say("Wofür", "For")),
        Column(say("Zeichen", "Symbol")),
        Column(say("Wert", "Value"), numeric=True),
        Column(say("Einheit", "Unit")),
        Column(say("Abschnitt", "Clause")),
        Column(say("Grundlage", "Basis")),
    ]
    rows: list[Row] = [
        [
            text(selection.outcome.address(key)),
            selection.title(key),
            selection.subject(key),
            symbol_of(selection.rule(key)),
            stated_text(selection.outcome, key, selection.lang)
            if selection.rule(key).is_attestation
            else value_cells(selection, [key])[0],
            selection.rule(key).unit.label,
            selection.clause(key),
            "; ".join(FLAGS[name][1](selection.lang) for name in selection.flags_of(key)),
        ]
        for key in keys
    ]
    note = say(
        "Gedruckt ohne die Zeilen der Geschosse und Bauteile; siehe deren Blätter.",
        "Printed without the rows of storeys and members; see their sheets.",
    )
    printed = sum(key[0] not in of_members for key in keys)
    return Table(columns, rows, caption, note=note, printed=printed)


def _basis(selection: Selection) -> Table:
    rows: list[Row | Band] = []
    for _, title, table in basis_tables(selection):
        rows += [Band(title), [column.head for column in table.columns], *table.rows]
    title = selection.say("Grundlagen", "Basis")
    count = max((len(row) for row in rows if not isinstance(row, Band)), default=1)
    rows = [r if isinstance(r, Band) else [*r, *[""] * (count - len(r))] for r in rows]
    return Table([Column(title, share=1), *[Column("", share=1)] * (count - 1)], rows, title)
