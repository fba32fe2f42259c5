import csv
import json
import os
import shutil
import signal
import subprocess
import sys
import time

import openpyxl
import pytest

from nachweis.batch import schedule
from nachweis.batch.jobs import BatchSettings, Job
from nachweis.batch.variations import Variant
from nachweis.batch.worker import JobResult
from support import CASES, ROOT, case_file
from support.wine import needs_processes

ROW_HOUSE = case_file("ks-row-house")
ENVIRONMENT = {"PYTHONPATH": str(ROOT / "engine")}
HOSTILE = ["=1+1", "+1", "-1", "@A1", 'a;=1,"b"']


@pytest.fixture
def portfolio(tmp_path):
    folder = tmp_path / "houses"
    for name in ("ks-row-house", "ks-apartment-house"):
        shutil.copytree(CASES / name, folder / name)
    (folder / "broken.yaml").write_text("format: 1\nstandard: din-4149\nsite: {zone: 9}\n")
    openpyxl.Workbook().save(folder / "walls.xlsx")
    return folder


def lines(path):
    return [json.loads(line) for line in path.read_text().splitlines()]


def variations(tmp_path, text, encoding="utf-8"):
    (tmp_path / "variants.csv").write_text(text, encoding=encoding)
    return "--variations", tmp_path / "variants.csv"


def test_a_folder_gives_a_row_for_each_case_and_a_summary(cli, portfolio):
    code, out, err = cli("batch", portfolio, "-o", portfolio / "out.jsonl", "--lang", "en")
    broken, apartments, row_house = lines(portfolio / "out.jsonl")
    assert code == 0
    assert (broken["verdict"], "broken.yaml:3: site.zone" in broken["error"]) == ("error", True)
    assert (row_house["verdict"], row_house["route"]) == ("pass", "constructive_rules")
    assert apartments["governing"] == "wall_shear[EG,2]"
    assert apartments["clause"] == "DIN 4149:2005-04, 11.7.3 (2)"
    assert apartments["utilisation"] == pytest.approx(26.14 / 16.66, rel=0.01)
    assert "1  DIN 4149:2005-04, 11.7.3 (2)" in out
    assert "6/6" in err
    assert not list(portfolio.glob("out.jsonl.*"))


def test_two_standards_show_which_verdicts_change(cli, tmp_path):
    both = ["--standard", "din-4149", "--standard", "din-en-1998-1-na"]
    table = variations(tmp_path, "site.zone,site.S_apR [m/s^2]\n0,1.15\n0,0.3\n")
    arguments = [case_file("ziegel-detached-house"), *both, *table, "--format", "json"]
    summary = json.loads(cli("batch", *arguments, "-o", tmp_path / "out.jsonl")[1])
    assert [row["verdict"] for row in lines(tmp_path / "out.jsonl")] == [
        "pass",
        "fail",
        "pass",
        "pass",
    ]
    [change] = summary["changes"]
    assert (change["from_verdict"], change["to_verdict"], change["buildings"]) == (
        "pass",
        "fail",
        1,
    )


def test_variations_as_german_excel_saves_them(cli, tmp_path):
    text = "Bestand;;;\nVariante;site.zone;walls[*].thickness [cm];Bemerkung\n"
    text += "dünn;2;17,5;\ndick;2;24;neu\nwie im Fall;;;\nDatum;1;17. Mai;\nKomma;1;17;5;5\n"
    cli("batch", ROW_HOUSE, *variations(tmp_path, text, "cp1252"), "-o", tmp_path / "out.jsonl")
    rows = {row["variant"]: row for row in lines(tmp_path / "out.jsonl")}
    # Table 15: 0.02 · 68.6 m² against 8.68 m · 0.175 m.
    assert rows["wie im Fall"]["utilisation"] == pytest.approx(1.372 / 1.519, rel=1e-3)
    assert (rows["dünn"]["verdict"], rows["dick"]["verdict"]) == ("open", "open")
    assert "C6" in rows["Datum"]["error"]
    assert rows["Komma"]["verdict"] == "error"


def test_heads_in_capitals_a_row_of_units_and_a_bad_cell(cli, tmp_path):
    heads = "NAME;SITE.ZONE;BUILDING.FLOOR_AREA;BUILDING.LENGTH_X\n;-;[m²];[m]\n"
    table = variations(tmp_path, heads + "a;1;75,95;6,62\nb;7;;\n")
    cli("batch", ROW_HOUSE, *table, "-o", tmp_path / "out.jsonl")
    first, second = lines(tmp_path / "out.jsonl")
    assert first["utilisation"] == pytest.approx(0.02 * 75.95 / 1.519)
    assert "variants.csv:4: site.zone" in second["error"]


def test_a_misspelt_column_stops_the_batch(cli, tmp_path):
    table = variations(tmp_path, "site.zone,site.subsol\n1,B-R\n")
    code, _, err = cli("batch", ROW_HOUSE, *table, "-o", tmp_path / "out.csv")
    assert (code, "B1" in err, "site.subsoil" in err) == (2, True, True)


def test_users_text_stays_text(cli, tmp_path):
    with (tmp_path / "names.csv").open("w", newline="") as file:
        csv.writer(file).writerows([["name", "project.name"], *([name, name] for name in HOSTILE)])
    for name in ("out.csv", "out.xlsx"):
        cli("batch", ROW_HOUSE, "--variations", tmp_path / "names.csv", "-o", tmp_path / name)
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        names = [row["name"] for row in csv.DictReader(file)]
    assert names == ["'=1+1", "'+1", "'-1", "'@A1", HOSTILE[-1]]
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert [(cell.value, cell.data_type) for cell in sheet["C"][1:]] == [(n, "s") for n in HOSTILE]
    assert sheet["I2"].value == pytest.approx(1.37 / 1.51, rel=0.01)


