"""The comparison of two editions as a report."""

from collections.abc import Iterator, Sequence
from itertools import chain, groupby

from nachweis.audit.compare import comparison as compare
from nachweis.audit.findings import Finding
from nachweis.documents import markup
from nachweis.documents.blocks import (
    Block,
    Cell,
    Column,
    Contents,
    Entry,
    Equation,
    Heading,
    Paragraph,
    Report,
    Row,
    Table,
    Working,
)
from nachweis.documents.chapters.basis import basis_tables
from nachweis.documents.chapters.checklist import checklist_columns, requirement_text
from nachweis.documents.chapters.front import findings, project_facts, signatures
from nachweis.documents.chapters.inputs import input_blocks
from nachweis.documents.markup import aside, lines, prose, strong
from nachweis.documents.office import ReadFile
from nachweis.documents.selection import FLAGS, Selection
from nachweis.documents.stamp import stamp_of
from nachweis.documents.typesetting.linked_derivations import derivations, limit_links
from nachweis.documents.typesetting.tables import (
    NOTHING,
    stated_symbol,
    utilisation_cell,
    value_cells,
)
from nachweis.documents.typesetting.working import margin, working_lines
from nachweis.evaluation.outcome import Outcome
from nachweis.evaluation.run import NOT_APPLICABLE_VERDICT, OPEN_VERDICT
from nachweis.formulas.derivation import step_of
from nachweis.formulas.names import VERDICTS
from nachweis.language.gaps import Gap
from nachweis.language.numbers import format_fixed
from nachweis.language.tree import Key

_LETTERS = "AB"
_MOST_LIKEWISE = 6


def comparison_report(
    first: Outcome, second: Outcome, lang: str, date: str | None, read_file: ReadFile | None = None
) -> Report:
    stamp = stamp_of([first.case, second.case], lang, date, read_file)
    project = first.case.project
    writer = _Writer(first, second, lang)
    say = writer.say
    facts = project_facts(project, lines(writer.names), stamp, lang)
    blocks: list[Block] = [
        facts,
        writer.summary(),
        writer.routes(),
        Paragraph(aside(writer.legend())),
        signatures(project, lang),
        Contents(say("Inhalt", "Contents")),
        Heading(say("Kennwerte", "Key values")),
        writer.values(),
        *writer.causes(),
        *writer.changes(),
        Heading(say("Nachweise", "Checks"), name="checklist"),
        *writer.check_lists(),
        Heading(say("Eingaben", "Input")),
        *input_blocks(writer.scopes[0]),
        *writer.further_input(),
        Heading(say("Grundlagen und offene Punkte", "Basis and open points"), name="appendix"),
        *writer.basis(),
    ]

    def sheets() -> list[Table]:
        summary = writer.summary()
        summary.rows = [*([a, b, ""] for a, b in facts.rows), *summary.rows]
        tables = [
            summary,
            writer.routes(),
            writer.values(),
            writer.checks(writer.comparison.checks),
        ]
        tables += [writer.only(at) for at in (0, 1)]
        captions = [
            say("Ergebnis", "Result"),
            say("Nachweiswege", "Routes"),
            say("Kennwerte", "Key values"),
            say("Nachweise", "Checks"),
            *(f"{say('Nur in', 'Only in')} {x}" for x in _LETTERS),
        ]
        for table, caption in zip(tables, captions, strict=True):
            table.caption = caption
        return tables

    def opened() -> Iterator[tuple[str, list[Block]]]:
        return chain.from_iterable(map(derivations, writer.scopes))

    title = say("Normenvergleich", "Comparison of editions")
    return Report(title, lang, stamp, lambda: blocks, sheets, opened, writer.opens_all)


def _rule_name(row: compare.Row | Finding) -> str:
    return row.address.partition("[")[0]


