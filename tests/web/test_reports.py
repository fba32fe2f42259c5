"""Reports from the API, which reads no file, and from the page, which reads one folder."""

import pytest
import yaml
from PIL import Image

from support.rendering import word_part, word_text

SITE = {"standard": "din-4149", "site": {"zone": 0}, "building": {"use": "residential"}}
CASE = """\
standard: din-4149
site: {zone: 0}
building: {use: residential}
report:
  position: 1.10  # as in the list
  letterhead: |
    Büro
    Weg 1
  logo: LOGO
  without: [appendix]
  remarks: {task: 'Siehe "Pos. 3"'}
"""


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("NACHWEIS_HOME", str(tmp_path))
    (tmp_path / "office.yaml").write_text("revision: Private")


def asked(client, **keys):
    return client.post("/api/v1/report", json={"case": SITE, "type": "html", "lang": "en", **keys})


def test_the_api_takes_route_full_and_without(client):
    usual = asked(client).text
    assert "Appendix</h2>" in usual
    assert "Appendix</h2>" not in asked(client, without=["appendix"]).text
    assert "On the chosen route" not in usual
    assert "On the chosen route" in asked(client, route="constructive_rules").text
    assert asked(client, full=False).text == usual
    assert len(asked(client, full=True).text) > len(usual)


@pytest.mark.parametrize(
    "keys", [{"route": "short"}, {"full": "much"}, {"without": "task"}, {"without": ["tusk"]}]
)
def test_the_api_refuses_a_bad_choice(client, keys):
    answer = asked(client, **keys)
    assert (answer.status_code, answer.json()["errors"][0]["field"]) == (422, *keys)


def test_the_api_writes_word_and_reads_no_file(client, folder, monkeypatch):
    answer = asked(client, type="docx", case={**SITE, "report": {"position": "E1"}})
    assert answer.headers["content-type"].endswith("wordprocessingml.document")
    assert word_text(answer.content, "header1").strip().endswith("Item\u00a0E1")
    Image.new("RGB", (9, 3)).save(folder / "logo.png")
    monkeypatch.chdir(folder)
    answer = asked(client, case={**SITE, "report": {"logo": "logo.png"}})
    assert (answer.status_code, "No file is read" in answer.text) == (422, True)


def test_the_page_reads_a_logo_only_in_its_folder(window, folder):
    def printed(logo):
        Image.new("RGB", (9, 3)).save(folder / logo)
        (folder / "own.yaml").write_text(CASE.replace("LOGO", logo), encoding="utf-8")
        page = window("file", "own.yaml")
        return page.client.post(f"{page.url}/report?lang=en", json={**page.seen(), "type": "docx"})

    data = printed("logo.png").content
    assert word_part(data, "header1").find(".//{*}blip") is not None
    assert "Private" in word_text(data, "header1")
    (error,) = printed("../logo.png").json()["errors"]
    assert (error["field"], "lies outside" in error["message"]) == ("report.logo", True)


def test_saving_keeps_the_section(window, folder):
    (folder / "own.yaml").write_text(CASE, encoding="utf-8")
    page = window("file", "own.yaml")
    page.data["site"]["zone"] = "1"
    assert page.save().status_code == 200
    saved = (folder / "own.yaml").read_text(encoding="utf-8")
    assert yaml.safe_load(saved)["site"] == {"zone": 1}
    assert saved.partition("report:")[2] == CASE.partition("report:")[2]
