import json
import os
import shutil

import pytest

from support import CASES


@pytest.fixture
def found(cli, tmp_path, monkeypatch):
    """The case and verdict of each row, for paths among a few houses."""
    monkeypatch.chdir(tmp_path)
    for folder in ("all/[2024] a", "all/deep/b"):
        shutil.copytree(CASES / "ks-row-house", folder, ignore=shutil.ignore_patterns("runs.*"))

    def run(*paths):
        assert cli("batch", *paths, "-o", "all/out.jsonl", "--workers", 1)[0] == 0
        rows = map(json.loads, (tmp_path / "all/out.jsonl").read_text("utf-8").splitlines())
        return [(row["case"].replace("\\", "/"), row["verdict"]) for row in rows]

    return run


A, B = ("all/[2024] a/case.yaml", "pass"), ("all/deep/b/case.yaml", "pass")


@pytest.mark.parametrize(
    ("paths", "rows"),
    [
        (["all/**/*.yaml"], [A, B]),
        (["all/[2024] a/*.yaml"], [A]),
        (["all/deep/[bc]/case.yaml"], [B]),
        (["all/**", "all", "all/deep/../deep/b/case.yaml"], [A, B]),
    ],
)
def test_patterns_and_names_give_each_file_once(found, paths, rows):
    assert found(*paths) == rows


def test_lock_files_and_our_own_workbooks_are_no_cases(cli, found, tmp_path):
    (tmp_path / "all/~$haus.xlsx").write_bytes(b"\x05Meier")
    assert cli("report", B[0], "-o", "all/bericht.xlsx")[0] == 0
    assert cli("batch", B[0], "-o", "all/alt.xlsx", "--workers", 1)[0] == 0
    assert found("all/*.xlsx", "all/~$haus.xlsx", "all/bericht.xlsx", "all") == [A, B]


def test_a_folder_that_cannot_be_read_is_named(found, monkeypatch):
    scan = os.scandir

    def refusing(path="."):
        if str(path).endswith("deep"):
            raise PermissionError(13, "Permission denied", path)
        return scan(path)

    monkeypatch.setattr(os, "scandir", refusing)
    assert found("all") == [A, ("all/deep", "error")]
