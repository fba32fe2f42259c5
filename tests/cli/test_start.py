import io
import os
import subprocess

import pytest

from nachweis.basics import streams
from nachweis.cli import serve, start
from support import ROOT

on_windows = pytest.mark.skipif(os.name != "nt", reason="needs cmd")


def test_a_double_click_opens_a_folder_among_the_documents(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("platformdirs.user_documents_path", lambda: tmp_path / "Dokumente")
    opened = []
    monkeypatch.setattr(serve, "run", lambda arguments: opened.append(arguments.case) or 0)
    assert (cli("start")[0], cli("start", "haus.yaml")[0]) == (0, 0)
    assert opened == [str(tmp_path / "Dokumente" / "Nachweis"), "haus.yaml"]
    assert (tmp_path / "Dokumente" / "Nachweis").is_dir()


def run_launcher(path, *arguments, **options):
    command = [*(["cmd", "/c"] if os.name == "nt" else []), str(path), *arguments]
    return subprocess.run(command, input=b"\n", capture_output=True, timeout=120, **options)


def test_the_shortcut_starts_this_python_and_replaces_only_itself(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("platformdirs.user_desktop_path", lambda: tmp_path)
    assert [cli("start", "--shortcut")[0] for _ in range(2)] == [0, 0]
    [path] = tmp_path.iterdir()
    environment = os.environ | {"PYTHONPATH": str(ROOT / "engine")}
    assert b"--shortcut" in run_launcher(path, "--help", env=environment).stdout
    path.write_text("mine", encoding="utf-8")
    assert (cli("start", "--shortcut")[0], path.read_text("utf-8")) == (2, "mine")


def test_a_shortcut_whose_python_is_gone_says_so_in_german(tmp_path):
    name, content = start.launcher(str(tmp_path / "100% weg" / "python"), os.name == "nt")
    (tmp_path / name).write_bytes(content)
    (tmp_path / name).chmod(0o755)
    done = run_launcher(tmp_path / name)
    assert (done.returncode, b"Installieren Sie Python" in done.stdout) == (4, True)


@on_windows
def test_the_checkouts_launcher_says_what_to_do_without_python():
    system = os.environ["SYSTEMROOT"] + r"\System32"
    done = run_launcher(ROOT / "Nachweis.cmd", env=os.environ | {"PATH": system})
    assert (done.returncode, b"Laden Sie Python" in done.stdout) == (4, True)


@pytest.mark.parametrize(
    ("page", "read"), [(850, "Maß: gamma_I <= 1,2 m/s² -> Delta"), (65001, None), (0, None)]
)
def test_a_pipe_gets_the_consoles_code_page_and_a_file_utf_8(page, read, tmp_path, monkeypatch):
    if read and streams.sys.flags.utf8_mode:
        pytest.skip("Python is told to use UTF-8")
    monkeypatch.setattr(streams, "console_page", lambda: page)
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    text, (out, into) = "Maß: γ_I ≤ 1,2 m/s² → Δ", os.pipe()
    for target in (io.FileIO(into, "w"), io.FileIO(tmp_path / "log", "w")):
        with io.TextIOWrapper(target, "ascii") as stream:
            streams.make_readable(stream)
            stream.write(text)
    with io.FileIO(out) as pipe:
        assert pipe.readall().decode("cp850" if read else "utf-8") == (read or text)
    assert (tmp_path / "log").read_text("utf-8") == text
