"""Edits that are not saved yet, kept in the user's state folder and never beside the case."""

import contextlib
import json
import os
import re
import secrets
import shutil
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from nachweis.basics.files import write_file
from nachweis.basics.problems import InputError, Problem
from nachweis.case.entries import pruned, resolved
from nachweis.case.origin import CaseOrigin, digest_of
from nachweis.web.folder import Folder

_ID = re.compile(r"[0-9a-f]{16}")
# A draft without edits only lets an open page go on; one with edits is kept for ever.
_IDLE_SECONDS = 30 * 24 * 3600


@dataclass
class Draft:
    """`writer` names the window that made the last `revision`."""

    origin: CaseOrigin
    data: dict[str, Any]
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    revision: int = 0
    writer: str = ""
    time: float = 0.0

    @property
    def is_edited(self) -> bool:
        problems: list[Problem] = []
        now = pruned(resolved(self.data, self.origin.mark, problems))
        return bool(problems) or now != pruned(self.origin.data)


def drafts_folder() -> Path:
    if chosen := os.environ.get("NACHWEIS_DRAFTS"):
        return Path(chosen)
    from platformdirs import user_state_path

    return user_state_path("nachweis", appauthor=False) / "drafts"


class Drafts:
    """The drafts of one folder. Where they cannot be written they last as long as the server."""

    def __init__(self, folder: Folder) -> None:
        self.root = drafts_folder() / digest_of(os.fsencode(folder.root))[:16]
        self.unwritten: dict[str, Draft] = {}

    def get(self, name: str) -> Draft | None:
        if name in self.unwritten or not _ID.fullmatch(name):
            return self.unwritten.get(name)
        try:
            stored = json.loads((self.root / f"{name}.json").read_bytes())
            return Draft(**{**stored, "origin": CaseOrigin(**stored["origin"])})
        except (OSError, ValueError, TypeError, KeyError):
            return None

    def put(self, draft: Draft) -> None:
        draft.time = time.time()
        content = json.dumps({**vars(draft), "origin": vars(draft.origin)}).encode()
        try:
            self.root.mkdir(parents=True, exist_ok=True, mode=0o700)
            write_file(self.root / f"{draft.id}.json", content, overwrite=True)
            self.unwritten.pop(draft.id, None)
        except (OSError, InputError):
            self.unwritten[draft.id] = draft

    def underlay_folder(self, draft: Draft) -> Path:
        return self.root / f"{draft.id}.underlays"

    def remove(self, draft: Draft) -> None:
        shutil.rmtree(self.underlay_folder(draft), ignore_errors=True)
        self.unwritten.pop(draft.id, None)
        with contextlib.suppress(OSError):
            (self.root / f"{draft.id}.json").unlink()

    def latest_first(self) -> list[Draft]:
        names = {path.stem for path in self.root.glob("*.json")} | set(self.unwritten)
        return sorted(filter(None, map(self.get, names)), key=lambda draft: -draft.time)

    def forget_idle(self) -> None:
        for draft in self.latest_first():
            if time.time() - draft.time > _IDLE_SECONDS and not draft.is_edited:
                self.remove(draft)
