"""A workbench of its own and a Chromium to use it, for the benchmark and the tests."""

import json
import os
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from benchmarks.timing import NACHWEIS, ROOT

NO_CHROMIUM = "needs Chromium: put it on PATH, or name it in NACHWEIS_CHROMIUM"
_FLAGS = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"]
_FLAGS += ["--disable-background-networking", "--disable-component-update"]


def chromium_path() -> str | None:
    names = (os.environ.get("NACHWEIS_CHROMIUM"), "chromium", "chromium-browser", "google-chrome")
    return next(filter(None, (shutil.which(name) for name in names if name)), None)


@contextmanager
def chromium() -> Iterator[object]:
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium_path(), args=_FLAGS)
        yield browser
        browser.close()


@contextmanager
def serving(folder: Path, drafts: Path, *arguments: str) -> Iterator[str]:
    """Runs `nachweis serve` in the folder and gives its address. It ends as in a power cut."""
    command = [*NACHWEIS, "serve", "--port", "0", "--no-browser", "--format", "json", *arguments]
    settings = {"NACHWEIS_DRAFTS": str(drafts), "PYTHONPATH": str(ROOT / "engine")}
    with subprocess.Popen(
        command, cwd=folder, env=os.environ | settings, stdout=subprocess.PIPE
    ) as server:
        try:
            yield json.loads(server.stdout.readline())["url"]
        finally:
            server.kill()
