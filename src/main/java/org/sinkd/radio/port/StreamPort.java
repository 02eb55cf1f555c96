package org.sinkd.radio.port;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A file, a FIFO or standard input. Java can put no time limit on opening or reading these, so a thread of its own
 * does both.
 */
final class StreamPort implements Port {
    private static final int CHUNK = 4096;
    private static final int CHUNKS_AHEAD = 4;
    private static final byte[] END = {};

    private interface Opener {
        FileChannel open() throws IOException;
    }

    private final Kind kind;
    private final @Nullable Path fifo;
    private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(CHUNKS_AHEAD);
    private final Thread pump;
    private volatile boolean opening = true;
    private volatile @Nullable IOException failure;

    private StreamPort(Kind kind, @Nullable Path fifo, Opener opener) {
        this.kind = kind;
        this.fifo = fifo;
        this.pump = new Thread(() -> pump(opener), "radio stream");
        pump.setDaemon(true);
        pump.start();
    }

    static StreamPort standardInput() {
        return new StreamPort(Kind.PIPE, null, () -> new FileInputStream(FileDescriptor.in).getChannel());
    }

    static StreamPort fifo(Path path) {
        return new StreamPort(Kind.PIPE, path, () -> FileChannel.open(path));
    }

    static StreamPort file(Path path) {
        return new StreamPort(Kind.FILE, null, () -> FileChannel.open(path));
    }

    private void pump(Opener opener) {
        try {
            try (FileChannel channel = opener.open()) {
                opening = false;
                ByteBuffer buffer = ByteBuffer.allocate(CHUNK);
                while (channel.read(buffer.clear()) > 0) {
                    chunks.put(Arrays.copyOf(buffer.array(), buffer.position()));
                }
            } catch (IOException failed) {
                failure = failed;
            }
            chunks.put(END);
        } catch (InterruptedException closed) {
            // Nobody is reading any more.
        }
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        byte[] chunk;
        try {
            chunk = chunks.poll(READ_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", interrupted);
        }
        if (chunk == null) {
            return 0;
        } else if (chunk.length > 0) {
            System.arraycopy(chunk, 0, buffer, 0, chunk.length);
            return chunk.length;
        } else if (failure != null) {
            throw failure;
        } else if (fifo != null) {
            throw new IOException("the program that wrote to the FIFO has stopped; start it again");
        }
        return -1;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        throw new IOException("it cannot be written to");
    }

    @Override
    public void close() {
        pump.interrupt();
        if (fifo != null && opening) {
            // Only a writer ends the wait in open(), and opening for both never waits itself.
            try (FileChannel unused = FileChannel.open(fifo, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                pump.join(READ_MILLIS);
            } catch (IOException readOnly) {
                // The thread ends when the next writer comes.
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
