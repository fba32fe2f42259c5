"""Typst with its embedded fonts alone, so that every machine gives the same bytes."""

import datetime
import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from importlib.resources import files
from typing import Any

import typst

# Latin letters and the commonest signs are in the embedded fonts for certain.
_DOUBTFUL = re.compile("[^\n\x20-\x7e\xa0-\xac\xae-\u017fα-ω–−·≤≥→…„“”⁴]")
PIXELS_PER_INCH = 300


def string(words: str) -> str:
    return '"' + words.replace("\\", "\\\\").replace('"', '\\"') + '"'


def pdf(sources: Mapping[str, str], day: datetime.date) -> bytes:
    layout = files(__package__).joinpath("layout.typ").read_bytes()
    return _archival({**_printable(sources), "layout.typ": layout}, day)


def pictures(drawings: Sequence[str]) -> list[bytes]:
    """Each SVG as a PNG."""
    if not drawings:
        return []
    sources = {f"{at}.svg": svg for at, svg in enumerate(drawings)}
    pages = "#pagebreak()".join(f"#image({string(name)})" for name in sources)
    sources["main.typ"] = f"#set page(width: auto, height: auto, margin: 0pt)\n{pages}"
    written = _compile(_printable(sources), format="png", ppi=PIXELS_PER_INCH)
    return written if isinstance(written, list) else [written]


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


def _compile(project: Any, **options: Any) -> Any:
    return typst.compile(project, font_paths=_fonts(), ignore_system_fonts=True, **options)


def _archival(project: Mapping[str, bytes], day: datetime.date) -> bytes:
    moment = datetime.datetime(day.year, day.month, day.day, tzinfo=datetime.UTC)
    written: bytes = _compile(project, pdf_standards=["a-2b"], timestamp=moment, pdf_tags=False)
    return written


def _printable(sources: Mapping[str, str]) -> dict[str, bytes]:
    lacking = _unprintable(sorted(set(_DOUBTFUL.findall("".join(sources.values())))))
    spelt = {ord(character): f"[U+{ord(character):04X}]" for character in lacking}
    return {name: source.translate(spelt).encode() for name, source in sources.items()}


def _unprintable(characters: list[str]) -> Iterable[str]:
    """PDF/A refuses a character that no font has, so those are found first, by halving."""
    try:
        trial = f"#{string(' '.join(characters))}".encode()
        _archival({"main.typ": trial}, datetime.date(2000, 1, 1))
    except typst.TypstError:
        half = len(characters) // 2
        if not half:
            return characters
        return [*_unprintable(characters[:half]), *_unprintable(characters[half:])]
    return []
