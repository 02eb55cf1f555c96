package org.sinkd.mqtt.link;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import javax.net.SocketFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/**
 * A socket that we connect and secure ourselves, and then lend to Paho. It holds reads back until the first write:
 * if Paho's reader meets the end of the stream while its other threads are starting, one of them waits for ever.
 */
final class BrokerSocket extends Socket {
    /** Small, so that a backlog stays in the lanes, where newer positions replace older ones. */
    private static final int SEND_BUFFER = 64 * 1024;

    private final Consumer<String> skipped;
    private final CountDownLatch mayRead = new CountDownLatch(1);
    private volatile Socket tcp = new Socket();
    private volatile Socket top = tcp;
    private volatile boolean abandoned;

    BrokerSocket(Consumer<String> skipped) {
        this.skipped = skipped;
    }

    void open(String host, int port, Optional<SSLContext> tls, Duration patience) throws IOException {
        dial(InetAddress.getAllByName(host), port, (int) patience.toMillis());
        tcp.setTcpNoDelay(true);
        tcp.setSendBufferSize(SEND_BUFFER);
        top = tcp;
        if (tls.isPresent()) {
            SSLSocket secured = (SSLSocket) tls.get().getSocketFactory().createSocket(tcp, host, port, true);
            SSLParameters parameters = secured.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            secured.setSSLParameters(parameters);
            secured.setSoTimeout((int) patience.toMillis());
            secured.startHandshake();
            secured.setSoTimeout(0);
            top = secured;
        }
    }

    /** Tries each address, since "localhost" has two and a broker often listens on one. */
    private void dial(InetAddress[] addresses, int port, int millis) throws IOException {
        IOException first = null;
        for (InetAddress address : addresses) {
            tcp.close();
            tcp = new Socket();
            if (abandoned) {
                break;
            }
            try {
                tcp.connect(new InetSocketAddress(address, port), millis);
                return;
            } catch (IOException failure) {
                first = first == null ? failure : first;
            }
        }
        throw first == null ? new SocketException("closed") : first;
    }

    @Override
    public void connect(SocketAddress ignored, int timeout) {
        // It is connected already.
    }

    @Override
    public synchronized void setSoTimeout(int ignored) {
        // Paho would wake each second to see whether to stop; closing the socket tells it.
    }

    @Override
    public InputStream getInputStream() throws IOException {
        InputStream held = new FilterInputStream(top.getInputStream()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                try {
                    mayRead.await();
                } catch (InterruptedException stopping) {
                    throw new InterruptedIOException();
                }
                return in.read(into, offset, length);
            }
        };
        return new ScreenedInput(held, skipped);
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
        return new FilterOutputStream(top.getOutputStream()) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                mayRead.countDown();
                out.write(bytes, offset, length);
            }
        };
    }

    @Override
    public synchronized void close() {
        cut();
        mayRead.countDown();
    }

    /**
     * Breaks the connection, as a peer might: reads are still held back, since Paho may be starting. It closes beneath
     * TLS, whose own farewell would wait behind a write to a frozen broker.
     */
    void cut() {
        abandoned = true;
        try {
            tcp.close();
        } catch (IOException alreadyBroken) {
            // There is nothing more to release.
        }
    }

    /** A factory that has only this socket to give. */
    SocketFactory lender() {
        return new SocketFactory() {
            @Override
            public Socket createSocket() {
                return BrokerSocket.this;
            }

            @Override
            public Socket createSocket(String host, int port) {
                return createSocket();
            }

            @Override
            public Socket createSocket(String host, int port, InetAddress from, int fromPort) {
                return createSocket();
            }

            @Override
            public Socket createSocket(InetAddress host, int port) {
                return createSocket();
            }

            @Override
            public Socket createSocket(InetAddress host, int port, InetAddress from, int fromPort) {
                return createSocket();
            }
        };
    }
}
