package org.spatialmoments.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.spatialmoments.platform.tree.Json;
import org.spatialmoments.platform.tree.Node;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * Carries out one command for the Python or the R package. Each line of input and output is a JSON object. The first request is
 * {@code {"id": 0, "arguments": ["run", "-"], "manifest": "…"}}, where the manifest stands for standard input. While the command runs,
 * lines such as {@code {"note": "…"}} give each {@code progress}, {@code note} and {@code warning}. The reply
 * {@code {"id": 0, "status": 0, "written": true}} gives the exit status, and whether there are new results. The command {@code load} takes
 * further requests. The process ends with its command, its input or its owner.
 */
@Command(description = "Carry out commands that come as JSON. The Python and R packages use this.")
final class ServeCommand implements Callable<Integer> {
    private static final String LOAD = "load";

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    private final BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing follows an exit.
    public Integer call() {
        // What a plugin prints must not be taken for a reply.
        System.setOut(System.err);
        // The end of the input says so sooner, unless the owner's forks still hold the pipe.
        ProcessHandle.current().parent().ifPresent(owner -> owner.onExit().thenRun(() -> System.exit(0)));
        Node request = Json.read(
                "the request", Objects.requireNonNullElse(nextLine(), "").getBytes(UTF_8));
        List<String> arguments = request.texts("arguments");
        if (arguments.indexOf(LOAD) != 0) {
            new Thread(this::endWithInput, "input").start();
        }
        var written = new AtomicBoolean();
        var audience = new Audience(
                new ByteArrayInputStream(request.text("manifest").getBytes(UTF_8)),
                new PrintWriter(Writer.nullWriter()),
                lines("note"),
                lines("progress"),
                warning -> send(Node.mapping().with("warning", warning)),
                () -> written.set(true));
        int status =
                Commands.execute(audience, Map.of(LOAD, () -> new LoadCommand(this)), arguments.toArray(String[]::new));
        send(Node.mapping().with("id", 0).with("status", status).with("written", Node.literal(written.toString())));
        return status;
    }

    private void endWithInput() {
        requests.lines().forEach(ignored -> {});
        System.exit(0);
    }

    /** Sends each line that is printed, under a key. */
    private PrintWriter lines(String key) {
        var text = new StringWriter() {
            @Override
            public void flush() {
                toString().lines().forEach(line -> send(Node.mapping().with(key, line)));
                getBuffer().setLength(0);
            }
        };
        return new PrintWriter(text, true);
    }

    void send(Node reply) {
        spec.commandLine().getOut().println(Json.compact(reply));
    }

    String nextLine() {
        try {
            return requests.readLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
