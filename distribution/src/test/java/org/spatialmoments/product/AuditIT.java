package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spatialmoments.platform.RunOptions;
import org.spatialmoments.platform.results.Results;

class AuditIT {
    private static Map<String, String> verdicts(Results results, String... cells) {
        return Lab.rows(results, "audit", cells).stream()
                .collect(Collectors.toMap(row -> row.text("quality"), row -> row.text("holds")));
    }

    private static Map<String, String> exceptions(Map<String, String> verdicts) {
        assertThat(verdicts).hasSize(14);
        var exceptions = new HashMap<>(verdicts);
        exceptions.values().removeIf("yes"::equals);
        return exceptions;
    }

    @Test
    void itGivesTableOneAndFigureThreeOfMurrellDieckmannAndLaw() {
        Results results = Lab.run(Lab.text(Lab.ROOT.resolve("experiments/murrell-2004/table-1.yaml")));
        assertThat(exceptions(verdicts(results, "method=power-1")))
                .isEqualTo(Map.of("D1", "no", "neutral", "partly", "rare-limit", "partly"));
        assertThat(exceptions(verdicts(results, "method=power-2"))).isEqualTo(Map.of("D1", "partly", "D7b", "partly"));
        assertThat(exceptions(verdicts(results, "method=power-3")))
                .isEqualTo(Map.of("D7b", "no", "D8", "no", "neutral", "no", "rare-limit", "no"));
        assertThat(exceptions(verdicts(results, "method=asymmetric")))
                .isEqualTo(Map.of("D1", "partly", "D2", "no", "D7b", "partly", "long-range", "no"));
        assertThat(verdicts(results, "method=power-1-weighted"))
                .containsEntry("D2", "no")
                .containsEntry("D5b", "no")
                .containsEntry("D6b", "no")
                .containsEntry("D5a", "yes");
        assertThat(Lab.row(results, "audit", "method=asymmetric", "quality=long-range")
                        .number("measure"))
                .isCloseTo(1 - 2 / 5.0, within(1e-3));
        // From the reference solver that docs/contributing.md describes, run on the relabelling of the paper's figure
        // 3.
        Map.of("power-1", 47.72, "power-2", 48.71, "power-3", 53.82)
                .forEach((method, expected) -> assertThat(Lab.row(
                                        results,
                                        "relabelling",
                                        "method=" + method,
                                        "quantity=density of type 2",
                                        "labelling=non-random",
                                        "time=30")
                                .number("value"))
                        .isCloseTo(expected, within(0.02)));
    }

    /** Each is named for a built-in closure that has the quality, since names must count for nothing. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "D1|K - (t.gij() > 3 ? 1e3 * K * (t.gij() - 3) : 0)",
                "D2|K * (1 + 0.1 * (t.gij() - 1) * (t.gik() - 1))",
                "D3|1.01 * K",
                "D4|K * Math.pow(t.gik(), -0.1)",
                "D5a|K * Math.pow(t.gik(), -0.1)",
                "D6a|K * Math.pow(t.gik(), -0.1)",
                "D5b|K * Math.pow(t.gij(), 0.1)",
                "D6b|K * Math.pow(t.gij(), 0.1)",
                "D7a|K * (1 + (t.gij() - 1) * (t.gik() - 1) * (t.gjk() - 1) / t.ni())",
                "D7b|K",
                "D8|K",
                "neutral|K",
                "rare-limit|K",
                "long-range|K * Math.pow(t.gjk(), -0.5)"
            })
    @Tag("slow")
    void itCatchesAClosureWrittenToBreakAQuality(String quality, String formula) {
        Path folder = Lab.folder();
        Jars.closure(folder.resolve("broken-9.0.jar"), "power-1", formula.replace("K", "(" + Jars.KIRKWOOD + ")"));
        Shell.moments("audit", "power-1", "--plugins", folder, "--out", folder.resolve("out"))
                .expect(0);
        Results.Row verdict = Lab.row(Results.open(folder.resolve("out")), "audit", "quality=" + quality);
        assertThat(verdict.text("holds")).isEqualTo("no");
        assertThat(verdict.text("evidence")).containsAnyOf("worst with", "relabelling", "have become", "goes from");
    }

    @Test
    void whatCannotApplyIsMarkedWithTheReason() {
        Results maxent = Lab.PLATFORM.audit("{use: maxent, form: full}", RunOptions.into(Lab.folder()));
        assertThat(Lab.row(maxent, "audit", "quality=D8", "holds=not-applicable")
                        .text("evidence"))
                .contains("one species");
        assertThat(verdicts(maxent)).containsEntry("D1", "yes");
        assertThat(verdicts(Lab.PLATFORM.audit("perturbative", RunOptions.into(Lab.folder()))))
                .containsEntry("D1", "not-applicable")
                .containsEntry("D8", "not-applicable");
    }
}
