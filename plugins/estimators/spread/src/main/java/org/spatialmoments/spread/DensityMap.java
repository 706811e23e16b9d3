package org.spatialmoments.spread;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.api.Window;

/** Where the individuals are in the plane. A volume is seen along its z axis. */
@About(name = "map", summary = "the mean density in equal cells of the plane")
public final class DensityMap implements Estimator {
    static final Parameter<List<Long>> CELLS = Parameter.list(
                    "cells",
                    "how many along x and along y, or one number for both; about 400 squares in all if left out",
                    new ValueType.Whole(1, 2000))
            .optional();
    private static final double USUAL = 400;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CELLS, CellDensities.TIMES);
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.ANY_PLACE;
    }

    @Override
    public List<Measurement> observe(Arguments given, Problem problem) {
        if (problem.dimensions() == 1) {
            throw new Refusal("a map needs two dimensions or three. On a line, observe a profile");
        }
        Window region = problem.domain().region(name());
        double side = Math.sqrt(region.length(0) * region.length(1) / USUAL);
        List<Long> wanted = given.find(CELLS)
                .orElse(Stream.of(0, 1)
                        .map(axis -> Math.max(1, Math.round(region.length(axis) / side)))
                        .toList());
        if (wanted.size() > 2) {
            throw new Refusal(CELLS.name(), "takes one number or two, and has " + wanted.size());
        }
        int[] counts = Arrays.copyOf(
                new int[] {
                    wanted.get(0).intValue(), wanted.get(wanted.size() - 1).intValue(), 1
                },
                problem.dimensions());
        List<Double> times = CellDensities.times(given, problem);
        CellDensities.Cells cells = CellDensities.Cells.of(problem, counts, times.size());
        return times.stream()
                .<Measurement>map(time -> new CellDensities(Schema.MAP, problem.species(), cells, time, 0, 1))
                .toList();
    }
}
