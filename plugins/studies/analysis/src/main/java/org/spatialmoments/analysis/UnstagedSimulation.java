package org.spatialmoments.analysis;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.spatialmoments.analysis.invasion.Invaded;
import org.spatialmoments.analysis.states.AnalysisTables;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Table;

/**
 * A simulation with its analyses as release 1.2 stored it, in one job. Nothing here is run. A replicate's values were its last densities
 * at each listed value, then the counts of any invasion, and then its own.
 *
 * @param own the simulation, which under an invasion also watched its last pattern
 */
record UnstagedSimulation(
        Computation.Ensemble own, List<Double> values, List<Species> species, Optional<Computation.Ensemble> invaded)
        implements Computation.Ensemble {
    private static final Schema INVASION = new Schema(
            AnalysisTables.INVASION.name(),
            "",
            AnalysisTables.INVASION.columns().subList(0, 3));

    @Override
    public int replicates() {
        return own.replicates();
    }

    @Override
    public List<String> warnings() {
        return own.warnings();
    }

    @Override
    public Replicate run(int index) {
        throw new IllegalStateException("stored work is never run");
    }

    @Override
    public Tally tally() {
        Tally course = own.tally();
        Optional<Tally> invasion = invaded.map(Ensemble::tally);
        List<SummaryStatistics> means = Stream.generate(SummaryStatistics::new)
                .limit((long) values.size() * species.size())
                .toList();
        return new Tally() {
            @Override
            public void add(Replicate replicate) {
                double[] all = replicate.values();
                IntFunction<Replicate> from = at -> new Replicate(
                        Arrays.copyOfRange(all, at, all.length),
                        replicate.tables(),
                        replicate.events(),
                        replicate.breakdown());
                IntStream.range(0, means.size()).forEach(i -> means.get(i).addValue(all[i]));
                invasion.ifPresent(tally -> tally.add(from.apply(means.size())));
                course.add(from.apply(means.size() + (invasion.isPresent() ? Invaded.WIDTH : 0)));
            }

            @Override
            public Solution finish() {
                return Stream.concat(
                                invasion.stream().map(tally -> withoutVerdict(tally.finish())),
                                Stream.of(branch(means)))
                        .reduce(course.finish(), Solution::plus);
            }
        };
    }

    /** The equations' stored tables have none. */
    private static Solution withoutVerdict(Solution found) {
        var table = new Table(INVASION);
        found.rows(INVASION.name()).forEach(row -> table.add(row.texts().subList(0, 1), row.numbers()));
        return found.keeping(any -> false).plus(Solution.of(List.of(table)));
    }

    private Solution branch(List<SummaryStatistics> means) {
        var table = new Table(AnalysisTables.SIMULATED_BRANCH);
        var warnings = new LinkedHashSet<String>();
        for (int i = 0; i < means.size(); i++) {
            SummaryStatistics mean = means.get(i);
            double value = values.get(i / species.size());
            double error = mean.getN() > 1 ? Math.sqrt(mean.getVariance() / mean.getN()) : Double.NaN;
            table.add(List.of(species.get(i % species.size()).name()), value, mean.getMean(), error);
            if (Double.isNaN(mean.getMean())) {
                warnings.add("the population exploded at the value " + Numbers.brief(value));
            }
        }
        String note = "The dots of the diagram are the densities at the end of the run";
        return means.isEmpty()
                ? Solution.of(List.of())
                : new Solution(List.of(table), Optional.empty(), List.copyOf(warnings), note);
    }
}
