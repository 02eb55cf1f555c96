package org.sinkd.gateway;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sinkd.core.Event;
import org.sinkd.core.Health;

/**
 * The part of health that only the engine's thread knows, copied out for the others.
 *
 * @param anchorFaults by id, the anchors that seem deaf, moved or turned
 * @param skippedPeriods how many there was no time for
 * @param unmetNeed a sentence on the measurements that the tracker needs and does not get
 */
record Vitals(
        Health.Tracking tracking,
        List<Health.Anchor> anchors,
        Map<String, Event.Type> anchorFaults,
        long skippedPeriods,
        Optional<String> unmetNeed) {}
