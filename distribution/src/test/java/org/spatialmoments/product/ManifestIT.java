package org.spatialmoments.product;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spatialmoments.platform.manifest.Source;
import org.spatialmoments.platform.text.BadInput;

class ManifestIT {
    private static final String VALID =
            Lab.LOGISTIC + "methods:\n  simulation: {use: simulation, replicates: 2}\n  power-3: power-3\n";

    @Test
    void everyMistakeIsReportedAtOnceAndNothingIsWritten() {
        Path file = Lab.manifest(VALID.replace("birth: 0.4", "birth: 0,4")
                        .replace("death: 0.2", "death: -1")
                        .replaceFirst("sigma", "sgima")
                        .replace("every: 20", "every: 1e-12")
                        .replace("replicates: 2", "replicates: 2.7")
                        .replace(": power-3", ": power3")
                + "obsreve: {}\n");
        Shell refused =
                Shell.moments("run", file, "--out", file.resolveSibling("out")).expect(2);
        assertThat(refused.err().replace(file + ":", "").lines())
                .containsExactly(
                        "3: model.birth: must be a finite number, but is \"0,4\". Write numbers with a decimal point, and no comma",
                        "4: model.death: must be a number of at least 0, but is \"-1\"",
                        "6: model.dispersal-kernel: gaussian has no parameter \"sgima\". Did you mean \"sigma\"?",
                        "10: time.every: this gives 100000000000000 steps between output times, over the limit of 100000. Raise every",
                        "12: methods.simulation.replicates: must be a whole number from 1 to the limit of 100000000, but is \"2.7\"",
                        "13: methods.power-3: there is no solver or closure called \"power3\". Did you mean \"power-3\"? For a plugin of your own, give its folder with --plugins.",
                        "14: a manifest has no key \"obsreve\". Did you mean \"observe\"?");
        assertThat(file.resolveSibling("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "model.dispersal-kernel={use: gaussian, sigma: 0,05}|splits the number",
                "model.dispersal-kernel={use: gaussian, sigma:0.05}|space after the colon",
                "methods.power-3=power-3@9.9.9|no version 9.9.9",
                "methods.power-3={use: power-1, beta: 0}|beta",
                "methods.power-3={use: power-2, alpha: 0, gamma: 0}|both be 0",
                "methods.power-3={use: power-3, grid: {cells: 100000}}|over the limit of 4194304",
                "methods.power-3=gaussian|kind kernel",
                "space.side=1e9|individuals, over the limit",
                "start={density: 1, count: 1}|exactly one",
                "start={density: {oak: 1}}|no species \"oak\"",
                "start={points: none.csv}|no such file",
                "start={use: regular, density: 100, spacing: 0.2}|must be under 0.056",
                "observe={pair-correlation: {times: [101]}}|after the end",
                "observe={pair-corelation: {}}|Did you mean",
                "model={use: processes, species: [a], processes: {p: {kind: contact, of: a, by: b, rate: 1}}}|needs \"kernel\"",
                "model={use: logistic, birth: 1, death: 1, competition: 1, self-competition: true, dispersal-kernel: &k {use: exponential, scale: 1}, competition-kernel: *k}|pole"
            })
    void aMistakeNamesItsCause(String override, String cause) {
        assertThatThrownBy(() -> Lab.read(VALID, override))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theSizeIsLimited() {
        assertThatThrownBy(() -> Lab.read(VALID + "#".repeat(3 << 20))).hasMessageContaining("size limit of 2 MB");
    }

    @Test
    void checkShowsWhatWasUnderstood() {
        assertThat(Shell.moments("check", Lab.ROOT.resolve("experiments/epidemic.yaml"))
                        .expect(0)
                        .out())
                .contains(
                        "contact: sick turns healthy into sick at rate 0.15",
                        "d[sick]/dt = 0.15 [healthy] [sick] - 0.6 [sick]",
                        "Processes from time 15",
                        "on one core");
    }

    @Test
    void aNameCannotLeadOutOfTheResultsFolder() {
        Path file = Lab.manifest(VALID + "name: ../../escaped");
        Shell.run(file.getParent(), Map.of(), Shell.MOMENTS, "run", file).expect(0);
        assertThat(file.resolveSibling("results/escaped/density.csv")).exists();
    }

    @Property(tries = 1500, seed = "1", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void everyMutantIsAcceptedOrRefusedWithAMessage(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        List<String> names = List.of(
                "logistic",
                "epidemic",
                "competitors",
                "ovaskainen-2006/extinction-debt",
                "ovaskainen-2006/figure-1a",
                "raghib-2011/figure-8");
        String original =
                Lab.text(Lab.ROOT.resolve("experiments/" + names.get(random.nextInt(names.size())) + ".yaml"));
        var tokens = new ArrayList<>(List.of(original.split("(?<=[\\s,{}\\[\\]])|(?=[\\s,{}\\[\\]])")));
        List<String> pieces = List.of(
                "", "0", "-1", "1e308", "1e-308", "1e20", "1e-20", "~", "[]", "{}", "[[1]]", "{a: 1}", "*x", "&x", "\"",
                ":", "\t", "!!set", "<<:", "? ", "\n", "- ", "''", "@", "|");
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(tokens.size());
            for (int tries = 0; tries < 6 && !tokens.get(at).matches("[\\d.]+"); tries++) {
                at = random.nextInt(tokens.size());
            }
            tokens.set(
                    at,
                    random.nextInt(4) == 0
                            ? tokens.get(random.nextInt(tokens.size()))
                            : pieces.get(random.nextInt(pieces.size())));
        }
        var source = new Source("m.yaml", String.join("", tokens), List.of(), List.of(), new HashMap<>());
        try {
            assertThat(Lab.PLATFORM.read(source).jobs()).isNotEmpty();
        } catch (BadInput refusal) {
            assertThat(refusal).hasMessageStartingWith("m.yaml:");
        }
    }

    @Test
    void aSlipOnTheCommandLineGetsWhatWasMeant() {
        Path manifest = Lab.manifest(Lab.LOGISTIC + "methods: [mean-field]");
        assertThat(Shell.moments("rn", manifest).expect(2).err()).contains("Did you mean \"run\"?");
        assertThat(Shell.moments("help", "run").expect(0).out()).contains("--watch");
        assertThat(Shell.moments("check", manifest.resolveSibling("test"))
                        .expect(2)
                        .err())
                .contains("Did you mean \"test.yaml\"?");
        assertThat(Shell.moments("check", manifest, "--set", "sigma=0.1")
                        .expect(2)
                        .err())
                .contains("model.dispersal-kernel.sigma or model.competition-kernel.sigma");
    }

    @Test
    void aGuessedEncodingIsReported() throws IOException {
        Path manifest = Files.writeString(
                Lab.folder().resolve("m.yaml"), "# Forêt\n" + Lab.LOGISTIC + "methods: [mean-field]", ISO_8859_1);
        assertThat(Shell.moments("check", manifest).expect(0).err()).contains("Windows-1252");
    }
}
