"""The folder of what a user keeps for every case: the office's settings and licensed tables."""

import json
import os
from functools import lru_cache
from pathlib import Path
from typing import Any

from nachweis.basics.problems import Place, refuse
from nachweis.basics.text import Text

STORED_ENTRIES = "entries.json"


def user_folder() -> Path:
    """It need not exist."""
    if chosen := os.environ.get("NACHWEIS_HOME"):
        return Path(chosen)
    from platformdirs import user_config_path

    return user_config_path("nachweis", appauthor=False, roaming=True)


def stored_tables_folder() -> Path:
    return user_folder() / "tables"


def stored_tables() -> list[Path]:
    """The folder of each licensed table that is stored."""
    folder = stored_tables_folder()
    found = folder.glob(f"*/{STORED_ENTRIES}") if folder.is_dir() else ()
    return sorted(path.parent for path in found)


def stored_entries(path: Path) -> dict[str, Any]:
    """Empty where there is no such file. The result is shared, and so is never changed."""
    try:
        stat = path.stat()
        return _parsed(path, stat.st_mtime_ns, stat.st_size, stat.st_ino)
    except FileNotFoundError:
        return {}
    except (OSError, ValueError, TypeError):
        command = f"nachweis tables remove {path.parent.name}"
        message = Text(
            f"Die gespeicherte Tabelle ist nicht lesbar. Entfernen Sie sie: {command}",
            f"The stored table cannot be read. Remove it: {command}",
        )
        raise refuse(Place(str(path)), "", message) from None


@lru_cache(maxsize=8)
def _parsed(path: Path, *state: int) -> dict[str, Any]:
    return dict(json.loads(path.read_bytes()))
