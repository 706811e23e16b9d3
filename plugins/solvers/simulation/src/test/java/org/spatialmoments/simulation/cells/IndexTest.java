package org.spatialmoments.simulation.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Window;

class IndexTest {
    @Property(tries = 40, seed = "1")
    void itHoldsExactlyTheLivingAfterAnyBirthsDeathsAndSortings(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int dimensions) {
        var random = new SplittableRandom(seed);
        var index = new Index(new Individuals(Window.torus(dimensions, 1), false, false));
        index.sortInto(Cells.of(Window.torus(dimensions, 1), 5, false, 256));
        var living = new HashSet<Long>();
        for (int step = 0; step < 1500; step++) {
            if (random.nextInt(300) == 0) {
                index.sortInto(Cells.of(Window.torus(dimensions, 1), random.nextInt(30), random.nextBoolean(), 256));
            } else if (living.isEmpty() || random.nextInt(100) < 56) {
                long[] individual = random.longs(dimensions, 0, Long.MAX_VALUE).toArray();
                living.add(individual[0]);
                index.add(individual, 0);
            } else {
                int rank = index.rankAt(random.nextInt(living.size()), 1, 0);
                int place = random.nextInt(index.size(rank));
                living.remove(index.layer(rank)[place * dimensions]);
                index.remove(rank, place);
            }
        }
        var found = new ArrayList<Long>();
        long rankSum = 0;
        for (int bucket = 0; bucket < index.cells().buckets(); bucket++) {
            for (int rank = 0; rank < index.occupancy(bucket); rank++) {
                int at = index.place(rank, bucket) * dimensions;
                assertThat(index.bucketOf(index.layer(rank), at)).isEqualTo(bucket);
                found.add(index.layer(rank)[at]);
                rankSum += rank;
            }
        }
        assertThat(found).containsExactlyInAnyOrderElementsOf(living);
        assertThat(index.rankSum()).isEqualTo(rankSum);
    }

    @Test
    void sparseLayersAmongManyBucketsKeepTheirPlacesAsTheyFillAndEmpty() {
        var random = new SplittableRandom(1);
        var index = new Index(new Individuals(Window.torus(2, 1), false, false));
        index.sortInto(Cells.of(Window.torus(2, 1), 29, false, 1 << 20));
        assertThat(index.cells().buckets()).isGreaterThan(1 << 18);
        long sumOfLiving = 0;
        for (int step = 0; step < 900_000; step++) {
            if (step < 10 || random.nextInt(100) < (step < 600_000 ? 85 : 30)) {
                long[] individual = random.longs(2, 0, Long.MAX_VALUE).toArray();
                sumOfLiving += individual[0];
                index.add(individual, 0);
            } else {
                int rank = index.rankAt(random.nextInt(index.count()), 1, 0);
                int place = random.nextInt(index.size(rank));
                sumOfLiving -= index.layer(rank)[place * 2];
                index.remove(rank, place);
            }
        }
        assertThat(index.depth()).isGreaterThan(4);
        int misplaced = 0;
        for (int bucket = 0; bucket < index.cells().buckets(); bucket++) {
            for (int rank = 0; rank < index.occupancy(bucket); rank++) {
                int at = index.place(rank, bucket) * 2;
                misplaced += index.bucketOf(index.layer(rank), at) == bucket ? 0 : 1;
                sumOfLiving -= index.layer(rank)[at];
            }
        }
        assertThat(misplaced).isZero();
        assertThat(sumOfLiving).isZero();
    }
}
