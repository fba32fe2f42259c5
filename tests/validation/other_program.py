"""Runs the tests that compare with OpenSeesPy, and collects their departures."""

import pytest

from support import ROOT
from validation.markdown import percent, table

# The test, what it compares, and what OpenSees takes from us.
COMPARISONS = [
    ("mechanics/test_modal_opensees.py", "",
     "Wall models, also skew, set back and on rocking ground: periods, masses, forces, drifts",
     "Masses and the walls' stiffnesses"),
    ("mechanics/test_frames.py", "test_a_frame_agrees_with_opensees",
     "Walls coupled by slab strips: end forces", "The frame and its loads"),
    ("mechanics/test_shell_opensees.py", "",
     "Shell model with closed joints: periods, pier forces, slab moments (of the greatest)",
     "The mesh, masses and loads"),
    ("mechanics/test_pushover.py", "test_the_curve_of_the_house_agrees_with_opensees",
     "Pushover: the curve and its end", "Each wall's curve and the load pattern"),
    ("standards/test_pushover_of_one_building.py",
     "test_a_house_with_skew_walls_agrees_with_opensees",
     "The same with skew walls", "Each wall's curve and the load pattern"),
    ("mechanics/test_skeleton.py", "test_agrees_with_opensees",
     "Plane frames and trusses: end forces", "The bars and their loads"),
    ("standards/test_bracing.py", "test_a_mixed_building_agrees_with_opensees",
     "Masonry with bracing elements: periods, shears", "Masses and stiffnesses"),
    ("standards/test_steel_plan.py", "test_periods_and_member_forces_agree_with_opensees",
     "Steel bays and frames, bar by bar: periods, member forces", "Sections, masses and forces"),
    ("standards/test_timber_plan.py", "test_the_house_agrees_with_its_members_in_opensees",
     "Timber panels: periods, sway, shears, hold-downs", "Build-up, masses and storey forces"),
    ("standards/din_4149/test_concrete_frames.py",
     "test_periods_and_forces_agree_with_a_model_in_space",
     "Concrete frames in space: periods, member and base forces",
     "Sections, masses and storey forces"),
]  # fmt: skip


class _Skips:
    def __init__(self):
        self.found = []

    def pytest_runtest_logreport(self, report):
        self.found += [report.nodeid] if report.skipped else []


def comparisons():
    tests = [f"{ROOT}/tests/{file}::{name}".removesuffix("::") for file, name, *_ in COMPARISONS]
    skips = _Skips()
    if pytest.main(["-q", "-m", "", *tests], plugins=[skips]) or skips.found:
        raise SystemExit("A comparison with OpenSeesPy failed or was skipped.")
    from support.opensees.departures import DEPARTURES

    rows = []
    for file, _, about, shared in COMPARISONS:
        shares = DEPARTURES[file.rpartition("/")[2]]
        rows.append([f"[{about}](../tests/{file})", shared, len(shares), percent(max(shares))])
    return table(["Compared", "Both programs share", "Figures", "Greatest departure"], rows)
