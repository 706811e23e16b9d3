package org.spatialmoments.spread;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Window;
import org.spatialmoments.numerics.statistics.EvenPoints;

/**
 * Where one species' fronts set out from, along an axis. Their places are distances from there, in a direction of 1 or −1.
 *
 * @param origin the centre of its start
 * @param directions those to follow, with the likelier first
 */
record Course(Window region, int axis, double origin, List<Integer> directions) {
    private static final int SAMPLES = 1 << 14;
    // A start that is nearer than this share of the length to the middle has as much room on either side.
    private static final double CENTRED = 0.01;

    /** A species that is absent at first sets out from where the others are. */
    static Course of(Problem problem, int species, int axis, Optional<Integer> chosen) {
        Window region = problem.domain().region().orElseThrow();
        double[] sums = new double[4];
        IntStream.range(0, problem.species().size())
                .filter(each -> each == species || problem.start().density(species) == 0)
                .forEach(each -> visitStart(problem, each, (place, weight) -> {
                    double share = (place[axis] - region.lower(axis)) / region.length(axis);
                    sums[0] += weight;
                    sums[1] += weight * share;
                    sums[2] += weight * Math.cos(2 * Math.PI * share);
                    sums[3] += weight * Math.sin(2 * Math.PI * share);
                }));
        double centre = sums[0] > 0 ? sums[1] / sums[0] : 0.5;
        if (region.periodic(axis) && Math.hypot(sums[2], sums[3]) > CENTRED * sums[0]) {
            centre = (Math.atan2(sums[3], sums[2]) / (2 * Math.PI) + 1) % 1;
        }
        int likelier = centre > 0.5 + CENTRED ? -1 : 1;
        return new Course(
                region,
                axis,
                region.lower(axis) + centre * region.length(axis),
                chosen.map(List::of).orElse(List.of(likelier, -likelier)));
    }

    private static void visitStart(Problem problem, int species, ObjDoubleConsumer<double[]> visitor) {
        Window region = problem.domain().region().orElseThrow();
        double[] place = new double[region.dimensions()];
        Optional<double[]> mapped =
                problem.start().points().map(points -> points.coordinates().get(species));
        for (int at = 0; mapped.isPresent() && at < mapped.get().length; at += place.length) {
            visitor.accept(Arrays.copyOfRange(mapped.get(), at, at + place.length), 1);
        }
        Surface intensity = problem.start().intensity(species);
        for (int sample = 0; mapped.isEmpty() && sample < SAMPLES; sample++) {
            EvenPoints.place(region, sample, SAMPLES, place);
            visitor.accept(place, region.contains(place, 0) ? intensity.at(place, 0) : 0);
        }
    }

    /** The distance to the end of the space, or on a ring, to where the two fronts meet. */
    double room(int direction) {
        return region.periodic(axis)
                ? region.length(axis) / 2
                : direction > 0 ? region.upper(axis) - origin : origin - region.lower(axis);
    }

    /** On a ring a front may have drifted all the way round, or have fallen back a little. */
    double distance(double coordinate, int direction) {
        double length = region.length(axis);
        double plain = direction * (coordinate - origin);
        return region.periodic(axis) ? length / 4 + Math.IEEEremainder(plain - length / 4, length) : plain;
    }

    double advance(double from, double to) {
        return region.periodic(axis) ? Math.IEEEremainder(to - from, region.length(axis)) : to - from;
    }

    double coordinate(double distance, int direction) {
        double plain = origin + direction * distance;
        double middle = region.centre()[axis];
        return region.periodic(axis) ? middle + Math.IEEEremainder(plain - middle, region.length(axis)) : plain;
    }
}
