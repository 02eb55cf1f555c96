package org.sinkd.simulation;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.sinkd.core.Kind;
import org.sinkd.core.Report;
import org.sinkd.io.Decimals;
import org.sinkd.io.InputException;
import org.sinkd.radio.port.FileType;
import org.sinkd.radio.port.Port;
import org.sinkd.site.RadioSettings;

/** Plays the part of a radio: sends each report as a line of the {@code csv} protocol, when its time comes. */
public final class Player implements Consumer<Report>, AutoCloseable {
    /** Closing a serial port discards what it has not yet sent. */
    private static final long DRAIN_NANOS = 500_000_000;

    private final String port;
    private final Sender sender;
    private final Closeable closer;
    private double firstTime = Double.NaN;
    private long startNanos;

    private interface Sender {
        void write(byte[] bytes) throws IOException;
    }

    private Player(String port, Sender sender, Closeable closer) {
        this.port = port;
        this.sender = sender;
        this.closer = closer;
    }

    /** Opens a serial port, a FIFO, or standard output for {@code -}. A FIFO waits for its reader. */
    public static Player open(String port, int baud) {
        try {
            if (port.equals("-")) {
                return new Player("standard output", Player::print, () -> {});
            }
            Path path = Path.of(port);
            FileType type = FileType.of(path);
            if (type == FileType.REGULAR) {
                throw new InputException(port + ": is an ordinary file; name a serial port or a FIFO");
            }
            if (type == FileType.FIFO) {
                OutputStream pipe = Files.newOutputStream(path, StandardOpenOption.WRITE);
                return new Player(port, pipe::write, pipe);
            }
            Port line = Port.open(RadioSettings.of(port, "csv"), baud);
            return new Player(port, line::write, () -> {
                pauseUntil(System.nanoTime() + DRAIN_NANOS);
                line.close();
            });
        } catch (IOException failure) {
            throw new InputException(port + ": cannot play to it: " + InputException.reason(failure), failure);
        }
    }

    @Override
    public void accept(Report report) {
        if (Double.isNaN(firstTime)) {
            firstTime = report.time();
            startNanos = System.nanoTime();
        }
        pauseUntil(startNanos + Math.round((report.time() - firstTime) * 1e9));
        try {
            sender.write(line(report).getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(new IOException(port + ": its reader has gone", failure));
        }
    }

    @Override
    public void close() throws IOException {
        closer.close();
    }

    private static void pauseUntil(long nanoTime) {
        while (nanoTime - System.nanoTime() > 0) {
            LockSupport.parkNanos(nanoTime - System.nanoTime());
        }
    }

    private static String line(Report report) {
        StringBuilder line = new StringBuilder(cell(report.anchor()) + "," + cell(report.tag()));
        for (Kind kind : Kind.ALL) {
            line.append(',').append(report.has(kind) ? Decimals.exact(report.value(kind)) : "");
        }
        return line.append('\n').toString();
    }

    private static String cell(String id) {
        return id.contains(",") || id.startsWith("#") ? '"' + id + '"' : id;
    }

    private static void print(byte[] bytes) throws IOException {
        System.out.write(bytes);
        if (System.out.checkError()) {
            throw new IOException("closed");
        }
    }
}
