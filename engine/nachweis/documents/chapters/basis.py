"""What the result rests on beside the standard's text, and what is still open."""

from collections.abc import Callable, Iterator
from functools import partial

from nachweis.audit.objections import OBJECTIONS, objections
from nachweis.basics.text import Text
from nachweis.documents.blocks import Band, Block, Column, Heading, Paragraph, Row, Table, cell_text
from nachweis.documents.chapters.claims import evidence_cell, objections_table
from nachweis.documents.chapters.front import open_points
from nachweis.documents.markup import aside, code, lines, prose, strong, text, verdict
from nachweis.documents.selection import Selection
from nachweis.evaluation.run import OPEN_VERDICT, PASS
from nachweis.formulas.derivation import step_of
from nachweis.formulas.names import VERDICTS, place_text, stated_text
from nachweis.json_output.check import warning_data
from nachweis.language.tree import Key

SOURCE_KINDS = {
    "guide": Text(
        "Leitfaden; der Normtext lag dafür nicht vor",
        "guide; the standard's text was not at hand for this",
    ),
    "second-hand": Text(
        "aus zweiter Hand; am Original zu prüfen", "second-hand; to be checked against the original"
    ),
    "overlay": Text("eigene Regeln", "rules of your own"),
}


def appendix(selection: Selection, readings: set[str]) -> Iterator[Block]:
    say = selection.say
    for name, title, table in basis_tables(selection, readings):
        yield Heading(title, 2, name)
        if name == "readings":
            words = say(
                "Wo der Text mehrere Deutungen zulässt, folgt das Programm diesen Lesarten. Ein "
                "Sprachmodell hat sie gewählt, und keine Stelle hat sie geprüft. Wo eine andere "
                "Lesart genannt ist, wurde der Nachweisweg mit ihr allein neu gerechnet; bei den "
                "übrigen ist die Wirkung nicht untersucht.",
                "Where the text can be read in more than one way, the program follows these "
                "readings. A language model chose them, and no authority has checked them. Where "
                "another reading is named, the route was computed again with that one alone; the "
                "effect of the rest has not been examined.",
            )
            yield Paragraph(aside(words))
        if name == "defaults" and selection.is_brief:
            yield Paragraph("; ".join(map(_run_in, table.rows)) + ".")
        else:
            yield table


def _run_in(row: Row | Band) -> str:
    title, about, value = (row.text, "", "") if isinstance(row, Band) else map(cell_text, row)
    return f"{title}{f' ({about})' if about else ''}: {strong(value)}"


def basis_tables(
    selection: Selection, readings: set[str] | None = None
) -> Iterator[tuple[str, str, Table]]:
    """Without `readings`, all that the result rests on."""
    say = selection.say
    parts: tuple[tuple[str, str, Callable[[Selection], Table]], ...] = (
        ("open", say("Offene Punkte", "Open points"), _open),
        ("objections", OBJECTIONS(selection.lang), objections_table),
        ("warnings", say("Warnungen", "Warnings"), _warnings),
        ("attestations", say("Bestätigungen", "Attestations"), _attestations),
        ("given", say("Vorgegebene Werte", "Given values"), _given),
        (
            "defaults",
            say("Annahmen, wo nichts angegeben ist", "Defaults, where nothing is stated"),
            _defaults,
        ),
        ("sources", say("Quellen neben der Norm", "Sources beside the standard"), _sources),
        ("readings", say("Lesarten", "Readings"), partial(_readings, bearing=readings)),
    )
    for name, title, build in parts:
        if (table := build(selection)).rows:
            yield name, title, table


def _table(selection: Selection, rows: list[Row | Band], *heads: tuple[str, str, int]) -> Table:
    return Table([Column(selection.say(de, en), share=share) for de, en, share in heads], rows)


def _open(selection: Selection) -> Table:
    outcome = selection.outcome
    asked = open_points(selection)
    lists_others = outcome.verdict != PASS and not selection.is_brief
    rows: list[Row | Band] = [list(point) for point in asked]
    for route, found in outcome.routes.items() if lists_others else ():
        is_untried = found == OPEN_VERDICT and route != selection.route
        if is_untried and (own := [p for p in open_points(selection, route) if p not in asked]):
            lead = selection.say("Nur für den Weg", "Only for the route")
            rows += [Band(f"{lead}: {selection.title((route,))}"), *map(list, own)]
    heads = (("Es fehlt", "Missing", 9), ("Wofür", "For", 5), ("Schlüssel", "Key", 6))
    return _table(selection, rows, *heads)


def _warnings(selection: Selection) -> Table:
    found = warning_data(selection.outcome, selection.lang)
    rows: list[Row | Band] = [[code(w["field"]), text(w["message"])] for w in found]
    return _table(selection, rows, ("Stelle", "Place", 1), ("Warnung", "Warning", 3))


