package org.spatialmoments.asymmetric;

import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Closure;
import org.spatialmoments.powertwo.PowerTwo;

/** The power-2 closure with the reacting corner weighted four times the others, to fit strongly clustered patterns. */
@About(
        name = "asymmetric",
        summary = "power-2 with weights 4, 1, 1",
        citation =
                "Law R, Murrell DJ, Dieckmann U (2003) Population growth in space and time: spatial logistic equations. Ecology 84:252–262, equation 6")
public final class Asymmetric extends PowerTwo {
    public Asymmetric() {
        this(Arguments.none());
    }

    private Asymmetric(Arguments given) {
        super(4, given);
    }

    @Override
    public Closure with(Arguments given) {
        return new Asymmetric(given);
    }
}
