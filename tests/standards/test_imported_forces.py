"""Wall forces from a table, checked in every combination."""

import shutil

import pytest

import nachweis
from nachweis.cli import main
from support import CASES, case_file

EDITIONS = ["din-4149", "din-en-1998-1-na"]
CASE = case_file("imported-forces")
HEAD, *ROWS = (CASE.parent / "forces.csv").read_text("utf-8").splitlines()


@pytest.fixture
def with_table(tmp_path):
    def make(*lines):
        shutil.copytree(CASES / "imported-forces", tmp_path, dirs_exist_ok=True)
        (tmp_path / "forces.csv").write_text("\n".join(lines), encoding="utf-8")
        return tmp_path / "case.yaml"

    return make


def checked(case=CASE, standard=None, **settings):
    return nachweis.check(case, standard, settings).to_json()


@pytest.mark.parametrize(
    "head",
    [
        "storey;wall;combination;N [kN];V [kN];M [kNm]",
        "Story;Pier;Output Case;P [kN];V2 [kN];M3 [kN-m]",
        "Geschoss;Wand Nr.;Lastfallkombination;N_Ed [kN];V_Ed [kN];M_Ed [kNm]",
        "Ebene;Pos.;EK;Normalkraft in kN;Querkraft in kN;Biegemoment in kNm",
        "Level;Wall;Load Case/Combo;Nx (kN);Qy (kN);Mz (kN·m)",
        "GESCHOSS;WAND;CO;N,Ed [kN];Vz,Ed [kN];My,Ed [kNm]",
    ],
)
def test_heads_as_programs_and_engineers_write_them(with_table, head):
    assert checked(with_table(head, *ROWS))["checks"] == checked()["checks"]


def test_two_shear_columns_are_refused(with_table):
    with pytest.raises(nachweis.InputError, match="Vy"):
        checked(with_table(HEAD + ";Vy [kN]", *(row + ";0" for row in ROWS)))


def test_a_row_twice_is_refused(with_table):
    with pytest.raises(nachweis.InputError, match="EG, 1, LK1"):
        checked(with_table(HEAD, *ROWS, ROWS[0]))


@pytest.mark.parametrize("standard", EDITIONS)
def test_a_wall_is_its_worst_combination(standard):
    result = checked(standard=standard, **{"imported_forces[EG,3,LK4].V": "-150 kN"})
    checks, values = result["checks"], result["values"]
    each = [checks[f"wall_shear[EG,3,LK{n}]"]["utilisation"] for n in (1, 2, 3, 4)]
    assert checks["wall_shear[EG,3]"]["utilisation"] == each[3] > max(each[:3])
    assert values["V_Ed[EG,3]"]["value"] == 150
    assert values["V_Rd[EG,3]"]["value"] == values["V_Rd[EG,3,LK4]"]["value"]


@pytest.mark.parametrize("standard", EDITIONS)
@pytest.mark.parametrize("wall", ["3", "P"])
@pytest.mark.parametrize("force", ["0 kN", "1 kN"])
def test_tension_in_one_combination_fails(standard, wall, force):
    result = checked(standard=standard, **{f"imported_forces[OG,{wall},LK2].N": force})
    assert result["checks"][f"wall_compression[OG,{wall}]"]["verdict"] == "fail"
    assert result["values"][f"N_Ed[OG,{wall}]"]["value"] <= 0
    assert result["verdict"] == "fail"


@pytest.mark.parametrize("standard", EDITIONS)
@pytest.mark.parametrize(
    ("left_out", "check", "need"),
    [
        ("OG;3;LK2", "wall_shear[OG,3]", "imported_forces[OG,3,LK2].V"),
        ("EG;P;LK1", "wall_shear[EG,1]", "imported_forces[EG,P,LK1].V"),
        ("EG;4;", "wall_compression[EG,4]", "imported_forces[EG,4,LK3].N"),
        ("OG;", "wall_shear[OG,1]", "imported_forces[OG,1,LK4].N"),
    ],
)
def test_a_missing_row_is_open(with_table, standard, left_out, check, need):
    case = with_table(HEAD, *(row for row in ROWS if not row.startswith(left_out)))
    result = checked(case, standard)
    assert result["verdict"] == result["checks"][check]["verdict"] == "open"
    assert need in result["checks"][check]["needs"]


@pytest.mark.parametrize("standard", EDITIONS)
def test_without_a_table_it_is_asked_for(with_table, standard):
    result = checked(with_table(HEAD), standard)
    assert result["verdict"] == "open"
    assert "imported_forces" in result["checks"]["wall_shear[EG,1]"]["needs"]


def test_a_wall_that_does_not_brace_is_governed_by_its_compression():
    result = checked(**{"imported_forces[EG,P,LK3].N": "-400 kN"})
    assert result["values"]["N_Ed[EG,P]"]["value"] == 400


def test_a_concrete_wall_takes_the_envelope():
    changes = {
        "materials": [
            {"name": "KS12", "unit": "concrete", "E": "30000 N/mm^2", "density": "2.5 t/m^3"}
        ],
        "concrete_walls": [{"name": "3"}],
        "imported_forces[EG,3,LK4].V": "-150 kN",
    }
    values = checked(**changes)["values"]
    assert values["V_Ed[EG,3]"]["value"] == values["rc_wall_V[EG,3]"]["value"] == 150
    assert values["rc_wall_M[EG,3]"]["value"] == 430
    assert values["rc_wall_N[EG,3]"]["value"] == 460


def test_the_terminal_and_the_report_name_the_combination(capsys, tmp_path):
    worse = ["--set", "imported_forces[EG,2,LK2].V=-400 kN", "--lang", "en"]
    assert main(["check", str(CASE), *worse]) == 1
    assert "Governing: Shear at the head (EG, wall 2, LK2)" in capsys.readouterr().out
    main(["report", str(CASE), *worse, "-o", str(tmp_path / "report.html")])
    assert "EG, wall 2, LK2" in (tmp_path / "report.html").read_text("utf-8")


def test_explain_takes_each_combination_and_refuses_an_unknown_one(capsys):
    main(["explain", str(CASE), "V_Ed[EG,1,LK2]", "--lang", "en"])
    assert "1.006 · 87.5 kN = 88 kN" in capsys.readouterr().out.replace("\u00a0", " ")
    assert main(["explain", str(CASE), "V_Ed[EG,1,LK9]", "--lang", "en"]) == 2
    assert "'LK9' is not among" in capsys.readouterr().err


@pytest.mark.parametrize(("standard", "base_shear"), [("din-4149", 179), ("din-en-1998-1-na", 158)])
@pytest.mark.parametrize(("share", "verdict"), [(1, "pass"), (0.85, "pass"), (0.8, "fail")])
def test_a_fifth_below_the_lateral_force_method_is_doubted(standard, base_shear, share, verdict):
    # 179 t on plateaus of 1 and 1.5 / 1.7 m/s². A modal analysis gives about 85 % of that.
    changes = {"V_imported[EG,x]": f"{share * base_shear} kN"}
    changes["analysis.q_used_x"] = "1.5" if standard == "din-4149" else "1.7"
    result = checked(standard=standard, **changes)
    assert result["checks"]["imported_shear_fits[x]"]["verdict"] == verdict
