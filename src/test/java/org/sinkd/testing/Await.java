package org.sinkd.testing;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for what another thread or process does. The limit only stops a hang; it is no test of speed. */
public final class Await {
    private static final Duration LIMIT = Duration.ofSeconds(90);

    private Await() {}

    public static void until(String what, Callable<Boolean> done) throws Exception {
        long deadline = System.nanoTime() + LIMIT.toNanos();
        while (!done.call()) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("gave up waiting until " + what);
            }
            Thread.sleep(20);
        }
    }
}
