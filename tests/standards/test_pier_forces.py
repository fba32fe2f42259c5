"""Pier forces as ETABS exports them: heads and feet, envelopes, and load cases without signs."""

import csv

import pytest

import nachweis
from nachweis.case.files import open_document
from nachweis.case.model import Document
from nachweis.case.reader import read_case
from nachweis.knowledge.editions import Library
from support import case_file, shared_file

EDITIONS = pytest.mark.parametrize("standard", ["din-4149", "din-en-1998-1-na"])
CASE = case_file("imported-forces")
HEADS = """TABLE:  Pier Forces
Story,Pier,Output Case,Case Type,Step Type,Location,P,V2,V3,T,M2,M3
,,,,,,kN,kN,kN,kN-m,kN-m,kN-m
"""
TERMS = [
    {"combination": name, "load_case": case, "action": action, "factor": factor}
    for name, own, other in (("X", "SX", "SY"), ("Y", "SY", "SX"))
    for case, action, factor in (
        ("G", "gravity", 1),
        ("Q", "gravity", 0.3),
        (own, "earthquake", 1),
        (other, "earthquake", 0.3),
    )
]


def line(storey, wall, case, kind, step, location, n, v, m):
    return f"{storey},{wall},{case},{kind},{step},{location},{n},{v},7,8,9,{m}\n"


def load_cases():
    """The bundled house, whose walls weigh 74 kN in each storey, and pier P 9 kN."""
    for storey, n, v, m, m_top in (("EG", 400, 87.5, 429, 167), ("OG", 200, 55.5, 167, 0)):
        for wall in "1234P":
            own, weight = (0.5, 9) if wall == "P" else (1, 74)
            cases = {"G": (-n * own, -1, -2), "Q": (-100 * own * n / 400, 2, 0)}
            for case, (p, shear, moment) in cases.items():
                lighter = p + (weight if case == "G" else 0)
                yield line(storey, wall, case, "LinStatic", "", "Top", lighter, shear, 0)
                yield line(storey, wall, case, "LinStatic", "", "Bottom", p, shear, moment)
            for case, along in (("SX", "12"), ("SY", "34")):
                k, p = (1, 0) if wall in along else (0, 0 if wall == "P" else n / 20)
                yield line(storey, wall, case, "LinRespSpec", "Max", "Top", p, k * v, k * m_top)
                yield line(storey, wall, case, "LinRespSpec", "Max", "Bottom", p, k * v, k * m)


@pytest.fixture
def checked(tmp_path):
    def check(table, standard=None, terms=TERMS, **settings):
        (path := tmp_path / "forces.csv").write_text(table, "utf-8")
        settings |= {"imported_forces": str(path), "load_combinations": terms}
        settings.setdefault("attest.wall_moments_fall_upwards", "")
        return nachweis.check(CASE, standard, settings).to_json()

    return check


def read(table):
    data = dict(open_document(CASE).data)
    return read_case(Document(data, "case.yaml", lambda _: table.encode()), Library()).values


@EDITIONS
def test_a_spectral_case_meets_gravity_both_ways(checked, standard):
    result = checked(HEADS + "".join(load_cases()), standard)
    # N = 400 + 0.3·100 ± 0.3·20; V = |−1 + 0.3·2| + 87.5; M = 2 + 429; the head is 74 kN lighter.
    expected = {
        "N_Ed[EG,1,X+]": 436, "N_Ed[EG,1,X−]": 424, "N_Ed[EG,1,Y−]": 410,
        "N_Ed_head[EG,1,X−]": 350,
    }  # fmt: skip
    for address, value in expected.items():
        assert result["values"][address]["value"] == pytest.approx(value)
    for sense in "+−":
        assert result["values"][f"V_Ed[EG,1,X{sense}]"]["value"] == pytest.approx(87.9, rel=0.01)
        assert result["values"][f"M_Ed[EG,1,X{sense}]"]["value"] == pytest.approx(431, rel=0.01)
    assert result["verdict"] == nachweis.check(CASE, standard).to_json()["verdict"]


@EDITIONS
def test_a_head_that_is_worse_off_than_its_foot_fails_whatever_is_attested(checked, standard):
    sound = line("OG", 1, "SX", "LinRespSpec", "Max", "Top", 0, 55.5, 0)
    worse = line("OG", 1, "SX", "LinRespSpec", "Max", "Top", 0, 70, 400)
    table = (HEADS + "".join(load_cases())).replace(sound, worse)
    result = checked(table, standard, **{"attest.wall_moments_fall_upwards": "yes"})
    # e = 400 / (215 − 74 − 3) = 2.9 m lies outside the wall of 5 m.
    assert result["checks"]["wall_compression_head[OG,1]"]["verdict"] == "fail"
    assert result["checks"]["wall_compression_head[OG,2]"]["verdict"] == "pass"
    assert result["values"]["V_Ed[OG,1,X−]"]["value"] == pytest.approx(70.4, rel=0.01)


