package org.spatialmoments.spread;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.numerics.reactions.Reactions;

/** How far a population has spread along an axis. */
@About(name = "front", summary = "the furthest place at which the mean profile reaches some density, and its speed")
public final class Front implements Estimator {
    static final Parameter<Double> LEVEL = Parameter.positive("level", "the density that marks the front");
    static final Parameter<List<Double>> TIMES = Parameter.list(
                    "times", "when to look; up to 25 of the output times if left out", ValueType.Real.NOT_NEGATIVE)
            .optional();
    static final Parameter<Long> BINS = Parameter.whole(
                    "bins",
                    "the slices of the profile; if left out, each is as wide as the narrowest kernel's median distance, and there are 2,000 at most",
                    2,
                    100_000)
            .optional();
    static final Parameter<String> TOWARDS = Parameter.choice(
                    "towards",
                    "which front to follow; if left out, the one that has more room ahead of the start",
                    "higher",
                    "lower")
            .optional();
    private static final int MOST_TIMES = 25;
    private static final int MOST_BINS = 2000;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CellDensities.AXIS, LEVEL, TOWARDS, TIMES, BINS);
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.ANY_PLACE;
    }

    @Override
    public List<Legend> legends() {
        return List.of(Legend.of(
                        FrontPosition.SCHEMA.name(),
                        "The front is the furthest place at which the mean profile reaches the level. Its speed is the mean since the time before, and is positive as it advances. Once it has reached the end of the space it has none.")
                .saying("position", "position ({length})")
                .saying("speed", "speed ({length} per {time})"));
    }

    @Override
    public List<Measurement> observe(Arguments given, Problem problem) {
        int axis = CellDensities.axis(given, problem);
        List<Double> outputs = problem.times();
        int stride = 1 + (outputs.size() - 2) / (MOST_TIMES - 1);
        List<Double> times = given.find(TIMES).isPresent()
                ? CellDensities.times(given, problem)
                : IntStream.range(0, outputs.size())
                        .filter(at -> at % stride == 0 || at == outputs.size() - 1)
                        .mapToObj(outputs::get)
                        .toList();
        double length = problem.domain().region(name()).length(axis);
        long usual = Math.max(
                2,
                Math.min(
                        MOST_BINS,
                        Math.round(length / Reactions.ranges(problem).min().orElse(length / 100))));
        CellDensities.Cells slices = CellDensities.Cells.slices(
                problem, axis, given.find(BINS).orElse(usual).intValue(), times.size());
        List<Course> courses = IntStream.range(0, problem.species().size())
                .mapToObj(species -> Course.of(
                        problem, species, axis, given.find(TOWARDS).map(side -> side.equals("higher") ? 1 : -1)))
                .toList();
        return times.stream()
                .<Measurement>map(time -> new FrontPosition(problem.species(), slices, time, courses, given.get(LEVEL)))
                .toList();
    }
}
