package org.spatialmoments.processes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.spatialmoments.api.About;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Dynamics;
import org.spatialmoments.api.Model;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Transition;
import org.spatialmoments.api.ValueType;

/** Any model, declared in the manifest as species and named processes. */
@About(
        name = "processes",
        summary =
                "any species with birth, death, immigration, jump, change and contact, which may depend on neighbours; with no Java")
public final class Processes implements Model {
    private static final int MOST_SPECIES = 500;
    private static final Parameter<List<String>> SPECIES =
            Parameter.list("species", "the names of the species", new ValueType.Text());
    private static final Parameter<Map<String, Arguments>> PROCESSES = Parameter.of(
            "processes",
            "each process under a name of your choice",
            new ValueType.Named<>(new ValueType.Group(Keys.ALL)));

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SPECIES, PROCESSES);
    }

    @Override
    public Dynamics dynamics(Arguments given) {
        List<Species> species = given.get(SPECIES).stream().map(Species::new).toList();
        if (species.size() > MOST_SPECIES) {
            throw new Refusal(SPECIES.name(), species.size() + " species are over the limit of " + MOST_SPECIES);
        }
        var transitions = new ArrayList<Transition>();
        var refusals = new ArrayList<Refusal>();
        given.get(PROCESSES)
                .forEach((name, keys) -> transitions.addAll(
                        new Declaration(PROCESSES.name() + "." + name, keys, species, refusals).transitions()));
        Refusal.throwAll(refusals);
        return new Dynamics(species, transitions);
    }
}
