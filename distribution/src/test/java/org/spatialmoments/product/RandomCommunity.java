package org.spatialmoments.product;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded model of the species x and y, which breed, die, jump, compete, prey on each other and follow a crowding. The same seed
 * gives the same model in any units, with kernels of any range, and with x split into labels.
 *
 * @param range multiplies the kernels' widths alone
 * @param length the unit of length, in the usual ones; likewise {@code time}
 */
record RandomCommunity(long seed, double range, double length, double time) {
    RandomCommunity(long seed) {
        this(seed, 1, 1, 1);
    }

    int dimensions() {
        return 1 + (int) (seed % 3);
    }

    /** A manifest without methods, with a label x0, x1, … for each of these densities in the usual units. */
    String manifest(double... densities) {
        var random = new SplittableRandom(seed);
        List<String> xs =
                IntStream.range(0, densities.length).mapToObj(i -> "x" + i).toList();
        List<List<String>> species = List.of(xs, List.of("y"));
        double volume = Math.pow(length, dimensions());
        var processes = new ArrayList<String>();
        for (List<String> own : species) {
            String birth = "birth, rate: " + time * random.nextDouble(0.8, 1.2) + ", kernel: " + kernel(random);
            String jump = "jump, rate: " + time * random.nextDouble(0.5) + ", kernel: " + kernel(random);
            String crowding = ", weight: " + time / volume * random.nextDouble(0.1) + ", kernel: " + kernel(random);
            String death = "death, rate: " + time * random.nextDouble(0.1, 0.4) + ", neighbours: "
                    + xs.stream().map(by -> "{by: " + by + crowding + "}").toList();
            own.forEach(of -> List.of(birth, jump, death).forEach(kind -> processes.add(kind + ", of: " + of)));
            for (List<String> other : species) {
                boolean preys = !own.equals(other) && random.nextBoolean();
                String contact =
                        "contact, rate: " + time / volume * random.nextDouble(0.3, 0.6) + ", kernel: " + kernel(random);
                own.forEach(of -> other.forEach(
                        by -> processes.add(contact + ", of: " + of + ", by: " + by + (preys ? ", to: " + by : ""))));
            }
        }
        return """
model: {use: processes, species: [%s, y], processes: {%s}}
space: {dimensions: %d}
start: {density: {%s, y: %s}}
time: {end: %s, every: %6$s}
""".formatted(
                        String.join(", ", xs),
                        IntStream.range(0, processes.size())
                                .mapToObj(i -> "p" + i + ": {kind: " + processes.get(i) + "}")
                                .collect(Collectors.joining(", ")),
                        dimensions(),
                        IntStream.range(0, densities.length)
                                .mapToObj(i -> xs.get(i) + ": " + densities[i] * volume)
                                .collect(Collectors.joining(", ")),
                        0.6 * volume,
                        8 / time);
    }

    /** It holds 4 to 12 neighbours at density 1. */
    private String kernel(SplittableRandom random) {
        double sigma = Math.pow(random.nextDouble(4, 12), 1.0 / dimensions()) / (2 * Math.sqrt(Math.PI));
        return "{use: gaussian, sigma: " + sigma * range / length + "}";
    }
}
