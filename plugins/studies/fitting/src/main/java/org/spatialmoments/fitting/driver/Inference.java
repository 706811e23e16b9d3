package org.spatialmoments.fitting.driver;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;

/**
 * How a model is fitted to one kind of data. Several threads may use it at once.
 *
 * @param <D> a set of such data
 */
public interface Inference<D> {
    /** The unknowns, with their first guesses. */
    SearchSpace searchSpace();

    /** A rough cost of one search. */
    double seconds();

    /** Searches the bounds for the values that suit the real data best. */
    Estimate estimate();

    /** How often the fitted model is simulated for the assessment, where no intervals are asked for. */
    int usualSimulations();

    /** Whether the fitted model is to be simulated at all. */
    boolean isSimulated(Estimate fitted);

    /**
     * One set of data from the fitted model, unless the population explodes.
     *
     * @param shown takes any tables that show it
     */
    Optional<D> simulate(Estimate fitted, long seed, int index, Consumer<Table> shown);

    /** Data as numbers like the estimate's own. */
    double[] numbers(D data);

    /** The best point for simulated data, by a search from the estimates. */
    Optional<double[]> refit(D data, Estimate fitted);

    /** Whether the values that are reported are the estimates less their bias. */
    boolean correctsBias();

    /** How well the model does at the point that is reported, given the numbers of the simulated data. */
    Solution assess(Estimate fitted, double[] point, List<double[]> simulated, long seed);
}
