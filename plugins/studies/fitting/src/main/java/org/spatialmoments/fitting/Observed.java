package org.spatialmoments.fitting;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.spatialmoments.api.Arguments;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Problem;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Species;
import org.spatialmoments.api.Spelling;
import org.spatialmoments.api.ValueType;

/** Matches the species that data name with the model's. */
final class Observed {
    static final Parameter<List<String>> UNOBSERVED = Parameter.list(
                    "unobserved", "species of the model that the data leave out", new ValueType.Text())
            .optional();

    private Observed() {}

    /** For each of the data's names, the model's index. Where each side has one species, its name doesn't matter. */
    static Map<String, Integer> indices(List<String> names, Problem problem, Arguments given, String key) {
        List<String> all = problem.species().stream().map(Species::name).toList();
        List<String> unobserved = given.find(UNOBSERVED).orElse(List.of());
        for (String name : unobserved) {
            if (!all.contains(name)) {
                throw new Refusal(
                        UNOBSERVED.name(), "the model has no species \"" + name + "\". " + Spelling.advice(name, all));
            }
        }
        List<String> wanted =
                all.stream().filter(name -> !unobserved.contains(name)).toList();
        if (names.size() == 1 && wanted.size() == 1 && !all.contains(names.get(0))) {
            return Map.of(names.get(0), all.indexOf(wanted.get(0)));
        }
        List<String> lacking =
                wanted.stream().filter(name -> !names.contains(name)).toList();
        List<String> extra =
                names.stream().filter(name -> !wanted.contains(name)).toList();
        if (!lacking.isEmpty() && wanted.size() > 1) {
            throw new Refusal(
                    key,
                    "the data have no species " + quoted(lacking) + ", only " + quoted(names)
                            + ". If that is meant, list it under " + UNOBSERVED.name());
        }
        if (!extra.isEmpty()) {
            throw new Refusal(
                    key,
                    "the data have the species " + quoted(extra) + ", and the model observes " + quoted(wanted)
                            + ". Keep some rows with {file: ..., where: ...}, or pool all with {file: ..., species: none}");
        }
        return names.stream().collect(Collectors.toMap(name -> name, all::indexOf));
    }

    private static String quoted(List<String> names) {
        return names.stream()
                .limit(10)
                .collect(Collectors.joining("\", \"", "\"", names.size() > 10 ? "\" and more" : "\""));
    }
}
