package org.spatialmoments.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Estimator;
import org.spatialmoments.api.Legend;
import org.spatialmoments.api.Measurement;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Table;

/** The share of replicates that still have each species, and the mean time to extinction where most have lost it. */
public final class Survival implements Estimator {
    private static final Schema CURVE = Schema.named("survival")
            .titled("Survival")
            .label("species")
            .coordinate("time")
            .value("share")
            .error("se");
    private static final Schema TIME = Schema.named("extinction-time")
            .label("species")
            .value("mean")
            .error("se")
            .value("extinct");

    @Override
    public String name() {
        return "survival";
    }

    @Override
    public String summary() {
        return "the share of a simulation's replicates that still have each species, and the mean time to extinction";
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.ANY_PLACE;
    }

    @Override
    public List<Legend> legends() {
        return List.of(
                Legend.of(CURVE.name(), "The share of replicates in which the species is still there.")
                        .saying("share", "share of replicates"),
                Legend.of(
                        TIME.name(),
                        "The mean time to extinction, with the share of replicates that were extinct by the end. The others are taken to go on dying out at the latest rate."));
    }

    @Override
    public List<Measurement> observe(Arguments given, Problem problem) {
        return problem.times().stream()
                .<Measurement>map(time -> new Presences(problem.species(), time))
                .toList();
    }

    private record Presences(List<Species> species, double time) implements Measurement {
        @Override
        public Schema schema() {
            return CURVE;
        }

        @Override
        public List<Table.Row> keys() {
            return species.stream()
                    .map(one -> Table.Row.of(List.of(one.name()), time))
                    .toList();
        }

        @Override
        public double[] measure(PointPattern pattern, PointPattern later) {
            return IntStream.range(0, species.size())
                    .mapToDouble(i -> pattern.count(i) > 0 ? 1 : 0)
                    .toArray();
        }

        @Override
        public List<Table> joined(Table rows) {
            var times = new Table(TIME);
            rows.rows().stream()
                    .collect(Collectors.groupingBy(
                            Table.Row::texts,
                            LinkedHashMap::new,
                            Collectors.mapping(row -> new Share(row.numbers()), Collectors.toList())))
                    .forEach((name, curve) -> meanTime(curve).ifPresent(numbers -> times.add(name, numbers)));
            return times.rows().isEmpty() ? List.of(rows) : List.of(rows, times);
        }
    }

    private record Share(double time, double share, double error) {
        Share(double[] row) {
            this(row[0], row[1], row[2]);
        }
    }

    /**
     * The mean of the time T is ∫ S dt, and that of its square is ∫ 2 t S dt, for the survival S. Beyond the end, S falls at the rate
     * that the later half of the extinctions had. There is no such time if a species comes back.
     */
    private static Optional<double[]> meanTime(List<Share> curve) {
        Share last = curve.get(curve.size() - 1);
        double halfway = (curve.get(0).share + last.share) / 2;
        double mean = 0;
        double square = 0;
        double lateLosses = 0;
        double lateExposure = 0;
        double rounding = 0;
        for (int i = 1; i < curve.size(); i++) {
            Share from = curve.get(i - 1);
            Share to = curve.get(i);
            double step = to.time - from.time;
            if (to.share > from.share + 1e-12) {
                return Optional.empty();
            }
            mean += step * (from.share + to.share) / 2;
            square += (from.share - to.share) * Math.pow(from.time + step / 2, 2);
            // An extinction is known only to lie between two outputs, and those of one step may all be early or late.
            rounding = Math.max(rounding, (from.share - to.share) * step / Math.sqrt(12));
            if (to.share <= halfway) {
                lateLosses += from.share - to.share;
                lateExposure += step * (from.share + to.share) / 2;
            }
        }
        if (!(last.share < 0.5 && lateLosses > 0)) {
            return Optional.empty();
        }
        double rest = lateExposure / lateLosses;
        mean += last.share * rest;
        square += last.share * Math.pow(last.time + rest, 2);
        // A share p of n replicates has the variance p (1 − p) / (n − 1).
        double perReplicate =
                curve.stream().mapToDouble(each -> each.error * each.error).sum()
                        / curve.stream()
                                .mapToDouble(each -> each.share * (1 - each.share))
                                .sum();
        // The survivors add the error of that rate, which goes with the late times too (the delta method).
        double ofTail = last.share * rest * rest * (last.share / lateLosses + 2);
        double variance = (square - mean * mean + ofTail) * perReplicate;
        return Optional.of(new double[] {mean, Math.sqrt(variance + rounding * rounding), 1 - last.share});
    }
}
