"""Standard output in an encoding that whoever reads it expects."""

import codecs
import io
import os
import stat
import sys
import unicodedata

_PLAIN = dict(zip("≤≥≠≈→·−–—…„“”‚‘’∞√✓✗│├└─", [
    "<=", ">=", "!=", "~", "->", "*", "-", "-", "-", "...", '"', '"', '"', "'", "'", "'",
    "inf", "sqrt", "+", "x", "|", "+", "+", "-",
], strict=True))  # fmt: skip
_UTF_8_PAGE = 65001


def _spelled(letter: str) -> str:
    words = unicodedata.name(letter, "").replace("LAMDA", "LAMBDA").split()
    if words[:1] == ["GREEK"] and words[2:3] == ["LETTER"]:
        return words[3].lower() if words[1] == "SMALL" else words[3].title()
    bare = unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    return _PLAIN.get(letter) or ("^" if "SUPERSCRIPT" in words else "") + bare or "?"


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_spelled, error.object[error.start : error.end])), error.end


codecs.register_error("spelled-out", _spell_out)


def console_page() -> int:
    """The code page in which a Windows shell reads a pipe; 0 elsewhere."""
    if sys.platform == "win32":
        import ctypes

        return int(ctypes.windll.kernel32.GetConsoleOutputCP())
    return 0


def _encoding_of(stream: io.TextIOWrapper) -> str:
    """A file gets UTF-8, which every editor reads, and so does a program that asks for it."""
    try:
        is_pipe = stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode)
        page = console_page() if is_pipe else 0
        is_asked = sys.flags.utf8_mode or os.environ.get("PYTHONIOENCODING")
        return "utf-8" if is_asked or page in (0, _UTF_8_PAGE) else codecs.lookup(f"cp{page}").name
    except (OSError, LookupError):
        return "utf-8"


def make_readable(stream: object) -> None:
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(encoding=_encoding_of(stream), errors="spelled-out")
