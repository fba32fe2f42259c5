"""What the server finds for the plan."""

import pytest


def wall(name, x_1, y_1, x_2, y_2, thickness=0.2):
    sizes = {"x_1": x_1, "y_1": y_1, "x_2": x_2, "y_2": y_2, "thickness": thickness}
    return {"name": name, **{field: f"{size} m" for field, size in sizes.items()}}


def centres(page):
    return {c["name"]: (c["x"], c["y"], c["label"]) for c in page.view()["plan"]["centres"]}


def test_the_centres_are_estimated_from_walls_alone(window):
    page = window("blank", "din-4149")
    page.data["walls"] = [wall("W", 0, 0, 0, 4), wall("E", 9, 0, 9, 2)]
    assert list(centres(page)) == ["M"]
    page.data["walls"] += [wall("S", 0, 0, 9, 0), wall("N", 0, 4, 9, 4, 0.6)]
    # x = 9 · 2³ / (4³ + 2³), and y = 4 · 0.6 / (0.2 + 0.6).
    assert centres(page) == {"M": (4.5, 2, None), "S": (pytest.approx(1), pytest.approx(3), None)}


def test_two_skew_walls_have_their_centre_where_their_axes_meet(window):
    page = window("blank", "din-4149")
    page.data["walls"] = [wall("A", 3, 3, 4, 6), wall("B", 5, -1, 8, -2)]
    assert centres(page)["S"] == (pytest.approx(2), pytest.approx(0, abs=1e-6), None)


def test_a_complete_case_has_the_centres_of_its_rules_and_no_marks(window):
    page = window()
    assert all(label for _, _, label in centres(page).values())
    assert page.view()["plan"]["marks"] == []


def test_overlaps_and_doubts_name_their_rows(window):
    page = window()
    walls = page.data["walls"]
    walls.append({**walls[7], "name": "twin"})
    walls[0] = {**walls[0], "x": "40 m"}
    walls[0].pop("from_table", None)
    marks = [(mark["state"], set(mark["ids"])) for mark in page.view()["plan"]["marks"]]
    assert ("refuted", {"walls/7", "walls/28"}) in marks
    assert ("doubted", {"walls/0"}) in marks


def test_a_viennese_house_shows_its_plan(window):
    page = window("example", "vienna-attic-from-plan")
    piers = page.view()["plan"]["piers"]
    assert (len(piers), [pier["name"] for pier in piers["W5"]]) == (15, ["W5.1", "W5.2"])
    assert window("example", "vienna-attic").view()["plan"] is None


def test_a_drawn_swiss_wall_has_the_result_of_its_facade(window):
    page = window("example", "swiss-house-from-plan")
    walls = page.view()["plan"]["piers"]
    assert walls["Süd OG"][0]["result"] == walls["Süd"][0]["result"]
    assert "[Süd]" in walls["Süd"][0]["result"]["link"]
    assert window("example", "bafu-partition").view()["plan"] is None


def test_a_swiss_drawing_stays_while_an_entry_is_lacking(window):
    page = window("example", "swiss-house-from-plan")
    whole = page.view()["plan"]
    del page.data["storeys"][0]["height"]
    view = page.view()
    assert view["problems"] and view["plan"]["shapes"] == whole["shapes"]
    assert view["plan"]["storeys"] == ["EG", "OG"] and view["plan"]["piers"] == {}


def test_a_blank_swiss_or_viennese_case_can_be_drawn(window):
    for standard in ("sia-269-8", "vienna-ma37"):
        assert window("blank", standard).view()["plan"]["shapes"] == []


def slender_house(window):
    """In zone 3, where 2.8 m / 175 mm = 16 is above the limit of 15."""
    page = window("blank", "din-4149")
    ends = [(0, 0, 9, 0), (9, 0, 9, 8), (9, 8, 0, 8), (0, 8, 0, 0)]
    page.data |= {
        "site": {"zone": 3, "subsoil": "B-R"},
        "building": {"structure": "unreinforced-masonry", "basement": "rigid-box"},
        "storeys": [{"name": "EG", "height": "2.8 m"}],
        "materials": [{"name": "KS", "unit": "calcium-silicate", "E": "9500 N/mm^2"}],
        "walls": [
            wall(n, *e, 0.175) | {"material": "KS"} for n, e in zip("SENW", ends, strict=True)
        ],
        "openings": [{"wall": "E", "offset": "0.5 m", "width": "1 m", "height": "2 m"}],
    }
    return page


def test_a_pier_that_does_not_brace_names_the_blank_entry_that_took_part(window):
    page = slender_house(window)
    short, slender = page.view()["plan"]["piers"]["E"]
    assert short["idle"]["blanks"] == []
    assert slender["idle"]["blanks"] == [{"rule": "walls.h_k", "path": ["walls", 1, "h_k"]}]
    page.data["walls"][1]["h_k"] = "2.7 m"
    assert page.view()["plan"]["piers"]["E"][1]["idle"]["blanks"] == []
    page.data["walls"][1]["h_k"] = "2.6 m"
    assert page.view()["plan"]["piers"]["E"][1]["idle"] is None


def test_the_derivation_of_a_presumed_value_offers_the_entry_of_the_wall(window):
    page = slender_house(window)
    decision = page.view()["plan"]["piers"]["E"][1]["idle"]["link"]
    parts = page.view(link=decision)["derivation"]["parts"]
    length = next(part["link"] for part in parts if "h_k" in part["link"])
    entries = page.view(link=length)["derivation"]["entries"]
    assert [entry["path"] for entry in entries] == [["walls", 1, "h_k"]]


def test_a_house_without_shear_walls_is_not_asked_for_its_centre_of_stiffness(window):
    page = slender_house(window)
    page.data["building"] |= {"use": "residential", "importance": "II"}
    view = page.view(route="calculation")
    asked = [one for group in view["questions"] for one in group["questions"]]
    assert view["summary"]["verdict"] == "fail"
    assert [one["field"]["rule"] for one in asked if "undefined" in one["reason"]] == []
