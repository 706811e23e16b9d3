package org.spatialmoments.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.spatialmoments.platform.Platform;

/** Draws the problems, has the constants fitted, and prints how each closure does on the problems that were held out. */
public final class Training {
    /** Problems whose families take turns. The last quarter is held out. */
    private record Course(int firstSeed, int count, List<Family> turns) {}

    private static final List<Course> COURSES = List.of(
            new Course(
                    0,
                    400,
                    List.of(
                            Family.PLANE,
                            Family.LINE,
                            Family.PLANE,
                            Family.EPIDEMIC,
                            Family.PLANE,
                            Family.VOLUME,
                            Family.COMPETITORS,
                            Family.PLANE,
                            Family.LINE,
                            Family.PREDATORS)),
            new Course(400, 200, List.of(Family.NARROW)),
            new Course(600, 120, List.of(Family.COMPETITORS, Family.COMPETITORS, Family.PREDATORS)));
    private static final List<String> CLOSURES = List.of("adaptive", "asymmetric", "power-2", "power-3");

    private Training() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        try (Platform platform = Platform.open()) {
            List<Lesson> heldOut = lessons(platform, folder, true);
            if (!List.of(arguments).contains("score")) {
                double[] constants = new Constants(lessons(platform, folder, false).stream()
                                .filter(Lesson::teaches)
                                .toList())
                        .fit();
                System.out.println("constants: " + Arrays.toString(constants));
                score("refitted", heldOut, lesson -> lesson.errors("refitted", Constants.paths("refitted", constants)));
            }
            CLOSURES.forEach(closure -> score(closure, heldOut, lesson -> lesson.errors(closure, Map.of())));
        }
    }

    private static List<Lesson> lessons(Platform platform, Path folder, boolean heldOut) {
        var lessons = new ArrayList<Lesson>();
        for (Course course : COURSES) {
            int split = course.count() * 3 / 4;
            lessons.addAll(IntStream.range(heldOut ? split : 0, heldOut ? course.count() : split)
                    .parallel()
                    .mapToObj(at -> lesson(
                            platform,
                            folder,
                            course.turns().get(at % course.turns().size()),
                            course.firstSeed() + at))
                    .filter(Lesson::persists)
                    .toList());
        }
        return lessons;
    }

    private static Lesson lesson(Platform platform, Path folder, Family family, int seed) {
        String methods = """
 {simulation: {use: simulation, replicates: 6, seed: %d}, %s,
  trial: {use: adaptive, confirm: false, tolerance: 0.003, constants: &zeros %s}, refitted: {use: adaptive, constants: *zeros}}
""".formatted(seed, String.join(", ", CLOSURES), Collections.nCopies(Constants.COUNT, 0));
        return Lesson.of(
                platform,
                family,
                family.problem(new Draw(new SplittableRandom(seed))),
                methods,
                folder.resolve(seed + ".yaml"));
    }

    /** Each problem's mean absolute error, in percent. */
    private static void score(String name, List<Lesson> lessons, Function<Lesson, Lesson.Errors> errors) {
        List<Lesson.Errors> found = lessons.parallelStream().map(errors).toList();
        var families = new ArrayList<String>();
        for (Family family : Family.values()) {
            double mean = IntStream.range(0, found.size())
                    .filter(at -> lessons.get(at).family() == family)
                    .mapToDouble(at -> percent(found.get(at).densities()))
                    .average()
                    .orElse(Double.NaN);
            families.add(String.format(Locale.ROOT, "%s %.1f", family.name().toLowerCase(Locale.ROOT), mean));
        }
        System.out.println(
                name + " on " + found.size() + " problems; median, 90th percentile and worst of the density: "
                        + spread(found, Lesson.Errors::densities) + "; of g: "
                        + spread(found, Lesson.Errors::correlations) + "; means: " + String.join(", ", families));
    }

    private static String spread(List<Lesson.Errors> found, Function<Lesson.Errors, double[]> part) {
        double[] each = found.stream().map(part).mapToDouble(Training::percent).toArray();
        return IntStream.of(50, 90, 100)
                .mapToObj(rank -> String.format(
                        Locale.ROOT,
                        "%.1f",
                        new Percentile()
                                .withEstimationType(Percentile.EstimationType.R_7)
                                .evaluate(each, rank)))
                .collect(Collectors.joining(", "));
    }

    private static double percent(double[] errors) {
        return 100 * Arrays.stream(errors).map(Math::abs).average().orElseThrow();
    }
}
