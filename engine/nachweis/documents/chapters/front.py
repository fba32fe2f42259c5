"""Page one: the verdict, the route that carries it, the governing check, and what is open."""

import math
from collections.abc import Iterator, Mapping
from itertools import groupby

from nachweis.audit.cause import CAUSE, NO_RESISTANCE_LEGEND, cause_of
from nachweis.audit.checklist import lacking, question_address, questions
from nachweis.audit.objections import SETTLE, objections, other_warnings
from nachweis.basics.text import Text
from nachweis.case.report_settings import REPORT_FIELDS
from nachweis.documents.blocks import Banner, Block, Column, Facts, Row, Signatures, Stamp, Table
from nachweis.documents.chapters.checklist import need_title, requirement_text
from nachweis.documents.chapters.claims import front_line, state_word
from nachweis.documents.markup import aside, code, lines, prose, reference, strong, text, verdict
from nachweis.documents.selection import FEW, Selection
from nachweis.documents.typesetting.tables import stated_symbol
from nachweis.evaluation.claims import ACCEPTED, DOUBTED, REFUTED
from nachweis.evaluation.run import FAIL, OPEN_VERDICT, PASS
from nachweis.formulas.derivation import step_of
from nachweis.formulas.names import VERDICTS
from nachweis.knowledge.reviews import count_reviewed
from nachweis.language.tree import Key

_PROJECT = {
    "name": Text("Bauvorhaben", "Project"),
    "number": Text("Projektnummer", "Project number"),
    "address": Text("Bauort", "Address"),
    "client": Text("Bauherrschaft", "Client"),
    "office": Text("Büro", "Office"),
    "engineer": Text("Bearbeitung", "Engineer"),
    "note": Text("Anmerkung", "Note"),
}
_HEADLINES = {
    PASS: Text("Der Nachweis ist erfüllt.", "The proof holds."),
    FAIL: Text("Der Nachweis ist nicht erfüllt.", "The proof fails."),
    OPEN_VERDICT: Text(
        "Der Nachweis ist offen und nicht erbracht.", "The proof is open: it has not been made."
    ),
}
# The front page names this many of a kind, and leaves the rest to their chapter.
_MOST = 4
_IN_BANNER = 3
_BEYOND_ONE = Text(
    "Ausnutzung > 1 ohne Zahl: Es bleibt kein Widerstand.",
    "A utilisation > 1 without a figure: no resistance is left.",
)


def project_facts(project: Mapping[str, str], standard: str, stamp: Stamp, lang: str) -> Facts:
    rows = [
        (title(lang), text(project[key])) for key, title in _PROJECT.items() if project.get(key)
    ]
    filed = {"position": stamp.office.position, "revision": stamp.office.revision}
    rows += [(REPORT_FIELDS[field](lang), words) for field, words in filed.items() if words]
    return Facts(
        [
            *rows,
            (Text("Norm", "Standard")(lang), standard),
            (Text("Datum", "Date")(lang), stamp.date),
            (Text("Programm", "Program")(lang), f"{stamp.program} · {stamp.fingerprints}"),
        ]
    )


def signatures(project: Mapping[str, str], lang: str) -> Signatures:
    author = ", ".join(text(project[key]) for key in ("engineer", "office") if project.get(key))
    return Signatures(
        [
            (Text("Aufgestellt", "Prepared by")(lang), author),
            (Text("Geprüft", "Checked by")(lang), ""),
        ],
        Text("Ort, Datum, Unterschrift", "Place, date, signature")(lang),
    )


def front_page(selection: Selection, stamp: Stamp) -> Iterator[Block]:
    project = selection.outcome.case.project
    yield project_facts(
        project, prose(selection.edition.title(selection.lang)), stamp, selection.lang
    )
    yield banner(selection)
    yield Facts([(label, words) for label, words in findings(selection) if words])
    if len(selection.outcome.routes) > 1:
        yield routes_table(selection)
    yield signatures(project, selection.lang)


def banner(selection: Selection) -> Banner:
    outcome, route = selection.outcome, (selection.route,)
    about = []
    if selection.route:
        lead = selection.say("Nachweisweg", "Route")
        about.append(f"{lead}: {selection.title(route)} ({selection.full_clause(route)})")
    leading = _headlines(selection)
    about += leading if len(leading) <= _IN_BANNER else []
    if selection.route_verdict == PASS and any(point.answer for point in objections(outcome)):
        words = ("Mit hingenommenem Zweifel, siehe unten.", "With an accepted doubt, see below.")
        about.append(strong(selection.say(*words)))
    for key in other_warnings(outcome)[1][:FEW] if selection.route_verdict == PASS else []:
        lead = verdict(FAIL, selection.say("Warnung", "Warning"))
        about.append(
            f"{lead}: {strong(selection.heading(key))}: {requirement_text(selection, key)}"
        )
    result = selection.route_verdict
    title = _HEADLINES[result](selection.lang)
    if result != outcome.verdict:
        title = f"{selection.say('Auf dem gewählten Weg', 'On the chosen route')}: {title}"
        whole = verdict(outcome.verdict, VERDICTS[outcome.verdict](selection.lang))
        about.append(f"{selection.say('Ergebnis aller Wege', 'Verdict of all routes')}: {whole}")
    return Banner(result, title, lines(about))


