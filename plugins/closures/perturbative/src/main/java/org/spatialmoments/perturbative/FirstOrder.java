package org.spatialmoments.perturbative;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;
import org.spatialmoments.numerics.equations.PlacedReaction;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.numerics.space.Space;

/** The mean field q0, the covariance g1 about it, and the correction q1 that this causes. They stand in the state in that order. */
class FirstOrder extends Fluctuations {
    private static final Schema TERMS = Schema.named("series")
            .titled("Terms of the series")
            .label("species")
            .series("term")
            .coordinate("time")
            .value("value");

    /** Where q1 begins. */
    final int first;

    FirstOrder(Problem problem, Space space) {
        super(problem, space);
        first = species + covariances.length();
    }

    @Override
    public List<Integer> terms() {
        return List.of(0, first);
    }

    @Override
    public int length() {
        return first + species;
    }

    @Override
    double spatialFlux(PlacedReaction reaction, double[] state) {
        return 0;
    }

    /** Contact with oneself shrinks as the kernel widens, so it first enters in q1. */
    @Override
    boolean linearises(PlacedReaction reaction) {
        return !reaction.trigger().isSelfContact();
    }

    @Override
    public void rates(double[] state, double[] rates) {
        super.rates(state, rates);
        Arrays.fill(rates, first, first + species, 0);
        for (PlacedReaction each : reactions()) {
            Trigger trigger = each.trigger();
            double flux =
                    linearises(each) ? excess(each, state) + trigger.fluxChange(state, first) : trigger.meanFlux(state);
            each.reaction().addGains(flux, rates, first);
        }
    }

    @Override
    public void sizes(double[] state, double[] sizes) {
        super.sizes(state, sizes);
        for (int i = 0; i < species; i++) {
            sizes[first + i] = sizes[i] + Math.abs(state[first + i]) / Math.sqrt(state.length);
        }
    }

    @Override
    public double density(double[] state, int index) {
        return terms().stream().mapToDouble(at -> state[at + index]).sum();
    }

    @Override
    double correction(double[] state) {
        double[] corrections = new double[species];
        terms().stream()
                .skip(1)
                .forEach(at -> Arrays.setAll(corrections, i -> corrections[i] + Math.abs(state[at + i])));
        return IntStream.range(0, species)
                .mapToDouble(i -> state[i] > 0 ? corrections[i] / state[i] : 0)
                .reduce(0, Math::max);
    }

    @Override
    public List<Table> report(double time, double[] state) {
        var table = new Table(TERMS);
        for (int i = 0; i < species; i++) {
            for (int order = 0; order < terms().size(); order++) {
                table.add(List.of(problem.species().get(i).name(), "q" + order), time, state[terms().get(order) + i]);
            }
        }
        return Stream.concat(super.report(time, state).stream(), Stream.of(table))
                .toList();
    }
}
