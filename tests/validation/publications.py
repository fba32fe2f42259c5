"""Our results against the figures that the guides print."""

import re
from statistics import median

import yaml

import nachweis
from support import CASES, guide_houses
from support.printed_figures import compared_figures
from validation.markdown import percent, table

_SHOWN = ("where", "printed", "ours", "note")


def _departure(ours, theirs):
    return abs(ours / theirs - 1) if theirs else abs(ours)


def _printed_runs(folder):
    for run in yaml.load((folder / "runs.yaml").read_text("utf-8"), yaml.BaseLoader):
        if run.get("figures", "").startswith("printed"):
            case = folder / run.get("case", "case.yaml")
            result = nachweis.check(case, run.get("standard"), run.get("set")).to_json()
            yield from compared_figures(result, folder / run["figures"])


def examples():
    rows, beyond = [], []
    for folder in sorted({path.parent for path in CASES.glob("*/printed*.csv")}):
        compared = list(_printed_runs(folder))
        followed = [
            (_departure(ours, float(row["printed"])), row | {"ours": f"{ours:.4g}"})
            for row, ours in compared
            if not row["standard"]
        ]
        shares = [share for share, _ in followed]
        corrected = [row for row, _ in compared if row["standard"]]
        readings = {name for row in corrected for name in re.findall(r"[A-Z]\d+", row["note"])}
        rows.append(
            [
                f"`{folder.name}`",
                len(followed),
                sum(share <= 0.01 for share in shares),
                percent(median(shares)),
                percent(max(shares)),
                f"{len(corrected)} ({', '.join(sorted(readings))})" if corrected else "0",
            ]
        )
        beyond += [
            [f"`{folder.name}`", f"`{row['address']}`", *(row[key] for key in _SHOWN)]
            for share, row in followed
            if share > 0.02
        ]
    heads = ["Example", "Figures", "Within 1 %", "Median", "Greatest", "Not followed (reading)"]
    return table(heads, rows), table(["Example", "Figure", *map(str.title, _SHOWN)], beyond)


def with_assumptions():
    def row(title, pairs):
        shares = [_departure(*pair) for pair in pairs]
        within = sum(share <= 0.04 for share in shares)
        return [title, len(shares), within, percent(median(shares)), percent(max(shares))]

    plain, stairs = (
        guide_houses.normal_forces("ks-apartment-house", settings).values()
        for settings in ({}, guide_houses.apartment_house_with())
    )
    widths, printed = guide_houses.slab_widths(), guide_houses.TABLE_7_16
    ours, theirs = guide_houses.wall_7()["V_Rd"], guide_houses.TABLE_7_25["V_Rd"]
    rows = [
        row("Tafel 14: normal forces from the plan, slab without a hole", plain),
        row("The same, with the assumed stairwell", stairs),
        row("Table 7.16: b_m", [(widths[w][0], printed[w][0]) for w in printed]),
        row("Table 7.16: l_FL", [(widths[w][1], printed[w][1]) for w in printed]),
        row("Table 7.25: V_Rd of wall 7", [(ours[s], theirs[s]) for s in ("G1", "G2")]),
    ]
    return table(["Comparison", "Figures", "Within 4 %", "Median", "Greatest"], rows)
