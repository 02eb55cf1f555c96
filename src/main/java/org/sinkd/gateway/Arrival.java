package org.sinkd.gateway;

import org.sinkd.core.Report;
import org.sinkd.radio.Heard;

/**
 * A report as it reached the daemon, with its time on the engine's timeline.
 *
 * @param path the port or remote sink that it came by
 * @param sequence as in {@link Heard}
 */
record Arrival(Report report, String path, int sequence, Status status) {
    enum Status {
        FRESH,
        /** It waited in a radio while the port was closed. */
        BUFFERED,
        /** It went on to another instance, so that here it only shows that its anchor is alive. */
        FORWARDED
    }

    static Arrival of(Heard heard, double now, String path, Status status) {
        Report report = heard.arrivedAt(now);
        // A report from the future would close periods early.
        double time = Timeline.toMillisecond(Math.min(report.time(), now));
        return new Arrival(report.at(time), path, heard.sequence(), status);
    }
}
