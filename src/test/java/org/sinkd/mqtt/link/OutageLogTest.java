package org.sinkd.mqtt.link;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class OutageLogTest {
    private final OutageLog log = new OutageLog();

    @Test
    void aFlappingConnectionIsToldOnce() {
        assertTrue(log.connected(0));
        assertTrue(log.failed("closed", 1));
        assertTrue(log.connected(2));
        for (int second = 3; second < 3600; second += 4) {
            assertFalse(log.failed("closed", second));
            assertFalse(log.connected(second + 3));
        }
    }

    @Test
    void aRelapseIsToldIfItLasts() {
        assertTrue(log.failed("refused", 0));
        assertTrue(log.connected(1));
        assertFalse(log.failed("refused", 2));
        assertTrue(log.failed("refused", 40));
        assertFalse(log.failed("refused", 4000));
    }

    @Test
    void theNextOutageIsToldAfresh() {
        assertTrue(log.failed("refused", 0));
        assertTrue(log.connected(1));
        assertTrue(log.failed("refused", 100));
    }
}
