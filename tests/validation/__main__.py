import sys
from pathlib import Path
from statistics import median

from support import ROOT, SHARED
from validation import laboratory, other_program, publications
from validation.markdown import table
from validation.plots import scatter

DOCS = ROOT / "docs"
RESISTANCES = {
    "V_din": "DIN 4149",
    "V_annex": "DIN EN 1998-1/NA",
    "V_pushover": "The same, pushover",
}
DRIFTS = {"drift_din": "DIN 4149, presumed by q", "drift_annex": "DIN EN 1998-1/NA, pushover"}


def _points(walls, computed, measured):
    found = [(wall, getattr(wall, measured), getattr(wall, computed)) for wall in walls]
    return [point for point in found if None not in point]


def _ratio(wall, computed, measured):
    if not (points := _points([wall], computed, measured)):
        return "–"
    ratio = points[0][2] / points[0][1]
    return f"**{ratio:.3f}**" if ratio > 1 else f"{ratio:.2f}"


def _laboratory(path, template):
    walls, summary, unsafe = laboratory.compared_walls(path), [], set()
    kinds = [
        ("resistance", RESISTANCES, "V", (10, 20, 50, 100, 200, 500), "kN"),
        ("drift", DRIFTS, "drift", (0.01, 0.03, 0.1, 0.3, 1, 3), "%"),
    ]
    for kind, titles, measured, ticks, unit in kinds:
        panels = {}
        for computed, title in titles.items():
            points = _points(walls, computed, measured)
            panels[title] = [(wall.unit, *pair) for wall, *pair in points]
            ratios = [ours / theirs for _, theirs, ours in points]
            above = [wall.name for wall, theirs, ours in points if ours > theirs]
            spread = [f"{pick(ratios):.2f}" for pick in (min, median, max)]
            summary.append(
                [f"{kind.title()}: {title}", len(ratios), *spread, ", ".join(above) or "none"]
            )
            unsafe.update(above)
        image = DOCS / "images" / f"wall-tests-{kind}.svg"
        image.write_text(scatter(panels, ticks, unit), encoding="utf-8", newline="\n")
    discussion = template.partition("### Walls on the unsafe side")[2].partition("\n#")[0]
    discussed = {wall.name for wall in walls if f"**{wall.name}**" in discussion}
    if discussed != unsafe:
        sys.exit(f"Bring the discussion in page.md up to date: {sorted(discussed ^ unsafe)}")
    rows = [
        [
            *(wall.name, wall.unit, wall.failure, wall.mode),
            *(f"{wall.stress_ratio:.2f}", f"{wall.V / wall.V_tipping:.2f}"),
            *(_ratio(wall, computed, "V") for computed in RESISTANCES),
            *(_ratio(wall, computed, "drift") for computed in DRIFTS),
        ]
        for wall in walls
    ]
    heads = ["Wall", "Unit", "Failure seen", "Predicted", "σ_0/f_k", "V/V_tip", "V: DIN 4149"]
    heads += ["V: annex", "V: pushover", "Drift: DIN 4149", "Drift: pushover"]
    authors = dict.fromkeys(wall.authors for wall in walls)
    credits = [
        f"- {name}: {', '.join(wall.name for wall in walls if wall.authors == name)}"
        for name in authors
    ]
    return {
        "wall_summary": table(["Rule", "Walls", "Least", "Median", "Greatest", "Above 1"], summary),
        "walls": table(heads, rows),
        "credits": "\n".join(credits),
    }


def main(arguments):
    path = Path(arguments[0]) if arguments else SHARED / "sources" / "wall-tests.csv"
    if not path.is_file():
        sys.exit(f"The wall tests are not part of the project. Name their file; {path} is absent.")
    template = Path(__file__).with_name("page.md").read_text("utf-8")
    parts = _laboratory(path, template)
    parts["examples"], parts["beyond"] = publications.examples()
    parts["assumptions"] = publications.with_assumptions()
    parts["opensees"] = other_program.comparisons()
    (DOCS / "validation.md").write_text(template.format(**parts), encoding="utf-8", newline="\n")


main(sys.argv[1:])
