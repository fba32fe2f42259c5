"""Under wine every pool of processes hangs, so threads stand in, and the rest is skipped."""

import os
from concurrent.futures import ThreadPoolExecutor

import pytest

UNDER_WINE = bool(os.environ.get("NACHWEIS_UNDER_WINE"))
needs_processes = pytest.mark.skipif(UNDER_WINE, reason="process pools hang under wine")


@pytest.fixture(autouse=True, scope="session")
def _threads_under_wine():
    with pytest.MonkeyPatch.context() as patch:
        if UNDER_WINE:
            pool = "nachweis.basics.processes.ProcessPoolExecutor"
            patch.setattr(pool, lambda *_: ThreadPoolExecutor(1))
        yield
