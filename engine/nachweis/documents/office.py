"""The office's own part of a report: the case's settings over the user's."""

from collections.abc import Callable

from nachweis.basics.problems import Fault, refuse
from nachweis.basics.text import Text, quoted
from nachweis.basics.user_folder import user_folder
from nachweis.case.files import files_in
from nachweis.case.model import Case
from nachweis.case.report_settings import Stated, user_settings
from nachweis.documents.blocks import Logo, Office
from nachweis.documents.markup import lines, text

ReadFile = Callable[[str], bytes]
REMARK = Text("Anmerkung des Aufstellers", "Engineer's remark")


def office_of(case: Case, read_file: ReadFile | None) -> Office:
    """`read_file` fetches what the case names. Without it no file is read, not even the user's."""
    settings = (user_settings() if read_file else {}) | case.report
    values = {field: stated.value for field, stated in settings.items()}
    logo = None
    if values.get("logo"):
        read = (read_file or _no_file) if "logo" in case.report else files_in(user_folder())
        logo = _logo(settings["logo"], read)
    return Office(
        position=text(values.get("position", "")),
        revision=text(values.get("revision", "")),
        first_page=values.get("first_page", 1),
        letterhead=tuple(map(text, values.get("letterhead", "").splitlines())),
        logo=logo,
        remarks=tuple(
            (field.removeprefix("remarks."), lines(map(text, words.splitlines())))
            for field, words in values.items()
            if field.startswith("remarks.") and words
        ),
        without=values.get("without", ()),
    )


def _logo(stated: Stated, read: ReadFile) -> Logo:
    from nachweis.documents.logo import logo_of

    try:
        return logo_of(stated.value, read(stated.value))
    except Fault as fault:
        raise refuse(stated.place, "report.logo", fault.message) from None


def _no_file(name: str) -> bytes:
    raise Fault(
        f"Hier wird keine Datei gelesen, auch nicht {quoted(name)}. Lassen Sie das Logo weg, "
        "oder nehmen Sie 'nachweis report'.",
        f"No file is read here, not even {quoted(name)}. Leave the logo out, "
        "or use 'nachweis report'.",
    )
