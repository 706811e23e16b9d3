package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.IntegralClosure;
import org.spatialmoments.api.Moments;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.results.Results;

class MaxentIT {
    private static Results run(String methods, double dispersal, double competition) {
        return Lab.run(
                Lab.LOGISTIC + "methods: {" + methods + "}",
                "model.dispersal-kernel.sigma=" + dispersal,
                "model.competition-kernel.sigma=" + competition,
                "time={end: 300, every: 100}");
    }

    /** The expected values are from an independent solver. */
    @Test
    void mildAggregationGivesTheReferenceDensityAndRadius() {
        Results results =
                run("maxent: , doubled: {use: maxent, resolution: 2}, full: {use: maxent, form: full}", 0.05, 0.05);
        assertThat(Lab.density(results, "maxent", 300)).isCloseTo(173.14, within(0.5));
        assertThat(Lab.row(results, "diagnostics", "method=maxent", "quantity=r0", "time=300")
                        .number("value"))
                .isCloseTo(0.0389, within(2e-4));
        assertThat(Lab.row(results, "diagnostics", "method=maxent", "quantity=roots", "time=300")
                        .number("value"))
                .isOne();
        Lab.assertSame(results, "doubled", "maxent", 0.3);
        // The full form's brackets are of order N |A0|², which is 0.4 % here.
        Lab.assertSame(results, "full", "maxent", 0.4);
        assertThat(Lab.density(results, "full", 300)).isNotEqualTo(Lab.density(results, "maxent", 300));
    }

    @Test
    void itsOwnQuadraturesAreRefinedWithTheMesh() {
        var closure = (IntegralClosure)
                Lab.PLATFORM.plugins().find("maxent", Kind.CLOSURE).plugin();
        Moments clustered = Lab.read(
                        Lab.LOGISTIC + "methods: [maxent]",
                        "start={use: clustered, density: 150, size: 3, sigma: 0.02}")
                .scenario(0)
                .problem()
                .start();
        double[] radii = IntStream.of(0, 2, 6)
                .mapToDouble(level ->
                        closure.refined(level).fit(clustered).diagnostics().get("r0"))
                .toArray();
        assertThat(Math.abs(radii[1] - radii[2])).isPositive().isLessThan(Math.abs(radii[0] - radii[2]) / 2);
    }

    @Test
    void itStopsWithTheReasonWhereItDoesNotApply() {
        assertThat(Lab.row(run("maxent: ", 0.12, 0.02), "summary", "status=broke-down")
                        .text("reason"))
                .contains("no root");
        assertThat(Lab.row(run("paper: {use: maxent, radius: iterated}", 0.05, 0.05), "summary", "status=broke-down")
                        .text("reason"))
                .contains("did not converge");
    }

    @Test
    void itRefusesOtherSpeciesDimensionsAndSpaces() {
        assertThatThrownBy(() -> Lab.read(Lab.LOGISTIC + "methods: [maxent]", "space.dimensions=3"))
                .hasMessageContaining("one species in two dimensions");
        assertThatThrownBy(() ->
                        Lab.read(Lab.text(Lab.ROOT.resolve("experiments/host-parasite.yaml")), "methods.mine=maxent"))
                .hasMessageContaining("2 species");
        assertThatThrownBy(() -> Lab.read(Lab.LOGISTIC + "methods: {m: {use: maxent, grid: {}}}"))
                .hasMessageContaining("no grid");
    }
}
