"""The kinds of drawing that an edition's figures can have, and the slots that each one takes."""

from typing import Any, NamedTuple

from nachweis.basics.text import Text
from nachweis.language.tree import Expr
from nachweis.mechanics.shell import CHANGES, VIEWS


class Slot(NamedTuple):
    """`shape` is written as for a procedure, and None takes anything. Rows may have more fields.

    `form` is formula; rule, where the drawing prints the symbol or looks into the trace; rules,
    for a list of those; or instances, for a list of names that stand for all their instances.
    """

    shape: Any
    roles: str = ""
    form: str = "formula"
    optional: bool = False
    takes: tuple[tuple[str, str], ...] = ()


class Kind(NamedTuple):
    """A figure's `for` gives an index for each of `roles`; the last `spare` may be left out."""

    roles: str
    placeholders: str
    slots: dict[str, Slot]
    spare: int = 0


class DeclaredFigure(NamedTuple):
    name: str
    kind: str
    order: int
    caption: Text
    applies: Expr | None
    indices: dict[str, str]
    slots: dict[str, tuple[Expr, ...]]

    def references(self) -> list[str]:
        formulas = [self.applies, *(expr for feeds in self.slots.values() for expr in feeds)]
        return [node.name for expr in formulas if expr for node in expr.walk() if node.op == "ref"]


def _rule(shape: Any, roles: str = "", optional: bool = False) -> Slot:
    return Slot(shape, roles, "rule", optional)


def _each(names: str, slot: Slot) -> dict[str, Slot]:
    return dict.fromkeys(names.split(), slot)


_CORNERS = [{"x": "m", "y": "m", "opening": "text"}]
_WALL_IN_PLAN = {
    **_each("wall_x wall_y wall_length wall_thickness", Slot("m", "wall")),
    "wall_axis": Slot("text", "wall"),
    "wall_skew": Slot("deg", "wall", optional=True),
}
_CARRIER = {"wall": "text", "kind": "text", "x": ["m"], "y": ["m"]}
_REGIONS = [{**_CARRIER, "label_x": "m", "label_y": "m"}]
_GIRDER = {"name": "text", **dict.fromkeys(("x_1", "y_1", "x_2", "y_2"), "m")}
_STRIPS = [{"storey": "text", "start": "text", "end": "text", "hinge": "m", "V": "kN"}]
_MOMENTS = {"M_foot": "kN*m", "M_head": "kN*m", "strips": _STRIPS}
_EVENTS = [{"storey": "text", "wall": "text", "fails": "yes-no", "d": "m", "F": "kN"}]
_PERIOD = ("period", "s")
_PUSH, _PANEL = "axis push", "wall mechanism"
_PANELS = {
    **_each("pivot_level hinge_level top_level", _rule("m", _PANEL)),
    "rating": _rule("", _PANEL),
}

# These kinds are tables, which the terminal prints too.
TABLES = ("shear-walls", "balance", "values")
_SHELL = {"rests_on": _rule(None), "views": _rule(VIEWS)}

