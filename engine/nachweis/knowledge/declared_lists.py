"""Lists of named entries in rule files, which an overlay adds to, amends, replaces and removes."""

from nachweis.basics.problems import Problem
from nachweis.basics.text import Text, suggestion
from nachweis.basics.yamlfile import Entries
from nachweis.knowledge.composition import Composition

_CHANGES = ("replaces", "amends", "removes")
_RENAME = Text("Umbenennen, oder 'replaces: yes' setzen.", "Rename it, or set 'replaces: yes'.")
# For an entry without a name, one that is not there, and one that is there twice.
_MESSAGES = {
    "figures": (
        Text("Jedes Bild braucht 'name'.", "Each figure needs a 'name'."),
        Text("Es gibt kein solches Bild.", "There is no such figure."),
        Text("Das Bild gibt es schon.", "The figure exists already."),
    ),
    "remedies": (
        Text("Jede Abhilfe braucht 'name'.", "Each remedy needs a 'name'."),
        Text("Es gibt keine solche Abhilfe.", "There is no such remedy."),
        Text("Die Abhilfe gibt es schon.", "The remedy exists already."),
    ),
    **dict.fromkeys(
        ("chapters", "topics", "sentences"),
        (
            Text("Jeder Eintrag braucht 'name'.", "Each entry needs a 'name'."),
            Text("Es gibt keinen solchen Eintrag.", "There is no such entry."),
            Text("Den Eintrag gibt es schon.", "The entry exists already."),
        ),
    ),
}


def take_lists(raw: Entries, layer: str, composition: Composition) -> None:
    """A rule is never a list, so a rule or a file named `figures` stays what it is."""
    for listed, (unnamed, _, _) in _MESSAGES.items():
        for entries in raw.pop(listed) if isinstance(raw.get(listed), list) else ():
            if isinstance(entries, Entries) and isinstance(entries.get("name"), str):
                composition.lists[listed].append((entries, layer))
            else:
                place = entries.place if isinstance(entries, Entries) else raw.places[listed]
                composition.problems.append(Problem(place, listed, unnamed, "missing-key"))


def stacked(composition: Composition, listed: str) -> dict[str, tuple[Entries, bool]]:
    """By name, each entry as the last layer leaves it, and whether that is an overlay."""
    _, missing, doubled = _MESSAGES[listed]
    stack: dict[str, tuple[Entries, bool]] = {}
    # Changes come last in their layer, so the order of files does not matter.
    layers = list(dict.fromkeys(layer for _, layer in composition.lists[listed]))
    for entries, layer in sorted(
        composition.lists[listed], key=lambda found: (layers.index(found[1]), "amends" in found[0])
    ):
        name, is_own = entries["name"], layer == "overlay"
        replaces, amends, removes = (entries.pop(key, "") in ("yes", "true") for key in _CHANGES)
        if name not in stack and (amends or removes):
            message = missing.then(suggestion(name, stack))
            composition.problems.append(Problem(entries.place, name, message, "unknown-name"))
        elif removes:
            del stack[name]
        elif amends:
            stack[name] = (_amended(stack[name][0], entries), is_own)
        elif name in stack and not replaces:
            message = doubled.then(_RENAME)
            composition.problems.append(Problem(entries.place, name, message, "duplicate-rule"))
        else:
            stack[name] = (entries, is_own)
    return stack


def _amended(older: Entries, newer: Entries) -> Entries:
    for key, value in newer.items():
        if isinstance(value, Entries) and isinstance(older.get(key), Entries):
            value = _amended(older[key], value)
        older[key], older.places[key] = value, newer.places[key]
    return older
