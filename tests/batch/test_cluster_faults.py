"""Each scheduler here is started by the test, on the loopback address."""

import contextlib
import json
import os
import subprocess
import sys
import sysconfig
import time

import pytest

from nachweis.batch import cluster_pool
from support import ROOT

pytestmark = pytest.mark.thorough


@contextlib.contextmanager
def scheduler(tmp_path, has_package=True):
    pytest.importorskip("distributed", reason="needs the extra 'cluster'")
    # Without `site`, the editable install is not found.
    paths = [sysconfig.get_path("purelib"), *([str(ROOT / "engine")] if has_package else [])]
    file = tmp_path / "scheduler.json"
    options = ["--host", "127.0.0.1", "--port", "0", "--dashboard-address", "127.0.0.1:0"]
    command = [sys.executable, "-S", "-m", "distributed.cli.dask_scheduler", *options]
    process = subprocess.Popen(
        [*command, "--no-dashboard", "--scheduler-file", file],
        env=os.environ | {"PYTHONPATH": os.pathsep.join(paths)},
        stderr=subprocess.DEVNULL,
        cwd=tmp_path,
    )
    try:
        while not (file.exists() and file.read_text("utf-8").endswith("}")):
            assert process.poll() is None
            time.sleep(0.1)
        yield process, json.loads(file.read_text("utf-8"))["address"]
    finally:
        process.kill()
        process.wait()


def one_line(cli, tmp_path, address):
    options = ["-o", tmp_path / "r.csv", "--scheduler", address, "--lang", "en"]
    code, _, err = cli("batch", "ks-row-house", *options)
    [line] = [line for line in err.splitlines() if not line[0].isdigit()]
    assert (code, (tmp_path / "r.csv").exists()) == (2, False)
    return line


def test_a_scheduler_without_workers(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster_pool, "_WORKER_SECONDS", 0)
    with scheduler(tmp_path) as (_, address):
        assert "has no workers" in one_line(cli, tmp_path, address)


def test_a_scheduler_without_the_package(cli, tmp_path):
    with scheduler(tmp_path, has_package=False) as (_, address):
        assert "lacks Nachweis" in one_line(cli, tmp_path, address)


def test_a_scheduler_that_is_lost(cli, tmp_path, monkeypatch):
    threads, asked = cluster_pool.ClusterPool._threads, []

    def one_worker_then_death(pool):
        asked.append(pool)
        if len(asked) == 1:
            return 1
        process.kill()
        return threads(pool)

    monkeypatch.setattr(cluster_pool.ClusterPool, "_threads", one_worker_then_death)
    with scheduler(tmp_path) as (process, address):
        assert "is lost" in one_line(cli, tmp_path, address)