@pytest.mark.thorough
def test_combined_load_cases_are_reported(cli, tmp_path):
    (tmp_path / "forces.csv").write_text(HEADS + "".join(load_cases()), "utf-8")
    case, report = tmp_path / "case.yaml", tmp_path / "report.html"
    case.write_text(CASE.read_text("utf-8") + f"load_combinations: {TERMS}", "utf-8")
    cli("report", str(case), "-o", str(report), "--lang", "en")
    assert "Combination of load cases" in report.read_text("utf-8")


def test_a_missing_row_of_a_load_case_leaves_its_wall_open(checked):
    table = HEADS + "".join(row for row in load_cases() if not row.startswith("EG,1,SY"))
    assert checked(table)["checks"]["wall_shear[EG,1]"]["verdict"] == "open"


ENVELOPE = [("Max", -380, 20, -90), ("Min", -480, -85, 40)]


@pytest.mark.parametrize("has_column", [True, False])
def test_both_normal_forces_of_an_envelope_meet_its_greatest_shear_and_moment(has_column):
    table = HEADS + "".join(
        line("EG", 1, "E", "Combination", step, end, n + less, v, m)
        for step, n, v, m in ENVELOPE
        for end, less in (("Top", 70), ("Bottom", 0))
    )
    if not has_column:
        table = table.replace("Step Type", "#").replace("E,Combination,M", "E M@")
        table = table.replace("@ax", "ax,,").replace("@in", "in,,")
    values = read(table)
    assert values["imported_forces",] == (("EG", "1", "E Max"), ("EG", "1", "E Min"))
    forces = [
        [values[f"imported_forces.{field}", *row] for field in ("N", "V", "M", "N_head")]
        for row in values["imported_forces",]
    ]
    assert forces == [[-380, -85, -90, -310], [-480, -85, -90, -410]]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([("LinRespSpec", "", "Bottom", 30)], "has no signs"),
        ([("Combination", "Max", "Bottom", -300)], "has no signs"),
        ([("", "", "Top", 30), ("", "", "Bottom", 30)], "has no signs"),
        ([("Combination", "Min", "Bottom", -300)], "both a Max and a Min"),
        ([("Combination", "", "Top", -300)], "lacks the one at the foot"),
        ([("Combination", "", "Middle", -300)], "cell F4.*neither head nor foot"),
        ([("", "", "Bottom", -300), ("", "", "Bottom", -200)], "on line 4 too"),
        ([("", "", "Top", "x"), ("", "", "Bottom", -200)], "cell G4.*not a number"),
    ],
)
def test_what_is_no_combination_is_refused(rows, cause):
    with pytest.raises(nachweis.InputError, match=cause) as caught:
        read(HEADS + "".join(line("EG", 1, "E", *row, 10, 20) for row in rows))
    assert len(str(caught.value).splitlines()) == 1


@pytest.mark.parametrize(
    ("terms", "cause"),
    [
        ([*TERMS, TERMS[0]], "'G' appears twice in this combination"),
        ([*TERMS[:3], TERMS[3] | {"factor": None}], "lacks its 'factor'"),
        (TERMS[2:], "'X' needs load cases of both kinds"),
        ([TERMS[0], TERMS[2] | {"load_case": "SXX"}], "Did you mean 'SX'"),
        ([TERMS[2] | {"action": "gravity"}, TERMS[3]], "Choose 'earthquake'"),
    ],
)
def test_terms_that_cannot_be_combined_are_refused(checked, terms, cause):
    with pytest.raises(nachweis.InputError, match=cause):
        checked(HEADS + "".join(load_cases()), terms=terms)


def test_a_public_export_is_read():
    path = shared_file("inputs/force-tables/etabs-pier-forces.csv")
    rows = list(csv.reader(path.read_text("utf-8-sig").splitlines()))[3:]
    names = {"G": "01 - Total G", "Q": "02 - Total Q", "SX": "SPECX", "SY": "SPECY"}
    data = {
        "storeys": [{"name": name} for name in dict.fromkeys(row[1] for row in rows)],
        "walls": [{"name": name} for name in dict.fromkeys(row[0] for row in rows)],
        "analysis": {"method": "imported", "compression_sign": "negative"},
        "imported_forces": path.name,
    }
    terms = [term | {"load_case": names[term["load_case"]]} for term in TERMS]
    document = Document(data | {"load_combinations": terms}, "", lambda _: path.read_bytes())
    values = read_case(document, Library(), "din-4149").values
    assert 2 * len(values["imported_forces",]) == len(rows)
    for wall, storey, _, case, end, n, v, _, _, _, m in rows:
        fields = [f"imported_forces.{f}{'_head' if end == 'Top' else ''}" for f in "NVM"]
        assert [values[f, storey, wall, case] for f in fields] == [int(n), int(v), int(m)]
    with pytest.raises(nachweis.InputError, match="'SPECX' has no signs"):
        read_case(Document(data, "", document.read_file), Library(), "din-4149")
