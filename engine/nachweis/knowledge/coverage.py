"""Which paragraphs of a standard the rules cover, and how."""

import re
from typing import NamedTuple

from nachweis.knowledge.model import Citation, Edition, Rule
from nachweis.language.text import Text, same

_ITEM = re.compile(r" [a-z]\)$")


class Covered(NamedTuple):
    status: str
    title: Text
    reason: Text | None
    rules: tuple[str, ...]


def paragraph(citation: Citation) -> Citation:
    """`7.1 (4) a)` lies in `7.1 (4)`."""
    return citation._replace(clause=_ITEM.sub("", citation.clause))


def cited_paragraphs(edition: Edition) -> dict[Citation, list[Rule]]:
    cited: dict[Citation, list[Rule]] = {}
    for rule in edition.rules.values():
        every = (*rule.citations, *(c for branch in rule.branches for c in branch.citations))
        for citation in dict.fromkeys(c if c in edition.index else paragraph(c) for c in every):
            cited.setdefault(citation, []).append(rule)
    return cited


def _computes(rule: Rule, edition: Edition) -> bool:
    """Whether the rule decides anything by more than the engineer's word."""
    if rule.kind == "group":
        return any(_computes(edition.rules[name], edition) for name in rule.children)
    if rule.kind == "input":
        return not rule.is_attestation
    results = [branch.then for branch in rule.branches if branch.then.op != "gap"]
    read = [edition.rules[n.name] for expr in results for n in expr.walk() if n.op == "ref"]
    if not read:
        return bool(results) or (rule.kind != "check" and not rule.branches)
    return any(not other.is_verdict and not other.is_attestation for other in read) or any(
        _computes(other, edition) for other in read if other.is_verdict
    )


def _is_not_held(rule: Rule) -> bool:
    return bool(rule.branches) and all(b.then.name == "not_held" for b in rule.branches)


def coverage(edition: Edition) -> dict[Citation, Covered]:
    cited = cited_paragraphs(edition)
    covered = {}
    for citation, entry in edition.index.items():
        rules = [rule for rule in cited.get(citation, []) if not _is_not_held(rule)]
        status = entry.status or "not-held"
        if rules:
            status = "computed" if any(_computes(r, edition) for r in rules) else "attested"
        title = entry.title or (rules[0].title if rules else same(""))
        names = tuple(dict.fromkeys(rule.name for rule in cited.get(citation, [])))
        covered[citation] = Covered(status, title, entry.reason, names)
    return covered
