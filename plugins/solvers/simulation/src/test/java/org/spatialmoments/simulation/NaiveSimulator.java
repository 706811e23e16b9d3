package org.spatialmoments.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Immigration;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.PointPattern;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Transition;

/** Gillespie's direct method with every rate summed afresh at every event. It shares nothing with the real simulator. */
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
            List<Event> events = dynamics.transitions().stream()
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

    private Stream<Event> events(Transition transition, List<Individual> all) {
        if (transition instanceof Immigration arrival) {
            return Stream.of(new Event(
                    arrival.rate() * Math.pow(side, dimensions),
                    () -> all.add(new Individual(
                            arrival.subject(),
                            random.doubles(dimensions, 0, side).toArray()))));
        }
        return all.stream()
                .filter(one -> one.species().equals(transition.reactants().get(0)))
                .map(one -> {
                    if (transition instanceof Birth birth) {
                        return new Event(
                                birth.rate(),
                                () -> all.add(new Individual(birth.offspring(), moved(one, birth.kernel()))));
                    }
                    if (transition instanceof Jump jump) {
                        return new Event(
                                jump.rate(),
                                () -> all.set(
                                        all.indexOf(one), new Individual(one.species(), moved(one, jump.kernel()))));
                    }
                    if (transition instanceof Change change) {
                        return new Event(change.rate(), () -> replace(all, one, Optional.of(change.product())));
                    }
                    if (transition instanceof Contact contact) {
                        return new Event(
                                contact.rate() * pressure(contact, one, all),
                                () -> replace(all, one, contact.product()));
                    }
                    return new Event(transition.rate(), () -> all.remove(one));
                });
    }

    private static void replace(List<Individual> all, Individual one, Optional<Species> product) {
        all.remove(one);
        product.ifPresent(species -> all.add(new Individual(species, one.place())));
    }

    private double[] moved(Individual one, Shape kernel) {
        double[] place = new double[dimensions];
        kernel.sample(random, place);
        Arrays.setAll(place, axis -> ((one.place()[axis] + place[axis]) % side + side) % side);
        return place;
    }

    private double pressure(Contact contact, Individual target, List<Individual> all) {
        double sum = 0;
        int across = 2 * images + 1;
        double[] gap = new double[dimensions];
        for (Individual actor : all) {
            for (int image = 0;
                    image < Math.pow(across, dimensions)
                            && actor != target
                            && actor.species().equals(contact.actor());
                    image++) {
                int rest = image;
                for (int axis = 0; axis < dimensions; axis++) {
                    gap[axis] = Math.IEEEremainder(actor.place()[axis] - target.place()[axis], side)
                            + (rest % across - images) * side;
                    rest /= across;
                }
                sum += contact.kernel().density(gap);
            }
        }
        return sum;
    }
}
