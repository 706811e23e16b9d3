package org.spatialmoments.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A process that may depend on neighbours, place or time. Models make one with {@link Transition#withNeighbours} and its kin.
 *
 * @param process the same without them
 */
public record Regulated(
        Transition process,
        Optional<Regulation> neighbours,
        Optional<Regulation> landing,
        Optional<Crowding> bias,
        Surface habitat,
        Surface landingHabitat)
        implements Transition {
    public Regulated {
        int participants = process.reactants().size();
        Optional<Shape> step = participants == 1
                ? process.effects().stream()
                        .flatMap(effect -> effect.displacement().stream())
                        .findFirst()
                : Optional.empty();
        if (neighbours.isPresent() && participants != 1) {
            throw new Refusal("neighbours", "only the rate of a birth, death, jump or change can depend on neighbours");
        }
        if ((landing.isPresent() || !landingHabitat.equals(Surface.ONE)) && step.isEmpty() && participants > 0) {
            throw new Refusal("landing", "only a birth, a jump or an immigration has a landing");
        }
        neighbours.ifPresent(regulation -> regulation.check(process.rate(), "response"));
        landing.ifPresent(regulation -> regulation.check(1, "landing.response"));
        bias.ifPresent(crowding -> checkBias(step, crowding));
    }

    private static void checkBias(Optional<Shape> step, Crowding bias) {
        if (step.isEmpty()) {
            throw new Refusal("bias", "only a birth or a jump can be biased");
        }
        if (!(step.get() instanceof RadialShape)) {
            throw new Refusal("kernel", "a bias sets the direction, so this kernel must depend on distance alone");
        }
        for (Crowding.Part part : bias.parts()) {
            if (!(part.kernel() instanceof RadialShape kernel)) {
                throw new Refusal("bias", "a bias needs a kernel that depends on distance alone");
            }
            if (!kernel.edges().isEmpty()) {
                throw new Refusal(
                        "bias",
                        "a bias follows its kernel's slope, and this kernel has an edge at distance "
                                + Numbers.brief(kernel.edges().get(0))
                                + ". Use a smooth one, such as a gaussian with no cutoff");
            }
        }
    }

    @Override
    public double rate() {
        return process.rate();
    }

    @Override
    public List<Species> reactants() {
        return process.reactants();
    }

    @Override
    public Optional<Contact> meeting() {
        return process.meeting();
    }

    @Override
    public List<Effect> effects() {
        return process.effects();
    }

    @Override
    public Regulated regulated() {
        return this;
    }

    public boolean isCrowded() {
        return neighbours.isPresent() || landing.isPresent() || bias.isPresent();
    }

    /** The parts of all its crowdings. */
    List<Crowding.Part> counted() {
        var parts = new ArrayList<Crowding.Part>();
        neighbours.ifPresent(regulation -> parts.addAll(regulation.crowding().parts()));
        landing.ifPresent(regulation -> parts.addAll(regulation.crowding().parts()));
        bias.ifPresent(crowding -> parts.addAll(crowding.parts()));
        return parts;
    }

    @Override
    public String describe() {
        return process.describe()
                + neighbours
                        .map(regulation -> "; among neighbours at " + regulation.describe(rate()))
                        .orElse("")
                + landing.map(regulation -> "; it lands with chance " + regulation.describe(1))
                        .orElse("")
                + bias.map(crowding -> "; its direction follows the gradient of a crowding by " + crowding.describe())
                        .orElse("")
                + (habitat.equals(Surface.ONE) ? "" : "; its rate is multiplied by " + habitat.describe())
                + (landingHabitat.equals(Surface.ONE)
                        ? ""
                        : "; its chance of landing is multiplied by " + landingHabitat.describe());
    }

    /** Its rate in the mean field, as text. */
    String describeMeanRate() {
        return neighbours
                        .map(regulation -> regulation.curve().equals(Curve.LINEAR)
                                ? regulation.describeMean(rate())
                                : "(" + regulation.describeMean(rate()) + ")")
                        .orElse(Numbers.rounded(rate(), 6))
                + landing.map(regulation -> " min(1, " + regulation.describeMean(1) + ")")
                        .orElse("");
    }
}
