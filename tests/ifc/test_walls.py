"""Walls and their openings. Every expected figure follows by hand from the model built."""

import math

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from nachweis.ifc.material_names import kind_of, unit_of
from support.ifc_models import (
    KS,
    Builder,
    box,
    ends,
    openings,
    piers,
    points,
    remarks,
    shares,
    skipped,
)

SOUTH, NORTH = ("x", 10, 300, 5, 0.15), ("x", 10, 300, 5, 7.85)
WEST, EAST = ("y", 7.4, 300, 0.15, 4), ("y", 7.4, 300, 9.85, 4)
RING = [SOUTH, NORTH, WEST, EAST]


@pytest.fixture
def house():
    model = Builder()
    model.south, model.east, *_ = model.storey("EG")
    return model


def inner(result):
    return [pier for pier in piers(result) if pier not in RING]


@pytest.mark.parametrize("unit", ["m", "mm", "foot"])
@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
def test_a_door_and_a_window_split_a_wall_in_any_unit_and_schema(schema, unit):
    model = Builder(schema, unit, shift=(-20, 35))
    south, *_ = model.storey("EG", material=[(KS, 0.3)])
    model.window(south, 2, 1.5)
    model.window(south, 6, 1, sill=0, height=2.1)
    result = model.imported()
    split = [("x", 2, 300, 1, 0.15), ("x", 2.5, 300, 4.75, 0.15), ("x", 3, 300, 8.5, 0.15)]
    assert piers(result) == [*split, NORTH, WEST, EAST]
    assert result.data["storeys"] == [
        {"name": "EG", "height": "3 m", "clear_height": "2.8 m", "slab_thickness": "200 mm"}
    ]
    assert result.data["materials"] == [{"name": KS, "unit": "calcium-silicate"}]
    assert "(-20.00; 35.00)" in remarks(result)["origin"]
    assert ends(result.data["walls"][0]) == [0, 0.15, 10, 0.15]
    assert openings(result, "X1") == [(2, 1.5, 0.9, 1.2), (6, 1, 0, 2.1)]
    assert points(result) == ["plan-checked"]


@pytest.mark.parametrize(("width", "count"), [(0.25, 2), (0.26, 3)])
def test_a_duct_up_to_625_square_centimetres_splits_nothing(house, width, count):
    house.window(house.south, 4, width, height=0.25)
    assert len(piers(house.imported(), "x")) == count


def test_a_strip_window_right_under_the_slab_splits_the_wall(house):
    house.window(house.south, 4, 2, sill=2.55, height=0.25)
    assert inner(house.imported()) == [("x", 4, 300, 2, 0.15), ("x", 4, 300, 8, 0.15)]


def test_openings_and_niches_count_when_they_are_part_of_the_shape(house):
    arch = [(0, 0), (1, 0), (1, 2), (2, 2), (2, 0), (5, 0), (5, 2.8), (0, 2.8)]
    house.extrude(house.place(house.entity("IfcWall", "Tor"), 2, 2.2), arch, 0.2, upright=True)
    niche = [(2, 5), (7, 5), (7, 5.3), (5, 5.3), (5, 5.1), (4, 5.1), (4, 5.3), (2, 5.3)]
    house.prism("IfcWall", niche, 0, 2.8)
    assert inner(house.imported()) == [
        ("x", 1, 200, 2.5, 2.1), ("x", 3, 200, 5.5, 2.1),
        ("x", 2, 300, 3, 5.15), ("x", 2, 300, 6, 5.15),
    ]  # fmt: skip


def test_corners_count_once_however_the_model_joins_them():
    model = Builder()
    model.storey("EG")
    model.level("OG", 3)
    model.slab(box(0, 0, 10, 8), 6)
    outer, within = box(0, 0, 10, 8), box(0.3, 0.3, 9.7, 7.7)
    for a, b in ((0, 1), (1, 2), (2, 3), (3, 0)):
        model.prism("IfcWall", [outer[a], outer[b], within[b], within[a]], 3, 2.8)
    model.level("DG", 6)
    model.slab(box(0, 0, 10, 8), 9)
    for side in ((0, 0, 0.3, 8), (9.7, 0, 10, 8), (0.3, 0, 9.7, 0.3), (0.3, 7.7, 9.7, 8)):
        model.prism("IfcWall", box(*side), 6, 2.8)
    result = model.imported()
    assert piers(result) == RING
    assert all("storeys" not in wall and wall["exterior"] for wall in result.data["walls"])


