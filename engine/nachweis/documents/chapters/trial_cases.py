"""Values that a search varies, such as a wall's mechanisms: each worked from start to end."""

from collections.abc import Iterator

from nachweis.documents.blocks import Block, Heading, Paragraph
from nachweis.documents.markup import aside
from nachweis.documents.selection import Selection
from nachweis.documents.typesetting.entries import worked
from nachweis.language.tree import Key


class TrialCases:
    """Takes over the printed values whose rules range over the same members as a search."""

    def __init__(self, selection: Selection, by_rule: dict[str, list[Key]]) -> None:
        self.selection = selection
        rules = selection.edition.rules
        # Members with checks of their own, such as walls by storey, go into tables instead.
        checked = {selection.rule(key).indices for key in selection.checks}
        searched = {
            selection.rule(key).indices for key in selection.nodes if selection.rule(key).tries
        }
        searched -= {(), *checked}
        self.names = [name for name in rules if name in by_rule and rules[name].indices in searched]
        self.cases: dict[Key, list[Key]] = {}
        for key in (key for name in self.names for key in by_rule.pop(name)):
            self.cases.setdefault(key[1:], []).append(key)

    def lead_to(self, keys: list[Key]) -> bool:
        """Whether the values rest on one of the cases, and so come after them."""
        return bool(self.names) and any(key[0] in self.names for key in self.selection.behind(keys))

    def blocks(self) -> Iterator[Block]:
        selection = self.selection
        seen: list[tuple[str, dict[str, object]]] = []
        for keys in self.cases.values():
            about = selection.subject(keys[0])
            yield Heading(about[:1].upper() + about[1:], 3)
            values = {key[0]: selection.run[key] for key in keys}
            same = (other for other, known in seen if _agree(values, known))
            if (other := next(same, None)) and not any(
                key in selection.outcome.given for key in keys
            ):
                yield Paragraph(
                    aside(f"{selection.say('Dieselben Werte wie', 'The same values as')}: {other}.")
                )
                continue
            seen.append((about, values))
            for key in selection.behind(keys):
                if key in keys:
                    yield from worked(selection, [key], named=False)


def _agree(values: dict[str, object], known: dict[str, object]) -> bool:
    numbers = {name: value for name, value in values.items() if isinstance(value, float)}
    return numbers.items() <= known.items()
