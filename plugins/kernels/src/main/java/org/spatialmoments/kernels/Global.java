package org.spatialmoments.kernels;

import java.util.OptionalDouble;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.Kernel;
import org.spatialmoments.api.Shape;

/** The same at every distance. */
@About(name = "global", summary = "uniform over the torus; in equations, of infinite range")
public final class Global implements Kernel {
    @Override
    public Shape shape(Arguments given, int dimensions) {
        return shapeIn(given, new Domain(dimensions, OptionalDouble.empty()));
    }

    @Override
    public Shape shapeIn(Arguments given, Domain domain) {
        return new GlobalShape(domain);
    }
}
