package org.sinkd.mqtt;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.sinkd.mqtt.link.Bell;
import org.sinkd.mqtt.link.Lane;
import org.sinkd.mqtt.link.Message;
import org.sinkd.mqtt.link.Traffic;

/** A short queue for messages that neither replace one another nor belong in the spool. */
final class Notices implements Lane {
    private static final int MOST = 1000;

    private final Bell bell;
    private final Traffic traffic;
    private final Deque<Message> waiting = new ArrayDeque<>();

    Notices(Bell bell, Traffic traffic) {
        this.bell = bell;
        this.traffic = traffic;
    }

    synchronized void add(Message message) {
        if (waiting.size() == MOST) {
            waiting.remove();
            traffic.dropped().increment();
        }
        waiting.add(message);
        bell.ring();
    }

    @Override
    public int qos() {
        return 1;
    }

    @Override
    public synchronized @Nullable Message poll() {
        return waiting.poll();
    }
}
