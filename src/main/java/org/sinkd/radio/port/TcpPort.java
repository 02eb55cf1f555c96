package org.sinkd.radio.port;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import jdk.net.ExtendedSocketOptions;
import org.sinkd.io.InputException;

/** A serial port that a server such as ser2net offers as raw TCP. */
final class TcpPort implements Port {
    private static final int CONNECT_MILLIS = 5000;

    /**
     * With these, a server that lost its power or network is given up after 14 s. That is before the radio counts as
     * silent and is spoken to, for TCP sends no probes while it has data to deliver.
     */
    private static final int IDLE_SECONDS = 5;

    private static final int PROBE_SECONDS = 3;
    private static final int PROBES = 3;

    private final Socket socket;

    private TcpPort(Socket socket) {
        this.socket = socket;
    }

    /** Looks the name up each time, since a server's address may change. */
    static TcpPort open(InetSocketAddress server) throws IOException {
        Socket socket = new Socket();
        try {
            socket.connect(new InetSocketAddress(server.getHostString(), server.getPort()), CONNECT_MILLIS);
            socket.setSoTimeout(READ_MILLIS);
            socket.setTcpNoDelay(true);
            socket.setKeepAlive(true);
            if (socket.supportedOptions().contains(ExtendedSocketOptions.TCP_KEEPIDLE)) {
                socket.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, IDLE_SECONDS);
                socket.setOption(ExtendedSocketOptions.TCP_KEEPINTERVAL, PROBE_SECONDS);
                socket.setOption(ExtendedSocketOptions.TCP_KEEPCOUNT, PROBES);
            }
            return new TcpPort(socket);
        } catch (IOException failure) {
            socket.close();
            String cause = failure instanceof UnknownHostException ? "unknown host" : InputException.reason(failure);
            throw new IOException(
                    "cannot connect (" + cause + "); check the address, and that the server runs", failure);
        }
    }

    @Override
    public Kind kind() {
        return Kind.TWO_WAY;
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        int length;
        try {
            length = socket.getInputStream().read(buffer);
        } catch (SocketTimeoutException idle) {
            return 0;
        } catch (IOException failure) {
            throw new IOException(
                    "the connection broke (" + InputException.reason(failure) + "); check the server and the network",
                    failure);
        }
        if (length < 0) {
            throw new IOException(
                    "the server closed the connection; check its radio, and that no other client holds it");
        }
        return length;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException alreadyBroken) {
            // Nothing is left to release.
        }
    }
}
