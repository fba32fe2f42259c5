"""`nachweis schema`."""

import argparse
import json
from pathlib import Path

from nachweis.basics.files import write_file
from nachweis.basics.text import Text
from nachweis.cli.options import Commands, chosen_library


def register(commands: Commands) -> None:
    about = Text(
        "Das JSON Schema der Falldatei ausgeben, für Editoren.",
        "Print the JSON Schema of the case file, for editors.",
    )
    parser = commands.add("schema", about, _run, case=False)
    say = commands.say
    parser.add_argument("-o", "--output", metavar="FILE", help=say("Zieldatei", "file to write"))
    words = say("vorhandene Datei ersetzen", "replace an existing file")
    parser.add_argument("--force", action="store_true", help=words)


def _run(arguments: argparse.Namespace) -> int:
    from nachweis.templates.schema import case_schema

    library = chosen_library(arguments)
    schema = case_schema(library, arguments.standard or library.standards(), arguments.lang)
    text = json.dumps(schema, indent=1)
    if arguments.output:
        write_file(Path(arguments.output), f"{text}\n".encode(), overwrite=arguments.force)
    else:
        print(text)
    return 0
