package org.sinkd.tracking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinkd.core.Report;
import org.sinkd.testing.Programs;

class FloodTest {
    private static final int SECONDS = 100;
    private static final int ADDRESSES_A_SECOND = 10_000;
    private static final int ESTABLISHED = 50;

    /** A JVM of its own, with a heap that could not hold even the addresses. */
    @ParameterizedTest(name = "each heard {0} times")
    @ValueSource(ints = {1, 2})
    void aMillionAddressesNeitherFillTheHeapNorDisplaceEstablishedTags(int times)
            throws IOException, InterruptedException {
        String printed = Programs.run(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Xmx24m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Flood.class.getName(),
                times);
        assertTrue(printed.endsWith("fixes " + (ESTABLISHED * (SECONDS + 1) + SECONDS - 1) + "\n"), printed);
    }

    @Test
    void atTheLimitATagThatStaysTakesThePlaceOfAPasserBy() {
        Rig rig = new Rig("tags.limit = 2");
        rig.hear("old", 0.1, 0.2);
        rig.hear("passing", 0.3, 0.4);
        rig.hear("new", 0.5, 0.6);
        rig.hear("old", 1.1);
        rig.hear("new", 1.5);
        rig.hear("later", 1.6, 2.5);
        rig.hear("old", 2.6);
        rig.engine.finish();
        assertEquals(3, rig.track("old").size());
        assertEquals(List.of("1.0:2"), rig.track("passing"));
        assertEquals(List.of("2.0:2", "3.0:0"), rig.track("new"));
        assertEquals(List.of(), rig.track("later"));
        assertTrue(rig.warnings.get(0).contains("raise limit"), rig.warnings::toString);
    }

    @Test
    void inOverloadOnlyTheBabblingTagIsShed() {
        Rig rig = new Rig("");
        rig.hear("quiet", 0.1, 0.1);
        for (int i = 0; i < 600_000; i++) {
            rig.hear("babbler", 0.2);
        }
        rig.hear("quiet", 0.3);
        rig.engine.finish();
        assertEquals(List.of("1.0:3"), rig.track("quiet"));
        assertEquals(100_002, rig.refused(Refusal.OVERLOAD));
    }

    /** Prints how many fixes the real tags got: some established, and one listed that arrives in the flood. */
    static final class Flood {
        private static int fixes;

        public static void main(String[] args) {
            Engine engine = new Engine(
                    Rig.site("[[tag]]\nid = 'real-late'"),
                    Rig.SUMS,
                    fix -> fixes += fix.tag().startsWith("real") ? 1 : 0);
            SplittableRandom random = new SplittableRandom(1);
            for (int second = 0; second < SECONDS + 1; second++) {
                // The established tags fall silent for a while, and must outlast that too.
                for (int i = 0; i < 2 * ESTABLISHED && (second < 2 || second % 20 == 0); i++) {
                    engine.accept(Report.ofRssi(second + 0.1, "a", "real-" + i / 2, -60));
                }
                for (int i = 0; i < ADDRESSES_A_SECOND && second > 0; i++) {
                    String address = HexFormat.of().toHexDigits(random.nextLong(), 12);
                    for (int heard = Integer.parseInt(args[0]); heard > 0; heard--) {
                        engine.accept(Report.ofRssi(second + 0.5, "a", address, -80));
                    }
                }
                if (second >= 2) {
                    engine.accept(Report.ofRssi(second + 0.9, "a", "real-late", -60));
                }
            }
            engine.finish();
            System.out.println("fixes " + fixes);
        }
    }
}
