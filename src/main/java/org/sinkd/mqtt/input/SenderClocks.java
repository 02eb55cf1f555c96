package org.sinkd.mqtt.input;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sinkd.mqtt.link.RecentMinimum;

/**
 * Tells how long a message was held up, from its sender's clock and with no need for that clock to be right. Arrival
 * minus departure is the clocks' offset plus the delay, and its least recent value is that of a clear path.
 */
final class SenderClocks {
    private static final int MOST_SENDERS = 1000;

    /** Seconds. A broker may reorder a sender's topics a little; a clock that goes back further has restarted. */
    private static final double REORDERING = 1;

    /** The least lately heard first. */
    private final Map<String, Sender> senders = new LinkedHashMap<>(16, 0.75f, true);

    private static final class Sender {
        final RecentMinimum offset = new RecentMinimum();
        double latest;
    }

    /** In seconds, beyond the quickest of this sender's recent messages. */
    double heldUp(String name, double clock, double now) {
        Sender sender = senders.get(name);
        if (sender == null || clock < sender.latest - REORDERING) {
            sender = new Sender();
            senders.put(name, sender);
            if (senders.size() > MOST_SENDERS) {
                senders.remove(senders.keySet().iterator().next());
            }
        }
        sender.latest = clock;
        double offset = now - clock;
        return offset - sender.offset.add(offset, now);
    }
}
