package org.spatialmoments.api;

/** A kernel that depends on distance alone. Normalisation, sampling and transforms follow from its profile. */
public interface RadialKernel extends Kernel {
    Profile profile(Arguments given, int dimensions);

    @Override
    default Shape shape(Arguments given, int dimensions) {
        return RadialShape.of(dimensions, profile(given, dimensions));
    }
}
