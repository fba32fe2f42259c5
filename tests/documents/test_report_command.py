"""`nachweis report` as it is used: files, dates, bytes, and names that must stay text."""

import io
import json
import os
import shutil
import subprocess
import sys
import zipfile
from html.parser import HTMLParser

import openpyxl
import pypdf
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from nachweis.documents import markup
from nachweis.documents.blocks import Figure, Table, cell_text
from nachweis.documents.render import FORMATS, MOST_NODES, report_bytes, report_of
from nachweis.documents.stamp import input_fingerprint
from support import CASES, ROOT, case_file, outcome
from support.rendering import DATE, evaluated, rendered, report, set_in, word_part, word_text

HOUSE, SMALL = "ks-apartment-house", "ks-row-house"
NAMES = ["=1+1", "<b>", "#strong[x]", "$", '"\\u{41}', "W_1", "</script>", "@a*b*"]
LONG_KEY = "Flurstück_4711_" * 12


def pdf_text(data):
    return "\n".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(data)).pages)


def cells(data):
    book = openpyxl.load_workbook(io.BytesIO(data))
    return [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.value]


def printed(model):
    tables = (block for block in model.blocks if isinstance(block, Table))
    return [[markup.plain(cell_text(cell)) for cell in row] for t in tables for row in t.rows]


@pytest.fixture(scope="module")
def awkward():
    """The apartment house, with awkward names wherever the engineer can choose one."""
    case = yaml.safe_load(case_file(HOUSE).read_text(encoding="utf-8"))
    case["project"] = {"name": "=1+1", "client": "<b>", "office": "#strong[x]", "note": "$ 中"}
    case["project"]["address"] = LONG_KEY
    case["walls"] = [
        {"name": name, "direction": "xy"[at % 2], "length": "3 m", "thickness": "240 mm",
         "x": f"{1 + 1.8 * at} m", "y": f"{1 + 1.2 * at} m", "material": "KS20"}
        for at, name in enumerate(NAMES)
    ]  # fmt: skip
    case["wall_forces"] = [{"storey": "EG", "wall": name, "N_Ed": "400 kN"} for name in NAMES]
    case["given"] = {"gamma_M": {"value": 1.3, "reason": "<i>#emph[y]</i>"}}
    return report_of([outcome(case)], "en")


def test_names_stay_text_in_the_pdf(awkward):
    words = pdf_text(set_in(awkward, "pdf"))
    assert all(name in words for name in (*NAMES, "<i>#emph[y]</i>"))
    assert "[U+4E2D]" in words
    assert LONG_KEY in words.replace("\n", "")
    assert not {"\u200b", "\u2060"} & set(words)


def test_names_stay_text_in_the_page(awkward):
    class Page(HTMLParser):
        def __init__(self):
            super().__init__()
            self.tags, self.texts = [], []

        def handle_starttag(self, tag, attributes):
            self.tags.append(tag)

        def handle_data(self, data):
            self.texts.append(data)

    page = Page()
    page.feed(set_in(awkward, "html").decode())
    assert all(name in page.texts for name in (*NAMES, "<i>#emph[y]</i>"))
    assert page.tags.count("script") == 2
    assert not {"i", "link", "img", "iframe"} & set(page.tags)


def test_names_stay_text_in_word(awkward):
    data = set_in(awkward, "docx")
    assert all(name in word_text(data) for name in (*NAMES, "<i>#emph[y]</i>", "中", LONG_KEY))
    codes = {code.text.split()[0] for code in word_part(data).iterfind(".//{*}instrText")}
    assert codes == {"TOC", "PAGEREF", "REF", "SEQ"}
    maths = "".join(text for e in word_part(data).iterfind(".//{*}oMath") for text in e.itertext())
    assert not set(maths) & set('"\\{}')


def test_names_stay_text_in_the_workbook(awkward):
    found = cells(set_in(awkward, "xlsx"))
    assert set(NAMES) <= {cell.value for cell in found}
    assert not [cell for cell in found if cell.data_type == "f"]


@given(st.text())
def test_no_text_becomes_markup(words):
    assert all(isinstance(part, str) for part in markup.parse(markup.text(words)))


def test_what_rests_on_a_given_value_is_marked(awkward):
    rows = printed(awkward)
    assert all(row[-1].endswith("G]") for row in rows if "V_Rd =" in "".join(row))
    assert any("V_Rd =" in "".join(row) for row in rows)
    assert not any("G]" in row[-1] for row in rows if "θ_max" in "".join(row))


