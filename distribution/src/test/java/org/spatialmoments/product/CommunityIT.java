package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.platform.results.Results;

class CommunityIT {
    private static final String COMMUNITY = """
model:
  use: lotka-volterra
  species: [oak, birch]
  birth: {birch: 0.5, oak: 0.4}
  death: 0.2
  competition: [[0.001, 0.0002], [0.0006, 0.002]]
  dispersal-kernel: [{use: gaussian, sigma: 0.05}, {use: gaussian, sigma: 0.1}]
  within-kernel: {use: gaussian, sigma: 0.06}
start: {density: [50, 50]}
time: {end: 400, every: 400}
methods: [mean-field]
""";

    private static double last(Results results, String... cells) {
        List<Results.Row> rows = Lab.rows(results, "density", cells);
        return rows.get(rows.size() - 1).number("density");
    }

    /** The equilibrium solves A N = birth − death, here by Cramer's rule. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "model.death=[0.2, 0.2]",
                "model.competition={birch: {birch: 0.002, oak: 0.0006}, oak: [0.001, 0.0002]}"
            })
    void aRowOfTheMatrixIsWhatOneSpeciesSuffers(String spelling) {
        Results results = Lab.run(COMMUNITY, spelling);
        assertThat(last(results, "species=oak")).isCloseTo(3.4e-4 / 1.88e-6, withinPercentage(0.01));
        assertThat(last(results, "species=birch")).isCloseTo(1.8e-4 / 1.88e-6, withinPercentage(0.01));
    }

    @Test
    void aNumberStandsForAll() {
        Results results = Lab.run(
                COMMUNITY,
                "model.species=40",
                "model.birth=0.4",
                "model.competition=0.001",
                "model.within-competition=0.011",
                "model.dispersal-kernel={use: gaussian, sigma: 0.05}",
                "start.density=1");
        assertThat(last(results, "species=species-40")).isCloseTo(0.2 / (0.011 + 39 * 0.001), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "model.competition=[[1, 2], [3]]|one entry for each of the 2 species, and has 1",
                "model.birth={oak: 1, brich: 1}|Did you mean \"birch\"?",
                "model.species=[oak, oak]|listed twice",
                "model.species=501|limit of 500"
            })
    void mistakesAreNamed(String mistake, String message) {
        assertThatThrownBy(() -> Lab.read(COMMUNITY, mistake)).hasMessageContaining(message);
    }

    /** With equal distances the two are one species under two labels, so each keeps its share. */
    @Test
    void heteromyopiaLetsTheRareSpeciesInvade() {
        Results results = Lab.run(Lab.text(Lab.ROOT.resolve("experiments/heteromyopia.yaml")), "methods=[asymmetric]");
        Map.of("heteromyopia", 1.0, "equal-distances", 0.1)
                .forEach((name, ratio) -> assertThat(last(results, "case=" + name, "species=invader")
                                / last(results, "case=" + name, "species=resident"))
                        .isCloseTo(ratio, withinPercentage(1)));
    }
}
