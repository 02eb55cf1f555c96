package org.sinkd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.recording.ReportReader;
import org.sinkd.recording.Run;
import org.sinkd.recording.Truth;
import org.sinkd.testing.Await;
import org.sinkd.testing.Cli;
import org.sinkd.testing.Programs;
import org.sinkd.testing.Pty;

class SimulateCommandTest {
    private static final String SITE = """
            area = {min = [0, 0], max = [9, 9]}
            anchor = [{id = "north, old", position = [0, 9]}, {id = "0007", position = [9, 0]}]
            tag = [{id = "post", position = [3, 4]}]
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.sinkd.simulation.Scenarios#names")
    void everyScenarioGivesARunThatEvaluateReads(String scenario) {
        Cli.ok("simulate", "--scenario", scenario, "--duration", 5, "--out", folder);
        assertTrue(Cli.ok("evaluate", "--site", folder.resolve("site.toml"), folder)
                .out()
                .contains("posterior"));
    }

    @Test
    void theSeedDecidesTheRun() {
        assertEquals(paper4("a", 5), paper4("b", 5));
        assertNotEquals(paper4("a", 5), paper4("b", 6));
    }

    @Test
    void anOwnSiteKeepsItsFileAndItsTags() throws Exception {
        Path site = Files.writeString(folder.resolve("site.toml"), SITE);
        Cli.ok("simulate", "--site", site, "--trials", 2, "--measure", "range", "--duration", 10, "--out", folder);
        Truth truth = new Run(folder).truth(warning -> {});
        assertEquals(List.of("post", "t1"), truth.tags());
        assertEquals(new Point(3, 4), truth.at("post", 9).orElseThrow().position());
        List<Report> reports = reports(folder);
        assertEquals(10 * 2 * 2, reports.size());
        assertTrue(reports.stream().allMatch(report -> report.range() > -1 && Double.isNaN(report.rssi())));
        assertEquals(SITE, Files.readString(site));
    }

    @Test
    void trialsOfUnlabelledEmittersGetAFolderAndAFieldEach() throws Exception {
        Cli.ok("simulate", "--scenario", "paper3", "--trials", 2, "--out", folder);
        assertNotEquals(
                Files.readString(folder.resolve("trial-1/site.toml")),
                Files.readString(folder.resolve("trial-2/site.toml")));
    }

    @ParameterizedTest
    @CsvSource({"reports.csv", "truth.csv", "site.toml"})
    void aFileOfTheUsersIsReplacedOnlyByForce(String name) throws Exception {
        Path precious = Files.writeString(folder.resolve(name), "mine");
        assertEquals(
                2, Cli.run("simulate", "--scenario", "paper4", "--out", folder).status());
        assertEquals("mine", Files.readString(precious));
        Cli.ok("simulate", "--scenario", "paper4", "--out", folder, "--force");
        assertNotEquals("mine", Files.readString(precious));
    }

    @Test
    void anOptionThatChangesNothingIsPointedOut() {
        String said = Cli.ok("simulate", "--scenario", "paper3", "--outliers", 0.2, "--loss", 0.1, "--out", folder)
                .err();
        assertTrue(said.contains("--outliers has no effect") && !said.contains("--loss"), said);
    }

    @Test
    void playsToASerialPortAtTheReportsOwnPace() throws Exception {
        Path reports = Files.writeString(folder.resolve("r.csv"), "time,anchor,tag,rssi\n100,a,t,-60\n101,a,t,-61.5\n");
        try (Pty pty = Pty.plug(folder.resolve("port"))) {
            long start = System.nanoTime();
            Cli.ok("simulate", "--replay", reports, "--port", pty.port());
            assertTrue(System.nanoTime() - start >= 1_000_000_000);
            Await.until("both lines", () -> pty.received().equals("a,t,-60,,,\na,t,-61.5,,,\n"));
        }
    }

    @Test
    void whatIsPlayedToAFifoDecodesToTheRunThatWasWritten() throws Exception {
        Path site = Files.writeString(folder.resolve("site.toml"), SITE);
        Path fifo = folder.resolve("fifo");
        Programs.run(Programs.require("mkfifo"), fifo);
        CompletableFuture<Cli> playing = CompletableFuture.supplyAsync(
                () -> Cli.ok("simulate", "--site", site, "--duration", 1, "--out", folder, "--port", fifo));
        Path bytes = Files.writeString(folder.resolve("bytes"), Programs.run("timeout", 60, "cat", fifo));
        playing.get(60, TimeUnit.SECONDS);
        Path decoded = Files.writeString(
                folder.resolve("decoded.csv"),
                Cli.ok("decode", "--protocol", "csv", bytes).out());
        assertEquals(
                reports(folder),
                ReportReader.readAll(decoded, warning -> {}).stream()
                        .map(report -> report.at(0))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--trials 1                             | one of --scenario, --site and --replay",
                "--scenario paper44                     | did you mean \"paper4\"?",
                "--scenario paper4 --loss 10            | --loss must be from 0 to 1, not 10",
                "--scenario paper4 --duration NaN       | --duration must be from",
                "--scenario paper4 --measure rss        | did you mean \"rssi\"?",
                "--scenario paper4 --measure elevation  | give the anchors' positions a z",
                "--scenario paper4 --reach 0            | --reach must be more than 0"
            })
    void wrongUsageIsExplainedAndWritesNothing(String arguments, String message) {
        Path out = folder.resolve("out");
        Cli result = Cli.run((Object[]) ("simulate --out " + out + " " + arguments).split(" ", -1));
        assertEquals(2, result.status());
        assertTrue(result.err().contains(message) && !Files.exists(out), result.err());
    }

    private List<Report> paper4(String name, int seed) {
        Cli.ok("simulate", "--scenario", "paper4", "--seed", seed, "--out", folder.resolve(name));
        return reports(folder.resolve(name));
    }

    private static List<Report> reports(Path run) {
        return ReportReader.readAll(run.resolve("reports.csv"), warning -> {});
    }
}
