package org.spatialmoments.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Window;

class EnvelopeTest {
    private final Random random = new Random(1);

    /** 80 points round some centres, in the unit square. */
    private double[] clusters(double[] centres) {
        return IntStream.range(0, 160)
                .mapToDouble(at -> (centres[at % centres.length] + 0.02 * random.nextGaussian() + 1) % 1)
                .toArray();
    }

    private double[] centres() {
        return random.doubles(20).toArray();
    }

    private static PointPattern pattern(double[] first, double[] second) {
        return new PointPattern(
                Window.box(new double[2], new double[] {1, 1}),
                List.of(new Species("a"), new Species("b")),
                List.of(first, second));
    }

    /** Of 40 patterns, those in which a and b are found to depart from the null model at 5 %. */
    private static long significant(String nullModel, Supplier<PointPattern> patterns) {
        Arguments given = Arguments.none().with(Parameter.choice("null-model", ""), nullModel);
        return Stream.generate(patterns)
                .limit(40)
                .flatMap(pattern -> new Envelope().describe(given, pattern).get(2).rows().stream())
                .filter(row -> row.texts().subList(0, 2).equals(List.of("a", "b")) && row.numbers()[0] <= 0.05)
                .count();
    }

    /** Over 6 of 40 has a chance of 0.3 %. */
    @Test
    @Tag("slow")
    void shiftsPassIndependentClustersAndCatchSharedOnes() {
        Supplier<PointPattern> independent = () -> pattern(clusters(centres()), clusters(centres()));
        assertThat(significant("shift", independent)).isLessThanOrEqualTo(6);
        assertThat(significant("random", independent)).isGreaterThan(20);
        assertThat(significant("shift", this::shared)).isGreaterThan(35);
    }

    private PointPattern shared() {
        double[] centres = centres();
        return pattern(clusters(centres), clusters(centres));
    }

    @Test
    void labellingPassesSpeciesDealtAtRandomAndCatchesSegregation() {
        assertThat(significant("labels", () -> {
                    double[] centres = centres();
                    double[] all = Stream.generate(() -> random.nextInt(10))
                            .limit(160)
                            .flatMapToDouble(centre -> Arrays.stream(centres, 2 * centre, 2 * centre + 2))
                            .map(place -> (place + 0.02 * random.nextGaussian() + 1) % 1)
                            .toArray();
                    return pattern(Arrays.copyOf(all, 160), Arrays.copyOfRange(all, 160, 320));
                }))
                .isLessThanOrEqualTo(6);
        assertThat(significant("labels", () -> pattern(clusters(centres()), clusters(centres()))))
                .isGreaterThan(35);
    }

    @Test
    void tooFewPatternsForTheLevelAreRefused() {
        Arguments few = Arguments.none().with(Parameter.whole("patterns", "", 1, 100), 18L);
        assertThatThrownBy(() -> new Envelope().describe(few, shared())).hasMessageContaining("at least 19");
    }
}