def _attestations(selection: Selection) -> Table:
    case, rows = selection.outcome.case, list[Row | Band]()
    for key in (key for key in case.values if selection.rule(key).is_attestation):
        unused = (
            ""
            if key in selection.basis.attestations
            else selection.say("nicht verwendet", "not used")
        )
        if unused and selection.is_brief and case.values[key]:
            continue
        words = lines((selection.heading(key), aside(text(case.notes.get(key, "")))))
        answer = stated_text(selection.outcome, key, selection.lang)
        answer = lines((selection.notation.link(key, answer), aside(unused)))
        evidence = evidence_cell(selection, key) if case.values[key] and not unused else ""
        rows.append([_readers(selection, key), words, answer, evidence])
    heads = (
        ("Abschnitt", "Clause", 14),
        ("Aussage der aufstellenden Person", "The engineer's statement", 56),
        ("Antwort", "Answer", 11),
        ("Gegenprobe am Fall", "Evidence in the case", 50),
    )
    return _table(selection, rows, *heads)


def _readers(selection: Selection, key: Key) -> str:
    """The clauses that ask for an attestation."""
    asking = (node for node in selection.nodes if key in selection.run.uses.get(node, ()))
    return (
        "; ".join(dict.fromkeys(filter(None, map(selection.clause, asking))))
        or selection.clause(key)
        or "–"
    )


def _given(selection: Selection) -> Table:
    rows: list[Row | Band] = []
    for given in selection.outcome.case.given:
        key, used = given.key, given not in selection.unused_given
        note = step_of(selection.outcome, key).note if key else None
        unused = "" if used else strong(selection.say("nicht verwendet", "not used"))
        rows.append(
            [
                lines((selection.heading(key) if key else "", code(given.address))),
                lines((selection.value(key) if key else text(given.written), unused)),
                text(note(selection.lang) if note else given.reason),
            ]
        )
    return _table(
        selection, rows, ("Größe", "Quantity", 4), ("Wert", "Value", 2), ("Begründung", "Reason", 5)
    )


def _defaults(selection: Selection) -> Table:
    alike: dict[tuple[str, str], list[Key]] = {}
    defaults = list(selection.basis.defaults)
    if selection.is_brief:
        # What only switches advice on is no assumption of the proof.
        proof = [key for key in selection.checks if selection.rule(key).role != "advice"]
        advice = [key for key in selection.checks if selection.rule(key).role == "advice"]
        idle = set(selection.behind(advice)).difference(selection.behind(proof))
        defaults = [key for key in defaults if key not in idle or selection.run[key] is not False]
    for key in defaults:
        if selection.run[key] != ():
            alike.setdefault((key[0], repr(selection.run[key])), []).append(key)
    rows: list[Row | Band] = [
        [selection.title(keys[0]), selection.subjects(keys), selection.value(keys[0])]
        for keys in alike.values()
    ]
    return _table(
        selection, rows, ("Größe", "Quantity", 6), ("Wofür", "For", 3), ("Wert", "Value", 2)
    )


def _sources(selection: Selection) -> Table:
    rows: list[Row | Band] = []
    for source, number in selection.sources.items():
        kind = SOURCE_KINDS[source.kind](selection.lang)
        kind = strong(kind) if source.kind == "second-hand" else kind
        rows.append([f"[{number}]", prose(source.name(selection.lang)), kind])
    return _table(selection, rows, ("Nr.", "No.", 0), ("Quelle", "Source", 3), ("Art", "Kind", 2))


def _readings(selection: Selection, bearing: set[str] | None) -> Table:
    """The submission has the doubtful ones, led by those on which the verdict turns."""
    register, decisive = selection.edition.readings, selection.decisive_readings
    bounds = {name for point in objections(selection.outcome) for name in point.check.readings}
    used = {*(selection.basis.readings if bearing is None else bearing), *bounds}
    names = [name for name in register if name in used and name not in decisive]
    keeps_all = bearing is None or not selection.is_brief
    bands = {
        ("Das Ergebnis hängt daran", "The verdict turns on these"): decisive,
        ("Zweifelhaft", "Doubtful"): [name for name in names if register[name].doubtful],
        ("Weitere Festlegungen", "Further conventions"): [
            name for name in names if not register[name].doubtful and (keeps_all or name in bounds)
        ],
    }
    rows: list[Row | Band] = []
    for title, own in bands.items():
        rows += [Band(selection.say(*title))] if own else []
        rows += [[text(name), _reading(selection, name)] for name in own]
    return _table(selection, rows, ("Nr.", "No.", 0), ("Stelle und Lesart", "Place and reading", 1))


def _reading(selection: Selection, name: str) -> str:
    reading, lang, say = selection.edition.readings[name], selection.lang, selection.say
    words = prose(reading.text(lang))
    # A place without a number is the name of an input, not a passage.
    if any(character.isdigit() for character in reading.place):
        words = f"{strong(prose(selection.cited(place_text(reading.place, lang))))}: {words}"
    words = (
        aside(words) if selection.is_brief and name not in selection.decisive_readings else words
    )
    if reading.alternative and name in selection.other_readings:
        found = selection.other_readings[name]
        effect = say("Das Ergebnis bliebe.", "The verdict would stand.")
        if name in selection.decisive_readings:
            lead = say("Das Ergebnis wäre", "The verdict would be")
            effect = f"{strong(lead)}: {verdict(found, VERDICTS[found](lang))}."
        other = prose(reading.alternative.text(lang))
        words += f" {strong(say('Andere Lesart', 'Other reading'))}: {other} {effect}"
    return words
