package org.sinkd.mqtt;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinkd.mqtt.link.Bell;
import org.sinkd.mqtt.link.Lane;
import org.sinkd.mqtt.link.Message;

/** What the broker should retain. Changes are sent as they come, and all of it on each new connection. */
final class Retained implements Lane {
    /** Clearings that may wait. Any more are found again as leftovers on the next connection. */
    private static final int MOST_CLEARINGS = 10_000;

    private final Bell bell;
    private final Map<String, String> wanted = new LinkedHashMap<>();
    private Set<String> unsent = new LinkedHashSet<>();

    Retained(Bell bell) {
        this.bell = bell;
    }

    /** Sets a topic's payload, or with null withdraws the one that was set. */
    synchronized void put(String topic, @Nullable String payload) {
        if (payload == null) {
            if (holds(topic)) {
                clear(topic);
            }
        } else if (!payload.equals(wanted.put(topic, payload))) {
            repeat(topic);
        }
    }

    /** Clears a topic, whoever set it. */
    synchronized void clear(String topic) {
        wanted.remove(topic);
        if (unsent.size() < wanted.size() + MOST_CLEARINGS) {
            unsent.add(topic);
            bell.ring();
        } else {
            unsent.remove(topic);
        }
    }

    synchronized boolean holds(String topic) {
        return wanted.containsKey(topic);
    }

    /** Sends a topic's payload again, if it has one. */
    synchronized void repeat(String topic) {
        if (holds(topic)) {
            unsent.add(topic);
            bell.ring();
        }
    }

    @Override
    public int qos() {
        return 1;
    }

    @Override
    public synchronized @Nullable Message poll() {
        if (unsent.isEmpty()) {
            return null;
        }
        Iterator<String> oldest = unsent.iterator();
        String topic = oldest.next();
        oldest.remove();
        return Message.retained(topic, wanted.getOrDefault(topic, ""));
    }

    @Override
    public synchronized void restart() {
        Set<String> all = new LinkedHashSet<>(wanted.keySet());
        all.addAll(unsent);
        unsent = all;
        bell.ring();
    }
}
