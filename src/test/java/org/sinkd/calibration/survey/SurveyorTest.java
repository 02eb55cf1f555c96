package org.sinkd.calibration.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.testing.StagedDaemon.TAG;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinkd.calibration.CalibrationFile;
import org.sinkd.calibration.HeldOut;
import org.sinkd.calibration.Summary;
import org.sinkd.calibration.Warning;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;
import org.sinkd.measurement.Calibration;
import org.sinkd.recording.ReportReader;
import org.sinkd.recording.Run;
import org.sinkd.recording.Truth;
import org.sinkd.testing.Await;
import org.sinkd.testing.StagedDaemon;

class SurveyorTest {
    private static final Point A = new Point(3, 4);
    private static final Point B = new Point(13, 4);
    private static final Point C = new Point(13, 10);

    /** Four anchors and four packets a second for 5 s, less the half second of settling. */
    private static final int SAMPLES = 4 * 18;

    @TempDir
    Path folder;

    private StagedDaemon daemon;
    private Surveyor surveyor;

    @BeforeEach
    void start() throws IOException {
        daemon = new StagedDaemon(folder, "storage = { directory = 'state' }");
        surveyor = new Surveyor(daemon);
        surveyor.start(TAG);
    }

    @AfterEach
    void stop() {
        surveyor.close();
    }

    @Test
    void pointsMakeAnOrdinaryRun() throws Exception {
        stand(A);
        daemon.carry(A, B, 7, surveyor::report);
        stand(B);

        assertEquals(
                List.of(SAMPLES, SAMPLES),
                survey().legs().stream().map(Leg::samples).toList());
        assertEquals(List.of(A, B), placesOnDisk().stream().distinct().toList());
        assertEquals(2 * SAMPLES, placesOnDisk().size());
    }

    @Test
    void countsEachAnchorsSamplesOfItsOwnTagHoweverThatIsTyped() {
        surveyor.stand(A, 5);
        daemon.idle(1);
        surveyor.report(Report.ofRssi(daemon.now(), "a2", "0x0007", -60));
        surveyor.report(Report.ofRssi(daemon.now(), "a2", "0008", -60));
        surveyor.report(Report.ofRssi(daemon.now(), "stranger", TAG, -60));

        Activity.Recording recording =
                (Activity.Recording) surveyor.status().activity().orElseThrow();
        assertEquals("{a1=0, a2=1, a3=0, a4=0}", recording.samples().toString());
        assertEquals(0.2, recording.fraction(), 1e-9);
    }

    @Test
    void aWalkIsTimedByItsWaypointsAndResumesFromTheLastPassed() throws Exception {
        surveyor.walk(List.of(A, B, C));
        daemon.carry(A, B, 10, surveyor::report);
        surveyor.pass();
        surveyor.pass();
        daemon.carry(B, C, 2, surveyor::report);
        restart();

        assertEquals(List.of(A, B), survey().legs().get(0).places());
        assertEquals(new Point(8, 4), truth().at(TAG, 5).orElseThrow().position());
        assertEquals(4 * 38, placesOnDisk().size());
        stand(C);
        assertEquals(List.of(1, 2), survey().legs().stream().map(Leg::id).toList());
    }

    @Test
    void aFloodIsThinnedEvenlyAndCounted() throws Exception {
        int flood = 2 * Capture.MOST_REPORTS;
        surveyor.walk(List.of(A, B));
        daemon.idle(1);
        double start = daemon.now();
        for (int i = 0; i < flood; i++) {
            surveyor.report(Report.ofRssi(start + 100.0 * i / flood, i % 2 == 0 ? "a1" : "a2", TAG, -60));
        }
        daemon.idle(100);
        surveyor.pass();
        awaitIdle();
        restart();

        Leg walk = survey().legs().get(0);
        assertEquals(List.of(flood / 2, flood / 2), List.of(walk.samples(), walk.dropped()));
        List<Report> kept = ReportReader.readAll(run().reportsFile(), warning -> {});
        assertEquals(walk.samples(), kept.size());
        long lateFromOne = kept.stream()
                .filter(report -> report.time() > 51 && report.anchor().equals("a2"))
                .count();
        assertEquals(0.25, (double) lateFromOne / kept.size(), 0.02);
    }

