package org.sinkd.mqtt;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sinkd.mqtt.SpoolFile.Entry;
import org.sinkd.mqtt.link.Lane;
import org.sinkd.mqtt.link.Message;

/** The events that the broker has not acknowledged, numbered in order. {@link SpoolKeeper} copies them to disk. */
final class Spool {
    static final int MOST_EVENTS = 10_000;

    /** Bounds the heap and the file when ids are long. */
    private static final int MOST_CHARACTERS = 2_000_000;

    private final NavigableMap<Long, Entry> waiting = new TreeMap<>();
    private final NavigableSet<Long> expendable = new TreeSet<>();
    private long newest;
    private long characters;
    private long dropped;

    /** When it is full the oldest expendable event goes, or else the oldest. */
    synchronized void add(Entry entry) {
        waiting.put(++newest, entry);
        characters += entry.payload().length();
        if (entry.expendable()) {
            expendable.add(newest);
        }
        while (waiting.size() > MOST_EVENTS || characters > MOST_CHARACTERS) {
            remove(expendable.isEmpty() ? waiting.firstKey() : expendable.first());
            dropped++;
        }
    }

    /** The number of the last event that was added; the first has 1. */
    synchronized long newest() {
        return newest;
    }

    /** Those that still wait, of the events after one number and up to another. */
    synchronized List<Entry> between(long after, long upTo) {
        return List.copyOf(waiting.subMap(after, false, upTo, true).values());
    }

    synchronized boolean holdsAnyUpTo(long number) {
        return waiting.floorKey(number) != null;
    }

    synchronized int size() {
        return waiting.size();
    }

    synchronized long dropped() {
        return dropped;
    }

    /** Sends the events on a topic, beginning again at the oldest on each connection. */
    Lane lane(String topic) {
        return new Lane() {
            private long sent;

            @Override
            public int qos() {
                return 1;
            }

            @Override
            public @Nullable Message poll() {
                Map.Entry<Long, Entry> next = after(sent);
                if (next == null) {
                    return null;
                }
                sent = next.getKey();
                return new Message(topic, next.getValue().payload(), false, () -> remove(next.getKey()));
            }

            @Override
            public void restart() {
                sent = 0;
            }
        };
    }

    private synchronized Map.@Nullable Entry<Long, Entry> after(long number) {
        return waiting.higherEntry(number);
    }

    private synchronized void remove(long number) {
        Entry entry = waiting.remove(number);
        if (entry != null) {
            characters -= entry.payload().length();
            expendable.remove(number);
        }
    }
}
