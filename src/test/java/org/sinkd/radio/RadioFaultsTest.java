package org.sinkd.radio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.radio.Samples.hex;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.radio.framing.Line;
import org.sinkd.radio.framing.Lines;
import org.sinkd.site.RadioSettings;
import org.sinkd.testing.Await;
import org.sinkd.testing.Pty;

/** A radio that is absent, unplugged, silent or babbling: health says so, the log says it once, and it recovers. */
class RadioFaultsTest {
    private static final String LINE = "a1,t1,-60\n";
    private static final String REPORT = "a1 t1 rssi=-60";

    private Path link;

    @BeforeEach
    void name(@TempDir Path folder) {
        link = folder.resolve("radio");
    }

    @Test
    void anAbsentRadioIsReadOnceItComes() throws Exception {
        try (Bench bench = new Bench(Bench.PATIENT, link, "csv")) {
            String problem = bench.awaitState("absent");
            assertEquals("there is no such port; plug the radio in, or find its path with 'sinkd probe'", problem);
            Thread.sleep(100); // several more attempts
            try (Pty pty = Pty.plug(link)) {
                pty.write(LINE);
                bench.expectReports(REPORT);
                assertEquals("", bench.awaitState("receiving"));
                assertEquals(List.of(problem, "receiving again"), bench.log);
            }
        }
    }

    @Test
    void aReplugForgetsTheHalfLineBeforeIt() throws Exception {
        try (Pty first = Pty.plug(link);
                Bench bench = new Bench(Bench.PATIENT, link, "csv")) {
            first.write("a1,t1,-6");
            Await.until("the half line is read", () -> bench.count("bytes") == 8);
            first.close();
            bench.awaitState("absent");
            // This takes the number that the first one had, so the link must be followed afresh.
            try (Pty other = Pty.plug(link.resolveSibling("other"));
                    Pty second = Pty.plug(link)) {
                other.write("a9,t9,-90\n");
                second.write(LINE);
                bench.expectReports(REPORT);
                assertEquals(2, bench.count("connections"));
            }
        }
    }

    @Test
    void repluggingLeaksNoThreadOrDescriptor() throws Exception {
        try (Bench bench = new Bench(Bench.PATIENT, link, "csv")) {
            long before = terminalsOpen();
            for (int i = 0; i < 20; i++) {
                try (Pty pty = Pty.plug(link)) {
                    pty.write(LINE);
                    bench.expectReports(REPORT);
                }
                bench.awaitState("absent");
            }
            assertTrue(terminalsOpen() <= before);
        }
        Await.until("its threads end", () -> threads().isEmpty());
    }

    @Test
    void waitingForAnIdleOrUnpluggedRadioDoesNotSpin() throws Exception {
        try (Pty pty = Pty.plug(link);
                Bench bench = new Bench(Bench.PATIENT, link, "csv")) {
            bench.awaitState("listening");
            assertResting();
            pty.close();
            bench.awaitState("absent");
            assertResting();
        }
    }

    @Test
    void silenceIsLoggedOnlyTheFirstTime() throws Exception {
        try (Pty pty = Pty.plug(link);
                Bench bench = new Bench(Bench.HASTY, link, "csv")) {
            String problem = bench.awaitState("silent");
            for (int i = 0; i < 2; i++) {
                pty.write(LINE);
                bench.expectReports(REPORT);
                bench.awaitState("silent");
            }
            assertTrue(problem.startsWith("it sends no frames"), problem);
            assertEquals(List.of(problem, "receiving again"), bench.log);
        }
    }

    @Test
    void babbleIsCountedWithoutFloodingTheLog() throws Exception {
        byte[] noise = new byte[8192];
        new Random(1).nextBytes(noise);
        try (Pty pty = Pty.plug(link);
                Bench bench = new Bench(Bench.HASTY, link, "ublox")) {
            Await.until("it is babbling", () -> {
                pty.write(noise);
                return bench.count("rejected") > 500
                        && bench.radio.health().state().equals("babbling");
            });
            pty.write(Samples.stream("ublox", 1));
            Await.until("it recovers", () -> bench.log.contains("receiving again"));

            assertEquals(1, bench.reports.size());
            assertTrue(bench.log.size() < 12, bench.log::toString);
            assertEquals(
                    1,
                    bench.log.stream()
                            .filter(line -> line.contains("no ublox frames; check the baud"))
                            .count());
        }
    }

    @Test
    void framesWithoutReportsGetTheirRemedy() throws Exception {
        try (Pty pty = Pty.plug(link);
                Bench bench = new Bench(Bench.PATIENT, link, "tinyos")) {
            pty.write(hex("7E 45 00 FFFF 0007 02 22 06 0001 CC21 7E"));
            assertTrue(bench.awaitState("misconfigured").contains("load RssiDemo"));
            pty.write(Samples.stream("tinyos", 1));
            bench.awaitState("receiving");
        }
    }

    @Test
    void aListenerThatThrowsCostsOnlyTheConnection() throws Exception {
        AtomicInteger calls = new AtomicInteger();
        List<String> log = new CopyOnWriteArrayList<>();
        Radio.Listener faulty = report -> {
            if (calls.incrementAndGet() == 1) {
                throw new IllegalStateException("a bug");
            }
        };
        try (Pty pty = Pty.plug(link);
                Radio radio = Radio.start(RadioSettings.of(pty.port(), "csv"), faulty, Bench.PATIENT, log::add)) {
            Await.until("a second report comes", () -> {
                pty.write(LINE);
                return calls.get() > 1 && radio.health().problem().isEmpty();
            });
            assertTrue(log.get(0).endsWith("a bug"), log::toString);
        }
    }

    @Test
    void aRadioThatStopsReadingBlocksNeitherReportsNorClosing() throws Exception {
        List<Heard> heard = new CopyOnWriteArrayList<>();
        Protocol talkative = new Protocol("csv", List.of(115_200), Talkative::new);
        try (Pty pty = Pty.plug(link);
                Connection connection = Connection.open(
                        RadioSettings.of(pty.port(), "csv"), talkative, new Tally(heard::add), Bench.PATIENT)) {
            Await.until("the write has begun", () -> !pty.received().isEmpty());
            assertResting();
            pty.write(LINE);
            Await.until("the report comes", () -> connection.read() && !heard.isEmpty());
            connection.close();
            Await.until("the writer ends", () -> threads().isEmpty());
        }
    }

    /** Says more than a port holds. */
    private static final class Talkative extends Lines implements Dialogue {
        Talkative(RadioSettings unused, Output out) {
            super(out);
        }

        @Override
        protected boolean decode(Line line) {
            out.heard(Heard.ofRange("a1", "t1", 1, Heard.NO_CLOCK));
            return true;
        }

        @Override
        public void start(Console radio) throws IOException {
            radio.send("x".repeat(10_000_000));
        }
    }

    /** A busy machine can only lower the share that a spinning thread takes. */
    private void assertResting() throws InterruptedException {
        Thread.sleep(100);
        long before = processorTime();
        Thread.sleep(400);
        assertTrue(processorTime() - before < Duration.ofMillis(100).toNanos());
    }

    private long processorTime() {
        return threads().stream()
                .mapToLong(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()))
                .sum();
    }

    private List<Thread> threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().endsWith(link.toString()))
                .toList();
    }

    private static long terminalsOpen() throws IOException {
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
            return descriptors.filter(RadioFaultsTest::isTerminal).count();
        }
    }

    private static boolean isTerminal(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor).startsWith("/dev/pts");
        } catch (IOException closed) {
            return false;
        }
    }
}
