package org.spatialmoments.api;

/** A family of kernels. Plugins implement {@link RadialKernel}, or this for a kernel that depends on direction. */
public interface Kernel extends Plugin {
    Shape shape(Arguments given, int dimensions);

    /** The platform calls this one. Override it for a kernel that depends on the torus. */
    default Shape shapeIn(Arguments given, Domain domain) {
        return shape(given, domain.dimensions());
    }
}
