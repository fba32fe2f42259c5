import json
from pathlib import Path

import pytest

HERE = Path(__file__).parent


@pytest.fixture
def canopy(cli, tmp_path):
    """Run a command on a sound canopy: F = 3 · 1 · 0.5 = 1.5 kN against 2 kN and 4.5 kN."""

    def run(command, *arguments, names=("a", "b"), rules=""):
        case = {
            "standard": "canopy",
            "site": {
                "gust": "0.5 kN",
                "pressure": "5 kN/m^2",
                "terrain": "town",
                "level": 1,
                "offset": "0.37 m",
                "indoors": False,
            },
            "posts": [
                {"name": name, "width": width}
                for name, width in zip(names, ("100 mm", "150 mm"), strict=True)
            ],
        }
        path = tmp_path / "case.json"
        path.write_text(json.dumps(case), encoding="utf-8")
        folders = [HERE / "canopy", HERE / "draft"]
        if rules:
            folders.append(tmp_path / "own")
            folders[-1].mkdir(exist_ok=True)
            text = "section: {title: {de: t, en: t}, standards: [canopy]}\n" + rules
            (folders[-1] / "own.yaml").write_text(text, encoding="utf-8")
        options = [word for folder in folders for word in ("--rules", folder)]
        return cli(command, path, *arguments, *options, "--lang", "en")

    return run


@pytest.fixture
def canopy_data(canopy):
    def run(*arguments, **options):
        code, out, err = canopy(*arguments, "--format", "json", **options)
        assert code == 0, err
        return json.loads(out)

    return run
