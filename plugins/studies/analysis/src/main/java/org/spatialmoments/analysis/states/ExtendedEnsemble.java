package org.spatialmoments.analysis.states;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Solution;

/** A simulation whose replicates each carry some more numbers, ahead of their own. */
public abstract class ExtendedEnsemble implements Computation.Ensemble {
    /** Sums up the further numbers. */
    public interface Extra {
        void add(double[] values);

        Solution finish();
    }

    protected final Computation.Ensemble simulation;
    private final int width;

    /** @param width how many more numbers a replicate has */
    protected ExtendedEnsemble(Computation.Ensemble simulation, int width) {
        this.simulation = simulation;
        this.width = width;
    }

    protected abstract Extra extra();

    protected static Replicate carrying(double[] more, Replicate own) {
        return new Replicate(
                DoubleStream.concat(Arrays.stream(more), Arrays.stream(own.values()))
                        .toArray(),
                own.tables(),
                own.events(),
                own.breakdown());
    }

    @Override
    public int replicates() {
        return simulation.replicates();
    }

    @Override
    public List<String> warnings() {
        return simulation.warnings();
    }

    @Override
    public Computation.Tally tally() {
        Computation.Tally own = simulation.tally();
        Extra extra = extra();
        return new Computation.Tally() {
            @Override
            public void add(Replicate replicate) {
                double[] values = replicate.values();
                extra.add(Arrays.copyOf(values, width));
                own.add(new Replicate(
                        Arrays.copyOfRange(values, width, values.length),
                        replicate.tables(),
                        replicate.events(),
                        replicate.breakdown()));
            }

            @Override
            public Solution finish() {
                return own.finish().plus(extra.finish());
            }
        };
    }
}
