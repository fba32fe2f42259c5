"""The underlays of one draft, in a folder beside it. Files are named after their content."""

import contextlib
import json
import time
from pathlib import Path
from typing import Any

from nachweis.basics.files import cannot_write, write_file
from nachweis.case.origin import digest_of
from nachweis.web.underlay.reading import read_sheet

_PLACEMENTS = "placements.json"
# Another window may be about to place a file that it has just sent.
_GRACE_SECONDS = 600


class Underlays:
    def __init__(self, root: Path) -> None:
        self.root = root

    def write(self, name: str, content: bytes) -> None:
        try:
            self.root.mkdir(parents=True, exist_ok=True, mode=0o700)
        except OSError as error:
            raise cannot_write(self.root, error) from None
        write_file(self.root / name, content, overwrite=True)

    def add(self, content: bytes, name: str) -> str:
        file = digest_of(content)[:16]
        if self.prepare(file, 1, content, name).get("pages", 1) > 1:
            self.write(f"{file}.source", content)
        return file

    def prepare(self, file: str, page: int, content: bytes, name: str = "") -> dict[str, Any]:
        sheet, picture = read_sheet(content, name, page)
        if picture:
            self.write(f"{file}.{page}.png", picture)
        self.write(f"{file}.{page}.json", json.dumps(sheet, separators=(",", ":")).encode())
        return sheet

    def part(self, file: str, page: int, ending: str) -> bytes:
        """A further page is rendered when it is first asked for."""
        if not (self.root / f"{file}.{page}.json").exists():
            self.prepare(file, page, (self.root / f"{file}.source").read_bytes())
        return (self.root / f"{file}.{page}.{ending}").read_bytes()

    def placements(self) -> Any:
        try:
            return json.loads((self.root / _PLACEMENTS).read_bytes())
        except (OSError, ValueError):
            return []

    def place(self, placements: list[dict[str, Any]]) -> None:
        """Files that are no longer placed go."""
        self.write(_PLACEMENTS, json.dumps(placements).encode())
        used = {placement["file"] for placement in placements}
        for paths in self.root.glob("*.*.*"), self.root.glob("*.source"):
            for one in list(paths):
                with contextlib.suppress(OSError):
                    is_old = time.time() - one.stat().st_mtime > _GRACE_SECONDS
                    if is_old and one.name.partition(".")[0] not in used:
                        one.unlink()
