package org.spatialmoments.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PopulationTest {
    @Property(tries = 40, seed = "1")
    void theIndexHoldsExactlyTheLivingAfterAnyBirthsDeathsAndRebuilds(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int dimensions) {
        var random = new SplittableRandom(seed);
        var cells = new Cells(dimensions, 3);
        var population = new Population(cells, dimensions, true);
        var living = new HashSet<Long>();
        for (int step = 0; step < 1500; step++) {
            if (random.nextInt(300) == 0) {
                cells = new Cells(dimensions, 1 + random.nextInt(6));
                population.rebuild(cells);
            } else if (living.isEmpty() || random.nextInt(100) < 56) {
                long[] individual = random.longs(dimensions, 0, Long.MAX_VALUE).toArray();
                living.add(individual[0]);
                population.add(individual, 0);
            } else {
                int rank = population.rankOf(random.nextInt(living.size()), 1, 0);
                int index = random.nextInt(population.size(rank));
                living.remove(population.layer(rank)[index * dimensions]);
                population.remove(rank, index);
            }
        }
        var found = new ArrayList<Long>();
        long rankSum = 0;
        for (int cell = 0; cell < cells.count(); cell++) {
            for (int rank = 0; rank < population.occupancy(cell); rank++) {
                int at = population.place(rank, cell) * dimensions;
                assertThat(cells.of(population.layer(rank), at)).isEqualTo(cell);
                found.add(population.layer(rank)[at]);
                rankSum += rank;
            }
        }
        assertThat(found).containsExactlyInAnyOrderElementsOf(living);
        assertThat(population.rankSum()).isEqualTo(rankSum);
    }
}
