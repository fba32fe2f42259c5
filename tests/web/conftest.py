import shutil

import pytest
from benchmarks.browser import NO_CHROMIUM, chromium, chromium_path, serving
from starlette.testclient import TestClient

from nachweis.knowledge.editions import Library
from nachweis.web.app import application
from nachweis.web.folder import Folder
from nachweis.web.workbench import Workbench
from support import CASES


@pytest.fixture(autouse=True)
def drafts(tmp_path, monkeypatch):
    monkeypatch.setenv("NACHWEIS_DRAFTS", str(tmp_path / "drafts"))
    return tmp_path / "drafts"


@pytest.fixture
def folder(tmp_path):
    """The user's folder, with the apartment house and its tables."""
    (folder := tmp_path / "project").mkdir()
    for name in ("case.yaml", "walls.csv", "wall-forces.csv"):
        shutil.copy(CASES / "ks-apartment-house" / name, folder)
    return folder


@pytest.fixture
def client(folder):
    """Calls the application in this process; no socket is opened."""
    app = application(Workbench(Folder(folder), Library(), "en"), 8149)
    return TestClient(app, base_url="http://127.0.0.1:8149")


class Window:
    """A case that is open on the page."""

    def __init__(self, client, kind="file", name="case.yaml", writer="one"):
        answer = client.post("/page/drafts", json={"kind": kind, "name": name})
        assert answer.status_code == 200, answer.text
        self.client, self.writer, self.draft = client, writer, answer.json()
        self.data, self.url = self.draft["data"], f"/page/drafts/{self.draft['id']}"

    def seen(self):
        return {"revision": self.draft["revision"], "writer": self.writer}

    def send(self, **showing):
        edit = {**self.seen(), "data": self.data, "showing": {"lang": "en", **showing}}
        return self.client.put(self.url, json=edit)

    def view(self, **showing):
        answer = self.send(**showing).json()
        self.draft |= answer["draft"]
        return answer["view"]

    def save(self, name=""):
        self.view()
        return self.client.post(f"{self.url}/save", json={**self.seen(), "name": name})

    @staticmethod
    def typed(text, unit="", mark=","):
        return {"typed": text, "unit": unit, "mark": mark}


@pytest.fixture
def window(client):
    return lambda *arguments, **more: Window(client, *arguments, **more)


@pytest.fixture(scope="module")
def browser():
    if not chromium_path():
        pytest.skip(NO_CHROMIUM)
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    folder = tmp_path_factory.mktemp("served")
    with serving(folder, tmp_path_factory.mktemp("drafts")) as url:
        yield url, folder


@pytest.fixture
def page(browser):
    context = browser.new_context(viewport={"width": 1280, "height": 720})
    context.grant_permissions(["clipboard-read", "clipboard-write"])
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(error.stack))
    page.on("console", lambda said: "Content Security" in said.text and faults.append(said.text))
    yield page
    context.close()
    assert faults == []
