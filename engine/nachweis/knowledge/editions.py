"""Editions by name, from the cache where their files have not changed."""

import os
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from nachweis.basics.cache import cached, digest
from nachweis.basics.memory import collector_paused
from nachweis.basics.user_folder import stored_tables
from nachweis.knowledge import layout
from nachweis.knowledge.model import Edition
from nachweis.knowledge.program import link

_SHIPPED_ROOT = layout.shipped_root()


class Library(NamedTuple):
    """The shipped standards with the user's overlays. Tests point `root` at their own."""

    overlays: tuple[Path, ...] = ()
    root: Path = _SHIPPED_ROOT
    finds_stored: bool = True

    @property
    def layers(self) -> tuple[Path, ...]:
        """The user's stored tables as they are now, and above them the overlays."""
        stored = stored_tables() if self.finds_stored and self.root == _SHIPPED_ROOT else ()
        return (*(f for f in stored if (f / layout.SOURCES).is_file()), *self.overlays)

    def edition(self, standard: str) -> Edition:
        return _load(standard, self, self.content())

    def standards(self) -> list[str]:
        if not self.overlays:
            return list(layout.standard_folders(self.root))
        from nachweis.knowledge.compose import known_standards

        return known_standards(self.overlays, self.root)

    def names(self) -> frozenset[str]:
        """Every rule name of every standard, so that one case file can serve several."""
        return _names(self, self.content())

    def cache_kind(self, kind: str) -> str:
        """Apart from the shipped library's entries, which edits of an overlay would push out."""
        return kind if self.root == _SHIPPED_ROOT and not self.layers else f"own-{kind}"

    def content(self) -> str:
        own = _digest(layout.overlay_files(layers)) if (layers := self.layers) else ""
        return _shipped_content(self.root) + own


def library_of(
    overlays: Sequence[str | os.PathLike[str]] | str | os.PathLike[str] | None,
) -> Library:
    folders = [overlays] if isinstance(overlays, str | os.PathLike) else overlays or ()
    return Library(tuple(Path(folder) for folder in folders))


def _digest(files: Iterable[Path]) -> str:
    return digest(part for path in files for part in (os.fsencode(path), path.read_bytes()))


@cache
def _shipped_content(root: Path) -> str:
    return _digest(layout.shipped_files(root))


@lru_cache(maxsize=32)
def _load(standard: str, library: Library, content: str) -> Edition:
    @collector_paused()
    def build() -> Edition:
        from nachweis.knowledge.build import build_edition

        return build_edition(standard, library.layers, library.root)

    kind = standard if standard in layout.standard_folders(library.root) else "overlay"
    return link(cached(library.cache_kind(kind), f"{standard} {library.layers} {content}", build))


@lru_cache(maxsize=8)
def _names(library: Library, content: str) -> frozenset[str]:
    @collector_paused()
    def scan() -> frozenset[str]:
        from nachweis.knowledge.compose import compose

        layers = (
            compose(standard, library.overlays, library.root) for standard in library.standards()
        )
        return frozenset(
            name
            for composition in layers
            for name, rule in composition.rules.items()
            if "derived" not in rule.entries
        )

    return cached(library.cache_kind("names"), content, scan)
