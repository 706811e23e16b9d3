package org.spatialmoments.simulation;

import java.util.Optional;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.numerics.statistics.RandomStream;
import org.spatialmoments.simulation.loop.EventLoop;
import org.spatialmoments.simulation.rules.Rules;
import org.spatialmoments.simulation.rules.Workload;
import org.spatialmoments.simulation.slabs.SlabRules;
import org.spatialmoments.simulation.slabs.Slabs;
import org.spatialmoments.simulation.state.Census;
import org.spatialmoments.simulation.state.Scheme;

/**
 * The two schemes for one phase, and what each would cost. The costs are reckoned from the numbers of individuals and never by a clock,
 * so a replicate is the same on any machine. Their constants are nanoseconds, as the benchmarks found them.
 */
final class Schemes {
    private static final double LOOP_STEP = 60;
    private static final double LOOP_ARRIVAL = 40;
    private static final double LOOP_PROPOSAL = 60;
    // With so many individuals, the loop waits for memory as long again; and at worst, three times as long.
    private static final double UNCACHED = 400_000;
    private static final double SLAB = 500;
    private static final double SLAB_INDIVIDUAL = 6;
    private static final double SLAB_STEP = 5;
    private static final double SLAB_ARRIVAL = 16;
    private static final double SLAB_PROPOSAL = 15;

    private static final double TABLES = 40_000;
    private static final double CHANGE = 20_000;
    private static final double CHANGE_INDIVIDUAL = 100;

    /** Which scheme runs. Only tests choose any but the cheaper. */
    enum Choice {
        CHEAPER,
        EVENT_LOOP,
        SLABS,
        SHORT_SLABS,
        /** The two take turns, from one pause to the next. */
        IN_TURN
    }

    private final Rules rules;
    private final Workload workload;
    private final Optional<SlabRules> slabs;
    private final Choice choice;

    Schemes(Rules rules, Choice choice) {
        this.rules = rules;
        this.choice = choice;
        workload = new Workload(rules.crowdings().thinned(), rules.interactions(), rules.setting());
        slabs = choice == Choice.EVENT_LOOP ? Optional.empty() : SlabRules.of(rules);
    }

    Rules rules() {
        return rules;
    }

    Choice choice() {
        return choice;
    }

    boolean hasSlabs() {
        return slabs.isPresent();
    }

    Scheme start(boolean inSlabs, Census census, PointPattern pattern, double time, RandomStream random) {
        census.restart(rules);
        return inSlabs
                ? new Slabs(slabs.orElseThrow(), census, pattern, time, random, choice == Choice.SHORT_SLABS ? 0.2 : 1)
                : new EventLoop(rules, census, pattern, time, random);
    }

    /** What slabs of at most some length save over the event loop, in unit time. */
    double saving(double[] counts, double packing, double longest) {
        Workload.Pace loop = workload.pace(counts, packing);
        if (slabs.isEmpty() || loop.individuals() > slabs.get().mostIndividuals()) {
            return Double.NEGATIVE_INFINITY;
        }
        if (choice != Choice.CHEAPER) {
            return Double.POSITIVE_INFINITY;
        }
        SlabRules.Plan plan = slabs.get().plan(counts, packing, longest);
        Workload.Pace pace = plan.pace();
        double inSlabs = (SLAB + SLAB_INDIVIDUAL * pace.individuals()) / plan.length()
                + SLAB_STEP * pace.solo()
                + SLAB_ARRIVAL * pace.arrivals()
                + SLAB_PROPOSAL * pace.proposals();
        double inLoop = LOOP_STEP * loop.solo() + LOOP_ARRIVAL * loop.arrivals() + LOOP_PROPOSAL * loop.proposals();
        return inLoop * Math.min(3, 1 + loop.individuals() / UNCACHED) - inSlabs;
    }

    /** Slabs have tables to build, which very short replicates wouldn't repay. */
    boolean beginsInSlabs(double[] counts, double packing, double longest) {
        return saving(counts, packing, longest)
                        * (rules.zones().to() - rules.zones().from())
                > TABLES;
    }

    /** What it costs to hand so many from one scheme to the other. */
    static double costOfChanging(long individuals) {
        return CHANGE + CHANGE_INDIVIDUAL * (double) individuals;
    }
}
