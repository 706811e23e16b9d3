package org.spatialmoments.spread;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.reactions.Reactions;

/** How far a population has spread along an axis. */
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
    private static final Schema SCHEMA = Schema.named("front")
            .titled("Front")
            .label("species")
            .coordinate("time")
            .value("position")
            .value("speed");
    private static final int MOST_TIMES = 25;
    private static final int MOST_BINS = 2000;

    @Override
    public String name() {
        return "front";
    }

    @Override
    public String summary() {
        return "the furthest place at which the mean profile reaches some density, and its speed";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CellDensities.AXIS, LEVEL, TIMES, BINS);
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.ANY_PLACE;
    }

    @Override
    public List<Legend> legends() {
        return List.of(Legend.of(
                        SCHEMA.name(),
                        "The front is the furthest place at which the mean profile reaches the level. Its speed is the mean since the time before.")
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
        return times.stream()
                .<Measurement>map(time -> new Crossing(problem.species(), slices, time, axis, given.get(LEVEL)))
                .toList();
    }

    private static final class Crossing extends CellDensities {
        private final int axis;
        private final double level;

        Crossing(List<Species> species, Cells slices, double time, int axis, double level) {
            super(SCHEMA, species, slices, time, axis);
            this.axis = axis;
            this.level = level;
        }

        @Override
        public List<Table.Row> keys() {
            return species.stream()
                    .map(one -> Table.Row.of(List.of(one.name()), time()))
                    .toList();
        }

        @Override
        public double[] estimate(double[] means) {
            int count = cells.numbers().length;
            return IntStream.range(0, species.size())
                    .mapToDouble(each -> position(Arrays.copyOfRange(means, each * count, (each + 1) * count)))
                    .toArray();
        }

        /** The profile is taken to be straight between the middles of its slices. */
        private double position(double[] profile) {
            int last = profile.length - 1;
            while (last >= 0 && profile[last] < level) {
                last--;
            }
            if (last < 0) {
                return Double.NaN;
            }
            Window slice = cells.box(last);
            if (last == profile.length - 1) {
                return slice.upper(axis);
            }
            return slice.centre()[axis]
                    + slice.length(axis) * (profile[last] - level) / (profile[last] - profile[last + 1]);
        }

        @Override
        public Table table(double[] values, IntToDoubleFunction errors) {
            return super.table(values, key -> Double.NaN);
        }

        @Override
        public List<Table> joined(Table rows) {
            var table = new Table(SCHEMA);
            var earlier = new HashMap<List<String>, double[]>();
            for (Table.Row row : rows.rows()) {
                double[] now = row.numbers();
                double[] before = earlier.put(row.texts(), now);
                table.add(
                        row.texts(),
                        now[0],
                        now[1],
                        before == null ? Double.NaN : (now[1] - before[1]) / (now[0] - before[0]));
            }
            return List.of(table);
        }
    }
}
