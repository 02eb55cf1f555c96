package org.sinkd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.core.Point;
import org.sinkd.recording.Run;
import org.sinkd.recording.Truth;
import org.sinkd.testing.Cli;

class EvaluateCommandTest {
    @TempDir
    Path run;

    private Path site;

    @BeforeEach
    void simulate() {
        Cli.ok("simulate", "--scenario", "paper4", "--trials", 5, "--out", run);
        site = run.resolve("site.toml");
    }

    @Test
    void theFiguresAreThoseOfTheFixesThatTrackPrints() {
        Truth truth = new Run(run).truth(warning -> {});
        double mean = Cli.ok("track", "--site", site, "--lag", 2, run.resolve("reports.csv"))
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .mapToDouble(cells -> truth.at(cells[1], Double.parseDouble(cells[0]))
                        .orElseThrow()
                        .position()
                        .distanceTo(new Point(Double.parseDouble(cells[2]), Double.parseDouble(cells[3]))))
                .average()
                .orElseThrow();
        JsonObject auto = tracker(json("evaluate", "--site", site, "--lag", 2, "--json", run), 0);
        assertEquals(mean, auto.get("mean").getAsDouble(), 1e-3);
        assertEquals(5 * 48, auto.get("fixes").getAsInt());
        assertEquals(5 * 48 * 8, auto.get("reports").getAsInt());
        assertEquals(1, auto.get("with_fix").getAsDouble());
    }

    @Test
    void trackersStandSideBySideAboveTheBound() {
        JsonObject result = json("evaluate", "--site", site, "--tracker", "tree,ekf", "--json", run, run);
        double bound = result.getAsJsonObject("bound").get("snapshot_rmse").getAsDouble();
        assertEquals("ekf", tracker(result, 1).get("tracker").getAsString());
        assertTrue(tracker(result, 0).get("rmse").getAsDouble() > bound, result.toString());
        assertEquals(2, result.getAsJsonArray("runs").size());
    }

    @Test
    void aRecordedRunHasABoundOnlyOnRequest() throws Exception {
        Files.delete(run.resolve("simulation.json"));
        assertFalse(Cli.ok("evaluate", "--site", site, run).out().contains("bound"));
        assertTrue(Cli.ok("evaluate", "--site", site, "--bound", run).out().contains("bound"));
    }

    @Test
    void thePageNeedsNoOtherFile() throws Exception {
        Path page = run.resolve("page.html");
        Cli.ok("evaluate", "--site", site, "--html", page, run);
        String html = Files.readString(page);
        for (String part : List.of("Distribution of the error", "posterior bound", "auto: 3 of 5 tags")) {
            assertTrue(html.contains(part), part);
        }
        for (String part : List.of("src=", "href=", "url(", "<script", "NaN")) {
            assertFalse(html.contains(part), part);
        }
    }

    @Test
    void aTrackerThatLacksItsMeasurementsIsNamedAndTheOthersStillScore() {
        Cli result = Cli.ok(
                "evaluate", "--site", site, "--tracker", "linear-kalman,auto", "--html", run.resolve("p.html"), run);
        assertTrue(result.err().contains("linear-kalman needs"), result.err());
        assertFalse(result.out().contains("NaN"), result.out());
    }

    @Test
    void aRunThatCameWithAnotherSiteIsPointedOut() throws Exception {
        Path other = Files.writeString(
                run.resolve("other.toml"), Files.readString(site).replace("[5, 0]", "[4, 0]"));
        assertTrue(Cli.ok("evaluate", "--site", other, run).err().contains("differs from " + other));
        assertFalse(Cli.ok("evaluate", "--site", site, run).err().contains("warning"));
    }

    @Test
    void withoutASiteEachRunIsScoredByItsOwn(@TempDir Path wide) throws Exception {
        Cli.ok("simulate", "--scenario", "paper1-line", "--out", wide);
        JsonObject both = json("evaluate", "--tracker", "ekf", "--json", run, wide);
        JsonObject alone = json("evaluate", "--site", wide.resolve("site.toml"), "--tracker", "ekf", "--json", wide);
        assertEquals("paper4, paper1-line", both.get("site").getAsString());
        assertEquals(
                tracker(alone, 0).get("mean"),
                tracker(both.getAsJsonArray("runs").get(1).getAsJsonObject(), 0).get("mean"));

        Files.delete(site);
        Cli result = Cli.run("evaluate", wide, run);
        assertEquals(2, result.status());
        assertTrue(result.err().contains("name the site with --site"), result.err());
    }

    @Test
    void aTrackerThatIgnoresTheLagIsNamed() {
        String said =
                Cli.ok("evaluate", "--tracker", "tree,ekf", "--lag", 3, run).err();
        assertTrue(said.contains("tree does not smooth") && !said.contains("ekf does not"), said);
    }

    @Test
    void aTruePathThatNoReportNamesIsPointedOut() throws Exception {
        Path truth = run.resolve("truth.csv");
        Files.writeString(truth, Files.readString(truth).replace(",t2,", ",typo,"));
        String said = Cli.ok("evaluate", "--tracker", "ekf", run).err();
        assertTrue(said.contains("leave out \"typo\", as"), said);
    }

    @Test
    void truthOfOtherTagsIsRefused() throws Exception {
        Files.writeString(run.resolve("truth.csv"), "time,tag,x,y\n0,other,1,1\n9,other,1,1\n");
        Cli result = Cli.run("evaluate", "--site", site, run);
        assertEquals(2, result.status());
        assertTrue(result.err().contains("same tag ids"), result.err());
    }

    @Test
    void aTagAMetreInsideAZoneDoesNotFlapAndItsCrossingsArePrompt(@TempDir Path rooms) {
        Cli.ok("simulate", "--scenario", "zone-1m", "--measure", "range", "--rate", 1, "--out", rooms);
        JsonObject zones = tracker(json("evaluate", "--site", rooms.resolve("site.toml"), "--json", rooms), 0)
                .getAsJsonObject("zones");
        assertEquals(0, zones.get("false_changes_per_hour").getAsDouble());
        assertEquals(11, zones.get("crossings").getAsInt());
        assertEquals(0, zones.get("missed").getAsInt());
        assertTrue(zones.get("p90_delay").getAsDouble() < 5, zones.toString());
    }

    @Test
    void planPrintsAPictureAndAPlace() {
        Cli result = Cli.ok("plan", "--site", site, "--measure", "range,rssi");
        assertTrue(result.out().startsWith("<svg") && result.out().contains("from rssi, range"));
        assertTrue(result.err().contains("With one more anchor at ["), result.err());
    }

    private static JsonObject json(Object... arguments) {
        return JsonParser.parseString(Cli.ok(arguments).out()).getAsJsonObject();
    }

    private static JsonObject tracker(JsonObject result, int index) {
        return result.getAsJsonArray("trackers").get(index).getAsJsonObject();
    }
}
