package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.List;
import org.spatialmoments.numerics.Reaction;

/**
 * The size of the cells, and the scheme for each contact. They are chosen by counting the work that they would cause on
 * the present pattern, never by a clock, so a replicate is the same on any machine.
 *
 * @param rung the place on a ladder of cell counts
 */
record Layout(int rung, Cells cells, List<Scheme> schemes, double cost) {
    // Costs, in proposals.
    private static final double COST_PER_RANK = 0.04;
    private static final double COST_PER_CLOSE_CELL = 0.2;
    private static final double WORTH_CHANGING = 0.97;

    /** Cells for about one and a half individuals each. */
    static int startingRung(int dimensions, int individuals) {
        return (int) Math.round(3 * Math.log(Math.max(1, individuals / 1.5)) / Math.log(2) / dimensions);
    }

    static Cells cells(int dimensions, int rung) {
        return new Cells(dimensions, (int) Math.round(Math.pow(2, rung / 3.0)));
    }

    /** Walks the ladder downhill from a rung. */
    static Layout best(Rules rules, Population[] populations, int rung) {
        Layout best = at(rules, populations, rung);
        for (int direction = 1;
                direction >= -1 && best.rung == rung && !rules.encounters().isEmpty();
                direction -= 2) {
            for (int next = rung + direction; next >= 0; next += direction) {
                if (cells(best.cells.dimensions(), next).equals(best.cells)) {
                    continue;
                }
                Layout other = at(rules, populations, next);
                if (!(other.cost < WORTH_CHANGING * best.cost || (direction < 0 && Double.isInfinite(best.cost)))) {
                    break;
                }
                best = other;
            }
        }
        return best;
    }

    private static Layout at(Rules rules, Population[] populations, int rung) {
        int dimensions = rules.torus().dimensions();
        Cells cells = cells(dimensions, rung);
        var crowding = new ArrayList<Crowding>();
        double individuals = 0;
        double index = 0;
        double events = 0;
        double cost = 0;
        double turnover = Reaction.turnover(rules.reactions());
        for (Population population : populations) {
            Crowding found = Crowding.of(population, cells);
            crowding.add(found);
            individuals += found.count();
            index += population.indexed() ? (1.0 + found.depth()) * cells.count() : 0;
            events += turnover * found.count();
            cost += COST_PER_RANK * turnover * found.rankSum();
        }
        var schemes = new ArrayList<Scheme>();
        for (Encounter encounter : rules.encounters()) {
            Crowding targets = crowding.get(encounter.contact().source());
            Crowding actors = crowding.get(encounter.contact().actor());
            Scheme scheme = Scheme.BY_RANK;
            for (Scheme other : Scheme.values()) {
                scheme = other.tickets(targets, actors) < scheme.tickets(targets, actors) ? other : scheme;
            }
            schemes.add(scheme);
            double proposals = encounter.contact().rate()
                    * encounter.offsets(cells.across(), false).total()
                    * scheme.tickets(targets, actors);
            cost += proposals
                    * (1
                            + COST_PER_RANK
                                    * (targets.rankSum() + actors.rankSum())
                                    / (1 + targets.count() + actors.count()));
            if (encounter.closeRange() > 0) {
                double scanned = Math.pow(
                        1
                                + 2
                                        * encounter.closeRange()
                                        * cells.across()
                                        / rules.torus().length(0),
                        dimensions);
                cost += events * scanned * (COST_PER_CLOSE_CELL + (1.0 + actors.rankSum()) / (1 + actors.count()));
            }
        }
        // The index may take 16 ints for each individual, and a megabyte besides.
        return new Layout(
                rung, cells, schemes, index <= 16 * individuals + (1 << 18) ? cost : Double.POSITIVE_INFINITY);
    }
}
