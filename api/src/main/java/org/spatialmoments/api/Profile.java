package org.spatialmoments.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A kernel's density at each distance, up to a constant factor. */
@FunctionalInterface
public interface Profile {
    /** A finite value, 0 or more, for every distance above 0. It may have a pole at 0. */
    double at(double distance);

    /** Distances at which the profile jumps or bends sharply. Most are found, but list any ring or spike narrower than a hundredth of its distance. */
    default List<Double> breaks() {
        return List.of();
    }

    /** Proven bounds of its values between two distances. Without them, simulation takes its bounds from samples. */
    default Optional<Interval> enclose(double from, double to) {
        return Optional.empty();
    }

    /** This profile up to a distance, and 0 beyond it. */
    default Profile cutAt(double radius) {
        Profile whole = this;
        return new Profile() {
            @Override
            public double at(double distance) {
                return distance <= radius ? whole.at(distance) : 0;
            }

            @Override
            public Optional<Interval> enclose(double from, double to) {
                return whole.enclose(Math.min(from, radius), Math.min(to, radius))
                        .map(inside ->
                                new Interval(to > radius ? 0 : inside.low(), from >= radius ? 0 : inside.high()));
            }

            @Override
            public List<Double> breaks() {
                return Stream.concat(whole.breaks().stream(), Stream.of(radius)).toList();
            }
        };
    }
}
