"""Filled tables as an overlay: the layout's template, with its rows put in."""

from collections.abc import Iterator
from typing import Any

import yaml

from nachweis.basics.text import Text
from nachweis.knowledge.layout import SOURCES, shipped_root
from nachweis.language.numbers import plain_digits
from nachweis.licensed.filled import Filled
from nachweis.licensed.layouts import Form, Layout
from nachweis.licensed.trends import in_series

_RULES = "tables.yaml"
# Apart from the template's own names, so that a filled copy of it still loads beside these.
_SUFFIX = "_stored"


def overlay_files(
    name: str, layout: Layout, own: list[Filled], included: list[Filled], source: Text
) -> dict[str, bytes]:
    text = (shipped_root() / "rules/overlay-templates" / layout.template / _RULES).read_text(
        "utf-8"
    )
    blocks = [block for form in layout.forms for block in form.blocks]
    for table in (*(b.table for b in blocks), *(b.notes.table for b in blocks if b.notes)):
        text = text.replace(table, table + _SUFFIX)
    rules = yaml.load(text, yaml.BaseLoader)
    rules["section"]["source"] = source_id = name + _SUFFIX
    for series in in_series([*included, *own]):
        for filled in series:
            if any(filled is one for one in own):
                form = layout.forms[filled.form]
                for table, row in _rows(form, filled, _head_cells(filled, series)):
                    rules[table + _SUFFIX]["table"]["rows"].append(row)
    sources = {source_id: {"kind": "overlay", "name": source._asdict()}}
    return {_RULES: _dumped(rules), SOURCES: _dumped(sources)}


def _dumped(data: dict[str, Any]) -> bytes:
    return yaml.safe_dump(
        data, allow_unicode=True, sort_keys=False, default_flow_style=None
    ).encode()


def _written(value: float | str) -> str:
    return value if isinstance(value, str) else plain_digits(value)


def _range(low: float | None, high: float) -> str:
    return ("" if low is None else f"> {_written(low)} ") + f"<= {_written(high)}"


def _head_cells(filled: Filled, series: list[Filled]) -> list[str]:
    """A table serves up to its bound, from that of the one before it."""
    if not filled.heads:
        return []
    bound = float(filled.heads[-1])
    low = max((x for one in series if (x := float(one.heads[-1])) < bound), default=None)
    return [*map(_written, filled.heads[:-1]), _range(low, bound)]


def _rows(form: Form, filled: Filled, heads: list[str]) -> Iterator[tuple[str, list[str]]]:
    low = form.row.above
    for key in sorted(filled.rows):
        start = [*heads, _written(key) if form.row.values else _range(low, key)]
        low = key
        for block in form.blocks:
            pairs = zip(form.columns, filled.rows[key], strict=True)
            cells = [cell for (owner, _), cell in pairs if owner is block]
            yield block.table, [*start, *(_written(cell.value) for cell in cells)]
            if block.notes:
                notes = (c.value if isinstance(c.value, str) else c.note for c in cells)
                yield block.notes.table, [*start, *map(_written, notes)]
