"""A result beside the figures that a case's CSV lists."""

import csv

from nachweis.language.units import parse_unit


def compared_figures(result, figures):
    """Each row of the file, with our value in the row's unit. `result` is the JSON of a check."""
    with figures.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    for row in rows:
        value = result["values"][row["address"]]
        ours, theirs = parse_unit(value["unit"]), parse_unit(row["unit"])
        assert ours.dimension == theirs.dimension
        yield row, value["value"] * ours.factor / theirs.factor
