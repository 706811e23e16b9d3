package org.spatialmoments.api;

import java.util.List;

/** One or more polygons in the plane, which may have holes. A {@link DataReader.Outlines} makes one. */
public interface Outline {
    /** Each ring as x, y, x, y, …, with its first corner again at its end. */
    List<double[]> rings();

    /** Whether a place lies inside, or on the edge. */
    boolean contains(double x, double y);

    /** Whether any of it lies in a box. */
    boolean meets(Window box);

    /** The area of its part in a box. */
    double areaWithin(Window box);

    /** The area that it shares with a shifted copy of itself. */
    double overlap(double x, double y);
}
