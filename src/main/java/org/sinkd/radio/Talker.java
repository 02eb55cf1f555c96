package org.sinkd.radio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sinkd.radio.Tally.Count;
import org.sinkd.radio.port.Port;

/** The one thread that writes to a port, since a write to a stalled radio can block for ever. */
final class Talker implements Dialogue.Console {
    /** Characters kept for a dialogue to look for an answer in. */
    private static final int TRANSCRIPT = 16_384;

    private static final int MOST_REPLIES = 16;
    private static final Duration FAREWELL_TIME = Duration.ofMillis(750);

    /** Closing a serial port discards what has not yet reached the radio. */
    private static final Duration LINGER = Duration.ofMillis(250);

    private final Port port;
    private final Tally tally;
    private final Duration silence;
    private final StringBuilder transcript = new StringBuilder();
    private final Queue<byte[]> replies = new ArrayDeque<>();
    private @Nullable Thread thread;
    private boolean talking;
    private boolean restarting;
    private boolean finishing;
    private volatile boolean answered;

    Talker(Port port, Tally tally, Duration silence) {
        this.port = port;
        this.tally = tally;
        this.silence = silence;
    }

    void start(String name, Dialogue dialogue) {
        thread = new Thread(() -> run(dialogue), name);
        thread.setDaemon(true);
        thread.start();
    }

    synchronized void received(byte[] bytes, int length) {
        if (talking && length > 0) {
            transcript.append(new String(bytes, 0, length, ISO_8859_1));
            transcript.delete(0, Math.max(0, transcript.length() - TRANSCRIPT));
            notifyAll();
        }
    }

    synchronized void reply(byte[] bytes) {
        if (replies.size() < MOST_REPLIES) {
            replies.add(bytes);
            notifyAll();
        }
    }

    /** Whether the radio has ever given an answer that its dialogue waited for. */
    boolean wasAnswered() {
        return answered;
    }

    /** Abandons the dialogue, if it is being held, and holds it again. */
    synchronized void restart() {
        restarting = true;
        notifyAll();
    }

    /** Waits a little for the farewell to be sent. */
    void finish() {
        synchronized (this) {
            finishing = true;
            notifyAll();
        }
        try {
            if (thread != null) {
                thread.join(FAREWELL_TIME.toMillis());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void send(String text) throws IOException {
        synchronized (this) {
            transcript.setLength(0);
        }
        port.write(text.getBytes(ISO_8859_1));
    }

    @Override
    public boolean awaitText(Duration limit, String... texts) throws InterruptedException {
        boolean came = await(limit, () -> Arrays.stream(texts).anyMatch(text -> transcript.indexOf(text) >= 0));
        if (came) {
            answered = true;
        }
        return came;
    }

    @Override
    public boolean awaitFrame(Duration limit) throws InterruptedException {
        long before = tally.get(Count.FRAMES);
        return await(limit, () -> tally.get(Count.FRAMES) > before);
    }

    @Override
    public void advise(String remedy) {
        tally.advise(remedy);
    }

    private void run(Dialogue dialogue) {
        try {
            while (begin()) {
                converse(dialogue);
            }
            if (!dialogue.farewell().isEmpty()) {
                send(dialogue.farewell());
                Thread.sleep(LINGER.toMillis());
            }
        } catch (IOException lost) {
            // The reader meets the same fault, and reports it.
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean begin() {
        restarting = false;
        talking = true;
        return !finishing;
    }

    /** Holds the dialogue, then answers frames until they stop. */
    private void converse(Dialogue dialogue) throws IOException {
        try {
            dialogue.start(this);
            synchronized (this) {
                talking = false;
            }
            long frames;
            do {
                frames = tally.get(Count.FRAMES);
                while (await(silence, () -> !replies.isEmpty())) {
                    port.write(nextReply());
                }
            } while (tally.get(Count.FRAMES) > frames);
        } catch (InterruptedException abandoned) {
            // The radio has rebooted or the port is closing, and begin() tells which.
        }
    }

    private synchronized byte[] nextReply() {
        return replies.remove();
    }

    @Override
    public synchronized boolean await(Duration limit, BooleanSupplier done) throws InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        while (!restarting && !finishing) {
            long left = deadline - System.nanoTime();
            if (done.getAsBoolean()) {
                return true;
            } else if (left <= 0) {
                return false;
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        throw new InterruptedException();
    }
}
