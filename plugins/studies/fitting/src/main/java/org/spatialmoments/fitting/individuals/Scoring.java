package org.spatialmoments.fitting.individuals;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.spatialmoments.fitting.driver.SearchSpace;

/**
 * The greatest likelihood within a cube, by the method of scoring. The information is taken to be the sum of the squares of each
 * individual's own gradient (Berndt, Hall, Hall and Hausman 1974), so that one difference along each axis gives a whole step.
 *
 * @param errors the standard error along each axis, with the bounds as a prior of standard deviation 1
 */
record Scoring(double[] point, IntervalLikelihood.Terms terms, double[] errors, boolean converged) {
    // In natural logarithms of a value.
    private static final double DIFFERENCE = 2e-3;
    private static final double LONGEST_STEP = 1;
    // A gain in log-likelihood that is a seventh of a standard error away.
    private static final double NEGLIGIBLE = 0.01;
    // Differences of a rough likelihood may promise so much where there is nothing to gain.
    private static final double ROUGHNESS = 0.5;
    private static final int MOST_STEPS = 100;
    private static final int MOST_SHORTENINGS = 5;

    /** @param likelihood gives none at a point whose values aren't allowed */
    static Optional<Scoring> from(
            double[] start,
            SearchSpace searchSpace,
            Function<double[], Optional<IntervalLikelihood.Terms>> likelihood) {
        return likelihood.apply(start).map(terms -> climb(new Trial(start, terms), searchSpace, likelihood));
    }

    private record Trial(double[] point, IntervalLikelihood.Terms terms, double total) {
        Trial(double[] point, IntervalLikelihood.Terms terms) {
            this(point, terms, terms.total());
        }
    }

    private static Scoring climb(
            Trial start, SearchSpace searchSpace, Function<double[], Optional<IntervalLikelihood.Terms>> likelihood) {
        Trial here = start;
        for (int step = 0; ; step++) {
            double[] gradient = new double[searchSpace.size()];
            RealMatrix information = information(here, searchSpace, likelihood, gradient);
            RealMatrix covariance = MatrixUtils.inverse(information);
            double[] errors = IntStream.range(0, gradient.length)
                    .mapToDouble(axis -> Math.sqrt(covariance.getEntry(axis, axis)))
                    .toArray();
            double[] direction = direction(here.point, information, gradient);
            double promised = MathArrays.linearCombination(direction, gradient) / 2;
            Optional<Trial> better = promised < NEGLIGIBLE || step == MOST_STEPS
                    ? Optional.empty()
                    : along(here, direction, 2 * promised, searchSpace, likelihood);
            if (better.isEmpty() || (better.get().total - here.total < NEGLIGIBLE && promised < ROUGHNESS)) {
                Trial best = better.orElse(here);
                return new Scoring(best.point, best.terms, errors, promised < ROUGHNESS);
            }
            here = better.get();
        }
    }

    private static RealMatrix information(
            Trial here,
            SearchSpace searchSpace,
            Function<double[], Optional<IntervalLikelihood.Terms>> likelihood,
            double[] gradient) {
        double[][] slopes = new double[gradient.length][];
        RealMatrix information = MatrixUtils.createRealIdentityMatrix(gradient.length);
        for (int axis = 0; axis < gradient.length; axis++) {
            double difference =
                    Math.min(0.01, DIFFERENCE / searchSpace.span(axis)) * (here.point[axis] > 0.99 ? -1 : 1);
            double[] moved = here.point.clone();
            moved[axis] += difference;
            IntervalLikelihood.Terms there = likelihood.apply(moved).orElse(here.terms);
            slopes[axis] =
                    MathArrays.scale(1 / difference, MathArrays.ebeSubtract(there.ofEach(), here.terms.ofEach()));
            gradient[axis] = (there.total() - here.total) / difference;
            for (int other = 0; other <= axis; other++) {
                information.addToEntry(
                        axis,
                        other,
                        new ArrayRealVector(slopes[axis], false).dotProduct(new ArrayRealVector(slopes[other], false)));
                information.setEntry(other, axis, information.getEntry(axis, other));
            }
        }
        return information;
    }

    /** Newton's step, among the axes that it wouldn't take beyond a bound on which they lie. */
    private static double[] direction(double[] point, RealMatrix information, double[] gradient) {
        BiPredicate<Integer, Double> leaves = (axis, way) -> way < 0 ? point[axis] <= 0 : point[axis] >= 1;
        int[] free = IntStream.range(0, point.length)
                .filter(axis -> !leaves.test(axis, gradient[axis]))
                .toArray();
        while (true) {
            double[] direction = new double[point.length];
            if (free.length > 0) {
                double[] solved = MatrixUtils.inverse(information.getSubMatrix(free, free))
                        .operate(Arrays.stream(free)
                                .mapToDouble(axis -> gradient[axis])
                                .toArray());
                for (int at = 0; at < free.length; at++) {
                    direction[free[at]] = solved[at];
                }
            }
            int[] still = Arrays.stream(free)
                    .filter(axis -> !leaves.test(axis, direction[axis]))
                    .toArray();
            if (still.length == free.length) {
                return direction;
            }
            free = still;
        }
    }

    /** Far from the top the information is off by some factor, which a parabola along the step corrects. */
    private static Optional<Trial> along(
            Trial here,
            double[] direction,
            double slope,
            SearchSpace searchSpace,
            Function<double[], Optional<IntervalLikelihood.Terms>> likelihood) {
        DoubleFunction<Optional<Trial>> at = share -> {
            double[] point = IntStream.range(0, direction.length)
                    .mapToDouble(axis -> Math.max(0, Math.min(1, here.point[axis] + share * direction[axis])))
                    .toArray();
            return likelihood.apply(point).map(terms -> new Trial(point, terms));
        };
        double longest = LONGEST_STEP
                / IntStream.range(0, direction.length)
                        .mapToDouble(axis -> Math.abs(direction[axis]) * searchSpace.span(axis))
                        .max()
                        .orElseThrow();
        double share = Math.min(1, longest);
        for (int shortening = 0; shortening <= MOST_SHORTENINGS; shortening++, share /= 4) {
            Optional<Trial> trial = at.apply(share).filter(each -> each.total > here.total);
            if (trial.isPresent()) {
                double shortfall = slope * share - (trial.get().total - here.total);
                double top = Math.min(
                        longest,
                        Math.min(
                                4 * share,
                                shortfall > 0 ? slope * share * share / (2 * shortfall) : Double.POSITIVE_INFINITY));
                return Math.abs(top / share - 1) < 0.4
                        ? trial
                        : at.apply(top)
                                .filter(each -> each.total > trial.get().total)
                                .or(() -> trial);
            }
        }
        return Optional.empty();
    }
}
