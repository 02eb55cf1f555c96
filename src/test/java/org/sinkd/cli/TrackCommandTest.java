package org.sinkd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.testing.Cli;
import org.sinkd.testing.Programs;

class TrackCommandTest {
    @TempDir
    Path folder;

    private Path site;
    private Path reports;

    /** A tag stands at (3, 4) for 20 s. */
    @BeforeEach
    void writeARun() throws IOException {
        site = Files.writeString(folder.resolve("site.toml"), """
                area = {min = [0, 0], max = [6, 8]}
                anchor = [{id = "a", position = [0, 0]}, {id = "b", position = [6, 0]}, {id = "c", position = [0, 8]}]
                zone = [{name = "middle", polygon = [[1, 1], [5, 1], [5, 7], [1, 7]]}]
                """);
        StringBuilder rows = new StringBuilder("time,anchor,tag,range\n");
        for (int i = 0; i < 60; i++) {
            rows.append(i / 3).append(".5,").append("abc".charAt(i % 3)).append(",=cart,5\n");
        }
        reports = Files.writeString(folder.resolve("reports.csv"), rows);
    }

    @Test
    void printsAFixForEachPeriodWithItsZone() {
        Cli result = Cli.ok("track", "--site", site, reports);
        List<String> lines = result.out().lines().toList();
        assertEquals("time,tag,x,y,z,vx,vy,radius,zone,anchors", lines.get(0));
        assertEquals(21, lines.size());
        String[] last = lines.get(20).split(",", -1);
        assertEquals(
                List.of("20.000", "'=cart", "", "middle", "3"), List.of(last[0], last[1], last[4], last[8], last[9]));
        assertEquals(3, Double.parseDouble(last[2]), 0.5);
        assertEquals(4, Double.parseDouble(last[3]), 0.5);
        assertEquals("", result.err());
        assertEquals(result, Cli.ok("track", "--site", site, folder));
        assertEquals(
                21,
                Cli.ok("track", "--site", site, "--lag", 5, reports)
                        .out()
                        .lines()
                        .count());
    }

    @Test
    void unusableInputsExitWith2AndNameTheCause() throws IOException {
        assertRefused("absent.csv: cannot read it: no such file", "track", "--site", site, "absent.csv");
        assertRefused("did you mean \"auto\"?", "track", "--site", site, "--tracker", "atuo", reports);
        assertRefused("--lag must be from 0", "track", "--site", site, "--lag", "NaN", reports);
        assertRefused("Missing required option", "track", reports);
        Files.writeString(reports, "time,anchor,tag,rssi\n1,elsewhere,t,-60\n");
        assertRefused("1 unknown_anchor", "track", "--site", site, reports);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void printsFixesWhileItsInputIsStillOpen() throws IOException, InterruptedException {
        Process track = Programs.sinkd("track", "--site", site, "-").start();
        try (BufferedReader out = track.inputReader(UTF_8)) {
            track.getOutputStream().write(Files.readAllBytes(reports));
            track.getOutputStream().flush();
            out.readLine();
            assertTrue(out.readLine().startsWith("1.000,"));
            track.getOutputStream().close();
            assertEquals(19, out.lines().count());
            assertEquals(0, track.waitFor());
        } finally {
            track.destroy();
        }
    }

    @Test
    void aFullDiskIsAFailure() throws IOException, InterruptedException {
        File full = new File("/dev/full");
        assumeTrue(full.exists());
        Process track = Programs.sinkd("track", "--site", site, reports)
                .redirectOutput(full)
                .start();
        String err = new String(track.getErrorStream().readAllBytes(), UTF_8);
        assertEquals(1, track.waitFor());
        assertTrue(err.contains("sinkd: cannot write to standard output"), err);
    }

    private static void assertRefused(String cause, Object... args) {
        Cli result = Cli.run(args);
        assertEquals(2, result.status());
        assertTrue(result.err().contains(cause), result.err());
    }
}
