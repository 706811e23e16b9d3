package org.spatialmoments.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Finds the least sum of squares in the unit cube. It scouts at Sobol's points, and descends from the best few by Levenberg and Marquardt's method. */
final class Marquardt {
    private static final int SCOUTS_PER_AXIS = 6;
    private static final int MOST_DESCENTS = 4;
    private static final int MOST_STEPS = 40;
    private static final double DIFFERENCE = 2e-3;
    private static final int MOST_RESTARTS = 3;
    // A share of the criterion that is worth going on for.
    private static final double STEEP = 0.02;
    private static final double BAD = 1e100;

    private record End(double[] point, double cost, boolean converged) {
        boolean agreesWith(End other) {
            return Math.abs(cost - other.cost) <= 0.01 * cost || isBeside(other);
        }

        boolean isBeside(End other) {
            return IntStream.range(0, point.length).allMatch(axis -> Math.abs(point[axis] - other.point[axis]) < 0.01);
        }
    }

    /** The best point. */
    record Found(double[] point, boolean converged) {}

    private Marquardt() {}

    /**
     * Searches from a start, and finds none if every point that it tried was bad.
     *
     * @param residuals gives none at a bad point, such as one where the equations break down
     * @param isNear whether the start is known to lie near the best point, so that the rest of the cube may be left alone
     */
    static Optional<Found> minimise(Function<double[], Optional<double[]>> residuals, double[] start, boolean isNear) {
        var starts = new ArrayList<End>();
        Consumer<double[]> scout = point -> residuals
                .apply(point)
                .ifPresent(found -> starts.add(new End(point, Slopes.sumOfSquares(found), false)));
        scout.accept(start);
        var sobol = new SobolSequenceGenerator(start.length);
        // Its first point is a corner.
        sobol.nextVector();
        int scouts = isNear ? 0 : SCOUTS_PER_AXIS * start.length;
        for (int tried = 0;
                tried < scouts || (starts.isEmpty() && tried < 10 * SCOUTS_PER_AXIS * start.length);
                tried++) {
            scout.accept(sobol.nextVector());
        }
        starts.sort(Comparator.comparingDouble(End::cost));
        var ends = new ArrayList<End>();
        for (End from : starts.subList(0, Math.min(MOST_DESCENTS, starts.size()))) {
            ends.add(new Descent(residuals, from).run(ends.stream().findFirst().filter(End::converged)));
            ends.sort(Comparator.comparingDouble(End::cost));
            if (ends.size() > 1 && ends.get(0).agreesWith(ends.get(1))) {
                break;
            }
        }
        return ends.stream()
                .findFirst()
                .map(best -> isNear ? new Found(best.point(), best.converged()) : settled(residuals, best));
    }

    /** The library also stops when its trust region has shrunk to nothing, as beside a breakdown. So the slopes have the last word. */
    private static Found settled(Function<double[], Optional<double[]>> residuals, End first) {
        End end = first;
        for (int restart = 0; !isMinimum(residuals, end); restart++) {
            End further = new Descent(residuals, end).run(Optional.empty());
            if (restart == MOST_RESTARTS || further.cost() > (1 - STEEP) * end.cost()) {
                return new Found(further.point(), isMinimum(residuals, further));
            }
            end = further;
        }
        return new Found(end.point(), true);
    }

    /** Whether, by the slopes, no step of some length along any axis and within the bounds would gain much. */
    private static boolean isMinimum(Function<double[], Optional<double[]>> residuals, End end) {
        double[] point = end.point();
        double[] here = residuals.apply(point).orElseThrow();
        double[] steps =
                DoubleStream.generate(() -> DIFFERENCE).limit(point.length).toArray();
        double[][] slopes = Slopes.at(residuals, point, here, steps, false);
        for (int axis = 0; axis < point.length; axis++) {
            double gradient = 0;
            double curvature = Double.MIN_NORMAL;
            for (int row = 0; row < here.length; row++) {
                gradient += slopes[row][axis] * here[row];
                curvature += slopes[row][axis] * slopes[row][axis];
            }
            double step = Math.max(-point[axis], Math.min(1 - point[axis], -gradient / curvature));
            if (Math.abs(step) > DIFFERENCE && -step * (2 * gradient + curvature * step) > STEEP * end.cost()) {
                return false;
            }
        }
        return true;
    }

    /**
     * The library knows no bounds. So a point outside stands for the nearest inside, with one more residual for each axis that
     * pulls it back. Coordinates are 1 more than the cube's, since the first step's length follows their size.
     */
    private static final class Descent {
        private final Function<double[], Optional<double[]>> residuals;
        private final int axes;
        private final int size;
        private final double pull;
        private End best;

        Descent(Function<double[], Optional<double[]>> residuals, End start) {
            this.residuals = residuals;
            best = start;
            pull = Math.sqrt(start.cost());
            axes = start.point().length;
            size = residuals.apply(start.point()).orElseThrow().length;
        }

        /** It stops beside a known minimum that it hasn't bettered, since the rest of its way would only find that again. */
        End run(Optional<End> known) {
            LeastSquaresProblem problem = new LeastSquaresBuilder()
                    .start(Arrays.stream(best.point())
                            .map(coordinate -> coordinate + 1)
                            .toArray())
                    .model(this::withPulls, this::slopes)
                    .target(new double[size + axes])
                    .lazyEvaluation(true)
                    .checker((step, before, after) -> known.filter(
                                    end -> end.isBeside(best) && end.cost() <= best.cost())
                            .isPresent())
                    .maxIterations(MOST_STEPS)
                    .maxEvaluations(3 * MOST_STEPS)
                    .build();
            try {
                new LevenbergMarquardtOptimizer()
                        .withInitialStepBoundFactor(0.1)
                        .withCostRelativeTolerance(1e-4)
                        .withParameterRelativeTolerance(2e-5)
                        .optimize(problem);
                return new End(best.point(), best.cost(), true);
            } catch (ConvergenceException | MaxCountExceededException stopped) {
                return best;
            }
        }

        private static double[] inside(double[] shifted) {
            return Arrays.stream(shifted)
                    .map(coordinate -> Math.max(0, Math.min(1, coordinate - 1)))
                    .toArray();
        }

        private double[] withPulls(double[] shifted) {
            double[] point = inside(shifted);
            Optional<double[]> found = residuals.apply(point);
            double[] all = Arrays.copyOf(found.orElse(new double[] {BAD}), size + axes);
            if (found.isPresent() && Slopes.sumOfSquares(found.get()) < best.cost()) {
                best = new End(point, Slopes.sumOfSquares(found.get()), false);
            }
            for (int axis = 0; axis < axes; axis++) {
                all[size + axis] = pull * (shifted[axis] - 1 - point[axis]);
            }
            return all;
        }

        private double[][] slopes(double[] shifted) {
            double[] point = inside(shifted);
            double[] steps = DoubleStream.generate(() -> DIFFERENCE).limit(axes).toArray();
            double[][] within =
                    Slopes.at(residuals, point, residuals.apply(point).orElseThrow(), steps, false);
            double[][] all = new double[size + axes][axes];
            for (int axis = 0; axis < axes; axis++) {
                boolean outside = shifted[axis] < 1 || shifted[axis] > 2;
                for (int row = 0; row < size && !outside; row++) {
                    all[row][axis] = within[row][axis];
                }
                all[size + axis][axis] = outside ? pull : 0;
            }
            return all;
        }
    }
}
