"""The date and the fingerprints that identify a report."""

import contextlib
import datetime
import os
from collections.abc import Sequence

from nachweis import __version__
from nachweis.basics.cache import digest
from nachweis.basics.problems import Place, refuse
from nachweis.basics.text import Text, quoted
from nachweis.case.model import Case
from nachweis.documents.blocks import Office, Stamp
from nachweis.documents.markup import text
from nachweis.documents.office import ReadFile, office_of

# Zip files, and so workbooks, know no earlier day.
EARLIEST = datetime.date(1980, 1, 1)
_SHOWN = 12


def input_fingerprint(case: Case) -> str:
    """Of the input as it was understood: comments, line ends and file names do not count."""
    given = [(g.address, g.value, g.reason) for g in case.given]
    entries = (*case.project.items(), *case.values.items(), *case.notes.items(), *given)
    return digest(sorted(ascii(entry).encode() for entry in entries))[:_SHOWN]


def rules_fingerprint(case: Case) -> str:
    return case.edition.fingerprint[:_SHOWN]


def _day_of(written: str) -> datetime.date | None:
    for form in ("%Y-%m-%d", "%d.%m.%Y", "%d.%m.%y"):
        with contextlib.suppress(ValueError):
            day = datetime.datetime.strptime(written.strip(), form).date()
            if day.year >= 1000:
                return day
    return None


def _chosen_day(date: str) -> datetime.date:
    if day := _day_of(date):
        return day
    message = Text(
        f"{quoted(date)} ist kein Datum. Schreiben Sie etwa 2025-03-31 oder 31.03.2025.",
        f"{quoted(date)} is not a date. Write, say, 2025-03-31 or 31.03.2025.",
    )
    raise refuse(Place("--date"), "", message)


def _build_day() -> datetime.date:
    seconds = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    if not seconds:
        return datetime.date.today()
    try:
        return datetime.date(1970, 1, 1) + datetime.timedelta(seconds=int(seconds))
    except (ValueError, OverflowError):
        message = Text(
            f"{quoted(seconds)} ist keine Zahl von Sekunden seit 1970. Geben Sie --date an.",
            f"{quoted(seconds)} is not a number of seconds since 1970. Use --date.",
        )
        raise refuse(Place("SOURCE_DATE_EPOCH"), "", message) from None


def day_of(date: str | None) -> datetime.date:
    return _build_day() if date is None else _chosen_day(date)


def stamp_of(
    cases: Sequence[Case], lang: str, date: str | None, read_file: ReadFile | None = None
) -> Stamp:
    """A `project.date` that names no day, such as "März 2025", is printed as it stands."""
    project = cases[0].project
    stated = project.get("date", "")
    day = _chosen_day(date) if date is not None else _day_of(stated) if stated else _build_day()
    shown = stated if day is None else f"{day:%d.%m.%Y}" if lang == "de" else day.isoformat()
    rules = "/".join(map(rules_fingerprint, cases))
    inputs = "/".join(dict.fromkeys(map(input_fingerprint, cases)))
    office = office_of(cases[0], read_file)
    return Stamp(
        project=text(" · ".join(filter(None, (project.get("number"), project.get("name"))))),
        standard=text(" / ".join(case.edition.document for case in cases)),
        date=text(shown),
        day=max(day or EARLIEST, EARLIEST),
        program=f"Nachweis {__version__}",
        fingerprints=Text(f"Regeln {rules} · Eingabe {inputs}", f"rules {rules} · input {inputs}")(
            lang
        ),
        author=text(project.get("engineer") or project.get("office") or ""),
        office=office,
        filing=_filing(office, lang),
    )


def _filing(office: Office, lang: str) -> str:
    parts = ((Text("Pos.", "Item"), office.position), (Text("Stand", "Rev."), office.revision))
    return " · ".join(f"{word(lang)}\u00a0{value}" for word, value in parts if value)
