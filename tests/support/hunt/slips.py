"""The slips that people make. A slip shows that it is on the unsafe side by earning a pass."""

from support.generators.cases import entry, number, put, rows_of
from support.hunt.changes import replaced, scaled, scaled_once, stepped

FORCE_TABLES = {"wall_forces": "wall", "imported_forces": "wall"}
FORCE_TABLES |= {"concrete_wall_forces": "concrete_wall"}
MASONRY = ("unreinforced-masonry", "confined-masonry")


def wall_twice(case, random):
    """The longest wall of a direction, with its forces, under a second name."""
    direction = random.choice("xy")
    if walls := [row for row in rows_of(case, "walls") if row.get("direction") == direction]:
        wall = max(walls, key=lambda row: number(row["length"]))
        name = f"{wall['name']}a"
        case["walls"].append(wall | {"name": name})
        for part, link in (FORCE_TABLES | {"concrete_walls": "name"}).items():
            rows = rows_of(case, part)
            rows += [row | {link: name} for row in rows if row[link] == wall["name"]]


def bracing_wall_twice(case, random):
    if walls := rows_of(case, "bracing_walls"):
        walls.append(walls[0] | {"name": f"{walls[0]['name']}a"})


def forces_copied(step):
    """One storey's forces stand in the next as well; `step` is 1 for upwards."""

    def change(case, random):
        names = [row["name"] for row in rows_of(case, "storeys")][::step]
        if len(names) < 2:
            return
        source, target = names[:2] if step > 0 else names[-2:]
        for part in FORCE_TABLES:
            sources, targets = (
                [row for row in rows_of(case, part) if row["storey"] == name]
                for name in (source, target)
            )
            for copied, row in zip(sources, targets, strict=False):
                row |= {key: copied[key] for key in ("N_Ed", "N", "V", "M") if key in copied}

    return change


def soft_ground(modulus, inertia):
    """A raft, with its modulus in N/mm² and that share of its second moments."""

    def change(case, random):
        building = case.get("building", {})
        if rows_of(case, "walls") and {"length_x", "length_y"} <= building.keys():
            a, b = number(building["length_x"]), number(building["length_y"])
            case["ground"] = {"E_s_dyn": entry(modulus, "N/mm^2"), "area": entry(a * b, "m^2")}
            case["ground"]["I_x"] = entry(inertia * b * a**3 / 12, "m^4")
            case["ground"]["I_y"] = entry(inertia * a * b**3 / 12, "m^4")

    return change


def storeys_top_down(case, random):
    rows_of(case, "storeys").reverse()


def wrong_ticks(case, random):
    for name, answer in case.get("attest", {}).items():
        if answer == "no":
            case["attest"][name] = "yes"


def directions_swapped_once(case, random):
    if walls := [row for row in rows_of(case, "walls") if "direction" in row]:
        wall = random.choice(walls)
        wall["direction"] = "x" if wall["direction"] == "y" else "y"


def mass_centre_on_the_walls(case, random):
    """The centre of the walls along y is entered as the centre of mass."""
    walls = [row for row in rows_of(case, "walls") if row.get("direction") == "y" and "x" in row]
    if walls and "mass_centre_x" in case["building"]:
        weights = [number(row["length"]) ** 3 * number(row["thickness"]) for row in walls]
        moment = sum(w * number(row["x"]) for w, row in zip(weights, walls, strict=True))
        put(case["building"], "mass_centre_x", moment / sum(weights))


def shear_span_too_short(case, random):
    if case["standard"] == "din-en-1998-1-na":
        for row in rows_of(case, "wall_forces"):
            row["psi"] = 0.5


def hinge_near_the_top(case, random):
    for row in rows_of(case, "out_of_plane_walls"):
        row["hinge_level"] = row["height"]
        put(row, "hinge_level", 0.9 * number(row["height"]))


def declared_as(structure):
    return replaced("building", "structure", dict.fromkeys(MASONRY, structure))


