import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.spatialmoments.api.Window;
import org.spatialmoments.platform.Estimation;
import org.spatialmoments.platform.Platform;
import org.spatialmoments.platform.RunOptions;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.work.Listener;

/** A program as its author wrote it against 1.2.0. It runs in the folder that holds it. */
public final class Program {
    public static void main(String[] arguments) {
        RunOptions options = RunOptions.into(Path.of("library"))
                .withThreads(1)
                .withTimeLimit(Duration.ofMinutes(5))
                .withListener(Listener.SILENT);
        try (Platform platform = Platform.open(Path.of("plugins"))) {
            Results results = platform.run(platform.read(Path.of("forest.yaml"), "sweep={}"), options);
            results.forEach("summary", row -> System.out.println(row.method() + " " + row.text("status")));

            Estimation snapshot = Estimation.of(results.folder().resolve("snapshot.csv"))
                    .withWindow(Window.box(new double[] {0, 0}, new double[] {0.5, 0.5}))
                    .withValue("r", "[0.05, 0.1]");
            Results estimates = platform.estimate(snapshot, RunOptions.into(Path.of("estimates")));
            System.out.println(estimates.rows("estimates").size() + " estimates");

            platform.read(Path.of("forest.yaml")).solve("mine", Map.of("model.processes.seeding.rate", -1.0));
        } catch (BadInput mistake) {
            System.out.println("refused");
        }
    }
}
