package org.spatialmoments.asymmetric;

import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Closure;
import org.spatialmoments.powertwo.PowerTwo;

/** The power-2 closure with the reacting corner weighted four times the others, to fit strongly clustered patterns. */
public final class Asymmetric extends PowerTwo {
    public Asymmetric() {
        this(Arguments.none());
    }

    private Asymmetric(Arguments given) {
        super(4, given);
    }

    @Override
    public String name() {
        return "asymmetric";
    }

    @Override
    public String summary() {
        return "power-2 with weights 4, 1, 1";
    }

    @Override
    public String citation() {
        return "Law R, Murrell DJ, Dieckmann U (2003) Population growth in space and time: spatial logistic equations. Ecology 84:252–262, equation 6";
    }

    @Override
    public Closure with(Arguments given) {
        return new Asymmetric(given);
    }
}
