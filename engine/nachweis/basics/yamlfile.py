"""YAML without its traps: scalars stay text, keys know their line, and size is bounded."""

import codecs
import json
import re
import unicodedata
from collections.abc import Iterator
from typing import Any

import yaml

from nachweis.basics.problems import InputError, Place, Problem, refuse
from nachweis.basics.text import Text, quoted

MAX_DEPTH = 20
MAX_NODES = 600_000
_MAX_DOUBLED = 1000
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_SURROGATE_PAIR = re.compile(r"\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)
# A long text counts as several nodes, or aliases could multiply it without bound.
_NODE_LENGTH = 50
_UTF8_LETTER = re.compile(rb"[\xc2\xc3][\x80-\xbf]")
_STRAY_BYTES = {0xDC00 + b: bytes([b]).decode("cp1252", "replace") for b in range(0x80, 0x100)}
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TOO_DEEP = Text(
    f"Tiefer als {MAX_DEPTH} Ebenen verschachtelt. Prüfen Sie die Klammern.",
    f"Nested deeper than {MAX_DEPTH} levels. Check the brackets.",
)
_PROTECTED_SPACES = Text(
    "Die Datei enthält geschützte Leerzeichen, etwa aus Word; ersetzen Sie sie durch gewöhnliche.",
    "The file holds non-breaking spaces, as from Word; replace them with ordinary ones.",
)


class Entries(dict[str, Any]):
    """A mapping that knows where it and its keys were written."""

    __slots__ = ("flow", "place", "places")

    def __init__(self, place: Place, flow: bool = False) -> None:
        self.place = place
        self.places: dict[str, Place] = {}
        self.flow = flow

    def locate(self, key: str) -> Place:
        return self.places.get(key, self.place)

    def __reduce__(self) -> tuple[Any, ...]:
        state = (None, {"places": self.places})
        return Entries, (self.place, self.flow), state, None, iter(self.items())


def place_of(mapping: object, key: object, fallback: Place) -> Place:
    if isinstance(mapping, Entries):
        return mapping.locate(str(key))
    return fallback


def decode(data: bytes) -> str:
    """Text as editors and spreadsheets save it: UTF-8, UTF-16, or else Windows-1252."""
    # Joined files repeat the byte-order mark, old programs end on Ctrl-Z, and macOS splits umlauts.
    text = _decoded(data).replace("\ufeff", "").rstrip("\x1a\0")
    return unicodedata.normalize("NFC", text)


def _decoded(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32", "replace")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    head = data[:400]
    if head.count(0) * 3 > len(head):
        little_endian = head[1::2].count(0) > head[::2].count(0)
        return data.decode("utf-16-le" if little_endian else "utf-16-be", "replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        data = data.removeprefix(codecs.BOM_UTF8)
    if not _UTF8_LETTER.search(data):
        return data.decode("cp1252", "replace")
    # UTF-8 into which some Windows-1252 was pasted.
    return data.decode("utf-8", "surrogateescape").translate(_STRAY_BYTES)


def events_in(text: str) -> Iterator[Any]:
    """The parser's events. Their marks count characters, and bad text raises `yaml.YAMLError`."""
    events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
    return events


def parse_yaml(text: str, file: str, problems: list[Problem]) -> Any:
    """The document in `text`. Doubled keys go to `problems`; worse faults are raised."""
    try:
        return _Builder(text, file, problems).document()
    except yaml.YAMLError as error:
        if text.lstrip().startswith("{") and (rewritten := _json_as_yaml(text)) != text:
            return parse_yaml(rewritten, file, problems)
        mark = getattr(error, "problem_mark", None)
        detail = getattr(error, "problem", None) or getattr(error, "reason", "")
        message = Text(
            f"Kein gültiges YAML ({detail}). Prüfen Sie Einrückung (Leerzeichen, keine "
            "Tabulatoren) und Klammern; Text mit Doppelpunkt gehört in Anführungszeichen.",
            f"Not valid YAML ({detail}). Check the indentation (spaces, no tabs) and the "
            "brackets; put text with a colon in quotes.",
        )
        place = Place(file, mark.line + 1 if mark else 0)
        if "nesting depth" in str(detail):
            message = _TOO_DEEP
        elif broken := _json_fault(text, file):
            place, message = broken
        elif "\u00a0" in text:
            message = message.then(_PROTECTED_SPACES)
        raise InputError([*problems, Problem(place, "", message)]) from None


def _json_fault(text: str, file: str) -> tuple[Place, Text] | None:
    """What is wrong with a text that is meant as JSON."""
    if not (file.lower().endswith(".json") or re.match(r'[\s\[]*\{\s*"', text)):
        return None
    try:
        json.loads(text, parse_int=str)
    except json.JSONDecodeError as error:
        message = Text(
            f"Kein gültiges JSON (Spalte {error.colno}: {error.msg}). "
            "Prüfen Sie dort Kommas, Anführungszeichen und Klammern.",
            f"Not valid JSON (column {error.colno}: {error.msg}). "
            "Check the commas, quotation marks and brackets there.",
        )
        return Place(file, error.lineno), message.then(
            _PROTECTED_SPACES
        ) if "\u00a0" in text else message
    except RecursionError:
        return Place(file), _TOO_DEEP
    return None


def _json_as_yaml(text: str) -> str:
    """JSON that YAML rejects (tabs, surrogate pairs), written again in a form that it takes."""
    # In place, so that lines, digits and doubled keys stay as they are.
    return _SURROGATE_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text.replace("\t", " "))


class _Builder:
    def __init__(self, text: str, file: str, problems: list[Problem]) -> None:
        self.events = events_in(text)
        self.file = file
        self.problems = problems
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.nodes = 0
        self.deepest = 0

    def document(self) -> Any:
        found: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                value = self.node(event, 0)
                if found and value is not None:
                    raise self.refusal(
                        event,
                        "Die Datei enthält ein zweites Dokument. Entfernen Sie die Zeile '---'.",
                        "The file holds a second document. Remove the line '---'.",
                    )
                found.append(value)
        return found[0] if found else None

    def place(self, event: Any) -> Place:
        return Place(self.file, event.start_mark.line + 1)

    def refusal(self, event: Any, de: str, en: str) -> InputError:
        return refuse(self.place(event), "", Text(de, en))

    def grow(self, event: Any, nodes: int, depth: int) -> None:
        self.nodes += nodes
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise self.refusal(event, *_TOO_DEEP)
        if self.nodes > MAX_NODES:
            raise self.refusal(
                event,
                f"Mehr als {MAX_NODES} Einträge, Aliase (*) mitgezählt. Teilen Sie den Fall auf.",
                f"More than {MAX_NODES} entries, aliases (*) included. Split the case.",
            )

    def node(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        nodes_before, deepest_before = self.nodes, self.deepest
        self.deepest = depth
        self.grow(event, 1 + len(getattr(event, "value", "")) // _NODE_LENGTH, depth)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.refusal(
                event,
                "YAML-Tags (!…) sind nicht erlaubt. Setzen Sie den Text in Anführungszeichen.",
                "YAML tags (!…) are not allowed. Put the text in quotes.",
            )
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self.node(item, depth + 1))
        else:
            value = self.mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.nodes - nodes_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return value

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            name = quoted(event.anchor)
            raise self.refusal(
                event,
                f"Der Alias {name} ist nicht definiert. Text mit * gehört in Anführungszeichen.",
                f"The alias {name} is not defined. Put text that starts with * in quotes.",
            )
        value, nodes, height = self.anchors[event.anchor]
        self.grow(event, nodes, depth + height)
        return value

    def mapping(self, start: Any, depth: int) -> Entries:
        entries = Entries(self.place(start), bool(start.flow_style))
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self.refusal(
                    event,
                    "Ein Schlüssel muss einfacher Text sein. Setzen Sie ihn in Anführungszeichen.",
                    "A key must be plain text. Put it in quotes.",
                )
            key, value = event.value, self.node(next(self.events), depth + 1)
            if key in entries:
                first = entries.places[key].line
                message = Text(
                    f"Der Schlüssel steht doppelt (zuerst in Zeile {first}). Löschen Sie einen.",
                    f"The key appears twice (first on line {first}). Delete one.",
                )
                self.problems.append(Problem(self.place(event), key, message, "duplicate-key"))
                if len(self.problems) > _MAX_DOUBLED:
                    raise InputError(self.problems)
                continue
            entries[key] = value
            entries.places[key] = self.place(event)
        if isinstance(merged := entries.get("<<"), Entries):
            del entries["<<"]
            for key, value in merged.items():
                entries.setdefault(key, value)
                entries.places.setdefault(key, merged.places[key])
        return entries
