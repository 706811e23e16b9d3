package org.spatialmoments.numerics.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Table;
import org.spatialmoments.numerics.Equilibrium;

/** The rule by which equations stop at equilibrium, and the path that they took there. */
final class Settling {
    private static final int SAMPLES_PER_STEP = 4;

    private final Problem problem;
    private final double[] peaks;
    private final List<Double> times = new ArrayList<>();
    private final List<double[]> path = new ArrayList<>();
    private double[] last;
    private double stopped;
    private int calmIntervals;

    Settling(Problem problem) {
        this.problem = problem;
        this.peaks = new double[problem.species().size()];
        this.last = peaks.clone();
    }

    /** Keeps the densities along one step. */
    void trace(double from, double to, DoubleFunction<double[]> densitiesAt) {
        for (int i = 1; i <= SAMPLES_PER_STEP && problem.equilibrium().isPresent(); i++) {
            double time = from + (to - from) * i / SAMPLES_PER_STEP;
            if (times.isEmpty() || time > times.get(times.size() - 1)) {
                times.add(time);
                path.add(densitiesAt.apply(time));
            }
        }
    }

    /** Takes in the latest of the densities at the output times, and says whether to stop there. */
    boolean hasSettled(List<double[]> rows) {
        if (problem.equilibrium().isEmpty()) {
            return false;
        }
        double[] latest = rows.get(rows.size() - 1);
        boolean calm = rows.size() > 1
                && stopped >= problem.phases().get(problem.phases().size() - 1).from();
        for (int i = 0; i < peaks.length; i++) {
            peaks[i] = Math.max(peaks[i], latest[i]);
            // A rare species that is growing has not settled, however small its change.
            double scale = latest[i] > last[i] ? latest[i] : peaks[i];
            calm &= Math.abs(latest[i] - last[i]) <= problem.equilibrium().getAsDouble() * scale;
        }
        last = latest;
        stopped = problem.times().get(rows.size() - 1);
        calmIntervals = calm ? calmIntervals + 1 : 0;
        return calmIntervals >= 2;
    }

    Table table() {
        var table = new Table(Schema.EQUILIBRIUM);
        String rule = "each density changed by under "
                + Numbers.brief(problem.equilibrium().orElseThrow())
                + " of its size in each of two successive intervals";
        double[] at = times.stream().mapToDouble(Double::doubleValue).toArray();
        for (int i = 0; i < peaks.length; i++) {
            int species = i;
            double growth = Equilibrium.halfGrowthRate(
                    at, path.stream().mapToDouble(row -> row[species]).toArray());
            table.add(
                    List.of(problem.species().get(i).name(), calmIntervals >= 2 ? "yes" : "no", rule),
                    last[i],
                    Double.NaN,
                    growth,
                    stopped);
        }
        return table;
    }
}
