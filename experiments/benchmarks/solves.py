"""200 solves, each with another birth rate and range of competition, as an optimiser would ask for them."""

import sys

import spatialmoments

with spatialmoments.load(sys.argv[1]) as experiment:
    for step in range(200):
        values = {"model.birth": 0.35 + step / 2000, "model.competition-kernel.sigma": 0.04 + step / 10000}
        assert experiment.solve("measured", values)["density"]["density"].iloc[-1] > 0
