package org.spatialmoments.maxent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.IntegralClosure;
import org.spatialmoments.api.Moments;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Triplet;

class MaximumEntropyTest {

    private static final double DENSITY = 50;

    private record Clustered(double height) implements Moments {
        @Override
        public int dimensions() {
            return 2;
        }

        @Override
        public double density(int species) {
            return DENSITY;
        }

        @Override
        public double covariance(int from, int to, double distance) {
            return DENSITY * DENSITY * height * Math.exp(-distance * distance / 0.005);
        }

        double triplet(String form, double ij, double ik, double jk) {
            var closure = (IntegralClosure)
                    new MaximumEntropy().with(Arguments.none().with(Parameter.choice("form", ""), form));
            return closure.fit(this)
                    .density(new Triplet(
                            DENSITY,
                            DENSITY,
                            DENSITY,
                            pairDensity(0, 0, ij),
                            pairDensity(0, 0, ik),
                            pairDensity(0, 0, jk),
                            ij,
                            ik,
                            jk));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"simplified", "full"})
    void aRandomPatternHasRandomTriplets(String form) {
        assertThat(new Clustered(0).triplet(form, 0.03, 0.04, 0.05))
                .isCloseTo(Math.pow(DENSITY, 3), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"simplified", "full"})
    void aDistantWatcherIsIndependent(String form) {
        var pattern = new Clustered(0.5);
        assertThat(pattern.triplet(form, 9, 0.04, 9))
                .isCloseTo(DENSITY * pattern.pairDensity(0, 0, 0.04), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"simplified", "full"})
    void aCloseTripletIsTheSameFromEveryCornerAndIsNotKirkwoods(String form) {
        var pattern = new Clustered(0.5);
        double triplet = pattern.triplet(form, 0.003, 0.004, 0.005);
        assertThat(pattern.triplet(form, 0.005, 0.003, 0.004)).isCloseTo(triplet, withinPercentage(1e-6));
        double kirkwood = DoubleStream.of(0.003, 0.004, 0.005)
                .map(side -> DENSITY * pattern.correlation(0, 0, side))
                .reduce(1, (first, second) -> first * second);
        assertThat(triplet).isPositive().isNotCloseTo(kirkwood, withinPercentage(0.1));
    }

    @Test
    void itIsDefinedForOneSpeciesInThePlane() {
        assertThatThrownBy(() -> new MaximumEntropy().check(2, 2)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> new MaximumEntropy().check(1, 3)).isInstanceOf(Refusal.class);
    }
}
