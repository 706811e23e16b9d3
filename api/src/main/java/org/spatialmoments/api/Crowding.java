package org.spatialmoments.api;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The number x = Σ weight · kernel(ξ), over the other individuals of some species, each at ξ from the place in question. */
public record Crowding(List<Part> parts) {
    /** What the individuals of one species add. In a random pattern of density N its mean is weight · N. */
    public record Part(Species by, double weight, Shape kernel) {
        public Part {
            if (!Double.isFinite(weight)) {
                throw new Refusal("a weight must be finite, not " + weight);
            }
        }
    }

    public Crowding {
        parts = List.copyOf(parts);
    }

    public static Crowding by(Species species, double weight, Shape kernel) {
        return new Crowding(List.of(new Part(species, weight, kernel)));
    }

    public Crowding plus(Species species, double weight, Shape kernel) {
        return new Crowding(Stream.concat(parts.stream(), Stream.of(new Part(species, weight, kernel)))
                .toList());
    }

    /** Its mean in the mean field, as text. */
    String describeMean() {
        return parts.stream()
                .map(part -> Numbers.rounded(part.weight(), 6) + " [" + part.by() + "]")
                .collect(Collectors.joining(" + "))
                .replace("+ -", "- ");
    }

    String describe() {
        return parts.stream()
                .map(part -> part.by() + " with weight " + Numbers.rounded(part.weight(), 6) + " "
                        + Rates.describe(part.kernel()))
                .collect(Collectors.joining(" and "));
    }
}
