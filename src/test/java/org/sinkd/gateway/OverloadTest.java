package org.sinkd.gateway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Report;

class OverloadTest {
    private static final int TAGS = 300;

    private final LoadShedder shedder = new LoadShedder();
    private int period;

    @Test
    void aBabblingPortCannotCrowdOutAnother() {
        Inbox inbox = new Inbox(1000, () -> {});
        for (int i = 0; i < 5000; i++) {
            inbox.offer(arrival("babbling"));
            if (i % 50 == 49) {
                inbox.offer(arrival("sound"));
            }
        }
        List<Arrival> kept = inbox.drain();
        assertEquals(
                100, kept.stream().filter(each -> each.path().equals("sound")).count());
        assertTrue(kept.size() <= 1000);
        assertEquals(5100 - kept.size(), inbox.dropped());
    }

    @Test
    void threeTimesTooMuchWorkIsShedEvenlyUntilItEnds() {
        run(3, 30);
        int[] heard = run(3, 200);

        IntSummaryStatistics turns = IntStream.of(heard).summaryStatistics();
        assertTrue(turns.getAverage() > 200 * 0.18 && turns.getAverage() < 200 / 3.0, turns::toString);
        assertTrue(turns.getMin() > 0.85 * turns.getMax(), turns::toString);

        run(0.3, 20);
        assertEquals(10, IntStream.of(run(0.3, 10)).min().orElseThrow());
    }

    @Test
    void onePauseOfTheMachineShedsNothing() {
        shedder.account(5, 0);
        assertEquals(10, IntStream.of(run(0.1, 10)).min().orElseThrow());
    }

    /** In how many periods each tag is heard, when hearing them all would take {@code demand} cores. */
    private int[] run(double demand, int periods) {
        int[] heard = new int[TAGS];
        for (int end = period + periods; period < end; period++) {
            double work = 0;
            for (int tag = 0; tag < TAGS; tag++) {
                if (shedder.admits(Report.ofRssi(period + 0.5, "a", "t" + tag, -60), 1)) {
                    heard[tag]++;
                    work += demand / TAGS;
                }
            }
            shedder.account(work, Math.max(0, 1 - work));
        }
        return heard;
    }

    private static Arrival arrival(String path) {
        return new Arrival(Report.ofRssi(0, "a", "t", -60), path, 0, false);
    }
}
