package org.sinkd.tracking.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Angles;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.tracking.Field;
import org.sinkd.tracking.Reading;

class ObserverTest {
    private static final double NONE = Report.NONE;

    private static Observer observer(String toml) {
        return new Observer(Field.square(20, toml), PublishedMethod.ANY, NONE);
    }

    private static Reading rssi(double time, int anchor, double rssi) {
        return new Reading(time, anchor, rssi, NONE, NONE, NONE);
    }

    @Test
    void azimuthsAverageTheShortWayRoundAndOnlyTheNoiseShrinks() {
        List<Reading> readings =
                List.of(new Reading(1, 0, NONE, 178, NONE, NONE), new Reading(1, 0, NONE, -176, NONE, NONE));

        Observation mean =
                observer("").observe(1, readings).orElseThrow().fresh().get(0);

        assertEquals(-179, Angles.wrap(mean.value()), 1e-9);
        assertEquals(50 / 2.0 + 50, mean.variance(Point.ZERO), 1e-9);
    }

    @Test
    void halfTheBoundOnABlockedPathsBiasIsTakenOut() {
        Heard heard = observer("[model]\nnlos_rssi_max = 6\nnlos_range_max = 4")
                .observe(1, List.of(new Reading(1, 0, -70, NONE, NONE, 12)))
                .orElseThrow();

        assertEquals(
                List.of(-67.0, 10.0),
                heard.fresh().stream().map(Observation::value).toList());
    }

    @Test
    void anObservationIsRecentUntilTheHoldEnds() {
        Observer observer = observer("[method]\nhold = 2");
        observer.observe(1, List.of(rssi(1, 0, -70)));

        assertEquals(
                2,
                observer.observe(3, List.of(rssi(3, 1, -70)))
                        .orElseThrow()
                        .recent()
                        .size());
        assertEquals(
                1,
                observer.observe(4, List.of(rssi(4, 1, -70)))
                        .orElseThrow()
                        .recent()
                        .size());
        assertEquals(Optional.empty(), observer.observe(5, List.of()));
    }
}
