package org.sinkd.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.mqtt.SpoolFile.Entry;
import org.sinkd.mqtt.link.Lane;
import org.sinkd.mqtt.link.Message;

class SpoolTest {
    @TempDir
    Path folder;

    private final Spool spool = new Spool();
    private final Lane lane = spool.lane("event");
    private SpoolKeeper keeper;
    private Path file;
    private boolean connected = true;

    @BeforeEach
    void keep() {
        keeper = new SpoolKeeper(spool, folder.resolve("state"), () -> connected);
        file = folder.resolve("state/events.spool");
    }

    @Test
    void eventsThatAreAcknowledgedPromptlyNeverTouchTheDisk() {
        for (int i = 0; i < 100; i++) {
            add("event " + i);
            keeper.round();
            lane.poll().delivered().run();
        }
        keeper.round();
        keeper.close();
        assertFalse(Files.exists(folder.resolve("state")));
    }

    @Test
    void duringAnOutageAnEventIsWrittenAtTheNextRound() {
        connected = false;
        add("a");
        keeper.round();
        assertEquals(List.of("a"), afterRestart());
    }

    @Test
    void whatWasInFlightIsSentAgainInOrder() {
        add("a", "b", "c");
        lane.poll().delivered().run();
        assertEquals("b", lane.poll().payload());
        lane.restart();
        assertEquals(List.of("b", "c"), drain(lane));
    }

    @Test
    void aFloodOfStrangersPushesOutNoOtherEvent() throws IOException {
        add("entered");
        for (int i = 0; i < 5 * Spool.MOST_EVENTS; i++) {
            spool.add(new Entry("stranger " + i, true));
            if (i % 5000 == 0) {
                keeper.round();
            }
        }
        add("left");
        twoRounds();
        assertTrue(Files.readAllLines(file).size() <= 2 * Spool.MOST_EVENTS + 1);
        assertEquals(4 * Spool.MOST_EVENTS + 2, spool.dropped());
        List<String> kept = afterRestart();
        assertEquals(drain(lane), kept);
        assertEquals(Spool.MOST_EVENTS, kept.size());
        assertEquals(List.of("entered", "left"), List.of(kept.get(0), kept.get(kept.size() - 1)));
    }

    @Test
    void longEventsCannotFillTheHeap() {
        for (int i = 0; i < 3000; i++) {
            add("x".repeat(1000));
        }
        assertEquals(2000, spool.size());
    }

    @Test
    void aFileCutAtAnyByteGivesItsWholeEventsAndTakesMore() throws IOException {
        List<String> events = List.of("{\"é\":1}", "{\"b\":2}");
        events.forEach(this::add);
        twoRounds();
        byte[] whole = Files.readAllBytes(file);
        int header = Files.readAllLines(file).get(0).length();
        int endOfFirst = whole.length - Files.readAllLines(file).get(2).length() - 2;
        try (Stderr unused = new Stderr()) {
            for (int length = header; length <= whole.length; length++) {
                Files.write(file, Arrays.copyOf(whole, length));
                Spool next = new Spool();
                SpoolKeeper nextKeeper = new SpoolKeeper(next, file.getParent(), () -> false);
                next.add(new Entry("later", false));
                nextKeeper.round();
                int survivors = length >= whole.length - 1 ? 2 : length >= endOfFirst ? 1 : 0;
                List<String> expected = new ArrayList<>(events.subList(0, survivors));
                expected.add("later");
                assertEquals(expected, afterRestart(), "cut at " + length);
            }
        }
    }

    @Test
    void aFileOfANewerFormatIsSetAside() throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "sinkd event spool 2\nsomething\n");
        assertEquals(List.of(), afterRestart());
        assertTrue(
                Files.readString(file.resolveSibling("events.spool.unreadable")).contains("something"));
    }

    @Test
    void aFullDiskIsReportedOnceAndRecoveredFrom() throws IOException {
        add("a");
        twoRounds();
        Files.delete(file);
        Files.createSymbolicLink(file, Path.of("/dev/full"));
        try (Stderr log = new Stderr()) {
            add("b");
            twoRounds();
            assertTrue(keeper.problem().orElseThrow().contains("No space left"));
            for (int i = 0; i < 20; i++) {
                keeper.round();
            }
            assertEquals(1, log.linesWith("cannot write it"));
        }
        assertTrue(keeper.problem().isEmpty());
        assertEquals(List.of("a", "b"), afterRestart());
    }

    @Test
    void eventsStillFlowWhenTheFolderCannotBeMade() throws IOException {
        Files.writeString(folder.resolve("state"), "a file in the way");
        add("a");
        twoRounds();
        assertTrue(keeper.problem().orElseThrow().contains("events wait in memory"));
        assertEquals(List.of("a"), drain(lane));
    }

    @Test
    void theFileGoesWhenItsEventsAreDelivered() {
        add("a", "b");
        twoRounds();
        assertTrue(Files.exists(file));
        drain(lane);
        keeper.round();
        assertFalse(Files.exists(file));
    }

    private void add(String... payloads) {
        Arrays.stream(payloads).forEach(payload -> spool.add(new Entry(payload, false)));
    }

    private void twoRounds() {
        keeper.round();
        keeper.round();
    }

    private List<String> afterRestart() {
        Spool next = new Spool();
        var unused = new SpoolKeeper(next, file.getParent(), () -> false);
        return drain(next.lane("event"));
    }

    private static List<String> drain(Lane lane) {
        List<String> payloads = new ArrayList<>();
        for (Message message = lane.poll(); message != null; message = lane.poll()) {
            payloads.add(message.payload());
            message.delivered().run();
        }
        return payloads;
    }
}
