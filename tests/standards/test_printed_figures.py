"""Each case gives the figures and outcomes that its runs.yaml lists."""

import pytest
import yaml

import nachweis
from support import CASES, SHARED
from support.printed_figures import compared_figures


def runs():
    for listing in sorted(CASES.glob("*/runs.yaml")):
        name = listing.parent.name
        for number, run in enumerate(yaml.load(listing.read_text("utf-8"), yaml.BaseLoader), 1):
            yield pytest.param(listing.parent, run, id=f"{name}-{number}")
            original = SHARED / "examples" / name
            if (original / run.get("figures", "case.yaml")).exists() and "case" not in run:
                yield pytest.param(original, run, id=f"{name}-{number}-unchanged")


def misses(result, figures):
    compared = list(compared_figures(result, figures))
    assert compared
    for row, found in compared:
        expected = float(row["standard"] or row["printed"])
        if found != pytest.approx(expected, rel=float(row["tolerance_percent"]) / 100, abs=1e-9):
            yield row["address"], expected, found


@pytest.mark.parametrize(("folder", "run"), list(runs()))
def test_case_gives_its_figures(folder, run):
    assert {"figures", "expect", "failing"} & set(run)
    case = folder / run.get("case", "case.yaml")
    result = nachweis.check(case, run.get("standard"), run.get("set")).to_json()
    verdicts = {address: check["verdict"] for address, check in result["checks"].items()}
    verdicts["verdict"] = result["verdict"]
    if "figures" in run:
        assert list(misses(result, folder / run["figures"])) == []
    for address, verdict in run.get("expect", {}).items():
        assert verdicts[address] == verdict, address
    for prefix, members in run.get("failing", {}).items():
        found = {a[len(prefix) : -1]: v for a, v in verdicts.items() if a.startswith(prefix)}
        assert [member for member, verdict in found.items() if verdict == "fail"] == members
        assert "pass" in found.values()
        assert "open" not in found.values()


def test_every_case_lists_its_runs():
    assert all((case.parent / "runs.yaml").exists() for case in CASES.glob("*/case.yaml"))
