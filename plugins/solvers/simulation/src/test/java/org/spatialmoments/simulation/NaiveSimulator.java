package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.ChangingJump;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Crowding;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Encounter;
import org.spatialmoments.api.Immigration;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Regulated;
import org.spatialmoments.api.Regulation;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Transition;
import org.spatialmoments.api.Window;

/** Gillespie's direct method with every rate summed afresh at every event. It shares no code with the real simulator. */
record NaiveSimulator(Dynamics dynamics, Window window, int dimensions, int images, RandomGenerator random) {
    // Habitats that follow the time are thinned under this bound.
    private static final double SEASONS_BOUND = 3;

    private record Individual(Species species, double[] place) {}

    private record Landing(Optional<Regulation> neighbours, Surface habitat) {}

    private record Event(double rate, DoubleConsumer effect) {}

    PointPattern run(PointPattern start, double end) {
        var all = new ArrayList<Individual>();
        for (int s = 0; s < start.species().size(); s++) {
            for (int at = 0; at < start.coordinates().get(s).length; at += dimensions) {
                all.add(new Individual(
                        start.species().get(s),
                        Arrays.copyOfRange(start.coordinates().get(s), at, at + dimensions)));
            }
        }
        for (double time = 0; ; ) {
            List<Event> events = dynamics.processes().stream()
                    .flatMap(transition -> events(transition, all))
                    .toList();
            double total = events.stream().mapToDouble(Event::rate).sum();
            time += random.nextExponential() / total;
            if (time > end) {
                return new PointPattern(
                        start.window(),
                        start.species(),
                        start.species().stream()
                                .map(one -> all.stream()
                                        .filter(each -> each.species().equals(one))
                                        .flatMapToDouble(each -> Arrays.stream(each.place()))
                                        .toArray())
                                .toList());
            }
            double chosen = random.nextDouble() * total;
            int index = 0;
            while ((chosen -= events.get(index).rate()) > 0) {
                index++;
            }
            events.get(index).effect().accept(time);
        }
    }

    private Event at(double[] place, Surface habitat, double rate, DoubleConsumer effect) {
        double bound = habitat.variesInTime() ? SEASONS_BOUND : habitat.at(place, 0);
        return new Event(rate * bound, time -> {
            if (!habitat.variesInTime() || random.nextDouble() * bound < habitat.at(place, time)) {
                effect.accept(time);
            }
        });
    }

    private Stream<Event> events(Transition whole, List<Individual> all) {
        Regulated placed = whole.regulated();
        Transition process = placed.process();
        var landing = new Landing(placed.landing(), placed.landingHabitat());
        if (process instanceof Immigration arrival) {
            // A place that is drawn afresh at every step needs a bound, as the time does.
            double bound = placed.habitat().equals(Surface.ONE) ? 1 : SEASONS_BOUND;
            double volume =
                    IntStream.range(0, dimensions).mapToDouble(window::length).reduce(1, (a, b) -> a * b);
            return Stream.of(new Event(arrival.rate() * volume * bound, time -> {
                double[] place = IntStream.range(0, dimensions)
                        .mapToDouble(axis -> random.nextDouble(window.lower(axis), window.upper(axis)))
                        .toArray();
                if (bound == 1 || random.nextDouble() * bound < placed.habitat().at(place, time)) {
                    land(all, arrival.subject(), place, landing, null, time);
                }
            }));
        }
        Stream<Individual> subjects = all.stream()
                .filter(one -> one.species().equals(process.reactants().get(0)));
        if (process instanceof Contact || process instanceof Encounter) {
            Encounter encounter = process instanceof Contact plain
                    ? new Encounter(plain, Optional.of(plain.actor()), Optional.empty())
                    : (Encounter) process;
            return subjects.flatMap(target -> contacts(encounter, placed.habitat(), target, all));
        }
        Optional<Crowding> bias = placed.bias();
        return subjects.map(one -> at(
                one.place(),
                placed.habitat(),
                placed.neighbours().isEmpty()
                        ? process.rate()
                        : respond(placed.neighbours().get(), process.rate(), one.place(), one, all),
                time -> {
                    if (process instanceof Birth birth) {
                        land(all, birth.offspring(), moved(one, birth.kernel(), bias, all), landing, null, time);
                    } else if (process instanceof Jump jump) {
                        land(all, one.species(), moved(one, jump.kernel(), bias, all), landing, one, time);
                    } else if (process instanceof ChangingJump changing) {
                        land(
                                all,
                                changing.product(),
                                moved(one, changing.jump().kernel(), bias, all),
                                landing,
                                one,
                                time);
                    } else {
                        replace(
                                all,
                                one,
                                process instanceof Change change ? Optional.of(change.product()) : Optional.empty());
                    }
                }));
    }

