"""`nachweis rules book` and `nachweis rules review`."""

import argparse
import importlib
import json
from pathlib import Path

from nachweis.basics.files import exists_already, is_marked, write_file
from nachweis.basics.memory import collector_paused
from nachweis.basics.problems import Place, refuse
from nachweis.basics.text import Text, printable, quoted
from nachweis.cli.options import Commands, authors_library
from nachweis.cli.report import REPORT_MARK
from nachweis.knowledge.layout import REVIEWS
from nachweis.knowledge.model import Edition


def add_to(rules: Commands) -> None:
    about = Text(
        "Das Regelbuch einer Norm schreiben, zum Gegenlesen: PDF oder HTML.",
        "Write a standard's rule book, for review: PDF or HTML.",
    )
    add, say = rules.add("book", about, _book, case=False).add_argument, rules.say
    words = say("Datei mit der Endung .pdf oder .html", "a .pdf or .html file")
    add("-o", "--output", metavar="FILE", required=True, help=words)
    add("--only", metavar="SECTION", help=say("nur ein Abschnitt: 11.6", "one section only: 11.6"))
    add("--date", metavar="DATE", help=say("Datum des Buchs", "the book's date"))
    words = say("eine fremde Datei ersetzen", "replace a file that Nachweis did not write")
    add("--force", action="store_true", help=words)
    about = Text(
        "Vermerken, wer eine Regel oder einen Absatz des Regelbuchs geprüft hat.",
        "Record who has reviewed a rule or a clause of the rule book.",
    )
    add = rules.add("review", about, _review, case=False).add_argument
    words = say(
        "Absatz, Abschnitt, Regel oder Fingerabdruck", "clause, section, rule or fingerprint"
    )
    add("names", metavar="NAME", nargs="+", help=words)
    add("--by", metavar="NAME", required=True, help=say("wer geprüft hat", "who reviewed it"))
    add("--date", metavar="DATE", help=say("Tag der Prüfung; sonst heute", "the day; else today"))
    words = say(
        f"Ordner, in dessen {REVIEWS} der Vermerk kommt; sonst wird er nur gezeigt",
        f"folder whose {REVIEWS} gets the mark; otherwise it is only shown",
    )
    add("-o", "--output", metavar="DIR", help=words)


def _edition(arguments: argparse.Namespace) -> Edition:
    library = authors_library(arguments)
    if not arguments.standard:
        listed = ", ".join(library.standards())
        message = Text(f"Nennen Sie die Norm: {listed}.", f"Name the standard: {listed}.")
        raise refuse(Place(), "--standard", message)
    return library.edition(arguments.standard[-1])


@collector_paused()
def _book(arguments: argparse.Namespace) -> int:
    from nachweis.documents.book.arrangement import Arrangement
    from nachweis.documents.book.rule_book import rule_book
    from nachweis.json_output.check import dumps

    target, lang = Path(arguments.output), arguments.lang
    form = target.suffix.lower().removeprefix(".")
    if form not in ("pdf", "html"):
        message = Text(
            "Die Endung bestimmt das Format. Wählen Sie .pdf oder .html.",
            "The ending decides the format. Choose .pdf or .html.",
        )
        raise refuse(Place(arguments.output), "", message)
    if target.is_file() and not arguments.force and not is_marked(target, REPORT_MARK):
        raise exists_already(target)
    arrangement = Arrangement(_edition(arguments), arguments.only)
    if not arrangement.clauses and arguments.only is not None:
        message = Text(
            f"Kein Absatz liegt in {quoted(arguments.only)}. 'nachweis rules coverage' nennt alle.",
            f"No clause lies in {quoted(arguments.only)}. 'nachweis rules coverage' lists them.",
        )
        raise refuse(Place(), "--only", message)
    book = rule_book(authors_library(arguments), arrangement, lang, arguments.date)
    medium = importlib.import_module(f"nachweis.documents.media.{form}")
    write_file(target, medium.render(book), overwrite=True)
    if arguments.format == "json":
        print(dumps({"format": 1, "file": str(target), "rules": len(arrangement.places)}))
    else:
        print(printable(f"{Text('Geschrieben', 'Written')(lang)}: {target}"))
    return 0


def _reviewed(edition: Edition, names: list[str]) -> dict[str, str]:
    """Each rule with its fingerprint. A clause stands for the rules that the book prints there."""
    from nachweis.documents.book.arrangement import Arrangement
    from nachweis.knowledge.lookup import lies_in, rules_by_name, unknown_name, written_name
    from nachweis.knowledge.reviews import standing

    prints = {name: standing(edition, name).fingerprint for name in rules_by_name(edition)}
    book, chosen = Arrangement(edition), []
    for name in names:
        placed = [r for c, clause in book.clauses.items() if lies_in(c, name) for r in clause.rules]
        found = [rule for rule, own in prints.items() if name in (rule, own)]
        if not (found := found or list(map(written_name, placed))):
            raise unknown_name(name, edition)
        chosen += found
    return {name: prints[name] for name in chosen}


def _review(arguments: argparse.Namespace) -> int:
    from nachweis.documents.stamp import day_of
    from nachweis.json_output.check import dumps

    edition, by = _edition(arguments), printable(arguments.by).strip()
    if not by:
        raise refuse(Place(), "--by", Text("Nennen Sie einen Namen.", "Give a name."))
    rules, day = _reviewed(edition, arguments.names), day_of(arguments.date).isoformat()
    lines = [f"- by: {json.dumps(by, ensure_ascii=False)}", f"  date: {day}", "  rules:"]
    entry = "\n".join([*lines, *(f"    {name}: {own}" for name, own in rules.items())])
    if arguments.output:
        target = Path(arguments.output) / REVIEWS
        _append(target, entry)
        words = Text(f"Vermerkt in {target}: {len(rules)}", f"Marked in {target}: {len(rules)}")
        entry = printable(words(arguments.lang))
    is_json = arguments.format == "json"
    print(dumps({"format": 1, "by": by, "date": day, "rules": rules}) if is_json else entry)
    return 0


def _append(target: Path, entry: str) -> None:
    """Earlier marks stay as they are written, and a file that is faulty is left alone."""
    from nachweis.basics.files import cannot_write
    from nachweis.basics.problems import InputError, Problem
    from nachweis.basics.yamlfile import decode
    from nachweis.knowledge.review_marks import read_marks

    try:
        earlier = decode(target.read_bytes()).rstrip() if target.exists() else ""
        target.parent.mkdir(exist_ok=True)
    except OSError as error:
        raise cannot_write(target, error) from None
    content, problems = f"{earlier}\n{entry}\n".lstrip("\n"), list[Problem]()
    read_marks(content, str(target), problems)
    if problems:
        raise InputError(problems)
    write_file(target, content.encode(), overwrite=True)
