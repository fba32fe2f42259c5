"""Shear tests on masonry walls, entered as cases. page.md states each assumption."""

import csv
from typing import NamedTuple

import pytest
from scipy.optimize import brentq

from nachweis.language.gaps import Gap
from support import outcome

DIN, ANNEX = "din-4149", "din-en-1998-1-na"
# Kind, form and density in t/m³.
UNITS = {
    "CS": ("calcium-silicate", "solid", 1.8),
    "HC": ("clay", "perforated", 0.9),
    "SB-C": ("clay", "solid", 1.8),
    "LAC": ("lightweight-concrete", "solid", 1.0),
}
CLASSES = (2, 4, 6, 8, 10, 12, 16, 20, 28)
MORTARS = ((10, "NM-III"), (5, "NM-IIa"), (2.5, "NM-II"), (0, "NM-I"))


class Wall(NamedTuple):
    """Forces in kN and drifts in %. `V` and `drift` are measured."""

    name: str
    authors: str
    unit: str
    failure: str
    stress_ratio: float
    V_tipping: float
    V: float
    drift: float | None
    V_din: float
    V_annex: float | None
    V_pushover: float | None
    mode: str
    drift_din: float
    drift_annex: float | None


def _case(test, **more):
    unit, form, density = UNITS[test["unit"]]
    mortar = next(name for least, name in MORTARS if test["f_mortar_MPa"] >= least)
    material = {
        "name": "M",
        "unit": unit,
        "unit_form": form,
        "density": f"{density} t/m^3",
        "strength_class": max(c for c in CLASSES if 1.25 * c <= test["fb_MPa"]),
        "f_k": f"{test['f_masonry_MPa'] / 1.2} N/mm^2",
        "E": f"{1000 * test['f_masonry_MPa']} N/mm^2",
        "mortar": "thin-layer" if test["bed_joint"] == "TL" else mortar,
        "head_joints": "filled" if test["head_joint"] == "F" else "unfilled",
        "overlap": "40 %",
        "creep": 1.5,
    }
    height, length, thickness = (f"{test[key]} m" for key in ("H_m", "L_m", "t_m"))
    wall = {"name": "W", "direction": "x", "length": length, "thickness": thickness}
    return {
        "site": {"zone": 3, "S_apR": "2 m/s^2", "subsoil": "A-R"},
        "building": {"importance": "II", "use": "residential", "structure": "unreinforced-masonry"},
        "storeys": [{"name": "S", "height": height, "clear_height": height, "mass": "10 t"}],
        "roof": "none",
        "materials": [material],
        "walls": [wall | {"material": "M", "h_k": f"{0.75 * test['H_m']} m"}],
        **more,
    }


def _normal_force(test):
    weight = UNITS[test["unit"]][2] * 9.81 * test["H_m"]
    return (1000 * test["sigma0_MPa"] + weight) * test["L_m"] * test["t_m"]


def _tipping_force(test):
    return _normal_force(test) * test["L_m"] / (2 * test["H0_over_H"] * test["H_m"])


def design_resistance(test, standard):
    """The shear at which the foot just meets its checks. None for a mortar that has no figures."""
    if isinstance(outcome(_case(test), standard).run["f_vk0", "M"], Gap):
        return None
    N, arm = _normal_force(test), test["H0_over_H"] * test["H_m"]

    def reserve(V):
        forces = {"N": f"{N} kN", "V": f"{V} kN", "M": f"{V * arm} kN*m"}
        row = {"storey": "S", "wall": "W", "combination": "E", **forces}
        analysis = {"method": "imported", "second_order_included": True}
        run = outcome(_case(test, analysis=analysis, imported_forces=[row]), standard).run
        assert run["V_Ed", "S", "W", "E"] == pytest.approx(V)
        return min(run["V_Rd", "S", "W", "E"] - V, run["N_Rd", "S", "W", "E"] - N)

    return brentq(reserve, 0.01, _tipping_force(test), xtol=0.01)


def _presumed_drift(test, V):
    """q times the drift under V, at half the elastic stiffness."""
    H, L, t, psi = (test[key] for key in ("H_m", "L_m", "t_m", "H0_over_H"))
    E = 1e6 * test["f_masonry_MPa"]
    per_force = H**3 * (psi**2 - psi + 1 / 3) / (E * t * L**3 / 12) + 1.2 * H / (0.4 * E * t * L)
    return 100 * outcome(_case(test), DIN).run["q", "x"] * V * 2 * per_force / H


def _compared(test):
    forces = {"storey": "S", "wall": "W", "N_Ed": f"{_normal_force(test)} kN"}
    case = _case(
        test,
        analysis={"method": "pushover", "frame_action": True},
        wall_forces=[forces | {"psi": test["H0_over_H"]}],
    )
    pushed, V_din = outcome(case, ANNEX).run, design_resistance(test, DIN)
    V_annex = design_resistance(test, ANNEX)
    drifts = [test[key] for key in ("drift_u_pos_pct", "drift_u_neg_pct") if test[key]]
    return Wall(
        test["specimen"],
        test["reference"],
        test["unit"],
        test["failure"],
        1.2 * test["sigma0_MPa"] / test["f_masonry_MPa"],
        _tipping_force(test),
        min(test["Vmax_pos_kN"], test["Vmax_neg_kN"]),
        min(drifts, default=None),
        V_din,
        V_annex,
        V_annex and pushed["V_u", "S", "W"],
        pushed["failure_mode", "S", "W"] if V_annex else "–",
        _presumed_drift(test, V_din),
        V_annex and 100 * pushed["drift_limit", "S", "W"] / test["H_m"],
    )


def _number_or_text(cell):
    try:
        return float(cell)
    except ValueError:
        return cell


def read_tests(path):
    with path.open(encoding="utf-8", newline="") as file:
        return [{k: _number_or_text(v) for k, v in row.items()} for row in csv.DictReader(file)]


def compared_walls(path):
    return [_compared(test) for test in read_tests(path)]
