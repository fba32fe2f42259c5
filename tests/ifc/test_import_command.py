"""`nachweis import`: its files, its refusals, and what `check` makes of its result."""

import io
import json
import re
import sys
import zipfile
from xml.etree import ElementTree

import pytest

import nachweis
from nachweis.basics.problems import Fault
from nachweis.ifc import MAX_MODEL_BYTES, ifcopenshell_reader, loading
from support import outcome, shared_file
from support.ifc_models import Builder, box, imported, piers, points, skipped

# All that the small house needs beside its model.
ANSWERS = {
    "site.zone": 1,
    "site.subsoil": "A-R",
    "building.importance": "II",
    "building.use": "residential",
    "building.structure": "unreinforced-masonry",
    "building.basement": "none",
    "building.storey_use": "independent",
    "roof.kind": "none",
    "storeys[EG].g_k": "6 kN/m^2",
    "storeys[EG].q_k": "2 kN/m^2",
    "storeys[EG].load_category": "A",
    "materials[Kalksandstein].unit_form": "solid",
    "materials[Kalksandstein].strength_class": 12,
    "materials[Kalksandstein].mortar": "thin-layer",
    "materials[Kalksandstein].head_joints": "filled",
    "materials[Kalksandstein].density": "1.8 t/m^3",
}
MEASURED = re.compile(
    r"walls\[.*\]\.(direction|length|thickness|[xy](_[12])?|material)|(storeys|walls|materials|outline)$"
    r"|.*\.(height|clear_height|slab_thickness|length_[xy]|floor_area|mass_centre_[xy])$"
)


@pytest.fixture(scope="module")
def house():
    model = Builder()
    model.storey("EG")
    angle = [(2, 2), (6, 2), (6, 5), (5.7, 5), (5.7, 2.3), (2, 2.3)]
    model.prism("IfcWall", angle, 0, 2.8, name="<b>Erker</b> & {x}: #1")
    return model.bytes()


@pytest.fixture
def folder(tmp_path, monkeypatch, house):
    (tmp_path / "cad").mkdir()
    (tmp_path / "cad" / "haus.ifc").write_bytes(house)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def needs(cli, case, *options):
    code, out, _ = cli("check", case, "--format", "json", *options)
    assert code == 3
    return {need for check in json.loads(out)["checks"].values() for need in check.get("needs", ())}


def zipped(*contents):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for at, content in enumerate(contents):
            archive.writestr(f"{at}.ifc", content)
    return buffer.getvalue()


def test_case_and_plan_go_into_the_current_folder_and_replace_nothing(cli, folder):
    code, out, _ = cli("import", "cad/haus.ifc", "--set", "site.zone=2")
    assert code == 0
    assert "Wand-S1: S1 '<b>Erker</b> & {x}: #1'" in out
    assert "EG: 90 % von 40,00 m; 4,00 m gekrümmt oder unregelmäßig" in out
    assert sorted(p.name for p in folder.rglob("*.*")) == ["haus.ifc", "haus.svg", "haus.yaml"]
    assert "# - Ecken zählen einmal" in (folder / "haus.yaml").read_text("utf-8")
    labels = " ".join(ElementTree.parse(folder / "haus.svg").getroot().itertext()).split()
    assert {"EG", "X1", "X2", "Y1", "Y2", "S1", "10,00/30"} <= set(labels)
    assert "site.zone" not in needs(cli, "haus.yaml")

    (folder / "haus.yaml").unlink()
    (folder / "haus.svg").write_text("mine")
    code, _, err = cli("import", "cad/haus.ifc")
    assert (code, "--force" in err, (folder / "haus.yaml").exists()) == (2, True, False)
    assert (folder / "haus.svg").read_text() == "mine"
    code, out, _ = cli("import", "cad/haus.ifc", "--force", "--format", "json", "--lang", "en")
    assert json.loads(out)["files"] == ["haus.yaml", "haus.svg"]
    assert [one["reason"] for one in json.loads(out)["skipped"]] == ["irregular"]
    (share,) = json.loads(out)["shares"]
    assert (share["storey"], share["taken"], share["left_out"]) == ("EG", 36, {"irregular": 4})


def test_the_case_passes_only_once_the_angled_wall_is_dealt_with(house):
    case = imported(house).data
    attested = (
        "design_principles no_special_ground_risk approved_materials masonry_code_met "
        "rigid_diaphragms compact_plan nearly_symmetric torsionally_stiff centres_close "
        "regular_in_elevation walls_carry_vertical_load"
    )
    answers = ANSWERS | {f"attest.{name}": "yes" for name in attested.split()}
    answers["open_points[plan-checked].settled"] = "yes"
    verdicts = [
        nachweis.check(case, set=answers | answer).verdict
        for answer in ({}, *({"open_points[wall-S1].settled": word} for word in ("no", "yes")))
    ]
    assert verdicts == ["open", "fail", "pass"]


