package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Immigration;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.Profile;
import org.spatialmoments.api.RadialShape;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Transition;
import org.spatialmoments.api.Window;

/** Seeded models that slabs can take, with every kind of process, kernel, edge and habitat among them. */
final class RandomModels {
    private final SplittableRandom random;
    private final int dimensions;
    private final List<Species> species;
    private final boolean hasHabitats;

    private RandomModels(int seed) {
        random = new SplittableRandom(seed);
        dimensions = 1 + seed % 3;
        species = Stream.of("a", "b", "c")
                .limit(1 + random.nextInt(3))
                .map(Species::new)
                .toList();
        hasHabitats = seed % 4 == 3;
    }

    /** Its kernels reach no farther than the nearest image. */
    static Trial of(int seed) {
        return new RandomModels(seed).trial();
    }

    private Trial trial() {
        var processes = new ArrayList<Transition>();
        for (Species each : species) {
            processes.add(placed(Birth.of(each, random.nextDouble(0.3, 0.8), kernel())));
            processes.add(placed(Death.of(each, random.nextDouble(0.1, 0.6))));
            processes.add(placed(Contact.killing(each, any(), strength(), kernel())));
        }
        Stream.of(
                        Jump.of(any(), random.nextDouble(0.3, 1.5), kernel()),
                        Immigration.of(any(), 2),
                        Contact.killing(any(), any(), strength(), kernel()).actorDying())
                .filter(any -> random.nextBoolean())
                .forEach(processes::add);
        if (species.size() > 1) {
            Species first = species.get(0);
            Species last = species.get(species.size() - 1);
            Stream.of(
                            Change.of(last, first, 0.5),
                            new Birth(first, last, 0.3, kernel()),
                            Contact.converting(first, last, last, strength(), kernel()),
                            Contact.converting(last, first, species.get(1), strength(), kernel())
                                    .actorBecoming(last))
                    .filter(any -> random.nextBoolean())
                    .forEach(processes::add);
        }
        int[] counts = species.stream().mapToInt(each -> 18 / species.size()).toArray();
        return new Trial(new Dynamics(species, processes), window(), counts);
    }

    private Species any() {
        return species.get(random.nextInt(species.size()));
    }

    private double strength() {
        return random.nextDouble(0.02, 0.06);
    }

    private Shape kernel() {
        double scale = 0.04 * dimensions * random.nextDouble(0.8, 1.2);
        Profile profile = List.<Profile>of(
                        r -> Math.exp(-r * r / (2 * scale * scale)),
                        r -> r < 2 * scale ? 1 : 0,
                        r -> r > scale && r < 2.5 * scale ? 1 : 0,
                        r -> Math.pow(1 + r * r / (2 * scale * scale), -2))
                .get(random.nextInt(4));
        return RadialShape.of(dimensions, profile.cutAt(0.49));
    }

    private Transition placed(Transition process) {
        Surface wave = (place, time) -> 1 + 0.6 * Math.sin(5 * place[0] - 3 * time);
        return hasHabitats && random.nextBoolean() ? process.withHabitat(wave) : process;
    }

    private Window window() {
        double[] upper = random.doubles(dimensions, 1, 1.4).toArray();
        boolean hasEdges = random.nextBoolean();
        return Window.box(new double[dimensions], upper)
                .withEdges(random.ints(dimensions, 0, hasEdges ? 3 : 1)
                        .mapToObj(kind -> Window.Edge.values()[kind])
                        .toList());
    }
}
