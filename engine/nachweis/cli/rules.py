"""`nachweis rules`, with its commands lint, show, coverage and test."""

import argparse
import sys
from typing import Any

from nachweis.basics.problems import Fault, InputError, Place, Problem, problems_of, refuse
from nachweis.basics.text import Text
from nachweis.cli import rules_book, rules_diff, rules_graph
from nachweis.cli.options import (
    FORMULA_FORMATS,
    Commands,
    add_formula_options,
    asks_for_formula,
    authors_library,
)
from nachweis.knowledge.model import Edition


def register(commands: Commands) -> None:
    rules = commands.group(
        "rules", Text("Die Regeln ansehen und prüfen.", "Inspect and test the rules.")
    )
    lint = rules.add(
        "lint",
        Text("Regeln und Overlays auf Fehler prüfen.", "Find faults in rules and overlays."),
        _lint,
        case=False,
    )
    words = commands.say(
        "auch Fälle suchen, die nie eintreten, und Sprünge zwischen Fällen",
        "also look for cases that are never taken, and jumps between cases",
    )
    lint.add_argument("--deep", action="store_true", help=words)
    about = Text(
        "Eine Regel, einen Absatz oder eine Lesart zeigen.", "Show a rule, a clause or a reading."
    )
    show = rules.add("show", about, _show, case=False, formats=("text", "json", *FORMULA_FORMATS))
    add_formula_options(show, commands)
    show.add_argument("name", nargs="?", default="", help='S_d, "11.6 (7)", D2')
    about = Text(
        "Zeigen, welche Absätze einer Norm erfasst sind.",
        "Show which paragraphs of a standard are covered.",
    )
    rules.add("coverage", about, _coverage, case=False, formats=("text", "json", "markdown"))
    about = Text(
        "Die Rechenbeispiele neben den Regeln ausführen.",
        "Run the worked examples beside the rules.",
    )
    test = rules.add("test", about, _test, case=False)
    words = commands.say(
        "Regeln und Fälle ohne Beispiel nennen", "list rules and cases that no example reaches"
    )
    test.add_argument("--reach", action="store_true", help=words)
    for module in (rules_graph, rules_diff, rules_book):
        module.add_to(rules)


def _editions(arguments: argparse.Namespace) -> list[Edition]:
    library = authors_library(arguments)
    editions: list[Edition] = []
    problems: list[Problem] = []
    for standard in arguments.standard or library.standards():
        try:
            editions.append(library.edition(standard))
        except InputError as error:
            problems += problems_of(error)
    # An overlay that names no standard is meant for those that it fits.
    fitting = [edition for edition in editions if edition.overlaid]
    if problems and fitting and not arguments.standard:
        names = ", ".join(edition.id for edition in fitting)
        note = Text(
            f"Das Overlay passt nur zu: {names}. --standard zeigt die Fehler für andere Normen.",
            f"The overlay fits only: {names}. --standard shows the faults for other standards.",
        )
        print(note(arguments.lang), file=sys.stderr)
        return fitting
    if problems:
        raise InputError(problems)
    return editions


def _lint(arguments: argparse.Namespace) -> int:
    from nachweis.json_output.check import dumps

    editions = _editions(arguments)
    counts = {edition.id: len(edition.rules) for edition in editions}
    found = {edition.id: list(edition.remarks) for edition in editions}
    if arguments.deep:
        from nachweis.knowledge.case_lint import case_faults

        for standard, problems in case_faults(editions).items():
            found[standard] += problems
    remarks = {(r.place, r.field, r.message): r for problems in found.values() for r in problems}
    if remarks and not any(edition.overlaid for edition in editions):
        raise InputError(list(remarks.values()))
    if arguments.format == "json":
        listed = [remark.as_json(arguments.lang) for remark in remarks.values()]
        print(dumps({"format": 1, "errors": [], "remarks": listed, "rules": counts}))
        return 0
    for remark in remarks.values():
        print(remark.describe(arguments.lang))
    for edition in editions:
        count, doubtful = len(edition.rules), len(found[edition.id])
        line = Text(f"{count} Regeln, keine Fehler", f"{count} rules, no faults")(arguments.lang)
        more = Text(f", {doubtful} Einwände", f", {doubtful} remarks")(arguments.lang)
        print(f"{edition.id}: {line}{more if doubtful else ''}")
    return 0


def _add_formulas(found: list[dict[str, Any]], editions: list[Edition], expand: bool) -> None:
    from nachweis.json_output.formula import rule_formula_data
    from nachweis.knowledge.addresses import split_address

    by_id = {edition.id: edition for edition in editions}
    for entry in (entry for entry in found if entry["kind"] != "reading"):
        edition = by_id[entry["standard"]]
        rule = edition.rules[split_address(entry["address"])[0]]
        try:
            entry["formula"] = rule_formula_data(edition, rule, expand)
        except Fault as fault:
            raise refuse(Place(), rule.name, fault.message) from None


def _show(arguments: argparse.Namespace) -> int:
    from nachweis.json_output.check import dumps
    from nachweis.json_output.rules import rules_data
    from nachweis.terminal.rules import rules_text

    editions = _editions(arguments)
    found = rules_data(editions, arguments.name, arguments.lang)
    if asks_for_formula(arguments):
        from nachweis.terminal.formula import rule_formulas_text

        _add_formulas(found, editions, arguments.expand)
        if arguments.format != "json":
            print(rule_formulas_text(found, arguments.format, arguments.lang))
            return 0
    print(
        dumps({"format": 1, "rules": found})
        if arguments.format == "json"
        else rules_text(found, brief=not arguments.name)
    )
    return 0


def _coverage(arguments: argparse.Namespace) -> int:
    from nachweis.json_output.check import dumps
    from nachweis.json_output.coverage import coverage_data
    from nachweis.terminal.coverage import coverage_page, coverage_text

    editions = _editions(arguments)
    if arguments.format == "json":
        print(dumps(coverage_data(editions, arguments.lang)))
    else:
        write = coverage_page if arguments.format == "markdown" else coverage_text
        print("\n\n".join(write(edition, arguments.lang) for edition in editions))
    return 0


def _test(arguments: argparse.Namespace) -> int:
    from nachweis.evaluation.examples import Reach, examples_of, run_example

    failed = passed = 0
    for edition in _editions(arguments):
        reach = Reach(edition)
        for example in examples_of(authors_library(arguments), edition.id):
            faults = run_example(example, authors_library(arguments), reach)
            failed, passed = failed + bool(faults), passed + (not faults)
            for fault in faults:
                print(f"{example.place.describe('en')}: {example.name}: {fault}")
        for line in reach.unreached() if arguments.reach else ():
            print(f"{edition.id}: {line}")
    print(
        Text(f"{passed} bestanden, {failed} fehlgeschlagen", f"{passed} passed, {failed} failed")(
            arguments.lang
        )
    )
    return int(failed > 0)
