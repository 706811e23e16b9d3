package org.spatialmoments.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.spatialmoments.api.Numbers;

/**
 * Chooses the closure's terms and finds their constants, by backward elimination. All candidates are fitted; those that the loss can
 * spare are dropped; and the rest are fitted again, until none can be spared. Adding terms one by one ends in poorer minima.
 *
 * <p>A problem with mean square error E costs S² log(1 + E / S²), so that the hopeless ones don't decide the fit, and more if it breaks
 * down. The steps are Levenberg's, with that loss as weights. Commons Math's optimiser takes neither the weights nor the jumps.
 */
final class TermFit {
    static final String METHOD = "trial";

    private static final double SCALE = 0.04;
    // As much as an error of 100 % costs.
    private static final double BREAKDOWN = 0.01;
    // A pull towards 0, which settles what the problems leave open.
    private static final double RIDGE = 2e-4;
    private static final double DIFFERENCE = 0.01;
    private static final double[] DAMPINGS = {0, 0.002, 0.02, 0.2, 2};
    private static final double[] STRETCHES = {0.5, 1, 1.7};
    private static final int MOST_STEPS = 8;
    // As shares of the loss: the least gain that is worth another step, and that is worth a term.
    private static final double WORTH_A_STEP = 0.004;
    private static final double WORTH_A_TERM = 0.004;

    private record Outcome(RealVector residuals, boolean brokeDown) {
        double misfit() {
            return residuals.dotProduct(residuals) / (SCALE * SCALE);
        }
    }

    private record Point(RealVector constants, List<Outcome> outcomes, double loss) {}

    /** Half the loss's gradient and curvature, as Gauss and Newton have them. */
    private record Parabola(RealVector gradient, RealMatrix curvature) {}

    private final List<Case> cases;
    private final List<String> terms;
    private Point best;

    /** Each term is weight.measure, with its first guess. */
    TermFit(List<Case> cases, Map<String, Double> guesses) {
        this.cases = cases;
        terms = new ArrayList<>(guesses.keySet());
        best = at(new ArrayRealVector(guesses.values().toArray(Double[]::new)));
    }

    Map<String, Double> fit() {
        for (int before = terms.size() + 1; terms.size() < before; ) {
            before = terms.size();
            eliminate(descend());
        }
        var found = new LinkedHashMap<String, Double>();
        terms.forEach(term -> found.put(term, Math.rint(100 * best.constants.getEntry(found.size())) / 100));
        return found;
    }

    /** Steps until little is gained, and returns the last curvature. */
    private RealMatrix descend() {
        for (int step = 1; ; step++) {
            Point from = best;
            Parabola parabola = parabola();
            for (double damping : DAMPINGS) {
                RealVector down = MatrixUtils.inverse(parabola.curvature.add(identity(damping)))
                        .operate(parabola.gradient);
                for (double stretch : STRETCHES) {
                    Point trial = at(from.constants.subtract(down.mapMultiply(stretch)));
                    best = trial.loss < best.loss ? trial : best;
                }
                if (best.loss < (1 - WORTH_A_STEP) * from.loss) {
                    break;
                }
            }
            System.err.println(terms.size() + " terms: loss " + Numbers.rounded(best.loss, 4) + ", with "
                    + best.outcomes.stream().filter(Outcome::brokeDown).count() + " breakdowns");
            if (step == MOST_STEPS || best.loss >= (1 - WORTH_A_STEP) * from.loss) {
                return parabola.curvature;
            }
        }
    }

    /** With the others free to follow, dropping a constant c costs c² over its entry in the inverse curvature. */
    private void eliminate(RealMatrix fullCurvature) {
        RealMatrix curvature = fullCurvature;
        RealVector constants = best.constants;
        while (true) {
            RealMatrix inverse = MatrixUtils.inverse(curvature);
            double[] now = constants.toArray();
            double[] costs = new double[now.length];
            Arrays.setAll(costs, at -> now[at] * now[at] / inverse.getEntry(at, at));
            int cheapest = IntStream.range(0, now.length)
                    .boxed()
                    .min(Comparator.comparingDouble(at -> costs[at]))
                    .orElseThrow();
            if (costs[cheapest] > WORTH_A_TERM * best.loss) {
                best = at(constants);
                return;
            }
            RealVector followed = constants.subtract(inverse.getColumnVector(cheapest)
                    .mapMultiply(now[cheapest] / inverse.getEntry(cheapest, cheapest)));
            int[] kept =
                    IntStream.range(0, now.length).filter(at -> at != cheapest).toArray();
            constants = new ArrayRealVector(
                    Arrays.stream(kept).mapToDouble(followed::getEntry).toArray());
            curvature = curvature.getSubMatrix(kept, kept);
            terms.remove(cheapest);
        }
    }

    private Parabola parabola() {
        List<Point> moved = new ArrayList<>();
        for (int term = 0; term < terms.size(); term++) {
            RealVector constants = best.constants.copy();
            constants.addToEntry(term, DIFFERENCE);
            moved.add(at(constants));
        }
        RealVector gradient = best.constants.mapMultiply(RIDGE);
        RealMatrix curvature = identity(RIDGE);
        for (int each = 0; each < cases.size(); each++) {
            Outcome here = best.outcomes.get(each);
            var slopes = new Array2DRowRealMatrix(terms.size(), here.residuals.getDimension());
            for (int term = 0; term < terms.size(); term++) {
                Outcome there = moved.get(term).outcomes.get(each);
                // The jump into a breakdown is no slope.
                if (!here.brokeDown && !there.brokeDown) {
                    slopes.setRowVector(
                            term, there.residuals.subtract(here.residuals).mapDivide(DIFFERENCE));
                }
            }
            double weight = 1 / (1 + here.misfit());
            gradient = gradient.add(slopes.operate(here.residuals).mapMultiply(weight));
            curvature = curvature.add(slopes.multiply(slopes.transpose()).scalarMultiply(weight));
        }
        return new Parabola(gradient, curvature);
    }

    private RealMatrix identity(double factor) {
        return MatrixUtils.createRealIdentityMatrix(terms.size()).scalarMultiply(factor);
    }

    private Point at(RealVector constants) {
        var paths = new LinkedHashMap<String, Double>();
        terms.forEach(term -> paths.put("methods." + METHOD + ".terms." + term, constants.getEntry(paths.size())));
        List<Outcome> outcomes = cases.parallelStream()
                .map(each -> {
                    Case.Errors errors = each.errors(METHOD, paths);
                    return new Outcome(new ArrayRealVector(each.residuals(errors)), errors.brokeDown());
                })
                .toList();
        double loss = outcomes.stream()
                .mapToDouble(
                        outcome -> SCALE * SCALE * Math.log1p(outcome.misfit()) + (outcome.brokeDown ? BREAKDOWN : 0))
                .sum();
        return new Point(constants, outcomes, loss + RIDGE * constants.dotProduct(constants));
    }
}
