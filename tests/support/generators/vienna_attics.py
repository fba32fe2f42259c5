"""Viennese houses with a new attic, after the published one. Severity asks more of the walls."""

from support.generators.cases import bundled, entry, scale


def house(random, severity):
    case = bundled("vienna-attic")
    del case["given"], case["project"]
    # Taller storeys and heavier floors alike, so that every weight grows by the same factor.
    factor = random.uniform(0.9, 1.08)
    scale(case["storeys"], "height g_k q_k", factor)
    scale(case["wall_weights"], "loft_height", factor)
    scale([case["building"]], "roof_load", factor)
    scale(case["bracing_walls"], "N_Ed", factor)
    case["site"]["a_gR"] = entry(random.choice([0.7, 0.8]), "m/s^2")
    case["masonry"]["f_k"] = entry(random.choice([3, 3.5, 4]), "N/mm^2")
    case["attic"]["stiff_slab"] = random.choice(["yes", "yes", "yes", "no"])
    load = round(3 + 4.2 * severity, 2)
    case["attic"]["load"] = entry(load, "kN/m^2")
    scale(case["bracing_walls"], "N_added", load / 7)
    case["building"]["adopted_level"] = round(0.2 + random.uniform(0.02, 0.08) * severity, 3)
    return case


def house_from_plan(random, severity):
    case = bundled("vienna-attic-from-plan")
    del case["project"]
    scale(case["storeys"], "g_k", random.uniform(0.95, 1.05))
    case["masonry"]["f_k"] = entry(random.choice([3, 3.5, 4]), "N/mm^2")
    case["attic"]["load"] = entry(round(2 + 5.2 * severity, 2), "kN/m^2")
    case["building"]["adopted_level"] = round(0.202 + random.uniform(0.01, 0.04) * severity, 3)
    return case
