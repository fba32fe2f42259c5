"""The buildings of a batch, listed lazily and always in the same order."""

import glob
import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from nachweis.basics.files import bears_mark
from nachweis.basics.problems import Place, Problem
from nachweis.basics.text import Text
from nachweis.batch.variations import Variant
from nachweis.case.tables.collection import WORKBOOK_SUFFIXES

_CASE_SUFFIXES = (".yaml", ".yml", ".json", *WORKBOOK_SUFFIXES)
# Reports and the results of earlier batches.
_OUR_WORKBOOKS = rb"creator[^>]*>(Nachweis [0-9]|nachweis batch<)"
_UNVARIED = Variant("")


class Job(NamedTuple):
    """One building. A file that was `found` in a folder or by a pattern need not be a case."""

    path: str
    found: bool
    variant: Variant


class BatchSettings(NamedTuple):
    """What is the same for every building of a batch."""

    standards: tuple[str, ...]
    settings: tuple[tuple[str, str], ...]
    lang: str


def _matches(pattern: Path) -> list[Path]:
    """Windows' shells pass `*.yaml` on as it is. Brackets are first taken as part of a name."""
    written = str(pattern)
    for tried in (written.replace("[", "[[]"), written):
        if found := sorted(map(Path, glob.glob(tried, recursive=True))):  # noqa: PTH207
            takes_any = written.endswith("*")
            return [p for p in found if not takes_any or p.is_dir() or _has_case_suffix(p.name)]
    return []


def _has_case_suffix(name: str) -> bool:
    return name.lower().endswith(_CASE_SUFFIXES)


def _unreadable(error: OSError) -> Job:
    message = Text(
        f"Der Ordner ist nicht lesbar ({error.strerror}). Prüfen Sie seine Zugriffsrechte.",
        f"The folder cannot be read ({error.strerror}). Check its permissions.",
    )
    problem = Problem(Place(str(error.filename)), "", message)
    return Job(str(error.filename), False, Variant("", problem=problem))


def _files_under(folder: Path, left_out: Sequence[Path]) -> Iterator[Job]:
    errors: list[OSError] = []
    for root, folders, names in os.walk(folder, onerror=errors.append):
        here = Path(root).resolve()
        folders[:] = sorted(n for n in folders if n[0] != "." and here / n not in left_out)
        for name in sorted(names):
            if _has_case_suffix(name) and name[0] != ".":
                yield Job(str(Path(root, name)), True, _UNVARIED)
    yield from map(_unreadable, errors)


def _files_of(path: Path, left_out: Sequence[Path]) -> Iterator[Job]:
    matches = [] if os.path.exists(path) else _matches(path)  # noqa: PTH110
    for one in matches or [path]:
        if matches and any(one.resolve().is_relative_to(own) for own in left_out):
            continue
        if os.path.isdir(one):  # noqa: PTH112
            yield from _files_under(one, left_out)
        else:
            yield Job(str(one), bool(matches), _UNVARIED)


def _is_no_input(path: Path) -> bool:
    """Excel keeps a lock file ~$name.xlsx beside each open workbook."""
    if path.name.startswith("~$"):
        return True
    return path.suffix.lower() == ".xlsx" and bears_mark(path, _OUR_WORKBOOKS)


def jobs_of(
    paths: Sequence[Path], variants: Iterable[Variant] | None, left_out: Sequence[Path]
) -> Iterator[Job]:
    """Each file once. `left_out` holds the batch's own files, which may lie among the cases."""
    seen = set(left_out)
    for job in (job for path in paths for job in _files_of(path, left_out)):
        file = Path(os.path.realpath(job.path))
        if file in seen or _is_no_input(Path(job.path)):
            continue
        seen.add(file)
        if job.variant.problem or variants is None:
            yield job
        else:
            yield from (job._replace(variant=variant) for variant in variants)
