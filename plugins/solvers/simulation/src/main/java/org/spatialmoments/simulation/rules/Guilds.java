package org.spatialmoments.simulation.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spatialmoments.api.Role;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Trigger;

/**
 * Groups species with like rates. A guild's members share one bound for each rate, so unlike ones would waste steps: a few
 * quick predators would set the pace of all their prey. There are never more than a few guilds, so the cost of choosing among
 * them doesn't grow with the number of species.
 */
final class Guilds {
    private static final int MOST = 4;
    private static final double USUAL_SPREAD = 3;
    // Contacts this far under the strongest count as equally weak.
    private static final double WEAKEST = 1e-6;

    /** The least and greatest of each trait among a guild's members. */
    private record Range(double[] least, double[] greatest) {
        Range with(double[] traits) {
            var wider = new Range(new double[traits.length], new double[traits.length]);
            Arrays.setAll(wider.least, i -> Math.min(least[i], traits[i]));
            Arrays.setAll(wider.greatest, i -> Math.max(greatest[i], traits[i]));
            return wider;
        }

        boolean isWithin(double spread) {
            return IntStream.range(0, least.length).allMatch(i -> greatest[i] <= spread * least[i]);
        }
    }

    private Guilds() {}

    /** Each species' guild, numbered from 0. Rates under the slowest don't matter. */
    static int[] of(int species, List<Reaction> reactions, double slowest) {
        double[][] traits = traits(species, reactions, slowest);
        for (double spread = USUAL_SPREAD; ; spread *= 2) {
            int[] guilds = group(traits, spread);
            if (Arrays.stream(guilds).allMatch(guild -> guild < MOST)) {
                return guilds;
            }
        }
    }

    /** For each species, the total rate of what it does alone, and its strongest contact in each role. */
    private static double[][] traits(int species, List<Reaction> reactions, double slowest) {
        List<Trigger> triggers = reactions.stream().map(Reaction::trigger).toList();
        DoubleStream contacts = triggers.stream().filter(Trigger::isPair).mapToDouble(Trigger::rate);
        double weakest = WEAKEST * contacts.max().orElse(1);
        double[][] traits = new double[species][];
        Arrays.setAll(traits, each -> new double[] {weakest, weakest, slowest});
        for (Trigger trigger : triggers) {
            for (Role role : trigger.roles()) {
                double[] own = traits[trigger.species(role)];
                if (trigger.isPair()) {
                    own[role.index()] = Math.max(own[role.index()], trigger.rate());
                } else {
                    own[own.length - 1] += trigger.rate();
                }
            }
        }
        return traits;
    }

    /** Each species joins the first guild that it fits. */
    private static int[] group(double[][] traits, double spread) {
        var ranges = new ArrayList<Range>();
        int[] guilds = new int[traits.length];
        for (int species = 0; species < traits.length; species++) {
            double[] own = traits[species];
            int guild = 0;
            while (guild < Math.min(MOST, ranges.size())
                    && !ranges.get(guild).with(own).isWithin(spread)) {
                guild++;
            }
            if (guild == ranges.size()) {
                ranges.add(new Range(own, own));
            }
            ranges.set(guild, ranges.get(guild).with(own));
            guilds[species] = guild;
        }
        return guilds;
    }
}
