"""A report's bytes. The command line and the workbench both come through here."""

import importlib
from collections.abc import Sequence

from nachweis.evaluation.outcome import Outcome
from nachweis.report.model import Report

# Each format, as a file's ending, with its module in `media` and its media type.
FORMATS = {
    "pdf": ("pdf", "application/pdf"),
    "html": ("page", "text/html; charset=utf-8"),
    "xlsx": ("workbook", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
}


def report_of(outcomes: Sequence[Outcome], lang: str, date: str | None = None) -> Report:
    """The permit report of one outcome, or the comparison of two."""
    if len(outcomes) == 2:
        from nachweis.report.comparison import comparison_report

        return comparison_report(outcomes[0], outcomes[1], lang, date)
    from nachweis.report.permit import permit_report

    return permit_report(outcomes[0], lang, date)


def report_bytes(
    outcomes: Sequence[Outcome], form: str, lang: str = "de", date: str | None = None
) -> bytes:
    """`form` is a key of `FORMATS`. A `date` that is none raises `InputError`."""
    medium = importlib.import_module(f"nachweis.report.media.{FORMATS[form][0]}")
    written: bytes = medium.render(report_of(outcomes, lang, date))
    return written
