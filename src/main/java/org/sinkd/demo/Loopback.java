package org.sinkd.demo;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Ports on the loopback address, which is the only one that simulated sites use. */
final class Loopback {
    static final String HOST = "127.0.0.1";

    private Loopback() {}

    @SuppressWarnings("AddressSelection") // A literal has one address, and the site file must name the same.
    static InetSocketAddress address(int port) throws IOException {
        return new InetSocketAddress(InetAddress.getByName(HOST), port);
    }

    /** Listens on a port, or on any free one if it is 0. */
    static ServerSocket listen(int port) throws IOException {
        return new ServerSocket(port, 1, address(port).getAddress());
    }

    /** The preferred port if it is free, and otherwise one that is. */
    static int freePort(int preferred) throws IOException {
        try (ServerSocket probe = listen(preferred)) {
            return probe.getLocalPort();
        } catch (BindException taken) {
            if (preferred == 0) {
                throw taken;
            }
            return freePort(0);
        }
    }
}
