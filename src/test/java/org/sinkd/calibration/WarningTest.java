package org.sinkd.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.calibration.Hall.SITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinkd.calibration.Warning.Code;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.io.Progress;
import org.sinkd.measurement.Linear;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.measurement.PathLoss;
import org.sinkd.recording.Run;
import org.sinkd.simulation.Conditions;
import org.sinkd.simulation.HiddenErrors;
import org.sinkd.site.Anchor;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;

class WarningTest {
    private static final List<Point> GRID = Hall.grid(6, 4);
    private static final MeasurementModel WORLD = HiddenErrors.of(SITE, 3);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"RSSI", "AZIMUTH", "RANGE"})
    void aSoundSiteDrawsNone(Kind kind) throws IOException {
        assertEquals(
                List.of(), Hall.fit(SITE, survey(WORLD, kind, GRID)).summary().warnings());
    }

    @ParameterizedTest
    @EnumSource(names = {"AZIMUTH", "RANGE"})
    void aMisplacedAnchorIsFound(Kind kind) throws IOException {
        Warning warning = only(Code.MISPLACED, Hall.moved(1, new Point(15, 0)), survey(WORLD, kind, GRID));
        assertEquals(List.of("a1"), warning.anchors());
        Matcher place = Pattern.compile("\\[(.+), (.+)]").matcher(warning.message());
        assertTrue(place.find());
        Point found = new Point(Double.parseDouble(place.group(1)), Double.parseDouble(place.group(2)));
        assertEquals(0, found.distanceTo(new Point(10, 0)), 1);
    }

    @ParameterizedTest
    @EnumSource(names = {"RSSI", "AZIMUTH", "RANGE"})
    void swappedAnchors(Kind kind) throws IOException {
        Site swapped = SiteReader.parse(
                Hall.TOML.replace("a0", "spare").replace("a2", "a0").replace("spare", "a2"));
        Warning warning = only(Code.SWAPPED, swapped, survey(WORLD, kind, GRID));
        assertTrue(warning.message().startsWith("anchor \"a2\" seems swapped with \"a0\""), warning.message());
    }

    @Test
    void aTurnedAnchorIsGivenItsYaw() throws IOException {
        for (int turn : new int[] {30, -100, 180}) {
            Warning warning =
                    only(Code.TURNED, Hall.turned(1, turn), survey(new MeasurementModel(SITE), Kind.AZIMUTH, GRID));
            assertTrue(warning.message().matches("anchor \"a1\".*yaw = (8[7-9]|9[0-3]),.*"), warning.message());
        }
    }

    @Test
    void aClockwiseAzimuth() throws IOException {
        Run run = survey(Hall.world(1, Kind.AZIMUTH, new Linear(0, -1)), Kind.AZIMUTH, GRID);
        assertEquals(List.of("a0"), only(Code.REVERSED, SITE, run).anchors());
    }

    @Test
    void exponentsOnTheirBoundShareOneWarning() throws IOException {
        Run run = survey(Hall.world(6, Kind.RSSI, PathLoss.oneSlope(-70, 0.01)), Kind.RSSI, GRID);
        List<Warning> bounded = Hall.fit(SITE, run).summary().warnings().stream()
                .filter(warning -> warning.code() == Code.ON_BOUND)
                .toList();
        assertEquals(1, bounded.size(), bounded.toString());
        assertTrue(
                bounded.get(0).message().matches("each of \\d anchors \\(\"a.*\\) has its path-loss exponent held.*"),
                bounded.toString());
    }

    @Test
    void pointsAtOneDistanceCannotGiveAnExponent() throws IOException {
        List<Point> arc = List.of(new Point(9, 1), new Point(8, 4), new Point(6, 7), new Point(3, 8), new Point(1, 9));
        List<Warning> warnings =
                Hall.fit(SITE, survey(WORLD, Kind.RSSI, arc)).summary().warnings();
        List<String> anchors = warnings.stream()
                .filter(warning -> warning.code() == Code.UNDETERMINED)
                .flatMap(warning -> warning.anchors().stream())
                .toList();
        assertTrue(anchors.contains("a0") && !anchors.contains("a1"), anchors.toString());
    }

    @Test
    void tooFewPlaces() throws IOException {
        only(Code.FEW_PLACES, SITE, survey(WORLD, Kind.RSSI, Hall.grid(1, 1)));
    }

    @Test
    void aMistypedIdIsBothUnknownAndUnheard() throws IOException {
        Site mistyped = Hall.with(SITE, 3, anchor -> new Anchor("a33", anchor.position(), anchor.z(), anchor.yaw()));
        assertEquals(List.of(Code.UNKNOWN_ANCHOR, Code.UNHEARD), codes(mistyped, survey(WORLD, Kind.RANGE, GRID)));
    }

    @Test
    void truthOutsideTheArea() throws IOException {
        Site narrow = SiteReader.parse(Hall.TOML.replace("max = [20, 12]", "max = [17, 12]"));
        assertTrue(codes(narrow, survey(WORLD, Kind.RSSI, GRID)).contains(Code.OUTSIDE_AREA));
    }

    @Test
    void rssiThatHasLostItsSign() throws IOException {
        Run run = survey(WORLD, Kind.RSSI, Hall.grid(3, 1));
        Files.writeString(run.reportsFile(), Files.readString(run.reportsFile()).replace(",-", ","));
        assertEquals(Code.POSITIVE_RSSI, codes(SITE, run).get(0));
    }

    @Test
    void truthThatCoversLittleOfTheRun() throws IOException {
        Run run = survey(WORLD, Kind.RSSI, GRID);
        Files.write(run.truthFile(), Files.readAllLines(run.truthFile()).subList(0, 150));
        assertTrue(codes(SITE, run).contains(Code.NO_TRUTH));
    }

    @Test
    void aFitThatLosesToTheFormerCalibration() throws IOException {
        Run run = survey(WORLD, Kind.RSSI, GRID);
        Summary again = Calibrator.fit(
                        SITE, List.of(run), Hall.fit(SITE, run).calibration(), Progress.SILENT, note -> {})
                .summary();
        assertEquals(
                List.of(Code.NO_GAIN),
                again.warnings().stream().map(Warning::code).toList());
    }

    @Test
    void truthInTheWrongOrderFailsAndThatIsSaidFirst() throws IOException {
        assertEquals(List.of(Code.FAILED, Code.ON_BOUND), codes(SITE, shuffledSurvey(folder)));
    }

    /** A survey whose truth lists the points in another order than they were visited. */
    static Run shuffledSurvey(Path folder) throws IOException {
        Conditions conditions = Conditions.measuring(Kind.RSSI);
        List<Point> shuffled = new ArrayList<>(GRID);
        Collections.shuffle(shuffled, new Random(1));
        String truth = Files.readString(
                Hall.standing(WORLD, conditions, shuffled).write(folder).truthFile());
        Run run = Hall.standing(WORLD, conditions, GRID).write(folder);
        Files.writeString(run.truthFile(), truth);
        return run;
    }

    private Run survey(MeasurementModel world, Kind kind, List<Point> points) throws IOException {
        return Hall.standing(world, Conditions.measuring(kind), points).write(folder);
    }

    private static List<Code> codes(Site site, Run run) {
        return Hall.fit(site, run).summary().warnings().stream()
                .map(Warning::code)
                .toList();
    }

    private static Warning only(Code code, Site site, Run run) {
        List<Warning> warnings = Hall.fit(site, run).summary().warnings();
        assertEquals(List.of(code), warnings.stream().map(Warning::code).toList(), warnings.toString());
        return warnings.get(0);
    }
}
