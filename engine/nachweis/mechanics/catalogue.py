"""Rolled sections and grades by name. The library behind them is the extra `catalogue`."""

import importlib
import math
import re
from functools import cache
from types import ModuleType

from nachweis.mechanics.procedure import NoResult, procedure

_SECTION = {
    "h": "m", "b": "m", "t_w": "m", "t_f": "m", "r": "m", "A": "m^2", "I_y": "m^4", "I_z": "m^4",
    "W_el": "m^3", "W_pl": "m^3",
}  # fmt: skip
# The flat widths of web and flange outstand, and the torsion constant without fillets.
_PLATES = {"c_w": "m", "c_f": "m", "I_t": "m^4"}


def library(module: str) -> ModuleType:
    """A module of structuralcodes, such as `geometry.profiles`."""
    try:
        return importlib.import_module(f"structuralcodes.{module}")
    except ImportError:
        raise NoResult(
            "Profile und Baustoffe nach Namen brauchen einen Zusatz. Installieren Sie ihn im Ordner"
            ' von Nachweis mit: pip install ".[catalogue]"',
            "Sections and grades by name need an extra. Install it in the folder of Nachweis"
            ' with: pip install ".[catalogue]"',
        ) from None


@cache
def _in_millimetres(name: str) -> tuple[float, ...]:
    key = re.sub(r"[\s-]", "", name).upper()
    if bar := re.fullmatch(r"(?:RD|Ø)([1-9]\d{0,2})", key):
        d = float(bar[1])
        inertia = math.pi * d**4 / 64
        return d, d, d, d, 0, math.pi * d**2 / 4, inertia, inertia, 2 * inertia / d, d**3 / 6
    key = re.sub(r"^HE(\d+)([ABM])$", r"HE\2\1", key)
    profiles = library("geometry.profiles")
    series = {known: kind for kind in (profiles.IPE, profiles.HE) for known in kind.profiles()}
    if key not in series:
        size = int(re.sub(r"\D", "", key)[:6] or 0)
        ranked = sorted(series, key=lambda s: (s[:3] != key[:3], abs(int(s[3:]) - size)))
        near = ", ".join(ranked[:2])
        raise NoResult(
            f"Das Profil „{name}“ ist nicht hinterlegt. Es gibt IPE, HEA, HEB, HEM und Rundstahl"
            f" (Rd 20). Am nächsten: {near}.",
            f'The section "{name}" is not included. There are IPE, HEA, HEB, HEM and round bars'
            f" (Rd 20). Nearest: {near}.",
        )
    p = series[key](key)
    return tuple(map(float, (p.h, p.b, p.tw, p.tf, p.r, p.A, p.Iy, p.Iz, p.Wely, p.Wply)))


@procedure(takes={"name": "text"}, gives=_SECTION | _PLATES | {"is_round": "yes-no"})
def section(name: str) -> dict[str, float | bool]:
    """`IPE 300`, `HEB 200`, `HE 200 B` or `Rd 20`. The moduli are those of the strong axis."""
    found = {
        key: value / 1000 ** int(unit.partition("^")[2] or 1)
        for (key, unit), value in zip(_SECTION.items(), _in_millimetres(name), strict=True)
    }
    h, b, t_w, t_f, r = (found[key] for key in ("h", "b", "t_w", "t_f", "r"))
    if t_w == h:
        return found | {"c_w": 0.0, "c_f": 0.0, "I_t": 2 * found["I_y"], "is_round": True}
    torsion = (2 * (b - 0.63 * t_f) * t_f**3 + (h - 2 * t_f) * t_w**3) / 3
    widths = {"c_w": h - 2 * (t_f + r), "c_f": (b - t_w) / 2 - r}
    return found | widths | {"I_t": torsion, "is_round": False}


@procedure(takes={"name": "text"}, gives={"named": "yes-no", "f_y": "kN/m^2"})
def steel_grade(name: str) -> dict[str, float | bool]:
    """The nominal yield strength that a name like `S235` or `S 355 J2` states, or else 0."""
    found = re.match(r"S[ -]?([2-9]\d\d)(?!\d)", name.strip().upper())
    return {"named": bool(found), "f_y": 1000.0 * int(found[1]) if found else 0.0}


_CONCRETES = (
    "8/10 12/15 16/20 20/25 25/30 30/37 35/45 40/50 45/55 50/60 55/67 60/75 70/85 80/95 90/105"
)


@procedure(takes={"name": "text"}, gives={"f_ck": "kN/m^2", "f_yk": "kN/m^2", "ductility": "text"})
def concrete_grade(name: str) -> dict[str, float | str]:
    """What a name like `C25/30 B500B` states. What it leaves out or states twice is 0 or empty."""
    concretes = re.findall(r"(?<![A-Z])C ?(\d+/\d+)", name.upper())
    steels = re.findall(r"(?<![A-Z])B ?([45]\d0) ?([AB])\b", name.upper())
    is_known = len(concretes) == 1 and concretes[0] in _CONCRETES.split()
    f_yk, ductility = steels[0] if len(steels) == 1 else (0, "")
    f_ck = concretes[0].partition("/")[0] if is_known else 0
    return {"f_ck": 1000.0 * int(f_ck), "f_yk": 1000.0 * int(f_yk), "ductility": ductility}


@procedure(takes={"f_ck": "kN/m^2"}, gives=dict.fromkeys(("E_cm", "f_ctm", "f_ctk"), "kN/m^2"))
def concrete(f_ck: float) -> dict[str, float]:
    """The mean and characteristic properties that the library holds for EN 1992-1-1:2004."""
    code = library("codes.ec2_2004")
    f_ctm = code.fctm(f_ck / 1000)
    found = {"E_cm": code.Ecm(code.fcm(f_ck / 1000)), "f_ctm": f_ctm, "f_ctk": code.fctk_5(f_ctm)}
    return {name: 1000 * float(value) for name, value in found.items()}
