package org.sinkd.mqtt.link;

import org.jspecify.annotations.Nullable;

/**
 * One kind of outgoing message, with its own rule for what to keep while the broker is slow or away. The link takes a
 * message only when it can send it, so nothing piles up anywhere else.
 */
public interface Lane {
    /** 0 or 1. */
    int qos();

    @Nullable
    Message poll();

    /** A connection has begun, and what was in flight on the last one may be lost. */
    default void restart() {}
}
