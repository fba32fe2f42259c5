"""What the page is told about a case, and which files it may open."""

import json
import re

import pytest

import nachweis
from nachweis.knowledge.editions import Library
from nachweis.web.case_sources import examples
from nachweis.web.folder import Folder
from nachweis.web.workbench import Workbench
from support.sampling import QUICK_CASES, sampled


def links_in(part):
    text = json.dumps(part, ensure_ascii=False)
    found = re.findall(r'"link"(?:: |, \[\[)("(?:[^"\\]|\\.)+")', text)
    return list(dict.fromkeys(map(json.loads, found)))


@pytest.mark.parametrize("name", sampled(examples(), *QUICK_CASES))
def test_an_example_has_its_verdict_and_can_be_traced(window, name):
    page = window("example", name)
    view = page.view()
    assert view["summary"]["verdict"] == nachweis.check(examples()[name]).verdict
    link = links_in(view["checklist"])[-1]
    for _ in range(2):
        step = page.view(link=link)["derivation"]
        assert step["title"] and step["lines"]
        link = (links_in(step["parts"]) or [link])[0]
    assert not page.draft["edited"]


@pytest.mark.parametrize("standard", Library().standards())
def test_a_blank_case_is_open_and_asks(window, client, standard):
    view = window("blank", standard).view()
    assert view["summary"]["verdict"] == "open" and view["questions"][0]["questions"]
    parts = client.get(f"/page/standards/{standard}?lang=de").json()["parts"]
    assert {part["name"] for part in parts} > set(view["needed"]["parts"]) != set()


def test_forms_follow_the_type_of_structure(window):
    page = window("blank", "din-4149")
    parts = {}
    for structure in ("steel", "unreinforced-masonry"):
        page.data |= {"site": {"zone": "2"}, "building": {"structure": structure}}
        parts[structure] = page.view()["needed"]["parts"]
    assert "steel" in parts["steel"] and "walls" not in parts["steel"]
    assert "walls" in parts["unreinforced-masonry"] and "steel" not in parts["unreinforced-masonry"]


@pytest.mark.parametrize(
    ("path", "entry"),
    [
        (["walls", 2, "length"], {"typed": "lang", "unit": "m", "mark": ","}),
        (["walls", 2, "length"], {"typed": "1.500", "unit": "m", "mark": ","}),
        (["walls", 2, "length"], {"typed": "3 kN", "unit": "m", "mark": ","}),
        (["walls", 2, "storeys"], "Keller"),
        (["walls", 2, "name"], "1"),
        (["walls", 2, "name"], None),
        (["materials", 0, "name"], None),
        (["site", "zome"], "1"),
        (["attest", "light_roof"], {"note": "no answer"}),
        (["given"], {"S": {"value": "1"}}),
        (["storeys"], ["EG"]),
        (["standard"], "din"),
    ],
)
def test_a_bad_entry_has_its_place_and_leaves_no_result(window, client, path, entry):
    page = window("example", "ks-row-house")
    owner = page.data
    for step in path[:-1]:
        owner = owner[step]
    owner[path[-1]] = entry
    view = page.view(link="S", compare=True)
    assert path in [problem["path"][: len(path)] for problem in view["problems"]]
    assert not view.keys() & {"summary", "checklist", "rows", "derivation", "comparison"}
    assert client.get(page.url).json()["data"] == page.data
    report = client.post(f"{page.url}/report?lang=en", json={**page.seen(), "type": "pdf"})
    assert report.status_code == page.save("bad").status_code == 422


@pytest.mark.parametrize(("text", "mark"), [("2,365", ","), ("2.365", "."), ("236,5 cm", ",")])
def test_a_number_is_read_in_the_pages_language(window, text, mark):
    page = window()
    page.data["walls"][0]["length"] = page.typed(text, "m", mark)
    ends = page.view()["plan"]["shapes"][0]["points"]
    assert sum(ends[1].values()) - sum(ends[0].values()) == pytest.approx(2.365)


def test_a_second_window_does_not_overwrite_the_first(window):
    first, second = window(), window(writer="two")
    first.data["site"]["zone"] = "1"
    first.view()
    assert second.send().status_code == 409


def test_an_unedited_draft_follows_its_file(window, folder):
    window()
    case = folder / "case.yaml"
    case.write_text(case.read_text("utf-8").replace("zone: 2", "zone: 3"), "utf-8")
    assert window().data["site"]["zone"] == "3"


def test_a_draft_store_that_cannot_be_written_is_reported(window, drafts):
    drafts.write_text("in the way")
    page = window()
    assert page.view()["summary"]["verdict"] == "fail" and not page.draft["kept"]


@pytest.mark.parametrize("way", ["dots", "backslash", "absolute", "link", "linked folder"])
def test_no_table_outside_the_folder_is_read(client, folder, way):
    outside = (folder / "walls.csv").rename(folder.parent / "walls.csv")
    names = {"dots": "../walls.csv", "backslash": "..\\walls.csv", "absolute": str(outside)}
    names |= {"link": "walls.csv", "linked folder": "up/walls.csv"}
    try:
        if "link" in way:
            (folder / "walls.csv").symlink_to(outside)
            (folder / "up").symlink_to(folder.parent)
    except OSError:
        pytest.skip("needs the right to make symbolic links")
    text = f"standard: din-4149\nwalls: {json.dumps(names[way])}\n"
    (folder / "case.yaml").write_text(text, "utf-8")
    for name in ("case.yaml", names[way]):
        answer = client.post("/page/drafts", json={"kind": "file", "name": name})
        assert "outside the case's folder" in answer.json()["errors"][0]["message"]


def test_a_dropped_case_takes_only_the_tables_dropped_with_it(client, folder):
    def drop(*names):
        files = [(folder / name).read_bytes() for name in names]
        query = {"name": names, "size": list(map(len, files)), "lang": "en"}
        return client.post("/page/uploads", params=query, content=b"".join(files)).json()

    assert "'walls.csv' is missing" in drop("case.yaml")["errors"][0]["message"]
    assert len(drop("walls.csv", "case.yaml", "wall-forces.csv")["data"]["walls"]) == 28


def test_settings_of_the_command_become_edits(folder, window):
    workbench = Workbench(Folder(folder), Library())
    settings = {"site.zone": "1", "walls[2].length": "3 m", "wall_forces[OG,2].N_Ed": "50 kN"}
    workbench.apply(workbench.open("file", "case.yaml"), None, settings | {"e_2[y]": "0.131 m"})
    expected = nachweis.check(folder / "case.yaml", set=settings | {"e_2[y]": "0.131 m"})
    assert window().save().status_code == 200
    assert nachweis.check(folder / "case.yaml").checks == expected.checks


def test_the_comparison_explains_each_changed_check_once(window):
    page = window()
    page.data["site"]["S_apR"] = "1.2 m/s^2"
    compared = page.view(compare=True)["comparison"]
    changed = [row["address"].partition("[")[0] for row in compared["checks"] if row["changed"]]
    explained = [change["row"]["address"].partition("[")[0] for change in compared["changes"]]
    assert len(changed) > len(set(changed))
    assert all(explained.count(name) == 1 for name in changed)
