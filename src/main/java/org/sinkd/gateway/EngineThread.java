package org.sinkd.gateway;

import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** The one thread that touches the engine. It takes turns at its work, and runs other threads' errands between them. */
final class EngineThread {
    private static final Duration CLOSING_TIME = Duration.ofSeconds(10);

    private final Queue<Runnable> errands = new ConcurrentLinkedQueue<>();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final AtomicLong turns = new AtomicLong();
    private volatile Thread thread = new Thread();
    private volatile boolean stopping;

    /** What the thread does. */
    interface Work {
        /** Does all that is due, and returns the seconds until more will be. */
        double turn();

        void finish();
    }

    void start(Work work) {
        thread = new Thread(() -> loop(work), "engine");
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((dead, failure) -> ended.completeExceptionally(failure));
        thread.start();
    }

    void wake() {
        LockSupport.unpark(thread);
    }

    /** Runs an errand after the next turn, and waits for it. What it throws is thrown here. */
    void run(Runnable errand) {
        CompletableFuture<Void> done = CompletableFuture.runAsync(errand, errands::add);
        wake();
        try {
            CompletableFuture.anyOf(done, ended).join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
        if (!done.isDone()) {
            throw new IllegalStateException("the daemon is stopping");
        }
    }

    /** Rises for as long as the thread makes progress. */
    long turns() {
        return turns.get();
    }

    /** Lets the work finish, but does not wait for ever on a thread that hangs. */
    void stop() {
        stopping = true;
        wake();
        try {
            thread.join(CLOSING_TIME.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Completes when the thread has ended, exceptionally if it died. */
    CompletableFuture<Void> ended() {
        return ended;
    }

    private void loop(Work work) {
        while (!stopping) {
            // Only errands that came before the turn: each then sees every report that came before it.
            int due = errands.size();
            double rest = work.turn();
            for (int i = 0; i < due; i++) {
                errands.remove().run();
            }
            turns.incrementAndGet();
            if (errands.isEmpty()) {
                LockSupport.parkNanos((long) (rest * 1e9));
            }
        }
        work.finish();
        ended.complete(null);
    }
}
