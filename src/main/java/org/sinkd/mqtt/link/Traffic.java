package org.sinkd.mqtt.link;

import java.util.concurrent.atomic.LongAdder;

/**
 * Totals that outlast any one connection.
 *
 * @param dropped outgoing messages and forwarded reports that were replaced or shed before they were sent
 * @param received reports from the inputs
 * @param rejected incoming messages, or reports within them, that could not be used
 * @param forwarded reports sent to other instances
 */
public record Traffic(
        LongAdder published, LongAdder dropped, LongAdder received, LongAdder rejected, LongAdder forwarded) {
    public Traffic() {
        this(new LongAdder(), new LongAdder(), new LongAdder(), new LongAdder(), new LongAdder());
    }
}