    private Stream<Event> contacts(Encounter encounter, Surface habitat, Individual target, List<Individual> all) {
        Contact contact = encounter.contact();
        return all.stream()
                .filter(actor -> actor != target && actor.species().equals(contact.actor()))
                .map(actor -> at(
                        target.place(),
                        habitat,
                        contact.rate() * overImages(contact.kernel(), target.place(), actor.place()),
                        time -> {
                            replace(all, target, contact.product());
                            replace(all, actor, encounter.actorAfter());
                            encounter
                                    .offspring()
                                    .filter(young -> random.nextDouble() < young.chance())
                                    .map(young -> new Individual(
                                            young.species(), moved(actor, young.kernel(), Optional.empty(), all)))
                                    .filter(young -> window.contains(young.place(), 0))
                                    .ifPresent(all::add);
                        }));
    }

    private void land(
            List<Individual> all, Species species, double[] place, Landing landing, Individual mover, double time) {
        if (!window.contains(place, 0)) {
            all.remove(mover);
            return;
        }
        double chance = landing.habitat().at(place, time)
                * landing.neighbours()
                        .map(each -> respond(each, 1, place, mover, all))
                        .orElse(1.0);
        if ((landing.neighbours().isEmpty() && chance == 1) || random.nextDouble() < chance) {
            all.remove(mover);
            all.add(new Individual(species, place));
        }
    }

    private static void replace(List<Individual> all, Individual one, Optional<Species> product) {
        all.remove(one);
        product.ifPresent(species -> all.add(new Individual(species, one.place())));
    }

    /** A bias is sampled by plain rejection, with its gradient from differences of the crowding. */
    private double[] moved(Individual one, Shape kernel, Optional<Crowding> bias, List<Individual> all) {
        double[] gradient = new double[dimensions];
        for (int axis = 0; axis < dimensions && bias.isPresent(); axis++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] beside = one.place().clone();
                beside[axis] += sign * 1e-6;
                gradient[axis] += sign * crowding(bias.get(), beside, one, all) / 2e-6;
            }
        }
        double[] step = new double[dimensions];
        do {
            kernel.sample(random, step);
        } while (random.nextDouble()
                > Math.exp(dot(gradient, step) / Math.sqrt(dot(step, step)) - Math.sqrt(dot(gradient, gradient))));
        for (int axis = 0; axis < dimensions; axis++) {
            step[axis] += one.place()[axis];
            while (window.edge(axis) != Window.Edge.ABSORBING
                    && (step[axis] < window.lower(axis) || step[axis] > window.upper(axis))) {
                boolean low = step[axis] < window.lower(axis);
                step[axis] = window.periodic(axis)
                        ? step[axis] + (low ? 1 : -1) * window.length(axis)
                        : 2 * (low ? window.lower(axis) : window.upper(axis)) - step[axis];
            }
        }
        return step;
    }

    private static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(axis -> first[axis] * second[axis])
                .sum();
    }

    private double respond(Regulation regulation, double rate, double[] place, Individual self, List<Individual> all) {
        return Math.max(0, regulation.curve().at(rate, crowding(regulation.crowding(), place, self, all)));
    }

    private double crowding(Crowding crowding, double[] place, Individual self, List<Individual> all) {
        double sum = 0;
        for (Crowding.Part part : crowding.parts()) {
            for (Individual other : all) {
                sum += other != self && other.species().equals(part.by())
                        ? part.weight() * overImages(part.kernel(), place, other.place())
                        : 0;
            }
        }
        return sum;
    }

    private double overImages(Shape kernel, double[] from, double[] to) {
        double sum = 0;
        int across = 2 * images + 1;
        double[] gap = new double[dimensions];
        for (int image = 0; image < Math.pow(across, dimensions); image++) {
            int rest = image;
            for (int axis = 0; axis < dimensions; axis++) {
                double difference = to[axis] - from[axis];
                double side = window.length(axis);
                int turns = rest % across - images;
                gap[axis] = window.periodic(axis)
                        ? difference - side * Math.rint(difference / side) + turns * side
                        : turns == 0 ? difference : 1e9;
                rest /= across;
            }
            sum += kernel.density(gap);
        }
        return sum;
    }
}
