package org.spatialmoments.readers.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.spatialmoments.api.Outline;

class SetCovarianceTest {
    @Test
    void aRaggedIslandWithALakeOverlapsItselfAsTheLibrarySays() {
        var random = new SplittableRandom(1);
        DoubleFunction<Polygon> ring = size -> Polygons.GEOMETRY.createPolygon(IntStream.rangeClosed(0, 200)
                .mapToDouble(corner -> 2 * Math.PI * (corner % 200) / 200)
                .mapToObj(angle -> new Coordinate(
                        5e5 + 3 * size * (2 + Math.sin(9 * angle)) * Math.cos(angle),
                        4e6 + size * (2 + Math.sin(9 * angle)) * Math.sin(angle)))
                .toArray(Coordinate[]::new));
        Outline outline = Polygons.ofRings("island", List.of(ring.apply(10), ring.apply(2)));
        for (int trial = 0; trial < 60; trial++) {
            double reach = Math.pow(10, trial % 3);
            double x = random.nextDouble(-reach, reach);
            double y = trial % 5 == 0 ? 0 : random.nextDouble(-reach, reach);
            assertThat(outline.quickOverlap(x, y))
                    .isCloseTo(outline.overlap(x, y), within(1e-3 * outline.overlap(0, 0)));
        }
    }
}
