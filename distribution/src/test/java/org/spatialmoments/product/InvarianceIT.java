package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spatialmoments.platform.RunOptions;
import org.spatialmoments.platform.results.Results;

class InvarianceIT {
    private static final String METHODS =
            "methods: {simulation: {use: simulation, replicates: 100}, power-3: , adaptive: , maxent: , second: {use: perturbative, order: 2}}\n";

    @Property(tries = 4, seed = "1", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void resultsDoNotChangeWithTheUnitsOfLengthAndTime(
            @ForAll @DoubleRange(min = -6, max = 6) double lengthDecades,
            @ForAll @DoubleRange(min = -6, max = 6) double timeDecades) {
        List<Results.Row> expected = inUnits(1, 1).rows("density");
        double length = Math.pow(10, lengthDecades);
        List<Results.Row> actual = inUnits(length, Math.pow(10, timeDecades)).rows("density");
        assertThat(actual).hasSameSizeAs(expected).hasSize(15);
        for (int i = 0; i < actual.size(); i++) {
            // Rounding may send a simulation down another path, so that is held to its standard error.
            double noise = expected.get(i).method().equals("simulation")
                    ? 6 * expected.get(i).number("se")
                    : 0;
            assertThat(actual.get(i).number("density") * length * length)
                    .isCloseTo(
                            expected.get(i).number("density"),
                            within(noise + 2e-4 * expected.get(i).number("density")));
        }
    }

    private static Results inUnits(double length, double time) {
        String kernel = "{use: gaussian, cutoff: 3, sigma: " + 0.08 * length + "}";
        return Lab.run(
                Lab.LOGISTIC + METHODS,
                "model.birth=" + 0.4 / time,
                "model.death=" + 0.2 / time,
                "model.competition=" + 0.001 * length * length / time,
                "model.dispersal-kernel=" + kernel,
                "model.competition-kernel=" + kernel,
                "space.side=" + length,
                "start.density=" + 100 / (length * length),
                "time={end: " + 20 * time + ", every: " + 10 * time + "}");
    }

    @Test
    @Tag("slow")
    void theBytesDoNotChangeWithThreadsOrLocale() {
        Path manifest = Lab.manifest(
                Lab.LOGISTIC
                        + "methods: {simulation: {use: simulation, replicates: 300}, power-3: }\nobserve: [pair-correlation]\nsweep: {model.birth: [0.35, 0.4]}");
        Path folder = manifest.getParent();
        Shell.moments("run", manifest, "--threads", 1, "--out", folder.resolve("one"))
                .expect(0);
        for (String locale : List.of("-Duser.language=tr -Duser.country=TR", "-Duser.language=ar -Duser.country=EG")) {
            Path out = Lab.folder();
            Shell.run(folder, Map.of("JAVA_OPTS", locale), Shell.MOMENTS, "run", manifest, "--threads", 5, "--out", out)
                    .expect(0);
            assertThat(Lab.tables(out)).isEqualTo(Lab.tables(folder.resolve("one")));
        }
    }

    @Test
    void aManifestReadsTheSameInAnyEncoding() throws IOException {
        String yaml = Lab.LOGISTIC + "methods: {chêne: mean-field}\n";
        Map<String, String> expected = Lab.tables(Lab.run(yaml).folder());
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            Path file = Files.write(
                    Lab.folder().resolve("m.yaml"),
                    ((char) 0xFEFF + yaml.replace("\n", "\r\n")).getBytes(Charset.forName(encoding)));
            assertThat(Lab.tables(Lab.PLATFORM
                            .run(Lab.PLATFORM.read(file), RunOptions.into(Lab.folder()))
                            .folder()))
                    .isEqualTo(expected);
        }
    }
}
