package org.spatialmoments.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.spatialmoments.api.Criterion;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;
import org.spatialmoments.fitting.driver.Estimate;
import org.spatialmoments.fitting.driver.FitTables;

/** Sets the fitted curve beside the data and any simulations, and says whether the fit is poor. */
record Assessment(Criterion.Target target, Estimate fitted, List<double[]> simulated) {
    private static final double LEVEL_OF_CHECK = 0.05;
    // Without simulations to judge by, these mean residuals are a poor fit: in standard errors, or as relative errors.
    private static final double POOR_SCALED = 2;
    private static final double POOR_RELATIVE = 0.2;

    static Legend legendOf(Schema curves) {
        return Legend.of(
                        curves.name(),
                        "The data, the method's curve at its estimates, and the range of any simulations of the fitted model.")
                .saying("low", "simulations");
    }

    /** @param obstacle why the fitted model wasn't simulated, or nothing */
    Solution solution(String obstacle) {
        var tables =
                new ArrayList<>(List.of(target.curve("data", fitted.data()), target.curve("", fitted.predicted())));
        if (!simulated.isEmpty()) {
            tables.addAll(List.of(target.curve("low", edge(Math::min)), target.curve("high", edge(Math::max))));
        }
        tables.addAll(target.summary(fitted.predicted()));
        Solution verdict = simulated.size() >= 1 / LEVEL_OF_CHECK - 1 ? bySimulations() : byResiduals(obstacle);
        return Solution.of(tables)
                .plus(verdict)
                .plus(new Solution(List.of(), Optional.empty(), target.warnings(fitted.predicted()), ""));
    }

    private double[] edge(DoubleBinaryOperator outer) {
        double[] edge = simulated.get(0).clone();
        simulated.forEach(each -> Arrays.setAll(edge, at -> outer.applyAsDouble(edge[at], each[at])));
        return edge;
    }

    private Solution bySimulations() {
        double p = Resemblance.of(fitted.data(), simulated).p();
        boolean poor = p <= LEVEL_OF_CHECK;
        String test = "p = " + Numbers.rounded(p, 2) + " among " + simulated.size() + " simulations";
        var verdict = new Table(FitTables.FIT_TEST);
        verdict.add(
                List.of(
                        poor
                                ? "the fit is poor: the data don't look like simulations of the fitted model"
                                : "the data look like simulations of the fitted model"),
                p,
                simulated.size());
        String warning = "simulations of the fitted model don't look like the data (" + test
                + "). The fit is poor: the model may be wrong, or the closure too far from it";
        return new Solution(
                List.of(verdict), Optional.empty(), poor ? List.of(warning) : List.of(), "The data have " + test);
    }

    private Solution byResiduals(String obstacle) {
        double[] residuals = target.residuals(fitted.data(), fitted.predicted());
        double mean = Math.sqrt(Slopes.sumOfSquares(residuals) / residuals.length);
        String size = target.isScaled()
                ? Numbers.rounded(mean, 2) + " standard errors"
                : Numbers.rounded(100 * mean, 2) + " %";
        boolean poor = mean > (target.isScaled() ? POOR_SCALED : POOR_RELATIVE);
        String miss = (poor ? "the fit is poor: " : "") + "the fitted curve misses the data by about " + size;
        var verdict = new Table(FitTables.FIT_TEST);
        verdict.add(List.of(miss), Double.NaN, Double.NaN);
        String note = "It misses the data by about " + size
                + (obstacle.isEmpty() ? "" : ", and wasn't simulated: " + obstacle);
        return new Solution(List.of(verdict), Optional.empty(), poor ? List.of(miss) : List.of(), note);
    }
}
