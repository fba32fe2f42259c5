"""Periods, pier forces and slab moments against the same mesh in OpenSees."""

import numpy as np
import pytest

from nachweis.mechanics import modal
from nachweis.mechanics import shell as procedures
from nachweis.mechanics.shell import elements
from nachweis.mechanics.shell.combination import Combination
from nachweis.mechanics.shell.dynamics import model_of
from nachweis.mechanics.shell.structure import PLATE, freedoms
from support import shell_houses as houses
from support.opensees import run_opensees
from support.opensees.departures import note_departures

SECTIONS = ("normal", "shear", "foot", "middle", "head")


def centre_moments(structure, motions):
    mesh, found = structure.mesh, []
    for level, triangles in enumerate(mesh.triangles):
        curvatures = elements.plate_curvatures(mesh.points[triangles], (1 / 3,) * 3)
        own = motions[freedoms(mesh.nodes[level, triangles], PLATE)]
        found.append(structure.rigidity(level) @ curvatures @ own)
    return np.concatenate(found)


def deviations(house):
    """Each as a share of the greatest value of its kind; the piers' moments are one kind."""
    model, floors, loads = house
    action = houses.flat_action(model, floors)
    theirs = run_opensees("shell.py", houses.for_opensees(model, floors, loads, action))
    periods = list(modal.modes(floors, (), True, [model])["period"].values())
    found = {"periods": abs(np.divide(periods, theirs["periods"]) - 1).max()}
    combination = Combination(model_of(model, floors), loads, action)
    forces = {"static": procedures.statics(model, loads)}
    moments = {"static": centre_moments(combination.structure, combination.sag)[..., 0]}
    for quake, (motions, weights) in zip(action["quakes"], combination.quakes, strict=True):
        axis = quake["direction"]
        forces[axis] = modal.response(
            floors, (), True, axis, quake["ordinates"], True, 0.05, shells=[model]
        )
        by_mode = centre_moments(combination.structure, motions[:, :-1])
        moments[axis] = np.sqrt(abs((by_mode @ weights * by_mode).sum(axis=-1)))
    for case, own in forces.items():
        ours = np.array([list(own[name].values()) for name in SECTIONS]).T
        piers, slabs = np.array(theirs[case]["piers"]), np.array(theirs[case]["slabs"])
        for name, columns in (("N", [0]), ("V", [1]), ("M", [2, 3, 4])):
            found[case, name] = abs(ours - piers)[:, columns].max() / abs(piers[:, columns]).max()
        found[case, "slabs"] = abs(moments[case] - slabs).max() / abs(slabs).max()
    return found


@pytest.mark.parametrize(
    "house",
    [
        houses.small_house,
        pytest.param(houses.awkward_house, marks=pytest.mark.thorough),
        pytest.param(houses.thirty_pier_house, marks=pytest.mark.thorough),
    ],
)
def test_house_agrees_within_3_percent(house):
    found = deviations(house())
    note_departures(found.values())
    assert {name: share for name, share in found.items() if not share < 0.03} == {}
