package org.sinkd.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** A pseudo-terminal behind a symbolic link, as udev gives a radio one. The test is the radio; closing unplugs it. */
public final class Pty implements AutoCloseable {
    private static final int O_RDWR = 2;
    private static final int O_NOCTTY = 0x100;
    private static final int O_NONBLOCK = 0x800;
    private static final int O_CLOEXEC = 0x80000;
    private static final int TERMIOS_BYTES = 256;
    private static final long TCGETS2 = 0x802C542AL;
    private static final int OUTPUT_SPEED_AT = 40;
    private static final int CHUNK = 4096;
    private static final LibC C = Native.load("c", LibC.class);

    private final Path link;
    private final int master;
    private final StringBuilder received = new StringBuilder();
    private boolean closed;

    /** The C functions that Java lacks. */
    public interface LibC extends Library {
        int posix_openpt(int flags);

        int grantpt(int fd);

        int unlockpt(int fd);

        int ptsname_r(int fd, byte[] name, NativeLong size);

        int tcgetattr(int fd, byte[] termios);

        void cfmakeraw(byte[] termios);

        int tcsetattr(int fd, int when, byte[] termios);

        NativeLong read(int fd, byte[] buffer, NativeLong count);

        NativeLong write(int fd, byte[] buffer, NativeLong count);

        int ioctl(int fd, NativeLong request, byte[] result);

        int close(int fd);
    }

    private Pty(Path link, int master) {
        this.link = link;
        this.master = master;
    }

    /** Plugs a radio in at this path. What it writes waits until the port is opened. */
    public static Pty plug(Path link) throws IOException {
        int master = C.posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
        byte[] name = new byte[64];
        byte[] termios = new byte[TERMIOS_BYTES];
        if (master < 0
                || C.grantpt(master) != 0
                || C.unlockpt(master) != 0
                || C.ptsname_r(master, name, new NativeLong(name.length)) != 0
                || C.tcgetattr(master, termios) != 0) {
            throw new IOException("cannot make a pseudo-terminal: error " + Native.getLastError());
        }
        C.cfmakeraw(termios);
        C.tcsetattr(master, 0, termios);
        Files.createSymbolicLink(link, Path.of(Native.toString(name)));
        return new Pty(link, master);
    }

    /** The path for a site file. */
    public String port() {
        return link.toString();
    }

    /** The baud to which the port is set. It changes nothing about the bytes. */
    public synchronized int baud() {
        byte[] termios = new byte[TERMIOS_BYTES];
        C.ioctl(master, new NativeLong(TCGETS2, true), termios);
        return ByteBuffer.wrap(termios).order(ByteOrder.nativeOrder()).getInt(OUTPUT_SPEED_AT);
    }

    public void write(String text) throws Exception {
        write(text.getBytes(UTF_8));
    }

    /** Writes it all, waiting whenever the line is full. */
    public void write(byte[] bytes) throws Exception {
        ByteBuffer left = ByteBuffer.wrap(bytes);
        Await.until("the port takes " + bytes.length + " bytes", () -> offer(left));
    }

    /** Writes what the line has room for, and loses the rest, as a radio does that nobody reads. */
    public void offer(byte[] bytes) throws IOException {
        offer(ByteBuffer.wrap(bytes));
    }

    /** All that has been sent to the radio so far, a character for each byte. */
    public synchronized String received() {
        byte[] buffer = new byte[CHUNK];
        int length;
        while (!closed
                && (length = C.read(master, buffer, new NativeLong(CHUNK)).intValue()) > 0) {
            received.append(new String(buffer, 0, length, ISO_8859_1));
        }
        return received.toString();
    }

    @Override
    public synchronized void close() throws IOException {
        if (!closed) {
            closed = true;
            Files.deleteIfExists(link);
            C.close(master);
        }
    }

    private synchronized boolean offer(ByteBuffer left) throws IOException {
        if (closed) {
            throw new IOException("the radio is unplugged");
        }
        while (left.hasRemaining()) {
            byte[] chunk = new byte[Math.min(CHUNK, left.remaining())];
            left.get(left.position(), chunk);
            int taken = C.write(master, chunk, new NativeLong(chunk.length)).intValue();
            if (taken <= 0) {
                return false;
            }
            left.position(left.position() + taken);
        }
        return true;
    }
}
