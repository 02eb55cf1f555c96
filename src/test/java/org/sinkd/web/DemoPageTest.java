package org.sinkd.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.calibration.CalibrationFile;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.evaluation.Score;
import org.sinkd.evaluation.Trial;
import org.sinkd.measurement.Calibration;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.simulation.Conditions;
import org.sinkd.simulation.HiddenErrors;
import org.sinkd.simulation.Route;
import org.sinkd.simulation.Simulation;
import org.sinkd.simulation.Simulator;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;
import org.sinkd.site.Vocabulary;
import org.sinkd.testing.Await;
import org.sinkd.testing.Programs;

/** A newcomer's first minutes: {@code sinkd demo} in its own process, and a real browser. */
class DemoPageTest {
    private static final int POINTS = 10;
    private static final long SEED = 1;

    @TempDir
    Path folder;

    private Browser browser;
    private Process demo;
    private String log;

    @BeforeEach
    void start() throws Exception {
        browser = new Browser();
        Path messages = folder.resolve("demo.log");
        demo = Programs.sinkd(
                        "demo", "--web-port=0", "--mqtt-port=0", "--no-browser", "--seconds=600", "--seed=" + SEED)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(messages.toFile())
                .start();
        Await.until("the demo starts", () -> Files.readString(messages).contains("Site file:") || !demo.isAlive());
        log = Files.readString(messages);
        browser.open(find("Live map: +(\\S+)", log));
    }

    @AfterEach
    void stop() throws InterruptedException {
        if (demo != null) {
            demo.destroy();
            browser.close();
            demo.waitFor();
        }
    }

    @Test
    void watchATagMoveThenSurveyApplyAndRollBack() throws Exception {
        watchATagMove();
        survey();

        browser.click("[data-action=fit]");
        browser.photograph("survey-fitting");
        browser.awaitText("#verdict", "This fit cuts the error");
        browser.photograph("survey-fit");
        String result = browser.text("#survey-progress");
        assertTrue(number("After\\s+([\\d.]+)", result) < number("Before\\s+([\\d.]+)", result), result);

        browser.click("[data-action=apply]");
        browser.awaitText("#verdict", "in use");
        browser.photograph("survey-applied");
        expectCalibratedAnchors("(\\d+) of \\1\\b");
        Site site = SiteReader.read(Path.of(find("Site file: +(\\S+)", log)), Vocabulary.ANY);
        double before = errorOnAFreshWalk(site, Calibration.NONE);
        double after =
                errorOnAFreshWalk(site, CalibrationFile.read(site.file().resolveSibling("state/calibration.json")));
        assertTrue(after < 0.9 * before, before + " m became " + after + " m");

        browser.click("nav a[href='#survey']");
        browser.click("[data-action=rollback]");
        expectCalibratedAnchors("0 of \\d+");
        assertEquals(List.of(), browser.faults());
    }

    private void watchATagMove() throws Exception {
        browser.awaitText("#tag-list", "Survey tag");
        Point first = listedPosition();
        Await.until("the tag has moved 3 m", () -> listedPosition().distanceTo(first) > 3);
        browser.photograph("tags");
        browser.click("[data-id='0001']");
        browser.awaitText("#tag-detail", "dBm");
        browser.photograph("tag");
    }

    private void survey() throws Exception {
        browser.click("nav a[href='#survey']");
        browser.awaitText("#survey-tag", "Survey tag");
        browser.photograph("survey-start");
        browser.click("#survey-start");
        browser.type("#plan-seconds", "2");
        for (int point = 1; point <= POINTS; point++) {
            int wanted = point;
            // A point that a stalled machine left without samples is not kept, and is simply tried again.
            Await.until("point " + point + " is kept", () -> {
                String title = browser.text("#plan-title");
                if (title.equals("Point " + wanted)) {
                    browser.tryToClick("#record");
                }
                return !title.isEmpty() && number("(\\d+)", title) > wanted;
            });
        }
        browser.photograph("survey-plan");

        browser.type("#plan-seconds", "300");
        browser.click("#record");
        Await.until(
                "samples arrive", () -> browser.text("#survey-progress").matches("(?s)Hold still.*A001\\s+[1-9].*"));
        browser.photograph("survey-point");
        browser.click("[data-action=stop]");
    }

    private void expectCalibratedAnchors(String pattern) throws Exception {
        browser.click("nav a[href='#status']");
        Pattern wanted = Pattern.compile("Anchors calibrated\\s+" + pattern);
        Await.until(
                "the status says " + wanted,
                () -> wanted.matcher(browser.text("#status-report")).find());
        browser.photograph("status");
    }

    private Point listedPosition() {
        String text = browser.text("[data-id='0001'] .position");
        return new Point(number("^(\\S+),", text), number(", (\\S+)$", text));
    }

    /** The mean error against truth, in the demo's building on another day. Only anchors with a yaw measure angles. */
    private static double errorOnAFreshWalk(Site site, Calibration calibration) {
        Simulation walk = new Simulation(
                () -> new Simulator(
                        HiddenErrors.of(site, SEED), Conditions.measuring(Kind.RSSI, Kind.AZIMUTH), SEED, 99),
                List.of(new Simulation.Mover("walker", Route.wandering(site.area(), 1, 99))),
                1500,
                0.2);
        Trial.Reports reports = out -> walk.forEachReport(report -> {
            boolean hasArray =
                    site.anchors().find(report.anchor()).orElseThrow().yaw() != 0;
            out.accept(hasArray ? report : Report.ofRssi(report.time(), report.anchor(), report.tag(), report.rssi()));
        });
        return Score.of(
                        new MeasurementModel(site, calibration),
                        new Trial("walk", reports, walk.truth()),
                        warning -> {})
                .errors()
                .mean();
    }

    private static double number(String pattern, String text) {
        return Double.parseDouble(find(pattern, text));
    }

    private static String find(String pattern, String text) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        assertTrue(found.find(), text);
        return found.group(1);
    }
}
