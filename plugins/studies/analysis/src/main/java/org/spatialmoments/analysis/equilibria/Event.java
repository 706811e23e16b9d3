package org.spatialmoments.analysis.equilibria;

import java.util.List;

/**
 * Something that happens at one place of a branch.
 *
 * @param residents those that die out, if any do
 * @param reason why a branch is lost, if that is known
 */
record Event(Kind kind, Point point, List<Integer> residents, String reason) {
    enum Kind {
        EXTINCTION,
        FOLD,
        /** Two branches meet, and a third goes on through that point. */
        PITCHFORK,
        OSCILLATION,
        /** A real eigenvalue crosses 0, though the branch goes straight on. */
        CROSSING,
        LOST;

        boolean isThreshold() {
            return this != CROSSING && this != LOST;
        }
    }

    static Event of(Kind kind, Point point) {
        return new Event(kind, point, List.of(), "");
    }

    static Event lost(Point point, String reason) {
        return new Event(Kind.LOST, point, List.of(), reason);
    }

    boolean isBesidePitchfork(Event other) {
        return other.kind == Kind.PITCHFORK && Math.abs(point.place() - other.point.place()) < 1e-2;
    }

    boolean repeats(Event other) {
        return kind == other.kind
                && residents.equals(other.residents)
                && Math.abs(point.place() - other.point.place()) < 1e-5
                && (kind == Kind.EXTINCTION || point.change(other.point) < 0.01);
    }
}
