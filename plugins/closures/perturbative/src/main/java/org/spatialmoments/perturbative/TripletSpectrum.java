package org.spatialmoments.perturbative;

import java.util.stream.IntStream;

/**
 * The third cumulant h̃(k, k') at leading order, and the part of g̃2 that it drives. Its share of the state holds a table of
 * g̃1, then that part of g̃2, then h̃ for k' ≤ k and each angle between them.
 *
 * <pre>
 * A(k)  = f D̃ − μ − α q0 (1 + C̃)
 * h̃'    = Σ_a A(k_a) h̃ + Σ_{a ≠ b} [f D̃ − 2α q0 C̃ − α C̃ g̃1](k_a) g̃1(k_b),    k_1 + k_2 + k_3 = 0
 * g̃2'/2 = A g̃2 − α ∫ C̃(k') h̃(k, k') dk' / (2π)^d
 * </pre>
 */
final class TripletSpectrum {
    private final Wavenumbers waves;
    private final int firstPairs;
    private final int secondPairs;
    private final int triplets;
    private final double[] places;
    private final double[] thirdPlaces;
    private final double[] shares;
    private final double[] growth;
    private final double[] source;
    private LogisticRates model;
    private double[] dispersal;
    private double[] competition;
    private double[] weights;

    TripletSpectrum(Wavenumbers waves, int offset) {
        this.waves = waves;
        firstPairs = offset;
        secondPairs = offset + waves.tableLength();
        triplets = secondPairs + waves.size();
        places = IntStream.range(0, waves.size())
                .mapToDouble(i -> waves.place(waves.node(i)))
                .toArray();
        shares = IntStream.range(0, waves.angles()).mapToDouble(waves::share).toArray();
        thirdPlaces = new double[waves.size() * (waves.size() + 1) / 2 * waves.angles()];
        int at = 0;
        for (int i = 0; i < waves.size(); i++) {
            for (int j = 0; j <= i; j++) {
                double k = waves.node(i);
                double other = waves.node(j);
                for (int angle = 0; angle < waves.angles(); angle++) {
                    thirdPlaces[at++] = waves.place(
                            Math.sqrt(Math.max(0, k * k + other * other + 2 * k * other * waves.cosine(angle))));
                }
            }
        }
        growth = new double[waves.tableLength()];
        source = new double[waves.tableLength()];
    }

    int length() {
        return triplets - firstPairs + thirdPlaces.length;
    }

    void enter(LogisticRates rates) {
        boolean hasSameKernels = model != null
                && model.dispersal().equals(rates.dispersal())
                && model.crowding().equals(rates.crowding());
        model = rates;
        if (hasSameKernels) {
            return;
        }
        dispersal = waves.transform(rates.dispersal());
        competition = waves.transform(rates.crowding());
        weights = IntStream.range(0, waves.size())
                .mapToDouble(i -> waves.weight(i) * lookUp(competition, 0, places[i]))
                .toArray();
    }

    /** ∫ C g2, for this part of g2. */
    double crowding(double[] state) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * state[secondPairs + i];
        }
        return sum;
    }

    /** This part of g2 at a distance. */
    double covariance(double[] state, double distance) {
        return waves.inverse(state, secondPairs, distance);
    }

    void rates(double[] state, double[] rates) {
        double q0 = state[0];
        double alpha = model.competition();
        for (int i = 0; i < growth.length; i++) {
            double births = model.fecundity() * dispersal[i];
            double g1 = state[firstPairs + i];
            growth[i] = births - model.death() - alpha * q0 * (1 + competition[i]);
            source[i] = births - alpha * competition[i] * (2 * q0 + g1);
            rates[firstPairs + i] = 2 * (growth[i] * g1 + q0 * (births - alpha * competition[i] * q0));
        }
        for (int i = 0; i < places.length; i++) {
            rates[secondPairs + i] = 2 * lookUp(growth, 0, places[i]) * state[secondPairs + i];
        }
        int at = 0;
        for (int i = 0; i < places.length; i++) {
            for (int j = 0; j <= i; j++) {
                double mean = ratesOverAngles(state, rates, places[i], places[j], at);
                at += shares.length;
                rates[secondPairs + i] -= 2 * alpha * weights[j] * mean;
                rates[secondPairs + j] -= j < i ? 2 * alpha * weights[i] * mean : 0;
            }
        }
    }

    /** Sets the rates of h̃ for two wavenumbers, and returns its mean over the angle between them. */
    private double ratesOverAngles(double[] state, double[] rates, double first, double second, int from) {
        double growths = lookUp(growth, 0, first) + lookUp(growth, 0, second);
        double firstSource = lookUp(source, 0, first);
        double secondSource = lookUp(source, 0, second);
        double firstG = lookUp(state, firstPairs, first);
        double secondG = lookUp(state, firstPairs, second);
        double mean = 0;
        for (int angle = 0; angle < shares.length; angle++) {
            double third = thirdPlaces[from + angle];
            double h = state[triplets + from + angle];
            double thirdG = lookUp(state, firstPairs, third);
            rates[triplets + from + angle] = (growths + lookUp(growth, 0, third)) * h
                    + firstSource * (secondG + thirdG)
                    + secondSource * (firstG + thirdG)
                    + lookUp(source, 0, third) * (firstG + secondG);
            mean += shares[angle] * h;
        }
        return mean;
    }

    private static double lookUp(double[] table, int offset, double place) {
        int index = (int) place;
        return table[offset + index] + (place - index) * (table[offset + index + 1] - table[offset + index]);
    }
}
