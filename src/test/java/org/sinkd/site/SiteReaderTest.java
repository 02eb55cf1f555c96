package org.sinkd.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinkd.core.Point;
import org.sinkd.io.InputException;

class SiteReaderTest {
    private static final String LEAST = """
            [area]
            min = [0, 0]
            max = [10, 5.5]
            [[anchor]]
            id = "Büro"
            position = [1, 2]
            """;

    @TempDir
    Path folder;

    @Test
    void anAreaAndAnAnchorAreEnough() {
        Site site = SiteReader.parse(LEAST);
        assertEquals(new Area(Point.ZERO, new Point(10, 5.5)), site.area());
        assertEquals(List.of(new Anchor("Büro", new Point(1, 2), Double.NaN, 0)), site.anchors());
        assertEquals(new TrackingSettings("auto", 1, 30, 0, 0, 0.0025), site.tracking());
        assertTrue(site.tags().limit() >= 2000 && site.tags().admits("any"));
    }

    @Test
    void everyMistakeIsReportedAtOnceWithItsLine() {
        assertEquals(
                List.of(
                        "site.toml:3: area.max must be greater than min in both x and y",
                        "site.toml:5: unknown key \"tracking.peroid\"; did you mean \"period\"?",
                        "site.toml:6: tracking.timeout must be a number, without quotes or a unit",
                        "site.toml:7: tracking.delay must be from 0 to 600, not -1",
                        "site.toml:10: anchor.position must be [x, y] or [x, y, z] in metres, with decimal points",
                        "site.toml:11: anchor.position is missing; add a line such as position = [0, 0]",
                        "site.toml:12: anchor.id \"00:a1\" is used by an earlier block; give each its own"),
                mistakes("""
                        [area]
                        min = [0, 0]
                        max = [0, 5]
                        [tracking]
                        peroid = 1
                        timeout = "30 s"
                        delay = -1
                        [[anchor]]
                        id = "00A1"
                        position = [1, nan]
                        [[anchor]]
                        id = "00:a1"
                        """));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "yaw = 1,5|decimal comma",
                "yaw = 45 deg|without its unit",
                "yaw = \u221245|plain minus",
                "yaw = .5|digit before its point",
                "yaw =\u00a045|no-break space",
                "yaw: 45|equals sign",
                "name = “dock”|curly quotes",
                "name = dock|double quotes",
                "id = \"again\"|previously defined"
            })
    void aSlipGetsItsRemedyAndHidesNoLaterMistake(String line, String remedy) {
        List<String> found = mistakes(LEAST + line + "\n[tags]\nlimit = 0.5\n");
        assertTrue(found.get(0).startsWith("site.toml:7: ") && found.get(0).contains(remedy), found::toString);
        assertTrue(found.get(1).startsWith("site.toml:9: tags.limit"), found::toString);
    }

    @Test
    void aKeyOnABrokenLineIsNotAlsoCalledMissing() {
        assertEquals(1, mistakes(LEAST.replace("\"Büro\"", "a1")).size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "windows-1252"})
    void readsWhatWindowsSaves(String charset) throws IOException {
        Path file = Files.write(
                folder.resolve("site.toml"), LEAST.replace("\n", "\r\n").getBytes(charset));
        assertEquals(0, SiteReader.read(file, Vocabulary.ANY).anchors().numberOf("Büro"));
    }

    @Test
    void aPositionThatMayHaveADecimalCommaIsQueried() throws IOException {
        Path file = Files.writeString(folder.resolve("site.toml"), LEAST.replace("[1, 2]", "[1,5, 2]"));
        List<String> warnings = new ArrayList<>();
        SiteReader.read(file, Vocabulary.ANY, warnings::add);
        assertTrue(warnings.get(0).contains(":6: this position is read as x, y and z"), warnings::toString);
    }

    @Test
    void absurdFilesGetAShortRefusal() {
        assertEquals(1, mistakes("a = " + "[".repeat(50_000)).size());
        assertEquals(1, mistakes(LEAST + "[storage]\ndirectory = \"\\u0000\"").size());
        assertTrue(mistakes("a = [" + "1,".repeat(400_000) + "]").get(0).contains("limit of 100000"));
        assertEquals(51, mistakes(LEAST + "[[anchor]]\n".repeat(2000)).size());
    }

    private static List<String> mistakes(String toml) {
        return assertThrows(InputException.class, () -> SiteReader.parse(toml))
                .getMessage()
                .lines()
                .toList();
    }
}
