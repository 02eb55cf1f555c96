package org.sinkd.web;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import org.jspecify.annotations.Nullable;

/**
 * The threads that serve requests. Each has a deadline, past which it is interrupted; that closes its socket, so a
 * client that stops sending or reading keeps nothing.
 */
final class Workers implements Executor, AutoCloseable {
    private static final int MOST = 64;
    private static final ThreadLocal<Deadline> DEADLINE = new ThreadLocal<>();

    private final ThreadPoolExecutor pool =
            new ThreadPoolExecutor(0, MOST, 10, SECONDS, new SynchronousQueue<>(), named("web"));
    private final ScheduledThreadPoolExecutor alarms =
            new ScheduledThreadPoolExecutor(1, named("web-deadlines"), new ThreadPoolExecutor.DiscardPolicy());
    private final Duration patience;

    /** Work that waits on this machine rather than on the client. */
    interface Task {
        void run() throws IOException;
    }

    Workers(Duration patience) {
        this.patience = patience;
        alarms.setRemoveOnCancelPolicy(true);
    }

    /** With every thread taken this throws, and the server hangs up. */
    @Override
    public void execute(Runnable request) {
        pool.execute(() -> {
            Deadline deadline = new Deadline();
            DEADLINE.set(deadline);
            try {
                deadline.renew();
                request.run();
            } finally {
                deadline.cancel();
                DEADLINE.remove();
            }
        });
    }

    /** Gives the present request its time anew, because its client has kept up. */
    static void renewDeadline() {
        DEADLINE.get().renew();
    }

    /** Runs a task with the deadline lifted, as an interrupt would also close a file that is being written. */
    static void withoutDeadline(Task task) throws IOException {
        DEADLINE.get().cancel();
        try {
            task.run();
        } finally {
            renewDeadline();
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
        alarms.shutdownNow();
    }

    private static ThreadFactory named(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    private final class Deadline {
        private final Thread worker = Thread.currentThread();
        private @Nullable Future<?> alarm;

        synchronized void renew() {
            cancel();
            alarm = alarms.schedule(this::expire, patience.toMillis(), MILLISECONDS);
        }

        synchronized void cancel() {
            if (alarm != null) {
                alarm.cancel(false);
                alarm = null;
            }
        }

        private synchronized void expire() {
            if (alarm != null) {
                worker.interrupt();
            }
        }
    }
}