@pytest.mark.parametrize("name", ["walls.csv", "walls.xlsx", "walls.jsonl"])
def test_only_an_earlier_result_is_replaced_unasked(cli, tmp_path, name):
    target = tmp_path / name
    target.write_text("mine")
    assert (cli("batch", ROW_HOUSE, "-o", target)[0], target.read_text()) == (2, "mine")
    assert cli("batch", ROW_HOUSE, "-o", target, "--force")[0] == 0
    assert cli("batch", ROW_HOUSE, "-o", target)[0] == 0


@pytest.mark.parametrize(
    ("path", "target"), [("nothing", "out.csv"), (ROW_HOUSE, "no/out.csv"), (ROW_HOUSE, "out.pdf")]
)
def test_bad_options_are_refused(cli, tmp_path, path, target):
    assert cli("batch", path, "-o", tmp_path / target)[0] == 2
    assert list(tmp_path.iterdir()) == []


@pytest.fixture
def long_batch(tmp_path):
    """A batch that is well under way, and the command that started it."""
    shutil.copy(ROW_HOUSE, tmp_path / "case.yaml")
    table = variations(tmp_path, "name,site.zone\n" + "".join(f"{n},1\n" for n in range(600)))
    arguments = [
        "batch",
        tmp_path / "case.yaml",
        *table,
        "-o",
        tmp_path / "out.jsonl",
        "--workers",
        "2",
    ]
    command = [sys.executable, "-m", "nachweis", *map(str, arguments)]
    process = subprocess.Popen(
        command, env=os.environ | ENVIRONMENT, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    journal = tmp_path / "out.jsonl.partial"
    while process.poll() is None and (not journal.exists() or journal.stat().st_size < 5000):
        time.sleep(0.005)
    yield process, arguments
    process.kill()
    process.wait()


@needs_processes
def test_a_killed_run_resumes_with_no_row_lost_or_doubled(cli, tmp_path, long_batch):
    process, arguments = long_batch
    process.kill()
    process.wait()
    with (tmp_path / "out.jsonl.partial").open("ab") as journal:
        journal.write(b'{"job": "half a li')
    assert "Fortgesetzt nach" in cli(*arguments)[2]
    assert [row["variant"] for row in lines(tmp_path / "out.jsonl")] == list(map(str, range(600)))


@needs_processes
@pytest.mark.thorough
def test_rows_of_a_case_that_changed_meanwhile_are_computed_again(cli, tmp_path, long_batch):
    process, arguments = long_batch
    process.kill()
    process.wait()
    case = tmp_path / "case.yaml"
    case.write_text(case.read_text().replace("compact_plan: yes", "compact_plan: no"))
    cli(*arguments)
    assert "pass" not in {row["verdict"] for row in lines(tmp_path / "out.jsonl")}


@pytest.mark.thorough
@needs_processes
def test_a_killed_worker_costs_no_row(tmp_path, long_batch):
    psutil = pytest.importorskip("psutil", reason="needs psutil, which comes with Dask")
    process, _ = long_batch
    workers = [
        p for p in psutil.Process(process.pid).children(True) if "spawn_main" in str(p.cmdline())
    ]
    os.kill(workers[-1].pid, getattr(signal, "SIGKILL", signal.SIGTERM))
    assert process.wait(120) == 0
    rows = lines(tmp_path / "out.jsonl")
    assert [(row["variant"], row["verdict"]) for row in rows] == [
        (str(n), "pass") for n in range(600)
    ]


def test_a_case_that_kills_every_worker_becomes_an_error_row():
    class Pool:
        size, lost = 1, (ChildProcessError,)

        def submit(self, jobs):
            class Future:
                def result(self):
                    if any(job.path == "3" for job in jobs):
                        raise ChildProcessError
                    return [JobResult([{"verdict": "pass"}], {}) for _ in jobs]

            return Future()

        def result(self, future):
            return future.result()

        def recover(self):
            pass

    jobs = (Job(str(n), False, Variant("")) for n in range(9))
    found = schedule.results(jobs, Pool(), BatchSettings((), (), "en"), 2)
    assert [done.rows[0]["verdict"] for _, done in found] == ["pass"] * 3 + ["error"] + ["pass"] * 5


@pytest.mark.thorough
def test_a_dask_cluster_without_the_callers_files_gives_the_same_rows(
    cli, portfolio, tmp_path, monkeypatch
):
    distributed = pytest.importorskip("distributed", reason="needs the extra 'cluster'")
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "office.yaml").write_text(
        "section: {title: {de: Büro, en: Office}, document: Office}\n"
        "few_walls: {title: {de: Wände, en: Walls}, clause: '1', require: count(walls) <= 5}\n",
        encoding="utf-8",
    )
    # The workers start in an empty folder, where the caller's relative paths lead nowhere.
    (tmp_path / "empty").mkdir()
    monkeypatch.chdir(tmp_path / "empty")
    monkeypatch.setenv("PYTHONPATH", ENVIRONMENT["PYTHONPATH"])
    loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "scheduler_port": 0}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **loopback) as cluster:
        monkeypatch.chdir(tmp_path)
        arguments = ["batch", "houses", "--rules", "own"]
        assert cli(*arguments, "-o", "far.jsonl", "--scheduler", cluster.scheduler_address)[0] == 0
    cli(*arguments, "-o", "near.jsonl")
    assert lines(tmp_path / "far.jsonl") == lines(tmp_path / "near.jsonl")
    assert [row["verdict"] for row in lines(tmp_path / "far.jsonl")] == ["error", "fail", "fail"]
