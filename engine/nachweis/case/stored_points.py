"""The points of a user's stored grid that lie around a case's site."""

from nachweis.basics.text import Text
from nachweis.basics.user_folder import STORED_ENTRIES, stored_entries, stored_tables
from nachweis.case.model import Case
from nachweis.knowledge.model import Source


def add_stored_points(case: Case) -> None:
    """A case that lists points of its own keeps to them."""
    values = case.values
    for folder in stored_tables():
        stored = stored_entries(folder / STORED_ENTRIES)
        name = stored.get("collection")
        if name not in case.edition.fields or (name,) in values:
            continue
        x, y = (values.get((site,)) for site in stored["near"])
        if x is None or y is None:
            continue
        reach = stored["spacing"] * (1 - 1e-9)
        near = [p for p in stored["points"] if abs(p[0] - x) < reach and abs(p[1] - y) < reach]
        for number, point in enumerate(near, 1):
            for field, value in zip(stored["fields"], point, strict=True):
                values[f"{name}.{field}", str(number)] = value
        if near:
            values[(name,)] = tuple(str(number) for number in range(1, len(near) + 1))
            case.sources[name] = Source("overlay", Text(*stored["cited"]))
