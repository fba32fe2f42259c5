"""All values here are made up, but for those of the clay guide's example 1."""

import io
import json

import openpyxl
import pytest
import yaml

import nachweis
from nachweis.basics.problems import problems_of
from nachweis.licensed import store
from support import ROOT
from support.licensed_table import ROWS, TABLE

FOLDER = ROOT / "cases/ziegel-row-house"
ALPHA = "α_m,W bis\tα_m\n1,5\t1,02\n1,9\t1,05\n"
GRID = "Länge;Breite;S_apR [m/s²]\n" + "".join(
    f"6,{i};50,{j};{1 + i / 10 + j / 100:.2f}\n".replace(".", ",")
    for i in range(3)
    for j in range(3)
)


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("NACHWEIS_HOME", str(tmp_path / "home"))


def add(text, name="na-h", **more):
    return store.add(name, text.encode(), "paste", "Büroexemplar <b>", **more)


def refusal(text, name="na-h"):
    with pytest.raises(nachweis.InputError) as caught:
        add(text, name)
    assert not any(one.source for one in store.statuses())
    first = problems_of(caught.value)[0]
    return isinstance(caught.value, store.Questioned), first.place.cell, first.message("en")


def row_house(tmp_path, **site):
    case = yaml.load((FOLDER / "case.yaml").read_text("utf-8"), yaml.BaseLoader)
    if site:
        case["site"] = {"subsoil": case["site"]["subsoil"], **site}
    else:
        case["given"] = {k: v for k, v in case["given"].items() if "NA.H" not in v["reason"]}
    for table in FOLDER.glob("*.csv"):
        (tmp_path / table.name).write_bytes(table.read_bytes())
    (tmp_path / "case.json").write_text(json.dumps(case), encoding="utf-8")
    return tmp_path / "case.json"


@pytest.mark.thorough
def test_a_stored_table_serves_every_case_and_its_report_names_it(cli, tmp_path):
    case = row_house(tmp_path)
    assert nachweis.check(case).verdict == "open"
    add(TABLE + ALPHA)
    result = nachweis.check(case)
    assert result.verdict == "pass"
    assert result["area_ratio[x]"].magnitude == pytest.approx(1.08, abs=0.005)
    assert result["M_D[OG,x]"].magnitude == pytest.approx(114.96, abs=0.005)
    included = nachweis.check(case, set={"site.S_apR": "1.05 m/s^2"})
    assert included["p_A_min[y,PHLz12]"].to("%").magnitude == pytest.approx(1.5)
    assert nachweis.check(case, set={"site.S_apR": "2.6 m/s^2"}).verdict != "pass"

    assert cli("report", case, "-o", tmp_path / "r.html")[0] == 0
    assert "eingetragen nach: Büroexemplar &lt;b&gt;" in (tmp_path / "r.html").read_text("utf-8")
    assert cli("new", "--overlay", "na-h-tables", tmp_path / "own")[0] == 0
    assert nachweis.check(case, rules=tmp_path / "own").verdict == "pass"
    assert cli("tables", "remove", "na-h")[0] == 0
    assert nachweis.check(case).verdict == "open"


def test_the_overlay_holds_ranges_and_notes_as_they_were_entered(tmp_path):
    add(TABLE + ALPHA)
    rules = yaml.safe_load((tmp_path / "home/tables/na-h/tables.yaml").read_text("utf-8"))
    rows = {name: rule["table"]["rows"] for name, rule in rules.items() if "table" in rule}
    start = ["large", "> 1.25 <= 2.5", "2"]
    assert rows["own_NA_H_walls_stored"][1] == [*start, "1.3", "0.5", "0.9", "0.95"]
    assert rows["own_NA_H_notes_stored"][1][:6] == [*start, "not-permitted", "4.2", "0"]
    assert rows["own_NA_H_area_stored"][4][6] == "not-held"
    assert rows["own_NA_H_alpha_m_stored"] == [["> 1.2 <= 1.5", "1.02"], ["> 1.5 <= 1.9", "1.05"]]


@pytest.mark.parametrize("lang", ["de", "en"])
def test_the_workbook_holds_what_is_stored_and_reads_back(cli, tmp_path, lang):
    add(TABLE)
    add(ALPHA)
    rules, book = tmp_path / "home/tables/na-h/tables.yaml", tmp_path / "t.xlsx"
    before = rules.read_bytes()
    assert cli("tables", "new", "na-h", "-o", book, "--lang", lang)[0] == 0
    assert cli("tables", "new", "na-h", "-o", book)[0] == 2
    assert cli("tables", "add", "na-h", book)[0] == 2
    code, out, _ = cli("tables", "add", "na-h", book, "--source", "Norm")
    assert (code, "groß, ≤ 2,5" in out, rules.read_bytes()) == (0, True, before)
    assert rules.with_name("previous.xlsx").is_file()


