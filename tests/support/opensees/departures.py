"""Comparisons with OpenSees that keep how far apart both sides were, for docs/validation.md."""

import os
from collections import defaultdict

import numpy as np
import pytest

# By the name of the test file.
DEPARTURES = defaultdict(list)


def note_departures(shares):
    file = os.environ["PYTEST_CURRENT_TEST"].partition("::")[0].rpartition("/")[2]
    DEPARTURES[file] += [float(share) for share in shares]


class agrees_with:
    """Like `pytest.approx`. A value so small that `abs` governs counts against `abs / rel`."""

    __array_ufunc__ = None
    __hash__ = None

    def __init__(self, theirs, rel, abs=None):
        self.theirs, self.least = theirs, (abs or 1e-12) / rel
        self.approx = pytest.approx(theirs, rel=rel, abs=abs)

    def __eq__(self, ours):
        pair = (ours, self.theirs)
        if isinstance(ours, dict):
            pair = ([side[key] for key in self.theirs] for side in pair)
        a, b = (np.ravel(np.array(side, dtype=float)) for side in pair)
        note_departures(np.abs(a - b) / np.maximum(np.abs(b), self.least))
        return self.approx == ours

    def __repr__(self):
        return repr(self.approx)
