package org.spatialmoments.formulas;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.spatialmoments.api.Domain;
import org.spatialmoments.api.Interval;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Texts;
import org.spatialmoments.api.Window;

/**
 * Looks for a place and time at which a habitat is negative, missing or unbounded. It halves the pieces of the space that the
 * field's own bounds leave in doubt, and samples each. The lowest bound goes first, or with no bounds the largest piece.
 */
final class HabitatCheck {
    private static final int MOST_PIECES = 20_000;
    // So many halvings along each axis corner a pole, or a bound that is below 0 only by rounding.
    private static final int DEEPEST = 24;
    private static final double ROUNDING = 1e-12;

    private record Piece(Window box, double from, double to, int depth, Optional<Interval> bounds) {
        boolean isUnbounded() {
            return bounds.filter(values -> values.high() == Double.POSITIVE_INFINITY)
                    .isPresent();
        }

        double urgency() {
            return isUnbounded()
                    ? Double.NEGATIVE_INFINITY
                    : bounds.map(Interval::low).orElse((double) depth);
        }
    }

    private final Surface surface;
    private final Window region;
    // The axes along which it varies, with time as the one after the last.
    private final int[] axes;
    private final PriorityQueue<Piece> doubtful =
            new PriorityQueue<>(Comparator.comparingDouble(Piece::urgency).thenComparingInt(piece -> -piece.depth));

    HabitatCheck(Surface surface, Domain domain, double from, double to) {
        this.surface = surface;
        int dimensions = domain.dimensions();
        boolean isLocal = IntStream.range(0, dimensions).anyMatch(surface::variesAlong);
        region = isLocal
                ? domain.region("a habitat that varies in place")
                : domain.region().orElse(Window.torus(dimensions, 1));
        axes = IntStream.rangeClosed(0, dimensions)
                .filter(axis -> axis < dimensions ? surface.variesAlong(axis) : surface.variesInTime() && to > from)
                .toArray();
        add(region, from, to, 0);
    }

    /** The surface, unless it is refused. */
    Surface passed() {
        for (int pieces = 0; pieces < MOST_PIECES && !doubtful.isEmpty(); pieces++) {
            Piece piece = doubtful.remove();
            sample(piece);
            if (piece.depth < DEEPEST * axes.length) {
                halve(piece, axes[piece.depth % axes.length]);
            } else if (piece.isUnbounded()) {
                throw refusal("has no bound near", piece.box.centre(), piece.from);
            }
        }
        return surface;
    }

    private void halve(Piece piece, int axis) {
        int[] cells = IntStream.range(0, region.dimensions())
                .map(each -> each == axis ? 2 : 1)
                .toArray();
        double span = (piece.to - piece.from) / 2;
        for (int half = 0; half < 2; half++) {
            if (axis < cells.length) {
                add(piece.box.cell(cells, half), piece.from, piece.to, piece.depth + 1);
            } else {
                add(piece.box, piece.from + half * span, piece.to - (1 - half) * span, piece.depth + 1);
            }
        }
    }

    private void add(Window box, double from, double to, int depth) {
        Optional<Interval> bounds = surface.enclose(box, from, to);
        if (bounds.filter(values -> values.low() >= -ROUNDING && Double.isFinite(values.high()))
                        .isEmpty()
                && region.meets(box)) {
            doubtful.add(new Piece(box, from, to, depth, bounds));
        }
    }

    private void sample(Piece piece) {
        for (double share : new double[] {0.5, 0, 1}) {
            double[] place = IntStream.range(0, region.dimensions())
                    .mapToDouble(axis -> piece.box.lower(axis) + share * piece.box.length(axis))
                    .toArray();
            double time = piece.from + share * (piece.to - piece.from);
            double value = region.contains(place, 0) ? surface.at(place, time) : 0;
            if (!(value >= -ROUNDING && Double.isFinite(value))) {
                throw refusal(
                        value < 0
                                ? "is negative, " + Numbers.brief(value) + ", at"
                                : value > 0 ? "is infinite at" : "is missing, or not a number, at",
                        place,
                        time);
            }
        }
    }

    private Refusal refusal(String fault, double[] place, double time) {
        boolean isLocal = axes.length > 0 && axes[0] < place.length;
        String when =
                surface.variesInTime() || !isLocal ? (isLocal ? ", t = " : "t = ") + Numbers.rounded(time, 6) : "";
        return new Refusal("the habitat " + Texts.quoted(surface.describe()) + " " + fault + " "
                + (isLocal ? Window.describe(place) : "") + when
                + ". It must be a finite number, 0 or more, all over the space");
    }
}
