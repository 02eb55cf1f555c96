package org.sinkd.radio.port;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** What a port's path may name. */
public enum FileType {
    DEVICE,
    FIFO,
    REGULAR;

    private static final int TYPE_BITS = 0170000;
    private static final int S_IFIFO = 0010000;
    private static final int S_IFCHR = 0020000;
    private static final int S_IFREG = 0100000;

    public static FileType of(Path path) throws IOException {
        int mode;
        try {
            mode = (Integer) Files.getAttribute(path, "unix:mode");
        } catch (NoSuchFileException missing) {
            throw new IOException(
                    "there is no such port; plug the radio in, or find its path with 'sinkd probe'", missing);
        }
        return switch (mode & TYPE_BITS) {
            case S_IFCHR -> DEVICE;
            case S_IFIFO -> FIFO;
            case S_IFREG -> REGULAR;
            default ->
                throw new IOException("it is not a serial port, a FIFO or a file; find the port with 'sinkd probe'");
        };
    }
}
