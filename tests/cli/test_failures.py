import json

import pytest

import nachweis
from nachweis.basics.problems import problems_of


def test_a_fault_of_the_program_is_no_failed_building(cli, monkeypatch):
    monkeypatch.setattr("nachweis.cli.options.read_case", lambda *_: 1 / 0)
    code, out, err = cli("check", "ks-row-house", "--format", "json", "--lang", "en")
    assert (code, len(err.splitlines())) == (4, 1)
    assert "itself has failed (ZeroDivisionError" in json.loads(out)["errors"][0]["message"]


def test_a_damaged_installation_is_a_fault_of_the_program(cli, monkeypatch):
    monkeypatch.delattr("nachweis.cli.check.Text")
    assert cli("check", "ks-row-house")[0] == 4


def test_json_is_ascii(cli, tmp_path):
    for command in (["schema"], ["new", tmp_path / "Müller.yaml", "--standard", "din-4149"]):
        code, out, _ = cli(*command, "--format", "json")
        assert (code, out.isascii(), "\\u00" in out) == (0, True, True)


@pytest.mark.parametrize(("walls", "is_refused"), [(500, False), (501, True)])
def test_walls_times_storeys_have_a_limit(walls, is_refused):
    case = {
        "standard": "din-4149",
        "site": {"zone": "nine"},
        "storeys": [{"name": f"S{n}", "height": "3 m"} for n in range(100)],
        "walls": [{"name": f"W{n}"} for n in range(walls)],
    }
    with pytest.raises(nachweis.InputError) as caught:
        nachweis.check(case)
    assert ("walls" in [problem.field for problem in problems_of(caught.value)]) == is_refused
