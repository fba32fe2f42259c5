"""The chapters of the outline, each filled with what this case has for it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from nachweis.documents.blocks import Block, Figure, Heading, Paragraph
from nachweis.documents.chapters.basis import appendix
from nachweis.documents.chapters.calculation import Calculation
from nachweis.documents.chapters.checklist import check_table, other_routes
from nachweis.documents.chapters.inputs import owner_blocks, printed_inputs
from nachweis.documents.chapters.load_path import balance_table, shear_wall_table
from nachweis.documents.chapters.members import MemberChecks
from nachweis.documents.chapters.not_applicable import not_applicable_section
from nachweis.documents.chapters.sentences import sentences_of
from nachweis.documents.chapters.task import task_blocks
from nachweis.documents.chapters.value_tables import listed_values, value_table
from nachweis.documents.markup import lines, prose, strong
from nachweis.documents.office import REMARK
from nachweis.documents.placement import Spot
from nachweis.documents.selection import Selection
from nachweis.evaluation.run import NOT_APPLICABLE_VERDICT
from nachweis.knowledge.figure_kinds import DeclaredFigure
from nachweis.language.tree import Key

_TABLES = {"shear-walls": shear_wall_table, "balance": balance_table}
# Here the drawings come first, since the tables name what they show.
_DRAWN_FIRST = "building"


class Body:
    def __init__(self, selection: Selection, figures: list[Figure]) -> None:
        self.selection, self.figures = selection, figures
        self.listed = listed_values(selection)
        self.calculation = calculation = Calculation(selection)
        self.members = MemberChecks(calculation)
        place = selection.placement
        self.inputs: dict[Spot, dict[str, list[Key]]] = defaultdict(dict)
        for owner, keys in printed_inputs(selection).items():
            self.inputs[place.of_inputs(owner)][owner] = keys
        self.values: dict[Spot, list[str]] = defaultdict(list)
        for name in calculation.by_rule:
            if name not in calculation.of_members:
                self.values[place.of_rule(name)].append(name)
        self.checks: dict[Spot, list[Key]] = defaultdict(list)
        for key in selection.own_checks:
            if selection.outcome.verdict_of(key) != NOT_APPLICABLE_VERDICT:
                self.checks[place.of_rule(key[0])].append(key)
        self.drawn: dict[Spot, list[DeclaredFigure]] = defaultdict(list)
        for figure in selection.edition.figures:
            self.drawn[place.of_figure(figure.name, figure.references())].append(figure)
        self.trials = next(map(place.of_rule, calculation.trial_cases.names), None)

    def blocks(self, remarks: Mapping[str, str]) -> Iterator[Block]:
        selection = self.selection
        spots = {*self.inputs, *self.values, *self.checks, *self.drawn, *self.members.spots}
        ordered = sorted(spots | {*filter(None, [self.trials])}, key=selection.placement.order)
        for name, title in selection.edition.outline.chapters:
            if name in selection.options.without:
                continue
            sections = [(s, list(self._section(s))) for s in ordered if s.chapter == name]
            own = list(self._chapter(name, [pair for pair in sections if pair[1]]))
            if name in remarks:
                own.insert(0, Paragraph(f"{strong(REMARK(selection.lang) + ':')} {remarks[name]}"))
            if own:
                yield Heading(prose(title(selection.lang)), name=name)
                yield from own

    def _chapter(self, name: str, sections: list[tuple[Spot, list[Block]]]) -> Iterator[Block]:
        selection = self.selection
        if sentences := sentences_of(selection, name):
            is_list = name == "construction"
            yield Paragraph(lines(f"– {s}" for s in sentences) if is_list else " ".join(sentences))
        if name == "task":
            yield from task_blocks(selection)
        ending: list[Block] = []
        if name == "checks":
            ending = [*not_applicable_section(selection), *other_routes(selection)]
        elif name == "appendix":
            ending = list(appendix(selection, self.calculation.readings()))
        for spot, blocks in sections:
            if sections[1:] or ending:
                yield Heading(prose(spot.title(selection.lang)), 2)
            yield from blocks
        yield from ending

    def _section(self, spot: Spot) -> Iterator[Block]:
        selection, calculation = self.selection, self.calculation
        title, names = prose(spot.title(selection.lang)), self.values.get(spot, [])
        drawn = [block for figure in self.drawn.get(spot, ()) for block in self._drawn(figure)]
        leading = [b for b in drawn if isinstance(b, Figure) and spot.chapter == _DRAWN_FIRST]
        yield from leading
        yield from owner_blocks(selection, self.inputs.get(spot, {}))
        if spot == self.trials:
            later = [n for n in names if calculation.trial_cases.lead_to(calculation.by_rule[n])]
            yield from calculation.section([name for name in names if name not in later], title)
            yield from calculation.trial_cases.blocks()
            names = later
        yield from calculation.section(names, title)
        yield from (block for block in drawn if block not in leading)
        yield from self.members.blocks(spot)
        yield from check_table(selection, self.checks.get(spot, []))

    def _drawn(self, figure: DeclaredFigure) -> Iterator[Block]:
        if figure.kind in _TABLES:
            yield from _TABLES[figure.kind](self.selection)
        yield from (value_table(self.selection, *one) for one in self.listed if one[0] is figure)
        yield from (drawn for drawn in self.figures if drawn.declared == figure.name)
