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

    /** The same to about a thousandth of its own area, quickly enough to be asked for every pair of points. */
    default double quickOverlap(double x, double y) {
        return overlap(x, y);
    }

    /** Its corners, for the report. */
    default Table table() {
        var table = new Table(Schema.OUTLINE);
        List<double[]> rings = rings();
        for (int ring = 0; ring < rings.size(); ring++) {
            for (int at = 0; at < rings.get(ring).length; at += 2) {
                table.add(List.of(), ring + 1, rings.get(ring)[at], rings.get(ring)[at + 1]);
            }
        }
        return table;
    }
}
