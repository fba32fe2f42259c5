"""Rules of the design that a test can hold us to."""

import ast
import re
import subprocess
import sys

import pytest

import nachweis
from nachweis.knowledge.editions import Library
from nachweis.knowledge.figure_kinds import KINDS
from support import ROOT, case_file

PACKAGE = ROOT / "engine" / "nachweis"
LAYERS = ["basics", "language", "mechanics", "knowledge", "case", "licensed", "ifc"]
LAYERS += ["evaluation", "formulas"]
LAYERS += ["audit", "remedies", "json_output"]
LAYERS += ["terminal", "documents", "templates", "batch", "web", "cli"]


def imported(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield node.module or ""
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


@pytest.mark.parametrize("layer", LAYERS)
def test_a_package_imports_only_from_those_above_it(layer):
    below = tuple(f"nachweis.{name}" for name in LAYERS[LAYERS.index(layer) + 1 :])
    files = (PACKAGE / layer).rglob("*.py")
    assert [(p.name, m) for p in files for m in imported(p) if m.startswith(below)] == []


def test_no_text_reaches_an_evaluator():
    calls = re.compile(r"(?<!def )\b(eval|sympify|parse_expr|parse_expression|parse_units)\(")
    assert [p.name for p in PACKAGE.rglob("*.py") if calls.search(p.read_text("utf-8"))] == []


def test_python_never_asks_which_edition_runs():
    names = "|".join(Library().standards())
    asks = re.compile(rf"""(==|!=|\bin|startswith)\s*[(\[{{]?["']({names})["']""")
    assert [p.name for p in PACKAGE.rglob("*.py") if asks.search(p.read_text("utf-8"))] == []


def test_a_warm_check_imports_no_heavy_library():
    case = case_file("ks-row-house")
    nachweis.check(case)
    script = f"import sys; from nachweis.cli import main; main(['check', {str(case)!r}]); "
    script += "print('loaded:', *sorted(sys.modules))"
    command = [sys.executable, "-c", script]
    runs = [subprocess.run(command, capture_output=True, cwd=PACKAGE.parent) for _ in range(2)]
    loaded = set(runs[-1].stdout.decode().rpartition("loaded:")[2].split())
    assert "nachweis.evaluation.run" in loaded
    assert not loaded & {"docx", "PIL"}
    assert not loaded & {"pint", "sympy", "networkx", "pydantic", "numpy", "openpyxl", "typst"}


def test_a_shipped_value_has_all_its_cases_in_one_place():
    files = [p for p in (ROOT / "rules").rglob("*.yaml") if "overlay-templates" not in p.parts]
    assert [path.name for path in files if "cases_first" in path.read_text("utf-8")] == []


def test_no_drawing_names_a_rule():
    # Printed letters, a unit, a tag and a key that happen to be names of rules too.
    letters = {
        "kit.py": {"polygon"},
        "plan.py": {"M", "S"},
        "pushover.py": {"F", "origin"},
        "mechanism.py": {"m"},
    }
    names, found = Library().names().difference(*(kind.slots for kind in KINDS.values())), []
    for path in (PACKAGE / "documents" / "figures").glob("*.py"):
        nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
        # A subscript is a field of a procedure's result, which the slot's shape declares.
        fields = {node.slice for node in nodes if isinstance(node, ast.Subscript)}
        words = {n.value for n in nodes if isinstance(n, ast.Constant) and n not in fields}
        found += [(path.name, word) for word in (words & names) - letters.get(path.name, set())]
    assert found == []
