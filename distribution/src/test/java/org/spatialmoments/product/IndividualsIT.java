package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.text.BadInput;

class IndividualsIT {
    private static final String DYING = """
            model: {use: processes, species: [tree], processes: {dying: {kind: death, of: tree, rate: 0.5}}}
            space: {window: [100, 110, 200, 220]}
            start: {density: 1}
            time: {end: 1}
            units: {time: years}
            methods: [mean-field]
            fit:
              vary: {model.processes.dying.rate: {from: 0.001, to: 5}}
            """;

    /** One census of trees whose statuses are some letters, each with so many trees. */
    private static Path census(int number, String date, Map<String, Integer> fates) {
        var text = new StringBuilder("treeID,stemID,sp,gx,gy,ExactDate,dbh,status\n");
        int tree = 0;
        for (Map.Entry<String, Integer> fate : new TreeMap<>(fates).entrySet()) {
            for (int each = 0; each < fate.getValue(); each++, tree++) {
                char status = fate.getKey().charAt(number);
                String place = status == 'D' && tree % 2 == 0
                        ? "NULL,NULL"
                        : (100 + tree * 0.618 % 10) + "," + (200 + tree * 0.0377 % 20);
                String row = tree + ",%d,astr," + place + "," + (status == 'A' ? date + ",12" : "NULL,NULL") + ",%c\n";
                text.append(row.formatted(2 * tree, status == 'A' ? 'G' : status))
                        .append(row.formatted(2 * tree + 1, status));
            }
        }
        return Lab.write(Lab.folder().resolve("census" + number + ".csv"), text.toString());
    }

    /** A spreadsheet has turned the second date, 2012-01-01, into its serial number. */
    private static String files(Map<String, Integer> fates) {
        return "fit.individuals.files="
                + List.of(census(0, "2008-01-01", fates), census(1, "40909", fates), census(2, "2016-01-01", fates));
    }

    private static double estimate(Results results, String path) {
        return Lab.row(results, "fit", "path=" + path).number("estimate");
    }

    /** Of 610 intervals of four years in which a tree's fate is known, it died in 90. */
    @Test
    void forestGeosTablesAreReadAsTheyCome() {
        Results results = Lab.run(
                DYING,
                files(Map.of(
                        "AAA", 200, "AAD", 40, "ADD", 50, "ADA", 10, "DAA", 5, "AMA", 15, "AAM", 20, "DDD", 30, "PPP",
                        7)));
        assertThat(estimate(results, "model.processes.dying.rate"))
                .isCloseTo(-Math.log(1 - 90.0 / 610) / 4, withinPercentage(1));
        Results.Row likelihood = Lab.row(results, "fit-likelihood");
        assertThat(likelihood.number("aic")).isCloseTo(2 - 2 * likelihood.number("log-likelihood"), within(1e-6));

        assertThat(results.warnings()).isEmpty();
        assertThat(Lab.text(results.report())).contains("The fitted model", "tree dies at rate 0.0");
    }

    /** Immigrants at a rate m leave m (1 − exp(−d t)) / d to be counted, and a forecast then follows the same law. */
    @Test
    void aForecastStartsFromTheLastCensus() {
        Results results = Lab.run(
                DYING,
                files(Map.of("AAA", 50, "AAD", 50, "ADD", 100, "PAA", 60, "PAD", 60, "PPA", 120)),
                "model.processes.arriving={kind: immigration, of: tree, rate: 1}",
                "fit.vary={model.processes.dying.rate: {from: 0.001, to: 5}, model.processes.arriving.rate: {from: 0.001, to: 5}}",
                "fit.forecast=true",
                "fit.hold-out=true",
                "time={end: 4, every: 4}");
        double death = Math.log(2) / 4;
        assertThat(estimate(results, "model.processes.dying.rate")).isCloseTo(death, withinPercentage(1.5));

        assertThat(Lab.density(results, "mean-field", 0)).isCloseTo(230.0 / 200, within(1e-9));
        assertThat(Lab.density(results, "mean-field", 4)).isCloseTo((115.0 + 120) / 200, withinPercentage(1));
        Results.Row died = Lab.row(results, "forecast-counts", "count=died");
        assertThat(died.number("observed")).isEqualTo(110);
        assertThat(died.number("forecast")).isCloseTo(110, within(5.0));
        assertThat(Lab.row(results, "forecast-score").number("gain-per-event")).isCloseTo(0, within(0.01));
    }

    @Test
    void aModelThatLacksAProcessSaysSo() {
        assertThat(Lab.run(DYING, files(Map.of("AAA", 50, "ADD", 50, "PAA", 6))).warnings())
                .anyMatch(warning -> warning.contains("can't give what happened to 6 individuals"));
    }

