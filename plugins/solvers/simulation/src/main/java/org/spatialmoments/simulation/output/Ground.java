package org.spatialmoments.simulation.output;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Outline;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;
import org.spatialmoments.api.Window;

/** What the report draws under a snapshot: the first habitat that varies in place, and any outline. */
final class Ground {
    private static final int MOST_ACROSS = 60;

    private Ground() {}

    /** What never changes is given only with the first snapshot, and has no time. */
    static List<Table> tables(Problem problem, double time, boolean isFirst) {
        Window window = problem.domain().region().orElseThrow();
        var habitat = new Table(Schema.HABITAT);
        Problem.Phase now = problem.phases().stream()
                .filter(phase -> phase.from() <= time)
                .reduce((first, later) -> later)
                .orElseThrow();
        now.dynamics().processes().stream()
                .flatMap(process -> process.habitats().stream())
                .filter(each -> each.variesAlong(0) || (window.dimensions() > 1 && each.variesAlong(1)))
                .findFirst()
                .ifPresent(surface -> {
                    boolean changes = surface.variesInTime() || problem.phases().size() > 1;
                    int[] cells = cells(window);
                    for (int cell = 0; cell < cells[0] * cells[1] && (changes || isFirst); cell++) {
                        double[] place = window.cell(cells, cell).centre();
                        double value = window.contains(place, 0) ? surface.at(place, time) : Double.NaN;
                        habitat.add(
                                List.of(surface.describe()),
                                changes ? time : Double.NaN,
                                place[0],
                                place.length > 1 ? place[1] : Double.NaN,
                                value);
                    }
                });
        return Stream.concat(Stream.of(habitat), window.outline().filter(any -> isFirst).map(Outline::table).stream())
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static int[] cells(Window window) {
        double longest = Math.max(window.length(0), window.length(Math.min(1, window.dimensions() - 1)));
        return IntStream.range(0, 3)
                .map(axis -> axis < Math.min(2, window.dimensions())
                        ? (int) Math.ceil(MOST_ACROSS * window.length(axis) / longest)
                        : 1)
                .toArray();
    }
}
