package org.sinkd.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.sinkd.testing.Programs;

/** systemd's end of the notification socket. A plain recv drops the descriptor whose closing a sender waits for. */
final class NotifySocket implements AutoCloseable {
    private static final short AF_UNIX = 1;
    private static final int SOCK_DGRAM = 2;
    private static final int SHUT_RDWR = 2;
    private static final int ADDRESS_BYTES = 110;

    private final LibC libc;
    private final Path path;
    private final int socket;
    private final List<String> heard = new CopyOnWriteArrayList<>();

    /** The C functions that Java lacks. */
    public interface LibC extends Library {
        int socket(int domain, int type, int protocol);

        int bind(int socket, byte[] address, int length);

        NativeLong recv(int socket, byte[] buffer, NativeLong length, int flags);

        int shutdown(int socket, int how);

        int close(int socket);
    }

    NotifySocket(Path path) {
        Programs.require("systemd-notify");
        this.libc = Native.load("c", LibC.class);
        this.path = path;
        this.socket = libc.socket(AF_UNIX, SOCK_DGRAM, 0);
        ByteBuffer address = ByteBuffer.allocate(ADDRESS_BYTES).order(ByteOrder.nativeOrder());
        address.putShort(AF_UNIX).put(path().getBytes(UTF_8));
        assertEquals(0, libc.bind(socket, address.array(), ADDRESS_BYTES));
        new Thread(this::listen).start();
    }

    String path() {
        return path.toString();
    }

    /** The assignments so far. */
    List<String> heard() {
        return heard.stream().filter(line -> !line.equals("BARRIER=1")).toList();
    }

    @Override
    public void close() {
        libc.shutdown(socket, SHUT_RDWR);
    }

    private void listen() {
        byte[] buffer = new byte[4096];
        int length;
        while ((length = libc.recv(socket, buffer, new NativeLong(buffer.length), 0)
                        .intValue())
                > 0) {
            new String(buffer, 0, length, UTF_8).lines().forEach(heard::add);
        }
        libc.close(socket);
    }
}
