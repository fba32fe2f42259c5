"""Like walls that stand on each other become one wall of the case."""

from collections import defaultdict
from dataclasses import dataclass

from nachweis.ifc.layouts import Layout
from nachweis.ifc.runs import Run
from nachweis.ifc.shapes import Span, grown, joined

SAME_PLACE = 0.02


@dataclass
class Stack:
    runs: list[Run]
    storeys: list[str]

    @property
    def name(self) -> str:
        return self.runs[0].name

    @property
    def along(self) -> Span:
        """The stretch that every storey has."""
        spans = [run.along for run in self.runs]
        return Span(max(span.low for span in spans), min(span.high for span in spans))

    def takes(self, run: Run) -> bool:
        first = self.runs[0]
        edges = zip((*first.along, *first.core), (*run.along, *run.core), strict=True)
        return all(abs(one - other) <= SAME_PLACE + 1e-6 for one, other in edges)


def stack_up(layouts: list[Layout]) -> list[Stack]:
    """Names every wall as well: X1, X2, … from the bottom of the plan, Y1, … from its left."""
    stacks: list[Stack] = []
    alike: dict[tuple[object, ...], list[Stack]] = defaultdict(list)
    for layout in layouts:
        storey = layout.storey.name
        for run in sorted(layout.runs, key=lambda p: p.reading_order):
            size = round(run.core.size, 3)
            kin = alike[run.angle, run.material, size, run.is_measured, run.exterior]
            stack = next((s for s in kin if s.storeys[-1] != storey and s.takes(run)), None)
            if stack is None:
                kin.append(stack := Stack([], []))
                stacks.append(stack)
            stack.runs.append(run)
            stack.storeys.append(storey)
    stacks.sort(key=lambda stack: stack.runs[0].direction)
    numbers = {"x": 0, "y": 0}
    for stack in stacks:
        direction = stack.runs[0].direction
        numbers[direction] += 1
        for run in stack.runs:
            run.name = f"{direction.upper()}{numbers[direction]}"
    return stacks


def unsupported(below: Layout, above: Layout) -> list[Run]:
    """The walls of which less than half stands on a wall."""
    support = grown(joined(run.plan for run in below.runs), SAME_PLACE)
    return [run for run in above.runs if (run.plan & support).area < run.plan.area / 2]
