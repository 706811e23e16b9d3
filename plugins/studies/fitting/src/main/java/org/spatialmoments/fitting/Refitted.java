package org.spatialmoments.fitting;

import java.util.function.Supplier;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Replicate;

/** A simulation at values that a fit has yet to find. Until then, the one at the first guesses stands for its size. */
final class Refitted implements Computation.Ensemble {
    private final Ensemble guessed;
    private final Supplier<Ensemble> finder;
    private Ensemble found;

    Refitted(Ensemble guessed, Supplier<Ensemble> finder) {
        this.guessed = guessed;
        this.finder = finder;
    }

    private synchronized Ensemble fitted() {
        found = found == null ? finder.get() : found;
        return found;
    }

    @Override
    public double seconds() {
        return guessed.seconds();
    }

    @Override
    public int replicates() {
        return guessed.replicates();
    }

    @Override
    public Replicate run(int index) {
        return fitted().run(index);
    }

    @Override
    public Tally tally() {
        return fitted().tally();
    }
}
