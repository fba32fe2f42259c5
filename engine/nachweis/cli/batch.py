"""`nachweis batch`."""

import argparse
import sys
import time
from pathlib import Path

from nachweis.basics.text import Text
from nachweis.case.files import case_path
from nachweis.case.settings import split_assignments
from nachweis.cli.options import Commands, chosen_library


def register(commands: Commands) -> None:
    about = Text(
        "Viele Bauwerke prüfen, eine Zeile je Bauwerk und Norm. Ein abgebrochener Lauf wird mit "
        "demselben Befehl fortgesetzt.",
        "Check many buildings, one row for each building and standard. The same command resumes "
        "an interrupted run.",
    )
    add, say = commands.add("batch", about, _run, case=False).add_argument, commands.say
    add(
        "paths",
        metavar="PATH",
        nargs="+",
        help=say("Falldateien oder Ordner", "case files or folders"),
    )
    add("-o", "--output", metavar="FILE", required=True, help=".csv, .xlsx, .jsonl")
    add(
        "--variations",
        metavar="TABLE",
        default="",
        help=say(
            "Tabelle mit Varianten; die Spalten heißen wie bei --set",
            "table of variants; its columns are named as for --set",
        ),
    )
    add(
        "--workers",
        metavar="N",
        type=int,
        default=0,
        help=say("Anzahl der Prozesse, sonst alle Kerne", "number of processes, else all cores"),
    )
    add(
        "--scheduler",
        metavar="ADDRESS",
        default="",
        help=say("auf diesem Dask-Cluster rechnen", "run on this Dask cluster"),
    )
    add(
        "--force",
        action="store_true",
        help=say("eine fremde Datei ersetzen", "replace a file that no batch wrote"),
    )


class _Progress:
    """One line that is rewritten on a terminal; in a log, a line every few seconds."""

    def __init__(self, lang: str) -> None:
        self.lang, self.live = lang, sys.stderr.isatty()
        self.started, self.shown = time.monotonic(), 0.0
        self.resumed: int | None = None

    def __call__(self, done: int, total: int) -> None:
        now = time.monotonic()
        if self.resumed is None:
            self.resumed = done
            if done:
                print(
                    Text(f"Fortgesetzt nach {done}.", f"Resumed after {done}.")(self.lang),
                    file=sys.stderr,
                )
        if done < total and now - self.shown < (0.2 if self.live else 5):
            return
        self.shown, line = now, f"{done}/{total}"
        if self.resumed < done < total:
            left = (now - self.started) * (total - done) / (done - self.resumed)
            line += Text(f", noch etwa {left:.0f} s", f", about {left:.0f} s left")(self.lang)
        end = "\r" if self.live and done < total else "\n"
        print(line.ljust(40 if self.live else 0), end=end, file=sys.stderr, flush=True)


def _run(arguments: argparse.Namespace) -> int:
    from nachweis.batch.jobs import BatchSettings
    from nachweis.batch.run import Batch
    from nachweis.json_output.check import dumps

    lang = arguments.lang
    standards = tuple(dict.fromkeys(standard.lower() for standard in arguments.standard))
    batch = Batch(
        [case_path(path) for path in arguments.paths],
        Path(arguments.output),
        BatchSettings(standards, tuple(split_assignments(arguments.set).items()), lang),
        chosen_library(arguments),
        arguments.variations,
        arguments.scheduler,
        max(0, arguments.workers),
        arguments.force,
    )
    try:
        summary = batch.run(_Progress(lang))
    except KeyboardInterrupt:
        words = Text(
            "Abgebrochen. Derselbe Befehl setzt fort.", "Interrupted. The same command resumes."
        )
        print("\n" + words(lang), file=sys.stderr)
        raise
    print(dumps(summary.data()) if arguments.format == "json" else summary.text(lang))
    return 0