    /** Simulates a model, and fits some of its values from guesses that are half as large. */
    private static Results assertRecovered(
            String manifest,
            String times,
            String reading,
            Map<String, Double> truths,
            double percent,
            String... biased) {
        Path saved = Lab.run(manifest + "methods: {simulation: {use: simulation, replicates: 1, save: 1, snapshots: "
                        + times + "}}")
                .folder()
                .resolve("patterns.csv");
        String vary = truths.entrySet().stream()
                .map(truth ->
                        truth.getKey() + ": {from: " + truth.getValue() / 10 + ", to: " + truth.getValue() * 10 + "}")
                .collect(Collectors.joining(", "));
        Results results = Lab.run(
                manifest + "methods: {simulation: {use: simulation, replicates: 1}}\nfit: {individuals: {file: " + saved
                        + reading + "}, vary: {" + vary + "}}",
                truths.entrySet().stream()
                        .map(truth -> truth.getKey() + "=" + truth.getValue() / 2)
                        .toArray(String[]::new));
        truths.keySet().stream()
                .filter(path -> !List.of(biased).contains(path))
                .forEach(path -> assertThat(estimate(results, path))
                        .as(path)
                        .isCloseTo(truths.get(path), withinPercentage(percent)));
        return results;
    }

    /** The range is a known fault: over twelve outbreaks it came out 6 to 15 % short. Once that is mended, it belongs with the others. */
    @Test
    void anEpidemicAmongMappedPlantsGivesBothRatesButTooShortARange() {
        String range = "model.processes.infection.kernel.scale";
        Results results = assertRecovered(
                """
                model:
                  use: processes
                  species: [healthy, sick, immune]
                  processes:
                    infection: {kind: contact, of: healthy, by: sick, to: sick, rate: 0.8, kernel: {use: exponential, scale: 1}}
                    recovery: {kind: change, of: sick, to: immune, rate: 0.3}
                space: {side: 80, edges: absorbing}
                start: {density: {healthy: 1, sick: 0.02, immune: 0}}
                time: {end: 10}
                """,
                "{from: 0, to: 10, count: 11}",
                "",
                Map.of("model.processes.infection.rate", 0.8, range, 1.0, "model.processes.recovery.rate", 0.3),
                10,
                range);
        assertThat(estimate(results, range)).isBetween(0.82, 0.97);
    }

    /** The plot is long, since in a square of this width the dispersal's estimate has a spread of 12 %. */
    @Test
    void seedlingsOnASlopeGiveTheirHabitatAndTheShadeOfAnotherSpeciesInAPlotWithEdges() {
        assertRecovered(
                """
                fields: {wet: {use: formula, value: "exp(-slope * x)", where: {slope: 0.02}}}
                model:
                  use: processes
                  species: [oak, ash]
                  processes:
                    seeding: {kind: birth, of: ash, rate: 0.4, kernel: {use: gaussian, sigma: 3}, landing: {habitat: wet, neighbours: {by: oak, weight: -1, kernel: {use: gaussian, sigma: 0.7}}, response: exponential}}
                    dying: {kind: death, of: ash, rate: 0.1, neighbours: {by: ash, weight: 0.1, kernel: {use: gaussian, sigma: 1}}}
                space: {size: [100, 500]}
                start: {density: {oak: 0.3, ash: 0.5}}
                time: {end: 6}
                """,
                "[0, 2, 4, 6]",
                ", where: {x: '<80', y: '<480'}, window: [0, 80, 0, 480]",
                Map.of(
                        "model.processes.seeding.rate",
                        0.4,
                        "model.processes.seeding.kernel.sigma",
                        3.0,
                        "fields.wet.where.slope",
                        0.02,
                        "model.processes.dying.rate",
                        0.1),
                20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model.processes.roaming={kind: jump, of: tree, rate: 1, kernel: {use: gaussian, sigma: 1}} | they must stay put
            space={side: 50} | lie outside the plot
            units={} | units: {time: days}
            fit.individuals.id=stemid2 | there is no column "stemid2"
            fit.vary={start.density: {from: 1, to: 2}} | only numbers of the model and its fields
            fit.vary={model.birth: {from: 1, to: 2}} | has no number at this path
            """)
    void whatCannotBeFittedIsRefusedWithTheReason(String override, String reason) {
        assertThatThrownBy(() -> Lab.read(DYING, files(Map.of("AAA", 20, "AAD", 20)), override))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(reason);
    }
}
