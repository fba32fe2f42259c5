"""Rule files as they were at one moment, so that the hashed bytes are the compiled ones."""

import contextlib
import os
from collections.abc import Iterable, Iterator, Mapping
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path

from nachweis.basics.cache import digest
from nachweis.basics.problems import InputError, Place, refuse
from nachweis.basics.text import Text

_in_use: ContextVar[Mapping[Path, bytes] | None] = ContextVar("rule files", default=None)


@dataclass(frozen=True)
class Snapshot:
    """Two are equal where their content is."""

    content: str
    files: Mapping[Path, bytes] = field(compare=False)

    def __add__(self, other: "Snapshot") -> "Snapshot":
        return Snapshot(self.content + other.content, {**self.files, **other.files})

    @contextlib.contextmanager
    def in_use(self) -> Iterator[None]:
        token = _in_use.set(self.files)
        try:
            yield
        finally:
            _in_use.reset(token)
        # Folders are listed from the disk, so a file that went meanwhile was passed over.
        for path in self.files:
            if not path.exists():
                raise _changed(path)


def snapshot_of(paths: Iterable[Path]) -> Snapshot:
    files = {path: _read(path) for path in paths}
    return Snapshot(
        digest(part for p, data in files.items() for part in (os.fsencode(p), data)), files
    )


def rule_bytes(path: Path) -> bytes:
    if (files := _in_use.get()) is None:
        return _read(path)
    if path not in files:
        raise _changed(path)
    return files[path]


def files_in_use(folder: Path) -> list[Path] | None:
    files = _in_use.get()
    return None if files is None else [path for path in files if path.is_relative_to(folder)]


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        message = Text(f"Nicht lesbar ({error.strerror}).", f"Cannot read ({error.strerror}).")
        raise refuse(Place(str(path)), "", message) from None


def _changed(path: Path) -> InputError:
    message = Text(
        "Die Datei kam hinzu oder fiel weg, während die Regeln geladen wurden. Starten Sie neu.",
        "The file was added or removed while the rules were loading. Start again.",
    )
    return refuse(Place(str(path)), "", message)
