"""A house as drawn, in all that its engineer sees."""

import math
import re

import pytest
import yaml

from nachweis.audit.varied_input import variable_of
from nachweis.basics.problems import Fault
from nachweis.documents.blocks import Band, Figure, Table, cell_text
from nachweis.documents.markup import plain
from nachweis.documents.options import ReportOptions
from nachweis.documents.permit_report import permit_report
from nachweis.formulas.names import heading, value_text
from nachweis.knowledge.editions import Library
from nachweis.templates.form import form_of
from nachweis.terminal.check import checklist_text
from support import HOUSE_AS_DRAWN, outcome


@pytest.fixture(scope="module")
def house():
    return outcome(HOUSE_AS_DRAWN)


@pytest.fixture(scope="module")
def blocks(house):
    return permit_report(house, "en", options=ReportOptions(full=True)).chapters()


def rows_of(blocks, caption):
    table = next(b for b in blocks if isinstance(b, Table) and plain(b.caption).startswith(caption))
    rows = (row for row in table.rows if not isinstance(row, Band))
    return [[plain(cell_text(cell)).replace("\u00a0", " ") for cell in row] for row in rows]


def test_a_pier_has_the_name_of_its_address_where_the_storey_is_known(house, blocks):
    key = house.key("N_static[OG,S.1]")
    assert key[2] == "S.1/OG"
    assert heading(house, key, "en").endswith("(OG, wall S.1)")
    assert value_text(house, ("walls_in", "OG"), "en").startswith("S.1, S.2, S.3, Erker, O, N.1")
    assert ["OG", "S.1"] in [row[:2] for row in rows_of(blocks, "Shear at the foot")]
    assert [b for b in blocks if isinstance(b, Figure) and "/OG" in b.svg] == []


def test_the_terminal_says_why_a_pier_is_no_shear_wall(house):
    text = checklist_text(house, "en").replace("\u00a0", " ")
    assert "S.3: l = 0.5 m < 740 mm [11.3 (3)]" in text
    assert "T: Stated as not bracing\n" in text
    assert re.search(r"EG, x: ([\d.]+) / \1 kN; ([\d.]+) / \2 kNm", text)


def test_the_report_lists_the_piers_and_the_walls_as_written(blocks):
    rows = rows_of(blocks, "Which walls count")
    assert rows[1][:6] == ["S.1", "OG", "3.00", "300", "1.3", "yes"]
    assert rows[4][:2] + rows[4][5:] == ["S.3", "all", "no: l = 0.5 m < 740 mm", "11.3 (3)"]
    assert [row[0] for row in rows_of(blocks, "Walls")] == ["S", "Erker", "O", "N", "W", "I", "T"]


def test_one_table_has_both_sides_of_each_equilibrium(blocks):
    rows = rows_of(blocks, "Equilibrium at the foot")
    assert [row[:2] for row in rows] == [
        [s, d] for s in ("EG", "OG") for d in ("vertical", "x", "y")
    ]
    assert all(row[2:8:2] == row[3:8:2] and float(row[2]) > 0 for row in rows)


def test_the_plan_has_the_bay_at_its_angle_and_the_openings(blocks):
    svg = next(b for b in blocks if isinstance(b, Figure)).svg
    shapes = [
        ([tuple(map(float, point.split(","))) for point in points.split()], fill)
        for points, fill in re.findall(r'<polygon points="([^"]*)" fill="([^"]*)"', svg)
    ]
    # At 1:100 a metre is 10 mm, and y runs down the sheet.
    sides = [((p[1][0] - p[0][0], p[0][1] - p[1][1]), fill) for p, fill in shapes if len(p) == 4]
    assert any(math.dist(side, (20, 15)) < 0.02 for side, _ in sides)
    gaps = [round(math.hypot(*side)) for side, fill in sides if fill == "#ffffff"]
    assert sorted(gap for gap in gaps if gap > 7) == [10, 10, 15, 15, 20]
    assert "no shear wall" in svg


def test_columns_and_beams_are_in_the_plan_of_their_storey(blocks):
    lower, upper = [b.svg for b in blocks if isinstance(b, Figure)][:2]
    assert [f">{name}</text>" in svg for svg in (lower, upper) for name in "PU"] == [
        True,
        True,
        False,
        False,
    ]


@pytest.mark.parametrize("address", ["walls[S.1].length", "walls[S].length", "walls[*].length"])
def test_what_follows_from_the_drawing_is_not_varied(house, address):
    with pytest.raises(Fault, match=r"walls\[S\]\.x_1"):
        variable_of(house, address)


@pytest.mark.parametrize("address", ["walls[S].thickness", "openings[1].width", "walls[S].x_2"])
def test_what_was_written_is_varied(house, address):
    assert variable_of(house, address).address == address


def test_a_new_case_offers_ends_and_openings_unless_its_walls_have_centres():
    def offered(data):
        data["building"] = {"structure": "unreinforced-masonry"}
        form = form_of(Library().edition("din-4149"), Library(), data)
        return {part.rule.name: [entry.field for entry in part.entries] for part in form}

    new, centred = offered({}), offered({"walls": [{"name": "1", "length": "2 m"}]})
    assert new["walls"][:5] == ["name", "x_1", "y_1", "x_2", "y_2"]
    assert {"direction", "length", "x", "y"}.isdisjoint(new["walls"])
    assert new["openings"] == ["wall", "offset", "width", "sill", "height", "storeys"]
    assert list(new).index("openings") == list(new).index("walls") + 1
    assert "direction" in centred["walls"]
    assert "x_1" not in centred["walls"]


def test_german_tables_give_the_same_piers(house, tmp_path):
    case = yaml.safe_load(HOUSE_AS_DRAWN.read_text("utf-8"))
    tables = {
        "walls": "Wand;Anfang x [m];Anfang y [m];Ende x [m];Ende y [m];Dicke [cm]\nS;0;0;9;0;30\n",
        "openings": "Wand;Abstand [m];Breite [m];BRH [m];Höhe [m];Geschoss\nS;2,5;2;0;2,2;EG\n",
    }
    for name, table in tables.items():
        (tmp_path / f"{name}.csv").write_text(table, "utf-8")
        case[name] = f"{name}.csv"
    (tmp_path / "case.yaml").write_text(yaml.safe_dump(case), "utf-8")
    values = outcome(tmp_path / "case.yaml").case.values
    assert [values["walls.length", pier] for pier in ("S.1", "S.2")] == [2.5, 4.5]
