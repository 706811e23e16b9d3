package org.spatialmoments.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The region in which points were mapped or are simulated: a box, whose edges may be joined, or a polygon in a box. A place is
 * some coordinates in an array.
 */
public final class Window {
    /** The names of the axes. */
    public static final List<String> AXES = List.of("x", "y", "z");

    /** What the two faces of the box do at the ends of one axis. */
    public enum Edge {
        /** They are joined. */
        PERIODIC,
        /** What lands beyond is lost. */
        ABSORBING,
        /** What lands beyond is mirrored back. */
        REFLECTING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final double[] lower;
    private final double[] upper;
    private final List<Edge> edges;
    private final Optional<Outline> outline;
    private final double volume;

    private Window(double[] lower, double[] upper, List<Edge> edges, Optional<Outline> outline) {
        this.lower = lower;
        this.upper = upper;
        this.edges = edges;
        this.outline = outline;
        double product = 1;
        for (int axis = 0; axis < lower.length; axis++) {
            product *= upper[axis] - lower[axis];
        }
        volume = outline.isPresent() ? outline.get().areaWithin(box(lower, upper)) : product;
    }

    /** A box with absorbing edges, from its two corners. */
    public static Window box(double[] lower, double[] upper) {
        return new Window(
                lower.clone(), upper.clone(), Collections.nCopies(lower.length, Edge.ABSORBING), Optional.empty());
    }

    /** The box from 0 to {@code side} on each axis, with opposite faces joined. */
    public static Window torus(int dimensions, double side) {
        double[] upper = new double[dimensions];
        Arrays.fill(upper, side);
        return box(new double[dimensions], upper).joined();
    }

    /** The least box that holds some arrays of coordinates. */
    public static Window around(List<double[]> coordinates, int dimensions) {
        double[] lower = new double[dimensions];
        double[] upper = new double[dimensions];
        Arrays.fill(lower, Double.POSITIVE_INFINITY);
        Arrays.fill(upper, Double.NEGATIVE_INFINITY);
        for (double[] points : coordinates) {
            for (int at = 0; at < points.length; at++) {
                lower[at % dimensions] = Math.min(lower[at % dimensions], points[at]);
                upper[at % dimensions] = Math.max(upper[at % dimensions], points[at]);
            }
        }
        return box(lower, upper);
    }

    /** Its box, with absorbing edges. */
    public Window box() {
        return box(lower, upper);
    }

    /** This box with its opposite faces joined. */
    public Window joined() {
        return withEdges(Collections.nCopies(dimensions(), Edge.PERIODIC));
    }

    /** This box with one kind of edge for each axis. */
    public Window withEdges(List<Edge> kinds) {
        return new Window(lower, upper, List.copyOf(kinds), Optional.empty());
    }

    /** The polygons of an outline that lies in this box. Their edges absorb. */
    public Window within(Outline polygons) {
        return new Window(lower, upper, Collections.nCopies(dimensions(), Edge.ABSORBING), Optional.of(polygons));
    }

    /** One of the equal boxes into which this one is cut, with so many along each axis. They are numbered with x running fastest. */
    public Window cell(int[] cells, int number) {
        double[] from = lower.clone();
        double[] to = upper.clone();
        for (int axis = 0, rest = number; axis < from.length; rest /= cells[axis], axis++) {
            int along = rest % cells[axis];
            from[axis] += length(axis) * along / cells[axis];
            to[axis] -= length(axis) * (cells[axis] - 1 - along) / cells[axis];
        }
        return box(from, to);
    }

    /** The number of the {@link #cell} that holds a place, or else of the nearest. */
    public int cellAt(int[] cells, double[] coordinates, int at) {
        int number = 0;
        for (int axis = lower.length - 1; axis >= 0; axis--) {
            int along = (int) ((coordinates[at + axis] - lower[axis]) / length(axis) * cells[axis]);
            number = number * cells[axis] + Math.max(0, Math.min(cells[axis] - 1, along));
        }
        return number;
    }

    public double[] centre() {
        return IntStream.range(0, dimensions())
                .mapToDouble(axis -> (lower[axis] + upper[axis]) / 2)
                .toArray();
    }

    public int dimensions() {
        return lower.length;
    }

    public double lower(int axis) {
        return lower[axis];
    }

    public double upper(int axis) {
        return upper[axis];
    }

    public double length(int axis) {
        return upper[axis] - lower[axis];
    }

    public double shortestSide() {
        return IntStream.range(0, dimensions()).mapToDouble(this::length).min().orElseThrow();
    }

