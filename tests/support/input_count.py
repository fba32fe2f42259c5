"""How much a case states: every value outside `format`, `project` and `standard`."""

from typing import NamedTuple

from support.generators.cases import rows_of


class Count(NamedTuple):
    """`fields` counts a column of a list once, `entries` each of its cells."""

    fields: int
    entries: int


def count_inputs(case):
    stated = [
        (part, field)
        for part in case.keys() - {"format", "project", "standard"}
        for row in rows_of(case, part) or [{"word": case[part]}]
        for field in row
    ]
    return Count(len(set(stated)), len(stated))
