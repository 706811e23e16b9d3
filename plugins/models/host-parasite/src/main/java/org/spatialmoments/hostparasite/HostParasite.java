package org.spatialmoments.hostparasite;

import java.util.List;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Model;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;

/** Hosts that breed freely, and parasites that turn nearby hosts into parasites (Ovaskainen and Cornell 2006). */
public final class HostParasite implements Model {
    private static final Parameter<Double> BIRTH = Parameter.rate("birth", "offspring per host and unit time");
    private static final Parameter<Double> ATTACK =
            Parameter.rate("attack", "rate at which a host is taken, per unit of parasite density");
    private static final Parameter<Double> DEATH = Parameter.rate("death", "death rate of a parasite");
    private static final Parameter<Shape> DISPERSAL_KERNEL =
            Parameter.kernel("dispersal-kernel", "where a host's offspring land");
    private static final Parameter<Shape> ATTACK_KERNEL =
            Parameter.kernel("attack-kernel", "how much a parasite counts, by where it stands from the host");

    @Override
    public String name() {
        return "host-parasite";
    }

    @Override
    public String summary() {
        return "a \"host\" that breeds freely, and a \"parasite\" that takes over nearby hosts";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BIRTH, ATTACK, DEATH, DISPERSAL_KERNEL, ATTACK_KERNEL);
    }

    @Override
    public String citation() {
        return "Ovaskainen O, Cornell SJ (2006) Space and stochasticity in population dynamics. PNAS 103:12781–12786";
    }

    @Override
    public Dynamics dynamics(Arguments given) {
        var host = new Species("host");
        var parasite = new Species("parasite");
        return Dynamics.of(
                Birth.of(host, given.get(BIRTH), given.get(DISPERSAL_KERNEL)),
                Contact.converting(host, parasite, parasite, given.get(ATTACK), given.get(ATTACK_KERNEL)),
                Death.of(parasite, given.get(DEATH)));
    }
}
