package org.spatialmoments.analysis;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.About;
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

/** The share of replicates that still have each species, and the mean time to extinction where they show it. */
@About(
        name = "survival",
        summary =
                "the share of a simulation's replicates that still have each species, and the mean time to extinction")
public final class Survival implements Estimator {
    private static final Schema CURVE = Schema.named("survival")
            .titled("Survival")
            .label("species")
            .coordinate("time")
            .value("share")
            .error("se");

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
                        ExtinctionTime.SCHEMA.name(),
                        "The mean time to extinction, with the share of replicates that had lost the species for good by the end. There is no mean while the survivors could change it. A later end may then give one."));
    }

    @Override
    public List<Measurement> observe(Arguments given, Problem problem) {
        return Stream.<Measurement>concat(
                        problem.times().stream().map(time -> new Presences(problem.species(), time)),
                        Stream.of(new ExtinctionTime(problem)))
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
    }
}
