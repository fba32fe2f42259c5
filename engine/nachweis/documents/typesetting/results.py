"""Values without their working: run into a line, or beside the one instance that is worked."""

from dataclasses import replace

from nachweis.documents.blocks import Entry, Equation, Working
from nachweis.documents.markup import aside, plain, strong
from nachweis.documents.selection import Selection
from nachweis.documents.typesetting.tables import member_cell, members_of
from nachweis.language.tree import Key

# A longer one that the title contains is a word, such as `Zone`.
_LONGEST_SYMBOL = 3


def by_value(selection: Selection, keys: list[Key]) -> list[list[Key]]:
    alike: dict[str, list[Key]] = {}
    for key in keys:
        alike.setdefault(plain(selection.value(key)), []).append(key)
    return list(alike.values())


def whose(selection: Selection, keys: list[Key], among: list[Key]) -> str:
    """`EG, x; OG, x`, or just `x` where that tells these instances from all the others."""
    own = [members_of(selection, key) for key in keys]
    others = [set(members_of(selection, key)) for key in among if key not in keys]
    common = set(own[0]).intersection(*own)
    telling = common - common.intersection(*others)
    if telling and not any(telling <= other for other in others):
        own = [tuple(pair for pair in own[0] if pair in telling)]
    return "; ".join(", ".join(member_cell(selection, *pair) for pair in pairs) for pairs in own)


def values_text(selection: Selection, keys: list[Key], among: list[Key]) -> str:
    """`1,44 m (x); 0,25 m (y)`. A value that all instances share names none of them."""
    written = []
    for alike in by_value(selection, keys):
        about = whose(selection, alike, among) if len(alike) < len(among) else ""
        given = selection.flags(alike[0]) if alike[0] in selection.outcome.given else ""
        value = strong(selection.value(alike[0])) + given
        written.append(f"{value}\u00a0({about})" if about else value)
    return ", ".join(written)


def lead_of(selection: Selection, key: Key) -> str:
    """What precedes a value in running text. The title does not repeat the symbol."""
    title, rule = selection.title(key), selection.rule(key)
    if not selection.notation.has_symbol(rule):
        return f"{title}: "
    symbol = selection.notation.name(rule)
    if len(plain(symbol)) > _LONGEST_SYMBOL and plain(symbol).lower() in title.lower():
        return f"{title}: "
    return f"{title.removesuffix(f', {plain(symbol)[0]}')} {symbol}\u00a0=\u00a0"


def result_text(selection: Selection, keys: list[Key], clause: str) -> str:
    cited = f" {aside(clause)}" if clause else ""
    return f"{lead_of(selection, keys[0])}{values_text(selection, keys, keys)}{cited}"


def with_others(
    selection: Selection, working: Working, rest: list[Key], among: list[Key]
) -> Working:
    """The results of the other instances follow that of the last one."""
    *entries, last = working.entries
    # After several cases, the others need not follow the last one.
    lead = selection.say("sonst", "otherwise") if entries else selection.say("ebenso", "likewise")
    words = f"{lead} {values_text(selection, rest, among)}"
    *lines, line = last.lines
    if isinstance(line, Equation):
        lines.append(Equation([*line.parts[:-1], f"{line.parts[-1]}\u2003{aside(words)}"]))
    else:
        lines += [line, aside(words)]
    return replace(working, entries=[*entries, Entry(lines, last.margin)])
