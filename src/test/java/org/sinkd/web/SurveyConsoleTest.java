package org.sinkd.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.testing.StagedDaemon.TAG;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.core.Point;
import org.sinkd.testing.Cli;
import org.sinkd.testing.StagedDaemon;

/** {@code sinkd survey}, against a real server whose tag never moves and whose clock runs fast. */
class SurveyConsoleTest {
    private static final Point HERE = new Point(5, 5);

    @TempDir
    Path folder;

    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private Future<?> ticking;
    private Staged web;

    @BeforeEach
    void start() throws IOException {
        web = Staged.start(folder, Staged.LOCKED);
        web.server().fix(StagedDaemon.fix(TAG, 5, 5));
        web.server().fix(StagedDaemon.fix("odd\033[2J", 1, 1));
        ticking = clock.scheduleWithFixedDelay(
                () -> web.daemon().carry(HERE, HERE, 1, web.server()::report), 0, 50, MILLISECONDS);
    }

    @AfterEach
    void stop() {
        ticking.cancel(false);
        clock.shutdown();
        web.close();
    }

    @Test
    void recordsResumesFitsAppliesAndRollsBack() {
        assertLinesMatch("""
                These tags are being heard:
                  0007 (Cart), near (5.0, 5.0)
                  odd\\u001b[2J, near (1.0, 1.0)
                Surveying with 0007 into .*/state/surveys/001
                  1  \\(.*\\): \\d+ s, \\d+ samples from 4 anchors
                  2  \\(5, 5.5\\): .*
                """.lines(), survey("new 0007", "", "5, 5.5").out().lines());

        Cli second = survey("remove 1", "fit", "apply anyway");
        assertLinesMatch("""
                Resuming the survey of 0007 in .*
                >> the two points >>
                Removed number 1.
                There are too few points to test this fit.
                >> warnings >>
                The new calibration is in use. Type 'rollback' to undo that.
                """.lines(), second.out().lines());
        assertEquals(4, web.daemon().model().calibration().anchors().size());

        assertEquals(0, survey("rollback", "quit", "apply").status());
        assertEquals(0, web.daemon().model().calibration().anchors().size());
    }

    @Test
    void aWalkAsksForEachWaypointAndEndsWithTheInput() {
        Cli walk = survey("new 0007", "walk 1 1; 9 1; 9 8", "");
        assertTrue(walk.err().contains("Walk steadily to (9, 8)"), walk.err());
        assertTrue(walk.err().matches("(?s).* 50 %  a1: \\d+  a2: .*"), walk.err());
        assertTrue(walk.err().contains("The walk ends at waypoint 2."), walk.err());
        assertTrue(walk.out().contains("  1  (1, 1) > (9, 1): "), walk.out());
    }

    @Test
    void aMistypedTagLeavesTheSurveyOpen() {
        Cli typo = survey("new 0007", "5 5", "new 0070");
        assertTrue(typo.err().contains("no tag \"0070\" is being heard"), typo.err());
        assertTrue(survey("exit").out().startsWith("Resuming the survey of 0007"));
    }

    @Test
    void explainsAMistakeAndCarriesOn() {
        Cli typos = survey("4 4", "new 0007", "3,5 2", "fitt", "remove x", "99 1");
        assertEquals(2, typos.status());
        assertLinesMatch("""
                .*no survey is open.*
                .*"3,5 2" is not a place; .* decimal points.*
                .*unknown command "fitt".*
                .*by its number.*
                .*outside the site's area.*
                """.lines(), typos.err().lines().filter(line -> line.contains("sinkd: ")));
    }

    @Test
    void saysWhyItCannotReachTheDaemon() {
        String url = web.server().url();
        assertTrue(Cli.run("survey", "--url", url).err().contains("--token-file"));
        assertTrue(Cli.run("survey", "--url", "sink:80").err().contains("is not the address of a map"));
        web.close();
        assertTrue(Cli.run("survey", "--url", url).err().contains("check that the daemon is running"));
    }

    /** Types the lines, a second apart on the daemon's clock. */
    private Cli survey(String... lines) {
        InputStream keyboard = System.in;
        System.setIn(new ByteArrayInputStream((String.join("\n", lines) + "\n").getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                if (pos < count && buf[pos] == '\n') {
                    web.daemon().carry(HERE, HERE, 1, web.server()::report);
                }
                return super.read(buffer, offset, Math.min(length, 1));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        });
        try {
            return Cli.run(
                    "survey",
                    "--site",
                    folder.resolve("site.toml"),
                    "--url",
                    web.server().url(),
                    "--seconds",
                    3);
        } finally {
            System.setIn(keyboard);
        }
    }
}
