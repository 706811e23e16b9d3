package org.spatialmoments.analysis.equilibria;

import com.google.common.cache.CacheBuilder;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.spatialmoments.numerics.space.Vectors;

/**
 * Corrects a guess to an equilibrium, by Newton's method with differences for the Jacobian's products. Either the place on the axis is
 * held, or one density, and then the place is found instead. That is regular at a fold, and as a density falls to 0.
 */
final class Newton {
    /** Stands for the place, where a resident's number would say what is held. */
    static final int PLACE = -1;

    private static final int FROM_NEAR = 10;
    private static final int FROM_AFAR = 30;
    private static final int MOST_HALVINGS = 7;

    private static final double DIFFERENCE = 1e-7;
    // For a second try, since a closure that iterates has rates with small jumps.
    private static final double WIDER_DIFFERENCE = 1e-4;
    // Wider, since a kernel that is built anew differs by more than rounding.
    private static final double DIFFERENCE_OF_PLACE = 1e-5;
    // A logarithm of density that goes so far from its guess is on its way to 0, or to infinity.
    private static final double RUNAWAY = 4;
    private static final double ROUNDING = 1e-13;
    private static final int KEPT = 3;
    private static final double REDUCTION = 1e-3;
    private static final double ROUGH_REDUCTION = 0.03;

    private final DoubleFunction<Balance> builder;
    private final double tolerance;
    private final Krylov krylov = new Krylov();
    private final Map<Double, Balance> balances = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(KEPT)
            .<Double, Balance>build()
            .asMap();
    private Optional<String> objection = Optional.empty();
    private double difference = DIFFERENCE;

    /** @param tolerance the size of the last step; the error after it is far less */
    Newton(DoubleFunction<Balance> builder, double tolerance) {
        this.builder = builder;
        this.tolerance = tolerance;
    }

    double tolerance() {
        return tolerance;
    }

    Balance at(double place) {

        return balances.computeIfAbsent(place, builder::apply);
    }

    /** The method's objection to the last solution that was found, if it had one. */
    Optional<String> objection() {
        return objection;
    }

    /** From a rough guess. Each step is halved until the residual falls. */
    Optional<Point> fromAfar(Point guess) {
        krylov.forget();
        difference = DIFFERENCE;
        return solve(guess, PLACE, true).flatMap(found -> correct(found, PLACE));
    }

    /** From a near guess. The steps must shrink, but the residual needn't, since a few stiff components dominate it. */
    Optional<Point> correct(Point guess, int held) {
        difference = DIFFERENCE;
        return solve(guess, held, false).or(() -> {
            difference = WIDER_DIFFERENCE;
            return solve(guess, held, false);
        });
    }

    private Optional<Point> solve(Point guess, int held, boolean isRough) {
        if (!Arrays.stream(guess.unknowns()).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        Point point = guess;
        double[] residual = residual(point);
        double[] byPlace = new double[0];
        double longest = Double.POSITIVE_INFINITY;
        for (int iteration = 0;
                iteration < (isRough ? FROM_AFAR : FROM_NEAR) && guess.change(point) < RUNAWAY;
                iteration++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            if (Vectors.norm(residual) < ROUNDING) {
                return accepted(point);
            }
            byPlace = held != PLACE && iteration % 3 == 0 ? byPlace(point, residual) : byPlace;
            Optional<double[]> found = Double.isFinite(Vectors.norm(residual))
                    ? krylov.solve(
                            jacobian(point, residual, held, byPlace),
                            Vectors.times(-1, residual),
                            isRough ? ROUGH_REDUCTION : REDUCTION)
                    : Optional.empty();
            if (found.isEmpty() || Vectors.norm(found.get()) > longest) {
                break;
            }
            double[] step = found.get();
            if (Vectors.norm(step) < tolerance) {
                return accepted(moved(point, 1, step, held));
            }
            longest = isRough ? longest : Math.min(longest, 3 * Vectors.norm(step));
            // No density changes by more than a factor of e.
            double share = 1
                    / Arrays.stream(step, 0, guess.densities().length)
                            .map(Math::abs)
                            .reduce(1, Math::max);
            double[] left = residual(moved(point, share, step, held));
            for (int halving = 0; isRough && !(Vectors.norm(left) < Vectors.norm(residual)); halving++) {
                if (halving == MOST_HALVINGS) {
                    return Optional.empty();
                }
                share /= 2;
                left = residual(moved(point, share, step, held));
            }
            point = moved(point, share, step, held);
            residual = left;
        }
        return Optional.empty();
    }

    private double[] residual(Point point) {
        return at(point.place()).residual(point.unknowns());
    }

    private double[] byPlace(Point point, double[] residual) {
        double step = point.place() < 0.5 ? DIFFERENCE_OF_PLACE : -DIFFERENCE_OF_PLACE;
        return Vectors.times(1 / step, Vectors.plus(residual(point.at(point.place() + step)), -1, residual));
    }

    /** In a step, the entry of a density that is held is the change of place. */
    private UnaryOperator<double[]> jacobian(Point point, double[] residual, int held, double[] byPlace) {
        return direction -> {
            double size = difference / Vectors.norm(direction);
            double[] nearby = residual(moved(point, size, direction, held).at(point.place()));
            double[] product = Vectors.times(1 / size, Vectors.plus(nearby, -1, residual));
            return held == PLACE ? product : Vectors.plus(product, direction[held], byPlace);
        };
    }

    private static Point moved(Point point, double share, double[] step, int held) {
        double[] unknowns = Vectors.plus(point.unknowns(), share, step);
        if (held == PLACE) {
            return new Point(point.place(), unknowns, point.densities());
        }
        unknowns[held] = point.unknowns()[held];
        return new Point(Math.max(0, Math.min(1, point.place() + share * step[held])), unknowns, point.densities());
    }

    private Optional<Point> accepted(Point point) {
        Balance balance = at(point.place());
        objection = balance.objection(point);
        return objection.isPresent()
                ? Optional.empty()
                : Optional.of(balance.point(point.place(), balance.state(point.unknowns())));
    }
}
