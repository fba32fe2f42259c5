"""The buildings of wall_buildings.py as beams and rigid diaphragms in OpenSees. A script."""

import json
import math
import sys
from itertools import accumulate

import openseespy.opensees as ops

# A wall's stiffness across its plane and in torsion, as a share of that in its plane.
NEGLIGIBLE = 1e-9
# The spring between stacked piers, in kNm for each radian. Beside it, the eigensolver needs a
# larger share to stay well conditioned.
RIGID, NEGLIGIBLE_BESIDE_SPRINGS = 1e12, 1e-6
GROUND, FOUNDATION = 998, 999


def build(building):
    """Floor n is node n + 1. Returns each pier's element and unit vector, by storey and wall."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    floors = building["floors"]
    levels = [0.0, *accumulate(floor["height"] for floor in floors)]
    for tag, floor in enumerate(floors, 1):
        mass = float(floor["mass"])
        ops.node(tag, float(floor["x"]), float(floor["y"]), levels[tag])
        ops.fix(tag, 0, 0, 1, 1, 1, 0)
        ops.mass(tag, mass, mass, 0.0, 0.0, 0.0, mass * math.hypot(*floor["size"]) ** 2 / 12)
    nodes, piers = {}, {}
    if springs := building.get("rocking"):
        # A sway in x tilts the foundation about y.
        for tag, tilts in ((GROUND, 1), (FOUNDATION, 0)):
            ops.node(tag, 0.0, 0.0, 0.0)
            ops.fix(tag, 1, 1, 1, tilts, tilts, 1)
        ops.uniaxialMaterial("Elastic", 3, springs["y"])
        ops.uniaxialMaterial("Elastic", 4, springs["x"])
        ops.element("zeroLength", 9999, GROUND, FOUNDATION, "-mat", 3, 4, "-dir", 4, 5)

    def node(wall, level):
        place = (float(wall["x"]), float(wall["y"]), levels[level])
        if place not in nodes:
            tag = nodes[place] = 1000 + len(nodes)
            ops.node(tag, *place)
            if level:
                ops.rigidDiaphragm(3, level, tag)
            elif springs:
                ops.rigidLink("beam", FOUNDATION, tag)
            else:
                ops.fix(tag, 1, 1, 1, 1, 1, 1)
        return nodes[place]

    for number, wall in enumerate(building["walls"]):
        area, modulus = wall["length"] * wall["thickness"], building["moduli"][wall["material"]]
        inertia = area * wall["length"] ** 2 / 12
        axis = wall.get("towards") or {"x": (1.0, 0.0), "y": (0.0, 1.0)}[wall["direction"]]
        # The local z axis lies along the wall.
        ops.geomTransf("Linear", number + 1, *axis, 0.0)
        has_springs = "stacked" in building or springs
        slight = (NEGLIGIBLE_BESIDE_SPRINGS if has_springs else NEGLIGIBLE) * inertia
        for level in wall["storeys"] or range(len(floors)):
            tag, ends = len(piers) + 1, (node(wall, level), node(wall, level + 1))
            section = (modulus, 0.4 * modulus, area, slight, inertia, slight, area, area)
            ops.element("ElasticTimoshenkoBeam", tag, *ends, *section, number + 1)
            piers[f"G{level},W{number}"] = (tag, axis)
    # A pier's foot turns with the heads of those that it stands on, wherever their centres are.
    ops.uniaxialMaterial("Elastic", 1, RIGID)
    ops.uniaxialMaterial("Elastic", 2, 1e6)  # upright, where no load acts
    walls = building["walls"]
    for tag, (upper, lower) in enumerate(building.get("stacked", ()), 10_000):
        ends = (node(walls[at], walls[upper]["storeys"][0]) for at in (lower, upper))
        x, y = walls[upper]["towards"]
        axes = ("-orient", float(x), float(y), 0.0, -float(y), float(x), 0.0)
        ops.element("zeroLength", tag, *ends, "-mat", 2, 1, "-dir", 3, 5, *axes)
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("FullGeneral")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    return piers


def state(building, piers):
    """Each pier's shear and its moments at foot and head, and each floor's x, y and twist."""
    forces = {name: (ops.eleForce(tag), axis) for name, (tag, axis) in piers.items()}
    tags = range(1, len(building["floors"]) + 1)
    return {
        "piers": {
            name: [c * f[0] + s * f[1], c * f[4] - s * f[3], s * f[9] - c * f[10]]
            for name, (f, (c, s)) in forces.items()
        },
        "floors": [[ops.nodeDisp(tag, freedom) for freedom in (1, 2, 6)] for tag in tags],
    }


def analyse(building):
    piers, count = build(building), 3 * len(building["floors"])
    squares = ops.eigen("-fullGenLapack", count)
    properties = ops.modalProperties("-return")
    found = {"periods": [2 * math.pi / math.sqrt(square) for square in squares]}
    periods, ordinates = building["spectrum"]
    for number, axis in enumerate("xy", 1):
        found[axis] = {"masses": properties[f"partiMassM{axis.upper()}"], "modes": []}
        for mode in range(1, count + 1):
            ops.responseSpectrumAnalysis(number, "-Tn", *periods, "-Sa", *ordinates, "-mode", mode)
            found[axis]["modes"].append(state(building, piers))
    for axis in "xy":
        piers = build(building)
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        for tag, torque in enumerate(building["torques"][axis], 1):
            ops.load(tag, 0.0, 0.0, 0.0, 0.0, 0.0, torque)
        ops.analyze(1)
        found[axis]["twisted"] = state(building, piers)
    return found


if __name__ == "__main__":
    print("\n" + json.dumps({name: analyse(b) for name, b in json.load(sys.stdin).items()}))
