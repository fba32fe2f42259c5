"""The Viennese attic conversion, for other houses than the published one."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support import case_file, outcome

STOREYS = st.lists(st.tuples(st.integers(3, 5), st.integers(100, 600)), min_size=1, max_size=6)
WALLS = st.lists(st.tuples(st.integers(2, 14), st.integers(12, 60)), min_size=2, max_size=6)


def house(storeys, walls, load, stiff_slab=True, **building):
    """Storeys are (height in m, mass in t), and walls (length in m, thickness in cm), 4 m apart."""
    case = {
        "standard": "vienna-ma37",
        "site": {"a_gR": "0.8 m/s^2", "S": 1.2},
        "building": {"importance": "II", "use": "office", "floor_area": "200 m^2"}
        | {"floors": "flexible", **building},
        "masonry": {"f_k": "3 N/mm^2", "f_vk0": "0.1 N/mm^2"},
        "storeys": [
            {"name": f"S{n}", "height": f"{height} m", "mass": f"{mass} t"}
            for n, (height, mass) in enumerate(storeys)
        ],
        "bracing_walls": [
            {"name": f"W{n}", "length": f"{length} m", "thickness": f"{t} cm"}
            | {"I": f"{t * length**3 / 1200:.12f} m^4", "position": f"{4 * n} m"}
            | {"mass_share": 1 / len(walls)}
            for n, (length, t) in enumerate(walls)
        ],
        "attic": {"load": f"{load} kN/m^2", "upper_share": 0.25, "height": "3 m"}
        | {"stiff_slab": stiff_slab},
    }
    return outcome(case).run, [f"W{n}" for n in range(len(walls))]


@given(storeys=STOREYS, walls=WALLS, load=st.integers(0, 12), stiff_slab=st.booleans())
def test_the_walls_balance_the_base_shear_and_its_moment(storeys, walls, load, stiff_slab):
    run, names = house(storeys, walls, load, stiff_slab)
    added = load * 200 / 9.81
    masses = [(sum(h for h, _ in storeys[: n + 1]), m) for n, (_, m) in enumerate(storeys)]
    masses += [(masses[-1][0], 0.75 * added), (masses[-1][0] + 3, 0.25 * added)]
    shear = 1.6 * sum(m for _, m in masses) * (0.85 if len(storeys) > 2 else 1)
    lever = sum(m * z * z for z, m in masses) / sum(m * z for z, m in masses)
    assert sum(run["V_Ed", "altered", w, "full"] for w in names) == pytest.approx(shear)
    assert sum(run["M_Ed", "altered", w, "full"] for w in names) == pytest.approx(shear * lever)


@given(storeys=STOREYS, walls=WALLS)
def test_a_stiff_slab_moves_all_walls_alike(storeys, walls):
    run, names = house(storeys, walls, 5)
    h = sum(height for height, _ in storeys)
    sways = [
        run["V_Ed", "altered", name, "full"] * (4 * (h / length) ** 3 + 2.5 * h / length) / t
        for name, (length, t) in zip(names, walls, strict=True)
    ]
    assert sways == pytest.approx([sways[0]] * len(sways))


@given(walls=WALLS, centre=st.integers(0, 20))
def test_the_spring_model_equals_a_solved_rigid_beam(walls, centre):
    import numpy

    run, names = house([(4, 300)] * 4, walls, 5, mass_centre=f"{centre} m")
    springs = numpy.array([run["K", name, "basic"] for name in names])
    shapes = numpy.array([[1, 4 * n] for n in range(len(names))])
    forces = springs * (shapes @ numpy.linalg.solve(shapes.T * springs @ shapes, [1, centre]))
    expected = numpy.maximum(abs(forces), springs / springs.sum())
    assert [run["share", "altered", name] for name in names] == pytest.approx(expected)


@given(storeys=STOREYS, walls=WALLS, load=st.integers(1, 12))
def test_added_mass_without_a_stiff_slab_never_passes_below_full_compliance(storeys, walls, load):
    existing = house(storeys, walls, 0)[0]["kappa_existing",]
    run, _ = house(storeys, walls, load, stiff_slab=False, adopted_level=existing)
    assert run["kappa_altered",] < existing
    assert run["level_kept",] is False


def test_without_the_publications_rounding_the_factors_are_lower():
    unrounded = {"f_vd0": f"{0.1 / 1.5} N/mm^2"}
    run = outcome(case_file("vienna-attic"), settings=unrounded).run
    assert run["kappa", "existing", "W6"] == pytest.approx(0.201, abs=5e-4)


def test_a_heavy_attic_is_no_minor_change():
    run = outcome(case_file("vienna-attic"), settings={"attic.load": "20 kN/m^2"})
    assert (run.verdict, run.run["attic_is_light",]) == ("open", False)


def test_limit_finds_the_heaviest_attic(cli):
    def gable_shear(load):
        """At the adopted level, from the publication's masses and stiffnesses."""
        added = load * 13.35 * 21.95 * (2 / 3 + 0.3 / 3) / 10
        top = added / 3 * 22.2 / (29292.438 + added * 20.2)
        return 0.336 * 0.85 * (2488.166 + added) * (67765 / 226515 * (1 - top) + top / 2)

    consent = ("--set", "accept.attic_is_light=The authority consents")
    code, out, _ = cli(
        "limit", case_file("vienna-attic"), "--vary", "attic.load", "--format", "json", *consent
    )
    too_light, passing, failing = json.loads(out)["ranges"]
    # Below 1 kN/m² the load cannot include the new slab (reading V13).
    assert too_light["verdict"] == "open"
    assert passing["low"]["value"] == pytest.approx(1.0, rel=1e-3)
    heaviest = passing["high"]
    assert (code, passing["verdict"], failing["verdict"]) == (0, "pass", "fail")
    assert heaviest["ended_by"]["address"] == "wall_keeps_level[W1]"
    assert gable_shear(heaviest["value"] - 0.01) < 280.35 < gable_shear(heaviest["value"] + 0.02)
