"""The plane frame against closed forms and OpenSees."""

import pytest
from pytest import approx

from nachweis.mechanics.procedure import NoResult
from nachweis.mechanics.skeleton import member_forces, stiffness
from support.opensees import run_opensees
from support.opensees.departures import agrees_with


def storey(name="EG", **own):
    stiff = {"EI_column": 2e4, "EA_column": 1e12, "EI_beam": 3e4, "EA_diagonal": 0.0}
    return {"name": name, "height": 4.0} | stiff | own


@pytest.mark.parametrize(
    ("fixed", "k"),
    # The beam's EI/l equals the columns' EI/h.
    [(True, 24 * 2e4 / 64 * 7 / 10), (False, 6 * 2e4 / 64 * 2 / 3)],
)
def test_stiffness_of_a_portal(fixed, k):
    assert stiffness([6.0], [storey()], fixed, [1.0])["k"]["EG"] == approx(k)


def test_forces_of_a_pinned_portal():
    found = member_forces([6.0], [storey()], False, [10.0], [5.0])
    (beam,), (left, right) = found["beams"]["EG"], found["bases"]
    # F·h/2, and w·l² / (4·(2 + 3)).
    assert (beam["M_1_E"], beam["M_2_E"], beam["M_1_G"]) == approx((20, -20, -9))
    assert (left["V_E"], left["N_E"], right["N_E"], left["N_G"]) == approx((5, -20 / 3, 20 / 3, 15))


def test_a_braced_bay_with_pinned_beams():
    bay = [storey(EI_beam=0.0, EA_diagonal=1e5)]
    assert stiffness([3.0], bay, False, [1.0])["k"]["EG"] == approx(1e5 / 5 * 0.36)
    found = member_forces([3.0], bay, False, [6.0], [2.0])
    assert found["diagonals"]["EG"][0]["N_E"] == approx(-10)
    assert [base["N_E"] for base in found["bases"]] == approx([-8, 8])
    assert [base["N_G"] for base in found["bases"]] == approx([3, 3])


def test_a_mechanism_is_refused():
    with pytest.raises(NoResult, match="mechanism"):
        stiffness([6.0], [storey(EI_beam=0.0)], False, [1.0])


def test_agrees_with_opensees():
    frames = [
        {
            "bays": [6.0, 4.0],
            "storeys": [storey(n, EA_column=1e6, EA_diagonal=brace) for n in "ABC"],
            "fixed": fixed,
            "forces": [10.0, 20.0, 30.0],
            "line_loads": [0.0] * 3 if brace else [12.0, 12.0, 8.0],
        }
        for fixed, brace in ((True, 0.0), (False, 0.0), (False, 5e4))
    ]
    for frame, theirs in zip(frames, run_opensees("skeleton.py", frames), strict=True):
        ours = member_forces(**frame)
        for kind, ends in theirs.items():
            for row, f in zip([r for n in "ABC" for r in ours[kind][n]], ends, strict=True):
                both = [row[f"{k}_E"] + row[f"{k}_G"] for k in ("N", "V_1", "V_2", "M_1", "M_2")]
                assert both == agrees_with([f[0], f[1], -f[4], -f[2], f[5]], rel=1e-6, abs=1e-6)
