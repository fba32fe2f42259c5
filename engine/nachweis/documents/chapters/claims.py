"""Claims beside their evidence, in a report's notation."""

from nachweis.audit.checklist import questions, titled
from nachweis.audit.claims import evidence_figures, telling_check
from nachweis.audit.objections import (
    BESIDE_THE_ROUTE,
    STATE_WORDS,
    Point,
    evidence_on,
    objections,
    reason_of,
)
from nachweis.documents.blocks import Column, Row, Table
from nachweis.documents.chapters.checklist import shortened_step
from nachweis.documents.markup import aside, code, lines, prose, strong, text, verdict, width
from nachweis.documents.selection import Selection
from nachweis.evaluation.claims import ACCEPTED, CONSISTENT, DOUBTED, REFUTED, UNDECIDED, UNTESTED
from nachweis.evaluation.run import FAIL, OPEN_VERDICT, PASS
from nachweis.formulas.names import stated_text
from nachweis.language.tree import Key

_MOST = 3
# Evidence that agrees is worth two lines of figures at the most.
_SHORT_FIGURES = 110
_COLOURS = {REFUTED: FAIL, DOUBTED: OPEN_VERDICT, UNDECIDED: OPEN_VERDICT}


def state_word(selection: Selection, state: str) -> str:
    return verdict(_COLOURS.get(state, "neutral"), STATE_WORDS[state](selection.lang))


def _lacking(selection: Selection, keys: list[Key]) -> str:
    asked = questions(selection.outcome.needs(*keys))
    titles = list(dict.fromkeys(selection.title(question.keys[0]) for question in asked))
    listed = "; ".join(titles[:_MOST]) + ("; …" if titles[_MOST:] else "")
    return f"{selection.say('es fehlt', 'lacking')}: {listed}" if listed else ""


def found_text(selection: Selection, point: Point) -> str:
    """Both figures of the worst instance and which others there are, or the data that it lacks."""
    if point.state in (UNDECIDED, UNTESTED):
        return _lacking(selection, point.keys)
    key = telling_check(selection.outcome, point.keys[0])
    words = evidence_figures(
        selection.outcome, key, selection.notation, shortened_step(selection, key)
    )
    words = titled(
        selection.subject(key) if key == point.keys[0] else selection.heading(key), words
    )
    if point.keys[1:] and point.state != CONSISTENT:
        words += " " + aside(
            f"({selection.say('auch', 'also')} {selection.subjects(point.keys[1:])})"
        )
    return words


def stated_lines(selection: Selection, point: Point) -> list[str]:
    """The entries in question: one with its value, several by their members."""
    by_rule: dict[str, list[Key]] = {}
    for key in point.claims:
        by_rule.setdefault(key[0], []).append(key)
    found = []
    for key, *others in by_rule.values():
        value = "" if others else text(stated_text(selection.outcome, key, selection.lang))
        about = selection.subjects([key, *others])
        title = selection.title(key) + (f" ({about})" if about else "")
        found.append(f"{title}: {strong(value)}" if value else title)
    return [*found[:_MOST], *(["…"] if found[_MOST:] else [])]


def cited(selection: Selection, point: Point) -> str:
    readings = (f"{selection.say('Lesart', 'reading')} {text(n)}" for n in point.check.readings)
    return ", ".join(filter(None, (selection.clause(point.keys[0]), *readings)))


def remedy(selection: Selection, point: Point) -> str:
    """The reason that accepted a doubt, or else what to do."""
    lang, about = selection.lang, point.check.help
    if point.state == ACCEPTED:
        reason = text(reason_of(selection.outcome, point, lang))
        return f"{selection.say('Begründung', 'Reason')}: {reason}"
    words = [prose(about(lang))] if about and point.state != UNDECIDED else []
    words += [BESIDE_THE_ROUTE(lang)] if selection.outcome.verdict == PASS else []
    return " ".join(words)


def front_line(selection: Selection, point: Point) -> str:
    head = titled(strong(selection.title(point.keys[0])), found_text(selection, point))
    if point.state == ACCEPTED:
        return lines((head, remedy(selection, point)))
    beside = aside(BESIDE_THE_ROUTE(selection.lang)) if selection.outcome.verdict == PASS else ""
    return lines((head, beside))


def objections_table(selection: Selection) -> Table:
    say, rows = selection.say, list[Row]()
    for point in objections(selection.outcome):
        source = cited(selection, point)
        title = selection.title(point.keys[0]) + (f" {aside(f'({source})')}" if source else "")
        key = aside(code(point.acceptance)) if point.state == DOUBTED else ""
        rows.append(
            [
                lines(stated_lines(selection, point)),
                lines((title, found_text(selection, point), remedy(selection, point), key)),
                state_word(selection, point.state),
            ]
        )
    columns = [
        Column(say("Angabe", "Stated"), share=33),
        Column(say("Gegenprobe", "Evidence"), share=64),
        Column(say("Stand", "State"), share=18),
    ]
    return Table(columns, rows)


def evidence_beside(selection: Selection, claim: Key) -> list[tuple[str, str]]:
    """What speaks for and against an attested yes, each with its state; else why nothing does."""
    points, found = evidence_on(selection.outcome, claim), []
    for point in (point for point in points if point.state != UNTESTED):
        words = found_text(selection, point)
        is_long = point.state == CONSISTENT and width(words) > _SHORT_FIGURES
        found.append(
            (point.state, titled(selection.title(point.keys[0]), "" if is_long else words))
        )
    if found:
        return found
    untestable = selection.rule(claim).untestable
    why = _lacking(selection, [key for point in points for key in point.keys])
    if untestable:
        why = prose(untestable(selection.lang))
    elif points and not why:
        why = selection.say("keine Gegenprobe trifft hier zu", "no cross-check applies here")
    return [(UNTESTED, why)]


def evidence_cell(selection: Selection, claim: Key) -> str:
    """The submission only names the evidence that found nothing."""
    points = [p for p in evidence_on(selection.outcome, claim) if p.state != UNTESTED]
    if selection.is_brief and points and all(point.state == CONSISTENT for point in points):
        titles = "; ".join(dict.fromkeys(selection.title(point.keys[0]) for point in points))
        return aside(f"{strong(STATE_WORDS[CONSISTENT](selection.lang))}: {titles}")
    return lines(
        aside(": ".join(filter(None, (strong(STATE_WORDS[state](selection.lang)), words))))
        for state, words in evidence_beside(selection, claim)
    )
