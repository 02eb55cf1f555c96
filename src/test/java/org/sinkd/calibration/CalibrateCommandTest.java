package org.sinkd.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.core.Kind;
import org.sinkd.io.InputException;
import org.sinkd.io.Progress;
import org.sinkd.recording.Run;
import org.sinkd.simulation.Conditions;
import org.sinkd.simulation.HiddenErrors;
import org.sinkd.testing.Cli;

class CalibrateCommandTest {
    @TempDir
    Path folder;

    private Path site;
    private Path out;
    private Run run;

    @BeforeEach
    void writeASurvey() throws IOException {
        site = Files.writeString(folder.resolve("site.toml"), Hall.TOML);
        out = folder.resolve("calibration.json");
        run = survey("survey", 4, 3);
    }

    @Test
    void printsTablesAndWritesTheSameFileEachTime() throws IOException {
        Cli result = calibrate(run);
        assertEquals(0, result.status(), result.err());
        assertTrue(
                result.out().matches("(?s).*\na5 +240 +12 +-\\d+\\.\\d \\+- \\d.*12 held-out places.*\nafter .*"),
                result.out());
        String first = Files.readString(out);
        calibrate(run);
        assertEquals(first, Files.readString(out));
        Cli.ok("track", "--site", site, "--calibration", out, run.reportsFile());
    }

    @Test
    void aFailedOrUntestedFitLeavesAGoodCalibrationAlone() throws IOException {
        calibrate(run);
        String good = Files.readString(out);
        Run shuffled = WarningTest.shuffledSurvey(folder.resolve("shuffled"));
        for (Run bad : List.of(shuffled, survey("one-point", 1, 1))) {
            Cli result = calibrate(bad);
            assertEquals(2, result.status());
            assertTrue(result.err().contains("kept as it was"), result.err());
            assertEquals(good, Files.readString(out));
        }
        Cli.ok("calibrate", "--site", site, "--out", out, "--force", shuffled.folder());
        assertNotEquals(good, Files.readString(out));
    }

    @Test
    void aRunWithNothingToFitSaysWhy() throws IOException {
        Files.writeString(run.truthFile(), "time,tag,x,y\n0,other,1,1\n99,other,1,1\n");
        Cli result = calibrate(run);
        assertEquals(2, result.status());
        assertTrue(result.err().contains("check the tag ids"), result.err());
        assertFalse(Files.exists(out));
    }

    @Test
    void readingsThatNeverChangeOrAreAbsurdStillGiveAFileThatLoads() throws IOException {
        StringBuilder reports = new StringBuilder("time,anchor,tag,rssi,azimuth,elevation,range\n");
        for (int second = 0; second < 120; second++) {
            reports.append(second + ",a0,t,-60,0,0,0\n" + second + ",a1,t,-60,180,90,"
                    + (second % 7 == 0 ? "900000" : "-3") + "\n");
        }
        Files.writeString(run.reportsFile(), reports);
        Cli.ok("calibrate", "--site", site, "--out", out, "--html", folder.resolve("page.html"), run.folder());
        Cli.ok("track", "--site", site, "--calibration", out, run.reportsFile());
    }

    @Test
    void aFitThatCouldNotBeLoadedIsNotWritten() throws IOException {
        Files.writeString(run.reportsFile(), "time,anchor,tag,rssi\n0,a0,t,65470\n1,a0,t,65471\n");
        Cli result = calibrate(run);
        assertEquals(2, result.status(), result.err());
        assertTrue(result.err().contains("check the units"), result.err());
        assertFalse(Files.exists(out));
    }

    @Test
    void aDestinationThatCannotWorkIsRefusedAtOnce() {
        for (Path bad : List.of(folder, folder.resolve("absent/calibration.json"), site, run.truthFile())) {
            Cli result = Cli.run("calibrate", "--site", site, "--out", bad, run.folder());
            assertEquals(2, result.status());
            assertEquals("", result.out());
        }
    }

    @Test
    void thePageShowsEachAnchorAndKeepsNamesAsText() throws IOException {
        Files.writeString(site, "name = '<b>hall'\n" + Hall.TOML);
        Path page = folder.resolve("page.html");
        Cli.ok("calibrate", "--site", site, "--out", out, "--html", page, run.folder());
        String html = Files.readString(page);
        Hall.SITE.anchors().forEach(anchor -> {
            assertTrue(html.contains(anchor.id() + ": response"));
            assertTrue(html.contains(anchor.id() + ": residual map"));
        });
        assertTrue(html.contains("&lt;b&gt;hall"));
        assertFalse(html.contains("<b>") || html.contains("NaN"));
    }

    @Test
    void aChildProcessGivesTheSameSummaryWithItsProgress() throws Exception {
        Path inForce = folder.resolve("in-force.json");
        Cli.ok(
                "calibrate",
                "--site",
                site,
                "--out",
                inForce,
                survey("earlier", 3, 2).folder());
        Cli direct = Cli.ok("calibrate", "--site", site, "--out", out, "--json", "--compare", inForce, run.folder());
        Files.delete(out);
        List<Double> progress = new CopyOnWriteArrayList<>();
        Summary summary = FitProcess.run(
                site, List.of(run.folder()), Optional.of(inForce), out, (stage, fraction) -> progress.add(fraction));
        assertEquals(
                JsonParser.parseString(direct.out()),
                JsonParser.parseString(summary.toJson().toString()));
        assertEquals(6, CalibrationFile.read(out).anchors().size());
        assertEquals(progress.stream().sorted().toList(), progress);
        assertTrue(progress.size() >= 4, progress.toString());
    }

    @Test
    void aChildProcessPassesOnItsComplaint() {
        InputException failure = assertThrows(
                InputException.class,
                () -> FitProcess.run(
                        site, List.of(folder.resolve("--absent")), Optional.empty(), out, Progress.SILENT));
        assertTrue(failure.getMessage().contains("--absent: no such folder"), failure.getMessage());
    }

    @Test
    void anInterruptEndsTheChild() {
        Thread.currentThread().interrupt();
        assertThrows(
                InterruptedException.class,
                () -> FitProcess.run(site, List.of(run.folder()), Optional.empty(), out, Progress.SILENT));
        assertTrue(ProcessHandle.current()
                .children()
                .noneMatch(child -> child.info().commandLine().orElse("").contains(out.toString())));
        assertFalse(Files.exists(out));
    }

    private Cli calibrate(Run from) {
        return Cli.run("calibrate", "--site", site, "--out", out, from.folder());
    }

    private Run survey(String name, int columns, int rows) throws IOException {
        return Hall.standing(HiddenErrors.of(Hall.SITE, 3), Conditions.measuring(Kind.RSSI), Hall.grid(columns, rows))
                .write(folder.resolve(name));
    }
}
