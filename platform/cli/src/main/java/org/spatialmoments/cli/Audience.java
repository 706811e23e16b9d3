package org.spatialmoments.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.function.Consumer;

/**
 * Whom a command speaks to: a person at a terminal, or a client of {@link ServeCommand}.
 *
 * @param out takes results
 * @param err takes notes and errors
 * @param written hears that the results folder has been replaced
 */
record Audience(
        InputStream input,
        PrintWriter out,
        PrintWriter err,
        PrintWriter progress,
        Consumer<String> warnings,
        Runnable written) {
    static Audience person(PrintWriter out, PrintWriter err) {
        return new Audience(System.in, out, err, err, warning -> err.println("warning: " + warning), () -> {});
    }
}
