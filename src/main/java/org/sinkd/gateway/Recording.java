package org.sinkd.gateway;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.sinkd.core.Report;
import org.sinkd.gateway.Troubles.Trouble;
import org.sinkd.io.InputException;
import org.sinkd.recording.Recorder;
import org.sinkd.site.StorageSettings;

/** Records the engine's reports on a thread of its own, so that a slow, full or read-only disk holds up nothing. */
final class Recording implements AutoCloseable {
    private static final int FILES = 10;
    private static final int MOST_WAITING = 50_000;
    private static final Duration INTERVAL = Duration.ofMillis(500);

    private final BlockingQueue<Report> waiting = new LinkedBlockingQueue<>(MOST_WAITING);
    private final AtomicLong overflowed = new AtomicLong();
    private final Path folder;
    private final Recorder recorder;
    private final Troubles troubles;
    private final Chore chore;

    Recording(StorageSettings storage, Troubles troubles) {
        this.folder = storage.directory().resolve("recording");
        this.recorder = new Recorder(folder, storage.recordLimit() / FILES, FILES);
        this.troubles = troubles;
        this.chore = Chore.every(INTERVAL, "recorder", () -> save(false));
    }

    void add(Report report) {
        if (!waiting.offer(report)) {
            overflowed.incrementAndGet();
        }
    }

    @Override
    public void close() {
        chore.finishWith(() -> save(true));
    }

    private void save(boolean last) {
        List<Report> batch = new ArrayList<>();
        waiting.drainTo(batch);
        try {
            for (Report report : batch) {
                recorder.write(report);
            }
            if (last) {
                recorder.close();
            } else {
                recorder.flush();
            }
            if (overflowed.getAndSet(0) > 0) {
                troubles.raise(Trouble.RECORDING, "the recording has gaps, as " + folder + " is on too slow a disk");
            } else if (!batch.isEmpty()) {
                troubles.clear(Trouble.RECORDING);
            }
        } catch (IOException failure) {
            troubles.raise(
                    Trouble.RECORDING,
                    "cannot record to " + folder + ": " + InputException.reason(failure) + "; tracking goes on");
        }
    }
}
