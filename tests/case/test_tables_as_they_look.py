"""A table is read as it looks, or refused with the cell, in every kind of workbook.

`saved/looks.*` and `saved/case.*` were saved by LibreOffice. Each sheet of the first holds the same
two walls, with the one change that its name says.
"""

import io
import random
import re
import shutil
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

import nachweis
from nachweis import InputError
from nachweis.basics.problems import Fault
from nachweis.batch.jobs import jobs_of
from nachweis.batch.variations import Variations
from nachweis.case.files import open_document, parse_document
from nachweis.case.model import Document
from nachweis.case.reader import read_case
from nachweis.case.tables.formats import open_workbook
from nachweis.case.tables.xls_stream import Cursor
from nachweis.knowledge.editions import Library
from nachweis.web.folder import Folder
from nachweis.web.uploads import upload_origin

SAVED = Path(__file__).parent / "saved"
HEADS = "Wand;Richtung;Länge [m];Dicke [cm]\n"
WALLS = {"1": (2.36, 0.175), "2": (1200, 0.24)}
KINDS = pytest.mark.parametrize("kind", ["ods", "xls"])


def read(table, name="walls.xlsx"):
    data = table.encode() if isinstance(table, str) else table
    return read_case(Document({"walls": name}, "case.yaml", lambda _: data), Library(), "din-4149")


def walls(case):
    values = case.values
    return {w: (values["walls.length", w], values["walls.thickness", w]) for w in values["walls",]}


def saved(kind, sheet):
    return read((SAVED / f"looks.{kind}").read_bytes(), f"looks.{kind}#{sheet}")


def book(**cells):
    workbook, file = openpyxl.Workbook(), io.BytesIO()
    for row in (HEADS.strip().split(";"), ["1", "x", 2.36, 17.5], ["2", "y", 1200, 24]):
        workbook.active.append(row)
    for cell, value in cells.items():
        workbook.active[cell] = value
    workbook.save(file)
    return file.getvalue()


def edited(data, *changes):
    source, file = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO()
    with zipfile.ZipFile(file, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            for old, new in changes:
                name, content = re.sub(old, new, name.encode()).decode(), re.sub(old, new, content)
            target.writestr(name, content)
    assert file.getvalue() != data
    return file.getvalue()


def raised(text, place="superscript"):
    return TextBlock(InlineFont(vertAlign=place), text)


@pytest.mark.parametrize(
    ("case", "cause"),
    [
        ("formula-never-calculated-read-as-zero.xlsx", "site.zone.*out of date"),
        ("superscript-half-centimetre.yaml", "cell D6.*raised"),
        ("struck-out-text-run-counts.yaml", "cell A6.*struck out"),
    ],
)
def test_what_once_passed_is_refused_with_its_cell(case, cause):
    with pytest.raises(InputError, match=cause):
        nachweis.check(SAVED / case)


def test_a_wall_behind_a_hash_does_not_brace(tmp_path):
    case, table = SAVED / "commented-out-row-counts.yaml", tmp_path / "walls.csv"
    assert nachweis.check(case).to_json()["verdict"] != "pass"
    table.write_bytes(case.with_suffix(".csv").read_bytes().replace(b"# 5", b"5"))
    assert nachweis.check(case, None, {"walls": str(table)}).to_json()["verdict"] == "pass"


@pytest.mark.parametrize("row", ["# 3;x;1;24", "#;x;1;24", "## alt;x;1,500;viel"])
def test_a_row_behind_a_hash_is_left_out_with_a_warning(row):
    case = read(f"{HEADS}1;x;2,36;17,5\n{row}\n")
    assert (list(walls(case)), [w.place.cell for w in case.warnings]) == (["1"], ["A3"])


@pytest.mark.parametrize("name", ["#3", "#W3", "#BEZUG!"])
def test_a_hash_without_a_space_is_a_name_only_where_all_have_one(name):
    with pytest.raises(InputError, match=r"cell A3.*does it count"):
        read(f"{HEADS}1;x;2,36;17,5\n{name};x;1;24\n")
    assert list(walls(read(f"{HEADS}#1;x;2,36;17,5\n#3;x;1;24\nSumme;;3,36;"))) == ["#1", "#3"]


@pytest.mark.parametrize(
    ("flags", "is_trusted"),
    [
        (b'calcId="191029"', True),
        (b'calcMode="manual"', True),
        (b'fullCalcOnLoad="0" forceFullCalc="1"', True),
        (b'fullCalcOnLoad="true"', False),
        (b'calcCompleted="0"', False),
        (b'calcMode="manual" calcOnSave="0"', False),
    ],
)
def test_a_stored_result_counts_unless_the_workbook_disowns_it(flags, is_trusted):
    result = (rb"</f><v ?/>|</f><v></v>", b"</f><v>1200</v>")
    data = edited(book(C3="=600*2"), result, (rb"<calcPr[^>]*/>", b"<calcPr %s/>" % flags))
    if is_trusted:
        assert walls(read(data)) == WALLS
        data = edited(data, (b"</sheetData>", b'</sheetData><sheetCalcPr fullCalcOnLoad="1"/>'))
    with pytest.raises(InputError, match=r"cell C3.*out of date"):
        read(data)


@pytest.mark.parametrize(
    "text",
    [CellRichText("11", raised("5"), " cm"), CellRichText("11", raised("5", "subscript")), "11⁵"],
)
def test_a_digit_off_the_line_is_never_joined_to_its_number(text):
    with pytest.raises(InputError, match="cell D2"):
        read(book(D2=text))


def test_fonts_that_change_no_meaning_are_read():
    bold = CellRichText("17", TextBlock(InlineFont(b=True, strike=False), ",5"))
    area = CellRichText("Bemerkung ", raised("1)"))
    assert walls(read(book(D2=bold, E1="Bemerkung", E2=area))) == WALLS
    sheet = open_workbook(book(A1=CellRichText("N/mm", raised("2"))), "").sheet("Sheet")
    assert next(sheet.rows())[1][0] == "N/mm2"


def test_the_main_part_may_have_any_name():
    assert walls(read(edited(book(), (rb"workbook\.xml", b"mappe.xml")))) == WALLS


def test_cells_without_a_reference_lie_in_their_row():
    bare = edited(book(), (rb'<c r="\w+"', b"<c"), (b'<row r="3"', b'<row r="7"'))
    assert walls(read(bare)) == walls(read(edited(bare, (rb'<row r="\d"', b"<row")))) == WALLS
    with pytest.raises(InputError, match=r"cell A7.*hidden"):
        read(edited(bare, (b'<row r="7"', b'<row r="7" hidden="1"')))


@KINDS
def test_other_workbooks_are_read(kind):
    assert walls(saved(kind, "sound")) == WALLS
    assert walls(saved(kind, "merged down"))["2"] == (1200, 0.175)
    assert saved(kind, "hidden column").warnings[0].place.cell == "D1"
    assert open_workbook((SAVED / f"looks.{kind}").read_bytes(), "").hidden == {"hidden"}


@KINDS
@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        ("error", "C2.*#DIV/0!"),
        ("date", "D2.*17.05.2024"),
        ("percent", "C2.*wrong dimension"),
        ("unit", "D2.*shows mm"),
        ("struck", "A3.*struck out"),
        ("struck run", "A3.*struck out"),
        ("raised", "D2.*raised"),
        ("merged", "D2.*merged"),
        ("hidden row", "A3.*hidden"),
    ],
)
def test_other_workbooks_are_refused_for_their_looks(kind, sheet, cause):
    with pytest.raises(InputError, match=f"cell {cause}"):
        saved(kind, sheet)


