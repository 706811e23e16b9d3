package org.spatialmoments.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.spatialmoments.api.Criterion;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.fitting.driver.SearchSpace;
import org.spatialmoments.fitting.driver.Unknown;

/** Finds the best values for the real data. Beside one search of the bounds, it looks where such a search is blind. */
final class PointEstimate {
    // Powers of 100 below an axis's knee at which a value may hide, and how often the axes are scaled again.
    private static final int DEPTH = 12;
    private static final int MOST_ZOOMS = 4;
    // A smaller share of the criterion may be a solver's own error.
    private static final double REAL_GAIN = 1e-3;

    /** A point of some predictions' cube. */
    record Found(Predictions predictions, double[] point, boolean converged, double cost) {}

    private final Criterion.Target target;

    private final BiFunction<Criterion.Target, SearchSpace, Predictions> predictor;
    private final List<Predictions> used = new ArrayList<>();

    PointEstimate(Criterion.Target target, BiFunction<Criterion.Target, SearchSpace, Predictions> predictor) {
        this.target = target;

        this.predictor = predictor;
    }

    int solves() {
        return used.stream().mapToInt(Predictions::solves).sum();
    }

    Found within(SearchSpace searchSpace) {
        Predictions predictions = predictions(target, searchSpace);
        Found best = from(predictions, searchSpace.guess(), false)
                .orElseThrow(() -> new Refusal("none of " + predictions.solves()
                        + " trials within the bounds gave a solution: " + predictions.objection()));
        for (int zoom = 0; zoom < MOST_ZOOMS; zoom++) {
            Optional<Found> closer = nearZero(best);
            if (closer.isEmpty()) {
                break;
            }
            best = closer.get();
        }
        return byStages(best);
    }

    private Predictions predictions(Criterion.Target part, SearchSpace searchSpace) {
        used.add(predictor.apply(part, searchSpace));
        return used.get(used.size() - 1);
    }

    private Optional<Found> from(Predictions predictions, double[] start, boolean isNear) {
        return Marquardt.minimise(predictions.residuals(target.observed()), start, isNear)
                .map(found ->
                        new Found(predictions, found.point(), found.converged(), cost(predictions, found.point())));
    }

    private double cost(Predictions predictions, double[] point) {
        return predictions
                .residuals(target.observed())
                .apply(point)
                .map(Slopes::sumOfSquares)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** An axis is linear below its knee, so a value far below that looks like 0. If one does better, it sets the scale of a new search. */
    private Optional<Found> nearZero(Found best) {
        SearchSpace searchSpace = best.predictions.searchSpace();
        double[] values = searchSpace.values(best.point);
        Optional<SearchSpace> closer = Optional.empty();
        double least = (1 - REAL_GAIN) * best.cost;
        for (int axis = 0; axis < values.length; axis++) {
            Unknown unknown = searchSpace.unknowns().get(axis);
            if (unknown.from() * unknown.to() > 0 || Math.abs(values[axis]) > searchSpace.knee(axis)) {
                continue;
            }
            for (int step = 0; step < 2 * DEPTH; step++) {
                double[] moved = values.clone();
                moved[axis] =
                        (step % 2 == 0 ? 1 : -1) * searchSpace.knee(axis) * Math.pow(0.01, Math.floor(step / 2.0));
                if (moved[axis] >= unknown.from() && moved[axis] <= unknown.to()) {
                    SearchSpace scaled = searchSpace.guessing(moved);
                    double cost = cost(predictions(target, scaled), scaled.guess());
                    closer = cost < least ? Optional.of(scaled) : closer;
                    least = Math.min(least, cost);
                }
            }
        }
        // A value that was found there needs its own scale too, for its slopes and its interval.
        return closer.or(() -> searchSpace.hides(values) ? Optional.of(searchSpace.guessing(values)) : Optional.empty())
                .flatMap(scaled -> from(predictions(target, scaled), scaled.guess(), false))
                .filter(found -> found.cost <= (1 + REAL_GAIN) * best.cost);
    }

    /** Each stage is searched with the last one's best point among the starts. */
    private Found byStages(Found direct) {
        SearchSpace searchSpace = direct.predictions.searchSpace();
        List<Criterion.Target> stages =
                target.stages(direct.predictions.at(direct.point).orElseThrow());
        double[] point = searchSpace.guess();
        for (Criterion.Target stage : stages) {
            point = Marquardt.minimise(predictions(stage, searchSpace).residuals(stage.observed()), point, false)
                    .map(Marquardt.Found::point)
                    .orElse(point);
        }
        return stages.isEmpty()
                ? direct
                : from(direct.predictions, point, true)
                        .filter(found -> found.cost < direct.cost)
                        .orElse(direct);
    }
}
