package org.spatialmoments.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The cumulative weight of a profile, by adaptive quadrature. It finds the profile's scale and jumps for itself. */
final class RadialWeight {
    private static final int OCTAVES = 100;
    // A ring is found if it is wider than 0.3 % of its radius, and within this factor of other weight.
    private static final int SCANS_PER_OCTAVE = 256;
    private static final double SCAN_RANGE = 1024;
    private static final double NEGLIGIBLE = 1e-13;
    private static final double ACCURACY = 1e-12;
    private static final int MOST_KNOTS = 200_000;
    // Seven-point Lobatto rule on [-1, 1]. It samples the ends of a panel, so that no jump hides beside one.
    private static final double[] NODES = {0, 0.4688487934707142, 0.8302238962785670, 1 - 1e-12};
    private static final double[] WEIGHTS = {256.0 / 525, 0.4317453812098626, 0.2768260473615659, 1.0 / 21};

    private final int dimensions;
    private final Profile profile;
    private final double[] knots;
    private final double[] cumulative;
    private final List<Double> edges;

    RadialWeight(int dimensions, Profile profile) {
        this.dimensions = dimensions;
        this.profile = profile;
        var coarse = new TreeSet<Double>();
        for (double distance : profile.breaks()) {
            if (distance > 0 && Double.isFinite(distance)) {
                coarse.add(distance);
            }
        }
        double rough = bracket(coarse);
        // An octave's weight, as guessed from one probe, is far too great where the probe hits a thin ring.
        double sum = 0;
        for (double next : coarse.tailSet(coarse.first(), false)) {
            sum += integral(coarse.lower(next), next);
        }
        rough = sum > 0 ? Math.min(rough, 4 * sum) : rough;
        var fine = new ArrayList<>(List.of(coarse.first()));

        for (double next : coarse.tailSet(coarse.first(), false)) {
            double last = fine.get(fine.size() - 1);
            refine(last, next, integral(last, next), rough * ACCURACY, fine);
        }
        knots = fine.stream().mapToDouble(Double::doubleValue).toArray();
        cumulative = new double[knots.length];
        for (int i = 1; i < knots.length; i++) {
            cumulative[i] = cumulative[i - 1] + integral(knots[i - 1], knots[i]);
        }
        if (!(total() > 0 && Double.isFinite(total()))) {
            throw new Refusal("the kernel has no weight that can be normalised");
        }
        edges = jumps();
    }

    double total() {
        return cumulative[cumulative.length - 1];
    }

    double[] knots() {
        return knots;
    }

    List<Double> edges() {
        return edges;
    }

    /** The weight per unit of distance. */
    double shell(double distance) {
        double value = profile.at(distance);
        if (!(value >= 0)) {
            throw new Refusal("the kernel's profile is " + value + " at distance " + Numbers.brief(distance));
        }
        return value * Ball.surface(dimensions, distance);
    }

    double within(double distance) {
        int panel = floor(knots, distance);
        if (panel < 0) {
            return 0;
        }
        return panel == knots.length - 1 ? total() : cumulative[panel] + integral(knots[panel], distance);
    }

    /** The least distance within which this share of the weight lies: Newton's method, kept inside a bracket. */
    double quantile(double share) {
        double wanted = Math.min(share, 1 - ACCURACY) * total();
        int panel = Math.max(0, Math.min(floor(cumulative, wanted), knots.length - 2));
        double low = knots[panel];
        double high = knots[panel + 1];
        double guess = (low + high) / 2;
        for (int step = 0; step < 60; step++) {
            double excess = cumulative[panel] + integral(knots[panel], guess) - wanted;
            if (Math.abs(excess) <= 1e-15 * total()) {
                break;
            }
            if (excess > 0) {
                high = guess;
            } else {
                low = guess;
            }
            double next = guess - excess / shell(guess);
            guess = next > low && next < high ? next : (low + high) / 2;
        }
        return guess;
    }

    /** The index of the last value that is no greater than the key, or -1. */
    static int floor(double[] sorted, double key) {
        int found = Arrays.binarySearch(sorted, key);
        return found >= 0 ? found : -found - 2;
    }