def test_the_workbook_holds_unrounded_numbers():
    result = evaluated(HOUSE)
    book = openpyxl.load_workbook(io.BytesIO(rendered(HOUSE, "xlsx", "en")))
    values = {row[0]: row for row in book["Values"].values}
    checks = {row[0]: row for row in book["Checks"].values}
    assert values["F_b[x]"][4:6] == (pytest.approx(result.run[("F_b", "x")], rel=1e-14), "kN")
    assert checks["wall_shear[EG,2]"][5:7] == (pytest.approx(1.58, abs=0.005), "fail")
    heads, first, *others = book["Walls"].values
    assert (first[heads.index("Thickness\nt [mm]")], len(others)) == (175, 27)
    assert book["Walls"].row_dimensions[1].height >= 30


def test_a_narrow_failure_never_reads_as_one():
    result = outcome(case_file(HOUSE), settings={"V_Ed[EG,8]": "100.4 kN", "V_Rd[EG,8]": "100 kN"})
    model = report_of([result], "de")
    rows = [row for row in printed(model) if row[:2] == ["EG", "8"]]
    assert [row[-2] for row in rows if row[-1].startswith("nicht erfüllt")] == ["1,01"]
    shown = [c for c in cells(set_in(model, "xlsx")) if c.value == pytest.approx(1.004)]
    assert "0.000" in {cell.number_format for cell in shown}
    assert "0.00" not in {cell.number_format for cell in shown}


def test_figures_are_drawn_only_from_values_that_exist():
    def captions(name):
        blocks = report(name, "en").blocks
        return " | ".join(markup.plain(b.caption) for b in blocks if isinstance(b, Figure))

    assert all(
        part in captions(HOUSE) for part in ("Plan of EG, 1:125", "spectrum", "Storey forces")
    )
    assert "Plan" not in captions("bafu-partition")
    assert "Storey forces" not in captions(SMALL)


def test_the_pdf_is_archival_and_has_only_its_own_fonts():
    data = rendered(SMALL, "pdf", "de")
    reader = pypdf.PdfReader(io.BytesIO(data))
    assert b"<pdfaid:part>2</pdfaid:part>" in reader.root_object["/Metadata"].get_data()
    assert reader.metadata.creation_date.date().isoformat() == DATE
    fonts = {
        f["/BaseFont"]
        for p in reader.pages
        for f in p["/Resources"]["/Font"].values()
        for f in [f.get_object()]
    }
    assert all(
        any(own in font for own in ("Libertinus", "NewCM", "DejaVuSansMono")) for font in fonts
    )


@pytest.mark.thorough
def test_another_process_and_folder_give_the_same_bytes(tmp_path):
    shutil.copytree(CASES / HOUSE, tmp_path / "copy")
    script = (
        "from nachweis.cli import main\n"
        "for form in ('pdf', 'docx', 'html', 'xlsx'):\n"
        "    main(['report', 'copy/case.yaml', '--date', '31.03.2025', '-o', 'r.' + form])"
    )
    environment = {
        **os.environ,
        "PYTHONPATH": str(ROOT / "engine"),
        "PYTHONHASHSEED": "7",
        "TZ": "Asia/Tokyo",
    }
    environment["NACHWEIS_CACHE"] = os.path.abspath(environment["NACHWEIS_CACHE"])  # noqa: PTH100
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, check=True)
    for form in FORMATS:
        here = report_bytes([outcome(case_file(HOUSE))], form, date=DATE)
        assert (tmp_path / f"r.{form}").read_bytes() == here, form
    assert {entry.date_time[0] for entry in zipfile.ZipFile(tmp_path / "r.xlsx").infolist()} == {
        1980
    }


def test_the_fingerprint_follows_the_input():
    settings = (None, {"site.zone": "3"}, {"gamma_M": "1.3"}, {"project.client": "B"})
    prints = {input_fingerprint(outcome(case_file(HOUSE), settings=s).case) for s in settings}
    assert len(prints) == len(settings)


