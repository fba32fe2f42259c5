"""The instances of one rule on a page: under one title and, where they share it, one formula."""

from collections.abc import Container, Iterator, Sequence
from itertools import groupby

from nachweis.documents.blocks import WORKING_WIDTH, Entry, Equation, Line, Summands, Working
from nachweis.documents.markup import aside, parse, plain, prose, text, width
from nachweis.documents.selection import FEW, Selection
from nachweis.documents.typesetting.tables import member_cell, members_of
from nachweis.documents.typesetting.working import margin, working_lines
from nachweis.formulas.derivation import step_of
from nachweis.formulas.names import member_name
from nachweis.language.tree import Key

_LONGEST_INDEX = 14


def worked(selection: Selection, keys: list[Key], named: bool = True) -> Iterator[Working]:
    """Calls of functions come first. Without `named`, a heading has said whose values these are."""
    steps = [step_of(selection.outcome, key) for key in keys]
    calls = dict.fromkeys(key for step in steps for key in step.parts if _is_call(selection, key))
    unworked = [key for key in calls if key not in selection.worked_calls][: 2 * FEW]
    if selection.is_brief:
        unworked = _one_of_each_case(selection, unworked)
    selection.worked_calls.update(unworked)
    for _, same_rule in groupby(sorted(unworked, key=lambda key: key[0]), key=lambda key: key[0]):
        yield from worked(selection, list(same_rule), named)
    alike: dict[object, tuple[Entry, list[Key]]] = {}
    for step in steps:
        entry = Entry(working_lines(selection, step), margin(selection, step))
        reading = (entry.margin, *map(_reading, entry.lines))
        alike.setdefault(reading, (entry, []))[1].append(step.key)
    rule, title = steps[0].rule, selection.title(keys[0])
    about = [aside(prose(rule.help(selection.lang)))] if rule.help else []
    entries = [entry for entry, _ in alike.values()]
    first = entries[0]
    if len(entries) == 1:
        label = _label(title, _subjects(selection, keys) if named else "")
        yield Working(label, [Entry([*_tightened(first.lines), *about], first.margin)])
        return
    shared = _shared_lines(entries)
    common = set.intersection(*(set(members_of(selection, key)) for key in keys))
    title = _label(title, _named(selection, keys[0], common) if named else "")
    rest = [
        Entry(
            _indexed(selection, _without(entry.lines, shared), own, common),
            entry.margin if entry.margin != previous.margin else "",
        )
        for (entry, own), previous in zip(alike.values(), [first, *entries], strict=False)
    ]
    lead = [*_tightened(shared), *about]
    opening = [Entry(lead, first.margin)] if lead else [rest.pop(0)._replace(margin=first.margin)]
    yield Working(title, [*opening, *rest])


def _one_of_each_case(selection: Selection, calls: list[Key]) -> list[Key]:
    def case_of(key: Key) -> tuple[str, int | None]:
        return key[0], selection.run.branches.get(key)

    shown = set(map(case_of, selection.worked_calls))
    new = {case_of(key): key for key in reversed(calls) if case_of(key) not in shown}
    return [key for key in calls if key in new.values()]


def _label(title: str, about: str) -> str:
    return f"{title} {aside(about)}" if about else title


def _subjects(selection: Selection, keys: list[Key]) -> str:
    """The first of several plans is named too, though its address leaves it out."""
    if keys[FEW:]:
        return selection.subjects(keys)
    return "; ".join(dict.fromkeys(_named(selection, k, members_of(selection, k)) for k in keys))


def subject_among_others(selection: Selection, key: Key) -> str:
    """Beside the rows of other plans, that of the first needs its name too."""
    return selection.subject(key) if key in selection.run.governed else _subjects(selection, [key])


def _is_call(selection: Selection, key: Key) -> bool:
    rule = selection.rule(key)
    return rule.is_function and rule.type.kind == "number" and selection.has_result(key)


def _reading(line: Line) -> tuple[str, ...]:
    if isinstance(line, Summands):
        return tuple(plain(part) for term in line.terms for part in term)
    return (plain(line),) if isinstance(line, str) else tuple(map(plain, line.parts))


def _shared_lines(entries: list[Entry]) -> list[Line]:
    """The remarks, and the symbol with its formula, that all instances have in common."""
    shared: list[Line] = []
    for line in entries[0].lines:
        if isinstance(line, Equation) and len(line.parts) > 2:
            line = Equation(line.parts[:2])
        elif not _is_remark(line):
            continue
        if all(any(_starts(other, line) for other in entry.lines) for entry in entries):
            shared.append(line)
    return shared


def _starts(line: Line, start: Line) -> bool:
    if isinstance(line, Equation) and isinstance(start, Equation):
        return len(line.parts) > 2 and _reading(line)[:2] == _reading(start)
    return isinstance(line, str) and _reading(line) == _reading(start)


def _without(own: Sequence[Line], shared: list[Line]) -> list[Line]:
    kept: list[Line] = []
    for line in own:
        if not any(_starts(line, start) for start in shared):
            kept.append(line)
        elif isinstance(line, Equation):
            kept.append(Equation([line.parts[0], *line.parts[2:]]))
    return kept


def _named(selection: Selection, key: Key, among: Container[tuple[str, str]]) -> str:
    collections = selection.edition.collections
    pairs = (pair for pair in members_of(selection, key) if pair in among)
    return text(
        ", ".join(
            member_name(selection.edition, collections[i].name, m, selection.lang) for i, m in pairs
        )
    )


def _indexed(
    selection: Selection, own: list[Line], keys: list[Key], common: set[tuple[str, str]]
) -> list[Line]:
    """Each instance says whose it is: `F[EG, x] = …`, or in words where that would be long."""
    telling = [[pair for pair in members_of(selection, key) if pair not in common] for key in keys]
    short = (", ".join(member_cell(selection, *pair) for pair in pairs) for pairs in telling)
    index = "; ".join(dict.fromkeys(short))
    words = "; ".join(
        dict.fromkeys(_named(selection, *both) for both in zip(keys, telling, strict=True))
    )
    if width(index) > _LONGEST_INDEX:
        return [f"{words}:", *_tightened(own)]
    named: list[Line] = []
    for line in own:
        if index and isinstance(line, Equation):
            line = Equation([f"{line.parts[0]}[{index}]", *line.parts[1:]])
        elif index and isinstance(line, str) and not _is_remark(line):
            line = f"{words}: {line}"
        named.append(line)
    return _tightened(named)


def _is_remark(line: Line) -> bool:
    parts = parse(line) if isinstance(line, str) else []
    return len(parts) == 1 and not isinstance(parts[0], str) and parts[0].tag == "aside"


def _tightened(own: Sequence[Line]) -> list[Line]:
    """Remarks stand beside a short result, where they all fit."""
    remarks = [line for line in own if isinstance(line, str) and _is_remark(line)]
    results = [line for line in own if not _is_remark(line)]
    if not remarks or len(results) != 1 or isinstance(result := results[0], Summands):
        return list(own)
    parts = [result] if isinstance(result, str) else list(result.parts)
    beside = "\u2003" + aside("; ").join(remarks)
    if width(" = ".join(parts)) + width(beside) + 4 > WORKING_WIDTH:
        return list(own)
    parts[-1] += beside
    return [parts[0] if isinstance(result, str) else Equation(parts)]