    @Test
    void anAbandonedWalkEndsByItself() throws Exception {
        surveyor.walk(List.of(A, B));
        daemon.idle(LegJob.LONGEST_STRETCH + 1);
        assertTrue(problem().contains("no waypoint was passed"));
    }

    @Test
    void removingAPointRemovesItsReportsAndTruth() throws Exception {
        for (Point place : List.of(A, B, C)) {
            stand(place);
        }
        surveyor.remove(2);
        assertEquals(List.of(A, C), placesOnDisk().stream().distinct().toList());
        surveyor.remove(3);
        stand(B);
        assertEquals(2 * SAMPLES, placesOnDisk().size());
        assertEquals(List.of(A, B), placesOnDisk().stream().distinct().toList());
    }

    @Test
    void aCrashBetweenFilesLeavesNoStrayReports() throws Exception {
        stand(A);
        Path index = run().folder().resolve("survey.json");
        String before = Files.readString(index);
        stand(B);
        Files.writeString(index, before);
        restart();
        stand(C);

        assertEquals(2 * SAMPLES, placesOnDisk().size());
        assertEquals(List.of(A, C), placesOnDisk().stream().distinct().toList());
    }

    @Test
    void aPointThatCannotBeSavedIsReportedAndTheRestKept() throws Exception {
        stand(A);
        Files.createDirectories(run().folder().resolve(".truth.csv.new/in-the-way"));
        stand(B);

        assertTrue(problem().contains("the rest of the survey is safe"));
        assertEquals(1, survey().legs().size());
    }

    @Test
    void aPointThatNoAnchorHearsIsNotKept() throws Exception {
        surveyor.stand(A, 5);
        daemon.idle(5);
        assertTrue(problem().contains("no anchor heard \"0007\""));
        assertEquals(List.of(), survey().legs());
    }

    @Test
    void aNewSurveyLeavesTheLastOnDiskEvenIfThatIsDamaged() throws Exception {
        surveyor.start("other");
        surveyor.start(TAG);
        stand(A);
        Run first = run();
        Files.writeString(first.folder().resolve("survey.json"), "{\"format\":");
        restart();
        assertTrue(problem().contains("survey.json: damaged"));

        surveyor.start(TAG);
        stand(B);
        assertEquals(List.of("001", "002"), List.of(first.name(), run().name()));
        assertEquals(
                SAMPLES,
                ReportReader.readAll(first.reportsFile(), warning -> {}).size());
    }

    @Test
    void aFitLowersTheErrorAndCanBeAppliedAndRolledBackAcrossRestarts() throws Exception {
        for (int i = 0; i < 10; i++) {
            stand(open().suggestion());
        }
        surveyor.fit();
        awaitIdle();
        HeldOut errors = survey().fit().orElseThrow().heldOut().orElseThrow();
        assertTrue(errors.after().mean() < errors.before().mean(), errors.toString());
        assertEquals(Calibration.NONE, daemon.model().calibration());

        daemon.failToStore(new IOException("full"));
        assertThrows(IOException.class, () -> surveyor.apply(false));
        assertEquals(Survey.Use.NONE, survey().use());
        daemon.failToStore(null);

        restart();
        surveyor.apply(false);
        surveyor.apply(false);
        assertEquals(4, daemon.model().calibration().anchors().size());
        stand(A);
        refused("no fit to apply", () -> surveyor.apply(false));

        restart();
        surveyor.rollBack();
        assertEquals(Calibration.NONE, daemon.model().calibration());
        refused("nothing to roll back", surveyor::rollBack);
    }

    @ParameterizedTest
    @CsvSource({"FAILED, failed its test", "FEW_PLACES, could not be tested"})
    void aFailedOrUntestedFitIsNotAppliedUnlessForced(Warning.Code code, String reason) throws Exception {
        Warning warning = new Warning(code, List.of(), "");
        HeldOut.Errors errors = new HeldOut.Errors(9, 9, 9);
        Optional<HeldOut> test = Optional.of(new HeldOut(6, errors, errors)).filter(any -> code == Warning.Code.FAILED);
        SurveyFolder stored = new SurveyFolder(run().folder().getParent(), 1);
        stored.save(survey().withFit(Optional.of(new Summary(6, 100, test, List.of(warning)))));
        CalibrationFile.write(stored.fitted(), Calibration.NONE);
        restart();

        refused(reason, () -> surveyor.apply(false));
        surveyor.apply(true);
        assertEquals(Survey.Use.LATEST, survey().use());
    }

