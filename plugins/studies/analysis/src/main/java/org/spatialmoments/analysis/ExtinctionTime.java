package org.spatialmoments.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spatialmoments.analysis.states.Presence;
import org.spatialmoments.api.Extinctions;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;
import org.spatialmoments.numerics.reactions.Reactions;

/**
 * The mean time at which each species is lost for good.
 *
 * <p>A replicate that still has it at the end counts for that long, and for the mean wait that the losses of the run's last quarter
 * show. That wait is a guess, since the survivors may be the lucky ones that never die. So there is a mean only if it adds little.
 */
final class ExtinctionTime implements Extinctions {
    static final Schema SCHEMA = Schema.named("extinction-time")
            .label("species")
            .value("mean")
            .error("se")
            .value("extinct");

    // The most of a mean that may be guessed.
    private static final double GUESSED = 0.02;
    private static final double LATE = 0.75;
    // The middles of intervals miss a smooth distribution's mean by less than this share of their width.
    private static final double ROUNDING = 0.1;

    /** What is averaged for each species. */
    private enum Part {
        LIFETIME,
        LOST,
        LOST_LATE,
        LIFETIME_LATE,
        WIDTH
    }

    private static final int PARTS = Part.values().length;

    private final Problem problem;
    private final Map<BitSet, BitSet> reachable = new ConcurrentHashMap<>();

    ExtinctionTime(Problem problem) {
        this.problem = problem;
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public double time() {
        return problem.end();
    }

    @Override
    public List<Table.Row> keys() {
        return problem.species().stream()
                .map(one -> Table.Row.of(List.of(one.name())))
                .toList();
    }

    /** A stage that others can still give rise to, or that immigrates, isn't lost. */
    @Override
    public double[] measure(List<Optional<Interval>> losses) {
        var alive = new BitSet();
        IntStream.range(0, losses.size())
                .filter(each -> losses.get(each).isEmpty())
                .forEach(alive::set);
        BitSet possible = reachable.computeIfAbsent(
                alive,
                any -> Presence.from(
                        alive, Reactions.byPhase(problem).get(problem.phases().size() - 1)));
        return IntStream.range(0, losses.size())
                .mapToObj(each -> parts(losses.get(each).filter(any -> !possible.get(each))))
                .flatMapToDouble(parts -> parts)
                .toArray();
    }

    private DoubleStream parts(Optional<Interval> loss) {
        double lifetime = loss.map(bounds -> (bounds.low() + bounds.high()) / 2).orElse(time());
        return Arrays.stream(Part.values()).mapToDouble(part -> switch (part) {
            case LIFETIME -> lifetime;
            case LOST -> loss.isPresent() ? 1 : 0;
            case LOST_LATE -> loss.isPresent() && lifetime > LATE * time() ? 1 : 0;
            case LIFETIME_LATE -> Math.max(0, lifetime - LATE * time());
            case WIDTH -> loss.map(bounds -> bounds.high() - bounds.low()).orElse(0.0);
        });
    }

    /** For each species: the mean lifetime up to the end, what the survivors are guessed to add, how much is in doubt, and the share lost. */
    @Override
    public double[] estimate(double[] means) {
        return IntStream.range(0, means.length / PARTS)
                .mapToObj(each -> {
                    var mean = new EnumMap<Part, Double>(Part.class);
                    int at = each * PARTS;
                    for (Part part : Part.values()) {
                        mean.put(part, means[at++]);
                    }
                    double survivors = 1 - mean.get(Part.LOST);
                    double rest =
                            survivors > 1e-12 ? survivors * mean.get(Part.LIFETIME_LATE) / mean.get(Part.LOST_LATE) : 0;
                    return DoubleStream.of(
                            mean.get(Part.LIFETIME), rest, rest + ROUNDING * mean.get(Part.WIDTH), mean.get(Part.LOST));
                })
                .flatMapToDouble(numbers -> numbers)
                .toArray();
    }

    @Override
    public Table table(double[] values, IntToDoubleFunction errors) {
        var table = new Table(SCHEMA);
        List<Table.Row> keys = keys();
        for (int each = 0, at = 0; each < keys.size(); each++, at += 4) {
            double mean = values[at] + values[at + 1];
            boolean isKnown = values[at + 2] <= GUESSED * values[at];
            table.add(keys.get(each)
                    .plus(
                            isKnown ? mean : Double.NaN,
                            isKnown ? errors.applyAsDouble(at) + values[at + 1] : Double.NaN,
                            values[at + 3]));
        }
        return table;
    }

    /** Only the species that were ever lost are listed. */
    @Override
    public List<Table> joined(Table rows) {
        var lost = new Table(SCHEMA);
        rows.rows().stream().filter(row -> row.numbers()[2] > 0).forEach(lost::add);
        return lost.rows().isEmpty() ? List.of() : List.of(lost);
    }
}
