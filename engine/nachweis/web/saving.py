"""A draft as a case file. A table's own file and a workbook are never written."""

import re
from pathlib import PurePath

from nachweis.basics.files import write_file
from nachweis.basics.problems import Fault, Place, refuse
from nachweis.basics.text import Text, quoted
from nachweis.case.entries import read_entries
from nachweis.case.origin import CaseOrigin
from nachweis.case.rewriting import rewritten
from nachweis.knowledge.editions import Library
from nachweis.web.drafts import Draft
from nachweis.web.folder import Folder
from nachweis.web.workbench import title_of

_FILE_NAME = re.compile(r'(?!(?:con|prn|aux|nul|com\d|lpt\d)\.)[^.\\/:*?"<>|][^\\/:*?"<>|]*', re.I)
BAD_ENTRIES = Text(
    "Berichtigen Sie zuerst die markierten Eingaben. Der Entwurf behält alles.",
    "Correct the marked entries first. The draft keeps everything.",
)


def suggested_name(draft: Draft) -> str:
    """A new case is named after its project."""
    origin, words = draft.origin, re.findall(r"\w+", title_of(draft.data))
    if origin.kind == "blank" and _FILE_NAME.fullmatch(name := f"{'-'.join(words)[:60]}.yaml"):
        return name
    return f"{PurePath(origin.name).stem}.yaml" if origin.is_workbook else origin.name


def save(draft: Draft, name: str, folder: Folder, library: Library) -> CaseOrigin:
    """Writes the draft's own file, or a new one of that name. Returns what the file now holds."""
    origin = draft.origin
    is_own = origin.kind == "file" and not origin.is_workbook and name in ("", origin.name)
    name = origin.name if is_own else _file_name(name.strip() or suggested_name(draft), origin)
    try:
        path = folder.path(name)
    except Fault as fault:
        raise refuse(Place(), "", fault.message) from None
    saved = _as_file(draft, name, folder, library)
    # As late as can be, for another program may write at any time.
    if is_own and (changed := origin.changed_files(folder.holds)):
        names = ", ".join(map(quoted, changed))
        message = Text(
            f"{names} wurde inzwischen geändert und bleibt so. Speichern Sie unter neuem Namen.",
            f"{names} has changed meanwhile and stays as it is. Save under a new name.",
        )
        raise refuse(Place(), "", message)
    if not is_own and path.exists():
        message = Text(
            f"{quoted(name)} gibt es schon. Wählen Sie einen anderen Namen.",
            f"{quoted(name)} exists already. Choose another name.",
        )
        raise refuse(Place(), "", message)
    if not is_own or saved.content != origin.content:
        write_file(path, saved.raw, overwrite=is_own)
    return saved


def _file_name(name: str, origin: CaseOrigin) -> str:
    endings = (".json",) if origin.name.lower().endswith(".json") else (".yaml", ".yml")
    name = name if name.lower().endswith(endings) else name + endings[0]
    if not _FILE_NAME.fullmatch(name) or not name.isprintable() or len(name) > 120:
        message = Text(
            'Nennen Sie nur einen kurzen Dateinamen, ohne Ordner und ohne \\ / : * ? " < > |.',
            'Give a short file name alone, without a folder and without \\ / : * ? " < > |.',
        )
        raise refuse(Place(), "", message)
    return name


def _as_file(draft: Draft, name: str, folder: Folder, library: Library) -> CaseOrigin:
    origin = draft.origin
    reading = read_entries(draft.data, origin.mark, library)
    if reading.problems and draft.is_edited:
        raise refuse(Place(), "", BAD_ENTRIES)
    new = origin.data if reading.problems else reading.data
    return rewritten(origin, new, name, folder.read, library, origin.changed_files(folder.holds))
