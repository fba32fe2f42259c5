"""An office's logo, as a picture that every medium can hold."""

import io
import warnings

from PIL import Image, ImageOps

from nachweis.basics.problems import Fault
from nachweis.basics.text import quoted
from nachweis.documents.blocks import Logo

MOST_BYTES, MOST_PIXELS = 2 << 20, 16_000_000
# Its room in the head of a page, in millimetres, and the pixels for each: about 600 dpi.
_WIDTH, _HEIGHT, _DENSITY = 50, 13, 24


def logo_of(name: str, content: bytes) -> Logo:
    """It is drawn anew, since PDF/A and Word each refuse some colour spaces and profiles."""
    too_large = Fault(
        f"Das Logo {quoted(name)} ist zu groß: höchstens {MOST_BYTES >> 20} MB und "
        f"{MOST_PIXELS // 10**6} Millionen Bildpunkte. Verkleinern Sie es auf 1200 Punkte Breite.",
        f"The logo {quoted(name)} is too large: {MOST_BYTES >> 20} MB and "
        f"{MOST_PIXELS // 10**6} million pixels at most. Scale it down to a width of 1200 pixels.",
    )
    if len(content) > MOST_BYTES:
        raise too_large
    try:
        with warnings.catch_warnings(action="ignore"):
            opened = Image.open(io.BytesIO(content), formats=("PNG", "JPEG"))
            if opened.width * opened.height > MOST_PIXELS:
                raise too_large
            image = ImageOps.exif_transpose(opened)
            if image.mode == "I;16":
                image = image.point(lambda grey: grey / 256)
            image = image.convert("RGBA")
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError):
        raise Fault(
            f"Das Logo {quoted(name)} ist kein lesbares Bild. Speichern Sie es als PNG oder JPEG.",
            f"The logo {quoted(name)} is not a readable image. Save it as PNG or JPEG.",
        ) from None
    scale = min(_WIDTH / image.width, _HEIGHT / image.height)
    width, height = image.width * scale, image.height * scale
    image.thumbnail((_WIDTH * _DENSITY, _HEIGHT * _DENSITY))
    paper, written = Image.new("RGB", image.size, "white"), io.BytesIO()
    paper.paste(image, mask=image)
    paper.save(written, "PNG")
    return Logo(written.getvalue(), width, height)
