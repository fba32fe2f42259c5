"""Writing users' files: whole or not at all."""

import contextlib
import os
import secrets
import shutil
from pathlib import Path

from nachweis.language.problems import Place, refuse
from nachweis.language.text import Text


def write_file(path: Path, data: bytes, *, overwrite: bool) -> None:
    """A failed write leaves an older file as it was."""
    place = Place(str(path))
    draft = path.parent / f".{secrets.token_hex(6)}.tmp"
    try:
        if path.exists() and not overwrite:
            message = Text(
                "Die Datei gibt es schon. Wählen Sie einen anderen Namen oder --force.",
                "The file exists already. Choose another name, or use --force.",
            )
            raise refuse(place, "", message)
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if path.is_file():
            shutil.copymode(path, draft)
        draft.replace(path)
    except OSError as error:
        message = Text(
            f"Schreiben nicht möglich ({error.strerror}). Prüfen Sie den Ordner, und schließen Sie "
            "die Datei in anderen Programmen.",
            f"Cannot write ({error.strerror}). Check the folder, and close the file in other "
            "programs.",
        )
        raise refuse(place, "", message) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