KINDS = {
    "plan": Kind(
        "storey wall",
        "names scale",
        {
            **_WALL_IN_PLAN,
            "stands": Slot("yes-no", "storey wall"),
            "braces": Slot("yes-no", "wall", optional=True),
            "post_places": Slot([{"name": "text", "x": "m", "y": "m"}], "storey", optional=True),
            "girder_axes": Slot([_GIRDER], "storey", optional=True),
            "bracing_axes": Slot([_GIRDER], "storey", optional=True),
            "layout": Slot("text", "storey", optional=True),
            "slab_corners": Slot(_CORNERS, "storey", optional=True),
            **_each("corner_x corner_y size_x size_y", Slot("m", "storey", optional=True)),
            **_each("mass_x mass_y stiffness_x stiffness_y", _rule("m", "storey", True)),
            **_each("walls_overlap bracings_overlap", Slot(["text"], "storey", optional=True)),
            "storey_height": Slot("m", "storey", optional=True),
            **_each("roof_eaves roof_rise", Slot("m", optional=True)),
        },
    ),
    "section": Kind(
        "storey axis",
        "scale",
        {
            "height": Slot("m", "storey"),
            "slab_thickness": Slot("m", "storey", optional=True),
            **_each("start size", Slot("m", "storey axis", optional=True)),
            "cut_walls": Slot([{"at": "m", "thickness": "m"}], "storey axis", optional=True),
            **_each("eaves rise", Slot("m", optional=True)),
            **_each("ridge_from ridge_to", Slot("", "axis", optional=True)),
        },
        spare=1,
    ),
    "areas": Kind(
        "storey wall",
        "names span scale",
        {
            "wall_thickness": Slot("m", "wall"),
            "division": _rule({"regions": _REGIONS, "carriers": [_CARRIER]}, "storey"),
            "area_scale": Slot("", "storey", optional=True),
            "standing": Slot(["text"], "storey"),
            "carried_area": Slot("m^2", "storey wall"),
            "layout": Slot("text", "storey"),
            "spanning": _rule(None, "storey"),
            "slab_corners": Slot(_CORNERS, "storey"),
            "is_outlined": Slot("yes-no", "storey"),
        },
    ),
    "shear-walls": Kind(
        "storey wall",
        "",
        {
            "braces": _rule("yes-no", "wall"),
            "stands": Slot("yes-no", "storey wall"),
            "dimensions": Slot("m", "wall", "rules"),
            "pier_height": _rule("m", "storey wall", True),
        },
    ),
    "balance": Kind(
        "storey axis",
        "",
        {
            "sway": _rule("yes-no", "storey axis"),
            **_each("sway_held sway_acting", Slot(None, "storey axis", "rules")),
            "weight": _rule("yes-no", "storey", True),
            **_each("weight_held weight_acting", Slot(None, "storey", "rules", True)),
        },
    ),
    "values": Kind("item", "", {"columns": Slot(None, "item", "rules")}),
    "spectrum": Kind(
        "",
        "",
        {
            "elastic": Slot("m/s^2", "", "rule", takes=(_PERIOD,)),
            "reduced": Slot("m/s^2", "", "rule", True, (_PERIOD, ("factor", ""))),
            "factors": Slot("", "", "instances", True),
            "marks": Slot("s", "", "instances", True),
            "corner_periods": Slot("s", "", "rules", True),
            "reach": Slot(["s"], optional=True),
        },
    ),
    "mode-shapes": Kind(
        "storey mode axis",
        "",
        {
            "rests_on": _rule(None),
            "slab_level": Slot("m", "storey"),
            "total_height": Slot("m"),
            "shift": Slot("", "storey mode axis"),
            "turn": Slot("", "storey mode"),
            "can_turn": Slot("yes-no"),
            "size": Slot("m", "storey axis"),
            "radius": _rule("m", "storey"),
            "mode_period": _rule("s", "mode"),
            "mode_mass": _rule("t", "mode axis"),
            "mode_share": _rule("", "mode axis"),
            "mode_ordinate": _rule("m/s^2", "mode axis"),
            "mode_force": _rule("kN", "mode axis"),
            "counted": Slot(""),
            "share_sum": _rule("", "axis"),
        },
    ),
    "storey-forces": Kind(
        "storey axis",
        "",
        {"slab_level": Slot("m", "storey"), **_each("force shear", _rule("kN", "storey axis"))},
    ),
    "frame": Kind(
        "frame storey wall",
        "names",
        {
            "present": Slot("yes-no"),
            "solution": _rule(_MOMENTS, "frame"),
            "coupled": Slot(["text"], "frame"),
            **_each("wall_station wall_length", Slot("m", "wall")),
            **_each("slab_level storey_height", Slot("m", "storey")),
            "total_height": Slot("m"),
            "stands": Slot("yes-no", "storey wall"),
            "tabled": Slot(None, "storey wall", "rules"),
            "attested": _rule(None, optional=True),
            "attested_for": Slot(None, "storey wall", "rules", True),
        },
    ),
    "pushover": Kind(
        "axis push storey wall",
        "arrangement",
        {
            "curve": _rule({"points": [{"d": "m", "F": "kN"}], "events": _EVENTS}, _PUSH),
            "is_proof": Slot("yes-no"),
            "proof": _rule("yes-no", _PUSH),
            "rank": Slot("", _PUSH),
            "residual_force": Slot("kN", _PUSH),
            "residual_label": _rule(None),
            "forces": Slot("kN", _PUSH, "rules"),
            **_each("target required ultimate", _rule("m", _PUSH)),
            "target_period": _rule("s", _PUSH, True),
            "addition": _rule("m", _PUSH, True),
            "failure": _rule("text", "storey wall"),
        },
    ),
    "mechanism": Kind(
        "wall mechanism load anchor",
        "name",
        {
            **_PANELS,
            **_each("wall_height wall_thickness", Slot("m", "wall")),
            "profile": Slot(
                [dict.fromkeys(("low", "high", "inner", "outer"), "m")], "wall", optional=True
            ),
            "slab_levels": Slot(["m"], _PANEL),
            "shift": Slot("", _PANEL, takes=(("elevation", "m"),)),
            **_each("is_held is_altered", Slot("yes-no", _PANEL)),
            "rated_by": _rule("text", _PANEL),
            "multiplier": _rule("", _PANEL),
            "acting": Slot(["text"], "wall"),
            "load_level": Slot("m", "load"),
            **_each("load_down load_out load_back", _rule("kN/m", "load")),
            "holding": Slot(["text"], _PANEL),
            "anchor_level": Slot("m", "anchor"),
            "anchor_back": _rule("kN/m", "anchor"),
            "search": _rule(None, _PANEL),
            "tried": Slot([{"pivot": "m", "hinge": "m", "top": "m", "rating": ""}], _PANEL),
        },
    ),
    "capacity-curve": Kind(
        _PANEL,
        "name",
        {
            **_PANELS,
            "by_force": Slot("yes-no", _PANEL),
            **_each("onset_a ultimate_a secant_a demand_a", _rule("m/s^2", _PANEL)),
            **_each("collapse_d ultimate_d secant_d demand_d", _rule("m", _PANEL)),
            **_each("force_labels displacement_labels", Slot(None, _PANEL, "rules")),
        },
    ),
    "shell-model": Kind(
        "",
        "",
        {
            **_SHELL,
            "node_count": _rule(""),
            "element_size": _rule("m"),
            "finer": _rule(CHANGES, optional=True),
        },
    ),
    "shell-motion": Kind("", "", _SHELL),
    "slab-map": Kind(
        "storey axis",
        "name",
        {
            **_SHELL,
            "moment_per_area": Slot("kN/m", "storey"),
            **_each("top bottom", _rule("m", "storey axis")),
            "punching": _rule("kN", "storey"),
        },
    ),
    "wall-sections": Kind(
        "storey wall",
        "name",
        {
            "rests_on": _rule(None),
            "chosen": Slot(["text"]),
            "stands": Slot("yes-no", "storey wall"),
            "slab_level": Slot("m", "storey"),
            **_each("N_foot N_head N_peak V_static V_peak", Slot("kN", "storey wall")),
            **_each("M_foot M_mid M_head", Slot("kN*m", "storey wall")),
            **_each("M_foot_peak M_mid_peak M_head_peak", Slot("kN*m", "storey wall")),
        },
    ),
    "bars": Kind(
        "item series",
        "symbol",
        {
            "bar": _rule("", "item series"),
            "mark": _rule("", optional=True),
            "rests_on": _rule(None, "item series", True),
        },
        spare=1,
    ),
    "joint-stresses": Kind(
        "item series",
        "",
        {
            **_each("left_edge right_edge", _rule("kN/m^2", "item series")),
            "rests_on": _rule(None, "item series", True),
        },
        spare=1,
    ),
}
