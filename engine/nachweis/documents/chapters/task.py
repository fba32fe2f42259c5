"""What the report proves, by which standard, and how to read it."""

from collections.abc import Iterator

from nachweis.documents.blocks import Block, Facts, Paragraph
from nachweis.documents.markup import aside, mark, prose
from nachweis.documents.selection import FLAGS, Selection


def task_blocks(selection: Selection) -> Iterator[Block]:
    say, route = selection.say, (selection.route,)
    standard = prose(selection.edition.title(selection.lang))
    way = f"{selection.title(route)} ({selection.full_clause(route)})" if selection.route else "–"
    yield Paragraph(
        say(
            f"Gegenstand ist der Erdbebennachweis nach {standard}. Nachweisweg: {way}.",
            f"The subject is the seismic proof to {standard}. Route: {way}.",
        )
    )
    yield Facts([(say("Zum Lesen", "How to read this"), aside(" ".join(_reading_aid(selection))))])


def _reading_aid(selection: Selection) -> Iterator[str]:
    say, document = selection.say, prose(selection.edition.document)
    yield say(
        f"Abschnitte ohne weitere Angabe sind die von {document}; eine Zahl in eckigen Klammern "
        "nennt eine Quelle des Anhangs. Gerechnet wird ungerundet; jede Zeile ist auf 0,1 % "
        "nachzurechnen. Eckige Klammern am Zeichen nennen Geschoss, Bauteil oder Richtung. "
        "„Ja“ und „nein“ stehen bei Merkmalen, die das Bauwerk einstufen. „Offen“ heißt: Eine "
        "Angabe fehlt oder ist strittig. Die Ausnutzung (Ausn.) ist Einwirkung durch Widerstand.",
        f"Clauses are those of {document} unless stated otherwise; a number in square brackets "
        "names a source of the appendix. The calculation rounds nothing, and each line can be "
        "redone to 0.1 %. Square brackets after a symbol name the member or the direction. "
        "“Yes” and “no” mark criteria, which only classify the building. “Open” means that an "
        "entry is missing or contested. The utilisation (Util.) is demand over capacity.",
    )
    if selection.is_brief:
        yield say(
            "Jede Formel ist einmal vorgerechnet; die übrigen Werte stehen daneben oder in einer "
            "Übersicht. Ein Strich heißt dort: nicht angegeben (siehe die Annahmen im Anhang), "
            "entfällt oder nicht maßgebend. Alle Zwischenwerte enthält die Langfassung.",
            "Each formula is worked once; the other values stand beside it or in a schedule. A "
            "dash there means not stated (see the appendix's defaults), not applicable or not "
            "governing. The full report has every intermediate value.",
        )
    used = {name for key in selection.nodes for name in selection.flags_of(key)}
    for name, (letter, words) in FLAGS.items():
        if name in used:
            yield mark("flag", letter(selection.lang)) + f" {words(selection.lang)}."
