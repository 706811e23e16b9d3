package org.spatialmoments.numerics.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.spatialmoments.api.Outline;
import org.spatialmoments.api.Window;

/**
 * The share of a circle round a place that lies inside a window. An instance serves one thread, and one centre at a time.
 *
 * <p>With the inside on the left of an outline, the circle is hidden from where the outline enters its disc to where it leaves it.
 * So only the edges that cross the circle count, and for each centre they are sorted into bands of distance.
 */
public final class CircleShares {
    private static final int BANDS = 32;

    private final Window window;
    // For each edge, x and y of its start, and of its end.
    private final double[] edges;
    private final int[][] bands = new int[BANDS][8];
    private final int[] counts = new int[BANDS];
    private final double[] centre;
    private double bandsPerLength;
    // The hidden angle so far, as a complex number.
    private double cosine;
    private double sine;

    public CircleShares(Window window) {
        this.window = window;
        centre = new double[window.dimensions()];
        edges = window.outline().stream()
                .flatMap(outline -> outline.rings().stream().map(ring -> edges(outline, ring)))
                .flatMapToDouble(each -> each)
                .toArray();
    }

    private static DoubleStream edges(Outline outline, double[] ring) {
        int longest = IntStream.range(1, ring.length / 2)
                .mapToObj(corner -> 2 * corner)
                .max(Comparator.comparingDouble(at -> Math.hypot(ring[at] - ring[at - 2], ring[at + 1] - ring[at - 1])))
                .orElseThrow();
        boolean insideOnLeft = outline.contains(
                (ring[longest] + ring[longest - 2]) / 2 - 1e-5 * (ring[longest + 1] - ring[longest - 1]),
                (ring[longest + 1] + ring[longest - 1]) / 2 + 1e-5 * (ring[longest] - ring[longest - 2]));
        return IntStream.range(0, ring.length / 2 - 1)
                .mapToObj(corner -> 2 * corner)
                .flatMapToDouble(at -> insideOnLeft
                        ? DoubleStream.of(ring[at], ring[at + 1], ring[at + 2], ring[at + 3])
                        : DoubleStream.of(ring[at + 2], ring[at + 3], ring[at], ring[at + 1]));
    }

    /** Takes a centre, for radii up to some reach. Returns its distance from the edge, or the reach if that is less. */
    public double centreOn(double[] coordinates, int at, double reach) {
        System.arraycopy(coordinates, at, centre, 0, centre.length);
        double least = reach;
        for (int axis = 0; axis < centre.length && edges.length == 0; axis++) {
            least = Math.min(least, Math.min(centre[axis] - window.lower(axis), window.upper(axis) - centre[axis]));
        }
        Arrays.fill(counts, 0);
        bandsPerLength = BANDS / reach;
        for (int edge = 0; edge < edges.length; edge += 4) {
            double x = edges[edge] - centre[0];
            double y = edges[edge + 1] - centre[1];
            double dx = edges[edge + 2] - edges[edge];
            double dy = edges[edge + 3] - edges[edge + 1];
            if (Math.abs(x) - Math.abs(dx) <= reach && Math.abs(y) - Math.abs(dy) <= reach && (dx != 0 || dy != 0)) {
                double foot = Math.max(0, Math.min(1, -(x * dx + y * dy) / (dx * dx + dy * dy)));
                double nearest = Math.sqrt(square(x + foot * dx, y + foot * dy));
                double farthest = Math.sqrt(Math.max(square(x, y), square(x + dx, y + dy)));
                least = Math.min(least, nearest);
                for (int band = band(nearest * (1 - 1e-9));
                        nearest <= reach && band <= band(farthest * (1 + 1e-9));
                        band++) {
                    bands[band] = counts[band] < bands[band].length
                            ? bands[band]
                            : Arrays.copyOf(bands[band], 2 * counts[band]);
                    bands[band][counts[band]++] = edge;
                }
            }
        }
        return least;
    }

    private int band(double distance) {
        return Math.min(BANDS - 1, (int) (distance * bandsPerLength));
    }

    private static double square(double x, double y) {
        return x * x + y * y;
    }

    /** For a circle that has some point in the window. In three dimensions it is a sphere, whose caps are taken as independent. */
    public double inside(double radius) {
        if (edges.length > 0) {
            return insideOutline(radius);
        }
        if (centre.length == 2) {
            return insideRectangle(radius);
        }
        double share = 1;
        for (int axis = 0; axis < centre.length; axis++) {
            share *=
                    1 - cap(centre[axis] - window.lower(axis), radius) - cap(window.upper(axis) - centre[axis], radius);
        }
        return share;
    }

    /** The same for a circle that may lie wholly outside. */
    public double insideAtAnyRadius(double radius) {
        double share = inside(radius);
        return share == 1 && edges.length > 0 && !window.contains(new double[] {centre[0] + radius, centre[1]}, 0)
                ? 0
                : share;
    }

    private double cap(double gap, double radius) {
        return gap >= radius ? 0 : centre.length == 1 ? 0.5 : (1 - gap / radius) / 2;
    }

    /** In each quadrant, the two nearest edges hide an arc each, and at most the whole quarter between them. */
    private double insideRectangle(double radius) {
        double left = hiddenAngle(centre[0] - window.lower(0), radius);
        double right = hiddenAngle(window.upper(0) - centre[0], radius);
        double below = hiddenAngle(centre[1] - window.lower(1), radius);
        double above = hiddenAngle(window.upper(1) - centre[1], radius);
        double quarter = Math.PI / 2;
        double hidden = Math.min(quarter, left + below)
                + Math.min(quarter, left + above)
                + Math.min(quarter, right + below)
                + Math.min(quarter, right + above);
        return 1 - hidden / (2 * Math.PI);
    }

    private static double hiddenAngle(double gap, double radius) {
        return gap < radius ? Math.acos(gap / radius) : 0;
    }

    private double insideOutline(double radius) {
        int band = band(radius);
        if (counts[band] == 0 || radius == 0) {
            return 1;
        }
        cosine = 1;
        sine = 0;
        double squared = radius * radius;
        for (int entry = 0; entry < counts[band]; entry++) {
            int edge = bands[band][entry];
            double x = edges[edge] - centre[0];
            double y = edges[edge + 1] - centre[1];
            boolean startsIn = square(x, y) < squared;
            boolean endsIn = square(edges[edge + 2] - centre[0], edges[edge + 3] - centre[1]) < squared;
            double dx = edges[edge + 2] - edges[edge];
            double dy = edges[edge + 3] - edges[edge + 1];
            double foot = -(x * dx + y * dy) / square(dx, dy);
            double chord = (squared - square(x + foot * dx, y + foot * dy)) / square(dx, dy);
            if (startsIn != endsIn || (!startsIn && chord > 0 && foot > 0 && foot < 1)) {
                double half = Math.sqrt(Math.max(0, chord));
                if (!startsIn) {
                    turn((x + (foot - half) * dx) / radius, -(y + (foot - half) * dy) / radius);
                }
                if (!endsIn) {
                    turn((x + (foot + half) * dx) / radius, (y + (foot + half) * dy) / radius);
                }
            }
        }
        double hidden = FastMath.atan2(sine, cosine) / (2 * Math.PI);
        return hidden >= -1e-9 ? 1 - hidden : -hidden;
    }

    private void turn(double x, double y) {
        double turned = cosine * x - sine * y;
        sine = cosine * y + sine * x;
        cosine = turned;
    }
}