def _headlines(selection: Selection) -> list[str]:
    """The values that the edition puts first, a line for each rule."""
    found = []
    for _, alike in groupby(
        filter(selection.has_result, selection.headline), key=lambda key: key[0]
    ):
        keys = list(alike)
        chapter = selection.placement.of_rule(keys[0][0]).chapter
        symbol = stated_symbol(selection, selection.rule(keys[0]))
        values = [
            " ".join(
                filter(
                    None,
                    (strong(selection.value(key)) + selection.flags(key), _about(selection, key)),
                )
            )
            for key in keys[:FEW]
        ]
        values += [_more(selection, len(keys) - FEW, chapter)] if keys[FEW:] else []
        found.append(
            f"{selection.title(keys[0])}{f' {symbol} =' if symbol else ':'} {'; '.join(values)}"
        )
    return found


def _about(selection: Selection, key: Key) -> str:
    return f"({selection.subject(key)})" if selection.subject(key) else ""


def findings(selection: Selection, chapter: str = "", sheet: str = "") -> Iterator[tuple[str, str]]:
    """Long lists refer to their own sections, or else to the `chapter` that holds them all.

    A workbook has room for whole lists, and names the `sheet` with the basis.
    """
    outcome, say = selection.outcome, selection.say

    def capped(items: list[str], section: str) -> str:
        if sheet or len(items) <= _MOST + 1:
            return lines(items)
        return lines([*items[:_MOST], _more(selection, len(items) - _MOST, section)])

    if selection.governing_check and (
        cause := cause_of(outcome, selection.governing_check, selection.notation)
    ):
        yield CAUSE(selection.lang), f"{cause.words} ({text(selection.cited(cause.clause))})"
    if (worst := selection.governing_check) and (
        selection.route_verdict == FAIL or selection.utilisation(worst)
    ):
        usage = selection.utilisation(worst)
        ending = f", {say('Ausnutzung', 'utilisation')} {strong(usage)}" if usage else ""
        title = f"{strong(selection.heading(worst))}, {selection.full_clause(worst)}"
        legend = []
        if selection.is_brief and outcome.utilisation(worst) == math.inf:
            legend = [aside(text(_BEYOND_ONE(selection.lang)))]
        elif (outcome.overshoot(worst) or 0) > 1:
            legend = [aside(text(NO_RESISTANCE_LEGEND(selection.lang)))]
        yield (
            say("Maßgebend", "Governing"),
            lines((title, requirement_text(selection, worst) + ending, *legend)),
        )
    if selection.route_verdict == FAIL:
        yield (
            say("Nicht erfüllt", "Failed"),
            capped(_failures(selection, outcome.deciding((selection.route,))), "checks"),
        )
    if len(leading := _headlines(selection)) > _IN_BANNER and not chapter:
        yield say("Kennwerte", "Key values"), lines(leading)
    failed = [key for key in selection.further if outcome.verdict_of(key) == FAIL]
    binding = [key for key in failed if selection.rule(key).role == "requirement"]
    yield (
        say("Außerdem nicht erfüllt", "Also failed"),
        capped(_failures(selection, binding), "checks"),
    )
    points = objections(outcome)
    # One finding may refute one claim and cast doubt on another.
    refuting = [point.keys for point in points if point.state == REFUTED]
    points = [point for point in points if point.state != DOUBTED or point.keys not in refuting]
    for state, alike in groupby(points, key=lambda point: point.state):
        items = [front_line(selection, point) for point in alike]
        # Whoever signs must see every reason.
        shown = lines(items) if state == ACCEPTED else capped(items, chapter or "objections")
        yield state_word(selection, state), shown
    yield say("Vorgegebene Werte", "Given values"), capped(_given(selection), chapter or "given")
    yield say("Hängt an Lesart", "Turns on reading"), lines(_decisive_readings(selection))
    asked = [f"{title} {aside(about)}".strip() for title, about, _ in open_points(selection)]
    yield say("Offen", "Open"), capped(asked, chapter or "open") or say("nichts", "nothing")
    where = f"{say('Kapitel', 'chapter')}\u00a0{reference('appendix')}"
    where = f"{say('Blatt', 'sheet')} {sheet}" if sheet else where
    yield say("Beruht auf", "Rests on"), _reliance(selection, where)
    if sheet or not selection.is_brief or selection.edition.reviews:
        yield say("Prüfvermerke", "Reviews"), _reviews(selection)
    chapters = selection.edition.outline.chapters
    omitted = [
        prose(t(selection.lang)) for name, t in chapters if name in selection.options.without
    ]
    yield say("Nicht abgedruckt", "Not printed"), "" if sheet else "; ".join(omitted)
    problems, warned = other_warnings(outcome)
    warnings = [text(f"{w.field}: {w.message(selection.lang)}") for w in problems]
    for key in warned:
        rule = selection.rule(key)
        warnings.append(
            f"{selection.heading(key)}: {prose((rule.help or rule.title)(selection.lang))}"
        )
    label = verdict(OPEN_VERDICT, say("Warnungen", "Warnings"))
    yield label, capped(warnings, chapter or "warnings")
    yield (
        say("Hinweise", "Notes"),
        lines(prose(note(selection.lang)) for note in selection.edition.notes_for(selection.route)),
    )


