"""The Viennese house as drawn, against the publication's figures."""

import pytest

import nachweis
from support import outcome
from support.generators.cases import bundled

CASE = "vienna-attic-from-plan"


@pytest.fixture(scope="module")
def run():
    return outcome(bundled(CASE), settings={"attic.load": "7 kN/m^2"}).run


def test_weights_meet_the_printed_ones(run):
    assert run["M", "existing"] * 9.81 == pytest.approx(24881.66, rel=0.02)
    assert run["N_Ed", "existing", "W1"] == pytest.approx(1777.02, abs=0.01)


def test_the_lowest_joint_carries_the_whole_house(run):
    total = sum(run["N_Ed", "existing", wall] for wall in run["bracing_walls",])
    assert total == pytest.approx(run["M", "existing"] * 9.81 + run["G_walls", "EG"] / 2)
    added = sum(run["N_Ed", "altered", wall] for wall in run["bracing_walls",]) - total
    assert added == pytest.approx(1571.08, rel=0.003)


def test_the_strip_of_a_partition_by_hand(run):
    """W9 collects over its 4.35 m, from midway to the gable to midway to W10."""
    area = (6.23 - 0.15) / 2 * 4.35
    assert run["A_influence", "W9"] == pytest.approx(area, rel=1e-6)


def test_flanges_as_thick_as_in_the_top_storey_give_the_printed_inertia():
    """The width is inferred from W6 alone, so W9 and W10 test it."""
    case = bundled(CASE)
    thin = {"S": (0.225, 45), "M": (6.675, 60), "H": (13.125, 45)}
    for wall in (wall for wall in case["walls"] if wall["name"] in thin):
        y, thickness = thin[wall["name"]]
        wall |= {"y_1": f"{y} m", "y_2": f"{y} m", "thickness": f"{thickness} cm"}
    run = outcome(case).run
    found = [run["I_drawn", wall] for wall in ("W9", "W10")]
    assert found == pytest.approx([2.0073, 2.0073], rel=0.01)


def test_turning_the_plan_changes_no_factor(run):
    case = bundled(CASE)
    for wall in case["walls"]:
        wall |= {f"{a}_{n}": wall[f"{b}_{n}"] for a, b in ("xy", "yx") for n in (1, 2)}
    for part in (*case["storeys"], case["attic"]):
        part["slab_span"] = "x"
    turned = outcome(case, settings={"attic.load": "7 kN/m^2"}).run
    keys = [("kappa", s, w) for s in ("existing", "altered") for w in run["bracing_walls",]]
    assert [turned[key] for key in keys] == pytest.approx([run[key] for key in keys])


def test_a_typed_wall_must_be_drawn():
    case = bundled(CASE) | {"bracing_walls": [{"name": "W5", "kind": "partition"}]}
    with pytest.raises(nachweis.InputError, match=r"W5\.\d"):
        nachweis.check(case)


@pytest.mark.parametrize(("start", "verdict"), [(3.5, "fail"), (3.8, "fail"), (3.81, "pass")])
def test_a_wall_in_pieces_is_doubted(start, verdict):
    case = bundled(CASE)
    whole = next(wall for wall in case["walls"] if wall["name"] == "W6")
    case["walls"].append(whole | {"name": "rest", "y_1": f"{start} m"})
    whole["y_2"] = "3.5 m"
    assert nachweis.check(case).checks["wall_is_drawn_whole[W6]"].verdict == verdict


def test_a_wall_drawn_to_both_faces_of_the_spine_wall_is_doubted():
    case = bundled(CASE)
    whole = next(wall for wall in case["walls"] if wall["name"] == "W6")
    case["walls"].append(whole | {"name": "rest", "y_1": "7.05 m", "y_2": "13.35 m"})
    whole["y_2"] = "6.3 m"
    assert nachweis.check(case).checks["wall_is_drawn_whole[W6]"].verdict == "fail"


@pytest.mark.parametrize(("height", "verdict"), [(1.39, "open"), (1.4, "pass")])
def test_a_hatch_does_not_part_a_partition(height, verdict):
    case = bundled(CASE)
    case["openings"][0]["height"] = f"{height} m"
    assert nachweis.check(case).verdict == verdict


@pytest.mark.parametrize(("inertia", "verdict"), [(59.5, "fail"), (170, "open")])
def test_flanges_on_the_gables_do_not_save_a_partition(inertia, verdict):
    case = bundled("vienna-attic")
    del case["given"]
    case["building"]["adopted_level"] = 0.2
    stated = {"W1": inertia, "W2": inertia, "W6": 28, "W7": 28}
    for wall in (wall for wall in case["bracing_walls"] if wall["name"] in stated):
        wall["I"] = f"{stated[wall['name']]} m^4"
    assert nachweis.check(case).verdict == verdict


@pytest.mark.parametrize(
    ("foot", "flanges", "verdict"), [("45 cm", "0.55 m", "pass"), ("60 cm", "4.5 m", "open")]
)
def test_gables_that_are_thick_only_at_the_foot_do_not_relieve_the_partitions(
    foot, flanges, verdict
):
    case = bundled(CASE)
    case["building"]["flange_width"] = flanges
    upper = [storey["name"] for storey in case["storeys"][1:]]
    for gable in case["walls"][:2]:
        case["walls"].append(gable | {"name": gable["name"] + "o", "storeys": upper})
        del gable["loft_height"]
        gable.update(thickness=foot, storeys=["EG"])
    result = nachweis.check(case)
    assert result.verdict == verdict
    assert (result.checks["upper_storeys_hide_nothing[W6]"].verdict == "fail") == (
        verdict == "open"
    )
