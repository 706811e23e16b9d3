package org.spatialmoments.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.kit.PluginChecks;

class FormulaKernelTest {
    private static Arguments given(String text, Double radius) {
        Arguments given = Arguments.none().with(FormulaKernel.PROFILE, text);
        return radius == null ? given : given.with(FormulaKernel.RADIUS, radius);
    }

    private static RadialShape shape(String text, Double radius, int dimensions) {
        return (RadialShape) new FormulaKernel().shape(given(text, radius), dimensions);
    }

    /** The shares are closed forms. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exp(-r^2/2)||2|1|0.3934693403",
                "exp(-(r/1e-9)^2/2)||2|1e-9|0.3934693403",
                "exp(-r)/r^2||3|1|0.6321205588",
                "1/(1 + r^2)^2||2|1|0.5",
                "1|2|3|1|0.125",
                "max(0, 1 - r)||1|0.5|0.75",
                "sqrt(1 - 100*r^2)|0.1|2|0.06|0.488",
                "(1 - 2*r + r*r)|2|1|1|0.5",
                "exp(-r) - exp(-2*r)||1|1|0.3995764009",
                "exp(r)/(1 + exp(r))^2||1|1|0.4621171573",
                "r^11 * exp(-r^12)||1|1|0.6321205588"
            })
    void itIsNormalisedAndPassesTheKit(String text, Double radius, int dimensions, double distance, double share) {
        assertThat(shape(text, radius, dimensions).weightWithin(distance)).isCloseTo(share, withinPercentage(1e-5));
        PluginChecks.kernel(new FormulaKernel(), given(text, radius), dimensions);
    }

    @Test
    void aThinRingAloneIsFound() {
        assertThat(shape("exp(-((r - 5.3)/1e-5)^2)", null, 1).density(5.3))
                .isCloseTo(0.5 / (1e-5 * Math.sqrt(Math.PI)), withinPercentage(1e-5));
    }

    /** A triangle a millionth wide, with as much weight as all the rest. */
    @Test
    void aPeakThatNoSampleWouldHitIsWeighedBoundedAndDrawn() {
        RadialShape shape = shape("exp(-r) + 1e6 * max(0, 1 - 1e6 * abs(r - 2.7183))", null, 1);
        assertThat(shape.density(0)).isCloseTo(0.25, withinPercentage(1e-4));
        assertThat(shape.bound(new double[] {2}, new double[] {3})).isBetween(0.25e6, 0.26e6);
        var random = new SplittableRandom(1);
        double[] place = new double[1];
        int hits = 0;
        for (int i = 0; i < 40_000; i++) {
            shape.sample(random, place);
            hits += Math.abs(Math.abs(place[0]) - 2.7183) < 1e-6 ? 1 : 0;
        }
        assertThat(hits / 40_000.0).isCloseTo(0.5, within(4 * 0.0025));
    }

    @Test
    void soIsOneWithAlmostNoWeightBounded() {
        RadialShape shape = shape("exp(-r) + 5 * exp(-((r - 2.7183)/1e-11)^2)", null, 1);
        assertThat(shape.bound(new double[] {2.7}, new double[] {2.8})).isGreaterThan(shape.density(2.7183));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 - r|is negative at r = 2",
                "(1 - r/300) * exp(-r)|is negative",
                "exp(-r) - 2*exp(-((r - 1.37)/1e-9)^2)|is negative at r = 1.37",
                "sqrt(3 - r)|is not a number",
                "1|infinite",
                "1/(1 + r^2)|infinite",
                "exp(-r)/r^2|infinite",
                "exp(r)|no bound",
                "0 * r|no weight",
                "exp(-r)/abs(r - 1.3)^0.5|no bound can be proven for it near r = 1.3"
            })
    void oneThatIsNoKernelIsRefused(String text, String message) {
        assertThatThrownBy(() -> shape(text, null, 2))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }
}
