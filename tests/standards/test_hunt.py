"""The quick hunt for wrong passes. docs/testing.md describes it and the long one."""

import pytest

import nachweis
from support.generators import FAMILIES, generate
from support.hunt import search
from support.hunt.changes import scaled
from support.hunt.search import Hunt
from support.sampling import sampled

SEED = 2
SLOW = {
    "din-4149-concrete-core",
    "din-4149-concrete-plan",
    "din-4149-concrete-walls",
    "din-4149-confined",
    "annex-pushover",
    "annex-imported",
    "annex-simple",
    "swiss-houses",
}


@pytest.mark.parametrize("family", sampled(FAMILIES, *FAMILIES.keys() - SLOW))
def test_no_change_earns_a_pass_and_no_sound_building_is_questioned(family):
    hunt = Hunt(family, SEED, most=3).run()
    assert hunt.counts["variants"] > hunt.counts["variants refused as bad input"]
    assert hunt.findings == []


@pytest.mark.parametrize("family", FAMILIES)
def test_a_seed_always_gives_the_same_building(family):
    assert generate(family, 0, 0.5) == generate(family, 0, 0.5) != generate(family, 1, 0.5)


def test_a_change_that_earns_a_pass_is_found_and_written_as_a_case(monkeypatch, tmp_path):
    monkeypatch.setattr(search, "SLIPS", {"thicker": scaled(1.5, out_of_plane_walls="thickness")})
    (finding,) = Hunt("swiss-walls", SEED, most=0).run().findings
    path = finding.write(tmp_path)
    assert nachweis.check(path).verdict == "pass"
    assert nachweis.check(path.with_suffix(".before.yaml")).verdict != "pass"
