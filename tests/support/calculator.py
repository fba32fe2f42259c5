"""A calculator that knows nothing of the engine: it reads printed text, in newtons and metres."""

import math
import re

from nachweis.documents import markup

SIZES = {
    "mm": 1e-3, "cm": 1e-2, "m": 1, "km": 1e3, "kg": 1, "t": 1e3, "s": 1, "Hz": 1, "N": 1,
    "kN": 1e3, "MN": 1e6, "kPa": 1e3, "MPa": 1e6, "J": 1, "%": 0.01, "‰": 0.001,
    "°": math.pi / 180, "rad": 1, "1": 1,
}  # fmt: skip
RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
QUANTITY = re.compile(r"(\d+(?:\u00a0\d{3}(?!\d))*(?:,\d+)?)(?:\u00a0([^\s;)|]+))?")
KEYS = {
    "min": min, "max": max, "abs": abs, "π": math.pi,
    **{name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "tan", "atan")},
    "ln": math.log, "floor": lambda x: math.floor(x + 1e-9), "ceil": lambda x: math.ceil(x - 1e-9),
}  # fmt: skip
KEYS |= {"abgerundet": KEYS["floor"], "aufgerundet": KEYS["ceil"]}


def size_of(unit):
    size = 1.0
    for at, part in enumerate(unit.split("/")):
        for factor in re.sub("N(?=[cm]?m)", "N·", part).split("·"):
            name, power = re.fullmatch(r"(.+?)([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]*)", factor).groups()
            size *= SIZES[name] ** (int(power.translate(RAISED) or 1) * (-1 if at else 1))
    return size


def typed(parts):
    """The keys that one would press. Small print beside a result is no part of it."""
    keys = ""
    for part in parts:
        if isinstance(part, str):
            keys += part
        elif part.tag == "magnitude":
            keys += f"abs({typed(part.args[0])})"
        elif part.tag == "fraction":
            keys += f"(({typed(part.args[0])}) / ({typed(part.args[1])}))"
        elif part.tag == "power":
            keys += f"{typed(part.args[0])} ** ({typed(part.args[1])})"
        elif part.tag in ("root", "bracket"):
            keys += f"{'√' * (part.tag == 'root')}({typed(part.args[0])})"
        elif part.tag == "symbol":
            keys += "?"
        elif part.tag not in ("aside", "flag"):
            keys += typed(part.args[-1])
    return keys.strip("\u2003")


def calculated(rich):
    """None for a formula in symbols."""

    def number(match):
        digits = match[1].replace("\u00a0", "").replace(",", ".")
        return f"({float(digits) * size_of(match[2] or '1')!r})"

    keys = typed(markup.parse(rich) if isinstance(rich, str) else rich)
    words = set(re.findall(r"[^\W\d]+|\?", QUANTITY.sub("", keys)))
    if words - set(KEYS) or not QUANTITY.search(keys):
        return None
    keys = QUANTITY.sub(number, keys).translate({ord("−"): "-", ord("·"): "*", ord(";"): ","})
    return eval(keys.replace("√", "sqrt"), {"__builtins__": {}}, KEYS)


def split(parts, pattern):
    """Rich text cut wherever the pattern stands outside brackets. A group in it is kept."""
    pieces = [[]]
    for part in parts:
        if isinstance(part, str):
            first, *others = re.split(pattern, part)
            pieces[-1].append(first)
            pieces += [[other] for other in others]
        elif part.tag == "break":
            pieces.append([])
        else:
            pieces[-1].append(part)
    return pieces


def comparisons(rich):
    """Each `a = … ≤ b = …` of a requirement: the left side's steps, the sign, the right side's."""
    for fact in split(markup.parse(rich), "[;:.] | – "):
        pieces = split(fact, " ([≤≥<>≠]) ")
        if len(pieces) == 3:
            left, (sign,), right = pieces
            yield split(left, " = "), sign, split(right, " = ")
