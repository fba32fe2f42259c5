"""The report that is handed in, put together from its chapters."""

from collections.abc import Iterator
from dataclasses import is_dataclass, replace
from functools import cache
from typing import Any

from nachweis.documents.blocks import Block, Contents, Heading, Report, Table
from nachweis.documents.chapters.body import Body
from nachweis.documents.chapters.front import front_page
from nachweis.documents.chapters.workbook_sheets import sheets_of
from nachweis.documents.figures import figures_of
from nachweis.documents.markup import replace_references
from nachweis.documents.options import SUBMISSION, ReportOptions
from nachweis.documents.selection import Selection
from nachweis.documents.stamp import stamp_of
from nachweis.documents.typesetting.linked_derivations import derivations, limit_links
from nachweis.evaluation.outcome import Outcome


def permit_report(
    outcome: Outcome, lang: str, date: str | None = None, options: ReportOptions = SUBMISSION
) -> Report:
    options.check(outcome.edition)
    stamp = stamp_of([outcome.case], lang, date, options.read_file)
    if not options.full:
        options = replace(options, without=(*options.without, *stamp.office.without))
    selection = Selection(outcome, lang, options=options)
    opens_all = limit_links(selection)
    figures = figures_of(selection)

    @cache
    def chapters() -> list[Block]:
        blocks = [
            *front_page(selection, stamp),
            Contents(selection.say("Inhalt", "Contents"), 2 if options.full else 1),
            *Body(selection, figures).blocks(dict(stamp.office.remarks)),
        ]
        omitted = selection.say("(nicht abgedruckt)", "(not printed)")
        return _without_dangling(blocks, omitted) if options.without else blocks

    def opened() -> Iterator[tuple[str, list[Block]]]:
        chapters()  # Their numbers are the links.
        return derivations(selection)

    title = selection.say("Erdbebennachweis", "Seismic proof")
    return Report(
        title,
        lang,
        stamp,
        chapters,
        lambda: sheets_of(selection, stamp),
        opened,
        opens_all,
    )


def _without_dangling(blocks: list[Block], instead: str) -> list[Block]:
    """References into a chapter that was left out say so."""
    names = {block.name for block in blocks if isinstance(block, Heading | Table)}

    def mended(part: Any) -> Any:
        if isinstance(part, str):
            return replace_references(part, names, instead)
        if is_dataclass(part) and not isinstance(part, type):
            return replace(part, **{name: mended(value) for name, value in vars(part).items()})
        if isinstance(part, tuple) and hasattr(part, "_make"):
            return part._make(map(mended, part))
        return [mended(item) for item in part] if isinstance(part, list | tuple) else part

    return [mended(block) for block in blocks]
