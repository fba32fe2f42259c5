"""The commands, the JSON and the Python entry point of the contract."""

import json

import pytest
import yaml

import nachweis
from support import case_file

ROW_HOUSE, APARTMENTS = case_file("ks-row-house"), case_file("ks-apartment-house")


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ([ROW_HOUSE], 0),
        (["ks-row-house"], 0),
        ([APARTMENTS], 1),
        ([ROW_HOUSE, "--set", "site.zone=7"], 2),
        (["no-such-file.yaml"], 2),
        ([ROW_HOUSE, "--standard", "din-4194"], 2),
        ([ROW_HOUSE, "--set", "attest.centres_close="], 3),
    ],
)
def test_exit_codes(cli, arguments, code):
    assert cli("check", *arguments)[0] == code


def test_json_has_the_contracts_shape(cli):
    result = json.loads(cli("check", APARTMENTS, "--format", "json")[1])
    assert (result["format"], result["standard"], result["verdict"]) == (1, "din-4149", "fail")
    shear, base = result["checks"]["wall_shear[EG,2]"], result["values"]["F_b[x]"]
    assert shear["clause"] == "DIN 4149:2005-04, 11.7.3 (2)"
    assert shear["utilisation"] == pytest.approx(26.14 / 16.66, rel=0.01)
    assert shear["uses"] == ["V_Ed[EG,2]", "V_Rd[EG,2]"]
    assert "wall_forces[OG,2].N_Ed" in result["checks"]["wall_shear[OG,2]"]["needs"]
    assert (base["unit"], base["clause"]) == ("kN", "DIN 4149:2005-04, 6.2.2.2 (1)")
    assert base["uses"] == ["S_d[x]", "M", "lambda[x]"]


def test_the_checklist_ends_with_what_failed_and_what_is_needed(cli):
    out = cli("check", APARTMENTS, "--lang", "en")[1]
    ending = out[out.index("Failed: Calculation") :]
    assert all(f"wall {wall} (EG)" in ending for wall in (2, 3, 4))
    assert 'nachweis explain … "wall_shear[EG,2]"' in ending
    assert "wall_forces[OG,1].N_Ed" in ending
    assert "wind." in ending


def test_output_is_german_by_default(cli):
    out = cli("check", ROW_HOUSE)[1]
    assert "Ergebnis: ERFÜLLT" in out
    assert "1,372 m²" in out


def test_users_text_cannot_steer_the_terminal(cli):
    out = cli("check", ROW_HOUSE, "--set", "project.name=a\x1b[2Jb")[1]
    assert "\x1b" not in out
    assert "a [2Jb" in out


def test_a_value_from_the_command_line_says_so(cli):
    result = json.loads(cli("check", APARTMENTS, "--set", "q[x]=1", "--format", "json")[1])
    assert result["values"]["q[x]"]["given"] == "command line"


def test_rules_show_finds_rules_clauses_and_readings(cli):
    def show(name):
        return cli("rules", "show", name, "--standard", "din-4149", "--lang", "en")

    assert "S_d * M * lambda" in show("F_b")[1]
    assert "long_walls" in show("11.6 (8)")[1]
    assert "77.8 kN" in show("K1")[1]
    assert show("F_bb")[0] == 2


def test_python_gives_quantities_checks_and_derivations():
    result = nachweis.check(APARTMENTS, set={"building.importance": "III"})
    assert result.verdict == "fail"
    # The guide's 272.3 kN, with an importance factor of 1.2.
    assert result["F_b[x]"].to("MN").magnitude == pytest.approx(0.2723 * 1.2, rel=0.01)
    assert result.checks["wall_compression[EG,19]"].verdict == "pass"
    assert "6.2.2.2 (1)" in result.explain("F_b[x]")
    assert "V_Rd[OG,2]" not in result
    with pytest.raises(KeyError, match="Did you mean 'F_b'"):
        result["F_bb[x]"]


def test_python_takes_a_mapping_and_leaves_it_alone():
    case = yaml.safe_load(ROW_HOUSE.read_text("utf-8"))
    before = repr(case)
    assert nachweis.check(case).verdict == "pass"
    assert nachweis.check(case, set=["site.zone=2"]).checks["shear_wall_area[x]"].verdict == "fail"
    assert repr(case) == before
    with pytest.raises(nachweis.InputError, match=r"site\.zone"):
        nachweis.check(case, set={"site.zone": True})


@pytest.mark.parametrize("name", ["out.pdf", "out.html", "out.xlsx"])
def test_a_report_replaces_only_a_report_unasked(cli, tmp_path, name):
    target = tmp_path / name
    target.write_text("mine")
    assert (cli("report", ROW_HOUSE, "-o", target)[0], target.read_text()) == (2, "mine")
    assert cli("report", ROW_HOUSE, "-o", target, "--force")[0] == 0
    assert cli("report", ROW_HOUSE, "-o", target)[0] == 0
