"""`nachweis report`."""

import argparse
import contextlib
from dataclasses import replace
from pathlib import Path

from nachweis.audit.names import VERDICTS
from nachweis.case.model import Document
from nachweis.case.reader import read_case
from nachweis.case.settings import split_assignments
from nachweis.cli.options import Commands, document_of, shelf
from nachweis.evaluation.outcome import Outcome
from nachweis.language.files import write_file
from nachweis.language.problems import Place, refuse
from nachweis.language.text import Text, printable


def register(commands: Commands) -> None:
    about = Text(
        "Den Bericht schreiben: PDF, HTML oder Excel. Rückgabe 0, wenn er geschrieben ist.",
        "Write the report: PDF, HTML or Excel. The exit code is 0 once it is written.",
    )
    parser, say = commands.add("report", about, _run), commands.say
    words = say("Datei mit der Endung .pdf, .html oder .xlsx", "a .pdf, .html or .xlsx file")
    parser.add_argument("-o", "--output", metavar="FILE", required=True, help=words)
    words = say("Datum des Berichts, etwa 2025-03-31", "the report's date, such as 2025-03-31")
    parser.add_argument("--date", metavar="DATE", help=words)


def _run(arguments: argparse.Namespace) -> int:
    from nachweis.report.data import dumps
    from nachweis.report.render import FORMATS, report_bytes

    target, lang = Path(arguments.output), arguments.lang
    form = target.suffix.lower().removeprefix(".")
    if form not in FORMATS:
        message = Text(
            "Die Endung bestimmt das Format. Wählen Sie .pdf, .html oder .xlsx.",
            "The ending decides the format. Choose .pdf, .html or .xlsx.",
        )
        raise refuse(Place(arguments.output), "", message)
    document, tables = document_of(arguments), list[str]()

    def read_table(name: str) -> bytes:
        tables.append(name)
        return document.read_file(name)

    watched, settings = replace(document, read_file=read_table), split_assignments(arguments.set)
    standards = arguments.standard[-1:] or [None]
    outcomes = [Outcome(read_case(watched, shelf(arguments), one, settings)) for one in standards]
    _spare_inputs(target, document, tables)
    write_file(target, report_bytes(outcomes, form, lang, arguments.date), overwrite=True)
    verdicts = {outcome.edition.id: outcome.verdict for outcome in outcomes}
    if arguments.format == "json":
        print(dumps({"format": 1, "file": str(target), "verdicts": verdicts}))
    else:
        results = ", ".join(f"{name}: {VERDICTS[v](lang)}" for name, v in verdicts.items())
        print(printable(f"{Text('Geschrieben', 'Written')(lang)}: {target} ({results})"))
    return 0


def _spare_inputs(target: Path, document: Document, tables: list[str]) -> None:
    """The case, the tables that were read, and those that only another standard would read."""
    case = Path(document.name)
    named = [entry for entry in document.data.values() if isinstance(entry, str)]
    names = {part for name in (*tables, *named) for part in (name, name.rpartition("#")[0])}
    for path in (case, *(case.parent / name.replace("\\", "/") for name in names)):
        with contextlib.suppress(OSError, ValueError):
            if path.samefile(target):
                message = Text(
                    "Die Datei gehört zur Eingabe und wird nicht ersetzt. Wählen Sie einen anderen Namen.",
                    "This file is part of the input and is not replaced. Choose another name.",
                )
                raise refuse(Place(str(target)), "", message)
