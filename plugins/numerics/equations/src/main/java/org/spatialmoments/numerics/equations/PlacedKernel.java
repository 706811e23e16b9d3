package org.spatialmoments.numerics.equations;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Optional;
import java.util.function.Function;
import org.spatialmoments.api.GlobalShape;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.numerics.space.RadialSpace;
import org.spatialmoments.numerics.space.Space;

/** A kernel as a field on a space. A global one is 0 everywhere, which is right for all that decays with distance. */
public final class PlacedKernel {
    private final Space space;
    private final double[] field;
    private final double[] scratch;
    private final double[] spare;
    private Optional<Space.Convolution> convolution = Optional.empty();
    private Optional<PlacedKernel> reflection = Optional.empty();

    PlacedKernel(Space space, double[] field) {
        this.space = space;
        this.field = field;
        this.scratch = new double[field.length];
        this.spare = new double[field.length];
    }

    /** Places each kernel once. A radial space takes one with a direction for global: only a gauge of pressure asks that of it. */
    public static Function<Shape, PlacedKernel> sharedOn(Space space) {
        var kernels = new HashMap<Shape, PlacedKernel>();
        return kernel -> kernels.computeIfAbsent(kernel, shape -> {
            boolean endless =
                    shape instanceof GlobalShape || (space instanceof RadialSpace && !(shape instanceof RadialShape));
            return new PlacedKernel(space, endless ? new double[space.size()] : space.kernel(shape));
        });
    }

    public double[] field() {
        return field;
    }

    /** The kernel at −ξ. */
    public PlacedKernel reflected() {
        if (reflection.isEmpty()) {
            double[] reflected = space.reflected(field);
            reflection = Optional.of(Arrays.equals(field, reflected) ? this : new PlacedKernel(space, reflected));
        }
        return reflection.orElseThrow();
    }

    /** The kernel's convolution with a field, readable until the next. Smoothing the result again leaves it as it is. */
    public double[] smoothed(double[] other) {
        double[] result = other == scratch ? spare : scratch;
        if (convolution.isEmpty()) {
            convolution = Optional.of(space.convolution(field));
        }
        convolution.orElseThrow().apply(other, result);
        return result;
    }
}
