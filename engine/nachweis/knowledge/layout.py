"""Where standards, rules and overlays lie, and which files make an edition."""

from collections.abc import Callable, Sequence
from pathlib import Path

from nachweis.basics.problems import Place, refuse
from nachweis.basics.text import Text
from nachweis.knowledge.snapshot import files_in_use

MANIFEST = "standard.yaml"
READINGS = "readings.yaml"
CLAUSES = "clauses.yaml"
SOURCES = "sources.yaml"
OUTLINE = "report-outline.yaml"
CONTENTS = "contents.yaml"
FORMER_PATHS = "former-paths.yaml"
REVIEWS = "review-marks.yaml"
FORMAT_1_NAMES = "format-1-names.txt"
EXAMPLES = ".examples.yaml"


def shipped_root() -> Path:
    """The folder with rules/, standards/ and cases/: inside the wheel, or else the checkout."""
    package = Path(__file__).resolve().parent.parent
    return package / "data" if (package / "data").is_dir() else package.parent.parent


def standard_folders(root: Path) -> dict[str, Path]:
    return {path.parent.name: path.parent for path in sorted(root.glob(f"standards/*/{MANIFEST}"))}


def yaml_files(folder: Path) -> list[Path]:
    """In the order of a standard's sections: 6.2 before 11.1."""

    def order(path: Path) -> list[tuple[int, str]]:
        words = path.relative_to(folder).with_suffix("").as_posix().replace("/", "-").split("-")
        return [(int(word), "") if word.isdecimal() else (1000, word) for word in words]

    found = files_in_use(folder) or [*folder.rglob("*.yaml"), *folder.rglob("*.yml")]
    return sorted((path for path in found if not path.name.startswith(".")), key=order)


def shipped_rule_files(path: Path, contents_of: Callable[[Path], list[str]]) -> list[Path]:
    """A file, or a folder's files: first what its `contents.yaml` lists, then by clause number."""
    if not path.is_dir():
        return [Path(f"{path}.yaml")]

    def clause_order(name: str) -> tuple[list[int], str]:
        number = name.partition("-")[0].split(".")
        return [int(part) if part.isdecimal() else 1000 for part in number], name

    entries = [p for p in path.iterdir() if p.is_dir() or (p.suffix == ".yaml" and is_rule_file(p))]
    names = {p.name.removesuffix(".yaml") for p in entries if p.name != CONTENTS}
    listed = contents_of(path / CONTENTS) if (path / CONTENTS).is_file() else []
    ordered = [*listed, *sorted(names.difference(listed), key=clause_order)]
    return [file for name in ordered for file in shipped_rule_files(path / name, contents_of)]


def is_rule_file(path: Path) -> bool:
    return path.name not in (MANIFEST, SOURCES) and not path.name.endswith(
        (READINGS, CLAUSES, EXAMPLES, REVIEWS)
    )


def overlay_files(overlays: Sequence[Path]) -> list[Path]:
    files: list[Path] = []
    for folder in overlays:
        found = yaml_files(folder) if folder.is_dir() else []
        if not found:
            message = Text(
                "Kein Ordner mit Regeldateien (.yaml). Prüfen Sie den Pfad hinter --rules.",
                "Not a folder with rule files (.yaml). Check the path after --rules.",
            )
            raise refuse(Place(str(folder)), "", message)
        files += found
    return files


def shipped_files(root: Path) -> list[Path]:
    files = [*yaml_files(root / "rules"), *yaml_files(root / "standards")]
    return [path for path in files if not path.name.endswith(EXAMPLES)]
