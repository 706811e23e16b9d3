package org.spatialmoments.training;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.platform.Platform;
import org.spatialmoments.platform.manifest.Experiment;

/** One problem, with what simulation found: the densities after time 0, and the pair correlations at the end. */
record Lesson(Family family, Experiment experiment, double[] densities, double[] correlations) {
    // A relative error in g counts this much beside one in density.
    private static final double WEIGHT_OF_PAIRS = 0.1;

    /** The simulation is kept beside the manifest, and is run again only if that has changed. */
    static Lesson of(Platform platform, Family family, String problem, String methods, Path manifest) {
        Path kept = manifest.resolveSibling(manifest.getFileName() + ".simulated");
        try {
            boolean known = Files.exists(kept) && Files.readString(manifest).startsWith(problem + "methods:");
            Experiment experiment = platform.read(Files.writeString(manifest, problem + "methods:" + methods));
            if (!known) {
                Files.deleteIfExists(kept);
                Solution found = experiment.solve("simulation", Map.of());
                Files.writeString(
                        kept, Arrays.toString(densitiesOf(found)) + "\n" + Arrays.toString(correlationsOf(found)));
            }
            double[][] lines = Files.readAllLines(kept).stream()
                    .map(line -> Arrays.stream(
                                    line.substring(1, line.length() - 1).split(", "))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
            return new Lesson(family, experiment, lines[0], lines[1]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double[] densitiesOf(Solution solution) {
        return solution.rows(Schema.DENSITY.name()).stream()
                .filter(row -> row.numbers()[0] > 0)
                .mapToDouble(row -> row.numbers()[1])
                .toArray();
    }

    private static double[] correlationsOf(Solution solution) {
        return solution.rows(Schema.PAIR_CORRELATION.name()).stream()
                .mapToDouble(row -> row.numbers()[2])
                .toArray();
    }

    /** On the way to extinction a relative error means little, so the densities must stay above a share of their scale, which is 1. */
    boolean persists() {
        return Arrays.stream(densities).min().orElseThrow() >= family.leastDensity();
    }

    /** On a line, the most extreme patterns lie so near a breakdown that they would stall the fit. They are scored all the same. */
    boolean teaches() {
        return experiment.scenario(0).problem().dimensions() > 1
                || Arrays.stream(correlations).allMatch(g -> g > 0.3 && g < 5);
    }

    /** A method's relative errors. None is beyond 1, which is the error of whatever follows a breakdown. */
    record Errors(double[] densities, double[] correlations) {
        /** Their squares add up to a mean, so that all problems count alike. */
        DoubleStream residuals() {
            return DoubleStream.concat(
                    Arrays.stream(densities).map(error -> error / Math.sqrt(densities.length)),
                    Arrays.stream(correlations).map(error -> WEIGHT_OF_PAIRS * error / Math.sqrt(correlations.length)));
        }
    }

    Errors errors(String method, Map<String, Double> values) {
        Solution solution = experiment.solve(method, values);
        return new Errors(relative(densitiesOf(solution), densities), relative(correlationsOf(solution), correlations));
    }

    private static double[] relative(double[] found, double[] truth) {
        return IntStream.range(0, truth.length)
                .mapToDouble(at -> at < found.length && Double.isFinite(found[at])
                        ? Math.max(-1, Math.min(1, found[at] / truth[at] - 1))
                        : -1)
                .toArray();
    }
}
