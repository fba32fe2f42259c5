"""What the commands share: their common options and the way to a case's outcome."""

import argparse
from collections.abc import Callable
from typing import Any

from nachweis.basics.problems import Fault, Place, refuse
from nachweis.basics.text import Text
from nachweis.case.files import case_path, open_document
from nachweis.case.model import Document
from nachweis.case.reader import read_case
from nachweis.case.settings import split_assignments
from nachweis.evaluation.outcome import Outcome
from nachweis.knowledge.editions import Library, library_of
from nachweis.language.tree import Key

BAD_INPUT = 2
PROGRAM_FAILED = 4
FORMULA_FORMATS = ("latex", "sympy")
EXIT_CODES = {"pass": 0, "fail": 1, "open": 3}


class Commands:
    """Adds commands whose help is in the chosen language."""

    def __init__(self, subparsers: Any, lang: str) -> None:
        self.subparsers = subparsers
        self.lang = lang

    def say(self, de: str, en: str) -> str:
        return Text(de, en)(self.lang)

    def add(
        self,
        name: str,
        about: Text,
        run: Callable[[argparse.Namespace], int],
        case: bool = True,
        formats: tuple[str, ...] = ("text", "json"),
    ) -> argparse.ArgumentParser:
        """A command with the common options. `standard` is a list, for `--standard` may repeat."""
        say = self.say
        parser: argparse.ArgumentParser = self.subparsers.add_parser(
            name, help=about(self.lang), description=about(self.lang), allow_abbrev=False
        )
        parser.set_defaults(run=run)
        add = parser.add_argument
        if case:
            add(
                "case",
                metavar="CASE",
                help=say(
                    "Falldatei oder Name eines Beispiels", "case file, or the name of an example"
                ),
            )
        add(
            "--standard",
            metavar="ID",
            action="append",
            default=[],
            help=say("Norm, etwa din-4149", "standard, such as din-4149"),
        )
        add(
            "--rules",
            metavar="DIR",
            action="append",
            default=[],
            help=say("Ordner mit eigenen Regeln", "folder with rules of your own"),
        )
        add(
            "--set",
            metavar="KEY=VALUE",
            action="append",
            default=[],
            help=say("Eingabe setzen oder Wert vorgeben", "set an input or give a value"),
        )
        add("--lang", choices=("de", "en"), default=self.lang, help=say("Sprache", "language"))
        add(
            "--format",
            choices=formats,
            default="text",
            help=say("Form der Ausgabe", "form of the output"),
        )
        return parser

    def offer_all(self, parser: argparse.ArgumentParser) -> None:
        words = self.say("alles zeigen, nicht nur eine Seite", "show all, not just one screen")
        parser.add_argument("--all", action="store_true", help=words)

    def group(self, name: str, about: Text) -> "Commands":
        parser = self.subparsers.add_parser(
            name, help=about(self.lang), description=about(self.lang)
        )
        return Commands(
            parser.add_subparsers(required=True, metavar=self.say("BEFEHL", "COMMAND")), self.lang
        )


def document_of(arguments: argparse.Namespace) -> Document:
    return open_document(case_path(arguments.case))


def add_formula_options(parser: argparse.ArgumentParser, commands: Commands) -> None:
    words = commands.say(
        "nur die Formel: als text, latex, sympy oder json",
        "the formula alone: as text, latex, sympy or json",
    )
    parser.add_argument("--formula", action="store_true", help=words)
    words = commands.say("die Formeln dahinter einsetzen", "put in the formulas behind it")
    parser.add_argument("--expand", action="store_true", help=words)


def asks_for_formula(arguments: argparse.Namespace) -> bool:
    return bool(arguments.formula or arguments.expand or arguments.format in FORMULA_FORMATS)


def authors_library(arguments: argparse.Namespace) -> Library:
    """Without the stored tables, which must not get into a rule book or a list of clauses."""
    return chosen_library(arguments)._replace(finds_stored=False)


def chosen_library(arguments: argparse.Namespace) -> Library:
    return library_of(arguments.rules)


def outcome_of(arguments: argparse.Namespace, standard: str | None = None) -> Outcome:
    chosen = standard or (arguments.standard[-1] if arguments.standard else None)
    settings = split_assignments(arguments.set)
    return Outcome(read_case(document_of(arguments), chosen_library(arguments), chosen, settings))


def key_of(outcome: Outcome, address: str) -> Key:
    try:
        return outcome.key(address)
    except Fault as fault:
        raise refuse(Place(), address, fault.message) from None
