package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A process that depends on neighbours. Models make one with {@link Transition#withNeighbours}, {@link Transition#withLanding}
 * and {@link Transition#withBias}.
 *
 * @param process the same process without them
 */
public record Crowded(
        Transition process, Optional<Regulation> neighbours, Optional<Regulation> landing, Optional<Crowding> bias)
        implements Transition {
    public Crowded {
        Optional<Shape> step = step(process);
        boolean arrives = process instanceof Immigration;
        if (neighbours.isPresent() && step.isEmpty() && !(process instanceof Death || process instanceof Change)) {
            throw new Refusal("neighbours", "only the rate of a birth, death, jump or change can depend on neighbours");
        }
        if (landing.isPresent() && step.isEmpty() && !arrives) {
            throw new Refusal("landing", "only a birth, a jump or an immigration has a landing");
        }
        if (step.isEmpty() && neighbours.isEmpty() && landing.isEmpty() && bias.isEmpty()) {
            throw new Refusal("a crowded process needs neighbours, a landing or a bias");
        }
        neighbours.ifPresent(regulation -> regulation.check(process.rate(), "response"));
        landing.ifPresent(regulation -> regulation.check(1, "landing.response"));
        bias.ifPresent(crowding -> checkBias(step, crowding));
    }

    /** A process as one that may yet be given more dependences. */
    static Crowded with(
            Transition process,
            Optional<Regulation> neighbours,
            Optional<Regulation> landing,
            Optional<Crowding> bias) {
        return process instanceof Crowded old
                ? new Crowded(old.process, neighbours.or(old::neighbours), landing.or(old::landing), bias.or(old::bias))
                : new Crowded(process, neighbours, landing, bias);
    }

    private static Optional<Shape> step(Transition process) {
        if (process instanceof Birth birth) {
            return Optional.of(birth.kernel());
        }
        if (process instanceof ChangingJump changing) {
            return step(changing.jump());
        }
        return process instanceof Jump jump ? Optional.of(jump.kernel()) : Optional.empty();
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

    /** The declared rate, before any neighbours. */
    @Override
    public double rate() {
        return process.rate();
    }

    @Override
    public List<Species> species() {
        return Stream.concat(process.species().stream(), parts().map(Crowding.Part::by))
                .toList();
    }

    private Stream<Crowding.Part> parts() {
        return Stream.of(neighbours.map(Regulation::crowding), landing.map(Regulation::crowding), bias)
                .flatMap(Optional::stream)
                .flatMap(crowding -> crowding.parts().stream());
    }

    @Override
    public List<Shape> kernels() {
        return Stream.concat(process.kernels().stream(), parts().map(Crowding.Part::kernel))
                .toList();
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
                        .orElse("");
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

    @Override
    public List<Species> reactants() {
        return process.reactants();
    }

    @Override
    public int gain(Species species) {
        return process.gain(species);
    }
}
