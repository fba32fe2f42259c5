"""Checks of many members, such as walls: the governing one worked in full, then all in tables."""

from collections.abc import Iterator

from nachweis.documents.blocks import Band, Block, Column, Heading, Paragraph, Table
from nachweis.documents.chapters.calculation import Calculation
from nachweis.documents.chapters.checklist import requirement_text
from nachweis.documents.chapters.member_results import compared_by, result_tables, single
from nachweis.documents.markup import aside, lines, plain
from nachweis.documents.placement import Spot
from nachweis.documents.typesetting.entries import worked
from nachweis.documents.typesetting.tables import fitted, member_table, members_of, utilisation_cell
from nachweis.evaluation.run import FAIL, NOT_APPLICABLE_VERDICT, OPEN_VERDICT, PASS
from nachweis.language.tree import Key


class MemberChecks:
    """The checks of each section, by the collection that they are about."""

    def __init__(self, calculation: Calculation) -> None:
        selection = calculation.selection
        self.spots: dict[Spot, dict[str, list[list[Key]]]] = {}
        for name, keys in calculation.member_checks.items():
            families = self.spots.setdefault(selection.placement.of_rule(name), {})
            families.setdefault(selection.family(keys[0]), []).append(keys)
        ordered = sorted(self.spots, key=selection.placement.order)
        self.last = {(f, spot.chapter): spot for spot in ordered for f in self.spots[spot]}
        self.families = {pair: _Family(calculation, *pair) for pair in self.last}

    def blocks(self, spot: Spot) -> Iterator[Block]:
        for family, checks in self.spots.get(spot, {}).items():
            pair = (family, spot.chapter)
            yield from self.families[pair].blocks(checks, spot == self.last[pair])


