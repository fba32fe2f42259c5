"""What kind of drawing a file is. Its content decides, for endings are often wrong."""

import re
from typing import Any

from nachweis.basics.problems import Fault

_DWG = re.compile(rb"AC(10\d\d|[12]\.\d)")
_DXF = re.compile(rb"^AutoCAD Binary DXF|0\s*\n\s*SECTION\s")


def read_sheet(content: bytes, name: str, page: int) -> tuple[dict[str, Any], bytes | None]:
    """What the page needs to know of it, and its picture if it is no DXF."""
    if _DWG.match(content):
        raise Fault(
            "DWG kann Nachweis nicht lesen. Speichern Sie die Zeichnung im CAD-Programm als DXF "
            "oder PDF.",
            "Nachweis cannot read DWG. Save the drawing as DXF or PDF in the CAD program.",
        )
    from nachweis.web.underlay.pictures import read_image, read_pdf

    if b"%PDF-" in content[:1024]:
        return read_pdf(content, page)
    if _DXF.search(content[:4096]) or name.lower().endswith(".dxf"):
        from nachweis.web.underlay.dxf import read_dxf

        return read_dxf(content), None
    return read_image(content, page)
