package org.spatialmoments.simulation.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;

class RelativeErrorTest {
    private static Solution solution(double... densities) {
        var table = new Table(Schema.DENSITY);
        IntStream.range(0, densities.length)
                .forEach(time -> table.add(List.of("a"), time, densities[time], Double.NaN));
        return Solution.of(List.of(table));
    }

    @Test
    void theErrorLeavesOutTheStartAndTimesAtWhichTheSimulationIsEmpty() {
        assertThat(RelativeError.of(solution(5, 11, 14, 3), solution(1, 10, 20, 0)))
                .isCloseTo(0.2, within(1e-12));
    }
}
