"""The zip files of Word and Excel."""

import io
import zipfile


def without_times(draft: io.BytesIO) -> bytes:
    """The same content then gives the same bytes, on any day and system."""
    packed = io.BytesIO()
    with zipfile.ZipFile(draft) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return packed.getvalue()
