package org.spatialmoments.hostparasite;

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

/** Hosts that breed freely, and parasites that turn nearby hosts into parasites (Ovaskainen and Cornell 2006). */
@About(
        name = "host-parasite",
        summary = "a \"host\" that breeds freely, and a \"parasite\" that takes over nearby hosts",
        citation =
                "Ovaskainen O, Cornell SJ (2006) Space and stochasticity in population dynamics. PNAS 103:12781–12786")
public final class HostParasite implements Model {
    private static final Parameter<Double> BIRTH = Parameter.rate("birth", "offspring per host and unit time");
    private static final Parameter<Double> ATTACK =
            Parameter.rate("attack", "rate at which a host is taken, per unit of parasite density");
    private static final Parameter<Double> DEATH = Parameter.rate("death", "death rate of a parasite");
    private static final Parameter<Shape> DISPERSAL_KERNEL =
            Parameter.kernel("dispersal-kernel", "where a host's offspring land");
    private static final Parameter<Shape> ATTACK_KERNEL =
            Parameter.kernel("attack-kernel", "how much a parasite counts, by where it stands from the host");
    private static final Parameter<Surface> OF_BIRTH =
            Parameter.habitat("birth", "multiplies the birth rate, by the parent's place");
    private static final Parameter<Surface> OF_LANDING =
            Parameter.habitat("landing", "the chance that an offspring establishes where it lands, at most 1");
    private static final Parameter<Surface> OF_ATTACK =
            Parameter.habitat("attack", "multiplies the attack rate, by the host's place");
    private static final Parameter<Surface> OF_DEATH = Parameter.habitat("death", "multiplies a parasite's death rate");
    private static final Parameter<Arguments> HABITAT = Parameter.group(
                    "habitat",
                    "fields that make the rates depend on place and time",
                    OF_BIRTH,
                    OF_LANDING,
                    OF_ATTACK,
                    OF_DEATH)
            .optional();

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BIRTH, ATTACK, DEATH, DISPERSAL_KERNEL, ATTACK_KERNEL, HABITAT);
    }

    @Override
    public Dynamics dynamics(Arguments given) {
        var host = new Species("host");
        var parasite = new Species("parasite");
        Arguments habitat = given.find(HABITAT).orElse(Arguments.none());
        return Dynamics.of(
                Birth.of(host, given.get(BIRTH), given.get(DISPERSAL_KERNEL))
                        .withHabitat(habitat.get(OF_BIRTH))
                        .withLandingHabitat(habitat.get(OF_LANDING)),
                Contact.converting(host, parasite, parasite, given.get(ATTACK), given.get(ATTACK_KERNEL))
                        .withHabitat(habitat.get(OF_ATTACK)),
                Death.of(parasite, given.get(DEATH)).withHabitat(habitat.get(OF_DEATH)));
    }
}
