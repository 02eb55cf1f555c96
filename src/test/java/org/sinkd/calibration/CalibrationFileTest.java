package org.sinkd.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.calibration.Hall.SITE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.io.InputException;
import org.sinkd.measurement.Calibration;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.simulation.Conditions;
import org.sinkd.simulation.HiddenErrors;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;

class CalibrationFileTest {
    @TempDir
    static Path folder;

    private static Calibration fitted;
    private static Path file;

    private final List<String> warnings = new ArrayList<>();

    @BeforeAll
    static void calibrate() throws IOException {
        Conditions conditions = Conditions.measuring(Kind.RSSI, Kind.AZIMUTH);
        fitted = Hall.fit(SITE, Hall.standing(HiddenErrors.of(SITE, 1), conditions, Hall.grid(3, 2)), folder)
                .calibration();
        file = folder.resolve("calibration.json");
        CalibrationFile.write(file, fitted);
    }

    @Test
    void readsBackWhatWasFittedAndWritesItAgainUnchanged() throws IOException {
        Link read = load(SITE).link(2, Kind.RSSI);
        Link original = new MeasurementModel(SITE, fitted).link(2, Kind.RSSI);
        for (Point at : Hall.grid(7, 5)) {
            assertEquals(original.expected(at.x(), at.y(), 1), read.expected(at.x(), at.y(), 1), 0.002);
            assertEquals(original.variance(at.x(), at.y()), read.variance(at.x(), at.y()), 0.01);
        }
        assertEquals(List.of(), warnings);
        Path copy = folder.resolve("copy.json");
        CalibrationFile.write(copy, CalibrationFile.read(file));
        assertEquals(-1, Files.mismatch(file, copy));
    }

    @Test
    void readsACopyThatWindowsSavedAsUtf16() throws IOException {
        Path saved = Files.writeString(folder.resolve("utf16.json"), Files.readString(file), StandardCharsets.UTF_16);
        CalibrationFile.write(saved, CalibrationFile.read(saved));
        assertEquals(-1, Files.mismatch(file, saved));
    }

    @Test
    void aMovedAnchorIsNamedAndTheRestAreKept() {
        MeasurementModel model = load(Hall.moved(1, new Point(11, 0)));
        assertEquals(
                List.of(true, false, true, true, true, true),
                model.links(Kind.RSSI).stream().map(Link::calibrated).toList());
        assertWarned("\"a1\" has moved 1.00 m");
    }

    @Test
    void aTurnedAnchorLosesOnlyItsAzimuths() {
        MeasurementModel model = load(Hall.turned(1, 20));
        assertTrue(model.link(1, Kind.RSSI).calibrated()
                && !model.link(1, Kind.AZIMUTH).calibrated());
        assertWarned("\"a1\" has turned 20.0 degrees");
    }

    @Test
    void lostAndGainedAnchorsAreNamed() {
        load(SiteReader.parse(Hall.TOML.replace("a4", "b4")));
        assertWarned("\"a4\" is no longer in the site", "\"b4\" is new");
    }

    @Test
    void anotherSitesOrANewerFormatIsRefused() throws IOException {
        Site other = SiteReader.parse(Hall.TOML.replace("\"a", "\"b"));
        assertTrue(assertThrows(InputException.class, () -> load(other))
                .getMessage()
                .contains("another site"));
        Path newer = Files.writeString(
                folder.resolve("newer.json"), Files.readString(file).replace("\"version\": 1", "\"version\": 2"));
        assertTrue(assertThrows(InputException.class, () -> CalibrationFile.read(newer))
                .getMessage()
                .contains("upgrade sinkd"));
    }

    @Test
    void damageGivesAClearErrorOrAUsableModel() throws IOException {
        List<String> lines = Files.readAllLines(file);
        List<String> values = List.of("null", "-1", "0", "1e999", "\"x\"", "[]", "{}", "3000000000");
        Random random = new Random(1);
        Path damaged = folder.resolve("damaged.json");
        for (int trial = 0; trial < 150; trial++) {
            List<String> changed = new ArrayList<>(lines);
            int line = random.nextInt(90);
            changed.set(line, lines.get(line).replaceFirst(": [^,]*", ": " + values.get(trial % values.size())));
            Files.write(damaged, trial % 10 == 0 ? changed.subList(0, line) : changed);
            try {
                for (Link link : new MeasurementModel(SITE, CalibrationFile.read(damaged, SITE, warnings::add))
                        .links(Kind.RSSI)) {
                    assertTrue(Double.isFinite(link.expected(3, 4, 1) / link.variance(3, 4)), changed.get(line));
                }
            } catch (InputException refused) {
                assertTrue(refused.getMessage().startsWith(damaged.toString()), refused.getMessage());
            }
        }
    }

    private MeasurementModel load(Site site) {
        return new MeasurementModel(site, CalibrationFile.read(file, site, warnings::add));
    }

    private void assertWarned(String... parts) {
        assertEquals(parts.length, warnings.size(), warnings.toString());
        for (int i = 0; i < parts.length; i++) {
            assertTrue(warnings.get(i).contains(parts[i]), warnings.get(i));
        }
    }
}