def test_a_house_with_a_skew_wall_a_column_and_a_roof_is_written_as_check_reads_it(cli, folder):
    model = Builder()
    model.window(model.storey("EG")[0], 2, 1.5)
    model.wall((2, 2), (6, 5))
    model.prism("IfcColumn", box(7, 4, 7.3, 4.3), 0, 2.8)
    model.slope([(0, 3.5), (5, 6.5), (10, 3.5)])
    model.ring(3, 0.5)
    (folder / "dach.ifc").write_bytes(model.bytes())
    assert cli("import", "dach.ifc")[0] == 0
    result = nachweis.check(folder / "dach.yaml")
    addresses = ("walls[X1.2].length", "walls[X2].length", "posts[P1].x", "roof.knee_wall")
    assert [result[a].m_as("m") for a in addresses] == pytest.approx([6.5, 5, 7.15, 0.5], abs=2e-3)


@pytest.mark.parametrize("standard", ["din-4149", "din-en-1998-1-na", "en-1998-1"])
def test_an_open_point_is_part_of_every_route(house, standard):
    result = outcome(imported(house).data, standard)
    rules = result.edition.rules

    def reaches(name):
        return name == "open_point_settled" or any(map(reaches, rules[name].children))

    assert all(map(reaches, result.edition.routes))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda data: b"", "not an IFC file"),
        (lambda data: b"%PDF-1.7 \xff\xfe", "not an IFC file"),
        (lambda data: data[: len(data) // 2], "breaks off"),
        (lambda data: data.replace(b"'IFC4'", b"'IFC9'"), "cannot be read"),
        (lambda data: data.replace(b"#20=", b"#20 x (("), "cannot be read"),
        (lambda data: data.replace(b"LENGTHUNIT", b"AREAUNIT"), "no unit of length"),
        (lambda data: data.replace(b"$,.METRE.", b".MILLI.,.METRE."), "check the unit"),
        (lambda data: data.replace(b"IFCWALL(", b"IFCBEAM("), "as IfcWall"),
        (lambda data: zipped(data, data), "exactly one"),
        (lambda data: zipped(data)[:-30], "damaged"),
    ],
)
def test_a_broken_file_is_refused_with_its_cause(house, change, words):
    with pytest.raises(Fault) as refusal:
        imported(change(house))
    assert words in refusal.value.message.en


def test_a_lost_entity_is_an_open_point(house):
    assert "damaged-file" in points(imported(house.replace(b"IFCWALL(", b"IFCWOLL(", 1)))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
def test_bare_umlauts_survive_in_a_packed_file(house, encoding):
    text = house.decode().replace("'EG'", "'Erdgeschoß'").replace("\n", "\r\n")
    assert imported(zipped(text.encode(encoding))).data["storeys"][0]["name"] == "Erdgeschoß"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["none.ifc"], "There is no file"),
        (["cad"], "There is no file"),
        (["cad/haus.ifc", "-o", "cad/haus.ifc", "--force"], ".yaml"),
        (["cad/haus.ifc", "--standard", "sia-269-8"], "no import for sia-269-8"),
        (["large.ifc"], "larger than 200 MB"),
        (["schema.ifc"], "schema.ifc: The IFC file cannot be read"),
    ],
)
def test_a_refusal_writes_nothing(cli, folder, house, arguments, words):
    (folder / "schema.ifc").write_bytes(house.replace(b"'IFC4'", b"'IFC9'"))
    if "large.ifc" in arguments:
        with (folder / "large.ifc").open("wb") as file:
            file.truncate(MAX_MODEL_BYTES + 1)
    code, out, err = cli("import", *arguments, "--lang", "en")
    assert (code, out) == (2, "")
    assert words in err
    assert {path.suffix for path in folder.rglob("*.*")} == {".ifc"}


def test_the_limits_hold_on_both_sides(house, monkeypatch):
    monkeypatch.setattr(loading, "MAX_MODEL_BYTES", len(house))
    monkeypatch.setattr(ifcopenshell_reader, "MAX_WALLS", 5)
    assert len(piers(imported(zipped(house)))) == 4
    with pytest.raises(Fault, match="larger than"):
        imported(zipped(house + b"\n"))
    monkeypatch.setattr(ifcopenshell_reader, "MAX_WALLS", 4)
    with pytest.raises(Fault, match="has 5 walls"):
        imported(house)


def test_a_file_that_stops_the_reader_is_refused(cli, folder):
    model = Builder()
    placement = model.slab(box(0, 0, 1, 1), 3, material=[("Beton", 0.2)]).ObjectPlacement
    placement.PlacementRelTo = placement
    (folder / "loop.ifc").write_bytes(model.bytes())
    code, _, err = cli("import", "loop.ifc", "--lang", "en")
    assert (code, "the file is damaged" in err) == (2, True)


