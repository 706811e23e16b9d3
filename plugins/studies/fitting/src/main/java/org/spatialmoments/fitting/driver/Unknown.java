package org.spatialmoments.fitting.driver;

/** A number of the manifest that is to be found. */
public record Unknown(String path, double from, double to, double guess) {
    /** Whether it belongs to a method, and so plays no part in a simulation. */
    public boolean isOfMethod() {
        return path.startsWith("methods.");
    }
}
