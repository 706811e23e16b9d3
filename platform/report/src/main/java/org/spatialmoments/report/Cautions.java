package org.spatialmoments.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spatialmoments.api.findings.Scenarios;
import org.spatialmoments.api.findings.Sentences;
import org.spatialmoments.platform.results.Results;

/** The warnings, grouped by whom they concern. A warning that several methods share is given once. */
public record Cautions(List<Group> groups, String footnote) {
    private static final int LONGEST_UNFOLDED = 400;

    /** The warnings about some methods, or about the input. */
    public record Group(String subject, List<String> warnings) {}

    static Cautions of(Results results, Scenarios scenarios) {
        var methodsOf = new LinkedHashMap<String, List<String>>();
        for (String warning : results.warnings()
                .subList(results.headlines().size(), results.warnings().size())) {
            List<String> methods = results.methods().stream()
                    .filter(method -> warning.startsWith(method + ": "))
                    .limit(1)
                    .toList();
            String text = methods.isEmpty()
                    ? warning
                    : warning.substring(methods.get(0).length() + 2);
            methodsOf.computeIfAbsent(text, any -> new ArrayList<>()).addAll(methods);
        }
        Map<String, Group> groups = new LinkedHashMap<>();
        methodsOf.forEach((text, methods) -> groups.computeIfAbsent(
                        methods.isEmpty() ? "the input" : Sentences.listed(methods),
                        subject -> new Group(subject, new ArrayList<>()))
                .warnings()
                .add(text));
        boolean swept = scenarios.count() > 1 && results.tables().contains(Results.WARNINGS);
        return new Cautions(
                List.copyOf(groups.values()),
                swept
                        ? "warnings.csv lists every warning of every scenario. In the charts, a triangle marks a result that has one."
                        : "");
    }

    public String heading() {
        long count = groups.stream().mapToLong(group -> group.warnings().size()).sum();
        return Sentences.counted(count, "warning") + ", about "
                + String.join("; ", groups.stream().map(Group::subject).toList());
    }

    /** Whether they are short enough to leave room for the results. */
    public boolean isUnfolded() {
        return groups.stream()
                        .flatMap(group -> group.warnings().stream())
                        .mapToInt(String::length)
                        .sum()
                <= LONGEST_UNFOLDED;
    }
}
