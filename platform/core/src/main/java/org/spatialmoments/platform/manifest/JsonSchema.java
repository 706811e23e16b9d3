package org.spatialmoments.platform.manifest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spatialmoments.api.Parameter;
import org.spatialmoments.api.ValueType;
import org.spatialmoments.platform.host.Catalogue;
import org.spatialmoments.platform.host.Kind;
import org.spatialmoments.platform.host.PluginVersion;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.sheets.Reading;
import org.spatialmoments.platform.tree.DottedPaths;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;

/** A JSON Schema of the manifest for the installed plugins, with which editors complete and check it. */
public final class JsonSchema {

    private final Catalogue catalogue;

    private JsonSchema(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    public static String of(Catalogue catalogue) {
        return Json.indented(new JsonSchema(catalogue).manifest());
    }

    private Node manifest() {
        Node sweep = type("object")
                .with(
                        "properties",
                        Node.mapping()
                                .with(Sweep.CASES, type("object").with("additionalProperties", type("object")))
                                .with(Sweep.SIMPLEX, object(Sweep.SIMPLEX_KEYS)))
                .with("additionalProperties", anyOf(Stream.of(type("array"), object(Range.KEYS))));
        Node change = closed(
                Node.mapping().with("at", of(ValueType.Real.NOT_NEGATIVE)).with("set", type("object")),
                List.of("at", "set"));
        Node.Mapping estimators = Node.mapping();
        for (Provider provider : newest(Kind.ESTIMATOR)) {
            estimators = estimators.with(
                    provider.name(),
                    anyOf(Stream.of(type("null"), object(provider.parameters())))
                            .with("description", provider.plugin().summary()));
        }
        Node.Mapping versioned = Node.mapping();
        for (Provider provider : catalogue.providers()) {
            if (provider.kind() == Kind.ESTIMATOR) {
                versioned = versioned.with(
                        spellings(provider), anyOf(Stream.of(type("null"), object(provider.parameters()))));
            }
        }
        Node names = anyOf(Stream.of(type("string"), type("array").with("items", type("string"))));
        Node implicitStarts = anyOf(newest(Kind.START).stream()
                .filter(provider -> provider.plugin().implicit())
                .map(provider -> object(provider.parameters())));
        Node.Mapping sections = Node.mapping()
                .with("name", type("string"))
                .with("model", reference("model"))
                .with("space", object(Sections.SPACE))
                .with("start", anyOf(Stream.of(implicitStarts, plugins(Kind.START))))
                .with("time", object(Sections.TIME))
                .with("units", object(Sections.UNITS))
                .with("changes", type("array").with("items", change))
                .with(
                        "methods",
                        anyOf(Stream.of(
                                names,
                                type("object")
                                        .with(
                                                "additionalProperties",
                                                anyOf(Stream.of(
                                                        type("null"), plugins(Kind.SOLVER), reference("closure")))))))
                .with(
                        "observe",
                        anyOf(Stream.of(
                                names,
                                type("object")
                                        .with("properties", estimators)
                                        .with("patternProperties", versioned)
                                        .with("additionalProperties", plugins(Kind.ESTIMATOR)))))
                .with("audit", names)
                .with("fit", fit())
                .with("sweep", sweep);
        return closed(sections, Sections.REQUIRED)
                .with("$schema", "http://json-schema.org/draft-07/schema#")
                .with("title", "Spatial Moments manifest")
                .with(
                        "definitions",
                        Node.mapping()
                                .with("model", plugins(Kind.MODEL))
                                .with("kernel", plugins(Kind.KERNEL))
                                .with("response", plugins(Kind.RESPONSE))
                                .with("closure", plugins(Kind.CLOSURE)));
    }

    private Node fit() {
        List<Parameter<?>> keys = Stream.concat(
                        Stream.<Parameter<?>>of(FitReader.VARY),
                        Stream.of(Kind.CRITERION, Kind.FITTER)
                                .flatMap(kind -> newest(kind).stream())
                                .flatMap(provider -> provider.parameters().stream()))
                .toList();
        return closed(
                properties(keys).with("criterion", type("string")).with("search", plugins(Kind.SEARCH)),
                List.of(FitReader.VARY.name()));
    }

    private Collection<Provider> newest(Kind kind) {
        var newest = new TreeMap<String, Provider>();
        catalogue.providers().stream()
                .filter(provider -> provider.kind() == kind)
                .forEach(provider -> newest.put(provider.name(), provider));
        return newest.values();
    }

    private Node plugins(Kind kind) {
        var forms = new ArrayList<Node>();
        for (Provider provider : catalogue.providers().stream()
                .filter(each -> each.kind() == kind)
                .toList()) {
            List<String> names =
                    newest(kind).contains(provider) ? List.of(provider.name(), provider.id()) : List.of(provider.id());
            Node name = anyOf(Stream.of(
                            Node.mapping().with("enum", Node.texts(names)),
                            type("string").with("pattern", spellings(provider))))
                    .with("description", provider.plugin().summary());
            List<Parameter<?>> parameters = catalogue.allParameters(provider);
            if (required(parameters).isEmpty()) {
                forms.add(name);
            }
            forms.add(closed(
                    properties(parameters).with(DottedPaths.USE, name),
                    Stream.concat(Stream.of(DottedPaths.USE), required(parameters).stream())
                            .toList()));
        }
        return anyOf(forms.stream());
    }

    /** A regular expression for a plugin's name with its version, however that is typed. */
    private static String spellings(Provider provider) {
        return "^" + provider.name().replace(".", "\\.") + "@"
                + Stream.concat(Stream.of(provider.version()), provider.replaced().stream())
                        .map(PluginVersion::spellings)
                        .collect(Collectors.joining("|", "(", ")$"));
    }

    private static Node.Mapping of(ValueType<?> type) {
        if (type instanceof ValueType.Real real) {
            Node number = Double.isInfinite(real.least())
                    ? type("number")
                    : type("number").with(real.inclusive() ? "minimum" : "exclusiveMinimum", real.least());
            return anyOf(Stream.of(number, type("string").with("pattern", "^[-+.0-9eE]+ */ *[-+.0-9eE]+$")));
        }
        if (type instanceof ValueType.Whole whole) {
            return type("integer")
                    .with("minimum", Node.literal(Long.toString(whole.least())))
                    .with("maximum", Node.literal(Long.toString(whole.most())));
        }
        if (type instanceof ValueType.Choice choice) {
            return Node.mapping()
                    .with(
                            "enum",
                            Node.list(choice.options().stream()
                                    .map(option ->
                                            option.matches("[1-9]\\d*") ? Node.literal(option) : Node.of(option))));
        }
        if (type instanceof ValueType.ListOf<?> list) {
            Stream<Node> forms = Stream.of(type("array").with("items", of(list.element())), of(list.element()));
            return anyOf(
                    list.element() instanceof ValueType.Real
                            ? Stream.concat(forms, Stream.of(object(Range.KEYS)))
                            : forms);
        }
        if (type instanceof ValueType.Named<?> named) {
            return anyOf(Stream.of(
                    type("object").with("additionalProperties", of(named.element())),
                    type("array").with("items", of(named.element()))));
        }
        if (type instanceof ValueType.SpeciesList) {
            return of(new ValueType.ListOf<>(new ValueType.Text()));
        }
        if (type instanceof ValueType.PerSpecies<?> each) {
            return anyOf(Stream.of(
                    of(each.element()),
                    type("object").with("additionalProperties", of(each.element())),
                    type("array").with("items", of(each.element()))));
        }
        if (type instanceof ValueType.Group group) {
            return object(group.members());
        }
        if (type instanceof ValueType.KernelPlugin) {
            return anyOf(Stream.of(reference("kernel")));
        }
        if (type instanceof ValueType.ResponsePlugin) {
            return anyOf(Stream.of(reference("response")));
        }
        if (type instanceof ValueType.ClosurePlugin) {
            return anyOf(Stream.of(reference("closure")));
        }
        if (type instanceof ValueType.PointFile
                || type instanceof ValueType.CurveFile
                || type instanceof ValueType.SurveyFile
                || type instanceof ValueType.CensusFile) {
            return file(type);
        }
        return type(type instanceof ValueType.Flag ? "boolean" : "string");
    }

    private static Node.Mapping file(ValueType<?> type) {
        Node.Mapping keys = Node.mapping().with(FileBinder.FILE, type("string"));
        for (Reading.Choice choice : FileBinder.choices(type)) {
            keys = keys.with(choice.key(), anyOf(Stream.of(type("string"), type("integer"))));
        }
        if (type instanceof ValueType.CensusFile) {
            for (String key : List.of(FileBinder.TIME, FileBinder.PER, FileBinder.ORIGIN)) {
                keys = keys.with(key, anyOf(Stream.of(type("string"), type("number"))));
            }
            keys = keys.with(FileBinder.DENSITY, anyOf(Stream.of(type("string"), type("integer"), type("array"))));
        }
        if (FileBinder.hasWindow(type)) {
            keys = keys.with(FileBinder.WINDOW, type("array").with("items", of(ValueType.Real.ANY)));
        }
        if (!(type instanceof ValueType.CurveFile)) {
            keys = keys.with(FileBinder.WHERE, anyOf(Stream.of(type("object"), type("string"), type("array"))));
        }
        return anyOf(Stream.of(type("string"), closed(keys, List.of(FileBinder.FILE))));
    }

    private static Node.Mapping object(List<Parameter<?>> parameters) {
        return closed(properties(parameters), required(parameters));
    }

    private static Node.Mapping properties(List<Parameter<?>> parameters) {
        Node.Mapping properties = Node.mapping();
        for (Parameter<?> parameter : parameters) {
            Node.Mapping described = of(parameter.type()).with("description", parameter.description());
            properties = properties.with(
                    parameter.name(),
                    Types.fallback(parameter)
                            .map(fallback -> described.with("default", fallback))
                            .orElse(described));
        }
        return properties;
    }

    private static List<String> required(List<Parameter<?>> parameters) {
        return parameters.stream()
                .filter(Parameter::required)
                .map(Parameter::name)
                .toList();
    }

    private static Node.Mapping closed(Node properties, List<String> required) {
        return type("object")
                .with("properties", properties)
                .with("required", Node.texts(required))
                .with("additionalProperties", Node.literal("false"));
    }

    private static Node.Mapping type(String name) {
        return Node.mapping().with("type", name);
    }

    private static Node.Mapping anyOf(Stream<? extends Node> forms) {
        return Node.mapping().with("anyOf", Node.list(forms));
    }

    private static Node reference(String definition) {
        return Node.mapping().with("$ref", "#/definitions/" + definition);
    }
}
