package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spatialmoments.numerics.reactions.Role;

/**
 * The size of the cells for some meetings, and the scheme of each. They are chosen by counting the work that they would cause on
 * the present pattern, never by a clock, so a replicate is the same on any machine.
 */
final class Layout {
    // Costs, in looks.
    private static final double COST_PER_RANK = 0.02;
    private static final double COST_PER_CLOSE_CELL = 0.2;
    private static final double WORTH_CHANGING = 0.97;
    // The table may take so many ints for each individual, and a megabyte besides.
    private static final int INTS_EACH = 16;
    private static final int SPARE_INTS = 1 << 18;
    // With a higher mean rank, the individuals may fill only a small part of the torus.
    private static final double CROWDED = 4;

    private record Choice(int level, Cells cells, List<Scheme> schemes, double meanRank, double cost) {}

    private final Setting setting;
    private final List<Meeting> meetings;
    private final Population population;
    private final List<Index> indexes;
    private int level = -1;

    /** For meetings that are all in shared cells, or all in cells by species. */
    Layout(Setting setting, List<Meeting> meetings, Population population) {
        this.setting = setting;
        this.meetings = meetings;
        this.population = population;
        indexes = meetings.stream()
                .flatMap(meeting -> Arrays.stream(Role.values()).map(role -> population.index(meeting, role)))
                .distinct()
                .toList();
    }

    /** Cells so small that the table is a hash of places. */
    static Cells forFinding(Index index, int dimensions) {
        for (int buckets = (int) Math.min(1 << 30, 3L * index.count() + 256); ; buckets /= 2) {
            Cells cells = Cells.of(dimensions, Cells.FINEST_LEVEL, false, buckets);
            if ((long) cells.buckets() * Occupancy.of(index, cells).depth()
                    <= (long) INTS_EACH * index.count() + SPARE_INTS) {
                return cells;
            }
        }
    }

    /** Sorts the individuals into the best cells, and returns the channels of the meetings. */
    List<Channel> arrange(PairChannel.Context context) {
        Choice best = best();
        level = best.level;
        indexes.forEach(index -> index.sortInto(best.cells));
        return IntStream.range(0, meetings.size())
                .mapToObj(i -> PairChannel.of(meetings.get(i), best.schemes.get(i), context))
                .flatMap(List::stream)
                .toList();
    }

    /** Walks downhill from the last level. At first that gives cells of about one and a half individuals, or of a kernel's size. */
    private Choice best() {
        int dimensions = setting.torus().dimensions();
        double sharing = meetings.get(0).isBySpecies() ? setting.guilds().length : 1;
        Choice best = at(level >= 0 ? level : levelFor(Math.pow(individuals() / sharing / 1.5, 1.0 / dimensions)));
        if (best.meanRank > CROWDED) {
            double detail = meetings.stream().mapToDouble(Meeting::detail).min().orElseThrow();
            Choice fine = at(Math.max(best.level, levelFor(setting.torus().length(0) / detail / 2)));
            best = fine.cost < best.cost ? fine : best;
        }
        int first = best.level;
        for (int direction = 1; direction >= -1 && best.level == first; direction -= 2) {
            for (int next = first + direction; next >= 0 && next <= Cells.FINEST_LEVEL; next += direction) {
                if (Cells.across(next) != best.cells.across()) {
                    Choice other = at(next);
                    if (!(other.cost < WORTH_CHANGING * best.cost)) {
                        break;
                    }
                    best = other;
                }
            }
        }
        return best;
    }

    private static int levelFor(double across) {
        return (int) Math.min(Cells.FINEST_LEVEL, Math.round(3 * Math.log(Math.max(1, across)) / Math.log(2)));
    }

    private long individuals() {
        return indexes.stream().mapToLong(Index::count).sum();
    }

    /** Each layer has a table as long as the buckets, so where some cell is very full there must be fewer of them. */
    private Choice at(int trial) {
        long individuals = individuals();
        var occupancies = new HashMap<Index, Occupancy>();
        for (int buckets = (int) Math.min(1 << 30, 3 * individuals + 256); ; ) {
            Cells cells = Cells.of(
                    setting.torus().dimensions(), trial, meetings.get(0).isBySpecies(), buckets);
            indexes.forEach(index -> occupancies.put(index, Occupancy.of(index, cells)));
            long tables = occupancies.values().stream()
                    .mapToLong(each -> 1 + each.depth())
                    .sum();
            long affordable = (INTS_EACH * individuals + SPARE_INTS) / tables;
            if (cells.buckets() <= affordable) {
                return costed(trial, cells, occupancies);
            }
            buckets = (int) affordable;
        }
    }

    private Choice costed(int trial, Cells cells, Map<Index, Occupancy> occupancies) {
        long rankSum =
                occupancies.values().stream().mapToLong(Occupancy::rankSum).sum();
        double cost = COST_PER_RANK * setting.turnover() * rankSum;
        var schemes = new ArrayList<Scheme>();
        for (Meeting meeting : meetings) {
            Occupancy subjects = occupancies.get(population.index(meeting, Role.SUBJECT));
            Occupancy actors = occupancies.get(population.index(meeting, Role.ACTOR));
            Scheme scheme = Collections.min(
                    List.of(Scheme.values()), Comparator.comparingDouble(each -> each.looks(subjects, actors)));
            schemes.add(scheme);
            double steps = meeting.rate()
                    * meeting.offsets(cells.across(), Role.SUBJECT).total()
                    * scheme.looks(subjects, actors);
            cost += steps
                    * (1
                            + COST_PER_RANK
                                    * (subjects.rankSum() + actors.rankSum())
                                    / (1 + subjects.count() + actors.count()));
            if (meeting.peak().exists()) {
                double scanned = Math.pow(
                        1
                                + 2
                                        * meeting.peak().range()
                                        * cells.across()
                                        / setting.torus().length(0),
                        cells.dimensions());
                cost += setting.turnover()
                        * individuals()
                        * scanned
                        * (COST_PER_CLOSE_CELL + (1.0 + actors.rankSum()) / (1 + actors.count()));
            }
        }
        return new Choice(trial, cells, schemes, rankSum / (1.0 + individuals()), cost);
    }
}
