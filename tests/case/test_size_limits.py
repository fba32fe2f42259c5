"""Past each limit the refusal is clear, and needs little memory."""

import io
import os
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from nachweis import InputError
from nachweis.case.files import open_document
from nachweis.case.reader import read_case
from nachweis.knowledge.editions import Library
from support import ROOT, outcome
from support.sampling import sampled

MEGABYTE = 1 << 20
START = "standard: din-4149\n"
CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))
from nachweis.cli import main
sys.exit(main(["check", sys.argv[1], "--lang", "en"]))
"""


def workbook(sheet):
    plain, file = io.BytesIO(), io.BytesIO()
    openpyxl.Workbook().save(plain)
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as to:
        for name in source.namelist():
            to.writestr(name, sheet if name.endswith("sheet1.xml") else source.read(name))
    return file.getvalue()


def listed(collection, count):
    return f"{START}{collection}:\n" + "".join(f"- {{name: {n}}}\n" for n in range(count))


def aliases():
    levels = (f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
    return f"{START}a0: &a0 [x]\n{''.join(levels)}"


ONE_CELL = '<sheetData><row><c r="A1"><v>1</v></c></row></sheetData>'
CASES = {
    "size": (lambda: START + "#" * (20 * MEGABYTE), "larger than 20 MB"),
    "walls": (lambda: listed("walls", 5001), "at most 5000"),
    "storeys": (lambda: listed("storeys", 101), "at most 100"),
    "nesting": (lambda: START + "a: " + "[" * 100_000, "deeper than 20"),
    "aliases": (aliases, "aliases (*) included"),
    "aliased text": (lambda: f"a: &a {'x' * MEGABYTE}\nb: [{'*a, ' * 9999}]", "aliases (*)"),
    "own alias": (lambda: START + "walls: &a [*a]", "not defined"),
    "case workbook": (lambda: workbook(b" " * (21 * MEGABYTE)), "Unpacked"),
}
TABLES = {
    "size": (lambda: "x" * (20 * MEGABYTE + 1), "larger than 20 MB"),
    "rows": (lambda: "Wand;l [m]\n" + "123456789;1,23456\n" * 1_000_000, "at most 5000"),
    "empty lines": (lambda: "\n" * (19 * MEGABYTE), "1048576 lines"),
    "columns": (lambda: ";" * (19 * MEGABYTE), "100000 characters"),
    "entities": (lambda: workbook('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), "damaged"),
    "nesting": (lambda: workbook("<a>" * 5_000_000), "damaged"),
    "merged": (lambda: workbook(f'<a>{ONE_CELL}<mergeCell ref="A1:XFD1048576"/></a>'), "cells"),
    "sparse": (
        lambda: workbook(
            "<worksheet><sheetData>"
            + "".join(f'<row><c r="XFD{n}"><v>1</v></c></row>' for n in range(1, 9999))
            + "</sheetData></worksheet>"
        ),
        "2000000 cells",
    ),
}


def refusal_under_cap(files, folder):
    pytest.importorskip("resource")
    if sys.platform == "darwin":
        pytest.skip("macOS does not enforce a cap on memory")
    outcome({"standard": "din-4149", "walls": [{"name": 1}]})  # fills the cache of rules
    for name, content in files.items():
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    environment = os.environ | {"PYTHONPATH": str(ROOT / "engine"), "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-c", CAPPED, folder / "case"]
    run = subprocess.run(command, capture_output=True, encoding="utf-8", env=environment)
    assert (run.returncode, len(run.stderr.splitlines())) == (2, 1), run.stderr[-2000:]
    return run.stderr


@pytest.mark.parametrize("limit", sampled(CASES, *list(CASES)[:2]))
def test_a_case_past_a_limit(limit, tmp_path):
    make, cause = CASES[limit]
    assert cause in refusal_under_cap({"case": make()}, tmp_path)


@pytest.mark.parametrize("limit", sampled(TABLES, *list(TABLES)[:2]))
def test_a_table_past_a_limit(limit, tmp_path):
    make, cause = TABLES[limit]
    assert cause in refusal_under_cap({"case": START + "walls: t", "t": make()}, tmp_path)


@pytest.mark.parametrize(("walls", "storeys"), [(5000, 10), (500, 100)])
def test_the_limits_themselves_are_allowed(tmp_path, walls, storeys):
    (tmp_path / "t").write_text("Wand;l [m]\n" + "".join(f"{n};2\n" for n in range(walls)))
    (tmp_path / "case").write_text(listed("storeys", storeys) + "walls: t")
    values = read_case(open_document(tmp_path / "case"), Library()).values
    assert (len(values["walls",]), len(values["storeys",])) == (walls, storeys)


def test_reading_stops_after_a_thousand_faults():
    with pytest.raises(InputError) as caught:
        outcome({"standard": "din-4149", "walls": [{"name": n, "x": 1} for n in range(5000)]})
    assert len(str(caught.value).splitlines()) == 1001
