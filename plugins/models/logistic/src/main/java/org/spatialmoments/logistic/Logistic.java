package org.spatialmoments.logistic;

import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Model;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Surface;

/** Sessile individuals that disperse at birth and die faster among neighbours (Law et al. 2003). */
@About(
        name = "logistic",
        summary = "one species, \"population\", that disperses at birth and dies faster among neighbours",
        citation =
                "Law R, Murrell DJ, Dieckmann U (2003) Population growth in space and time: spatial logistic equations. Ecology 84:252–262")
public final class Logistic implements Model {
    private static final Parameter<Double> BIRTH = Parameter.rate("birth", "offspring per individual and unit time");
    private static final Parameter<Double> DEATH =
            Parameter.rate("death", "death rate of an individual with no neighbours");
    private static final Parameter<Double> COMPETITION =
            Parameter.rate("competition", "added death rate per unit of neighbour density");
    private static final Parameter<Shape> DISPERSAL_KERNEL =
            Parameter.kernel("dispersal-kernel", "where offspring land, seen from the parent");
    private static final Parameter<Shape> COMPETITION_KERNEL =
            Parameter.kernel("competition-kernel", "how much a neighbour counts, by where it stands");
    private static final Parameter<Boolean> SELF_COMPETITION =
            Parameter.flag("self-competition", "whether an individual counts as its own neighbour");
    private static final Parameter<Surface> OF_BIRTH =
            Parameter.habitat("birth", "multiplies the birth rate, by the parent's place");
    private static final Parameter<Surface> OF_LANDING =
            Parameter.habitat("landing", "the chance that an offspring establishes where it lands, at most 1");
    private static final Parameter<Surface> OF_DEATH = Parameter.habitat("death", "multiplies the death rate");
    private static final Parameter<Surface> OF_COMPETITION =
            Parameter.habitat("competition", "multiplies competition, by the place of the one that suffers");
    private static final Parameter<Arguments> HABITAT = Parameter.group(
                    "habitat",
                    "fields that make the rates depend on place and time",
                    OF_BIRTH,
                    OF_LANDING,
                    OF_DEATH,
                    OF_COMPETITION)
            .optional();

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BIRTH, DEATH, COMPETITION, DISPERSAL_KERNEL, COMPETITION_KERNEL, SELF_COMPETITION, HABITAT);
    }

    @Override
    public Dynamics dynamics(Arguments given) {
        var population = new Species("population");
        Arguments habitat = given.find(HABITAT).orElse(Arguments.none());
        return Dynamics.of(
                Birth.of(population, given.get(BIRTH), given.get(DISPERSAL_KERNEL))
                        .withHabitat(habitat.get(OF_BIRTH))
                        .withLandingHabitat(habitat.get(OF_LANDING)),
                Death.of(population, given.get(DEATH)).withHabitat(habitat.get(OF_DEATH)),
                Contact.killing(population, population, given.get(COMPETITION), given.get(COMPETITION_KERNEL))
                        .includingSelf(given.get(SELF_COMPETITION))
                        .withHabitat(habitat.get(OF_COMPETITION)));
    }
}
