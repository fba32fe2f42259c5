"""Run Nachweis from a checkout with nothing installed but Python and pip.

    python run.py check ks-row-house     any nachweis command
    python run.py test                   the tests; further arguments go to pytest
    python run.py lint                   ruff, mypy, the rules' own lint, and Biome (needs Node)
    python run.py hunt                   the long hunt for wrong passes, or of the families named
    python run.py bench                  the benchmarks, or those named after it
    python run.py validate               write docs/validation.md again
    python run.py docs                   write the clause reference and the concordance again

The first use sets up the folder .venv beside this file.
"""

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = str(ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))
PROGRAM_FAILED = 4
EXTRAS = dict.fromkeys(("test", "hunt", "validate"), "[all,catalogue,test]")
EXTRAS |= {task: f"[all,catalogue,test,{task}]" for task in ("lint", "bench")}
EXTRAS |= {"import": "[ifc]", "serve": "[ifc]", "start": "[ifc]", "batch": "[cluster]"}
BIOME = "@biomejs/biome@2.6.11"


def set_up(extras: str) -> None:
    wanted = (ROOT / "pyproject.toml").read_bytes() + f"{ROOT}{extras}".encode()
    stamp = ENVIRONMENT / f"installed-{hashlib.sha256(wanted).hexdigest()[:16]}"
    if stamp.exists():
        return
    print(f"Einrichtung, einige Minuten / setting up: {ENVIRONMENT}", file=sys.stderr, flush=True)
    if not Path(PYTHON).exists():
        venv.create(ENVIRONMENT, with_pip=True)
    install = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    done = subprocess.run([*install, "-e", f".{extras}"], cwd=ROOT, capture_output=True)
    if done.returncode:
        sys.stderr.buffer.write(done.stdout + done.stderr)
        print(
            "Die Einrichtung ist gescheitert. Prüfen Sie die Internetverbindung.\n"
            "The set-up failed. Check the connection to the package index and try again.",
            file=sys.stderr,
        )
        sys.exit(PROGRAM_FAILED)
    stamp.touch()


def write_clause_reference() -> int:
    for manifest in sorted(ROOT.glob("standards/*/standard.yaml")):
        standard = manifest.parent.name
        options = ["--standard", standard, "--format", "markdown", "--lang", "en"]
        page = subprocess.check_output([PYTHON, "-m", "nachweis", "rules", "coverage", *options])
        (ROOT / "docs" / "clauses" / f"{standard}.md").write_bytes(page.replace(b"\r\n", b"\n"))
    options = ["din-4149", "din-en-1998-1-na", "--format", "markdown", "--lang", "en"]
    page = subprocess.check_output([PYTHON, "-m", "nachweis", "rules", "diff", *options])
    (ROOT / "docs" / "clauses" / "concordance.md").write_bytes(page.replace(b"\r\n", b"\n"))
    return 0


def lint_javascript() -> int:
    if not (npx := shutil.which("npx")):
        print("The JavaScript was not linted. Install Node.js with npm.", file=sys.stderr)
        return 1
    return subprocess.call([npx, "--yes", BIOME, "lint", "--error-on-warnings"], cwd=ROOT)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        print("Nachweis braucht/needs Python 3.11+.", file=sys.stderr)
        return PROGRAM_FAILED
    command = arguments[0] if arguments else ""
    set_up(EXTRAS.get(command, ""))
    if command == "docs":
        return write_clause_reference()
    if command == "hunt":
        return subprocess.call([PYTHON, str(ROOT / "tests" / "long_hunt.py"), *arguments[1:]])
    if command == "validate":
        return subprocess.call([PYTHON, "-m", "validation", *arguments[1:]], cwd=ROOT / "tests")
    tasks = {
        "test": [["pytest", "-n", "auto", "--dist", "worksteal", *arguments[1:]]],
        "lint": [
            ["ruff", "check", "."],
            ["ruff", "format", "--check", "."],
            ["mypy"],
            ["nachweis", "rules", "lint", "--deep", "--lang", "en"],
        ],
        "bench": [["benchmarks", *arguments[1:]]],
    }
    if command not in tasks:
        return subprocess.call([PYTHON, "-m", "nachweis", *arguments])
    running = [subprocess.Popen([PYTHON, "-m", *task], cwd=ROOT) for task in tasks[command]]
    scripts = lint_javascript() if command == "lint" else 0
    return max(abs(scripts), *(abs(task.wait()) for task in running))


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
