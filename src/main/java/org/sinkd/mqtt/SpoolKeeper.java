package org.sinkd.mqtt;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sinkd.io.InputException;
import org.sinkd.mqtt.SpoolFile.Entry;
import org.sinkd.mqtt.link.Link;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the spool on disk, from a thread of its own so that a slow card delays nothing. While connected, an event is
 * written only if it is still unacknowledged a round later, so with a working broker nothing is written at all.
 */
final class SpoolKeeper implements AutoCloseable {
    static final String FILE_NAME = "events.spool";

    private static final Logger LOG = LoggerFactory.getLogger(SpoolKeeper.class);
    private static final Duration ROUND = Duration.ofMillis(500);
    private static final Duration CLOSING = Duration.ofSeconds(1);
    private static final int ROUNDS_BEFORE_RETRY = 4;

    /** Stands for a file whose content is not known, so that it must be replaced and not added to. */
    private static final int UNKNOWN = -1;

    private final Spool spool;
    private final BooleanSupplier connected;
    private final SpoolFile file;
    private final ScheduledExecutorService thread =
            new ScheduledThreadPoolExecutor(1, task -> Link.daemon(task, "mqtt spool"));

    /** The number of the newest event that the file accounts for, and of the newest at the last round. */
    private long saved;

    private long seen;
    private int lines = UNKNOWN;
    private int roundsToSkip;
    private volatile @Nullable String problem;

    /** Fills the spool with what an earlier run left. */
    SpoolKeeper(Spool spool, Path directory, BooleanSupplier connected) {
        this.spool = spool;
        this.connected = connected;
        this.file = new SpoolFile(directory.resolve(FILE_NAME));
        try {
            int damaged = file.read(spool::add);
            if (damaged > 0) {
                LOG.warn("{}: skipped {} damaged lines; the other events will be sent", file, damaged);
            }
        } catch (IOException failure) {
            LOG.warn("{}: cannot send the events in it: {}", file, InputException.reason(failure));
        }
        seen = spool.newest();
    }

    void start() {
        var unused = thread.scheduleWithFixedDelay(this::round, 0, ROUND.toMillis(), TimeUnit.MILLISECONDS);
    }

    Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    void round() {
        if (roundsToSkip > 0) {
            roundsToSkip--;
        } else {
            save(connected.getAsBoolean() ? seen : spool.newest());
        }
        seen = spool.newest();
    }

    /** Leaves exactly the unacknowledged events on disk. */
    @Override
    public void close() {
        thread.execute(() -> {
            lines = UNKNOWN;
            save(spool.newest());
        });
        thread.shutdown();
        try {
            if (!thread.awaitTermination(CLOSING.toMillis(), TimeUnit.MILLISECONDS)) {
                LOG.warn("{}: the disk is slow, and the last events may not be saved", file);
            }
        } catch (InterruptedException hurry) {
            Thread.currentThread().interrupt();
        }
    }

    private void save(long upTo) {
        try {
            write(upTo);
            saved = upTo;
            problem = null;
        } catch (IOException failure) {
            lines = UNKNOWN;
            roundsToSkip = ROUNDS_BEFORE_RETRY;
            boolean isNew = problem == null;
            problem = file + ": cannot write it: " + InputException.reason(failure)
                    + "; events wait in memory, and a restart would lose them";
            if (isNew) {
                LOG.warn(problem);
            }
        }
    }

    private void write(long upTo) throws IOException {
        List<Entry> fresh = spool.between(saved, upTo);
        if (lines == 0 && fresh.isEmpty()) {
            return;
        }
        if (lines <= 0 || !spool.holdsAnyUpTo(saved) || lines + fresh.size() > 2 * spool.size()) {
            List<Entry> all = spool.between(0, upTo);
            file.replace(all);
            lines = all.size();
        } else if (!fresh.isEmpty()) {
            file.append(fresh);
            lines += fresh.size();
        }
    }
}
