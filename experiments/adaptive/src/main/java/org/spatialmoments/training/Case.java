package org.spatialmoments.training;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.platform.Platform;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.text.Failure;

/** One drawn problem, with what simulation found, and how far a method is from that. */
record Case(Family family, int number, Experiment experiment, int species, Simulated truth) {
    // Where a density has collapsed, its error is taken relative to this share of its peak so far.
    private static final double COLLAPSED = 0.1;
    private static final double LEAST_CORRELATION = 0.3;
    // In the fit, a relative error in g counts this much beside one in density.
    private static final double WEIGHT_OF_PAIRS = 0.1;
    // And a value counts for less once its relative standard error nears these.
    private static final double NOISY_DENSITY = 0.02;
    private static final double NOISY_CORRELATION = 0.05;
    private static final double WRONG_FACTOR = 3;

    // The families' order fixes their seeds, and so the published figures: add a new one last.
    @SuppressWarnings("EnumOrdinal")
    static Case of(Platform platform, Path folder, Family family, int number, String methods) {
        int seed = 1000 * family.ordinal() + number;
        String problem = family.problem(new Draw(new SplittableRandom(seed)));
        String name = family + "-" + number;
        Simulated simulated = Simulated.of(
                platform,
                problem + "methods: {simulation: {use: simulation, replicates: " + family.replicates + ", seed: " + seed
                        + "}}\n",
                folder.resolve(name + ".yaml"));
        try {
            Experiment experiment = platform.read(
                    Files.writeString(folder.resolve(name + "-closures.yaml"), problem + "methods: " + methods));
            var start = experiment.scenario(0).problem().start();
            Simulated truth =
                    family == Family.NEUTRAL ? simulated.sharedAs(start.density(0), start.density(1)) : simulated;
            int species = experiment.scenario(0).problem().species().size();
            return new Case(family, number, experiment, species, truth);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String name() {
        return family + "-" + number;
    }

    boolean isHeldOut() {
        return number % 4 == 3;
    }

    /**
     * A method's relative errors. None is beyond 1, which is the error of whatever follows a breakdown.
     *
     * @param densities after time 0
     * @param wrongFate whether a species that either side keeps ends over three times as common on one as on the other
     */
    record Errors(double[] densities, double[] correlations, boolean brokeDown, boolean wrongFate) {
        static double percent(double[] errors) {
            return 100 * Arrays.stream(errors).map(Math::abs).average().orElse(0);
        }
    }

    Errors errors(String method, Map<String, Double> values) {
        try {
            Solution solution = experiment.solve(method, values);
            return errors(
                    Simulated.column(solution.rows(Schema.DENSITY.name()), 1),
                    Simulated.column(solution.rows(Schema.PAIR_CORRELATION.name()), 2));
        } catch (Failure overflow) {
            return errors(new double[0], new double[0]);
        }
    }

    private Errors errors(double[] densities, double[] correlations) {
        double[] simulated = truth.densities();
        boolean brokeDown = densities.length < simulated.length;
        DoubleStream ofDensities = later().mapToDouble(at -> relative(densities, simulated, at, scale(at)));
        double[] pairs = truth.correlations();
        DoubleStream ofPairs =
                measured().mapToDouble(at -> relative(correlations, pairs, at, Math.max(pairs[at], LEAST_CORRELATION)));
        IntPredicate wrongFate = at -> Math.max(densities[at], simulated[at])
                > WRONG_FACTOR * Math.max(Math.min(densities[at], simulated[at]), floor(at));
        boolean wrong = !brokeDown
                && IntStream.range(simulated.length - species, simulated.length).anyMatch(wrongFate);
        return new Errors(ofDensities.toArray(), ofPairs.toArray(), brokeDown, wrong);
    }

    private IntStream later() {
        return IntStream.range(species, truth.densities().length);
    }

    /** The values of g for which simulation had pairs. */
    private IntStream measured() {
        return IntStream.range(0, truth.correlations().length)
                .filter(at -> truth.correlations()[at] > 0 && Double.isFinite(truth.correlationErrors()[at]));
    }

    private double floor(int row) {
        return COLLAPSED
                * IntStream.iterate(row, at -> at >= 0, at -> at - species)
                        .mapToDouble(at -> truth.densities()[at])
                        .max()
                        .orElseThrow();
    }

    private double scale(int row) {
        return Math.max(truth.densities()[row], floor(row));
    }

    private static double relative(double[] found, double[] simulated, int at, double scale) {
        return at < found.length && Double.isFinite(found[at])
                ? Math.max(-1, Math.min(1, (found[at] - simulated[at]) / scale))
                : -1;
    }

    /** The mean error, in percent, that the simulation's own noise would give an exact method. */
    double noise() {
        return Math.sqrt(2 / Math.PI)
                * Errors.percent(later().mapToDouble(at -> truth.densityErrors()[at] / scale(at))
                        .toArray());
    }

    /** The errors as the fit weighs them. Their squares add up to a mean, so that all problems count alike. */
    double[] residuals(Errors errors) {
        int[] pairs = measured().toArray();
        DoubleStream.Builder residuals = DoubleStream.builder();
        later().forEach(at -> {
            double noise = Math.hypot(1, truth.densityErrors()[at] / scale(at) / NOISY_DENSITY);
            residuals.add(errors.densities[at - species] / Math.sqrt(errors.densities.length) / noise);
        });
        double[] truths = truth.correlations();
        for (int at = 0; at < pairs.length; at++) {
            double noise = Math.hypot(1, truth.correlationErrors()[pairs[at]] / truths[pairs[at]] / NOISY_CORRELATION);
            residuals.add(WEIGHT_OF_PAIRS * errors.correlations[at] / Math.sqrt(truths.length) / noise);
        }
        return residuals.build().toArray();
    }
}
