package org.sinkd.radio.port;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Optional;
import org.sinkd.site.RadioSettings;

/** An open source of bytes. Its exceptions' messages are for the user, and give the remedy. */
public interface Port extends AutoCloseable {
    /** How long a read waits for the first byte. A serial port counts in steps of 100 ms, and wraps at 25,600. */
    int READ_MILLIS = 200;

    /** What is behind a port. */
    enum Kind {
        /** A radio that can be spoken to. */
        TWO_WAY,
        /** A live stream that cannot. */
        PIPE,
        /** A capture, all of which is there at once. */
        FILE
    }

    /** Opens what the settings name. The baud matters only to a serial port. */
    static Port open(RadioSettings settings, int baud) throws IOException {
        Optional<InetSocketAddress> server = RadioSettings.tcpAddress(settings.port());
        if (server.isPresent()) {
            return TcpPort.open(server.get());
        }
        if (settings.port().equals(RadioSettings.STANDARD_INPUT)) {
            return StreamPort.standardInput();
        }
        Path path = Path.of(settings.port());
        return switch (FileType.of(path)) {
            case DEVICE -> SerialLine.open(path, baud, settings.serial());
            case FIFO -> StreamPort.fifo(path);
            case REGULAR -> StreamPort.file(path);
        };
    }

    Kind kind();

    default boolean isSerial() {
        return false;
    }

    /** Returns whether the port can run at this baud. */
    default boolean setBaud(int baud) {
        return false;
    }

    /**
     * Reads what has come, and returns how many bytes: 0 after a short idle time, and -1 at the end of an input that
     * will never resume. A lost link throws.
     */
    int read(byte[] buffer) throws IOException;

    /** May block until the port is closed. */
    void write(byte[] bytes) throws IOException;

    /** Any thread may call this, and it ends a read or a write. */
    @Override
    void close();
}
