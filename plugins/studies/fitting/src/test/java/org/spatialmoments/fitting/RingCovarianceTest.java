package org.spatialmoments.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RingCovarianceTest {
    /** Points that come in threes at one place have S = 3 at every wavelength, so by Parseval each ring varies 9 times as much, alone. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aFlatStructureFactorScalesEachRingAlone(int dimensions) {
        var rings = new RingCovariance(dimensions, new double[] {0, 1, 2, 3});
        double[] flat = rings.structure(5, new double[] {1, 1, 1});
        assertThat(flat).containsOnly(1);
        Arrays.fill(flat, 3);
        RealMatrix root = rings.root(flat, flat);
        RealMatrix covariance = root.multiply(root.transpose());
        for (int at = 0; at < 9; at++) {
            assertThat(covariance.getEntry(at / 3, at % 3)).isCloseTo(at / 3 == at % 3 ? 9 : 0, within(0.1));
        }
    }
}
