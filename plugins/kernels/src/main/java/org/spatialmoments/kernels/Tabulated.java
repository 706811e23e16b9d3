package org.spatialmoments.kernels;

import java.util.Arrays;
import java.util.List;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Ball;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialKernel;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.ValueType;

/** A profile from a file, with straight lines between its rows. */
@About(name = "table", summary = "measured values from a file, at any scale")
public final class Tabulated implements RadialKernel {
    private static final Parameter<List<double[]>> FILE = Parameter.of(
            "file",
            "two columns: rising distance, and value. It is flat below the first distance and 0 beyond the last",
            new ValueType.CurveFile());
    private static final Parameter<String> PER = Parameter.choice(
                    "per",
                    "whether values are per unit of space, as seed traps give, or per unit of distance, as a histogram of distances gives",
                    "space",
                    "distance")
            .orElse("space");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, PER);
    }

    @Override
    public Profile profile(Arguments given, int dimensions) {
        double[] distances = given.get(FILE).stream().mapToDouble(row -> row[0]).toArray();
        double[] values = given.get(FILE).stream().mapToDouble(row -> row[1]).toArray();
        if (distances.length < 2) {
            throw new Refusal(FILE.name(), "a table needs at least two rows");
        }
        for (int row = 0; row < distances.length; row++) {
            String place = "at distance " + Numbers.rounded(distances[row], 10);
            if (distances[row] < 0 || (row > 0 && distances[row] <= distances[row - 1])) {
                throw new Refusal(FILE.name(), "distances must rise from 0 or more, and don't " + place);
            }
            if (values[row] < 0) {
                throw new Refusal(FILE.name(), "the value " + place + " is negative");
            }
        }
        return new Lines(distances, values, given.get(PER).equals("distance") ? dimensions : 1);
    }

    /** Values that are spread over the surface of a ball in so many dimensions. In one, that changes nothing. */
    private record Lines(double[] distances, double[] values, int spreadOver) implements Profile {
        @Override
        public double at(double distance) {
            int found = Arrays.binarySearch(distances, distance);
            int next = found >= 0 ? found : -found - 1;
            if (next == distances.length) {
                return 0;
            }
            double along = next == 0 ? 0 : (distances[next] - distance) / (distances[next] - distances[next - 1]);
            return (values[next] * (1 - along) + values[Math.max(0, next - 1)] * along)
                    / Ball.surface(spreadOver, distance);
        }

        @Override
        public List<Double> breaks() {
            return Arrays.stream(distances).boxed().toList();
        }
    }
}
