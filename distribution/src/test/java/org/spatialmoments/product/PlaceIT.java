package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.platform.RunOptions;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.text.BadInput;

class PlaceIT {
    private static final String KERNEL = "{use: gaussian, sigma: 1}";
    private static final String SLOPE = """
            fields:
              harshness: {use: formula, value: "1 + slope * x", where: {slope: 0.15}}
            model:
              use: logistic
              birth: 1
              death: 0.2
              competition: 0.8
              dispersal-kernel: {use: gaussian, sigma: 1}
              competition-kernel: {use: gaussian, sigma: 1}
              habitat: {death: harshness}
            space: {size: [30, 20], edges: [reflecting, periodic]}
            start: {density: 0.5}
            time: {end: 12, every: 4}
            methods: [mean-field]
            """;
    private static final String EVERYTHING = """
            fields: {h: "1 + 1e-9 * sin(y)"}
            model:
              use: processes
              species: [a, b]
              processes:
                dying: {kind: death, of: [a, b], rate: 0.4, habitat: h}
                breeding:
                  {kind: birth, of: a, rate: 1.5, kernel: K, neighbours: {by: b, weight: -0.2, kernel: K},
                   landing: {neighbours: {by: a, weight: -0.1, kernel: K}}}
                hunting: {kind: contact, of: a, by: b, rate: 0.3, kernel: K, offspring: {chance: 0.7, kernel: K}}
                merging: {kind: contact, of: b, by: b, to: a, by-dies: true, rate: 0.1, kernel: K}
                roaming: {kind: jump, of: b, rate: 1, kernel: K, landing: {neighbours: {by: a, weight: -0.1, kernel: K}}}
                arriving: {kind: immigration, of: a, rate: 0.1, landing: {neighbours: {by: b, weight: -0.1, kernel: K}}}
            space: {side: 16}
            start: {use: clustered, density: {a: 1, b: 0.5}, size: 2, sigma: 1}
            time: {end: 3, every: 3}
            """.replace("K", KERNEL);

    private static double last(String manifest, String... overrides) {
        List<Results.Row> rows = Lab.run(manifest, overrides).rows("density");
        return rows.get(rows.size() - 1).number("density");
    }

    /** The expected values are from an independent solver, and from its simulation. */
    @Test
    void closuresFollowASlopeAndTheErrorCountsWhereIndividualsAre() {
        Results results = Lab.run(
                SLOPE + "observe: {profile: {bins: 10}}",
                "methods={simulation: {use: simulation, replicates: 100}, mean-field: ~, asymmetric: ~, adaptive: ~}");
        assertThat(Lab.density(results, "mean-field", 12)).isCloseTo(0.484925, withinPercentage(0.1));
        assertThat(Lab.density(results, "asymmetric", 12)).isCloseTo(0.395615, withinPercentage(0.2));
        assertThat(Lab.density(results, "adaptive", 12)).isCloseTo(0.412593, withinPercentage(2));
        Function<String, double[]> profile = method -> Lab.rows(results, "profile", "method=" + method).stream()
                .mapToDouble(row -> row.number("density"))
                .toArray();
        assertThat(Lab.row(results, "summary", "method=mean-field").number("error"))
                .isCloseTo(
                        MathArrays.distance1(profile.apply("mean-field"), profile.apply("simulation"))
                                / Arrays.stream(profile.apply("simulation")).sum(),
                        within(1e-6));
    }

    /** The equations for uniform space share no arithmetic with these. */
    @ParameterizedTest
    @ValueSource(strings = {"mean-field", "asymmetric", "power-3", "adaptive"})
    @Tag("slow")
    void aHabitatThatBarelyVariesChangesNothing(String method) {
        String manifest = EVERYTHING + "methods: [" + method + "]";
        assertThat(last(manifest)).isCloseTo(last(manifest, "fields.h=1"), withinPercentage(0.2));
    }

