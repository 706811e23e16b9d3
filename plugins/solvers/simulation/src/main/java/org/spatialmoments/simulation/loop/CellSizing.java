package org.spatialmoments.simulation.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spatialmoments.api.Role;
import org.spatialmoments.simulation.cells.Cells;
import org.spatialmoments.simulation.cells.Index;
import org.spatialmoments.simulation.cells.Occupancy;
import org.spatialmoments.simulation.rules.Interaction;
import org.spatialmoments.simulation.rules.Setting;

/**
 * The size of the cells for some interactions, and who seeks whom in each. They are chosen by counting the work that they would cause on
 * the present pattern, never by a clock, so a replicate is the same on any machine.
 */
final class CellSizing {
    // Costs, in proposals.
    private static final double COST_PER_RANK = 0.02;
    private static final double COST_PER_CLOSE_CELL = 0.2;
    private static final double WORTH_CHANGING = 0.97;
    // With a higher mean rank, the individuals may fill only a small part of the window.
    private static final double CROWDED = 4;

    private record Choice(
            int level,
            Cells cells,
            Map<Index, Occupancy> occupancies,
            List<Search> searches,
            double meanRank,
            double cost) {}

    private final Setting setting;
    private final List<Interaction> interactions;
    private final Population population;
    private final List<Index> indexes;
    private int level = -1;
    // For counting, while a choice is made.
    private int[] occupants = {};

    /** For interactions that are all in shared cells, or all in cells by species. */
    CellSizing(Setting setting, List<Interaction> interactions, Population population) {
        this.setting = setting;
        this.interactions = interactions;
        this.population = population;
        indexes = interactions.stream()
                .flatMap(interaction -> Arrays.stream(Role.values()).map(role -> population.index(interaction, role)))
                .distinct()
                .toList();
    }

    /** Sorts the individuals into the best cells, and returns the channels of the interactions. */
    List<Channel> arrange(Events events) {
        occupants = new int[Occupancy.usualBuckets(individuals())];
        Choice best = best();
        occupants = new int[0];
        level = best.level;
        indexes.forEach(
                index -> index.sortInto(best.cells, best.occupancies.get(index).layers()));
        var channels = new ArrayList<Channel>();
        for (int i = 0; i < interactions.size(); i++) {
            channels.addAll(best.searches
                    .get(i)
                    .channels(interactions.get(i), best.cells, setting.window(), population, events));
        }
        return channels;
    }

    /** Walks downhill from the last level. At first that gives cells of about one and a half individuals, or of a kernel's size. */
    private Choice best() {
        int dimensions = setting.window().dimensions();
        double sharing = interactions.get(0).isBySpecies() ? setting.guilds().length : 1;
        Choice best = at(level >= 0 ? level : levelFor(Math.pow(individuals() / sharing / 1.5, 1.0 / dimensions)));
        if (best.meanRank > CROWDED) {
            double detail =
                    interactions.stream().mapToDouble(Interaction::detail).min().orElseThrow();
            Choice fine = at(Math.max(best.level, levelFor(Cells.side(setting.window()) / detail / 2)));
            best = fine.cost < best.cost ? fine : best;
        }
        int first = best.level;
        for (int direction = 1; direction >= -1 && best.level == first; direction -= 2) {
            for (int next = first + direction; next >= 0 && next <= Cells.FINEST_LEVEL; next += direction) {
                if (Cells.inCube(next) != Cells.inCube(best.level)) {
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
        long count = 0;
        for (Index index : indexes) {
            count += index.count();
        }
        return count;
    }

    /** Each layer has a table as long as the buckets, so where some cell is very full there must be fewer of them. */
    private Choice at(int trial) {
        long individuals = individuals();
        var occupancies = new HashMap<Index, Occupancy>();
        for (int buckets = Occupancy.usualBuckets(individuals); ; ) {
            Cells cells = Cells.of(setting.window(), trial, interactions.get(0).isBySpecies(), buckets);
            indexes.forEach(index -> occupancies.put(index, Occupancy.of(index, cells, occupants)));
            long tables = occupancies.values().stream()
                    .mapToLong(each -> 1 + each.depth())
                    .sum();
            long affordable = Occupancy.affordableInts(individuals) / tables;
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
        var searches = new ArrayList<Search>();
        for (Interaction interaction : interactions) {
            Occupancy subjects = occupancies.get(population.index(interaction, Role.SUBJECT));
            Occupancy actors = occupancies.get(population.index(interaction, Role.ACTOR));
            Search search = Search.best(subjects, actors);
            searches.add(search);
            double steps = interaction.rate()
                    * interaction.stepEnvelope(cells, Role.SUBJECT).total()
                    * search.chances();
            double ranks = (double) subjects.rankSum() + actors.rankSum();
            cost += steps * (1 + COST_PER_RANK * ranks / (1 + subjects.count() + actors.count()));
            if (interaction.peak().exists()) {
                double range = interaction.peak().range() / Cells.side(setting.window());
                double scanned = Math.pow(1 + 2 * range * Cells.inCube(trial), cells.dimensions());
                cost += setting.turnover()
                        * individuals()
                        * scanned
                        * (COST_PER_CLOSE_CELL + (1.0 + actors.rankSum()) / (1 + actors.count()));
            }
        }
        return new Choice(trial, cells, occupancies, searches, rankSum / (1.0 + individuals()), cost);
    }
}
