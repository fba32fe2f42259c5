"""The command line. Private: the commands and flags are public, these modules are not.

Each module of this package that has `register(commands)` adds a command.
"""

import argparse
import contextlib
import importlib
import itertools
import json
import os
import pkgutil
import sys
from collections.abc import Sequence

from nachweis import __version__
from nachweis.basics.problems import InputError, Place, Problem, problems_of
from nachweis.basics.progress import shown_on
from nachweis.basics.streams import make_readable
from nachweis.basics.text import Text, printable
from nachweis.cli.options import BAD_INPUT, PROGRAM_FAILED, Commands
from nachweis.cli.usage import command_first, parser_class

_MOST_PROBLEMS = 200
_INTERRUPTED = 130


def _language(argv: Sequence[str]) -> str:
    """Read early, because the help itself is translated."""
    return "en" if "--lang=en" in argv or ("--lang", "en") in itertools.pairwise(argv) else "de"


def _parser(lang: str) -> argparse.ArgumentParser:
    about = Text(
        "Erdbebennachweise, in denen jede Zahl auf einen Absatz oder eine Eingabe zurückführt. "
        "English: --lang en",
        "Seismic proofs in which every number leads back to a clause or an input.",
    )
    parser = parser_class(lang)(prog="nachweis", description=about(lang), allow_abbrev=False)
    parser.add_argument("--version", action="version", version=f"nachweis {__version__}")
    parser.add_argument("--lang", choices=("de", "en"), default=lang)
    commands = Commands(parser.add_subparsers(metavar=Text("BEFEHL", "COMMAND")(lang)), lang)
    for module in pkgutil.iter_modules(__path__):
        register = getattr(importlib.import_module(f"{__name__}.{module.name}"), "register", None)
        if register:
            register(commands)
    return parser


def _report(error: InputError, arguments: argparse.Namespace) -> None:
    problems, lang = problems_of(error), arguments.lang
    for problem in problems[:_MOST_PROBLEMS]:
        print(problem.describe(lang), file=sys.stderr)
    if (more := len(problems) - _MOST_PROBLEMS) > 0:
        print(Text(f"… und {more} weitere Fehler.", f"… and {more} more.")(lang), file=sys.stderr)
    if getattr(arguments, "format", "") == "json":
        from nachweis.json_output.check import dumps

        print(dumps({"format": 1, "errors": [problem.as_json(lang) for problem in problems]}))


def _report_failure(error: Exception, argv: Sequence[str]) -> None:
    """It imports nothing, for an import may be what failed."""
    if os.environ.get("NACHWEIS_DEBUG"):
        sys.excepthook(type(error), error, error.__traceback__)
    cause, lang = printable(f"{type(error).__name__}: {error}")[:200], _language(argv)
    message = Text(
        f"Nachweis {__version__} selbst ist gescheitert ({cause}). Über das Bauwerk sagt das "
        "nichts. Melden Sie den Fehler; NACHWEIS_DEBUG=1 zeigt Einzelheiten.",
        f"Nachweis {__version__} itself has failed ({cause}). This says nothing about the "
        "building. Please report it; NACHWEIS_DEBUG=1 shows details.",
    )
    print(message(lang), file=sys.stderr)
    if "--format=json" in argv or ("--format", "json") in itertools.pairwise(argv):
        print(json.dumps({"format": 1, "errors": [Problem(Place(), "", message).as_json(lang)]}))


def main(argv: Sequence[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    try:
        return _run(argv)
    except Exception as error:  # Python's own exit code 1 would read as a failed building.
        with contextlib.suppress(OSError):
            _report_failure(error, argv)
        return PROGRAM_FAILED


def _run(argv: Sequence[str]) -> int:
    for stream in (sys.stdout, sys.stderr):
        make_readable(stream)
    parser = _parser(_language(argv))
    arguments = parser.parse_args(command_first(argv, groups=["rules", "tables"]))
    if not hasattr(arguments, "run"):
        parser.print_help()
        return BAD_INPUT
    try:
        with shown_on(sys.stderr, _language(argv)):
            return int(arguments.run(arguments))
    except InputError as error:
        _report(error, arguments)
        return BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        with contextlib.suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _INTERRUPTED
