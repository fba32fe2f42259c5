"""Writing users' files: whole or not at all."""

import contextlib
import os
import re
import secrets
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from nachweis.basics.problems import InputError, Place, refuse
from nachweis.basics.text import Text

_SEARCHED = 64 << 20


def exists_already(path: Path) -> InputError:
    message = Text(
        "Die Datei gibt es schon. Wählen Sie einen anderen Namen oder --force.",
        "The file exists already. Choose another name, or use --force.",
    )
    return refuse(Place(str(path)), "", message)


def bears_mark(path: Path, mark: bytes) -> bool:
    """Whether a file bears the pattern by which a command knows its own output.

    A workbook or a Word file bears it among its properties.
    """
    try:
        if path.suffix.lower() in (".xlsx", ".docx"):
            with zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as part:
                return bool(re.search(mark, part.read(_SEARCHED)))
        with path.open("rb") as file:
            return bool(re.search(mark, file.read(_SEARCHED)))
    except (OSError, KeyError, RuntimeError, zipfile.BadZipFile, zlib.error):
        return False


def is_marked(path: Path, mark: bytes) -> bool:
    """An empty file counts too, for nothing is lost with it."""
    return (path.is_file() and not path.stat().st_size) or bears_mark(path, mark)


def cannot_write(path: Path, error: OSError) -> InputError:
    message = Text(
        f"Schreiben nicht möglich ({error.strerror}). Prüfen Sie den Ordner, und schließen Sie "
        "die Datei in anderen Programmen.",
        f"Cannot write ({error.strerror}). Check the folder, and close the file in other programs.",
    )
    return refuse(Place(str(path)), "", message)


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A draft that takes the file's place once it is complete."""
    draft = path.parent / f".{secrets.token_hex(6)}.tmp"
    try:
        with draft.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if path.is_file():
            shutil.copymode(path, draft)
        draft.replace(path)
    except OSError as error:
        raise cannot_write(path, error) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def write_file(path: Path, data: bytes, *, overwrite: bool) -> None:
    """A failed write leaves an older file as it was."""
    if not overwrite and os.path.lexists(path):
        raise exists_already(path)
    with replacing(path) as file:
        file.write(data)
