"""The container of a workbook: what kind of file it is, and its XML parts within bounds."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Iterator
from typing import NamedTuple
from xml.parsers import expat

from nachweis.basics.problems import Fault
from nachweis.basics.text import Text
from nachweis.case.model import MAX_BYTES

_MAX_PARTS = 2000
_MAX_DEPTH = 50
_CHUNK = 1 << 16


def damaged() -> Fault:
    return Fault(
        "Die Arbeitsmappe ist beschädigt. Öffnen Sie sie in Excel und speichern Sie sie als .xlsx.",
        "The workbook is damaged. Open it in Excel and save it as .xlsx.",
    )


class Element(NamedTuple):
    """An element that has ended, so its children came before it."""

    tag: str
    parent: str
    attributes: dict[str, str]
    text: str


def _local(name: str) -> str:
    return name.rpartition(":")[2]


class Archive:
    def __init__(self, data: bytes) -> None:
        try:
            if data.count(b"PK\x01\x02") > _MAX_PARTS:
                raise _too_large()
            self.zip = zipfile.ZipFile(io.BytesIO(data))
        except (zipfile.BadZipFile, ValueError, NotImplementedError):
            raise damaged() from None
        self.parts = {info.filename.lower(): info for info in self.zip.infolist()}
        # zipfile never unpacks more than a part declares.
        if sum(info.file_size for info in self.parts.values()) > MAX_BYTES:
            raise _too_large()
        self.allowance = 2 * MAX_BYTES

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that `part` refers to, by id."""
        folder, name = posixpath.split(part)
        return {
            found.get("Id", ""): (
                posixpath.basename(found.get("Type", "")),
                posixpath.normpath(posixpath.join(folder, found.get("Target", ""))).lstrip("/"),
            )
            for tag, _, found, _ in self.elements(posixpath.join(folder, "_rels", f"{name}.rels"))
            if tag == "Relationship"
        }

    def elements(self, part: str, marks_children: bool = False) -> Iterator[Element]:
        """With `marks_children`, a NUL in an element's text stands for each of its children."""
        path: list[tuple[str, dict[str, str], list[str]]] = [("", {}, [])]
        ended: list[Element] = []

        def start(tag: str, attributes: dict[str, str]) -> None:
            if marks_children:
                path[-1][2].append("\0")
            path.append((_local(tag), attributes, []))
            if len(path) > _MAX_DEPTH:
                raise damaged()

        def end(_: str) -> None:
            tag, attributes, texts = path.pop()
            ended.append(Element(tag, path[-1][0], attributes, "".join(texts)))

        def doctype(*_: object) -> None:
            # No workbook has one, and its entities could grow without bound.
            raise damaged()

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = lambda text: path[-1][2].append(text)
        parser.StartDoctypeDeclHandler = doctype
        try:
            info = self.parts[part.lower()]
            # Many sheets may name one part.
            self.allowance -= info.file_size
            if self.allowance < 0:
                raise _too_large()
            if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise damaged()
            with self.zip.open(info) as file:
                while True:
                    chunk = file.read(_CHUNK)
                    parser.Parse(chunk, not chunk)
                    yield from ended
                    ended.clear()
                    if not chunk:
                        return
        except (
            zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, LookupError, OSError,
            RuntimeError, ValueError,
        ):  # fmt: skip
            raise damaged() from None


def _too_large() -> Fault:
    return Fault(
        f"Die Arbeitsmappe ist entpackt größer als {MAX_BYTES >> 20} MB.",
        f"Unpacked, the workbook is larger than {MAX_BYTES >> 20} MB.",
        Text(
            "Kopieren Sie die nötigen Blätter in eine neue Mappe.",
            "Copy the sheets that are needed into a new workbook.",
        ),
    )
