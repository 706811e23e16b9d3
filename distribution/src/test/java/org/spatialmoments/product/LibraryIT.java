package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.spatialmoments.api.Window;
import org.spatialmoments.platform.Estimation;
import org.spatialmoments.platform.Platform;
import org.spatialmoments.platform.RunOptions;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.work.Listener;

/** The platform as programs see it. */
class LibraryIT {
    private final Path folder = Lab.folder();

    @Test
    void aListenerHearsOfFaultsWhicheverOptionCameFirst() {
        Jars.closure(folder.resolve("mine-1.0.0.jar"), "mine", "Integer.parseInt(name())");
        Lab.write(folder.resolve("broken.jar"), "no jar");
        var faults = new CopyOnWriteArrayList<Throwable>();
        RunOptions options = RunOptions.into(folder.resolve("out"))
                .withThreads(1)
                .withListener(new Listener() {
                    @Override
                    public void fault(Throwable thrown) {
                        faults.add(thrown);
                    }
                });
        try (Platform platform = Platform.open(folder)) {
            assertThat(platform.warnings()).singleElement().asString().contains("broken.jar was skipped");
            platform.run(platform.read(Lab.manifest(Lab.LOGISTIC), "methods=[mine]"), options);
        }
        assertThat(faults).singleElement().isInstanceOf(NumberFormatException.class);
    }

    @Test
    void anEstimationTakesColumnsAWindowAndValues() {
        Path file = Lab.write(folder.resolve("two.csv"), "a,b,c,kind\n9,1,1,oak\n7,4,5,ash\n");
        Estimation two = Estimation.of(file)
                .withX("b")
                .withY("3")
                .withSpecies("none")
                .withWindow(Window.box(new double[] {0, 0}, new double[] {10, 10}));
        Results results = Lab.PLATFORM.estimate(two.withValue("r", "6"), RunOptions.into(folder.resolve("out")));

        // One pair, displaced by (3, 4): K is the area, times the area over its overlap with the shifted window.
        assertThat(Lab.row(results, "estimates").number("k")).isCloseTo(100.0 * 100 / (7 * 6), withinPercentage(1e-8));
        assertThatThrownBy(() -> Lab.PLATFORM.estimate(two.withValue("corection", "periodic"), RunOptions.into(folder)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("Did you mean \"correction\"?");
    }

    @Test
    void noThreadsAreRefusedAndDontHang() {
        assertThatThrownBy(() -> RunOptions.into(folder).withThreads(0)).isInstanceOf(BadInput.class);
    }

    @Test
    void valuesGiveASolutionInMemoryAsTheyDoOnDisk() {
        String manifest = Lab.LOGISTIC + "methods: {mean-field: , simulation: {use: simulation, replicates: 70}}";
        Experiment experiment = Lab.read(manifest);
        ToDoubleFunction<String> last = method -> experiment
                .solve(method, Map.of("model.birth", 0.5))
                .rows("density")
                .get(5)
                .numbers()[1];

        // The logistic curve from 20 to (0.5 − 0.2) / 0.001, at time 100.
        assertThat(last.applyAsDouble("mean-field")).isCloseTo(300 / (1 + 14 * Math.exp(-30)), withinPercentage(1e-3));
        assertThat(last.applyAsDouble("simulation"))
                .isCloseTo(
                        Lab.density(Lab.run(manifest, "model.birth=0.5"), "simulation", 100), withinPercentage(1e-8));
        assertThatThrownBy(() -> experiment.solve("mean-field", Map.of("model.birth", -1.0)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("model.birth");
        assertThatThrownBy(() -> experiment.solve("meanfield", Map.of()))
                .hasMessageContaining("Did you mean \"mean-field\"?");
    }
}
