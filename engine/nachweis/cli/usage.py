"""An argument parser that speaks both languages and takes options wherever they stand."""

import argparse
import re
import sys
from collections.abc import Sequence
from typing import Any, NoReturn

_COMMON_OPTIONS = ("--standard", "--rules", "--set", "--lang", "--format")
_GERMAN = {
    "^usage:": "Aufruf:",
    "^positional arguments:": "Angaben:",
    "^options:": "Optionen:",
    "show this help message and exit": "diese Hilfe zeigen",
    r"show program's version number\s+and\s+exit": "die Version zeigen",
    ": error: argument ": ": Fehler: ",
    ": error: ": ": Fehler: ",
    "the following arguments are required:": "Es fehlt:",
    "unrecognized arguments:": "Unbekannt oder überzählig:",
    r"invalid choice: (.*) \(choose from (.*)\)": r"\1 ist unbekannt. Möglich sind \2.",
    "invalid int value: (.*)": r"\1 ist keine ganze Zahl.",
    r"invalid \w+ value: (.*)": r"\1 ist hier nicht möglich.",
    "expected (one|at least one) argument": "Der Wert fehlt.",
    "ignored explicit argument (.*)": r"Die Option nimmt keinen Wert wie \1.",
    "not allowed with argument (.*)": r"Geht nicht zusammen mit \1.",
}


def parser_class(lang: str) -> type[argparse.ArgumentParser]:
    """A class for each language, since argparse makes the commands' parsers from the class."""

    def translated(text: str) -> str:
        for english, german in _GERMAN.items() if lang == "de" else ():
            text = re.sub(english, german, text, flags=re.MULTILINE)
        return text

    class Parser(argparse.ArgumentParser):
        _is_mixing = False

        def format_help(self) -> str:
            return translated(super().format_help())

        def error(self, message: str) -> NoReturn:
            sys.stderr.write(translated(f"{self.format_usage()}{self.prog}: error: {message}\n"))
            self.exit(2)

        def parse_known_args(self, args: Any = None, namespace: Any = None) -> Any:
            """A command reads `CASE --lang en ADDRESS` too, which plain argparse refuses."""
            if self._is_mixing or self.get_default("run") is None or "--" in args:
                return super().parse_known_args(args, namespace)
            self._is_mixing = True
            try:
                return self.parse_known_intermixed_args(args, namespace)
            except TypeError:
                # Older Pythons cannot mix where a positional excludes an option.
                return super().parse_known_args(args, namespace)
            finally:
                self._is_mixing = False

    return Parser


def command_first(argv: Sequence[str], groups: Sequence[str]) -> list[str]:
    """Common options that stand before the command's words are moved behind them."""
    rest, words, options = list(argv), list[str](), list[str]()
    while rest and (not words or words[-1] in groups):
        if rest[0].partition("=")[0] in _COMMON_OPTIONS:
            length = 1 if "=" in rest[0] else 2
            options, rest = options + rest[:length], rest[length:]
        elif rest[0].startswith("-"):
            return [*words, *rest]
        else:
            words.append(rest.pop(0))
    return [*words, *options, *rest] if words and words[-1] not in groups else words
