"""Storeys, roofs and outlines of models whose geometry is known."""

import pytest

import nachweis
from nachweis.basics.problems import Fault
from support.ifc_models import Builder, box, ends, number, points, remarks, shares, skipped


def heights(result):
    return {row["name"]: number(row["height"]) for row in result.data["storeys"]}


def rings(result):
    found = {}
    for row in result.data["outline"]:
        corners = found.setdefault((row.get("storey"), row.get("opening")), set())
        corners.add((number(row["x"]), number(row["y"])))
    return found


def test_foundations_parapets_and_auxiliary_levels_are_no_storeys():
    model = Builder()
    model.level("Fundament", -1)
    model.ring(-1, 1, material="Beton")
    model.storey("EG")
    model.level("Brüstung", 0.9)
    model.level("Dach", 3)
    model.ring(3, 0.5)
    result = model.imported()
    assert heights(result) == {"EG": 3}
    assert skipped(result) == ["foundation"] * 4 + ["roof"] * 4
    assert "0.50 m high, with 5.40 m³" in remarks(result)["roof-walls"]  # 36 · 0.5 · 0.3


def test_heights_run_between_structural_slabs_and_not_between_finished_floors():
    model = Builder()
    model.level("EG", 0.15)
    model.slab(box(0, 0, 10, 8), 0)
    model.slab(box(0, 0, 10, 8), 0.15, 0.15, "Estrich")
    model.ring()
    model.slab(box(0, 0, 10, 8), 3.2, 0.4, [("Stahlbeton", 0.22), ("Dämmung", 0.18)])
    assert model.imported().data["storeys"] == [
        {"name": "EG", "height": "3.02 m", "clear_height": "2.8 m", "slab_thickness": "220 mm"}
    ]


def test_gables_and_knee_walls_belong_to_the_roof():
    model = Builder()
    model.storey("EG")
    model.level("DG", 3)
    model.level("First", 6.5)
    gable = [(0, 0), (10, 0), (10, 0.5), (5, 3.5), (0, 0.5)]
    for y in (0.3, 8):
        model.extrude(model.place(model.entity("IfcWall", "Giebel"), 0, y, 3), gable, 0.3, True)
    for x in (0.3, 10):
        model.wall((x, 0.3), (x, 7.7), z=3, height=0.5)
    slope = [(0, 0.5), (5, 3.5), (5, 3.7), (0, 0.7)]
    model.extrude(model.place(model.entity("IfcRoof", "Dach"), 0, 8, 3), slope, 8, True)
    result = model.imported()
    assert heights(result) == {"EG": 3}
    assert result.data["roof"] == {"kind": "built"}  # for half of it is missing
    assert "14.22 m³" in remarks(result)["roof-walls"]  # 2 · (20 + 7.4 · 0.5) · 0.3


@pytest.mark.parametrize(
    ("section", "expected"),
    [
        ([(-1, 2.9), (5, 6.5), (11, 2.9)], {"shape": "gable", "pitch": "31 deg", "ridge": "y"}),
        ([(0, 3.5), (10, 5.5)], {"shape": "shed", "pitch": "11.3 deg", "high_side": "east"}),
        ([(0, 5.5), (10, 3.5)], {"shape": "shed", "pitch": "11.3 deg", "high_side": "west"}),
        ([(0, 3.5), (3, 6.5), (10, 3.5)], None),
    ],
)
def test_a_plain_roof_is_written_by_its_shape(section, expected):
    model = Builder(turn=15)
    model.storey("EG")
    model.slope(section)
    model.ring(3, 0.5, 0.175, "Ziegel")
    result = model.imported()
    walls = {"knee_wall": "0.5 m", "thickness": "175 mm", "material": "Ziegel"}
    assert result.data["roof"] == {"kind": "built"} | (expected | walls if expected else {})
    assert ("roof-walls" in points(result)) == (expected is None)
    assert shares(result)[1].startswith(f"In the roof: {100 if expected else 0} % of 36.00 m")


def test_a_hip_roof():
    model = Builder()
    model.storey("EG")
    corners = [(x, y, 3.0) for x, y in box(0.0, 0.0, 10.0, 8.0)] + [
        (4.0, 4.0, 7.0),
        (6.0, 4.0, 7.0),
    ]
    faces = [(1, 2, 6), (1, 6, 5), (2, 3, 6), (3, 4, 5), (3, 5, 6), (4, 1, 5)]
    roof = model.slope([(0, 3), (1, 4)])
    body = model.file.createIfcTriangulatedFaceSet(
        model.file.createIfcCartesianPointList3D(corners), CoordIndex=faces
    )
    model.place(roof).Representation.Representations[0].Items = [body]
    expected = {"kind": "built", "shape": "hip", "knee_wall": "0 m", "pitch": "45 deg"}
    assert model.imported().data["roof"] == expected


def test_a_parapet_stands_on_the_flat_roof():
    model = Builder()
    model.storey("EG")
    model.file.by_type("IfcSlab")[0].PredefinedType = "ROOF"
    model.ring(3, 0.6, material="Holz")
    expected = {"kind": "none", "shape": "flat", "parapet": "0.6 m", "light_walls": True}
    assert model.imported().data["roof"] == expected


