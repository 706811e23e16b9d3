package org.spatialmoments.spread;

import java.util.List;
import java.util.Set;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;

/** Where the individuals are along one axis. */
@About(name = "profile", summary = "the mean density in equal slices along an axis")
public final class DensityProfile implements Estimator {
    static final Parameter<Long> BINS =
            Parameter.whole("bins", "how many equal slices", 1, 100_000).orElse(40L);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CellDensities.AXIS, BINS, CellDensities.TIMES);
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.ANY_PLACE;
    }

    @Override
    public List<Legend> legends() {
        return List.of(Legend.of(Schema.PROFILE.name(), "The mean density in equal slices of the space.")
                .saying("x", "place along the axis ({length})"));
    }

    @Override
    public List<Measurement> observe(Arguments given, Problem problem) {
        int axis = CellDensities.axis(given, problem);
        List<Double> times = CellDensities.times(given, problem);
        CellDensities.Cells slices =
                CellDensities.Cells.slices(problem, axis, given.get(BINS).intValue(), times.size());
        return times.stream()
                .<Measurement>map(time -> new CellDensities(Schema.PROFILE, problem.species(), slices, time, axis))
                .toList();
    }
}
