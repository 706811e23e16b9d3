package org.spatialmoments.spark;

import java.util.TimerTask;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.spatialmoments.platform.work.Listener;

/** Says what a run is waiting for while it has no executor. It goes on waiting, since a busy cluster may free one. */
final class ExecutorWatch extends TimerTask {
    static final long PATIENCE_MILLIS = 10_000;

    private final JavaSparkContext context;
    private final Listener listener;
    private int looks;

    ExecutorWatch(JavaSparkContext context, Listener listener) {
        this.context = context;
        this.listener = listener;
    }

    @Override
    public void run() {
        // The driver is listed too.
        looks = context.sc().statusTracker().getExecutorInfos().length > 1 ? 0 : looks + 1;
        // It speaks ever more seldom.
        if (Integer.bitCount(looks) == 1) {
            SparkConf settings = context.getConf();
            listener.message("waiting for " + context.master() + " to start an executor, which needs a worker with "
                    + settings.get("spark.executor.memory", "1g") + " of memory (spark.executor.memory) and "
                    + settings.get("spark.executor.cores", "1") + " of its cores (spark.executor.cores) free."
                    + " If no worker has that much, stop, and ask for less");
        }
    }
}