@KINDS
def test_other_workbooks_are_cases_everywhere(kind, tmp_path):
    path = Path(shutil.copy(SAVED / f"case.{kind}", tmp_path))
    case = read_case(open_document(path), Library())
    assert walls(case) == WALLS
    assert Folder(tmp_path).cases() == [path.name]
    assert [job.path for job in jobs_of([tmp_path], None, [])] == [str(path)]
    assert upload_origin({path.name: path.read_bytes()}, Library(), "de").is_workbook


def test_an_ods_that_repeats_a_cell_without_end_is_refused():
    many = (rb"<table:table-row [^>]*>", b'<table:table-row table:number-rows-repeated="2000000">')
    with pytest.raises(InputError, match="spans more than"):
        read(edited((SAVED / "case.ods").read_bytes(), many))


def test_a_cut_or_spoilt_xls_is_read_or_refused():
    data, chance, refused = (SAVED / "case.xls").read_bytes(), random.Random(1), 0
    for _ in range(60):
        at = chance.randrange(8, len(data))
        for spoilt in (data[:at], data[:at] + bytes(40) + data[at + 40 :]):
            try:
                opened = open_workbook(spoilt, "")
                list(map(opened.sheet, opened.names))
            except Fault:
                refused += 1
    assert 50 < refused < 120


def test_an_xls_string_may_change_its_width_between_records():
    parts = [b"\x04\x00\x08\x01\x00ab", b"\x01" + "γδ".encode("utf-16-le"), b"\x02\x00\x05\x00"]
    assert Cursor(parts, 0).text() == ("abγδ", [(2, 5)])


@pytest.mark.parametrize("name", ["case.json", "case"])
def test_broken_json_is_called_json(name):
    with pytest.raises(InputError, match=r":3.*Not valid JSON \(column 2"):
        parse_document(b'{\n "format": 1\n "standard": "din-4149"}', name, bytes)
    with pytest.raises(InputError, match="Not valid YAML"):
        parse_document(b"format: [1\n", "case.yaml", bytes)


@pytest.mark.parametrize(
    ("table", "labels"),
    [
        ("name;site.zone\nA;1\n# B;2\nname;site.zone\nC;3\nSumme;4\n", ["A", "C"]),
        ("site.subsoil;site.zone\nA-R;1\nTotal;1\n", ["1"]),
        ("name;site.subsoil\nGesamt;A-R\n#2;B-R\n", ["Gesamt", "#2"]),
    ],
)
def test_totals_and_comments_are_no_variations(tmp_path, table, labels):
    (path := tmp_path / "sites.csv").write_text(table, "utf-8")
    assert [variant.label for variant in Variations(str(path), Library())] == labels
