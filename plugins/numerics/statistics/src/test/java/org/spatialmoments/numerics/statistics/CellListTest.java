package org.spatialmoments.numerics.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.spatialmoments.api.Window;

class CellListTest {

    @Property(tries = 40, seed = "1")
    void itHoldsExactlyThePointsThatWereAddedAndNotRemoved(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int dimensions) {
        var random = new SplittableRandom(seed);
        Window torus = Window.torus(dimensions, 50);
        var cells = new CellList(torus, random.nextDouble(0.01, 20), 1, new double[0]);
        var living = new HashMap<Integer, double[]>();
        for (int tag = 0; tag < 3000; tag++) {
            living.put(tag, torus.scatter(1, random));
            cells.add(living.get(tag), tag);
            int chosen = random.nextInt(tag + 1);
            if (living.containsKey(chosen)) {
                cells.centreOn(living.remove(chosen), 0);
                assertThat(cells.remove(any -> true)).isEqualTo(chosen);
            }
        }
        var lists = new HashSet<Integer>();
        living.forEach((tag, place) -> {
            cells.centreOn(place, 0);
            lists.add(cells.open(0, 0, 0));
            assertThat(cells.remove(any -> true)).isEqualTo(tag);
        });
        assertThat(lists).allMatch(list -> cells.start(list) == cells.end(list));
    }
}
