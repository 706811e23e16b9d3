package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;

/** A {@link Response} with its arguments given. */
@FunctionalInterface
public interface Curve {
    /** max(0, rate + x). Solvers know this one, and treat it without approximation or as pairs. */
    Curve LINEAR = of("max(0, rate + x)", Double::sum);

    /** The rate of a process under a crowding x, given its declared rate. A value below 0 counts as 0. It may have any shape. */
    double at(double rate, double x);

    /** The curve for people, in terms of {@code rate} and {@code x}. */
    default String formula() {
        return "response(rate, x)";
    }

    /** Crowdings at which it has a peak or a trough. Only those narrower than a hundredth of x need be listed: others are found. */
    default List<Double> turns() {
        return List.of();
    }

    /** Proven bounds of its values over a range of x. Without them, simulation takes its bounds from samples and turns. */
    default Optional<Interval> enclose(double rate, double from, double to) {
        return Optional.empty();
    }

    /** A curve with its formula. */
    static Curve of(String formula, Curve function) {
        return new Curve() {
            @Override
            public double at(double rate, double x) {
                return function.at(rate, x);
            }

            @Override
            public String formula() {
                return formula;
            }

            @Override
            public Optional<Interval> enclose(double rate, double from, double to) {
                return function.enclose(rate, from, to);
            }

            @Override
            public List<Double> turns() {
                return function.turns();
            }
        };
    }
}
