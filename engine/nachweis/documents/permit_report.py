"""The report that is handed in, put together from its chapters."""

from collections.abc import Iterator
from functools import cache

from nachweis.documents.blocks import Block, Contents, Facts, Heading, Report
from nachweis.documents.chapters.basis import basis_chapter
from nachweis.documents.chapters.calculation import Calculation
from nachweis.documents.chapters.checklist import checklist_chapter
from nachweis.documents.chapters.front import front_page
from nachweis.documents.chapters.inputs import input_blocks
from nachweis.documents.chapters.load_path import balance_section, shear_wall_section
from nachweis.documents.chapters.members import member_chapters
from nachweis.documents.chapters.not_applicable import not_applicable_section
from nachweis.documents.chapters.workbook_sheets import sheets_of
from nachweis.documents.figures import figures_of
from nachweis.documents.markup import lines, mark, prose, reference
from nachweis.documents.options import SUBMISSION, ReportOptions
from nachweis.documents.selection import FLAGS, Selection
from nachweis.documents.stamp import stamp_of
from nachweis.documents.typesetting.linked_derivations import derivations, limit_links
from nachweis.evaluation.outcome import Outcome


def permit_report(
    outcome: Outcome, lang: str, date: str | None = None, options: ReportOptions = SUBMISSION
) -> Report:
    options.check(outcome.edition)
    stamp = stamp_of([outcome.case], lang, date)
    selection = Selection(outcome, lang)
    opens_all = limit_links(selection)
    figures = figures_of(selection)

    @cache
    def chapters() -> list[Block]:
        calculation = Calculation(selection)
        return [
            *front_page(selection, stamp),
            Contents(selection.say("Inhalt", "Contents")),
            *reading_aid(selection),
            Heading(selection.say("Eingaben", "Input")),
            *input_blocks(selection),
            *([Heading(selection.say("Bilder", "Figures"))] if figures else []),
            *figures,
            *checklist_chapter(selection),
            *shear_wall_section(selection),
            *balance_section(selection),
            *not_applicable_section(selection),
            *calculation.chapter(),
            *member_chapters(calculation),
            *basis_chapter(selection),
        ]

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


def reading_aid(selection: Selection) -> Iterator[Block]:
    say, basis = selection.say, reference("basis")
    yield Heading(say("Zum Lesen", "How to read this"), 3)
    document = prose(selection.edition.document)
    used = {name for key in selection.nodes for name in selection.flags_of(key)}
    flags = [
        mark("flag", letter(selection.lang)) + f" {words(selection.lang)}"
        for name, (letter, words) in FLAGS.items()
        if name in used
    ]
    rows = [
        (
            say("Abschnitte", "Clauses"),
            say(
                f"Ohne weitere Angabe gilt {document}. Eine Zahl in eckigen Klammern nennt eine "
                f"andere Quelle; Quellen und Lesarten stehen in Kapitel {basis}.",
                f"Unless stated otherwise, they are those of {document}. A number in square "
                f"brackets names another source; sources and readings are in chapter {basis}.",
            ),
        ),
        (
            say("Zahlen", "Numbers"),
            say(
                "Gerechnet wird ungerundet. Jede Zahl hat ihre Einheit und so viele Stellen, dass "
                "die Zeile auf 0,1 % nachzurechnen ist. Eckige Klammern am Zeichen nennen "
                "Geschoss, Bauteil oder Richtung; sonst gelten die der Zeile.",
                "The calculation rounds nothing. Each number has its unit, and enough digits "
                "to redo the line to 0.1 %. Square brackets after a symbol name the member or the "
                "direction; without them it is the line's own.",
            ),
        ),
        (
            say("Ergebnisse", "Results"),
            say(
                "„Offen“ heißt: Eine Angabe fehlt oder ist strittig, und der Nachweis ist nicht "
                "erbracht. „Ja“ und „nein“ stehen bei Merkmalen, die das Bauwerk einstufen. Die "
                "Ausnutzung (Ausn.) ist Einwirkung durch Widerstand.",
                "“Open” means that an entry is missing or contested, and the check has not been "
                "made. “Yes” and “no” mark criteria, which only classify the building. The "
                "utilisation (Util.) is demand over capacity.",
            ),
        ),
        (say("Kennzeichen", "Marks"), lines(flags)),
    ]
    yield Facts([row for row in rows if row[1]])
