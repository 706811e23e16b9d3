package org.spatialmoments.simulation.bounds;

import java.util.Arrays;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.statistics.RandomStream;

/** Thinning is exact only if a kernel stays under its bounds, and a plugin's wrong bound would show nowhere else. */
public final class BoundCheck {
    private static final int DRAWS = 2000;
    private static final double ROUNDING = 1e-9;

    private BoundCheck() {}

    /**
     * Holds a kernel to its bounds in boxes of all sizes, round places where its weight lies. No proposal would ever visit a
     * box whose bound is wrongly 0. Radial kernels need no probing, since their bounds come from their own values.
     */
    public static void probe(Shape kernel) {
        var random = new RandomStream(0, 0);
        double[] place = new double[kernel.dimensions()];
        double[] lower = new double[place.length];
        double[] upper = new double[place.length];
        double detail = kernel.detail();
        for (int draw = 0; draw < DRAWS; draw++) {
            kernel.sample(random, place);
            double width = Math.scalb(detail, draw % 10 - 5);
            for (int axis = 0; axis < place.length; axis++) {
                lower[axis] = place[axis] - width * random.nextDouble();
                upper[axis] = lower[axis] + width;
            }
            require(place, kernel.density(place), kernel.bound(lower, upper));
        }
    }

    public static void require(double[] displacement, double density, double bound) {
        if (!(density <= bound * (1 + ROUNDING))) {
            throw new IllegalStateException(
                    "a kernel's density at "
                            + Arrays.stream(displacement)
                                    .mapToObj(Numbers::brief)
                                    .toList() + " is " + Numbers.brief(density)
                            + ", and its bound there " + Numbers.brief(bound)
                            + ". Simulation would be biased: mend the kernel's bound, or list its narrow peaks among its profile's breaks");
        }
    }

    /** A response's bound comes from samples of it, which may have missed a narrow peak. */
    public static void requireResponse(double crowding, double value, double bound) {
        if (value > bound) {
            throw new IllegalStateException(
                    "a response is " + Numbers.brief(value) + " at x = " + Numbers.brief(crowding)
                            + ", above all that was found of it. Simulation would be biased: list its narrow peaks among its curve's turns");
        }
    }
}
