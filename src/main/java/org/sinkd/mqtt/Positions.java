package org.sinkd.mqtt;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Fix;
import org.sinkd.mqtt.Outputs.Output;
import org.sinkd.mqtt.link.Bell;
import org.sinkd.mqtt.link.Lane;
import org.sinkd.mqtt.link.Message;
import org.sinkd.mqtt.link.Traffic;

/**
 * The positions that wait: at most one per topic, which keeps its turn when a newer one replaces it. The payload is
 * written only when it can be sent, and on the link's thread, so a fix costs the engine little.
 */
final class Positions implements Lane {
    /** With more than this waiting, the last position of a lost tag is not kept. */
    private static final int BACKLOG = 10_000;

    /** Seconds that Home Assistant is given to read a discovery and subscribe. */
    private static final double DISCOVERY_TIME = 2;

    private final Bell bell;
    private final Traffic traffic;
    private final Map<String, Feed> feeds = new HashMap<>();
    private final Set<Slot> waiting = new LinkedHashSet<>();
    private Function<String, List<Output>> outputs;

    private static final class Feed {
        final List<Slot> slots;
        Fix latest;

        Feed(Fix first, List<Output> outputs) {
            latest = first;
            slots = outputs.stream().map(output -> new Slot(output, first)).toList();
            repeatAfterDiscovery();
        }

        void repeatAfterDiscovery() {
            slots.stream()
                    .filter(slot -> slot.output.discovered())
                    .forEach(slot -> slot.repeatAt = latest.time() + DISCOVERY_TIME);
        }
    }

    /** An output, and the last fix that passed its throttle. */
    private static final class Slot {
        final Output output;
        Fix fix;
        double repeatAt = Double.POSITIVE_INFINITY;

        Slot(Output output, Fix fix) {
            this.output = output;
            this.fix = fix;
        }

        boolean takes(Fix next) {
            if (next.time() >= repeatAt) {
                repeatAt = Double.POSITIVE_INFINITY;
            } else if (!output.throttle().passes(next, fix)) {
                return false;
            }
            fix = next;
            return true;
        }
    }

    Positions(Function<String, List<Output>> outputs, Bell bell, Traffic traffic) {
        this.outputs = outputs;
        this.bell = bell;
        this.traffic = traffic;
    }

    synchronized void offer(Fix fix) {
        Feed feed = feeds.get(fix.tag());
        if (feed == null) {
            feed = new Feed(fix, outputs.apply(fix.tag()));
            feeds.put(fix.tag(), feed);
            waiting.addAll(feed.slots);
        } else {
            feed.latest = fix;
            for (Slot slot : feed.slots) {
                if (slot.takes(fix) && !waiting.add(slot)) {
                    traffic.dropped().increment();
                }
            }
        }
        bell.ring();
    }

    synchronized List<Fix> latest() {
        return feeds.values().stream().map(feed -> feed.latest).toList();
    }

    synchronized void repeatAfterDiscovery() {
        feeds.values().forEach(Feed::repeatAfterDiscovery);
    }

    synchronized void lost(String tag) {
        Feed feed = feeds.remove(tag);
        if (feed != null && waiting.size() > BACKLOG) {
            feed.slots.forEach(waiting::remove);
        }
    }

    /** Each tag gets its new outputs, which soon take a fix whatever their throttle. */
    synchronized void reconfigure(Function<String, List<Output>> changed) {
        outputs = changed;
        feeds.replaceAll((tag, former) -> {
            Feed feed = new Feed(former.latest, changed.apply(tag));
            feed.slots.stream()
                    .filter(slot -> !slot.output.discovered())
                    .forEach(slot -> slot.repeatAt = former.latest.time());
            return feed;
        });
    }

    @Override
    public int qos() {
        return 0;
    }

    @Override
    public @Nullable Message poll() {
        Slot slot;
        Fix fix;
        synchronized (this) {
            if (waiting.isEmpty()) {
                return null;
            }
            Iterator<Slot> oldest = waiting.iterator();
            slot = oldest.next();
            oldest.remove();
            fix = slot.fix;
        }
        return Message.of(slot.output.topic(), slot.output.payload().apply(fix));
    }

    /** Sends where each tag is now, whatever the throttle, and nothing of tags that were lost meanwhile. */
    @Override
    public synchronized void restart() {
        waiting.clear();
        for (Feed feed : feeds.values()) {
            feed.slots.forEach(slot -> slot.fix = feed.latest);
            feed.repeatAfterDiscovery();
            waiting.addAll(feed.slots);
        }
        bell.ring();
    }
}
