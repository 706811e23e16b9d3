package org.spatialmoments.fitting.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Stages;
import org.spatialmoments.api.Study;
import org.spatialmoments.api.Table;
import org.spatialmoments.numerics.statistics.RandomStream;

/** One fit, in stages: the search, the bootstrap, and then the assessment beside the methods at the values that were found. */
public final class Fit {

    private final Study.Variations scenario;
    private final String leader;
    private final Inference<?> inference;
    private final Optional<Arguments> intervals;
    private final UnaryOperator<Problem> change;

    /**
     * @param leader the label of the method that reports the fit
     * @param change gives the problem that the methods are to solve at the fitted values
     */
    public Fit(
            Study.Variations scenario,
            String leader,
            Inference<?> inference,
            Optional<Arguments> intervals,
            UnaryOperator<Problem> change) {
        this.scenario = scenario;
        this.leader = leader;
        this.inference = inference;
        this.intervals = intervals;
        this.change = change;
    }

    public Inference<?> inference() {
        return inference;
    }

    public Optional<Arguments> intervals() {
        return intervals;
    }

    String leader() {
        return leader;
    }

    /** How many simulations are wanted. */
    int asked() {
        return intervals.map(given -> given.get(Refits.REPLICATES).intValue()).orElse(inference.usualSimulations());
    }

    private long seed() {
        return intervals.map(given -> given.get(RandomStream.SEED)).orElse(1L);
    }

    /** A method at the fitted values, or with none given at the first guesses. */
    Computation method(String label, Map<String, Double> values) {
        return scenario.method(label, values, change);
    }

    private Estimate search(Stages stages) {
        Computation.Single search = () -> inference.estimate().stored();
        return Estimate.of(stages.pilot("search", search), inference.searchSpace());
    }

    private int simulations(Estimate fitted) {
        return inference.isSimulated(fitted) ? asked() : 0;
    }

    private Solution bootstrap(Stages stages, Estimate fitted) {
        int count = simulations(fitted);
        return count == 0
                ? Solution.of(List.of())
                : stages.deal("bootstrap", new Bootstrap<>(inference, fitted, seed(), count, intervals.isPresent()));
    }

    private static List<double[]> rows(Solution bootstrap, String table) {
        return bootstrap.rows(table).stream().map(Table.Row::numbers).toList();
    }

    private static Refits refits(Estimate fitted, Solution bootstrap) {
        return new Refits(fitted, rows(bootstrap, Bootstrap.REFITTED));
    }

    /** The values at which the methods run. */
    Map<String, Double> values(Stages stages) {
        Estimate fitted = search(stages);
        return fitted.searchSpace()
                .byPath(
                        inference.correctsBias()
                                ? refits(fitted, bootstrap(stages, fitted)).corrected()
                                : fitted.point());
    }

    /** The fit's own results, with those of the method that reports it. */
    Solution report(Stages stages, Function<Map<String, Double>, Stages.Job> method) {
        Estimate fitted = search(stages);
        Solution bootstrap = bootstrap(stages, fitted);
        Refits refits = refits(fitted, bootstrap);
        double[] point = inference.correctsBias() ? refits.corrected() : fitted.point();
        Map<String, Double> values = fitted.searchSpace().byPath(point);
        List<double[]> simulated = rows(bootstrap, Bootstrap.SIMULATED);
        int count = simulations(fitted);
        Computation.Single assessment = () -> inference.assess(fitted, point, simulated, seed());
        List<Solution> last =
                stages.deal(List.of(new Stages.Job("assessment of " + count, assessment), method.apply(values)));

        var tables = new ArrayList<>(refits.tables(
                point, intervals.map(given -> given.get(Refits.LEVEL)).orElse(Double.NaN)));
        var model = new Table(FitTables.FIT_MODEL);
        scenario.problem(values)
                .phases()
                .get(0)
                .dynamics()
                .processes()
                .forEach(process -> model.add(List.of(process.describe())));
        tables.add(model);
        var warnings = new ArrayList<>(fitted.warnings());
        int lost = count - (intervals.isPresent() ? refits.points().size() : simulated.size());
        if (lost > 0) {
            warnings.add(lost + " of " + count
                    + " simulations of the fitted model exploded or couldn't be fitted, and were left out");
        }
        Solution all = new Solution(tables, Optional.empty(), warnings, "")
                .plus(fitted.said())
                .plus(last.get(0));
        return last.get(1).after(all);
    }
}
