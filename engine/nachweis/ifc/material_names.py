"""What the German or English name of a material tells."""

import re
from functools import lru_cache

MASSIVE, UNKNOWN, FRAMED, FINISH = "massive", "unknown", "framed", "finish"
# Beside a massive word, a product is what the layer is ("Kerndämmung Mauerwerk"). A coat may be
# what covers it ("Ziegel, Putz").
_PRODUCT, _COAT = "product", "coat"
_WORDS = {
    MASSIVE: r"beton|concrete|mauerw|masonry|ziegel|brick|klinker|kalksand|(?<!gips)stein(?!zeug)"
    r"|stone(?! ?wool)|\b(ks|hlz|stb|cmu|aac)(\b|\d)|ytong|poroton",
    _PRODUCT: r"d(ä|ae|a)mm(ung|platte|stoff|schicht)|insulation|isolierung|wolle|wool|estrich"
    r"|screed|grout|riemchen|perimeter|multipor|plasterboard|gipskarton|fliese|\btiles?\b|belag"
    r"|(stein|mineral|holz)faser",
    _COAT: r"putz|plaster|d(ä|ae|a)mm|insul|isol|\b(eps|xps|pur|pir|wdvs|air|gkb?)\b|styro|luft"
    r"|cavity|gips|gyps|trockenbau|drywall|leichtbau|folie|membran|barrier|abdicht|bitum|glas"
    r"|render|stucco|cladding|siding|sheathing|flooring|parkett|carpet|grass|kies",
    FRAMED: r"holz|wood|timber|lumber|\b(clt|bsp|osb)\b|stud|ständer|staender|metal|stahl|steel",
}
_ADJECTIVES = re.compile(
    r"\w*(putzt|d(ä|ae)mmt|dämmend|isoliert)\w*|plastered|rendered|insulat(ed|ing)|air.entrained"
)
_ADDITION = re.compile(r"\b(?:mit|ohne|inkl|für|auf|with|without|incl|for|on)\b|\+")
_VENEER = re.compile(r"klinker|verblend|vormauer|vorsatz|veneer|facing|face brick")
_UNITS = {
    r"kalksand|calcium.silicate|sand.lime|\bks(\b|\d)": "calcium-silicate",
    r"porenbeton|gasbeton|aerated|\baac\b": "aerated-concrete",
    r"(?<!beton)(?<!sand)ziegel|\bhlz|clay (brick|block)": "clay",
    r"stahlbeton|reinforced concrete(?! (block|masonry))": "concrete",
}


@lru_cache(maxsize=4096)
def kind_of(material: str) -> str:
    """What follows "with" or "for" counts only where the words before it say nothing."""
    for phrase in _ADDITION.split(_ADJECTIVES.sub(" ", _plain(material))):
        kinds = _heads(phrase)
        if _PRODUCT in kinds:
            return FINISH
        if _COAT in kinds:
            return UNKNOWN if MASSIVE in kinds else FINISH
        if kinds:
            return MASSIVE if MASSIVE in kinds else FRAMED
    return UNKNOWN


def _heads(phrase: str) -> set[str]:
    """A compound is what its last part says: "Wärmedämmziegel" is massive, "Betonestrich" not."""
    last: dict[int, tuple[int, str]] = {}
    for kind, words in _WORDS.items():
        for match in re.finditer(words, phrase):
            word = len(re.findall(r"\W+", phrase[: match.start()]))
            last[word] = max(last.get(word, (0, "")), (match.end(), kind))
    return {kind for _, kind in last.values()}


def is_veneer(material: str) -> bool:
    return bool(_VENEER.search(_plain(material)))


def unit_of(material: str) -> str | None:
    """The kind of unit, where the name leaves no doubt."""
    named = [unit for words, unit in _UNITS.items() if re.search(words, _plain(material))]
    return named[0] if len(named) == 1 else None


def _plain(material: str) -> str:
    return material.lower().replace("_", " ")