    public double volume() {
        return volume;
    }

    /** The volume of its part in a box that lies in its own. */
    public double volumeWithin(Window box) {
        return outline.isPresent() ? outline.get().areaWithin(box) : box.volume();
    }

    /** Whether the box of another lies in its own. */
    public boolean holds(Window other) {
        return IntStream.range(0, dimensions())
                .allMatch(axis -> lower[axis] <= other.lower[axis] && other.upper[axis] <= upper[axis]);
    }

    /** Whether any of it lies in such a box. */
    public boolean meets(Window box) {
        return outline.isEmpty() || outline.get().meets(box);
    }

    /** Whether all its opposite faces are joined. */
    public boolean periodic() {
        return edges.stream().allMatch(Edge.PERIODIC::equals);
    }

    public boolean periodic(int axis) {
        return edges.get(axis) == Edge.PERIODIC;
    }

    public Edge edge(int axis) {
        return edges.get(axis);
    }

    public Optional<Outline> outline() {
        return outline;
    }

    /** Whether a place lies inside, or on the edge. */
    public boolean contains(double[] coordinates, int at) {
        boolean inside = true;
        for (int axis = 0; axis < lower.length; axis++) {
            inside &= coordinates[at + axis] >= lower[axis] && coordinates[at + axis] <= upper[axis];
        }
        return inside && (outline.isEmpty() || outline.get().contains(coordinates[at], coordinates[at + 1]));
    }

    /** Moves a place to where an arrival there ends up, and returns false if it is lost over an edge. */
    public boolean arrive(double[] coordinates, int at) {
        for (int axis = 0; axis < lower.length; axis++) {
            double coordinate = coordinates[at + axis];
            if ((coordinate < lower[axis] || coordinate >= upper[axis]) && edge(axis) != Edge.ABSORBING) {
                double sides = (coordinate - lower[axis]) / length(axis);
                // Mirrors at both ends make a triangle wave.
                double share = periodic(axis) ? sides - Math.floor(sides) : Math.abs(sides - 2 * Math.rint(sides / 2));
                coordinates[at + axis] = Math.min(upper[axis], lower[axis] + share * length(axis));
            }
        }
        return contains(coordinates, at);
    }

    /** The volume that it shares with a shifted copy of itself. */
    public double overlap(double[] shift) {
        if (outline.isPresent()) {
            return outline.get().quickOverlap(shift[0], shift[1]);
        }
        double overlap = 1;
        for (int axis = 0; axis < lower.length; axis++) {
            double shared = periodic(axis) ? length(axis) : length(axis) - Math.abs(shift[axis]);
            overlap *= shared > 0 ? shared : 0;
        }
        return overlap;
    }

    /** The coordinates of so many places, each drawn uniformly. */
    public double[] scatter(int count, RandomGenerator random) {
        double[] coordinates = new double[count * lower.length];
        for (int at = 0; at < coordinates.length; at += lower.length) {
            do {
                for (int axis = 0; axis < lower.length; axis++) {
                    coordinates[at + axis] = lower[axis] + random.nextDouble() * length(axis);
                }
            } while (outline.isPresent() && !contains(coordinates, at));
        }
        return coordinates;
    }

    /** A place, as "x = 1, y = 2". */
    public static String describe(double[] place) {
        return IntStream.range(0, place.length)
                .mapToObj(axis -> AXES.get(axis) + " = " + Numbers.rounded(place[axis], 9))
                .collect(Collectors.joining(", "));
    }

    /** Its box, as "0 to 30 by 0 to 20". */
    @Override
    public String toString() {
        return IntStream.range(0, dimensions())
                .mapToObj(axis -> Numbers.rounded(lower[axis], 12) + " to " + Numbers.rounded(upper[axis], 12))
                .collect(Collectors.joining(" by "));
    }

    /** Windows are equal if their boxes and edges are, and they have the same outline or none. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Window window
                && Arrays.equals(lower, window.lower)
                && Arrays.equals(upper, window.upper)
                && edges.equals(window.edges)
                && outline.equals(window.outline);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(lower), Arrays.hashCode(upper), edges, outline);
    }

    /** This window as the {@link Schema#FRAME} of a table of maps. */
    public Table frame(Schema of, double time) {
        var table = new Table(Schema.FRAME);
        for (int axis = 0; axis < dimensions(); axis++) {
            table.add(List.of(of.name(), AXES.get(axis)), time, lower(axis), upper(axis));
        }
        return table;
    }
}
