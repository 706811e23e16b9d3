package org.spatialmoments.starts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Window;

class FillingTest {
    private final Random random = new Random(1);

    private double[] points(int count, double width, double height) {
        return IntStream.range(0, 2 * count)
                .mapToDouble(at -> random.nextDouble() * (at % 2 == 0 ? width : height))
                .toArray();
    }

    private static List<String> warnings(double width, double[]... bySpecies) {
        return Filling.warnings(
                new PointPattern(
                        Window.torus(2, 640),
                        List.of(new Species("oak"), new Species("ash")).subList(0, bySpecies.length),
                        List.of(bySpecies)),
                Window.box(new double[2], new double[] {width, 640}));
    }

    @Test
    void anOblongPlotOnASquareTorusIsNamedWithBothDensities() {
        assertThat(warnings(400, points(4096, 400, 640)))
                .singleElement()
                .asString()
                .contains("400 by 640", "of 0.01,", "has 0.016");
    }

    @Test
    void oneSpeciesInAPatchIsNamed() {
        assertThat(warnings(640, points(1000, 640, 640), points(30, 50, 50)))
                .singleElement()
                .asString()
                .contains("of ash fill only part");
    }

    @Test
    void randomPointsSeldomRaiseADoubt() {
        assertThat(IntStream.range(0, 300)
                        .filter(trial ->
                                !warnings(640, points(5 + trial, 640, 640)).isEmpty())
                        .count())
                .isLessThan(4);
    }
}