class _Writer:
    def __init__(self, first: Outcome, second: Outcome, lang: str) -> None:
        self.lang = lang
        self.scopes = (Selection(first, lang, "a"), Selection(second, lang, "b"))
        self.opens_all = min(map(limit_links, self.scopes))
        self.comparison = compare.compare(first, second, lang)
        self.say = self.scopes[0].say
        self.names = [
            f"{x}: {prose(s.title)}" for x, s in zip(_LETTERS, self.comparison.sides, strict=True)
        ]
        self.told: set[str] = set()
        for at, selection in enumerate(self.scopes):
            found = (row.sides[at] for row in (*self.comparison.values, *self.comparison.checks))
            selection.include(selection.outcome.key(side.address) for side in found if side)

    def sides(self, row: compare.Row) -> list[tuple[Selection, Key | None]]:
        pairs = zip(self.scopes, row.sides, strict=True)
        return [(s, s.outcome.key(side.address) if side else None) for s, side in pairs]

    def named(self, row: compare.Row) -> tuple[Selection, Key]:
        return next((selection, key) for selection, key in self.sides(row) if key)

    def title(self, row: compare.Row) -> str:
        selection, key = self.named(row)
        return selection.heading(key)

    def transition(self, row: compare.Row) -> str:
        def shown(selection: Selection, key: Key) -> str:
            usage = selection.utilisation(key) if selection.rule(key).is_verdict else ""
            return selection.value(key) + (f" ({usage})" if usage else "")

        return " → ".join(
            shown(selection, key) if key else NOTHING for selection, key in self.sides(row)
        )

    def legend(self) -> str:
        flags = (
            markup.mark("flag", x(self.lang)) + f" {words(self.lang)}"
            for x, words in FLAGS.values()
        )
        return "; ".join(flags) + self.say(
            ". Der Vergleich ersetzt keinen Nachweis; dafür gibt es den Bericht nach einer Norm.",
            ". The comparison is no proof; for that there is the report under one standard.",
        )

    def summary(self) -> Table:
        say, columns = self.say, []
        for selection in self.scopes:
            outcome = selection.outcome
            verdict = markup.verdict(outcome.verdict, VERDICTS[outcome.verdict](self.lang))
            route = selection.title((outcome.route,)) if outcome.route else ""
            own = {say("Ergebnis", "Result"): strong(verdict), say("Nachweisweg", "Route"): route}
            columns.append(own | dict(findings(selection, chapter="appendix")))
        labels = dict.fromkeys(label for own in columns for label, words in own.items() if words)
        order = [label for label in max(columns, key=len) if label in labels]
        rows = [
            [label, *(own.get(label) or NOTHING for own in columns)]
            for label in dict.fromkeys([*order, *labels])
        ]
        return Table([Column("", share=2), *(Column(name, share=5) for name in self.names)], rows)

    def routes(self) -> Table:
        rows: list[Row] = [
            [self.title(row), *(s.verdict(key) if key else NOTHING for s, key in self.sides(row))]
            for row in self.comparison.routes
        ]
        columns = [
            Column(self.say("Nachweisweg", "Route"), share=6),
            *(Column(x, share=3) for x in _LETTERS),
        ]
        return Table(columns, rows)

    def values(self) -> Table:
        say, rows = self.say, list[Row]()
        for row in self.comparison.values:
            selection, key = self.named(row)
            rule, sides = selection.rule(key), self.sides(row)
            cells = [_value_cell(s, k, rule.unit.label) for s, k in sides]
            a, b = (cell.number for cell in cells)
            ratio = Cell(format_fixed(b / a, self.lang, 2), b / a, 2) if a and b is not None else ""
            unit = rule.unit.label if rule.unit.powers else ""
            clauses = [aside(s.clause(k)) if k else "" for s, k in sides]
            rows.append(
                [self.title(row), stated_symbol(selection, rule), unit, *cells, ratio, *clauses]
            )
        columns = [
            Column(say("Größe", "Quantity"), share=5),
            Column(say("Zeichen", "Symbol")),
            Column(say("Einheit", "Unit")),
            *(Column(head, numeric=True) for head in (*_LETTERS, "B/A")),
            *(Column(f"{say('Abschnitt', 'Clause')} {x}", share=2) for x in _LETTERS),
        ]
        return Table(columns, rows)

    def causes(self) -> Iterator[Block]:
        if self.comparison.partings:
            yield Heading(self.say("Warum die Kennwerte abweichen", "Why the key values differ"))
            yield Paragraph(
                self.say(
                    "An diesen Stellen entsteht ein Unterschied. Alle weiteren folgen aus ihnen.",
                    "These are the places where a difference arises. All others follow from them.",
                )
            )
            yield from self.partings(self.comparison.partings)

    def partings(self, partings: Sequence[compare.Divergence]) -> Iterator[Block]:
        """Each rule is worked once under both editions; later it is only named."""
        by_rule: dict[str, list[compare.Row]] = {}
        for divergence in partings:
            by_rule.setdefault(_rule_name(divergence.row), []).append(divergence.row)
        if known := [rows[0] for name, rows in by_rule.items() if name in self.told]:
            listed = "; ".join(f"{self.title(row)} {self.transition(row)}" for row in known)
            yield Paragraph(
                aside(f"{self.say('Ursachen von oben', 'Causes from above')}: {listed}")
            )
        for name, (row, *others) in by_rule.items():
            if name in self.told:
                continue
            self.told.add(name)
            entries = [
                self.side(x, *side) for x, side in zip(_LETTERS, self.sides(row), strict=True)
            ]
            yield Working(
                self.title(row), [*entries, *([Entry([self.likewise(others)])] if others else [])]
            )

    def side(self, letter: str, selection: Selection, key: Key | None) -> Entry:
        if key is None:
            return Entry([f"{strong(letter)}: {self.absent(selection)}"])
        step = step_of(selection.outcome, selection.governing(key))
        if selection.run[key].__class__ is Gap and selection.outcome.needs(key):
            return Entry(
                [f"{strong(letter)}: {selection.value(key)}. {requirement_text(selection, key)}"],
                margin(selection, step),
            )
        first, *rest = working_lines(selection, step)
        if isinstance(first, Equation):
            first = Equation([f"{strong(letter)}: {first.parts[0]}", *first.parts[1:]])
        elif isinstance(first, str):
            first = f"{strong(letter)}: {first}"
        return Entry([first, *rest], margin(selection, step))

    def absent(self, selection: Selection) -> str:
        """An edition that waits for an input may well ask for the check once it has that."""
        if selection.outcome.verdict == OPEN_VERDICT:
            return self.say(
                "nicht geprüft; das Ergebnis nach dieser Norm ist offen",
                "not checked; the verdict under this edition is open",
            )
        return self.say("hier nicht verlangt", "not asked for here")

    def likewise(self, rows: Sequence[compare.Row]) -> str:
        told = [
            f"{s.subject(key)}: {self.transition(row)}"
            for row in rows[:_MOST_LIKEWISE]
            for s, key in [self.named(row)]
        ]
        if more := len(rows) - len(told):
            told.append(self.say(f"und {more} weitere", f"and {more} more"))
        return aside(f"{self.say('Ebenso', 'Likewise')} {'; '.join(told)}")

    def changes(self) -> Iterator[Block]:
        """Like changes are told once, at the check that is used most."""
        alike: dict[object, list[compare.Change]] = {}
        for change in self.comparison.changes:
            verdicts = tuple(side and side.verdict for side in change.row.sides)
            alike.setdefault((_rule_name(change.row), verdicts), []).append(change)
        yield Heading(
            self.say("Geänderte Ergebnisse und ihre Ursachen", "Changed verdicts and their causes")
        )
        if not alike:
            yield Paragraph(self.say("Kein Ergebnis ändert sich.", "No verdict changes."))
        for changes in alike.values():
            lead = max(changes, key=lambda c: max((s.utilisation or 0) for s in c.row.sides if s))
            yield Heading(f"{self.title(lead.row)}: {self.transition(lead.row)}", 3)
            if others := [change.row for change in changes if change is not lead]:
                yield Paragraph(self.likewise(others))
            own = {_rule_name(divergence.row) for divergence in lead.partings}
            further = [p for c in changes for p in c.partings if _rule_name(p.row) not in own]
            yield from self.partings([*lead.partings, *dict.fromkeys(further)])

    def check_lists(self) -> Iterator[Block]:
        say = self.say
        shared = [
            row
            for row in self.comparison.checks
            if any(s and s.verdict != NOT_APPLICABLE_VERDICT for s in row.sides)
        ]
        if shared:
            yield Heading(say("In beiden Normen", "In both editions"), 2)
            yield self.checks(shared, folded=True)
        for at, name in enumerate(self.names):
            if self.comparison.only[at]:
                yield Heading(f"{say('Nur in', 'Only in')} {name}", 2)
                other = self.scopes[1 - at]
                if other.outcome.verdict == OPEN_VERDICT:
                    yield Paragraph(aside(f"{_LETTERS[1 - at]}: {self.absent(other)}."))
                yield self.only(at, folded=True)

    def open_in_both(self, shared: Sequence[compare.Row]) -> Iterator[list[compare.Row]]:
        """The rows, those of one check together where they follow each other and are all open."""

        def kind(row: compare.Row) -> str:
            is_open = all(side and side.verdict == OPEN_VERDICT for side in row.sides)
            return f"open {_rule_name(row)}" if is_open else row.address

        return (list(alike) for _, alike in groupby(shared, key=kind))

    def checks(self, shared: Sequence[compare.Row], folded: bool = False) -> Table:
        say, rows = self.say, list[Row]()
        for row, *others in self.open_in_both(shared) if folded else ([row] for row in shared):
            selection, first = self.named(row)
            about = selection.subjects([first, *(self.named(other)[1] for other in others)])
            cells: list[Cell | str] = [
                f"{selection.title(first)} ({about})" if others else self.title(row)
            ]
            for side, key in self.sides(row):
                cells += [utilisation_cell(side, key), side.verdict(key)] if key else ["", ""]
            rows.append([*cells, "≠" if row.changed else ""])
        pairs = (
            (
                Column(f"{say('Ausn.', 'Util.')} {x}", numeric=True),
                Column(f"{say('Ergebnis', 'Result')} {x}"),
            )
            for x in _LETTERS
        )
        columns = [Column(say("Nachweis", "Check"), share=1), *chain.from_iterable(pairs)]
        return Table([*columns, Column(say("Anders", "Differs"))], rows)

    def only(self, at: int, folded: bool = False) -> Table:
        say, selection, rows = self.say, self.scopes[at], list[Row]()
        for _, alike in groupby(self.comparison.only[at], key=_rule_name):
            keys = [selection.outcome.key(found.address) for found in alike]
            among = say(f"ungünstigster von {len(keys)}", f"worst of {len(keys)}")
            for key in [max(keys, key=selection.run.severity)] if folded else keys:
                title = selection.heading(key) + (f" {aside(among)}" if folded and keys[1:] else "")
                words = lines((title, aside(requirement_text(selection, key))))
                rows.append(
                    [
                        selection.clause(key) or NOTHING,
                        words,
                        utilisation_cell(selection, key),
                        selection.verdict(key),
                    ]
                )
        return Table(checklist_columns(selection), rows)

    def further_input(self) -> Iterator[Block]:
        first, second = self.scopes
        if blocks := list(input_blocks(second, first.outcome.case.values)):
            yield Heading(f"{self.say('Nur für', 'Only for')} {self.names[1]}", 3)
            yield from blocks

    def basis(self) -> Iterator[Block]:
        for name, selection in zip(self.names, self.scopes, strict=True):
            yield Heading(name, 2)
            for _, title, table in basis_tables(selection):
                yield from (Heading(title, 3), table)


def _value_cell(selection: Selection, key: Key | None, unit: str) -> Cell:
    """A number in another unit than its row's says so, and is not divided by its neighbour."""
    if key is None:
        return Cell(NOTHING)
    if selection.run[key].__class__ is float and selection.rule(key).unit.label == unit:
        return value_cells(selection, [key], flagged=True)[0]
    return Cell(selection.value(key))
