package org.spatialmoments.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Transition;

class ExtinctionTimeTest {
    private static final Species ADULT = new Species("adult");
    private static final Species SEED = new Species("seed");

    private static ExtinctionTime of(Transition... processes) {
        return new ExtinctionTime(
                Problem.of(new Domain(2, OptionalDouble.empty()), Dynamics.of(processes), null, List.of(0.0, 100.0)));
    }

    /** The mean, its error and the share lost, of replicates that end at these times. */
    private static double[] row(DoubleStream times) {
        ExtinctionTime measurement = of(Death.of(ADULT, 1));
        List<double[]> measured = times.mapToObj(time -> measurement.measure(
                        List.of(Optional.of(new Interval(time, time)).filter(any -> time < 100))))
                .toList();
        double[] means = IntStream.range(0, measured.get(0).length)
                .mapToDouble(at -> measured.stream()
                        .mapToDouble(each -> each[at])
                        .average()
                        .orElseThrow())
                .toArray();
        return measurement
                .table(measurement.estimate(means), key -> 0)
                .rows()
                .get(0)
                .numbers();
    }

    private static DoubleStream exponential(double mean) {
        return IntStream.range(0, 1000).mapToDouble(at -> -mean * Math.log((at + 0.5) / 1000));
    }

    @Test
    void aFewSurvivorsThatGoOnDyingAreAllowedFor() {
        assertThat(row(exponential(22))[0]).isCloseTo(22, withinPercentage(0.3));
    }

    @Test
    void thereIsNoMeanWhileManySurviveOrAnyLinger() {
        assertThat(row(exponential(60))[0]).isNaN();
        double[] lucky = row(DoubleStream.concat(exponential(2), DoubleStream.of(1e9)));
        assertThat(lucky[0]).isNaN();
        assertThat(lucky[2]).isCloseTo(1000.0 / 1001, within(1e-12));
    }

    @Test
    void adultsAreNotLostWhileThereAreSeeds() {
        ExtinctionTime measurement = of(Death.of(ADULT, 1), Change.of(SEED, ADULT, 1));
        double[] measured = measurement.measure(List.of(Optional.of(new Interval(3, 3)), Optional.empty()));
        assertThat(measurement.joined(measurement.table(measurement.estimate(measured), key -> 0)))
                .isEmpty();
    }
}
