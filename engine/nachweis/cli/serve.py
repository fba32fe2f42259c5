"""`nachweis serve`."""

import argparse
import contextlib
import json
from pathlib import Path
from typing import TYPE_CHECKING

from nachweis.basics.text import Text, printable
from nachweis.case.files import case_path
from nachweis.case.model import FORMAT
from nachweis.case.settings import split_assignments
from nachweis.cli.options import Commands, chosen_library

if TYPE_CHECKING:
    from nachweis.web.workbench import Workbench


def register(commands: Commands) -> None:
    about = Text(
        "Den Arbeitsplatz im Browser öffnen: vom leeren Fall bis zum Bericht.",
        "Open the workbench in the browser: from a blank case to the report.",
    )
    add_options(commands.add("serve", about, run, case=False), commands)


def add_options(parser: argparse.ArgumentParser, commands: Commands) -> None:
    say = commands.say
    words = say("Falldatei, Ordner oder Name eines Beispiels", "case file, folder or example")
    parser.add_argument("case", metavar="CASE", nargs="?", help=words)
    words = say("Port auf 127.0.0.1; 0 wählt einen freien", "port on 127.0.0.1; 0 picks a free one")
    parser.add_argument("--port", metavar="N", type=int, help=words)
    words = say("den Browser nicht öffnen", "do not open the browser")
    parser.add_argument("--no-browser", action="store_true", help=words)


def _workbench(arguments: argparse.Namespace) -> "Workbench":
    from nachweis.web.folder import Folder
    from nachweis.web.workbench import Workbench

    path = Path(arguments.case or ".")
    is_example = bool(arguments.case) and case_path(arguments.case) != path
    if arguments.case and (path / "case.yaml").is_file():
        path /= "case.yaml"
    root = Path() if is_example else path if path.is_dir() else path.parent
    workbench = Workbench(Folder(root), chosen_library(arguments), arguments.lang)
    standard = arguments.standard[-1] if arguments.standard else None
    if is_example:
        draft = workbench.latest("example", f"{path.name}.yaml") or workbench.open(
            "example", path.name
        )
    elif not path.is_dir():
        draft = workbench.open("file", path.name)
    elif standard or arguments.set:
        draft = workbench.open(
            "blank", (standard or workbench.library.standards()[0]).strip().lower()
        )
    else:
        return workbench
    if standard or arguments.set:
        workbench.apply(draft, standard, split_assignments(arguments.set))
    workbench.opening = draft.id
    return workbench


def run(arguments: argparse.Namespace) -> int:
    import threading
    import webbrowser

    from nachweis.web.app import listen, server_for

    with listen(arguments.port) as listener:
        workbench = _workbench(arguments)
        server = server_for(workbench, listener)
        url, folder = "http://{}:{}/".format(*listener.getsockname()), workbench.folder.root
        running = Text(
            f"Nachweis läuft unter {url} für den Ordner {folder}. Beenden mit Strg+C.",
            f"Nachweis is running at {url} for the folder {folder}. Stop it with Ctrl+C.",
        )
        data = {"format": FORMAT, "url": url, "folder": str(folder)}
        is_json = arguments.format == "json"
        print(json.dumps(data) if is_json else printable(running(arguments.lang)), flush=True)
        if not arguments.no_browser:
            threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
        with contextlib.suppress(KeyboardInterrupt):
            server.run([listener])
    return 0
