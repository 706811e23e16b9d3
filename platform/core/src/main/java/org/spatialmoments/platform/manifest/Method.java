package org.spatialmoments.platform.manifest;

import java.util.ArrayList;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Study;
import org.spatialmoments.api.Table;
import org.spatialmoments.platform.host.Hashes;
import org.spatialmoments.platform.text.Failure;

/**
 * One piece of work in one scenario of a sweep.
 *
 * @param key a hash of all that the result depends on, but for the number of replicates
 * @param isAudit whether this is the audit of the method with this label, and not the method itself
 */
public record Method(String label, Computation computation, String key, boolean isAudit) {
    /** The number of replicates; 1 for work that is done in one piece. */
    public int replicates() {
        return computation instanceof Computation.Ensemble ensemble ? ensemble.replicates() : 1;
    }

    public boolean isStochastic() {
        return computation instanceof Computation.Ensemble && !(computation instanceof Study.Fit);
    }

    /** This method as it runs with no simulation beside it. */
    Method crossChecked() {
        Computation checked = computation instanceof Computation.Single single ? single.crossChecked() : computation;
        return checked.equals(computation) ? this : new Method(label, checked, Hashes.of(key + "checked"), isAudit);
    }

    /** Computes the whole solution here and now, in memory. */
    public Solution solve() {
        var tables = new ArrayList<Table>();
        Solution solution = solve(
                () -> ((Computation.Single) computation).solve(),
                index -> ((Computation.Ensemble) computation).run(index),
                replicate -> tables.addAll(replicate.tables()));
        tables.addAll(solution.tables());
        return new Solution(tables, solution.breakdown(), solution.warnings(), solution.note());
    }

    /**
     * The solution from pieces that come from anywhere, such as a store. Replicates are summed in order, so the sums never differ.
     *
     * @param whole gives the result of work that is done in one piece
     * @param counted sees each replicate that counts
     */
    public Solution solve(Supplier<Solution> whole, IntFunction<Replicate> replicates, Consumer<Replicate> counted) {
        if (!(computation instanceof Computation.Ensemble ensemble)) {
            return finite(whole.get());
        }
        Computation.Tally tally = ensemble.tally();
        for (int index = 0; index < ensemble.replicates(); index++) {
            Replicate replicate = replicates.apply(index);
            tally.add(replicate);
            counted.accept(replicate);
            if (replicate.breakdown().isPresent()) {
                break;
            }
        }
        return finite(tally.finish());
    }

    private static Solution finite(Solution solution) {
        if (solution.rows(Schema.DENSITY.name()).stream().anyMatch(row -> !Double.isFinite(row.numbers()[1]))) {
            throw new Failure("it gave a density that is NaN or infinite");
        }
        return solution;
    }
}
