package org.spatialmoments.fitting.individuals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.spatialmoments.api.Computation;
import org.spatialmoments.api.Replicate;
import org.spatialmoments.api.Solution;

/**
 * A simulation at values that are yet to be fitted. Its first replicate may carry the fit's tables and its words, so that stored
 * results are summed up without fitting again.
 */
final class FittedSimulation implements Computation.Ensemble {
    private static final String SEPARATOR = "\0";

    private final Computation.Ensemble guessed;
    private final Supplier<Computation.Ensemble> finder;
    private final Optional<Estimation> reported;
    private final List<String> warnings;
    private Computation.Ensemble found;

    /** @param guessed the same at the first guesses, which stands for its size and sums it up */
    FittedSimulation(
            Computation.Ensemble guessed,
            Supplier<Computation.Ensemble> finder,
            Optional<Estimation> reported,
            List<String> warnings) {
        this.guessed = guessed;
        this.finder = finder;
        this.reported = reported;
        this.warnings = warnings;
    }

    private synchronized Computation.Ensemble fitted() {
        found = found == null ? finder.get() : found;
        return found;
    }

    @Override
    public double seconds() {
        return guessed.seconds() + reported.map(Estimation::seconds).orElse(0.0) / 10;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public int replicates() {
        return guessed.replicates();
    }

    /** Its values are the length of the words, their characters, and then the simulation's own. */
    @Override
    public Replicate run(int index) {
        Replicate own = fitted().run(index);
        Optional<Solution> fit =
                reported.filter(any -> index == 0).map(each -> each.result().solution());
        String words = fit.map(each -> each.note() + SEPARATOR + String.join(SEPARATOR, each.warnings()))
                .orElse("");
        return new Replicate(
                MathArrays.concatenate(
                        new double[] {words.length()},
                        words.chars().asDoubleStream().toArray(),
                        own.values()),
                Stream.concat(fit.stream().flatMap(each -> each.tables().stream()), own.tables().stream())
                        .toList(),
                own.events(),
                own.breakdown());
    }

    @Override
    public Computation.Tally tally() {
        Computation.Tally own = guessed.tally();
        var words = new StringBuilder();
        return new Computation.Tally() {
            @Override
            public void add(Replicate replicate) {
                double[] values = replicate.values();
                int end = 1 + (int) values[0];
                Arrays.stream(values, 1, end).forEach(character -> words.append((char) character));
                own.add(new Replicate(
                        Arrays.copyOfRange(values, end, values.length),
                        replicate.tables(),
                        replicate.events(),
                        replicate.breakdown()));
            }

            @Override
            public Solution finish() {
                List<String> said = List.of(words.toString().split(SEPARATOR, 0));
                return own.finish()
                        .plus(new Solution(List.of(), Optional.empty(), said.subList(1, said.size()), said.get(0)));
            }
        };
    }
}
