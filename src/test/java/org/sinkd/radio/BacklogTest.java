package org.sinkd.radio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sinkd.radio.Samples.text;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.testing.Pty;

class BacklogTest {
    private static final String STALE_THEN_NEW = event(7000) + event(7250) + event(97_250);
    private static final String[] DATED = {report(" age=90", "7"), report(" age=90", "7.25"), report("", "97.25")};

    private final List<Double> ages = new ArrayList<>();
    private final Backlog backlog = new Backlog(report -> ages.add(report.age()));

    @Test
    void whatWaitedForThePortToOpenIsOld(@TempDir Path folder) throws Exception {
        try (Pty pty = Pty.plug(folder.resolve("radio"))) {
            pty.write(STALE_THEN_NEW);
            try (Bench bench = new Bench(Patience.DEFAULT, pty.port(), "ublox")) {
                bench.expectReports(DATED);
                pty.write(event(500_000) + event(600_000));
                bench.expectReports(report("", "500"), report("", "600"));
            }
        }
    }

    @Test
    void aLostLinkLosesNothingThatIsHeld() throws Exception {
        Duration hour = Duration.ofHours(1);
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Bench bench = new Bench(
                        new Patience(hour, hour, hour, hour), "tcp://localhost:" + server.getLocalPort(), "ublox")) {
            server.setSoTimeout(90_000);
            try (Socket radio = server.accept()) {
                radio.getOutputStream().write(text(STALE_THEN_NEW));
                radio.shutdownOutput();
                bench.expectReports(DATED);
            }
        }
    }

    @Test
    void eachRadiosJumpsAddUpAndARestartIsNone() {
        backlog.hold(Duration.ofNanos(10), 0);
        hear("a", 100);
        hear("b", 9000);
        hear("a", 105);
        hear("b", 2);
        hear("a", 125);
        backlog.releaseIfDue(9);
        assertEquals(List.of(), ages);
        backlog.releaseIfDue(10);
        assertEquals(List.of(25.0, 0.0, 20.0, 0.0, 0.0), ages);
    }

    @Test
    void neitherAFloodNorAReportWithoutAClockWaits() {
        backlog.hold(Duration.ofHours(1), 0);
        hear("a", Heard.NO_CLOCK);
        assertEquals(1, ages.size());
        for (int i = 0; i <= Backlog.MOST_HELD; i++) {
            hear("a", 0);
        }
        assertEquals(Backlog.MOST_HELD + 2, ages.size());
    }

    private void hear(String anchor, double clock) {
        backlog.heard(Heard.ofRssi(anchor, "t", -60, clock, Heard.NO_SEQUENCE));
    }

    private static String event(int millis) {
        return "+UUDF:0200000000C3,-66,0,0,0,5,\"a\",\"\"," + millis + "\r\n";
    }

    private static String report(String age, String clock) {
        return "a 0200000000C3 rssi=-66 azimuth=0 elevation=0" + age + " clock=" + clock;
    }
}
