package org.sinkd.gateway;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sinkd.radio.Heartbeat;
import org.sinkd.site.Anchors;

/**
 * The bounded queue between the readers and the engine. Once it is half full, it takes reports only from paths that
 * hold less than an equal share of it, with one share kept spare, so that a babbling radio cannot crowd out the others.
 */
final class Inbox {
    private final int capacity;
    private final Runnable wakeEngine;
    private final int wakeAt;
    private final Map<String, int[]> heldByPath = new HashMap<>();
    private final Map<String, Heartbeat> heartbeats = new HashMap<>();
    private List<Arrival> waiting = new ArrayList<>();
    private long dropped;

    /** Reports are of no use until their period closes, so the engine is woken early only when they pile up. */
    Inbox(int capacity, Runnable wakeEngine) {
        this.capacity = capacity;
        this.wakeEngine = wakeEngine;
        this.wakeAt = Math.max(1, capacity / 64);
    }

    synchronized void offer(Arrival arrival) {
        if (waiting.size() >= capacity) {
            dropped++;
            return;
        }
        int[] held = heldByPath.computeIfAbsent(arrival.path(), path -> new int[1]);
        if (waiting.size() >= capacity / 2 && held[0] >= capacity / (heldByPath.size() + 1)) {
            dropped++;
            return;
        }
        held[0]++;
        waiting.add(arrival);
        if (waiting.size() == wakeAt) {
            wakeEngine.run();
        }
    }

    /** Keeps each anchor's latest. */
    synchronized void offer(Heartbeat heartbeat) {
        if (heartbeats.size() < 2 * Anchors.MOST) {
            heartbeats.put(heartbeat.anchor(), heartbeat);
        }
    }

    synchronized List<Heartbeat> drainHeartbeats() {
        List<Heartbeat> taken = List.copyOf(heartbeats.values());
        heartbeats.clear();
        return taken;
    }

    /** All that waits, oldest first. */
    synchronized List<Arrival> drain() {
        List<Arrival> taken = waiting;
        waiting = new ArrayList<>();
        heldByPath.clear();
        return taken;
    }

    synchronized long dropped() {
        return dropped;
    }
}
