package org.sinkd.gateway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class TimelineTest {
    @Property(seed = "1", tries = 300)
    void aStepMovesTheEngineOnByUnderAPeriodAndKeepsFixesOnMultiplesOfIt(
            @ForAll @DoubleRange(min = -1e8, max = 1e8) double step,
            @ForAll @DoubleRange(min = 0.2, max = 60) double period) {
        ManualClock clock = new ManualClock(1.8e9);
        Timeline timeline = new Timeline(clock);
        double before = timeline.now();

        clock.stepWall(step);
        timeline.followWall(period);

        double skipped = timeline.now() - before;
        assertTrue(skipped > -1e-6 && skipped < period + 1e-6);
        assertEquals(clock.wall(), timeline.toWall(timeline.now()), 0.101);
        double periods = timeline.toWall(Math.ceil(before / period) * period) / period;
        assertEquals(Math.rint(periods), periods, 0.001 / period);
        assertTrue(timeline.followWall(period).isEmpty());
    }
}
