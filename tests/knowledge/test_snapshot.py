import pytest

from nachweis import InputError
from nachweis.knowledge import build
from nachweis.knowledge.editions import Library

RULE = "section: {title: {de: A, en: A}, document: A}\nown: {title: {de: %s, en: B}, clause: '1', require: 'true'}\n"  # noqa: E501


@pytest.fixture
def while_compiling(tmp_path, monkeypatch):
    """An overlay of one file, and a change to its folder between hashing and compiling."""
    (tmp_path / "own.yaml").write_text(RULE % "hashed", encoding="utf-8")
    compile_it = build.build_edition

    def load(change):
        monkeypatch.setattr(build, "build_edition", lambda *a: (change(), compile_it(*a))[1])
        return Library((tmp_path,)).edition("vienna-ma37")

    return load


def test_the_bytes_that_were_hashed_are_compiled(tmp_path, while_compiling):
    def change():
        (tmp_path / "own.yaml").write_text(RULE % "edited", encoding="utf-8")
        (tmp_path / "more.yaml").write_text("{", encoding="utf-8")

    assert while_compiling(change).rules["own"].title.de == "hashed"


def test_a_file_that_goes_meanwhile_leaves_nothing_in_the_cache(tmp_path, while_compiling):
    with pytest.raises(InputError, match=r"own\.yaml"):
        while_compiling((tmp_path / "own.yaml").unlink)
