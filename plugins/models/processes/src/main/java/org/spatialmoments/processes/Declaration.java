package org.spatialmoments.processes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Crowding;
import org.spatialmoments.api.Curve;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Encounter;
import org.spatialmoments.api.Immigration;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Surface;
import org.spatialmoments.api.Transition;

/** One process as the user wrote it, at a path. Each mistake in it goes to a shared list. */
record Declaration(String path, Arguments given, List<Species> species, List<Refusal> refusals) {
    /** One for each species that it is of. */
    List<Transition> transitions() {
        int before = refusals.size();
        checkKeys();
        List<String> names = given.get(Keys.OF);
        if (Set.copyOf(names).size() < names.size()) {
            refuse(Keys.OF.name(), "a species is listed twice");
        }
        List<Species> subjects = names.stream()
                .flatMap(name -> species(name, Keys.OF.name()).stream())
                .toList();
        Optional<Species> by = species(given, Keys.BY, "");
        Optional<Species> to = species(given, Keys.TO, "");
        Optional<Species> byBecomes = species(given, Keys.BY_BECOMES, "");
        Optional<Species> young = given.find(Keys.OFFSPRING).flatMap(keys -> species(keys, Keys.YOUNG, "offspring."));
        Optional<Crowding> neighbours = given.find(Keys.NEIGHBOURS).map(parts -> crowding(parts, "neighbours."));
        Optional<Crowding> landing = given.find(Keys.LANDING)
                .flatMap(keys -> keys.find(Keys.AT_LANDING))
                .map(parts -> crowding(parts, "landing.neighbours."));
        Optional<Crowding> bias = given.find(Keys.BIAS).map(parts -> crowding(parts, "bias."));
        var transitions = new ArrayList<Transition>();
        try {
            for (Species of : refusals.size() > before ? List.<Species>of() : subjects) {
                Transition process = plain(of, by, to);
                if (process instanceof Contact contact) {
                    process = withActor(contact, byBecomes, young);
                }
                process = neighbours.isEmpty() ? process : process.withNeighbours(neighbours.get(), curve(given));
                process = landing.isEmpty()
                        ? process
                        : process.withLanding(landing.get(), curve(given.get(Keys.LANDING)));
                Surface arrival = given.find(Keys.LANDING)
                        .flatMap(keys -> keys.find(Keys.LANDING_HABITAT))
                        .orElse(Surface.ONE);
                transitions.add(bias.map(process::withBias)
                        .orElse(process)
                        .withHabitat(given.get(Keys.HABITAT))
                        .withLandingHabitat(arrival));
            }
        } catch (Refusal refusal) {
            refuse(refusal.key(), refusal.getMessage());
        }
        return transitions;
    }

    private static Curve curve(Arguments keys) {
        return keys.find(Keys.RESPONSE).orElse(Curve.LINEAR);
    }

    private Transition plain(Species subject, Optional<Species> by, Optional<Species> to) {
        double rate = given.get(Keys.RATE);
        return switch (given.get(Keys.KIND)) {
            case "birth" -> new Birth(subject, to.orElse(subject), rate, given.get(Keys.KERNEL));
            case "death" -> Death.of(subject, rate);
            case "immigration" -> Immigration.of(subject, rate);
            case "jump" -> {
                Jump jump = Jump.of(subject, rate, given.get(Keys.KERNEL));
                yield to.isPresent() ? jump.becoming(to.get()) : jump;
            }
            case "change" -> Change.of(subject, to.orElseThrow(), rate);
            default -> new Contact(subject, by.orElseThrow(), to, rate, given.get(Keys.KERNEL), false);
        };
    }

    private Transition withActor(Contact contact, Optional<Species> becomes, Optional<Species> young) {
        if (!actorDies() && becomes.isEmpty() && !has(Keys.OFFSPRING)) {
            return contact;
        }
        Encounter encounter =
                actorDies() ? contact.actorDying() : contact.actorBecoming(becomes.orElse(contact.actor()));
        return given.find(Keys.OFFSPRING)
                .map(keys -> encounter.bearing(
                        young.orElse(contact.actor()), keys.get(Keys.CHANCE), keys.get(Keys.DISPERSAL)))
                .orElse(encounter);
    }

    private boolean actorDies() {
        return given.find(Keys.BY_DIES).orElse(false);
    }

    private boolean has(Parameter<?> key) {
        return given.find(key).isPresent();
    }

    private void checkKeys() {
        String kind = given.get(Keys.KIND);
        for (Parameter<?> key : Keys.ALL) {
            boolean needed = key.required()
                    || key.fallback().isPresent()
                    || Keys.NEEDED.get(kind).contains(key);
            if (has(key) ? !needed && !Keys.ALLOWED.get(kind).contains(key) : needed) {
                refuse(
                        key.name(),
                        "a process of kind " + kind + (has(key) ? " takes no \"" : " needs \"") + key.name() + "\"");
            }
        }
        if (has(Keys.RESPONSE)
                && !has(Keys.NEIGHBOURS)
                && Keys.ALLOWED.get(kind).contains(Keys.RESPONSE)) {
            refuse(
                    Keys.RESPONSE.name(),
                    "a response needs \"neighbours\" to respond to"
                            + (has(Keys.LANDING) ? ". That of the landing goes inside \"landing\"" : ""));
        }
        given.find(Keys.LANDING)
                .filter(keys -> keys.find(Keys.AT_LANDING).isEmpty())
                .ifPresent(keys -> {
                    if (keys.find(Keys.RESPONSE).isPresent()
                            || keys.find(Keys.LANDING_HABITAT).isEmpty()) {
                        refuse(
                                Keys.LANDING.name(),
                                "it needs \"neighbours\""
                                        + (keys.find(Keys.RESPONSE).isPresent()
                                                ? " to respond to"
                                                : " or a \"habitat\""));
                    }
                });
        if (actorDies() && has(Keys.BY_BECOMES)) {
            refuse(Keys.BY_DIES.name(), "give by-dies or by-becomes, not both");
        }
    }

    private Crowding crowding(List<Arguments> parts, String within) {
        var found = new ArrayList<Crowding.Part>();
        for (int i = 0; i < parts.size(); i++) {
            Arguments part = parts.get(i);
            species(part, Keys.COUNTED, parts.size() > 1 ? within + i + "." : within)
                    .ifPresent(by -> found.add(new Crowding.Part(by, part.get(Keys.WEIGHT), part.get(Keys.COUNTING))));
        }
        return new Crowding(found);
    }

    private Optional<Species> species(Arguments keys, Parameter<String> key, String within) {
        return keys.find(key).flatMap(name -> species(name, within + key.name()));
    }

    private Optional<Species> species(String name, String key) {
        Optional<Species> found =
                species.stream().filter(one -> one.name().equals(name)).findFirst();
        if (found.isEmpty()) {
            refuse(key, "there is no species \"" + name + "\". The model has " + species);
        }
        return found;
    }

    private void refuse(String key, String message) {
        refusals.add(new Refusal(key.isEmpty() ? path : path + "." + key, message));
    }
}
