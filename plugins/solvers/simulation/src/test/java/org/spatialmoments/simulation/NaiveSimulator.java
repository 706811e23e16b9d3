package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.ChangingJump;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Crowded;
import org.spatialmoments.api.Crowding;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Encounter;
import org.spatialmoments.api.Immigration;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Regulation;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Transition;

/** Gillespie's direct method with every rate summed afresh at every event. It shares no code with the real simulator. */
record NaiveSimulator(Dynamics dynamics, int dimensions, double side, int images, RandomGenerator random) {
    private record Individual(Species species, double[] place) {}

    private record Event(double rate, Runnable effect) {}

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
            events.get(index).effect().run();
        }
    }

    private Stream<Event> events(Transition declared, List<Individual> all) {
        Crowded crowded = declared instanceof Crowded given ? given : null;
        Transition process = crowded == null ? declared : crowded.process();
        Optional<Regulation> landing = crowded == null ? Optional.empty() : crowded.landing();
        if (process instanceof Immigration arrival) {
            return Stream.of(new Event(
                    arrival.rate() * Math.pow(side, dimensions),
                    () -> land(
                            all,
                            arrival.subject(),
                            random.doubles(dimensions, 0, side).toArray(),
                            landing,
                            null)));
        }
        Stream<Individual> subjects = all.stream()
                .filter(one -> one.species().equals(process.reactants().get(0)));
        if (process instanceof Contact || process instanceof Encounter) {
            Encounter encounter = process instanceof Contact plain
                    ? new Encounter(plain, Optional.of(plain.actor()), Optional.empty())
                    : (Encounter) process;
            return subjects.flatMap(target -> contacts(encounter, target, all));
        }
        Optional<Crowding> bias = crowded == null ? Optional.empty() : crowded.bias();
        return subjects.map(one -> new Event(
                crowded == null || crowded.neighbours().isEmpty()
                        ? process.rate()
                        : respond(crowded.neighbours().get(), process.rate(), one.place(), one, all),
                () -> {
                    if (process instanceof Birth birth) {
                        land(all, birth.offspring(), moved(one, birth.kernel(), bias, all), landing, null);
                    } else if (process instanceof Jump jump) {
                        land(all, one.species(), moved(one, jump.kernel(), bias, all), landing, one);
                    } else if (process instanceof ChangingJump changing) {
                        land(all, changing.product(), moved(one, changing.jump().kernel(), bias, all), landing, one);
                    } else {
                        replace(
                                all,
                                one,
                                process instanceof Change change ? Optional.of(change.product()) : Optional.empty());
                    }
                }));
    }

    private Stream<Event> contacts(Encounter encounter, Individual target, List<Individual> all) {
        Contact contact = encounter.contact();
        return all.stream()
                .filter(actor -> actor != target && actor.species().equals(contact.actor()))
                .map(actor ->
                        new Event(contact.rate() * overImages(contact.kernel(), target.place(), actor.place()), () -> {
                            replace(all, target, contact.product());
                            replace(all, actor, encounter.actorAfter());
                            encounter
                                    .offspring()
                                    .filter(young -> random.nextDouble() < young.chance())
                                    .ifPresent(young -> all.add(new Individual(
                                            young.species(), moved(actor, young.kernel(), Optional.empty(), all))));
                        }));
    }

    private void land(
            List<Individual> all, Species species, double[] place, Optional<Regulation> landing, Individual mover) {
        if (landing.isEmpty() || random.nextDouble() < respond(landing.get(), 1, place, mover, all)) {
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
        Arrays.setAll(step, axis -> ((one.place()[axis] + step[axis]) % side + side) % side);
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
                gap[axis] = difference - side * Math.rint(difference / side) + (rest % across - images) * side;
                rest /= across;
            }
            sum += kernel.density(gap);
        }
        return sum;
    }
}
