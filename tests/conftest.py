import contextlib
import importlib.util
import os
import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

pytest_plugins = ["support.fiction", "support.wine"]

# Tests keep out of the user's cache, and share one of their own between workers and runs.
os.environ.setdefault("NACHWEIS_CACHE", str(Path(__file__).parent.parent / ".pytest_cache/rules"))
os.environ["NACHWEIS_HOME"] = str(Path(__file__).parent.parent / ".pytest_cache/no-settings")
os.environ.setdefault(
    "HYPOTHESIS_STORAGE_DIRECTORY", tempfile.gettempdir() + "/nachweis-hypothesis"
)

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_configure(config):
    """Fill the cache before the workers start, or each would compile the same editions."""
    if hasattr(config, "workerinput") or not config.getoption("numprocesses", None):
        return
    from nachweis import InputError
    from nachweis.case.tables.vocabulary import words_for
    from nachweis.knowledge.editions import Library

    library = Library()
    # Faulty rules are for the tests to report.
    with contextlib.suppress(InputError):
        for standard in library.standards():
            library.edition(standard)
        library.names()
        words_for(library, "")


@pytest.fixture(autouse=True, scope="session")
def _skip_without_the_catalogue():
    """A test that looks up a rolled section skips where the extra is not installed."""
    with pytest.MonkeyPatch.context() as patch:
        if importlib.util.find_spec("structuralcodes") is None:
            patch.setattr(
                "nachweis.mechanics.catalogue.library",
                lambda _: pytest.skip("needs structuralcodes"),
            )
        yield


@pytest.fixture
def cli(capsys):
    """Run a command in this process: `code, out, err = cli("check", case)`."""
    from nachweis.cli import main

    def run(*arguments):
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
        return code, *capsys.readouterr()

    return run
