"""Faults that show only when an edition's rules are seen together."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

import networkx

from nachweis.basics.problems import Place, Problem
from nachweis.basics.text import Text, suggestion
from nachweis.knowledge.claim_lint import claim_faults
from nachweis.knowledge.coverage import cited_paragraphs
from nachweis.knowledge.graph import reachable, rule_graph, without_recurrences
from nachweis.knowledge.model import Edition, Rule
from nachweis.knowledge.trials import trial_fault


def lint(edition: Edition, manifest: Place) -> list[Problem]:
    graph = rule_graph(edition)
    return [
        *_bad_members(edition, manifest),
        *_cycles(edition, graph),
        *_bad_trials(edition),
        *_circular_mechanisms(edition, graph),
        *claim_faults(edition),
        *_table_faults(edition),
        *_misspelt_table_keys(edition),
        *_bad_citations(edition),
        *_unused(edition, graph),
    ]


def _problem(rule: Rule, code: str, message: Text) -> Problem:
    return Problem(rule.place, rule.name, message, code)


def _bad_members(edition: Edition, manifest: Place) -> Iterator[Problem]:
    verdicts = [name for name, rule in edition.rules.items() if rule.is_verdict]
    named = [(manifest, "routes", name) for name in (*edition.routes, *edition.also)]
    named += [(manifest, "decisive", name) for name in filter(None, [edition.decisive])]
    for rule in edition.rules.values():
        others = filter(None, (*rule.children, *rule.evidence, rule.governed_by))
        named += [(rule.place, rule.name, name) for name in others]
    for place, owner, name in named:
        if name not in edition.rules or not edition.rules[name].is_verdict:
            message = Text(f"'{name}' ist kein Nachweis.", f"'{name}' is not a check or group.")
            yield Problem(place, owner, message.then(suggestion(name, verdicts)), "unknown-name")
    indexed = [name for name in edition.routes if name in verdicts and edition.rules[name].indices]
    if indexed or not edition.routes:
        message = Text(
            "Nötig ist mindestens ein Weg, ohne 'for'.", "It needs a route, without 'for'."
        )
        yield Problem(manifest, "routes", message, "form")
    for name in {*edition.headline, *edition.compare_values} - set(edition.rules):
        yield Problem(manifest, name, Text("Keine solche Regel.", "No such rule."), "unknown-name")


def _cycles(edition: Edition, graph: "networkx.DiGraph[str]") -> Iterator[Problem]:
    for cycle in islice(networkx.simple_cycles(without_recurrences(edition, graph)), 3):
        path = " → ".join([*cycle, cycle[0]])
        message = Text(f"Zirkelbezug: {path}.", f"Cycle: {path}.")
        yield _problem(edition.rules[cycle[0]], "cycle", message)


def _circular_mechanisms(edition: Edition, graph: "networkx.DiGraph[str]") -> Iterator[Problem]:
    """The shortfall chooses a check's worst combination, so it cannot wait for that check."""
    for rule in edition.rules.values():
        read = {name for one in rule.mechanisms if one.shortfall for name in one.references()}
        if read and rule.name in reachable(graph, read):
            message = Text(
                "Ein Fall mit 'shortfall' darf nicht vom Nachweis selbst abhängen.",
                "A case with a 'shortfall' cannot depend on the check itself.",
            )
            yield _problem(rule, "cycle", message)


def _bad_trials(edition: Edition) -> Iterator[Problem]:
    for rule in edition.rules.values():
        if rule.tries and (fault := trial_fault(edition, rule)):
            yield _problem(rule, "form", fault)


def _table_faults(edition: Edition) -> Iterator[Problem]:
    for rule in edition.rules.values():
        for fault in rule.table.faults() if rule.table else ():
            yield Problem(rule.place, rule.name.partition(".")[0], fault.message, fault.code)


def _misspelt_table_keys(edition: Edition) -> Iterator[Problem]:
    passed: dict[tuple[str, int], list[frozenset[str] | None]] = defaultdict(list)
    for rule in edition.rules.values():
        for node in (node for expr in rule.expressions() for node in expr.walk()):
            if node.op == "ref" and edition.rules[node.name].table:
                for at, argument in enumerate(node.args):
                    literal = argument.op == "text"
                    passed[node.name, at].append(None if literal else argument.type.choices)
    for (name, at), sets in passed.items():
        table = edition.rules[name].table
        if table and all(sets) and name in edition.own_rules:
            known = {choice for choices in sets for choice in choices or ()}
            for word in sorted({w for cell in table.cells for w in cell.heads[at].options} - known):
                message = Text(f"'{word}' kommt nie vor.", f"'{word}' can never occur.")
                mend = suggestion(word, sorted(known))
                yield _problem(edition.rules[name], "unknown-choice", message.then(mend))


def _bad_citations(edition: Edition) -> Iterator[Problem]:
    indexed = {citation.document for citation in edition.index}
    cited = cited_paragraphs(edition)
    for citation, rules in cited.items():
        if citation.document in indexed and citation not in edition.index:
            message = Text(
                f"'{citation}' steht nicht im Absatzverzeichnis. Eigene Regeln nennen 'document'; "
                "Regeln für nur eine Norm nennen sie unter 'section.standards'.",
                f"'{citation}' is not in the clause index. Rules of your own name a 'document'; "
                "rules for one standard only name it under 'section.standards'.",
            )
            yield from (_problem(rule, "citation", message) for rule in rules)
    for citation, entry in edition.index.items():
        needs_rule = entry.status in ("", "attested")
        if (citation not in cited and needs_rule) or (entry.status and not entry.reason):
            message = Text(
                "Ein Absatz, den keine Regel zitiert, braucht 'status' und 'reason'.",
                "A paragraph that no rule cites needs a 'status' and a 'reason'.",
            )
            if not edition.overlaid and re.match(rf"standards/{edition.id}/", entry.place.file):
                yield Problem(entry.place, citation.clause, message, "citation")
    for name in edition.own_rules:
        rule = edition.rules[name]
        is_ours = rule.role == "evidence" or rule.source.kind == "mechanics"
        if rule.kind in ("value", "table", "check") and not (
            rule.citations or (rule.readings and is_ours)
        ):
            yield _problem(rule, "citation", Text("'clause' fehlt.", "'clause' is missing."))


def _unused(edition: Edition, graph: "networkx.DiGraph[str]") -> Iterator[Problem]:
    roots = [*edition.routes, *edition.also, *edition.headline]
    roots += [name for figure in edition.figures for name in figure.references()]
    roots += edition.remedies.references() + edition.outline.references()
    for rule in edition.rules.values():
        if rule.output or rule.restricts or rule.kind == "collection":
            roots.append(rule.name)
        roots += filter(None, (*rule.evidence, rule.range_check, rule.tries))
        roots += [name for mechanism in rule.mechanisms for name in mechanism.references()]
        if rule.section.applies:
            roots += [node.name for node in rule.section.applies.walk() if node.op == "ref"]
    used = {name.partition(".")[0] for name in reachable(graph, roots)}
    for name, rule in edition.rules.items():
        unused = name.partition(".")[0] not in used and rule.kind not in ("part", "input")
        if unused and name in edition.own_rules:
            message = Text(
                "Nichts verwendet diese Regel. Verwenden, löschen oder 'output: yes' setzen.",
                "Nothing uses this rule. Use it, delete it, or set 'output: yes'.",
            )
            yield _problem(rule, "unused", message)
