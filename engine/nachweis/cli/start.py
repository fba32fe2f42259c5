"""`nachweis start`: the workbench for a double click."""

import argparse
import json
import os
import shlex
import sys
from pathlib import Path

from nachweis.basics.files import cannot_write, is_marked, write_file
from nachweis.basics.text import Text
from nachweis.case.model import FORMAT
from nachweis.cli import serve
from nachweis.cli.options import Commands

_MARK = "Startet den Arbeitsplatz von Nachweis."
_NO_PYTHON = (
    "Das Python, mit dem Nachweis installiert wurde, fehlt. Installieren Sie Python 3.11 oder "
    "neuer von www.python.org und danach Nachweis noch einmal."
)


def register(commands: Commands) -> None:
    about = Text(
        "Den Arbeitsplatz für den Ordner Dokumente/Nachweis öffnen.",
        "Open the workbench for the folder Documents/Nachweis.",
    )
    parser, say = commands.add("start", about, _run, case=False), commands.say
    serve.add_options(parser, commands)
    words = say("eine Startdatei auf den Desktop legen", "put a launcher on the desktop")
    parser.add_argument("--shortcut", action="store_true", help=words)


def launcher(python: str, is_windows: bool) -> tuple[str, bytes]:
    """Its name and content. A file that is dropped on it opens."""
    if not is_windows:
        lines = [
            "#!/bin/sh",
            f"# {_MARK}",
            f"[ -x {shlex.quote(python)} ] || {{ echo '{_NO_PYTHON}'; read -r _; exit 4; }}",
            f'exec {shlex.quote(python)} -m nachweis start "$@"',
        ]
        return "Nachweis.command", "\n".join([*lines, ""]).encode()
    quoted = '"' + python.replace("%", "%%") + '"'
    lines = [
        "@echo off",
        f"rem {_MARK}",
        "chcp 65001 >nul",
        f"if exist {quoted} goto run",
        f"echo {_NO_PYTHON}",
        "pause",
        "exit /b 4",
        ":run",
        f"{quoted} -m nachweis start %*",
        "if errorlevel 1 pause",
    ]
    return "Nachweis.cmd", "\r\n".join([*lines, ""]).encode()


def _made(folder: Path) -> Path:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise cannot_write(folder, error) from None
    return folder


def _run(arguments: argparse.Namespace) -> int:
    from platformdirs import user_desktop_path, user_documents_path

    if not arguments.shortcut:
        arguments.case = arguments.case or str(_made(user_documents_path() / "Nachweis"))
        return serve.run(arguments)
    name, content = launcher(sys.executable, os.name == "nt")
    path = _made(user_desktop_path()) / name
    write_file(path, content, overwrite=is_marked(path, _MARK.encode()))
    path.chmod(0o755)
    done = Text(f"Angelegt: {path}", f"Written: {path}")(arguments.lang)
    print(
        json.dumps({"format": FORMAT, "files": [str(path)]}) if arguments.format == "json" else done
    )
    return 0
