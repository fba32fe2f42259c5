"""A table gives the same building however it was saved, and what is ambiguous is refused."""

import csv
import datetime
import io
import zipfile
from decimal import Decimal

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.styles import Font

from nachweis import InputError
from nachweis.case.model import Document
from nachweis.case.reader import read_case
from nachweis.case.tables.collection import parse_table
from nachweis.knowledge.editions import Library
from support import case_file, outcome, shared_file

HEADS = ["Wand", "Richtung", "Länge [m]", "Dicke [cm]"]
ROWS = [HEADS, ["1", "x", 2.36, 17.5], ["2", "y", 1200, 24]]
WALLS = {"1": ("x", 2.36, 0.175), "2": ("y", 1200, 0.24)}
GERMAN = "Wand;Richtung;Länge [m];Dicke [cm]\n1;x;2,36;17,5\n2;y;1200;24\n"


def read(table, name="walls.csv", collection="walls", library=None, **rest):
    data = table.encode() if isinstance(table, str) else table
    document = Document({collection: name, **rest}, "case.yaml", lambda _: data)
    return read_case(document, library or Library(), "din-4149")


def walls(*arguments, **options):
    values = read(*arguments, **options).values
    fields = ("direction", "length", "thickness")
    return {w: tuple(values.get((f"walls.{f}", w)) for f in fields) for w in values["walls",]}


def refusal(*arguments, **options):
    with pytest.raises(InputError) as caught:
        read(*arguments, **options)
    return str(caught.value)


def book(rows=ROWS, edit=lambda sheet: None, **others):
    workbook = openpyxl.Workbook()
    workbook.active.title = "Liste"
    for title, content in {"Liste": rows, **others}.items():
        sheet = workbook[title] if title in workbook else workbook.create_sheet(title)
        for row in content:
            sheet.append(row)
    edit(workbook["Liste"])
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def styled(cell, **style):
    return lambda sheet: [setattr(sheet[cell], name, value) for name, value in style.items()]


