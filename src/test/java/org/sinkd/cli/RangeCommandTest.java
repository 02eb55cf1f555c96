package org.sinkd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.core.Point;
import org.sinkd.testing.Cli;
import org.sinkd.tracking.Field;

class RangeCommandTest {
    @TempDir
    Path folder;

    private Cli range(String settings, String... options) throws IOException {
        Path site = Files.writeString(folder.resolve("site.toml"), Field.toml(100, List.of(Point.ZERO), settings));
        Path reports = Files.writeString(folder.resolve("reports.csv"), """
                time,anchor,tag,rssi,range
                1,a0,0007,-79,
                2,a0,0007,-99,
                3,a0,0007,,4
                4,stray,0007,-79,
                """);
        return Cli.run(Stream.concat(Stream.of("range", "--site", site, reports), Stream.of(options))
                .toArray());
    }

    @Test
    void printsARowPerReportAndSaysWhySomeAreEmpty() throws IOException {
        Cli result = range("", "--filter", "mle");

        assertEquals("""
                time,anchor,tag,distance
                1.000,a0,0007,10.000
                2.000,a0,0007,100.000
                3.000,a0,0007,
                4.000,stray,0007,
                """, result.out());
        assertTrue(result.err().contains("2 of 4 reports have no distance"), result.err());
    }

    @Test
    void theSiteNamesTheDefaultFilterAndItsParameters() throws IOException {
        // One step of 20 dB at 0.869 dB a metre.
        assertTrue(range("[method.distance]\nfilter = 'lms'\nstep = 0.1").out().contains("2.000,a0,0007,11.737"));
    }

    @Test
    void anUnknownFilterIsRefusedWithTheNearestName() throws IOException {
        Cli result = range("", "--filter", "mpfe");

        assertEquals(2, result.status());
        assertTrue(result.err().contains("did you mean \"mpef\"?"), result.err());
    }
}
