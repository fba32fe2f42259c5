"""A page of a PDF, or an image, as a PNG of our own making."""

import io
import threading
from typing import Any

from PIL import Image, ImageOps

from nachweis.basics.problems import Fault
from nachweis.web.underlay.limits import LONGEST_SIDE, MOST_PIXELS

_FORMATS = ("PNG", "JPEG", "TIFF", "BMP", "GIF", "WEBP")
_MM_PER_POINT = 25.4 / 72
_MOST_DPI = 300
# PDFium serves one thread at a time.
_PDFIUM = threading.Lock()


def _png(image: Image.Image) -> bytes:
    image.save(file := io.BytesIO(), "PNG", compress_level=2)
    return file.getvalue()


def _no_page(page: int, pages: int) -> Fault:
    return Fault(
        f"Die Datei hat keine Seite {page}. Wählen Sie 1 bis {pages}.",
        f"The file has no page {page}. Choose 1 to {pages}.",
    )


def read_pdf(content: bytes, page: int) -> tuple[dict[str, Any], bytes]:
    """Its size is in millimetres of paper."""
    import pypdfium2

    with _PDFIUM:
        try:
            with pypdfium2.PdfDocument(content) as document:
                if page > (pages := len(document)):
                    raise _no_page(page, pages)
                sheet = document[page - 1]
                width, height = sheet.get_size()
                scale = min(_MOST_DPI / 72, LONGEST_SIDE / max(width, height))
                picture = _png(sheet.render(scale=scale).to_pil())
        except (pypdfium2.PdfiumError, ValueError):
            raise Fault(
                "Die PDF-Datei ist beschädigt oder mit einem Kennwort geschützt. Drucken Sie den "
                "Plan in eine neue PDF-Datei.",
                "The PDF file is damaged or protected by a password. Print the plan to a new PDF.",
            ) from None
    size = {"width": width * _MM_PER_POINT, "height": height * _MM_PER_POINT}
    return {"kind": "pdf", "pages": pages, **size}, picture


def read_image(content: bytes, page: int) -> tuple[dict[str, Any], bytes]:
    """Its size is in pixels. A scan in TIFF may have several pages."""
    try:
        with Image.open(io.BytesIO(content), formats=_FORMATS) as opened:
            pages = getattr(opened, "n_frames", 1) if opened.format == "TIFF" else 1
            if page > pages:
                raise _no_page(page, pages)
            opened.seek(page - 1)
            if opened.width * opened.height > MOST_PIXELS:
                raise Image.DecompressionBombError
            image = ImageOps.exif_transpose(opened)
        if image.mode.startswith("I;16"):
            image = image.convert("I").point(lambda grey: grey / 256)
        image = image.convert("RGBA" if image.has_transparency_data else "RGB")
    except Image.DecompressionBombError:
        millions = MOST_PIXELS // 1_000_000
        raise Fault(
            f"Das Bild hat mehr als {millions} Millionen Bildpunkte. Verkleinern Sie es.",
            f"The image has more than {millions} million pixels. Make it smaller.",
        ) from None
    except (OSError, ValueError, SyntaxError, EOFError, TypeError):
        raise Fault(
            "Die Datei ist beschädigt, oder sie ist weder DXF noch PDF noch ein Bild (PNG, JPEG, "
            "TIFF, BMP, GIF, WebP). Speichern Sie den Plan in einem dieser Formate.",
            "The file is damaged, or it is neither DXF nor PDF nor an image (PNG, JPEG, TIFF, BMP, "
            "GIF, WebP). Save the plan in one of these formats.",
        ) from None
    sheet = {"kind": "image", "pages": pages, "width": image.width, "height": image.height}
    image.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    return sheet, _png(image)
