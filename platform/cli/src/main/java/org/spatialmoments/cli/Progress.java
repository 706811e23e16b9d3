package org.spatialmoments.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.spatialmoments.api.Numbers;
import org.spatialmoments.platform.work.Listener;

/** Shows how far a run is: a bar on a terminal, and a plain line now and then elsewhere. */
final class Progress implements Listener {
    // Java can't tell whether standard error is a terminal, so the launcher says.
    static final boolean IS_TERMINAL = Boolean.getBoolean("moments.terminal");

    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final boolean verbose;
    private final Set<String> traced = new HashSet<>();
    private TimeLeft timeLeft = new TimeLeft();
    private long shown;
    private boolean drawn;
    private int stage;

    Progress(PrintWriter err, boolean verbose) {
        this.err = err;
        this.verbose = verbose;
    }

    @Override
    public synchronized void message(String text) {
        finished();
        err.println(text);
    }

    @Override
    public synchronized void fault(Throwable thrown) {
        if (verbose && traced.add(thrown.getClass().getName())) {
            finished();
            thrown.printStackTrace(err);
        }
    }

    @Override
    public synchronized void started(long toCompute, long stored) {
        timeLeft = new TimeLeft();
        if (++stage > 1) {
            return;
        }
        shown = System.nanoTime();
        err.println("computing " + toCompute + (toCompute == 1 ? " unit" : " units") + " of work"
                + (stored > 0 ? "; " + stored + " already stored" : ""));
    }

    @Override
    public synchronized void advanced(double share) {
        long now = System.nanoTime();
        OptionalDouble left = timeLeft.at(now / 1e9, share);
        if (now - shown < (IS_TERMINAL ? 1e8 : 1e10) || !(share > 0 && share < 1)) {
            return;
        }
        shown = now;
        String text = (stage > 1 ? "stage " + stage + ": " : "") + Math.round(100 * share) + " % done"
                + (left.isPresent() ? ", about " + duration(left.getAsDouble()) + " left" : "");
        int filled = (int) (share * WIDTH);
        err.print(
                IS_TERMINAL
                        ? "\r\033[K[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + text
                        : text + "\n");
        err.flush();
        drawn = IS_TERMINAL;
    }

    @Override
    public synchronized void finished() {
        if (drawn) {
            err.print("\r\033[K");
            err.flush();
        }
        drawn = false;
    }

    static String duration(double seconds) {
        if (seconds < 100) {
            return Numbers.rounded(Math.max(0.1, seconds), seconds < 10 ? 1 : 2) + " s";
        }
        return seconds < 6000 ? Numbers.rounded(seconds / 60, 2) + " min" : Numbers.rounded(seconds / 3600, 2) + " h";
    }
}