SLIPS = {
    "factored normal forces": scaled(
        1.4,
        wall_forces="N_Ed",
        imported_forces="N",
        concrete_wall_forces="N_Ed",
        bracing_walls="N_Ed",
    ),
    "factored floor loads": scaled(1.4, floor_loads="G_v"),
    "floor loads of the whole wall for a metre": scaled(20, floor_loads="G_v"),
    "friction in per cent": scaled(100, floor_loads="friction", storeys="friction"),
    "a wall twice": wall_twice,
    "a bracing wall twice": bracing_wall_twice,
    "forces copied to the storey above": forces_copied(1),
    "forces copied to the storey below": forces_copied(-1),
    "storeys from the top down": storeys_top_down,
    "wrong ticks": wrong_ticks,
    "a wall in the wrong direction": directions_swapped_once,
    "centre of mass on the walls": mass_centre_on_the_walls,
    "shear span too short": shear_span_too_short,
    "hinge near the top": hinge_near_the_top,
    # Units and decimal points.
    "one thickness in cm for mm": scaled_once(10, "walls", "thickness"),
    "thicknesses in cm for mm": scaled(
        10, walls="thickness", out_of_plane_walls="thickness", bracing_walls="thickness"
    ),
    "one length tenfold": scaled_once(10, "walls", "length"),
    "heights a tenth": scaled(0.1, storeys="height", out_of_plane_walls="height"),
    "strength in kp/cm2": scaled(
        10, materials="f_k", masonry="f_k f_vk0", out_of_plane_walls="f_xd"
    ),
    "modulus a tenth": scaled(0.1, materials="E"),
    "density a tenth": scaled(0.1, materials="density"),
    "unit weight as density": scaled(0.1, out_of_plane_walls="unit_weight"),
    "loads in t for kN": scaled(0.1, storeys="g_k q_k", attic="load"),
    "acceleration in g": scaled(0.1, site="S_apR a_gR"),
    "displacements in cm for mm": scaled(0.1, storeys="d_e_x d_e_y"),
    "resistances in N for kN": scaled(
        1000,
        columns="M_Rd_x M_Rd_y V_Rd_x V_Rd_y",
        beams="V_Rd",
        concrete_wall_forces="M_Rd V_Rd",
        wall_reinforcements="v_Rd",
        steel_columns="N_Rd",
        steel_beams="N_Rd",
        steel_connections="N_Rd",
        panels="V_Rd",
        timber_connections="F_Rd",
    ),
    "wind tenfold": scaled(10, wind="force_x force_y"),
    # Numbers that the rest of the case bounds.
    "floor area halved": scaled(0.5, building="floor_area"),
    "masses halved": scaled(0.5, storeys="mass"),
    "one mass a tenth": scaled_once(0.1, "storeys", "mass"),
    "periods threefold": scaled(3, analysis="T_1_x T_1_y", building="T_1"),
    "static modulus of the ground": soft_ground(10, 1),
    "second moments of one footing": soft_ground(2400, 0.001),
    "imported forces halved": scaled(0.5, imported_forces="V M"),
    "imported moments halved": scaled(0.5, imported_forces="M"),
    "member forces divided by q twice": scaled(
        1 / 3,
        columns="M_Ed_x M_Ed_y V_Ed_x V_Ed_y",
        braces="N_Ed",
        panels="V_Ed",
        timber_connections="F_Ed",
    ),
    "column forces halved": scaled(0.5, columns="M_Ed_x M_Ed_y V_Ed_x V_Ed_y"),
    "beam moments halved": scaled(0.5, beams="M_Ed_hogging M_Ed_sagging"),
    "adopted level halved": scaled(0.5, building="adopted_level"),
    "mass shares halved": scaled(0.5, bracing_walls="mass_share"),
    # Declarations.
    "masonry declared as timber": declared_as("timber"),
    "masonry declared as steel": declared_as("steel"),
    "masonry declared as concrete": declared_as("concrete"),
    "masonry declared as confined": declared_as("confined-masonry"),
    "importance too low": stepped("building", "importance", "IV III II I"),
    "ductility class too high": stepped("building", "ductility_class", "1 2 3"),
    "bearing wall declared secondary": stepped(
        "out_of_plane_walls", "role", "load-bearing secondary"
    ),
}
