package org.spatialmoments.processes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Birth;
import org.spatialmoments.api.Change;
import org.spatialmoments.api.Contact;
import org.spatialmoments.api.Death;
import org.spatialmoments.api.Immigration;
import org.spatialmoments.api.Jump;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Shape;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Transition;

/** One process as the user wrote it, at a path. Each mistake in it goes to a shared list. */
record Declaration(String path, Arguments given, List<Species> species, List<Refusal> refusals) {
    private static final Parameter<String> KIND =
            Parameter.choice("kind", "what happens", "birth", "death", "immigration", "jump", "change", "contact");
    private static final Parameter<String> OF =
            Parameter.text("of", "the species that breeds, dies, arrives, moves, changes or is hit");
    private static final Parameter<String> BY =
            Parameter.text("by", "contact: the species that hits").optional();
    private static final Parameter<String> TO = Parameter.text(
                    "to",
                    "the species that results. Needed by change; a birth defaults to the parent's, and a contact kills without it")
            .optional();
    private static final Parameter<Double> RATE = Parameter.rate(
            "rate", "per individual; for immigration per unit of space; for contact per unit of the density of \"by\"");
    private static final Parameter<Shape> KERNEL = Parameter.kernel(
                    "kernel", "birth and jump: the displacement. Contact: where \"by\" stands, seen from \"of\"")
            .optional();

    static final List<Parameter<?>> KEYS = List.of(KIND, OF, BY, TO, RATE, KERNEL);

    Optional<Transition> transition() {
        int before = refusals.size();
        String kind = given.get(KIND);
        expect(BY, kind.equals("contact"), kind.equals("contact"));
        expect(TO, kind.equals("change"), Set.of("birth", "change", "contact").contains(kind));
        boolean spatial = Set.of("birth", "jump", "contact").contains(kind);
        expect(KERNEL, spatial, spatial);
        Optional<Species> of = species(OF);
        Optional<Species> by = species(BY);
        Optional<Species> to = species(TO);
        if (refusals.size() > before) {
            return Optional.empty();
        }
        Species subject = of.orElseThrow();
        double rate = given.get(RATE);
        return Optional.of(
                switch (kind) {
                    case "birth" -> new Birth(subject, to.orElse(subject), rate, given.get(KERNEL));
                    case "death" -> Death.of(subject, rate);
                    case "immigration" -> Immigration.of(subject, rate);
                    case "jump" -> Jump.of(subject, rate, given.get(KERNEL));
                    case "change" -> Change.of(subject, to.orElseThrow(), rate);
                    default -> new Contact(subject, by.orElseThrow(), to, rate, given.get(KERNEL), false);
                });
    }

    private void expect(Parameter<?> key, boolean needed, boolean allowed) {
        boolean present = given.find(key).isPresent();
        if (present ? !allowed : needed) {
            refusals.add(new Refusal(
                    path + "." + key.name(),
                    "a process of kind " + given.get(KIND) + (present ? " takes no \"" : " needs \"") + key.name()
                            + "\""));
        }
    }

    private Optional<Species> species(Parameter<String> key) {
        Optional<String> name = given.find(key);
        Optional<Species> found = species.stream()
                .filter(one -> name.equals(Optional.of(one.name())))
                .findFirst();
        if (name.isPresent() && found.isEmpty()) {
            refusals.add(new Refusal(
                    path + "." + key.name(), "there is no species \"" + name.get() + "\". The model has " + species));
        }
        return found;
    }
}
