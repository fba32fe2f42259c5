"""The short form for a structure that stands in the plan as bracing elements."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from nachweis.templates.form import Part


class _Plan(NamedTuple):
    """`follows` are the fields that the plan determines or has no use for.

    Of a part that `only` names, the form holds just those fields.
    """

    parts: str
    follows: str
    only: Mapping[str, str] = {}


_COMMON = "site building storeys outline bracings"
_CONCRETE_FOLLOWS = {
    "bracings": "stiffness EI GA weight V_Rd M_Rd steel_types bays",
    "storeys": "d_e_x d_e_y build_up",
    "roof": "material thickness gables_held knee_walls_held held_every anchor_resistance"
    " light_walls",
    "concrete": "system_x system_y wall_share_x wall_share_y torsional_radius ductility_class"
    " q_used_x q_used_y second_order_used",
    "concrete_grades": "f_ck f_ctm f_ctk f_yk E_s steel_ductility",
    "columns": "primary number N_Ed_max N_Ed_min M_Ed_x M_Ed_y V_Ed_x V_Ed_y M_Rd_x M_Rd_y shape"
    " diameter biaxial_resistance",
    "beams": "primary joint column N_Ed M_Ed_hogging M_Ed_sagging V_Ed M_Rd_hogging M_Rd_sagging"
    " M_earthquake M_gravity carried_column carried_eccentricity direct_supports"
    " carried_hoop_zone clear_span other_detailing A_si diagonal_angle diagonal_core"
    " diagonal_bar_diameter diagonal_hoop_diameter diagonal_hoop_spacing diagonal_held_spacing"
    " diagonal_anchorage diagonal_anchorage_required",
    "attest": "own_analysis_conforms imported_forces_complete walls_only rc_analysis_conforms"
    " rc_columns_evenly_spread rc_similar_walls rc_coupling_equivalent",
}
_PLANS = {
    "concrete": _Plan(
        parts=f"{_COMMON} concrete concrete_grades columns beams materials walls"
        " wall_reinforcements roof attest",
        only={
            "materials": "name unit E density",
            "walls": "name x_1 y_1 x_2 y_2 thickness material storeys reinforcement",
        },
        follows=" ".join(
            f"{part}.{field}" for part, own in _CONCRETE_FOLLOWS.items() for field in own.split()
        ),
    ),
    "steel": _Plan(
        parts=f"{_COMMON} steel_types steel_grades roof wind attest",
        follows="bracings.stiffness bracings.EI bracings.GA bracings.V_Rd bracings.M_Rd"
        " bracings.concrete_bays storeys.d_e_x storeys.d_e_y storeys.build_up roof.material"
        " roof.thickness"
        " roof.gables_held roof.knee_walls_held roof.held_every roof.anchor_resistance"
        " roof.light_walls attest.own_analysis_conforms attest.well_distributed_walls"
        " attest.imported_forces_complete attest.walls_only attest.steel_link_details"
        " attest.steel_infill_designed attest.steel_connections_ductile bracings.panel",
    ),
    "timber": _Plan(
        parts=f"{_COMMON} panels timber roof wind attest",
        follows="bracings.stiffness bracings.EI bracings.GA bracings.V_Rd bracings.M_Rd"
        " bracings.kind bracings.weight panels.direction panels.number panels.V_Ed panels.V_Rd"
        " timber.second_order_used storeys.d_e_x storeys.d_e_y storeys.build_up roof.material"
        " roof.thickness roof.gables_held roof.knee_walls_held roof.held_every"
        " roof.anchor_resistance roof.light_walls attest.own_analysis_conforms"
        " attest.imported_forces_complete bracings.concrete_bays bracings.steel_types"
        " bracings.bays",
    ),
}


def plan_first(form: list[Part], data: Mapping[str, Any]) -> list[Part]:
    """A case that holds anything beyond the plan keeps the whole form."""
    plan = _PLANS.get(data.get("building", {}).get("structure"))
    by_name = {part.rule.name: part for part in form}
    if plan is None or not by_name.keys() >= set(names := plan.parts.split()):
        return form
    follows = plan.follows.split()
    for name, kept in plan.only.items():
        fields = (entry.rule.name for entry in by_name[name].entries)
        follows += [field for field in fields if field.partition(".")[2] not in kept.split()]
    stated = {f"{name}.{f}" for name, raw in data.items() if isinstance(raw, Mapping) for f in raw}
    holds_rows = any(by_name[name].rule.members for name in data if name in by_name)
    if holds_rows or stated & set(follows) or (data.keys() & by_name.keys()) - set(names):
        return form
    return [
        Part(part.rule, [entry for entry in part.entries if entry.rule.name not in follows])
        for part in map(by_name.__getitem__, names)
    ]