    @Test
    void aClosureThatIsNoSumOfProductsWorksOnALine() {
        String powerTwo = "(cij * cik / ni + cij * cjk / nj + cik * cjk / nk - ni * nj * nk) / 2";
        Results results = Lab.run(
                SLOPE,
                "space={size: [12], edges: absorbing}",
                "model.competition=0.1",
                "methods={power-2: ~, mine: {use: formula, triplet: 'min(1e9, " + powerTwo + ")'}}");
        Lab.assertSame(results, "mine", "power-2", 1e-3);
    }

    /** A known failure. Behind a front its terms give fewer triplets than none. */
    @Test
    @Tag("slow")
    void adaptiveBreaksDownOnALongFrontAndSaysThatItMay() {
        Results results = Lab.run(
                SLOPE,
                "space={size: [60], edges: reflecting}",
                "model.death=0",
                "model.competition=0.2",
                "model.competition-kernel.sigma=0.7",
                "start={density: 1, habitat: step(5 - x)}",
                "time.end=20",
                "methods=[adaptive]");
        assertThat(Lab.row(results, "summary").text("status")).isEqualTo("broke-down");
        assertThat(results.warnings()).anyMatch(warning -> warning.contains("On a front it may break down"));
    }

    /** With no contact the density is exp ∫ (birth − death) dt. The pulse lasts a thousandth of the run. */
    @ParameterizedTest
    @ValueSource(
            strings = {"mean-field", "power-2", "maxent", "perturbative", "{use: perturbative, order: 2}", "simulation"
            })
    void everyMethodFollowsSeasonsAndAShortPulse(String method) {
        double density = last(
                SLOPE,
                "model.competition=0",
                "model.birth=0.2",
                "space={side: 50}",
                "methods={m: " + method + "}",
                "model.habitat={birth: 1 + sin(pi * t / 12), landing: 0.5, death: '400 * step(t - 7.3) * step(7.31 - t)'}");
        assertThat(density)
                .isCloseTo(
                        0.5 * Math.exp(0.1 * (12 + 24 / Math.PI) - 0.8),
                        withinPercentage(method.equals("simulation") ? 2.5 : 0.05));
    }

    /** A habitat that jumps once is the same as a change of the rates. */
    @ParameterizedTest
    @ValueSource(strings = {"adaptive", "perturbative"})
    void aStepInTimeIsAChange(String method) {
        String manifest = EVERYTHING.replace("rate: 1.5,", "rate: 1.5, habitat: g,") + "methods: [" + method + "]\n";
        assertThat(last(manifest, "fields={h: 1 + step(t - 1), g: 1 - 0.5 * step(t - 1)}"))
                .isCloseTo(
                        last(
                                manifest
                                        + "changes: [{at: 1, set: {fields.h: 2, model.processes.breeding.rate: 0.75, model.processes.breeding.neighbours.weight: -0.1}}]",
                                "fields={h: 1, g: 1}"),
                        withinPercentage(0.1));
    }

    @Test
    void withNoContactTheMeanFieldIsExactInAnOutlineWithAHoleAndOnAMovingHabitat() {
        Path manifest = Lab.manifest(SLOPE + "observe: {map: {cells: [3, 2]}}");
        Lab.write(
                manifest.resolveSibling("plot.csv"),
                "ring,x,y\n1,100,0\n1,112,1\n1,109,9\n1,101,7\n2,104,3\n2,107,3\n2,105,5\n");
        Results results = Lab.PLATFORM.run(
                Lab.PLATFORM.read(
                        manifest,
                        "space={outline: plot.csv}",
                        "model.competition=0",
                        "time={end: 3, every: 1}",
                        "fields.harshness=1 + 3 * step(x - 103 - t)",
                        "model.dispersal-kernel={use: top-hat, radius: 2}",
                        "start={use: clustered, density: 3, size: 2, sigma: 1, habitat: 2 - y / 9}",
                        "methods={simulation: {use: simulation, replicates: 400}, mean-field: ~}"),
                RunOptions.into(Lab.folder()));
        Lab.assertAgree(results, "density", "density", "mean-field", 4.5, 0.002);
        Lab.assertAgree(results, "map", "density", "mean-field", 4.5, 0.005);
        assertThat(Lab.text(results.folder().resolve("report.html")))
                .contains("Maps of density", "The shading is the habitat harshness");
    }

