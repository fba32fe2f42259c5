"""The bundled cases' reports, each built and rendered once for all tests."""

import gc
import importlib
import io
import zipfile
from functools import cache
from xml.etree import ElementTree

from nachweis.basics.memory import collector_paused
from nachweis.documents.options import ReportOptions
from nachweis.documents.render import FORMATS, report_of
from support import case_file, outcome

DATE = "2025-03-31"


@cache
def evaluated(name):
    return outcome(case_file(name))


@cache
def report(name, lang, full=False):
    model = report_of([evaluated(name)], lang, DATE, ReportOptions(full=full))
    derivations = model.derivations
    model.derivations = cache(lambda: list(derivations()))
    return model


@collector_paused()
def set_in(model, form):
    return importlib.import_module(f"nachweis.documents.media.{FORMATS[form][0]}").render(model)


def word_part(data, name="document"):
    return ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read(f"word/{name}.xml"))


def word_text(data, name="document"):
    paragraphs = word_part(data, name).iterfind(".//{*}p")
    return "\n".join("".join(t.text or "" for t in p.iterfind(".//{*}t")) for p in paragraphs)


@cache
def rendered(name, form, lang):
    written = set_in(report(name, lang), form)
    # The reports stay for other tests, and the collector would scan them again and again.
    gc.freeze()
    return written
