"""`nachweis new`."""

import argparse
import json
import os
from pathlib import Path
from typing import Any

from nachweis.basics.files import write_file
from nachweis.basics.problems import COMMAND_LINE, Place, refuse
from nachweis.basics.text import Text, quoted, suggestion
from nachweis.case.files import open_document
from nachweis.case.model import FORMAT, Document
from nachweis.case.reader import read_case
from nachweis.case.settings import split_assignments
from nachweis.case.tables.collection import references_in, split_reference, with_tables_inline
from nachweis.cli.options import Commands, chosen_library
from nachweis.knowledge.editions import Library
from nachweis.knowledge.layout import shipped_root, yaml_files
from nachweis.knowledge.model import Edition

_STRUCTURE = "building.structure"
_YAML, _WORKBOOK = (".yaml", ".yml"), ".xlsx"


def register(commands: Commands) -> None:
    about = Text(
        "Einen neuen Fall anlegen: kommentiertes YAML oder eine Excel-Mappe.",
        "Start a new case: commented YAML or an Excel workbook.",
    )
    parser, say = commands.add("new", about, _run, case=False), commands.say
    target = parser.add_mutually_exclusive_group()
    words = say(".yaml oder .xlsx; ohne Angabe die Konsole", ".yaml or .xlsx; else the terminal")
    target.add_argument("file", metavar="FILE", nargs="?", help=words)
    target.add_argument("-o", "--output", metavar="FILE", help=say("wie FILE", "same as FILE"))
    source = parser.add_mutually_exclusive_group()
    words = say("Bauart, etwa steel oder Stahlbeton", "type of structure, such as steel")
    source.add_argument("--structure", metavar="TYPE", help=words)
    words = say("ein Beispiel kopieren, etwa ks-row-house", "copy an example, such as ks-row-house")
    source.add_argument("--example", metavar="NAME", help=words)
    words = say(
        "eine Overlay-Vorlage kopieren: na-h-tables", "copy an overlay template: na-h-tables"
    )
    source.add_argument("--overlay", metavar="NAME", help=words)
    words = say("vorhandene Dateien ersetzen", "replace existing files")
    parser.add_argument("--force", action="store_true", help=words)


def _run(arguments: argparse.Namespace) -> int:
    name = arguments.file or arguments.output
    if arguments.overlay:
        files, about = (
            _overlay(arguments.overlay, Path(name or arguments.overlay)),
            arguments.overlay,
        )
    elif arguments.example:
        files, about = _example(arguments, Path(name or arguments.example)), arguments.example
    else:
        path = Path(name or "case.yaml")
        content, about = _template(arguments, path)
        if not name:
            print(content.decode(), end="")
            return 0
        files = {path: content}
    # All or none, so that a copied case never meets the tables of another.
    for path in sorted(files, key=lambda path: not os.path.lexists(path)):
        write_file(path, files[path], overwrite=arguments.force)
    case = next(iter(files))
    if arguments.format == "json":
        print(json.dumps({"format": FORMAT, "files": list(map(str, files))}))
        return 0
    command = f'rules lint --rules "{case.parent}"' if arguments.overlay else f'check "{case}"'
    done = Text(
        f"Angelegt: {case} ({about}). Prüfen mit: nachweis {command}",
        f"Written: {case} ({about}). Check it with: nachweis {command}",
    )
    print(done(arguments.lang))
    return 0


