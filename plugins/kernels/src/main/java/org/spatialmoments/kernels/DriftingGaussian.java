package org.spatialmoments.kernels;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Kernel;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.ValueType;

/** A normal density with its own mean and width along each axis, as in wind or a current. */
@About(name = "drifting-gaussian", summary = "a normal density with drift and unequal axes; equations then use a grid")
public final class DriftingGaussian implements Kernel {
    private static final Parameter<List<Double>> SIGMA =
            Parameter.list("sigma", "standard deviation along each axis, or one for all", ValueType.Real.POSITIVE);
    private static final Parameter<List<Double>> DRIFT = Parameter.list(
                    "drift", "mean displacement along each axis; none if left out", ValueType.Real.ANY)
            .optional();

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SIGMA, DRIFT);
    }

    @Override
    public Shape shape(Arguments given, int dimensions) {
        List<Double> sigma = given.get(SIGMA);
        return new Bell(
                perAxis(SIGMA, sigma.size() == 1 ? Collections.nCopies(dimensions, sigma.get(0)) : sigma, dimensions),
                perAxis(DRIFT, given.find(DRIFT).orElse(Collections.nCopies(dimensions, 0.0)), dimensions));
    }

    private static double[] perAxis(Parameter<?> parameter, List<Double> values, int dimensions) {
        if (values.size() != dimensions) {
            throw new Refusal(
                    parameter.name(), "needs one number for each of the " + dimensions + " axes, not " + values.size());
        }
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private record Bell(double[] sigma, double[] drift) implements Shape {
        @Override
        public int dimensions() {
            return sigma.length;
        }

        @Override
        public double density(double[] displacement) {
            return bound(displacement, displacement);
        }

        /** The density at the point of the box that is nearest the mean. */
        @Override
        public double bound(double[] lower, double[] upper) {
            double exponent = 0;
            double volume = 1;
            for (int axis = 0; axis < sigma.length; axis++) {
                double gap = Math.max(0, Math.max(lower[axis] - drift[axis], drift[axis] - upper[axis])) / sigma[axis];
                exponent -= gap * gap / 2;
                volume *= Math.sqrt(2 * Math.PI) * sigma[axis];
            }
            return Math.exp(exponent) / volume;
        }

        @Override
        public void sample(RandomGenerator random, double[] displacement) {
            for (int axis = 0; axis < sigma.length; axis++) {
                displacement[axis] = drift[axis] + sigma[axis] * random.nextGaussian();
            }
        }

        /** The drift, plus the reach of a round Gaussian as wide as the widest axis. */
        @Override
        public double reach(double tail) {
            double round = RadialShape.of(dimensions(), distance -> Math.exp(-distance * distance / 2))
                    .reach(tail);
            return Math.sqrt(Arrays.stream(drift).map(x -> x * x).sum())
                    + round * Arrays.stream(sigma).max().orElseThrow();
        }

        @Override
        public double detail() {
            return Arrays.stream(sigma).min().orElseThrow();
        }
    }
}
