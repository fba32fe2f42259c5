"""`nachweis report`."""

import argparse
import contextlib
from collections.abc import Mapping
from pathlib import Path

from nachweis.basics.files import exists_already, is_marked, write_file
from nachweis.basics.problems import Place, refuse
from nachweis.basics.text import Text, printable
from nachweis.case.files import named_path
from nachweis.case.model import Document
from nachweis.case.settings import split_assignments
from nachweis.case.tables.collection import references_in, split_reference
from nachweis.cli.compare import compared_outcomes
from nachweis.cli.options import Commands, document_of, outcome_of
from nachweis.formulas.names import VERDICTS
from nachweis.knowledge.chapters import CHAPTERS

# The program's name and version, where each format keeps its properties.
# Word puts the user's name into lastModifiedBy, so a file that was worked on is no longer ours.
REPORT_MARK = rb'(Keywords>|"generator" content="|creator[^>]*>|lastModifiedBy>)Nachweis [0-9]'


def register(commands: Commands) -> None:
    about = Text(
        "Den Bericht schreiben: PDF, Word, HTML oder Excel. Rückgabe 0, wenn geschrieben.",
        "Write the report: PDF, Word, HTML or Excel. The exit code is 0 once it is written.",
    )
    parser, say = commands.add("report", about, _run), commands.say
    words = say(
        "Datei mit der Endung .pdf, .docx, .html oder .xlsx", "a .pdf, .docx, .html or .xlsx file"
    )
    parser.add_argument("-o", "--output", metavar="FILE", required=True, help=words)
    words = say("Datum des Berichts, etwa 2025-03-31", "the report's date, such as 2025-03-31")
    parser.add_argument("--date", metavar="DATE", help=words)
    words = say(
        "beide deutschen Normen vergleichen; andere Paare mit zweimal --standard",
        "compare the two German editions; for another pair, give --standard twice",
    )
    parser.add_argument("--compare", action="store_true", help=words)
    words = say(
        "diesen Nachweisweg drucken statt des maßgebenden",
        "print this route in place of the one that carries the verdict",
    )
    parser.add_argument("--route", metavar="ROUTE", default="", help=words)
    words = say("alles drucken: alle Wege und Zwischenwerte", "print every route and every value")
    parser.add_argument("--full", action="store_true", help=words)
    words = say("ein Kapitel weglassen: ", "leave out a chapter: ") + ", ".join(CHAPTERS)
    parser.add_argument("--without", metavar="CHAPTER", action="append", default=[], help=words)
    words = say("eine Datei ersetzen, die kein Bericht ist", "replace a file that is not a report")
    parser.add_argument("--force", action="store_true", help=words)


def _run(arguments: argparse.Namespace) -> int:
    from nachweis.documents.options import ReportOptions
    from nachweis.documents.render import FORMATS, report_bytes
    from nachweis.json_output.check import dumps

    target, lang = Path(arguments.output), arguments.lang
    form = target.suffix.lower().removeprefix(".")
    if form not in FORMATS:
        message = Text(
            "Die Endung bestimmt das Format. Wählen Sie .pdf, .docx, .html oder .xlsx.",
            "The ending decides the format. Choose .pdf, .docx, .html or .xlsx.",
        )
        raise refuse(Place(arguments.output), "", message)
    document = document_of(arguments)
    _spare_inputs(target, document, split_assignments(arguments.set))
    if target.is_file() and not arguments.force and not is_marked(target, REPORT_MARK):
        raise exists_already(target)
    is_comparison = arguments.compare or len(arguments.standard) > 1
    outcomes = compared_outcomes(arguments) if is_comparison else [outcome_of(arguments)]
    without = tuple(name.strip() for names in arguments.without for name in names.split(","))
    options = ReportOptions(arguments.route, arguments.full, without, document.read_file)
    write_file(target, report_bytes(outcomes, form, lang, arguments.date, options), overwrite=True)
    verdicts = {outcome.edition.id: outcome.verdict for outcome in outcomes}
    if arguments.format == "json":
        print(dumps({"format": 1, "file": str(target), "verdicts": verdicts}))
    else:
        results = ", ".join(f"{name}: {VERDICTS[v](lang)}" for name, v in verdicts.items())
        print(printable(f"{Text('Geschrieben', 'Written')(lang)}: {target} ({results})"))
    return 0


def _spare_inputs(target: Path, document: Document, settings: Mapping[str, object]) -> None:
    """The case and every table that it names, even one that only another standard reads."""
    case = Path(document.name)
    entries = (*document.data.values(), *settings.values())
    names = [split_reference(name)[0] for entry in entries for name in references_in(entry)]
    for path in (case, *(case.parent / named_path(name) for name in names)):
        with contextlib.suppress(OSError, ValueError):
            if path.samefile(target):
                message = Text(
                    "Die Datei gehört zur Eingabe und bleibt. Wählen Sie einen anderen Namen.",
                    "This file is part of the input and is not replaced. Choose another name.",
                )
                raise refuse(Place(str(target)), "", message)
