package org.sinkd.radio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.radio.Samples.text;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.testing.Await;
import org.sinkd.testing.Programs;

/** Radios that are not on a serial port. */
class OtherPortsTest {
    @TempDir
    Path folder;

    @Test
    void aTcpServerIsSpokenToAndFoundAgain() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Bench bench = new Bench(Bench.PATIENT, urlOf(server), "nrf-sniffer", "anchor=a1")) {
            server.setSoTimeout(90_000);
            for (int i = 0; i < 2; i++) {
                try (Socket radio = server.accept()) {
                    byte[] startUp = text("\r\nsleep\r\nshell echo off\r\nreceive\r\n");
                    assertArrayEquals(startUp, radio.getInputStream().readNBytes(startUp.length));
                    radio.getOutputStream().write(Samples.stream("nrf-sniffer", 1));
                    bench.expectReports("a1 4F3B rssi=-60 clock=0.001 seq=92");
                }
            }
            assertTrue(bench.log.get(0).startsWith("the server closed the connection"), bench.log::toString);
        }
    }

    @Test
    void aServerThatDropsEachConnectionAndThenStopsIsLoggedOnce() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Bench bench = new Bench(Bench.PATIENT, urlOf(server), "csv")) {
            server.setSoTimeout(90_000);
            for (int i = 0; i < 5; i++) {
                server.accept().close();
            }
            server.close();
            Await.until(
                    "it cannot connect", () -> bench.radio.health().problem().startsWith("cannot connect"));
            assertEquals(1, bench.log.size(), bench.log::toString);
        }
    }

    @Test
    void aFifoOutlastsItsWriters() throws Exception {
        Path fifo = folder.resolve("capture");
        Programs.run(Programs.require("mkfifo"), fifo);
        try (Bench bench = new Bench(Bench.PATIENT, fifo, "pcap", "anchor=a1")) {
            for (int writers = 1; writers <= 2; writers++) {
                Files.write(fifo, Samples.stream("pcap", 1));
                bench.expectReports("a1 020000000007 rssi=-60 clock=1700000000 seq=595");
                int ended = writers;
                Await.until("it waits for another", () -> bench.count("connections") > ended);
            }
        }
        Await.until(
                "no thread waits for a writer",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().equals("radio stream")));
    }

    @Test
    void aFileIsPlayedOnceAtItsOwnPace() throws Exception {
        Path file = Files.write(folder.resolve("capture"), Samples.stream("pcap", 200));
        long start = System.nanoTime();
        try (Bench bench = new Bench(Bench.PATIENT, file, "pcap")) {
            bench.awaitState("ended");
            assertEquals(200, bench.reports.size());
            assertTrue(System.nanoTime() - start > Duration.ofMillis(190).toNanos());
        }
    }

    @Test
    void aFolderIsRefused() throws Exception {
        try (Bench bench = new Bench(Bench.PATIENT, folder, "csv")) {
            assertTrue(bench.awaitState("absent").startsWith("it is not a serial port, a FIFO or a file"));
        }
    }

    private static String urlOf(ServerSocket server) {
        return "tcp://localhost:" + server.getLocalPort();
    }
}
