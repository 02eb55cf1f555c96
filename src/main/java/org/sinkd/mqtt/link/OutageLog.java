package org.sinkd.mqtt.link;

import java.util.HashSet;
import java.util.Set;

/** Decides what to log of a connection that comes and goes: each cause once per outage, and then what holds. */
final class OutageLog {
    /** Seconds. A connection that lasts this long ends an outage. */
    static final double SETTLED = 30;

    private final Set<String> causes = new HashSet<>();
    private boolean saidConnected;
    private boolean connected;
    private double changed;

    /** Returns whether to say so. */
    boolean connected(double now) {
        connected = true;
        changed = now;
        boolean isNews = !saidConnected;
        saidConnected = true;
        return isNews;
    }

    boolean hasSettled(double now) {
        return connected && now - changed >= SETTLED;
    }

    /** Returns whether to say so. */
    boolean failed(String cause, double now) {
        if (hasSettled(now)) {
            causes.clear();
        }
        if (connected) {
            connected = false;
            changed = now;
        }
        // A relapse is kept quiet only if it is brief: the last line must not say "connected" through a long outage.
        boolean isNews = causes.add(cause) || (saidConnected && now - changed >= SETTLED);
        saidConnected &= !isNews;
        return isNews;
    }
}
