"""Files dropped on the page: a case with its tables, a workbook, or an IFC model."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import PurePath

from nachweis.case.documents import named_path
from nachweis.case.ifc import import_model
from nachweis.case.model import MAX_BYTES
from nachweis.case.tables import WORKBOOK_SUFFIXES
from nachweis.knowledge.editions import Shelf
from nachweis.language.problems import Fault, Place, refuse
from nachweis.language.text import quoted
from nachweis.templates.blanks import with_blanks
from nachweis.web.entries import no_files
from nachweis.web.origins import Origin, origin_of

_MODELS = (".ifc", ".ifczip")
# Of several files, the case is the first by this order.
_RANKS = (_MODELS, (".yaml", ".yml", ".json"), WORKBOOK_SUFFIXES, ("",))


def upload_origin(
    files: Mapping[str, bytes], shelf: Shelf, lang: str, lowest_storey: str | None = None
) -> Origin:
    """Tables come from these files alone: one of that name in the folder may be another house's."""
    name = next(name for endings in _RANKS for name in files if name.lower().endswith(endings))
    if name.lower().endswith(_MODELS):
        return _model_origin(name, files[name], shelf, lang, lowest_storey)

    def read(file: str) -> bytes:
        content = files.get(named_path(file).name)
        if content is not None and len(content) > MAX_BYTES:
            raise Fault(
                f"{quoted(file)} ist größer als {MAX_BYTES >> 20} MB.",
                f"{quoted(file)} is larger than {MAX_BYTES >> 20} MB.",
            )
        return no_files(file) if content is None else content

    try:
        return origin_of("upload", name, read(name), read, shelf)
    except Fault as fault:
        raise refuse(Place(name), "", fault.message) from None


def _model_origin(
    name: str, content: bytes, shelf: Shelf, lang: str, lowest_storey: str | None
) -> Origin:
    """As `nachweis import` writes it, with what it decided as the notes."""
    edition = shelf.edition(shelf.standards()[0])
    imported = import_model(content, name, edition, lang, lowest_storey)
    imported.data = with_blanks(imported.data, edition, shelf)
    case = imported.text().encode()
    origin = origin_of("model", f"{PurePath(name).stem}.yaml", case, no_files, shelf)
    return replace(origin, notes=[list(one.text) for one in imported.remarks if not one.point])
