package org.sinkd.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25, 0.5, 0.75, 1})
    void theRadiusHolds95PercentOfATiltedGaussian(double minor) {
        // The axes are 1 and minor long, and turned by 45 degrees.
        double mean = (1 + minor * minor) / 2;
        double radius = new Covariance(mean, 1 - mean, mean).radius95();
        SplittableRandom random = new SplittableRandom(1);
        int inside = 0;
        for (int i = 0; i < 100_000; i++) {
            inside += new Point(random.nextGaussian(), minor * random.nextGaussian()).length() <= radius ? 1 : 0;
        }
        assertEquals(0.95, inside / 100_000.0, 0.004);
    }

    @Test
    void onlyAzimuthsGoTheShortWayRound() {
        assertEquals(-20, Kind.AZIMUTH.difference(170, -170));
        assertEquals(340, Kind.RANGE.difference(170, -170));
    }
}
