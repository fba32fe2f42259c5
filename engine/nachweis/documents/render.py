"""A report's bytes. The command line and the workbench both come through here."""

import importlib
from collections.abc import Sequence

from nachweis.basics.memory import collector_paused
from nachweis.basics.problems import Place, refuse
from nachweis.basics.text import Text
from nachweis.documents.blocks import Report
from nachweis.documents.options import SUBMISSION, ReportOptions
from nachweis.evaluation.outcome import Outcome

# Each format, as a file's ending, with its module in `media` and its media type.
FORMATS = {
    "pdf": ("pdf", "application/pdf"),
    "docx": ("word", "application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
    "html": ("html", "text/html; charset=utf-8"),
    "xlsx": ("workbook", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
}
# Values and checks of a case. Typst holds all pages in memory, and a sheet has a million rows.
MOST_NODES = {"pdf": 80_000, "docx": 80_000, "html": 900_000, "xlsx": 900_000}


def _refuse_too_large(outcome: Outcome, form: str) -> None:
    count, most = len(outcome.run), MOST_NODES[form]
    if count <= most:
        return
    sizes = [f"{number:,}".replace(",", " ") for number in (count, most)]
    message = Text(
        f"Der Fall ist für .{form} zu groß: {sizes[0]} Werte, höchstens {sizes[1]}.",
        f"The case is too large for .{form}: {sizes[0]} values, {sizes[1]} at most.",
    )
    if roomy := [f".{other}" for other, limit in MOST_NODES.items() if count <= limit]:
        remedy = Text(f"Wählen Sie {' oder '.join(roomy)}.", f"Choose {' or '.join(roomy)}.")
    else:
        remedy = Text(
            "'nachweis check --format json' gibt alle Werte aus.",
            "'nachweis check --format json' prints all values.",
        )
    raise refuse(Place(outcome.case.name), "", message.then(remedy))


def report_of(
    outcomes: Sequence[Outcome],
    lang: str,
    date: str | None = None,
    options: ReportOptions = SUBMISSION,
) -> Report:
    """The permit report of one outcome, or the comparison of two, which takes no options."""
    if len(outcomes) == 2:
        from nachweis.documents.comparison_report import comparison_report

        if options != SUBMISSION:
            message = Text(
                "Ein Vergleich hat keine Wahl von Weg, Umfang oder Kapiteln.",
                "A comparison has no choice of route, extent or chapters.",
            )
            raise refuse(Place(), "compare", message)
        return comparison_report(outcomes[0], outcomes[1], lang, date, options.read_file)
    from nachweis.documents.permit_report import permit_report

    return permit_report(outcomes[0], lang, date, options)


@collector_paused()
def report_bytes(
    outcomes: Sequence[Outcome],
    form: str,
    lang: str = "de",
    date: str | None = None,
    options: ReportOptions = SUBMISSION,
) -> bytes:
    """`form` is a key of `FORMATS`. A bad `date`, or too large a case, raises `InputError`."""
    for outcome in outcomes:
        _refuse_too_large(outcome, form)
    medium = importlib.import_module(f"nachweis.documents.media.{FORMATS[form][0]}")
    written: bytes = medium.render(report_of(outcomes, lang, date, options))
    return written
