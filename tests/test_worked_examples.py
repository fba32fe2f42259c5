"""The examples kept beside the rules hold, and reach every rule and case."""

import pytest

from nachweis.evaluation.examples import Reach, examples_of, run_example
from nachweis.knowledge.editions import Shelf


@pytest.mark.parametrize("standard", Shelf().standards())
def test_examples_hold_and_reach_every_rule(standard):
    shelf = Shelf()
    reach = Reach(shelf.edition(standard))
    faults = [
        f"{example.place.describe('en')}: {fault}"
        for example in examples_of(shelf, standard)
        for fault in run_example(example, shelf, reach)
    ]
    assert faults == []
    assert reach.unreached() == []
