package org.sinkd.web;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;

/** Each tag's latest fix, and the last few events. The engine's thread writes, and waits for no browser. */
final class LiveState {
    private static final int EVENTS_KEPT = 30;

    private final Map<String, Fix> fixes = new ConcurrentHashMap<>();
    private final Deque<Event> events = new ArrayDeque<>();
    private final AtomicLong changes = new AtomicLong();

    void fix(Fix fix) {
        fixes.put(fix.tag(), fix);
        changes.incrementAndGet();
    }

    void event(Event event) {
        if (event.type() == Event.Type.TAG_LOST) {
            fixes.remove(event.subject());
            changes.incrementAndGet();
        }
        synchronized (events) {
            events.addFirst(event);
            if (events.size() > EVENTS_KEPT) {
                events.removeLast();
            }
        }
    }

    /** Grows whenever {@link #fixes} changes. */
    long version() {
        return changes.get();
    }

    /** In order of tag. */
    List<Fix> fixes() {
        return fixes.values().stream().sorted(Comparator.comparing(Fix::tag)).toList();
    }

    /** The newest first. */
    List<Event> events() {
        synchronized (events) {
            return List.copyOf(events);
        }
    }
}
