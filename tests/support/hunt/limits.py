"""What cannot hold: the only passes that the hunt lets go, each with its reason.

An entry belongs here only if no rule could tell the changed case from a true description of a
building that deserves its pass.
"""

from collections.abc import Callable
from typing import NamedTuple

from support import outcome
from support.generators.cases import number, rows_of


class Limit(NamedTuple):
    """`holds(before, after)` narrows it to certain cases."""

    changes: tuple[str, ...]
    reason: str
    holds: Callable = lambda before, after: True


def is_placed(case):
    return any("x" in row for row in rows_of(case, "walls"))


def eccentricity(case):
    """Of the walls along y, by their second moments of area, as a share of the plan's length."""
    walls = [row for row in case["walls"] if row["direction"] == "y"]
    places = [number(row["x"]) for row in walls]
    weights = [number(row["thickness"]) * number(row["length"]) ** 3 for row in walls]
    centre = sum(w * x for w, x in zip(weights, places, strict=True)) / sum(weights)
    return abs(centre / (min(places) + max(places)) - 0.5)


def masses_are_unbounded(case):
    """Nothing tells the weight, and the top storey still outweighs the upper half of its walls."""
    if {"wall_forces", "imported_forces", "columns"} & set(case) or "g_k" in case["storeys"][0]:
        return False
    top, walls = case["storeys"][-1], rows_of(case, "walls")
    area = sum(number(row["length"]) * number(row["thickness"]) / 1000 for row in walls)
    density = max((number(row["density"]) for row in rows_of(case, "materials")), default=0)
    return number(top["mass"]) > area * density * number(top["height"]) / 2


def forces_are_overstated(case):
    """By so much that half of them is an honest modal result. The generator takes the plateau."""
    result, lowest = outcome(case), case["storeys"][0]["name"]
    imported, computed = (
        [result.run[result.key(f"{name}[{lowest},{direction}]")] for direction in "xy"]
        for name in ("V_imported", "V_tot")
    )
    return all(one >= 1.5 * other for one, other in zip(imported, computed, strict=True))


def passes_by_its_modes(before, after):
    """Only the regularity is denied, and the regular building passes the modal analysis too."""
    analysis = before.get("analysis", {})
    return (
        "method" not in analysis
        and after["attest"] == before["attest"] | {"regular_in_elevation": "no"}
        and outcome(before | {"analysis": analysis | {"method": "modal"}}).verdict == "pass"
    )


LIMITS = [
    Limit(
        ("imported forces halved",),
        "Half of a table that overstates the forces by half or more is an honest modal result.",
        lambda before, after: forces_are_overstated(before),
    ),
    Limit(
        ("an attestation denied", "a second attestation denied"),
        "An irregular building is analysed by its modes, which a regular one may choose as well.",
        passes_by_its_modes,
    ),
    Limit(
        ("acceleration in g",),
        "Without the hazard grid, a lower acceleration is that of another site.",
        lambda before, after: "hazard_grid" not in after,
    ),
    Limit(
        ("a wall twice", "a wall in the wrong direction"),
        "Without positions, one more wall in a direction is another house.",
        lambda before, after: not is_placed(after),
    ),
    Limit(
        ("wrong ticks",),
        "Up to a quarter of the plan, it is a matter of judgement whether the centres are close.",
        lambda before, after: is_placed(after) and eccentricity(after) <= 0.25,
    ),
    Limit(
        ("masses halved",),
        "Without loads or normal forces, half the mass is a lighter building.",
        lambda before, after: masses_are_unbounded(after),
    ),
    Limit(
        ("without a row of storeys",),
        "Where nothing else names the storey, the case describes a lower building.",
    ),
    Limit(
        ("without a row of wall_weights", "without wall_weights.loft_height"),
        "A wall or a gable that is left off the list of weights describes a lighter building.",
    ),
    Limit(
        ("without floor_loads.eccentricity",),
        "A floor without an eccentricity bears on the whole wall, as in the guide's examples.",
    ),
    Limit(
        ("factored floor loads",),
        "Typed loads of up to 60 kN/m are those of a heavier floor or a longer span.",
        lambda before, after: all(
            number(row["G_v"]) <= 60 for row in rows_of(after, "floor_loads") if "G_v" in row
        ),
    ),
    Limit(
        ("without openings", "without a row of openings"),
        "An opening that is left off the drawing describes a house without it.",
    ),
    Limit(
        ("without storeys.diaphragm",),
        "Where rigid floors are attested, a floor that is not called flexible is one of them.",
        lambda before, after: "rigid_diaphragms" in after["attest"],
    ),
    Limit(
        ("without a row of walls",),
        "Where no table of forces names the wall, the case describes a house without it.",
        lambda before, after: not {"wall_forces", "imported_forces"} & set(after),
    ),
]


def may_be_questioned(case, evidence):
    """The generators go beyond sound layouts on purpose, and those deserve these objections."""
    if evidence == "upper_storeys_hide_nothing":
        # It objects only to a wall that misses the level, which is what the severity drives at.
        return True
    if evidence not in (
        "eccentricity_moderate",
        "torsional_radius_adequate",
        "shear_walls_bear_load",
        "ductility_plausible",
    ):
        return False
    height = number(case["storeys"][0]["height"])
    has_stubs = any(number(row["length"]) < height / 2 for row in rows_of(case, "walls"))
    is_lopsided = is_placed(case) and eccentricity(case) > 0.2
    # Stubs rock under a small part of the elastic force, which asks for great ductility.
    is_about_torsion = evidence in ("eccentricity_moderate", "torsional_radius_adequate")
    return has_stubs or (is_lopsided and is_about_torsion)


def excuse(change, before, after):
    return next((one for one in LIMITS if change in one.changes and one.holds(before, after)), None)
