"""The records of an .xls workbook, out of the compound file that holds them."""

import struct
from collections.abc import Iterator, Sequence

from nachweis.basics.problems import Fault

_CONTINUE = 0x3C
_LAST_SECTOR = 0xFFFFFFFA
_SMALL_STREAM, _SMALL_SECTOR = 4096, 64


def locked_or_old() -> Fault:
    return Fault(
        "Die Datei hat ein Kennwort, ist älter als Excel 97 oder ist keine Mappe. "
        "Speichern Sie die Tabelle ohne Kennwort als .xlsx.",
        "The file has a password, is older than Excel 97, or is no workbook. "
        "Save it as .xlsx, without a password.",
    )


def fields(layout: str, data: bytes, at: int = 0) -> tuple[int, ...]:
    try:
        return struct.unpack_from(f"<{layout}", data, at)
    except struct.error:
        raise ValueError(layout) from None


def _numbers(data: bytes) -> tuple[int, ...]:
    return fields(f"{len(data) // 4}I", data)


def _chain(data: bytes, size: int, following: Sequence[int], sector: int) -> bytes:
    parts: list[bytes] = []
    while sector <= _LAST_SECTOR:
        if len(parts) * size > len(data):
            raise ValueError(sector)
        parts.append(data[sector * size : (sector + 1) * size])
        sector = following[sector]
    return b"".join(parts)


def workbook_stream(data: bytes) -> bytes:
    """Raises `ValueError` or `LookupError` for a damaged file."""
    (power,) = fields("H", data, 30)
    if power not in (9, 12):
        raise ValueError(power)
    size = 1 << power
    directory, _, _, small_table, _, more = fields("6I", data, 48)
    body, listed = data[size:], list(fields("109I", data, 76))
    while more <= _LAST_SECTOR and len(listed) * size <= len(body):
        *further, more = _numbers(body[more * size : (more + 1) * size])
        listed += further
    table = _numbers(b"".join(body[at * size : (at + 1) * size] for at in listed))
    entries = _chain(body, size, table, directory)
    for at in range(0, len(entries), 128):
        if entries[at : at + 18].decode("utf-16-le", "replace").lower() == "workbook\0":
            first, length = fields("2I", entries, at + 116)
            if length >= _SMALL_STREAM:
                return _chain(body, size, table, first)[:length]
            small = _chain(body, size, table, fields("I", entries, 116)[0])
            following = _numbers(_chain(body, size, table, small_table))
            return _chain(small, _SMALL_SECTOR, following, first)[:length]
    raise locked_or_old()


def records(stream: bytes, at: int) -> Iterator[tuple[int, list[bytes]]]:
    """Each record's kind, and its content with that of the records that continue it."""
    while at < len(stream):
        kind, parts = fields("H", stream, at)[0], list[bytes]()
        while not parts or stream[at : at + 2] == _CONTINUE.to_bytes(2, "little"):
            (length,) = fields("H", stream, at + 2)
            parts.append(stream[at + 4 : at + 4 + length])
            at += 4 + length
        yield kind, parts


class Cursor:
    """Reads on through the parts of a record."""

    def __init__(self, parts: list[bytes], at: int) -> None:
        self.parts, self.part, self.at = parts, 0, at

    def has_more(self) -> bool:
        return self.part + 1 < len(self.parts) or self.at < len(self.parts[self.part])

    def take(self, length: int) -> bytes:
        found = b""
        while True:
            piece = self.parts[self.part][self.at : self.at + length - len(found)]
            found, self.at = found + piece, self.at + len(piece)
            if len(found) == length:
                return found
            self.part, self.at = self.part + 1, 0

    def number(self, length: int) -> int:
        return int.from_bytes(self.take(length), "little")

    def text(self) -> tuple[str, list[tuple[int, int]]]:
        """A string, and for each change of font its position and the font's number."""
        length, flags = self.number(2), self.number(1)
        changes = self.number(2) if flags & 8 else 0
        phonetic = self.number(4) if flags & 4 else 0
        pieces = []
        while length:
            if self.at == len(self.parts[self.part]):
                # Each part says anew how wide its letters are.
                flags = self.number(1)
            width = 1 + (flags & 1)
            letters = min(length, max((len(self.parts[self.part]) - self.at) // width, 1))
            encoding = "utf-16-le" if flags & 1 else "latin-1"
            pieces.append(self.take(letters * width).decode(encoding, "replace"))
            length -= letters
        fonts = [(self.number(2), self.number(2)) for _ in range(changes)]
        self.take(phonetic)
        return "".join(pieces), fonts
