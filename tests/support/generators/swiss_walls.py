"""Existing Swiss walls out of their plane. Severity makes the wall thinner."""

from support.generators.cases import entry


def wall(random, severity):
    storeys, height = random.randint(1, 4), random.choice([2.6, 3, 3.5])
    use = random.choice(["residential", "office", "school"])
    is_bearing, is_held = random.random() < 0.6, random.random() < 0.5
    spanned = random.randint(1, min(storeys, 2)) if is_bearing else 1
    thickest, thinnest = (0.6, 0.12) if is_bearing else (0.3, 0.06)
    row = {
        "name": "Wand",
        "role": "load-bearing" if is_bearing else "secondary",
        "support": "held-top" if is_held else "free-top",
        "base_level": entry(random.randint(0, storeys - spanned) * height, "m"),
        "height": entry(spanned * height, "m"),
        "thickness": entry(round(thickest - severity * (thickest - thinnest), 3), "m"),
        "unit_weight": entry(random.choice([14, 18, 22]), "kN/m^3"),
        "f_xd": entry(random.choice([2, 3.5]), "N/mm^2"),
        "bond": random.choice("CD"),
        "leaves": "single",
    }
    case = {
        "format": 1,
        "standard": "sia-269-8",
        "site": {"zone": random.choice(["Z1b", "Z2", "Z3a", "Z3b"])}
        | {"ground_class": random.choice("ABCDE")},
        "building": {"importance": "II" if use == "school" else "I", "use": use}
        | {"height": entry(storeys * height, "m"), "storey_count": storeys},
        "out_of_plane_walls": [row],
        "attest": {"braced_building": "yes"},
    }
    if random.random() < 0.4:
        case["building"]["T_1"] = entry(round(0.05 * (storeys * height) ** 0.75, 2), "s")
    if is_bearing:
        load = random.randint(5, 20)
        pushing = load * random.choice([1, 1.5, 2])
        case["floor_loads"] = [
            {"wall": "Wand", "level": entry(level * height, "m"), "G_v": entry(load, "kN/m")}
            | {"G_h": entry(0 if is_held and level == spanned else pushing, "kN/m")}
            for level in range(1, spanned + 1)
        ]
    if is_held:
        tie = {"wall": "Wand", "level": row["height"], "F_h": entry(25, "kN/m")}
        case.setdefault("floor_loads", []).append(tie)
    if is_bearing and random.random() < 0.4:
        for floor in case["floor_loads"][:spanned]:
            floor["eccentricity"] = entry(-0.02, "m")
            floor["friction"] = 0.1
    return case


def house(random, severity):
    length, depth = random.randint(8, 14), random.randint(6, 10)
    ends = {"S": (0, 0, length, 0), "N": (0, depth, length, depth)}
    ends |= {"W": (0, 0, 0, depth), "O": (length, 0, length, depth)}
    thickness = entry(round(0.7 - 0.55 * severity, 3), "m")
    floor = {"height": entry(3, "m"), "g_k": entry(random.choice([1.5, 2.5]), "kN/m^2")}
    floor |= {"q_k": entry(2, "kN/m^2"), "psi_2": 0.3, "slab_span": random.choice("xy")}
    floor |= {"bearing": entry(0.15, "m"), "friction": 0.1}
    roof = {"shape": random.choice(["gable", "hip"]), "ridge": "x", "pitch": entry(35, "deg")}
    return {
        "format": 1,
        "standard": "sia-269-8",
        "site": {"zone": random.choice(["Z1b", "Z2"]), "ground_class": random.choice("ABC")},
        "building": {"importance": "I", "use": "residential"},
        "storeys": [{"name": name} | floor for name in ["EG", "OG"][: random.randint(1, 2)]],
        "roof": roof | {"knee_wall": entry(0.5, "m"), "g_k": entry(1, "kN/m^2")},
        "materials": [
            {"name": "M", "density": entry(1.8, "t/m^3"), "f_xd": entry(3.5, "N/mm^2")}
            | {"bond": "D", "leaves": "single"}
        ],
        "walls": [
            {"name": name, "thickness": thickness, "material": "M"}
            | {
                end: entry(at, "m")
                for end, at in zip(("x_1", "y_1", "x_2", "y_2"), own, strict=True)
            }
            for name, own in ends.items()
        ],
    }
