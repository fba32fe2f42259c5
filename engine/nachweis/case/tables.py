"""A collection from a table file."""

import csv
import re
from collections.abc import Mapping

from nachweis.knowledge.model import Rule
from nachweis.language.problems import Place, Problem
from nachweis.language.yamlfile import Entries, decode


def read_table(
    data: bytes, file: str, collection: Rule, fields: Mapping[str, Rule], problems: list[Problem]
) -> list[Entries]:
    """Rows as a case file would list them, each entry with its unit and its place."""
    lines = list(csv.reader(decode(data).splitlines()))
    heads = [re.split(r"\s*\[|\]", head.strip()) for head in (lines[0] if lines else ())]
    rows = []
    for number, cells in enumerate(lines[1:], 2):
        row = Entries(Place(file, number))
        for head, cell in zip(heads, cells, strict=False):
            if cell.strip():
                row[head[0]] = " ".join((cell.strip(), *head[1:2]))
        if row:
            rows.append(row)
    return rows
