package org.spatialmoments.simulation.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** An {@link AliasTable} whose outcomes are objects. */
public final class WeightedChoice<T> {
    private final List<T> outcomes = new ArrayList<>();
    private final AliasTable table;

    /** With rows of entries, each of which has a weight and an outcome. */
    public <U> WeightedChoice(List<List<U>> rows, ToDoubleFunction<U> weight, Function<U, T> outcome, T blank) {
        outcomes.add(blank);
        var weighted = new ArrayList<List<AliasTable.Weighted>>();
        for (List<U> row : rows) {
            var entries = new ArrayList<AliasTable.Weighted>();
            for (U entry : row) {
                entries.add(new AliasTable.Weighted(outcomes.size(), weight.applyAsDouble(entry)));
                outcomes.add(outcome.apply(entry));
            }
            weighted.add(entries);
        }
        table = new AliasTable(weighted);
    }

    /** The weight of each row, with its blank. */
    public double total() {
        return table.total();
    }

    public T draw(int row, long random) {
        return outcomes.get((int) table.draw(row, random));
    }
}
