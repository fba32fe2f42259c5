"""The rows that a steel bracing or a grade's name stands for. The rules give their values."""

from nachweis.basics.text import Text, quoted
from nachweis.case.catalogues import choosers
from nachweis.case.model import Case
from nachweis.language.tree import Key
from nachweis.mechanics.catalogue import steel_grade

_TYPES = "bracings.steel_types"
_LISTS = ("braces", "steel_beams", "steel_columns", "steel_joints", "steel_connections")
# Settings of these come first, so that none can replace a force of the model.
STEEL_PARTS = ("bracings", "steel_types", "links", *_LISTS)


def _add_named_grades(case: Case) -> None:
    """A written list must be complete, or a misspelt name would escape the values of its row."""
    if "steel_grades" not in case.edition.fields or ("steel_grades",) in case.values:
        return
    links = choosers(case.edition, "steel_grades")
    named = [(key, name) for key, name in case.values.items() if key[0] in links]
    for source, name in named:
        key = ("steel_grades.name", name)
        if key not in case.values and steel_grade(name)["named"]:
            case.values[("steel_grades",)] = (*case.values.get(("steel_grades",), ()), name)
            case.values[key] = name
            case.derived[key] = case.derived[("steel_grades",)] = [source]


def add_steel_members(case: Case) -> list[tuple[Key, Text]]:
    """Returns the written rows whose names are taken."""
    _add_named_grades(case)
    values = case.values
    described = [b for b in values.get(("bracings",), ()) if values.get((_TYPES, b))]
    if not described:
        return []
    faults = []
    for collection in (name for name in _LISTS if (name,) in values):
        named = (row for row in values[(collection,)] if (f"{collection}.name", row) in values)
        values[(collection,)] = tuple(named)

    def add(collection: str, name: str, **fields: str) -> str:
        source: list[Key] = [(_TYPES, fields["bracing"])]
        if (collection,) not in values:
            case.derived[(collection,)] = source
        if name in (rows := values.get((collection,), ())):
            message = Text(
                f"So heißt schon ein Teil von {quoted(fields['bracing'])}. Ändern Sie den Namen.",
                f"A part of {quoted(fields['bracing'])} has this name. Rename the row.",
            )
            faults.append(((f"{collection}.name", name), message))
            return name
        values[(collection,)] = (*rows, name)
        for field, value in (fields | {"name": name}).items():
            key = (f"{collection}.{field}", name)
            values[key], case.derived[key] = value, source
        return name

    everywhere = values.get(("storeys",), ())
    for bracing in described:
        own = values.get(("bracings.storeys", bracing), everywhere)
        storeys = [storey for storey in everywhere if storey in own]
        ends = [f"/{storey}" if len(storeys) > 1 else "" for storey in storeys]
        for level, (storey, end) in enumerate(zip(storeys, ends, strict=True)):
            name, place = bracing + end, {"bracing": bracing, "storey": storey}
            if values.get(("bracings.kind", bracing)) == "frame":
                above = {"column_above": bracing + ends[level + 1]} if ends[level + 1 :] else {}
                add("steel_joints", name, bracing=bracing, beam=name, column_below=name, **above)
            else:
                held = add("steel_connections", f"{bracing}.D{end}", joins="brace", **place)
                add("braces", name, connection=held, **place)
            held = add("steel_connections", f"{bracing}.R{end}", joins="beam", **place)
            add("steel_beams", name, connection=held, **place)
            if level == 0:
                add("steel_connections", f"{bracing}.Z", joins="uplift", **place)
                place["connection"] = add(
                    "steel_connections", f"{bracing}.F", joins="base", **place
                )
            add("steel_columns", name, **place)
    return faults
