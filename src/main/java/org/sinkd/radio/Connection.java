package org.sinkd.radio;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.sinkd.radio.Tally.Count;
import org.sinkd.radio.port.Port;
import org.sinkd.site.RadioSettings;

/** One spell of an open port: its decoder, and the thread that talks to the radio. */
final class Connection implements AutoCloseable {
    static final int CHUNK = 8192;

    /** With {@link #CHUNK}, this holds noise to 800 kB/s, which is more than a UART carries. */
    private static final Duration REST = Duration.ofMillis(10);

    /** A longer gap in a file is a step of its clock, and is not waited out. */
    private static final double LONGEST_GAP = 10;

    private final Port port;
    private final Tally tally;
    private final Decoder decoder;
    private final Talker talker;
    private final byte[] buffer = new byte[CHUNK];
    private final CountDownLatch closed = new CountDownLatch(1);
    private final CaptureClock clock = new CaptureClock(CaptureClock.INTERVAL, false);
    private double played = Double.NaN;

    Connection(Port port, RadioSettings settings, Protocol protocol, Tally tally, Patience patience) {
        this.port = port;
        this.tally = tally;
        this.talker = new Talker(port, tally, patience.silence());
        this.decoder = protocol.decoder(settings, new Wiring());
        tally.add(Count.CONNECTIONS, 1);
        if (isTwoWay()) {
            talker.start("talker " + settings.port(), decoder instanceof Dialogue dialogue ? dialogue : radio -> {});
        }
    }

    static Connection open(RadioSettings settings, Protocol protocol, Tally tally, Patience patience)
            throws IOException {
        Port port = Port.open(
                settings, settings.serial().baud().orElse(protocol.bauds().get(0)));
        return new Connection(port, settings, protocol, tally, patience);
    }

    /** Decodes what has come, waiting briefly for it. Returns false at the end of an input that will not resume. */
    boolean read() throws IOException {
        int length = port.read(buffer);
        if (length < 0) {
            decoder.end();
            return false;
        }
        tally.add(Count.BYTES, length);
        decoder.accept(buffer, 0, length);
        talker.received(buffer, length);
        return true;
    }

    boolean isTwoWay() {
        return port.kind() == Port.Kind.TWO_WAY;
    }

    /** Whether the radio has answered, which shows that the baud is right even while no tag is near. */
    boolean wasAnswered() {
        return talker.wasAnswered();
    }

    void rest() {
        LockSupport.parkNanos(REST.toNanos());
    }

    @Override
    public synchronized void close() {
        if (closed.getCount() > 0) {
            closed.countDown();
            talker.finish();
            port.close();
        }
    }

    /** Plays a file at the pace at which it was captured. */
    private void waitFor(Heard report) {
        double time = clock.arrivalOf(report);
        double gap = time - played;
        played = gap < 0 ? played : time;
        try {
            if (gap > 0 && gap < LONGEST_GAP) {
                var unused = closed.await((long) (gap * 1e9), TimeUnit.NANOSECONDS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Sends each of the decoder's findings to the tally, the talker or both. */
    private final class Wiring implements Decoder.Output {
        @Override
        public void frame() {
            tally.frame();
            clock.nextFrame();
        }

        @Override
        public void heard(Heard report) {
            if (port.kind() == Port.Kind.FILE) {
                waitFor(report);
            }
            if (closed.getCount() > 0) {
                tally.heard(report);
            }
        }

        @Override
        public void heartbeat(Heartbeat heartbeat) {
            tally.heartbeat(heartbeat);
        }

        @Override
        public void rejected(String reason) {
            tally.rejected(reason);
        }

        @Override
        public void ignored() {
            tally.ignored();
        }

        @Override
        public void lost(int frames) {
            tally.lost(frames);
        }

        @Override
        public void repeated() {
            tally.repeated();
        }

        @Override
        public void advise(String remedy) {
            tally.advise(remedy);
        }

        @Override
        public void rebooted() {
            tally.rebooted();
            talker.restart();
        }

        @Override
        public void reply(byte[] bytes) {
            talker.reply(bytes);
        }

        @Override
        public boolean isTwoWay() {
            return Connection.this.isTwoWay();
        }
    }
}