def test_a_wall_drawn_to_the_axes_ends_at_the_cross_walls(house):
    house.wall((5.1, 0.15), (5.1, 7.85), 0.2)
    result = house.imported()
    assert inner(result) == [("y", 7.4, 200, 5, 4)]
    assert result.data["walls"][3]["exterior"] is False


def test_pieces_and_copies_of_a_wall_are_one_pier(house):
    house.wall((2, 4), (5, 4), 0.2)
    house.wall((5, 4), (8, 4), 0.2, height=1)
    house.wall((5, 4), (8, 4), 0.2, z=1, height=1.8)
    house.wall((2, 4), (5, 4), 0.2)
    house.wall((3, 4), (4, 4), 0.15, material="Ziegel")
    result = house.imported()
    assert inner(result) == [("x", 6, 200, 5, 4.1)]
    assert skipped(result) == ["double"]


def test_a_wall_through_two_storeys_is_cut_by_each_ones_openings():
    model = Builder()
    for name, z in (("EG", 0), ("OG", 3)):
        model.level(name, z)
        model.slab(box(0.3, 0.3, 9.7, 7.7), z + 3)
    south, *_ = model.ring(height=6)
    model.window(south, 4, 2, sill=3.9)
    result = model.imported()
    assert [wall.get("storeys") for wall in result.data["walls"]] == [None] * 4
    assert openings(result, "X1") == [(4, 2, 0.9, 1.2)]
    assert result.data["openings"][0]["storeys"] == ["OG"]
    assert result.data["building"] == {"length_x": "10 m", "length_y": "8 m"}


@pytest.mark.parametrize(
    ("end", "thickness", "material", "expected"),
    [
        (5.98, 0.2, KS, [3.98]),
        (6.02, 0.2, KS, [4]),
        (6.03, 0.2, KS, [4, 4.03]),
        (6, 0.19, KS, [4, 4]),
        (6, 0.2, "Ziegel", [4, 4]),
    ],
)
def test_only_like_piers_are_matched_and_never_lengthened(
    house, end, thickness, material, expected
):
    house.storey("OG", 3)
    house.wall((2, 4), (6, 4), 0.2)
    house.wall((2, 4), (end, 4), thickness, z=3, material=material)
    assert [pier[1] for pier in inner(house.imported())] == expected


def test_a_wall_that_stands_on_the_slab_alone_is_named(house):
    house.storey("OG", 3)
    house.wall((2, 4), (6, 4), z=3)
    assert remarks(house.imported())["unsupported-walls"].endswith(": X3.")


@pytest.mark.parametrize(
    ("wall", "reasons", "point"),
    [
        ({"thickness": 0.1}, [], None),
        ({"thickness": 0.099}, ["thin"], "other-walls"),
        ({"material": "Gipskarton"}, ["light"], "other-walls"),
        ({"height": 2.5}, [], "gap-under-slab"),
        ({"height": 2.49}, ["low"], "other-walls"),
        ({"z": 0.2, "height": 2.6}, [], None),
        ({"z": 0.21, "height": 2.59}, [], "gap-at-foot"),
        ({"z": 0.5, "height": 2.3}, [], "gap-at-foot"),
        ({"z": 0.51, "height": 2.29}, ["raised"], "other-walls"),
    ],
)
def test_what_counts_as_load_bearing(house, wall, reasons, point):
    house.wall((2, 4), (6, 4), **wall)
    result = house.imported()
    assert skipped(result) == reasons
    assert len(inner(result)) == (not reasons)
    assert points(result)[1:] == ([point] if point else [])


def test_the_load_bearing_flag_decides_nothing_but_is_reported(house):
    house.flag(house.south, LoadBearing=False)
    house.flag(house.wall((2, 4), (6, 4), 0.05), LoadBearing=True)
    result = house.imported()
    assert piers(result) == RING
    assert remarks(result)["flagged-non-bearing"].endswith(": X1.")
    assert remarks(result)["flagged-bearing"].endswith(": S1.")


@pytest.mark.parametrize("turn", [0, 20])
def test_of_a_layered_wall_only_the_core_counts(turn):
    model = Builder(unit="mm", turn=turn)
    layers = [("Klinker", 0.115), ("Mineralwolle", 0.2), (KS, 0.175), ("Gipsputz", 0.01)]
    model.storey("EG", thickness=0.5, material=layers)
    result = model.imported()
    # The core lies 0.315 to 0.49 m behind the façade.
    expected = [(9.37, 175, 5, 0.4025), (9.37, 175, 5, 7.5975)]
    expected += [(7.02, 175, 0.4025, 4), (7.02, 175, 9.5975, 4)]
    assert [pier[1:] for pier in piers(result)] == [pytest.approx(e, abs=6e-4) for e in expected]
    assert "('Klinker'): EG 11.59 m³" in remarks(result)["facing-leaves"]  # 36 · 2.8 · 0.115