    @Test
    void aStoredWarningOfAnUnknownKindIsDamageAndNoCrash() throws Exception {
        Warning warning = new Warning(Warning.Code.UNHEARD, List.of("a1"), "");
        Survey fitted = survey().withFit(Optional.of(new Summary(1, 1, Optional.empty(), List.of(warning))));
        Path index = run().folder().resolve("survey.json");
        assertEquals(fitted, SurveyJson.read(SurveyJson.write(fitted)));

        Files.writeString(index, SurveyJson.write(fitted).replace("unheard", "unheard_of"));
        restart();
        assertTrue(problem().contains("survey.json: damaged"));
    }

    @Test
    void stoppingAFitLeavesNoResult() throws Exception {
        stand(A);
        surveyor.fit();
        refused("a fit is under way", () -> surveyor.remove(1));
        surveyor.stop();

        assertEquals(
                new Status(Optional.empty(), Optional.empty(), Optional.of(open()), Optional.empty()),
                surveyor.status());
        assertFalse(survey().fit().isPresent());
    }

    @Test
    void closingDoesNotWaitForAnActionThatIsWaitingForTheDaemon() throws Exception {
        surveyor.stand(A, 5);
        Thread closing = new Thread(surveyor::close);
        Surveyor busy = surveyor;
        synchronized (busy) {
            closing.start();
            Await.until("it has closed", () -> !closing.isAlive());
        }
        assertEquals(Optional.empty(), surveyor.status().activity());
    }

    @Test
    void aSkippedSpotIsNotSuggestedAgain() throws Exception {
        Point unreachable = open().suggestion();
        surveyor.skip();
        restart();
        assertNotEquals(unreachable, open().suggestion());
    }

    @Test
    void saysWhyAnActionCannotBeDone() throws IOException {
        refused("outside the site's area", () -> surveyor.stand(new Point(21, 0), 5));
        refused("from 2 to 50 waypoints", () -> surveyor.walk(List.of(A)));
        refused("waypoint 3 is the same", () -> surveyor.walk(List.of(A, B, B)));
        refused("does not track", () -> surveyor.start("banned"));
        refused("no point or walk number 9", () -> surveyor.remove(9));
        refused("nothing to fit", surveyor::fit);
        surveyor.stand(A, 5);
        refused("no walk", surveyor::pass);
        refused("a recording is under way", () -> surveyor.stand(B, 5));
        Surveyor homeless = new Surveyor(new StagedDaemon(folder, ""));
        refused("[storage]", () -> homeless.start(TAG));
    }

    private void stand(Point place) throws Exception {
        surveyor.stand(place, 5);
        daemon.carry(place, place, 5, surveyor::report);
        awaitIdle();
    }

    private void restart() {
        surveyor.close();
        surveyor = new Surveyor(daemon);
    }

    private void awaitIdle() throws Exception {
        Await.until("the survey is idle", () -> surveyor.status().activity().isEmpty());
    }

    private String problem() throws Exception {
        awaitIdle();
        return surveyor.status().problem().orElseThrow();
    }

    private Status.Open open() {
        return surveyor.status().open().orElseThrow();
    }

    private Survey survey() {
        return open().survey();
    }

    private Run run() {
        return new Run(open().folder());
    }

    private Truth truth() {
        return run().truth(warning -> {});
    }

    /** Where the run's truth puts each of its reports. */
    private List<Point> placesOnDisk() {
        Truth truth = truth();
        return ReportReader.readAll(run().reportsFile(), warning -> {}).stream()
                .map(report ->
                        truth.at(report.tag(), report.time()).orElseThrow().position())
                .toList();
    }

    private static void refused(String reason, Executable action) {
        String message = assertThrows(InputException.class, action).getMessage();
        assertTrue(message.contains(reason), message);
    }
}