@pytest.mark.parametrize(
    ("options", "date"),
    [
        (["--date", "2024-01-02", "--set", "project.date=2023-05-06"], "02.01.2024"),
        (["--set", "project.date=2023-05-06"], "06.05.2023"),
        (["--set", "project.date=Mai 2023"], "Mai 2023"),
        ([], "09.09.2001"),
    ],
)
def test_the_date(cli, tmp_path, monkeypatch, options, date):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1000000000")
    assert cli("report", SMALL, "-o", tmp_path / "r.html", *options)[0] == 0
    assert f"<dt>Datum</dt><dd>{date}</dd>" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_a_failing_building_is_still_reported_and_replaces_an_older_report(cli, tmp_path):
    target = tmp_path / "Bericht.XLSX"
    cli("report", "ks-row-house", "-o", target)
    older = target.read_bytes()
    code, out, _ = cli("report", HOUSE, "-o", target, "--format", "json")
    assert (code, json.loads(out)["verdicts"]) == (0, {"din-4149": "fail"})
    assert zipfile.is_zipfile(target)
    assert target.read_bytes() != older


@pytest.mark.parametrize(
    ("name", "options", "words"),
    [
        ("r.doc", [], ".pdf, .docx, .html or .xlsx"),
        ("r.html", ["--date", "31.02.2025"], "is not a date"),
        ("r.html", ["--set", "site.zone=9"], "site.zone"),
        ("missing/r.html", [], "Cannot write"),
    ],
)
def test_bad_requests_write_nothing(cli, tmp_path, name, options, words):
    code, _, err = cli("report", SMALL, "-o", tmp_path / name, "--lang", "en", *options)
    assert (code, list(tmp_path.iterdir())) == (2, [])
    assert words in err


def test_too_large_a_case_is_refused_with_the_formats_that_take_it(cli, tmp_path, monkeypatch):
    monkeypatch.setitem(MOST_NODES, "pdf", 100)
    code, _, err = cli("report", SMALL, "-o", tmp_path / "r.pdf", "--lang", "en")
    assert (code, list(tmp_path.iterdir())) == (2, [])
    assert "100 at most. Choose .docx or .html or .xlsx." in err


def test_a_failed_write_leaves_the_older_report(cli, tmp_path, monkeypatch):
    def disk_full(descriptor):
        raise OSError(28, "No space left on device")

    target = tmp_path / "r.html"
    target.write_bytes(b"older")
    monkeypatch.setattr(os, "fsync", disk_full)
    assert "No space left" in cli("report", SMALL, "-o", target, "--force")[2]
    assert (target.read_bytes(), list(tmp_path.iterdir())) == (b"older", [target])


@pytest.mark.parametrize("name", ["case.xlsx", "tables.xlsx", "sub/../tables.xlsx"])
def test_the_input_is_never_replaced(cli, tmp_path, name):
    (tmp_path / "sub").mkdir()
    (tmp_path / "tables.xlsx").write_bytes(b"walls")
    text = case_file(HOUSE).read_text(encoding="utf-8").replace("walls.csv", "tables.xlsx#Wände")
    (tmp_path / "case.xlsx").write_text(text, encoding="utf-8")
    before = (tmp_path / name).read_bytes()
    code, _, err = cli("report", tmp_path / "case.xlsx", "-o", tmp_path / name, "--lang", "en")
    assert (code, (tmp_path / name).read_bytes()) == (2, before)
    assert "part of the input" in err


@pytest.mark.parametrize(
    ("form", "options"),
    [
        ("pdf", ["--compare"]),
        ("docx", ["--compare", "--lang", "en"]),
        ("html", ["--compare", "--lang", "en"]),
        ("xlsx", ["--standard", "din-en-1998-1-na", "--standard", "din-4149"]),
    ],
)
def test_the_comparison_of_editions(cli, tmp_path, form, options):
    target = tmp_path / f"c.{form}"
    assert (
        cli("report", "ziegel-detached-house", "--set", "site.zone=2", "-o", target, *options)[0]
        == 0
    )
    if form == "xlsx":
        rows = {row[1]: row for row in openpyxl.load_workbook(target)["Kennwerte"].values}
        # The soil factors of the Ziegel guide's Table 3.3 and of DIN 4149's Table 4, for C-S.
        assert rows["S"][3:5] == (1.15, 0.75)
        return
    words = {"pdf": pdf_text, "docx": word_text, "html": bytes.decode}[form](target.read_bytes())
    assert "A: DIN EN 1998-1/NA" in words
    assert "B: DIN 4149" in words
    assert (
        "Warum die Kennwerte abweichen" if form == "pdf" else "Why the key values differ"
    ) in words
