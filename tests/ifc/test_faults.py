"""Models that were once misread, each with a twin in which the cause is gone."""

import json
import re
from pathlib import Path

import pytest

from support.ifc_models import ends, imported, piers, points

FOLDER = Path(__file__).with_name("faults")
CASES = json.loads((FOLDER / "expected.json").read_text("utf-8"))
RING = 2 * (10 + 7.52) * 0.24
INNER = 7.52 * 0.24
# By case: what changes in its twin, and the twin's cross-section in m² by hand.
TWINS = {
    "opening-without-shape": (r"#1(5[12]|6[89])=.*", "", RING),
    "cavity-counted-as-masonry": (r",0\.255\)", ",0.115)", 10 * 0.67 + 2 * 7.33 * 0.24),
    "garden-wall-braces": (r"#(151|155)=.*", "", RING),
    "demolished-wall-braces": ("DEMOLISH", "EXISTING", RING + INNER),
    "insulation-taken-as-core": ("Kernd.*Mauerwerk", "EPS", 2 * (9.41 + 7.06) * 0.175),
    "verputz-bears-load": (r"\(#154,#155,#156\)", "(#67)", RING + 7.52 * 0.125),
    "masonry-with-plaster-is-light": ("Hochlochziegel mit Putz", "Putz mit Gewebe", RING),
    "walls-on-finished-floor-dropped": (r",0\.22\)", ",0.2)", RING + INNER),
    "tenth-of-a-degree-drops-walls": (r"(?<=[(,])-?0\.00[1-3]\d{6,}", "0.", RING),
    "reference-view-layer-widths": (r"#1(4[7-9]|5[0-6])=.*", "", None),
}


def section(result):
    return sum(length * (thickness or 0) / 1000 for _, length, thickness, *_ in piers(result))


def changed(name, old, new):
    text, count = re.subn(old, new, (FOLDER / f"ifc-{name}.ifc").read_text("ascii"))
    assert count
    return imported(text.encode())


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["case"])
def test_a_case_gives_its_expected_outcome(case):
    result, expected = imported((FOLDER / case["case"]).read_bytes()), case["expect"]["imported"]
    assert expected.get("wall_area_min", 0) <= section(result) <= expected.get("wall_area_max", 99)
    if word := expected.get("no_wall_material"):
        assert [wall for wall in result.data["walls"] if word in wall["material"].lower()] == []


@pytest.mark.parametrize("name", TWINS)
def test_its_twin_is_read_as_it_is_drawn(name):
    old, new, area = TWINS[name]
    result = changed(name, old, new)
    if area is None:
        assert result.data["walls"][0]["thickness"] is None
    else:
        assert section(result) == pytest.approx(area, abs=0.01)
    assert set(points(result)) <= {"plan-checked", "other-walls", "facing-leaves", "gap-under-slab"}


@pytest.mark.parametrize(("gone", "y"), [(r"#15[1-6]=.*", 0.28), (r"#1(4[7-9]|50)=.*", 0.2)])
def test_aspects_give_width_and_place_and_quantities_the_width_alone(gone, y):
    wall = changed("reference-view-layer-widths", gone, "").data["walls"][0]
    assert (wall["thickness"], ends(wall)[1]) == ("240 mm", y)
