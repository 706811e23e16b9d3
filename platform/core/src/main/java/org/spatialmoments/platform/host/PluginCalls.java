package org.spatialmoments.platform.host;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The calls into plugins that are under way before any work begins. They should be quick, so one that isn't can be named. */
public final class PluginCalls {
    private static final Map<Thread, Call> UNDER_WAY = new ConcurrentHashMap<>();

    private PluginCalls() {}

    /** One call, which ends when it is closed. */
    public static final class Call implements AutoCloseable {
        private final String who;
        private final long began = System.nanoTime();
        private final Optional<Call> outer;

        private Call(String who) {
            this.who = who;
            outer = Optional.ofNullable(UNDER_WAY.get(Thread.currentThread()));
        }

        public String who() {
            return who;
        }

        public Duration elapsed() {
            return Duration.ofNanos(System.nanoTime() - began);
        }

        @Override
        public void close() {
            UNDER_WAY.compute(Thread.currentThread(), (thread, call) -> outer.orElse(null));
        }
    }

    public static Call begin(String who) {
        var call = new Call(who);
        UNDER_WAY.put(Thread.currentThread(), call);
        return call;
    }

    /** The innermost call of a thread. */
    public static Optional<Call> of(Thread thread) {
        return Optional.ofNullable(UNDER_WAY.get(thread));
    }
}
