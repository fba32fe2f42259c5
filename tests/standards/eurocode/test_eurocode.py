"""The Eurocode editions: their tables against the publication, the grid, overlays, properties."""

import csv
import json
from itertools import product

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from scipy.interpolate import RegularGridInterpolator

import nachweis
from nachweis.knowledge.editions import Library
from nachweis.language.gaps import BARRED
from support import ROOT, case_file, shared_file

ANNEX = "din-en-1998-1-na"
HOUSE, ROW_HOUSE = case_file("ziegel-detached-house"), case_file("ziegel-row-house")
SUBSOILS = ["A-R", "B-R", "C-R", "B-T", "C-T", "B-S", "C-S"]


def look_up(table, *keys, standard=ANNEX):
    return Library().edition(standard).rules[table].table.look_up(keys)[0]


def printed_rows(after, skip, count):
    lines = shared_file("sources/ziegel-guide-2023.txt").read_text("utf-8").splitlines()
    start = next(at for at, line in enumerate(lines) if line.startswith(after)) + skip
    return [line.replace(",", ".").split("\t") for line in lines[start : start + count]]


def test_spectrum_tables_are_the_printed_ones():
    for subsoil, *periods in printed_rows("Tabelle 3.2:", 3, 7):
        held = [look_up(f"table_periods.{name}", subsoil) for name in ("T_B", "T_C", "T_D")]
        assert held == [float(period) for period in periods]
    for level, (_, *row) in zip((1.0, 2.0, 3.0), printed_rows("Tabelle 3.3:", 4, 3), strict=True):
        assert [look_up("table_S", level, subsoil) for subsoil in SUBSOILS] == list(map(float, row))


def test_partition_table_is_the_printed_one():
    for density, *row in printed_rows("Tabelle 4.1:", 4, 5):
        levels = (2.1, 2.6, 3.0, 3.6, 4.0, 4.5, 5.0, 6.0)
        held = [look_up("table_partitions", float(density.split()[-1]), x) for x in levels]
        assert held == pytest.approx([float(cell) / 1000 for cell in row])


def test_wall_area_table_is_the_printed_one():
    for storeys, *row in printed_rows("Tabelle 5.3:", 5, 5):
        keys = ("large", 1.25, float(storeys))
        for column, cell in zip(("l_av", "l_star", "beta_F", "beta_D1"), row, strict=False):
            assert look_up(f"table_NA_H_walls.{column}", *keys) == float(cell.split()[0])
        last = "KvNZ"
        for strength, cell in zip(
            (2, 4, 6, 8, 10, 12, 16, 20), [*row[4:], *[""] * 8], strict=False
        ):
            last = cell.split()[0] if cell.strip() else last
            held = look_up("table_NA_H_area", *keys, float(strength))
            if last == "KvNZ":
                assert held.kind == BARRED
            else:
                assert held == pytest.approx(float(last) / 100)


def test_second_hand_tables_are_the_listed_ones():
    lines = shared_file("sources/second-hand.md").read_text("utf-8").splitlines()
    rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]
    spectra = [row for row in rows if len(row) == 3 and row[0] in tuple("ABCDE")]
    strengths = [row for row in rows if len(row) == 4 and row[0].isdigit()]
    winds = [row for row in rows if row and row[0].endswith(("inland", "coast"))]
    assert (len(spectra), len(strengths), len(winds)) == (5, 8, 7)
    for row, kind in product(spectra, (1, 2)):
        held = [
            look_up(f"table_spectrum.{name}", float(kind), row[0], standard="en-1998-1")
            for name in ("S", "T_B", "T_C")
        ]
        assert held == [float(cell) for cell in row[kind].split(",")]
    for row, (at, form) in product(strengths, ((2, "perforated"), (3, "solid"))):
        mortars = ("NM-II", "NM-IIa", "NM-III", "NM-IIIa")
        held = [look_up(f"table_f_k_{form}", float(row[0]), mortar) for mortar in mortars]
        shown = [f"{value / 1000:.1f}" if isinstance(value, float) else "–" for value in held]
        assert shown == row[at].split(" / ")
    for zone, *pressures in winds:
        held = [look_up("table_q_p", zone.replace(" ", "-"), h) for h in (10.0, 18.0, 25.0)]
        assert held == list(map(float, pressures))


def frame(standard, structure="concrete"):
    """Three storeys of which only masses, periods and q are known; everything is attested."""
    site = {"a_gR": "0.8 m/s^2", "ground_class": "B", "spectrum_type": 2}
    attestations = Library().edition(standard).fields["attest"]
    return {
        "standard": standard,
        "site": site | {"S_apR": "2 m/s^2", "subsoil": "C-S"},
        "building": {"importance": "II", "use": "office", "structure": structure},
        "storeys": [{"name": name, "height": "3 m", "mass": "100 t"} for name in "abc"],
        "analysis": {"T_1_x": "0.2 s", "T_1_y": "0.2 s"},
        "attest": dict.fromkeys(attestations, True),
        "given": {f"q[{d}]": {"value": 2, "reason": "own design"} for d in "xy"},
    }


