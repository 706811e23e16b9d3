package org.spatialmoments.numerics.reactions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spatialmoments.api.Role;
import org.spatialmoments.api.Shape;

/**
 * One term that a reaction adds to F_ij, the rate at which the pairs of species i and j change through their first member:
 *
 * <pre>  F_ij += gain · (K ∗ S),   dC_ij(x)/dt = F_ij(x) + F_ji(−x).</pre>
 *
 * <p>S is the density of events by the place of the second member, as seen from one participant, the anchor. K carries the first member
 * from there by its displacement, if it has one. The equations in uniform space, those with place, and the printed ones all sum these terms,
 * and differ only in how they get S and apply K.
 *
 * @param first the species i
 * @param second the species j; for a watcher, each species in turn
 * @param anchor none for an arrival anywhere
 */
public record PairTerm(
        Source source, int first, int second, double gain, Optional<Role> anchor, Optional<Shape> displacement) {
    /** Who the second member is. */
    public enum Source {
        /** Anyone who takes no part. S is the pair density of the events with such a watcher. The same gain changes the density of i. */
        WATCHER,
        /** One who stands where the anchor does, as a parent does. S is a spike of all the events, so K ∗ S is the kernel times their number. */
        ANCHOR,
        /** One who stands where the other participant does. S is the density of their meetings. */
        PARTNER
    }

    private static final int EVERY = -1;

    /** Each effect pairs with the watchers, with the participants that survive, and with the other effects. */
    static List<PairTerm> of(Reaction reaction) {
        var terms = new ArrayList<PairTerm>();
        reaction.effects()
                .forEach(effect -> terms.add(new PairTerm(
                        Source.WATCHER,
                        effect.species(),
                        EVERY,
                        effect.gain(),
                        effect.anchor(),
                        effect.displacement())));
        List<Effect> anchored = reaction.effects().stream()
                .filter(effect -> effect.anchor().isPresent())
                .toList();
        for (int i = 0; i < anchored.size(); i++) {
            Effect effect = anchored.get(i);
            reaction.trigger().roles().stream()
                    .filter(role -> !reaction.removes(role))
                    .forEach(role -> terms.add(within(effect, reaction.trigger().species(role), role, effect.gain())));
            // Two arrivals make a pair, and two removals end one. An arrival never meets one that is removed.
            for (Effect earlier : anchored.subList(0, i)) {
                if (earlier.gain() * effect.gain() > 0) {
                    boolean displaced = effect.displacement().isPresent();
                    Effect second = displaced ? earlier : effect;
                    terms.add(within(
                            displaced ? effect : earlier,
                            second.species(),
                            second.anchor().orElseThrow(),
                            earlier.gain() * Math.abs(effect.gain())));
                }
            }
        }
        return terms;
    }

    /** A pair among the event's own individuals, whose second stands at the place of a participant. */
    private static PairTerm within(Effect first, int second, Role place, double gain) {
        Source source = first.anchor().orElseThrow() == place ? Source.ANCHOR : Source.PARTNER;
        return new PairTerm(source, first.species(), second, gain, first.anchor(), first.displacement());
    }

    public boolean isWatched() {
        return source == Source.WATCHER;
    }

    /** Whether it belongs to F_ij. */
    public boolean joins(int i, int j) {
        return first == i && (isWatched() || second == j);
    }
}
