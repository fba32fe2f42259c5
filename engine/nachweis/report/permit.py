"""The report that is handed in, put together from its chapters."""

from collections.abc import Iterator

from nachweis.audit.derivation import step_of
from nachweis.evaluation.outcome import Outcome
from nachweis.language.tree import Key
from nachweis.report.chapters.basis import basis_chapter
from nachweis.report.chapters.calculation import Calculation
from nachweis.report.chapters.checklist import checklist_chapter, requirement_text
from nachweis.report.chapters.front import front_page
from nachweis.report.chapters.inputs import input_blocks
from nachweis.report.chapters.members import member_chapters
from nachweis.report.figures import figures_of
from nachweis.report.markup import aside, code, lines, mark, prose, reference
from nachweis.report.model import Block, Contents, Entry, Facts, Heading, Paragraph, Report, Working
from nachweis.report.scope import FLAGS, Scope
from nachweis.report.sheets import sheets_of
from nachweis.report.stamp import stamp_of
from nachweis.report.working import margin, working_lines


def permit_report(outcome: Outcome, lang: str, date: str | None = None) -> Report:
    stamp = stamp_of([outcome.case], lang, date)
    scope = Scope(outcome, lang)
    figures = figures_of(scope)
    calculation = Calculation(scope)
    blocks: list[Block] = [
        *front_page(scope, stamp),
        Contents(scope.say("Inhalt", "Contents")),
        *reading_aid(scope),
        Heading(scope.say("Eingaben", "Input")),
        *input_blocks(scope),
        *([Heading(scope.say("Bilder", "Figures"))] if figures else []),
        *figures,
        *checklist_chapter(scope),
        *calculation.chapter(),
        *member_chapters(calculation),
        *basis_chapter(scope),
    ]
    title = scope.say("Erdbebennachweis", "Seismic proof")
    return Report(
        title, lang, stamp, blocks, lambda: sheets_of(scope, stamp), lambda: derivations(scope)
    )


def reading_aid(scope: Scope) -> Iterator[Block]:
    say, basis = scope.say, reference("basis")
    yield Heading(say("Zum Lesen", "How to read this"), 3)
    document = prose(scope.edition.document)
    used = {name for key in scope.nodes for name in scope.flags_of(key)}
    flags = [
        mark("flag", letter(scope.lang)) + f" {words(scope.lang)}"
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
                "„Offen“ heißt: Eine Angabe fehlt, und der Nachweis ist nicht erbracht. „Ja“ und "
                "„nein“ stehen bei Merkmalen, die das Bauwerk einstufen. Die Ausnutzung (Ausn.) "
                "ist Einwirkung durch Widerstand.",
                "“Open” means that something is missing and the check has not been made. “Yes” and "
                "“no” mark criteria, which only classify the building. The utilisation (Util.) is "
                "demand over capacity.",
            ),
        ),
        (say("Kennzeichen", "Marks"), lines(flags)),
    ]
    yield Facts([row for row in rows if row[1]])


def derivations(scope: Scope) -> Iterator[tuple[str, list[Block]]]:
    """What each link opens. A derivation has links of its own, so the list grows as it is read."""
    links, done = scope.notation.links, 0
    while waiting := list(links.items())[done:]:
        done += len(waiting)
        for key, name in waiting:
            yield name, _derivation(scope, key)


def _derivation(scope: Scope, asked: Key) -> list[Block]:
    key = scope.governing(asked)
    step, rule = step_of(scope.outcome, key), scope.rule(key)
    own = working_lines(scope, step, everything=True)
    if rule.is_verdict and not scope.has_result(key):
        own.append(aside(requirement_text(scope, key)))
    blocks: list[Block] = [
        Heading(scope.heading(key), 3),
        Working("", [Entry(own, margin(scope, step))]),
    ]
    if rule.help:
        blocks.append(Paragraph(aside(prose(rule.help(scope.lang)))))
    if not rule.is_function:
        blocks.append(Paragraph(code(scope.outcome.address(key))))
    parts = [part for part in step.parts if scope.rule(part).kind != "collection"]
    if parts:
        blocks.append(Facts([(scope.heading(part), scope.value(part)) for part in parts]))
    return blocks