def rewritten(data, old, new):
    source, file = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO()
    with zipfile.ZipFile(file, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return file.getvalue()


@pytest.mark.parametrize("name", ["excel-german.csv", "unicode-text.txt", "workbook.xlsx"])
def test_the_samples_give_the_apartment_house(name):
    house, table = case_file("ks-apartment-house"), shared_file(f"inputs/wall-tables/{name}")
    case = outcome(house, settings={"walls": str(table)}).case
    assert (case.values, case.warnings) == (outcome(house).case.values, [])


def test_the_sample_without_units_is_refused_by_column(cli):
    table = shared_file("inputs/wall-tables/no-units.csv")
    code, _, err = cli("check", "ks-apartment-house", "--set", f"walls={table}", "--lang", "en")
    assert code == 2
    assert [line.split("'")[1] for line in err.splitlines()] == ["length", "thickness", "x", "y"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, newline):
    assert walls(GERMAN.replace("\n", newline).encode(encoding)) == WALLS


FORMS = {
    "commas": "name,direction,length [m],thickness [mm]\n1,x,2.36,175\n2,y,1200,240",
    "quoted decimal commas": 'name,direction,l [m],t [cm]\n1,x,"2,36","17,5"\n2,y,1200,24',
    "tabs": GERMAN.replace(";", "\t"),
    "sep line": "sep=|\n" + GERMAN.replace(";", "|"),
    "title and empty rows": "Wände, EG, Stand 3.5.2024;;;\n;;;\n" + GERMAN.replace("\n", "\n\n"),
    "order and case": "DICKE (CM);LAENGE in m;richtung;Nr.\n17,5;2,36;X;1\n24;1200;y-Richtung;2",
    "bare units": "Pos.;Richtung;Länge / m;thickness_cm\n1;x;2,36;17,5\n2;y;1200;24",
    "row of units": "Wand;Richtung;Länge;Dicke\n-;;[m];cm\n1;x;2,36;17,5\n2;y;1200;24",
    "units in cells": "Wand;Richtung;Länge;Dicke\n1;x;236 cm;175mm\n2;y;1,2 km;0,24 m",
    "remarks": 'Wand;Bemerkung;Richtung;l [m];d [cm];#A\n1;"a;\nb";x;2,36;17,5;9\n2;;y;1200;24;9',
    "Swiss thousands": GERMAN.replace("1200", "1'200"),
    "thousands that the table shows": GERMAN.replace("1200", "1.200"),
    "sum": GERMAN + "Summe;;1202,36;\n",
    "comment and repeated heads": GERMAN.replace("\n2;", f"\n# innen\n{';'.join(HEADS)}\n2;"),
    "closing separators": GERMAN.replace("\n", ";\n"),
    "split umlaut": GERMAN.replace("ä", "a\u0308"),
    "mixed encodings": b"Gr\xf6\xdfen\n" + GERMAN.encode(),
    "workbook": book(),
    "workbook with text cells": book([HEADS, [1, "x ", "2,36", "17,5"], [2.0, "y", "1.200", 24]]),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_walls(form):
    assert walls(FORMS[form]) == WALLS
    assert [w.field for w in read(FORMS[form]).warnings] == ["walls[2].length"]


def test_units_and_words_as_engineers_write_them():
    table = "Baustoff;f_k [MN/m2];E [N/mm²];Stoßfugen\nKS;10;9'500;Unvermörtelt"
    values = read(table, collection="materials").values
    assert (values["materials.f_k", "KS"], values["materials.E", "KS"]) == (10e3, 9.5e6)
    assert values["materials.head_joints", "KS"] == "unfilled"
    values = read("Wand;Außenwand (ja/nein)\na;ja\nb;NEIN\nc;-").values
    assert [values.get(("walls.exterior", wall)) for wall in "abc"] == [True, False, None]


REFUSED = {
    "no unit": (GERMAN.replace(" [m]", ""), "(cell C1)", "'Länge [m]'"),
    "wrong unit": (GERMAN.replace("[m]", "[kN]"), "(cell C1)", "wrong dimension"),
    "two units": (GERMAN.replace("\n1", "\n;;cm;cm\n1"), "(cell C2)", "contradicts"),
    "mark in doubt": ("Wand;Länge [m]\n1;1.500", "(cell B2)", "Write 1500 or 1.50"),
    "both marks": ("Wand;l [m]\n1;1.500\n2;2,5\n3;2.5", "(cell B2)", "ambiguous"),
    "date": (GERMAN.replace("17,5", "17. Mai"), "(cell D2)", "is a date"),
    "full date": (GERMAN.replace("2,36", "01.02.1936"), "(cell C2)", "is a date"),
    "misspelt head": (GERMAN.replace("Dicke", "Dikce"), "(cell D1)", "Did you mean 'Dicke'?"),
    "unknown head": ("Wand;l [m];Etagen\n1;2;EG", "(cell C1)", "starts with #"),
    "doubled head": ("Wand;Länge [m];l [m]\n1;2;3", "(cell C1)", "mean the same"),
    "no head": (GERMAN.replace("17,5", "17,5;EG"), "(cell E2)", "has no head"),
    "no names": ("Richtung;Länge [m]\nx;2", "walls.csv:1", "Add the column 'Wall'"),
    "no heads at all": ("1;x;2,36\n", "walls.csv:1", "No row of heads"),
    "entry above the heads": ("0;x;1,5;24\n" + GERMAN, "(cell A1)", "above the heads"),
    "split number": ("name,l [m],note\n1,2,36,\n", "walls.csv:2", "decimal points"),
    "open quote": (GERMAN.replace("1;x", '"1;x'), "walls.csv:2", "quotation mark"),
    "negative": (GERMAN.replace("2,36", "-2,36"), "(cell C2)", "greater than zero"),
    "doubled name": (GERMAN.replace("\n2;", "\n1;"), "(cell A3)", "appears twice"),
    "xls": (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500), "walls.csv", "damaged"),
    "xlsb": (rewritten(book(), b"workbook.xml", b"workbook.bin"), "walls.csv", ".xlsb"),
    "cut off": (book()[:900], "walls.csv", "damaged"),
    "formula": (book(edit=styled("C2", value="=1+1")), "#Liste:2 (cell C2)", "no stored result"),
    "error": (book(edit=styled("C2", value="#DIV/0!")), "(cell C2)", "#DIV/0!"),
    "date cell": (book(edit=styled("D2", value=datetime.date(2024, 5, 17))), "D2", "17.05.2024"),
    "percent": (book(edit=styled("C2", number_format="0%")), "(cell C2)", "wrong dimension"),
    "format's unit": (book(edit=styled("D2", number_format='0 "mm"')), "(cell D2)", "shows mm"),
    "struck out": (book(edit=styled("A3", font=Font(strike=True))), "(cell A3)", "struck out"),
    "merged across": (book(edit=lambda s: s.merge_cells("C2:D2")), "(cell D2)", "merged"),
    "hidden row": (book(edit=lambda s: s.row_dimensions.group(3, hidden=True)), "A3", "hidden"),
    "two sheets": (book(Alt=ROWS), "'Liste', 'Alt'", "#Liste"),
}


@pytest.mark.parametrize("fault", REFUSED)
def test_what_is_ambiguous_is_refused_with_its_place_and_cause(fault):
    table, place, cause = REFUSED[fault]
    (message,) = refusal(table).splitlines()
    assert place in message
    assert cause in message


def test_a_sheet_is_chosen_by_name_title_or_heads():
    other = [HEADS, ["9", "x", 1, 24]]
    assert list(walls(book(Alt=other), "book.xlsx#alt")) == ["9"]
    assert list(walls(book(Wände=other), "book.xlsx")) == ["9"]
    assert walls(book(Titel=[["Haus am See"]]), "book.xlsx") == WALLS
    assert "Did you mean 'Liste'?" in refusal(book(), "book.xlsx#Lsite")


def test_a_workbook_is_read_as_it_shows():
    stored = rewritten(book(edit=styled("C2", value="=2+0.36")), b"<v />", b"<v>2.36</v>")
    stored = rewritten(stored, b' fullCalcOnLoad="1"', b"")
    assert walls(rewritten(stored, b"<v></v>", b"<v>2.36</v>")) == WALLS
    assert walls(book(edit=lambda sheet: sheet.merge_cells("B2:B3")))["2"][0] == "x"
    shown = book([["Wand", "Länge"], ["1", 112.5]], styled("B2", number_format='0.0" cm"'))
    assert walls(shown)["1"][1] == 1.125
    # A numeric cell is never in doubt, whatever mark the text cells use.
    assert walls(book([HEADS, ["1", "x", 1.125, "17,5"]]))["1"] == ("x", 1.125, 0.175)
    share = book([["Baustoff", "SFK"], ["KS", 0.12]], styled("B2", number_format="0%"))
    assert read(share, collection="materials").values["materials.strength_class", "KS"] == 0.12


def test_a_hidden_column_and_a_bare_name_are_read_with_a_warning():
    hidden = book(ROWS[:2], lambda sheet: sheet.column_dimensions.group("D", hidden=True))
    assert [w.place.cell for w in read(hidden).warnings] == ["D1"]
    assert [w.place.cell for w in read("Wand;l [m]\nAußenwände;\n#1;2").warnings] == ["A2"]
    assert list(walls("Wand;l [m]\n#1;2")) == ["#1"]


def test_a_column_of_another_standard_is_accepted_by_its_german_head(tmp_path):
    (tmp_path / "standard.yaml").write_text(
        "{id: other, title: {de: O, en: O}, document: O, extends: din-4149}", "utf-8"
    )
    (tmp_path / "more.yaml").write_text(
        "walls.plaster: {title: {de: Putzstärke, en: Plaster}, input: number, unit: mm}", "utf-8"
    )
    table = "Wand;Länge [m];Putzstärke [mm]\n1;2;15"
    assert walls(table, library=Library((tmp_path,))) == {"1": (None, 2, None)}
    assert "Unknown column 'Putzstärke [mm]'" in refusal(table)


def test_pasted_text_gives_rows_that_mean_the_same_anywhere():
    text = "Wand\tLänge [m]\tx [m]\n1\t1,125\t1.200\n2\t2,5\t"
    table = parse_table(text, Library().edition("din-4149"), "walls", Library())
    rows = [{"name": "1", "length": "1,1250 m", "x": "1200 m"}, {"name": "2", "length": "2,5 m"}]
    assert table == (rows, [], [])


SPELLINGS = {
    "name": ["name", "Wand", "Nr.", "WALL"],
    "direction": ["direction", "Richtung"],
    "length": ["length", "Länge", "LAENGE", "Wandlänge"],
    "thickness": ["Thickness", "Dicke", "d"],
}
MILLIMETRES = {"m": 1000, "cm": 10, "mm": 1}


@st.composite
def saved_tables(draw):
    def one(*options):
        return draw(st.sampled_from(options))

    wall = st.tuples(st.sampled_from("xy"), st.integers(200, 60_000), st.integers(70, 1200))
    names = st.text('aW1ö.,; /"', min_size=1, max_size=4).map(str.strip).filter(bool)
    building = draw(st.dictionaries(names, wall, min_size=1, max_size=6))
    separator, mark, grouping = one(",", ";", "\t", "xlsx"), one(".", ","), one("", "'", "other")
    units = {field: one(*MILLIMETRES) for field in ("length", "thickness")}
    where = one("{} [{}]", "{} ({})", "{} in {}", "row", "cells")
    fields = draw(st.permutations([*SPELLINGS, *one([], ["Bemerkung"])]))

    def head(field):
        word = one(*SPELLINGS.get(field, [field]))
        return where.format(word, units[field]) if field in units and "{" in where else word

    def number(millimetres, unit):
        value = Decimal(millimetres) / MILLIMETRES[unit]
        if separator == "xlsx" and where != "cells":
            return float(value)
        marks = {".": mark, ",": grouping.replace("other", "," if mark == "." else ".")}
        text = f"{value:,.4f}".translate(str.maketrans(marks))
        return f"{text} {unit}" if where == "cells" else text

    rows = [*one([], [["Wandliste, Haus 2"], []]), [head(field) for field in fields]]
    rows += [[units.get(field, "") for field in fields]] if where == "row" else []
    for name, (direction, length, thickness) in building.items():
        cells = {"name": name, "direction": one(direction, direction.upper())}
        cells["length"] = number(length, units["length"])
        cells["thickness"] = number(thickness, units["thickness"])
        rows += [[cells.get(field, 'alt; "prüfen", 2') for field in fields], *one([], [[]])]
    if separator == "xlsx":
        return building, book(rows)
    text = io.StringIO()
    text.write(one("", f"sep={separator}\r\n"))
    csv.writer(text, delimiter=separator, quoting=one(0, csv.QUOTE_ALL)).writerows(rows)
    return building, text.getvalue().encode(one("utf-8", "utf-8-sig", "utf-16", "cp1252"))


@given(st.lists(saved_tables(), min_size=3, max_size=3))
def test_a_random_table_in_any_form_reads_back_as_the_same_building(tables):
    for building, data in tables:
        expected = [(name, (d, a / 1000, b / 1000)) for name, (d, a, b) in building.items()]
        assert list(walls(data).items()) == expected


@given(st.data())
def test_a_mangled_workbook_never_gives_a_traceback(data):
    pieces = [b' r="', b' t="', b"<v>", b"Id=", b"numFmtId=", b'Target="', b"name=", b"</row>"]
    old = data.draw(st.sampled_from(pieces))
    new = old + data.draw(st.sampled_from([b"9", b"-", b"ZZZ", b"<", b'"', b"1e999", b"nan", b"/"]))
    try:
        assert read(rewritten(book(), old, new)).edition.id == "din-4149"
    except InputError as error:
        assert "walls" in str(error)
