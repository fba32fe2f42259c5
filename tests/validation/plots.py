"""Computed against measured, as SVG."""

import math

_SIDE, _LEFT, _TOP, _GAP = 250, 52, 26, 18
COLOURS = {"CS": "#0b61a4", "HC": "#c2571a", "SB-C": "#7a1f3d", "LAC": "#3d7a1f"}


def _panel(left, title, points, ticks, unit):
    low, high = math.log(ticks[0]), math.log(ticks[-1])

    def along(value):
        return _SIDE * (math.log(value) - low) / (high - low)

    yield f'<g transform="translate({left} {_TOP})">'
    yield f'<path d="M0 0H{_SIDE}L0 {_SIDE}z" fill="#fdecea"/>'
    for tick in ticks:
        x, y = along(tick), _SIDE - along(tick)
        yield f'<path d="M{x:.1f} 0V{_SIDE}M0 {y:.1f}H{_SIDE}" stroke="#ddd"/>'
        yield f'<text x="{x:.1f}" y="{_SIDE + 14}" text-anchor="middle">{tick:g}</text>'
        yield f'<text x="-4" y="{y + 4:.1f}" text-anchor="end">{tick:g}</text>'
    yield f'<path d="M0 {_SIDE}L{_SIDE} 0" stroke="#333"/>'
    yield f'<text y="-9" font-weight="bold">{title}</text><text x="5" y="14">unsafe side</text>'
    yield f'<text x="{_SIDE / 2}" y="{_SIDE + 30}" text-anchor="middle">measured [{unit}]</text>'
    yield (
        f'<text transform="translate(-36 {_SIDE / 2}) rotate(-90)" text-anchor="middle">'
        f"rule [{unit}]</text>"
    )
    for kind, measured, computed in points:
        x, y = along(measured), _SIDE - along(computed)
        assert 0 <= x <= _SIDE
        assert 0 <= y <= _SIDE
        yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3.2" fill="{COLOURS[kind]}" opacity=".8"/>'
    yield "</g>"


def scatter(panels, ticks, unit):
    """`panels` maps a title to points: the kind of unit, the measured and the computed value."""
    step, height = _LEFT + _SIDE + _GAP, _TOP + _SIDE + 60
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{step * len(panels)}" height="{height}"'
        ' font-family="sans-serif" font-size="11"><rect width="100%" height="100%" fill="#fff"/>'
    ]
    for at, (title, points) in enumerate(panels.items()):
        parts += _panel(_LEFT + at * step, title, points, ticks, unit)
    for at, (kind, colour) in enumerate(COLOURS.items()):
        x, y = _LEFT + 60 * at, height - 10
        parts.append(f'<circle cx="{x}" cy="{y - 4}" r="4" fill="{colour}"/>')
        parts.append(f'<text x="{x + 8}" y="{y}">{kind}</text>')
    return "\n".join([*parts, "</svg>\n"])
