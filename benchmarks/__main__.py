"""Run all benchmarks, or those named, and print a Markdown table."""

import importlib
import os
import pkgutil
import platform
import sys

import benchmarks


def main(names: list[str]) -> None:
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Work | Measured | Target | Met |\n|---|---|---|---|")
    found = [m.name for m in pkgutil.iter_modules(benchmarks.__path__) if m.name != "__main__"]
    for name in names or found:
        for figure in getattr(importlib.import_module(f"benchmarks.{name}"), "measure", list)():
            met = "yes" if figure.met else "no"
            print(f"| {figure.work} | {figure.measured} | {figure.target} | {met} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
