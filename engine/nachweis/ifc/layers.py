"""Which layers of a wall or slab carry load, by their flags, names, thickness and position."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from nachweis.ifc.elements import Array, Element
from nachweis.ifc.material_names import MASSIVE, UNKNOWN, is_veneer, kind_of
from nachweis.ifc.shapes import Span

THINNEST = 0.1
_THICKNESS_TOLERANCE = 0.01
_EQUAL_LEAVES = 0.8


class Leaf(NamedTuple):
    material: str
    span: Span


class Buildup(NamedTuple):
    """`cores` carry load, `facings` are other heavy leaves."""

    cores: list[Leaf]
    facings: list[Leaf]
    is_measured: bool = True  # else the one core spans all layers
    is_placed: bool = True  # else the model does not say on which side the layers start
    is_clear: bool = True  # else another layer may be the one that bears


def buildup(
    element: Element,
    whole: Span,
    across: Array,
    bearing: tuple[str, ...],
    cavities: Sequence[Span] = (),
    inside: float = 0.0,
) -> Buildup:
    """`whole` is the measured thickness along `across`, and `inside` the building's middle on that
    line. `bearing` are kinds, the best first."""
    names = list(dict.fromkeys(layer.material for layer in element.layers)) or [""]
    flagged = {layer.material for layer in element.layers if layer.is_flagged}
    able = [name for name in names if kind_of(name) in bearing]
    if not able:
        return Buildup([], [])

    def rank(name: str) -> tuple[bool, int, bool]:
        return name in flagged, -bearing.index(kind_of(name)), not is_veneer(name)

    sense = 0.0 if element.layers_towards is None else float(element.layers_towards @ across)
    leaves = [Leaf(names[0], whole)] if len(names) == 1 else _leaves(element, whole, across, sense)
    is_placed = len(names) == 1 or abs(sense) > 0.5 or element.layers == element.layers[::-1]
    candidates = [
        Leaf(name, part)
        for name, span in leaves
        for part in span.without(cavities if is_placed else ())
        if name in able
    ]
    if not candidates:
        best = [name for name in able if rank(name) == max(map(rank, able))]
        is_clear = len(best) == 1 and kind_of(best[0]) != UNKNOWN
        return Buildup([Leaf(" / ".join(best), whole)], [], is_measured=False, is_clear=is_clear)
    thick = [leaf for leaf in candidates if leaf.span.size >= THINNEST - 1e-4] or candidates
    first = max(thick, key=lambda leaf: (rank(leaf.material), leaf.span.size))
    rivals = [leaf for leaf in thick if leaf.span.size >= _EQUAL_LEAVES * first.span.size]
    equals = [leaf for leaf in rivals if rank(leaf.material) == rank(first.material)]
    # Of two unlike leaves that nothing else tells apart, the slab rests on the inner one.
    main = min(equals, key=lambda leaf: abs(leaf.span.middle - inside)) if is_placed else first
    cores = [leaf for leaf in equals if leaf.material == main.material]
    facings = [leaf for leaf in candidates if leaf not in cores]
    is_guess = len(names) > 1 and kind_of(main.material) == UNKNOWN
    has_rival = any(
        leaf in equals or not is_veneer(leaf.material) or leaf.span.size > main.span.size
        for leaf in rivals
        if leaf not in cores
    )
    is_clear = flagged == {main.material} or not (is_guess or has_rival)
    if not is_placed:
        shift = whole.middle - (cores[0].span.low + cores[-1].span.high) / 2
        cores = [Leaf(name, Span(span.low + shift, span.high + shift)) for name, span in cores]
    return Buildup(cores, facings, is_placed=is_placed, is_clear=is_clear)


def _leaves(element: Element, whole: Span, across: Array, sense: float) -> list[Leaf]:
    """The layers in their places; none where they do not fit the measured thickness."""
    if not all(layer.share for layer in element.layers):
        return []
    total = element.layers_thickness or whole.size
    sizes = [(layer.material, total * (layer.share or 0.0)) for layer in element.layers]
    stated = sum(size for _, size in sizes)
    start, scale = whole.low, whole.size / stated
    if abs(stated - whole.size) > _THICKNESS_TOLERANCE:
        # A lining can take the place of a wall's outer layers. The rest is where the model says.
        if element.layers_start is None or abs(sense) < 0.5 or stated < whole.size:
            return []
        start, scale = float(element.layers_start @ across) - (stated if sense < 0 else 0.0), 1.0
    leaves = []
    for material, run in groupby(sizes[::-1] if sense < -0.5 else sizes, lambda layer: layer[0]):
        leaves.append(Leaf(material, Span(start, start + scale * sum(size for _, size in run))))
        start = leaves[-1].span.high
    heavy = [leaf.span for leaf in leaves if kind_of(leaf.material) in (MASSIVE, UNKNOWN)]
    fits = all(whole.holds(edge, 0.002) for span in heavy for edge in span)
    return leaves if fits else []
