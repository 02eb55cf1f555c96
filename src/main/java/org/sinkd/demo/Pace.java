package org.sinkd.demo;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Keeps a simulation in step with real time. */
final class Pace {
    /** Seconds; enough for a small board that is busy. */
    static final double PATIENCE = 90;

    private static final int POLL_MILLISECONDS = 50;

    private final long began = System.nanoTime();

    static void await(String what, BooleanSupplier done) throws IOException, InterruptedException {
        Pace pace = new Pace();
        while (!done.getAsBoolean()) {
            if (pace.elapsed() > PATIENCE) {
                throw new IOException("gave up waiting for " + what);
            }
            Thread.sleep(POLL_MILLISECONDS);
        }
    }

    /** In seconds. */
    double elapsed() {
        return (System.nanoTime() - began) / 1e9;
    }

    void sleepUntil(double seconds) throws InterruptedException {
        TimeUnit.NANOSECONDS.sleep((long) ((seconds - elapsed()) * 1e9));
    }
}