def _template(arguments: argparse.Namespace, path: Path) -> tuple[bytes, str]:
    from nachweis.templates.commented_yaml import template_text
    from nachweis.templates.form import form_of
    from nachweis.templates.plan_first import plan_first

    library, lang = chosen_library(arguments), arguments.lang
    if path.suffix.lower() not in (*_YAML, _WORKBOOK):
        message = Text("Der Name muss auf .yaml oder .xlsx enden.", "End it in .yaml or .xlsx.")
        raise refuse(Place(str(path)), "", message)
    edition = library.edition((arguments.standard or library.standards()[:1])[-1].lower())
    settings = split_assignments(arguments.set)
    structure = edition.rules.get(_STRUCTURE)
    if arguments.structure:
        settings[_STRUCTURE] = arguments.structure
    elif structure and structure.choices:
        settings.setdefault(_STRUCTURE, next(iter(structure.choices)))
    values = read_case(open_document({}), library, edition.id, settings).values
    data: dict[str, Any] = {}
    for address, raw in settings.items():
        owner, _, field = address.partition(".")
        if owner != "project" and not (field and (address,) in values):
            message = Text(
                "In eine Vorlage lassen sich nur einzelne Eingaben dieser Norm setzen.",
                "Only single inputs of this standard can be set in a template.",
            )
            raise refuse(COMMAND_LINE, address, message)
        value = values.get((address,))
        data.setdefault(owner, {})[field] = value if isinstance(value, str) else raw
    about = edition.id
    if structure and (chosen := structure.choices.get(values.get((_STRUCTURE,), ""))):
        about += f", {chosen.title(lang)}"
    if path.suffix.lower() == _WORKBOOK:
        return _workbook(edition, library, data, lang), about
    form = plan_first(form_of(edition, library, data), data)
    return template_text(edition, form, data, lang).encode(), about


def _workbook(edition: Edition, library: Library, data: dict[str, Any], lang: str) -> bytes:
    from nachweis.templates.form import form_of
    from nachweis.templates.plan_first import plan_first
    from nachweis.templates.workbook import template_workbook

    return template_workbook(edition, plan_first(form_of(edition, library, data), data), data, lang)


def _example(arguments: argparse.Namespace, target: Path) -> dict[Path, bytes]:
    """The case file first, then the tables that it names."""
    examples = {path.parent.name: path for path in sorted(shipped_root().glob("cases/*/case.yaml"))}
    if arguments.example not in examples:
        name = quoted(arguments.example)
        message = Text(f"Das Beispiel {name} gibt es nicht.", f"There is no example {name}.")
        raise refuse(Place(), "--example", message.then(suggestion(arguments.example, examples)))
    if arguments.set or arguments.standard:
        message = Text(
            "Ein Beispiel wird unverändert kopiert. Lassen Sie --set und --standard weg.",
            "An example is copied as it is. Leave out --set and --standard.",
        )
        raise refuse(Place(), "--example", message)
    document, library = open_document(examples[arguments.example]), chosen_library(arguments)
    if target.suffix.lower() == _WORKBOOK:
        edition = read_case(document, library).edition
        data = with_tables_inline(document, edition, library)
        return {target: _workbook(edition, library, data, arguments.lang)}
    if target.suffix.lower() not in _YAML:
        _make_folder(target)
        target /= "case.yaml"
    files = {target: examples[arguments.example].read_bytes()}
    return files | {target.parent / name: document.read_file(name) for name in _tables(document)}


def _overlay(template: str, target: Path) -> dict[Path, bytes]:
    folders = {path.name: path for path in shipped_root().glob("rules/overlay-templates/*")}
    if template not in folders:
        name = quoted(template)
        message = Text(f"Die Vorlage {name} gibt es nicht.", f"There is no template {name}.")
        raise refuse(Place(), "--overlay", message.then(suggestion(template, folders)))
    _make_folder(target)
    return {target / path.name: path.read_bytes() for path in yaml_files(folders[template])}


def _tables(document: Document) -> list[str]:
    names = (
        split_reference(raw)[0] for entry in document.data.values() for raw in references_in(entry)
    )
    return [name for name in names if (Path(document.name).parent / name).is_file()]


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        message = Text(
            f"Der Ordner lässt sich nicht anlegen ({error.strerror}). Wählen Sie einen anderen.",
            f"The folder cannot be made ({error.strerror}). Choose another.",
        )
        raise refuse(Place(str(folder)), "", message) from None