@pytest.mark.parametrize("structure", ["concrete", "steel", "timber"])
@pytest.mark.parametrize(("standard", "soil"), [("en-1998-1", 1.35), (ANNEX, 1.15)])
@pytest.mark.parametrize("method", ["lateral-force", "imported"])
def test_other_structures_get_forces_but_never_pass(standard, soil, structure, method):
    result = nachweis.check(frame(standard, structure), set={"analysis.method": method})
    base_shear = 0.8 * soil * 2.5 / 2 * 300 * 0.85
    assert result["F[c,x]"].to("kN").magnitude == pytest.approx(base_shear / 2)
    assert result.verdict == "open"
    assert result.to_json()["checks"]["resistance_held"]["verdict"] == "open"


@given(st.floats(0.61, 4), st.sampled_from(SUBSOILS), st.floats(0.1, 3.9), st.floats(1, 3))
def test_the_design_spectrum_is_the_elastic_one_over_q_and_never_rises(level, subsoil, period, q):
    settings = {"site.S_apR": f"{level:.4f} m/s^2", "site.subsoil": subsoil}
    settings |= {"analysis.T_1_x": f"{period:.4f} s", "analysis.T_1_y": f"{period + 0.1:.4f} s"}
    result = nachweis.check(frame(ANNEX), set=settings | {"q[x]": q, "q[y]": q})
    assert result["S_d[x]"].magnitude * q == pytest.approx(result["S_e[x]"].magnitude)
    assert result["S_d[y]"].magnitude <= result["S_d[x]"].magnitude * (1 + 1e-9)


LONGITUDES, LATITUDES = [6.0, 6.1, 6.2, 6.3], [50.6, 50.7, 50.8]
LEVELS = [[1.1, 1.9, 1.4], [2.3, 0.8, 1.7], [3.1, 2.6, 1.2], [0.9, 1.5, 2.8]]
GRID = [
    (longitude, latitude, LEVELS[i][j])
    for (i, longitude), (j, latitude) in product(enumerate(LONGITUDES), enumerate(LATITUDES))
]


def on_grid(longitude, latitude, method, grid=GRID):
    rows = [{"longitude": x, "latitude": y, "S_apR": f"{level} m/s^2"} for x, y, level in grid]
    site = {"longitude": longitude, "latitude": latitude, "grid_method": method}
    result = nachweis.check({"standard": ANNEX, "site": site, "hazard_grid": rows})
    return result.to_json()["values"].get("S_apR", {}).get("value")


@given(st.integers(600, 630), st.integers(5060, 5080))
def test_the_grid_is_read_as_scipy_reads_it(east, north):
    site = (east / 100, north / 100)
    expected = RegularGridInterpolator((LONGITUDES, LATITUDES), LEVELS)([site])[0]
    assert on_grid(*site, "bilinear") == pytest.approx(expected)
    assert on_grid(*site, "largest-corner") >= expected - 1e-9


@pytest.mark.parametrize("method", ["bilinear", "largest-corner"])
def test_the_grid_is_neither_extrapolated_nor_guessed(method):
    assert on_grid(6.05, 50.65, method) is not None
    assert on_grid(6.31, 50.65, method) is None
    assert on_grid(6.05, 50.65, method, GRID[1:]) is None
    assert on_grid(6.05, 50.65, method, [*GRID, (6.0, 50.6, 3.0)]) is None


def test_a_grid_file_is_read_and_its_method_is_shown(cli, tmp_path):
    with (tmp_path / "raster.csv").open("w", encoding="utf-8", newline="") as file:
        table = csv.writer(file, delimiter=";")
        table.writerow(["Länge", "Breite", "S_apR [m/s²]"])
        table.writerows([str(cell).replace(".", ",") for cell in row] for row in GRID)
    site = {"longitude": 6.05, "latitude": 50.65}
    case = tmp_path / "case.json"
    case.write_text(json.dumps({"standard": ANNEX, "site": site, "hazard_grid": "raster.csv"}))
    _, out, _ = cli("check", case, "--lang", "en")
    assert "S_aP,R = 2.3 m/s²" in out
    assert "largest corner" in out


def row_house_without_tables():
    case = yaml.safe_load(ROW_HOUSE.read_text("utf-8"))
    return case | {"given": {"M": case["given"]["M"]}}


