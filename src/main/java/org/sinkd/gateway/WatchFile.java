package org.sinkd.gateway;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.sinkd.gateway.Troubles.Trouble;
import org.sinkd.io.AtomicFile;
import org.sinkd.io.InputException;
import org.sinkd.io.TextFile;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps what self-calibration has learned. The engine's thread hands it over, and another thread writes it. */
final class WatchFile {
    private static final Logger LOG = LoggerFactory.getLogger(WatchFile.class);
    private static final int MOST_BYTES = 16 << 20;

    /** Seconds; a disk that failed is not worn further by eager retries. */
    private static final double RETRY = 60;

    private final Optional<Path> storage;
    private final Troubles troubles;
    private final AtomicReference<String> unsaved = new AtomicReference<>("");
    private double nextTry = Double.NEGATIVE_INFINITY;

    WatchFile(Optional<Path> storage, Troubles troubles) {
        this.storage = storage;
        this.troubles = troubles;
    }

    Optional<String> read() {
        try {
            return storage.map(WatchFile::in)
                    .filter(Files::exists)
                    .map(file -> TextFile.read(file, MOST_BYTES, LOG::warn));
        } catch (InputException unreadable) {
            LOG.warn("learning the anchors' drift afresh: {}", unreadable.getMessage());
            return Optional.empty();
        }
    }

    void remember(String json) {
        unsaved.set(json);
    }

    /** Writes what has been handed over since the last write, if anything has. */
    void save(double now) {
        String json = String.valueOf(unsaved.get());
        if (json.isEmpty() || storage.isEmpty() || now < nextTry) {
            return;
        }
        try {
            AtomicFile.write(in(Files.createDirectories(storage.get())), json);
            unsaved.compareAndSet(json, "");
            troubles.clear(Trouble.STORAGE);
        } catch (IOException failure) {
            nextTry = now + RETRY;
            troubles.raise(
                    Trouble.STORAGE,
                    "cannot store the anchors' drift in " + storage.get() + ": " + InputException.reason(failure));
        }
    }

    private static Path in(Path folder) {
        return folder.resolve("watch.json");
    }
}
