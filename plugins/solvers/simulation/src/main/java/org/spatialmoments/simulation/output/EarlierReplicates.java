package org.spatialmoments.simulation.output;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.spatialmoments.api.Extinctions;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Replicate;

/** Brings the replicates that earlier releases stored to the form that a {@link Recorder} gives today. */
public final class EarlierReplicates {
    private final Problem problem;
    private final int species;
    private final int outputs;

    public EarlierReplicates(Problem problem) {
        this.problem = problem;
        species = problem.species().size();
        outputs = problem.times().size();
    }

    public Replicate migrated(Replicate stored, String release) {
        double[] values = release.equals("1.0.0") ? withHalfway(stored.values()) : stored.values();
        if (Set.of("1.0.0", "1.1.0", "1.2.0").contains(release)) {
            values = withExtinctions(values, stored.breakdown().isEmpty());
        }
        return new Replicate(values, stored.tables(), stored.events(), stored.breakdown());
    }

    /** Release 1.0.0 didn't record the densities at that time, so those of the last output up to it stand in. */
    private double[] withHalfway(double[] values) {
        int before = (int) problem.times().stream()
                .filter(time -> time <= Recorder.halfway(problem))
                .count();
        return inserted(
                values, outputs * species, Arrays.copyOfRange(values, (before - 1) * species, before * species));
    }

    /** Up to 1.2.0 a loss is known only to lie between two outputs. */
    private double[] withExtinctions(double[] stored, boolean isWhole) {
        double[] values = stored;
        int at = (outputs + 1) * species;
        for (Measurement measurement : problem.measurements()) {
            if (measurement instanceof Extinctions extinctions) {
                double[] measured = isWhole
                        ? extinctions.measure(IntStream.range(0, species)
                                .mapToObj(each -> loss(stored, each))
                                .toList())
                        : new double[0];
                values = inserted(inserted(values, at, measured), at, measured.length);
            }
            at += 1 + (int) values[at];
        }
        return values;
    }

    private Optional<Interval> loss(double[] densities, int of) {
        int absent = outputs;
        while (absent > 0 && densities[(absent - 1) * species + of] == 0) {
            absent--;
        }
        return absent == outputs
                ? Optional.empty()
                : Optional.of(new Interval(
                        problem.times().get(Math.max(0, absent - 1)),
                        problem.times().get(absent)));
    }

    private static double[] inserted(double[] values, int at, double... more) {
        return MathArrays.concatenate(Arrays.copyOf(values, at), more, Arrays.copyOfRange(values, at, values.length));
    }
}
