package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * A measure of how far a method's solution is from data. Its parameters are keys of the manifest's {@code fit}, where an
 * {@link #implicit} one is chosen by the required key that holds its data.
 */
public interface Criterion extends Plugin {
    /**
     * Checks the data against the problem at its first guesses. It is quick, and leaves heavy work to the target.
     *
     * @param methods gives the work of the manifest's method with some label, which then isn't fitted itself
     */
    Target target(Arguments given, Problem problem, Function<String, Optional<Computation>> methods);

    /** Data as a list of numbers, which any solution predicts. Several threads may use it at once. */
    interface Target {
        double[] observed();

        /** The problem, with the times and measurements that {@link #read} needs. */
        Problem asking(Problem problem);

        /** The same numbers from a solution of that problem, by equations or by simulation. */
        Optional<double[]> read(Solution solution);

        /** What is squared and summed to give the criterion. */
        double[] residuals(double[] data, double[] predicted);

        /** Whether chance alone makes a residual about 1 in size. If not, they are relative errors. */
        boolean isScaled();

        /** How data like these can be simulated for a problem, or why they can't. */
        Sampling sampling(Problem problem);

        /** Simulated numbers, with any error that measuring them would add. That may be judged from how the data lie round the fitted numbers. */
        default double[] measured(double[] simulated, double[] fitted, RandomGenerator random) {
            return simulated;
        }

        /**
         * Easier targets, such as ever larger parts of the data, to be fitted in turn on the way to this one, if numbers that were fitted directly may be a
         * false minimum.
         */
        default List<Target> stages(double[] fitted) {
            return List.of();
        }

        /** The numbers as one series of a table to draw. All calls give the same schema, whose first series column holds the name. */
        Table curve(String series, double[] numbers);

        /** The pattern, if the data are a map at the end of the run. */
        default Optional<PointPattern> pattern() {
            return Optional.empty();
        }

        /** What the user should know of the data, and of how the fitted numbers miss them. */
        default List<String> warnings(double[] fitted) {
            return List.of();
        }

        /** Tables of what the curve doesn't show. */
        default List<Table> summary(double[] fitted) {
            return List.of();
        }
    }

    /**
     * One set of data is the mean of so many replicates.
     *
     * @param side that of the torus to simulate on, or NaN for the manifest's own space
     * @param obstacle why no data can be simulated, or nothing
     */
    record Sampling(double side, int replicates, String obstacle) {
        public static Sampling impossible(String obstacle) {
            return new Sampling(Double.NaN, 0, obstacle);
        }
    }
}
