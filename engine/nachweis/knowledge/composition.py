"""The rules of an edition as they were written, with all its layers stacked."""

from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from nachweis.basics.problems import Place, Problem
from nachweis.basics.yamlfile import Entries
from nachweis.knowledge.model import Citation, IndexEntry, Reading, Review, Section, Source
from nachweis.knowledge.spec import AlternativeSpec, ManifestSpec


class RawRule(NamedTuple):
    entries: Entries
    place: Place
    section: Section
    layer: str


@dataclass
class Composition:
    manifests: list[ManifestSpec] = field(default_factory=list)
    manifest_place: Place = field(default_factory=Place)
    rules: dict[str, RawRule] = field(default_factory=dict)
    conditions: dict[str, tuple[str, Place]] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    readings: dict[str, Reading] = field(default_factory=dict)
    alternatives: dict[str, tuple[AlternativeSpec, Place]] = field(default_factory=dict)
    index: dict[Citation, IndexEntry] = field(default_factory=dict)
    # Each figure, remedy and part of the outline as it was written, with its layer.
    lists: dict[str, list[tuple[Entries, str]]] = field(default_factory=lambda: defaultdict(list))
    # What overlays took away, which shipped claims may still name as their evidence.
    removed: set[str] = field(default_factory=set)
    reviews: dict[str, tuple[Review, ...]] = field(default_factory=dict)
    files: list[Path] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def citation(text: str, document: str) -> Citation:
    """`5.4.3 (3)` cites `document`; `DIN 1053-100, 9.9.5` names its own."""
    other, comma, clause = text.partition(", ")
    return Citation(other, clause) if comma and text[0].isupper() else Citation(document, text)