def test_each_leaf_of_a_party_wall_is_a_wall(house):
    house.wall((2, 4), (6, 4), 0.44, material=[(KS, 0.2), ("Luft", 0.04), (KS, 0.2)])
    assert inner(house.imported()) == [("x", 4, 200, 4, 4.1), ("x", 4, 200, 4, 4.34)]


def test_layers_that_are_bodies_of_their_own(house):
    wall = house.place(house.entity("IfcWall", "Schichten"))
    parts = [
        house.prism("IfcBuildingElementPart", box(2, low, 6, high), 0, 2.8, material)
        for low, high, material in ((4, 4.2, "EPS"), (4.2, 4.44, KS))
    ]
    house.file.createIfcRelAggregates(wall.GlobalId[::-1], None, None, None, wall, parts)
    assert inner(house.imported()) == [("x", 4, 240, 4, 4.32)]


def test_layers_that_do_not_fit_the_shape_leave_the_thickness_open(house):
    house.wall((2, 4), (6, 4), 0.4, material=[(KS, 0.175), ("EPS", 0.1)])
    result = house.imported()
    assert inner(result) == [("x", 4, None, 4, 4.2)]
    assert "thickness-unknown" in remarks(result)


def test_a_veneer_that_is_a_wall_of_its_own_does_not_brace(house):
    house.wall((0, -0.265), (10, -0.265), 0.115, material="Klinker")
    result = house.imported()
    assert piers(result) == RING
    assert skipped(result) == ["facing"]


def test_a_garden_wall_is_no_part_of_the_building(house):
    house.wall((12, 0), (20, 0))
    result = house.imported()
    assert (piers(result), skipped(result)) == (RING, ["outside"])


@pytest.mark.parametrize("rise", [3, 0.02, -1.5])
def test_a_skew_wall_keeps_its_angle_and_its_window(house, rise):
    house.window(house.wall((2, 3), (6, 3 + rise)), 1, 1.5)
    result = house.imported()
    dx, dy = (0.15 * part / math.hypot(4, rise) for part in (-rise, 4))
    expected = [2 + dx, 3 + dy, 6 + dx, 3 + rise + dy]
    assert ends(result.data["walls"][1]) == pytest.approx(expected, abs=1e-3)
    assert openings(result, "X2") == [pytest.approx((1, 1.5, 0.9, 1.2), abs=1e-3)]
    assert points(result) == ["plan-checked"]


def test_mitred_walls_end_where_their_axes_meet(house):
    mitre = 0.1 * math.tan(math.pi / 8)
    inner, outer, side = (5 - mitre, 3.1), (5 + mitre, 2.9), 0.1 / math.sqrt(2)
    house.prism("IfcWall", [(2, 2.9), outer, inner, (2, 3.1)], 0, 2.8)
    house.prism("IfcWall", [outer, (7 + side, 5 - side), (7 - side, 5 + side), inner], 0, 2.8)
    walls = house.imported().data["walls"]
    assert [ends(wall) for wall in walls[1:3]] == [[2, 3, 5, 3], [5, 3, 7, 5]]


def test_a_wall_keeps_its_length_beside_one_that_is_offset_and_nearly_in_line(house):
    house.wall((1, 3), (5, 3))
    house.wall((5, 3.25), (9, 4.25))
    assert inner(house.imported())[0] == ("x", 4, 300, 3, 3.15)


def test_windows_above_each_other_and_a_sliver_between_two_make_one_opening(house):
    house.window(house.south, 2, 1, sill=0.3, height=0.8)
    house.window(house.south, 2.5, 1, sill=1.5, height=0.8)
    house.window(house.south, 3.59, 1)
    house.window(house.south, 4.69, 1)
    assert openings(house.imported(), "X1") == [(2, 2.59, 0.3, 2), (4.69, 1, 0.9, 1.2)]


def test_a_stretch_of_half_height_is_an_opening_above_it(house):
    house.wall((2, 4), (5, 4))
    house.wall((5, 4), (7, 4), height=1)
    assert openings(house.imported(), "X2") == [(3, 2, 1, 1.8)]