@pytest.mark.parametrize("has_roof", [True, False])
def test_the_walls_of_a_wing_count_under_its_roof_but_not_round_a_yard(has_roof):
    model = Builder()
    model.storey("EG")
    model.storey("OG", 3)
    side = [(10, 0), (14, 0), (14, 2), (10, 2.8)]
    for y in (0.3, 8):
        wall = model.extrude(model.place(model.entity("IfcWall", "Anbau"), 0, y), side, 0.3, True)
        model.material(wall, "Ziegel")
    model.wall((14, 0.3), (14, 7.7), height=2)
    if has_roof:
        model.slope([(10, 2.8), (14.5, 1.9)])
    result = model.imported()
    wing = [ends(wall) for wall in result.data["walls"] if wall["material"] == "Ziegel"]
    assert wing == ([[10, 0.15, 14, 0.15], [10, 7.85, 14, 7.85]] if has_roof else [])
    assert ("walls-under-roof" in points(result)) == has_roof
    assert "openings" not in result.data
    assert result.data["building"]["length_x"] == ("14 m" if has_roof else "10 m")


def test_a_basement_whose_walls_start_on_the_finished_floor_is_kept():
    model = Builder()
    model.level("UG", -2.7)
    model.slab(box(0, 0, 10, 8), -3)
    model.ring(-2.7, 2.5)
    model.slab(box(0, 0, 10, 8), 0)
    model.storey("EG")
    model.wall((2, 4), (6, 4), material="Gipskarton")
    assert shares(model.imported()) == [
        "UG: 100 % of 36.00 m",
        "EG: 90 % of 40.00 m; 4.00 m light construction",
    ]


@pytest.mark.parametrize(("kind", "expected"), [("ROOF", "none"), ("FLOOR", None)])
def test_the_roof_is_flat_only_where_the_model_says_so(kind, expected):
    model = Builder()
    model.storey("EG")
    model.file.by_type("IfcSlab")[0].PredefinedType = kind
    assert model.imported().data["roof"] == {"kind": expected}


def test_walls_alone_give_a_storey_and_an_open_point():
    model = Builder()
    model.ring()
    result = model.imported()
    assert result.data["storeys"] == [{"name": "+0.00", "height": "2.8 m"}]
    assert rings(result) == {(None, None): set(box(0, 0, 10, 8))}
    assert "no-slab" in points(result)


def test_a_storey_on_columns_is_not_taken_for_the_foundation():
    model = Builder()
    model.level("EG", 0)
    model.prism("IfcColumn", box(0, 0, 0.3, 0.3), 0, 2.8)
    model.slab(box(0, 0, 10, 8), 3)
    model.storey("OG", 3)
    result = model.imported()
    assert heights(result) == {"EG": 3, "OG": 3}
    assert "stands in EG" in remarks(result)["storey-without-walls"]


def test_a_storey_that_has_no_level_is_found_by_its_walls():
    model = Builder()
    model.ring()
    model.slab(box(0, 0, 10, 8), 3)
    model.storey("OG", 3)
    assert heights(model.imported()) == {"+0.00": 3, "OG": 3}


def test_a_basement_is_listed_until_the_engineer_says_otherwise():
    model = Builder()
    model.storey("UG", -3)
    model.storey("EG")
    result = model.imported()
    assert heights(result) == {"UG": 3, "EG": 3}
    assert '--lowest-storey "EG"' in remarks(result)["basement-listed"]
    assert heights(model.imported("eg")) == {"EG": 3}
    with pytest.raises(Fault, match="no storey 'Dach'"):
        model.imported("Dach")


def test_a_set_back_storey_and_a_stairwell_have_their_own_outlines():
    model = Builder(unit="mm", shift=(100, 100))
    model.storey("EG")
    slab = model.file.by_type("IfcSlab")[0]
    model.cut(slab, box(2, 2, 3, 5), -0.1, 0.5)
    model.cut(slab, box(7, 2, 7.3, 2.3), -0.1, 0.5)
    model.level("OG", 3)
    model.wall((1, 0), (6, 0), z=3)
    model.slab(box(1, 0, 6, 8), 6)
    assert rings(model.imported()) == {
        ("EG", None): set(box(0, 0, 10, 8)),
        ("EG", "hole 1"): set(box(2, 2, 3, 5)),
        ("OG", None): set(box(1, 0, 6, 8)),
    }


def test_the_rules_read_an_overhanging_storey_as_it_was_measured():
    model = Builder()
    model.storey("EG")
    model.level("OG", 3)
    model.ring(3)
    model.slab(box(-2, 0, 10, 8), 6)
    result = nachweis.check(model.imported().data)
    addresses = ("L[x]", "origin[x]", "x_M", "L[OG,x]", "origin[OG,x]", "x_M[OG]")
    assert [result[a].m_as("m") for a in addresses] == pytest.approx([10, 2, 7, 12, 0, 6])


def test_what_else_the_case_lacks_becomes_open_points():
    model = Builder()
    model.storey("EG")
    model.slab(box(2, 2, 3, 3), 1.5, name="Podest")
    model.slab(box(11, 0, 13, 3), 3, name="Balkon")
    model.prism("IfcColumn", box(5, 4, 5.3, 4.3), 0, 2.8)
    model.entity("IfcWindow", "Lose")
    result = model.imported()
    assert set(points(result)) == {
        "plan-checked", "slabs-between-storeys", "slab-in-parts", "columns", "loose-windows",
    }  # fmt: skip
    assert "6.00 m² are missing" in remarks(result)["slab-in-parts"]


def test_storeys_of_one_name_are_told_apart():
    model = Builder()
    model.storey("Ebene")
    model.storey("Ebene", 3)
    assert list(heights(model.imported())) == ["Ebene", "Ebene+"]


def test_more_than_a_hundred_storeys_are_refused():
    model = Builder()
    for at in range(102):
        model.level(str(at), 3 * at)
    model.ring(height=303)
    with pytest.raises(Fault, match="more than 100 storeys"):
        model.imported()
