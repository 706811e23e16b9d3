package org.spatialmoments.numerics.sampling;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;

/**
 * What some replicates gave, for the choice of the next stage.
 *
 * @param events those of all of them
 * @param means those of some features of each replicate, and then their standard errors
 */
public record Sample(Solution solution, int count, double events, double[] means, double[] errors) {
    /** A pilot's random numbers are those of replicates beyond any that can be asked for. */
    public static final int PILOT = 100_000_000;

    private static final Schema TOTALS =
            Schema.named("sample-totals").value("count").value("events");
    private static final Schema FEATURES =
            Schema.named("sample-features").value("mean").error("se");

    /**
     * The job whose result {@link #of} reads. It keeps none of the tables that replicates give directly.
     *
     * @param first the replicate of the simulation that is its own first
     * @param features takes a replicate's values
     */
    public record Job(Computation.Ensemble simulation, int first, UnaryOperator<double[]> features)
            implements Computation.Ensemble {
        @Override
        public int replicates() {
            return simulation.replicates();
        }

        @Override
        public double seconds() {
            return simulation.seconds();
        }

        @Override
        public Replicate run(int index) {
            Replicate own = simulation.run(first + index);
            return new Replicate(own.values(), List.of(), own.events(), own.breakdown());
        }

        @Override
        public Tally tally() {
            return new Sums(simulation.tally(), features);
        }
    }

    private static final class Sums implements Computation.Tally {
        private final Computation.Tally own;
        private final UnaryOperator<double[]> features;
        private double[] means = {};
        private double[] squares = {};
        private int count;
        private double events;

        Sums(Computation.Tally own, UnaryOperator<double[]> features) {
            this.own = own;
            this.features = features;
        }

        @Override
        public void add(Replicate replicate) {
            own.add(replicate);
            events += (double) replicate.events();
            double[] values = features.apply(replicate.values());
            if (count++ == 0) {
                means = new double[values.length];
                squares = new double[values.length];
            }
            for (int i = 0; i < values.length; i++) {
                double deviation = values[i] - means[i];
                means[i] += deviation / count;
                squares[i] += deviation * (values[i] - means[i]);
            }
        }

        @Override
        public Solution finish() {
            var totals = new Table(TOTALS);
            totals.add(List.of(), count, events);
            var table = new Table(FEATURES);
            IntStream.range(0, means.length)
                    .forEach(i -> table.add(List.of(), means[i], Math.sqrt(squares[i] / (count - 1) / count)));
            return own.finish().plus(Solution.of(List.of(totals, table)));
        }
    }

    public static Sample of(Solution job) {
        double[] totals = job.rows(TOTALS.name()).get(0).numbers();
        List<Table.Row> features = job.rows(FEATURES.name());
        return new Sample(
                job.keeping(table -> !table.equals(TOTALS) && !table.equals(FEATURES)),
                (int) totals[0],
                totals[1],
                features.stream().mapToDouble(row -> row.numbers()[0]).toArray(),
                features.stream().mapToDouble(row -> row.numbers()[1]).toArray());
    }

    public boolean exploded() {
        return solution.breakdown().isPresent();
    }

    public double eventsEach() {
        return Math.max(1, events / count);
    }
}
