package org.sinkd.io;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reports a fault that may recur without flooding: the first few in full, then the 10th, the 100th and so on. */
public final class QuietLog {
    private static final int IN_FULL = 3;

    private final Consumer<String> log;
    private long count;
    private long nextMilestone = 10;

    public QuietLog(Consumer<String> log) {
        this.log = log;
    }

    public synchronized void report(Supplier<String> message) {
        count++;
        if (count <= IN_FULL) {
            log.accept(message.get());
        } else if (count == nextMilestone) {
            nextMilestone *= 10;
            log.accept(message.get() + " (" + count + " like this so far)");
        }
    }

    public synchronized long count() {
        return count;
    }
}
