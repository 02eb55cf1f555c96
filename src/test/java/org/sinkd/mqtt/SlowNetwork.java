package org.sinkd.mqtt;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** A way to a loopback port that delays every byte, both ways, and can also stall. */
final class SlowNetwork implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final ExecutorService readers = Executors.newCachedThreadPool();
    private final ScheduledExecutorService wire = Executors.newSingleThreadScheduledExecutor();
    private final long millis;

    SlowNetwork(int port, long millis) throws IOException {
        this.millis = millis;
        var unused = readers.submit(() -> {
            try (Socket near = entrance.accept();
                    Socket far = new Socket(InetAddress.getLoopbackAddress(), port)) {
                var back = readers.submit(() -> carry(far, near));
                carry(near, far);
                return back.cancel(true);
            }
        });
    }

    String url() {
        return "mqtt://127.0.0.1:" + entrance.getLocalPort();
    }

    void stall(long stallMillis) {
        var unused = wire.submit(() -> {
            Thread.sleep(stallMillis);
            return null;
        });
    }

    private Void carry(Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        byte[] buffer = new byte[8192];
        for (int length; (length = from.getInputStream().read(buffer)) >= 0; ) {
            byte[] bytes = Arrays.copyOf(buffer, length);
            var unused = wire.schedule(
                    () -> {
                        to.getOutputStream().write(bytes);
                        return null;
                    },
                    millis,
                    TimeUnit.MILLISECONDS);
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        readers.shutdownNow();
        wire.shutdownNow();
    }
}
