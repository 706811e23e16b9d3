package org.spatialmoments.maxent;

import org.spatialmoments.api.Moments;

/** The pair correlation over the distances that the closure needs, tabulated evenly in √r for quick look-ups. */
final class PairTable {
    // Discs are searched until they hold this many individuals on average.
    // The series behind equation 47 stops at three.
    private static final double MOST_IN_DISC = 4;

    private final double density;
    private final double largestRadius;
    private final double stepsPerRoot;
    private final double[] values;
    private final Quadratures rules;
    private final boolean structured;

    PairTable(Moments moments, Quadratures rules) {
        this.rules = rules;
        values = new double[rules.tableSteps() + 2];
        density = moments.density(0);
        largestRadius = Math.sqrt(MOST_IN_DISC / (Math.PI * density));
        stepsPerRoot = rules.tableSteps() / Math.sqrt(2 * largestRadius);
        double perSquare = 1 / (stepsPerRoot * stepsPerRoot);
        double greatest = 0;
        for (int i = 0; i < values.length && density > 0; i++) {
            values[i] = moments.correlation(0, 0, i * i * perSquare);
            greatest = Math.max(greatest, Math.abs(values[i] - 1));
        }
        structured = greatest > 1e-9;
    }

    Quadratures rules() {
        return rules;
    }

    Lens lens() {
        return rules.inside();
    }

    double density() {
        return density;
    }

    double largestRadius() {
        return largestRadius;
    }

    boolean hasStructure() {
        return structured;
    }

    /** The correlation at the square of a number, so that callers can keep their square roots. */
    double atRoot(double root) {
        double place = root * stepsPerRoot;
        int index = (int) place;
        return values[index] + (place - index) * (values[index + 1] - values[index]);
    }

    double at(double distance) {
        return atRoot(Math.sqrt(distance));
    }
}
