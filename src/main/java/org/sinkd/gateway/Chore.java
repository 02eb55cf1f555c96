package org.sinkd.gateway;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.sinkd.io.QuietLog;
import org.sinkd.io.Text;
import org.slf4j.LoggerFactory;

/** Work that recurs on a thread of its own, by the monotonic clock. One failure does not end it. */
final class Chore implements AutoCloseable {
    /** A hung disk must not hold up the exit. */
    private static final Duration CLOSING_TIME = Duration.ofSeconds(3);

    private final ScheduledExecutorService thread;

    private Chore(ScheduledExecutorService thread) {
        this.thread = thread;
    }

    static Chore every(Duration interval, String name, Runnable work) {
        ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread made = new Thread(task, name);
            made.setDaemon(true);
            return made;
        });
        QuietLog failures = new QuietLog(LoggerFactory.getLogger(Chore.class)::error);
        Runnable guarded = () -> {
            try {
                work.run();
            } catch (RuntimeException bug) {
                failures.report(() -> "internal error in the " + name + ": " + Text.printable(bug.toString()));
            }
        };
        var unused = thread.scheduleWithFixedDelay(guarded, 0, interval.toMillis(), TimeUnit.MILLISECONDS);
        return new Chore(thread);
    }

    /** Runs a last piece of work on the chore's thread, and closes. */
    void finishWith(Runnable last) {
        thread.execute(last);
        close();
    }

    @Override
    public void close() {
        thread.shutdown();
        try {
            thread.awaitTermination(CLOSING_TIME.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
