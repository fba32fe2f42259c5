"""Bending with normal force of a reinforced rectangle, by plane sections.

Concrete takes no tension. Both materials are elastic up to their strength and plastic beyond it.
"""

from collections.abc import Sequence
from typing import Any

from nachweis.mechanics.procedure import procedure


@procedure(
    takes={
        "width": "m", "height": "m", "layers": [{"area": "m^2", "depth": "m"}], "forces": ["kN"],
        "f_c": "kN/m^2", "f_y": "kN/m^2", "E_s": "kN/m^2", "yield_strain": "", "last_strain": "",
    },
    gives="kN*m",
)  # fmt: skip
def bending(
    width: float,
    height: float,
    layers: Sequence[dict[str, Any]],
    forces: Sequence[float],
    f_c: float,
    f_y: float,
    E_s: float,
    yield_strain: float,
    last_strain: float,
) -> float:
    """The least resistance under these normal forces, which act at mid-height and compress.

    Depths count from the compressed face. It is 0 where the neutral axis leaves the section.
    """
    ramp = yield_strain / last_strain

    def resultants(x: float) -> tuple[float, float]:
        flat = (1 - ramp) * x
        parts = [(f_c * width * flat, flat / 2), (f_c * width * ramp * x / 2, flat + ramp * x / 3)]
        for layer in layers:
            stress = max(-f_y, min(f_y, E_s * last_strain * (1 - layer["depth"] / x)))
            # A compressed bar takes the place of concrete.
            parts.append((layer["area"] * min(stress, max(stress - f_c, 0.0)), layer["depth"]))
        return sum(f for f, _ in parts), sum(f * (height / 2 - depth) for f, depth in parts)

    def moment(force: float) -> float:
        low, high = 1e-9 * height, height
        if not resultants(low)[0] <= force <= resultants(high)[0]:
            return 0.0
        for _ in range(50):
            middle = (low + high) / 2
            low, high = (middle, high) if resultants(middle)[0] < force else (low, middle)
        return max(resultants(high)[1], 0.0)

    return min(map(moment, forces))


_SLICES = 20


@procedure(
    takes={
        "thickness": "m", "length": "m", "web": "m", "end_bars": "m^2", "web_bars": "m^2/m",
        "least": "kN", "most": "kN", "f_c": "kN/m^2", "f_y": "kN/m^2", "E_s": "kN/m^2",
        "yield_strain": "", "last_strain": "",
    },
    gives="kN*m",
)  # fmt: skip
def wall_bending(
    thickness: float,
    length: float,
    web: float,
    end_bars: float,
    web_bars: float,
    least: float,
    most: float,
    **law: float,
) -> float:
    """In the wall's plane, with the bars spread evenly over each end and over the web between."""
    end = (length - web) / 2
    stretches = ((0.0, end, end_bars), (end, web, web_bars * web), (end + web, end, end_bars))
    layers = [
        {"area": area / _SLICES, "depth": start + (n + 0.5) * reach / _SLICES}
        for start, reach, area in stretches
        for n in range(_SLICES)
    ]
    return bending(thickness, length, layers, sorted({least, most}), **law)
