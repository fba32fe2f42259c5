"""`nachweis import`."""

import argparse
import contextlib
import json
import os
import shutil
import textwrap
from pathlib import Path
from typing import TYPE_CHECKING, Any

from nachweis.basics.files import exists_already, write_file
from nachweis.basics.problems import COMMAND_LINE, Fault, Place, refuse
from nachweis.basics.text import Text, printable
from nachweis.case.files import open_document, read_limited
from nachweis.case.model import FORMAT
from nachweis.case.reader import read_case
from nachweis.case.settings import split_assignments
from nachweis.cli.options import Commands, chosen_library
from nachweis.knowledge.model import Edition

if TYPE_CHECKING:
    from nachweis.ifc.case_draft import Imported


def register(commands: Commands) -> None:
    about = Text(
        "Einen Fall aus einem IFC-Modell anlegen, mit einem Plan zum Prüfen.",
        "Start a case from an IFC model, with a plan to check it by.",
    )
    add, say = commands.add("import", about, _run, case=False).add_argument, commands.say
    add("model", metavar="MODEL", help=say(".ifc oder .ifczip", ".ifc or .ifczip"))
    words = say("sonst MODEL.yaml im aktuellen Ordner", "else MODEL.yaml in the current folder")
    add("-o", "--output", metavar="CASE", help=words)
    words = say(
        "unterstes Geschoss des Falls, etwa über einem steifen Keller",
        "the case's lowest storey, such as the one above a rigid basement",
    )
    add("--lowest-storey", metavar="NAME", help=words)
    words = say("vorhandene Dateien ersetzen", "replace existing files")
    add("--force", action="store_true", help=words)


def _run(arguments: argparse.Namespace) -> int:
    from nachweis.documents.import_plan import import_plan
    from nachweis.ifc import import_model
    from nachweis.templates.blanks import with_blanks

    model, library = Path(arguments.model), chosen_library(arguments)
    case = Path(arguments.output or f"{model.stem}.yaml")
    if case.suffix.lower() not in (".yaml", ".yml"):
        message = Text("Der Name muss auf .yaml enden.", "End the name in .yaml.")
        raise refuse(Place(str(case)), "", message)
    plan = case.with_suffix(".svg")
    for path in (case, plan):
        if os.path.lexists(path) and not arguments.force:
            raise exists_already(path)
    edition = library.edition((arguments.standard or library.standards()[:1])[-1].lower())
    imported = import_model(
        _read(model), str(model), edition, arguments.lang, arguments.lowest_storey
    )
    settings = split_assignments(arguments.set)
    read_case(open_document(imported.data), library, edition.id, settings)
    _enter(settings, imported.data, edition)
    imported.data = with_blanks(imported.data, edition, library)
    files = {case: imported.text(), plan: import_plan(imported)}
    for path, content in files.items():
        write_file(path, content.encode(), overwrite=arguments.force)
    as_json = arguments.format == "json"
    print(_json(imported, case, plan) if as_json else _summary(imported, case, plan))
    return 0


def _read(path: Path) -> bytes:
    from nachweis.ifc.loading import MAX_MODEL_BYTES, demand_size

    try:
        with contextlib.suppress(OSError, ValueError):
            demand_size(path.stat().st_size)
        return read_limited(path, MAX_MODEL_BYTES)
    except Fault as fault:
        raise refuse(Place(str(path)), "", fault.message) from None


def _enter(settings: dict[str, Any], data: dict[str, Any], edition: Edition) -> None:
    for address, raw in settings.items():
        owner, _, field = address.partition(".")
        is_input = field in edition.fields.get(owner, ()) and not edition.rules[owner].members
        if owner != "project" and not is_input:
            message = Text(
                "Beim Import lassen sich nur einzelne Eingaben setzen, etwa site.zone.",
                "An import can set only single inputs, such as site.zone.",
            )
            raise refuse(COMMAND_LINE, address, message)
        data.setdefault(owner, {})[field] = raw


def _json(imported: "Imported", case: Path, plan: Path) -> str:
    from nachweis.ifc.shares import shares_of

    lang = imported.lang
    remarks = [
        {"code": one.code, "text": one.text(lang), "open_point": one.point and one.point(lang)}
        for one in imported.remarks
    ]
    skipped = [
        {"mark": one.mark, "reason": one.reason, "name": one.element.name, "id": one.element.guid}
        for one in imported.survey.skipped
    ]
    files = [str(case), str(plan)]
    answer = {"format": FORMAT, "files": files, "remarks": remarks, "skipped": skipped}
    shares = [
        {"storey": one.storey, "length": round(one.length, 3), "taken": round(one.taken, 3)}
        | {"left_out": {reason: round(length, 3) for reason, length in one.lost.items()}}
        for one in shares_of(imported.survey)
    ]
    return json.dumps(answer | {"shares": shares})


def _summary(imported: "Imported", case: Path, plan: Path) -> str:
    from nachweis.ifc.shares import HEADING, shares_of

    lang, survey = imported.lang, imported.survey
    width = max(40, min(shutil.get_terminal_size().columns, 110) - 1)

    def item(words: str) -> str:
        return textwrap.fill(
            printable(words), width, initial_indent="  - ", subsequent_indent="    ",
            break_on_hyphens=False,
        )  # fmt: skip

    storeys, taken, walls = len(survey.layouts), len(survey.stacks), len(survey.model.walls)
    skipped = len({id(one.element) for one in survey.skipped})
    counts = Text(
        f"Geschosse: {storeys}. Wände im Fall: {taken}. Wände im Modell: {walls}, davon ganz oder "
        f"teilweise nicht übernommen: {skipped}.",
        f"Storeys: {storeys}. Walls in the case: {taken}. Walls in the model: {walls}, of which "
        f"left out wholly or in part: {skipped}.",
    )
    points = Text(
        "Zu erledigen, bevor der Fall bestehen kann (open_points)",
        "To settle before the case can pass (open_points)",
    )
    done = Text(
        f'Angelegt: {case} und der Plan {plan}. Was noch fehlt, nennt: nachweis check "{case}"',
        f'Written: {case} and the plan {plan}. For what is missing, run: nachweis check "{case}"',
    )
    lines = [counts(lang), "", Text("So wurde entschieden", "What was decided")(lang)]
    lines += [item(one.text(lang)) for one in imported.remarks if not one.point]
    lines += ["", points(lang)]
    lines += [item(f"{one.point(lang)}: {one.text(lang)}") for one in imported.remarks if one.point]
    lines += ["", HEADING(lang), *(item(one.words(lang)) for one in shares_of(survey))]
    return "\n".join([*lines, "", printable(done(lang))])
