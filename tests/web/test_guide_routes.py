"""The server's side of the guided start, attestations, rule book and licensed tables."""

import io

import pytest
from openpyxl import load_workbook

from nachweis.case.values import reader_for
from nachweis.knowledge.editions import Library
from nachweis.web.guide import steps

ANNEX = "din-en-1998-1-na"
HOUSE = {"use": "residential", "importance": "II", "structure": "unreinforced-masonry"}


@pytest.mark.thorough
def test_each_input_of_the_guide_exists_and_each_proposal_can_be_read():
    editions = {name: Library().edition(name) for name in Library().standards()}
    for item in (item for step in steps() for item in step.items):
        own = [editions[name] for name in item.standards or editions]
        for name in {*item.ask, *item.when} - {"project.name"}:
            assert any(name in edition.rules for edition in own), name
        for option in item.options:
            # Or a second pick would leave a value of the first behind.
            assert option.set.keys() == item.options[0].set.keys()
            for name, value in option.set.items():
                assert [reader_for(e.rules[name])(value, ".") for e in own if name in e.rules]


@pytest.mark.parametrize(
    ("title", "name"),
    [("../Haus: Müller", "Haus-Müller.yaml"), ("con", "case.yaml"), ("?", "case.yaml")],
)
def test_a_new_case_is_named_after_its_project(window, title, name):
    page = window("blank", "din-4149")
    page.data["project"] = {"name": title}
    page.view()
    assert page.draft["suggested"] == name


def test_evidence_shows_before_the_answer_and_attests_nothing(window):
    page = window("example", "detached-house")
    del page.data["attest"]["rigid_diaphragms"]
    view = page.view(attestations=True, route="calculation")
    assert view["summary"]["verdict"] == "open"
    assert view["attestations"]["open"] == ["rigid_diaphragms"]
    assert {one["state"] for one in view["attestations"]["ifYes"]["rigid_diaphragms"]} == {
        "consistent"
    }


@pytest.mark.thorough
@pytest.mark.parametrize("example", ["detached-house", "ziegel-row-house", "vienna-attic"])
def test_each_clause_of_a_checklist_leads_into_the_rule_book(window, client, example):
    sections = window("example", example).view()["checklist"]["sections"]
    cited = {c["clause"]: c["cited"] for s in sections for c in s["checks"] if c["cited"]}
    for place in list(cited.values())[::3]:
        url, query = f"/page/clause/{place.pop('standard')}", {**place, "lang": "de"}
        answer = client.get(url, params=query, follow_redirects=False)
        assert answer.status_code == 307, place
    book = client.get(answer.headers["location"])
    assert f'id="{answer.headers["location"].rpartition("#")[2]}"' in book.text
    assert "default-src 'none'" in book.text
    assert "frame-ancestors 'none'" in book.headers["content-security-policy"]
    assert client.get(url, params=query | {"clause": "99 (9)"}).status_code == 404


@pytest.mark.thorough
@pytest.mark.parametrize(("S_apR", "names"), [("0.9 m/s^2", []), ("1.5 m/s^2", ["na-h"])])
def test_a_route_names_the_table_that_it_will_lack(window, S_apR, names):
    page = window("blank", ANNEX)
    page.data |= {"site": {"S_apR": S_apR, "subsoil": "C-S"}, "building": HOUSE}
    lacking = page.view()["lacking"]
    assert [one["name"] for one in lacking.pop("constructive_rules")] == names
    assert not any(lacking.values())


@pytest.mark.thorough
def test_a_questioned_workbook_is_stored_only_with_a_reason(client, tmp_path, monkeypatch):
    monkeypatch.setenv("NACHWEIS_HOME", str(tmp_path / "home"))
    url, query = "/page/licensed/hazard-grid", {"lang": "en", "file": "a.xlsx", "source": "ours"}
    book = load_workbook(io.BytesIO(client.get(url, params=query).content))
    for row, point in enumerate([(6.0, 50, 1.5), (6.1, 50, 0.2), (6.2, 50, 1.5)], 2):
        for column, value in enumerate(point, 1):
            book.active.cell(row, column, value)
    book.save(filled := io.BytesIO())
    assert client.post(url, params=query, content=b"nothing").status_code == 422
    assert client.post(url, params=query, content=filled.getvalue()).status_code == 409
    assert client.get(f"{url}/status", params=query).json()["stored"] == []
    client.post(url, params=query | {"accept": "so printed"}, content=filled.getvalue())
    assert client.get(f"{url}/status", params=query).json()["stored"] == ["3 points"]
