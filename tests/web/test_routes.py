"""The documented routes, the guard before all routes, and the command."""

import io
import json
import socket

import pytest
from openpyxl import load_workbook

from nachweis.case.model import MAX_BYTES
from support import CASES, case_file

SITE = {"standard": "din-4149", "site": {"zone": 0}, "building": {"use": "residential"}}


def apartments(**more):
    folder = CASES / "ks-apartment-house"
    tables = {n: (folder / n).read_text("utf-8") for n in ("walls.csv", "wall-forces.csv")}
    return {"case": (folder / "case.yaml").read_text("utf-8"), "tables": tables, **more}


def message(answer):
    return " ".join(error["message"] for error in answer.json()["errors"])


@pytest.mark.parametrize(
    ("command", "more"), [("check", {}), ("compare", {}), ("explain", {"address": "F_b[x]"})]
)
def test_a_route_answers_as_its_command_does(client, cli, command, more):
    body = apartments(set={"site.subsoil": "B-R"}, lang="en", **more)
    flags = ["--set", "site.subsoil=B-R", "--lang", "en", "--format", "json"]
    _, out, _ = cli(command, case_file("ks-apartment-house"), *more.values(), *flags)
    assert client.post(f"/api/v1/{command}", json=body).json() == json.loads(out)


def test_a_case_may_be_a_json_object(client):
    assert client.post("/api/v1/check", json={"case": SITE}).json()["verdict"] == "pass"
    other = client.post("/api/v1/check", json={"case": SITE, "standard": "din-en-1998-1-na"})
    assert other.json()["verdict"] == "open"


def test_a_report_comes_as_a_file(client):
    pdf = client.post("/api/v1/report", json={"case": SITE, "date": "2025-03-31"})
    assert (pdf.headers["content-type"], pdf.content[:5]) == ("application/pdf", b"%PDF-")
    book = client.post("/api/v1/report", json={"case": SITE, "type": "xlsx"})
    assert load_workbook(io.BytesIO(book.content)).sheetnames


@pytest.mark.parametrize(
    ("route", "body", "words"),
    [
        ("check", [], "Erwartet wird"),
        ("check", {"case": SITE, "sett": {}, "lang": "en"}, "Did you mean 'set'?"),
        ("check", {"case": SITE, "set": {"site.zone": 9}, "lang": "en"}, "at most 3"),
        ("check", {"case": SITE, "set": ["x"], "lang": "en"}, "Expected"),
        ("check", {"case": SITE, "lang": "fr"}, "de, en"),
        ("check", {"case": SITE, "standard": "din-4194", "lang": "en"}, "din-4149"),
        ("explain", {"case": SITE, "address": "F_q", "lang": "en"}, "There is no 'F_q'"),
        ("compare", {"case": {"standard": "sia-269-8"}, "lang": "en"}, "second standard"),
        ("report", {"case": SITE, "type": "doc"}, "pdf, docx, html, xlsx"),
    ],
)
def test_bad_input_is_named(client, route, body, words):
    answer = client.post(f"/api/v1/{route}", json=body)
    assert answer.status_code == 422 and words in message(answer)


@pytest.mark.parametrize("body", [b"", b"{", b"[" * 5000, b"\xff\xfe\x00", b'{"case":1,"case":2}'])
@pytest.mark.parametrize("route", ["/api/v1/check", "/page/drafts", "/page/paste"])
def test_a_broken_body_is_refused(client, route, body):
    answer = client.post(route, content=body, headers={"content-type": "application/json"})
    assert answer.status_code in (400, 422) and message(answer)


def test_the_documented_routes_read_no_file(client, folder):
    for name in ("walls.csv", str(folder / "walls.csv")):
        answer = client.post("/api/v1/check", json={"case": SITE | {"walls": name}, "lang": "en"})
        assert "is missing" in message(answer)


@pytest.mark.parametrize(
    "headers",
    [
        {"host": "other.invalid:8149"},
        {"host": "127.0.0.1:8150"},
        {"origin": "http://other.invalid"},
        {"origin": "http://127.0.0.1:8150"},
        {"origin": "null"},
        {"sec-fetch-site": "cross-site"},
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, headers):
    assert client.get("/page/start", headers=headers).status_code == 403
    assert client.post("/api/v1/check", json={"case": SITE}, headers=headers).status_code == 403


def test_localhost_is_its_own(client):
    headers = {"host": "localhost:8149", "origin": "http://localhost:8149"}
    assert client.get("/page/start", headers=headers).json()["files"] == ["case.yaml"]


def test_a_request_is_bounded_with_or_without_its_length(client):
    big = b" " * (MAX_BYTES + 1)
    assert client.post("/api/v1/check", content=big).status_code == 413
    assert client.post("/api/v1/check", content=iter([big])).status_code == 413


def test_only_the_page_is_served_and_under_a_strict_policy(client):
    policy = client.get("/").headers["content-security-policy"]
    assert policy.startswith("default-src 'none'") and "unsafe" not in policy
    assert client.get("/static/main.js").headers["content-type"].startswith("text/javascript")
    for path in ("/docs", "/redoc", "/openapi.json", "/static/..%2fapp.py", "/case.yaml"):
        assert client.get(path).status_code == 404


def test_a_port_in_use_gets_a_message(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        code, _, err = cli(
            "serve", "--port", taken.getsockname()[1], "--no-browser", "--lang", "en"
        )
    assert code == 2 and "is already in use" in err


def test_a_missing_case_gets_a_message(cli, folder):
    code, _, err = cli("serve", folder / "none.yaml", "--port", 0, "--no-browser", "--lang", "en")
    assert code == 2 and "There is no file 'none.yaml'" in err