class _Family:
    def __init__(self, calculation: Calculation, family: str, chapter: str) -> None:
        self.calculation, self.selection = calculation, calculation.selection
        self.family = family
        self.rules = [
            name
            for name, keys in calculation.by_rule.items()
            if name in calculation.of_members
            and self.selection.family(keys[0]) == family
            and self.selection.placement.of_rule(name).chapter == chapter
        ]
        self.worked: set[Key] = set()
        self.tabulated: set[Key] = set()

    def having(self, keys: list[Key], *verdicts: str) -> list[Key]:
        return [key for key in keys if self.selection.outcome.verdict_of(key) in verdicts]

    def own_values(self, check: Key) -> list[Key]:
        """The printed values behind a check, as far as they are this member's."""
        selection, family = self.selection, self.family
        behind = selection.behind(
            [check], lambda k: selection.crowded.get(k[0]) == family and len(k) > 1
        )
        return [k for k in behind if k[0] in self.calculation.by_rule and selection.has_result(k)]

    def blocks(self, checks: list[list[Key]], is_last: bool) -> Iterator[Block]:
        selection = self.selection
        worst = sorted(map(selection.worst, checks), key=selection.run.severity, reverse=True)
        worst.sort(key=lambda key: key != selection.governing_check)
        for check in worst:
            yield from self.worked_check(check)
        if is_last:
            yield from self.other_cases()
        if selection.is_brief:
            yield from result_tables(selection, checks, self.rules, self.left_out)
            return
        check_tables = [t for keys in checks for t in fitted(selection, self.check_table(keys))]
        if is_last:
            left = [k for name in self.rules for k in self.calculation.by_rule[name]]
            left = [key for key in left if key not in self.tabulated]
            yield from self.calculation.tables(left, selection.title((self.family,)))
        yield from check_tables

    def worked_check(self, check: Key) -> Iterator[Block]:
        """The first is worked in full; later ones leave what has been shown to the tables."""
        selection, case_of = self.selection, self.calculation.case_of
        chosen = selection.governing(check)
        values = [key for key in self.own_values(check) if key not in self.worked]
        if selection.is_brief:
            # What earlier chapters have worked stands in their tables.
            values = [key for key in values if key[0] in self.rules]
            if not values:
                return
        yield Heading(selection.heading(chosen), 3)
        shown, compared = set(map(case_of, self.worked)), set(compared_by(selection, check))
        new = [key for key in values if case_of(key) not in shown or key in compared]
        if known := [
            key for key in values if key not in new and selection.run[key].__class__ is float
        ]:
            listed = (
                f"{selection.notation.name(selection.rule(k))}\u00a0=\u00a0{selection.value(k)}"
                for k in known
            )
            lead = selection.say("Nach denselben Formeln wie oben", "By the same formulas as above")
            yield Paragraph(aside(f"{lead}: {'; '.join(listed)}"))
        self.worked.update(values)
        for key in new:
            is_own = self.members(key) <= self.members(chosen)
            yield from worked(selection, [key], named=not is_own)
        yield from worked(selection, [chosen], named=False)

    def members(self, key: Key) -> set[tuple[str, str]]:
        """Not by their labels, which piers of different storeys share."""
        shown = dict(members_of(self.selection, key))
        pairs = zip(self.selection.rule(key).indices, key[1:], strict=False)
        return {pair for pair in pairs if pair[0] in shown}

    def other_cases(self) -> Iterator[Block]:
        """Every formula behind a table is worked once, even if no governing member takes it."""
        calculation, say = self.calculation, self.selection.say
        shown = set(map(calculation.case_of, self.worked))
        further = [
            keys
            for name in self.rules
            if (
                keys := [
                    k for k in calculation.samples(name) if calculation.case_of(k) not in shown
                ]
            )
        ]
        if self.selection.is_brief:
            further = [[k for k in keys if not calculation.is_trivial(k)] for keys in further]
        if further := [keys for keys in further if keys]:
            yield Heading(say("Fälle anderer Bauteile", "Cases of other members"), 3)
        for keys in further:
            yield from worked(self.selection, keys)

    def check_table(self, keys: list[Key]) -> Table:
        selection, say, rule = self.selection, self.selection.say, self.selection.rule(keys[0])
        decided = self.having(keys, PASS, FAIL)
        columns: dict[str, list[Key | None]] = {}
        for at, check in enumerate(decided):
            for key in self.row_values(check):
                if key[0] not in columns:
                    columns[key[0]] = [None] * len(decided)
                columns[key[0]][at] = key
        order = {name: at for at, name in enumerate(self.calculation.by_rule)}
        compared = dict.fromkeys(
            key[0] for check in decided for key in compared_by(self.selection, check)
        )
        leading = sorted(columns.keys() - compared.keys(), key=order.__getitem__)
        columns = {
            name: columns[name]
            for name in (*leading, *compared)
            if name in compared or not self.tabulated.issuperset(filter(None, columns[name]))
        }
        self.tabulated.update(key for column in columns.values() for key in column if key)
        members = [dict(members_of(selection, selection.governing(check))) for check in decided]
        indices = [index for index in rule.indices if any(index in row for row in members)]
        table = member_table(
            selection, indices, [[m.get(i, "") for i in indices] for m in members], columns
        )
        usage = [Column(say("Ausn.", "Util."), numeric=True)] if rule.utilisation else []
        table.columns = [*table.columns, *usage, Column(say("Ergebnis", "Result"))]
        table.rows = [
            [
                *row,
                *([utilisation_cell(selection, check)] if usage else []),
                selection.verdict(check),
            ]
            for row, check in zip(table.rows, decided, strict=True)
            if not isinstance(row, Band)
        ]
        table.caption = (
            f"{selection.title(keys[0])} {say('nach', 'to')} {selection.clause(decided[0])}"
        )
        table.name, table.note = f"table-{rule.name}", lines(self.left_out(keys))
        return table

    def row_values(self, check: Key) -> list[Key]:
        """What the check compares, and the values of its own section that lead there."""
        section = self.selection.rule(check).section
        leading = [
            key
            for key in self.own_values(check)
            if key[0] in self.rules and self.selection.rule(key).section.id == section.id
        ]
        listable = [key for key in single(leading) if not isinstance(self.selection.run[key], dict)]
        return [*listable, *compared_by(self.selection, check)]

    def left_out(self, keys: list[Key]) -> Iterator[str]:
        selection = self.selection
        leads = {
            OPEN_VERDICT: ("Offen", "Open"),
            NOT_APPLICABLE_VERDICT: ("Entfällt", "Not applicable"),
        }
        for verdict, lead in leads.items():
            if own := self.having(keys, verdict):
                reason = requirement_text(selection, own[0])
                alike = plain(reason) == plain(requirement_text(selection, own[-1]))
                yield f"{selection.say(*lead)}: {selection.subjects(own)}." + (
                    f" {reason}" if alike else ""
                )
