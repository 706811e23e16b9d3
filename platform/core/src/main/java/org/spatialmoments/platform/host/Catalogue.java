package org.spatialmoments.platform.host;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.api.Closure;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Solver;
import org.spatialmoments.api.Spelling;
import org.spatialmoments.api.Texts;

/**
 * The plugins that are loaded.
 *
 * @param jars the jars that they came from, and those that they draw on
 * @param faults why other jars were skipped
 */
public record Catalogue(List<Provider> providers, List<PluginJar> jars, List<String> faults, Supplier<Naming> naming) {
    /** The key of the methods to audit, and the name of that table. */
    public static final String AUDIT = "audit";

    Catalogue(List<Provider> providers, List<PluginJar> jars, List<String> faults) {
        this(providers, jars, faults, Naming::current);
    }

    /** The plugin that {@code name} or {@code name@version} stands for, or a refusal that says what is installed. */
    public Provider find(String reference, Kind... kinds) {
        String[] parts = reference.strip().split("@", 2);
        List<Provider> ofKind = providers.stream()
                .filter(provider -> List.of(kinds).contains(provider.kind()))
                .toList();
        List<Provider> named = ofKind.stream()
                .filter(provider -> provider.name().equals(parts[0]))
                .toList();
        if (named.isEmpty()) {
            String wanted = kinds.length == Kind.values().length
                    ? "plugin"
                    : Arrays.stream(kinds).map(Kind::toString).collect(Collectors.joining(" or "));
            String other = providers.stream()
                    .filter(provider -> provider.name().equals(parts[0]))
                    .findFirst()
                    .map(provider -> "That is a plugin of kind " + provider.kind() + ". ")
                    .orElse("");
            throw new Refusal("there is no " + wanted + " called " + Texts.quoted(parts[0]) + ". " + other
                    + advice(parts[0], ofKind));
        }
        Optional<PluginVersion> pinned = parts.length == 1 ? Optional.empty() : PluginVersion.parse(parts[1]);
        List<String> versions =
                named.stream().map(each -> each.version().toString()).toList();
        Provider found = highest(named, each -> parts.length == 1 || pinned.equals(Optional.of(each.version())))
                .or(() -> highest(named, each -> pinned.filter(each::answersTo).isPresent()))
                .orElseThrow(() -> new Refusal(
                        parts[0] + " has no version " + parts[1] + ". Installed: " + String.join(", ", versions)));
        clash(found).ifPresent(message -> {
            throw new Refusal(message);
        });
        return found;
    }

    private static Optional<Provider> highest(List<Provider> versions, Predicate<Provider> wanted) {
        return versions.stream().filter(wanted).max(Provider.RANK);
    }

    /** A name that is like no plugin's may be one by which a summary knows it. The shortest has least else to say. */
    private static String advice(String typed, List<Provider> candidates) {
        List<String> names = candidates.stream().map(Provider::name).distinct().toList();
        Pattern word = Pattern.compile("(?i)\\b" + Pattern.quote(typed) + "\\b");
        String described = candidates.stream()
                .filter(each -> typed.length() > 3
                        && word.matcher(String.valueOf(each.plugin().summary())).find())
                .map(each -> "\"" + each.name() + "\", " + each.plugin().summary())
                .min(Comparator.comparingInt(String::length))
                .orElse("");
        return (described.isEmpty() || !Spelling.nearest(typed, names).isEmpty()
                        ? Spelling.advice(typed, names)
                        : "Did you mean " + described + "?")
                + " For a plugin of your own, give its folder with --plugins.";
    }

    /** The highest version of each plugin of a kind. */
    public List<Provider> newest(Kind kind) {
        var newest = new TreeMap<String, Provider>();
        providers.stream()
                .filter(provider -> provider.kind() == kind)
                .forEach(provider -> newest.merge(provider.name(), provider, BinaryOperator.maxBy(Provider.RANK)));
        return List.copyOf(newest.values());
    }

    /** The highest version of each plugin of a kind that may be used unnamed. */
    public List<Provider> implicit(Kind kind) {
        return providers.stream()
                .filter(provider ->
                        provider.kind() == kind && provider.listing().implicit())
                .map(Provider::name)
                .distinct()
                .map(name -> find(name, kind))
                .toList();
    }

    /** The one implicit plugin of a kind that passes a test, or a refusal that names what was wanted. */
    public Provider only(Kind kind, Predicate<Provider> test, String what) {
        List<Provider> candidates = implicit(kind).stream().filter(test).toList();
        if (candidates.size() != 1) {
            throw new Refusal("exactly one implicit " + what + " must be installed, and there are " + candidates);
        }
        return candidates.get(0);
    }

    /** The methods for a manifest that lists none, with the implicit solver first and the closures last. */
    public List<Provider> recommended() {
        return Stream.of(Kind.SOLVER, Kind.CLOSURE)
                .flatMap(kind -> newest(kind).stream()
                        .filter(each -> each.listing().recommended())
                        .sorted(Comparator.comparing(each -> !each.listing().implicit())))
                .toList();
    }

    /** The studies that plan work from a section of the manifest. The audit examines closures instead. */
    public List<Provider> studies() {
        return implicit(Kind.STUDY).stream()
                .filter(study -> !study.listing().section().equals(AUDIT))
                .toList();
    }

    public Provider auditor() {
        return only(Kind.STUDY, study -> study.listing().section().equals(AUDIT), AUDIT);
    }

    /** The release, with a mark that changes with the API or any bundled jar. */
    public String build() {
        String bundled = jars.stream()
                .filter(PluginJar::bundled)
                .map(PluginJar::sha256)
                .sorted()
                .collect(Collectors.joining());
        return Release.version() + " ("
                + Hashes.of(Release.fingerprint() + bundled).substring(0, 8) + ")";
    }

    /** The solver that closures are handed to. */
    public Provider solverOfClosures() {
        return only(Kind.SOLVER, provider -> provider.parameters().contains(Solver.CLOSURE), "solver for closures");
    }

    /** The parameters that a plugin takes beside its own: for a closure that gives a triplet density, its solver's. */
    public List<Parameter<?>> borrowedParameters(Provider provider) {
        if (provider.kind() != Kind.CLOSURE || provider.bringsEquations()) {
            return List.of();
        }
        List<String> own = provider.parameters().stream().map(Parameter::name).toList();
        return solverOfClosures().parameters().stream()
                .filter(parameter -> !parameter.equals(Solver.CLOSURE) && !own.contains(parameter.name()))
                .toList();
    }

    /** All the keys that a user may give it. */
    public List<Parameter<?>> keys(Provider provider) {
        return Stream.concat(
                        allParameters(provider).stream(),
                        Stream.of(Closure.CROSS_CHECK).filter(any -> provider.kind() == Kind.CLOSURE))
                .toList();
    }

    /** A plugin's own parameters, and then those that it borrows. */
    public List<Parameter<?>> allParameters(Provider provider) {
        return Stream.concat(provider.parameters().stream(), borrowedParameters(provider).stream())
                .toList();
    }

    /** A message for each name and version that different jars claim. */
    public List<String> clashes() {
        return providers.stream()
                .map(this::clash)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    private Optional<String> clash(Provider one) {
        List<String> claimants = providers.stream()
                .filter(other -> other.kind() == one.kind()
                        && other.name().equals(one.name())
                        && other.version().equals(one.version())
                        && other.jar().bundled() == one.jar().bundled())
                .map(other -> other.jar().path())
                .toList();
        return claimants.size() < 2
                ? Optional.empty()
                : Optional.of(String.join(" and ", claimants) + " both claim to be " + one
                        + ". Remove one, or give it another version");
    }
}
