package org.sinkd.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.core.Report;

class RecorderTest {
    @TempDir
    Path folder;

    @Test
    void keepsTheNewestReportsWithinItsCapAndTouchesNoOtherFile() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.csv"), "mine");
        try (Recorder recorder = new Recorder(folder, 20_000, 5)) {
            for (int i = 0; i < 10_000; i++) {
                recorder.write(report(i));
            }
        }
        assertTrue(Recorder.files(folder).stream()
                        .mapToLong(file -> file.toFile().length())
                        .sum()
                <= 100_000);
        List<Report> kept = replay(folder);
        assertTrue(kept.size() > 3000);
        assertEquals(
                IntStream.range(10_000 - kept.size(), 10_000)
                        .mapToObj(RecorderTest::report)
                        .toList(),
                kept);
        assertTrue(Files.exists(notes));
    }

    @Test
    void afterACrashInMidRowTheRecordingGoesOnInANewFile() throws IOException {
        try (Recorder recorder = new Recorder(folder, 20_000, 9)) {
            recorder.write(report(1));
        }
        Files.writeString(Recorder.files(folder).get(0), "0.2,a1,t1,-6", StandardOpenOption.APPEND);
        Files.createFile(folder.resolve("reports-00000002.csv"));
        Files.writeString(folder.resolve("reports-00000003.csv"), "time,anch");
        try (Recorder recorder = new Recorder(folder, 20_000, 9)) {
            recorder.write(report(3));
            recorder.flush();
            assertEquals(List.of(report(1), report(3)), replay(folder));
        }
    }

    @Test
    void neitherRestartsNorFailedWritesPushOutWhatWasRecorded() throws IOException {
        for (int i = 0; i < 20; i++) {
            try (Recorder recorder = new Recorder(folder, 100_000, 3)) {
                recorder.write(report(i));
                recorder.close();
                recorder.write(report(99));
                // An interrupt fails a channel's write, as a full disk would.
                Thread.currentThread().interrupt();
                assertThrows(IOException.class, recorder::flush);
                assertTrue(Thread.interrupted());
            }
        }
        assertEquals(20, Recorder.files(folder).size());
        assertEquals(IntStream.range(0, 20).mapToObj(RecorderTest::report).toList(), replay(folder));
    }

    @Test
    void triesAgainOnceItsFolderCanBeMade() throws IOException {
        Path blocked = Files.createFile(folder.resolve("recording"));
        try (Recorder recorder = new Recorder(blocked, 20_000, 3)) {
            assertThrows(IOException.class, () -> recorder.write(report(1)));
            Files.delete(blocked);
            recorder.write(report(2));
        }
        assertEquals(List.of(report(2)), replay(blocked));
    }

    private static Report report(int number) {
        return Report.ofRssi(number / 10.0, "a1", "t1", -60 - number % 7);
    }

    private static List<Report> replay(Path recording) {
        return ReportReader.readAll(recording, warning -> {});
    }
}
