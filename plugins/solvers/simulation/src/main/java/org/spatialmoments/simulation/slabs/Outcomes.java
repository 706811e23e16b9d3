package org.spatialmoments.simulation.slabs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spatialmoments.api.Role;
import org.spatialmoments.numerics.reactions.Reaction;
import org.spatialmoments.numerics.reactions.Trigger;
import org.spatialmoments.simulation.crowding.BoundedFactor;
import org.spatialmoments.simulation.rules.Effects;
import org.spatialmoments.simulation.rules.Rules;

/**
 * The {@link Effects} of reactions, as changes to the states of two potential individuals: the subject, and the actor or the newcomer. A
 * state is 0 for one that is absent. Where contacts convert, it is else the species plus 1; and where none does, just 1, so that like
 * reactions of different species share one outcome.
 */
final class Outcomes {
    static final int BITS = 10;

    private static final int NEVER = Byte.MAX_VALUE;

    /** With no second individual, the subject stands in for it, and with no subject, the newcomer does. */
    private record Outcome(int first, int second, int firstAfter, int secondAfter, List<BoundedFactor> factors) {}

    /** For each outcome, four bytes from the lowest: the two states that it needs, and the bits that it flips in each. */
    final int[] changes;

    /** By the number of a reaction's effects. */
    final int[] usual;

    /** The same, if the newcomer is lost over an edge. */
    final int[] ifLost;

    private final boolean converts;
    private final Map<Outcome, Integer> numbers = new LinkedHashMap<>();
    private final List<Effects> examples = new ArrayList<>();

    Outcomes(Rules rules, boolean converts) {
        this.converts = converts;
        List<Reaction> reactions = rules.crowdings().thinned();
        usual = new int[reactions.size()];
        ifLost = new int[usual.length];
        number(new Outcome(NEVER, NEVER, NEVER, NEVER, List.of()), Effects.NOTHING);
        reactions.forEach(reaction -> add(reaction.trigger(), rules.effects(reaction)));
        changes = numbers.keySet().stream()
                .mapToInt(each -> each.first
                        | each.second << 8
                        | (each.first ^ each.firstAfter) << 16
                        | (each.second ^ each.secondAfter) << 24)
                .toArray();
    }

    private void add(Trigger trigger, Effects effects) {
        List<BoundedFactor> factors = List.of(effects.factors());
        int newcomer = effects.newcomers().length == 0 ? 0 : state(effects.newcomers()[0].species());
        if (trigger.roles().isEmpty()) {
            usual[effects.number()] = number(new Outcome(0, 0, newcomer, 0, factors), effects);
            return;
        }
        int subject = state(trigger.species(Role.SUBJECT));
        int after = effects.removesSubject() ? 0 : subject;
        if (trigger.isPair()) {
            int actor = state(trigger.species(Role.ACTOR));
            int[] afterwards = {after, effects.removesActor() ? 0 : actor};
            for (Effects.Newcomer each : effects.newcomers()) {
                afterwards[each.anchor().index()] = state(each.species());
            }
            usual[effects.number()] =
                    number(new Outcome(subject, actor, afterwards[0], afterwards[1], factors), effects);
            return;
        }
        ifLost[effects.number()] = number(new Outcome(subject, subject, after, subject, factors), effects);
        usual[effects.number()] = newcomer == 0
                ? ifLost[effects.number()]
                : number(new Outcome(subject, 0, after, newcomer, factors), effects);
    }

    private int number(Outcome outcome, Effects effects) {
        return numbers.computeIfAbsent(outcome, key -> {
            examples.add(effects);
            return examples.size() - 1;
        });
    }

    /** Whether states and outcomes are few enough to be packed. */
    boolean fit(int species) {
        return changes.length <= 1 << BITS && state(species - 1) < NEVER;
    }

    boolean haveConditions() {
        return examples.stream().anyMatch(Effects::isConditional);
    }

    boolean converts() {
        return converts;
    }

    /** That of a living individual. */
    int state(int species) {
        return converts ? species + 1 : 1;
    }

    /** The species of a living individual, which began the slab or its life as another or the same. */
    int species(int state, int original) {
        return converts ? state - 1 : original;
    }

    int of(Effects effects) {
        return usual[effects.number()];
    }

    /** Effects with an outcome's conditions. */
    Effects example(int outcome) {
        return examples.get(outcome);
    }
}
