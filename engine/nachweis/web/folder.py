"""The one folder whose files the workbench may read and write."""

import os
from pathlib import Path

from nachweis.basics.problems import Fault
from nachweis.basics.text import quoted
from nachweis.case.files import named_path, read_limited
from nachweis.case.origin import digest_of
from nachweis.case.tables.collection import WORKBOOK_SUFFIXES
from nachweis.case.tables.sheets import WORKBOOK_STARTS

CASE_SUFFIXES = (".yaml", ".yml", ".json", *WORKBOOK_SUFFIXES)
_MOST_LISTED = 200


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = root.resolve()

    def path(self, name: str) -> Path:
        """Raises `Fault` for a name that leads outside, also by a symbolic link."""
        try:
            # By its letters first: to resolve a network path, Windows would call that host.
            path = Path(os.path.normpath(self.root / named_path(name)))
            if path.is_relative_to(self.root) and path.resolve().is_relative_to(self.root):
                return path.resolve()
        except (OSError, ValueError, RuntimeError):
            pass
        raise Fault(
            f"{quoted(name)} liegt außerhalb des Ordners des Falls, und nur diesen darf die Seite "
            "lesen. Kopieren Sie die Datei hinein, oder ziehen Sie Fall und Tabelle zusammen auf "
            "die Seite. Die Befehlszeile liest die Datei auch an ihrem Ort.",
            f"{quoted(name)} lies outside the case's folder, the only one that this page may read. "
            "Copy the file into it, or drop the case and the table on the page together. The "
            "command line reads the file where it is.",
        )

    def read(self, name: str) -> bytes:
        return read_limited(self.path(name))

    def holds(self, name: str, digest: str) -> bool:
        """Whether the file still has the content that it had."""
        try:
            return digest_of(self.read(name)) == digest
        except Fault:
            return False

    def cases(self) -> list[str]:
        """The files that look like cases. Excel's lock files start with a tilde."""
        try:
            names = sorted(path.name for path in self.root.iterdir())
        except OSError:
            return []
        likely = [n for n in names if n.lower().endswith(CASE_SUFFIXES) and n[0] not in ".~"]
        return [name for name in likely[:_MOST_LISTED] if self._may_be_case(name)]

    def _may_be_case(self, name: str) -> bool:
        try:
            content = self.read(name)
        except Fault:
            return False
        return content.startswith(WORKBOOK_STARTS) or b"standard" in content.replace(b"\0", b"")
