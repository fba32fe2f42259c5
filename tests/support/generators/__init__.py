"""Seeded generators of self-consistent buildings.

A family is a function `(random, severity) -> case`. Equal seeds give the same building, which
gets weaker or more heavily loaded as `severity` goes from 0 to 1, so a search can find its limit.
A family must therefore draw the same random numbers whatever the severity.
"""

from functools import partial
from random import Random

from support.generators import concrete, masonry, steel, swiss_walls, timber, vienna_attics

FAMILIES = {
    "din-4149-simple": partial(masonry.simple_house, "din-4149"),
    "din-4149-masonry": partial(masonry.calculated_house, "din-4149"),
    "din-4149-imported": partial(masonry.imported_house, "din-4149"),
    "din-4149-confined": masonry.confined_house,
    "din-4149-concrete-frame": concrete.frame,
    "din-4149-concrete-plan": concrete.frames_in_plan,
    "din-4149-concrete-core": concrete.walls_in_plan,
    "din-4149-concrete-walls": concrete.wall_building,
    "din-4149-steel": steel.hall,
    "din-4149-steel-plan": steel.hall_from_plan,
    "din-4149-timber": timber.house,
    "din-4149-timber-plan": timber.house_from_plan,
    "annex-simple": partial(masonry.simple_house, "din-en-1998-1-na"),
    "annex-row-house": masonry.row_house,
    "annex-masonry": partial(masonry.calculated_house, "din-en-1998-1-na"),
    "annex-imported": partial(masonry.imported_house, "din-en-1998-1-na"),
    "annex-pushover": masonry.pushed_house,
    "en-1998-1-masonry": masonry.house_with_given_resistances,
    "swiss-walls": swiss_walls.wall,
    "swiss-houses": swiss_walls.house,
    "vienna-attics": vienna_attics.house,
    "vienna-attics-plan": vienna_attics.house_from_plan,
}


def generate(family, seed, severity):
    return FAMILIES[family](Random(f"{family} {seed}"), severity)
