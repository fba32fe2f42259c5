"""Long runs, and the colours of the plan."""

import multiprocessing
import time
from functools import partial

import pytest

from nachweis.web import runs
from nachweis.web.runs import Runs


def begin(client, case, kind, **asked):
    request = {"kind": kind, "draft": case.draft["id"], "data": case.data, **asked}
    answer = client.post("/page/runs", json={**request, "showing": {"lang": "en"}})
    return f"/page/runs/{answer.json()['id']}"


def finished(client, case, kind, **asked):
    url = begin(client, case, kind, **asked)
    while (status := client.get(url).json())["state"] == "running":
        pass
    return status


def results_in(plan):
    return [p["result"] for piers in plan["piers"].values() for p in piers if p["result"]]


def test_a_run_that_nobody_follows_is_ended(monkeypatch):
    monkeypatch.setattr(runs, "_FORSAKEN_SECONDS", 0.0)
    own = Runs()
    assert own.status(own.start(partial(time.sleep, 600), "en"), 30) == {"state": "cancelled"}


def test_runs_are_limited_in_number(monkeypatch):
    monkeypatch.setattr(runs, "MOST_RUNS", 1)
    own, work = Runs(), partial(time.sleep, 600)
    first = own.start(work, "en")
    assert own.start(work, "en") is None
    own.cancel(first)
    second = own.start(work, "en")
    assert second
    own.cancel(second)


@pytest.mark.thorough
def test_a_remedy_can_be_used_before_the_search_ends(client, window):
    case = window("example", "ks-apartment-house")
    url = begin(client, case, "remedies")
    while not (found := client.get(url).json()["interim"]):
        pass
    client.delete(url)
    case.data |= found[0]["parts"]
    assert case.view()["summary"]["verdict"] != "fail"


def test_no_wall_is_green_while_an_entry_is_contested(window):
    case = window("example", "detached-house")
    assert case.view()["summary"]["verdict"] == "pass"
    case.data["roof"]["held_every"] = "25 m"
    view = case.view()
    assert view["summary"]["verdict"] == "open"
    assert view["plan"]["whyGrey"] == "Some entries are contested."
    assert {r.get("grey") for r in results_in(view["plan"])} == {True}


def test_a_failed_pushover_has_red_walls_and_no_green_one(window):
    case = window("example", "ziegel-house-pushover")
    sound = case.view()
    assert sound["summary"]["verdict"] == "pass"
    assert not any(r.get("grey") or r["verdict"] == "fail" for r in results_in(sound["plan"]))
    case.data["site"]["S_apR"] = "3.5 m/s^2"
    view = case.view(route="calculation")
    assert view["summary"]["verdict"] == "fail"
    found = results_in(view["plan"])
    assert any(r["link"].startswith("pushover_displacement") for r in found)
    assert all(r.get("grey") for r in found if r["verdict"] == "pass")


def test_no_wall_is_green_where_something_else_fails(window):
    case = window("example", "detached-house")
    case.data["roof"]["gables_held"] = "no"
    view = case.view(route="calculation")
    assert view["summary"]["verdict"] == "fail"
    assert {r.get("grey") for r in results_in(view["plan"])} == {True}


@pytest.mark.thorough
def test_a_long_limit_leaves_edits_alone_and_is_cancelled(client, window):
    case = window("example", "swiss-house-from-plan")
    before = set(multiprocessing.active_children())
    url = begin(client, case, "limit", vary="walls[*].thickness")
    assert "plan" in window("example", "ks-row-house").view()
    assert client.get(url).json()["state"] == "running"
    assert set(multiprocessing.active_children()) - before
    client.delete(url)
    assert not set(multiprocessing.active_children()) - before
    assert client.get(url).status_code == 404


@pytest.mark.thorough
def test_bad_requests_are_explained(client, window):
    case = window("example", "ks-row-house")
    assert "nothing" in finished(client, case, "limit", vary="site.nothing")["message"]
    case.data["site"]["zone"] = "99"
    assert finished(client, case, "remedies")["state"] == "failed"


def test_the_quick_view_never_builds_the_shell_model(window, monkeypatch):
    from nachweis.mechanics.shell import structure

    structure.structure_of.cache_clear()
    monkeypatch.setattr(structure, "mesh_of", lambda parts: pytest.fail("The mesh was made."))
    view = window("example", "set-back-house-shell").view(solid=True)
    assert view["isWaiting"]
    assert view["plan"]["shapes"]
    assert "summary" not in view