    /** A lone founder has no competitor, and lives for ever. Of the closures, only a product keeps its pairs at 0. */
    @Test
    void mappedPointsStartEquationsWhereTheyAreAndWithTheirOwnPairs() {
        Path manifest = Lab.manifest(SLOPE + "observe: {profile: {bins: 2}}");
        Lab.write(manifest.resolveSibling("one.csv"), "x\n7.3\n");
        Results results = Lab.PLATFORM.run(
                Lab.PLATFORM.read(
                        manifest,
                        "space={size: [30], edges: reflecting}",
                        "start={points: one.csv}",
                        "model.birth=0",
                        "model.death=0",
                        "model.competition=50",
                        "methods=[power-3]"),
                RunOptions.into(Lab.folder()));
        assertThat(results.rows("profile").stream()
                        .mapToDouble(row -> 15 * row.number("density"))
                        .toArray())
                .containsExactly(new double[] {1, 0}, within(0.02));
    }

    @Test
    void aFrontHasAPlaceAndASpeedInTheSurveysCoordinates() {
        Results results = Lab.run(
                SLOPE + "observe: {front: {axis: y, level: 0.5, times: [10, 12]}}",
                "space={window: [0, 5, 5000, 5040], edges: [periodic, reflecting]}",
                "fields.harshness=0",
                "start={density: 1, habitat: step(5005 - y)}");
        Results.Row last = Lab.row(results, "front", "time=12");
        assertThat(last.number("position")).isBetween(5018.0, 5005 + 12 * Math.exp(0.5));
        assertThat(last.number("speed")).isCloseTo(Math.exp(0.5) - 1.5 / 11, withinPercentage(2));
        assertThat(results.warnings()).isEmpty();
    }

    @Test
    void aFitReachesAFieldsConstant() {
        Path manifest = Lab.manifest(
                SLOPE + "fit: {densities: counts.csv, vary: {fields.harshness.where.slope: {from: 0.01, to: 0.5}}}");
        Lab.write(manifest.resolveSibling("counts.csv"), "time,density\n4,0.504989\n8,0.494097\n12,0.484925\n");
        Results results = Lab.PLATFORM.run(
                Lab.PLATFORM.read(manifest, "fields.harshness.where.slope=0.3"), RunOptions.into(Lab.folder()));
        assertThat(Lab.row(results, "fit").number("estimate")).isCloseTo(0.15, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fields.harshness=1 - x / 20 | model.habitat.death: the habitat \"harshness\" is negative, -0.5, at x = 30",
                "fields.harshness=abs(x - 7.123) - 1e-4 | is negative",
                "fields.harshness=sqrt(y - 1) | is missing, or not a number, at x = 0, y = 0",
                "fields.harshness=1 / abs(x - 7.123) | has no bound near x = 7.12",
                "fields.harshness=10 - t | at t = 12",
                "fields={harshness: 2 * wet, wet: harshness} | in a circle: harshness → wet → harshness",
                "model.habitat.death=harshnes | Did you mean \"harshness\"?",
                "space={} | needs a space with a size",
                "space.edges=[absorbing, absorbing, absorbing] | one entry for each",
                "methods=[perturbative] | perturbative can't handle edges, habitats or a start that vary along one axis. These can:",
                "model.competition-kernel=global | needs periodic edges"
            })
    void badInputIsRefusedWithItsPlace(String override, String message) {
        assertThatThrownBy(() -> Lab.read(SLOPE, override))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void onAMapClosuresAreRefusedAndWhatWorksIsNamed() {
        assertThatThrownBy(() -> Lab.read(SLOPE, "space.edges=absorbing", "methods=[power-2]"))
                .hasMessageContainingAll("more than one axis", "These can: mean-field, simulation");
    }
}
