package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** An {@link AliasTable} whose outcomes are objects. */
final class Lottery<T> {
    private final List<T> prizes = new ArrayList<>();
    private final AliasTable table;
    private final Optional<T> certain;

    /** With rows of entries, each of which has a weight and wins a prize. */
    <U> Lottery(List<List<U>> rows, ToDoubleFunction<U> weight, Function<U, T> prize, T blank) {
        prizes.add(blank);
        var weighted = new ArrayList<List<AliasTable.Weighted>>();
        for (List<U> row : rows) {
            var entries = new ArrayList<AliasTable.Weighted>();
            for (U entry : row) {
                entries.add(new AliasTable.Weighted(prizes.size(), weight.applyAsDouble(entry)));
                prizes.add(prize.apply(entry));
            }
            weighted.add(entries);
        }
        table = new AliasTable(weighted);
        certain = rows.size() == 1 && prizes.size() == 2 ? Optional.of(prizes.get(1)) : Optional.empty();
    }

    /** The weight of each row, with its blank. */
    double total() {
        return table.total();
    }

    /** The prize, if there is but one row, and one entry in it. */
    Optional<T> certain() {
        return certain;
    }

    T draw(int row, long random) {
        return prizes.get((int) table.draw(row, random));
    }
}
