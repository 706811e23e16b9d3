package org.spatialmoments.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.spatialmoments.cli.Commands;

/** What a command printed and returned. */
record Shell(int status, String out, String err) {
    static final Path MOMENTS = Lab.HOME.resolve("bin/moments");

    private static final int PATIENCE_SECONDS = 180;

    /** Runs a moments command in this process. */
    static Shell moments(Object... words) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Commands.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(words).map(Object::toString).toArray(String[]::new));
        return new Shell(status, out.toString(), err.toString());
    }

    /** A real process, which closing ends. */
    record Running(Process process, Path out, Path err) implements AutoCloseable {
        Shell finish() {
            await(() -> !process.isAlive(), this::log);
            return new Shell(process.exitValue(), Lab.text(out), Lab.text(err));
        }

        String log() {
            return Lab.text(out) + Lab.text(err);
        }

        @Override
        public void close() {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    static Running start(Path directory, Map<String, String> environment, Object... words) {
        Path logs = Lab.folder();
        var builder = new ProcessBuilder(
                        Arrays.stream(words).map(Object::toString).toList())
                .directory(directory.toFile())
                .redirectOutput(logs.resolve("out").toFile())
                .redirectError(logs.resolve("err").toFile());
        builder.environment().put("JAVA_OPTS", "-Xmx1g");
        builder.environment().putAll(environment);
        try {
            return new Running(builder.start(), logs.resolve("out"), logs.resolve("err"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Shell run(Path directory, Map<String, String> environment, Object... words) {
        try (Running running = start(directory, environment, words)) {
            return running.finish();
        }
    }

    /** Runs a moments command as a process of its own. */
    static Shell launch(Path directory, Object... words) {
        return run(
                directory,
                Map.of(),
                Stream.concat(Stream.of(MOMENTS), Arrays.stream(words)).toArray());
    }

    /** Waits for a condition. The limit only keeps a broken test from hanging. */
    static void await(BooleanSupplier condition, Supplier<String> otherwise) {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            if (tries > 50 * PATIENCE_SECONDS) {
                throw new AssertionError("gave up waiting: " + otherwise.get());
            }
            LockSupport.parkNanos(20_000_000);
        }
    }

    Shell expect(int wanted) {
        assertThat(status).as(out + err).isEqualTo(wanted);
        assertThat(err).doesNotContain("\tat ");
        return this;
    }
}