def test_without_the_library_the_command_says_how_to_install_it(cli, folder, monkeypatch):
    monkeypatch.setitem(sys.modules, "ifcopenshell", None)
    code, _, err = cli("import", "cad/haus.ifc")
    assert (code, 'pip install "ifcopenshell' in err) == (2, True)


@pytest.mark.thorough
@pytest.mark.parametrize("name", ["AC20-FZK-Haus", "Ifc2x3_Duplex_Architecture", "bonsai-cottage"])
def test_check_asks_only_for_what_a_public_model_cannot_give(cli, folder, name):
    assert cli("import", shared_file(f"inputs/ifc/{name}.ifc"), "-o", "case.yaml")[0] == 0
    assert "site.zone" in needs(cli, "case.yaml")
    known = [f"--set={key}={value}" for key, value in ANSWERS.items() if "[" not in key]
    asked = needs(cli, "case.yaml", *known)
    assert {"g_k", "density", "unit", "settled"} <= {n.rpartition(".")[2] for n in asked}
    assert [need for need in asked if MEASURED.match(need)] == []


def test_the_fzk_house_agrees_with_the_widths_of_its_doors_and_windows():
    path = shared_file("inputs/ifc/AC20-FZK-Haus.ifc")
    result = imported(path.read_bytes())
    assert [row["height"] for row in result.data["storeys"]] == ["2.7 m"]
    assert skipped(result) == []
    assert points(result) == ["plan-checked", "other-members"]
    # The gables reach 6.09 m in the model: 2.7 m + 0.5 m + 5 m · tan 30°.
    roof = [result.data["roof"][key] for key in ("shape", "pitch", "ridge", "knee_wall")]
    assert roof == ["gable", "30 deg", "x", "0.5 m"]
    file = ifcopenshell_reader.ifcopenshell.open(path)
    widths = sum(
        filling.OverallWidth
        for filling in (*file.by_type("IfcDoor"), *file.by_type("IfcWindow"))
        if filling.ContainedInStructure[0].RelatingStructure.Name == "Erdgeschoss"
    )
    # The outer walls, and the five inner ones between their cross walls.
    walls = 2 * (12 + 9.4) + 4.29 + 5.45 + 3.71 + 7.11 + 3.5
    assert sum(pier[1] for pier in piers(result)) == pytest.approx(walls - widths, abs=0.01)


def test_the_duplex_keeps_its_block_leaves_and_drops_its_stud_walls():
    result = imported(shared_file("inputs/ifc/Ifc2x3_Duplex_Architecture.ifc").read_bytes())
    assert [row["name"] for row in result.data["storeys"]] == ["Level 1", "Level 2"]
    assert "damaged-file" not in points(result)
    assert {pier[2] for pier in piers(result)} == {193}
    assert skipped(result) == ["foundation"] * 7 + ["light"] * 34
    assert result.data["building"] == {"length_x": "8.8 m", "length_y": "17.8 m"}


def test_the_cottage_keeps_its_walls_under_the_pitched_roof():
    result = imported(shared_file("inputs/ifc/bonsai-cottage.ifc").read_bytes())
    assert len(result.data["walls"]) == 12  # 15 in the model, of which 3 are garden seats
    assert skipped(result).count("low") == 3
    assert {"no-slab", "walls-under-roof"} <= set(points(result))


SAVED = {
    "bom": lambda data: b"\xef\xbb\xbf" + data,
    "crlf": lambda data: data.replace(b"\n", b"\r\n"),
    "cr": lambda data: data.replace(b"\n", b"\r"),
    "one-line": lambda data: data.replace(b"\n", b""),
    "utf-16": lambda data: data.decode().encode("utf-16"),
    "comment": lambda data: b"\r\n" + data.replace(b"DATA;", "DATA;/* Büro */".encode("cp1252")),
    "padded": lambda data: data + b"\x1a" + bytes(500),
    "zipped-bom": lambda data: zipped(b"\xef\xbb\xbf" + data),
}


@pytest.mark.parametrize("way", SAVED)
def test_the_way_of_saving_changes_nothing(house, way):
    assert imported(SAVED[way](house)).data == imported(house).data


def test_the_report_prints_the_open_points_as_text(cli, folder, house):
    (folder / "case.yaml").write_text(imported(house).text(), "utf-8")
    answers = ANSWERS | {"site.zone": 3, "storeys[EG].slab_span": "x"}
    cli("report", "case.yaml", "-o", "report.html", *(f"--set={k}={v}" for k, v in answers.items()))
    page = (folder / "report.html").read_text("utf-8")
    assert "&lt;b&gt;Erker&lt;/b&gt;" in page
    assert "The wall is missing, with its mass and stiffness." in page