@pytest.mark.parametrize("host", ["none", "shapeless", "size-only", "lining"])
def test_a_door_opens_the_wall_however_the_model_hosts_it(house, host):
    leaf = box(3, 0.1, 5, 0.14)
    if host == "lining":
        lining = house.wall((0, -0.2), (10, -0.2), 0.16, material="EPS")
        house.door(leaf, opening=house.cut(lining, box(3, 0, 5, 0.16), 0, 2.1))
    elif host == "size-only":
        door = house.place(house.entity("IfcDoor", "Tür"), 3, 0.1)
        door.OverallWidth, door.OverallHeight = 2.0, 2.1
    elif host == "shapeless":
        opening = house.window(house.south, 3, 2)
        opening.Representation = None
        house.door(leaf, opening=opening)
    else:
        house.door(leaf)
    result = house.imported()
    assert openings(result, "X1") == [(3, 2, 0, 2.1)]
    assert "openings-added" in points(result)


def test_a_door_neither_widens_its_opening_nor_cuts_the_wall_beside_it(house):
    house.door(box(0.25, 0.1, 1.35, 0.14), opening=house.window(house.south, 0.3, 1, 0, 2.05))
    house.window(house.south, 5, 1, 0, 2.05)
    house.door(box(4.95, 0.1, 6.05, 0.14))
    result = house.imported()
    assert openings(result, "X1") == [(0.3, 1, 0, 2.05), (5, 1, 0, 2.05)]
    assert (len(result.data["openings"]), points(result)) == (2, ["plan-checked"])


def test_an_opening_with_neither_shape_nor_door_is_an_open_point(house):
    house.window(house.south, 3, 2).Representation = None
    assert "loose-windows" in points(house.imported())


@pytest.mark.parametrize("start", [0, 10])
def test_a_facade_that_runs_on_into_the_garden_ends_at_the_slab(start):
    model = Builder()
    model.storey("EG")
    model.wall((start, 0), (16, 0))
    result = model.imported()
    assert piers(result) == RING
    assert shares(result)[0].endswith("; 6.00 m outside the slab")
    assert result.data["building"] == {"length_x": "10 m", "length_y": "8 m"}


@pytest.mark.parametrize(
    ("name", "value", "reasons"),
    [
        ("Renovation Status", "To Be Demolished", ["demolished"]),
        ("Umbau-Status", "Abbruch", ["demolished"]),
        ("Phase Demolished", "Neubau", ["demolished"]),
        ("Status", "TEMPORARY", ["demolished"]),
        ("Phase Demolished", "None", []),
        ("Renovation Status", "Existing", []),
    ],
)
def test_a_wall_that_goes_does_not_brace(house, name, value, reasons):
    pset = house.run("pset.add_pset", product=house.wall((2, 4), (6, 4)), name="Umbau")
    house.run("pset.edit_pset", pset=pset, properties={name: value})
    result = house.imported()
    assert (skipped(result), len(inner(result))) == (reasons, not reasons)


@pytest.mark.parametrize(
    ("layers", "flagged", "core", "is_clear"),
    [
        ([("Klinker", 0.115), ("Porenbeton-Dämmplatte", 0.2), (KS, 0.175)], None, KS, True),
        ([("Klinker", 0.24), (KS, 0.175)], None, KS, False),
        ([("Ziegel", 0.24), ("Beton", 0.24)], None, "Beton", False),
        ([("Ziegel", 0.24), ("Beton", 0.24)], 0, "Ziegel", True),
        ([("Ziegel", 0.3), ("Beton", 0.2)], 1, "Beton", True),
        ([("Ziegel", 0.05), ("Stoff 7", 0.3)], None, "Stoff 7", False),
    ],
)
def test_the_bearing_layer_follows_from_all_the_evidence(house, layers, flagged, core, is_clear):
    house.wall((2, 1.5), (6, 1.5), sum(size for _, size in layers), material=layers)
    if flagged is not None:
        house.file.by_type("IfcMaterialLayer")[flagged].Category = "LoadBearing"
    result = house.imported()
    assert result.data["walls"][1]["material"] == core
    assert ("bearing-layer" not in points(result)) == is_clear


