package org.spatialmoments.numerics.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Problem;
import org.spatialmoments.numerics.reactions.Reaction;

/** The densities alone, with every pair density the product of two of them. */
public final class MeanFieldEquations implements Equations {
    private final Problem problem;
    private final Densities densities;
    private final Schedule schedule;
    private List<Reaction> reactions = List.of();

    public MeanFieldEquations(Problem problem) {
        this.problem = problem;
        this.densities = new Densities(problem);
        schedule = new Schedule(problem);
    }

    @Override
    public double[] start() {
        return densities.start(densities.count());
    }

    @Override
    public void enter(int phase, double time) {
        reactions = schedule.at(phase, time);
    }

    @Override
    public void rates(double[] state, double[] rates) {
        Arrays.fill(rates, 0);
        for (Reaction reaction : reactions) {
            reaction.addGains(reaction.trigger().meanFlux(state), rates, 0);
        }
    }

    @Override
    public void sizes(double[] state, double[] sizes) {
        densities.sizes(state, sizes);
    }

    @Override
    public double density(double[] state, int species) {
        return state[species];
    }

    @Override
    public Moments moments(double[] state) {
        return new Unstructured(problem.dimensions(), state);
    }

    @Override
    public Optional<String> objection(double[] state) {
        return densities.objection(state);
    }

    private record Unstructured(int dimensions, double[] densities) implements Moments {
        @Override
        public double density(int species) {
            return densities[species];
        }

        @Override
        public double covariance(int from, int to, double distance) {
            return 0;
        }
    }
}
