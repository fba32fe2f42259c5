"""`nachweis tables`."""

import argparse
import json
import sys
from pathlib import Path

from nachweis.basics.files import write_file
from nachweis.basics.problems import InputError, Place, Problem, problems_of, refuse
from nachweis.basics.text import Text, same
from nachweis.basics.user_folder import stored_tables_folder
from nachweis.case.model import FORMAT, MAX_BYTES
from nachweis.cli.options import Commands


def register(commands: Commands) -> None:
    about = Text(
        "Lizenzierte Tabellen einmal eintragen, für alle Fälle.",
        "Enter licensed tables once, for every case.",
    )
    tables, say = commands.group("tables", about), commands.say
    tables.add("list", Text("Zeigen, was gespeichert ist.", "Show what is stored."), _list, False)
    about = Text("Die Mappe zum Ausfüllen schreiben.", "Write the workbook to fill in.")
    new = tables.add("new", about, _new, False)
    about = Text("Eine Tabelle prüfen und speichern.", "Check a table and store it.")
    add = tables.add("add", about, _add, False)
    about = Text("Eine gespeicherte Tabelle entfernen.", "Remove a stored table.")
    for parser in (new, add, tables.add("remove", about, _remove, False)):
        parser.add_argument("name", metavar="NAME", help="na-h, hazard-grid")
    new.add_argument("-o", "--output", metavar="FILE", help=say("die Mappe", "the workbook"))
    words = say("vorhandene Datei ersetzen", "replace an existing file")
    new.add_argument("--force", action="store_true", help=words)
    words = say("Mappe oder Text; - liest Eingefügtes", "workbook or text; - reads a paste")
    add.add_argument("file", metavar="FILE", help=words)
    words = say(
        "woher die Werte stammen, für den Bericht", "where the values are from, for reports"
    )
    add.add_argument("--source", metavar="TEXT", default="", help=words)
    words = say("auffällige Werte mit Grund hinnehmen", "accept questioned values, with a reason")
    add.add_argument("--accept", metavar="REASON", default="", help=words)


def _list(arguments: argparse.Namespace) -> int:
    from nachweis.licensed.store import statuses

    lang, folder = arguments.lang, stored_tables_folder()
    if arguments.format == "json":
        tables = {
            one.name: {"source": one.source, "contents": [part(lang) for part in one.contents]}
            for one in statuses()
        }
        print(json.dumps({"format": FORMAT, "folder": str(folder), "tables": tables}))
        return 0
    for one in statuses():
        print(f"{one.name}: {one.title(lang)}")
        source = Text(f"Quelle: {one.source}", f"Source: {one.source}")
        lines = [source, *one.contents] if one.source else [Text("nicht gespeichert", "not stored")]
        print("".join(f"  {line(lang)}\n" for line in lines), end="")
    print(Text(f"Ordner: {folder}", f"Folder: {folder}")(lang))
    return 0


def _new(arguments: argparse.Namespace) -> int:
    from nachweis.licensed.store import workbook_of

    content = workbook_of(arguments.name, arguments.lang)
    path = Path(arguments.output or f"{arguments.name}.xlsx")
    if path.suffix.lower() != ".xlsx":
        message = Text("Der Name muss auf .xlsx enden.", "The name must end in .xlsx.")
        raise refuse(Place(str(path)), "", message)
    write_file(path, content, overwrite=arguments.force)
    command = f'nachweis tables add {arguments.name} "{path}" --source "…"'
    done = Text(
        f"Angelegt: {path}. Ausfüllen, dann: {command}",
        f"Written: {path}. Fill it in, then: {command}",
    )
    is_json = arguments.format == "json"
    print(json.dumps({"format": FORMAT, "files": [str(path)]}) if is_json else done(arguments.lang))
    return 0


def _add(arguments: argparse.Namespace) -> int:
    from nachweis.licensed.store import Questioned, add

    try:
        with sys.stdin.buffer if arguments.file == "-" else Path(arguments.file).open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        message = Text(
            f"Nicht lesbar ({error.strerror}). Prüfen Sie den Pfad.",
            f"Cannot be read ({error.strerror}). Check the path.",
        )
        raise refuse(Place(arguments.file), "", message) from None
    try:
        add(arguments.name, data, arguments.file, arguments.source, arguments.accept)
    except Questioned as error:
        *found, last = problems_of(error)
        how = same('(--accept "…")')
        raise InputError([*found, Problem(last.place, "", last.message.then(how))]) from None
    return _list(arguments)


def _remove(arguments: argparse.Namespace) -> int:
    from nachweis.licensed.store import remove

    remove(arguments.name)
    return _list(arguments)
