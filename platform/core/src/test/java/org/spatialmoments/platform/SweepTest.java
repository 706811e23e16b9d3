package org.spatialmoments.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spatialmoments.platform.results.Results;

class SweepTest {
    @TempDir
    Path folder;

    private Results run(String sweep, String... overrides) {
        return Toys.run(Toys.read(Toys.MANIFEST + "methods: [exact]\nsweep: " + sweep, List.of(overrides)), folder);
    }

    private static List<String> startsOf(Results results, String column) {
        return results.rows("density", row -> row.number("time") == 0).stream()
                .map(row -> row.text(column) + " gives " + row.text("density"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{start.density: [3, 5], start: [{density: 9}]}",
                "{start: [{density: 9}], start.density: [3, 5]}",
                "{cases: {a: {start.density: 3, start: {density: 9}}, b: {start.density: 5}}}"
            })
    void thePathThatLiesInsideAnotherIsAppliedLast(String sweep) {
        assertThat(startsOf(run(sweep), "start.density")).containsExactly("3 gives 3", "5 gives 5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "{start.density: [3, 5]}; 7; start.density; 7 gives 7",
                "{start.density: {from: 1, to: 2, count: 3}}; [7, 8]; start.density; 7 gives 7, 8 gives 8",
                "{start: [{density: 3}, {density: 5}]}; 7; start; {density: 7} gives 7",
                "{cases: {a: {start.density: 3}, b: {start: {density: 5}}}}; 7; case; a gives 7, b gives 7"
            })
    void aValueThatIsSetReplacesWhatTheSweepGivesItsPath(String sweep, String value, String column, String expected) {
        Results results = run(sweep, "start.density=" + value);
        assertThat(String.join(", ", startsOf(results, column))).isEqualTo(expected);
    }
}
