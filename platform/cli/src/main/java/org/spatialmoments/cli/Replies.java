package org.spatialmoments.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.api.Refusal;
import org.spatialmoments.api.Schema;
import org.spatialmoments.api.Solution;
import org.spatialmoments.api.Table;
import org.spatialmoments.platform.host.Hashes;
import org.spatialmoments.platform.host.Provider;
import org.spatialmoments.platform.manifest.Experiment;
import org.spatialmoments.platform.results.Csv;
import org.spatialmoments.platform.results.Results;
import org.spatialmoments.platform.results.RunRecord;
import org.spatialmoments.platform.text.BadInput;
import org.spatialmoments.platform.text.Failure;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;

/**
 * The solves of a loaded experiment. A request is {@code {"id": 1, "method": "mine", "set": ["model.birth=0.5"]}}. Its reply
 * begins with that id and the exit status that a run would have. Then comes a message, or the warnings and the tables as run.json
 * describes them, each with its cells by column.
 */
record Replies(Experiment experiment) {
    /**
     * The reply with id 0, which says that the manifest is in order. Its fingerprint is of all that a client doesn't hold itself, and of no
     * file's name, so a client may write its tables to another folder.
     *
     * @param manifest the text of one that came from a file
     */
    Node greeting(String manifest) {
        Stream<String> read = Stream.concat(
                experiment.source().data().values().stream().map(Hashes::of),
                experiment.plugins().stream().map(Provider::fingerprint));
        return reply(Node.of(0), 0)
                .with("fingerprint", Hashes.of(manifest + read.sorted().toList()));
    }

    Node to(String line) {
        Node request = Node.mapping();
        try {
            request = Json.read("the request", line.getBytes(UTF_8));
            String method = request.text("method");
            return solved(reply(request.get("id"), 0), method, experiment.solveWith(method, request.texts("set")));
        } catch (BadInput | Refusal mistake) {
            return reply(request.get("id"), Commands.BAD_INPUT).with("message", mistake.getMessage());
        } catch (RuntimeException | Error fault) {
            return reply(request.get("id"), Commands.FAILED).with("message", Failure.explain(fault));
        }
    }

    private static Node.Mapping reply(Node id, int status) {
        return Node.mapping().with("id", id).with("status", status);
    }

    private Node solved(Node.Mapping reply, String method, Solution solution) {
        var rows = new LinkedHashMap<Schema, List<Table.Row>>();
        var warned = new Table(Results.WARNINGS);
        solution.warnings().forEach(warning -> warned.add(List.of(warning)));
        Stream.concat(
                        solution.keeping(table -> !table.equals(Solution.UNSETTLED)).tables().stream(),
                        Stream.of(warned, Results.summary(solution, Double.NaN)))
                .forEach(table -> rows.computeIfAbsent(table.schema(), schema -> new ArrayList<>())
                        .addAll(table.rows()));
        // An optimiser that takes the last row would never look at the summary.
        Stream<String> ending = solution.breakdown().stream()
                .map(stop -> "it broke down at time " + Numbers.brief(stop.time()) + ", and has no later rows: "
                        + stop.reason());
        return reply.with("name", experiment.name())
                .with(
                        "warnings",
                        Node.list(Stream.of(
                                        solution.unsettled().stream().map(reason -> "it is unsettled: " + reason),
                                        solution.warnings().stream(),
                                        ending)
                                .flatMap(Function.identity())
                                .map(warning -> Node.of(method + ": " + warning))))
                .with(
                        "tables",
                        Node.list(
                                rows.keySet(),
                                schema -> RunRecord.table(schema)
                                        .with("cells", cells(method, schema, rows.get(schema)))));
    }

    private static Node cells(String method, Schema schema, List<Table.Row> rows) {
        Node.Mapping cells = Node.mapping().with("method", Node.list(rows, row -> Node.of(method)));
        int texts = 0;
        int numbers = 0;
        for (Schema.Column column : schema.columns()) {
            boolean isText = column.role().isText();
            int at = isText ? texts++ : numbers++;
            cells = cells.with(
                    column.name(),
                    Node.list(rows, row -> isText ? Node.of(row.texts().get(at)) : number(row.numbers()[at])));
        }
        return cells;
    }

    private static Node number(double value) {
        return Node.literal(Double.isFinite(value) ? Csv.number(value) : "null");
    }
}
