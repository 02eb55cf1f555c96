package org.sinkd.demo;

import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import org.jspecify.annotations.Nullable;

/** A radio as ser2net would serve it, which unlike a pseudo-terminal needs no other program. It serves one thread. */
final class TcpRadio implements AutoCloseable {
    private final ServerSocketChannel server = ServerSocketChannel.open();
    private @Nullable SocketChannel line;

    TcpRadio() throws IOException {
        server.bind(Loopback.address(0)).configureBlocking(false);
    }

    /** For the site file. */
    String port() {
        return "tcp://" + Loopback.HOST + ":" + server.socket().getLocalPort();
    }

    /** As on a real line, bytes that no one is there to read are lost. */
    void send(byte[] bytes) throws IOException {
        SocketChannel caller = server.accept();
        if (caller != null) {
            hangUp();
            line = caller.setOption(StandardSocketOptions.TCP_NODELAY, true);
        }
        try {
            if (line != null) {
                line.write(ByteBuffer.wrap(bytes));
            }
        } catch (IOException gone) {
            hangUp();
        }
    }

    @Override
    public void close() throws IOException {
        hangUp();
        server.close();
    }

    private void hangUp() throws IOException {
        if (line != null) {
            line.close();
            line = null;
        }
    }
}
