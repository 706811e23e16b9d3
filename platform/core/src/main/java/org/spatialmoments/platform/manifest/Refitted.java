package org.spatialmoments.platform.manifest;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Replicate;

/** A simulation at values that a fit has yet to find. Until then, the one at the first guesses stands for its size. */
final class Refitted implements Computation.Ensemble {
    private final Ensemble guessed;
    private final Supplier<Ensemble> fitted;

    Refitted(Ensemble guessed, Supplier<Ensemble> fitted) {
        this.guessed = guessed;
        this.fitted = Suppliers.memoize(fitted::get);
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
        return fitted.get().run(index);
    }

    @Override
    public Tally tally() {
        return fitted.get().tally();
    }
}