def test_outside_the_held_table_the_check_is_open_and_names_it(cli, tmp_path):
    case = tmp_path / "case.json"
    case.write_text(json.dumps(row_house_without_tables()))
    checks = nachweis.check(case).to_json()["checks"]
    assert checks["shear_wall_area[x]"]["needs"] == ["alpha_m[x]"]
    assert checks["shear_wall_area[y]"]["needs"] == ["p_A_min[y,PHLz12]"]
    code, out, _ = cli("check", case, "--lang", "en")
    assert code == 3
    assert "Annex NA.H, shear wall areas" in " ".join(out.split())


@pytest.mark.thorough
def test_the_template_changes_nothing_until_it_is_filled(cli, tmp_path):
    folder, case = tmp_path / "own", row_house_without_tables()
    assert cli("new", "--overlay", "na-h-tables", folder)[0] == 0
    assert cli("rules", "lint", "--rules", folder, "--standard", ANNEX)[0] == 0
    assert nachweis.check(case, rules=folder).verdict == "open"
    held = nachweis.check(case, set={"site.S_apR": "1.05 m/s^2"}, rules=folder)
    assert held["p_A_min[y,PHLz12]"].to("%").magnitude == pytest.approx(1.5)

    # The figures of the guide's example 1; the bounds around them are made up.
    text, start = (folder / "tables.yaml").read_text("utf-8"), 'large, "> 2.25 <= 2.5", 2'
    blank = "not-held"
    for sample, row in {
        "p16, p20],": f"[{start}, {blank}, {blank}, 4.10, {blank}, {blank}, 2.05, 2.05, 2.05],",
        "beta_F, beta_D1],": f"[{start}, 1.30, 0.5, 0.90, 0.95],",
        "n16, n20],": f"[{start}, 0, 0, 0, 0, 0, 0, 0, 0],",
        "alpha_m],": '["> 1.8 <= 1.9", 1.05],',
    }.items():
        assert text.count(sample) == 1
        text = text.replace(sample, f"{sample}\n      {row}")
    (folder / "tables.yaml").write_text(text, encoding="utf-8")
    result = nachweis.check(case, rules=folder)
    assert result.verdict == "pass"
    assert result["area_ratio[x]"].magnitude == pytest.approx(1.08, abs=0.005)
    assert result["l_star[x]"].to("m").magnitude == pytest.approx(1.35)
    assert result["M_D[OG,x]"].magnitude == pytest.approx(114.96, abs=0.005)

    assert cli("new", "--overlay", "na-h-tables", folder)[0] == 2
    assert (folder / "tables.yaml").read_text("utf-8") == text


def test_an_unknown_template_is_refused(cli, tmp_path):
    code, _, err = cli("new", "--overlay", "na-h-table", tmp_path / "own", "--lang", "en")
    assert (code, "Did you mean 'na-h-tables'" in err) == (2, True)


def test_a_further_edition_is_made_of_yaml_alone(cli, tmp_path):
    """The edition is the one that docs/eurocode.md shows."""
    page = (ROOT / "docs/eurocode.md").read_text("utf-8").partition("## A further edition")[2]
    blocks = [block.partition("```")[0] for block in page.split("```yaml\n")[1:]]
    for name, block in zip(("standard.yaml", "annex.yaml"), blocks, strict=True):
        (tmp_path / name).write_text(block, encoding="utf-8")
    options = ("--rules", tmp_path, "--format", "json", "--set", "analysis.frame_action=yes")
    code, out, _ = cli("check", HOUSE, "--standard", "my-annex", *options)
    result = json.loads(out)
    assert (code, result["standard"]) == (1, "my-annex")
    assert result["values"]["S_d[x]"]["value"] == pytest.approx(0.46 * 1.4 * 2.5 / 1.955)
    assert result["values"]["S"]["clause"] == "My annex, 3 (1)"
    assert result["checks"]["thick_slabs"]["verdict"] == "fail"
    shipped = json.loads(cli("check", HOUSE, *options)[1])
    assert shipped["values"]["S"]["value"] == 1.15
    assert "thick_slabs" not in shipped["checks"]


def test_the_detached_house_passes_once_nothing_is_lacking():
    """The upper floor's forces are made up: half of those below."""
    settings = {"analysis.frame_action": True, "site.S_apR": "1.1 m/s^2"}
    settings["materials[*].overlap"] = "40 %"
    for name in ("model_complete", "foundations_verified", "parts_and_joints_verified"):
        settings[f"attest.{name}"] = True
    with (HOUSE.parent / "wall-forces.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            settings[f"wall_forces[OG,{row['wall']}].N_Ed"] = f"{float(row['N_Ed [kN]']) / 2} kN"
            settings[f"wall_forces[OG,{row['wall']}].psi"] = 0.7
    assert nachweis.check(HOUSE, set=settings).verdict == "pass"
    unsound = settings | {"attest.slabs_designed_for_frame_action": False}
    assert nachweis.check(HOUSE, set=unsound).verdict == "fail"
