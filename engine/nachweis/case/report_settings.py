"""What an office sets about its reports: a case's section `report`, and the user's own file."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from nachweis.basics.problems import Fault, InputError, Place, Problem, refuse
from nachweis.basics.text import Text, quoted
from nachweis.basics.user_folder import user_folder
from nachweis.basics.yamlfile import decode, parse_yaml, place_of
from nachweis.case.settings import unknown_key
from nachweis.case.values import read_text
from nachweis.knowledge.chapters import CHAPTERS

REPORT_FIELDS = {
    "position": Text("Position", "Item"),
    "revision": Text("Änderungsstand", "Revision"),
    "first_page": Text("Erste Seitenzahl", "First page number"),
    "letterhead": Text("Briefkopf", "Letterhead"),
    "logo": Text("Logo (PNG- oder JPEG-Datei)", "Logo (PNG or JPEG file)"),
    "without": Text("Weggelassene Kapitel", "Chapters left out"),
    "remarks": Text("Anmerkung", "Remark"),
}
LAST_FIRST_PAGE = 9999
# Lines, and characters in each: what the head of a page has room for.
_ROOM = {"position": (1, 24), "revision": (1, 24), "letterhead": (4, 100), "logo": (1, 1000)}


class Stated(NamedTuple):
    value: Any
    place: Place


# By field. Each remark has an entry of its own, such as `remarks.loads`.
ReportSettings = dict[str, Stated]


def read_report(raw: Any, place: Place, problems: list[Problem]) -> ReportSettings:
    settings: ReportSettings = {}

    def read(entries: Any, owner: str, at: Place) -> None:
        if not isinstance(entries, Mapping):
            example = "loads" if owner else "position"
            message = Text(
                f"Hier stehen Felder, etwa '{example}: …', eingerückt darunter.",
                f"Fields belong here, such as '{example}: …', indented below.",
            )
            problems.append(Problem(at, f"report.{owner}".rstrip("."), message))
            return
        known = CHAPTERS if owner else tuple(REPORT_FIELDS)
        for key, entry in entries.items():
            where, field = place_of(entries, key, at), f"{owner}{key}"
            try:
                if key not in known:
                    raise unknown_key(key, entries, known)
                if entry is not None and field == "remarks":
                    read({} if entry == "" else entry, "remarks.", where)
                elif entry is not None:
                    settings[field] = Stated(_value(field, entry), where)
            except Fault as fault:
                problems.append(Problem(where, f"report.{field}", fault.message))

    read(raw, "", place)
    return settings


def user_settings() -> ReportSettings:
    """Those of `office.yaml`, which need not exist."""
    from nachweis.case.files import read_limited

    path, problems = user_folder() / "office.yaml", list[Problem]()
    if not path.exists():
        return {}
    try:
        raw = parse_yaml(decode(read_limited(path)), str(path), problems)
    except Fault as fault:
        raise refuse(Place(str(path)), "", fault.message) from None
    # The section may be copied from a case with its head.
    if isinstance(raw, Mapping) and list(raw) == ["report"]:
        raw = raw["report"]
    settings = read_report(raw or {}, Place(str(path)), problems)
    if problems:
        raise InputError(problems)
    return settings


def _value(field: str, raw: Any) -> Any:
    if field == "without":
        return _chapters(raw)
    is_list = isinstance(raw, list | tuple) and field not in ("first_page", "logo")
    words = "\n".join(map(read_text, raw)) if is_list else read_text(raw)
    if field == "first_page":
        return _page(words or "1")
    if field in _ROOM:
        lines, (most, longest) = words.splitlines(), _ROOM[field]
        if len(lines) > most or any(len(line) > longest for line in lines):
            room = Text(f"{most} Zeilen zu je", f"{most} lines of")
            room = room if most > 1 else Text("eine Zeile mit", "one line of")
            raise Fault(
                f"Platz ist für {room.de} {longest} Zeichen. Kürzen Sie den Text.",
                f"There is room for {room.en} {longest} characters. Shorten the text.",
            )
    return words


def _page(words: str) -> int:
    if words.isdecimal() and len(words) < 9 and 1 <= int(words) <= LAST_FIRST_PAGE:
        return int(words)
    raise Fault(
        f"Erwartet wird eine ganze Zahl von 1 bis {LAST_FIRST_PAGE}.",
        f"Expected a whole number from 1 to {LAST_FIRST_PAGE}.",
    )


def _chapters(raw: Any) -> tuple[str, ...]:
    listed = raw if isinstance(raw, list | tuple) else [raw]
    names = tuple(name for one in listed for name in read_text(one).replace(",", " ").split())
    for name in names:
        if name not in CHAPTERS:
            raise Fault(
                f"Das Kapitel {quoted(name)} gibt es nicht. Zur Wahl: {', '.join(CHAPTERS)}.",
                f"There is no chapter {quoted(name)}. Choose from: {', '.join(CHAPTERS)}.",
            )
    return names
