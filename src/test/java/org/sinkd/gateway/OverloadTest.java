package org.sinkd.gateway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinkd.core.Covariance;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.tracking.Engine;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.Method;
import org.sinkd.tracking.Refusal;

class OverloadTest {
    private static final int TAGS = 50;

    @TempDir
    Path folder;

    private double now;
    private final LoadShedder shedder = new LoadShedder(() -> now);
    private final Map<String, Integer> fixes = new HashMap<>();
    private final List<Event> events = new ArrayList<>();
    private double demand;
    private double longestDelay;
    private int sent;
    private Engine engine;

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

    @ParameterizedTest
    @ValueSource(doubles = {1.1, 3, 12})
    void tooMuchWorkIsShedEvenlyAndLosesNoTag(double cores) throws IOException {
        start();
        run(cores, 60);
        run(cores, 600);

        IntSummaryStatistics each =
                fixes.values().stream().mapToInt(Integer::intValue).summaryStatistics();
        assertEquals(TAGS, each.getCount());
        assertEquals(each.getMin(), each.getMax());
        assertTrue(each.getMin() > 0.75 * 600 / cores, each::toString);
        assertTrue(longestDelay < 2 * cores + 1, () -> "delay " + longestDelay);
        assertEquals(TAGS, events.size(), "each is found once, and never lost");
        assertTrue(engine.counts().refused().get(Refusal.OVERLOAD) > 0);

        run(0.3, 20);
        run(0.3, 10);
        assertEquals(Set.of(10), Set.copyOf(fixes.values()));
    }

    @Test
    void onePauseOfTheMachineShedsNothing() {
        now += 3600;
        assertTrue(shedder.admitsPeriod());
    }

    @Test
    void somePeriodsRunThoughTheThreadNeverRests() {
        int admitted = 0;
        for (; now < 100; now++) {
            admitted += shedder.admitsPeriod() && now > 50 ? 1 : 0;
        }
        assertTrue(admitted >= 4 && admitted <= 5, "admitted " + admitted);
    }

    /** An engine whose trackers take as long over a silence as over readings. */
    private void start() throws IOException {
        Room room = new Room(folder);
        room.describe();
        Method slow = (tag, seed) -> (time, readings, out) -> {
            now += demand / TAGS;
            out.accept(new Estimate(time, Point.ZERO, Point.ZERO, Covariance.isotropic(1)));
        };
        engine = new Engine(room.setup().site().get(), slow, new Engine.Listener() {
            @Override
            public void fix(Fix fix) {
                fixes.merge(fix.tag(), 1, Integer::sum);
                longestDelay = Math.max(longestDelay, now - fix.time());
            }

            @Override
            public void event(Event event) {
                events.add(event);
            }

            @Override
            public boolean hasTimeForPeriod() {
                return shedder.admitsPeriod();
            }
        });
    }

    /** Lets some periods pass, each of which would take so many cores. Half the tags send only in every other. */
    private void run(double cores, int periods) {
        demand = cores;
        fixes.clear();
        longestDelay = 0;
        for (int end = sent + periods; sent < end; sent++) {
            now = Math.max(now, sent + 1);
            shedder.rested();
            for (int tag = 0; tag < TAGS; tag += 1 + sent % 2) {
                engine.accept(Report.ofRssi(sent + 0.5, "a0", "t" + tag, -60));
                engine.accept(Report.ofRssi(sent + 0.5, "a1", "t" + tag, -60));
            }
            engine.advanceTo(sent + 1.001);
            shedder.worked();
        }
    }

    private static Arrival arrival(String path) {
        return new Arrival(Report.ofRssi(0, "a", "t", -60), path, 0, Arrival.Status.FRESH);
    }
}