    /** Adds the octaves that hold weight, and returns the greatest weight of one. */
    private double bracket(NavigableSet<Double> distances) {
        var probes = new TreeMap<Double, Double>();
        double previous = 0;
        for (double distance : distances) {
            double middle = (previous + distance) / 2;
            probes.put(middle, shell(middle) * (distance - previous));
            previous = distance;
        }
        double[] weights = new double[8 * OCTAVES + 1];
        double greatest = probes.isEmpty() ? 0 : Collections.max(probes.values());
        for (int i = 0; i < weights.length; i++) {
            double distance = probe(i);
            // A formula may overflow to 0 × ∞ at distances that no model uses.
            weights[i] = Double.isNaN(profile.at(distance)) ? 0 : shell(distance) * distance;
            greatest = Math.max(greatest, weights[i]);
        }
        if (greatest == 0) {
            throw new Refusal("the kernel has no weight at any distance from 1e-30 to 1e30");
        }
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] >= NEGLIGIBLE * greatest) {
                probes.put(probe(i), weights[i]);
            }
        }
        if (weights[0] > 1e-9 * greatest
                || weights[weights.length - 1] > 1e-9 * greatest
                || Double.isInfinite(greatest)) {
            throw new Refusal("the kernel's weight is infinite, or lies outside the distances from 1e-30 to 1e30");
        }
        double last = Math.max(probes.lastKey(), rings(probes.lastKey(), NEGLIGIBLE * greatest, distances));
        for (double distance = probes.firstKey() / 2; distance < 4 * last; distance *= 2) {
            distances.add(distance);
        }
        return greatest;
    }

    /**
     * Weight that comes again after a stretch of none may lie between any two probes. A far finer scan round the last weight that they saw
     * adds the ends of each such ring, and returns the greatest, or 0.
     */
    private double rings(double lastSeen, double negligible, NavigableSet<Double> distances) {
        double step = StrictMath.pow(2, 1.0 / SCANS_PER_OCTAVE);
        double last = 0;
        boolean inside = true;
        boolean begun = false;
        for (double distance = lastSeen / SCAN_RANGE;
                distance < Math.max(lastSeen, last) * SCAN_RANGE && distance < 1e30;
                distance *= step) {
            boolean weighty = profile.at(distance) * Ball.surface(dimensions, distance) * distance > negligible;
            if ((weighty && !inside && begun) || (!weighty && inside && last > 0)) {
                distances.addAll(List.of(distance / step, distance));
                last = distance;
            }
            inside = weighty;
            begun |= weighty;
        }
        return last;
    }

    private static double probe(int index) {
        return Math.scalb(1 + (index % 4) / 4.0, index / 4 - OCTAVES);
    }

    private void refine(double from, double to, double whole, double tolerance, List<Double> ends) {
        if (ends.size() > MOST_KNOTS) {
            throw new Refusal("the kernel's profile is too rough to integrate");
        }
        double middle = (from + to) / 2;
        double left = integral(from, middle);
        double right = integral(middle, to);
        if (Math.abs(left + right - whole) > tolerance && to - from > 1e-14 * to) {
            refine(from, middle, left, tolerance, ends);
            refine(middle, to, right, tolerance, ends);
        } else {
            ends.add(to);
        }
    }

    /** Refinement leaves a knot at or beside every jump. Each is narrowed down by bisection. */
    private List<Double> jumps() {
        var found = new ArrayList<Double>();
        for (double candidate : knots) {
            double low = candidate * (1 - 1e-6);
            double high = candidate * (1 + 1e-6);
            double inside = profile.at(low);
            double outside = profile.at(high);
            double step = Math.abs(inside - outside);
            boolean matters = step > 0.01 * Math.max(inside, outside)
                    && step * Ball.volume(dimensions, candidate) > 1e-6 * total();
            if (matters && (found.isEmpty() || found.get(found.size() - 1) < low)) {
                for (int halving = 0; halving < 36; halving++) {
                    double middle = (low + high) / 2;
                    if (Math.abs(profile.at(middle) - inside) < step / 2) {
                        low = middle;
                    } else {
                        high = middle;
                    }
                }
                found.add(low);
            }
        }
        return List.copyOf(found);
    }

    private double integral(double from, double to) {
        double middle = (from + to) / 2;
        double half = (to - from) / 2;
        double sum = WEIGHTS[0] * shell(middle);
        for (int i = 1; i < NODES.length; i++) {
            sum += WEIGHTS[i] * (shell(middle - half * NODES[i]) + shell(middle + half * NODES[i]));
        }
        return sum * half;
    }
}
