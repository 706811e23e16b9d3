package org.spatialmoments.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import org.spatialmoments.platform.host.PluginHost;
import org.spatialmoments.platform.host.Release;

/** The program's entry. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Answered before the commands' classes load, which takes several times as long as Java's own start.
        if (arguments.length == 1 && arguments[0].equals("--version")) {
            System.out.println(version());
            return;
        }
        int status = Commands.FAILED;
        try {
            status = PluginHost.startingAhead(
                    () -> Commands.execute(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
        } catch (Error e) {
            Commands.explain(e, writer(FileDescriptor.err), List.of(arguments).contains("--verbose"));
        } finally {
            // Felix's and Spark's threads would keep Java alive.
            System.exit(status);
        }
    }

    static String version() {
        return "moments " + Release.version();
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
    }
}
