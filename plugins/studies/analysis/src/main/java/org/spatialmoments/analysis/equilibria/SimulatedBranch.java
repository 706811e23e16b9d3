package org.spatialmoments.analysis.equilibria;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.spatialmoments.analysis.states.AnalysisTables;
import org.spatialmoments.analysis.states.ExtendedEnsemble;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Table;

/** A simulation that is also run at some values of an axis, for the densities with which it ends there. */
public final class SimulatedBranch extends ExtendedEnsemble {
    private final List<Double> values;
    private final List<Computation.Ensemble> others;
    private final List<Species> species;

    /** @param others the simulation at each value */
    public SimulatedBranch(
            Computation.Ensemble simulation,
            List<Double> values,
            List<Computation.Ensemble> others,
            List<Species> species) {
        super(simulation, values.size() * species.size());
        this.values = values;
        this.others = others;
        this.species = species;
    }

    @Override
    public double seconds() {
        return simulation.seconds()
                + others.stream().mapToDouble(Computation::seconds).sum();
    }

    @Override
    public Replicate run(int index) {
        return carrying(
                others.stream()
                        .flatMapToDouble(other -> lastDensities(other.solve(index, 1)))
                        .toArray(),
                simulation.run(index));
    }

    private DoubleStream lastDensities(Solution solution) {
        List<Table.Row> rows = solution.rows(Schema.DENSITY.name());
        return IntStream.range(rows.size() - species.size(), rows.size())
                .mapToDouble(row -> solution.breakdown().isPresent()
                        ? Double.NaN
                        : rows.get(row).numbers()[1]);
    }

    @Override
    protected Extra extra() {
        List<SummaryStatistics> means = Stream.generate(SummaryStatistics::new)
                .limit((long) values.size() * species.size())
                .toList();
        return new Extra() {
            @Override
            public void add(double[] densities) {
                IntStream.range(0, densities.length).forEach(i -> means.get(i).addValue(densities[i]));
            }

            @Override
            public Solution finish() {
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
                return new Solution(List.of(table), Optional.empty(), List.copyOf(warnings), "");
            }
        };
    }
}
