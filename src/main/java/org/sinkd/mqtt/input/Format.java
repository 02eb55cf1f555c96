package org.sinkd.mqtt.input;

import java.util.List;
import org.sinkd.radio.Heard;
import org.sinkd.radio.Heartbeat;

/** One family of topics that carries reports. */
interface Format {
    /** Where a format puts what it reads. */
    interface Sink {
        void heard(String path, Heard report);

        void heartbeat(Heartbeat heartbeat);

        /** One part of a message cannot be used. */
        void rejected(String reason);
    }

    /** What all its topics begin with. */
    String prefix();

    /** What to subscribe to, after the prefix. */
    List<String> filters();

    /**
     * Reads a message, or throws {@link Fields.Unusable}.
     *
     * @param levels of the topic, after the prefix
     * @param now in seconds, on a clock that never steps
     */
    void read(List<String> levels, String payload, double now, Sink sink);
}
