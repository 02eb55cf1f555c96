package org.sinkd.radio;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Health;
import org.sinkd.io.InputException;
import org.sinkd.io.QuietLog;
import org.sinkd.io.Text;
import org.sinkd.radio.Tally.Count;
import org.sinkd.radio.port.SerialLibrary;
import org.sinkd.site.RadioSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps one {@code [[radio]]} going on a thread of its own: opens its port, and reopens it for ever. */
public final class Radio implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Radio.class);
    private static final Duration CLOSING_TIME = Duration.ofSeconds(1);

    private final RadioSettings settings;
    private final Protocol protocol;
    private final Patience patience;
    private final Condition condition;
    private final Backlog backlog;
    private final Tally tally;
    private final Thread thread;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Runnable closeAtExit = this::close;
    private volatile @Nullable Connection connection;

    /** Hears a radio, on the radio's thread and as each frame arrives. It must not block. */
    public interface Listener {
        void heard(Heard report);

        /** A report that waited in the radio while its port was closed, and has been dated back. */
        default void buffered(Heard report) {
            heard(report);
        }

        default void heartbeat(Heartbeat heartbeat) {}
    }

    private Radio(RadioSettings settings, Listener listener, Patience patience, Consumer<String> log) {
        this.settings = settings;
        this.protocol = Protocols.named(settings.protocol());
        this.patience = patience;
        Consumer<String> named = message -> log.accept("radio " + Text.printable(settings.port()) + ": " + message);
        QuietLog rejections = new QuietLog(named);
        this.backlog = new Backlog(listener);
        this.tally = new Tally(backlog) {
            @Override
            public void rejected(String reason) {
                super.rejected(reason);
                rejections.report(() -> "rejected " + reason);
            }
        };
        this.condition = new Condition(settings, tally, patience, named);
        this.thread = new Thread(this::run, "radio " + settings.port());
        thread.setDaemon(true);
    }

    /** Starts reading, whether or not the radio is there. Faults are logged once, and shown in {@link #health}. */
    public static Radio start(RadioSettings settings, Listener listener) {
        return start(settings, listener, Patience.DEFAULT, LOG::warn);
    }

    static Radio start(RadioSettings settings, Listener listener, Patience patience, Consumer<String> log) {
        Radio radio = new Radio(settings, listener, patience, log);
        SerialLibrary.beforeExit(radio.closeAtExit);
        radio.thread.start();
        return radio;
    }

    public RadioSettings settings() {
        return settings;
    }

    public Health.Radio health() {
        return condition.review(System.nanoTime());
    }

    /** Says the protocol's farewell, and closes the port. */
    @Override
    public void close() {
        closed.countDown();
        SerialLibrary.cancel(closeAtExit);
        Connection open = connection;
        if (open != null) {
            open.close();
        }
        try {
            thread.join(CLOSING_TIME.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        long wait = patience.firstRetry().toMillis();
        try {
            do {
                long frames = tally.get(Count.FRAMES);
                if (!attempt()) {
                    return;
                }
                // Only frames prove a link: a server may accept each connection and drop it at once.
                wait = tally.get(Count.FRAMES) > frames
                        ? patience.firstRetry().toMillis()
                        : Math.min(2 * wait, patience.longestRetry().toMillis());
            } while (!closed.await(wait, TimeUnit.MILLISECONDS));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Opens the port and reads it for as long as it lasts. Returns whether to try again. */
    private boolean attempt() {
        try (Connection open = Connection.open(settings, protocol, tally, patience)) {
            connection = open;
            condition.opened(System.nanoTime());
            return follow(open);
        } catch (IOException failure) {
            fail(InputException.reason(failure));
        } catch (RuntimeException bug) {
            fail("internal error: " + bug);
        }
        return true;
    }

    /** Reads until the radio is closed, or until its input ends for good, for which it returns false. */
    private boolean follow(Connection open) throws IOException {
        backlog.hold(open.isTwoWay() ? patience.backlog() : Duration.ZERO, System.nanoTime());
        try {
            while (!isClosed()) {
                if (!open.read()) {
                    condition.ended();
                    return false;
                }
                long now = System.nanoTime();
                backlog.releaseIfDue(now);
                if (condition.isBabbling(now)) {
                    open.rest();
                }
            }
            return true;
        } finally {
            backlog.release();
        }
    }

    private void fail(String problem) {
        if (!isClosed()) {
            condition.failed(Text.printable(problem));
        }
    }

    private boolean isClosed() {
        return closed.getCount() == 0;
    }
}
