package org.spatialmoments.starts;

import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Need;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Start;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.Neighbours;

/** Matérn's second hard-core process: of random candidates, those survive that have no earlier one within a spacing. */
@About(
        name = "regular",
        summary = "individuals kept a distance apart (Matern's hard-core process II), with their pair density")
public final class RegularStart implements Start {
    private static final Parameter<List<Double>> SPACING = Parameter.of(
            "spacing",
            "the least distance between two of a species; 0 for a random pattern",
            new ValueType.PerSpecies<>(ValueType.Real.NOT_NEGATIVE));

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Independent.DENSITY, SPACING, Independent.HABITAT);
    }

    @Override
    public Set<Need> offers(Arguments given) {
        return Need.ANY_PLACE;
    }

    @Override
    public State state(Arguments given, List<Species> species, Domain domain) {
        return Independent.of(given, species, domain, index -> {
            double density = given.get(Independent.DENSITY).get(index);
            double spacing = given.get(SPACING).get(index);
            if (density * Ball.volume(domain.dimensions(), spacing) >= 1) {
                throw new Refusal(
                        SPACING.name(),
                        "at this density the spacing must be under "
                                + Numbers.brief(Ball.radius(domain.dimensions(), 1 / density)));
            }
            if (2 * spacing > domain.region().map(Window::shortestSide).orElse(Double.POSITIVE_INFINITY)) {
                throw new Refusal(SPACING.name(), "must be under half the side of the torus");
            }
            return spacing * density == 0
                    ? new RandomStart.Uniform(density, false)
                    : new Matern(domain.dimensions(), density, spacing);
        });
    }

    private record Matern(int dimensions, double density, double spacing) implements Arrangement {
        private double core() {
            return Ball.volume(dimensions, spacing);
        }

        /** The density of candidates, λ, from density = (1 − exp(−λ V)) / V. */
        private double candidates() {
            return -Math.log1p(-density * core()) / core();
        }

        /** C = 2 [Γ (1 − e^−λV) − V (1 − e^−λΓ)] / [V Γ (Γ − V)], where Γ is the volume of the two cores' union. */
        @Override
        public double covariance(double distance) {
            if (distance < spacing) {
                return -density * density;
            }
            double x = Math.min(1, distance / (2 * spacing));
            double overlap = switch (dimensions) {
                case 1 -> 1 - x;
                case 2 -> 2 / Math.PI * (Math.acos(x) - x * Math.sqrt(1 - x * x));
                default -> 1 - 1.5 * x + 0.5 * x * x * x;
            };
            double union = core() * (2 - overlap);
            return 2 * (density + Math.expm1(-candidates() * union) / union) / (union - core()) - density * density;
        }

        @Override
        public List<Double> breaks() {
            return List.of(spacing, 2 * spacing);
        }

        @Override
        public double[] sample(Window region, RandomGenerator random) {
            Window wider = Arrangement.widened(region, spacing);
            double[] all = new RandomStart.Uniform(candidates(), false).sample(wider, random);
            var neighbours = new Neighbours(wider, all, spacing);
            return IntStream.range(0, all.length / dimensions)
                    .filter(point -> region.contains(all, point * dimensions))
                    .filter(point -> IntStream.range(0, neighbours.around(all, point))
                            .noneMatch(hit -> neighbours.point(hit) < point))
                    .flatMap(point -> IntStream.range(point * dimensions, (point + 1) * dimensions))
                    .mapToDouble(at -> all[at])
                    .toArray();
        }

        @Override
        public Arrangement in(Thinned.Habitat habitat) {
            if (habitat.scatter().bound() > 1 + 1e-9) {
                throw new Refusal(
                        Independent.HABITAT.name(),
                        "it can only thin a regular pattern, so it must be 1 at most. Raise the density instead");
            }
            return Thinned.from(this, this, habitat, 1);
        }
    }
}