def _given(selection: Selection) -> list[str]:
    found = []
    for given in selection.outcome.case.given:
        if given.key in selection.basis.given:
            note = step_of(selection.outcome, given.key).note
            reason = aside(text(note(selection.lang) if note else given.reason))
            found.append(
                f"{selection.heading(given.key)}: {strong(selection.value(given.key))} {reason}"
            )
    return found


def _decisive_readings(selection: Selection) -> Iterator[str]:
    for name in selection.decisive_readings:
        other, found = selection.edition.readings[name].alternative, selection.other_readings[name]
        assert other is not None
        lead = selection.say("Andere Lesart", "Other reading")
        result = verdict(found, VERDICTS[found](selection.lang))
        yield f"{strong(text(name))} – {lead}: {prose(other.text(selection.lang))} → {result}"


def _failures(selection: Selection, keys: list[Key]) -> list[str]:
    found = []
    for _, alike in groupby(keys, key=lambda key: key[0]):
        failed = list(alike)
        about = selection.subjects(failed)
        found.append(selection.title(failed[0]) + (f": {about}" if about else ""))
    return found


def _more(selection: Selection, count: int, chapter: str) -> str:
    return selection.say(
        f"und {count} weitere, siehe Kapitel ", f"and {count} more, see chapter "
    ) + reference(chapter)


def open_points(selection: Selection, route: str | None = None) -> list[tuple[str, str, str]]:
    """What the printed requirements, or else one route, still need: title, whose, and the key."""
    outcome = selection.outcome
    if route:
        asking: list[Key] = [(route,)]
    elif selection.route_verdict == FAIL:
        asking = selection.own_checks
    else:
        asking = [*([(selection.route,)] if selection.route else []), *selection.further]
    needs = outcome.needs(*asking)
    points = [(SETTLE(selection.lang), "", "")] if lacking(needs) != needs else []
    for question in questions(lacking(needs)):
        about = [selection.subjects(question.keys)]
        about += [prose(question.reason(selection.lang))] if question.reason else []
        key = code(question_address(outcome, question))
        points.append(
            (need_title(selection, question.keys[0]), " – ".join(filter(None, about)), key)
        )
    if not points and not route and selection.route_verdict == OPEN_VERDICT:
        reasons = [reason for key in asking for reason in outcome.reasons(key)]
        unrouted = Text("Kein Nachweisweg trifft zu.", "No route applies.")
        points = [(prose(reason(selection.lang)), "", "") for reason in reasons or [unrouted]]
    return points


def _reviews(selection: Selection) -> str:
    """Of the rules that the result reads, inputs among them. A given value replaces its rule."""
    read = (selection.rule(key) for key in selection.nodes if key not in selection.outcome.given)
    reviewed, count = count_reviewed(selection.edition, read)
    return selection.say(
        f"{reviewed} von {count} verwendeten Regeln tragen einen Prüfvermerk des Büros.",
        f"{reviewed} of the {count} rules used bear the office's mark of review.",
    )


def _reliance(selection: Selection, where: str) -> str:
    basis = selection.basis
    doubtful = [name for name in basis.readings if selection.edition.readings[name].doubtful]
    kinds = [source.kind for source in basis.sources]
    counted = (
        (len(basis.attestations), "Bestätigung", "Bestätigungen", "attestation", "attestations"),
        (
            len(basis.given),
            "vorgegebenen Wert",
            "vorgegebenen Werten",
            "given value",
            "given values",
        ),
        (
            0 if selection.is_brief else len(doubtful),
            "zweifelhaften Lesart",
            "zweifelhaften Lesarten",
            "doubtful reading",
            "doubtful readings",
        ),
        (
            kinds.count("second-hand"),
            "Quelle aus zweiter Hand",
            "Quellen aus zweiter Hand",
            "second-hand source",
            "second-hand sources",
        ),
    )
    parts = [f"{n} {selection.say(*words[n > 1 :: 2])}" for n, *words in counted if n]
    if doubtful and selection.is_brief:
        parts.append(selection.say("Lesarten", "readings"))
    parts += [selection.say("eigenen Regeln", "rules of your own")] if "overlay" in kinds else []
    return f"{', '.join(parts)} ({where})" if parts else ""


def routes_table(selection: Selection) -> Table:
    say = selection.say
    columns = [
        Column(say("Nachweisweg (einer genügt)", "Route (one is enough)"), share=1),
        Column(say("Abschnitt", "Clause")),
        Column(say("Ergebnis", "Result")),
    ]
    rows: list[Row] = []
    for route in selection.outcome.routes:
        title = selection.title((route,))
        title = strong(title) if route == selection.route else title
        rows.append([title, selection.clause((route,)), selection.verdict((route,))])
    return Table(columns, rows)
