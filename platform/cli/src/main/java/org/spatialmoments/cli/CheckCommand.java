package org.spatialmoments.cli;

import java.util.List;
import java.util.function.Function;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Transition;
import org.spatialmoments.platform.Platform;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.manifest.Scenario;
import org.spatialmoments.platform.text.Texts;
import org.spatialmoments.report.Grid;
import picocli.CommandLine.Command;

/** Validates a manifest, and says what was understood. */
@Command(description = "Validate a manifest, and print what it would run and roughly what that costs.")
final class CheckCommand extends ManifestCommand {
    // A community has thousands of processes.
    private static final int MOST_LISTED = 40;
    private static final int WIDEST = 400;

    @Override
    int run(Platform platform) {
        Experiment experiment = platform.read(source());
        experiment.remarks().notes().stream().map(Texts::printable).forEach(err()::println);
        experiment.remarks().warnings().forEach(this::warn);
        Scenario scenario = experiment.scenario(0);
        Problem problem = scenario.problem();
        line(experiment.name() + " is valid.");
        if (experiment.sweep().size() > 1) {
            line("\nSweep: " + experiment.sweep().size() + " scenarios over "
                    + String.join(", ", experiment.sweep().columns()) + ". The first is:");
        }
        for (Problem.Phase phase : problem.phases()) {
            line("\nProcesses" + (phase.from() > 0 ? " from time " + Numbers.brief(phase.from()) : "") + ":");
            list(phase.dynamics().processes(), Transition::describe);
            line("Mean field:");
            list(
                    phase.dynamics().describeMeanField(),
                    equation -> equation.length() > WIDEST
                            ? equation.substring(0, equation.lastIndexOf(']', WIDEST) + 1) + " ..."
                            : equation);
        }
        line("\nSpace: " + scenario.resolved().get("space").flow());
        line("Start: " + scenario.resolved().get("start").flow());
        line("Time: " + problem.times().size() + " outputs from 0 to " + Numbers.brief(problem.end()));
        scenario.resolved().get("observe").entries().forEach((name, arguments) -> line("Observe: " + arguments.flow()));
        out().println();
        out().print(new Grid(
                        List.of("method", "cost", "runs"),
                        scenario.methods().stream()
                                .map(method -> List.of(
                                        method.label(),
                                        Progress.duration(method.replicates()
                                                * method.computation().seconds()),
                                        method.isAudit()
                                                ? "its audit"
                                                : scenario.resolved()
                                                        .get("methods")
                                                        .get(method.label())
                                                        .flow()))
                                .toList())
                .text());
        double seconds = experiment.jobs().stream()
                .mapToDouble(job -> job.replicates() * job.seconds())
                .sum();
        line("\nIn all: " + experiment.jobs().size() + " distinct computations, roughly " + Progress.duration(seconds)
                + " on one core.");
        return 0;
    }

    private <T> void list(List<T> items, Function<T, String> text) {
        items.stream().limit(MOST_LISTED).forEach(item -> line("  " + text.apply(item)));
        if (items.size() > MOST_LISTED) {
            line("  and " + (items.size() - MOST_LISTED) + " more");
        }
    }

    private void line(String text) {
        text.lines().map(Texts::printable).forEach(out()::println);
    }
}
