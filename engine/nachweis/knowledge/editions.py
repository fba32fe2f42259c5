"""Editions by name, from the cache where their files have not changed."""

import os
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple, TypeVar

from nachweis.basics.cache import cached
from nachweis.basics.memory import collector_paused
from nachweis.basics.user_folder import stored_tables
from nachweis.knowledge import layout
from nachweis.knowledge.model import Edition
from nachweis.knowledge.program import link
from nachweis.knowledge.snapshot import Snapshot, snapshot_of

T = TypeVar("T")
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
        return _load(standard, self, self.snapshot())

    def standards(self) -> list[str]:
        if not self.overlays:
            return list(layout.standard_folders(self.root))
        from nachweis.knowledge.compose import known_standards

        return known_standards(self.overlays, self.root)

    def names(self) -> frozenset[str]:
        """Every rule name of every standard, so that one case file can serve several."""
        return _names(self, self.snapshot())

    def cache_kind(self, kind: str) -> str:
        """Apart from the shipped library's entries, which edits of an overlay would push out."""
        return kind if self.root == _SHIPPED_ROOT and not self.layers else f"own-{kind}"

    def snapshot(self) -> Snapshot:
        shipped = _shipped_snapshot(self.root)
        return shipped + snapshot_of(layout.overlay_files(own)) if (own := self.layers) else shipped

    def compiled(self, kind: str, key: str, snapshot: Snapshot, build: Callable[[], T]) -> T:
        """What `build` makes of the snapshot's files, from the cache where it is there."""

        @collector_paused()
        def from_snapshot() -> T:
            with snapshot.in_use():
                return build()

        return cached(self.cache_kind(kind), f"{key} {snapshot.content}", from_snapshot)


def library_of(
    overlays: Sequence[str | os.PathLike[str]] | str | os.PathLike[str] | None,
) -> Library:
    folders = [overlays] if isinstance(overlays, str | os.PathLike) else overlays or ()
    return Library(tuple(Path(folder) for folder in folders))


@cache
def _shipped_snapshot(root: Path) -> Snapshot:
    return snapshot_of(layout.shipped_files(root))


@lru_cache(maxsize=32)
def _load(standard: str, library: Library, snapshot: Snapshot) -> Edition:
    def build() -> Edition:
        from nachweis.knowledge.build import build_edition

        return build_edition(standard, library.layers, library.root)

    kind = standard if standard in layout.standard_folders(library.root) else "overlay"
    return link(library.compiled(kind, f"{standard} {library.layers}", snapshot, build))


@lru_cache(maxsize=8)
def _names(library: Library, snapshot: Snapshot) -> frozenset[str]:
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

    return library.compiled("names", "", snapshot, scan)