@pytest.mark.parametrize("turn", [0, 20])
def test_free_columns_become_posts_and_those_in_walls_do_not(turn):
    model = Builder(turn=turn)
    model.storey("EG")
    model.storey("OG", 3)
    model.prism("IfcColumn", box(4, 4, 4.3, 4.3), 0, 5.8)
    model.prism("IfcColumn", box(7, 4, 7.2, 4.2), 0, 2.4)
    model.prism("IfcColumn", box(5, 0, 5.3, 0.3), 0, 2.8)
    result = model.imported()
    assert result.data["posts"] == [
        {"name": "P1", "x": "7.1 m", "y": "4.1 m", "weight": None, "storeys": ["EG"]},
        {"name": "P2", "x": "4.15 m", "y": "4.15 m", "weight": None},
    ]
    assert "1 within walls" in remarks(result)["other-columns"]


@pytest.mark.parametrize(
    "corners",
    [
        [(2, 2), (6, 2), (6, 5), (5.7, 5), (5.7, 2.3), (2, 2.3)],
        [(2, 2), (6, 2), (6, 2.5), (2, 2.2)],
        [(5 + r * math.cos(a / 8), 3 + r * math.sin(a / 8))
         for r, steps in ((2, range(13)), (1.7, range(12, -1, -1))) for a in steps],
    ],
    ids=["angle", "wedge", "arc"],
)  # fmt: skip
def test_a_wall_of_another_shape_is_an_open_point(house, corners):
    house.prism("IfcWall", corners, 0, 2.8)
    result = house.imported()
    assert piers(result) == RING
    assert points(result) == ["plan-checked", "wall-S1"]


def test_a_wall_without_a_shape_or_with_an_unreadable_opening_is_an_open_point(house):
    house.entity("IfcWall", "Ohne Form")
    opening = house.window(house.wall((2, 4), (6, 4)), 1, 1)
    opening.Representation.Representations[0].Items[0].Depth = 0.0
    result = house.imported()
    assert (piers(result), skipped(result)) == (RING, ["unreadable"] * 2)
    assert points(result) == ["plan-checked", "wall-S1", "wall-S2", "damaged-file"]


@settings(max_examples=15, phases=[Phase.generate])
@given(
    turn=st.floats(-44, 44),
    shift=st.tuples(st.floats(-6e6, 6e6), st.floats(-6e6, 6e6)),
    unit=st.sampled_from(["m", "mm", "foot"]),
    edges=st.lists(st.integers(2, 18), unique=True, max_size=6).map(sorted),
)
def test_piers_are_what_the_windows_leave_wherever_the_house_stands(turn, shift, unit, edges):
    model = Builder(unit=unit, turn=turn, shift=shift)
    south, *_ = model.storey("EG")
    edges = [edge / 2 for edge in edges[: len(edges) // 2 * 2]]
    for start, end in zip(edges[::2], edges[1::2], strict=True):
        model.window(south, start, end - start)
    ends = [0, *edges, 10]
    expected = [(b - a, 300, (a + b) / 2, 0.15) for a, b in zip(ends[::2], ends[1::2], strict=True)]
    expected += [NORTH[1:], WEST[1:], EAST[1:]]
    result = model.imported()
    assert [pier[1:] for pier in piers(result)] == [pytest.approx(e, abs=0.006) for e in expected]
    assert abs(turn) < 0.04 or f"by {turn:.1f}"[:4] in remarks(result)["axes-turned"]


@pytest.mark.parametrize(
    ("name", "kind", "unit"),
    [
        ("KS 20-2.0", "massive", "calcium-silicate"),
        ("Wärmedämmziegel", "massive", "clay"),
        ("Mauerwerk verputzt", "massive", None),
        ("Kalksandziegel", "massive", "calcium-silicate"),
        ("Leichtbeton", "massive", None),
        ("Stahlbeton C25/30", "massive", "concrete"),
        ("Masonry - Concrete Block", "massive", None),
        ("Steinwolle", "finish", None),
        ("Kalkzementputz", "finish", None),
        ("Metal - Stud Layer", "framed", None),
        ("Brettsperrholz", "framed", None),
        ("Hochlochziegel mit Putz", "massive", "clay"),
        ("Ziegel mit Mineralwolle gefüllt", "massive", "clay"),
        ("KS + WDVS", "massive", "calcium-silicate"),
        ("Insulating concrete block", "massive", None),
        ("Putz auf Mauerwerk", "finish", None),
        ("Verputz, Mineral", "finish", None),
        ("Kerndämmung Mauerwerk", "finish", None),
        ("Dämmung Steinfaser", "finish", None),
        ("Betonestrich", "finish", None),
        ("Mauerwerk, Putz", "unknown", None),
        ("Solid 397", "unknown", None),
    ],
)
def test_what_a_material_name_tells(name, kind, unit):
    assert (kind_of(name), unit_of(name)) == (kind, unit)
