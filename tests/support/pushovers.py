"""A capacity curve against the same model in OpenSees."""

import math

import numpy as np

from support.opensees import run_opensees
from support.opensees.departures import agrees_with


def assert_opensees_agrees(result, direction, push):
    key = ("push_curve", direction, push)
    ours, rule = result.run[key], result.rule(key)
    model = result.run.evaluate(rule.branches[0].then, {"direction": direction, "push": push})
    step = math.copysign(ours["d_u"] / 150.5, model["floors"][0]["share"])
    data = {name: model[name] for name in ("angle", "across", "floors", "walls")}
    d, F = np.array(run_opensees("frames.py", data | {"step": step, "steps": 160})).T
    holds = 0.8 * np.maximum.accumulate(F) <= F
    assert not holds.all()
    end = holds.argmin()
    assert d[end] == agrees_with(ours["d_u"], rel=0.01)
    corners = np.array([(point["d"], point["F"]) for point in ours["points"]])
    assert F[:end] == agrees_with(np.interp(d[:end], *corners.T), rel=0.01)