def test_a_merged_cell_counts_for_each_of_its_columns(tmp_path):
    add(TABLE)
    book = openpyxl.load_workbook(io.BytesIO(store.workbook_of("na-h", "de")))
    book.worksheets[0].merge_cells("I7:M7")
    book.save(buffer := io.BytesIO())
    store.add("na-h", buffer.getvalue(), "t.xlsx", "Norm")
    entries = json.loads((tmp_path / "home/tables/na-h/entries.json").read_bytes())
    assert entries["tables"][0][2][0][1][-5:] == [[2, 0]] * 5


@pytest.mark.parametrize(
    ("old", "new", "is_doubt", "cell", "words"),
    [
        ("\t4,10", "\t", False, "H5", "missing"),
        ("\t4,10", "\t4,10 x", False, "H5", "note x"),
        ("\t4,10", "\t4,1⁰", False, "H5", "cannot be read"),
        ("\t4,10", "\t-4,10", False, "H5", "negative"),
        ("\t4,10", "\t4,10\t4", False, "A5", "more values"),
        ("\tgroß", "\tmittel", False, "B1", "large or small"),
        ("\n3\t", "\n2\t", False, "A6", "twice"),
        ("SFK 4\tSFK 6", "SFK 6\tSFK 4", False, "A3", "column heads"),
        ("\t4,10", "\t2,10", True, "H5", "less than 3 to its right"),
        ("\t7\t6\t5\t4\t4", "\t7\t6\t5\t4\t2,9", True, "M7", "less than 3 one row above"),
        ("\t2\t2\t2\t2\t2", "\t2\t2\t2\t2\t1,9", True, "M4", "in the table up to 1.25"),
        ("2,85", "28,5", True, "D8", "unusual"),
    ],
)
def test_a_slip_names_its_cell_and_stores_nothing(old, new, is_doubt, cell, words):
    assert TABLE.count(old) == 1
    doubted, place, message = refusal(TABLE.replace(old, new))
    assert (doubted, place) == (is_doubt, cell)
    assert words in message


def test_a_missing_row_a_table_twice_and_no_table_are_refused():
    assert (
        "row Full storeys 3 is empty" in refusal(TABLE.replace(ROWS[2].replace("|", "\t"), ""))[2]
    )
    assert "earlier already" in refusal(TABLE + TABLE)[2]
    assert "no filled table" in refusal("a\tb\n")[2]


def test_a_questioned_value_is_stored_with_its_reason(tmp_path):
    add(TABLE.replace("2,85", "8,5"), accept="so gedruckt")
    assert "so gedruckt" in (tmp_path / "home/tables/na-h/sources.yaml").read_text("utf-8")


def test_a_stored_grid_gives_the_acceleration_and_refutes_a_lower_one(cli, tmp_path):
    add(GRID, "hazard-grid")
    case = row_house(tmp_path, longitude="6.15", latitude="50.05")
    assert nachweis.check(case)["S_apR"].magnitude == pytest.approx(1.21)
    mean = nachweis.check(case, set={"site.grid_method": "bilinear"})["S_apR"].magnitude
    assert mean == pytest.approx(1.155)
    on_a_point = nachweis.check(case, set={"site.longitude": 6.1, "site.latitude": 50.1})
    assert on_a_point["S_apR"].magnitude == pytest.approx(1.11)
    for outside in (6.25, 9):
        assert nachweis.check(case, set={"site.longitude": outside}).verdict == "open"
    lower = nachweis.check(case, set={"site.S_apR": "1 m/s^2"})
    assert lower.checks["hazard_fits_grid"].verdict == "fail"
    assert cli("report", case, "-o", tmp_path / "r.html")[0] == 0
    assert "eingetragen nach: Büroexemplar &lt;b&gt;" in (tmp_path / "r.html").read_text("utf-8")
    again = store.add("hazard-grid", store.workbook_of("hazard-grid", "de"), "g.xlsx", "Norm")
    assert [part("en") for part in again.contents] == ["9 points"]


@pytest.mark.parametrize(
    ("new", "is_doubt", "words"),
    [
        ("", True, "6.1 / 50.1 is missing"),
        ("6,1;50,1;0,11\n", True, "far below"),
        ("6,1;50,1;11,1\n", True, "implausible"),
        ("6,15;50,1;1,11\n", False, "not on the grid"),
        ("6,1;50,2;1,11\n", False, "twice"),
        ("6,1;50,1;\n", False, "missing"),
    ],
)
def test_a_slip_in_the_grid_is_found(new, is_doubt, words):
    doubted, _, message = refusal(GRID.replace("6,1;50,1;1,11\n", new), "hazard-grid")
    assert doubted == is_doubt
    assert words in message


def test_a_damaged_store_is_named_and_can_be_removed(cli, tmp_path):
    add(GRID, "hazard-grid")
    (tmp_path / "home/tables/hazard-grid/entries.json").write_text("{", encoding="utf-8")
    code, _, err = cli("check", "ks-row-house")
    assert (code, "tables remove hazard-grid" in err) == (2, True)
    assert cli("tables", "remove", "hazard-grid")[0] == 0
    assert cli("check", "ks-row-house")[0] == 0
